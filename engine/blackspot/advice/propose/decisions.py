"""An engineer's written decisions to force or forbid a measure."""

from collections import defaultdict
from dataclasses import replace

from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.diagnose.sections import Section
from blackspot.advice.propose.candidates import Proposal
from blackspot.advice.propose.entries import at_site
from blackspot.common.errors import InputError
from blackspot.common.texts import say
from blackspot.knowledge.attributes import at
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Stretch
from blackspot.network.locate import intervals
from blackspot.reason.facts import value_of


def apply_decisions(examination: Examination, proposed: dict[str, Proposal], knowledge: Knowledge) -> None:
    on_site = [section for section in examination.sections if not section.adjacent]
    by_measure = defaultdict(list)
    for (start, end), decision in at_site(examination.site.road.decisions, examination.site):
        sections = [one for one in on_site if start == end or intervals.overlap([one.interval], [(start, end)])]
        for name in knowledge.named(str(decision.values["measure"])):
            by_measure[name].append((decision, sections))
    met = [decision for decided in by_measure.values() for decision, _ in decided]
    if adopted := next((decision for decision in met if decision.values.get("alone")), None):
        for name in (name for name in proposed if name in knowledge.measures and knowledge.measures[name].has_effect):
            values = adopted.values | {"measure": name, "decision": "forbid"}
            by_measure.setdefault(name, [(replace(adopted, values=values), on_site)])
    for name, decided in by_measure.items():
        proposal = proposed.setdefault(name, Proposal(name, [], []))
        first, _ = decided[0]
        for decision, _ in decided:
            if decision.values["decision"] != first.values["decision"]:
                raise InputError(
                    decision.place.problem(say("input.decisions_disagree", other=first.place.text()), "decision")
                )
            proposal.decisions.append(decision)
        if proposal.forced:
            # Adopting a package says nothing of where its work is done, and leaves that to an earlier decision.
            placing = [one for one in decided if not one[0].values.get("alone")] or decided
            wanted = {s for decision, sections in placing for s in _forced_on(sections, proposal, decision, knowledge)}
            proposal.sections, proposal.yielded_to = [section for section in on_site if section in wanted], {}
        else:
            allowed = [s for s in proposal.sections if not any(s in sections for _, sections in decided)]
            proposal.forbidden = not allowed
            proposal.sections = allowed or proposal.sections


def _forced_on(sections: list[Section], proposal: Proposal, decision: Stretch, knowledge: Knowledge) -> list[Section]:
    """Within the decision's stretch: where the rules want the work, else on its element, else all along.

    The workbench asks where the work itself is to be, so there the rules have no say.
    """
    element = knowledge.measures[proposal.id].scope.element
    there = {section: element and value_of(section.facts, at(element)) for section in sections}
    if all(present is False for present in there.values()) and element not in knowledge.scopes.can_be_made:
        message = say("input.forced_absent", element=say(f"common.{element}"), name=proposal.id)
        raise InputError(decision.place.problem(message, "measure"))
    told_where = decision.entered and decision.start != decision.end
    wanted = [] if told_where else [one for one in sections if one in proposal.sections]
    return wanted or [one for one in sections if there[one]] or sections
