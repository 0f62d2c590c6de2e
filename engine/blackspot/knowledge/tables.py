"""Schemas of the tables taken from documents."""

import datetime
from bisect import bisect_left
from collections.abc import Sequence
from typing import Annotated, Literal, Self, TypeVar, get_args

from pydantic import Field, NonNegativeFloat, NonNegativeInt, PositiveFloat, PositiveInt, model_validator

from blackspot.common.errors import Invalid
from blackspot.knowledge.citation import LEVELS, Bilingual, Bound, Cited, Entry, Level, Scale, Source, Strict

Share = Annotated[float, Field(ge=0, lt=1)]
Trend = Literal["regressing", "stable", "progressing"]
Danger = Literal["low", "dangerous", "very_dangerous"]
Element = Literal["curve", "grade", "junction", "bridge", "rail", "stop", "crossing", "parking"]
ELEMENTS: tuple[Element, ...] = get_args(Element)


class Banded(Entry):
    band: Bound


Row = TypeVar("Row", bound=Banded)


def band(rows: Sequence[Row], value: float) -> Row | None:
    """The first row whose band holds the value."""
    return next((row for row in rows if row.band.holds(value)), None)


class Rates(Cited):
    mean_rate: dict[str, PositiveFloat]
    base_rate: PositiveFloat


class Periods(Cited):
    years: PositiveInt
    low_category_years: PositiveInt
    low_categories: list[str]


class CountRow(Banded):
    crashes: list[PositiveInt]


class CountTable(Cited):
    years: PositiveInt
    lengths_m: list[PositiveInt] = Field(min_length=1)
    rows: list[CountRow] = Field(min_length=1)

    @model_validator(mode="after")
    def _rectangular(self) -> Self:
        if self.lengths_m != sorted(self.lengths_m) or any(len(r.crashes) != len(self.lengths_m) for r in self.rows):
            raise Invalid("input.ragged_table")
        return self

    def row(self, value: float) -> CountRow:
        return band(self.rows, value) or self.rows[-1]

    def least(self, value: float, length_m: float) -> int:
        """The fewest crashes that make a site of that length."""
        return self.row(value).crashes[bisect_left(self.lengths_m, length_m)]

    @property
    def fewest(self) -> int:
        return min(self.rows[0].crashes)


class TrafficTable(CountTable):
    aadt_above: PositiveInt
    least_rate: PositiveFloat


class DensityRow(Banded):
    outside: PositiveFloat
    inside: PositiveFloat


class DensityTable(Cited):
    least_crashes: PositiveInt
    rows: list[DensityRow] = Field(min_length=1)


class TrendRow(Banded):
    stable: tuple[int, int]


class TrendTable(Cited):
    least_years: PositiveInt
    least_mean: PositiveFloat
    rows: list[TrendRow] = Field(min_length=1)


class DangerTable(Cited):
    decimals: int
    least_length_m: PositiveInt
    kilometre: dict[str, tuple[float, float, float]]
    element: dict[str, tuple[float, float, float]]


class SitePriorities(Cited):
    priority: dict[Danger, dict[Trend, PositiveInt]]


class CrashConditions(Cited):
    conditions: dict[str, list[str]]


class LevelMeanings(Cited):
    levels: dict[Level, Bilingual]


class Scales(Cited):
    scales: dict[str, dict[str, Scale]]


class States(Strict):
    row: str
    levels: dict[str, Level]
    source: Source | None = None


class ConditionTable(Scales):
    states: dict[str, States]


class AdjacencyTable(Scales):
    long_straight_m: PositiveInt
    descent_permille: PositiveFloat


class PriorityRow(Entry):
    level: Level | None
    on_site: bool | None = None
    linked: bool | None = None
    priority: Literal["I", "II", "III", "IV", "0"]


class DeficiencyPriorities(Cited):
    rows: list[PriorityRow]

    @model_validator(mode="after")
    def _complete(self) -> Self:
        for level in (*LEVELS, None):
            if not any(row.level == level and row.on_site is None and row.linked is None for row in self.rows):
                raise Invalid("input.priority_gap", level=level or "null")
        return self


class Variant(Strict):
    p: tuple[Share, Share]
    name: Bilingual


class Steps(Strict):
    attribute: str
    step: PositiveFloat


class MeasureRow(Entry):
    row: str
    name: Bilingual
    p: tuple[Share, Share] | None = None
    per: Steps | None = None
    variants: dict[str, Variant] = {}


class MeasureTable(Cited):
    measures: dict[str, MeasureRow]


class Zones(Cited):
    grade_top_m: NonNegativeInt
    grade_foot_m: NonNegativeInt
    junction_m: NonNegativeInt
    gentle_curve_m: NonNegativeInt
    sharp_curve_m: NonNegativeInt
    gentle_radius_above_m: PositiveInt
    bridge_m: NonNegativeInt
    obstacle_m: NonNegativeInt
    tunnel_m: NonNegativeInt


class TransportCosts(Cited):
    rate: list[float]
    factor: list[float]
    mileage_use: dict[str, float]


class Losses(Cited):
    discount_rate: Share
    death_cost: NonNegativeFloat
    injury_cost: NonNegativeFloat


class Edition(Strict):
    from_year: int
    one_type: PositiveInt
    any_type: PositiveInt
    outside_m: PositiveInt
    inside_m: PositiveInt


class Statute(Cited):
    as_of: datetime.date
    editions: list[Edition] = Field(min_length=1)

    @property
    def fewest(self) -> int:
        """No edition makes a site of fewer crashes."""
        return min(min(edition.one_type, edition.any_type) for edition in self.editions)

    def edition(self, year: int) -> Edition | None:
        in_force = [edition for edition in self.editions if edition.from_year <= year]
        return max(in_force, key=lambda edition: edition.from_year, default=None)


class ByCategory(Cited):
    values: dict[str, PositiveFloat]


class ByNumber(Cited):
    values: dict[int, PositiveFloat] = Field(min_length=1)

    def at_or_below(self, key: float) -> float:
        """The value of the greatest key not above this one; below them all, that of the least."""
        return self.values[max((k for k in self.values if k <= key), default=min(self.values))]


class Norms(Strict):
    design_speed_kmh: ByCategory
    lane_m: ByCategory
    whole_carriageway_m: ByCategory
    shoulder_m: ByCategory
    grade_permille: ByNumber
    radius_m: ByNumber
    sight_m: ByNumber
    oncoming_sight_m: ByNumber
    superelevation_below_radius_m: ByCategory
    superelevation_least: ByNumber
    superelevation_greatest: ByNumber


class ConditionSign(Strict):
    fact: str
    below: str | None = None
    above: str | None = None


class DrivingConditions(Cited):
    hard_radius_below_m: float
    dangerous_radius_below_m: float
    hard_grade_above_permille: float
    dangerous_grade_above_permille: float
    hard_load_above: float
    dangerous_load_above: float
    signs: dict[Literal["dangerous", "hard"], list[ConditionSign]]
