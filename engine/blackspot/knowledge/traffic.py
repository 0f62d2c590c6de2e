"""Schemas of the textbook's speeds, capacity and limits."""

from pydantic import PositiveFloat

from blackspot.knowledge.citation import Bound, Cited, Strict
from blackspot.knowledge.grading import Points, Reach


class SingleVehicle(Cited):
    base_kmh: PositiveFloat
    side_force: PositiveFloat
    sag_acceleration: PositiveFloat
    braking: PositiveFloat
    margin_m: float
    by_grade: Points


class Assumed(Cited):
    spare_traction: PositiveFloat
    transition_m: PositiveFloat
    eye_m: PositiveFloat
    friction: PositiveFloat


class GeneralLimits(Cited):
    settlement_kmh: PositiveFloat
    motorway_kmh: PositiveFloat
    other_kmh: PositiveFloat


class Marking(Strict):
    by_width: Points
    slowing: float


class Flow(Cited):
    free_kmh: PositiveFloat
    loads: tuple[float, float]
    weather: Points
    by_grade: Points
    by_cars: Points
    slowing: Points
    slowing_by_radius: Points
    slowing_by_climb: dict[int, Points]
    marking: dict[str, Marking]
    fast_by_cars: Points
    fast_slowing: Points
    spread_two_lane: dict[int, Points]
    spread_right_lane: Points


class Speeds(Strict):
    single: SingleVehicle
    assumed: Assumed
    general_limits: GeneralLimits
    flow: Flow


class Bottleneck(Strict):
    factors: tuple[float, float, float, float]
    x: str
    y: str
    ranges: tuple[tuple[float, float], tuple[float, float]]
    lanes: int


class Peak(Cited):
    share: PositiveFloat


class Capacity(Cited):
    most: dict[str, PositiveFloat]
    constant: float
    terms: dict[str, tuple[float, float, float]]
    bridge: Bottleneck
    settlement: Bottleneck
    zones: list[Reach]
    allowed_load: dict[str, dict[str, PositiveFloat]]
    peak: Peak


class EquivalentRadius(Cited):
    side_share: PositiveFloat
    crossfall_permille: float


class JunctionDanger(Cited):
    days: PositiveFloat
    classes: list[tuple[Bound, str]]
    by_month: list[tuple[Bound, list[float]]]


class Limits(Cited):
    weighted_above: float
    roughness: dict[str, Points]
    iri: dict[str, PositiveFloat]
    roughness_states: dict[str, list[list[float]]]
    friction: dict[str, PositiveFloat]
    friction_by_temperature: Points
    equivalent_radius: EquivalentRadius
    junction: JunctionDanger
