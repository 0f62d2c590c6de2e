"""Blackspot chooses road safety measures for crash concentration sites.

The names in ``__all__`` are the public API (docs/api.md); every submodule is internal. The functions import the
library when called, so that importing this package is quick.
"""

from collections.abc import Mapping, Sequence
from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from blackspot.common.errors import InputError
from blackspot.common.options import (
    ASSESSMENT_OUTPUTS,
    OUTPUTS,
    AppraisalBasis,
    AssessMethod,
    Delay,
    EngineName,
    MendingOrder,
    Method,
    Objective,
    Owner,
    Project,
    Rank,
    ScreenBy,
    Stage,
)
from blackspot.common.texts import Language, default_language, say

if TYPE_CHECKING:
    from blackspot.explain.audit.wording import Explanation
    from blackspot.read.request import Request
    from blackspot.results import Appraisal, Plan, Sites, Verification
    from blackspot.results.assessment import Assessment, Review
    from blackspot.results.evaluation import Evaluation
    from blackspot.results.programme import Programme
    from blackspot.results.screening import Screening

__all__ = [
    "InputError",
    "appraise",
    "assess",
    "demo",
    "evaluate",
    "init",
    "plan",
    "programme",
    "report",
    "review",
    "screen",
    "sites",
    "verify",
    "why",
]

_Path = str | PathLike[str]
_Paths = _Path | Sequence[_Path] | None
_Yearly = float | str | Sequence[float | str]
_Limits = Mapping[str, _Yearly] | Sequence[str] | None


def plan(
    crashes: _Paths,
    *,
    roads: _Paths = None,
    posts: _Paths = None,
    sites: _Paths = None,
    prices: _Paths = None,
    decisions: _Paths = None,
    aliases: _Paths = None,
    columns: _Path | None = None,
    rules: _Path | None = None,
    knowledge: _Path | None = None,
    method: Method | None = None,
    start: date | str | None = None,
    end: date | str | None = None,
    rank: Rank | None = None,
    growth: float | None = None,
    strict: bool | None = None,
    engine: EngineName | None = None,
    renew: bool | None = None,
    proactive: bool | None = None,
    corridors: bool | None = None,
    budget: _Yearly | None = None,
    limit: _Limits = None,
    objective: Objective | None = None,
    basis: AppraisalBasis | None = None,
    mending: MendingOrder | None = None,
    lock_in: Sequence[str] | None = None,
    lock_out: Sequence[str] | None = None,
    out: _Path | None = None,
    write: Sequence[str] = OUTPUTS,
    lang: Language | None = None,
    streets: bool | None = None,
    map: _Paths = None,
    owner: Owner | None = None,
    road: str | Sequence[str] | None = None,
    year: int | str | None = None,
    packed: bool = False,
    delay: Delay | None = None,
    allow: str | Sequence[str] | None = None,
    routes: bool | None = None,
    backtest: date | str | None = None,
) -> "Plan":
    """Find sites, diagnose them, and rank packages of measures. Files are written only when ``out`` is given.

    ``packed`` keeps thousands of sites in a temporary file. The plan can then be read, but not changed or dumped.
    With a ``backtest`` day, it plans on the records before that day and replays the programme on the rest.
    """
    from blackspot.app.jobs import planning

    request = _request(
        {"study": crashes, "roads": roads, "posts": posts, "sites": sites, "prices": prices, "decisions": decisions}
        | {"aliases": aliases, "columns": columns, "rules": rules, "knowledge": knowledge, "map": map},
        {"method": method, "from": start, "to": end, "rank": rank, "growth": growth, "strict": strict}
        | {"engine": engine, "renew": renew, "proactive": proactive, "corridors": corridors, "streets": streets}
        | {"budget": budget, "limit": limit, "objective": objective}
        | {"basis": basis, "mending": mending, "lock_in": lock_in, "lock_out": lock_out}
        | {"owner": owner, "road": road, "year": year, "delay": delay, "allow": allow, "routes": routes},
    )
    return planning.plan(request, _optional(out), write, lang or default_language(), packed, backtest)


