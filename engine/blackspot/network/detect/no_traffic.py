"""Roads of unknown traffic: counts against table 2.3, by the mean density of like roads (2.8)."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache, partial

from blackspot.common.tally import commonest
from blackspot.common.texts import number, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.tables import CountTable, band
from blackspot.network.detect.span import Span, enough
from blackspot.network.locate import intervals
from blackspot.network.locate.road import Kilometre, Road
from blackspot.results.notices import Notices

_Window = tuple[int, int, int]
"""Start, end and crashes."""


def like_roads(roads: Iterable[Road], knowledge: Knowledge) -> list[list[Road]]:
    """Groups by category; failing that, a road with many crashes stands alone and the rest go by the cards' class."""
    settings = knowledge.settings.detection
    groups = defaultdict(list)
    for road in roads:
        if road.category:
            groups["category", road.category].append(road)
        elif len(road.crashes) >= settings.own_group_crashes:
            groups["road", road.key].append(road)
        elif road.crashes:
            classes = Counter(one.crash.road_class or "" for one in road.crashes)
            groups["class", commonest(classes)].append(road)
    return list(groups.values())


def group_densities(roads: Iterable[Road], knowledge: Knowledge) -> dict[str, float]:
    """For each road, the crashes a year per km of its group (formula 2.4)."""
    settings = knowledge.settings.detection
    densities: dict[str, float] = {}
    for group in like_roads(roads, knowledge):
        km_years = sum(_length_m(road, settings.stray_gap_m) / 1000 * road.period.years for road in group)
        density = sum(len(road.crashes) for road in group) / km_years
        densities |= {road.key: density for road in group}
    return densities


def _length_m(road: Road, stray_gap_m: int) -> int:
    """All that the tables and crashes cover, and the gaps between, unless a gap shows a stray kilometre."""
    covered = list(map(road.chainage.kilometre, road.positions)) + [
        segment.interval for segment in road.profile.segments
    ]
    if road.chainage.extent:
        covered.append(road.chainage.extent)
    return intervals.length(intervals.union(covered, stray_gap_m))


def no_traffic(
    road: Road, kilometres: list[Kilometre], density: float, knowledge: Knowledge, notices: Notices
) -> Iterator[Span]:
    table, settings = knowledge.table_2_3, knowledge.settings.detection
    for start, end, crashes in _unchained(list(_windows(kilometres, road, density, table)), settings.longest_chain_m):
        notices.rest_on(settings.source, table.row(density).source)
        if not band(table.rows, density):
            notices.warn("density_out_of_range", road=road.name, density=number(density, 2))
        evidence = say(
            "proof.no_traffic",
            span=road.chainage.span((start, end)),
            n=crashes,
            years=round(road.period.years, 2),
            scaled=round(crashes * table.years / road.period.years, 2),
            least=table.least(density, end - start),
            length=end - start,
            density=number(density, 2),
        )
        yield Span(start, end, False, "no-traffic", evidence)


def _windows(kilometres: list[Kilometre], road: Road, density: float, table: CountTable) -> Iterator[_Window]:
    """Every qualifying run of kilometres that begins and ends with crashes."""
    least = cache(partial(table.least, density))
    for index, first in enumerate(kilometres):
        crashes = 0
        for last in (kilometres[i] for i in range(index, len(kilometres))):
            length = last.end - first.start
            if length > table.lengths_m[-1]:
                break
            crashes += len(last.crashes)
            if enough(crashes, road.period.years, least(length), table):
                yield first.start, last.end, crashes


def _unchained(windows: list[_Window], longest_m: int) -> Iterator[_Window]:
    """On a busy road overlapping windows chain for tens of kilometres. Of such a chain, the densest that do not
    overlap are kept, since 2.8 limits a site's length."""
    chains: list[list[_Window]] = []
    reached = -1
    for window in windows:
        if window[0] >= reached:
            chains.append([])
        chains[-1].append(window)
        reached = max(reached, window[1])
    for chain in chains:
        if max(end for _, end, _ in chain) - chain[0][0] <= longest_m:
            yield from chain
            continue
        taken: list[intervals.Interval] = []
        for start, end, crashes in sorted(chain, key=lambda w: (-w[2] / (w[1] - w[0]), -w[2], w[0])):
            at = bisect_left(taken, (start, end))
            if not intervals.overlap([(start, end)], taken[max(at - 1, 0) : at + 1]):
                taken.insert(at, (start, end))
                yield start, end, crashes
