"""A scheme of works, in the manner of a traffic management design. The kilometres rise to the right.

Traffic keeps right, so the signs for those who drive with the kilometres stand below the road, and the others above it.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.reporting.drawing.canvas import LINE, WIDTH, Canvas, Ruler, circle, round_step, width_of, wrapped
from blackspot.reporting.drawing.carriageway import HALF, VERGE, Age, Carriageway, key_of
from blackspot.reporting.drawing.signs import SIZE, draw_sign
from blackspot.reporting.voice import Voice
from blackspot.results.drawings import Feature, Strip
from blackspot.results.works import Built, Sign

_LEFT, _RIGHT = 34, WIDTH - 34
_TIER = SIZE + 2 * LINE + 6
_LEAST_WIDE = 4
_EXISTING = {"crossing": "zebra", "parking": "bay"} | {
    kind: kind for kind in ("median", "barrier", "fence", "path", "lamps", "ring", "signals", "camera", "stop", "rail")
}
"""How each kind of feature is drawn."""
_CONDITIONS = ("settlement", "curve", "bridge", "lanes", "speed_limit_kmh")


class DrawnWork(NamedTuple):
    """``number`` is its line in the work list."""

    number: int
    name: str
    built: Built
    stretches: list[Interval]


class Leg(NamedTuple):
    """A side road, at an angle anticlockwise from the road's direction. One that is not ``sure`` may not be there."""

    position: int
    degrees: float
    name: str
    sure: bool


@dataclass
class SchemeSheet:
    """One picture's worth of a road. A street's places are told in metres from its ``zero``."""

    strip: Strip
    window: Interval
    works: Sequence[DrawnWork]
    sites: dict[str, Interval]
    legs: Sequence[Leg] = field(default_factory=tuple)
    zero: int | None = None

    def address(self, position: int) -> str:
        return str(self.strip.address(position)) if self.zero is None else str(position - self.zero).replace("-", "−")


class _Post(NamedTuple):
    """A sign, with its place on the road and the lines of text under it."""

    position: int
    sign: Sign
    lines: tuple[str, str]

    @property
    def width(self) -> float:
        return max(SIZE, *(0.85 * width_of(line) for line in self.lines)) + 8


def scheme(sheet: SchemeSheet, say: Voice) -> str:
    return _Scheme(sheet, say).svg()


