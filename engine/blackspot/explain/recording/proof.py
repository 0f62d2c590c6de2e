"""Recording, while a site is reasoned on, all that `why` will need. ``audit`` and the reports read it."""

from collections.abc import Hashable
from functools import cache
from itertools import chain, repeat
from typing import NamedTuple, cast

from blackspot.advice.diagnose.examination import Conclusion, Examination
from blackspot.advice.diagnose.sections import Section
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.proposals import Proposal
from blackspot.advice.propose.work import Work
from blackspot.common.errors import Place
from blackspot.explain.recording.skipped import skipped_summary
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import Source
from blackspot.knowledge.kinds import KINDS
from blackspot.model.records import Crash, Skipped
from blackspot.reason.clauses import finding_fact
from blackspot.reason.facts import Fact
from blackspot.reason.gaps import Questions
from blackspot.reason.proof import (
    Proof,
    ProofAttribute,
    ProofCrash,
    ProofDecision,
    ProofFact,
    ProofFiring,
    ProofImpact,
    ProofMeasure,
    ProofPlace,
    ProofProposal,
    ProofRule,
    ProofSource,
    ProofZone,
    SiteProof,
)
from blackspot.reason.rulebase import RuleBase
from blackspot.results.packed import Packed

_MOST_SHARED = 5000


class _NumberedSources:
    """In the order in which they are first cited."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, ...], int] = {}
        self.listed: list[Source] = []

    def number(self, source: Source) -> int:
        key = source.document, source.clause, source.status, (source.reason or {}).get("en", "")
        if key not in self._numbers:
            self._numbers[key] = len(self.listed)
            self.listed.append(source)
        return self._numbers[key]


class CitingProof(NamedTuple):
    """A site's proof, which cites its own list of sources until it joins the plan's."""

    proof: SiteProof
    sources: list[Source]


def citing_proof(examination: Examination, proposed: dict[str, Proposal], treatment: Treatment) -> CitingProof:
    site, shared = examination.site, examination.site_facts
    sources = _NumberedSources()
    facts = _NumberedFacts(sources)
    sections = {section: index for index, section in enumerate(examination.sections)}
    proposals = {name: _proposal(proposal, sections) for name, proposal in proposed.items()}
    for work in treatment.listed:
        proposals[work.measure.id] |= _work(work, treatment)
        proposals[work.measure.id]["impacts"] = _impacts(work, sources)
    killed, injured = treatment.casualties or (None, None)
    proof: SiteProof = {
        "found_by": [span.evidence for span in site.spans],
        "classes": examination.classes.evidence,
        "crashes": [proof_crash(one.crash, facts.place(one.crash.place)) for one in site.crashes],
        "site_facts": [facts.number(shared[name]) for name in sorted(shared)],
        "sections": [
            {
                "from": str(site.road.chainage.address(section.start)),
                "to": str(site.road.chainage.address(section.end)),
                "length_m": section.end - section.start,
                "adjacent": section.adjacent,
                "facts": [facts.number(section.facts[name]) for name in sorted(section.facts.keys() - shared)],
            }
            for section in sections
        ],
        "facts": facts.stored,
        "findings": {
            finding_fact(code): _firings(some, sections) for code, some in sorted(examination.findings.items())
        },
        "proposals": proposals,
        "studied_m": site.studied_m,
        "crashes_per_year": treatment.baseline.crashes_per_year,
        "killed_per_crash": killed,
        "injured_per_crash": injured,
    }
    return CitingProof(proof, sources.listed)


class ProofRecorder:
    def __init__(self, rules: RuleBase, questions: Questions, knowledge: Knowledge, packed: bool) -> None:
        self._rules, self._questions, self._knowledge = rules, questions, knowledge
        self._sites: Packed[SiteProof] | dict[str, SiteProof] = Packed() if packed else {}
        self._sources = _NumberedSources()
        self._shared: dict[Hashable, ProofFact] = {}
        """Most facts that cite no row recur from site to site, and are held in memory once."""

    def add(self, site: str, citing: CitingProof) -> None:
        """The site's own numbers of sources become the plan's."""
        proof, numbers = citing.proof, list(map(self._sources.number, citing.sources))
        for impact in (one for proposal in proof["proposals"].values() for one in proposal.get("impacts", ())):
            impact["source"] = numbers[impact["source"]]
        for fact in proof["facts"]:
            if "source" in fact:
                fact["source"] = [numbers[own] for own in fact["source"]]
        if len(self._shared) > _MOST_SHARED:
            self._shared.clear()
        proof["facts"] = [
            fact if "places" in fact else self._shared.setdefault(_content(fact), fact) for fact in proof["facts"]
        ]
        self._sites[site] = proof

    def finish(self, skipped: list[Skipped]) -> Proof:
        knowledge, rules = self._knowledge, self._rules
        measures = {
            key: ProofMeasure(name=one.name, row=one.row, source=self._sources.number(one.source))
            for key, one in knowledge.measures.items()
        }
        return {
            "sites": self._sites,
            "rules": {
                key: ProofRule(
                    place=_place(rules.places[key]),
                    source=cast(ProofSource, rule.source.model_dump()),
                    judgement=rule.judgement,
                    because=rule.because,
                )
                for key, rule in sorted(rules.rules.items())
            },
            "clauses": [clause.as_json() for clause in rules.clauses],
            "inputs": self._questions.inputs,
            "only_where": self._questions.only_where,
            "attributes": {
                key: cast(ProofAttribute, one.model_dump(include={"name", "unit", "codes"}, exclude_defaults=True))
                for key, one in knowledge.attributes.items()
            },
            "findings": {key: one.name for key, one in knowledge.findings.items()},
            "defects": knowledge.police.defect_names,
            "measures": measures | {key: ProofMeasure(name=name) for key, name in knowledge.scopes.actions.items()},
            "planning": knowledge.planning.by_class,
            "asked_together_m": knowledge.routes.asked_together_m,
            "documents": knowledge.documents,
            "sources": [cast(ProofSource, source.model_dump(exclude_none=True)) for source in self._sources.listed],
            "skipped": skipped_summary(skipped),
        }


class _NumberedFacts:
    """One site's facts, each stored once. Every section derives its own, and most come out alike."""

    def __init__(self, sources: _NumberedSources) -> None:
        self._sources = sources
        self._by_fact: dict[Fact, int] = {}
        self._by_content: dict[Hashable, int] = {}
        self.stored: list[ProofFact] = []
        self.place = cache(_place)  # a crash is cited by many facts

    def number(self, fact: Fact) -> int:
        if fact not in self._by_fact:
            stored = self._stored(fact)
            content = _content(stored)
            if content not in self._by_content:
                self._by_content[content] = len(self.stored)
                self.stored.append(stored)
            self._by_fact[fact] = self._by_content[content]
        return self._by_fact[fact]

    def _stored(self, fact: Fact) -> ProofFact:
        stored = ProofFact(name=fact.name, value=fact.value)
        if fact.basis:
            stored["basis"] = fact.basis
        if fact.places:
            stored["places"] = list(map(self.place, fact.places))
        if fact.inputs:
            stored["inputs"] = list(map(self.number, fact.inputs))
        if fact.source:
            stored["source"] = [self._sources.number(fact.source)]
        if fact.detail:
            stored["detail"] = fact.detail
        return stored


