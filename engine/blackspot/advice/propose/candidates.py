"""From firings to measures with a stretch, a quantity, a price and a share of crashes prevented."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from blackspot.advice.diagnose.deficiencies import firm
from blackspot.advice.diagnose.examination import Conclusion, Examination
from blackspot.advice.diagnose.sections import Section, extent
from blackspot.advice.effect import Effect, Impact, coverage
from blackspot.advice.propose.layout import best_spot, continuous, room_for
from blackspot.advice.propose.prices import PriceBook, UnitPrice
from blackspot.advice.propose.time_effect import hours_saved
from blackspot.common.errors import InputError
from blackspot.common.texts import say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Continuity, Evidence, Measure
from blackspot.knowledge.kinds import KINDS
from blackspot.model.records import Stretch
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Located
from blackspot.reason.facts import Basis, strongest
from blackspot.reason.language import Assumption
from blackspot.reason.relations import Relations


@dataclass(eq=False)
class Proposal:
    """A measure or action, on the sections where it stands after more specific rows have taken theirs."""

    id: str
    conclusions: list[Conclusion]
    sections: list[Section]
    yielded_to: dict[str, list[Section]] = field(default_factory=dict)
    decisions: list[Stretch] = field(default_factory=list)
    forbidden: bool = False

    @property
    def basis(self) -> Basis:
        return "surveyed" if self.forced else strongest(one.basis for one in self.conclusions)

    @property
    def forced(self) -> bool:
        return any(decision.values["decision"] == "force" for decision in self.decisions)

    @property
    def quantity(self) -> int:
        """As the engineer who forced it says. With 0, its stretches settle it."""
        return sum(int(one.values.get("quantity", 0)) for one in self.decisions) if self.forced else 0

    @property
    def assumes(self) -> Assumption | None:
        """While this is open, the measure is appraised and cannot be recommended."""
        return None if self.forced or not self.conclusions else self.conclusions[0].assumes

    @property
    def treats(self) -> list[str]:
        return sorted({code for one in self.conclusions for code in one.clause.rests_on})


@dataclass(frozen=True, eq=False)
class Candidate:
    """A proposed measure, placed and priced at one site: ready to go into a package."""

    proposal: Proposal
    measure: Measure
    price: UnitPrice
    stretches: list[Interval]
    treated: list[Interval]
    """The work and its zones of influence, within the site."""
    effect: Effect
    evidence: list[Evidence]
    """The entries that its effect's impacts come from."""
    targeted: float
    """The crashes within its reach that it could prevent."""
    time_effect: float
    """Roubles in year 1, by formula 6.13."""
    foreseen: bool
    """Its site has a forecast in place of crashes, so no crash is needed to show a target."""

    @property
    def treated_m(self) -> int:
        """L1 of formula 6.1."""
        return intervals.length(self.treated)

    @property
    def quantity(self) -> int:
        return self.proposal.quantity or quantity(self.stretches, self.price) * self.effect.steps

    @property
    def cost(self) -> float:
        return self.quantity * self.price.cost

    @property
    def upkeep(self) -> float:
        return self.quantity * self.price.upkeep

    @property
    def not_appraised(self) -> str | None:
        if self.proposal.forbidden:
            return "forbidden"
        if not self.measure.has_effect:
            return "no_value"
        has_target = self.targeted or self.foreseen or not self.effect.targets
        return None if self.proposal.forced or (self.treated and has_target) else "no_target"


def quantity(stretches: list[Interval], price: UnitPrice) -> int:
    if price.unit == "m":
        return intervals.length(stretches) + price.extra_m * len(stretches)
    return sum(math.ceil((end - start) / price.every_m) if price.every_m else 1 for start, end in stretches)


