"""A section's final crash coefficient, from the partial ones of gai-1976."""

import math
from collections.abc import Iterable

from blackspot.advice.diagnose.lookup import Partial, partials
from blackspot.common.texts import join, say
from blackspot.knowledge.base import Knowledge
from blackspot.reason.facts import Facts, derived


def known_partials(facts: Facts, knowledge: Knowledge) -> list[Partial]:
    """An absent element does not count: three of them would make a coefficient out of nothing."""
    return [one for one in partials(facts, knowledge.crash_coefficients).values() if one.how != "absent"]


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
