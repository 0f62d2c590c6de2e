"""Rules as the engines see them: each `or` spelt out, and nothing but plain data."""

import operator
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from blackspot.model.records import Value

_FINDING = "deficiency:"
Values = Mapping[str, Value]
Picker = Callable[[Mapping[str, Value | None]], tuple[Value | None, ...]]
ORDERINGS: dict[str, Callable[[int, int], bool]] = {
    "below": operator.lt,
    "at_most": operator.le,
    "above": operator.gt,
    "at_least": operator.ge,
}


def finding_fact(code: str) -> str:
    """A finding is a fact too, so that conditions on findings and on attributes work alike."""
    return _FINDING + code


def finding_code(fact: str) -> str | None:
    """The inverse of ``finding_fact``; ``None`` for an attribute."""
    return fact.removeprefix(_FINDING) if fact.startswith(_FINDING) else None


def scaled(number: Value) -> int:
    """Both engines compare numbers as whole ten-thousandths, so that they cannot differ by rounding."""
    return round(float(number) * 10_000)


def picker(names: Sequence[str]) -> Picker:
    """Takes these facts from values in which an unknown one is ``None``, as a key to remember an answer by."""
    interned = list(map(sys.intern, names))  # a dict then finds each without comparing its letters
    return operator.itemgetter(*interned) if len(names) > 1 else lambda values: tuple(values[name] for name in names)


def all_unknown(names: Iterable[str]) -> dict[str, Value | None]:
    """Lay the known facts over it, and it is what a ``picker`` needs."""
    return dict.fromkeys(map(sys.intern, names))


class Check(NamedTuple):
    """``one_of`` with a tuple, or an ordering with a number or another attribute's name."""

    op: str
    operand: Any


@dataclass(frozen=True)
class Condition:
    """Checks on one fact; with none, that the fact is known. A blocker stops its rule when it holds."""

    name: str
    checks: tuple[Check, ...] = ()
    blocker: bool = False

    @cached_property
    def finding(self) -> str | None:
        """The code of the finding that it tests."""
        return finding_code(self.name)

    @cached_property
    def names(self) -> tuple[str, ...]:
        others = (check.operand for check in self.checks if isinstance(check.operand, str))
        return (self.name, *others)

    def holds(self, values: Values) -> bool | None:
        """``None`` when a fact that it needs is unknown."""
        value = values.get(self.name)
        if value is None:
            return None
        outcome: bool | None = True
        for op, operand in self.checks:
            if op == "one_of":
                passed = value in operand or (
                    isinstance(value, float) and any(scaled(value) == scaled(one) for one in operand)
                )
            elif (bound := values.get(operand) if isinstance(operand, str) else operand) is None:
                outcome = None
                continue
            else:
                passed = ORDERINGS[op](scaled(value), scaled(bound))
            if not passed:
                return False
        return outcome


@dataclass(frozen=True)
class Clause:
    """One way for a rule to fire. ``conclusion`` is a finding's fact name, or a measure or action."""

    rule: str
    conclusion: str
    conditions: tuple[Condition, ...]
    stratum: int = 0

    @cached_property
    def finds(self) -> str | None:
        """The code of the finding that it concludes."""
        return finding_code(self.conclusion)

    @cached_property
    def rests_on(self) -> list[str]:
        """The codes of the findings that a firing matches."""
        return [one.finding for one in self.conditions if one.finding and not one.blocker]

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """The facts that a firing matches."""
        return tuple(dict.fromkeys(name for one in self.conditions if not one.blocker for name in one.names))

    def as_json(self) -> list[Any]:
        return [self.rule, self.conclusion, [[c.name, c.checks, c.blocker] for c in self.conditions]]

    @classmethod
    def from_json(cls, stored: list[Any]) -> "Clause":
        def check(op: str, operand: Any) -> Check:
            return Check(op, tuple(operand) if op == "one_of" else operand)

        conditions = (Condition(name, tuple(check(*c) for c in checks), blocker) for name, checks, blocker in stored[2])
        return cls(stored[0], stored[1], tuple(conditions))


class Firing(NamedTuple):
    clause: int
    matched: tuple[str, ...]
