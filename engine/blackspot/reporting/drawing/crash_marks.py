"""How a crash is marked and named, the same in every picture and table. A fatal one's mark is filled."""

from collections import Counter
from collections.abc import Sequence

from blackspot.reporting.drawing.canvas import Canvas, circle
from blackspot.reporting.voice import Voice
from blackspot.results.drawings import DrawnCrash

MARK = 14
"""The room that a mark takes, each way."""
SHAPES = {
    "head_on": "m-6.5-5.5 13 11v-11l-13 11z",
    "angle": "m-6-6h5v7h7v5h-12z",
    "rear_end": "m-6.5-5.5h7l6 5.5-6 5.5h-7l5-5.5z",
    "collision": circle(5.2),
    "rollover": "m0-6.5 6.5 6.5-6.5 6.5-6.5-6.5z",
    "run_off": "m-6-5h12l-6 11z",
    "obstacle": "m-5-5h10v10h-10z",
    "parked": "m-6.5-3h13v6h-13z",
    "pedestrian": "m-6 5h12l-6-11z",
    "cyclist": "m0-6 6 4.4-2.3 7h-7.4l-2.3-7z",
    "animal": "m-2-6h4v4h4v4h-4v4h-4v-4h-4v-4h4z",
    "fall": "m-6.2-3a6.2 7 0 0 0 12.4 0z",
    "other": "m-3-6h6v12h-6z",
}
_COLLISIONS = ("head_on", "angle", "rear_end")


def mark_of(crash: DrawnCrash) -> str:
    """The record's type, made finer where the record allows. It is empty when the type is not told."""
    if crash.fall:
        return "fall"
    return crash.kind if crash.type == "collision" and crash.kind in _COLLISIONS else crash.type or ""


def shape_of(mark: str) -> str:
    return SHAPES.get(mark, SHAPES["other"])


def mark_name(mark: str, say: Voice) -> str:
    if mark in _COLLISIONS:
        return say(f"collision_{mark}")
    if mark == "fall":
        return say("sticks.fall")
    return say(f"common.type_{mark}" if mark else "sticks.no_type")


def draw_crash(canvas: Canvas, x: float, y: float, crash: DrawnCrash, say: Voice) -> None:
    mark = mark_of(crash)
    killed, injured = ("?" if count is None else count for count in (crash.killed, crash.injured))
    tip = say("crash_tip", date=crash.date, type=mark_name(mark, say), killed=killed, injured=injured)
    canvas.mark(x, y, shape_of(mark), "dark" if crash.killed else "open", tip)


def crash_legend(crashes: Sequence[DrawnCrash], say: Voice) -> list[tuple[str, str, str]]:
    marks = Counter(map(mark_of, crashes))
    entries = [(shape_of(mark), "open", mark_name(mark, say)) for mark, _ in marks.most_common()]
    fatal = [(shape_of(mark_of(crash)), "dark", say("filled_is_fatal")) for crash in crashes if crash.killed]
    return entries + fatal[:1]
