"""The rows that every drawing along a road shares: its axis, plan, profile, surroundings and crashes."""

from collections import defaultdict
from typing import NamedTuple

from blackspot.model.records import AddressRange
from blackspot.reporting.drawing.canvas import LINE, WIDTH, Canvas, Ruler, round_step, wrapped
from blackspot.reporting.drawing.crash_marks import MARK, crash_legend, draw_crash, mark_of
from blackspot.reporting.voice import Voice
from blackspot.results.drawings import THINGS, DrawnCrash, Strip

LEFT, RIGHT = 270, WIDTH - 14
_TALLEST_STACK = 7


class _DrawnFeature(NamedTuple):
    """A feature between two places across the picture."""

    start: float
    end: float
    kind: str
    value: float | None


class RoadDrawing:
    """Rows are added from the top; ``y`` is the height reached."""

    def __init__(self, strip: Strip, say: Voice) -> None:
        self.strip, self.say, self.canvas, self.y = strip, say, Canvas(), 4.0
        self.x = Ruler(*strip.window, LEFT, RIGHT)

    def row(self, name: str, least_height: float, style: str = "") -> float:
        """Rule off and name a row, and return its middle."""
        lines = wrapped(name, LEFT - 12)
        top, height = self.y, max(least_height, len(lines) * LINE + 6)
        self.y += height
        self.canvas.line([(0, self.y), (RIGHT, self.y)], "gr")
        for index, line in enumerate(lines):
            self.canvas.text(2, top + (height - len(lines) * LINE) / 2 + 12 + index * LINE, line, style)
        return top + height / 2

    def crashes(self) -> None:
        """Each stack begins with its fatal crashes, and only the others are ever cut to a count."""
        columns: dict[int, list[DrawnCrash]] = defaultdict(list)
        for crash in sorted(self.strip.crashes, key=lambda crash: (not crash.killed, mark_of(crash))):
            columns[round((self.x.within(crash.position) - LEFT) / MARK)].append(crash)
        most = max([_TALLEST_STACK, *(sum(bool(crash.killed) for crash in some) for some in columns.values())])
        tallest = max(map(len, columns.values()), default=0)
        self.row(self.say("row_crashes"), min(tallest, most + 1) * MARK + 12, "b")
        for column, some in sorted(columns.items()):
            x = LEFT + column * MARK
            for level, crash in enumerate(some[:most]):
                draw_crash(self.canvas, x, self.y - 11 - level * MARK, crash, self.say)
            if more := len(some[most:]):
                self.canvas.label(f"+{more}", (x, self.y - 7 - most * MARK, "m"))

    def crash_legend(self) -> list[tuple[str, str, str]]:
        return crash_legend(self.strip.crashes, self.say)

    def axis(self, site: tuple[int, int] | None = None) -> None:
        """The road with its addresses, and the ``site`` dark on it."""
        top = self.row(self.say("row_chainage"), 44, "b") - 16
        canvas, (low, high) = self.canvas, self.strip.window
        canvas.box(LEFT, top, RIGHT - LEFT, 7, "road")
        if site:
            canvas.box(self.x(site[0]) - 1, top, self.x(site[1]) - self.x(site[0]) + 2, 7, "ink")
        step, posts = round(round_step(high - low, 9)), sorted(self.strip.posts.items())
        ends = [*(position for _, position in posts[1:]), high + 1]
        marks = [
            (metres > 0, start + metres, f"{km}+{metres:03d}" if step < 1000 else str(km))
            for (km, start), end in zip(posts, ends, strict=True)
            for metres in range(0, end - start, step if step < 1000 else end - start or 1)
            if low <= start + metres <= high and (step <= 1000 or km % (step // 1000) == 0)
        ]
        canvas.lines(((self.x(at), top), (self.x(at), top + (12 if minor else 17))) for minor, at, _ in marks)
        for minor, at, name in sorted(marks):
            style = "q" if minor else "b"
            canvas.label(name, (self.x(at), top + 31, f"m {style}"), *([] if minor else [(RIGHT, top + 31, "e b")]))

    def _features(self, *kinds: str) -> list[_DrawnFeature]:
        own = (one for one in self.strip.within if one.kind in kinds)
        return [_DrawnFeature(self.x.within(one.start), self.x.within(one.end), one.kind, one.value) for one in own]

    def _row_of(self, key: str, known: bool, height: float) -> float:
        middle = self.row(self.say(key), height if known else 0, "b")
        if not known:
            self.canvas.text((LEFT + RIGHT) / 2, middle + 4, self.say("no_data"), "m q")
        return middle

    def plan(self) -> None:
        features = self._features("curve", "straight")
        base = self._row_of("row_plan", bool(features), 38) + 12
        for start, end, kind, radius in features:
            rise = 10 if kind == "curve" else 0
            self.canvas.line([(start, base), (start, base - rise), (end, base - rise), (end, base)])
            if kind == "curve":
                name = self.say("radius", n=self.say.number(radius)) if radius else self.say("common.curve")
                self.canvas.label(name, ((start + end) / 2, base - 14, "m"))

    def profile(self) -> None:
        features = self._features("slope")
        middle = self._row_of("row_profile", bool(features), 34)
        for start, end, _, grade in features:
            rise = 12 * min(max((grade or 0) / 60, -1), 1)
            self.canvas.line([(start, middle + rise), (end, middle - rise)])
            self.canvas.lines((((x, middle - 17), (x, middle + 17)) for x in (start, end)), "gr")
        for start, end, _, grade in sorted(features, key=lambda one: -abs(one.value or 0)):
            self.canvas.label(f"{self.say.number(grade)}‰", ((start + end) / 2, middle + 4, "m h"))

    def surroundings(self) -> None:
        if towns := self._features("settlement"):
            middle = self.row(self.say("row_settlement"), 0, "b")
            for start, end, _, _ in towns:
                self.canvas.box(start, middle - 4, end - start, 8, "soft")
        for kind in THINGS:
            if things := self._features(kind):
                name = self.say(f"common.{kind}")
                middle = self.row(name[0].upper() + name[1:], 0, "b")
                for start, end, _, _ in things:
                    self.canvas.box(min(start, (start + end) / 2 - 2), middle - 7, max(end - start, 4), 14, "ink")

    def bars(self, name: str, spans: list[AddressRange], style: str) -> None:
        middle = self.row(name, 0)
        for start, end in map(self.strip.interval, spans):
            left, right = self.x.within(start), self.x.within(end)
            self.canvas.box(min(left, right - 3), middle - 4, max(right - left, 3), 8, style)
