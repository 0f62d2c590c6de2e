"""A work: one measure on stretches of one road, with all that it takes to price it and to build it.

It is laid out once, in ``placing``. Packages, mending, the programme and the reports all hold what was laid there.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from blackspot.advice.effect import Effect
from blackspot.advice.propose.prices import UnitPrice
from blackspot.advice.propose.proposals import Proposal
from blackspot.knowledge.catalogue import Evidence, Measure
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval


class SpeedZone(NamedTuple):
    """A limit of ``kmh`` in place of ``was_kmh``, and its ``delay`` in roubles a year (formula 6.13).

    That is for ``aadt`` vehicles a day, slowed from one of ``speeds_kmh`` to the other.
    """

    kmh: int
    was_kmh: int
    speeds_kmh: tuple[float, float]
    aadt: float
    aadt_assumed: bool
    delay: float
    junctions: list[Interval]
    """Those that are known on it. Each ends the limit, which must then be signed again."""


@dataclass(frozen=True, eq=False)
class Work:
    """A proposed measure, placed and priced on one site's ground: ready to go into a package."""

    proposal: Proposal
    measure: Measure
    price: UnitPrice
    stretches: list[Interval]
    quantity: int
    treated: list[Interval]
    """The work and its zones of influence, within the site."""
    effect: Effect
    evidence: list[Evidence]
    """The entries that its effect's impacts come from."""
    targeted: float
    """The crashes within its reach that it could prevent."""
    time_effect: float
    """Roubles in year 1, by formula 6.13, as far as they count in the choice."""
    zone: SpeedZone | None
    in_settlement: bool
    foreseen: bool
    """It rests on a forecast in place of crashes, so no crash is needed to show a target."""
    switched_off: bool

    @property
    def treated_m(self) -> int:
        """L1 of formula 6.1."""
        return intervals.length(self.treated)

    @property
    def cost(self) -> float:
        return self.quantity * self.price.cost

    @property
    def upkeep(self) -> float:
        return self.quantity * self.price.upkeep

    @property
    def has_effect_here(self) -> bool:
        has_target = self.targeted or self.foreseen or not self.effect.targets
        return self.measure.has_effect and bool(self.proposal.forced or (self.treated and has_target))

    @property
    def by_method(self) -> bool:
        """Whether the method may choose it."""
        return bool(self.proposal.forced or (self.effect.p and not self.proposal.along))

    @property
    def is_allowed(self) -> bool:
        """One that an adopted package passes over still is: it may be needed for mending, and keeps its figures."""
        return not self.switched_off and (self.proposal.passed_over or not self.proposal.forbidden)

    @property
    def not_appraised(self) -> str | None:
        if self.proposal.forbidden:
            return "forbidden"
        if self.switched_off:
            return "switched_off"
        if not self.measure.has_effect:
            return "no_value"
        return None if self.has_effect_here else "no_target"

    def without(self, taken: list[Interval]) -> "Work | None":
        """What is left of it beside another work that does the same on the ``taken`` stretches."""
        if not intervals.overlap(self.stretches, taken):
            return self
        if self.price.unit == "m":
            left = intervals.without(self.stretches, taken)
        else:  # an item is built whole or not at all
            left = [stretch for stretch in self.stretches if not intervals.overlap([stretch], taken)]
        if not left:
            return None
        amount = quantity(left, self.price) * self.effect.steps
        return replace(self, stretches=left, quantity=amount, treated=intervals.without(self.treated, taken))


def quantity(stretches: list[Interval], price: UnitPrice) -> int:
    """The units of its price that a work on these stretches takes."""
    if price.unit == "m":
        return intervals.length(stretches) + price.extra_m * len(stretches)
    return sum(math.ceil((end - start) / price.every_m) if price.every_m else 1 for start, end in stretches)
