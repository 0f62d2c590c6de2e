"""statutory.docx: a year's list of crash concentration sites, ready to approve."""

from collections import Counter
from typing import NamedTuple

from blackspot.common.errors import InputError
from blackspot.common.texts import lowered, say
from blackspot.reporting.blocks import Column, Table
from blackspot.reporting.content import route_parts
from blackspot.reporting.content import study_parts as study
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.raster import Pictures
from blackspot.reporting.voice import NONE
from blackspot.reporting.word.styles import WIDE_FORM
from blackspot.reporting.word.writer import WordWriter
from blackspot.results.statutory import ListedSite, StatutoryList

_FIRST_MEASURES = 3
_WIDTHS = {"number": 0.45, "place": 3, "crashes": 0.6, "types": 1.9, "killed": 0.95, "injured": 0.85, "before": 0.75}
_FACTS = tuple(_WIDTHS)
_WIDTHS |= {"status": 1.35, "measures": 4.5, "responsible": 1.6, "deadline": 2.2}
_BLANK = "_" * 10
_COUNTS = ("number", "crashes", "killed", "injured", "before")


class _Due(NamedTuple):
    """The ``year`` is the programme's, and the ``term`` is the norm's for mending."""

    year: int | None
    term: str = ""


def statutory_document(story: Story) -> bytes:
    if not (listed := story.plan.statutory):
        raise InputError(say("documents.no_statutory_list"))
    return _Document(story, listed).written()


class _Document:
    def __init__(self, story: Story, listed: StatutoryList) -> None:
        self.story, self.say, self.listed = story, story.say, listed
        works = story.plan.programme.works if story.plan.programme else []
        self._years = {(work.site, work.measure): work.year for work in works if work.year}

    def _word(self, key: str, **values: object) -> str:
        years = {"year": str(self.listed.year), "before": str(self.listed.year - 1)}
        return self.say(f"documents.list_{key}", **years, **values)

    def written(self) -> bytes:
        say, listed, page = self.say, self.listed, self.story.plan.run.options.get("title_page", {})
        standing = listed.standing
        gone = [one for one in listed.sites if one.status == "gone"]
        writer = WordWriter(self._word("title"), say, Pictures(), WIDE_FORM)
        writer.paragraph(say("documents.approval"), "Approval")
        writer.paragraph(self._word("title"), "Title", before=12)
        for key in ("customer", "object"):
            if key in page:
                writer.paragraph(say.text(page[key]), "Centred")
        tables = self._table("standing", standing, *_WIDTHS), self._table("gone", gone, *_FACTS)
        writer.add([" ".join(self._summary(standing)), *tables, self._unconfirmed(standing)])
        writer.signature()
        if near := self._table("near", listed.near_misses, *_FACTS):
            writer.paragraph(self._word("near_lead"), new_page=True)
            writer.table(near)
        return writer.content()

    def _summary(self, standing: list[ListedSite]) -> list[str]:
        say, listed = self.say, self.listed
        counts = Counter(one.status for one in listed.sites)
        made_up = (one for one in self.story.warnings if one.code == "made_up")
        lines = [*say.notices(made_up), study.scope(self.story)]
        lines += [self._word("rule", **listed.thresholds)] if listed.thresholds else []
        lines.append(self._word("count", n=len(standing)))
        if any(one.status for one in listed.sites):
            lines.append(self._word("changes", **{key: counts[key] for key in ("new", "persisting", "gone")}))
        lines += [self._word("not_compared", n=counts[None])] if counts[None] else []
        lines += [self._word("missing", months=", ".join(listed.missing_months))] if listed.missing_months else []
        return list(filter(None, lines))

    def _table(self, name: str, sites: list[ListedSite], *keys: str) -> Table | None:
        columns = [Column(self._word(f"column_{key}"), _WIDTHS[key], key in _COUNTS) for key in keys]
        rows = [[cells[key] for key in keys] for cells in (self._cells(n, one) for n, one in enumerate(sites, 1))]
        notes = [self._word(f"{name}_note")]
        notes += [self.say("tender.list_note")] if "deadline" in keys else []
        return Table(self._word(name), columns, rows, " ".join(notes)) if rows else None

    def _cells(self, number: int, site: ListedSite) -> dict[str, str]:
        say, where = self.say, self._word("inside" if site.settlement else "outside")
        owner = site.owner or next((self.story.sites[name].owner for name in site.sites), None)
        return {
            "number": str(number),
            "place": self.story.address(site) + ("" if site.name else f"\n{where}"),
            "types": "\n".join(f"{say(f'common.type_{kind}')}\u00a0—\u00a0{n}" for kind, n in site.by_type.items())
            or NONE,
            **{key: say.number(getattr(site, key)) for key in ("crashes", "killed", "injured")},
            "before": say.number(site.crashes_before),
            "status": self._word(site.status) if site.status else NONE,
            "responsible": f"{say(f'tender.body_{owner}')}\n{_BLANK}" if owner else _BLANK,
            **self._measures(site),
        }

    def _measures(self, listed: ListedSite) -> dict[str, str]:
        """The first works that lie at the place itself, each marked if the programme funds it; and their deadlines."""
        story = self.story
        works: dict[str, _Due] = {}
        elsewhere = False  # whether a site has works that lie outside this place
        for site in (story.sites[name] for name in listed.sites):
            package, mandatory = story.shown(site), {one.code for one in site.deficiencies if one.mandatory}
            for one in (*site.works_of(package), *story.mending(site)):
                if not one.lies_at(listed.range):
                    elsewhere = True
                    continue
                term = self.say.text(one.term) if one.term and mandatory.intersection(one.treats) else ""
                reasons = [
                    ": " + self.say("quoted", text=its.reason)
                    for its in story.decisions(site)
                    if its.measure == one.id and one.forced
                ]
                works[lowered(story.work(one)) + "".join(reasons[:1])] = _Due(self._years.get((site.id, one.id)), term)
        for line in (line for line in story.routes.values() if line.route.road == listed.road):
            if line.route.lies_at(listed.range):
                name = f"{lowered(route_parts.work_of(story, line))}, {line.route.id}"
                works[name] = _Due(line.year if story.plan.programme and line.built_at(listed.range) else None)
        ordered = sorted(works, key=lambda name: (not works[name].year, not works[name].term))
        first, more = ordered[:_FIRST_MEASURES], len(ordered) - _FIRST_MEASURES
        lines = _numbered([f"{name}\u00a0*" if works[name].year else name for name in first])
        lines += [self.say("common.and_more", n=more)] if more > 0 else []
        return {
            "measures": ";\n".join(lines) or self._word("elsewhere" if elsewhere else "survey"),
            "deadline": "\n".join(_numbered([self._deadline(works[name]) for name in first])) or _BLANK,
        }

    def _deadline(self, action: _Due) -> str:
        return action.term or (self.say("tender.in_year", year=action.year) if action.year else _BLANK)

    def _unconfirmed(self, standing: list[ListedSite]) -> str:
        """The sites of an official list that reach no threshold in these records."""
        met = {name for one in standing for name in one.sites}
        given = {site for site, outline in self.story.outlines.items() if "given" in outline.methods}
        left = list(map(self.story.address, self.story.ranked(given - met)))
        return self._word("unconfirmed", places="; ".join(left)) if left else ""


def _numbered(lines: list[str]) -> list[str]:
    return [f"{number})\u00a0{line}" for number, line in enumerate(lines, 1)] if lines[1:] else lines
