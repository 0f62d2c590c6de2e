"""Flyovers and tunnels: near one, roads that are close on the map meet only where they share a node."""

from collections.abc import Iterable
from itertools import pairwise

import numpy as np
import shapely

from blackspot.model.axis import Array, as_complex, as_points, in_degrees, metres_per_unit
from blackspot.model.map_tags import level
from blackspot.model.maps import Index, Maps, Way
from blackspot.model.records import Point

_WALK_M = 75  # further than a junction reaches for its crashes, and less than a ramp needs to change level


class Levels:
    """Tells where a map has roads on several levels, and which of its nodes are on a crash's own."""

    def __init__(self, maps: Maps) -> None:
        self._maps = maps
        self._off_the_ground = Index([way.shape for way in maps.ways if level(way.tags)])

    def matter_at(self, xy: Array) -> list[bool]:
        """For each point, whether a bridge or a tunnel is near."""
        return list(map(bool, self._off_the_ground.near(xy, _WALK_M)))

    def linked(self, way: Way, xy: Array) -> frozenset[Point]:
        """The nodes that can be reached from a place on a way, without going far from that place."""
        reach = _WALK_M / float(metres_per_unit(xy))
        near = (self._maps.ways[number] for _, number in self._maps.way_index.near(xy[None], _WALK_M)[0])
        neighbours: dict[complex, list[complex]] = {}
        for first, second in (step for one in near for step in _steps(one)):
            neighbours.setdefault(first, []).append(second)
            neighbours.setdefault(second, []).append(first)
        steps = list(_steps(way))
        lines = shapely.linestrings([[(end.real, end.imag) for end in step] for step in steps])
        found = set(steps[int(shapely.distance(lines, as_points(xy)[0]).argmin())])
        pending = list(found)
        while pending:
            node = pending.pop()
            if abs(node - complex(*xy)) <= reach:
                new = set(neighbours.get(node, ())) - found
                pending += new
                found |= new
        return frozenset(in_degrees(np.array([(node.real, node.imag) for node in found])))


def _steps(way: Way) -> Iterable[tuple[complex, complex]]:
    return pairwise(as_complex(shapely.get_coordinates(way.shape)).tolist())
