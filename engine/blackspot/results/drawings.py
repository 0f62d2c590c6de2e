"""What the reports draw. Positions are metres along the road. This shape is not for other programs."""

import datetime
from collections.abc import Mapping
from itertools import pairwise
from typing import Final, NamedTuple

from pydantic import Field

from blackspot.model.records import Address, AddressRange, Point
from blackspot.results.study import Model

THINGS: Final = ("junction", "bridge", "rail", "stop", "crossing", "parking")
"""Kinds of feature that are there or not, and have no value."""


class DrawnCrash(Model):
    """``address`` is a street and house, or the road's kilometre for a crash that is counted with its junction."""

    position: int
    precise: bool
    date: datetime.date
    hour: int | None
    type: str | None
    light: str | None
    killed: int | None
    injured: int | None
    kind: str | None = None
    point: Point | None = None
    time: str = ""
    address: str = ""
    surface: str | None = None
    defects: tuple[str, ...] = ()
    card: str = ""


class Feature(Model):
    """An element, a settlement, or a known ``straight`` or ``slope``. ``value`` is a radius or a grade."""

    kind: str
    start: int
    end: int
    value: float | None = None


class Strip(Model):
    """``posts`` maps a kilometre to its post's position. ``point`` and ``lines`` are there when they are known.

    ``ground`` holds a street's points at the two ends of ``window`` and at its bends, each with its position.
    """

    window: tuple[int, int]
    posts: dict[int, int]
    crashes: list[DrawnCrash]
    features: list[Feature]
    point: Point | None = None
    lines: list[list[Point]] = []
    ground: list[tuple[int, Point]] = []

    def point_at(self, address: Address) -> Point | None:
        position = self.position(address)
        for (start, first), (end, second) in pairwise(self.ground):
            if position <= end or end == self.ground[-1][0]:
                share = (position - start) / (end - start or 1)
                latitude, longitude = (round(a + share * (b - a), 6) for a, b in zip(first, second, strict=True))
                return latitude, longitude
        return None

    def points_of(self, stretch: AddressRange) -> tuple[Point, Point] | None:
        """The ends of a stretch of a street, which keep a user's entry in place."""
        start, end = map(self.point_at, stretch)
        return (start, end) if start and end else None

    def position(self, address: Address) -> int:
        near = address.km if address.km in self.posts else min(self.posts, key=lambda post: abs(post - address.km))
        return self.posts[near] + (address.km - near) * 1000 + address.m

    def address(self, position: int) -> Address:
        post, km = max((post, km) for km, post in self.posts.items() if post <= position)
        return Address(km, position - post)

    def interval(self, stretch: AddressRange) -> tuple[int, int]:
        return self.position(stretch.start), self.position(stretch.end)


class DrawnWay(NamedTuple):
    """Rank 1 is a main road. With rank 0, the line is traced from crashes."""

    name: str
    rank: int
    line: list[Point]


class DrawnTown(NamedTuple):
    name: str
    rank: int
    point: Point


class DrawnLoss(NamedTuple):
    """``loss`` is in roubles a year on a kilometre."""

    road: str
    span: str
    loss: float
    line: list[Point]


class Dot(NamedTuple):
    """A crash on the map. ``kind`` is empty when its record does not tell it."""

    point: Point
    kind: str
    date: datetime.date
    killed: int | None
    injured: int | None


class Atlas(Model):
    """What a map of the study shows. With ``from_osm``, it must credit OpenStreetMap."""

    ways: list[DrawnWay] = []
    towns: list[DrawnTown] = []
    losses: list[DrawnLoss] = []
    crashes: list[Dot] = []
    from_osm: bool = False


class Drawings(Model):
    """A result with no ``atlas`` has a ``backdrop``: a sample of its crashes' coordinates."""

    sites: Mapping[str, Strip] = {}
    backdrop: list[Point] = []
    atlas: Atlas = Field(default_factory=Atlas)
