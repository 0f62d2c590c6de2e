"""A road from above, drawn straight, and the things on it and beside it. What exists is grey, and what is new blue."""

import math
from typing import Literal, NamedTuple

from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.reporting.drawing.canvas import Canvas, circle

HALF = 26
"""From the centre line to an edge."""
VERGE = 46
"""Beyond each edge, for what stands beside the road."""
Age = Literal["old", "new"]
_SIDES = {"centre": (0,), "full": (0,), "both": (-1, 1), "above": (-1,)}
"""-1 is the upper edge. What is on one side, to be chosen on site, is drawn on the lower; or, if it exists, above."""
_BROKEN_LINES = ("1.5", "1.6", "1.7", "1.8")
_LEG_HALF = 13


class _Row(NamedTuple):
    """Something continuous, so far ``beyond`` the edge: a stroke, a ``band`` of that width, or ``marks`` in a row.

    It ``breaks`` at side roads or at crossings too.
    """

    beyond: float
    stroke: str | None = None
    band: float = 0
    marks: str = ""
    apart: float = 0
    breaks: tuple[str, ...] = ("leg",)


_ROWS = {
    "line": _Row(-4, ""),
    "rumble": _Row(3, "milled", breaks=("leg", "zebra")),
    "median": _Row(0, band=9),
    "lane": _Row(6, band=12, breaks=()),
    "shoulder": _Row(4, band=8),
    "barrier": _Row(11, "", marks=circle(2), apart=16),
    "posts": _Row(11, marks="m-1.5-3h3v6h-3z", apart=22),
    "fence": _Row(17, "", marks="m0-4v8", apart=9, breaks=("leg", "zebra")),
    "path": _Row(25, band=7),
    "lamps": _Row(37, marks=f"{circle(2.5)}m2.5-7v14m-7-7h14", apart=46),
}
_SPOTS = {
    "zebra": (0, "".join(f"m{0 if n else -8} {8 if n else -22}h16v4h-16z" for n in range(6)), "full"),
    "island": (0, "m-24 0q24-13 48 0q-24 13-48 0z", "tint"),
    "footbridge": (0, "m-6-46h12v92h-12z", "tint"),
    "ring": (0, f"{circle(30)}m30 0{circle(13)}", "tint"),
    "bay": (HALF, "m-26 0h52l-10 11h-32z", "tint"),
    "signals": (HALF + 16, f"m18-10h9v20h-9zm4.5 4{circle(1)}m1 6{circle(1)}m1 6{circle(1)}", ""),
    "beacon": (HALF + 12, f"m-18 0{circle(4)}m4-8v-2m0 20v-2m-8-8h-2m20 0h-2", ""),
    "crossing_lamps": (HALF + 37, f"m0 0{circle(2.5)}m2.5-7v14m-7-7h14", "full"),
    "camera": (HALF + 16, f"m-9-6h18v12h-18zm9 6{circle(3)}", ""),
    "stop": (HALF + 10, "m-11-5h22v10h-22zm7 8 4-7 4 7", ""),
    "rail": (0, "m-3-60v120m6-120v120" + "m-10-10h14" + "m-14-12h14" * 9, ""),
}
"""Each has its distance from the centre line, its shape and its style."""


_ON_APPROACHES = {
    "stop_line": ("m-2-11h4v22h-4z", "m-2-11h4v22h-4z"),
    "arrows": ("m-26 4h16v-9m-4 4 4-4 4 4", "m26-4h-16v9m-4-4 4 4 4-4"),
}
"""Marking where traffic enters a stretch: for that which drives with the kilometres, and for the other."""


