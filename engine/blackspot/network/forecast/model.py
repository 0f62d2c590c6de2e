"""The one model of what a network will see with no work done, fitted on the user's own records."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.network.forecast import counts
from blackspot.network.forecast.bayes import Array, Gamma
from blackspot.network.forecast.history import History
from blackspot.network.forecast.marks import Marks
from blackspot.network.forecast.spots import SpotChoices
from blackspot.network.forecast.staying import usual_spots
from blackspot.network.forecast.tabulating import history_of
from blackspot.network.forecast.traits import HeldBack, Traits, Weighing
from blackspot.network.forecast.validation import Chosen, folds, recency, usual
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import Road

_MOST_TRUST = 0.9999
"""In a stretch's own record, so that the rest of its forecast can be told as a weight times a figure."""


@dataclass(frozen=True)
class Prediction:
    """A stretch's crashes a year: ``weight * with_neighbours + (1 - weight) * own``. Of these, some are ``at_spots``.

    ``own`` is its own crashes a year, older years weighing less.
    """

    crashes: Gamma
    like_roads: float
    with_neighbours: float
    weight: float
    own: float
    at_spots: float = 0.0


class Pieces(NamedTuple):
    """A stretch in pieces, one for each of its ``cells``. ``spots`` are its parts of ``Counts.spots``."""

    cells: slice
    length_km: Array
    on_line: Array
    """Crashes a year."""
    rate: Array
    """As in ``Counts``."""
    spots: slice


