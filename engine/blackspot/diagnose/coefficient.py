"""The final crash coefficient, from the partial ones of gai-1976."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from blackspot.facts import Fact, Facts, derived, value_of
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.tables import Coefficient
from blackspot.texts import join, say


@dataclass(frozen=True)
class Partial:
    fact: Fact
    zone: str | None


def partials(facts: Facts, knowledge: Knowledge) -> list[Partial]:
    found = []
    for name, entries in knowledge.crash_coefficients.coefficients.items():
        entry = next((e for e in entries if all(value_of(facts, k) in allowed for k, allowed in e.when.items())), None)
        if entry and entry.by in facts and (value := _read(entry, facts[entry.by])) is not None:
            inputs = [facts[one] for one in dict.fromkeys((entry.by, *entry.when))]
            found.append(Partial(derived(name, value, inputs, entry.source), entry.zone))
    return found


def _read(entry: Coefficient, fact: Fact) -> float | None:
    if entry.points:
        values, factors = zip(*sorted(entry.points), strict=True)
        return float(np.interp(fact.number, values, factors))
    if entry.steps:
        return next((factor for bound, factor in entry.steps if bound.holds(fact.number)), None)
    return entry.codes.get(str(fact.value))


def add_final_coefficient(facts: Facts, acting: Iterable[Partial], knowledge: Knowledge) -> None:
    """The product of the partial coefficients that act here; of several of one kind, the largest."""
    table = knowledge.crash_coefficients
    largest = {one.fact.name: one.fact for one in sorted(acting, key=lambda one: one.fact.number)}
    if "crash_coefficient" in facts or len(largest) < knowledge.settings.grading.least_coefficients:
        return
    used = [largest[name] for name in table.coefficients if name in largest]
    detail = say(
        "facts.coefficient",
        product=join((round(fact.number, 2) for fact in used), " × "),
        n=len(used),
        total=len(table.coefficients),
        absent=join(name for name in table.coefficients if name not in largest),
    )
    total = round(math.prod(fact.number for fact in used), 2)
    facts["crash_coefficient"] = derived("crash_coefficient", total, used, table.source, detail)
