"""A piece of the ground as a picture: what the overview map and a site's close-up share."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from blackspot.model.records import Point
from blackspot.reporting.drawing.canvas import WIDTH, Canvas, round_step
from blackspot.reporting.voice import Voice
from blackspot.results.drawings import Atlas, DrawnWay

_METRES_PER_DEGREE = 111_195
_Pixel = tuple[float, float]


class Ground:
    """North is up. The frame holds all the ``points``, and at least ``least_m`` each way."""

    def __init__(self, points: Sequence[Point], least_m: float, height: float, say: Voice) -> None:
        latitudes, longitudes = zip(*points, strict=True)
        self._middle = (min(latitudes) + max(latitudes)) / 2, (min(longitudes) + max(longitudes)) / 2
        self._squeeze = math.cos(math.radians(self._middle[0]))
        wide_m = (max(longitudes) - min(longitudes)) * _METRES_PER_DEGREE * self._squeeze
        tall_m = (max(latitudes) - min(latitudes)) * _METRES_PER_DEGREE
        self._zoom = min(WIDTH / max(wide_m, least_m), height / max(tall_m, least_m)) / 1.25
        self.canvas, self.height, self.say = Canvas(), height, say

    def at(self, point: Point) -> _Pixel:
        scale = _METRES_PER_DEGREE * self._zoom
        north, east = point[0] - self._middle[0], point[1] - self._middle[1]
        return WIDTH / 2 + east * self._squeeze * scale, self.height / 2 - north * scale

    def holds(self, pixel: _Pixel) -> bool:
        return 0 <= pixel[0] <= WIDTH and 0 <= pixel[1] <= self.height

    def _visible(self, line: Sequence[Point]) -> list[tuple[_Pixel, _Pixel]]:
        """A line's steps, cut to the frame. Those shorter than a pixel are run together."""
        pixels = [self.at(line[0])]
        for pixel in map(self.at, line[1:]):
            if math.dist(pixel, pixels[-1]) >= 1:
                pixels.append(pixel)
        steps = []
        for start, end in pairwise(pixels):
            first, last = 0.0, 1.0  # the shares of the step between which it is in the frame
            for a, b, most in zip(start, end, (WIDTH, self.height), strict=True):
                if a != b:
                    enters, leaves = sorted((-a / (b - a), (most - a) / (b - a)))
                    first, last = max(first, enters), min(last, leaves)
                elif not 0 <= a <= most:
                    last = 0
            if first < last:
                steps.append((_between(start, end, first), _between(start, end, last)))
        return steps

    def lines(self, lines: Iterable[Sequence[Point]], style: str) -> None:
        self.canvas.lines((step for line in lines for step in self._visible(line)), style)

    def ways(self, ways: Iterable[DrawnWay], wide: bool) -> list[tuple[float, str, _Pixel]]:
        """Draw them. Returns places for their names, those of the longest steps first."""
        by_rank: dict[int, list[tuple[_Pixel, _Pixel]]] = {3: [], 0: [], 2: [], 1: []}
        places = []
        for way in ways:
            steps = self._visible(way.line)
            by_rank[min(way.rank, 3)] += steps
            places += [
                (-math.dist(*step), way.name, _between(*step, share))
                for step in steps
                if wide and way.name
                for share in (0.5, 0.2, 0.8)
            ]
        for rank, steps in by_rank.items():
            self.canvas.lines(steps, f"way wide r{rank}" if wide else f"way r{rank}")
        return sorted(places, key=lambda place: place[0])

    def names(self, places: Iterable[tuple[float, str, _Pixel]], most: int) -> None:
        written: set[str] = set()
        for _, name, (x, y) in places:
            if (
                len(written) < most
                and name not in written
                and y < self.height - 30
                and self.canvas.label(self.say.text(name)[:40], (x, y - 8, "m h q"))
            ):
                written.add(name)

    def svg(self, atlas: Atlas, keys: Iterable[tuple[str, str, str]], title: str) -> str:
        """With its frame, scale, north and legend."""
        canvas, height = self.canvas, self.height
        bar_m = round_step(WIDTH / self._zoom, 8)
        canvas.box(0.5, 0.5, WIDTH - 1, height, "gr")
        end = 16 + bar_m * self._zoom
        canvas.line([(16, height - 20), (16, height - 14), (end, height - 14), (end, height - 20)])
        length = self.say("kilometres", n=bar_m / 1000) if bar_m >= 1000 else self.say("maps.metres", n=bar_m)
        canvas.text(20, height - 22, length, "h")
        canvas.mark(WIDTH - 24, 16, "l6 18-6-4-6 4z", "ink")
        canvas.text(WIDTH - 24, 50, self.say("north"), "m b h")
        if atlas.from_osm:
            canvas.text(WIDTH - 8, height - 8, self.say("maps.credit"), "e q h")
        return canvas.svg(canvas.legend(0, height + 22, keys), title)


def _between(start: _Pixel, end: _Pixel, share: float) -> _Pixel:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
