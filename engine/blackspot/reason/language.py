"""The rule language: its schema, and the check of each name and value against the vocabulary."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import product
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from blackspot.common.errors import Invalid
from blackspot.common.spelling import suggestion
from blackspot.common.texts import PLACEHOLDER, join
from blackspot.knowledge.attributes import Attribute
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import LEVELS, Bilingual, Strict
from blackspot.model.records import Value
from blackspot.reason.clauses import ORDERINGS, Check, Clause, Condition, finding_fact
from blackspot.reason.facts import Facts

Conditions = dict[str, Any]
_MOST_CONDITIONS = 15  # durable-rules takes 16 patterns, and one is the trigger
_MOST_CLAUSES = 200
_LARGEST = 1e9


class Reference(Strict):
    document: str
    clause: str


class Example(Strict):
    """``fires`` is true, false, or the one of the rule's measures that must be proposed."""

    given: dict[str, Value | list[str]]
    fires: bool | str


class Assumption(Strict):
    """What a rule takes to be so while an attribute is unknown.

    Work that rests on what is ``usual`` may be recommended, subject to a check. Any one entry of ``unusual_where``
    names a class of road on which it is not usual after all.
    """

    attribute: str
    text: Bilingual
    usual: bool = False
    unusual_where: Conditions = {}

    def on(self, facts: Facts) -> Self:
        """As it stands on a road of which these facts are known."""
        values = {name: fact.value for name, fact in facts.items()} if self.unusual_where else {}
        unusual = any(Condition(name, _checks(test)).holds(values) for name, test in self.unusual_where.items())
        return self.model_copy(update={"usual": False}) if unusual else self


def _checks(test: Any) -> tuple[Check, ...]:
    """Of an attribute's test that ``_options`` has passed."""
    if isinstance(test, dict):
        return tuple(Check(op, bound) for op, bound in test.items() if op in ORDERINGS)
    return (Check("one_of", tuple(test if isinstance(test, list) else [test])),)


class Rule(Strict):
    """When some facts hold: a finding, a proposal or a remark, with its source and its reason in words.

    One that is ``along`` says where a continuous measure fits. It tests the road alone, and the forecast says whether
    the measure pays there.
    """

    id: str = Field(min_length=1)
    source: Reference
    judgement: bool = False
    along: bool = False
    when: Conditions = Field(min_length=1)
    unless: Conditions = {}
    find: str | None = None
    propose: str | dict[str, Conditions] | None = None
    remark: Bilingual | None = None
    remedy: Bilingual | None = None
    level: str | None = None
    basis: Literal["recorded", "suspected"] | None = None
    targets: list[str] = []
    assumes: Assumption | None = None
    because: Bilingual
    examples: list[Example] = []

    @model_validator(mode="after")
    def _one_conclusion(self) -> Self:
        if sum(map(bool, (self.find, self.propose, self.remark))) != 1 or bool(self.remark) != bool(self.remedy):
            raise Invalid("rules.one_conclusion")
        return self

    @property
    def proposed(self) -> list[str]:
        return [self.propose] if isinstance(self.propose, str) else list(self.propose or ())


class RuleFile(Strict):
    format_version: int = 1
    rules: list[Rule] = []
    disable: list[str] = []
    retired: list[str] = []
    """Rules of earlier releases, which users' files may still disable."""
    alternatives: dict[str, list[str]] = {}
    once_per_site: list[str] = []
    includes: dict[str, list[str]] = {}
    makes_needless: dict[str, list[str] | Literal["all"]] = {}
    requires: dict[str, list[str]] = {}
    more_specific: dict[str, list[str]] = {}


class Fault(Invalid):
    """A mistake in a rule, at a path of keys within it."""

    path: tuple[str | int, ...] = ()

    def at(self, *path: str | int) -> "Fault":
        self.path = (*path, *self.path)
        return self


@contextmanager
def _under(*path: str | int) -> Iterator[None]:
    """A fault that is raised within lies under these keys."""
    try:
        yield
    except Fault as fault:
        raise fault.at(*path) from None


def known(name: object, names: Any) -> str:
    if not isinstance(name, str) or name not in names:
        raise Fault("input.unknown_name", name=str(name), hint=suggestion(str(name), names))
    return name


def compile_rule(rule: Rule, knowledge: Knowledge) -> list[Clause]:
    """The rule with every choice spelt out."""
    _check_references(rule, knowledge)
    ways = _within(("when",), rule.when, knowledge)
    blockers = _blockers(rule.unless, knowledge)
    only = finding_fact(rule.find) if rule.find else f"remark:{rule.id}"
    conclusions = {rule.propose: {}} if isinstance(rule.propose, str) else rule.propose or {only: {}}
    if rule.remark and any(one.finding for way in (*ways, blockers) for one in way):
        raise Fault("rules.remark_on_deficiency").at("when")
    clauses = [
        Clause(rule.id, conclusion, _merged(way + extra) + blockers + _kept_out_of_streets(conclusion, knowledge))
        for conclusion, conditions in conclusions.items()
        for way, extra in product(ways, _within(("propose", conclusion), conditions, knowledge))
    ]
    if len(clauses) > _MOST_CLAUSES or any(len(clause.conditions) > _MOST_CONDITIONS for clause in clauses):
        raise Fault("rules.too_large", conditions=_MOST_CONDITIONS, clauses=_MOST_CLAUSES).at("when")
    if rule.along:
        _check_along(rule, clauses, knowledge)
    return list(dict.fromkeys(clauses))


