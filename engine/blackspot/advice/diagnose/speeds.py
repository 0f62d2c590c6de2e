"""The greatest safe speed of a single car along a road (textbook, 4.1), and how sharply it drops (formula 5.1)."""

import math
from dataclasses import replace
from functools import partial

from blackspot.advice.diagnose.derive import general_limit, outside_limit
from blackspot.advice.diagnose.lookup import interpolated, number_of
from blackspot.advice.diagnose.stretches import groups
from blackspot.common.texts import number, say
from blackspot.knowledge.base import Knowledge
from blackspot.network.locate.profile import Segment
from blackspot.reason.facts import Fact, Facts, derived, value_of

_G = 127  # 3.6² g, which turns metres into (km/h)²
_KMH = 13  # 3.6²
_CRAWL_KMH = 5.0
_GEOMETRY = ("at_curve", "sight_m", "profile_sight_m", "sag_radius_m", "crest_radius_m", "grade_permille")
DIRECTIONS = {"forward": 1, "back": -1}
BOTH_WAYS = tuple(f"safety_{way}" for way in DIRECTIONS)


def safe_speed(facts: Facts, knowledge: Knowledge, direction: int = 0, obeying: bool = False) -> Fact | None:
    """From the speed provision, a measured speed, or else the geometry. Direction 0 takes the worse of the two."""
    single, name = knowledge.speeds.single, "max_speed_kmh"
    if given := facts.get("speed_provision"):
        return derived(name, single.base_kmh * given.number, [given], detail=say("assess.speed_provision_given"))
    if given := facts.get("free_speed_kmh"):
        return derived(name, given.number, [given], detail=say("assess.speed_measured"))
    if not any(map(facts.__contains__, _GEOMETRY)) or (value_of(facts, "at_curve") and "curve_radius_m" not in facts):
        return None
    known = partial(number_of, facts)
    grade, steepness = known("grade_permille") * direction, known("steepness_permille")
    climb, descent = (max(grade, 0), max(-grade, 0)) if direction else (steepness, steepness)
    limits = {"open_road": single.base_kmh, "grade": single.base_kmh * interpolated(single.by_grade, climb)}
    if radius := known("curve_radius_m"):
        limits["curve"] = math.sqrt(_G * radius * (single.side_force + known("superelevation_permille") / 1000))
    if radius := known("sag_radius_m"):
        limits["sag"] = math.sqrt(_KMH * single.sag_acceleration * radius)
    over_crest = math.sqrt(2 * known("crest_radius_m") * knowledge.speeds.assumed.eye_m)
    if sight := min(filter(None, (known("sight_m"), known("profile_sight_m", over_crest))), default=0):
        grip = max(known("friction", knowledge.speeds.assumed.friction) - descent / 1000, 0)
        limits["sight"] = math.sqrt(_G * grip * (sight - single.margin_m) / single.braking)
    if obeying:
        set_by = "limit" if "speed_limit_kmh" in facts else "rules"
        limits[set_by] = known("speed_limit_kmh", general_limit(facts, knowledge))
    cause = min(limits, key=limits.__getitem__)
    speed = max(limits[cause] * known("perception", 1), _CRAWL_KMH)
    used = (*_GEOMETRY, "superelevation_permille", "friction", "perception", *(["speed_limit_kmh"] if obeying else []))
    inputs = (facts[one] for one in used if one in facts)
    grounds = knowledge.speeds.general_limits if cause == "rules" else knowledge.speeds.assumed
    return derived(name, speed, inputs, grounds.source, say(f"assess.speed_by_{cause}"))


def add_speeds(found: list[Segment], knowledge: Knowledge, obeying: bool = False) -> None:
    """Add ``max_speed_kmh``, and the safety coefficient of each direction and of the worse one."""
    for one in found:
        if speed := safe_speed(one.facts, knowledge, 0, obeying):
            one.facts[speed.name] = speed
    timed = (one for one in found if "max_speed_kmh" in one.facts)
    # A measured speed beside a computed one would show a drop that is not there.
    for run in groups(timed, lambda facts: facts["max_speed_kmh"].source is None):
        for way, direction in DIRECTIONS.items():
            driven = run[::direction]
            from_the_end = driven[0] is found[min(direction, 0)] and not value_of(driven[0].facts, "at_curve")
            _drive(driven, f"safety_{way}", direction, knowledge, obeying, from_the_end)
        for one in run:
            ways = [one.facts[name] for name in BOTH_WAYS if name in one.facts]
            least = min(ways, key=lambda fact: fact.number, default=None)
            if least and (len(ways) > 1 or least.number < 1):
                one.facts["safety_coefficient"] = replace(least, name="safety_coefficient")


def _drive(run: list[Segment], name: str, direction: int, knowledge: Knowledge, obeying: bool, settled: bool) -> None:
    """A drop belongs to the whole element that causes it. Between elements a car gains speed by formula 4.5.

    Unless the car is ``settled`` at the start, the first element's approach is unknown, and so is its coefficient.
    """
    assumed = knowledge.speeds.assumed
    reached = allowed = entry = 0.0  # in km/h: the car's speed, this element's, and that at which the car came to it
    slowed_for = 0  # metres
    for one in run:
        speed = safe_speed(one.facts, knowledge, direction, obeying)
        assert speed, "only stretches with a speed are driven"
        if speed.number != allowed:
            if not allowed:
                top = outside_limit(one.facts, knowledge) if obeying else knowledge.speeds.single.base_kmh
                fastest = speed.source and speed.number >= top
                entry = speed.number if settled or fastest else 0.0
            elif not (speed.source and speed.number < allowed < entry and slowed_for <= assumed.transition_m):
                entry = reached
            allowed, slowed_for = speed.number, 0
        slowed_for += one.end - one.start
        if entry:
            detail = say("assess.safety_ratio", speed=number(allowed), entry=number(entry))
            one.facts[name] = derived(name, min(allowed / entry, 1.0), [speed], speed.source, detail)
        traction = assumed.spare_traction - direction * float(value_of(one.facts, "grade_permille") or 0) / 1000
        gained = math.sqrt((reached or allowed) ** 2 + 2 * _G * (one.end - one.start) * max(traction, 0))
        reached = min(allowed, gained) if speed.source else allowed
