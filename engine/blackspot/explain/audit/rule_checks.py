"""`blackspot rules check` and `test`: rules that can never fire, and each rule's own examples."""

from collections.abc import Iterator

from blackspot.advice.diagnose.derive import derive
from blackspot.advice.diagnose.examination import Conclusion, conclude
from blackspot.advice.diagnose.levels import grade
from blackspot.advice.diagnose.sections import Section
from blackspot.common.texts import Text, say
from blackspot.knowledge.attributes import Attribute
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Value
from blackspot.reason.clauses import Check, Clause, Condition, finding_code, finding_fact
from blackspot.reason.engines import Engine
from blackspot.reason.facts import Fact
from blackspot.reason.language import Example
from blackspot.reason.rulebase import RuleBase

_NUDGE = 0.0001  # the finest difference that the engines see


def dead_rules(rules: RuleBase, knowledge: Knowledge) -> Iterator[Text]:
    """A rule, or one of its variants, for which no facts can satisfy any way of firing."""
    findable: set[str] = set()
    obstacles: dict[tuple[str, str], list[Text | None]] = {}
    for clause in rules.clauses:  # in strata, so each finding is settled before it is tested
        obstacle = _obstacle(clause, findable, knowledge)
        obstacles.setdefault((clause.rule, clause.conclusion), []).append(obstacle)
        if not obstacle:
            findable.add(clause.conclusion)
    for (rule, conclusion), reasons in obstacles.items():
        if all(reasons):
            name = finding_code(conclusion) or conclusion
            yield rules.places[rule].problem(say("rules.never_fires", id=rule, conclusion=name, reason=reasons[0]))


def _obstacle(clause: Clause, findable: set[str], knowledge: Knowledge) -> Text | None:
    for needed in (one for one in clause.conditions if not one.blocker):
        blockers = [one for one in clause.conditions if one.blocker and one.name == needed.name]
        if needed.finding:
            if needed.name not in findable:
                return say("rules.never_found", code=needed.finding)
            trials: list[Value] = [True]
        else:
            trials = _trials(knowledge.attributes[needed.name], [c for one in (needed, *blockers) for c in one.checks])
        if not any(_passes(needed, blockers, value) for value in trials):
            return say("rules.contradiction", name=needed.name)
    return None


def _passes(needed: Condition, blockers: list[Condition], value: Value) -> bool:
    values = {needed.name: value}
    return needed.holds(values) is not False and not any(blocker.holds(values) for blocker in blockers)


def _trials(attribute: Attribute, checks: list[Check]) -> list[Value]:
    """Values among which one passes the checks, if any value does."""
    if not attribute.range:
        return [*attribute.codes] or [True, False]
    low, high = attribute.range
    operands = (one for op, operand in checks for one in (operand if op == "one_of" else [operand]))
    bounds = [round(one) if attribute.whole else one for one in operands if not isinstance(one, str)]
    step = 1 if attribute.whole else _NUDGE
    near = [value for bound in bounds for value in (bound - step, bound, bound + step)]
    return [value for value in (low, high, *near) if low <= value <= high]


def run_example(example: Example, rules: RuleBase, engine: Engine, knowledge: Knowledge) -> list[Conclusion]:
    """All that the whole rule base concludes from the given facts, and from what is derived from them."""
    facts: dict[str, Fact] = {}
    for name, value in example.given.items():
        if name == "deficiency":
            codes = value if isinstance(value, list) else [str(value)]
            facts |= {found: Fact(found, True, "surveyed") for found in map(finding_fact, codes)}
        elif not isinstance(value, list):
            facts[name] = Fact(name, value, "surveyed")
    derive(facts, knowledge)
    grade(facts, knowledge)
    return list(conclude(Section(0, 1, facts, [], inside=True, adjacent=False), rules, engine))


def failing_examples(rules: RuleBase, engine: Engine, knowledge: Knowledge) -> Iterator[Text]:
    for rule in rules.rules.values():
        for number, example in enumerate(rule.examples, 1):
            concluded = run_example(example, rules, engine, knowledge)
            got = sorted({one.clause.conclusion for one in concluded if one.rule is rule})
            expected: str | Text
            if isinstance(example.fires, str):
                holds, expected = example.fires in got, example.fires
            else:
                holds = example.fires == bool(got)
                expected = say("rules.expected_true" if example.fires else "rules.expected_false")
            if not holds:
                message = say("rules.example_fails", id=rule.id, n=number, expected=expected, got=", ".join(got) or "—")
                yield rules.places[rule.id].problem(message)
