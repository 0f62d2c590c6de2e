"""Sites where their coordinates put them, over the trace of all crashes."""

import math
from collections.abc import Container

from blackspot.reporting.drawing.canvas import WIDTH, Canvas, circle, round_step
from blackspot.reporting.voice import Voice
from blackspot.results import PlannedSite
from blackspot.results.drawings import Drawings, Point

_KM_PER_DEGREE = 111.2
_MARGIN, _TALLEST, _LEAST_KM = 40, 620, 5
_LABELLED = 40
_MOST_DRAWN = 3000


def site_map(sites: list[PlannedSite], drawings: Drawings, chosen: Container[str], say: Voice) -> str | None:
    """The leading sites are named where there is room."""
    strips = ((site, drawings.sites.get(site.id)) for site in sites)
    placed = [(site, strip.point) for site, strip in strips if strip and strip.point][:_MOST_DRAWN]
    if not placed:
        return None
    squeeze = math.cos(math.radians(sum(point[0] for _, point in placed) / len(placed)))

    def kilometres(point: Point) -> Point:
        return point[1] * squeeze * _KM_PER_DEGREE, -point[0] * _KM_PER_DEGREE

    xs, ys = zip(*(kilometres(point) for _, point in placed), strict=True)
    wide, tall = (max(max(values) - min(values), _LEAST_KM) for values in (xs, ys))
    zoom = min((WIDTH - 2 * _MARGIN) / wide, (_TALLEST - 2 * _MARGIN) / tall) / 1.08
    height = max(tall * zoom + 3 * _MARGIN, 240)

    def drawn(point: Point) -> Point:
        x, y = kilometres(point)
        return WIDTH / 2 + (x - (min(xs) + max(xs)) / 2) * zoom, height / 2 + (y - (min(ys) + max(ys)) / 2) * zoom

    canvas = Canvas()
    canvas.box(0.5, 0.5, WIDTH - 1, height, "gr")
    dots = sorted(
        {(round(x), round(y)) for x, y in map(drawn, drawings.backdrop) if 3 < x < WIDTH - 3 and 3 < y < height - 3}
    )
    canvas.lines((((x, y), (x + 0.1, y)) for x, y in dots), "dots")
    bar = round_step(WIDTH / zoom, 8)
    canvas.line([(16, height - 20), (16, height - 14), (16 + bar * zoom, height - 14), (16 + bar * zoom, height - 20)])
    canvas.text(20, height - 22, say("kilometres", n=bar), "h")
    canvas.mark(WIDTH - 24, 16, "l6 18-6-4-6 4z", "ink")
    canvas.text(WIDTH - 24, 50, say("north"), "m b")
    most = max(site.crashes for site, _ in placed)
    marks = [(site, *drawn(point), 3 + 7 * math.sqrt(site.crashes / most)) for site, point in placed]
    for site, x, y, radius in sorted(marks, key=lambda mark: -mark[3]):
        tip = f"{site.id} {say.text(site.road)}, {site.start}–{site.end}"
        canvas.mark(x, y, circle(radius), "work edged" if site.id in chosen else "open", tip)
        canvas.reserve(x, y, radius * 0.7)
    for site, x, y, r in marks[:_LABELLED]:
        places = (x + r + 3, y + 4, "h"), (x - r - 3, y + 4, "e h"), (x, y - r - 4, "m h"), (x, y + r + 13, "m h")
        canvas.label(site.id, *places)
    keys = [(circle(6), "work", say("key_chosen")), (circle(6), "open", say("key_not_chosen"))]
    return canvas.svg(canvas.legend(0, height + 22, [*keys, ("h.1", "dots", say("key_backdrop"))]), say("map"))