def sites(
    crashes: _Paths,
    *,
    roads: _Paths = None,
    posts: _Paths = None,
    sites: _Paths = None,
    aliases: _Paths = None,
    columns: _Path | None = None,
    knowledge: _Path | None = None,
    method: Method | None = None,
    start: date | str | None = None,
    end: date | str | None = None,
    strict: bool | None = None,
    corridors: bool | None = None,
    streets: bool | None = None,
    map: _Paths = None,
    owner: Owner | None = None,
    road: str | Sequence[str] | None = None,
) -> "Sites":
    """Find and classify sites."""
    from blackspot.app.jobs import planning

    request = _request(
        {"study": crashes, "roads": roads, "posts": posts, "sites": sites}
        | {"aliases": aliases, "columns": columns, "knowledge": knowledge, "map": map},
        {"method": method, "from": start, "to": end, "strict": strict, "corridors": corridors, "streets": streets}
        | {"owner": owner, "road": road},
    )
    return planning.prepare(request).sites()


def screen(
    crashes: _Paths,
    *,
    roads: _Paths = None,
    posts: _Paths = None,
    sites: _Paths = None,
    prices: _Paths = None,
    aliases: _Paths = None,
    columns: _Path | None = None,
    knowledge: _Path | None = None,
    method: Method | None = None,
    start: date | str | None = None,
    end: date | str | None = None,
    strict: bool | None = None,
    by: ScreenBy = "loss",
    backtest: date | str | None = None,
    out: _Path | None = None,
    write: Sequence[str] = ASSESSMENT_OUTPUTS,
    lang: Language | None = None,
    streets: bool | None = None,
    map: _Paths = None,
    owner: Owner | None = None,
    road: str | Sequence[str] | None = None,
) -> "Screening":
    """Rank every kilometre by its forecast. With ``backtest``, learn before that day and score from it on."""
    from blackspot.app.jobs import screening

    request = _request(
        {"study": crashes, "roads": roads, "posts": posts, "sites": sites, "prices": prices}
        | {"aliases": aliases, "columns": columns, "knowledge": knowledge, "map": map},
        {"method": method, "from": start, "to": end, "strict": strict, "streets": streets}
        | {"owner": owner, "road": road},
    )
    return screening.screen(request, by, backtest, _optional(out), write, lang or default_language())


def programme(
    options: _Path,
    *,
    budget: _Yearly | None = None,
    limit: _Limits = None,
    objective: Objective | None = None,
    basis: AppraisalBasis | None = None,
    mending: MendingOrder | None = None,
    lock_in: Sequence[str] | None = None,
    lock_out: Sequence[str] | None = None,
    knowledge: _Path | None = None,
) -> "Programme":
    """The best selection under a budget, from a stored result or a table of ``site,package,cost,npv``."""
    from blackspot.app.jobs import budgets

    given = {"budget": budget, "limit": limit, "objective": objective, "basis": basis, "mending": mending}
    return budgets.programme(Path(options), given | {"lock_in": lock_in, "lock_out": lock_out}, _optional(knowledge))


def report(
    result: _Path,
    *,
    sites: Sequence[str] = (),
    detail: int | None = None,
    out: _Path | None = None,
    write: Sequence[str] | None = None,
    lang: Language | None = None,
) -> list[Path]:
    """Render the reports again from a stored result, and return the files written."""
    from blackspot.app.jobs import reports

    chosen = [sites] if isinstance(sites, str) else sites
    return reports.report(Path(result), _optional(out), write, chosen, detail, lang or default_language())


def evaluate(
    crashes: _Paths = None,
    *,
    works: _Paths = None,
    earlier: _Path | None = None,
    later: _Path | None = None,
    roads: _Paths = None,
    posts: _Paths = None,
    aliases: _Paths = None,
    columns: _Path | None = None,
    knowledge: _Path | None = None,
    start: date | str | None = None,
    end: date | str | None = None,
    strict: bool | None = None,
    streets: bool | None = None,
    map: _Paths = None,
) -> "Evaluation":
    """The actual effect of works that are done, and how sites changed from an earlier result to a later one."""
    from blackspot.app.jobs import evaluation

    paths = {"study": crashes, "works": works, "roads": roads, "posts": posts}
    paths |= {"aliases": aliases, "columns": columns, "knowledge": knowledge, "map": map}
    given = {"from": start, "to": end, "strict": strict, "streets": streets}
    request = _request(paths, given) if crashes or works else None
    return evaluation.evaluate(request, _optional(earlier), _optional(later))