class Carriageway:
    """Its centre line is at the height ``y``."""

    def __init__(self, canvas: Canvas, y: float) -> None:
        self.canvas, self.y = canvas, y
        self._gaps: list[tuple[str, int, Interval]] = []
        """What has been drawn across it, the side of that or 0, and its extent."""

    def pave(self, start: float, end: float, style: str = "tar") -> None:
        self.canvas.box(start, self.y - HALF, end - start, 2 * HALF, style)

    def edges(self, start: float, end: float, beyond: float = 0) -> None:
        heights = (self.y + side * (HALF + beyond) for side in (-1, 1))
        self.canvas.lines((((start, y), (end, y)) for y in heights), "old")

    def leg(self, x: float, degrees: float, sure: bool) -> tuple[float, float]:
        """A side road that leaves at this angle from the road's direction, anticlockwise. Returns its far end."""
        side = -1 if math.sin(math.radians(degrees)) > 0 else 1
        slant = min(1 / abs(math.tan(math.radians(degrees))), 1.2) * VERGE
        far = x + math.copysign(slant, math.cos(math.radians(degrees))), self.y + side * (HALF + VERGE)
        kerbs = [((x + off, self.y + side * HALF), (far[0] + off, far[1])) for off in (-_LEG_HALF, _LEG_HALF)]
        middle = round((x + far[0]) / 2)
        self._gaps.append(("leg", side, (middle - _LEG_HALF - 4, middle + _LEG_HALF + 4)))
        inner = self.y + side * (HALF - 1.5)
        self.canvas.line([(x - _LEG_HALF, inner), *kerbs[0], *kerbs[1][::-1], (x + _LEG_HALF, inner)], "tar")
        self.canvas.lines(kerbs, "old" if sure else "gd")
        return far

    def put(self, kind: str, side: str, start: float, end: float, age: Age, number: str = "") -> None:
        """Draw a thing along a stretch, or at its middle."""
        if kind == "zebra":
            self._gaps.append((kind, 0, (round((start + end) / 2) - 11, round((start + end) / 2) + 11)))
        for way in _SIDES.get(side, (1,)):
            if kind in _ROWS:
                gaps = [gap for what, at, gap in self._gaps if what in _ROWS[kind].breaks and at * way >= 0]
                whole = [(round(start), round(end))]
                for piece in intervals.without(whole, intervals.union(gaps)) or whole:
                    self._row(_ROWS[kind], way, *piece, age, number)
            elif kind in _ON_APPROACHES:
                x, y = start if way > 0 else end, self.y + way * HALF / 2
                forward, back = _ON_APPROACHES[kind]
                self.canvas.mark(x, y, back if way < 0 else forward, age)
                self.canvas.label(number, (x - way * 30, y + 4, "e t h" if way > 0 else "t h"))
            else:
                out, shape, style = _SPOTS[kind]
                self.canvas.mark((start + end) / 2, self.y + (way or 1) * out, shape, f"{age} {style}")

    def _row(self, row: _Row, way: int, start: float, end: float, age: Age, number: str) -> None:
        y = self.y + way * (HALF + row.beyond)
        if row.band:
            self.canvas.box(start, y - row.band / 2, end - start, row.band, f"{age} tint")
        if row.stroke is not None:
            self.canvas.line([(start, y), (end, y)], f"{age} {'broken' if number in _BROKEN_LINES else row.stroke}")
        if row.marks:
            count = max(round((end - start) / row.apart), 1)
            places = (start + (end - start) * n / count for n in range(count + 1))
            self.canvas.path("".join(f"M{x:.0f} {y:.0f}{row.marks}" for x in places), f"{age} full")
        if number:
            places = (start + (end - start) * share for share in (0.5, 0.3, 0.7))
            self.canvas.label(number, *((x, y + (13 if way < 0 else -4), "m t h") for x in places))


def key_of(kind: str, age: Age) -> tuple[str, str]:
    """A shape and a style for a legend."""
    if row := _ROWS.get(kind):
        if row.band:
            return "m-11-3h22v7h-22z", f"{age} tint"
        return ("m-11 0h22m-11 0" if row.stroke is not None else "m0 0") + row.marks, f"{age} {row.stroke or 'full'}"
    if kind in _ON_APPROACHES:
        return _KEYS[kind], age
    _, shape, style = _SPOTS[kind]
    return _KEYS.get(kind, shape), f"{age} {style}"


_KEYS = {
    "stop_line": "m-2-8h4v16h-4z",
    "arrows": "m-10 5h16v-10m-4 4 4-4 4 4",
    "zebra": "m-6-7h12v3h-12zm0 6h12v3h-12zm0 6h12v3h-12z",
    "island": "m-11 0q11-9 22 0q-11 9-22 0z",
    "footbridge": "m-3-8h6v16h-6z",
    "ring": f"{circle(8)}m8 0{circle(3)}",
    "bay": "m-11-4h22l-5 8h-12z",
    "signals": f"m-4-9h9v18h-9zm4.5 4{circle(1)}m1 5{circle(1)}m1 5{circle(1)}",
    "beacon": f"m0 0{circle(4)}m4-7v-2m0 18v-2m-7-7h-2m18 0h-2",
    "rail": "m-2-8v16m4-16v16m-6-4h8m-8-8h8",
}
"""Smaller shapes, for those that would not fit a legend."""