def proposals(
    conclusions: dict[str, list[Conclusion]], relations: Relations, knowledge: Knowledge
) -> dict[str, Proposal]:
    """In the table's order. One that gave way everywhere is left with no sections."""
    standing = {name: firm(conclusions[name]) for name in knowledge.proposals if name in conclusions}
    found = {}
    for name, own in standing.items():
        yielded: dict[str, list[Section]] = {}
        for rival in relations.more_specific_than(name):
            # A mere suspicion does not displace what was seen.
            theirs = {
                one.section
                for one in standing.get(rival, ())
                if one.basis != "suspected" or own[0].basis == "suspected"
            }
            if shared := [one.section for one in own if one.section in theirs]:
                if relations.once_per_site(name, rival) and knowledge.measures[name].price.unit == "item":
                    touched = [
                        run for run in extent(one.section for one in own) if intervals.overlap([run], extent(shared))
                    ]
                    shared = [one.section for one in own if intervals.overlap([one.section.interval], touched)]
                yielded[rival] = list(dict.fromkeys(shared))
        taken = {section for sections in yielded.values() for section in sections}
        kept = [one for one in own if one.section not in taken]
        found[name] = Proposal(name, kept or own, list(dict.fromkeys(one.section for one in kept)), yielded)
    return found


def candidates(
    examination: Examination, proposed: dict[str, Proposal], book: PriceBook, knowledge: Knowledge
) -> Iterator[Candidate]:
    """Place and price each proposed measure, in the catalogue's order."""
    site = examination.site
    for name, measure in knowledge.measures.items():
        proposal = proposed.get(name)
        if not proposal or not proposal.sections:
            continue
        sections = proposal.sections
        if not measure.scope.element:  # general work stops at the site's ends
            sections = [section for section in sections if section.inside] or sections
        stretches, treated = _placed(proposal, measure, sections, examination, knowledge)
        if not treated and proposal.yielded_to:
            proposal.sections = []  # all that is left lies in the zones of the more specific rows
            continue
        evidence, also_targets = (
            evidence_at(measure, sections),
            [tag for one in proposal.conclusions for tag in one.rule.targets],
        )
        effect = effect_of(measure, intervals.length(treated), site, evidence, knowledge, also_targets)
        _check_quantity(proposal, stretches, price := book.price_at(name, site))
        yield Candidate(
            proposal,
            measure,
            price,
            stretches,
            treated,
            replace(effect, steps=_steps(measure, sections)),
            evidence,
            targeted(effect, treated, site, knowledge),
            hours_saved(measure, sections, knowledge) * book.vehicle_hour_cost,
            site.risk is not None,
        )


def _check_quantity(proposal: Proposal, stretches: list[Interval], price: UnitPrice) -> None:
    """Fewer metres than the stretch has would buy its whole effect for a part of its cost."""
    if price.unit == "m" and 0 < proposal.quantity < (length := intervals.length(stretches)):
        message = say("input.quantity_short", quantity=proposal.quantity, length=length)
        raise InputError(proposal.decisions[0].place.problem(message, "quantity"))


def _placed(
    proposal: Proposal, measure: Measure, sections: list[Section], examination: Examination, knowledge: Knowledge
) -> tuple[list[Interval], list[Interval]]:
    """Where the work is done, and the part of the site on which it acts."""
    site, scope = examination.site, measure.scope
    stretches, reach = extent(sections), [section.reach(scope.element) for section in sections]
    if scope.element and scope.capital in knowledge.scopes.built_whole.get(scope.element, ()):
        runs = [one for section in sections for one in section.runs if one.kind == scope.element]
        stretches = intervals.union([*stretches, *(run.interval for run in runs)])
        reach += [run.zone for run in runs]
    theirs = [
        section.reach(knowledge.measures[rival].scope.element)
        for rival, lost in proposal.yielded_to.items()
        for section in lost
    ]
    if scope.spot_m:
        effect = effect_of(measure, 0, site, measure.evidence, knowledge)
        crashes = site.within(intervals.union(reach))
        stretches = reach = [best_spot(crashes, lambda one: _aim(effect, one, knowledge), scope.spot_m, stretches[0])]
    elif scope.run and not proposal.decisions and intervals.without(intervals.union(reach), theirs):
        # A more specific row carries the same work on, so its part counts towards the least length.
        carried_on = extent([section for lost in proposal.yielded_to.values() for section in lost])
        run, most_m = scope.run, knowledge.streets.sites.least_work_m
        if site.road.street:
            run = Continuity(least_m=min(run.least_m, most_m), gap_m=min(run.gap_m, most_m))
        room = intervals.without(room_for(proposal.conclusions, run.least_m, examination, knowledge), theirs)
        laid = continuous(intervals.union([*stretches, *carried_on]), run, room, site.studied)
        stretches = intervals.without(laid, carried_on)
        reach += stretches
    return stretches, intervals.clip(intervals.without(intervals.union(reach), theirs), site.studied)


