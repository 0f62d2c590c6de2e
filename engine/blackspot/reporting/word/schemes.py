"""schemes.docx: a scheme of works for each funded site and route, with the lines of the work list that it shows."""

from collections.abc import Callable
from dataclasses import replace

from blackspot.common import progress
from blackspot.reporting.blocks import Figure
from blackspot.reporting.content.schemes import route_schemes, site_scheme
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.work_list import WorkList
from blackspot.reporting.drawing.raster import Pictures
from blackspot.reporting.word.styles import FORM
from blackspot.reporting.word.writer import WordWriter
from blackspot.results import PlannedSite

_LOOK = replace(FORM, landscape=True)
_MOST = 500
_SPARE = 20  # points, since heights are estimates
_LEAST_SHARE = 0.6  # of the page: a scheme shrinks no further to keep its table beside it


def start_schemes(
    story: Story, chosen: list[PlannedSite], detail: int | None, pictures: Pictures
) -> Callable[[], bytes]:
    """Call the answer for the file. The schemes are in the order of the work list."""
    keys = [site.id for site in chosen] or list(story.numbered_works)
    drawn = {key: _drawn(story, key) for key in keys[: _MOST if detail is None else detail]}
    pictures.start(figure.svg for _, figures in drawn.values() for figure in figures)

    def written() -> bytes:
        say, works = story.say, WorkList(story)
        writer = WordWriter(say("schemes.schemes"), say, pictures, _LOOK)
        for index, (key, (address, figures)) in enumerate(progress.counted("docx", drawn.items(), len(drawn))):
            writer.heading(say("schemes.title", id=key, address=address), 1, new_page=bool(index))
            table = works.table_of(key)
            beside_table = max(writer.pages.room - _SPARE - writer.height_of_block(table), _LEAST_SHARE * _LOOK.height)
            for figure in figures:
                noted = figure if figure is figures[-1] else replace(figure, note="")  # they share one note
                writer.figure(noted, beside_table if len(figures) == 1 else None)
            writer.add([table])
        if len(drawn) < len(keys):
            writer.add([say("documents.rows_shown", n=len(drawn), total=len(keys))])
        if not keys:
            writer.add([say("schemes.none")])
        return writer.content()

    return written


def _drawn(story: Story, key: str) -> tuple[str, list[Figure]]:
    if line := story.routes.get(key):
        start, end = line.ranges[0].start, line.ranges[-1].end
        return story.say("address", road=line.route.road, start=start, end=end), route_schemes(story, line)
    site = story.sites[key]
    scheme = site_scheme(story, site)
    return story.address(site), [scheme] if scheme else []
