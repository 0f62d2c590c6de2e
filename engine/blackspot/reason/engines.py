"""Choosing an engine."""

from collections.abc import Sequence
from typing import Protocol

from blackspot.common.errors import InputError
from blackspot.common.options import EngineName
from blackspot.common.texts import say
from blackspot.reason.builtin import BuiltinEngine
from blackspot.reason.clauses import Clause, Firing, Values


class Engine(Protocol):
    name: str

    def fire(self, facts: Values) -> list[Firing]:
        """Every clause that fires on the facts or on what follows from them, in order."""

    def close(self) -> None: ...


def open_engine(clauses: Sequence[Clause], name: EngineName | None = None) -> Engine:
    """The named engine; by default durable-rules wherever it imports."""
    if name != "builtin":
        try:
            from blackspot.reason.durable import DurableEngine
        except ImportError:
            if name == "durable":
                raise InputError(say("input.no_durable")) from None
        else:
            return DurableEngine(clauses)
    return BuiltinEngine(clauses)
