"""Why rules did and did not fire at a site, from the stored record."""

from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

from blackspot.common.texts import Text, join, listed, say
from blackspot.explain.audit.wording import Step, Wording
from blackspot.model.records import Value
from blackspot.reason.clauses import Clause, Condition, finding_code, finding_fact
from blackspot.reason.facts import BASES
from blackspot.reason.gaps import Gaps
from blackspot.reason.proof import ProofFiring


class _Distance(NamedTuple):
    """How far a clause is from firing: its ``unmet`` conditions, and those of them that known facts rule out."""

    unmet: int
    failed: int


class Reasons:
    def __init__(self, words: Wording, site: str) -> None:
        self.words, self.record, self.clauses = words, words.site(site), words.clauses
        self._traced: set[object] = set()
        self._reasons: dict[tuple[str, int], Text] = {}

    def start_afresh(self) -> None:
        """Begin a tree that refers to nothing in an earlier one."""
        self._traced.clear()

    @cached_property
    def _facts(self) -> list[dict[str, int]]:
        """For each section, the number of each fact by its name."""
        facts, shared = self.record["facts"], self.record["site_facts"]
        sections = self.record["sections"]
        by_section = (section["facts"] + ([] if section["adjacent"] else shared) for section in sections)
        return [{facts[number]["name"]: number for number in numbers} for numbers in by_section]

    @cached_property
    def _values(self) -> list[dict[str, Value]]:
        """For each section, all that is known of it, its findings included."""
        facts = self.record["facts"]
        known = [{name: facts[index]["value"] for name, index in section.items()} for section in self._facts]
        for name, firings in self.record["findings"].items():
            for one in firings:
                known[one.section][name] = True
        return known

    def _where(self, sections: list[int]) -> Text:
        spans: list[list[str]] = []
        for section in (self.record["sections"][index] for index in sorted(set(sections))):
            if spans and spans[-1][1] == section["from"]:
                spans[-1][1] = section["to"]
            else:
                spans.append([section["from"], section["to"]])
        return join("–".join(span) for span in spans)

    def grounds(self, code: str) -> Text:
        """Why a deficiency was found."""
        return self.because(self.record["findings"][finding_fact(code)])

    def because(self, firings: list[ProofFiring]) -> Text:
        """In the words of the firmest rule among these. Cards are counted over all the stretches where it fired."""
        firmest = min(firings, key=lambda firing: BASES.index(firing.basis))
        rule, values = self.clauses[firmest.clause].rule, self._values[firmest.section]
        cards = defaultdict[str, set[object]](set)
        for firing in (one for one in firings if self.clauses[one.clause].rule == rule):
            for fact in (self.record["facts"][number] for number in self._cards(firing)):
                if fact["value"] is not True and fact["value"] == len(fact["places"]):  # a count of its cards
                    cards[fact["name"]].update(map(tuple, fact["places"]))
        return self.words.because(rule, values | {name: len(places) for name, places in cards.items()})

    def _cards(self, firing: ProofFiring) -> list[int]:
        """The facts that it matched which come straight from cards."""
        own, facts = self._facts[firing.section], self.record["facts"]
        numbers = (own[name] for name in self.clauses[firing.clause].needs if name in own)
        return [number for number in numbers if facts[number].get("basis") == "recorded" and "places" in facts[number]]

    def fired(self, firings: list[ProofFiring], deep: bool = True) -> list[Step]:
        """Firings of one rule for the same reason are told once, for all their sections."""
        alike: dict[tuple[str, str, str], dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for firing in firings:
            rule = self.clauses[firing.clause].rule
            reason = f"{self._reason(rule, firing.section)} {self._cards(firing)}"
            alike[rule, firing.basis, reason][firing.clause].append(firing.section)
        steps = []
        for (rule, basis, _), ways in alike.items():
            sections = [section for some in ways.values() for section in some]
            because = self._reason(rule, sections[0])
            step = Step(say("why.fired", where=self._where(sections), because=because, basis=say(f"common.{basis}")))
            if deep:
                step.steps = [Step(self.words.rule(rule)), *self._support(ways)]
            steps.append(step)
        return steps

    def _reason(self, rule: str, section: int) -> Text:
        if (rule, section) not in self._reasons:
            self._reasons[rule, section] = self.words.because(rule, self._values[section])
        return self._reasons[rule, section]

    def _support(self, ways: dict[int, list[int]]) -> list[Step]:
        """The facts that these clauses matched in their sections, and the unknowns that could have blocked them."""
        matched = defaultdict[str, list[int]](list)
        unknown = {}
        for index, sections in ways.items():
            for name in self.clauses[index].needs:
                matched[name] += sections
            for blocker in (one.name for one in self.clauses[index].conditions if one.blocker):
                if not finding_code(blocker) and any(blocker not in self._facts[section] for section in sections):
                    unknown[blocker] = self.words.name(blocker)
        steps = []
        for name, sections in matched.items():
            if finding_code(name):
                earlier = [firing for firing in self.record["findings"][name] if firing.section in sections]
                steps.append(Step(say("why.finding", name=self.words.name(name)), self.fired(earlier)))
            else:
                numbers = dict.fromkeys(self._facts[section][name] for section in sections)
                steps += [self.words.fact(self.record, number, self._traced) for number in numbers]
        if unknown:
            steps.append(Step(say("why.could_withdraw", names=join(unknown.values(), "; "))))
        return steps

    def not_fired(self, conclusion: str, sections: list[int] | None = None) -> list[Step]:
        """For each rule that could conclude it, the way that came nearest, in the section where it came nearest."""
        if sections is None:
            sections = [index for index, section in enumerate(self.record["sections"]) if not section["adjacent"]]
        readings = {section: Gaps(self.words.questions, self._values[section]) for section in sections}
        by_rule = defaultdict(list)
        for clause in self.words.questions.concluding.get(conclusion, ()):
            by_rule[clause.rule].append(clause)
        steps = []
        for rule, clauses in by_rule.items():
            distances = {
                (section, index): _Distance(len(_unmet(clause, gaps)), len(gaps.failed(clause)))
                for section, gaps in readings.items()
                for index, clause in enumerate(clauses)
            }
            nearest = min(distances.values())
            section = next(section for (section, _), distance in distances.items() if distance == nearest)
            gaps = readings[section]
            ways = [clause for index, clause in enumerate(clauses) if distances[section, index] == nearest]
            unmet = dict.fromkeys(one for clause in ways for one in gaps.failed(clause) or _unmet(clause, gaps))
            heading = say(
                "why.rule_failed" if nearest.failed else "why.rule_waits",
                rule=self.words.rule(rule),
                where=self._where([section]),
            )
            steps.append(Step(heading, [self._why_unmet(one, section, gaps) for one in unmet]))
        return steps or [Step(say("why.no_rule"))]

    def _why_unmet(self, condition: Condition, section: int, gaps: Gaps) -> Step:
        name, values = self.words.name(condition.name), dict(gaps.values)
        if condition.finding:
            if condition.blocker:
                return Step(say("why.blocked_by_finding", name=name))
            return Step(say("why.not_found", name=name), self.not_fired(condition.name, [section]))
        wanted = self.words.condition(condition, values)
        if condition.holds(values) is not None:
            fact = self.words.fact(self.record, self._facts[section][condition.name], self._traced)
            return Step(say("why.blocked" if condition.blocker else "why.failed", name=name, wanted=wanted), [fact])
        if missing := sorted(gaps.behind(condition)):
            columns = [self.words.with_id(self.words.name(column), column) for column in missing]
            return Step(say("why.unknown", name=name, wanted=wanted, missing=listed(columns, 8)))
        return Step(say("why.not_applicable", name=name, wanted=wanted))


def _unmet(clause: Clause, gaps: Gaps) -> list[Condition]:
    return [one for one in clause.conditions if bool(one.holds(gaps.values)) == one.blocker]
