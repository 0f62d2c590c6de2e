"""The classic linear graph: plan and profile, a row for each coefficient, and their total as a step plot."""

import math
from collections.abc import Iterator
from itertools import groupby, pairwise

from blackspot.network.locate.chainage import KM
from blackspot.reporting.content.assessment_parts import AssessmentParts
from blackspot.reporting.drawing.canvas import STROKE, Point, Ruler, width_of
from blackspot.reporting.drawing.road import LEFT, RIGHT, RoadDrawing
from blackspot.results.assessment import Section
from blackspot.results.drawings import Strip

_SHEET_KM = 5
_PLOT_HEIGHT = 150
_ROWS = ("max_speed_kmh", "safety_coefficient", "load")
_Placed = list[tuple[float, float, Section]]


def linear_graphs(parts: AssessmentParts, road: str) -> Iterator[tuple[str, str]]:
    """A title and a picture for each few kilometres that the table describes."""
    strip = parts.result.drawings[road]
    low, high = strip.window
    breaks = [post for km, post in strip.posts.items() if km % _SHEET_KM == 0 and low + KM <= post <= high - KM]
    for start, end in pairwise([low, *breaks, high]):
        crashes = [one for one in strip.crashes if start <= one.position < end + (end == high)]
        features = [one for one in strip.features if one.start < end and start < one.end]
        sheet = strip.model_copy(update={"window": (start, end), "crashes": crashes, "features": features})
        if _placed(parts.by_road[road], sheet, Ruler(start, end, LEFT, RIGHT)):
            title = parts.say("assess.graph", road=road, start=strip.address(start), end=strip.address(end))
            yield title, _graph(parts, road, sheet, title)


def _placed(sections: list[Section], strip: Strip, x: Ruler) -> _Placed:
    ends = (strip.interval(one.range) for one in sections)
    spans = ((x.within(start), x.within(end), one) for (start, end), one in zip(ends, sections, strict=True))
    return [span for span in spans if span[0] < span[1]]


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
        values = [(start, end, one.coefficients.get(key)) for start, end, one in placed]
        _cells(
            drawing,
            f"{key} {parts.name(key)}",
            [(a, b, "?" if v is None else parts.say.text(round(v + 1e-9, 2))) for a, b, v in values],
        )
    for key in (key for key in _ROWS if any(key in one.indicators for _, _, one in placed)):
        _cells(drawing, parts.label(key), [(a, b, parts.figure(key, one.indicators.get(key))) for a, b, one in placed])
    keys = [(STROKE, "s0", parts.say("assess.total")), (STROKE, "gd", parts.say("assess.bounds"))]
    keys += [(STROKE, f"s{index % 5 + 1}", parts.say.text(name)) for index, name in enumerate(seasons)]
    return drawing.canvas.svg(drawing.canvas.legend(0, drawing.y + 22, keys + drawing.crash_legend()), title)


def _plot(drawing: RoadDrawing, parts: AssessmentParts, placed: _Placed, seasons: list[_Placed]) -> None:
    canvas, say = drawing.canvas, parts.say
    drawing.row(say("assess.total_row" if parts.falling else "assess.total_row_log"), _PLOT_HEIGHT, "b")
    values = [value for some in (placed, *seasons) for _, _, one in some for value in (one.total, *one.bounds)]
    bent = (lambda value: value) if parts.falling else math.log10
    scale = Ruler(0 if parts.falling else bent(min(1, *values)), bent(max(1.1, *values)), drawing.y - 6, 20)

    def steps(some: _Placed) -> Iterator[list[Point]]:
        line: list[Point] = []
        for start, end, one in some:
            if line and line[-1][0] != start:
                yield line
                line = []
            line += [(start, scale(bent(one.total))), (end, scale(bent(one.total)))]
        yield from [line] if line else []

    canvas.lines((((a, scale(bent(v))), (b, scale(bent(v)))) for a, b, one in placed for v in one.bounds), "gd")
    for bound in placed[0][2].bounds:
        canvas.label(say.text(bound), (LEFT - 4, scale(bent(bound)) + 4, "e q"))
    for index, some in [*enumerate(seasons, 1), (0, placed)]:
        for line in steps(some):
            canvas.line(line, f"s{(index - 1) % 5 + 1 if index else 0}")
    levels = [(total, list(run)) for total, run in groupby(placed, key=lambda span: span[2].total)]
    for total, run in sorted(levels, key=lambda level: level[0], reverse=not parts.falling):
        middle, y = max((run[0][0] + run[-1][1]) / 2, LEFT + 20), scale(bent(total))
        canvas.label(say.number(total, 2 if total < 10 else 1), (middle, y - 6, "m h"))


def _cells(drawing: RoadDrawing, name: str, spans: list[tuple[float, float, str]]) -> None:
    """A value that finds no room stays in its cell's tip."""
    middle, canvas = drawing.row(name, 0), drawing.canvas
    runs = [(list(run), text) for text, run in groupby(spans, key=lambda span: span[2])]
    cells = [(run[0][0], run[-1][1], text) for run, text in runs]
    for start, end, text in cells:
        canvas.box(start, middle - 9, end - start, 18, "cell" if text in ("1", "?") else "cell filled", text)
    for start, end, text in sorted(cells, key=lambda cell: cell[2] in ("1", "?")):
        if end - start >= width_of(text) * 0.8:
            canvas.label(text, ((start + end) / 2, middle + 4, "m q" if text in ("1", "?") else "m"))
