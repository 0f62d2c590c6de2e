"""What the readers of maps give: the objects of OpenStreetMap, and a register's road lines."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np
import shapely

from blackspot.common.errors import Place
from blackspot.model.axis import Array, Part, as_points, metres_per_unit

Shape = TypeVar("Shape", shapely.LineString, shapely.Point)

NAME_TAGS = ("name", "official_name", "short_name", "alt_name", "loc_name", "full_name", "old_name")
"""The best first."""
NAME_KEY = re.compile(rf"({'|'.join(NAME_TAGS)})(?::ru)?(?::[\d-]+)?(?::ru)?")
"""Such a tag may be given for Russian, or for some years: ``old_name:1961-1991``."""


@dataclass(frozen=True, slots=True, eq=False)
class MapObject(Generic[Shape]):
    """``place`` cites it by its file and its number in OpenStreetMap."""

    place: Place
    shape: Shape
    tags: dict[str, str]

    @property
    def name(self) -> str:
        return self.tags.get("name", "")


Way = MapObject[shapely.LineString]
Node = MapObject[shapely.Point]


@dataclass(frozen=True)
class RoadLine:
    """One piece of a road in a register."""

    road: str
    part: Part


@dataclass
class Maps:
    ways: list[Way] = field(default_factory=list)
    nodes: list[Node] = field(default_factory=list)
    towns: list[Node] = field(default_factory=list)
    lines: list[RoadLine] = field(default_factory=list)
    strays: list[Place] = field(default_factory=list)
    """The ways that were read without a point that lay far from the rest."""
    made: datetime.date | None = None
    """The day of the latest change to the ways, where the files tell it."""

    def add(self, other: "Maps") -> None:
        """Another extract's objects. Those that both hold count once."""
        self.ways = _once(self.ways + other.ways)
        self.nodes = _once(self.nodes + other.nodes)
        self.towns = _once(self.towns + other.towns)
        self.strays += other.strays
        self.made = max(filter(None, (self.made, other.made)), default=None)

    @cached_property
    def way_index(self) -> "Index":
        return Index([way.shape for way in self.ways])

    @cached_property
    def node_index(self) -> "Index":
        return Index([node.shape for node in self.nodes])


def _once(objects: list[MapObject[Shape]]) -> list[MapObject[Shape]]:
    """An editor numbers what it draws below zero, anew in each file."""
    by_number = {(one.place.row, one.place.file if one.place.row < 0 else ""): one for one in objects}
    return [one for _, one in sorted(by_number.items())]


class Index:
    """Finds shapes near points."""

    def __init__(self, shapes: Sequence[shapely.Geometry]) -> None:
        self._tree = shapely.STRtree(shapes)

    def near(self, xy: Array, reach_m: float) -> list[list[tuple[float, int]]]:
        """For each point, the metres to each shape within reach and that shape's number, the nearest first."""
        points, scale = as_points(xy), metres_per_unit(xy)
        asked, found = self._tree.query(points, "dwithin", reach_m / scale) if len(xy) else np.zeros((2, 0), int)
        metres = shapely.distance(points[asked], self._tree.geometries[found]) * scale[asked]
        near: list[list[tuple[float, int]]] = [[] for _ in points]
        for point, *pair in sorted(zip(asked.tolist(), metres.round(2).tolist(), found.tolist(), strict=True)):
            near[point].append((pair[0], pair[1]))
        return near

    def around(self, shape: shapely.Geometry, reach_m: float) -> list[int]:
        """The numbers of the shapes within reach of another."""
        scale = float(metres_per_unit(shapely.get_coordinates(shape)[0]))
        return sorted(self._tree.query(shape, "dwithin", reach_m / scale).tolist())
