"""The reports by name. Each imports its libraries only when it is asked for."""

from collections.abc import Sequence

from blackspot import progress
from blackspot.options import FILES, REPORTS
from blackspot.results import Plan, PlannedSite
from blackspot.texts import Language

_MOST_NAMED = 5


def render(
    plan: Plan, names: Sequence[str], language: Language, chosen: Sequence[PlannedSite] = (), detail: int | None = None
) -> dict[str, bytes]:
    """Files by their names. A Word report on ``chosen`` sites is named after them."""
    if not (wanted := [name for name in REPORTS if name in names]):
        return {}
    from blackspot.reporting.story import Story

    story, made = Story(plan, language), {}
    if "docx" in wanted:
        from blackspot.reporting.word_report import start_word_report

        word_report = start_word_report(story, list(chosen), detail)
    for name in wanted:
        progress.reached(name)
        file = FILES[name]
        if name == "html":
            from blackspot.reporting.web_report import web_report

            made[file] = web_report(story, detail)
        elif name == "xlsx":
            from blackspot.reporting.workbook import programme_workbook

            made[file] = programme_workbook(story)
        elif name == "docx":
            ids = [site.id for site in chosen[:_MOST_NAMED]] + ["etc"] * (len(chosen) > _MOST_NAMED)
            made["-".join(["report", *ids]) + ".docx"] = word_report()
        else:
            from blackspot.reporting.geojson import sites_geojson

            made[file] = sites_geojson(story)
    return made
