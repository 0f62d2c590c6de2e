"""What the readers give the rest of the library."""

import datetime
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from blackspot.common.errors import Place
from blackspot.common.texts import Text
from blackspot.model.register import Exports

if TYPE_CHECKING:
    from blackspot.model.axis import Axis
    from blackspot.model.maps import Maps

Value = bool | int | float | str
Point = tuple[float, float]
"""Latitude and longitude."""


class Address(NamedTuple):
    """A kilometre post and the metres past it."""

    km: int
    m: int

    def __str__(self) -> str:
        return f"{self.km}+{self.m:03d}"

    @classmethod
    def parse(cls, written: str) -> "Address":
        """The inverse of ``str``."""
        return cls(*map(int, written.split("+")))

    @property
    def measure(self) -> int:
        """As an axis counts it."""
        return self.km * 1000 + self.m

    @classmethod
    def at(cls, measure: float) -> "Address":
        """The inverse of ``measure``."""
        return cls(*divmod(max(round(measure), 0), 1000))


class AddressRange(NamedTuple):
    """A stretch of a road, as results store it."""

    start: Address
    end: Address

    def __str__(self) -> str:
        return f"{self.start}–{self.end}"

    @classmethod
    def parse(cls, stored: str) -> "AddressRange":
        """The inverse of ``str``."""
        return cls(*map(Address.parse, stored.split("–")))

    def meets(self, other: "AddressRange") -> bool:
        """Whether the two share some length. A point need only touch."""
        low, high = max(self.start, other.start), min(self.end, other.end)
        return low < high or (low == high and (self.start == self.end or other.start == other.end))


class Crash(NamedTuple):
    """One crash, with no personal details. ``None`` means unknown; an empty set, that nothing was recorded.

    It is a tuple because a frozen dataclass this wide is slow to make, to copy and to send to a helper.
    """

    place: Place
    date: datetime.date
    road: str
    km: int | None
    m: int | None
    type: str | None
    killed: int | None
    injured: int | None
    id: str = ""
    """What marks the same crash in another download."""
    time: str = ""
    point: Point | None = None
    legal_type: str = ""
    """The type as the police tell them apart: ``other`` covers several of theirs."""
    settlement: bool | None = None
    road_class: str | None = None
    light: str | None = None
    surface: str | None = None
    defects: frozenset[str] | None = None
    elements: frozenset[str] | None = None
    violations: frozenset[str] | None = None
    scheme: str | None = None
    """The police's code for the crash's scheme."""
    town: str = ""
    street: str = ""
    house: str = ""
    region: str = ""
    point_fault: str | None = None
    """Why the coordinates that it gave were left out."""
    unplaced: str | None = None
    """Why it got no address from its coordinates: the reason for which it is skipped."""
    district: str = ""
    fall: bool = False
    """A passenger fell inside a vehicle. The law counts it, but it is not forecast and no work is aimed at it."""

    @property
    def has_address(self) -> bool:
        return bool(self.road) and self.km is not None and (self.km, self.m) != (0, 0)

    @property
    def month(self) -> str:
        return str(self.date.month)

    @property
    def weekday(self) -> str:
        """From 1 for Monday."""
        return str(self.date.isoweekday())

    def content(self) -> tuple[str, ...]:
        """All that the record says, as a sort key that owes nothing to file or row order."""
        sets = (self.defects, self.elements, self.violations)
        plain = (self.date, self.type, self.killed, self.injured, self.km, self.m, self.road, self.legal_type)
        rest = (self.settlement, self.light, self.surface, self.road_class, self.id, self.time, self.point, self.scheme)
        return (
            *map(str, (*plain, *rest, self.town, self.street)),
            *("?" if codes is None else ",".join(sorted(codes)) for codes in sets),
        )


