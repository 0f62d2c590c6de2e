"""What a measure prevents at one place (formula 6.1), and what several prevent together (formula 6.2).

Every appraisal, the search, the survey, evaluation and the workbook take their shares from here.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, TypeVar

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from blackspot.knowledge.vocabulary import Tag
    from blackspot.model.records import Crash

Numbers = TypeVar("Numbers", float, "NDArray[np.float64]")


def coverage(treated_m: float, site_m: float) -> float:
    """The part of a site that a measure and its zones of influence cover (formula 6.1)."""
    return min(treated_m / site_m, 1.0)


def odds(share: Numbers) -> Numbers:
    """A term of formula 6.2. As odds, measures simply add up."""
    return share / (1 - share)


def reduction(summed_odds: Numbers) -> Numbers:
    """The share of crashes that measures with these odds prevent (formula 6.2)."""
    return summed_odds / (1 + summed_odds)


def remaining(summed_odds: float) -> float:
    """The share of crashes that measures with these odds leave."""
    return 1 / (1 + summed_odds)


class Impact(NamedTuple):
    """What a measure does to some kinds of crash, in a condition or in all.

    ``factor`` is the share of those crashes and their injuries that remains, and ``killed`` that of their deaths. One
    above 1 is harm. ``error`` is the factor's standard error, or 0 where none is known.
    """

    kinds: tuple[str, ...]
    condition: str | None
    factor: float
    killed: float
    error: float = 0.0


@dataclass(frozen=True)
class Effect:
    """One measure at one place.

    By the method it prevents the share ``p`` of all crashes on the part ``coverage`` of the place, provided that some
    of them are its ``targets``. On the cautious basis it has its ``impacts`` instead. Both count ``steps`` times over.
    """

    p: float
    coverage: float = 1.0
    steps: int = 1
    targets: tuple["Tag", ...] = ()
    impacts: tuple[Impact, ...] = ()
    movement: str | None = None
    """A pedestrian who is known to have done anything else is no target."""
    manoeuvres: tuple[str, ...] = ()
    """If it has any, a crash that shows none of them is no target."""

    @property
    def share(self) -> float:
        """Of all the place's crashes, for one step (formula 6.1)."""
        return self.p * self.coverage

    @property
    def odds(self) -> float:
        return self.steps * odds(self.share)

    def aim(self, crash: "Crash") -> float:
        """How far a crash is one that it targets. When its record does not say, the usual share."""
        if not self.targets:
            return 1.0
        answers = ((tag.of(crash), tag.share) for tag in self.targets)
        return min(sum(usual if answer is None else answer for answer, usual in answers), 1.0)

    def impact_on(self, kind: str, dark: bool, wet: bool) -> Impact | None:
        """The last of its impacts that covers such a crash."""
        holding = {None: True, "dark": dark, "wet": wet}
        return next((one for one in reversed(self.impacts) if kind in one.kinds and holding[one.condition]), None)


def combined(effects: Iterable[Effect]) -> float:
    """The share of a place's crashes that several measures prevent together (formula 6.2)."""
    return reduction(sum((effect.odds for effect in effects), 0.0))
