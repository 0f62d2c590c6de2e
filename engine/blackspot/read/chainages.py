"""Addresses that were read as written, and are not on the chainage that they seem to be on."""

from collections import defaultdict
from dataclasses import replace
from itertools import permutations

from blackspot.common.spelling import road_key
from blackspot.common.texts import listed
from blackspot.model.records import Crash, Records
from blackspot.results.notices import Notices

_NINES = (999, 9999, 99_999)
_FAR_KM = 500


def drop_placeholder_kilometres(records: Records, notices: Notices) -> None:
    """A kilometre of all nines, far beyond all else that is known of its road, stands for "no address"."""
    if not (doubtful := [n for n, crash in enumerate(records.crashes) if crash.km in _NINES]):
        return
    last = defaultdict[str, int](int)
    known = [(crash.road, crash.km or 0) for crash in records.crashes if crash.km not in _NINES]
    for road, km in (*known, *((row.road, row.end.km) for row in records.roads if row.end.km not in _NINES)):
        last[road_key(road)] = max(last[road_key(road)], km)
    places = []
    for index, crash in ((index, records.crashes[index]) for index in doubtful):
        reached = last.get(road_key(crash.road), _NINES[0])
        if (crash.km or 0) > reached + _FAR_KM:
            records.crashes[index] = crash._replace(km=None, m=None)
            places.append(crash.place.text())
    if places:
        notices.warn("kilometres_nines", n=len(places), places=listed(places, 3))


def part_by_region(records: Records, notices: Notices) -> None:
    """A road whose kilometres begin anew in another region becomes one road for each, named with its region.

    One whose kilometres run on across the border stays whole. Rows of the roads and posts tables serve every part.
    """
    if len({crash.region for crash in records.crashes}) < 2:
        return
    by_road = defaultdict[str, dict[str, list[Crash]]](lambda: defaultdict(list))
    for crash in (crash for crash in records.crashes if crash.has_address and crash.region):
        by_road[road_key(crash.road)][crash.region].append(crash)
    parted = {key: sorted(regions) for key, regions in by_road.items() if _overlap(list(regions.values()))}
    if not parted:
        return
    names = sorted({min(crash.road for crash in by_road[key][regions[0]]) for key, regions in parted.items()})
    notices.warn("chainages_parted", roads=listed(names))
    records.crashes = [
        crash._replace(road=f"{crash.road} ({crash.region})")
        if crash.region and road_key(crash.road) in parted
        else crash
        for crash in records.crashes
    ]

    def roads_of(name: str) -> list[str]:
        return [f"{name} ({region})" for region in parted.get(road_key(name), ())] or [name]

    records.roads = [replace(row, road=road) for row in records.roads for road in roads_of(row.road)]
    records.posts = [replace(row, road=road) for row in records.posts for road in roads_of(row.road)]


def _overlap(regions: list[list[Crash]]) -> bool:
    """Whether the middle of one region's kilometres lies among another's. Each one's outer tenths may be strays."""
    spans = []
    for crashes in regions:
        kms = sorted(crash.km or 0 for crash in crashes)
        spans.append((kms[len(kms) // 10], kms[len(kms) // 2], kms[-1 - len(kms) // 10]))
    return any(low <= middle <= high for (low, _, high), (_, middle, _) in permutations(spans, 2))
