"""The best set of measures, when each acts only on the crashes that it affects (6.1.4)."""

from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from blackspot.advice.cases import Array
from blackspot.advice.effect import reduction
from blackspot.advice.package.search import GAIN, Search, members, unmet

_MOST_SETS = 20_000
_LEAST_ODDS = -0.9  # harmful measures together make no more than ten times the crashes


class Targeted:
    """Sets are rows with a column for each of the search's items: 1 when it is chosen.

    A class is a part of the site's harm on which every item acts alike. ``odds`` holds each item's term of formula
    6.2 for each class, and ``shares`` each class's share of the crashes, of the deaths and of the injuries.
    """

    def __init__(self, search: Search, odds: Array, shares: Array, losses: Array, most: ArrayLike) -> None:
        """``losses`` are the roubles a year in each of those. ``most`` bounds the share of each that is prevented."""
        self._items, self._most = search.items, most
        self.odds, self.shares, self.losses = odds, shares, losses
        streams, discounting = [item.stream for item in search.items], search.discounting
        self.lives = sorted({stream.life for stream in streams})
        self.alive = np.array([[stream.life >= life for stream in streams] for life in self.lives])
        self.years = np.diff([discounting.growing[life] for life in (0, *self.lives)])
        """The discounted years from each of ``lives`` to the next."""
        self._prices = np.array([stream.price(discounting) for stream in streams])
        self._costs = np.array([stream.cost for stream in streams])
        self._pays_alone = self._values(np.eye(len(self._items))) > 0

    def rows(self, masks: Iterable[int]) -> Array:
        return np.array([[mask >> index & 1 for index in range(len(self._items))] for mask in masks], float)

    def reductions(self, sets: Array) -> Array:
        """For each set, and the years up to each of ``lives``: the shares of crashes, deaths and injuries prevented."""
        return prevented((sets[:, None] * self.alive) @ self.odds, self.shares, self._most)

    def saved(self, sets: Array) -> Array:
        """The discounted loss that each set prevents."""
        return np.asarray(self.reductions(sets) @ self.losses @ self.years)

    def _values(self, sets: Array) -> Array:
        return np.asarray(self.saved(sets) - sets @ self._prices)

    def best(self, one_of: Sequence[int], allowed: int, cost_weights: Sequence[float] = (1.0,)) -> list[int]:
        """For each weight on the cost, the best set of ``allowed`` items with a member of each of ``one_of``.

        An item adds less to a set than it gives alone, so one that does not pay alone is tried only where it is
        asked for or needed. All sets of the others are valued; where those are too many, the search is local.
        """
        wanted = sum(1 << int(index) for index in np.flatnonzero(self._pays_alone)) & allowed
        for mask in one_of:
            wanted |= mask
        for _ in self._items:  # what is needed may need more, but no chain is longer than this
            for need in (need for index in members(wanted) for need in self._items[index].needs):
                wanted |= need & allowed
        sets = [0]
        for index in members(wanted):
            sets += [chosen | 1 << index for chosen in sets if not self._items[index].conflicts & chosen]
            if len(sets) > _MOST_SETS:
                return [self._climbed(one_of, wanted, weight) for weight in cost_weights]
        sets = [chosen for chosen in sets if not unmet(self._items, chosen, one_of)]
        if not sets:
            return [0] * len(cost_weights)
        rows = self.rows(sets)
        values, costs = self._values(rows), rows @ self._costs
        return [sets[int(np.argmax((values - (weight - 1) * costs).round(2)))] for weight in cost_weights]

    def _climbed(self, one_of: Sequence[int], wanted: int, cost_weight: float) -> int:
        """From the items asked for, change one or two at a time for as long as the set gains."""
        chosen = sum({mask & -mask for mask in one_of})  # the first member of each
        value = -np.inf
        while True:
            moves = (chosen ^ flip for flip in _flips(len(self._items)))
            sets = [
                one
                for one in (chosen, *moves)
                if not one & ~wanted
                and not unmet(self._items, one, one_of)
                and not any(self._items[index].conflicts & one for index in members(one))
            ]
            if not sets:
                return 0
            rows = self.rows(sets)
            values = (self._values(rows) - (cost_weight - 1) * rows @ self._costs).round(2)
            if values.max() <= value + GAIN:
                return chosen
            chosen, value = sets[int(values.argmax())], values.max()


def prevented(summed_odds: Array, shares: Array, most: ArrayLike, factors: Array | float = 1) -> Array:
    """Formula 6.2 for each class, weighted by the classes' shares, each times its factor."""
    return np.asarray(np.minimum((reduction(np.maximum(summed_odds, _LEAST_ODDS)) * factors) @ shares, most))


@cache
def _flips(count: int) -> list[int]:
    return [1 << first | 1 << second for first in range(count) for second in range(first, count)]
