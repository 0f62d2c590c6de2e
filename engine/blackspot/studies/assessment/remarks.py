"""Running the rules that make remarks over a road's sections, and listing what they could not check."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable

from blackspot.common.texts import PLACEHOLDER, Text, fill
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
        runs: dict[str, list[tuple[int, int, Text]]] = defaultdict(list)
        for (start, end), facts in sections:
            values = {name: fact.value for name, fact in facts.items()}
            fired = {self._base.clauses[one.clause].rule: one for one in self._engine.fire(values)}
            gaps = Gaps(self._words.questions, values)
            for key in fired.keys() & self._rules.keys():
                self._words.rest_on(facts[name] for name in fired[key].matched)
                because, own = self._because(self._rules[key], facts), runs[key]
                joins = own and own[-1][1:] == (start, because)
                own.append((own.pop()[0] if joins else start, end, because))
            waiting = defaultdict[str, set[str]](set)
            for clause in self._base.clauses:
                if clause.rule in self._rules and clause.rule not in fired and (unknown := gaps.open(clause)):
                    waiting[clause.rule] |= unknown
            for key, names in waiting.items():
                self._open_m[key] += end - start
                self._missing[key] |= names
        for start, end, key, because in sorted((*run[:2], key, run[2]) for key, own in runs.items() for run in own):
            rule = self._rules[key]
            wording = {"title": rule.remark, "because": because, "remedy": rule.remedy, "judgement": rule.judgement}
            self.found.append(
                Remark.model_validate(located(road, start, end) | wording | {"rule": key, **dict(rule.source)})
            )

    def _because(self, rule: Rule, facts: Facts) -> Text:
        names = {name for wording in rule.because.values() for name in PLACEHOLDER.findall(wording)}
        return fill(rule.because, {name: self._words.value(facts[name]) if name in facts else "?" for name in names})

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
