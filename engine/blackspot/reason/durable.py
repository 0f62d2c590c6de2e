"""The one adapter to durable-rules. Its C module is safe only when used as here:

- Only the C module: the Python ``Host`` swallows exceptions and leaks timer threads.
- One live session at a time, always deleted; a sentinel fires first, because deleting a session in which
  nothing fired is a segmentation fault.
- Clauses run in groups of one stratum, each behind a trigger. A negated pattern is right only when its blocker
  is in before the trigger.
- Each group is a ruleset of its own: more than 64 true sibling tests on one fact is an error, and the cost of a
  session grows with the square of its ruleset's size.
- Creating a ruleset never returns once one test has 512 siblings, so keys are matched in two steps.
- Only integers are sent: floats depend on the locale, and mixed types compare wrongly. Lists, and comparisons of
  two attributes, are worked out here.
- A group is not run again on the same values of the facts that it tests, nor when each of its clauses lacks a fact.
"""

import json
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from typing import Any

import durable_rules_engine as native

from blackspot.model.records import Value
from blackspot.reason.clauses import Clause, Condition, Firing, Values, all_unknown, picker, scaled

_GROUP = 20
_FAN = 32
_MOST_REMEMBERED = 512
_SESSION = "site"
_SENTINEL, _TRIGGER = 0, 1
_OPERATORS = {"below": "$lt", "at_most": "$lte", "above": "$gt", "at_least": "$gte"}
_ACCEPTED = 0


def _keyed(key: int) -> list[dict[str, Any]]:
    return [{"b": key // _FAN}, {"k": key}]


class DurableEngine:
    """Use it from one thread, and close it."""

    name = "durable"

    def __init__(self, clauses: Sequence[Clause]) -> None:
        self._clauses, self._groups = clauses, list[_Group]()
        self._unknown = all_unknown(name for one in clauses for test in one.conditions for name in test.names)
        for _, stratum in groupby(enumerate(clauses), key=lambda numbered: numbered[1].stratum):
            members = list(stratum)
            self._groups += (_Group(dict(members[first : first + _GROUP])) for first in range(0, len(members), _GROUP))

    def fire(self, facts: Values) -> list[Firing]:
        values, firings = {**self._unknown, **facts}, []
        for group in self._groups:
            for firing in group.fire(values):
                firings.append(firing)
                if (clause := self._clauses[firing.clause]).finds:
                    values[clause.conclusion] = True
        return sorted(firings)

    def close(self) -> None:
        for group in self._groups:
            native.delete_ruleset(group.handle)


class _Group:
    def __init__(self, clauses: dict[int, Clause]) -> None:
        self._clauses = clauses
        self._codes: dict[str, int] = {}
        self._names: list[tuple[str, ...]] = [(), ()]  # by key, after the sentinel and the trigger
        # The key under which each fact is sent: a name for its value, or a condition for its outcome.
        self._slots: dict[tuple[str | Condition, bool], int] = {}
        self._tested = list({name: None for one in clauses.values() for test in one.conditions for name in test.names})
        self._pick, self._remembered = picker(self._tested), lru_cache(_MOST_REMEMBERED)(self._session)
        rules: dict[str, Any] = {"sentinel": {"all": [{"m": {"$and": _keyed(_SENTINEL)}}]}}
        rules |= {f"c{index}": self._rule(clause) for index, clause in clauses.items()}
        self.handle = native.create_ruleset("blackspot", json.dumps(rules))

    def fire(self, values: Mapping[str, Value | None]) -> list[Firing]:
        return self._remembered(self._pick(values))

    def _session(self, tested: tuple[Value | None, ...]) -> list[Firing]:
        values = {name: value for name, value in zip(self._tested, tested, strict=True) if value is not None}
        if not any(all(name in values for name in clause.needs) for clause in self._clauses.values()):
            return []
        try:
            list(self._drain(_SENTINEL))
            return list(self._run(values))
        finally:
            native.delete_state(self.handle, _SESSION)

    def _run(self, values: Values) -> Iterator[Firing]:
        for (slot, _), key in self._slots.items():
            value = values.get(slot) if isinstance(slot, str) else slot.holds(values)
            if value is not None:
                self._assert(key, self._integer(value))
        for name, patterns in self._drain(_TRIGGER):
            index = int(name[1:])
            matched = {name for fact in patterns.values() for name in self._names[fact["k"]]}
            yield Firing(index, tuple(sorted(matched, key=self._clauses[index].needs.index)))

    def _integer(self, value: Value) -> int:
        return self._codes.setdefault(value, len(self._codes)) if isinstance(value, str) else scaled(value)

    def _rule(self, clause: Clause) -> dict[str, Any]:
        patterns: list[dict[str, Any]] = [{"t": {"$and": _keyed(_TRIGGER)}}]
        for index, condition in enumerate(sorted(clause.conditions, key=lambda condition: condition.blocker)):
            tests = self._native_tests(condition)
            slot = (condition if tests is None else condition.name, condition.blocker)
            if slot not in self._slots:
                self._slots[slot] = len(self._names)
                self._names.append(condition.names)
            parts = [*_keyed(self._slots[slot]), *([{"v": scaled(True)}] if tests is None else tests)]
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
        fact = f'{{"sid":"{_SESSION}","b":{key // _FAN},"k":{key},"v":{value}}}'
        outcome: tuple[int, int] = native.assert_fact(self.handle, fact)
        return outcome

    def _drain(self, key: int) -> Iterator[tuple[str, dict[str, Any]]]:
        status, state = self._assert(key)
        started = native.start_action_for_state(self.handle, state) if status == _ACCEPTED else None
        message = started[1] if started else None
        while message:
            yield next(iter(json.loads(message).items()))
            message = native.complete_and_start_action(self.handle, state)
