"""The traffic police guidance of 1976: the crash coefficient and the safety coefficient (appendix 1)."""

from blackspot.advice.diagnose.lookup import stepped
from blackspot.advice.diagnose.speeds import BOTH_WAYS, add_speeds
from blackspot.results.assessment import joint_verdict
from blackspot.studies.assessment.brief import Brief, Grading, product
from blackspot.studies.assessment.cutting import Piece, cut

SPEEDS = ("max_speed_kmh", "safety_forward", "safety_back", "safety_coefficient")


def grade(brief: Brief) -> Grading:
    add_speeds(brief.stretches, brief.knowledge, obeying=True)
    pieces = cut(brief.stretches, brief.knowledge.crash_coefficients)
    for piece in pieces:
        piece.total = product(piece)
        judge(piece, brief)
    return Grading(brief.knowledge.crash_coefficients, pieces)


def judge(piece: Piece, brief: Brief) -> None:
    """The level is ``limit`` where a new design would be changed, and ``low`` where an existing road would."""
    table, total = brief.knowledge.verdicts, round(piece.total, 9)
    piece.bounds = [table.total["new"][0], table.total["existing"][0]]
    piece.level = ("acceptable", "limit", "low")[sum(total >= bound for bound in piece.bounds)]
    verdicts = [("passes", "borderline", "fails")[sum(total >= bound for bound in table.total[brief.age])]]
    piece.show(*map(piece.facts.get, SPEEDS))
    if safety := piece.facts.get("safety_coefficient"):
        piece.levels["safety_coefficient"] = stepped(table.safety, safety.number) or ""
        verdicts.append("passes" if safety.number >= table.least_safety[brief.age] else "fails")
    piece.verdict = joint_verdict([*verdicts, approaches_known(piece)])


def approaches_known(piece: Piece) -> str | None:
    """A drop of speed from one side can fail a section, but a pass needs both."""
    return "passes" if all(map(piece.facts.__contains__, BOTH_WAYS)) else None
