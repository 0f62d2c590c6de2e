"""Bar charts of crashes, with the fatal ones dark: a site's in time, and a network's by any trait."""

import textwrap
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from blackspot.reporting.drawing.canvas import BAR, LINE, Canvas, width_of
from blackspot.reporting.voice import NONE, Voice
from blackspot.results import PlannedSite
from blackspot.results.drawings import DrawnCrash

HOURS = [f"{start}–{start + 3}" for start in range(0, 24, 3) for _ in range(3)]
"""The name of the bar that holds each hour of the day."""
_WIDTH = 700  # of a network's chart: less than other pictures', so that its type is larger on paper
_TALLEST, _BASE = 70, 88
_NAMES_WIDTH, _LONGEST, _NAME_LETTERS = 370, 270, 50


class Bar(NamedTuple):
    """``fatal`` is a part of ``crashes``, which is ``None`` where there is no data. ``under`` is a second line."""

    name: str
    crashes: float | None
    fatal: float = 0
    under: str = ""

    def parts(self) -> list[tuple[float, str]]:
        """The counts to draw, one over the other, each with its style."""
        return [(count, style) for count, style in ((self.crashes, "soft"), (self.fatal, "dark")) if count]


def crash_charts(site: PlannedSite, crashes: list[DrawnCrash], say: Voice) -> str:
    """Four small charts in a row: by year, month, day of the week and hour. A part year has a star."""

    def bars(names: Iterable[str], name_of: Callable[[DrawnCrash], str | None]) -> list[Bar]:
        counts = Counter(map(name_of, crashes))
        fatal = Counter(name_of(crash) for crash in crashes if crash.killed)
        return [Bar(name, counts[name], fatal[name]) for name in names]

    start, end = site.period.start, site.period.end
    partial = {day.year for day, bound in ((start, (1, 1)), (end, (12, 31))) if (day.month, day.day) != bound}
    years = {year: f"{year}*" if year in partial else str(year) for year in range(start.year, end.year + 1)}
    weekdays = say("weekdays").split()
    by_year = bars(years.values(), lambda crash: years.get(crash.date.year))
    by_month = bars(map(str, range(1, 13)), lambda crash: str(crash.date.month))
    by_weekday = bars(weekdays, lambda crash: weekdays[crash.date.weekday()])
    by_hour = bars(dict.fromkeys(HOURS), lambda crash: None if crash.hour is None else HOURS[crash.hour])
    timed = sum(crash.hour is not None for crash in crashes)
    of_hours = say("by_hour") if timed in (0, len(crashes)) else say("by_hour_partly", n=timed, total=len(crashes))
    canvas = Canvas()
    _small_chart(canvas, 0, 168, say("by_year_partly" if partial else "by_year"), by_year, say)
    _small_chart(canvas, 176, 240, say("by_month"), by_month, say)
    _small_chart(canvas, 424, 168, say("by_weekday"), by_weekday, say)
    _small_chart(canvas, 600, 300, of_hours, by_hour, say)
    return canvas.svg(canvas.legend(0, 142, _keys(say)), say("crash_charts"))


def _small_chart(canvas: Canvas, left: float, width: float, title: str, bars: list[Bar], say: Voice) -> None:
    canvas.text(left + 2, 14, title, "b")
    if not any(bar.crashes for bar in bars):
        canvas.text(left + 2, 60, say("no_data"), "q")
        return
    base, step, unit = 100, width / len(bars), 60 / _most(bars)
    half = min(step * 0.36, 16)
    canvas.line([(left, base), (left + width, base)], "gr")
    for index, bar in enumerate(bars):
        middle = left + step * (index + 0.5)
        for part, style in bar.parts():
            canvas.box(middle - half, base - part * unit, 2 * half, part * unit, style)
        if bar.crashes:
            canvas.label(str(bar.crashes), (middle, base - bar.crashes * unit - 4, "m"))
        if step >= 27 and width_of(bar.name.rstrip("*")) <= step + 2:
            canvas.text(middle, base + LINE, bar.name, "m q")
        else:
            canvas.label(bar.name, (middle, base + LINE, "m q"))


def column_chart(bars: Sequence[Bar], title: str, say: Voice, decimals: int = 0) -> str:
    canvas, step, unit = Canvas(), _WIDTH / len(bars), _TALLEST / _most(bars)
    half = min(0.36 * step, 30)
    canvas.line([(0, _BASE), (_WIDTH, _BASE)], "gr")
    for index, bar in enumerate(bars):
        middle, crashes = step * (index + 0.5), bar.crashes or 0
        for part, style in bar.parts():
            canvas.box(middle - half, _BASE - part * unit, 2 * half, part * unit, style)
        shown = NONE if bar.crashes is None else say.number(crashes, decimals)
        canvas.label(shown, (middle, _BASE - crashes * unit - 4, "m"))
        for line, name in enumerate(filter(None, (bar.name, bar.under)), 1):
            canvas.label(name, (middle, _BASE + line * (LINE + 1), "m q"))
    lines = 2 if any(bar.under for bar in bars) else 1
    return _finished(canvas, _BASE + lines * (LINE + 1), title, say)


def row_chart(bars: Sequence[Bar], title: str, say: Voice) -> str:
    canvas, top, unit = Canvas(), 2, _LONGEST / _most(bars)
    for bar in bars:
        lines = textwrap.wrap(bar.name, _NAME_LETTERS, max_lines=2, placeholder="…") or [NONE]
        for index, line in enumerate(lines):
            canvas.text(_NAMES_WIDTH, top + 12 + index * (LINE + 1), line, "e")
        middle, crashes = top + (LINE + 1) * len(lines) / 2, bar.crashes or 0
        for part, style in bar.parts():
            canvas.box(_NAMES_WIDTH + 8, middle - 6, part * unit, 12, style)
        canvas.text(_NAMES_WIDTH + 14 + crashes * unit, middle + 4, say.number(crashes))
        top += (LINE + 1) * len(lines) + 3
    return _finished(canvas, top - 4, title, say)


def _most(bars: Sequence[Bar]) -> float:
    return max(bar.crashes or 0 for bar in bars) or 1


def _keys(say: Voice) -> list[tuple[str, str, str]]:
    return [(BAR, "dark", say("key_fatal")), (BAR, "soft", say("key_other"))]


def _finished(canvas: Canvas, bottom: float, title: str, say: Voice) -> str:
    return canvas.svg(canvas.legend(180, bottom + 20, _keys(say)), title, _WIDTH)
