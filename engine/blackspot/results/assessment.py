"""A road graded from its geometry, and a review of a design."""

from collections.abc import Iterable

from blackspot.common.options import RESULT_VERSION
from blackspot.common.texts import Text
from blackspot.results.drawings import Strip
from blackspot.results.study import Assumption, InputFile, Model, Notice, Ranged


class Located(Ranged):
    road: str
    start: str
    end: str
    length_m: int


class Section(Located):
    """``total`` is the product of ``coefficients``, and ``level`` grades it. Each coefficient under ``unknown``
    names the columns that it waits for, and counts as 1. ``verdict`` is ``passes``, ``borderline``, ``fails`` or null.
    """

    coefficients: dict[str, float]
    total: float
    level: str | None
    verdict: str | None
    bounds: list[float]
    unknown: dict[str, list[str]]
    few_inputs: bool
    indicators: dict[str, float]
    levels: dict[str, str]
    explanations: dict[str, Text]


class Kilometre(Located):
    indicators: dict[str, float]
    levels: dict[str, str]
    verdict: str | None


class RoadSummary(Model):
    """``length_by_level`` is by the total, and ``length_by_smoothness`` by Cv; both are in metres."""

    road: str
    length_m: int
    length_by_level: dict[str, int]
    length_by_smoothness: dict[str, int]
    verdict: str | None
    indicators: dict[str, float]


class Comparison(Model):
    """The best variants by 7.2.2 and by formula 10; null where the data cannot tell."""

    by_smoothness: str | None
    by_losses: str | None


class Remark(Located):
    rule: str
    document: str
    clause: str
    title: Text
    because: Text
    remedy: Text
    judgement: bool


class NotChecked(Model):
    """With no ``rule``, no table can settle it. Otherwise ``missing`` columns leave it open over ``length_m``."""

    rule: str | None
    clause: str
    title: Text
    missing: list[str]
    length_m: int | None


class Graded(Model):
    format_version: int = RESULT_VERSION
    remarks: list[Remark] = []
    not_checked: list[NotChecked] = []
    names: dict[str, Text] = {}
    warnings: list[Notice] = []
    assumptions: list[Assumption] = []
    files: list[InputFile] = []


class Review(Graded):
    length_m: int


class Assessment(Graded):
    """``speeds`` says where speeds came from: ``given``, ``computed``, ``mixed`` or null. Losses run for ``years``."""

    method: str
    project: str
    stage: str
    largest_six: bool
    speeds: str | None
    sections: list[Section]
    kilometres: list[Kilometre]
    roads: list[RoadSummary]
    comparison: Comparison | None
    years: int
    seasons: dict[str, list[Section]]
    drawings: dict[str, Strip]


def joint_verdict(verdicts: Iterable[str | None]) -> str | None:
    """A failure stands whatever else is unknown; a pass needs every answer."""
    found = set(verdicts)
    return next((one for one in ("fails", "borderline") if one in found), "passes" if found == {"passes"} else None)
