"""The defects that the maintenance contractor must mend, whatever the programme builds."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from blackspot.explain.audit import building
from blackspot.reporting.blocks import Column, Table
from blackspot.reporting.content.outlines import unpriced_actions
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.work_list import asked_first
from blackspot.reporting.voice import sentence
from blackspot.results import Action, PlannedSite
from blackspot.results.programme import Work


@dataclass(frozen=True)
class UpkeepLine:
    """One work and the defects that call for it. Some work has no price."""

    road: str
    address: str
    site: str
    defect: str
    known_from: str
    work: str
    paid_by: str
    unit: str | None = None
    quantity: float | None = None
    cost: float | None = None
    particulars: str = ""
    check_first: str = ""
    mend_within: str = ""


def upkeep_lines(story: Story) -> list[UpkeepLine]:
    """By road and address. What a funded package does is left to the work list."""
    priced = defaultdict[str, list[Work]](list)
    for work in (work for work in story.programme.works if not work.package):
        priced[work.site].append(work)
    sites = story.ranked(name for name, outline in story.outlines.items() if outline.unpriced or name in priced)
    placed = [
        ((site.street is not None, site.road, site.range), list(_lines(story, site, priced[site.id]))) for site in sites
    ]
    return [line for _, lines in sorted(placed, key=itemgetter(0)) for line in lines]


def upkeep_table(story: Story, lines: list[UpkeepLine]) -> Table:
    """The list in brief, for a page."""
    say = story.say
    rows = [
        [one.site, f"{one.road}\n{one.address}", one.defect, one.work, say.thousands(one.cost), one.paid_by]
        for one in lines
    ]
    widths = {"id": 1, "where": 4, "spending.defect": 4, "sheets.work": 4, "cost": 1, "spending.paid_by": 2}
    columns = [Column(say(key), width, key == "cost") for key, width in widths.items()]
    return Table(say("spending.mandatory"), columns, rows, say("spending.mandatory_note"))


def _lines(story: Story, site: PlannedSite, priced: list[Work]) -> Iterator[UpkeepLine]:
    say, measures = story.say, {one.id: one for one in site.measures}

    def about(work: Action) -> dict[str, Any]:
        defects = [one for one in site.deficiencies if one.mandatory and one.code in work.treats]
        return {
            "road": say.text(site.road),
            "site": site.id,
            "defect": "; ".join(say.text(one.name) for one in defects),
            "known_from": "; ".join(dict.fromkeys(say(f"common.{one.basis}") for one in defects)),
            "work": say.text(work.name),
        }

    for work in priced:
        unpaid = say("works.paid_contract" if story.mending_apart else "works.paid_nobody")
        yield UpkeepLine(
            **about(measures[work.measure]),
            address=story.where(site, work),
            paid_by=say("works.paid_programme", year=work.year) if work.year else unpaid,
            unit=story.unit(work),
            quantity=work.quantity,
            cost=work.cost,
            particulars="\n".join(map(say.text, building.particulars(work.model_dump()))),
            check_first="\n".join(map(sentence, asked_first(story, work))),
            mend_within=say.text(work.term or ""),
        )
    for action in unpriced_actions(site):
        yield UpkeepLine(**about(action), address=story.where(site, action), paid_by=say("works.paid_contract"))
