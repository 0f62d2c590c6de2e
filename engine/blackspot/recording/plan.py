"""Gathering a plan's result site by site, with the warnings and assumptions that it comes to rest on."""

from collections.abc import Callable
from typing import Any, cast

from blackspot import results
from blackspot.diagnose.cards import lapsed
from blackspot.diagnose.deficiencies import Diagnosis
from blackspot.diagnose.examination import Examination
from blackspot.economics.treatment import Treatment
from blackspot.facts import Fact
from blackspot.knowledge.base import Knowledge
from blackspot.notices import Notices
from blackspot.options import Options
from blackspot.propose.candidates import Proposal
from blackspot.propose.prices import PriceBook
from blackspot.reason.gaps import Questions
from blackspot.reason.rulebase import RuleBase
from blackspot.recording import strips, summary
from blackspot.recording.proof import ProofRecorder
from blackspot.results.drawings import Drawings
from blackspot.results.packed import InOrder, Packed
from blackspot.texts import listed


class PlanRecorder:
    """Keeps only what the result holds, so that a site's working objects can be freed once it is added.

    With ``packed``, the result's lists and dicts of sites are read-only stand-ins: see ``results.packed``.
    """

    def __init__(
        self, rules: RuleBase, questions: Questions, knowledge: Knowledge, notices: Notices, packed: bool
    ) -> None:
        self._knowledge, self._notices, self._packed = knowledge, notices, packed
        by_site: Callable[[], Any] = Packed if packed else dict
        self._sites: dict[str, results.PlannedSite] = by_site()
        self._order: dict[str, tuple[object, ...]] = {}
        self.proof = ProofRecorder(rules, questions, knowledge, by_site())
        self.drawings = Drawings.model_construct(sites=by_site())

    def add(
        self,
        examination: Examination,
        diagnosis: Diagnosis,
        proposed: dict[str, Proposal],
        treatment: Treatment,
        survey: list[results.Question],
    ) -> None:
        self.proof.add(examination, proposed, treatment)
        self.drawings.sites[examination.site.id] = strips.strip(examination, self._knowledge)
        site = summary.planned_site(examination, diagnosis, proposed, treatment, survey)
        self._sites[site.id], self._order[site.id] = site, summary.site_order(site, treatment.options)
        self._note_facts(examination)
        self._notices.rest_on(*(source for one in diagnosis.deficiencies for source in one.sources))
        self._note_measures(treatment)
        if lapsed(examination.site, self._knowledge):
            self._notices.rest_on(self._knowledge.police.ageing.source)

    def ranked(self) -> list[results.PlannedSite]:
        sites = InOrder(self._sites, sorted(self._order, key=self._order.__getitem__))
        return cast(list[results.PlannedSite], sites) if self._packed else list(sites)

    def economics(self, book: PriceBook, options: Options) -> results.Economics:
        measures = (one for site in self._sites.values() for one in site.measures)
        defaults = book.default_losses or any(one.default_price for one in measures)
        if doubtful := book.doubtful():
            places = listed([place.text() for place in doubtful])
            self._notices.warn("price_far_off", times=self._knowledge.prices.questioned_times, prices=places)
        if defaults:
            self._notices.rest_on(self._knowledge.prices.source)
            self._notices.warn("some_default_prices" if book.own else "default_prices", index=book.index)
        return results.Economics(
            discount_rate=book.discount_rate,
            traffic_growth=options.growth,
            death_cost=book.death_cost,
            injury_cost=book.injury_cost,
            price_index=book.index,
            vehicle_hour_cost=book.vehicle_hour_cost,
            default_prices=defaults,
        )

    def _note_facts(self, examination: Examination) -> None:
        """The sources of every fact that a rule matched or took its level from, and of all under those."""
        fired = (one for some in (*examination.findings.values(), *examination.proposed.values()) for one in some)
        pending = [
            fact
            for one in fired
            for name in (*one.firing.matched, one.rule.level or "")
            if (fact := one.section.facts.get(name))
        ]
        seen: set[Fact] = set()
        while pending:
            if (fact := pending.pop()) not in seen:
                seen.add(fact)
                self._notices.rest_on(fact.source)
                pending += fact.inputs

    def _note_measures(self, treatment: Treatment) -> None:
        knowledge, rest_on, forecast = self._knowledge, self._notices.rest_on, self._knowledge.forecast
        for candidate in treatment.listed:
            rest_on(candidate.measure.source, candidate.measure.scope.source, candidate.measure.price.source)
            rest_on(
                *(one.source for one in candidate.evidence), None if candidate.measure.p else knowledge.modern.source
            )
            if candidate.time_effect:
                rest_on(knowledge.assessment.time_effect.source, knowledge.capacity.peak.source)
        if treatment.listed:
            rest_on(knowledge.scopes.source, knowledge.settings.packages.source, knowledge.planning.source)
            rest_on(forecast.model.source, forecast.severity.source, forecast.simulation.source)
            rest_on(forecast.borrowing.source, knowledge.kinds.source)
