"""Schemas of the tables that grade a road from its geometry."""

from typing import Literal

from pydantic import NonNegativeInt, PositiveFloat, PositiveInt

from blackspot.knowledge.citation import Bilingual, Bound, Cited, Entry, Source, Strict
from blackspot.model.records import Value

When = dict[str, list[Value]]
Points = list[tuple[float, float]]
Grade = Literal["high", "acceptable", "limit", "low"]
GRADES: tuple[Grade, ...] = ("high", "acceptable", "limit", "low")


class Coefficient(Entry):
    """``open`` names the ends past which the end value is the table's own, and no extrapolation."""

    by: str
    when: When = {}
    zone: str | None = None
    points: Points = []
    steps: list[tuple[Bound, float]] = []
    codes: dict[str, float] = {}
    open: Literal["low", "high", "both"] | None = None


class About(Strict):
    """It is 1 where its element is ``absent``, and has no place where ``skip`` holds.

    One for roads ``in_use`` has no place on a new road.
    """

    name: Bilingual
    absent: When = {}
    skip: When = {}
    worst: bool = False
    in_use: bool = False


class Implication(Strict):
    when: dict[str, list[Value] | Bound]
    then: dict[str, Value]


class Implied(Cited):
    entries: list[Implication]


class Reach(Strict):
    """Metres each way. On a grade, ``top_m`` is the reach past its top and ``m`` that past its foot."""

    when: When = {}
    m: NonNegativeInt = 0
    top_m: NonNegativeInt | None = None
    by: str | None = None
    steps: list[tuple[Bound, NonNegativeInt]] = []


class Coefficients(Cited):
    reading: Source | None = None
    lower_is_worse: bool = False
    zones: dict[str, list[Reach]] = {}
    about: dict[str, About] = {}
    coefficients: dict[str, list[Coefficient]]


class CategoryBounds(Strict):
    when: When
    bounds: dict[str, list[Bound]]


class OdmLevels(Cited):
    reading: Source
    largest: PositiveInt
    station_m: PositiveInt
    v85: list[float]
    general: dict[str, dict[str, list[Bound]]]
    kept_undivided: dict[str, list[Bound]]
    by_category: list[CategoryBounds]
    stages: dict[str, list[str]]
    required: dict[str, dict[str, Grade]]


class Parameter(Strict):
    by: str
    when: When
    steps: list[tuple[Bound, Grade]]


class Parameters(Cited):
    parameters: list[Parameter]


class Severity(Cited):
    polynomial: dict[str, list[float]]
    exponential: dict[str, tuple[float, float]]
    most_total: PositiveFloat


class Risks(Cited):
    power: dict[str, dict[str, tuple[float, float]]]
    logarithmic: dict[str, dict[str, tuple[float, float]]]
    severity: Severity


class LeastSafety(Cited):
    flat: dict[str, float]
    hilly: dict[str, float]


class Verdicts(Cited):
    total: dict[str, tuple[float, float]]
    least_safety: dict[str, float]
    safety: list[tuple[Bound, str]]


class Requirement(Strict):
    clause: str
    name: Bilingual


class Unchecked(Cited):
    checks: list[Requirement]


class LeastRadii(Cited):
    curve: dict[str, dict[str, PositiveFloat]]
    crest: dict[str, dict[str, PositiveFloat]]


class Proactive(Cited):
    dispersion: PositiveFloat


class TimeEffect(Cited):
    vehicle_hour_cost: PositiveFloat
    sets: dict[str, dict[str, str]]


class AssessmentSettings(Cited):
    few_inputs_share: PositiveFloat
    near_m: NonNegativeInt
    neighbour_curve_m: NonNegativeInt
    comparison_years: PositiveInt
    proactive: Proactive
    time_effect: TimeEffect
