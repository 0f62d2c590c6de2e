"""The classic linear graph: plan and profile, a row for each coefficient, and their total as a step plot."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise
from operator import itemgetter
from typing import NamedTuple, TypeVar

from blackspot.network.locate.chainage import KM
from blackspot.reporting.content.assessment_parts import AssessmentParts
from blackspot.reporting.drawing.canvas import STROKE, Point, Ruler, width_of
from blackspot.reporting.drawing.charts import lesser_style
from blackspot.reporting.drawing.road import LEFT, RIGHT, RoadDrawing
from blackspot.results.assessment import Section
from blackspot.results.drawings import Strip

_SHEET_KM = 5
_PLOT_HEIGHT = 150
_ROWS = ("max_speed_kmh", "safety_coefficient", "load")
_PLAIN = ("1", "?")  # the cells of a coefficient that changes nothing, and of an unknown one
_Value = TypeVar("_Value")


class _DrawnSection(NamedTuple):
    """A section between two places across the picture."""

    left: float
    right: float
    section: Section


def linear_graphs(parts: AssessmentParts, road: str) -> Iterator[tuple[str, str]]:
    """A title and a picture for each few kilometres that the table describes."""
    strip = parts.result.drawings[road]
    low, high = strip.window
    breaks = [post for km, post in strip.posts.items() if km % _SHEET_KM == 0 and low + KM <= post <= high - KM]
    for start, end in pairwise([low, *breaks, high]):
        crashes = [one for one in strip.crashes if start <= one.position < end or one.position == end == high]
        features = [one for one in strip.features if one.start < end and start < one.end]
        sheet = strip.model_copy(update={"window": (start, end), "crashes": crashes, "features": features})
        if _placed(parts.by_road[road], sheet, Ruler(start, end, LEFT, RIGHT)):
            title = parts.say("assess.graph", road=road, start=strip.address(start), end=strip.address(end))
            yield title, _graph(parts, road, sheet, title)


def _placed(sections: list[Section], strip: Strip, x: Ruler) -> list[_DrawnSection]:
    """Those that the picture shows."""
    spans = ((*strip.interval(section.range), section) for section in sections)
    placed = (_DrawnSection(x.within(start), x.within(end), section) for start, end, section in spans)
    return [one for one in placed if one.left < one.right]


def _graph(parts: AssessmentParts, road: str, strip: Strip, title: str) -> str:
    drawing = RoadDrawing(strip, parts.say)
    placed = _placed(parts.by_road[road], strip, drawing.x)
    seasons = {
        name: _placed([one for one in some if one.road == road], strip, drawing.x)
        for name, some in parts.result.seasons.items()
    }
    _plot(drawing, parts, placed, list(seasons.values()))
    if parts.result.drawings[road].crashes:
        drawing.crashes()
    drawing.axis()
    drawing.plan()
    drawing.profile()
    drawing.surroundings()
    for key in parts.coefficients:
        values = (one.section.coefficients.get(key) for one in placed)
        texts = ["?" if value is None else parts.say.text(round(value + 1e-9, 2)) for value in values]
        _cells(drawing, f"{key} {parts.name(key)}", placed, texts)
    for key in _ROWS:
        if any(key in one.section.indicators for one in placed):
            texts = [parts.figure(key, one.section.indicators.get(key)) for one in placed]
            _cells(drawing, parts.label(key), placed, texts)
    keys = [(STROKE, "s0", parts.say("assess.total")), (STROKE, "gd", parts.say("assess.bounds"))]
    keys += [(STROKE, lesser_style(index), parts.say.text(name)) for index, name in enumerate(seasons)]
    return drawing.canvas.svg(drawing.canvas.legend(0, drawing.y + 22, keys + drawing.crash_legend()), title)


def _plot(
    drawing: RoadDrawing, parts: AssessmentParts, placed: list[_DrawnSection], seasons: list[list[_DrawnSection]]
) -> None:
    """The total coefficient and the bounds of its levels. One that rises with danger has a logarithmic scale."""
    canvas, say = drawing.canvas, parts.say
    drawing.row(say("assess.total_row" if parts.falling else "assess.total_row_log"), _PLOT_HEIGHT, "b")
    sections = [one.section for some in (placed, *seasons) for one in some]
    values = [value for section in sections for value in (section.total, *section.bounds)]
    if parts.falling:
        scale = Ruler(0, max(1.1, *values), drawing.y - 6, 20)
    else:
        scale = Ruler(math.log10(min(1, *values)), math.log10(max(1.1, *values)), drawing.y - 6, 20)

    def y(value: float) -> float:
        return scale(value if parts.falling else math.log10(value))

    def draw_steps(some: list[_DrawnSection], style: str) -> None:
        """The line breaks where the table leaves a gap."""
        lines: list[list[Point]] = []
        reached = None
        for left, right, section in some:
            if left != reached:
                lines.append([])
            lines[-1] += [(left, y(section.total)), (right, y(section.total))]
            reached = right
        for line in lines:
            canvas.line(line, style)

    bounds = (((left, y(bound)), (right, y(bound))) for left, right, section in placed for bound in section.bounds)
    canvas.lines(bounds, "gd")
    for bound in placed[0].section.bounds:
        canvas.label(say.text(bound), (LEFT - 4, y(bound) + 4, "e q"))
    for index, season in enumerate(seasons):
        draw_steps(season, lesser_style(index))
    draw_steps(placed, "s0")
    totals = _runs(placed, [one.section.total for one in placed])
    for total, left, right in sorted(totals, key=itemgetter(0), reverse=not parts.falling):
        middle = max((left + right) / 2, LEFT + 20)
        canvas.label(say.number(total, 2 if total < 10 else 1), (middle, y(total) - 6, "m h"))


def _runs(placed: list[_DrawnSection], values: list[_Value]) -> Iterator[tuple[_Value, float, float]]:
    """Each value that neighbouring sections share, with the left and right ends of their run."""
    for value, pairs in groupby(zip(values, placed, strict=True), key=itemgetter(0)):
        run = [one for _, one in pairs]
        yield value, run[0].left, run[-1].right


def _cells(drawing: RoadDrawing, name: str, placed: list[_DrawnSection], texts: list[str]) -> None:
    """A row with a text for each section. One that finds no room stays in its cell's tip."""
    middle, canvas = drawing.row(name, 0), drawing.canvas
    cells = list(_runs(placed, texts))
    for text, left, right in cells:
        canvas.box(left, middle - 9, right - left, 18, "cell" if text in _PLAIN else "cell filled", text)
    for text, left, right in sorted(cells, key=lambda cell: cell[0] in _PLAIN):
        if right - left >= width_of(text) * 0.8:
            canvas.label(text, ((left + right) / 2, middle + 4, "m q" if text in _PLAIN else "m"))