def _steps(measure: Measure, sections: list[Section]) -> int:
    """Whole steps of improvement that every section gains."""
    if not measure.per:
        return 1
    gains = (
        section.facts[measure.per.attribute].number for section in sections if measure.per.attribute in section.facts
    )
    return max(int(min(gains, default=0) // measure.per.step), 1)


def evidence_at(measure: Measure, sections: Sequence[Section]) -> list[Evidence]:
    """The entries that hold on these sections. One that depends on the road holds if it does on any of them."""

    def holds(one: Evidence, section: Section) -> bool:
        return all(
            name in section.facts and bound.holds(section.facts[name].number) for name, bound in one.where.items()
        )

    return [one for one in measure.evidence if not one.where or any(holds(one, section) for section in sections)]


def effect_of(
    measure: Measure,
    treated_m: int,
    site: Site,
    evidence: list[Evidence],
    knowledge: Knowledge,
    also_targets: Iterable[str] = (),
) -> Effect:
    """With no evidence, the table's share acts on the kinds and conditions that the measure targets.

    It also acts on a kind at which a rule aims the measure here, such as head-on collisions for a barrier in a median.
    """
    p, tags = measure.p or 0, knowledge.tags.tags
    own = [tags[code] for code in measure.scope.targets]
    if evidence:
        factors = ((one, one.factor or 1 - p) for one in evidence)
        impacts = [
            Impact(tuple(one.kinds or KINDS), one.condition, factor, one.killed or factor, one.error)
            for one, factor in factors
        ]
    else:
        loose = min(sum(tag.share for tag in own if not (tag.kinds or tag.condition)), 1) if own else 1
        impacts = [Impact(KINDS, None, 1 - p * loose, 1 - p * loose)] if loose else []
        impacts += [
            Impact(tuple(tag.kinds or KINDS), tag.condition, 1 - p, 1 - p) for tag in own if tag.kinds or tag.condition
        ]
    more = [tags[code] for code in dict.fromkeys(also_targets) if own and code not in measure.scope.targets]
    reached = {kind for impact in impacts for kind in impact.kinds}
    impacts += [
        Impact(tuple(tag.kinds), None, 1 - p, 1 - p)
        for tag in more
        if p and tag.kinds and reached.isdisjoint(tag.kinds)
    ]
    return Effect(p, coverage(treated_m, site.studied_m), 1, (*own, *more), tuple(impacts))


def _aim(effect: Effect, located: Located, knowledge: Knowledge) -> float:
    """How far a crash is one that a measure could prevent (6.1.4). One of unknown kind counts as a share."""
    if effect.p:
        return effect.aim(located.crash)
    kinds = {kind for impact in effect.impacts for kind in impact.kinds}
    return min(
        sum(share for kind, share in zip(KINDS, knowledge.kinds.shares(located.crash), strict=True) if kind in kinds), 1
    )


def targeted(effect: Effect, reach: list[Interval], site: Site, knowledge: Knowledge) -> float:
    return sum(_aim(effect, one, knowledge) for one in site.within(reach))
