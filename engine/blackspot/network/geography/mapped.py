"""What a map says along an axis, as rows like those of the roads table. A missing tag says nothing.

- The speed limit is the highest of any lane or direction, from ``maxspeed`` and its kin or a zone such as ``RU:urban``.
  It is unknown if one direction's is. Conditional limits are not read.
- Lanes are of both directions together. Two one-way lines of one name or number that face each other are a divided
  road. A motorway is one-way unless tagged otherwise. A frontage road stands alone.
- A stop must be a node, and a level crossing must tell its gates or lights.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from typing import NamedTuple

import numpy as np
import shapely

from blackspot.common.errors import Place
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.streets import read_tags
from blackspot.model import map_tags
from blackspot.model.axis import Axis, Part, metres_per_unit, projected
from blackspot.model.maps import Index, Node, Way
from blackspot.model.records import Address, MapJunction, Stretch, Value
from blackspot.network.geography.map_shape import MapShape, run_along, vertex_of
from blackspot.network.geography.tracing import STEP_M

_Row = tuple[Place, float, float, dict[str, Value]]
_ROUNDING_M = 0.2  # of a junction's nodes, which are kept in degrees
_AT_THE_SIDE = {"bus_stop", "speed_camera"}


class _Piece(NamedTuple):
    start: float
    end: float
    way: Way
    other_carriageway: Way | None


@dataclass(frozen=True)
class _Course:
    """The ways that one part of an axis follows."""

    part: Part
    pieces: list[_Piece]

    def ways_around(self, start: float, end: float) -> set[Way]:
        near = (one for one in self.pieces if one.start - STEP_M <= end and start <= one.end + STEP_M)
        return {way for one in near for way in (one.way, one.other_carriageway) if way}


class MapFacts:
    """A road takes nothing from one that only passes over, under or beside it. ``street`` is its name in a town."""

    def __init__(self, shape: MapShape, junctions: list[MapJunction], knowledge: Knowledge) -> None:
        self._shape, self._maps, self._knowledge, self._reading = shape, shape.maps, knowledge, knowledge.streets.map
        self._junctions = junctions
        self._course = cache(self._follow)
        self._junction_index = Index([shapely.MultiPoint(projected(one.nodes)) for one in junctions])
        self._half_m = knowledge.settings.extents.recorded_element_m / 2
        """How far a thing that the map gives as a point reaches to each side."""
        self._zones = {name.lower(): limit for name, limit in self._reading.speed_limits.items()}

    def along(self, road: str, axis: Axis, street: str) -> list[Stretch]:
        """The rows of a ``road``. A later one overrides an earlier one."""
        rows: list[_Row] = []
        for course in (self._course(part, street) for part in axis.parts):
            rows += [(piece.way.place, piece.start, piece.end, self._of_piece(piece)) for piece in course.pieces]
            rows += self._of_nodes(course)
        for junction, start, end in self.junctions_on(axis, street):
            rows.append((junction.place, start - self._half_m, end + self._half_m, junction.values))
        return [
            Stretch(place, road, Address.at(start), Address.at(end), values)
            for place, start, end, values in rows
            if values
        ]

    def junctions_on(self, axis: Axis, street: str) -> Iterator[tuple[MapJunction, float, float]]:
        """Those that share a node with the ways that an axis follows, each with its first and last measure."""
        for part in axis.parts:
            for number in self._junction_index.around(part.shape, self._reading.on_way_m):
                xy = projected(self._junctions[number].nodes)
                measures, _ = part.nearest(xy)
                start, end = float(measures.min()), float(measures.max())
                own = shapely.get_coordinates([way.shape for way in self._course(part, street).ways_around(start, end)])
                if not len(own) or np.abs(own[:, None] - xy).max(axis=2).min() * metres_per_unit(xy[0]) <= _ROUNDING_M:
                    yield self._junctions[number], start, end

    def _follow(self, part: Part, street: str) -> _Course:
        """Each step of the axis takes the nearest way that runs along it, and first one of the street's own name."""
        bounds = np.linspace(*part.ends, max(round((part.ends[1] - part.ends[0]) / STEP_M), 1) + 1)
        middles, headings = part.at((bounds[1:] + bounds[:-1]) / 2), np.diff(part.at(bounds), axis=0)
        near = self._maps.way_index.near(middles, self._reading.on_way_m)
        at = [step for step, some in enumerate(near) for _ in some]
        ways = [self._maps.ways[number] for some in near for _, number in some]
        nearest, named = dict[int, Way](), dict[int, Way]()
        for step, way, along, abreast in zip(at, ways, *run_along(ways, middles[at], headings[at]), strict=True):
            if along:
                nearest.setdefault(step, way)
                if abreast and street and self._shape.names.street(way.name).shown == street:
                    named.setdefault(step, way)
        found = [named.get(step) or nearest.get(step) for step in range(len(middles))]
        pieces = []
        for taken, run in groupby(range(len(found)), found.__getitem__):
            if taken:
                steps = list(run)
                other = self._shape.other_carriageway(taken, middles[steps[len(steps) // 2]])
                pieces.append(_Piece(bounds[steps[0]], bounds[steps[-1] + 1], taken, other))
        return _Course(part, pieces)

    def _of_piece(self, piece: _Piece) -> dict[str, Value]:
        """A divided road has the lanes of both carriageways, the higher of their limits, and either's footway."""
        values = read_tags(piece.way.tags, self._reading.ways)
        both = [way.tags for way in (piece.way, piece.other_carriageway) if way]
        lanes = list(map(map_tags.lanes, both))
        limits = (map_tags.speed_limit(tags, self._zones) for tags in both)
        figures = {
            "lanes": sum(filter(None, lanes)) if all(lanes) else None,
            "speed_limit_kmh": max(filter(None, limits), default=None),
        }
        for name, figure in figures.items():
            low, high = self._knowledge.declared.columns[name].range or (0, 0)
            if figure is not None and low <= figure <= high:
                values[name] = figure
        if piece.other_carriageway:
            its = read_tags(piece.other_carriageway.tags, self._reading.ways)
            if its.get("footway_sides") != values.get("footway_sides"):
                values.pop("footway_sides", None)
            values["median"] = True
            if "footway" in its:
                values["footway"] = its["footway"]
        return values

    def _of_nodes(self, course: _Course) -> Iterator[_Row]:
        """Like things that are close together, such as a junction's crossings or two opposite stops, are one."""
        part, half = course.part, self._half_m
        nodes = (
            self._maps.nodes[number] for number in self._maps.node_index.around(part.shape, self._reading.beside_m)
        )
        described = [(node, values) for node in nodes if (values := self._shape.facts_at[node])]
        measures, _ = part.nearest(shapely.get_coordinates([node.shape for node, _ in described]))
        last: dict[str, float] = {}
        for measure, (node, values) in sorted(zip(measures, described, strict=True), key=lambda found: found[0]):
            kind = next(iter(values))
            if self._belongs(node, kind, course.ways_around(measure, measure)):
                joins = measure - last.get(kind, -np.inf) <= self._knowledge.streets.junctions.named_within_m
                yield node.place, last[kind] + half if joins else measure - half, measure + half, values
                last[kind] = measure

    def _belongs(self, node: Node, kind: str, own: set[Way]) -> bool:
        """Whether a node is on a road's ``own`` ways. A crossing may be round a corner, and a stop at the side.

        A road that the map lacks takes what lies on the ground.
        """
        shape, ways = self._shape, self._shape.ways_of(node)
        if not own:
            return not any(map_tags.level(way.tags) for way in ways)
        if kind in _AT_THE_SIDE:
            near = (self._maps.ways[way] for way in self._maps.way_index.around(node.shape, self._reading.beside_m))
            levels = {map_tags.level(way.tags) for way in shape.ways_at.get(vertex_of(node)) or near}
            if (stated := map_tags.level(node.tags)) in levels:
                levels = {stated}
            return any(map_tags.level(way.tags) in levels for way in own)
        if kind == "pedestrian_crossing":
            ways = [*ways, *(way for vertex in shape.reached(node) for way in shape.ways_at[vertex])]
        return not own.isdisjoint(ways)
