"""How a map's ways join, and which of them make one road. Ways that cross with no common node do not join."""

import heapq
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np
import shapely

from blackspot.common.spelling import word_key
from blackspot.knowledge.streets import StreetKnowledge, has_tags, read_tags
from blackspot.model.axis import Array, as_complex, as_points, metres_along, metres_per_unit
from blackspot.model.map_tags import facing, is_link, level, one_way
from blackspot.model.maps import Maps, Node, Way
from blackspot.network.geography.names import Names
from blackspot.network.geography.tracing import STEP_M

Vertex = complex
"""A point of a way, on the projection."""
_PARALLEL = 0.8  # the cosine of the angle between two lines
_IN_LINE_M = 2  # a way that is no further to the side of another carries it on


class _Beside(NamedTuple):
    """A line that may be a way's other carriageway. The likeliest sorts first."""

    unlike: bool
    to_the_right: bool
    metres: float
    number: int


class _Joints(NamedTuple):
    """A way's points that are in ``MapShape.ways_at``, each with the metres along it."""

    points: list[tuple[Vertex, float]]
    length_m: float


class MapShape:
    """A map's ways as a network of roads."""

    def __init__(self, maps: Maps, knowledge: StreetKnowledge) -> None:
        self.maps, self.names, self._reading = maps, Names(knowledge), knowledge.map
        xy, owner = shapely.get_coordinates([way.shape for way in maps.ways], return_index=True)
        vertices = as_complex(xy)
        tagged = as_complex(shapely.get_coordinates([node.shape for node in maps.nodes]))
        _, same, counts = np.unique(vertices, return_inverse=True, return_counts=True)
        at_end = (np.diff(owner, prepend=-1) != 0) | (np.diff(owner, append=-1) != 0)
        kept = (counts[same] > 1) | np.isin(vertices, tagged)
        self.ways_at: dict[Vertex, list[Way]] = defaultdict(list)
        """Of each point that ways share, or that has tags."""
        for vertex, number in zip(vertices[kept].tolist(), owner[kept].tolist(), strict=True):
            self.ways_at[vertex].append(maps.ways[number])
        legs = np.bincount(same, np.where(at_end, 1, 2))[same]
        self.forks: set[Vertex] = set(vertices[legs > 2].tolist())
        """The points with three legs or more."""
        self._joints, self.reached = cache(self._joints_of), cache(self._reached)
        self.facts_at = {node: read_tags(node.tags, self._reading.nodes) for node in maps.nodes}

    def is_ring(self, way: Way) -> bool:
        return has_tags(way.tags, self._reading.roundabouts)

    def is_frontage(self, way: Way) -> bool:
        named = self.names.street(way.name).is_frontage
        return named or any(has_tags(way.tags, tags) for tags in self._reading.frontage_roads)

    def same_road(self, way: Way, other: Way) -> bool:
        """By their names; where one has none, by their numbers; and where neither has either, by their class."""
        if way.name and other.name:
            return way.name == other.name or self.names.street(way.name).key == self.names.street(other.name).key
        refs, its = (set(map(word_key, one.tags.get("ref", "").split(";"))) - {""} for one in (way, other))
        if way.name or other.name or refs or its:
            return bool(refs & its)
        return way.tags["highway"] == other.tags["highway"]

    def other_carriageway(self, way: Way, xy: Array) -> Way | None:
        """A divided road is drawn as two one-way lines of one road, each of which faces the other."""
        other = self._faced(way, xy)
        back = other and self._faced(other, _foot(other, xy))
        return other if back and back.shape.intersects(way.shape) else None

    def _faced(self, way: Way, xy: Array) -> Way | None:
        """The next line to one side, if it is the same road's and runs against it. Traffic keeps to the right."""
        if not (sign := one_way(way.tags)) or self.is_ring(way) or self.is_frontage(way):
            return None
        (drawn,), _ = _headings([way], xy)
        heading = sign * drawn
        xy = _foot(way, xy)
        left = np.array([-heading[1], heading[0]]) * metres_per_unit(xy)
        found, taken = [], set()
        near = self.maps.way_index.near(xy[None], self._reading.other_carriageway_m)[0]
        others = [self.maps.ways[number] for _, number in near]
        headings, _ = _headings(others, xy)
        for (metres, number), other, cosine in zip(near, others, headings @ heading, strict=True):
            if other is way or abs(cosine) < _PARALLEL or is_link(other.tags) != is_link(way.tags):
                continue
            aside = float((_foot(other, xy) - xy) @ left)
            if (aside > 0) in taken:
                continue
            if one_way(other.tags) * cosine < 0 and self._could_pair(way, other):
                found.append(_Beside(other.tags["highway"] != way.tags["highway"], aside < 0, metres, number))
            if abs(aside) >= max(_IN_LINE_M, _PARALLEL * metres) and level(other.tags) == level(way.tags):
                taken.add(aside > 0)  # it lies abreast, so no line beyond it is next
        return self.maps.ways[min(found).number] if found else None

    def _could_pair(self, way: Way, other: Way) -> bool:
        """Mappers often give a road's number to one carriageway alone."""
        bare = not (way.name or other.name or ("ref" in way.tags and "ref" in other.tags))
        alike = self.same_road(way, other) or (bare and way.tags["highway"] == other.tags["highway"])
        return alike and not (self.is_ring(other) or self.is_frontage(other))

    def ways_of(self, node: Node) -> list[Way]:
        """Those that it is a point of; or the one that it was drawn on and not joined to, the ground's first."""
        if (vertex := vertex_of(node)) in self.ways_at:
            return self.ways_at[vertex]
        near = self.maps.way_index.near(shapely.get_coordinates(node.shape), self._reading.node_on_way_m)[0]
        return sorted((self.maps.ways[number] for _, number in near), key=lambda way: level(way.tags) != 0)[:1]

    def _reached(self, node: Node) -> dict[Vertex, float]:
        """The metres by road to each of ``ways_at`` that is within a signal's reach of a node, the nearest first.

        From a sign or a signal that is for one direction, only the way ahead is followed.
        """
        start, ways = vertex_of(node), self.ways_of(node)
        queue = [(0.0, start.real, start.imag)] if start in self.ways_at else []
        for way in ways:
            sign = facing(node.tags) if len(ways) == 1 else 0
            joints = self._joints(way)
            at = shapely.line_locate_point(way.shape, node.shape, normalized=True) * joints.length_m
            steps = ((vertex, metres - at) for vertex, metres in joints.points)
            queue += [(abs(step), vertex.real, vertex.imag) for vertex, step in steps if step * sign >= 0]
        heapq.heapify(queue)
        found: dict[Vertex, float] = {}
        while queue and queue[0][0] <= self._reading.signals_within_m:
            metres, *xy = heapq.heappop(queue)
            if (vertex := complex(*xy)) not in found:
                found[vertex] = metres
                for onward, step in self._steps(vertex, ways):
                    heapq.heappush(queue, (metres + step, onward.real, onward.imag))
        return found

    def _steps(self, start: Vertex, done: list[Way]) -> Iterator[tuple[Vertex, float]]:
        """The joints of the ways through a point, but for those that are ``done``, each with the metres to it."""
        for joints in (self._joints(way).points for way in self.ways_at[start] if way not in done):
            for at in (metres for vertex, metres in joints if vertex == start):
                yield from ((vertex, abs(metres - at)) for vertex, metres in joints)

    def _joints_of(self, way: Way) -> _Joints:
        xy = shapely.get_coordinates(way.shape)
        along = metres_along(xy).tolist()
        points = zip(as_complex(xy).tolist(), along, strict=True)
        return _Joints([(vertex, metres) for vertex, metres in points if vertex in self.ways_at], along[-1])


