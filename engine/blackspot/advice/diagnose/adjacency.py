"""Differences between adjacent stretches (table 4.5), as met in either direction of travel."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from blackspot.advice.diagnose.levels import grade
from blackspot.advice.diagnose.sections import Section
from blackspot.common.texts import Text, say
from blackspot.knowledge.attributes import level_of
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import LEVELS
from blackspot.network.locate.elements import presence
from blackspot.network.locate.road import Road
from blackspot.reason.facts import Fact, Facts, derived, value_of

_WORSE_BY = {
    "carriageway_drop_m": -1,
    "shoulder_drop_m": -1,
    "median_drop_m": -1,
    "roughness_rise_thk": 1,
    "friction_drop": -1,
}
"""The sign of a change for the worse in each fact's input."""


@dataclass(frozen=True)
class _Step:
    """A driver passing from one section into the next, with (+1) or against (-1) the kilometres."""

    road: Road
    before: Section
    after: Section
    direction: int

    @property
    def boundary(self) -> int:
        return self.after.start if self.direction > 0 else self.after.end


def compare_adjacent(sections: Sequence[Section], road: Road, knowledge: Knowledge) -> dict[Section, Fact]:
    """Give the worse side of each change its fact. Returns ``mismatch_level`` for sections outside the site."""
    worst: dict[tuple[Section, str], tuple[int, Fact]] = {}

    def close(section: Section, step: _Step) -> bool:
        return min(abs(end - step.boundary) for end in section.interval) < knowledge.settings.extents.adjacent_m

    for direction, order in ((1, list(sections)), (-1, list(reversed(sections)))):
        for index in range(1, len(order)):
            step = _Step(road, order[index - 1], order[index], direction)
            for fact in _changes(step, knowledge):
                (compared,) = knowledge.attributes[fact.name].inputs
                worse, better = _alike(order[index:], compared), _alike(order[index - 1 :: -1], compared)
                level = _level(fact, step.after.facts, knowledge)
                found = [(section, fact) for section in worse]
                for near, far in ((worse, better), (better, worse)):
                    if any(section.inside for section in far):
                        found += [(section, level) for section in near if section.adjacent and close(section, step)]
                for section, one in found:
                    rank = LEVELS.index(level.value)
                    if rank > worst.get((section, one.name), (-1,))[0]:
                        worst[section, one.name] = rank, one
    for (section, name), (_, fact) in worst.items():
        if name != "mismatch_level":
            section.facts[name] = fact
    return {section: fact for (section, name), (_, fact) in worst.items() if name == "mismatch_level"}


def _alike(onward: list[Section], attribute: str) -> list[Section]:
    value = value_of(onward[0].facts, attribute)
    return list(takewhile(lambda section: value_of(section.facts, attribute) == value, onward))


def _level(fact: Fact, facts: Facts, knowledge: Knowledge) -> Fact:
    if fact.value is True:
        return derived("mismatch_level", "critical", [fact], knowledge.table_4_5.source)
    graded = {fact.name: fact} | ({"lanes": facts["lanes"]} if "lanes" in facts else {})
    grade(graded, knowledge)
    level = graded.get(level_of(fact.name))
    return replace(level, name="mismatch_level") if level else derived("mismatch_level", "medium", [fact])


def _changes(step: _Step, knowledge: Knowledge) -> Iterator[Fact]:
    before, after, source = step.before.facts, step.after.facts, knowledge.table_4_5.source

    def change(name: str, value: float | bool, *inputs: Fact) -> Fact:
        where = say("facts.boundary", address=str(step.road.chainage.address(step.boundary)), way=_way(step))
        return derived(name, value, inputs, source, where)

    lane_ends = value_of(before, "climbing_lane") and not value_of(after, "climbing_lane")  # as it is designed to
    for name, sign in _WORSE_BY.items():
        (attribute,) = knowledge.attributes[name].inputs
        if attribute in before and attribute in after and not (lane_ends and attribute == "carriageway_m"):
            worse_by = sign * (after[attribute].number - before[attribute].number)
            if worse_by > 0:
                yield change(name, worse_by, before[attribute], after[attribute])
    multilane = "lanes" in before and before["lanes"].number >= knowledge.settings.grading.multilane_from
    if multilane and "lanes" in after and after["lanes"].number < before["lanes"].number:
        yield change("lane_lost", True, before["lanes"], after["lanes"])
    medians = [facts.get("median_m") or facts.get("median") for facts in (before, after)]
    if medians[0] and medians[1] and medians[0].value and not medians[1].value:
        yield change("median_lost", True, medians[0], medians[1])
    if "bridge_width_m" in after and "bridge_width_m" not in before and "carriageway_m" in before:
        width, approach = after["bridge_width_m"], before["carriageway_m"]
        yield change("bridge_step_m", width.number - approach.number, width, approach)

    enters_curve = value_of(after, "at_curve") and "curve_radius_m" in after and not value_of(before, "at_curve")
    loses_sight = "sight_m" in after and ("sight_m" not in before or before["sight_m"].number > after["sight_m"].number)
    if enters_curve or loses_sight:
        straight = straight_from(step.road, step.boundary, -step.direction, knowledge)
        if straight and straight.number * 1000 > knowledge.table_4_5.long_straight_m:
            if enters_curve:
                yield change(
                    "radius_after_straight_m", after["curve_radius_m"].number, after["curve_radius_m"], straight
                )
            if loses_sight:
                yield change("sight_after_straight_m", after["sight_m"].number, after["sight_m"], straight)
    if enters_curve and (descent := _descent(step, knowledge)):
        yield change("radius_after_descent_m", after["curve_radius_m"].number, after["curve_radius_m"], descent)


def _way(step: _Step) -> Text:
    return say("facts.with_km" if step.direction > 0 else "facts.against_km")


def straight_from(road: Road, position: int, direction: int, knowledge: Knowledge) -> Fact | None:
    """How far the road runs with no curve. It is only suspected where the table lists no curve and denies none."""
    reached, curves = position, []
    for segment in road.bends.onward(position, direction):
        curve = presence("curve", segment.facts, knowledge)
        if not segment.start <= reached <= segment.end or (curve and curve.value):
            break
        reached = segment.end if direction > 0 else segment.start
        curves.append(curve)
    if not curves:
        return None
    places = tuple(dict.fromkeys(place for curve in curves if curve for place in curve.inputs[0].places))
    detail = say(
        "facts.within" if all(curves) else "facts.no_curve_listed",
        span=road.chainage.span((min(position, reached), max(position, reached))),
    )
    return Fact(
        "straight_km", abs(reached - position) / 1000, "surveyed" if all(curves) else "suspected", places, detail=detail
    )


def _descent(step: _Step, knowledge: Knowledge) -> Fact | None:
    """The steepest part of a descent whose foot is on the curve, or within its own zone of it."""
    curve = next(run for run in step.after.runs if run.kind == "curve").interval
    for run in (run for run in step.road.runs_near(*curve) if run.kind == "grade"):
        steepest = max((segment.facts["grade_permille"] for segment in run.segments), key=lambda fact: abs(fact.number))
        foot = (run.interval[1], run.zone[1]) if step.direction > 0 else (run.zone[0], run.interval[0])
        falls = -step.direction * steepest.number > knowledge.table_4_5.descent_permille
        if falls and foot[0] <= curve[1] and curve[0] <= foot[1]:
            return steepest
    return None