def _check_along(rule: Rule, clauses: list[Clause], knowledge: Knowledge) -> None:
    if not rule.proposed or not all(name in knowledge.continuous for name in rule.proposed):
        raise Fault("routes.not_continuous", measures=join(knowledge.continuous)).at("along")
    of_the_road = {*knowledge.facts_from("survey", "formula", "level"), "street", "lit_nearby"}
    for name in (name for clause in clauses for one in clause.conditions for name in one.names):
        if name not in of_the_road:
            raise Fault("routes.tests_crashes", name=name).at("along")


def _kept_out_of_streets(conclusion: str, knowledge: Knowledge) -> tuple[Condition, ...]:
    """No rule proposes a rural work in a street, as if each said `unless: {street: true}`."""
    measure = knowledge.measures.get(conclusion)
    rural = conclusion in knowledge.streets.rural or (measure and measure.family in knowledge.streets.rural)
    return (Condition("street", (Check("one_of", (True,)),), blocker=True),) if rural else ()


def _check_references(rule: Rule, knowledge: Knowledge) -> None:
    """Every name that a rule uses outside its conditions must be known."""
    references: list[tuple[tuple[str, ...], str | None, Any]] = [
        (("find",), rule.find, knowledge.findings),
        (("level",), rule.level, [*LEVELS, *knowledge.facts_from("level")]),
        (("assumes",), rule.assumes.attribute if rule.assumes else None, knowledge.declared.columns),
        *((("targets",), tag, knowledge.tags.tags) for tag in rule.targets),
        *((("propose", name), name, knowledge.proposals) for name in rule.proposed),
    ]
    for language, wording in rule.because.items():
        references += [(("because", language), name, knowledge.attributes) for name in PLACEHOLDER.findall(wording)]
    for path, name, names in references:
        if name is not None:
            with _under(*path):
                known(name, names)
    if rule.assumes:
        with _under("assumes"):
            for name, test in rule.assumes.unusual_where.items():
                list(_options(known(name, knowledge.attributes), test, knowledge))
    for index, example in enumerate(rule.examples):
        with _under("examples", index):
            for name, value in example.given.items():
                list(_options(name if name == "deficiency" else known(name, knowledge.attributes), value, knowledge))


def _within(path: tuple[str | int, ...], conditions: Any, knowledge: Knowledge) -> list[tuple[Condition, ...]]:
    """Each set of conditions that satisfies a `when` mapping."""
    if not isinstance(conditions, dict):
        raise Fault("input.not_mapping").at(*path)
    ways: list[tuple[Condition, ...]] = [()]
    for name, test in conditions.items():
        with _under(*path, name):
            ways = [way + option for way, option in product(ways, _options(name, test, knowledge))][: _MOST_CLAUSES + 1]
    return ways


def _options(name: str, test: Any, knowledge: Knowledge) -> Iterator[tuple[Condition, ...]]:
    """Each set of conditions that satisfies one entry of a `when` mapping."""
    several = test if isinstance(test, list) else [test]
    if not several:
        raise Fault("input.yaml_too_short")
    if name == "any":
        for index, branch in enumerate(several):
            yield from _within((index,), branch, knowledge)
    elif name in ("deficiency", "deficiencies"):
        found = [Condition(finding_fact(known(code, knowledge.findings))) for code in several]
        yield from ([tuple(found)] if name == "deficiencies" else [(one,) for one in found])
    else:
        attribute = knowledge.attributes[known(name, knowledge.attributes)]
        if not isinstance(test, dict):
            yield (Condition(name, (Check("one_of", tuple(_value(one, attribute) for one in several)),)),)
        elif test == {"known": True}:
            yield (Condition(name),)
        elif attribute.range and test:
            yield (Condition(name, tuple(_ordering(op, bound, knowledge) for op, bound in test.items())),)
        else:
            raise Fault("rules.not_numeric", name=name)


def _blockers(unless: Conditions, knowledge: Knowledge) -> tuple[Condition, ...]:
    """Each entry of `unless`, and each deficiency listed there, blocks on its own."""
    blockers = []
    for name, test in unless.items():
        if name in ("any", "deficiencies"):
            raise Fault("rules.plain_unless", name=name).at("unless", name)
        blockers += [Condition(c.name, c.checks, True) for (c,) in _within(("unless",), {name: test}, knowledge)]
    return tuple(dict.fromkeys(blockers))


def _value(value: Any, attribute: Attribute) -> Value:
    if attribute.codes:
        if not isinstance(value, str) or value not in attribute.codes:
            raise Fault("input.one_of", value=str(value), codes=join(attribute.codes))
        return value
    if attribute.range:
        return _number(value)
    if not isinstance(value, bool):
        raise Fault("input.one_of", value=str(value), codes="true, false")
    return value


def _number(value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < _LARGEST:
        raise Fault("input.not_number", value=str(value))
    return value


def _ordering(op: str, bound: Any, knowledge: Knowledge) -> Check:
    known(op, ORDERINGS)
    if not isinstance(bound, str):
        return Check(op, _number(bound))
    if not knowledge.attributes[known(bound, knowledge.attributes)].range:
        raise Fault("rules.not_numeric", name=bound)
    return Check(op, bound)


def _merged(conditions: tuple[Condition, ...]) -> tuple[Condition, ...]:
    """One condition for each fact."""
    checks: dict[str, tuple[Check, ...]] = {}
    for condition in conditions:
        checks[condition.name] = tuple(dict.fromkeys(checks.get(condition.name, ()) + condition.checks))
    return tuple(Condition(name, found) for name, found in checks.items())
