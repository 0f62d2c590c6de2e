"""A network's past as arrays: its kilometres, its crashes, and the time for which each road was observed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from blackspot.network.forecast.bayes import Array, Indexes
from blackspot.network.forecast.neighbours import Chains, Neighbours
from blackspot.network.locate.road import Road

NO_KIND = -1
"""In place of the number of a kind of spot."""


class Cell(NamedTuple):
    """A kilometre between posts, or the part of one that is known to be road. In a street it is shorter."""

    road: Road
    start: int
    end: int


@dataclass(frozen=True)
class Cells:
    """All the cells, in order along the roads. They are made when asked for, since a country has a million."""

    roads: Sequence[Road]
    road: Indexes
    start: Indexes
    end: Indexes

    def __len__(self) -> int:
        return len(self.road)

    def __getitem__(self, index: int) -> Cell:
        return Cell(self.roads[self.road[index]], int(self.start[index]), int(self.end[index]))

    def __iter__(self) -> Iterator[Cell]:
        return self.within(slice(None))

    def within(self, cells: slice) -> Iterator[Cell]:
        roads = map(self.roads.__getitem__, self.road[cells])
        return map(Cell, roads, self.start[cells].tolist(), self.end[cells].tolist())


@dataclass(frozen=True)
class Kilometres:
    """An entry for each cell, in order along the roads. A chain is an unbroken run of cells."""

    road: Indexes
    chain: Indexes
    length_km: Array
    aadt: Array
    """0 where it is unknown."""
    listed: NDArray[np.bool_]
    """Whether a table shows the road here. Elsewhere only crashes do."""
    group: Indexes
    """Like roads (2.8) share one."""
    settlement: NDArray[np.bool_]
    junction: NDArray[np.bool_]


@dataclass(frozen=True)
class Crashes:
    """An entry for each crash, in the order of the cells. What a record does not say is NaN."""

    cell: Indexes
    position: Indexes
    precise: NDArray[np.bool_]
    """Whether its address is known to the metre."""
    spot: Indexes
    """The kind of spot that its card names."""
    age: Indexes
    """Whole years before the end of the period."""
    kinds: Array
    """A row of shares by ``KINDS``."""
    settlement: Array
    dark: Array
    wet: Array
    killed: Array
    injured: Array


@dataclass(frozen=True)
class Listed:
    """An entry for each spot that the roads table lists, in the order of the cells."""

    cell: Indexes
    position: Indexes
    """Of its middle."""
    reach_m: Indexes
    """From its middle to the end of its zone of influence."""
    kind: Indexes
    side_aadt: Array
    """0 where it is unknown."""


@dataclass(frozen=True)
class History:
    """All that a forecast learns from."""

    kilometres: Kilometres
    crashes: Crashes
    listed: Listed
    exposure: Array
    """For each road and age, the years observed. A year with half of the period's usual crashes counts as half."""

    @property
    def size(self) -> int:
        return len(self.kilometres.road)

    def by_cell(self, values: Array) -> Array:
        """The sum of a value of each crash."""
        return np.bincount(self.crashes.cell, values, self.size).astype(float)

    @cached_property
    def in_settlement(self) -> NDArray[np.bool_]:
        """Of each cell, by the roads table or by most of its crashes' cards."""
        on_cards = self.by_cell(np.nan_to_num(2 * self.crashes.settlement - 1)) > 0
        return self.kilometres.settlement | on_cards

    def years(self, weights: Array) -> Array:
        """The years for which each cell was observed, given a weight for each age."""
        return np.asarray((self.exposure @ weights)[self.kilometres.road])

    def teaching(self, weights: Array) -> NDArray[np.bool_]:
        """The cells that are road whether or not they had a crash in the years that have ``weights``.

        Where only crashes show how far a road runs, its end kilometres have a crash by construction. They teach
        nothing, or a side road with one crash would look as bad as a trunk road.
        """
        return np.asarray(self.kilometres.listed | (self.flanked(self.by_cell(weights[self.crashes.age])) == 2))

    def years_held_back(self, age: int, weights: Array) -> Array:
        """The years of one age on each cell; 0 where the years that have ``weights`` show no road."""
        shown = self.teaching(weights) | (self.by_cell(weights[self.crashes.age]) > 0)
        return np.asarray(self.exposure[self.kilometres.road, age] * shown)

    def around(self, values: Array, reach: int) -> Array:
        """See ``Neighbours.within``."""
        return Neighbours(values, self.chains).within(reach)

    def flanked(self, counts: Array) -> NDArray[np.intp]:
        """On how many sides of each cell, 0, 1 or 2, its chain has a crash."""
        sums = np.concatenate([[0], np.cumsum(counts > 0)])
        _, first, after = self.chains
        return np.asarray((sums[:-1] > sums[first]).astype(int) + (sums[after] > sums[1:]))

    @cached_property
    def chains(self) -> Chains:
        return Chains.of(self.kilometres.chain)

    def fits_as(self, other: "History") -> bool:
        """Whether a model fitted on the other is the model of this one too, provided that no year weighs nothing.

        ``listed`` tells nothing new of a cell that has crashes on both sides, whichever year is held back.
        """
        ours, theirs = self.kilometres, replace(other.kilometres, listed=self.kilometres.listed)
        if not (_equal(ours, theirs) and _equal(self.crashes, other.crashes) and _equal(self.listed, other.listed)):
            return False
        without_a_year = (
            self.by_cell((self.crashes.age != age).astype(float)) for age in range(self.exposure.shape[1])
        )
        differing = ours.listed != other.kilometres.listed
        return np.array_equal(self.exposure, other.exposure) and all(
            (self.flanked(crashes)[differing] == 2).all() for crashes in without_a_year
        )

    def sample(self, most_cells: int) -> "History":
        """Every so-manyth chain, where the network is larger than a fit needs."""
        kept = self.kilometres.chain % (self.size // most_cells + 1) == 0
        if kept.all():
            return self
        crashes, listed = (_selected(table, kept[table.cell]) for table in (self.crashes, self.listed))
        crashes, listed = (replace(table, cell=(np.cumsum(kept) - 1)[table.cell]) for table in (crashes, listed))
        return History(_selected(self.kilometres, kept), crashes, listed, self.exposure)


def crossed(classes: Indexes | NDArray[np.bool_], flag: NDArray[np.bool_]) -> Indexes:
    """A number for each pair of a class and a flag."""
    return np.asarray(2 * classes + flag)


def _equal(first: Any, second: Any) -> bool:
    """Of two tables of one class."""
    names = [column.name for column in fields(first)]
    return all(np.array_equal(getattr(first, name), getattr(second, name), equal_nan=True) for name in names)


def _selected(table: Any, kept: NDArray[np.bool_]) -> Any:
    return replace(table, **{column.name: getattr(table, column.name)[kept] for column in fields(table)})
