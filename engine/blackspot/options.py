"""The choices that a run takes. Light to import, so that the command line can show them at once."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Literal, get_args

Method = Literal["auto", "sliding", "kilometre", "density", "no-traffic", "elements", "statutory"]
EngineName = Literal["durable", "builtin"]
Rank = Literal["effect", "index", "payback"]
AppraisalBasis = Literal["method", "cautious"]
Objective = Literal["effect", "lives", "crashes"]
MendingOrder = Literal["first", "apart"]
AssessMethod = Literal["odm-2013", "gai-1976", "soyuzdornii-1980", "textbook"]
Project = Literal["existing", "new", "reconstruction", "constrained", "overhaul"]
Stage = Literal["planning", "design", "acceptance"]
ScreenBy = Literal["loss", "crashes"]
SCREEN_ORDERS: tuple[ScreenBy, ...] = get_args(ScreenBy)
METHODS: tuple[Method, ...] = get_args(Method)
FILES = {
    "json": "result.json",
    "html": "report.html",
    "xlsx": "programme.xlsx",
    "docx": "report.docx",
    "geojson": "sites.geojson",
    "survey": "survey.xlsx",
}
OUTPUTS = tuple(FILES)
REPORTS = ("html", "xlsx", "docx", "geojson")
"""The outputs that need nothing but the result."""
ASSESSMENT_OUTPUTS = ("json", "html", "xlsx")
ABOUT_FILES = ("survey_kept", "stale_reports", "edits_kept")
"""Warnings about the output folder, which say nothing of the study."""
RESULT_VERSION = 1
PRICE_BOOK_VERSION = 1


@dataclass(frozen=True)
class Options:
    method: Method = "auto"
    start: date | None = None
    end: date | None = None
    rank: Rank = "effect"
    growth: float = 0.0
    strict: bool = False
    engine: EngineName | None = None
    basis: AppraisalBasis = "method"
    renew: bool = False
    proactive: bool = False
    corridors: bool = False
    streets: bool = False
    budget: list[float] = field(default_factory=list)
    """Roubles for each year."""
    limit: dict[str, list[float]] = field(default_factory=dict)
    """Roubles for each year, by class of work."""
    objective: Objective = "effect"
    mending: MendingOrder = "first"
    lock_in: list[str] = field(default_factory=list)
    lock_out: list[str] = field(default_factory=list)


Files = dict[str, list[Path]]
"""A user's paths by role: ``study`` for any content, a table, or ``map``, ``columns``, ``rules`` or ``knowledge``."""
