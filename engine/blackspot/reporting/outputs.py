"""The reports and documents by name. Each imports its libraries only when it is asked for."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from blackspot.common import progress
from blackspot.common.options import DOCUMENTS, FILES, REPORTS
from blackspot.common.texts import Language
from blackspot.results import Plan, PlannedSite
from blackspot.results.assessment import Assessment, Graded
from blackspot.results.screening import Screening

if TYPE_CHECKING:
    from blackspot.reporting.content.story import Story
    from blackspot.reporting.drawing.raster import Pictures

OF_SITES = {"docx": "report", "passports": "passport", "schemes": "scheme"}
"""What can be written for chosen sites alone, and how its file's name then begins."""
_MOST_NAMED = 5
_Writers = dict[str, Callable[[], bytes]]


def render(
    plan: Plan, names: Sequence[str], language: Language, chosen: Sequence[PlannedSite] = (), detail: int | None = None
) -> dict[str, bytes]:
    """Files by their names. A document on ``chosen`` sites is named after them."""
    if not (wanted := [name for name in (*REPORTS, *DOCUMENTS) if name in names]):
        return {}
    from blackspot.reporting.content.story import Story
    from blackspot.reporting.drawing.raster import Pictures

    story, pictures, made = Story(plan, language), Pictures(), {}
    started = {name: _start(name, story, list(chosen), detail, pictures) for name in wanted}
    for name, finish in started.items():
        progress.reached(name if name in REPORTS else "documents")
        made[_named_after(chosen, name) if chosen else FILES[name]] = finish()
    return made


def _named_after(sites: Sequence[PlannedSite], document: str) -> str:
    ids = "-".join(site.id for site in sites[:_MOST_NAMED])
    more = "-etc" if len(sites) > _MOST_NAMED else ""
    return f"{OF_SITES[document]}-{ids}{more}.docx"


def render_graded(result: Graded, names: Sequence[str], language: Language) -> dict[str, bytes]:
    """An assessment's or a review's files, by their names."""
    from blackspot.reporting.content.assessment_parts import parts_of
    from blackspot.reporting.excel.assessment import assessment_workbook
    from blackspot.reporting.html.assessment import assessment_page

    parts = parts_of(result, language)
    writers: _Writers = {
        "html": lambda: assessment_page(parts).alone(parts.say),
        "xlsx": lambda: assessment_workbook(parts),
    }
    return {f"{stem_of(result)}.{name}": write() for name, write in writers.items() if name in names}


def stem_of(result: Graded) -> str:
    return "assessment" if isinstance(result, Assessment) else "review"


def render_screening(result: Screening, names: Sequence[str], language: Language) -> dict[str, bytes]:
    from blackspot.reporting.content.screening_parts import ScreeningParts
    from blackspot.reporting.excel.screening import screening_workbook
    from blackspot.reporting.html.screening import screening_page

    parts = ScreeningParts(result, language)
    writers: _Writers = {
        "html": lambda: screening_page(parts).alone(parts.say),
        "xlsx": lambda: screening_workbook(parts),
    }
    return {f"screen.{name}": write() for name, write in writers.items() if name in names}


def _start(
    name: str, story: "Story", chosen: list[PlannedSite], detail: int | None, pictures: "Pictures"
) -> Callable[[], bytes]:
    """Call the answer for the file. Meanwhile, other processes draw Word's pictures and write a large workbook."""
    match name:
        case "html":
            from blackspot.reporting.html.report import web_report

            return lambda: web_report(story, detail)
        case "xlsx":
            from blackspot.reporting.excel.workbook import start_workbook

            return start_workbook(story)
        case "docx":
            from blackspot.reporting.word.report import start_word_report

            return start_word_report(story, chosen, detail, pictures)
        case "passports":
            from blackspot.reporting.word.passports import start_passports

            return start_passports(story, chosen, detail, pictures)
        case "schemes":
            from blackspot.reporting.word.schemes import start_schemes

            return start_schemes(story, chosen, detail, pictures)
        case "works":
            from blackspot.reporting.excel.work_list import work_list_workbook

            return lambda: work_list_workbook(story)
        case "upkeep":
            from blackspot.reporting.excel.work_list import upkeep_workbook

            return lambda: upkeep_workbook(story)
        case "statutory":
            from blackspot.reporting.word.statutory_list import statutory_document

            return lambda: statutory_document(story)
        case _:
            from blackspot.reporting.geojson import sites_geojson

            return lambda: sites_geojson(story)
