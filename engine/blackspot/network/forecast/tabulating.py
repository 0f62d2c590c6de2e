"""Turning roads and their crashes into the arrays of a ``History``."""

from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields
from functools import cache

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import KINDS
from blackspot.model.records import Crash
from blackspot.network.detect.no_traffic import like_roads
from blackspot.network.forecast.bayes import Indexes
from blackspot.network.forecast.exposure import exposure
from blackspot.network.forecast.history import NO_KIND, Cell, Cells, Crashes, History, Kilometres, Listed
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.elements import Run
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import Located, Road

_COLUMNS = 9


def history_of(roads: Sequence[Road], period: Period, knowledge: Knowledge) -> tuple[Cells, History]:
    """From the crashes of the period and of the years before it, but for falls of passengers."""
    span = period.lengthened(knowledge.forecast.model.most_years)
    known = [
        sorted(
            (one for one in (*road.earlier, *road.crashes) if one.crash.date in span and not one.crash.fall), key=_order
        )
        for road in roads
    ]
    cells, kilometres, cell_of = _in_cells(roads, known, knowledge)
    table = _crashes([one for crashes in known for one in crashes], cell_of, span, knowledge)
    return cells, History(
        kilometres, table, _listed_spots(cells, knowledge), exposure(roads, known, period, span, knowledge)
    )


def _in_cells(
    roads: Sequence[Road], known: list[list[Located]], knowledge: Knowledge
) -> tuple[Cells, Kilometres, Indexes]:
    """The roads as cells, and the cell of each of their ``known`` crashes."""
    groups = {road.key: index for index, group in enumerate(like_roads(roads, knowledge), 1) for road in group}
    rows = array("d")  # as tuples, a country's kilometres would take gigabytes
    crash_cells = array("q")
    chain = 0
    for number, (road, crashes) in enumerate(zip(roads, known, strict=True)):
        first = len(rows) // _COLUMNS
        listed = _listed(road)
        starts = []
        cell_at = _street_cell(knowledge.streets.sites.cell_m) if road.street else road.chainage.kilometre
        for stretch in _extent(road, {cell_at(one.position) for one in crashes}, listed, knowledge):
            for cell in _cells(road, stretch, cell_at):
                starts.append(cell.start)
                in_table = bool(listed) and intervals.overlap([(cell.start, cell.end)], listed)
                rows.extend((number, chain, cell.start, cell.end, in_table, groups.get(road.key, 0), *_known(cell)))
            chain += 1
        crash_cells.extend(first + bisect_right(starts, one.position) - 1 for one in crashes)
    columns = np.frombuffer(rows).reshape(-1, _COLUMNS).T
    on_road, chains, start, end, in_tables, group, aadt, settlement, junction = columns
    cells = Cells(roads, *(one.astype(np.int32) for one in (on_road, start, end)))
    kilometres = Kilometres(
        road=cells.road,
        chain=chains.astype(np.int32),
        length_km=(end - start) / KM,
        aadt=aadt.copy(),  # or it would keep all the rows in memory
        listed=in_tables > 0,
        group=group.astype(np.int32),
        settlement=settlement > 0,
        junction=junction > 0,
    )
    return cells, kilometres, np.array(crash_cells, np.intp)


def _order(one: Located) -> tuple[object, ...]:
    """So that sums are taken in an order that owes nothing to the files."""
    crash = one.crash
    return one.position, crash.date, crash.type or "", crash.killed or 0, crash.injured or 0, crash.time


def _listed(road: Road) -> list[Interval]:
    surveyed = [segment.interval for segment in road.profile.segments]
    return intervals.union([*surveyed, *filter(None, [road.chainage.extent])])


def _street_cell(cell_m: int) -> Callable[[int], Interval]:
    return lambda position: (position - position % cell_m, position - position % cell_m + cell_m)


