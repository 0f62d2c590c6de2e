"""What a measure saves in travel time, and what a lowered limit loses (formula 6.13)."""

from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.diagnose.flow import flow_speed
from blackspot.advice.diagnose.sections import Section
from blackspot.advice.propose.layout import in_force
from blackspot.advice.propose.proposals import Proposal
from blackspot.advice.propose.work import SpeedZone
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Measure, entry_for
from blackspot.network.detect.span import DAYS
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval


def hours_saved(measure: Measure, sections: list[Section], knowledge: Knowledge) -> float:
    """Vehicle-hours a year, on the sections where the flow speed can be worked out before and after."""
    changes, total = entry_for(knowledge.assessment.time_effect.sets, measure.id, measure.family) or {}, 0.0
    for section in sections if changes and not measure.is_zone else ():
        facts = section.whole_road
        changed = facts | {name: facts[norm] for name, norm in changes.items() if norm in facts}
        if "aadt" in facts and (before := flow_speed(facts, knowledge)) and (after := flow_speed(changed, knowledge)):
            total += _hours(facts["aadt"].number, section.end - section.start, before.number, after.number)
    return total


def _hours(aadt: float, length_m: int, before_kmh: float, after_kmh: float) -> float:
    return DAYS * aadt * length_m / KM * (1 / before_kmh - 1 / after_kmh)


def speed_zone(
    measure: Measure,
    proposal: Proposal,
    sections: list[Section],
    stretches: list[Interval],
    examination: Examination,
    hour_cost: float,
    knowledge: Knowledge,
) -> SpeedZone | None:
    """The limit that a work sets on its ``stretches``, if any. ``hour_cost`` is in roubles for a vehicle-hour."""
    if not (kmh := measure.particulars.limit_kmh):
        return None
    limits, road = knowledge.particulars.limits, examination.site.road
    was = max(in_force(examination.values(section), knowledge) for section in sections)
    if measure.particulars.or_safe_speed:
        kmh = min((_called_for(one.section, one.firing.matched, kmh) for one in proposal.conclusions), default=kmh)
    if kmh >= was:
        if not measure.is_zone:  # traffic is slow enough for a crossing already
            return None
        kmh = max(was - limits.step_kmh, limits.step_kmh)
    flows = [flow.number for section in sections if (flow := flow_speed(section.whole_road, knowledge))]
    before = min(sum(flows) / len(flows), was) if flows else was
    after = before * (1 - limits.obeyed_share * (was - kmh) / was)
    counted = road.traffic(stretches[0][0], stretches[-1][1])
    aadt = counted or knowledge.particulars.usual_traffic.of(road.category, road.owner)
    delay = -_hours(aadt, intervals.length(stretches), before, after) * hour_cost
    runs = [
        *road.runs_near(stretches[0][0], stretches[-1][1]),
        *(run for one in examination.sections for run in one.runs),
    ]
    junctions = intervals.union(run.interval for run in runs if run.kind == "junction")
    return SpeedZone(kmh, was, (before, after), aadt, not counted, delay, junctions)


def _called_for(section: Section, matched: tuple[str, ...], usual_kmh: int) -> int:
    """A rule that rests on the geometry asks for the speed that the geometry allows."""
    return round(section.facts["safe_speed_kmh"].number) if "safe_speed_kmh" in matched else usual_kmh
