"""A stick diagram: a column for each crash, and a row for each circumstance that any of them had.

Like crashes stand together and the commonest come first, so a pattern shows as a run of dots.

Where a site has more crashes than a picture holds, its passport keeps every fatal one and the latest of the rest.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from blackspot.reporting.drawing.canvas import WIDTH, Canvas, width_of
from blackspot.reporting.drawing.crash_marks import MARK, draw_crash, mark_name, mark_of, shape_of
from blackspot.reporting.voice import Voice
from blackspot.results.drawings import DrawnCrash, Strip

MOST_COLUMNS = 60
"""More would be too narrow for their dates."""
_LEFT, _RIGHT = 252, WIDTH - 1
_ROW, _WIDEST = 17, 130
_LONGEST_CARD = 12  # characters
_DOT = 7


class _Aspect(NamedTuple):
    """``of`` names a crash's rows. One with none goes in the row named ``untold``."""

    title: str
    of: Callable[[DrawnCrash], list[str]]
    untold: str


def _aspects(say: Voice) -> list[_Aspect]:
    def coded(kind: str, code: str | None) -> list[str]:
        return [say.coded(kind, code)] if code else []

    return [
        _Aspect(say("by_type"), lambda crash: [mark_name(mark_of(crash), say)], ""),
        _Aspect(say("sticks.causes"), lambda crash: _causes(crash, say), say("sticks.no_cause")),
        _Aspect(say("by_light"), lambda crash: coded("light", crash.light), say("unknown")),
        _Aspect(say("crash_surface"), lambda crash: coded("surface", crash.surface), say("unknown")),
    ]


def _causes(crash: DrawnCrash, say: Voice) -> list[str]:
    return list(dict.fromkeys(say.coded("cause", code, "sticks") for code in crash.causes))


def in_pattern(crashes: Sequence[DrawnCrash], say: Voice) -> list[DrawnCrash]:
    """By kind, then by manoeuvre, light and surface, each from the commonest; then by date."""
    ranks = [(one, _rows(one, crashes)) for one in _aspects(say)]

    def place(crash: DrawnCrash) -> tuple[object, ...]:
        rows = (sorted(map(list(names).index, one.of(crash))) or [len(names)] for one, names in ranks)
        return *rows, crash.date, crash.time, crash.card

    return sorted(crashes, key=place)


def _rows(aspect: _Aspect, crashes: Sequence[DrawnCrash]) -> dict[str, int]:
    counts = Counter(name for crash in crashes for name in aspect.of(crash))
    return dict(sorted(counts.items(), key=lambda row: (-row[1], row[0])))


def stick_diagram(crashes: Sequence[DrawnCrash], strip: Strip, say: Voice) -> str:
    """Of at most ``MOST_COLUMNS`` crashes, in the order given."""
    return _Sticks(crashes, strip, say).svg()


