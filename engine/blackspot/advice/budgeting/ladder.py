"""Programmes in order of effect per rouble. Each rung is the exact best for a budget equal to its own cost."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise


@dataclass(frozen=True, slots=True)
class Rung:
    """At ``budget``, a group moves from one of its options to a better one."""

    budget: int
    group: int
    before: int
    after: int


def climb(groups: Sequence[Sequence[tuple[int, float]]]) -> tuple[list[int], list[Rung]]:
    """From each group's options as (cost, value): the cheapest option of each, and the moves up from there."""
    hulls = [_hull(options) for options in groups]
    moves = sorted(
        (-_slope(options[before], options[after]), group, step, before, after)
        for group, (options, hull) in enumerate(zip(groups, hulls, strict=True))
        for step, (before, after) in enumerate(pairwise(hull))
    )
    budget, rungs = sum(options[hull[0]][0] for options, hull in zip(groups, hulls, strict=True)), []
    for _, group, _, before, after in moves:
        budget += groups[group][after][0] - groups[group][before][0]
        rungs.append(Rung(budget, group, before, after))
    return [hull[0] for hull in hulls], rungs


def _slope(cheap: tuple[int, float], costly: tuple[int, float]) -> float:
    return (costly[1] - cheap[1]) / (costly[0] - cheap[0])


def _hull(options: Sequence[tuple[int, float]]) -> list[int]:
    """The options that are best at some price of money, the cheapest first."""
    hull: list[int] = []
    for index in sorted(range(len(options)), key=lambda index: (options[index][0], -options[index][1])):
        if hull and options[index][1] <= options[hull[-1]][1]:
            continue
        while hull[1:] and _slope(options[hull[-2]], options[hull[-1]]) < _slope(options[hull[-1]], options[index]):
            hull.pop()
        hull.append(index)
    return hull