def _extent(road: Road, shown: set[Interval], listed: list[Interval], knowledge: Knowledge) -> list[Interval]:
    """What the tables list, and what lies between crashes, unless a long gap shows a stray kilometre.

    A street's chainage has gaps between its lines, and those are no street.
    """
    if road.street and road.axis:
        on_lines = (
            [cell for cell in shown if cell[0] <= part.ends[1] + 1 and cell[1] >= part.ends[0]]
            for part in road.axis.parts
        )
        return intervals.union([*listed, *shown, *((min(some)[0], max(some)[1]) for some in on_lines if some)])
    return intervals.union([*listed, *intervals.union(shown, knowledge.settings.detection.stray_gap_m)])


def _cells(road: Road, stretch: Interval, cell_at: Callable[[int], Interval]) -> Iterator[Cell]:
    start, last = stretch
    while start < last:
        _, following = cell_at(start)
        yield Cell(road, start, min(following, last))
        start = following


def _known(cell: Cell) -> tuple[float, bool, bool]:
    """Traffic, whether it lies mostly in a settlement, and whether it has a junction, by the roads table."""
    road, start, end = cell
    if not road.profile.segments:
        return 0, False, False
    in_settlement = road.profile.shares("settlement", start, end).get(True, 0)
    junctions = (run for run in road.runs_near(start, end) if run.kind == "junction")
    has_junction = any(start <= sum(run.interval) // 2 < end for run in junctions)
    return road.traffic(start, end) or 0, 2 * in_settlement > end - start, has_junction


def _listed_spots(cells: Cells, knowledge: Knowledge) -> Listed:
    """A crossing within a junction's zone is part of that junction."""
    settings = knowledge.forecast.spots
    rows = []
    for number, road in enumerate(cells.roads):
        runs: list[Run] = []
        for kind in settings.kinds:
            zones = intervals.union(run.zone for run in runs)
            runs += [
                run
                for run in road.runs
                if run.kind == kind
                and intervals.length([run.interval]) <= settings.longest_m
                and not intervals.overlap([run.interval], zones)
            ]
        if not runs:
            continue
        first, after = np.searchsorted(cells.road, np.array([number, number + 1], np.int32))
        for run in sorted(runs, key=lambda run: sum(run.interval)):
            middle = sum(run.interval) // 2
            cell = first + np.searchsorted(cells.start[first:after], middle, "right") - 1
            side_aadt = max(
                (one.facts["side_aadt"].number for one in run.segments if "side_aadt" in one.facts), default=0
            )
            rows.append((cell, middle, run.zone[1] - middle, settings.kinds.index(run.kind), side_aadt))
    *whole, side = np.array(rows, float).reshape(-1, len(fields(Listed))).T
    cell, position, reach_m, kinds = (one.astype(np.intp) for one in whole)
    return Listed(cell, position, reach_m, kinds, side)


def _spots_named(records: list[Crash], knowledge: Knowledge) -> Indexes:
    """For each crash, the first kind of spot that its card names."""
    attributes, kinds = knowledge.police.element_attributes, knowledge.forecast.spots.kinds

    @cache
    def named(elements: frozenset[str]) -> int:
        shown = {name for code in elements for name in attributes.get(code, ())}
        return next((n for n, kind in enumerate(kinds) if shown.intersection(knowledge.shown_by(kind))), NO_KIND)

    return np.array([named(crash.elements or frozenset()) for crash in records], np.int8)


def _crashes(located: list[Located], cell: Indexes, span: Period, knowledge: Knowledge) -> Crashes:
    records = [one.crash for one in located]
    dark, wet = knowledge.tags.tags["dark"], knowledge.tags.tags["wet"]
    ages = {day: span.age(day) for day in {crash.date for crash in records}}
    return Crashes(
        cell=cell,
        position=np.array([one.position for one in located], np.intp),
        precise=np.array([one.precise for one in located], bool),
        spot=_spots_named(records, knowledge),
        age=np.array([ages[crash.date] for crash in records], np.intp),
        kinds=np.fromiter(map(knowledge.kinds.shares, records), (float, len(KINDS)), len(records)),
        settlement=np.array([crash.settlement for crash in records], float),
        dark=np.array([dark.of(crash) for crash in records], float),
        wet=np.array([wet.of(crash) for crash in records], float),
        killed=np.array([crash.killed for crash in records], float),
        injured=np.array([crash.injured for crash in records], float),
    )
