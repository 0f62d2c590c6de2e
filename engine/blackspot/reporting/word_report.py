"""report.docx: a treatment report in the order of the method's appendix 2, for the study and then for each site."""

from collections.abc import Iterable

from blackspot import progress
from blackspot.reporting import study_parts as study
from blackspot.reporting.blocks import Block
from blackspot.reporting.site_parts import SiteParts
from blackspot.reporting.story import Story
from blackspot.reporting.word_writer import WordWriter
from blackspot.results import PlannedSite

_STEPS = ("data", "diagnosis", "measures", "appraisal", "conclusions")
_DETAILED = 20
_MOST_LISTED = 500


def word_report(story: Story, chosen: list[PlannedSite], detail: int | None = None) -> bytes:
    """With ``chosen`` sites, the study as a whole is left out."""
    say, period = story.say, story.plan.period
    sites = chosen or story.leading[: _DETAILED if detail is None else detail]
    whole = {} if chosen else _study(story, len(sites))
    titles = [
        f"{n} {title}"
        for n, title in enumerate([*whole, *(say("site_title", id=s.id, address=story.address(s)) for s in sites)], 1)
    ]
    writer = WordWriter(say("title"), say)
    writer.paragraph(say("title"), "Title")
    writer.paragraph(say("subtitle", start=period.start, end=period.end), "Subtitle")
    writer.add([] if chosen else study.decision(story)[:1])
    writer.paragraph().add_run(say("contents")).bold = True
    writer.contents([*titles, say("appendix")])
    writer.paragraph()
    writer.paragraph(say("signature"))
    for index, (title, blocks) in enumerate(zip(titles, whole.values(), strict=False)):
        writer.heading(title, 1, new_page=not index)
        writer.add(blocks)
    for number, site in enumerate(progress.counted("docx", sites, len(sites)), len(whole) + 1):
        writer.heading(titles[number - 1], 1, new_page=True)
        parts = SiteParts(story, site)
        for index, step in enumerate(_STEPS, 1):
            writer.heading(f"{number}.{index} {say(f'step_{step}')}", 2)
            writer.add(getattr(parts, step)())
    writer.heading(say("appendix"), 1, new_page=True)
    writer.add([*(study.data(story) if chosen else ()), *study.method(story)])
    writer.add([study.assumptions(story) if story.plan.assumptions else None, study.inputs(story)])
    return writer.content()


def _study(story: Story, detailed: int) -> dict[str, Iterable[Block | None]]:
    say, total, listed = story.say, len(story.plan.sites), story.plan.sites[:_MOST_LISTED]
    if not total:
        return {say("step_data"): study.data(story), say("step_conclusions"): study.decision(story)}
    chapters: list[Iterable[Block | None]] = [
        study.data(story),
        [
            say("diagnosis_lead"),
            say("listed_leading", n=len(listed), total=say.number(total)) if len(listed) < total else None,
            say("detailed_leading", n=detailed, total=say.number(total)) if detailed < total else None,
            study.overview_map(story),
            study.sites(story, listed),
        ],
        [say("measures_lead"), study.works(story, _MOST_LISTED) if story.selected else None, *study.spending(story)],
        [say("appraisal_lead"), *study.appraisal(story)],
        [*study.decision(story), study.cautions(story)],
    ]
    return {say(f"step_{step}"): blocks for step, blocks in zip(_STEPS, chapters, strict=True)}
