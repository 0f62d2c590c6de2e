"""Running the rules that make remarks over a road's sections, and listing what they could not check."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from blackspot.advice.diagnose.examination import because
from blackspot.common.texts import Text
from blackspot.knowledge.base import Knowledge
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road
from blackspot.reason.engines import Engine
from blackspot.reason.facts import Facts
from blackspot.reason.gaps import Gaps
from blackspot.reason.language import Rule
from blackspot.reason.rulebase import RuleBase
from blackspot.results.assessment import NotChecked, Remark
from blackspot.results.notices import Notices
from blackspot.studies.assessment.explaining import Explaining, located


class _Run(NamedTuple):
    """A stretch along which one rule makes the same remark."""

    start: int
    end: int
    rule: str
    reason: Text


class Remarks:
    def __init__(
        self, rules: RuleBase, wanted: Callable[[Rule], bool], engine: Engine, knowledge: Knowledge, notices: Notices
    ) -> None:
        self._base, self._engine, self._words = rules, engine, Explaining(knowledge, notices)
        self._rules = {key: rule for key, rule in rules.rules.items() if rule.remark and wanted(rule)}
        self.found: list[Remark] = []
        self._open_m, self._missing = Counter[str](), defaultdict[str, set[str]](set)

    def add(self, road: Road, sections: Iterable[tuple[Interval, Facts]]) -> None:
        """Neighbouring sections with the same remark make one."""
        runs = defaultdict[str, list[_Run]](list)
        for (start, end), facts in sections:
            values = {name: fact.value for name, fact in facts.items()}
            fired = {self._base.clauses[one.clause].rule: one for one in self._engine.fire(values)}
            gaps = Gaps(self._words.questions, values)
            for key in fired.keys() & self._rules.keys():
                self._words.rest_on(facts[name] for name in fired[key].matched)
                reason, own = because(self._rules[key], facts, self._words.value), runs[key]
                if own and (own[-1].end, own[-1].reason) == (start, reason):
                    own[-1] = own[-1]._replace(end=end)
                else:
                    own.append(_Run(start, end, key, reason))
            waiting = defaultdict[str, set[str]](set)
            for clause in self._base.clauses:
                if clause.rule in self._rules and clause.rule not in fired and (unknown := gaps.open(clause)):
                    waiting[clause.rule] |= unknown
            for key, names in waiting.items():
                self._open_m[key] += end - start
                self._missing[key] |= names
        for start, end, key, reason in sorted(run for own in runs.values() for run in own):
            rule = self._rules[key]
            wording = {"title": rule.remark, "because": reason, "remedy": rule.remedy, "judgement": rule.judgement}
            self.found.append(
                Remark.model_validate(located(road, start, end) | wording | {"rule": key, **dict(rule.source)})
            )

    def not_checked(self) -> list[NotChecked]:
        return [
            NotChecked(
                rule=key,
                clause=rule.source.clause,
                title=rule.remark or {},
                missing=sorted(self._missing[key]),
                length_m=self._open_m[key],
            )
            for key, rule in self._rules.items()
            if self._open_m[key]
        ]
