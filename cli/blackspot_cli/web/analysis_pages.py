"""The pages of the other jobs on a study: screening, assessment, review and evaluation."""

from collections.abc import Callable
from typing import TypeVar, cast, get_args

from fastapi import APIRouter, Response

from blackspot.app.jobs import assessments, evaluation, screening
from blackspot.app.workbench import study_changes as changes
from blackspot.common.errors import InputError
from blackspot.common.options import SCREEN_ORDERS, AssessMethod, Project, ScreenBy
from blackspot.common.texts import Text
from blackspot.read.request import Request
from blackspot.reporting.content.assessment_parts import parts_of
from blackspot.reporting.content.evaluation_parts import evaluation_blocks
from blackspot.reporting.content.screening_parts import ScreeningParts
from blackspot.reporting.html.assessment import assessment_page
from blackspot.reporting.html.screening import screening_page
from blackspot.reporting.outputs import render_graded, render_screening
from blackspot.results.assessment import Graded
from blackspot_cli.web.visit import Posting, Viewing, Visit, attachment

T = TypeVar("T")
router = APIRouter()
_CHOICES = {"by": SCREEN_ORDERS, "method": get_args(AssessMethod), "project": get_args(Project)}


def _worked_out(visit: Visit, asked: dict[str, str], job: Callable[[Request], T]) -> tuple[T | None, list[Text]]:
    """The job's result, or else what stops it. Either is shown under the form that asks for it."""
    try:
        return visit.session.analysis(visit.state, (visit.request.url.path, *asked.values()), job), []
    except InputError as error:
        return None, error.problems


@router.get("/screen")
def screen(visit: Viewing) -> Response:
    asked, language = {"by": visit["by"] or "loss", "backtest": visit["backtest"]}, visit.say.language
    by, split = cast(ScreenBy, asked["by"]), asked["backtest"] or None
    result, problems = _worked_out(
        visit, asked, lambda request: screening.screen(request, by, split, None, (), language)
    )
    if result and visit["workbook"]:
        return attachment(*render_screening(result, ["xlsx"], language).popitem())
    shown = screening_page(ScreeningParts(result, language)) if result else None
    return visit.page("analysis", asked=asked, choices=_CHOICES, shown=shown, problems=problems)


@router.get("/assess")
def assess(visit: Viewing) -> Response:
    asked = {"method": visit["method"] or "odm-2013", "project": visit["project"] or "existing"}
    terms = assessments.Terms(cast(AssessMethod, asked["method"]), cast(Project, asked["project"]), "design")
    return _graded(visit, asked, lambda request: assessments.assess(request, terms))


@router.get("/review")
def review(visit: Viewing) -> Response:
    asked = {"project": visit["project"] or "existing"}
    return _graded(visit, asked, lambda request: assessments.review(request, cast(Project, asked["project"])))


def _graded(visit: Visit, asked: dict[str, str], job: Callable[[Request], Graded]) -> Response:
    result, problems = _worked_out(visit, asked, job)
    if result and visit["workbook"]:
        return attachment(*render_graded(result, ["xlsx"], visit.say.language).popitem())
    shown = assessment_page(parts_of(result, visit.say.language)) if result else None
    return visit.page("analysis", asked=asked, choices=_CHOICES, shown=shown, problems=problems)


@router.get("/evaluate")
def evaluate(visit: Viewing) -> Response:
    loaded, roads = visit.session.loaded(visit.state), visit.session.overview(visit.state).roads
    result, problems = None, list[Text]()
    if loaded.records.works or visit.state.edits.works:
        result, problems = _worked_out(visit, {}, lambda request: evaluation.evaluate(request, None, None))
    return visit.page(
        "evaluate",
        roads=roads,
        knowledge=loaded.knowledge,
        blocks=list(evaluation_blocks(result, visit.say.language)) if result else [],
        warnings=visit.say.notices(result.warnings) if result else [],
        problems=problems,
    )


@router.post("/work")
def work(visit: Posting) -> Response:
    changes.add_work(visit.session, *(visit[name] for name in ("revision", "road", "stretch", "finished", "measure")))
    return visit.go("/evaluate")
