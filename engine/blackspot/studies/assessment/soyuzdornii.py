"""Soyuzdornii, 1980: the coefficient of relative safety, against the least that 2.2 allows."""

from blackspot.reason.facts import value_of
from blackspot.studies.assessment.brief import Brief, Grading, product
from blackspot.studies.assessment.cutting import cut


def grade(brief: Brief) -> Grading:
    table, least = brief.knowledge.relative_safety, brief.knowledge.least_safety
    if brief.age == "new":
        kept = {
            name: rows
            for name, rows in table.coefficients.items()
            if not (name in table.about and table.about[name].in_use)
        }
        table = table.model_copy(update={"coefficients": kept})
    pieces = cut(brief.stretches, table)
    for piece in pieces:
        piece.total = product(piece)
        category, terrain = (value_of(piece.facts, name) for name in ("category", "terrain"))
        if category is None:
            continue
        columns = [least.flat, least.hilly] if terrain is None else [least.flat if terrain == "flat" else least.hilly]
        piece.bounds = [column[str(category)] for column in columns]
        # With the terrain unknown, a verdict is given only when both columns give the same.
        if len(enough := {round(piece.total, 9) >= bound for bound in piece.bounds}) == 1:
            piece.level, piece.verdict = ("acceptable", "passes") if enough.pop() else ("low", "fails")
    return Grading(table, pieces)