@dataclass(frozen=True, slots=True)
class Stretch:
    """A row of the roads, sites or decisions table."""

    place: Place
    road: str
    start: Address
    end: Address
    values: dict[str, Value] = field(default_factory=dict)
    points: tuple[Point, Point] | None = None
    """Its ends on the ground. In a street they overrule the addresses, which new data may move."""
    reach_m: int = 0
    """An entry for a whole site stands at the site's middle. The site then ran so far to each side."""
    aadt_by_year: tuple[tuple[int, float], ...] = ()
    """Where the table gives traffic year by year. The period then settles its ``aadt``."""
    label: str = ""
    """What an official list calls the site."""
    from_register: bool = False
    """It is from the federal register of roads, and yields to the user's own rows."""
    whole_road: bool = False
    """It holds as far as the road's crashes go, also beyond its own ends, wherever no other own row says otherwise."""

    @property
    def span(self) -> str:
        return str(AddressRange(self.start, self.end))

    @property
    def entered(self) -> bool:
        """Whether it was entered in the workbench, and is no row of a table."""
        return self.place.unit == "line"


@dataclass(frozen=True, slots=True, kw_only=True)
class WorkDone(Stretch):
    """A row of the works table."""

    started: datetime.date
    finished: datetime.date
    measures: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Post:
    """A kilometre post, and the distance from it to the next listed one."""

    place: Place
    road: str
    km: int
    length_m: int


@dataclass(frozen=True, slots=True)
class Skipped:
    """A record that was read and not used."""

    place: Place
    reason: str
    crash: Crash | None = None
    problems: tuple[Text, ...] = ()

    @classmethod
    def of(cls, crash: Crash, reason: str) -> "Skipped":
        return cls(crash.place, reason, crash)


@dataclass(frozen=True)
class Street:
    """``crossings`` holds the measure and name of each street that meets it. An empty ``name`` is unknown."""

    town: str
    name: str
    unused_years: frozenset[int] = frozenset()
    crossings: list[tuple[float, str]] = field(default_factory=list)
    plain_town: str = ""
    """The ``town`` without what tells it from others of its name."""
    other_names: frozenset[str] = frozenset()
    """What its crashes' cards and the map also call it."""
    linked: dict[Point, frozenset[Point]] = field(default_factory=dict)
    """For a crash near a bridge or a tunnel, the map's nodes around it that it can reach on its own level."""

    @property
    def road(self) -> str:
        """Its name among a study's roads."""
        return ", ".join(filter(None, (self.town, self.name or "—")))


@dataclass(frozen=True)
class MapJunction:
    """``nodes`` are the points at which its ways meet: a divided street gives several."""

    place: Place
    nodes: tuple[Point, ...]
    streets: tuple[str, ...]
    values: dict[str, Value]


@dataclass(frozen=True)
class YearTrust:
    """Of a town's ``crashes`` in a year, how many could be ``checked``, and how many of those lie ``on_street``."""

    town: str
    year: int
    crashes: int
    checked: int
    on_street: int
    used: bool


@dataclass
class Geography:
    """Where a study's roads and streets lie, and what a map says of them. The keys are those of the roads."""

    axes: dict[str, "Axis"] = field(default_factory=dict)
    streets: dict[str, Street] = field(default_factory=dict)
    mapped: dict[str, list[Stretch]] = field(default_factory=dict)
    """A later row overrides an earlier one."""
    junctions: list[MapJunction] = field(default_factory=list)
    years: list[YearTrust] = field(default_factory=list)
    maps: "Maps | None" = None


@dataclass
class Records:
    """All the tables of a study."""

    crashes: list[Crash] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    roads: list[Stretch] = field(default_factory=list)
    posts: list[Post] = field(default_factory=list)
    sites: list[Stretch] = field(default_factory=list)
    decisions: list[Stretch] = field(default_factory=list)
    quotes: list[Stretch] = field(default_factory=list)
    works: list[WorkDone] = field(default_factory=list)
    prices: dict[str, "OwnPrice"] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    """The road that each other name, folded, stands for."""
    geography: Geography = field(default_factory=Geography)
    register: Exports = field(default_factory=Exports)
    """The federal register's rows, until they are matched to roads and join ``roads`` and ``works``."""
    owners: dict[str, str] = field(default_factory=dict)
    """By the register, for each road's key."""
    unsure_names: list[tuple[str, str]] = field(default_factory=list)
    """A name in the register, and a road that it may be."""
    unread: list[str] = field(default_factory=list)
    """The files and sheets that were not recognised."""


@dataclass(frozen=True, slots=True)
class OwnPrice:
    """A row of a user's price book, in today's roubles. What it leaves out keeps its default."""

    place: Place
    values: dict[str, Value]
