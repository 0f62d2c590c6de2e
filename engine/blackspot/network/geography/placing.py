"""All that coordinates and maps add to a study's records.

A crash whose street is not on the map, or whose card names a house round the corner, takes the mapped way that it lies
on.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace

from blackspot.common import progress
from blackspot.common.spelling import road_key
from blackspot.common.texts import listed, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.maps import Maps
from blackspot.model.records import Crash, Geography, Records
from blackspot.network.geography.map_junctions import map_junctions
from blackspot.network.geography.map_shape import MapShape
from blackspot.network.geography.mapped import MapFacts
from blackspot.network.geography.register import Register
from blackspot.network.geography.streets import is_in_a_town, place_in_streets
from blackspot.network.geography.ties import tied_axis
from blackspot.results.notices import Notices


def place(records: Records, maps: Maps, streets: bool, knowledge: Knowledge, notices: Notices) -> Records:
    """With an address for each crash that can have one, and an axis for each road and street whose line is known."""
    progress.reached("streets")
    geography, crashes = Geography(maps=maps), records.crashes
    if maps.lines:
        crashes = _on_road_lines(crashes, maps, streets, records.aliases, geography, knowledge)
    if streets and (in_towns := list(filter(is_in_a_town, crashes))):
        others = [crash for crash in crashes if not is_in_a_town(crash)]
        crashes = others + place_in_streets(in_towns, maps, geography, knowledge)
    if maps.ways:
        _read_map(crashes, maps, geography, knowledge)
        last = max(crash.date for crash in crashes)
        notices.warn("map_newer", made=say("maps.made", date=maps.made) if maps.made else "", last=last)
    if maps.strays:
        notices.warn("stray_nodes", n=len(maps.strays), places=listed([one.text() for one in maps.strays], 3, "; "))
    if geography.axes:
        notices.rest_on(knowledge.streets.placing.source)
    return replace(records, crashes=crashes, geography=geography)


def _on_road_lines(
    crashes: list[Crash],
    maps: Maps,
    streets: bool,
    aliases: Mapping[str, str],
    geography: Geography,
    knowledge: Knowledge,
) -> list[Crash]:
    """Where streets are studied, a crash that names a street and no road is left to its street."""

    def needs_address(crash: Crash) -> bool:
        return bool(crash.point) and not crash.has_address and not (streets and crash.street and not crash.road)

    register = Register(maps.lines, crashes, aliases, knowledge)
    geography.axes |= register.axes()
    tried = register.addressed(list(filter(needs_address, crashes)))
    off_lines = (
        one if one.has_address or is_in_a_town(one) else one._replace(unplaced="far_from_lines") for one in tried
    )
    return [*(crash for crash in crashes if not needs_address(crash)), *off_lines]


def _read_map(crashes: list[Crash], maps: Maps, geography: Geography, knowledge: Knowledge) -> None:
    by_road = defaultdict(list)
    for crash in (crash for crash in crashes if crash.has_address):
        by_road[road_key(crash.road)].append(crash)
    shape = MapShape(maps, knowledge.streets)
    geography.junctions = map_junctions(shape, knowledge.streets)
    facts = MapFacts(shape, geography.junctions, knowledge)
    for key, own in progress.counted("map", by_road.items(), len(by_road)):
        if axis := geography.axes.get(key) or tied_axis(own, maps, knowledge.streets):
            own_name = geography.streets[key].name if key in geography.streets else ""
            geography.axes[key], geography.mapped[key] = axis, facts.along(own[0].road, axis, own_name)
            if street := geography.streets.get(key):
                for junction, start, end in facts.junctions_on(axis, own_name):
                    street.crossings.extend(
                        ((start + end) / 2, name) for name in junction.streets if name != street.name
                    )
