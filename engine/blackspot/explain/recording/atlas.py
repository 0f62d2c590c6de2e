"""Recording what a map of the study shows: from OpenStreetMap where there is a map, and else from the crashes."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from blackspot.advice.screening.ranking import Screen
from blackspot.explain.recording.site_names import site_point
from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import Array, Axis, in_degrees, metres_per_unit, projected
from blackspot.model.maps import Maps
from blackspot.model.records import Crash, Geography, Point
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.history import Cell
from blackspot.network.geography.names import Names
from blackspot.network.geography.ties import rough_axis
from blackspot.network.locate.coordinates import misplaced
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Located, Road
from blackspot.results.drawings import Atlas, Dot, DrawnLoss, DrawnTown, DrawnWay

_DECIMALS = 5
_AROUND_SITE_M = 900
_TOLERANCE_M = 4
# These keep a country's map quick to open. What is left out is the least: the quietest roads and the lightest crashes.
_MOST_ROADS, _MOST_WAYS, _MOST_LOSSES, _MOST_CRASHES = 2500, 25_000, 8000, 12_000
_TOWN_RANKS = (100, 1), (10, 2), (0, 3)
"""For a town that no map shows: the least count of crashes, and its rank."""


def atlas(
    network: Network, sites: list[Site], screens: list[Screen], geography: Geography, knowledge: Knowledge
) -> Atlas:
    busiest = heapq.nlargest(_MOST_ROADS, network.roads.values(), key=lambda road: len(road.crashes))
    roads = _with_lines(busiest, knowledge)
    maps = geography.maps or Maps()
    points = [point for site in sites if (point := site_point(site, knowledge))]
    near_sites = {way for near in maps.way_index.near(projected(points), _AROUND_SITE_M) for _, way in near}
    main = (number for number, way in enumerate(maps.ways) if knowledge.streets.map.joins_towns(way.tags))
    crashes = [one for road in roads.values() for one in _sound(road, knowledge)]
    in_sites = {id(one) for site in sites for one in site.crashes}
    fatal = [dot for road in network.roads.values() for dot in _fatal(roads.get(road.key, road), knowledge)]
    others = (one for one in crashes if not one.crash.killed)
    leading = heapq.nlargest(_MOST_CRASHES - len(fatal), others, key=lambda one: id(one) in in_sites)
    return Atlas(
        ways=[*_mapped_ways({*near_sites, *main}, maps, knowledge), *_traced_ways(roads.values())],
        towns=_towns(crashes, maps, knowledge),
        losses=_losses(screens, roads),
        crashes=[*fatal, *(_dot(one.crash, one.crash.point, knowledge) for one in leading if one.crash.point)],
        from_osm=bool(maps.ways),
    )


def surroundings(network: Network, site: Site, geography: Geography, knowledge: Knowledge) -> Atlas:
    """Only as much as one site's close-up needs."""
    if not (point := site_point(site, knowledge)):
        return Atlas()
    maps, reach_m = geography.maps or Maps(), _AROUND_SITE_M + site.studied_m / 2
    town = (
        road
        for road in network.roads.values()
        if road.street and site.road.street and road.street.town == site.road.street.town
    )
    roads = _with_lines(dict.fromkeys([site.road, *town]), knowledge)
    (near,) = maps.way_index.near(projected([point]), reach_m)
    ways = [*_mapped_ways({way for _, way in near}, maps, knowledge), *_traced_ways(roads.values())]
    return Atlas(ways=ways, from_osm=bool(maps.ways))


def _with_lines(roads: Iterable[Road], knowledge: Knowledge) -> dict[str, Road]:
    """Where no map gives a road's line, it is traced through its crashes."""
    found = {}
    for road in roads:
        own = (one.crash for one in (*road.earlier, *road.crashes) if not one.guest)
        rough = None if road.street else rough_axis(own, knowledge.streets.placing)
        parts = [part for axis in (road.axis, rough) if axis for part in axis.parts]
        found[road.key] = replace(road, axis=Axis(parts)) if rough else road
    return found


def _sound(road: Road, knowledge: Knowledge) -> list[Located]:
    """The crashes whose coordinates agree with their addresses."""
    wrong = () if road.street else set(map(id, misplaced(road, knowledge.settings.detection.coordinate_slack_m)))
    return [one for one in road.crashes if one.crash.point and id(one) not in wrong]


def _fatal(road: Road, knowledge: Knowledge) -> Iterator[Dot]:
    """No cap holds for these. One with no sound coordinates stands at its address, if that is on a known line."""
    fatal = [one for one in road.crashes if one.crash.killed]
    sound = set(map(id, _sound(road, knowledge))) if fatal else set()
    for one in fatal:
        point = one.crash.point if id(one) in sound else None
        if not point and road.axis:
            point = road.axis.point(one.position)
        if point:
            yield _dot(one.crash, point, knowledge)


