"""The three methods that rest on table 2.1: sliding templates and elements (2.5), and kilometres (2.6)."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator

from blackspot.common.texts import Text, number, say
from blackspot.knowledge.tables import TrafficTable
from blackspot.network.detect.span import Span, at_least, crash_rate, enough
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Kilometre, Road

SITE_ELEMENTS = ("curve", "grade", "junction", "bridge", "rail")


def sliding(road: Road, table: TrafficTable) -> Iterator[Span]:
    """From each crash, the shortest template that qualifies, cut back to its last crash, unless it adds nothing."""
    positions = [crash.low for crash in road.crashes if crash.low == crash.high]
    fewest, longest, reached = table.fewest, table.lengths_m[-1], 0
    crowded = (start for start, end in zip(positions, positions[fewest - 1 :], strict=False) if end - start <= longest)
    for start in dict.fromkeys(crowded):
        if bisect_right(positions, start + longest) <= reached:
            continue
        first, here = bisect_left(positions, start), road.traffic(start, start)
        for length in table.lengths_m:
            last = bisect_right(positions, start + length)
            if last - first < fewest:
                continue
            aadt = road.traffic(start, start + length) or here
            if aadt is None or max(aadt, here or 0) <= table.aadt_above:
                continue
            if evidence := _qualifies(road, (start, start + length), last - first, aadt, table):
                if last > reached:
                    reached = last
                    yield Span(start, positions[last - 1], True, "sliding", evidence)
                break


def kilometre(road: Road, kilometres: Iterable[Kilometre], table: TrafficTable) -> Iterator[Span]:
    for km in kilometres:
        aadt = road.traffic(km.start, km.end) or 0
        if aadt > table.aadt_above and (found := _qualifies(road, (km.start, km.end), len(km.crashes), aadt, table)):
            yield Span(km.start, km.end, False, "kilometre", found)


def elements(road: Road, table: TrafficTable) -> Iterator[Span]:
    """Elements with their zones. On a quiet road the table's first row serves, which errs on the strict side."""
    for run in (run for run in road.runs if run.kind in SITE_ELEMENTS):
        start, end = run.zone
        count = sum(start <= crash.low and crash.high <= end for crash in road.between(start, end))
        aadt = road.traffic(start, end)
        if aadt and (found := _qualifies(road, run.zone, count, aadt, table)):
            evidence = say("proof.element", element=say(f"common.{run.kind}"), evidence=found)
            yield Span(start, end, True, "elements", evidence)


def _qualifies(road: Road, interval: Interval, crashes: int, aadt: float, table: TrafficTable) -> Text | None:
    length, years = interval[1] - interval[0], road.period.years
    parts = math.ceil(length / table.lengths_m[-1])  # formula 2.2: a long stretch counts by its equal parts
    least = table.least(aadt, length / parts)
    rate = crash_rate(crashes, aadt, length, years)
    if not (enough(crashes / parts, years, least, table) and at_least(rate, table.least_rate)):
        return None
    return say(
        "proof.by_traffic",
        span=road.chainage.span(interval),
        n=crashes,
        years=round(years, 2),
        scaled=round(crashes / parts * table.years / years, 2),
        part=round(length / parts),
        least=least,
        aadt=round(aadt),
        km=length / 1000,
        rate=number(rate, 2),
        least_rate=table.least_rate,
    )