def vertex_of(node: Node) -> Vertex:
    return complex(*shapely.get_coordinates(node.shape)[0])


def run_along(ways: list[Way], xy: Array, headings: Array) -> tuple[list[bool], list[bool]]:
    """Of each way, with a point and a heading: whether it runs so there, and whether the point is between its ends."""
    own, abreast = _headings(ways, xy)
    return (np.abs((own * headings).sum(axis=1)) >= _PARALLEL * np.hypot(*headings.T)).tolist(), abreast


def _foot(way: Way, xy: Array) -> Array:
    """The point of a way that is nearest to another."""
    return np.asarray(shapely.get_coordinates(shapely.shortest_line(way.shape, as_points(xy)[0]))[0])


def _headings(ways: list[Way], xy: Array) -> tuple[Array, list[bool]]:
    """Each way's direction at its point nearest to ``xy``, as a unit vector; and whether that is short of its ends."""
    shapes = np.array([way.shape for way in ways], object)
    at = shapely.line_locate_point(shapes, as_points(xy))
    behind, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(shapes, np.maximum(at + step, 0)))
        for step in (-STEP_M, STEP_M)
    )
    lengths = np.maximum(np.hypot(*(ahead - behind).T), 1e-9)
    return (ahead - behind) / lengths[:, None], ((at > 0) & (at < shapely.length(shapes))).tolist()
