"""The schedules of a work list: its signs, marking, barriers, lighting and footways, each by its line there."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from blackspot.explain.audit import building
from blackspot.network.locate import intervals
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.work_list import WorkLine, WorkList
from blackspot.reporting.voice import NONE
from blackspot.results.drawings import Strip
from blackspot.results.programme import Work
from blackspot.results.works import Thing

_KINDS = {
    "signs": ("side_sign", "bay"),
    "marking": ("line", "rumble", "zebra", "island", "side_line", "stop_line", "arrows"),
    "barriers": ("barrier", "fence", "posts"),
    "lighting": ("lamps", "crossing_lamps", "path"),
}
_COUNTED = ("stop_line", "arrows", "bay", "zebra", "island", "crossing_lamps")
_ONLY_WITH_A_NUMBER = ("bay", "island")  # its sign, or its marking


@dataclass(frozen=True)
class ScheduleRow:
    """A row of a schedule. It has no ``quantity`` where nothing names the signs."""

    list_line: int
    road: str
    address: str
    year: int
    unit: str
    article: str = ""
    sign_size: str = NONE
    placing: str = ""
    quantity: float | None = None
    grounds: str = ""


class ArticleTotal(NamedTuple):
    article: str
    sign_size: str
    unit: str
    quantity: float


def schedules(works: WorkList) -> dict[str, list[ScheduleRow]]:
    """Those that have rows, by their keys."""
    rows: dict[str, list[ScheduleRow]] = {key: [] for key in _KINDS}
    for line, work in zip(works.lines, works.works, strict=True):
        parts = _LineParts(works.story, line, work)
        rows["signs"] += parts.signs()
        for key, kinds in _KINDS.items():
            things = (one for one in work.things if one.kind in kinds)
            rows[key] += (parts.thing(one, key) for one in things if one.number or one.kind not in _ONLY_WITH_A_NUMBER)
    return {key: some for key, some in rows.items() if some}


def article_totals(rows: list[ScheduleRow]) -> list[ArticleTotal]:
    """In the order of their numbers, so that 1.8 comes before 1.22."""
    sums = Counter[tuple[str, str, str]]()
    for row in rows:
        if row.quantity:
            sums[row.article, row.sign_size, row.unit] += round(row.quantity)
    ordered = sorted(sums, key=lambda key: (list(map(int, re.findall(r"\d+", key[0]))), key))
    return [ArticleTotal(*key, sums[key]) for key in ordered]


class _LineParts:
    """What one line of the work list is made of."""

    def __init__(self, story: Story, line: WorkLine, work: Work) -> None:
        self._story, self._say, self._work = story, story.say, work
        self._row = ScheduleRow(line.number, line.road, line.address, line.year, story.say("common.unit_item"))

    def signs(self) -> Iterator[ScheduleRow]:
        say, work, stored = self._say, self._work, self._work.model_dump()
        for sign in stored["signs"]:
            facing = say(f"tender.facing_{sign['facing']}" + ("_in_street" if work.ends else ""))
            yield replace(
                self._row,
                address=self._row.address if work.ends else sign["at"],
                article=say("tender.sign", number=building.sign_name(sign)),
                sign_size=sign["size"] or NONE,
                placing=f"{say.text(building.sign_place(sign, stored))}, {facing}" if work.ends else facing,
                quantity=sign["count"],
                grounds=say("tender.row_of_signs") if sign["count"] > 1 else "",
            )
        if work.unnamed_signs:
            yield replace(self._row, article=say("tender.unnamed_signs"), grounds=say.text(work.unnamed_signs))

    def thing(self, thing: Thing, schedule: str) -> ScheduleRow:
        say, work = self._say, self._work
        sides = 2 if thing.side == "both" else 1
        if thing.number:
            article = say("tender.sign" if schedule == "signs" else "tender.marking", number=thing.number)
        else:
            in_median = (thing.kind, thing.side) == ("barrier", "centre")
            article = say("tender.thing_median_barrier" if in_median else f"tender.thing_{thing.kind}")
        placing = say("tender.side_full" if thing.side == "full" else f"works.side_{thing.side}")
        row = replace(self._row, article=article, placing=placing, grounds=say.text(work.what or ""))
        if thing.kind in ("side_sign", "side_line"):
            crossroads = self._crossroads()
            note = "" if crossroads == len(work.stretches) else say("tender.one_approach")
            count = (len(work.stretches) + crossroads) * sides
            return replace(row, placing=say("tender.minor_approaches"), quantity=count, grounds=note)
        if thing.kind in ("stop_line", "arrows"):
            row = replace(row, placing=say("tender.main_approaches"), grounds=say("tender.main_approaches_counted"))
        if thing.kind in _COUNTED:
            return replace(row, quantity=len(work.stretches) * sides)
        metres = work.quantity if work.unit == "m" else intervals.length(list(map(self._strip.interval, work.ranges)))
        return replace(row, unit=say("common.unit_m"), quantity=metres * sides)

    @property
    def _strip(self) -> Strip:
        """A site's. A route is priced by the metre and has no signs, so it needs none."""
        return self._story.plan.drawings.sites[self._work.site]

    def _crossroads(self) -> int:
        """How many of its junctions are known to have two minor approaches."""
        strip = self._strip
        known = [(one.start, one.end) for one in strip.features if one.kind == "crossroads"]
        return sum(bool(intervals.overlap(known, [strip.interval(one)])) for one in self._work.ranges)
