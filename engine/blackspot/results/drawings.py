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
    """``address`` is a street and house, or the road's kilometre for a crash that is counted with its junction.

    ``causes`` are the codes of its manoeuvre or its violations. A ``fall`` is that of a passenger.
    """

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
    causes: tuple[str, ...] = ()
    fall: bool = False


class Feature(Model):
    """What exists along a road: an element, a settlement, a known ``straight`` or ``slope``, or equipment.

    ``value`` is a radius, a grade, a limit or a number of lanes. A ``side_road`` has its ``name``.
    """

    kind: str
    start: int
    end: int
    value: float | None = None
    name: str = ""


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

    @property
    def within(self) -> list[Feature]:
        """The features in its window. Those beside it are for the scheme of works."""
        return [one for one in self.features if one.start < self.window[1] and one.end > self.window[0]]

    def point_at(self, address: Address) -> Point | None:
        position = self.position(address)
        for (start, first), (end, second) in pairwise(self.ground):
            if position <= end or end == self.ground[-1][0]:  # the last leg runs on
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
        """Beyond the known posts, a kilometre has 1000 m."""
        posts = sorted((post, km) for km, post in self.posts.items())
        post, km = max((one for one in posts if one[0] <= position), default=posts[0])
        beyond = 0 if self.window[0] <= position <= self.window[1] else (position - post) // 1000
        return Address(km + beyond, position - post - 1000 * beyond)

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
    """A crash on the map. ``kind`` is empty when its record does not tell it, and ``fall`` for a passenger's."""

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


class Toll(NamedTuple):
    """Some crashes, the ``fatal`` ones among them, and the people ``killed``."""

    crashes: int
    fatal: int
    killed: int


class TalliedMonth(NamedTuple):
    """``covered`` is the share of its days that lie in the period, or 0 when its records look missing."""

    year: int
    month: int
    covered: float
    toll: Toll


class TalliedRoad(NamedTuple):
    """A road, or all the ``streets`` of the town with this name."""

    name: str
    streets: bool
    toll: Toll


class CrashTally(Model):
    """The crashes that the study used, on the studied roads and in its period.

    ``earlier`` ones, of roads that are studied over a longer period, are in no other count. A cause is a violation on
    the record, so a crash may have several or none. ``roads`` are only the leading ones, the most crashes first.
    """

    total: Toll
    deaths_untold: int
    earlier: int
    in_streets: int
    months: list[TalliedMonth]
    hours: dict[int, Toll]
    kinds: dict[str, Toll]
    causes: dict[str, Toll]
    with_cause: int
    roads: list[TalliedRoad]


class Drawings(Model):
    """A result with no ``atlas`` has a ``backdrop``: a sample of its crashes' coordinates.

    ``roads`` are those that have routes, by name.
    """

    sites: Mapping[str, Strip] = {}
    roads: dict[str, Strip] = {}
    backdrop: list[Point] = []
    atlas: Atlas = Field(default_factory=Atlas)
    tally: CrashTally | None = None
