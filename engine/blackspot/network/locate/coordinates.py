"""Which coordinates can be believed. The address rules: older cards are often kilometres off."""

import math

from blackspot.model.records import Point
from blackspot.network.locate.road import Located, Road

_EARTH_RADIUS_M = 6_371_000
_MOST_COMPARED = 40


def apart_m(first: Point, second: Point) -> float:
    east = (first[1] - second[1]) * math.cos(math.radians(first[0]))
    return _EARTH_RADIUS_M * math.radians(math.hypot(first[0] - second[0], east))


def misplaced(road: Road, slack_m: int) -> list[Located]:
    """Crashes further, as the crow flies, from most of their neighbours than the road between them is long."""
    placed = [(one, one.crash.point) for one in road.crashes if one.crash.point and not one.guest]
    found = []
    for index, (one, point) in enumerate(placed):
        near = placed[max(index - 2, 0) : index] + placed[index + 1 : index + 3]
        far = sum(
            apart_m(point, its) > max(other.high - one.low, one.high - other.low) + slack_m for other, its in near
        )
        if 2 * far > len(near):
            found.append(one)
    return found


def agreed_point(crashes: list[Located], reach_m: float) -> Point | None:
    """The most central crash's coordinates, when at least two, and most of those given, lie within reach of them."""
    points = [one.crash.point for one in crashes if one.crash.point]
    points = points[:: len(points) // _MOST_COMPARED + 1]
    middle = min(points, key=lambda point: sum(min(apart_m(point, other), reach_m) for other in points), default=None)
    near = sum(apart_m(middle, point) <= reach_m for point in points) if middle else 0
    return middle if near > max(len(points) / 2, 1) else None
