"""Sites as the law defines them (196-FZ, art. 2)."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from blackspot.common.texts import say
from blackspot.knowledge.tables import Statute
from blackspot.network.detect.span import Span
from blackspot.network.locate.road import Located, Road


class Threshold(NamedTuple):
    """What a group of one year's crashes must reach. The empty ``type`` holds all types together."""

    year: int
    type: str
    least: int
    reach_m: int


_Group = tuple[list[Located], Threshold]


def statutory(road: Road, statute: Statute) -> Iterator[Span]:
    """A crash counts along the road that its card names, and at its junction. It lies in one span's site alone."""
    for crashes, threshold in groups_by_law(road, statute):
        if counted_here := _counted_on(road, crashes):
            yield _span(road, counted_here, crashes, threshold)


def groups_by_law(road: Road, statute: Statute) -> Iterator[_Group]:
    """Every group of crashes that reaches a threshold, along the road or at one of its junctions."""
    yield from windows([*(one for one in road.crashes if not one.guest), *road.lent], statute)
    for run in (run for run in road.runs if run.kind == "junction"):
        yield from at_one_junction([crash for crash in road.between(*run.interval) if crash.precise], statute)
    for junction in road.junctions:
        yield from at_one_junction(junction.crashes, statute)


def at_one_junction(crashes: Sequence[Located], statute: Statute) -> Iterator[_Group]:
    """Those of the crashes that reach a threshold, however far apart they are."""
    if len(crashes) < (fewest := statute.fewest):
        return
    groups = defaultdict(list)
    for one in crashes:
        for kind in dict.fromkeys(("", one.crash.legal_type)):
            groups[one.crash.date.year, one.settlement, kind].append(one)
    for (year, inside, kind), some in groups.items():
        if len(some) < fewest or not (edition := statute.edition(year)):
            continue
        if len(some) >= (least := edition.one_type if kind else edition.any_type):
            yield some, Threshold(year, kind, least, edition.inside_m if inside else edition.outside_m)


def windows(crashes: Sequence[Located], statute: Statute) -> Iterator[_Group]:
    """A crash known only to the kilometre counts when its whole kilometre fits within the distance."""
    for some, threshold in at_one_junction(crashes, statute):
        ordered = sorted(some, key=lambda crash: crash.low)
        lows = [crash.low for crash in ordered]
        for start in dict.fromkeys(lows):
            near = ordered[bisect_left(lows, start) : bisect_right(lows, start + threshold.reach_m)]
            window = [crash for crash in near if crash.high <= start + threshold.reach_m]
            if len(window) >= threshold.least:
                yield window, threshold


def _counted_on(road: Road, crashes: list[Located]) -> list[Located]:
    """Without those that are counted on another road."""
    lent = set(map(id, road.lent))
    return [one for one in crashes if id(one) not in lent] if lent else crashes


def _span(road: Road, here: list[Located], group: list[Located], threshold: Threshold) -> Span:
    """It takes in the whole of any junction that it touches."""
    start, end = min(crash.low for crash in here), max(crash.high for crash in here)
    closed = any(crash.precise and crash.high == end for crash in here)
    for first, last in (junction.interval for junction in road.junctions):
        if first <= end and start <= last:
            start, end, closed = min(start, first), max(end, last), closed or last >= end
    key = "proof.statutory_one_type" if threshold.type else "proof.statutory_any_type"
    values = {"type": say(f"common.type_{group[0].crash.type}")} if threshold.type else {}
    evidence = say(
        key, span=road.chainage.span((start, end)), n=len(group), year=threshold.year, least=threshold.least, **values
    )
    if len(here) < len(group):
        evidence = say("proof.statutory_shared", evidence=evidence, n=len(group) - len(here))
    return Span(start, end, closed, "statutory", evidence)