class _Sticks:
    def __init__(self, crashes: Sequence[DrawnCrash], strip: Strip, say: Voice) -> None:
        self.crashes, self.strip, self.say = crashes, strip, say
        self.canvas, self.y = Canvas(), 10.0
        self.step = min((_RIGHT - _LEFT) / len(crashes), _WIDEST)
        self.right = _LEFT + self.step * len(crashes)
        self.columns = [(_LEFT + self.step * (index + 0.5), crash) for index, crash in enumerate(crashes)]
        self.narrow = self.step < MARK
        self.rules: dict[str, list[float]] = {"gr": [], "ln": [self.y]}
        """The heights of the lines across, by their style."""

    def svg(self) -> str:
        say, canvas = self.say, self.canvas
        for index, aspect in enumerate(_aspects(say)):
            self._aspect(aspect, leading=not index)
        for name in ("killed", "injured"):
            self._casualties(name)
        self.rules["ln"].append(self.y)
        self._records()
        self._grid()
        fatal = any(crash.killed for crash in self.crashes)
        keys = [("m-6-8h12v16h-12z", "shade", say("key_fatal"))]
        return canvas.svg(canvas.legend(0, self.y + 20, keys) if fatal else self.y + 2, say("sticks.title"))

    def _row(self, name: str, style: str = "", left: float = 2, height: float = _ROW) -> float:
        """Returns its middle."""
        self.y += height
        self.rules["gr"].append(self.y)
        self.canvas.text(left, self.y - height / 2 + 4.5, name, style)
        return self.y - height / 2

    def _total(self, y: float, count: int) -> None:
        self.canvas.text(_LEFT - 4, y + 4.5, str(count), "e b")

    def _aspect(self, aspect: _Aspect, leading: bool) -> None:
        """One of which no record tells is left out. The ``leading`` one is the kind, which has marks of its own."""
        if not (rows := list(_rows(aspect, self.crashes))):
            return
        top = self._row(aspect.title, "b")
        if leading:
            self.canvas.text(_LEFT - 4, top + 4.5, self.say("sticks.total"), "e q")
        told = [(x, one, aspect.of(one) or [aspect.untold]) for x, one in self.columns]
        for name in [*rows, aspect.untold]:
            if not (own := [(x, one) for x, one, names in told if name in names]):
                continue
            y = self._row(name, left=20 if leading else 8)
            self._total(y, len(own))
            if leading:
                self.canvas.mark(9, y, shape_of(mark_of(own[0][1])), "open")
            if leading and not self.narrow:
                for x, crash in own:
                    draw_crash(self.canvas, x, y, crash, self.say)
            else:
                dots = (f"M{x - _DOT / 2:.1f} {y - _DOT / 2:g}h{_DOT}v{_DOT}h-{_DOT}z" for x, _ in own)
                self.canvas.path("".join(dots), "ink")
        self.rules["ln"].append(self.y)

    def _casualties(self, name: str) -> None:
        counts = [(x, getattr(crash, name)) for x, crash in self.columns]
        if all(count is None for _, count in counts):
            return
        y = self._row(self.say(name), "b")
        self._total(y, sum(count or 0 for _, count in counts))
        for x, count in counts:
            if count != 0:
                style = "m b" if name == "killed" else "m"
                style += " tiny" if self.step < 16 and (count or 0) > 9 else ""
                self.canvas.text(x, y + 4.5, "?" if count is None else str(count), style)

    def _records(self) -> None:
        """What traces a column to its card. Where the columns are narrow, it is written upwards."""
        say, crashes = self.say, self.crashes
        cards = (say.text(one.card) for one in crashes)
        rows = {
            "sticks.date": [say.text(one.date) for one in crashes],
            "sticks.time": [one.time for one in crashes],
            "crash_address": [
                "" if one.address or self.strip.ground else chainage(one, self.strip, say) for one in crashes
            ],
            "crash_card": [card if len(card) <= _LONGEST_CARD else f"…{card[1 - _LONGEST_CARD :]}" for card in cards],
        }
        for key, cells in rows.items():
            longest = 0.92 * max(map(width_of, cells))
            upright = longest > self.step - 2
            if not any(cells) or (upright and key == "sticks.time"):
                continue
            y = self._row(
                say(key), "b", height=max(longest * (0.85 if self.narrow else 1) + 6, _ROW) if upright else _ROW
            )
            for x, cell in ((x, cell) for (x, _), cell in zip(self.columns, cells, strict=True) if cell):
                if upright:
                    self.canvas.upright(x + 4, y, cell, "m small" if self.narrow else "m")
                else:
                    self.canvas.text(x, y + 4.5, cell, "m")
        self.rules["ln"].append(self.y)

    def _grid(self) -> None:
        """Under all else. A darker line parts the kinds."""
        under, top = Canvas(), self.rules["ln"][0]
        edges: dict[str, list[float]] = {"gr": [], "ln": [self.right]}
        for index, (x, crash) in enumerate(self.columns):
            if crash.killed:
                under.box(x - self.step / 2, top, self.step, self.y - top, "shade")
            alike = index and mark_of(crash) == mark_of(self.crashes[index - 1])
            edges["gr" if alike else "ln"].append(x - self.step / 2)
        for style, heights in self.rules.items():
            across = [((0.0, y), (self.right, y)) for y in heights]
            under.lines([*across, *(((x, top), (x, self.y)) for x in edges[style])], style)
        self.canvas.lay_on(under)


def chainage(crash: DrawnCrash, strip: Strip, say: Voice) -> str:
    address = strip.address(crash.position)
    return say.text(address) if crash.precise else say("crash_km", km=address.km)
