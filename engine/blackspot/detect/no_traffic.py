"""Roads of unknown traffic: counts against table 2.3, by the mean density of like roads (2.8)."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from blackspot.detect.span import Span, enough
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.tables import band
from blackspot.locate import intervals
from blackspot.locate.road import Kilometre, Road
from blackspot.notices import Notices
from blackspot.texts import number, say


def group_densities(roads: Iterable[Road], knowledge: Knowledge) -> dict[str, float]:
    """For each road, the crashes a year per km of its group (formula 2.4)."""
    settings = knowledge.settings.detection
    groups = defaultdict(list)
    for road in roads:
        if road.category:
            groups["category", road.category].append(road)
        elif len(road.crashes) >= settings.own_group_crashes:
            groups["road", road.key].append(road)
        elif road.crashes:
            classes = Counter(one.crash.road_class or "" for one in road.crashes)
            groups["class", max(sorted(classes), key=classes.__getitem__)].append(road)
    densities = {}
    for group in groups.values():
        km_years = sum(_length_m(road, settings.stray_gap_m) / 1000 * road.period.years for road in group)
        density = sum(len(road.crashes) for road in group) / km_years
        densities |= {road.key: density for road in group}
    return densities


def _length_m(road: Road, stray_gap_m: int) -> int:
    """All that the tables and crashes cover, and the gaps between, unless a gap shows a stray kilometre."""
    covered = [(km.start, km.end) for km in road.kilometres] + [segment.interval for segment in road.profile.segments]
    if road.chainage.extent:
        covered.append(road.chainage.extent)
    return intervals.length(intervals.union(covered, stray_gap_m))


def no_traffic(
    road: Road, kilometres: list[Kilometre], density: float, knowledge: Knowledge, notices: Notices
) -> Iterator[Span]:
    """Every run of kilometres that begins and ends with crashes, up to the table's longest."""
    table = knowledge.table_2_3
    for index, first in enumerate(kilometres):
        crashes = 0
        for last in (kilometres[i] for i in range(index, len(kilometres))):
            length = last.end - first.start
            if length > table.lengths_m[-1]:
                break
            crashes += len(last.crashes)
            least = table.least(density, length)
            if not enough(crashes, road.period.years, least, table):
                continue
            notices.rest_on(knowledge.settings.detection.source, table.row(density).source)
            if not band(table.rows, density):
                notices.warn("density_out_of_range", road=road.name, density=number(density, 2))
            evidence = say(
                "proof.no_traffic",
                span=road.chainage.span((first.start, last.end)),
                n=crashes,
                years=round(road.period.years, 2),
                scaled=round(crashes * table.years / road.period.years, 2),
                least=least,
                length=length,
                density=number(density, 2),
            )
            yield Span(first.start, last.end, False, "no-traffic", evidence)