def assess(
    roads: _Paths,
    *,
    method: AssessMethod = "odm-2013",
    project: Project = "existing",
    stage: Stage = "design",
    largest_six: bool = False,
    compare: bool = False,
    years: int | None = None,
    growth: float | None = None,
    seasons: Sequence[_Path] = (),
    crashes: _Paths = None,
    start: date | str | None = None,
    end: date | str | None = None,
    prices: _Paths = None,
    posts: _Paths = None,
    columns: _Path | None = None,
    rules: _Path | None = None,
    knowledge: _Path | None = None,
    engine: EngineName | None = None,
    out: _Path | None = None,
    write: Sequence[str] = ASSESSMENT_OUTPUTS,
    lang: Language | None = None,
) -> "Assessment":
    """Grade a road or a design from its roads table. Files are written only when ``out`` is given."""
    from blackspot.app.jobs import assessments

    terms = assessments.Terms(method, project, stage, largest_six, compare, years, _listed(seasons))
    paths: dict[str, _Paths] = {"study": _listed(roads) + _listed(crashes), "posts": posts, "prices": prices}
    options = {"from": start, "to": end, "growth": growth, "engine": engine}
    request = _request(paths | {"columns": columns, "rules": rules, "knowledge": knowledge}, options)
    result = assessments.assess(request, terms)
    assessments.write(result, request, _optional(out), write, lang or default_language())
    return result


def review(
    roads: _Paths,
    *,
    project: Project = "new",
    posts: _Paths = None,
    columns: _Path | None = None,
    rules: _Path | None = None,
    knowledge: _Path | None = None,
    engine: EngineName | None = None,
    out: _Path | None = None,
    write: Sequence[str] = ASSESSMENT_OUTPUTS,
    lang: Language | None = None,
) -> "Review":
    """Remarks on a design by the traffic police guidance of 1976, and what could not be checked."""
    from blackspot.app.jobs import assessments

    paths = {"study": roads, "posts": posts, "columns": columns, "rules": rules, "knowledge": knowledge}
    request = _request(paths, {"engine": engine})
    result = assessments.review(request, project)
    assessments.write(result, request, _optional(out), write, lang or default_language())
    return result


def appraise(case: _Path, *, rank: Rank = "effect", knowledge: _Path | None = None) -> "Appraisal":
    """The economics of the packages in a case file."""
    from blackspot.advice.economics.case import appraise_case
    from blackspot.common.yaml_file import YamlFile
    from blackspot.knowledge.loading import load_knowledge

    return appraise_case(YamlFile.read(Path(case)), rank, load_knowledge(_optional(knowledge)))


def why(result: _Path, site: str, measure: str | None = None) -> "Explanation":
    """The proof for a site, or for a measure, deficiency or package at it, from a stored result."""
    from blackspot.explain.audit.why import explain

    return explain(Path(result), str(site), measure)


def verify(result: _Path) -> "Verification":
    """Compute a stored result again, and report what differs."""
    from blackspot.app.jobs import verification

    return verification.verify(Path(result))


def demo(
    out: _Path,
    *,
    engine: EngineName | None = None,
    budget: _Yearly | None = None,
    write: Sequence[str] = OUTPUTS,
    lang: Language | None = None,
) -> "Plan":
    """Plan the shipped, made-up district."""
    from blackspot.app.jobs import planning

    return planning.demo(Path(out), {"engine": engine, "budget": budget}, write, lang or default_language())


def init(folder: _Path, *, lang: Language | None = None) -> list[Path]:
    """Start a study folder, and return the files written."""
    from blackspot.app.jobs import planning

    return planning.init(Path(folder), lang or default_language())


def _optional(path: _Path | None) -> Path | None:
    return None if path is None else Path(path)


def _listed(paths: _Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | PathLike) else [Path(one) for one in paths or ()]


def _request(paths: dict[str, _Paths], options: dict[str, Any]) -> "Request":
    from blackspot.read.request import Request

    listed = {role: _listed(one) for role, one in paths.items() if one}
    if "study" not in listed:
        raise InputError(say("input.no_crashes", files="—"))
    return Request(listed, options)
