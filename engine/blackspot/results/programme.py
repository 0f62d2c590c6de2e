"""A work programme. Years count from 1, and effects of later years are discounted to the first."""

from typing import TYPE_CHECKING, Literal

from blackspot.common.options import RESULT_VERSION
from blackspot.results.study import Model, Notice, Ranged
from blackspot.results.works import Built


class Gains(Model):
    """Formulas 6.5 and 6.6, and clause 6.1.8. Null where a table of options does not say."""

    npv: float
    crashes_prevented: float | None = None
    deaths_prevented: float | None = None
    injuries_prevented: float | None = None

    def towards(self, objective: str) -> float:
        """The figure that a programme with this objective makes greatest."""
        return {"effect": self.npv, "lives": self.deaths_prevented, "crashes": self.crashes_prevented}[objective] or 0.0


class _OnBothBases(Gains):
    """Its own gains are the method's, and its ``cautious`` ones stand beside them."""

    if TYPE_CHECKING:
        cautious: Gains | None

    @property
    def by_basis(self) -> dict[str, Gains]:
        """Those that the result holds."""
        return {"method": self, **({"cautious": self.cautious} if self.cautious else {})}

    def on(self, basis: str) -> Gains:
        return self.by_basis.get(basis, self)


class Selected(_OnBothBases):
    site: str
    package: str
    year: int
    cost: float
    cautious: Gains | None
    deaths_a_year: float | None = None
    """Those that it prevents in its first year, on the cautious forecast."""


class Work(Built):
    """A measure of a selected package or, with no ``package``, mandatory mending. With no ``year`` it is unfunded.

    ``site`` is a site's id or a route's. One that is both in a package and mandatory is built in the year of the
    mending. ``upkeep`` is a year's.
    """

    site: str
    package: str | None
    measure: str
    year: int | None
    capital: str
    planning: str
    cost: float
    road: str = ""
    stretches: list[str] = []
    quantity: float = 0
    unit: str = ""
    unit_cost: float = 0.0
    upkeep: float = 0.0
    life: int = 0
    assumes: list[str] = []
    """The unknown attributes whose usual values it rests on. It is funded subject to a check of them."""


class Spending(Model):
    """One limit: on a class of work, or with no ``capital`` on all work."""

    year: int
    capital: str | None
    budget: float
    spent: float


class Verdict(Model):
    """Why a site got less than its ``best`` package in year 1.

    At a single budget of ``changes_at``, the best programme gives it ``changes_to``.
    """

    site: str
    reason: str
    best: str | None
    changes_at: float | None = None
    changes_to: str | None = None


class Locked(Model):
    """A site or a route that a planner locked ``in`` or ``out``, or that the ``statutory`` list locked in.

    ``package`` and ``year`` are there when the lock leaves no choice of them.
    """

    site: str
    kind: Literal["in", "out", "statutory"]
    package: str | None = None
    year: int | None = None


class CurvePoint(Model):
    """The exact best programme for a single budget. ``value`` is the objective."""

    budget: float
    value: float
    npv: float
    cautious_npv: float | None
    deaths_a_year: float | None = None
    """Those that it prevents, on the cautious forecast."""

    def npv_on(self, basis: str) -> float:
        return {"method": self.npv, "cautious": self.cautious_npv}[basis] or 0.0


class Maximum(Model):
    """All the priced work that it takes to reach the norms (5.4.4), and a count of deficiencies that have none."""

    cost: float
    sites: int
    unpriced: int


class Lives(Model):
    """On the cautious forecast, whichever basis drove the choice.

    ``deaths`` are prevented in a year, once all is built, and are a ``share`` of those on the studied roads.
    ``cost_each`` is the packages' cost for each death that they prevent over their lives. Another ``more_budget``
    would prevent about ``more_deaths`` a year; that is null when there is no budget.
    """

    deaths: float
    share: float | None
    cost_each: float | None
    more_budget: float
    more_deaths: float | None


class RoadCheck(Ranged):
    """One question for a stretch of road. Funded works that cost ``stake`` hang on its answer.

    ``settled`` is the share of the programme's cost that hangs on nothing, once this and all before it are answered.
    """

    road: str
    start: str
    end: str
    attribute: str
    stake: float
    sites: list[str]
    settled: float


class Programme(_OnBothBases):
    """``cost`` is that of the selected packages, and ``total_cost`` adds the mandatory mending that is funded.

    ``mandatory_total`` is all the mandatory work, as it would cost with no package. Packages take over
    ``mandatory_in_packages`` of that sum, and the rest is funded or unfunded.

    No programme beats this one's objective by more than the fraction ``gap``. That is ``proven`` unless routes were on
    offer: works that meet are then valued in turn, and a route is tried at only some of its lengths.
    """

    format_version: int = RESULT_VERSION
    cost: float
    selected: list[Selected]
    cautious: Gains | None
    budget: float | None
    objective: str
    basis: str
    gap: float
    mandatory_cost: float
    mandatory_unfunded: float
    total_cost: float
    spending: list[Spending]
    works: list[Work]
    verdicts: list[Verdict]
    curve: list[CurvePoint]
    maximum: Maximum | None
    warnings: list[Notice]
    mandatory_total: float | None = None
    mandatory_in_packages: float | None = None
    delay: float = 0.0
    """What the funded speed limits cost drivers, in roubles a year."""
    proven: bool = True
    lives: Lives | None = None
    checks: list[RoadCheck] = []
    """The most money first."""
    locks: list[Locked] | None = None
    """Those that hold. Null in a result of an earlier release."""
