"""The figures of a package."""

from blackspot.common.options import RESULT_VERSION
from blackspot.common.texts import Text
from blackspot.results.study import Model, Notice


class Year(Model):
    year: int
    reduction: float
    crashes_prevented: float
    effect: float
    time_effect: float
    upkeep: float
    discounted: float
    renewal: float = 0.0


class Figures(Model):
    """``npv`` is the integral effect (6.6), and ``reduction`` is P in year 1. ``irr_note`` explains a missing IRR.

    ``break_even_cost`` is the greatest integral cost (6.9) that the effects repay. ``invested`` is the cost and its
    discounted renewals, by which the ``index`` divides.
    """

    cost: float
    npv: float
    index: float
    irr: float | None
    irr_note: Text | None
    payback_years: int | None
    integral_cost: float
    reduction: float
    crashes_prevented: float
    years: list[Year]
    break_even_cost: float | None = None
    invested: float | None = None

    @property
    def discounted(self) -> list[float]:
        """Each year's discounted return."""
        return [year.discounted for year in self.years]


class AppraisedPackage(Figures):
    name: str


class Appraisal(Model):
    """``packages`` keep the case's order; ``ranking`` names them best first."""

    format_version: int = RESULT_VERSION
    formula: str
    discount_rate: float
    packages: list[AppraisedPackage]
    ranking: list[str]
    recommended: str | None
    close_and_cheaper: str | None
    warnings: list[Notice]


class Cautious(Model):
    """A package on the cautious forecast. ``reductions`` is P by year; ``low``, ``high`` and ``chance`` (that the
    integral effect is not negative) come from the simulation. Deaths and injuries have reductions of their own.

    Reductions are shares of the site's own harm. Where works run on beyond the site, ``killed_beyond`` and
    ``injured_beyond`` give the people whom they spare there in each year, at the traffic of year 1.
    """

    npv: float
    index: float
    payback_years: int | None
    break_even_cost: float
    crashes_prevented: float
    deaths_prevented: float
    injuries_prevented: float
    reductions: list[float]
    low: float
    high: float
    chance: float
    killed_reductions: list[float] = []
    injured_reductions: list[float] = []
    discounted: list[float] = []
    irr: float | None = None
    killed_beyond: list[float] = []
    injured_beyond: list[float] = []

    @property
    def reduction(self) -> float:
        """P in year 1, as the method's figures give it."""
        return self.reductions[0]


class Alone(Model):
    """One measure on the cautious forecast, with nothing beside it.

    ``reduction`` is the share of the site's loss that it prevents. It pays when a death is valued at
    ``break_even_death_cost`` or more.
    """

    npv: float
    reduction: float
    break_even_death_cost: float | None