class CrashModel:
    """With ``whole_network`` false, or too few records, nothing is ``fitted`` and only the traits are estimated."""

    def __init__(
        self,
        roads: Sequence[Road],
        period: Period,
        knowledge: Knowledge,
        whole_network: bool = True,
        earlier: "CrashModel | None" = None,
        placed_shares: Array | None = None,
    ) -> None:
        """Fit on the crashes of the ``roads``, in the ``period`` and the years before it.

        ``whole_network`` is false when the records are those of listed sites alone. Choosing how much to borrow is
        slow, so an ``earlier`` model lends its choice where that still holds. ``placed_shares`` has, for each road,
        the share of its crashes that could be placed. Its years count for only that much.
        """
        self._knowledge = knowledge
        settings = knowledge.forecast
        self.cells, history = history_of(roads, period, knowledge)
        self.placed_shares = np.ones(len(roads)) if placed_shares is None else placed_shares
        self.history = replace(history, exposure=history.exposure * self.placed_shares[:, None])
        self.traffic_law = counts.traffic_law(self.history, settings)
        self._exponent = self.traffic_law[1] if self.traffic_law else 1.0
        self.kilometres, self.crashes = self._taught_by(streets=any(road.street for road in roads))
        enough = self.kilometres >= settings.model.least_kilometres and self.crashes >= settings.model.least_crashes
        self.fitted = whole_network and enough and bool(self.history.exposure.any())
        self.chosen: Chosen = usual(settings.borrowing.crashes)
        self.chosen_spots: SpotChoices = usual_spots(settings)
        older_year = settings.borrowing.crashes["older_year"]
        every_year_counts = all((older_year.usual, *older_year.values))
        if earlier and earlier.fitted == self.fitted and every_year_counts and self.history.fits_as(earlier.history):
            self.chosen, self.chosen_spots, self.traits = earlier.chosen, earlier.chosen_spots, earlier.traits
        elif self.fitted:
            self.chosen, self.chosen_spots = counts.choose(self._sample(), self._exponent, settings)
        self.weights = recency(self.history, self.chosen["older_year"] if self.fitted else 1.0)
        self.like_roads = self._record(self.weights).like_roads
        """Crashes a km-year on roads like each cell, spots and line together."""
        marks = Marks(self.history, settings)
        self.names_spots = bool(marks.kinds)
        """Whether the cards or the roads table name enough junctions or crossings to learn from."""
        self.counts = self._counts(marks, self.weights)
        firsts = np.searchsorted(self.cells.road, np.arange(len(roads) + 1)).tolist()
        self._by_road = {road.key: slice(*ends) for road, ends in zip(roads, pairwise(firsts), strict=True)}

    def _sample(self) -> History:
        return self.history.sample(self._knowledge.forecast.validation.most_kilometres)

    def _taught_by(self, streets: bool) -> tuple[int, int]:
        """The kilometres and the crashes that a fit can learn from. A street's cells are shorter than a kilometre."""
        plain = self._record(recency(self.history, 1.0))
        kilometres = (
            round(self.history.kilometres.length_km[plain.teaches].sum()) if streets else int(plain.teaches.sum())
        )
        return kilometres, int(plain.crashes @ plain.teaches)

    def _record(self, weights: Array) -> counts.Record:
        return counts.Record(self.history, weights, self._exponent, self._knowledge.forecast.borrowing.group_weight)

    def _counts(self, marks: Marks, weights: Array) -> counts.Counts:
        record = counts.spot_record(marks, weights, self._exponent)
        return counts.Divided(record, self.chosen_spots, self._exponent).counts(self.chosen)

    @cached_property
    def years(self) -> int:
        """The years that have records."""
        return len(np.unique(self.history.crashes.age))

    @cached_property
    def traits(self) -> Traits:
        sample = self._sample()
        marks = Marks(sample, self._knowledge.forecast)
        trials = [
            HeldBack(
                _weighing(sample, fold.weights, self._counts(marks, fold.weights)),
                (sample.crashes.age == fold.held_back).astype(float),
                sample.years_held_back(*fold),
            )
            for fold in folds(sample, self.chosen["older_year"], self._knowledge.forecast.validation)
            if self.fitted
        ]
        future = _weighing(self.history, self.weights, self.counts)
        return Traits(self.history, future, (sample, trials), self.fitted, self._knowledge)

    @cached_property
    def per_year(self) -> tuple[Array, Array]:
        """Each cell's crashes a year, and their relative variance."""
        if not self.fitted:  # the count stands
            counted = np.array([len(road.between(start, end, False)) for road, start, end in self.cells], float)
            return counted / [cell.road.period.years for cell in self.cells], 1 / np.maximum(counted, 0.5)
        mean, variance = self.counts.per_year()
        return mean, variance + self.chosen["drift"]

    def cells_of(self, road: Road, interval: Interval) -> slice:
        """The cells that share some length with a stretch."""
        own = self._by_road.get(road.key, slice(0, 0))
        first = int(np.searchsorted(self.cells.end[own], interval[0], "right"))
        after = max(int(np.searchsorted(self.cells.start[own], interval[1])), first)
        return slice(own.start + first, own.start + after)

    def _pieces(self, road: Road, interval: Interval, closed_at: int | None) -> Pieces:
        """A spot at the border of two stretches lies in the one that begins there.

        At the position ``closed_at`` it lies in the one that ends there, as does the last crash of a site.
        """
        start, end = interval
        cells, found = self.cells_of(road, interval), self.counts
        length_km = (np.minimum(self.cells.end[cells], end) - np.maximum(self.cells.start[cells], start)) / KM
        on_line = found.line[cells] * length_km / self.history.kilometres.length_km[cells]
        first, after = _with_crashes(interval, closed_at)
        spots = found.spots.within(self.cells_of(road, (first, after)), first, after)
        return Pieces(cells, length_km, on_line, found.rate(cells), spots)

    def by_cell(self, road: Road, interval: Interval, closed_at: int | None = None) -> tuple[slice, Array]:
        """The cells that a stretch's crashes a year lie on, and how many lie on each."""
        spots = self.counts.spots
        pieces = self._pieces(road, interval, closed_at)
        cell = np.append(np.arange(pieces.cells.start, pieces.cells.stop), spots.cell[pieces.spots])
        first = int(cell.min()) if len(cell) else 0
        crashes = np.bincount(cell - first, np.append(pieces.on_line, spots.mean[pieces.spots])).astype(float)
        return slice(first, first + len(crashes)), crashes

    def predict(self, road: Road, interval: Interval, closed_at: int | None = None) -> Prediction | None:
        """The crashes a year on an ``interval``, in metres along a road; ``None`` when nothing is fitted.

        Road that no record shows gets the network's mean. ``closed_at`` is as in ``_pieces``.
        """
        if not self.fitted:
            return None
        found = self.counts
        pieces = self._pieces(road, interval, closed_at)
        cells, length_km, on_line, rate, own_spots = pieces
        unseen_km = max((interval[1] - interval[0]) / KM - float(length_km.sum()), 0.0)
        density = float(self.like_roads[cells].mean() if len(length_km) else self._mean_density)
        unseen = density * unseen_km
        at_spots = float(found.spots.mean[own_spots].sum())
        expected = float(on_line.sum()) + at_spots + unseen
        variance = (on_line / rate).sum() + found.spots.variance[own_spots].sum() + unseen * density / found.dispersion
        own, trust = self._own_record(pieces, _with_crashes(interval, closed_at))
        return Prediction(
            crashes=Gamma.of(expected, float(variance) + self.chosen["drift"] * expected**2),
            like_roads=float(self.like_roads[cells] @ length_km) + unseen,
            with_neighbours=(expected - trust * own) / (1 - trust),
            weight=1 - trust,
            own=own,
            at_spots=at_spots,
        )

    def _own_record(self, pieces: Pieces, interval: Interval) -> tuple[float, float]:
        """A stretch's own crashes a year, and the share of them that its forecast has taken over."""
        found, crashes, cells = self.counts, self.history.crashes, pieces.cells
        if not len(pieces.length_km):
            return 0.0, 0.0
        near = slice(*np.searchsorted(crashes.cell, [cells.start, cells.stop + 1]))
        position, cell = crashes.position[near], crashes.cell[near]
        on_road = self.cells.road[cell] == self.cells.road[cells.start]
        weights = self.weights[crashes.age[near]] * (on_road & (interval[0] <= position) & (position < interval[1]))
        counted = np.bincount(np.minimum(cell, cells.stop - 1) - cells.start, weights, len(pieces.length_km))
        a_crash = pieces.length_km / self.history.kilometres.length_km[cells] / pieces.rate
        years = max(float(found.years[cells.start]), 1e-9)
        if not counted.any():
            return 0.0, float(np.average(a_crash * years, weights=pieces.on_line))
        earned = np.minimum(counted, found.crashes[cells]) @ a_crash + found.spots.earned[pieces.spots].sum()
        own = float(counted.sum()) / years
        expected = pieces.on_line.sum() + found.spots.mean[pieces.spots].sum()
        return own, min(float(min(earned, expected)) / own, _MOST_TRUST)

    @cached_property
    def _mean_density(self) -> float:
        return float(np.average(self.like_roads, weights=self.history.kilometres.length_km))


def _with_crashes(interval: Interval, closed_at: int | None) -> Interval:
    """The first position whose crashes lie in a stretch, and the one after the last."""
    first, after = (position + 1 if position == closed_at else position for position in interval)
    return first, after


def _weighing(history: History, weights: Array, found: counts.Counts) -> Weighing:
    length_km = history.kilometres.length_km
    return Weighing(weights[history.crashes.age], found.per_year()[0] / length_km)
