"""What is worth finding out at a site, by how far each answer could move the decision."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from blackspot import results
from blackspot.advice.diagnose.cards import lapsed, reach_of
from blackspot.advice.diagnose.examination import Conclusion, Examination
from blackspot.advice.diagnose.sections import Section, extent
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.economics.valuation import Opening
from blackspot.advice.effect import Effect
from blackspot.advice.propose.effects import effect_of, evidence_at, targeted
from blackspot.advice.propose.placing import is_off
from blackspot.advice.propose.work import quantity
from blackspot.advice.stream import Stream
from blackspot.knowledge.attributes import ON_CARDS, at
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Measure
from blackspot.model.records import Value
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.reason.gaps import Gaps, Questions


@dataclass
class _Answer:
    stake: float = 0.0
    decisive: bool = False
    opens: set[str] = field(default_factory=set)
    closes: set[str] = field(default_factory=set)
    sections: set[Section] = field(default_factory=set)

    def weigh(self, stake: float, sections: list[Section]) -> None:
        self.stake = max(self.stake, stake)
        self.sections.update(sections)


def to_survey(examination: Examination, treatment: Treatment, questions: Questions) -> list[results.Question]:
    """A question for each column that could open or close a measure. Its stake is the most roubles that hang on it."""
    knowledge, site = treatment.knowledge, examination.site
    columns = {name for name, column in knowledge.declared.columns.items() if column.ask}
    answers: dict[str, _Answer] = defaultdict(_Answer)
    _add_openings(answers, columns, examination, treatment, questions)
    _add_closings(answers, columns, examination, treatment)
    _add_assumptions(answers, treatment)
    _add_lapsed(answers, examination, treatment)
    _add_unbuilt(answers, examination, treatment)
    asked = [
        results.Question(
            attribute=column,
            stake=round(answer.stake, -2),
            opens=sorted(answer.opens),
            closes=sorted(answer.closes),
            decisive=answer.decisive,
            stretches=[site.road.chainage.span(interval) for interval in extent(answer.sections)],
        )
        for column, answer in answers.items()
    ]
    return sorted(
        asked, key=lambda question: (not question.decisive, -question.stake, -len(question.opens), question.attribute)
    )


def _add_openings(
    answers: dict[str, _Answer], columns: set[str], examination: Examination, treatment: Treatment, questions: Questions
) -> None:
    """The columns that each measure not yet proposed waits for."""
    chance = treatment.knowledge.settings.packages.opening_chance
    unproposed = {name for name, one in treatment.knowledge.measures.items() if not is_off(one, treatment.options)}
    unproposed -= {one.measure.id for one in treatment.listed}
    for sections, gaps in _alike(examination, questions, treatment):
        askable = columns - _not_worth_asking(examination, gaps, treatment.knowledge)
        gains, stakes = _Gains(sections, treatment), dict[str, float]()
        for name in unproposed:
            ways = list(filter(askable.issuperset, gaps.ways(name)))
            gain = gains.of(name) if ways else None
            if gain is None:
                continue
            for unknown in ways:
                stake = gain * chance ** len(unknown)
                for column in unknown:
                    answers[column].opens.add(name)
                    if stake >= stakes.get(column, 0):
                        stakes[column] = stake
        for column, stake in stakes.items():
            answers[column].weigh(stake, sections)


def _add_closings(
    answers: dict[str, _Answer], columns: set[str], examination: Examination, treatment: Treatment
) -> None:
    """The columns that could withdraw each proposed measure."""
    chance = treatment.knowledge.settings.packages.closing_chance
    chosen, npv = treatment.recommended, treatment.valuation.npv
    for work in treatment.listed:
        rest = tuple(one for one in chosen if one is not work)
        loss = npv(chosen) - npv(rest) if work in chosen else 0.0
        for conclusion in work.proposal.conclusions:
            for column in _could_block(conclusion, examination) & columns:
                answers[column].weigh(loss * chance, [conclusion.section])
                answers[column].closes.add(work.measure.id)


def _add_assumptions(answers: dict[str, _Answer], treatment: Treatment) -> None:
    """The columns that a measure had to assume. They come first when it is recommended or answers the leading harm."""
    leading = treatment.answers(treatment.leading_kind)
    for work in treatment.listed:
        if (assumed := work.proposal.assumes) and (assumed.usual or work.proposal.hangs_on):
            answer, alone = answers[assumed.attribute], treatment.alone.get(work)
            answer.weigh(max(alone.npv if alone else 0, 0), [one.section for one in work.proposal.conclusions])
            (answer.closes if assumed.usual else answer.opens).add(work.measure.id)
            answer.decisive |= work in leading or work in treatment.recommended


def _add_lapsed(answers: dict[str, _Answer], examination: Examination, treatment: Treatment) -> None:
    """A defect on an old card is a question: is it still there? A map cannot answer that."""
    knowledge, site = treatment.knowledge, examination.site
    for code, crashes in lapsed(site, knowledge).items():
        if not (column := knowledge.police.ageing.defects[code].ask):
            continue
        reach = reach_of(crashes, site, knowledge)
        near = (one for one in examination.sections if one.inside and intervals.overlap([one.interval], reach))
        unknown = [one for one in near if column not in one.facts or one.facts[column].basis == "mapped"]
        if unknown:
            answers[column].weigh(0.0, unknown)


def _add_unbuilt(answers: dict[str, _Answer], examination: Examination, treatment: Treatment) -> None:
    """A card says that something was never built. If a survey agrees, the cheapest work for it becomes mandatory."""
    knowledge = treatment.knowledge
    for code, conclusions in examination.findings.items():
        column = knowledge.findings[code].unbuilt
        if column and (on_cards := [one.section for one in conclusions if one.basis == "recorded"]):
            cost = min((one.cost for one in treatment.listed if code in one.proposal.treats), default=0.0)
            answers[column].weigh(cost * knowledge.settings.packages.closing_chance, on_cards)


def _alike(
    examination: Examination, questions: Questions, treatment: Treatment
) -> Iterator[tuple[list[Section], Gaps]]:
    """Sections of the site that differ only in what the cards show leave the same things unknown."""
    vague, on_cards = treatment.knowledge.vague, treatment.knowledge.facts_from(*ON_CARDS)
    groups = defaultdict(list)
    for section in (section for section in examination.sections if section.inside):
        key = frozenset((n, fact.value) for n, fact in section.facts.items() if n not in on_cards)
        groups[key].append(section)
    for sections in groups.values():
        values: dict[str, Value] = {}
        for section in sections:
            values |= {name: value for name, value in examination.values(section).items() if not values.get(name)}
        definite = {n: v for n, v in values.items() if v != vague.get(n)}
        yield sections, Gaps(questions, definite)


def _not_worth_asking(examination: Examination, gaps: Gaps, knowledge: Knowledge) -> set[str]:
    """The columns of an element that the cards would have named, and do not."""
    if any(one.crash.elements is None for one in examination.site.crashes):
        return set()
    absent = (element for element in knowledge.settings.packages.named_on_cards if not gaps.values.get(at(element)))
    return {column for element in absent for column in knowledge.shown_by(element)}


def _could_block(conclusion: Conclusion, examination: Examination) -> set[str]:
    """Unknown attributes in the `unless` of a firing, or of the findings under it."""
    facts = conclusion.section.facts
    names = {one.name for one in conclusion.clause.conditions if one.blocker and one.name not in facts}
    for finding in conclusion.clause.rests_on:
        for earlier in examination.findings[finding]:
            if earlier.section is conclusion.section:
                names |= _could_block(earlier, examination)
    return names


class _Placement(NamedTuple):
    """Where a measure would lie. ``hits`` holds, by its targets, the share of the crashes that it could prevent."""

    reach: list[Interval]
    stretches: list[Interval]
    treated_m: int
    hits: dict[Hashable, float]


class _Gains:
    """What a measure on some sections would add to the recommended package, acting only on the crashes it targets."""

    def __init__(self, sections: list[Section], treatment: Treatment) -> None:
        self._sections, self._treatment = sections, treatment
        self._runs = {run.kind for section in sections for run in section.runs}
        self._placed: dict[str | None, _Placement] = {}

    def _place(self, element: str | None) -> _Placement:
        """An element that is not known to exist is given a nominal length."""
        site, sections = self._treatment.site, self._sections
        if element and element not in self._runs:
            anywhere = self._placed_at(None)
            reach, hits = anywhere.reach, anywhere.hits
            nominal = self._treatment.knowledge.settings.extents.least_site_m
            stretches = covered = [(site.studied[0], site.studied[0] + nominal)]
        else:
            reach = covered = intervals.union(section.reach(element) for section in sections)
            stretches, hits = extent(sections), {}
        return _Placement(reach, stretches, intervals.length(intervals.clip(covered, site.studied)), hits)

    def _placed_at(self, element: str | None) -> _Placement:
        if element not in self._placed:
            self._placed[element] = self._place(element)
        return self._placed[element]

    def of(self, name: str) -> float | None:
        """``None`` when the site has no such crash."""
        treatment = self._treatment
        measure, price = treatment.knowledge.measures[name], treatment.book.price(name)
        placed = self._placed_at(measure.scope.element)
        if not (hit := self._hit(measure, placed)):
            return None
        amount, chosen = quantity(placed.stretches, price), treatment.recommended
        stream = Stream(amount * price.cost, price.life, amount * price.upkeep)
        kept = tuple(one for one in chosen if not treatment.relations.conflict(name, one.measure.id))
        return treatment.valuation.gain(Opening(self._effect(measure, placed), hit, stream), chosen, kept)

    def _hit(self, measure: Measure, placed: _Placement) -> float:
        """The share of the site's crashes that a measure could prevent. Many measures have the same targets."""
        site, knowledge = self._treatment.site, self._treatment.knowledge
        if site.risk:
            return 1
        scope = measure.scope
        key = measure.id if measure.p is None else (*scope.targets, scope.movement, *scope.manoeuvres)
        if key not in placed.hits:
            crashes = targeted(self._effect(measure, placed), placed.reach, site, knowledge)
            placed.hits[key] = crashes / max(len(site.treatable), 1)
        return placed.hits[key]

    def _effect(self, measure: Measure, placed: _Placement) -> Effect:
        site, knowledge = self._treatment.site, self._treatment.knowledge
        return effect_of(measure, placed.treated_m, site, evidence_at(measure, self._sections), knowledge)
