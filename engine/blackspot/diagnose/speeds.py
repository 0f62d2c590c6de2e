"""The greatest safe speed of a single car along a road (textbook, 4.1), and how sharply it drops (formula 5.1)."""

import math

from blackspot.diagnose.lookup import interpolated
from blackspot.diagnose.stretches import groups
from blackspot.facts import Fact, Facts, derived, value_of
from blackspot.knowledge.base import Knowledge
from blackspot.locate.profile import Segment
from blackspot.texts import number, say

_G = 127  # 3.6² g, which turns metres into (km/h)²
_KMH = 13  # 3.6²
_CRAWL_KMH = 5.0
_GEOMETRY = ("at_curve", "sight_m", "profile_sight_m", "sag_radius_m", "grade_permille")
DIRECTIONS = {"forward": 1, "back": -1}


def safe_speed(facts: Facts, knowledge: Knowledge, direction: int = 0, obeying: bool = False) -> Fact | None:
    """From the speed provision, a measured speed, or else the geometry. Direction 0 takes the worse of the two."""
    single, name = knowledge.speeds.single, "max_speed_kmh"
    if given := facts.get("speed_provision"):
        return derived(name, single.base_kmh * given.number, [given], detail=say("assess.speed_provision_given"))
    if given := facts.get("free_speed_kmh"):
        return derived(name, given.number, [given], detail=say("assess.speed_measured"))
    if not any(map(facts.__contains__, _GEOMETRY)):
        return None

    def known(attribute: str, default: float = 0.0) -> float:
        return facts[attribute].number if attribute in facts else default

    grade, steepness = known("grade_permille") * direction, known("steepness_permille")
    climb, descent = (max(grade, 0), max(-grade, 0)) if direction else (steepness, steepness)
    limits = {"open_road": single.base_kmh, "grade": single.base_kmh * interpolated(single.by_grade, climb)}
    if radius := known("curve_radius_m"):
        limits["curve"] = math.sqrt(_G * radius * (single.side_force + known("superelevation_permille") / 1000))
    if radius := known("sag_radius_m"):
        limits["sag"] = math.sqrt(_KMH * single.sag_acceleration * radius)
    if sight := min(filter(None, (known("sight_m"), known("profile_sight_m"))), default=0):
        grip = max(known("friction", knowledge.speeds.assumed.friction) - descent / 1000, 0)
        limits["sight"] = math.sqrt(_G * grip * (sight - single.margin_m) / single.braking)
    if obeying and "speed_limit_kmh" in facts:
        limits["limit"] = known("speed_limit_kmh")
    cause = min(limits, key=limits.__getitem__)
    speed = max(limits[cause] * known("perception", 1), _CRAWL_KMH)
    used = (*_GEOMETRY, "superelevation_permille", "friction", "perception", *(["speed_limit_kmh"] * obeying))
    inputs = (facts[one] for one in used if one in facts)
    return derived(name, speed, inputs, knowledge.speeds.assumed.source, say(f"assess.speed_by_{cause}"))


def add_speeds(found: list[Segment], knowledge: Knowledge, obeying: bool = False) -> None:
    """Add ``max_speed_kmh``, and the safety coefficient of each direction and of the worse one."""
    for one in found:
        if speed := safe_speed(one.facts, knowledge, 0, obeying):
            one.facts[speed.name] = speed
    timed = (one for one in found if "max_speed_kmh" in one.facts)
    # A measured speed beside a computed one would show a drop that is not there.
    for run in groups(timed, lambda facts: facts["max_speed_kmh"].source is None):
        for way, direction in DIRECTIONS.items():
            _drive(run[::direction], f"safety_{way}", direction, knowledge, obeying)
        for one in run:
            least = min((one.facts[f"safety_{way}"] for way in DIRECTIONS), key=lambda fact: fact.number)
            one.facts["safety_coefficient"] = derived(
                "safety_coefficient", least.value, least.inputs, least.source, least.detail
            )


def _drive(run: list[Segment], name: str, direction: int, knowledge: Knowledge, obeying: bool) -> None:
    """A drop belongs to the whole element that causes it. Between elements a car gains speed by formula 4.5."""
    reached = allowed = entry = None
    for one in run:
        speed = safe_speed(one.facts, knowledge, direction, obeying)
        assert speed, "only stretches with a speed are driven"
        if reached is None or entry is None or speed.number != allowed:
            entry = speed.number if reached is None else reached
        allowed = speed.number
        detail = say("assess.safety_ratio", speed=number(allowed), entry=number(entry))
        one.facts[name] = derived(name, min(allowed / entry, 1.0), [speed], speed.source, detail)
        traction = (
            knowledge.speeds.assumed.spare_traction
            - direction * float(value_of(one.facts, "grade_permille") or 0) / 1000
        )
        gained = math.sqrt((reached or allowed) ** 2 + 2 * _G * (one.end - one.start) * max(traction, 0))
        reached = min(allowed, gained) if speed.source else allowed
