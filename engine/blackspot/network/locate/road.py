"""One road: its chainage, what is known along it, and its crashes in order."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from blackspot.common.tally import commonest
from blackspot.model.axis import Array, Axis
from blackspot.model.records import AddressRange, Crash, Point, Street, Stretch
from blackspot.network.locate.chainage import Chainage
from blackspot.network.locate.elements import Run
from blackspot.network.locate.intervals import Interval, union
from blackspot.network.locate.period import Period
from blackspot.network.locate.profile import Profile, Segment

_LISTED_SLACK_M, _UNLISTED_SLACK_M = 500, 3000


class Located(NamedTuple):
    """A crash on its road. One known only to the kilometre lies somewhere from ``low`` to ``high``."""

    crash: Crash
    low: int
    high: int
    settlement: bool
    guest: bool = False
    """Its card names another road, and it is counted here with the rest of its junction."""

    @property
    def precise(self) -> bool:
        return self.low == self.high

    @property
    def position(self) -> int:
        return self.low if self.low == self.high else (self.low + self.high) // 2


@dataclass(frozen=True, slots=True)
class Kilometre:
    start: int
    end: int
    crashes: list[Located]

    @property
    def length_m(self) -> int:
        return self.end - self.start


@dataclass(frozen=True)
class Junction:
    """A junction's crashes of the period, from all its legs, on the one road where they are counted."""

    crashes: list[Located]
    others: tuple[str, ...]
    """The names of its other legs."""
    point: Point

    @cached_property
    def interval(self) -> Interval:
        return min(one.position for one in self.crashes), max(one.position for one in self.crashes)


@dataclass(eq=False)
class Road:
    """One chainage, with what is known along it and its crashes of the period."""

    key: str
    name: str
    chainage: Chainage
    profile: Profile
    bends: Profile
    """The profile with its curves alone."""
    runs: list[Run]
    period: Period
    category: str | None
    crashes: list[Located]
    earlier: list[Located]
    """Crashes before the period, which only the forecast uses."""
    decisions: list[tuple[Interval, Stretch]]
    quotes: list[tuple[Interval, Stretch]]
    street: Street | None = None
    axis: Axis | None = None
    map_rows: Sequence[Stretch] = ()
    junctions: Sequence[Junction] = ()
    lent: Sequence[Located] = ()
    """Its own crashes of the period that are counted on another road, with their junction."""
    listed_owner: str | None = None
    """By the federal register. It counts where the cards name none."""

    @property
    def own_name(self) -> str:
        """A street's, without its town."""
        return self.street.name if self.street else self.name

    @cached_property
    def owner(self) -> str | None:
        """As most of its cards say, since a few name another by mistake. A street whose cards name none is local."""
        named = Counter(filter(None, (one.crash.road_class for one in (*self.earlier, *self.crashes) if not one.guest)))
        return commonest(named) or ("local" if self.street else self.listed_owner)

    @cached_property
    def mapped(self) -> Profile:
        """What a map says along it. It is kept apart from the survey, which alone finds sites and shows the network."""
        return Profile.layered([Segment.of(row, self.chainage.interval(row), "mapped") for row in self.map_rows])

    def lines(self, start: int, end: int) -> list[Array]:
        """The known pieces of a stretch on the ground."""
        return self.axis.lines(*(self.chainage.address(one).measure for one in (start, end))) if self.axis else []

    @cached_property
    def positions(self) -> list[int]:
        return [crash.position for crash in self.crashes]

    def between(self, start: int, end: int, closed: bool = True) -> list[Located]:
        """Crashes from ``start`` to ``end``; those at ``end`` itself only when ``closed``."""
        last = (bisect_right if closed else bisect_left)(self.positions, end)
        return self.crashes[bisect_left(self.positions, start) : last]

    def strays(self, gap_m: int) -> list[Located]:
        """One or two crashes that lie far from all the road's others."""
        groups = [self.between(*span) for span in union(((p, p) for p in self.positions), gap_m)]
        return [one for group in groups if len(group) <= 2 and len(self.crashes) >= 10 * len(group) for one in group]

    def extent(self, gap_m: int) -> AddressRange:
        """The whole kilometres from its first crash to its last, less the strays."""
        strays = set(map(id, self.strays(gap_m)))
        positions = [one.position for one in self.crashes if id(one) not in strays] or self.positions
        ends = self.chainage.kilometre(positions[0])[0], self.chainage.kilometre(positions[-1])[1]
        return AddressRange(*map(self.chainage.address, ends))

    @property
    def known(self) -> Interval | None:
        """How far its crashes, posts and rows show it to go."""
        ends = [*self.positions[:1], *self.positions[-1:], *(self.chainage.extent or ())]
        ends += [end for segment in self.profile.segments for end in segment.interval]
        return (min(ends), max(ends)) if ends else None

    def reaches(self, position: int) -> bool:
        """Whether a point is on what is known of it, or a little beyond."""
        slack = _LISTED_SLACK_M if self.profile.segments else _UNLISTED_SLACK_M
        return bool((known := self.known) and known[0] - slack <= position <= known[1] + slack)

    def runs_near(self, start: int, end: int) -> list[Run]:
        """The elements whose zones touch a stretch, in the order of ``runs``."""
        zones, longest = self._zones
        near = zones[bisect_left(zones, (start - longest,)) : bisect_left(zones, (end + 1,))]
        return [self.runs[index] for index in sorted(index for _, last, index in near if last >= start)]

    @cached_property
    def _zones(self) -> tuple[list[tuple[int, int, int]], int]:
        zones = sorted((*run.zone, index) for index, run in enumerate(self.runs))
        return zones, max((last - first for first, last, _ in zones), default=0)

    def kilometres(self) -> list[Kilometre]:
        """The kilometre stretches that have crashes. They are not kept: a country has a million."""
        groups: dict[Interval, list[Located]] = {}
        for crash in self.crashes:
            groups.setdefault(self.chainage.kilometre(crash.position), []).append(crash)
        return [Kilometre(*interval, crashes) for interval, crashes in groups.items()]

    def traffic(self, start: int, end: int) -> float | None:
        """Vehicles a day over a stretch: the mean by length of the parts where it is known."""
        if start == end:
            here = self.profile.at(start).get("aadt")
            return here.number if here else None
        metres = self.profile.shares("aadt", start, end)
        return sum(float(aadt) * length for aadt, length in metres.items()) / sum(metres.values()) if metres else None

    def traffic_at(self, crash: Located) -> float | None:
        return self.traffic(crash.low, crash.high)

    def traffic_at_crashes(self) -> list[float | None]:
        """At once where one figure holds along them all."""
        start = min(map(attrgetter("low"), self.crashes), default=0)
        end = max(map(attrgetter("high"), self.crashes), default=0)
        if list(self.profile.shares("aadt", start, end + 1).values()) == [end + 1 - start]:
            return [self.traffic(start, start)] * len(self.crashes)
        return list(map(self.traffic_at, self.crashes))


def in_order(crashes: list[Located]) -> list[Located]:
    """Along their road, and at one address in an order that owes nothing to the files."""
    shared = Counter(one.position for one in crashes)
    return sorted(crashes, key=lambda one: (one.position, one.crash.content() if shared[one.position] > 1 else ()))


def total_of(counts: list[int | None]) -> int | None:
    """Of some crashes' casualties; ``None`` when there are crashes and none of them says."""
    known = [count for count in counts if count is not None]
    return sum(known) if known or not counts else None
