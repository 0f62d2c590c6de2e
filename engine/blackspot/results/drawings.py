"""What the reports draw. Positions are metres along the road. This shape is not for other programs."""

import datetime
from typing import Final

from blackspot.results.study import Model, Numerous

Point = tuple[float, float]
"""Latitude and longitude."""
THINGS: Final = ("junction", "bridge", "rail", "stop", "crossing", "parking")
"""Kinds of feature that are there or not, and have no value."""


class DrawnCrash(Numerous):
    position: int
    precise: bool
    date: datetime.date
    hour: int | None
    type: str | None
    light: str | None
    killed: int | None
    injured: int | None


class Feature(Model):
    """An element, a settlement, or a known ``straight`` or ``slope``. ``value`` is a radius or a grade."""

    kind: str
    start: int
    end: int
    value: float | None = None


class Strip(Model):
    """``posts`` maps a kilometre to its post's position. ``point`` is there when coordinates agree."""

    window: tuple[int, int]
    posts: dict[int, int]
    crashes: list[DrawnCrash]
    features: list[Feature]
    point: Point | None = None

    def position(self, address: str) -> int:
        km, m = map(int, address.split("+"))
        near = km if km in self.posts else min(self.posts, key=lambda post: abs(post - km))
        return self.posts[near] + (km - near) * 1000 + m

    def address(self, position: int) -> str:
        post, km = max((post, km) for km, post in self.posts.items() if post <= position)
        return f"{km}+{position - post:03d}"

    def interval(self, span: str) -> tuple[int, int]:
        start, end = span.split("–")
        return self.position(start), self.position(end)


class Drawings(Model):
    """``backdrop`` samples the sound coordinates of all crashes, which trace the roads."""

    sites: dict[str, Strip] = {}
    backdrop: list[Point] = []
