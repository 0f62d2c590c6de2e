"""Reading a table of coefficients for one section's facts, with a record of how it was read."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from blackspot.knowledge.citation import Limit
from blackspot.knowledge.grading import Coefficient, Coefficients, Points, Reach, When
from blackspot.reason.facts import Fact, Facts, derived, value_of

T = TypeVar("T")


@dataclass(frozen=True)
class Partial:
    """``how`` is ``cell``, ``between`` or ``beyond`` the table's ``cells``, or ``absent`` for no such element."""

    fact: Fact
    zone: str | None = None
    how: str = "cell"
    cells: Sequence[tuple[float, float]] = ()


def number_of(facts: Facts, name: str, default: float = 0.0) -> float:
    return facts[name].number if name in facts else default


def holds(when: When, facts: Facts) -> bool:
    return not when or all(value_of(facts, name) in allowed for name, allowed in when.items())


def stepped(steps: Iterable[tuple[Limit, T]], value: float) -> T | None:
    return next((result for bound, result in steps if bound.holds(value)), None)


def around(points: Points, value: float) -> Points:
    """The point at the value, the two around it, or the end that it lies beyond."""
    ordered = sorted(points)
    index = bisect_left(ordered, (value, -float("inf")))
    exact = index < len(ordered) and ordered[index][0] == value
    return ordered[index : index + 1] if exact or not index else ordered[index - 1 : index + 1]


def interpolated(points: Points, value: float) -> float:
    """Along straight lines, and level beyond the ends."""
    near = around(points, value)
    (x0, y0), (x1, y1) = near[0], near[-1]
    return y0 if x0 == x1 else y0 + (y1 - y0) * (value - x0) / (x1 - x0)


def partials(facts: Facts, table: Coefficients) -> dict[str, Partial]:
    """Those that the facts settle."""
    found = {}
    for name, entries in table.coefficients.items():
        about = table.about.get(name)
        fitting = islice((entry for entry in entries if holds(entry.when, facts)), None if about and about.worst else 1)
        if read := [one for entry in fitting if (one := _read(name, entry, facts))]:
            found[name] = worst(read, table)
        elif about and about.absent and holds(about.absent, facts):
            found[name] = Partial(derived(name, 1.0, map(facts.__getitem__, about.absent)), how="absent")
    return found


def worst(several: Iterable[Partial], table: Coefficients) -> Partial:
    """An element's own coefficient comes before the 1 of its absence, even where it is milder."""
    return max(several, key=lambda one: (one.how != "absent", one.fact.number * (-1 if table.lower_is_worse else 1)))


def _read(name: str, entry: Coefficient, facts: Facts) -> Partial | None:
    if entry.by not in facts:
        return None
    given, how, cells = facts[entry.by], "cell", list[tuple[float, float]]()
    value = entry.codes.get(str(given.value)) if entry.codes else stepped(entry.steps, given.number)
    if value is None and entry.points:
        value, cells = interpolated(entry.points, given.number), around(entry.points, given.number)
        side = "low" if given.number < cells[0][0] else "high" if given.number > cells[-1][0] else None
        if side and entry.open not in (side, "both"):
            how = "beyond"
        elif cells[0][1] != cells[-1][1]:
            how = "between"
    inputs = (facts[one] for one in dict.fromkeys((entry.by, *entry.when)))
    return None if value is None else Partial(derived(name, value, inputs, entry.source), entry.zone, how, cells)


def lacking(name: str, facts: Facts, table: Coefficients) -> list[str] | None:
    """The attributes that an unsettled coefficient waits for; ``None`` when it has no place on this road."""
    about = table.about.get(name)
    if about and about.skip and holds(about.skip, facts):
        return None
    open_entries = [
        entry
        for entry in table.coefficients[name]
        if all(key not in facts or facts[key].value in allowed for key, allowed in entry.when.items())
    ]
    return [key for entry in open_entries[-1:] for key in dict.fromkeys((*entry.when, entry.by)) if key not in facts]


def reach_m(reaches: Iterable[Reach], facts: Facts) -> tuple[int, int]:
    """How far the longest zone that applies runs before a stretch, and after it."""
    before = after = 0
    for reach in (one for one in reaches if holds(one.when, facts) and (not one.by or one.by in facts)):
        foot = (stepped(reach.steps, facts[reach.by].number) or 0) if reach.by else reach.m
        top = foot if reach.top_m is None else reach.top_m
        rises = float(value_of(facts, "grade_permille") or 0) > 0
        before, after = max(before, foot if rises else top), max(after, top if rises else foot)
    return before, after
