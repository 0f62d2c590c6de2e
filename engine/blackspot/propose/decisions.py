"""An engineer's written decisions to force or forbid a measure."""

from blackspot.diagnose.examination import Examination
from blackspot.errors import InputError
from blackspot.knowledge.base import Knowledge
from blackspot.propose.candidates import Proposal
from blackspot.records import Stretch
from blackspot.spelling import road_key
from blackspot.texts import say


def apply_decisions(
    examination: Examination, proposed: dict[str, Proposal], decisions: list[Stretch], knowledge: Knowledge
) -> list[Stretch]:
    """Mark the proposals, and add forced measures that no rule proposed. Returns the decisions that meet the site."""
    site, met = examination.site, []
    for decision in decisions:
        if road_key(decision.road) != site.road.key:
            continue
        start, end = (site.road.chainage.position(address) for address in (decision.start, decision.end))
        if not (start < site.studied[1] and site.studied[0] < end) and not site.start <= start == end <= site.end:
            continue
        met.append(decision)
        for name in knowledge.named(str(decision.values["measure"])):
            proposal = proposed.setdefault(name, Proposal(name, [], []))
            if proposal.decision and proposal.decision.values["decision"] != decision.values["decision"]:
                message = say("input.decisions_disagree", other=proposal.decision.place.text())
                raise InputError(decision.place.problem(message, "decision"))
            proposal.decision = decision
            if proposal.forced and not proposal.sections:
                inside = [section for section in examination.sections if section.inside]
                proposal.sections = [s for s in inside if s.start < end and start < s.end] if start < end else inside
                proposal.yielded_to = {}
    return met
