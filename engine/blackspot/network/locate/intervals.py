"""Sets of stretches along a road, in whole metres."""

from collections.abc import Iterable

Interval = tuple[int, int]


def union(intervals: Iterable[Interval], gap: int = 0) -> list[Interval]:
    """The intervals in order, joining those that overlap, touch or lie within ``gap`` of each other."""
    joined: list[Interval] = []
    for start, end in sorted(intervals):
        if joined and start <= joined[-1][1] + gap:
            joined[-1] = (joined[-1][0], max(joined[-1][1], end))
        else:
            joined.append((start, end))
    return joined


def clip(intervals: Iterable[Interval], within: Interval) -> list[Interval]:
    cut = ((max(start, within[0]), min(end, within[1])) for start, end in intervals)
    return [(start, end) for start, end in cut if start < end]


def without(intervals: Iterable[Interval], holes: Iterable[Interval]) -> list[Interval]:
    left = list(intervals)
    for low, high in holes:
        left = [(a, b) for s, e in left for a, b in ((s, min(e, low)), (max(s, high), e)) if a < b]
    return left


def length(intervals: Iterable[Interval]) -> int:
    return sum(end - start for start, end in intervals)


def overlap(first: Iterable[Interval], second: list[Interval]) -> bool:
    """Whether the two sets share some length; touching is not enough."""
    for a, b in first:  # a generator would take three times as long, and this is called everywhere
        for c, d in second:
            if a < d and c < b:
                return True
    return False


def at_least(interval: Interval, metres: int) -> Interval:
    """The interval, lengthened about its middle when it is shorter."""
    start, end = interval
    low = max(start - max(metres - (end - start), 0) // 2, 0)
    return low, max(end, low + metres)