def _dot(crash: Crash, point: Point, knowledge: Knowledge) -> Dot:
    latitude, longitude = (round(degrees, _DECIMALS) for degrees in point)
    kind = "fall" if crash.fall else knowledge.kinds.of(crash) or ""
    return Dot((latitude, longitude), kind, crash.date, crash.killed, crash.injured)


def _drawn(lines: Sequence[Array]) -> list[list[Point]]:
    """Lines straightened and in degrees. One call for them all is many times quicker than one for each."""
    if not lines:
        return []
    owners = np.repeat(np.arange(len(lines)), list(map(len, lines)))
    tolerances = _TOLERANCE_M / metres_per_unit(np.array([xy[0] for xy in lines]))
    shapes = shapely.simplify(
        shapely.linestrings(np.vstack(lines), indices=owners), tolerances, preserve_topology=False
    )
    points = in_degrees(shapely.get_coordinates(shapes), _DECIMALS)
    return [points[first:after] for first, after in pairwise([0, *np.cumsum(shapely.get_num_coordinates(shapes))])]


def _ways(lines: list[tuple[str, int, Array]]) -> list[DrawnWay]:
    """From names, ranks and lines."""
    drawn = _drawn([xy for _, _, xy in lines])
    return [DrawnWay(name, rank, line) for (name, rank, _), line in zip(lines, drawn, strict=True)]


def _mapped_ways(numbers: set[int], maps: Maps, knowledge: Knowledge) -> list[DrawnWay]:
    """The pieces of one street are joined, so that its name can be written along it."""
    names, pieces = Names(knowledge.streets), defaultdict(list)
    for way in (maps.ways[number] for number in sorted(numbers)):
        rank = knowledge.streets.map.ranks[way.tags["highway"]]
        pieces[rank, names.street(way.name).shown].append(way.shape)
    joined = (
        (name, rank, shapely.get_coordinates(line))
        for (rank, name), shapes in sorted(pieces.items())
        for line in shapely.get_parts(shapely.line_merge(shapely.MultiLineString(shapes)))
    )
    return _ways(list(joined)[:_MOST_WAYS])


def _traced_ways(roads: Iterable[Road]) -> list[DrawnWay]:
    unmapped = (road for road in roads if not (road.street and road.map_rows))
    lines = ((road.own_name, 0, xy) for road in unmapped if road.axis for xy in road.axis.lines(0, np.inf))
    return _ways([(name, rank, xy) for name, rank, xy in lines if np.ptp(xy, axis=0).max() > 2 * _TOLERANCE_M])


class _CellLine(NamedTuple):
    """A known piece of a cell on the ground."""

    cell: Cell
    loss: float
    xy: Array


def _losses(screens: list[Screen], roads: dict[str, Road]) -> list[DrawnLoss]:
    pieces = (piece for screen in screens for piece in _pieces(screen, roads))
    worst = heapq.nlargest(_MOST_LOSSES, pieces, key=lambda piece: piece.loss)
    losses = []
    for piece, line in zip(worst, _drawn([piece.xy for piece in worst]), strict=True):
        road, start, end = piece.cell
        losses.append(DrawnLoss(road.name, "" if road.street else road.chainage.span((start, end)), piece.loss, line))
    return losses


def _pieces(screen: Screen, roads: dict[str, Road]) -> Iterator[_CellLine]:
    if not (drawn := [road for road in roads.values() if road.axis]):
        return
    score = screen.score("loss")
    for road in drawn:
        cells = screen.model.cells_of(road, (0, 10**9))
        for cell, loss in zip(screen.model.cells.within(cells), score[cells].tolist(), strict=True):
            yield from (_CellLine(cell, round(loss, -3), xy) for xy in road.lines(cell.start, cell.end))


def _towns(crashes: Sequence[Located], maps: Maps, knowledge: Knowledge) -> list[DrawnTown]:
    """Those of the map; and the others that crashes name, where most of their crashes lie."""
    names, ranks = Names(knowledge.streets), knowledge.streets.map.towns
    points = defaultdict(list)
    towns = [
        DrawnTown(one.name, ranks[one.tags["place"]], in_degrees(shapely.get_coordinates(one.shape), _DECIMALS)[0])
        for one in maps.towns
        if one.name
    ]
    for crash in (one.crash for one in crashes):
        if crash.town and crash.point:
            points[names.town(crash.town).shown].append(crash.point)
    on_map = {town.name for town in towns}
    for name, some in sorted(points.items()):
        if on_map.isdisjoint((name, name.partition(" ")[2])) and len(some) > 1:
            rank = next(rank for least, rank in _TOWN_RANKS if len(some) >= least)
            towns.append(DrawnTown(name, rank, in_degrees(np.median(projected(some), axis=0), _DECIMALS)[0]))
    return sorted(towns, key=lambda town: (town.rank, -len(points.get(town.name, ())), town.name))
