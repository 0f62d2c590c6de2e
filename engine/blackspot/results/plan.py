"""Sites, their diagnoses and their packages."""

from collections.abc import Sequence
from typing import Any, Literal

from pydantic import Field

from blackspot.common.options import AppraisalBasis
from blackspot.common.texts import Text
from blackspot.results.appraisal import Alone, AppraisedPackage, Cautious
from blackspot.results.drawings import Drawings
from blackspot.results.programme import Programme
from blackspot.results.replay import Replay
from blackspot.results.routes import RoadCell, Route
from blackspot.results.statutory import StatutoryList
from blackspot.results.study import Model, Named, Notice, Period, Study
from blackspot.results.works import Built, Placed

_EVEN_CHANCE = 0.5


class Deficiency(Placed):
    code: str
    name: Text
    group: str
    level: str | None
    priority: str
    basis: str
    linked: bool
    mandatory: bool
    stretches: list[str]
    actual: float | None
    norm: float | None
    shortfall: float | None
    rules: list[str]
    unit: Text | None = None


class Action(Placed):
    id: str
    name: Text
    rules: list[str]
    treats: list[str]
    basis: str
    confirm_on_site: bool
    stretches: list[str]


class Measure(Built, Action):
    """A work at a site. ``not_appraised`` is ``no_value``, ``no_target``, ``switched_off`` or ``forbidden``.

    On the method's basis, a measure that table 6.1 lacks is ``cautious_only``. One that ``hangs_on`` an unknown
    attribute is appraised alone, on what it ``assumes``.
    """

    row: str
    capital: str
    p: float | None
    coverage: float
    targeted_crashes: int
    quantity: float
    unit: str
    unit_cost: float
    cost: float
    upkeep: float
    life: int
    default_price: bool
    not_appraised: str | None
    forced: bool
    cautious: Alone | None = None
    hangs_on: str | None = None
    assumes: Text | None = None


class Package(AppraisedPackage):
    """``mending`` names the measures that are mandatory beside it.

    ``cut_short`` holds those of them of which less is needed, because another work does the same on a part.
    ``delay`` is what its speed limits cost drivers over its life, discounted.
    """

    rows: list[str]
    measures: list[str]
    capital: str
    best_by: list[str]
    deaths_prevented: float
    injuries_prevented: float
    confirm_on_site: bool
    cautious: Cautious | None = None
    mending: list[str] = []
    cut_short: list[Measure] = []
    delay: float = 0.0

    @property
    def by_basis(self) -> "dict[str, Package | Cautious]":
        """Its figures on each basis that the result holds."""
        return {"method": self, **({"cautious": self.cautious} if self.cautious else {})}

    def on(self, basis: str) -> "Package | Cautious":
        return self.by_basis.get(basis, self)

    @property
    def probably_loses(self) -> bool:
        return bool(self.cautious and self.cautious.chance < _EVEN_CHANCE)


class Harm(Model):
    """One kind of crash at a site: what happened in the period, what to expect in a year, and what is aimed at it.

    ``dark_share`` is that of the expected loss. ``answered_by`` holds the best measure first.
    """

    kind: str
    crashes: int | float
    killed: int | float | None
    injured: int | float | None
    expected_crashes: float
    expected_loss: float
    dark_share: float
    answered_by: list[str]


class Happened(Model):
    """The crashes of one kind in the period, and how many the same length had ``elsewhere`` on the road, if known.

    Besides the kinds of ``Harm``, it may be a ``collision`` of no stated kind, or ``untold``.
    Crashes of the kind ``other`` that are all alike are ``known_as`` ``rail``, at a level crossing, or ``animal``.
    """

    kind: str
    crashes: int
    killed: int | None
    elsewhere: float | None
    known_as: str | None = None


class Stage(Model):
    """One stage of a site's advice: its recommended ``measures``, mandatory ``mending`` and unpriced ``actions``.

    A stage with none of them has its ``reason``.
    """

    when: Literal["now", "next_year", "capital"]
    measures: list[str]
    mending: list[str]
    actions: list[str]
    cost: float
    reason: Text | None


class Mending(Model):
    """A breach of the operating standard (5.4.6), and the work that it needs beyond the recommended package."""

    deficiency: str
    in_recommended: bool
    further_work: list[str]
    further_cost: float


class Question(Placed):
    """``stake`` is a rough figure for how far the answer could move the integral effect.

    A ``decisive`` one settles which measure answers the site's leading harm, or whether a recommended one fits.
    """

    attribute: str
    stake: float
    opens: list[str]
    closes: list[str]
    stretches: list[str]
    decisive: bool = False


class Factor(Model):
    """A partial crash coefficient."""

    code: str
    name: Text
    value: float


class ToNorms(Model):
    """The work that brings a site up to the norms, and the deficiencies for which no priced work does."""

    measures: list[str]
    cost: float
    unpriced: list[str]


