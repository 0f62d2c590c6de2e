"""What a measure saves in travel time, and what a lowered limit loses (formula 6.13)."""

from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.diagnose.flow import flow_speed
from blackspot.advice.diagnose.sections import Section
from blackspot.advice.formulas import time_saving
from blackspot.advice.propose.layout import in_force
from blackspot.advice.propose.proposals import Proposal
from blackspot.advice.propose.work import SpeedZone
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Measure, entry_for
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval


def time_saved(measure: Measure, sections: list[Section], hour_cost: float, knowledge: Knowledge) -> float:
    """Roubles in year 1, on the sections where the flow speed can be worked out before and after."""
    changes = entry_for(knowledge.assessment.time_effect.sets, measure.id, measure.family)
    if not changes or measure.is_zone:
        return 0.0
    total = 0.0
    for section in sections:
        facts = section.whole_road
        changed = facts | {name: facts[norm] for name, norm in changes.items() if norm in facts}
        if "aadt" in facts and (before := flow_speed(facts, knowledge)) and (after := flow_speed(changed, knowledge)):
            length_km = (section.end - section.start) / KM
            total += time_saving(facts["aadt"].number, length_km, hour_cost, before.number, after.number)
    return total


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
    start, end = stretches[0][0], stretches[-1][1]
    counted = road.traffic(start, end)
    aadt = counted or knowledge.particulars.usual_traffic.of(road.category, road.owner)
    delay = -time_saving(aadt, intervals.length(stretches) / KM, hour_cost, before, after)
    runs = [*road.runs_near(start, end), *(run for section in examination.sections for run in section.runs)]
    junctions = intervals.union(run.interval for run in runs if run.kind == "junction")
    return SpeedZone(kmh, was, (before, after), aadt, not counted, delay, junctions)


def _called_for(section: Section, matched: tuple[str, ...], usual_kmh: int) -> int:
    """A rule that rests on the geometry asks for the speed that the geometry allows."""
    return round(section.facts["safe_speed_kmh"].number) if "safe_speed_kmh" in matched else usual_kmh