class _Scheme:
    """The parts under the road each take the height at which they begin, and return the height reached."""

    def __init__(self, sheet: SchemeSheet, say: Voice) -> None:
        self.sheet, self.say, self.canvas = sheet, say, Canvas()
        self.x = Ruler(*sheet.window, _LEFT, _RIGHT)
        self.above, self.below = (_tiers(self._posts(facing)) for facing in ("back", "forward"))
        self.road = Carriageway(self.canvas, 22 + len(self.above) * _TIER + VERGE + HALF)
        self.keys: dict[tuple[str, Age], None] = {}

    def svg(self) -> str:
        self._existing()
        for work in self.sheet.works:
            self._work(work)
        verge = HALF + VERGE + 18
        self._signs(self.above, -1, self.road.y - verge - _TIER)
        self._signs(self.below, 1, self.road.y + verge + 4)
        y = self._ruler(self.road.y + verge + len(self.below) * _TIER + 12)
        y = self._conditions(y)
        y = self._extents(y)
        keys = [
            (*key_of(kind, age), self.say(f"schemes.{age}", thing=self.say(f"schemes.{kind}")))
            for kind, age in self.keys
        ]
        if any(work.built.speed_kmh for work in self.sheet.works):
            keys.append(("m-11-5h22v10h-22z", "slow", self.say("schemes.zone")))
        return self.canvas.svg(self.canvas.legend(0, y + 20, keys) if keys else y + 6, self.say("schemes.scheme"))

    def _spans(self, stretches: Sequence[Interval]) -> list[tuple[float, float]]:
        """Those that the picture shows, each wide enough to be seen."""
        low, high = self.sheet.window
        seen = ((self.x.within(start), self.x.within(end)) for start, end in stretches if start <= high and end >= low)
        return [(min(a, (a + b - _LEAST_WIDE) / 2), max(b, (a + b + _LEAST_WIDE) / 2)) for a, b in seen]

    def _features(self, kind: str) -> list[tuple[Feature, tuple[float, float]]]:
        own = (one for one in self.sheet.strip.features if one.kind == kind)
        return [(one, span) for one in own for span in self._spans([(one.start, one.end)])]

    def _put(self, kind: str, side: str, span: tuple[float, float], age: Age, number: str = "") -> None:
        self.road.put(kind, side, *span, age, number)
        self.keys["lamps" if kind == "crossing_lamps" else kind, age] = None

    def _existing(self) -> None:
        road, canvas = self.road, self.canvas
        road.pave(_LEFT, _RIGHT)
        for work in (work for work in self.sheet.works if work.built.speed_kmh):
            for span in self._spans(work.stretches):
                road.pave(*span, "slow")
        road.edges(_LEFT, _RIGHT)
        canvas.mark(4, road.y + HALF / 2, "h22l-7-4m7 4-7 4", "old")
        canvas.mark(WIDTH - 4, road.y - HALF / 2, "h-22l7-4m-7 4 7 4", "old")
        for leg in (leg for leg in self.sheet.legs if self._spans([(leg.position, leg.position)])):
            x, y = road.leg(self.x(leg.position), leg.degrees, leg.sure)
            if leg.name:
                y += 13 if y > road.y else -4
                canvas.label(leg.name[:40], *((x, y, f"{at} q h") for at in ("m", "e", "")))
        for _, (start, end) in self._features("bridge"):
            road.edges(start, end, 5)
        for kind, look in _EXISTING.items():
            for span in self._spans(intervals.union((one.start, one.end) for one, _ in self._features(kind))):
                self._put(look, "centre" if kind in ("median", "crossing") else "above", span, "old")

    def _conditions(self, y: float) -> float:
        """A row for each thing that is known along the road and has no shape of its own."""
        for kind in _CONDITIONS:
            if (found := self._features(kind)) and not (kind == "settlement" and self.sheet.zero is not None):
                y += LINE + 4
                for _, (start, end) in found:
                    self.canvas.line([(start, y - 8), (start, y - 3), (end, y - 3), (end, y - 8)], "old")
                for one, (start, end) in sorted(found, key=lambda pair: -_length(pair[1])):
                    key = "radius" if kind == "curve" and one.value else kind
                    name = self.say(f"schemes.{key}", n=self.say.number(one.value))
                    inside = [((start + end) / 2, y - 7, "m q t")] if end - start > width_of(name) else []
                    self.canvas.label(name, *inside, (end + 4, y - 5, "q t"), (start - 4, y - 5, "e q t"))
        return y + 2

    def _work(self, work: DrawnWork) -> None:
        for span in self._spans(work.stretches):
            for thing in work.built.things:
                if thing.kind == "side_sign":
                    self._side_signs(thing.number, work.number, sum(span) / 2)
                elif thing.kind == "side_line":
                    self._side_lines(thing.number, sum(span) / 2)
                else:
                    self._put(thing.kind, thing.side, span, "new", thing.number)
            if not (work.built.things or work.built.signs or work.built.speed_kmh):
                self.road.pave(*span, "new broken")
                self.canvas.label(
                    f"[{work.number}]",
                    *((x, self.road.y + 4, "m b h") for x in (sum(span) / 2, span[0] + 20, span[1] - 20, span[1] + 20)),
                )

    def _leg_sides(self, x: float) -> list[int]:
        sides = {1 if leg.degrees < 0 else -1 for leg in self.sheet.legs if abs(self.x(leg.position) - x) < SIZE}
        return sorted(sides or {1})

    def _side_lines(self, number: str, x: float) -> None:
        """Across the mouth of each side road of the junction."""
        for side in self._leg_sides(x):
            y = self.road.y + side * (HALF + 4)
            self.canvas.line([(x - 13, y), (x + 13, y)], "new")
            self.canvas.label(number, (x, y + 4 + side * 10, "m t h"))

    def _side_signs(self, number: str, line: int, x: float) -> None:
        """On the right of those who come from each side road of the junction."""
        for side in self._leg_sides(x):
            at, y = x + side * (SIZE + 4), self.road.y + side * (HALF + SIZE - 10)
            draw_sign(self.canvas, at, y, number)
            self.canvas.text(at + side * (SIZE - 12), y + 4, f"{number} [{line}]", "t h" if side > 0 else "e t h")

    def _posts(self, facing: str) -> list[_Post]:
        sheet, posts = self.sheet, []
        for work in sheet.works:
            for sign in (sign for sign in work.built.signs if sign.facing == facing):
                position = sheet.strip.position(sign.address)
                number, _, other_choices = sign.number.partition("/")
                name = number + ("*" if other_choices else "") + (f" ×{sign.count}" if sign.count > 1 else "")
                if sheet.window[0] <= position <= sheet.window[1]:
                    posts.append(_Post(position, sign, (f"{name} [{work.number}]", sheet.address(position))))
        return sorted(posts, key=lambda post: post.position)

    def _signs(self, tiers: list[list[_Post]], side: int, top: float) -> None:
        """Each stands as near its place as its neighbours let it, with a line to that place."""
        canvas, edge = self.canvas, self.road.y + side * (HALF + 3)
        placed = [
            (post, x, top + side * level * _TIER)
            for level, tier in enumerate(tiers)
            for post, x in zip(tier, _spread(tier, self.x), strict=True)
        ]
        for post, x, y in placed:
            foot = self.x(post.position)
            canvas.line([(foot, edge), (foot, edge + side * (VERGE - 8)), (x, y if side > 0 else y + _TIER - 4)], "gd")
            canvas.mark(foot, edge, circle(2.2), "ink")
        for post, x, y in placed:
            draw_sign(canvas, x, y + SIZE / 2, post.sign.number, post.sign.kmh)
            for index, line in enumerate(post.lines, 1):
                canvas.text(x, y + SIZE + index * (LINE - 1), line, "m t h")

    def _ruler(self, y: float) -> float:
        sheet, canvas, (low, high) = self.sheet, self.canvas, self.sheet.window
        step = round(round_step(high - low, 12))
        if sheet.zero is None:
            posts = sorted(sheet.strip.posts.values())
            starts = [*range(posts[0] - 2000, posts[0], 1000), *posts, *range(posts[-1] + 1000, high + 2000, 1000)]
            marks = [at for start, end in pairwise(starts) for at in range(start, end, step)]
        else:
            marks = list(range(low + (sheet.zero - low) % step, high + 1, step))
        marks = [at for at in marks if max(low, 0) <= at <= high]
        canvas.lines([((_LEFT, y), (_RIGHT, y)), *(((self.x(at), y), (self.x(at), y + 6)) for at in marks)])
        canvas.text(2, y + 4, self.say("common.unit_m" if sheet.zero is not None else "schemes.km"), "q")
        for at in marks:
            canvas.label(sheet.address(at), (self.x(at), y + 19, "m t"))
        for name, stretch in sheet.sites.items():
            for start, end in self._spans([stretch]):
                canvas.box(start, y - 4, end - start, 4, "ink")
                canvas.label(name, *((x, y - 7, "m b t h") for x in ((start + end) / 2, start + 20, end - 20)))
        return y + 28

    def _extents(self, y: float) -> float:
        """A row for each work: its number and name, and a bar along each stretch, with the addresses of its ends."""
        canvas = self.canvas
        for work in self.sheet.works:
            canvas.line([(0, y), (WIDTH, y)], "gr")
            for line in wrapped(f"[{work.number}] {work.name}", WIDTH):
                y += LINE
                canvas.text(2, y, line)
            y += 12
            for stretch in work.stretches:
                for start, end in self._spans([stretch]):
                    canvas.box(start, y - 4, end - start, 6, "blue")
                    first, last = map(self.sheet.address, stretch)
                    first = f"← {first}" if stretch[0] < self.sheet.window[0] else first
                    last = f"{last} →" if stretch[1] > self.sheet.window[1] else last
                    canvas.label(first, (start - 3, y + 4, "e t"), (start, y + 19, "t"))
                    canvas.label(last, (end + 3, y + 4, "t"), (end, y + 19, "e t"))
            y += 23
        return y


def _length(span: tuple[float, float]) -> float:
    start, end = span
    return end - start


def _tiers(posts: list[_Post]) -> list[list[_Post]]:
    """As few rows as hold them all."""
    count = math.ceil(round(sum(post.width for post in posts)) / (WIDTH - 100))
    return [posts[first::count] for first in range(count)]


class _SideBySide(NamedTuple):
    left: float
    right: float
    posts: list[_Post]


def _spread(posts: list[_Post], x: Callable[[float], float]) -> list[float]:
    """Their middles, in the same order. Neighbours that would overlap are set side by side around their mean place."""
    groups: list[_SideBySide] = []
    for post in posts:
        members = [post]
        while True:
            width = sum(one.width for one in members)
            left = min(max(sum(x(one.position) for one in members) / len(members) - width / 2, 0), WIDTH - width)
            if not groups or groups[-1].right <= left:
                break
            members = groups.pop().posts + members
        groups.append(_SideBySide(left, left + width, members))
    return [
        left + sum(one.width for one in members[:index]) + post.width / 2
        for left, _, members in groups
        for index, post in enumerate(members)
    ]
