"""From proposals to works: where each one lies, how much of it there is, and what it does there."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.diagnose.sections import Section, extent
from blackspot.advice.propose.effects import aim, effect_of, evidence_at, targeted, together
from blackspot.advice.propose.layout import best_spot, continuous, faster_than, moved_into, open_road, open_to, room_for
from blackspot.advice.propose.prices import PriceBook, UnitPrice
from blackspot.advice.propose.proposals import Proposal
from blackspot.advice.propose.time_effect import speed_zone, time_saved
from blackspot.advice.propose.work import Work, quantity
from blackspot.common.errors import InputError, field_named
from blackspot.common.options import Options
from blackspot.common.texts import join, say
from blackspot.knowledge.attributes import at
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Continuity, Measure
from blackspot.model.records import AddressRange
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.reason.facts import value_of


class _Laid(NamedTuple):
    """Where a work is done, where it acts, and where else it could run."""

    sections: list[Section]
    stretches: list[Interval]
    reach: list[Interval]
    room: list[Interval]


class Placer:
    """Lays one site's proposals out on its ground. No work leaves that, so no two sites pay for the same metre."""

    def __init__(self, examination: Examination, knowledge: Knowledge) -> None:
        self._examination, self._knowledge = examination, knowledge
        self._site = examination.site

    def zone_gaps(self, proposed: dict[str, Proposal]) -> dict[int, int]:
        """For each end of the ground to which a proposed speed zone could be carried on: the metres left to it."""
        gaps: dict[int, int] = {}
        for proposal, measure in self._standing(proposed):
            if measure.is_zone and measure.scope.run:
                laid = self._by_rules(proposal, measure)
                for border in self._site.ground:
                    gap = open_to(border, laid.stretches, laid.room)
                    if gap and (metres := intervals.length([gap])) <= measure.scope.run.gap_m:
                        gaps[border] = min(metres, gaps.get(border, metres))
        return gaps

    def works(
        self, proposed: dict[str, Proposal], their_gaps: Mapping[int, int], book: PriceBook, options: Options
    ) -> Iterator[Work]:
        """In the catalogue's order. ``their_gaps`` are the ``zone_gaps`` of the neighbours, at the borders shared."""
        for proposal, measure in self._standing(proposed):
            laid = self._by_rules(proposal, measure)
            if measure.is_zone:
                laid = self._joined(laid, measure, their_gaps)
            if proposal.told and proposal.told != laid.stretches:
                laid = self._as_told(proposal, measure)
            treated = intervals.clip(intervals.union(laid.reach), self._site.studied)
            if not laid.stretches or (proposal.yielded_to and not (treated or proposal.forced)):
                proposal.sections = []  # all that is left lies in more specific rows' zones, or on another's ground
                continue
            work = self._work(proposal, measure, laid, treated, book, options)
            if proposal.basis == "suspected" and work.not_appraised == "no_target":
                proposal.sections = []  # the crashes that suggested it lie where it does not fit
            else:
                yield work

    def last_resort(
        self, places: list[AddressRange], proposed: dict[str, Proposal], book: PriceBook, options: Options
    ) -> Iterator[Work]:
        """For statutory places where the rules offer nothing, so that a planner who must act there can."""
        site, name = self._site, self._knowledge.scopes.last_resort
        if name not in proposed:
            least_m = self._knowledge.settings.extents.recorded_element_m
            position = site.road.chainage.position
            stretches = (intervals.at_least((position(start), position(end)), least_m) for start, end in places)
            if told := intervals.clip(intervals.union(stretches), site.studied):
                proposed[name] = Proposal(name, [], [], told=told)
                yield from self.works({name: proposed[name]}, {}, book, options)

    def _standing(self, proposed: dict[str, Proposal]) -> Iterator[tuple[Proposal, Measure]]:
        for name, measure in self._knowledge.measures.items():
            if (proposal := proposed.get(name)) and (proposal.sections or proposal.told):
                yield proposal, measure

    def _by_rules(self, proposal: Proposal, measure: Measure) -> _Laid:
        """Where the rules want it. It does not act where a more specific row does."""
        scope, sections = measure.scope, proposal.sections
        if not sections:
            return _Laid([], [], [], [])
        if not scope.element:  # general work starts from the site alone
            sections = [section for section in sections if section.inside] or sections
        laid = self._on_sections(sections, measure)
        theirs = [
            section.reach(self._knowledge.measures[rival].scope.element)
            for rival, lost in proposal.yielded_to.items()
            for section in lost
        ]
        if scope.run and not scope.spot_m and intervals.without(intervals.union(laid.reach), theirs):
            laid = self._run_on(laid, proposal, measure, scope.run, theirs)
        stretches = intervals.without(laid.stretches, proposal.barred)
        return laid._replace(stretches=stretches, reach=intervals.without(intervals.union(laid.reach), theirs))

    def _on_sections(self, sections: list[Section], measure: Measure) -> _Laid:
        """With the whole of an element that is built whole, and in one spot if it is one thing."""
        site, scope, knowledge = self._site, measure.scope, self._knowledge
        stretches, reach = extent(sections), [section.reach(scope.element) for section in sections]
        if scope.element and scope.capital in knowledge.scopes.built_whole.get(scope.element, ()):
            runs = [one for section in sections for one in section.runs if one.kind == scope.element]
            stretches = intervals.union([*stretches, *(run.interval for run in runs)])
            reach += [run.zone for run in runs]
        if zones := [one.zone for section in sections for one in section.runs if one.kind in scope.covers]:
            stretches, reach = intervals.union([*stretches, *zones]), [*reach, *zones]
        if scope.spot_m:
            effect = effect_of(measure, 0, site, measure.evidence, knowledge)
            crashes = site.within(intervals.union(reach))
            spot = best_spot(crashes, lambda crash: aim(effect, crash, knowledge), scope.spot_m, stretches[0])
            stretches = reach = [moved_into(spot, site.ground)]
        elif scope.element and measure.price.unit == "item":  # a junction on a border is one site's alone
            others = [one for one in stretches if not site.ground[0] <= sum(one) // 2 < site.ground[1]]
            stretches = intervals.without(stretches, others)
        return _Laid(sections, intervals.clip(stretches, site.ground), reach, [])

    def _run_on(
        self, laid: _Laid, proposal: Proposal, measure: Measure, run: Continuity, theirs: list[Interval]
    ) -> _Laid:
        """Made continuous, short of the stretches that are ``theirs``: those of more specific rows.

        Such a row carries the same work on, so its part counts to the least length.
        """
        site = self._site
        if site.road.street:
            most_m = self._knowledge.streets.sites.least_work_m
            run = Continuity(least_m=min(run.least_m, most_m), gap_m=min(run.gap_m, most_m))
        carried_on = extent(section for lost in proposal.yielded_to.values() for section in lost)
        margin_m = max(run.least_m, run.gap_m)
        taken = [*theirs, *proposal.barred]
        room = intervals.without(room_for(proposal.conclusions, margin_m, self._examination, self._knowledge), taken)
        whole = continuous(intervals.union([*laid.stretches, *carried_on]), run, room, site.studied)
        if measure.is_zone and (kmh := measure.particulars.limit_kmh):
            # Whatever the road is like between two pieces of a zone, traffic is not let off for a short gap.
            # But a settlement's limit ends with the settlement.
            if all(value_of(section.facts, "settlement") for section in laid.sections):
                taken = [*taken, *open_road(margin_m, self._examination)]
            room = intervals.without([*room, *faster_than(kmh, margin_m, self._examination, self._knowledge)], taken)
            whole = continuous(whole, Continuity(least_m=1, gap_m=run.gap_m), room, site.studied)
        shortest_m = run.least_m * self._knowledge.scopes.shortest_share
        needed = measure.is_zone or any(one.basis == "surveyed" for one in proposal.conclusions)
        scraps = [] if needed else [(start, end) for start, end in whole if end - start < shortest_m]
        stretches = intervals.clip(intervals.without(whole, [*carried_on, *scraps]), site.ground)
        return _Laid(laid.sections, stretches, [*intervals.without(laid.reach, scraps), *stretches], room)

    def _joined(self, laid: _Laid, measure: Measure, their_gaps: Mapping[int, int]) -> _Laid:
        """Two sites' speed zones with a short gap between them each run on to the border, and so make one."""
        most_m = measure.scope.run.gap_m if measure.scope.run else 0
        gaps = ((open_to(border, laid.stretches, laid.room), theirs) for border, theirs in their_gaps.items())
        closed = [gap for gap, theirs in gaps if gap and intervals.length([gap]) + theirs <= most_m]
        return laid._replace(stretches=intervals.union([*laid.stretches, *closed]), reach=[*laid.reach, *closed])

    def _as_told(self, proposal: Proposal, measure: Measure) -> _Laid:
        """On the very metres that the engineer gave; a work on an element, on that element within them."""
        scope = measure.scope
        on_site = (one for one in self._examination.sections if not one.adjacent)
        sections = [one for one in on_site if intervals.overlap([one.interval], proposal.told)]
        on_element = [one for one in sections if scope.element and value_of(one.facts, at(scope.element))]
        if on_element or (scope.spot_m and intervals.length(proposal.told) != scope.spot_m):
            return self._on_sections(on_element or sections, measure)
        return _Laid(sections, proposal.told, [*proposal.told, *(one.reach(scope.element) for one in sections)], [])

    def _work(
        self,
        proposal: Proposal,
        measure: Measure,
        laid: _Laid,
        treated: list[Interval],
        book: PriceBook,
        options: Options,
    ) -> Work:
        site, knowledge, sections = self._site, self._knowledge, laid.sections
        evidence = evidence_at(measure, sections)
        also_targets = [tag for one in proposal.conclusions for tag in one.rule.targets]
        effect = effect_of(measure, intervals.length(treated), site, evidence, knowledge, also_targets)
        crashes = targeted(effect, treated, site, knowledge)
        zone = speed_zone(
            measure, proposal, sections, laid.stretches, self._examination, book.vehicle_hour_cost, knowledge
        )
        if zone and not measure.is_zone:  # a crossing, with the limit that it needs
            limit = knowledge.measures[knowledge.particulars.limits.effect_of]
            slower = effect_of(limit, 0, site, limit.evidence, knowledge).impacts[0]
            effect = replace(effect, impacts=together(effect.impacts, slower))
            evidence = [*limit.evidence[:1], *evidence]
        time_effect = time_saved(measure, sections, book.vehicle_hour_cost, knowledge)
        price = book.price_at(measure.id, site)
        steps = _steps(measure, sections)
        return Work(
            proposal,
            measure,
            price,
            laid.stretches,
            self._given_quantity(proposal, laid.stretches, price) or quantity(laid.stretches, price) * steps,
            treated,
            replace(effect, steps=steps),
            evidence,
            crashes,
            time_effect - (zone.delay if zone and options.delay == "counted" else 0),
            zone,
            in_settlement=any(value_of(section.facts, "settlement") for section in sections),
            foreseen=site.risk is not None or proposal.along,
            switched_off=is_off(measure, options) and not proposal.forced,
        )

    def _given_quantity(self, proposal: Proposal, stretches: list[Interval], price: UnitPrice) -> int:
        """As the engineer who forced it says, or 0. A decision that runs over several sites is shared by its metres."""
        amount = 0.0
        for decision in proposal.decisions if proposal.forced else ():
            start, end = self._site.road.chainage.interval(decision)
            here = intervals.length(intervals.clip([(start, end)], self._site.ground))
            amount += int(decision.values.get("quantity", 0)) * (here / (end - start) if end > start else 1)
        # Fewer metres than the stretch has would buy its whole effect for a part of its cost.
        if price.unit == "m" and 0 < round(amount) < (length := intervals.length(stretches)):
            message = say("input.quantity_short", quantity=round(amount), length=length)
            raise InputError(proposal.decisions[0].place.problem(message, field_named("quantity")))
        return max(round(amount), 1) if amount else 0


def check_allowed(options: Options, knowledge: Knowledge) -> None:
    if unknown := next((name for name in options.allow if not knowledge.named(name)), None):
        optional = join(name for name, one in knowledge.measures.items() if one.scope.optional)
        raise InputError(say("works.unknown_allowed", name=unknown, optional=optional))


def is_off(measure: Measure, options: Options) -> bool:
    return measure.scope.optional and not {measure.id, measure.family, measure.row}.intersection(options.allow)


def _steps(measure: Measure, sections: list[Section]) -> int:
    """Whole steps of improvement that every section gains."""
    if not measure.per:
        return 1
    gains = (
        section.facts[measure.per.attribute].number for section in sections if measure.per.attribute in section.facts
    )
    return max(int(min(gains, default=0) // measure.per.step), 1)
