"""An engineer's written decisions to force or forbid a measure."""

from collections import defaultdict
from dataclasses import replace

from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.diagnose.sections import Section, extent
from blackspot.advice.propose.entries import at_site, measures_of
from blackspot.advice.propose.proposals import Proposal
from blackspot.common.errors import InputError, field_named
from blackspot.common.texts import say
from blackspot.knowledge.attributes import at
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Stretch
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.reason.facts import value_of


def apply_decisions(examination: Examination, proposed: dict[str, Proposal], knowledge: Knowledge) -> None:
    """Mark the proposals that are forced or forbidden. A decision on the whole site leaves a work where it was."""
    site = examination.site
    on_site = [section for section in examination.sections if not section.adjacent]
    by_measure: dict[str, list[Stretch]] = defaultdict(list)
    for _, decision in at_site(site.road.decisions, site):
        for name in measures_of(decision, knowledge):
            by_measure[name].append(decision)
    for name, decided in by_measure.items():
        for other in (one for one in decided if one.values["decision"] != decided[0].values["decision"]):
            message = say("input.decisions_disagree", other=decided[0].place.text())
            raise InputError(other.place.problem(message, field_named("decision")))
        proposal = proposed.setdefault(name, Proposal(name, [], []))
        proposal.decisions = decided
        if proposal.forced:
            _force(proposal, site, on_site, knowledge)
        else:
            _forbid(proposal, site, knowledge)
    every = (decision for decided in by_measure.values() for decision in decided)
    if adopted := next((decision for decision in every if decision.values.get("alone")), None):
        for name, proposal in proposed.items():
            if name not in by_measure and name in knowledge.measures and knowledge.measures[name].has_effect:
                proposal.decisions = [replace(adopted, values=adopted.values | {"measure": name, "decision": "forbid"})]
                proposal.forbidden = proposal.passed_over = True


def decided_stretch(decision: Stretch, site: Site, knowledge: Knowledge) -> Interval | None:
    """The metres that a decision is about; ``None`` when it is about the site as a whole.

    A table's row is so when it is a point, or gives the site's own ends, or runs over the site and far beyond it.
    """
    start, end = site.road.chainage.interval(decision)
    if start == end or decision.entered:
        return (start, end) if start < end else None
    low, high = site.studied
    if max(low - start, end - high) > knowledge.settings.extents.beside_site_m:
        start, end = max(start, low), min(end, high)
    return None if (start, end) in (site.studied, (site.start, site.end)) else (start, end)


def _force(proposal: Proposal, site: Site, on_site: list[Section], knowledge: Knowledge) -> None:
    """With no stretch given, it stays where the rules want it; else it goes on its element, or else all along."""
    told = intervals.union(filter(None, (decided_stretch(one, site, knowledge) for one in proposal.decisions)))
    proposal.told = intervals.clip(told, site.ground)
    sections = [one for one in on_site if not told or intervals.overlap([one.interval], told)]
    measure = knowledge.measures[proposal.id]
    element = measure.scope.element
    there = {section: element and value_of(section.facts, at(element)) for section in sections}
    if all(present is False for present in there.values()) and element not in knowledge.scopes.can_be_made:
        message = say("input.forced_absent", element=say(f"common.{element}"), name=measure.called)
        raise InputError(proposal.decisions[0].place.problem(message, field_named("measure")))
    if not (proposal.sections or proposal.told):
        proposal.sections = [section for section in sections if there[section]] or sections
        proposal.yielded_to = {}


def _forbid(proposal: Proposal, site: Site, knowledge: Knowledge) -> None:
    """On the stretches given; and altogether, when that leaves nothing of it."""
    barred = [decided_stretch(one, site, knowledge) or site.ground for one in proposal.decisions]
    allowed = [one for one in proposal.sections if not intervals.overlap([one.interval], barred)]
    if intervals.overlap(extent(allowed), [site.ground]):
        proposal.sections, proposal.barred = allowed, barred
    else:
        proposal.forbidden = True
