"""Why a clause did not fire: what failed, and what is only unknown."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

from blackspot.model.records import Value
from blackspot.reason.clauses import Clause, Condition, Picker, Values, all_unknown, finding_code, picker

Ways = list[frozenset[str]]
"""For each clause that could still fire, the unknowns that it waits for."""
_Traced = tuple[Picker, dict[Hashable, Ways]]
_MOST_REMEMBERED = 150


@dataclass(frozen=True)
class Questions:
    """What is needed to trace an unknown fact back to the columns that would settle it."""

    clauses: Sequence[Clause]
    inputs: dict[str, list[str]]
    """For a derived attribute, those that it is worked out from."""
    only_where: dict[str, str]
    """For an attribute of an element, the fact that says whether the element is there."""

    @cached_property
    def concluding(self) -> dict[str, list[Clause]]:
        by_conclusion = defaultdict(list)
        for clause in self.clauses:
            by_conclusion[clause.conclusion].append(clause)
        return dict(by_conclusion)

    @cached_property
    def unknown(self) -> dict[str, Value | None]:
        """Every fact that can bear on a conclusion."""
        tested = (name for clause in self.clauses for condition in clause.conditions for name in condition.names)
        return all_unknown(chain(tested, *self.inputs.values(), self.only_where.values()))

    @cached_property
    def _traced(self) -> dict[str, _Traced]:
        return {}

    def traced(self, conclusion: str) -> _Traced:
        """What picks the facts that bear on a conclusion, and its ways for each set of their values met so far."""
        if conclusion not in self._traced:
            names = [conclusion]
            for name in names:
                tested = (one for clause in self.concluding.get(name, ()) for c in clause.conditions for one in c.names)
                under = *tested, *self.inputs.get(name, ()), self.only_where.get(name, name)
                names += [one for one in dict.fromkeys(under) if one not in names]
            self._traced[conclusion] = picker([name for name in names if name in self.unknown]), {}
        return self._traced[conclusion]


@dataclass
class Gaps:
    """One section's facts, findings included, read in three values: true, false and unknown."""

    questions: Questions
    values: Values
    _missing: dict[str, frozenset[str]] = field(default_factory=dict)

    def missing(self, name: str) -> frozenset[str]:
        """The unknowns behind an absent fact. With none, it is known or does not apply here."""
        if name not in self._missing:
            self._missing[name] = frozenset() if name in self.values else self._trace(name)
        return self._missing[name]

    def ways(self, conclusion: str) -> Ways:
        pick, known = self.questions.traced(conclusion)
        if (ways := known.get(key := pick(self._or_none))) is None:
            if len(known) > _MOST_REMEMBERED:
                known.clear()
            ways = known[key] = list(filter(None, map(self.open, self.questions.concluding.get(conclusion, ()))))
        return ways

    @cached_property
    def _or_none(self) -> dict[str, Value | None]:
        return {**self.questions.unknown, **self.values}

    def open(self, clause: Clause) -> frozenset[str] | None:
        """The unknowns that stand between a clause and its firing, or ``None`` when something known forbids it."""
        unknown: frozenset[str] = frozenset()
        for condition in clause.conditions:
            outcome = condition.holds(self.values)
            if outcome is None and not condition.blocker:
                if not (more := self.behind(condition)):
                    return None
                unknown |= more
            elif outcome == condition.blocker:
                return None
        return unknown

    def failed(self, clause: Clause) -> list[Condition]:
        """The conditions that known facts rule out."""
        return [one for one in clause.conditions if self.open(Clause("", "", (one,))) is None]

    def behind(self, condition: Condition) -> frozenset[str]:
        absent = [self.missing(name) for name in condition.names if name not in self.values]
        return frozenset().union(*absent) if all(absent) else frozenset()

    def _trace(self, name: str) -> frozenset[str]:
        if finding_code(name):
            return frozenset().union(*self.ways(name))
        where = self.questions.only_where.get(name)
        if where and self.values.get(where) is False:
            return frozenset()
        if where and where not in self.values and name not in self.questions.inputs.get(where, ()):
            return self.missing(where)  # first ask whether the element is there at all
        if name not in self.questions.inputs:
            return frozenset({name})
        absent = [self.missing(one) for one in self.questions.inputs[name] if one not in self.values]
        return frozenset().union(*absent) if all(absent) else frozenset()
