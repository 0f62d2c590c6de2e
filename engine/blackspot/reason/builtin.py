"""The built-in evaluator: the same firings as durable-rules, on every platform."""

from collections.abc import Sequence

from blackspot.reason.clauses import Clause, Firing, Values


class BuiltinEngine:
    name = "builtin"

    def __init__(self, clauses: Sequence[Clause]) -> None:
        """The clauses come in order of stratum."""
        self._clauses = clauses

    def fire(self, facts: Values) -> list[Firing]:
        values, firings = dict(facts), []
        for index, clause in enumerate(self._clauses):
            for condition in clause.conditions:
                if bool(condition.holds(values)) == condition.blocker:
                    break
            else:
                firings.append(Firing(index, clause.needs))
                if clause.finds:
                    values[clause.conclusion] = True
        return firings

    def close(self) -> None:
        """There is nothing to release."""