def _content(fact: ProofFact) -> Hashable:
    """The same for facts that are stored alike. The value counts as written, since 1, 1.0 and true are all equal."""
    lists = fact.get("places", ()), fact.get("inputs", ()), fact.get("source", ()), fact.get("detail", {}).values()
    return fact["name"], repr(fact["value"]), fact.get("basis"), *map(tuple, lists)


def _impacts(work: Work, sources: _NumberedSources) -> list[ProofImpact]:
    """Each cites its evidence, and one that has none cites the measure's own source."""
    impacts, measure = work.effect.impacts, work.measure
    cited = chain((one.source or measure.source for one in work.evidence), repeat(measure.source))
    return [
        ProofImpact(
            kinds=[] if one.kinds == KINDS else list(one.kinds),
            condition=one.condition,
            factor=round(one.factor, 4),
            killed=round(one.killed, 4),
            error=one.error,
            source=sources.number(source),
        )
        for one, source in zip(impacts, cited, strict=False)
    ]


def _place(place: Place) -> ProofPlace:
    return ProofPlace(place.file, place.row, place.unit)


def proof_crash(crash: Crash, place: ProofPlace | None = None) -> ProofCrash:
    """``place`` is the crash's own, where that is already made."""
    metres = "…" if crash.m is None else f"{crash.m:03d}"
    address = f"{crash.km}+{metres}"
    place = place or _place(crash.place)
    return ProofCrash(place, crash.date.isoformat(), address, crash.type, crash.killed, crash.injured, crash.id)


def _firings(conclusions: list[Conclusion], sections: dict[Section, int]) -> list[ProofFiring]:
    return [ProofFiring(sections[one.section], one.firing.clause, one.basis) for one in conclusions]


def _proposal(proposal: Proposal, sections: dict[Section, int]) -> ProofProposal:
    decisions = [
        cast(ProofDecision, {"place": _place(one.place), "where": one.span, **one.values}) for one in proposal.decisions
    ]
    firings = _firings(proposal.conclusions, sections)
    record = ProofProposal(firings=firings, yielded_to=sorted(proposal.yielded_to), decisions=decisions)
    if proposal.set_aside:
        record["set_aside"] = proposal.set_aside
    return record


def _work(work: Work, treatment: Treatment) -> ProofProposal:
    price, chosen = work.price, treatment.recommended
    record = ProofProposal(treated_m=work.treated_m, steps=work.effect.steps, quoted=price.quoted)
    record["price_place"] = _place(price.own) if price.own else None
    if zone := work.zone:
        record["zone"] = ProofZone(
            was_kmh=zone.was_kmh, speeds_kmh=list(zone.speeds_kmh), aadt=zone.aadt, aadt_assumed=zone.aadt_assumed
        )
    if treatment.competes(work) and work not in chosen:
        conflicts = ((one.measure.id, treatment.finder.conflict(work, one)) for one in chosen)
        record["conflicts"] = {name: why for name, why in conflicts if why}
        record["best_with"] = None
        if rival := treatment.valuation.best_with([work]):
            record["best_with"] = {
                "measures": [one.measure.id for one in rival],
                "cost": round(sum(one.cost for one in rival), 2),
                "npv": round(treatment.valuation.npv(rival), 2),
            }
    return record
