"""Schemas of the assumptions behind forecasts and programmes."""

from typing import Annotated, Literal

from pydantic import Field, NonNegativeFloat, PositiveFloat, PositiveInt

from blackspot.knowledge.catalogue import CAPITALS, Capital
from blackspot.knowledge.citation import Cited, Strict
from blackspot.knowledge.kinds import KindName
from blackspot.knowledge.tables import Element


class ModelSettings(Cited):
    least_kilometres: PositiveInt
    least_crashes: PositiveInt
    least_years: PositiveFloat
    least_work_m: PositiveInt
    luck_error: NonNegativeFloat
    least_traffic_spread: PositiveFloat
    exponent: tuple[float, float]
    dispersion: tuple[PositiveFloat, PositiveFloat]
    confidence: float = Field(gt=0, lt=1)
    most_in_given_sites: PositiveFloat
    most_years: PositiveInt


class Tunable(Strict):
    """The values among which cross-validation chooses, in rising order, and the one that it starts from."""

    usual: NonNegativeFloat
    values: list[NonNegativeFloat] = Field(min_length=1)

    def near(self, value: float) -> list[float]:
        """The two values below one, and the two above it."""
        return [one for one in self.values if one < value][-2:] + [one for one in self.values if one > value][:2]

    def within(self, low: float, high: float) -> "Tunable":
        usual = min(max(self.usual, low), high)
        return Tunable(usual=usual, values=[one for one in self.values if low <= one <= high] or [usual])


class SignedTunable(Tunable):
    """One that may be below 0."""

    usual: float
    values: list[float] = Field(min_length=1)


class BorrowingSettings(Cited):
    group_weight: PositiveFloat
    kind_weight: PositiveFloat
    place_weight: PositiveFloat
    on_the_spot: float = Field(ge=0, le=1)
    crashes: dict[str, Tunable]
    kinds: dict[str, Tunable]
    severity: dict[str, Tunable]


class SpotSettings(Cited):
    kinds: list[Element]
    least_alike: PositiveInt
    longest_m: PositiveInt
    share: list[Annotated[float, Field(gt=0, lt=1)]] = Field(min_length=1)
    finer: list[PositiveFloat] = Field(min_length=1)
    rare: dict[Literal["share", "size"], PositiveFloat]
    reach_m: Tunable
    sizes: dict[
        Literal["size", "weight", "tail", "traffic", "side_traffic", "crowding", "own_kilometre"], SignedTunable
    ]


class ValidationSettings(Cited):
    most_folds: PositiveInt
    most_kilometres: PositiveInt
    least_gain: PositiveFloat
    least_gain_of_deaths: PositiveFloat
    least_gain_of_spots: PositiveFloat


class ScreeningSettings(Cited):
    top_share: float = Field(gt=0, le=1)
    least_corridor_m: PositiveInt
    least_tested_crashes: PositiveFloat
    chance_deviations: PositiveFloat
    most_error: PositiveFloat
    rival_measure: str
    patterns: dict[KindName | Literal["dark", "wet"], str]


class HarmSettings(Cited):
    dark_share: float = Field(gt=0, le=1)
    least_effect: float = Field(gt=0, lt=1)
    least_rest_m: PositiveInt


class SeveritySettings(Cited):
    least_crashes: PositiveInt
    weight: tuple[PositiveFloat, PositiveFloat]
    killed_per_crash: PositiveFloat
    injured_per_crash: PositiveFloat


class SimulationSettings(Cited):
    draws: int = Field(ge=100, le=100_000)
    effect_spread: NonNegativeFloat
    default_cost_spread: NonNegativeFloat
    own_cost_spread: NonNegativeFloat


class ForecastSettings(Strict):
    model: ModelSettings
    borrowing: BorrowingSettings
    spots: SpotSettings
    validation: ValidationSettings
    screening: ScreeningSettings
    harm: HarmSettings
    severity: SeveritySettings
    simulation: SimulationSettings


class Planning(Cited):
    kinds: dict[Capital, Literal["operational", "annual", "long_term"]]
    palliatives: list[str]
    beyond_norms: list[str]

    @property
    def by_class(self) -> dict[str, str]:
        return {capital: self.kinds[capital] for capital in CAPITALS}