class Expected(Model):
    """Crashes a year with no work done. ``model`` is null when the data was too thin: the count then stands alone.

    ``like_roads`` is the figure for such a road, and ``predicted`` that figure corrected by the neighbours. It counts
    by ``weight`` against the site's ``own`` record, which is the ``observed`` one with older years weighing less.
    """

    model: str | None
    observed: float
    predicted: float | None
    weight: float | None
    crashes: float
    low: float
    high: float
    killed_per_crash: float
    injured_per_crash: float
    most_reduction: float | None
    like_roads: float | None = None
    own: float | None = None
    at_spots: float | None = None
    """The part of ``crashes`` that is expected at junctions, crossings and other spots."""


class FoundSite(Named):
    """A site that was cut from a longer one is ``part_of`` it, and lies on its ``statutory_sites``.

    A street's ``road`` is its town and itself, and its addresses run along a chainage of its own.
    """

    id: str
    road: str
    start: str
    end: str
    length_m: int
    crashes: int
    killed: int | None
    injured: int | None
    rate: float | None
    methods: list[str]
    trend: str | None
    danger: str | None
    priority: int | None
    aadt: float | None
    danger_rate: float | None
    crashes_by_year: list[int]
    period: Period
    part_of: str | None = None
    statutory_sites: list[str] = []
    owner: str | None = None
    town: str | None = None
    street: str | None = None
    latitude: float | None = None
    longitude: float | None = None


class PlannedSite(FoundSite):
    """``recommended_by`` holds each basis's choice. ``mending`` names the measures that are due with no package.

    ``cut_short`` is as in a package. ``happened`` holds the greatest recorded loss first, and ``harm`` the greatest
    expected one.
    """

    levels: dict[str, str | None]
    road_tests: dict[str, bool | None]
    signs: list[str]
    deficiencies: list[Deficiency]
    measures: list[Measure]
    actions: list[Action]
    packages: list[Package]
    recommended: str | None
    close_and_cheaper: str | None
    mandatory: list[Mending]
    to_survey: list[Question]
    cautions: list[Notice]
    largest_coefficients: list[Factor] = []
    expected: Expected | None = None
    recommended_by: dict[str, str | None] = {}
    mending: list[str] = []
    to_norms: ToNorms | None = None
    harm: list[Harm] = []
    harm_summary: Text | None = None
    cut_short: list[Measure] = []
    routes: list[str] = []
    """The ids of those that run through it."""
    happened: list[Happened] = []
    stages: list[Stage] = []

    def package(self, name: str | None) -> Package | None:
        return next((package for package in self.packages if package.name == name), None)

    def works_of(self, package: Package | None) -> list[Measure]:
        return [one for one in self.measures if package and one.id in package.measures]

    def mending_beside(self, package: Package | None) -> list[Measure]:
        """The priced work that is mandatory beside a package, or with none."""
        due, cut = (package.mending, package.cut_short) if package else (self.mending, self.cut_short)
        works = {one.id: one for one in (*self.measures, *cut)}
        return [works[name] for name in due]


class Sites(Study):
    sites: list[FoundSite]


class Economics(Model):
    discount_rate: float
    traffic_growth: float
    death_cost: float
    injury_cost: float
    price_index: float
    default_prices: bool
    vehicle_hour_cost: float | None = None
    design_rate: float | None = None
    vat_rate: float | None = None
    """This and ``design_rate`` are added under the work list's total. No other figure holds them."""


class CrashFit(Model):
    """A fitted model: ``scale * aadt ** exponent`` crashes a km-year, or for ``length`` the mean of like roads."""

    kind: str
    kilometres: int
    crashes: int
    dispersion: float
    scale: float | None
    exponent: float | None


class Forecasts(Model):
    """What the cautious figures rest on. A severity's weight is the number of crashes that its mean counts as.

    ``borrowing`` holds what cross-validation chose on the ``years`` of records; knowledge/forecast.yaml names each.
    """

    models: list[CrashFit]
    killed_per_crash: float
    killed_weight: float
    injured_per_crash: float
    injured_weight: float
    base_rate: float
    confidence: float
    draws: int
    effect_spread: float
    default_cost_spread: float
    own_cost_spread: float
    years: int | None = None
    borrowing: dict[str, dict[str, float]] = {}


class Plan(Study):
    """``sites`` are ranked, and are a list unless the plan is packed.

    The inner shapes of ``drawings`` and ``proof`` are not for other programs.
    """

    economics: Economics
    sites: Sequence[PlannedSite]
    basis: AppraisalBasis = "method"
    forecast: Forecasts | None = None
    street_forecast: Forecasts | None = None
    programme: Programme | None = None
    statutory: StatutoryList | None = None
    routes: list[Route] = []
    route_cells: dict[str, list[RoadCell]] = {}
    """By road: the forecast of the kilometres that routes lie on."""
    network_killed: float | None = None
    """The deaths that are forecast for a year on all the studied roads and streets."""
    backtest: Replay | None = None
    drawings: Drawings = Field(default_factory=Drawings)
    proof: dict[str, Any]
