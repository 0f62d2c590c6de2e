"""programme.xlsx."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from blackspot.common import elsewhere
from blackspot.reporting.blocks import Block, Points
from blackspot.reporting.content import basis_parts, headlines, route_parts
from blackspot.reporting.content import study_parts as study
from blackspot.reporting.content.story import Story
from blackspot.reporting.excel.forms import ASKED_PER_SITE
from blackspot.reporting.excel.live_economics import RIVALS_UP_TO, LiveEconomics, shown_chance
from blackspot.reporting.excel.route_sheets import programme_rows, route_sheets
from blackspot.reporting.excel.sheet_writer import Field, Row, Sheet
from blackspot.reporting.excel.workbook_file import AssumedFigure, WorkbookContents, written, written_on_disk
from blackspot.results import Plan
from blackspot.results.programme import Work

_WORTH_A_HELPER, _LARGE = 1500, 30_000  # rows
_DELAY = "/(1+DiscountRate)^([year]-1)"
_PROGRAMME = [
    Field("site", 9, "code"),
    Field("road", 26),
    *(Field(key, 11, "code") for key in ("start", "end")),
    Field("package", 11, "code"),
    Field("works", 50),
    Field("year", 7, "whole"),
    Field("cost", 13, "money", "SUMIFS([packages.cost],[packages.key],[key])"),
    Field(
        "mending_cost", 15, "money", 'SUMIFS([measures.cost],[measures.key],[site]&"-M",[measures.funded_year],">0")'
    ),
    Field("total_cost", 13, "money", "[cost]+[mending_cost]"),
    Field("npv", 15, "money", "SUMIFS([packages.npv],[packages.key],[key])" + _DELAY),
    Field("cautious_npv", 14, "money", "SUMIFS([packages.cautious_npv],[packages.key],[key])" + _DELAY),
    Field("crashes_prevented", 16, "ratio"),
    Field("deaths_prevented", 12, "ratio"),
    Field("cautious_crashes_prevented", 16, "ratio"),
    Field("cautious_deaths_prevented", 13, "ratio"),
    Field("chance", 14, "percent"),
    Field("leading_harm", 34),
    Field("key", 11, "code"),
]
_BY_METHOD = ("npv", "crashes_prevented", "deaths_prevented")
_SURVEY = [
    Field("site", 9, "code"),
    Field("road", 32),
    Field("stretches", 21),
    Field("question", 44),
    Field("stake", 15, "money"),
    *(Field(key, 26) for key in ("opens", "closes")),
]
_SKIPPED = [
    Field("file", 56),
    Field("reason", 26),
    Field("count", 11, "whole"),
    Field("rows", 50),
    Field("problem", 60),
]


def start_workbook(story: Story) -> Callable[[], bytes]:
    """Call the answer for the file."""
    contents = _contents(story)
    if (rows := sum(len(sheet.rows) for sheet in contents.sheets)) > _LARGE:
        return lambda: written_on_disk(contents)  # a helper's copy would take too much memory
    return elsewhere.start(written, contents) if rows > _WORTH_A_HELPER else lambda: written(contents)


def _contents(story: Story) -> WorkbookContents:
    say = story.say
    fields = [field for field in _PROGRAMME if field.key not in _BY_METHOD or "method" in story.emphasis.listed]
    totals = [field.key for field in fields if field.kind in ("money", "ratio")]
    made = [
        Sheet("programme", fields, [*programme_rows(story), *_programme(story)], 2, totals),
        *route_sheets(story),
        *LiveEconomics(story).sheets(),
        Sheet("survey", _SURVEY, list(_survey(story))),
    ]
    told = [*route_parts.lives(story), study.decision(story)[0]]
    told += [say("along.stored")] if story.funded_routes else []
    notes = {
        "programme": " ".join([*told, *say.notices(story.programme.warnings)]),
        "routes": " ".join([say("along.note"), say("along.stored"), story.later_note]),
        "checks": f"{say.text(headlines.checks(story.programme))} {say('along.checks_note')}",
    }
    if len(story.plan.sites) > RIVALS_UP_TO:
        notes |= dict.fromkeys(("packages", "survey"), say("sheets.leading_only", n=RIVALS_UP_TO))
    if decided := study.decisions(story):
        made.append(Sheet.of_table("decisions", decided))
    return WorkbookContents(
        say, made, notes, _assumed(story.plan), _prose(story), Sheet("skipped", _SKIPPED, list(_skipped(story)))
    )


def _programme(story: Story) -> Iterator[Row]:
    say, mending = story.say, defaultdict[str, list[Work]](list)
    for work in story.programme.works:
        if not work.package:
            mending[work.site].append(work)
    for site in story.leading:
        chosen, package, due = story.selected.get(site.id), story.funded(site), mending[site.id]
        unpriced = study.unpriced_mending(story, site)
        if not (chosen or due or unpriced):
            continue
        names = {one.id: f"{one.row} {story.work(one)}" for one in site.measures}
        lines = [names[name] for name in (package.measures if package else ())]
        lines += study.probable_loss(story, package)
        unpaid = "sheets.due_apart" if story.mending_apart else "sheets.due_unfunded"
        lines += [say("sheets.due" if one.year else unpaid, work=names[one.measure]) for one in due]
        lines += [say("sheets.due_unpriced", work=name) for name in unpriced]
        funded = sum(work.cost for work in due if work.year)
        row: Row = {
            "site": site.id,
            "road": story.road(site),
            "start": site.start,
            "end": site.end,
            "leading_harm": headlines.leading_harm(site),
            "works": "\n".join(lines),
            "year": due[0].year if due else None,
            "mending_cost": funded,
            "total_cost": funded + (chosen.cost if chosen else 0),
        }
        if chosen:
            row |= chosen.model_dump(exclude={"cautious"}) | {"key": f"{site.id}-{chosen.package}"}
            if chosen.cautious and package and package.cautious:
                row |= {f"cautious_{key}": getattr(chosen.cautious, key) for key in _BY_METHOD}
                row["chance"] = shown_chance(package.cautious)
        yield row


def _survey(story: Story) -> Iterator[Row]:
    def rows_of(measures: Iterable[str]) -> str:
        return ", ".join(dict.fromkeys(story.words.proof["measures"][key]["row"] for key in measures))

    for site in story.leading[:RIVALS_UP_TO]:
        for question in site.to_survey[:ASKED_PER_SITE]:
            yield {
                "site": site.id,
                "road": site.name or site.road,
                "stretches": "\n".join(question.stretches),
                "question": story.words.name(question.attribute),
                "stake": question.stake,
                "opens": rows_of(question.opens),
                "closes": rows_of(question.closes),
            }


def _skipped(story: Story) -> Iterator[Row]:
    """By file and reason. A result of an earlier release has only a count for each reason."""
    counts = [{"file": "", "reason": reason, "count": count} for reason, count in story.plan.input.skipped.items()]
    groups: list[dict[str, Any]] = story.words.proof.get("skipped", counts)
    files = {group["file"] for group in groups}
    inputs = [one.name for one in story.plan.run.files]  # an archive is one input, and holds many files
    folder = _common_folder([name for name in inputs if any(file.startswith(name) for file in files)])
    for group in groups:
        reason = story.say(f"common.reason_{group['reason']}")
        yield group | {"file": group["file"].removeprefix(folder), "reason": reason}


def _common_folder(paths: list[str]) -> str:
    """With its last separator. They are taken as text, since the result may come from another system."""
    first = paths[0] if paths else ""
    folders = [first[: separator.end()] for separator in re.finditer(r"[/\\]", first)]
    return max((one for one in folders if all(path.startswith(one) for path in paths)), key=len, default="")


def _assumed(plan: Plan) -> list[AssumedFigure]:
    return [
        AssumedFigure("DiscountRate", "workbook.price_discount_rate", plan.economics.discount_rate, "share"),
        AssumedFigure("TrafficGrowth", "sheets.growth", plan.economics.traffic_growth, "share"),
        AssumedFigure("DeathCost", "workbook.price_death", plan.economics.death_cost, "money"),
        AssumedFigure("InjuryCost", "workbook.price_injury", plan.economics.injury_cost, "money"),
        AssumedFigure("", "sheets.period_start", plan.period.start, "date"),
        AssumedFigure("", "sheets.period_end", plan.period.end, "date"),
    ]


def _prose(story: Story) -> list[Block]:
    table = basis_parts.assumptions(story)
    return [
        story.say("sheets.assumptions_note"),
        Points(story.say("part_basis"), basis_parts.method(story)),
        *basis_parts.data(story),
        Points(table.title, [f"{reason} ({source}; {status})" for status, source, reason in table.rows]),
    ]
