"""How many crashes each kilometre will see.

The estimate is built in steps, and each corrects the last by observed crashes over expected ones: like roads and
traffic, then the wider stretch, then the next few kilometres, and at last the kilometre's own record.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.special import gammaln

from blackspot.knowledge.forecast import ForecastSettings
from blackspot.network.forecast.bayes import Array, ratio_by_group
from blackspot.network.forecast.history import History
from blackspot.network.forecast.validation import Chosen, Fold, best, folds, usual

_EXPONENT_STEP = 0.01
_Steps = tuple[tuple[int, float], ...]
"""For each step, a reach in kilometres and a weight."""


@dataclass(frozen=True)
class Counts:
    """Crashes a year on a kilometre of each cell, before its own record is seen; and that record, weighted by age."""

    like_roads: Array
    with_neighbours: Array
    crashes: Array
    years: Array
    dispersion: float

    @property
    def rate(self) -> Array:
        """Of the gamma distribution of each cell's crashes a year: years of evidence, the prior's and its own."""
        return self.dispersion / self.with_neighbours + self.years

    def shape(self, length_km: Array) -> Array:
        return self.dispersion * length_km + self.crashes


class Record:
    """A history with a weight for each year, and what like roads and traffic alone would expect of it."""

    def __init__(self, history: History, weights: Array, exponent: float, group_weight: float) -> None:
        """``weights`` are by age. Crashes go as traffic to the ``exponent``, and a group of like cells differs from
        the network only as far as its crashes outweigh ``group_weight``."""
        cells = history.kilometres
        self.history = history
        self.crashes, self.years = history.by_cell(weights[history.crashes.age]), history.years(weights)
        # Where only crashes show how far a road runs, its end kilometres have a crash by construction. They teach
        # nothing, or a side road with one crash would look as bad as a trunk road.
        self.teaches = cells.listed | (history.flanked(self.crashes) == 2)
        self._observed, self._km_years = self.crashes * self.teaches, cells.length_km * self.years * self.teaches
        counted = cells.aadt > 0
        density = np.where(counted, cells.aadt, 1.0) ** exponent
        density[counted] /= density[counted].mean() if counted.any() else 1
        density *= max(self._observed.sum(), 0.5) / max(density @ self._km_years, 1e-9)
        for groups in (counted, 2 * cells.group + counted, 2 * cells.settlement + cells.junction):
            density = density * ratio_by_group(groups, self._observed, density * self._km_years, group_weight)
        self.like_roads = density
        self._observed_near: dict[int, Array] = {}
        self._expected_near: dict[tuple[_Steps, int], Array] = {}

    def _with_neighbours(self, steps: _Steps) -> Array:
        """Each step corrects the density that the steps before it gave."""
        density = self.like_roads
        for done, (reach_km, weight) in enumerate(steps):
            if reach_km not in self._observed_near:
                self._observed_near[reach_km] = self.history.around(self._observed, reach_km)
            if (key := (steps[:done], reach_km)) not in self._expected_near:
                self._expected_near[key] = self.history.around(density * self._km_years, reach_km)
            density = density * (self._observed_near[reach_km] + weight) / (self._expected_near[key] + weight)
        return density

    def counts(self, chosen: Chosen) -> Counts:
        steps = tuple((int(chosen[f"{step}_km"]), chosen[f"{step}_weight"]) for step in ("wide", "near"))
        return Counts(self.like_roads, self._with_neighbours(steps), self.crashes, self.years, chosen["dispersion"])


def traffic_law(history: History, settings: ForecastSettings) -> tuple[float, float] | None:
    """The likeliest scale and exponent of ``scale * aadt ** exponent`` crashes a km-year, where traffic is known."""
    cells, model = history.kilometres, settings.model
    counted = cells.aadt > 0
    crashes = history.by_cell(np.ones(len(history.crashes.cell)))[counted]
    if counted.sum() < model.least_kilometres or crashes.sum() < model.least_crashes:
        return None
    traffic, band = np.unique(np.log(cells.aadt[counted]), return_inverse=True)
    km_years = np.bincount(band, (cells.length_km * history.years(np.ones(history.exposure.shape[1])))[counted])
    # Traffic that hardly varies cannot show an exponent: crashes are then taken as proportional to it.
    low, high = model.exponent if np.exp(traffic[band].std()) >= model.least_traffic_spread else (1, 1)
    exponents = np.arange(low, high + _EXPONENT_STEP / 2, _EXPONENT_STEP)
    totals = np.exp(np.outer(exponents, traffic)) @ km_years
    likeliest = np.argmax(exponents * (crashes @ traffic[band]) - crashes.sum() * np.log(totals))
    return float(f"{crashes.sum() / totals[likeliest]:.5g}"), round(float(exponents[likeliest]), 2)


def choose(history: History, exponent: float, settings: ForecastSettings) -> Chosen:
    """The borrowing under which the years held back are likeliest."""
    choices = settings.borrowing.crashes.copy()
    choices["dispersion"] = choices["dispersion"].within(*settings.model.dispersion)

    @cache
    def trials(older_year: float) -> list[_Trial]:
        return [_Trial(history, fold, exponent, settings) for fold in folds(history, older_year, settings.validation)]

    def score(chosen: Chosen) -> float:
        return sum(trial.likelihood(chosen) for trial in trials(chosen["older_year"]))

    return (
        best(score, choices, settings.validation.least_gain) if trials(usual(choices)["older_year"]) else usual(choices)
    )


class _Trial:
    """One year, forecast from the others on the road that they show."""

    def __init__(self, history: History, fold: Fold, exponent: float, settings: ForecastSettings) -> None:
        self._record = record = Record(history, fold.weights, exponent, settings.borrowing.group_weight)
        years = history.exposure[history.kilometres.road, fold.held_back]
        self._years = years * (record.teaches | (record.crashes > 0))
        happened = history.by_cell((history.crashes.age == fold.held_back).astype(float)) * (self._years > 0)
        self._hit = np.flatnonzero(happened)
        self._happened, self._length_km = happened[self._hit], history.kilometres.length_km

    def likelihood(self, chosen: Chosen) -> float:
        """Negative binomial. ``drift`` is the relative variance of a kilometre's change from one year to another."""
        counts = self._record.counts(chosen)
        shape = counts.shape(self._length_km)
        mean, size = shape / counts.rate * self._years, 1 / (1 / shape + chosen["drift"])
        none = -size @ np.log1p(mean / size)
        mean, size, count = mean[self._hit], size[self._hit], self._happened
        return float(none + (gammaln(count + size) - gammaln(size) + count * np.log(mean / (size + mean))).sum())
