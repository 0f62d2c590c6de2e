"""The reports and documents by name. Each imports its libraries only when it is asked for."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from blackspot.common import progress
from blackspot.common.options import DOCUMENTS, FILES, REPORTS
from blackspot.common.texts import Language
from blackspot.results import Plan, PlannedSite

if TYPE_CHECKING:
    from blackspot.reporting.content.story import Story

OF_SITES = {"docx": "report", "passports": "passport"}
"""What can be written for chosen sites alone, and how its file's name then begins."""
_MOST_NAMED = 5


def render(
    plan: Plan, names: Sequence[str], language: Language, chosen: Sequence[PlannedSite] = (), detail: int | None = None
) -> dict[str, bytes]:
    """Files by their names. A document on ``chosen`` sites is named after them."""
    if not (wanted := [name for name in (*REPORTS, *DOCUMENTS) if name in names]):
        return {}
    from blackspot.reporting.content.story import Story

    story, made = Story(plan, language), {}
    ids = [site.id for site in chosen[:_MOST_NAMED]] + ["etc"] * (len(chosen) > _MOST_NAMED)
    for name, finish in {name: _start(name, story, list(chosen), detail) for name in wanted}.items():
        progress.reached(name if name in REPORTS else "documents")
        made["-".join([OF_SITES[name], *ids]) + ".docx" if chosen else FILES[name]] = finish()
    return made


def _start(name: str, story: "Story", chosen: list[PlannedSite], detail: int | None) -> Callable[[], bytes]:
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

            return start_word_report(story, chosen, detail)
        case "passports":
            from blackspot.reporting.word.passports import start_passports

            return start_passports(story, chosen, detail)
        case "works":
            from blackspot.reporting.content.work_list import WorkList

            return WorkList(story).workbook
        case "statutory":
            from blackspot.reporting.word.statutory_list import statutory_document

            return lambda: statutory_document(story)
        case _:
            from blackspot.reporting.geojson import sites_geojson

            return lambda: sites_geojson(story)
