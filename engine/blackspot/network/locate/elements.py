"""Curves, grades, junctions and other elements of a road, with their zones of influence (table 6.2)."""

from dataclasses import dataclass

from blackspot.knowledge.attributes import at
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.tables import ELEMENTS, Element
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.profile import Profile, Segment
from blackspot.reason.facts import Fact, Facts, derived


@dataclass(frozen=True, eq=False)
class Run:
    """One element from end to end."""

    kind: Element
    segments: tuple[Segment, ...]
    zone: Interval

    @property
    def interval(self) -> Interval:
        return self.segments[0].start, self.segments[-1].end


def presence(kind: Element, facts: Facts, knowledge: Knowledge) -> Fact | None:
    """The fact ``at_<kind>``, or ``None`` when nothing tells."""
    shown = next(filter(None, map(facts.get, knowledge.shown_by(kind))), None)
    if shown is None:
        return None
    limits = knowledge.settings.extents
    if shown.name == "curve_radius_m":
        present = shown.number < limits.curve_below_m
    elif kind == "grade":
        present = abs(shown.number) > limits.grade_above_permille
    else:
        present = shown.value not in (False, "none", "interchange")
    return derived(at(kind), present, [shown])


def find_runs(profile: Profile, knowledge: Knowledge) -> list[Run]:
    runs = []
    for kind in ELEMENTS:
        groups: list[list[Segment]] = []
        for segment in profile.segments:
            fact = presence(kind, segment.facts, knowledge)
            if not (fact and fact.value):
                continue
            last = groups[-1][-1] if groups else None
            if last and last.end == segment.start and (kind != "grade" or _rises(last) == _rises(segment)):
                groups[-1].append(segment)
            else:
                groups.append([segment])
        for group in groups:
            before, after = _zone_m(kind, group, knowledge)
            runs.append(Run(kind, tuple(group), (max(group[0].start - before, 0), group[-1].end + after)))
    return runs


def _rises(segment: Segment) -> bool:
    """A positive grade climbs as the kilometres grow."""
    return segment.facts["grade_permille"].number > 0


def _zone_m(kind: Element, group: list[Segment], knowledge: Knowledge) -> tuple[int, int]:
    zones = knowledge.table_6_2
    if kind == "grade":
        return (zones.grade_foot_m, zones.grade_top_m) if _rises(group[0]) else (zones.grade_top_m, zones.grade_foot_m)
    if kind == "curve":
        radii = [s.facts["curve_radius_m"].number for s in group if "curve_radius_m" in s.facts]
        sharp = bool(radii) and min(radii) <= zones.gentle_radius_above_m
        reach = zones.sharp_curve_m if sharp else zones.gentle_curve_m
    else:
        listed = {"junction": zones.junction_m, "bridge": zones.bridge_m}
        reach = listed.get(kind, knowledge.settings.extents.small_element_zone_m)
    return reach, reach
