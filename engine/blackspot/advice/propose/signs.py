"""The signs that a work needs, with where each stands, and the other things that it builds."""

import math
from collections.abc import Iterator
from typing import Literal

from blackspot.advice.propose.work import SpeedZone, Work
from blackspot.knowledge.particulars import AllParticulars, Particulars, SignToSet
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road
from blackspot.results.works import Sign, Thing


def things_of(built: Particulars) -> list[Thing]:
    return [Thing(kind=one.kind, side=one.side or built.side, number=one.number) for one in built.things]


def signs_of(work: Work, road: Road, norms: AllParticulars) -> list[Sign]:
    """For each of its stretches: those that the forward traffic meets, and then those that the other does."""
    treats = set(work.proposal.treats)
    wanted = [one for one in work.measure.particulars.signs if not one.when or treats.intersection(one.when)]
    signs: list[Sign] = []
    for stretch in work.stretches if wanted or work.zone else ():
        for way in (_Way(road, stretch, facing, work.in_settlement, norms) for facing in ("forward", "back")):
            signs += way.limit(work.zone) if work.zone else ()
            signs += map(way.sign, wanted)
    return signs


class _Way:
    """One stretch, as the traffic of one direction meets it."""

    def __init__(
        self, road: Road, stretch: Interval, facing: Literal["forward", "back"], inside: bool, norms: AllParticulars
    ) -> None:
        self._road, self._facing, self._inside, self._norms = road, facing, inside, norms
        self._entry = stretch[0 if facing == "forward" else 1]
        self._onward = 1 if facing == "forward" else -1
        self._length_m = stretch[1] - stretch[0]

    def _position(self, past_entry_m: int) -> int:
        return max(self._entry + self._onward * past_entry_m, 0)

    def _address(self, past_entry_m: int) -> str:
        return str(self._road.chainage.address(self._position(past_entry_m)))

    def _size(self, past_entry_m: int) -> str | None:
        """The norm is known only for roads outside settlements."""
        position = self._position(past_entry_m)
        lanes = self._road.profile.at(position).get("lanes") or self._road.mapped.at(position).get("lanes")
        return self._norms.sign_sizes.of(lanes.number) if lanes and not (self._inside or self._road.street) else None

    def sign(self, wanted: SignToSet) -> Sign:
        chevrons = self._norms.chevrons
        past_entry_m = {"ahead": -self._norms.ahead_m.of(self._inside), "middle": self._length_m // 2}.get(wanted.at, 0)
        count = max(math.ceil(self._length_m / chevrons.apart_m) + 1, chevrons.least) if wanted.at == "along" else 1
        at, size = self._address(past_entry_m), self._size(past_entry_m)
        return Sign(number=wanted.number, at=at, facing=self._facing, count=count, size=size)

    def limit(self, zone: SpeedZone) -> Iterator[Sign]:
        """Steps down to it, the limit itself, the same after each junction, since that ends it; and its end."""
        limits = self._norms.limits
        entry = self._address(0)

        def sign(
            role: Literal["step", "start", "repeat", "end"], past_entry_m: int, kmh: int, border: str | None
        ) -> Sign:
            at, size = self._address(past_entry_m), self._size(past_entry_m)
            return Sign(number=limits.sign, at=at, facing=self._facing, kmh=kmh, role=role, border=border, size=size)

        steps = range(zone.was_kmh - limits.step_kmh, zone.kmh, -limits.step_kmh)
        for index, kmh in enumerate(steps):
            yield sign("step", (index - len(steps)) * limits.step_apart_m.of(self._inside), kmh, entry)
        yield sign("start", 0, zone.kmh, entry)
        for past_entry_m in self._junctions(zone):
            yield sign("repeat", past_entry_m, zone.kmh, None)
        end = sign("end", self._length_m, zone.kmh, self._address(self._length_m))
        # A limit that was posted before is posted again; the general one returns with the sign of the end.
        is_general = zone.was_kmh == limits.general_kmh.of(self._inside)
        yield end.model_copy(update={"number": limits.end_sign} if is_general else {"kmh": zone.was_kmh})

    def _junctions(self, zone: SpeedZone) -> list[int]:
        """How far past the entry each known junction within the stretch ends."""
        far_ends = (junction[1] if self._onward > 0 else junction[0] for junction in zone.junctions)
        past = sorted((end - self._entry) * self._onward for end in far_ends)
        return [metres for metres in past if 0 < metres < self._length_m]
