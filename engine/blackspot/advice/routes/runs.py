"""Choosing runs that can be built from pieces of road, each of which gains or loses."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from math import inf
from typing import NamedTuple

from blackspot.knowledge.catalogue import Continuity
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval


class _Runs(NamedTuple):
    gain: float
    runs: tuple[Interval, ...]


def best_runs(
    points: Sequence[int], gains: Sequence[float], run: Continuity, shared: tuple[bool, bool] = (False, False)
) -> list[Interval]:
    """The runs that gain most in all. None is shorter than the least length, and no two leave only a short gap.

    There is a gain between each of the ``points`` and the next. At an end that is ``shared`` the same work may go on,
    so a run either reaches that end or stays well short of it.
    """
    sums = [0.0, *accumulate(gains)]
    shared_start, shared_end = shared
    best = [_Runs(0.0, ())]  # by the number of points passed: the best runs among them
    # The best start so far, with the runs before it. Their gain is less the sum up to that start.
    opens_at, earlier = 0, _Runs(-inf, ())
    start = before = 0
    for end, position in enumerate(points):
        while position - points[start] >= run.least_m:
            while points[start] - points[before] > run.gap_m:
                before += 1
            leaves_gap = shared_start and 0 < points[start] - points[0] <= run.gap_m
            gain = best[before].gain - sums[start]
            if gain > earlier.gain and not leaves_gap:
                opens_at, earlier = points[start], _Runs(gain, best[before].runs)
            start += 1
        leaves_gap = shared_end and 0 < points[-1] - position <= run.gap_m
        gain = earlier.gain + sums[end]
        is_better = gain > best[-1].gain and not leaves_gap
        best.append(_Runs(gain, (*earlier.runs, (opens_at, position))) if is_better else best[-1])
    return list(best[-1].runs)


def parted(points: Sequence[int], gains: Sequence[float], most_m: int, least_m: int) -> list[Interval]:
    """A run in lengths of at most ``most_m``. Each cut is made in the middle third, where a metre gains least."""
    first, last = points[0], points[-1]
    margin = max((last - first) / 3, least_m)
    cuts = [index for index, point in enumerate(points) if first + margin <= point <= last - margin]
    if last - first <= most_m or not cuts:
        return [(first, last)]
    cut = min(cuts, key=lambda at: (gains[at - 1] + gains[at]) / (points[at + 1] - points[at - 1]))
    return parted(points[: cut + 1], gains[:cut], most_m, least_m) + parted(points[cut:], gains[cut:], most_m, least_m)


def shorter(
    points: Sequence[int], benefits: Sequence[float], run: Continuity, shared: tuple[bool, bool], least_cut: float
) -> Iterator[list[Interval]]:
    """The best parts of a run for less and less money: what is left as each metre is asked to return more.

    Each is shorter than the one before it by at least the share ``least_cut``.
    """
    lengths = [end - start for start, end in pairwise(points)]
    left_m = sum(lengths)
    for asked in sorted({benefit / length for benefit, length in zip(benefits, lengths, strict=True)}):
        gains = [benefit - asked * length for benefit, length in zip(benefits, lengths, strict=True)]
        if not (runs := best_runs(points, gains, run, shared)):
            return
        if intervals.length(runs) <= (1 - least_cut) * left_m:
            left_m = intervals.length(runs)
            yield runs
