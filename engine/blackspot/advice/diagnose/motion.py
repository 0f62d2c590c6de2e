"""What a site's sections learn from the whole road: the drop of speed into them, and their load."""

from dataclasses import replace

from blackspot.advice.diagnose import flow
from blackspot.advice.diagnose.sections import Section
from blackspot.advice.diagnose.speeds import add_speeds
from blackspot.advice.diagnose.stretches import stretches
from blackspot.knowledge.base import Knowledge
from blackspot.network.locate.profile import Profile
from blackspot.network.locate.road import Road
from blackspot.reason.facts import Facts


class Motion:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._roads: dict[Road, Profile] = {}

    def facts(self, road: Road, section: Section) -> Facts:
        """Of the road's own stretch under a section."""
        if road not in self._roads:
            found = stretches(road.profile, road.chainage, self._knowledge)
            add_speeds(found, self._knowledge)
            self._roads = {road: Profile(found)}  # sites come road by road
        return self._roads[road].at((section.start + section.end) // 2)

    def add_to(self, section: Section, road: Road) -> None:
        """Unless the user gives speeds or the peak hour, the figures rest on assumed values and are suspicions."""
        facts = self.facts(road, section)
        if drop := facts.get("safety_coefficient"):
            section.facts[drop.name] = replace(drop, basis="suspected" if drop.source else drop.basis)
        if "load" not in facts and (load := flow.load(facts, flow.capacity(facts, self._knowledge))):
            basis = "suspected" if facts["peak_hour"].source else load.basis
            section.facts["estimated_load"] = replace(load, name="estimated_load", basis=basis)
        section.whole_road = facts
