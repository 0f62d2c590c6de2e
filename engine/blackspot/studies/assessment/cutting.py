"""Cutting a road into uniform sections, over which each coefficient acts with its zone of influence."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import TypeVar

from blackspot.advice.diagnose.lookup import Partial, partials, reach_m, worst
from blackspot.knowledge.grading import Coefficients
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.profile import Profile, Segment
from blackspot.reason.facts import Fact, Facts

T = TypeVar("T")


@dataclass(eq=False)
class Piece:
    """A uniform section, and what a method finds on it. ``origins`` holds the stretch of each borrowed coefficient."""

    start: int
    end: int
    facts: Facts
    partials: dict[str, Partial] = field(default_factory=dict)
    origins: dict[str, Interval] = field(default_factory=dict)
    total: float = 1.0
    counted: list[str] = field(default_factory=list)
    """The coefficients whose product is the total."""
    level: str | None = None
    verdict: str | None = None
    bounds: list[float] = field(default_factory=list)
    indicators: dict[str, Fact] = field(default_factory=dict)
    levels: dict[str, str] = field(default_factory=dict)

    def show(self, *facts: Fact | None) -> None:
        self.indicators |= {fact.name: fact for fact in facts if fact}


def zones(stretch: Segment, reach: tuple[int, int]) -> list[Interval]:
    return [(stretch.start - reach[0], stretch.start), (stretch.end, stretch.end + reach[1])]


def overlay(pieces: list[Piece], spread: Iterable[tuple[Interval, T]]) -> Iterator[tuple[Piece, T]]:
    """Each piece with each thing that is spread over it. The pieces must be cut at the ends of every spread."""
    starts = [piece.start for piece in pieces]
    for (start, end), thing in spread:
        for piece in pieces[bisect_left(starts, start) : bisect_left(starts, end)]:
            yield piece, thing


def cut(stretches: list[Segment], table: Coefficients, also: Iterable[int] = ()) -> list[Piece]:
    """Where zones of one coefficient overlap, the worst value holds. No zone runs on where the table says nothing."""
    own = {stretch.start: partials(stretch.facts, table) for stretch in stretches}
    spread = [
        (zone, (name, one, stretch.interval))
        for stretch in stretches
        for name, one in own[stretch.start].items()
        if one.zone and one.fact.number != 1
        for zone in zones(stretch, reach_m(table.zones.get(one.zone, ()), stretch.facts))
    ]
    profile, ends = Profile(stretches), (end for stretch in stretches for end in stretch.interval)
    pieces = [
        Piece(start, end, dict(stretch.facts), dict(own[stretch.start]))
        for start, end in pairwise(sorted({*also, *ends, *(end for zone, _ in spread for end in zone)}))
        for stretch in profile.over(start, end)
    ]
    for piece, (name, one, origin) in overlay(pieces, spread):
        if name not in piece.partials or worst([piece.partials[name], one], table) is not piece.partials[name]:
            piece.partials[name], piece.origins[name] = one, origin
    for piece in pieces:
        piece.partials = {name: piece.partials[name] for name in table.coefficients if name in piece.partials}
        piece.counted = list(piece.partials)
    return pieces
