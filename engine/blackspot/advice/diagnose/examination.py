"""Running the rules over each section of a site."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from blackspot.advice.diagnose.adjacency import compare_adjacent, straight_from
from blackspot.advice.diagnose.cards import reach_of
from blackspot.advice.diagnose.coefficient import add_final_coefficient, known_partials
from blackspot.advice.diagnose.harm import harm_facts, with_nearby
from blackspot.advice.diagnose.levels import grade
from blackspot.advice.diagnose.motion import Motion
from blackspot.advice.diagnose.patterns import history_facts
from blackspot.advice.diagnose.sections import Section, cut_sections, split
from blackspot.common.texts import PLACEHOLDER, Text, fill, say
from blackspot.knowledge.attributes import pattern_of
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Value
from blackspot.network.classify.classes import Classes
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.reason.clauses import Clause, Firing, Values, finding_fact
from blackspot.reason.engines import Engine
from blackspot.reason.facts import Basis, Fact, Facts, strongest, value_of, weakest
from blackspot.reason.language import Assumption, Rule
from blackspot.reason.rulebase import RuleBase


@dataclass(frozen=True, eq=False)
class Conclusion:
    """One firing of a rule in one section, with the facts that it matched."""

    section: Section
    firing: Firing
    clause: Clause
    rule: Rule
    basis: Basis

    @property
    def assumes(self) -> Assumption | None:
        """What its rule had to assume, because the attribute is unknown in this section."""
        assumed = self.rule.assumes
        return assumed.on(self.section.facts) if assumed and assumed.attribute not in self.section.facts else None


@dataclass(frozen=True)
class Examination:
    """A site cut into sections, with all that the rules concluded on each."""

    site: Site
    classes: Classes
    site_facts: Facts
    sections: list[Section]
    findings: dict[str, list[Conclusion]]
    """By the finding's code."""
    proposed: dict[str, list[Conclusion]]
    """By measure or action."""

    def values(self, section: Section) -> Values:
        """All that is known of a section, its findings included."""
        return self._values[section]

    @cached_property
    def _values(self) -> dict[Section, dict[str, Value]]:
        known = {section: {name: fact.value for name, fact in section.facts.items()} for section in self.sections}
        for code, conclusions in self.findings.items():
            for one in conclusions:
                known[one.section][finding_fact(code)] = True
        return known


class Examiner:
    def __init__(self, rules: RuleBase, engine: Engine, knowledge: Knowledge) -> None:
        self._rules, self._engine, self._knowledge = rules, engine, knowledge
        self._motion = Motion(knowledge)

    def examine(self, site: Site, classes: Classes, patterns: Facts, loss_shares: Mapping[str, float]) -> Examination:
        """Cut a site into sections, give each its facts, and run the rules on it.

        ``patterns`` compare its crashes with the network's. ``loss_shares`` are each kind's share of its expected loss.
        """
        knowledge = self._knowledge
        site_facts = patterns | history_facts(site, classes, knowledge) | harm_facts(site, loss_shares, knowledge)
        sections = cut_sections(site, knowledge)
        sections = with_nearby(site, _with_patterns(site, sections, site_facts, knowledge), knowledge)
        sections = _graded(site, sections, site_facts, knowledge)
        findings, proposed = defaultdict(list), defaultdict(list)
        for section in sections:
            if not section.adjacent:
                self._motion.add_to(section, site.road)
            for conclusion in conclude(section, self._rules, self._engine):
                if code := conclusion.clause.finds:
                    findings[code].append(conclusion)
                else:
                    proposed[conclusion.clause.conclusion].append(conclusion)
        return Examination(site, classes, site_facts, sections, dict(findings), dict(proposed))


def conclude(section: Section, rules: RuleBase, engine: Engine) -> Iterator[Conclusion]:
    """A conclusion is as firm as the weakest fact under it, and a finding as its firmest firing."""
    found: dict[str, Basis] = {}
    for firing in engine.fire({name: fact.value for name, fact in section.facts.items()}):
        clause = rules.clauses[firing.clause]
        rule = rules.rules[clause.rule]
        bases = (found.get(name) or section.facts[name].basis for name in firing.matched)
        basis = weakest([rule.basis, *bases]) or "recorded"
        if clause.finds:
            found[clause.conclusion] = strongest([basis, found.get(clause.conclusion, basis)])
        yield Conclusion(section, firing, clause, rule, basis)


def because(rule: Rule, facts: Facts, worded: Callable[[Fact], Text]) -> Text:
    """A rule's reason, with the ``worded`` value of each fact that it names."""
    names = {name for wording in rule.because.values() for name in PLACEHOLDER.findall(wording)}
    return fill(rule.because, {name: worded(facts[name]) if name in facts else "?" for name in names})


def _with_patterns(site: Site, sections: list[Section], site_facts: Facts, knowledge: Knowledge) -> list[Section]:
    """Move each pattern from the site's facts to the sections near its crashes: that is where a cause is suspected."""
    reaches = {}
    for code, tag in knowledge.tags.tags.items():
        if value_of(site_facts, pattern_of(code)):
            crashes = (one for one in site.treatable if tag.of(one.crash))
            reaches[site_facts.pop(pattern_of(code))] = reach_of(crashes, site, knowledge)
    sections = split(sections, (point for reach in reaches.values() for interval in reach for point in interval))
    for pattern, reach in reaches.items():
        elsewhere = Fact(pattern.name, False, detail=say("facts.pattern_elsewhere"))
        for section in sections:
            section.facts[pattern.name] = pattern if intervals.overlap([section.interval], reach) else elsewhere
    return sections


def _graded(site: Site, sections: list[Section], site_facts: Facts, knowledge: Knowledge) -> list[Section]:
    """The sections to reason on. Of an adjacent one, rules see only how it differs from the site."""
    mismatches = {} if site.road.street else compare_adjacent(sections, site.road, knowledge)
    for section in sections:
        _add_straight(section, site, knowledge)
    own = {section: known_partials(section.facts, knowledge) for section in sections}
    spread = [
        (run.zone, one) for section in sections for run in section.runs for one in own[section] if one.zone == run.kind
    ]
    kept = []
    for section in sections:
        if not section.adjacent:
            reaching = [one for zone, one in spread if intervals.overlap([zone], [section.interval])]
            add_final_coefficient(section.facts, own[section] + reaching, knowledge)
            grade(section.facts, knowledge)
            section.facts |= site_facts | {"adjacent": Fact("adjacent", False)}
            kept.append(section)
        elif section in mismatches:
            section.facts = {"adjacent": Fact("adjacent", True), "mismatch_level": mismatches[section]}
            kept.append(section)
    return kept


def _add_straight(section: Section, site: Site, knowledge: Knowledge) -> None:
    if value_of(section.facts, "at_curve") is False:
        ways = [fact for way in (1, -1) if (fact := straight_from(site.road, section.start, way, knowledge))]
        if all(fact.basis == "surveyed" for fact in ways):
            section.facts["straight_km"] = replace(ways[0], value=round(sum(f.number for f in ways), 3), detail=None)
