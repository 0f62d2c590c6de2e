"""The one model of what a network will see with no work done, fitted on the user's own records."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.network.forecast import counts
from blackspot.network.forecast.bayes import Array, Gamma
from blackspot.network.forecast.history import History, history_of
from blackspot.network.forecast.traits import HeldBack, Traits, Weighing
from blackspot.network.forecast.validation import Chosen, folds, recency, usual
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import Road


@dataclass(frozen=True)
class Prediction:
    """A stretch's crashes a year: ``weight * with_neighbours + (1 - weight) * own``."""

    crashes: Gamma
    like_roads: float
    with_neighbours: float
    weight: float

    @property
    def own(self) -> float:
        """The stretch's own crashes a year, older years weighing less."""
        return max(self.crashes.mean - self.weight * self.with_neighbours, 0) / max(1 - self.weight, 1e-9)


class CrashModel:
    """With ``whole_network`` false, or too few records, nothing is ``fitted`` and only the traits are estimated."""

    def __init__(
        self,
        roads: Sequence[Road],
        period: Period,
        knowledge: Knowledge,
        whole_network: bool = True,
        earlier: "CrashModel | None" = None,
    ) -> None:
        """Fit on the crashes of the ``roads``, in the ``period`` and the years before it.

        ``whole_network`` is false when the records are those of listed sites alone. Choosing how much to borrow is
        slow, so an ``earlier`` model lends its choice where that still holds.
        """
        self._knowledge = knowledge
        settings = knowledge.forecast
        self.cells, self.history = history_of(roads, period, knowledge)
        self.traffic_law = counts.traffic_law(self.history, settings)
        self._exponent = self.traffic_law[1] if self.traffic_law else 1.0
        self.kilometres, self.crashes = self._taught_by(streets=any(road.street for road in roads))
        enough = self.kilometres >= settings.model.least_kilometres and self.crashes >= settings.model.least_crashes
        self.fitted = whole_network and enough and bool(self.history.exposure.any())
        self.chosen: Chosen = usual(settings.borrowing.crashes)
        older_year = settings.borrowing.crashes["older_year"]
        every_year_counts = all((older_year.usual, *older_year.values))
        if earlier and earlier.fitted == self.fitted and every_year_counts and self.history.fits_as(earlier.history):
            self.chosen, self.traits = earlier.chosen, earlier.traits
        elif self.fitted:
            self.chosen = counts.choose(self._sample(), self._exponent, settings)
        self.weights = recency(self.history, self.chosen["older_year"] if self.fitted else 1.0)
        self.counts = self._record(self.history, self.weights).counts(self.chosen)
        firsts = np.searchsorted(self.cells.road, np.arange(len(roads) + 1)).tolist()
        self._by_road = {road.key: slice(*ends) for road, ends in zip(roads, pairwise(firsts), strict=True)}

    def _sample(self) -> History:
        return self.history.sample(self._knowledge.forecast.validation.most_kilometres)

    def _taught_by(self, streets: bool) -> tuple[int, int]:
        """The kilometres and the crashes that a fit can learn from. A street's cells are shorter than a kilometre."""
        plain = self._record(self.history, recency(self.history, 1.0))
        kilometres = round(self.history.kilometres.length_km @ plain.teaches) if streets else int(plain.teaches.sum())
        return kilometres, int(plain.crashes @ plain.teaches)

    def _record(self, history: History, weights: Array) -> counts.Record:
        return counts.Record(history, weights, self._exponent, self._knowledge.forecast.borrowing.group_weight)

    @cached_property
    def years(self) -> int:
        """The years that have records."""
        return len(np.unique(self.history.crashes.age))

    @cached_property
    def traits(self) -> Traits:
        sample = self._sample()
        trials = [
            HeldBack(
                _weighing(sample, fold.weights, self._record(sample, fold.weights).counts(self.chosen)),
                (sample.crashes.age == fold.held_back).astype(float),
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
        shape = self.counts.shape(self.history.kilometres.length_km)
        return shape / self.counts.rate, 1 / shape + self.chosen["drift"]

    def cells_of(self, road: Road, interval: Interval) -> slice:
        """The cells that share some length with a stretch."""
        own = self._by_road.get(road.key, slice(0, 0))
        first = int(np.searchsorted(self.cells.end[own], interval[0], "right"))
        after = max(int(np.searchsorted(self.cells.start[own], interval[1])), first)
        return slice(own.start + first, own.start + after)

    def parts(self, road: Road, interval: Interval, closed: bool) -> tuple[slice, Array, Array]:
        """A stretch's cells, the kilometres of it in each, and each one's weighted crashes that fall to it.

        Only a share of a crash stays where it happened. The rest could as well have happened anywhere on its kilometre.
        A ``closed`` stretch holds the crashes at its very end too.
        """
        start, end = interval
        last = end if closed else end - 1
        cells, crashes = self.cells_of(road, interval), self.history.crashes
        length_km = (np.minimum(self.cells.end[cells], end) - np.maximum(self.cells.start[cells], start)) / KM
        own = slice(*np.searchsorted(crashes.cell, [cells.start, cells.stop]))
        within = (start <= crashes.position[own]) & (crashes.position[own] <= last)
        weights = self.weights[crashes.age[own]] * within
        on_the_spot = np.bincount(crashes.cell[own] - cells.start, weights, len(length_km))
        anywhere = self.counts.crashes[cells] * length_km / self.history.kilometres.length_km[cells]
        stays = self._knowledge.forecast.borrowing.on_the_spot
        return cells, length_km, stays * on_the_spot + (1 - stays) * anywhere

    def predict(self, road: Road, interval: Interval, closed: bool = False) -> Prediction | None:
        """The crashes a year on an ``interval``, in metres along a road; ``None`` when nothing is fitted.

        Road that no record shows gets the network's mean. ``closed`` is as in ``parts``.
        """
        if not self.fitted:
            return None
        cells, length_km, crashes = self.parts(road, interval, closed)
        found, dispersion = self.counts, self.counts.dispersion
        unseen_km = max((interval[1] - interval[0]) / KM - length_km.sum(), 0.0)
        mean = float(found.like_roads[cells].mean() if len(length_km) else self._mean_density)
        length_km, crashes = np.append(length_km, unseen_km), np.append(crashes, 0)
        like_roads, prior = (np.append(one[cells], mean) for one in (found.like_roads, found.with_neighbours))
        rate = dispersion / prior + np.append(found.years[cells], 0)
        shape = dispersion * length_km + crashes
        expected = float((shape / rate).sum())
        variance = float((shape / rate**2).sum()) + self.chosen["drift"] * expected**2
        borrowed = float((dispersion * length_km / rate).sum())
        return Prediction(
            Gamma.of(expected, variance),
            float(like_roads @ length_km),
            float(prior @ length_km),
            borrowed / float(prior @ length_km),
        )

    @cached_property
    def _mean_density(self) -> float:
        return float(np.average(self.counts.like_roads, weights=self.history.kilometres.length_km))


def _weighing(history: History, weights: Array, found: counts.Counts) -> Weighing:
    length_km = history.kilometres.length_km
    return Weighing(weights[history.crashes.age], found.shape(length_km) / found.rate / length_km)
