"""What a measure saves or loses in travel time (formula 6.13)."""

from blackspot.advice.diagnose.flow import flow_speed
from blackspot.advice.diagnose.sections import Section
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Measure, entry_for
from blackspot.network.detect.span import DAYS
from blackspot.network.locate.chainage import KM


def hours_saved(measure: Measure, sections: list[Section], knowledge: Knowledge) -> float:
    """Vehicle-hours a year, on the sections where the flow speed can be worked out before and after."""
    changes, total = entry_for(knowledge.assessment.time_effect.sets, measure.id, measure.family) or {}, 0.0
    for section in sections if changes else ():
        facts = section.whole_road
        changed = facts | {name: facts[norm] for name, norm in changes.items() if norm in facts}
        if "aadt" in facts and (before := flow_speed(facts, knowledge)) and (after := flow_speed(changed, knowledge)):
            vehicle_km = DAYS * facts["aadt"].number * (section.end - section.start) / KM
            total += vehicle_km * (1 / before.number - 1 / after.number)
    return total
