"""A whole road as uniform stretches, each with its own facts and those that its neighbours give it."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from blackspot.advice.diagnose.derive import derive
from blackspot.advice.diagnose.dimensions import DIMENSIONS
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Value
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM, Chainage
from blackspot.network.locate.elements import find_runs
from blackspot.network.locate.profile import Profile, Segment
from blackspot.reason.facts import Fact, Facts, derived, value_of

_Run = list[Segment]


def stretches(profile: Profile, chainage: Chainage, knowledge: Knowledge) -> list[Segment]:
    junctions = _junctions_by_km(profile, chainage, knowledge)
    cuts = [end for km in junctions for end in km]
    found = [one for one in Profile.layered(profile.segments, cuts).segments if one.facts]
    for one in found:
        derive(one.facts, knowledge)
        if junction := one.facts.get("junction"):
            count = junctions[chainage.kilometre(one.start)]
            one.facts.setdefault("junctions_per_km", derived("junctions_per_km", count, [junction]))
        if radius := one.facts.get("crest_radius_m"):
            one.facts.setdefault("crest", derived("crest", True, [radius]))
        if parking := one.facts.get("parking"):
            one.facts["parking_provided"] = derived(
                "parking_provided", parking.value not in ("none", "missing"), [parking]
            )
    for gentle in _runs(found, "at_curve", False):
        for run in groups(gentle, lambda facts: "curve_radius_m" in facts):
            _set(run, "straight_km", 0.0 if "curve_radius_m" in run[0].facts else _length(run) / KM, "at_curve")
    for name, shown_by, value, unit in (
        ("bridge_length_m", "at_bridge", True, 1),
        ("settlement_km", "settlement", True, KM),
        ("parking_gap_km", "parking_provided", False, KM),
    ):
        for run in _runs(found, shown_by, value):
            _set(run, name, _length(run) / unit, shown_by)
    grades = [run for sign in (1, -1) for run in _grades(found, sign)]
    for run in grades:
        _set(run, "grade_length_m", _length(run), "grade_permille")
    _relate_curves(found, grades, knowledge)
    for name, shown_by in (("near_crest", "crest"), ("near_bridge", "at_bridge")):
        _mark_near(found, name, shown_by, knowledge.assessment.near_m)
    for one in found:
        derive(one.facts, knowledge, DIMENSIONS)
    return found


def _junctions_by_km(profile: Profile, chainage: Chainage, knowledge: Knowledge) -> Counter[tuple[int, int]]:
    runs = (run for run in find_runs(profile, knowledge) if run.kind == "junction")
    return Counter(chainage.kilometre(sum(run.interval) // 2) for run in runs)


def groups(found: Iterable[Segment], key: Callable[[Facts], object]) -> Iterator[_Run]:
    """Unbroken runs of stretches that agree on the key."""
    run: _Run = []
    for one in found:
        if run and (run[-1].end != one.start or key(run[-1].facts) != key(one.facts)):
            yield run
            run = []
        run.append(one)
    if run:
        yield run


def _runs(found: list[Segment], name: str, value: Value) -> list[_Run]:
    return [run for run in groups(found, lambda facts: value_of(facts, name)) if value_of(run[0].facts, name) == value]


def _grades(found: list[Segment], sign: int) -> list[_Run]:
    steep = (one for one in found if value_of(one.facts, "at_grade") and one.facts["grade_permille"].number * sign > 0)
    return list(groups(steep, lambda _: None))


def _length(run: _Run) -> int:
    return run[-1].end - run[0].start


def _set(run: _Run, name: str, value: Value, shown_by: str) -> None:
    for one in run:
        one.facts.setdefault(name, derived(name, value, [one.facts[shown_by]]))


def _relate_curves(found: list[Segment], grades: list[_Run], knowledge: Knowledge) -> None:
    settings = knowledge.assessment
    starts, ends = {one.start: one for one in found}, {one.end: one for one in found}
    bent = [one for one in found if value_of(one.facts, "at_curve") or "curve_radius_m" in one.facts]
    curves = list(groups(bent, lambda facts: value_of(facts, "curve_radius_m")))
    feet = sorted(
        (run[0].start if run[0].facts["grade_permille"].number > 0 else run[-1].end, _length(run)) for run in grades
    )
    beside: list[list[float]] = [[] for _ in curves]
    for index, (first, second) in enumerate(pairwise(curves)):
        radii = [value_of(run[0].facts, "curve_radius_m") for run in (first, second)]
        if radii[0] and radii[1] and second[0].start - first[-1].end <= settings.neighbour_curve_m:
            beside[index].append(float(radii[1]) / float(radii[0]))
            beside[index + 1].append(float(radii[0]) / float(radii[1]))
    for run, ratios in zip(curves, beside, strict=True):
        start, end = run[0].start, run[-1].end
        if "curve_radius_m" in run[0].facts:
            _set(run, "radius_ratio", max([1.0, *ratios]), "curve_radius_m")
            _set(run, "gentler_both_sides", min(ratios) if len(ratios) > 1 else 1.0, "curve_radius_m")
        approaches = [one.facts for one in (ends.get(start), starts.get(end)) if one and "at_curve" in one.facts]
        if approaches:
            _set(
                run,
                "straight_before_km",
                max(float(value_of(one, "straight_km") or 0) for one in approaches),
                "at_curve",
            )
        if "grade_permille" in run[0].facts:
            near = feet[
                bisect_left(feet, (start - settings.near_m, 0)) : bisect_right(feet, (end + settings.near_m + 1, 0))
            ]
            _set(run, "descent_before_m", max((length for _, length in near), default=0), "at_curve")


def _mark_near(found: list[Segment], name: str, shown_by: str, near_m: int) -> None:
    zones = intervals.union((one.start - near_m, one.end + near_m) for one in found if value_of(one.facts, shown_by))
    starts = [start for start, _ in zones]
    for one in found:
        index = bisect_left(starts, one.end) - 1
        if (near := index >= 0 and zones[index][1] > one.start) or shown_by in one.facts:
            one.facts[name] = Fact(name, near, "surveyed")
