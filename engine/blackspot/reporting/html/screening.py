"""A screened network as a page."""

from itertools import islice

from blackspot.reporting.content.harm_strip import caught_charts, harm_strips
from blackspot.reporting.content.screening_parts import ScreeningParts
from blackspot.reporting.html.pages import Content

_MOST_LISTED, _MOST_ROADS = 100, 1000


def screening_page(parts: ScreeningParts) -> Content:
    test = parts.result.backtest
    roads = [(road, harm_strips(road, some, parts)) for road, some in islice(parts.by_road.items(), _MOST_ROADS)]
    tested = []
    if test:
        lead, caught, *rest = parts.backtest(test)
        tested = [lead, caught, *caught_charts(parts, test), *rest]
    values = {"roads": roads, "tested": tested, "ranking": parts.ranking(_MOST_LISTED)}
    return Content.of("screening.html", parts.word("title"), parts=parts, say=parts.say, **values)
