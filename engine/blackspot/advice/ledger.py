"""A road's forecast harm, metre by metre, and what one more work would prevent of it.

Works that meet combine by formula 6.2, so a work is credited only with what it adds to the others. The ledger is made
from what the result stores, and so a programme can be drawn up again with nothing but the result.
"""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from blackspot.advice.cases import Array, by_case, stored_odds
from blackspot.advice.effect import reduction
from blackspot.advice.stream import Discounting, Stream
from blackspot.model.records import Address, AddressRange
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.results.routes import Part, RoadCell
from blackspot.results.works import KindEffect


class Acting(NamedTuple):
    """A work as the ledger knows it. Its ``life`` is in years."""

    stretches: list[Interval]
    effects: list[KindEffect]
    life: int


class Prevented(NamedTuple):
    """Over a work's life: the discounted loss, and the crashes, deaths and injuries. Then the deaths of year 1."""

    loss: float
    crashes: float
    deaths: float
    injuries: float
    deaths_a_year: float


class Credit(NamedTuple):
    """What a work prevents from the start of the road up to each of some positions, as rows like ``Prevented``."""

    positions: Array
    totals: Array

    def losses(self, points: Sequence[int]) -> list[float]:
        """The discounted loss that it prevents between each point and the next."""
        return list(np.diff(np.interp(points, self.positions, self.totals[:, 0])).tolist())

    def on(self, stretches: Iterable[Interval]) -> Prevented:
        ends = np.array(list(stretches), float).reshape(-1, 2)
        at_ends = (np.interp(ends, self.positions, column) for column in self.totals.T)
        return Prevented(*(float(np.diff(totals).sum()) for totals in at_ends))


class Ledger:
    """``cells`` are in order along one road. Within a cell, harm lies evenly. The two costs are in roubles."""

    def __init__(self, cells: Sequence[RoadCell], death_cost: float, injury_cost: float, discounting: Discounting):
        self.discounting = discounting
        self._costs = np.array([0, death_cost, injury_cost])
        self._ranges = [cell.range for cell in cells]
        self._firsts = [one.start for one in self._ranges]
        self._starts, self._ends = [cell.at for cell in cells], [cell.at + cell.length_m for cell in cells]
        self._a_metre = np.array([_by_case(cell) / cell.length_m for cell in cells])

    def position(self, address: Address) -> int:
        """An address that lies on no cell is brought to the nearest end of one."""
        index = max(bisect_right(self._firsts, address) - 1, 0)
        first, last = self._ranges[index]
        if address >= last:
            return self._ends[index]
        return self._starts[index] + (address.m - first.m if address > first else 0)

    def intervals(self, ranges: Iterable[AddressRange]) -> list[Interval]:
        found = ((self.position(start), self.position(end)) for start, end in ranges)
        return intervals.union((start, end) for start, end in found if start < end)

    def span(self, stretch: Interval) -> str:
        def address(position: int) -> Address:
            index = bisect_right(self._starts, position) - 1
            first, last = self._ranges[index]
            if position == self._ends[index]:
                return last
            return Address(first.km, first.m + position - self._starts[index])

        return str(AddressRange(*map(address, stretch)))

    def credit(self, work: Acting, others: Iterable[Acting]) -> Credit:
        """What a work adds to the ``others``, all of them built in one year. Each stops acting when its life ends."""
        met = [other for other in others if intervals.overlap(other.stretches, work.stretches)]
        ends = [end for one in (work, *met) for stretch in one.stretches for end in stretch]
        points = np.unique(np.clip([*self._starts, *self._ends, *ends], work.stretches[0][0], work.stretches[-1][1]))
        harm, own = self._harm_between(points), _odds(work, points)
        rows = np.zeros((len(harm), len(Prevented._fields)))
        loss, counts, deaths_a_year = rows[:, 0], rows[:, 1:4], rows[:, 4]  # views, which fill the rows
        lives = sorted({work.life, *(other.life for other in met if other.life < work.life)})
        for since, until in pairwise([0, *lives]):
            theirs = sum((_odds(other, points) for other in met if other.life >= until), np.zeros_like(own))
            a_year = (harm * (reduction(theirs + own) - reduction(theirs))).sum(axis=1)
            loss += a_year @ self._costs * (self.discounting.growing[until] - self.discounting.growing[since])
            counts += a_year * sum(map(self.discounting.grown, range(since + 1, until + 1)))
            if since == 0:
                deaths_a_year += a_year[:, 1]
        return Credit(points.astype(float), np.vstack([np.zeros(rows.shape[1]), rows.cumsum(axis=0)]))

    def _harm_between(self, points: Array) -> Array:
        """For each piece between two points, and each case: a year's crashes, deaths and injuries."""
        cell = np.searchsorted(self._starts, points[:-1], "right") - 1
        on_road = (cell >= 0) & (points[:-1] < np.take(self._ends, cell))
        return np.asarray(self._a_metre[cell] * np.where(on_road, np.diff(points), 0)[:, None, None])


def _by_case(cell: RoadCell) -> Array:
    counts = np.array([cell.crashes, cell.killed, cell.injured])
    return by_case(counts, np.array(cell.dark), np.array(cell.dark_killed), np.array(cell.wet))


def _odds(work: Acting, points: Array) -> Array:
    """For each piece between two points, and each case: the work's odds on crashes, deaths and injuries."""
    covered = np.searchsorted(np.ravel(work.stretches), points[:-1], "right") % 2  # 1 past a start, 0 past an end
    return np.asarray(covered[:, None, None] * stored_odds(work.effects))


def part_of(name: str, stretches: list[Interval], a_metre: Stream, credit: Credit, ledger: Ledger) -> Part:
    """The figures of a route's work on some stretches (formulas 6.6 and 6.7). ``a_metre`` is a metre's stream."""
    length_m, prevented = intervals.length(stretches), credit.on(stretches)
    cost = length_m * a_metre.cost
    npv = prevented.loss - length_m * a_metre.price(ledger.discounting)
    return Part(
        name=name,
        stretches=list(map(ledger.span, stretches)),
        length_m=length_m,
        cost=round(cost, 2),
        benefit=round(prevented.loss, 2),
        npv=round(npv, 2),
        index=round(1 + npv / cost, 4) if cost else 0.0,
        crashes_prevented=round(prevented.crashes, 4),
        deaths_prevented=round(prevented.deaths, 4),
        injuries_prevented=round(prevented.injuries, 4),
        deaths_a_year=round(prevented.deaths_a_year, 5),
    )
