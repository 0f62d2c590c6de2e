"""The one adapter to durable-rules. Its C module is safe only when used as here:

- Only the C module: the Python ``Host`` swallows exceptions and leaks timer threads.
- One handle, one live session, always deleted; a sentinel fires first, because deleting a session in which
  nothing fired is a segmentation fault.
- Clauses run in groups of one stratum, each behind a trigger. A negated pattern is right only when its blocker
  is in before the trigger.
- More than 64 true sibling tests on one fact is an error, so each group gets its own copies of its facts.
- Creating a ruleset never returns once one test has 512 siblings, so keys are matched in three steps.
- Only integers are sent: floats depend on the locale, and mixed types compare wrongly. Lists, and comparisons of
  two attributes, are worked out here.
"""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

import durable_rules_engine as native

from blackspot.reason.clauses import Clause, Condition, Firing, Values, scaled
from blackspot.records import Value

_GROUP = 50
_FAN = 32
_SESSION = "site"
_SENTINEL = 0
_OPERATORS = {"below": "$lt", "at_most": "$lte", "above": "$gt", "at_least": "$gte"}
_ACCEPTED = 0


def _keyed(key: int) -> list[dict[str, Any]]:
    return [{"a": key // _FAN**2}, {"b": key // _FAN}, {"k": key}]


@dataclass
class _Group:
    trigger: int
    slots: dict[tuple[str | Condition, bool], int] = field(default_factory=dict)
    """The key under which each fact is sent: a name for its value, or a condition for its outcome."""


class DurableEngine:
    """Use it from one thread, and close it."""

    name = "durable"

    def __init__(self, clauses: Sequence[Clause]) -> None:
        self._clauses = clauses
        self._codes: dict[str, int] = {}
        self._groups: list[_Group] = []
        self._names: list[tuple[str, ...]] = [()]
        rules: dict[str, Any] = {"sentinel": {"all": [{"m": {"$and": _keyed(_SENTINEL)}}]}}
        for _, stratum in groupby(range(len(clauses)), key=lambda index: clauses[index].stratum):
            members = list(stratum)
            for first in range(0, len(members), _GROUP):
                group = _Group(self._new_key(()))
                self._groups.append(group)
                rules |= {f"c{i}": self._rule(clauses[i], group) for i in members[first : first + _GROUP]}
        self._handle = native.create_ruleset("blackspot", json.dumps(rules))

    def fire(self, facts: Values) -> list[Firing]:
        values, firings = dict(facts), []
        try:
            list(self._drain(_SENTINEL))
            for group in self._groups:
                for (slot, _), key in group.slots.items():
                    value = values.get(slot) if isinstance(slot, str) else slot.holds(values)
                    if value is not None:
                        self._assert(key, self._integer(value))
                for name, patterns in self._drain(group.trigger):
                    index = int(name[1:])
                    clause = self._clauses[index]
                    matched = {name for fact in patterns.values() for name in self._names[fact["k"]]}
                    firings.append(Firing(index, tuple(sorted(matched, key=clause.needs.index))))
                    if clause.finds:
                        values[clause.conclusion] = True
        finally:
            native.delete_state(self._handle, _SESSION)
        return sorted(firings)

    def close(self) -> None:
        native.delete_ruleset(self._handle)

    def _new_key(self, names: tuple[str, ...]) -> int:
        self._names.append(names)
        return len(self._names) - 1

    def _integer(self, value: Value) -> int:
        return self._codes.setdefault(value, len(self._codes)) if isinstance(value, str) else scaled(value)

    def _rule(self, clause: Clause, group: _Group) -> dict[str, Any]:
        patterns: list[dict[str, Any]] = [{"t": {"$and": _keyed(group.trigger)}}]
        for index, condition in enumerate(sorted(clause.conditions, key=lambda condition: condition.blocker)):
            tests = self._native_tests(condition)
            slot = (condition if tests is None else condition.name, condition.blocker)
            if slot not in group.slots:
                group.slots[slot] = self._new_key(condition.names)
            parts = [*_keyed(group.slots[slot]), *([{"v": scaled(True)}] if tests is None else tests)]
            label = f"m{index}$not" if condition.blocker else f"m{index}"
            patterns.append({label: {"$and": parts}})
        return {"all": patterns}

    def _native_tests(self, condition: Condition) -> list[dict[str, Any]] | None:
        tests: list[dict[str, Any]] = []
        for op, operand in condition.checks:
            if op == "one_of" and len(operand) == 1:
                tests.append({"v": self._integer(operand[0])})
            elif op == "one_of" or isinstance(operand, str):
                return None
            else:
                tests.append({_OPERATORS[op]: {"v": scaled(operand)}})
        return tests

    def _assert(self, key: int, value: int = 0) -> tuple[int, int]:
        fact = f'{{"sid":"{_SESSION}","a":{key // _FAN**2},"b":{key // _FAN},"k":{key},"v":{value}}}'
        outcome: tuple[int, int] = native.assert_fact(self._handle, fact)
        return outcome

    def _drain(self, key: int) -> Iterator[tuple[str, dict[str, Any]]]:
        status, state = self._assert(key)
        started = native.start_action_for_state(self._handle, state) if status == _ACCEPTED else None
        message = started[1] if started else None
        while message:
            yield next(iter(json.loads(message).items()))
            message = native.complete_and_start_action(self._handle, state)
