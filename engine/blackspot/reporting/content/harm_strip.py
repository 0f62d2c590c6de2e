"""A road's past and expected harm by kilometre, and what each ranking caught in a back-test."""

import math
from typing import NamedTuple

from blackspot.reporting.blocks import Figure
from blackspot.reporting.content.screening_parts import ScreeningParts
from blackspot.reporting.drawing.canvas import BAR, WIDTH, Canvas, Ruler, round_step, ticks
from blackspot.reporting.drawing.charts import Plot
from blackspot.reporting.voice import Voice
from blackspot.results.screening import Backtest, Stretch

_MOST_KM, _LEAST_KM = 150, 20
_LEFT, _PANEL = 48, 62


class _Peaks(NamedTuple):
    """The most that any kilometre of a road has."""

    crashes: float
    expected: float


def harm_strips(road: str, stretches: list[Stretch], parts: ScreeningParts) -> list[Figure]:
    """A long road takes several strips, all to one scale. The one with its worst kilometre comes first."""
    most = _Peaks(max(one.crashes for one in stretches), max(map(parts.expected, stretches)))
    sheets: list[list[Stretch]] = []
    for one in stretches:
        km = one.range.start.km
        if not sheets or km >= sheets[-1][0].range.start.km + _MOST_KM or km > sheets[-1][-1].range.end.km + _LEAST_KM:
            sheets.append([])
        sheets[-1].append(one)
    sheets.sort(key=lambda some: -max(map(parts.expected, some)))
    titles = (parts.say("address", road=road, start=some[0].start, end=some[-1].end) for some in sheets)
    return [Figure(title, _strip(some, most, title, parts)) for title, some in zip(titles, sheets, strict=True)]


def _strip(stretches: list[Stretch], most: _Peaks, title: str, parts: ScreeningParts) -> str:
    canvas, say = Canvas(), parts.say
    first, end = stretches[0].range.start.km, stretches[-1].range.end
    last = max(end.km + 1 if end.m else end.km, first + _LEAST_KM)
    x = Ruler(first, last, _LEFT, WIDTH - 20)
    unit = 1e6 if parts.by == "loss" else 1
    past = _panel(canvas, 0, parts.word("strip_past"), max(most.crashes, 2), say)
    expected = _panel(canvas, _PANEL + 46, parts.word(f"strip_{parts.by}"), most.expected / unit, say)
    for one in stretches:
        left, width = x(one.range.start.km), max(0.85 * (x(1) - x(0)) * min(one.length_m / 1000, 1), 1)
        bars = ((past, one.crashes, "soft"), (expected, parts.expected(one) / unit, "work"))
        for y, value, style in bars:
            if value:
                canvas.box(left, y(value), width, y(0) - y(value), style)
        if one.killed:
            canvas.label(
                str(one.killed), *((left + width / 2, past(one.crashes) - rise, "m b dead") for rise in (3, 17))
            )
    step = max(round(round_step(last - first, 12)), 1)
    for km in range(math.ceil(first / step) * step, last + 1, step):
        canvas.line([(x(km), expected(0)), (x(km), expected(0) + 5)])
        canvas.text(x(km), expected(0) + 19, str(km), "m q")
    keys = [(BAR, "soft", parts.word("key_past")), (BAR, "work", parts.word("key_expected"))]
    return canvas.svg(canvas.legend(_LEFT - 2, expected(0) + 40, keys), title)


def _panel(canvas: Canvas, top: float, title: str, most: float, say: Voice) -> Ruler:
    high = ticks(0, most, 2)[-1]
    y = Ruler(0, high, top + 36 + _PANEL, top + 36)
    canvas.text(_LEFT, top + 14, title, "q")
    canvas.line([(_LEFT, y(high)), (WIDTH - 20, y(high))], "gr")
    canvas.line([(_LEFT, y(0)), (WIDTH - 20, y(0))])
    canvas.text(_LEFT - 6, y(high) + 4, say.text(float(high)), "e q")
    return y


def caught_charts(parts: ScreeningParts, test: Backtest) -> list[Figure]:
    scored = ("crashes", "killed") if test.killed else ("crashes",)
    return [Figure(parts.word(f"chart_{name}"), _caught_chart(test, name, parts.say)) for name in scored]


def _caught_chart(test: Backtest, scored: str, say: Voice) -> str:
    lines = {
        say(f"screening.by_{ranking.name}"): [(0.0, 0.0), *((one.km, getattr(one, scored)) for one in ranking.caught)]
        for ranking in test.rankings
    }
    titles = say("screening.axis_km"), say(f"screening.axis_{scored}")
    plot = Plot([point for line in lines.values() for point in line], 320, titles, say)
    keys = plot.named_series(lines)
    return plot.svg(keys, say(f"screening.chart_{scored}"))
