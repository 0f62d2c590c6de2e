"""What the commands return. These models are the JSON: add to them, and never rename or remove.

Money is in roubles, addresses are ``km+mmm``, and a ``Text`` holds a wording in ``en`` and ``ru``.
"""

import datetime
from typing import Any

from pydantic import BaseModel, ConfigDict

from blackspot.options import RESULT_VERSION
from blackspot.texts import Text


class Model(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Notice(Model):
    code: str
    text: Text


class Year(Model):
    year: int
    reduction: float
    crashes_prevented: float
    effect: float
    time_effect: float
    upkeep: float
    discounted: float


class Figures(Model):
    """``npv`` is the integral effect (6.6), and ``reduction`` is P in year 1. ``irr_note`` explains a missing IRR."""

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


class Package(AppraisedPackage):
    rows: list[str]
    measures: list[str]
    capital: str
    best_by: list[str]
    deaths_prevented: float
    injuries_prevented: float
    confirm_on_site: bool


class Deficiency(Model):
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


class Action(Model):
    id: str
    name: Text
    rules: list[str]
    treats: list[str]
    basis: str
    confirm_on_site: bool
    stretches: list[str]


class Measure(Action):
    """``not_appraised`` says why a listed measure is in no package: ``no_value``, ``no_target`` or ``forbidden``."""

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


class Mending(Model):
    """A breach of the operating standard (5.4.6), and the work that it needs beyond the recommended package."""

    deficiency: str
    in_recommended: bool
    further_work: list[str]
    further_cost: float


class Question(Model):
    """``stake`` is a rough figure for how far the answer could move the integral effect."""

    attribute: str
    stake: float
    opens: list[str]
    closes: list[str]
    stretches: list[str]


class Period(Model):
    start: datetime.date
    end: datetime.date
    years: float


class FoundSite(Model):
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


class PlannedSite(FoundSite):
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


class InputCounts(Model):
    read: int
    used: int
    skipped: dict[str, int]


class InputFile(Model):
    role: str
    name: str
    sha256: str


class Assumption(Model):
    document: str
    clause: str
    status: str
    reason: Text


class Run(Model):
    """All that it takes to repeat a run. ``given`` holds the paths by role, as typed in ``folder``."""

    version: str
    engine: str | None
    options: dict[str, Any]
    given: dict[str, list[str]]
    folder: str
    files: list[InputFile]
    knowledge_sha256: str
    rules_sha256: str | None
    overrides: list[dict[str, str]]


class Study(Model):
    format_version: int = RESULT_VERSION
    input: InputCounts
    period: Period
    warnings: list[Notice]
    assumptions: list[Assumption]
    run: Run


class Sites(Study):
    sites: list[FoundSite]


class Economics(Model):
    discount_rate: float
    traffic_growth: float
    death_cost: float
    injury_cost: float
    price_index: float
    default_prices: bool


class Plan(Study):
    """``sites`` are ranked. ``proof`` is the record that ``why`` reads; its inner shape is not for other programs."""

    economics: Economics
    sites: list[PlannedSite]
    proof: dict[str, Any]


class Verification(Model):
    same: bool
    changed_inputs: list[Text]
    differences: list[Text]
