"""Gathering a plan's result site by site, with the warnings and assumptions that it comes to rest on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from blackspot import results
from blackspot.advice.diagnose.cards import lapsed
from blackspot.advice.diagnose.deficiencies import Diagnosis
from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.prices import PriceBook
from blackspot.advice.propose.proposals import Proposal
from blackspot.common.options import Options
from blackspot.common.texts import listed
from blackspot.explain.recording import strips, summary
from blackspot.explain.recording.proof import CitingProof, ProofRecorder, citing_proof
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import Source
from blackspot.reason.facts import Fact
from blackspot.reason.gaps import Questions
from blackspot.reason.rulebase import RuleBase
from blackspot.results.drawings import Strip
from blackspot.results.notices import Notices
from blackspot.results.packed import InOrder, Packed
from blackspot.results.routes import Route


class SiteRecord(NamedTuple):
    """Only what the result holds of a site, so that its working objects can be freed."""

    site: results.PlannedSite
    order: tuple[object, ...]
    """Sites are ranked by it."""
    proof: CitingProof
    strip: Strip
    rests_on: list[Source]


def site_record(
    examination: Examination,
    diagnosis: Diagnosis,
    proposed: dict[str, Proposal],
    treatment: Treatment,
    survey: list[results.Question],
) -> SiteRecord:
    site = summary.planned_site(examination, diagnosis, proposed, treatment, survey)
    notices = Notices()  # it keeps each assumption once, and no printed source
    notices.rest_on(*_sources(examination, diagnosis, treatment))
    return SiteRecord(
        site,
        summary.planned_order(site, treatment),
        citing_proof(examination, proposed, treatment),
        strips.strip(examination, treatment.knowledge),
        list(notices.assumptions.values()),
    )


class PlanRecorder:
    """With ``packed``, the sites are kept in a temporary file: see ``results.packed``."""

    def __init__(
        self, rules: RuleBase, questions: Questions, knowledge: Knowledge, notices: Notices, packed: bool
    ) -> None:
        self._knowledge, self._notices, self._packed = knowledge, notices, packed
        self._sites: Packed[results.PlannedSite] | dict[str, results.PlannedSite] = Packed() if packed else {}
        self.strips: Packed[Strip] | dict[str, Strip] = Packed() if packed else {}
        self._order: dict[str, tuple[object, ...]] = {}
        self.proof = ProofRecorder(rules, questions, knowledge, packed)

    def add(self, record: SiteRecord) -> None:
        site = record.site
        self._sites[site.id] = site
        self._order[site.id] = record.order
        self.strips[site.id] = record.strip
        self.proof.add(site.id, record.proof)
        self._notices.rest_on(*record.rests_on)

    def ranked(self) -> Sequence[results.PlannedSite]:
        sites = InOrder(self._sites, sorted(self._order, key=self._order.__getitem__))
        return sites if self._packed else list(sites)

    def economics(self, book: PriceBook, options: Options, routes: list[Route]) -> results.Economics:
        measures = (one for site in self._sites.values() for one in site.measures)
        defaults = (
            book.default_losses
            or any(one.default_price for one in routes)
            or any(one.default_price for one in measures)
        )
        if doubtful := book.doubtful():
            places = listed([place.text() for place in doubtful])
            self._notices.warn("price_far_off", times=self._knowledge.prices.questioned_times, prices=places)
        if defaults:
            self._notices.rest_on(self._knowledge.prices.source)
            self._notices.warn("some_default_prices" if book.own else "default_prices", index=book.index)
        norms = self._knowledge.particulars
        return results.Economics(
            discount_rate=book.discount_rate,
            traffic_growth=options.growth,
            death_cost=book.death_cost,
            injury_cost=book.injury_cost,
            price_index=book.index,
            vehicle_hour_cost=book.vehicle_hour_cost,
            default_prices=defaults,
            design_rate=norms.design.rate if options.design is None else options.design,
            vat_rate=norms.vat.rate if options.vat is None else options.vat,
        )


def _sources(examination: Examination, diagnosis: Diagnosis, treatment: Treatment) -> Iterator[Source | None]:
    yield from _fact_sources(examination)
    yield from (source for one in diagnosis.deficiencies for source in one.sources)
    yield from _measure_sources(treatment)
    if lapsed(examination.site, treatment.knowledge):
        yield treatment.knowledge.police.ageing.source


def _fact_sources(examination: Examination) -> Iterator[Source | None]:
    """Of every fact that a rule matched or took its level from, and of all under those."""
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
            yield fact.source
            pending += fact.inputs


def _measure_sources(treatment: Treatment) -> Iterator[Source | None]:
    knowledge, forecast, built = treatment.knowledge, treatment.knowledge.forecast, treatment.knowledge.particulars
    for work in treatment.listed:
        yield from (work.measure.source, work.measure.scope.source, work.measure.price.source)
        yield from (one.source for one in work.evidence)
        if not work.measure.p:
            yield knowledge.modern.source
        if work.zone:
            limits = built.limits
            yield from (knowledge.assessment.time_effect.source, limits.source, limits.step_apart_m.source)
            yield built.usual_traffic.source if work.zone.aadt_assumed else None
        elif work.time_effect:
            yield from (knowledge.assessment.time_effect.source, knowledge.capacity.peak.source)
        yield built.ahead_m.source if work.measure.particulars.signs else None
        required = work.measure.required(built.police), work.measure.required(built.terms, work.proposal.treats)
        yield from (one.source for one in required if one)
    if treatment.listed:
        yield from (knowledge.scopes.source, knowledge.settings.packages.source, knowledge.planning.source)
        yield from (forecast.model.source, forecast.severity.source, forecast.simulation.source)
        yield from (forecast.borrowing.source, knowledge.kinds.source, built.source)
