"""The choices that a run takes. Light to import, so that the command line can show them at once."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Literal, get_args

Method = Literal["auto", "sliding", "kilometre", "density", "no-traffic", "elements", "statutory"]
EngineName = Literal["durable", "builtin"]
Rank = Literal["effect", "index", "irr", "payback"]
AppraisalBasis = Literal["method", "cautious"]
Objective = Literal["effect", "lives", "crashes"]
MendingOrder = Literal["first", "apart"]
Delay = Literal["counted", "apart"]
AssessMethod = Literal["odm-2013", "gai-1976", "soyuzdornii-1980", "textbook"]
Project = Literal["existing", "new", "reconstruction", "constrained", "overhaul"]
Stage = Literal["planning", "design", "acceptance"]
ScreenBy = Literal["loss", "crashes"]
Owner = Literal["federal", "regional", "local"]
Year = int | Literal["last"]
SCREEN_ORDERS: tuple[ScreenBy, ...] = get_args(ScreenBy)
METHODS: tuple[Method, ...] = get_args(Method)
OWNERS: tuple[Owner, ...] = get_args(Owner)
FILES = {
    "json": "result.json",
    "html": "report.html",
    "xlsx": "programme.xlsx",
    "docx": "report.docx",
    "geojson": "sites.geojson",
    "survey": "survey.xlsx",
    "works": "works.xlsx",
    "upkeep": "upkeep.xlsx",
    "statutory": "statutory.docx",
    "passports": "passports.docx",
    "schemes": "schemes.docx",
}
DOCUMENTS = ("works", "upkeep", "statutory", "passports", "schemes")
"""What is handed over beside the reports. They too need nothing but the result."""
OUTPUTS = tuple(name for name in FILES if name not in DOCUMENTS)
REPORTS = ("html", "xlsx", "docx", "geojson")
"""The outputs that need nothing but the result."""
ASSESSMENT_OUTPUTS = ("json", "html", "xlsx")
ABOUT_FILES = ("survey_kept", "stale_reports", "edits_kept")
"""Warnings about the output folder, which say nothing of the study."""
ADVICE_STAGES: dict[Literal["now", "next_year", "capital"], str] = {
    "now": "maintenance",
    "next_year": "repair",
    "capital": "reconstruction",
}
"""The class of work of each stage of a site's advice."""
STATUTORY = "statutory"
"""As a lock, it stands for every place on the year's statutory list."""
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
    delay: Delay = "counted"
    """Whether the delay of a speed limit counts in the choice, or is only shown beside it."""
    allow: list[str] = field(default_factory=list)
    """The optional measures that are switched on."""
    proactive: bool = False
    corridors: bool = False
    routes: bool = False
    streets: bool = False
    owner: Owner | None = None
    road: list[str] = field(default_factory=list)
    """With these or an ``owner``, only those roads get sites. The forecast still learns from all."""
    year: Year | None = None
    """That of the statutory list. ``last`` is the last calendar year that the period covers to its end."""
    title_page: dict[str, str] = field(default_factory=dict)
    budget: list[float] = field(default_factory=list)
    """Roubles for each year."""
    limit: dict[str, list[float]] = field(default_factory=dict)
    """Roubles for each year, by class of work."""
    objective: Objective = "effect"
    mending: MendingOrder = "first"
    lock_in: list[str] = field(default_factory=list)
    lock_out: list[str] = field(default_factory=list)
    design: float | None = None
    vat: float | None = None
    """This and ``design`` are the shares that the work list adds under its total. With none, the usual rate holds."""


Files = dict[str, list[Path]]
"""A user's paths by role: ``study`` for any content, a table, or ``map``, ``columns``, ``rules`` or ``knowledge``."""
