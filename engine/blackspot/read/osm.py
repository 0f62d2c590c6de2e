"""An extract of OpenStreetMap, streamed and cut to the study's area."""

import datetime
import math
import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product
from pathlib import Path
from typing import Any

import osmium
import shapely

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say
from blackspot.knowledge.streets import MapReading
from blackspot.model.axis import projected
from blackspot.model.map_tags import WORKED_OUT
from blackspot.model.maps import NAME_KEY, MapObject, Maps, Node, Way
from blackspot.model.records import Point
from blackspot.read.osm_file import DAMAGE, OsmFile, node_store

_TILE_DEGREES = 0.02
_LONGEST_STEP_DEGREES = 0.5  # 30 to 55 km: no road runs so far without a point
_OWN_TAGS = ("ref", "highway", "place")


class Area:
    """Where the crashes are: tiles of about 2 km with their neighbours, and the box around them all."""

    def __init__(self, points: Sequence[Point]) -> None:
        own = {self._tile(*point) for point in points}
        self._tiles = {(row + up, column + on) for row, column in own for up, on in product((-1, 0, 1), repeat=2)}
        self._box = [(min(side), max(side)) for side in zip(*self._tiles, strict=True)]

    @staticmethod
    def _tile(latitude: float, longitude: float) -> tuple[int, int]:
        return int(latitude // _TILE_DEGREES), int(longitude // _TILE_DEGREES)

    def meets(self, points: Iterable[Point], whole_box: bool) -> bool:
        """Whether any of an object's points lies in a tile; or, for the ``whole_box``, the box around them meets it."""
        tiles = [self._tile(*point) for point in points]
        if whole_box and tiles:
            sides = zip(zip(*tiles, strict=True), self._box, strict=True)
            return all(min(side) <= high and low <= max(side) for side, (low, high) in sides)
        return not self._tiles.isdisjoint(tiles)


def read_osm(path: Path, name: str, kind: str, area: Area, reading: MapReading) -> Maps:
    """Main roads and towns are kept in all the area's box, to draw it."""
    try:
        with node_store(name) as locations:
            extract = _Extract(OsmFile(path, kind), name, area, reading)
            # Two passes, since an export may put its ways before their nodes.
            nodes, ways = list(extract.nodes(locations)), list(extract.ways(locations))
    except DAMAGE:
        raise InputError(Place(name).problem(say("maps.damaged"))) from None
    towns = [node for node in nodes if reading.is_town(node.tags)]
    on_roads = [node for node in nodes if not reading.is_town(node.tags)]
    return Maps(ways, on_roads, towns, strays=extract.strays, made=extract.made)


class _Extract:
    """The objects of one file that lie in the area, with only the tags that are read."""

    def __init__(self, file: OsmFile, name: str, area: Area, reading: MapReading) -> None:
        self._file, self._name, self._area, self._reading = file, name, area, reading
        self.strays: list[Place] = []
        wanted = [*reading.of_nodes, reading.other_signals, reading.roundabouts, *reading.frontage_roads]
        wanted += [one.tags for one in reading.ways]
        self._keys = {*_OWN_TAGS, *WORKED_OUT, *(key for tags in wanted for key in tags)}
        self.made: datetime.date | None = None

    def _tags(self, one: Any) -> dict[str, str]:
        wanted = ((key, value) for key, value in one.tags if value and (key in self._keys or NAME_KEY.fullmatch(key)))
        return {sys.intern(key): sys.intern(value) for key, value in wanted}

    def nodes(self, locations: Any) -> Iterator[Node]:
        # Of each set of tags, one key is enough to sift by.
        keys = ((tags, "highway" if "highway" in tags else next(iter(tags))) for tags in self._reading.of_nodes if tags)
        wanted = {(key, value) for tags, key in keys for value in tags[key]}
        wanted |= {("place", kind) for kind in self._reading.towns}
        for node in self._file.nodes(locations, osmium.filter.TagFilter(*wanted)):
            if node.location.valid() and self._area.meets([(node.lat, node.lon)], self._reading.is_town(node.tags)):
                shape = shapely.Point(projected([(node.lat, node.lon)])[0])
                yield MapObject(Place(self._name, node.id, "node"), shape, self._tags(node))

    def ways(self, locations: Any) -> Iterator[Way]:
        wanted = osmium.filter.TagFilter(*(("highway", kind) for kind in self._reading.ranks))
        for way in self._file.ways(wanted, locations):
            nodes, main = way.nodes, self._reading.joins_towns(way.tags)
            probes = {0, len(nodes) // 2, len(nodes) - 1} if len(nodes) else ()
            if not self._area.meets(self._file.points(nodes[index] for index in probes), main):
                continue
            place = Place(self._name, way.id, "way")
            drawn = self._file.points(nodes)
            points = self._without_strays(drawn)
            if len(points) < len(drawn):
                self.strays.append(place)
            if len(set(points)) > 1:
                if (changed := way.timestamp.date()).year > 1970:  # 1970 stands for none
                    self.made = max(self.made or changed, changed)
                yield MapObject(place, shapely.LineString(projected(points)), self._tags(way))

    def _without_strays(self, points: list[Point]) -> list[Point]:
        """A point that was dropped at 0,0, or dragged away, would make the way thousands of kilometres long."""
        runs = [points[:1]]
        for before, point in pairwise(points):
            if math.dist(before, point) > _LONGEST_STEP_DEGREES:
                runs.append([])
            runs[-1].append(point)
        if len(runs) == 1:
            return points
        main = max(runs, key=lambda run: (self._area.meets(run, whole_box=True), len(run)))

        def gap(run: list[Point]) -> float:
            return min(math.dist(*ends) for ends in product((run[0], run[-1]), (main[0], main[-1])))

        return [point for run in runs if gap(run) <= _LONGEST_STEP_DEGREES for point in run]
