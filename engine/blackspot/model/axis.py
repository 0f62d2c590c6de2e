"""A road's line on the ground, with a chainage along it.

Geometry is done in Web Mercator, which keeps angles everywhere. A length there becomes metres by ``metres_per_unit``.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

Array = NDArray[np.float64]
Point = tuple[float, float]
"""Latitude and longitude."""

_MERCATOR_RADIUS_M, _EARTH_RADIUS_M = 6_378_137, 6_371_000
_MOST_LATITUDE = 85
_LEAD_M, _GAP_M = 200, 500  # before a street's line, so that a site at its end has room; and between two lines


def projected(points: Sequence[Point] | Array) -> Array:
    latitude, longitude = np.asarray(points, float).reshape(-1, 2).T
    north = np.arcsinh(np.tan(np.radians(latitude.clip(-_MOST_LATITUDE, _MOST_LATITUDE))))
    return np.asarray(_MERCATOR_RADIUS_M * np.column_stack([np.radians(longitude), north]))


def in_degrees(xy: Array, decimals: int = 6) -> list[Point]:
    east, north = (xy.reshape(-1, 2) / _MERCATOR_RADIUS_M).T
    rounded = (np.degrees(one).round(decimals).tolist() for one in (np.arctan(np.sinh(north)), east))
    return list(zip(*rounded, strict=True))


def metres_per_unit(xy: Array) -> Array:
    """At each point. At 60 degrees of latitude it is a half."""
    return np.asarray(_EARTH_RADIUS_M / _MERCATOR_RADIUS_M / np.cosh(xy[..., 1] / _MERCATOR_RADIUS_M))


def metres_along(xy: Array) -> Array:
    """From a line's first point to each of its points."""
    steps = np.hypot(*(xy[1:] - xy[:-1]).T) * metres_per_unit((xy[1:] + xy[:-1]) / 2)
    return np.concatenate([[0.0], np.cumsum(steps)])


def lengthened(line: Array, metres: float) -> Array:
    """Carried straight on at both ends."""
    outwards = line[[0, -1]] - line[[1, -2]]
    directions = outwards / np.maximum(np.hypot(*outwards.T), 1e-9)[:, None]
    ends = line[[0, -1]] + directions * metres / metres_per_unit(line[0])
    return np.vstack([ends[0], line, ends[1]])


def as_complex(xy: Array) -> NDArray[np.complex128]:
    """Each point as one number. numpy sorts and compares those many times faster than rows."""
    return np.asarray(xy[:, 0] + 1j * xy[:, 1])


def distinct(xy: Array) -> Array:
    """Each point once, from west to east."""
    return xy[np.unique(as_complex(xy), return_index=True)[1]]


def as_points(xy: Array) -> Any:
    """An array of shapely's points."""
    return shapely.points(xy.reshape(-1, 2))


@dataclass(frozen=True, eq=False)
class Part:
    """An unbroken line. ``measures`` rise along it, and are addresses in metres: 12+300 is 12,300."""

    xy: Array
    measures: Array

    @cached_property
    def shape(self) -> shapely.LineString:
        return shapely.LineString(self.xy)

    @cached_property
    def ends(self) -> tuple[float, float]:
        return float(self.measures[0]), float(self.measures[-1])

    @cached_property
    def _units(self) -> Array:
        """How far along the line each of its points lies, on the projection."""
        return np.concatenate([[0.0], np.cumsum(np.hypot(*(self.xy[1:] - self.xy[:-1]).T))])

    def at(self, measures: Array) -> Array:
        return np.array([np.interp(measures, self.measures, column) for column in self.xy.T]).T

    def nearest(self, xy: Array) -> tuple[Array, Array]:
        """For each point, the measure of the line's nearest point, and the metres to it."""
        points = as_points(xy)
        measures = np.interp(shapely.line_locate_point(self.shape, points), self._units, self.measures)
        return measures, shapely.distance(self.shape, points) * metres_per_unit(xy)

    def between(self, start: float, end: float) -> Array:
        inner = self.measures[(start < self.measures) & (self.measures < end)]
        return self.at(np.concatenate([[start], inner, [end]]))


@dataclass(frozen=True, eq=False)
class Axis:
    """All the known line of one road or street. Where parts overlap in their measures, the earlier one stands."""

    parts: Sequence[Part]

    @classmethod
    def along(cls, lines: Iterable[Array]) -> "Axis":
        """With a chainage of its own. Each line begins in a new kilometre, so that no site can span two."""
        parts, start = [], float(_LEAD_M)
        for xy in lines:
            parts.append(Part(xy, start + metres_along(xy)))
            start = math.ceil((parts[-1].ends[1] + _GAP_M) / 1000) * 1000 + _LEAD_M
        return cls(parts)

    def nearest(self, xy: Array) -> tuple[Array, Array]:
        """As ``Part.nearest``, on whichever part is nearest."""
        if len(self.parts) == 1:
            return self.parts[0].nearest(xy)
        measures, offsets = map(np.array, zip(*(part.nearest(xy) for part in self.parts), strict=True))
        best = offsets.argmin(axis=0), np.arange(len(xy))
        return measures[best], offsets[best]

    def lines(self, start: float, end: float) -> list[Array]:
        """The known pieces of a stretch."""
        pieces, left = [], [(start, end)]
        for part in self.parts:
            first, last = part.ends
            if last < start or end < first:
                continue
            pieces += [(max(a, first), part, min(b, last)) for a, b in left if max(a, first) < min(b, last)]
            left = [(a, b) for s, e in left for a, b in ((s, min(e, first)), (max(s, last), e)) if a < b]
        return [part.between(a, b) for a, part, b in sorted(pieces, key=lambda piece: piece[0])]

    def part_at(self, measure: float) -> Part:
        """The one that holds a measure, or is nearest to it."""
        return min(self.parts, key=lambda part: max(part.ends[0] - measure, measure - part.ends[1], 0))

    def point(self, measure: float, beyond_m: float = 0) -> Point | None:
        """The line is carried straight on for ``beyond_m`` past its ends."""
        part = self.part_at(measure)
        if not part.ends[0] - beyond_m <= measure <= part.ends[1] + beyond_m:
            return None
        measures = np.concatenate([[part.ends[0] - beyond_m], part.measures, [part.ends[1] + beyond_m]])
        return in_degrees(Part(lengthened(part.xy, beyond_m), measures).at(np.array([measure])))[0]
