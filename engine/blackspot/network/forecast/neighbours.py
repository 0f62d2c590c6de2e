"""Sums of a figure over each cell's neighbours along the road."""

from typing import NamedTuple

import numpy as np

from blackspot.network.forecast.bayes import Array, Indexes

_AT_ONCE = 8192
"""Cells. The working arrays for all of a country's would take as much memory as the forecast itself."""


class Chains(NamedTuple):
    """For each cell: its own index, that of its chain's first cell, and that after the chain's last."""

    cell: Indexes
    first: Indexes
    after: Indexes

    @classmethod
    def of(cls, chain: Indexes) -> "Chains":
        """From the number of each cell's chain."""
        indexes = np.arange(len(chain)), np.searchsorted(chain, chain), np.searchsorted(chain, chain, "right")
        return cls(*(one.astype(np.int32) for one in indexes))


class Neighbours:
    """Keeps running sums, so that each reach that a fit tries takes the same few steps."""

    def __init__(self, values: Array, chains: Chains, wanted: slice | Indexes = slice(None)) -> None:
        self._chains = Chains(*(one[wanted] for one in chains))
        self._sums, self._moments = np.zeros((2, len(values) + 1))
        np.cumsum(values, out=self._sums[1:])
        np.cumsum(values * (chains.cell - chains.first), out=self._moments[1:])

    def within(self, reach: int) -> Array:
        """For each wanted cell, the sum over the others of its chain within ``reach``.

        The next cell counts in full, and each further one less: with a reach of 4, by 1, 3/4, 1/2 and 1/4.
        """
        found = np.empty(len(self._chains.cell))
        for start in range(0, len(found), _AT_ONCE):
            block = slice(start, start + _AT_ONCE)
            found[block] = self._within(reach, *(one[block] for one in self._chains))
        return found

    def _within(self, reach: int, cell: Indexes, first: Indexes, after: Indexes) -> Array:
        sums, moments = self._sums.take, self._moments.take
        place, following = cell - first, cell + 1
        first, after = np.maximum(cell - reach, first), np.minimum(following + reach, after)
        before = (reach + 1 - place) * (sums(cell) - sums(first)) + moments(cell) - moments(first)
        beyond = (reach + 1 + place) * (sums(after) - sums(following)) - moments(after) + moments(following)
        return np.asarray(np.maximum((before + beyond) / reach, 0.0))
