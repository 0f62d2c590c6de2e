"""Where a network's spots could be, and which crashes each would hold.

- A junction or crossing that the roads table lists holds the crashes of its zone of influence. Like spots are those of
  its kind, by ``aadt``, ``side_aadt`` and the crashes around.
- One that a card names holds the crashes within a fitted reach. It has no ``side_aadt``.
- Any other is a knot of crashes, as far as chance does not explain it. Like spots are the other unnamed ones.

A crash that is known only to the kilometre belongs to the line. A spot takes its kinds of crash and its severity from
its cell.
"""

import numpy as np

from blackspot.knowledge.forecast import ForecastSettings
from blackspot.network.forecast.bayes import Array, Indexes
from blackspot.network.forecast.history import NO_KIND, History
from blackspot.network.locate.chainage import KM

_EVERY = slice(None)
_APART = 2**32
"""Metres, more than any road has."""


class Marks:
    """Where a spot could be: at each crash with an exact address, and at the middle of each listed spot.

    The marks lie in order on one made-up axis. Each road, and each listed spot with its crashes, is far from all else.
    """

    def __init__(self, history: History, settings: ForecastSettings) -> None:
        crashes, listed, cells = history.crashes, history.listed, history.kilometres
        self.history, self.settings = history, settings
        self.kinds = _kinds_to_learn(history, settings)
        exact, spots = np.flatnonzero(crashes.precise), np.flatnonzero(np.isin(listed.kind, list(self.kinds)))
        cell = np.concatenate([crashes.cell[exact], listed.cell[spots]])
        position = np.concatenate([crashes.position[exact], listed.position[spots]])
        axis = cells.road[cell].astype(np.int64) * _APART + position
        spot = _nearest(axis, axis[len(exact) :], listed.reach_m[spots])
        axis = np.where(spot < 0, axis, -(1 + spot) * _APART)  # each listed spot is one point below all the roads
        order = np.argsort(axis, kind="stable")

        def of_crashes(values: Indexes, otherwise: int) -> Indexes:
            return np.concatenate([values[exact], np.full(len(spots), otherwise)])[order]

        def of_listed(values: Array | Indexes, otherwise: float) -> Array:
            return np.asarray(np.append(values[spots], otherwise)[spot[order]])

        self._axis, self.cell, self.position = axis[order], cell[order], position[order]
        self.crash, self.age = of_crashes(np.arange(len(crashes.cell)), -1), of_crashes(crashes.age, -1)
        """Each mark's number in the history, and its age; -1 for the middle of a listed spot."""
        self.is_middle = self.crash < 0
        self.named, self.listed_kind = of_crashes(crashes.spot, NO_KIND), of_listed(listed.kind, NO_KIND)
        """The kind of spot that its card names, and that of the listed spot which holds it."""
        self.side_aadt = of_listed(listed.side_aadt, 0)
        self._listed_m = 2 * of_listed(listed.reach_m, 0)
        self._windows: dict[int, tuple[Indexes, Indexes]] = {}

    def near(self, values: Array, reach_m: int, wanted: slice | Indexes = _EVERY) -> Array:
        """For each wanted mark, the sum over those at its spot, itself included."""
        if reach_m not in self._windows:
            axis = self._axis
            self._windows[reach_m] = axis.searchsorted(axis - reach_m), axis.searchsorted(axis + reach_m, "right")
        first, after = self._windows[reach_m]
        sums = np.concatenate([[0], np.cumsum(values)])
        return np.asarray(sums[after[wanted]] - sums[first[wanted]])

    def length_km(self, reach_m: int, wanted: slice | Indexes = _EVERY) -> Array:
        """Of each wanted mark's spot."""
        return np.where(self._listed_m[wanted] > 0, self._listed_m[wanted], 2 * reach_m) / KM


def _kinds_to_learn(history: History, settings: ForecastSettings) -> dict[int, str]:
    """The kinds of spot that are named often enough, by their numbers.

    A few named spots show no like places: they may be named just because they are bad. They count as unnamed.
    """
    crashes = history.crashes
    found: dict[int, str] = {}
    for number, kind in enumerate(settings.spots.kinds):
        on_cards = len(np.unique(crashes.cell[crashes.precise & (crashes.spot == number)]))
        if max(on_cards, int((history.listed.kind == number).sum())) >= settings.spots.least_alike:
            found[number] = kind
    return found


def _nearest(axis: Indexes, middles: Indexes, reach_m: Indexes) -> Indexes:
    """For each point of an axis, the nearest of some rising ``middles``; or -1 when that one does not reach it."""
    if not len(middles):
        return np.full(len(axis), -1)
    nearest = np.searchsorted((middles[:-1] + middles[1:]) // 2, axis)
    return np.where(abs(axis - middles[nearest]) <= reach_m[nearest], nearest, -1)
