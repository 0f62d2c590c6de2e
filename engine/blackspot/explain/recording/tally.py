"""Counting the studied roads' crashes, for the charts with which a report opens."""

import calendar
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from datetime import date
from typing import TypeVar

from blackspot.common.spelling import road_key
from blackspot.explain.recording.strips import hour_of
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Crash
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period, missing_months
from blackspot.results.drawings import CrashTally, TalliedMonth, TalliedRoad, Toll

_MOST_ROADS = 10
Group = TypeVar("Group", int, str, tuple[int, int], tuple[str, bool])


def tally(network: Network, studied: Collection[str], days: Iterable[date], knowledge: Knowledge) -> CrashTally:
    """``studied`` are keys of roads. ``days`` are those of all the records read, which show what months are missing.

    A crash at a junction counts on the road that its record names.
    """
    period = network.period
    on_roads = [one.crash for one in network.crashes if road_key(one.crash.road) in studied]
    crashes = [one for one in on_roads if one.date in period]
    missing = set(missing_months(period, days, knowledge.settings.detection.missing_month_mean))

    def place(crash: Crash) -> list[tuple[str, bool]]:
        road = network.roads[road_key(crash.road)]
        return [(road.street.town, True) if road.street else (road.name, False)]

    by_month = _tolls(crashes, lambda one: [(one.date.year, one.date.month)])
    by_road = _tolls(crashes, place)
    leading = sorted(by_road.items(), key=lambda item: (-item[1].crashes, item[0]))[:_MOST_ROADS]
    return CrashTally(
        total=_toll(crashes),
        deaths_untold=sum(one.killed is None for one in crashes),
        earlier=len(on_roads) - len(crashes),
        in_streets=sum(toll.crashes for (_, streets), toll in by_road.items() if streets),
        months=[
            TalliedMonth(*month, 0 if month in missing else _share_in(period, *month), by_month.get(month, _toll([])))
            for month in period.months()
        ],
        hours=_tolls(crashes, lambda one: [] if (hour := hour_of(one)) is None else [hour]),
        kinds=_tolls(crashes, lambda one: [knowledge.kinds.of(one) or _untold_kind(one)]),
        causes=_tolls(crashes, lambda one: one.violations or ()),
        with_cause=sum(bool(one.violations) for one in crashes),
        roads=[TalliedRoad(name, streets, toll) for (name, streets), toll in leading],
    )


def _untold_kind(crash: Crash) -> str:
    return "collision" if crash.type == "collision" else "untold"


def _toll(crashes: list[Crash]) -> Toll:
    return Toll(len(crashes), sum(bool(one.killed) for one in crashes), sum(one.killed or 0 for one in crashes))


def _tolls(crashes: list[Crash], groups_of: Callable[[Crash], Iterable[Group]]) -> dict[Group, Toll]:
    """A crash may be in any number of groups."""
    groups = defaultdict(list)
    for crash in crashes:
        for group in groups_of(crash):
            groups[group].append(crash)
    return {group: _toll(groups[group]) for group in sorted(groups)}


def _share_in(period: Period, year: int, month: int) -> float:
    length = calendar.monthrange(year, month)[1]
    return round(sum(date(year, month, day + 1) in period for day in range(length)) / length, 3)
