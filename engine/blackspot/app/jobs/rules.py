"""`blackspot rules`."""

from contextlib import closing
from pathlib import Path

from blackspot.common.errors import InputError
from blackspot.common.options import EngineName
from blackspot.common.texts import Text
from blackspot.explain.audit import rule_checks
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.loading import load_knowledge
from blackspot.read.blobs import files_under
from blackspot.reason.engines import open_engine
from blackspot.reason.rulebase import RuleBase, load_rules


def rule_base(rules: Path | None, knowledge: Path | None) -> tuple[RuleBase, Knowledge]:
    known = load_knowledge(knowledge)
    return load_rules(known, rules, "all"), known


def check_rules(rules: Path | None, knowledge: Path | None) -> list[Text]:
    for folder in filter(None, (rules, knowledge)):
        files_under(folder)  # a wrong path is bad usage, and no failed check
    try:
        return list(rule_checks.dead_rules(*rule_base(rules, knowledge)))
    except InputError as error:
        return error.problems


def run_examples(rules: Path | None, knowledge: Path | None, engine: EngineName | None) -> tuple[int, list[Text]]:
    """How many examples ran, and those that failed."""
    base, known = rule_base(rules, knowledge)
    with closing(open_engine(base.clauses, engine)) as opened:
        failures = list(rule_checks.failing_examples(base, opened, known))
    return sum(len(rule.examples) for rule in base.rules.values()), failures
