"""Programmes in order of effect per rouble. Each rung is the exact best for a budget equal to its own cost."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple


class Bid(NamedTuple):
    """One option of a group. Its ``cost`` is in kopecks."""

    cost: int
    value: float


@dataclass(frozen=True, slots=True)
class Rung:
    """At ``budget``, a group moves from one of its options to a better one."""

    budget: int
    group: int
    before: int
    after: int


def climb(groups: Sequence[Sequence[Bid]]) -> tuple[list[int], list[Rung]]:
    """From each group's options: the cheapest option of each, and the moves up from there."""
    hulls = [_hull(options) for options in groups]
    moves = sorted(
        (-_slope(options[before], options[after]), group, step, before, after)
        for group, (options, hull) in enumerate(zip(groups, hulls, strict=True))
        for step, (before, after) in enumerate(pairwise(hull))
    )
    budget = sum(options[hull[0]].cost for options, hull in zip(groups, hulls, strict=True))
    rungs = []
    for _, group, _, before, after in moves:
        budget += groups[group][after].cost - groups[group][before].cost
        rungs.append(Rung(budget, group, before, after))
    return [hull[0] for hull in hulls], rungs


def _slope(cheap: Bid, costly: Bid) -> float:
    return (costly.value - cheap.value) / (costly.cost - cheap.cost)


def _hull(options: Sequence[Bid]) -> list[int]:
    """The options that are best at some price of money, the cheapest first."""
    hull: list[int] = []
    for index in sorted(range(len(options)), key=lambda index: (options[index].cost, -options[index].value)):
        if hull and options[index].value <= options[hull[-1]].value:
            continue
        while len(hull) > 1:
            before, last = options[hull[-2]], options[hull[-1]]
            if _slope(before, last) >= _slope(last, options[index]):
                break
            hull.pop()
        hull.append(index)
    return hull
