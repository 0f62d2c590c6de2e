"""How many crashes each kilometre will see.

Its spots are forecast apart; see ``spots``. The rest is its line. That is built in steps, and each corrects the last by
observed crashes over expected ones: like roads and traffic, then the wider stretch, then the next few kilometres, and
at last the kilometre's own record.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.special import gammaln

from blackspot.knowledge.forecast import ForecastSettings
from blackspot.network.forecast.bayes import Array, ratio_by_group, with_tail
from blackspot.network.forecast.history import History, crossed
from blackspot.network.forecast.marks import Marks
from blackspot.network.forecast.spots import SpotChoices, SpotRecord, Spots
from blackspot.network.forecast.staying import choose_spots
from blackspot.network.forecast.validation import Chosen, Fold, best, folds, usual

_EXPONENT_STEP = 0.01
_Steps = tuple[tuple[int, float], ...]
"""For each step, a reach in kilometres and a weight."""


@dataclass(frozen=True)
class Counts:
    """The forecast of each cell's line, with its steps, and that of the spots.

    ``with_neighbours`` is crashes a km-year before the cell's own record is seen. That record is its ``crashes`` in
    its ``years``, weighted by age. ``line`` is the crashes a year that all these lead one to expect.
    """

    with_neighbours: Array
    crashes: Array
    years: Array
    dispersion: float
    line: Array
    spots: Spots

    def rate(self, cells: slice = slice(None)) -> Array:
        """Of the gamma distribution of each line's crashes a year: years of evidence, the prior's and its own."""
        return self.dispersion / self.with_neighbours[cells] + self.years[cells]

    def per_year(self) -> tuple[Array, Array]:
        """Each cell's crashes a year, on its line and at its spots, and their relative variance."""
        at_spots, variance = self.spots.by_cell(len(self.line))
        mean = self.line + at_spots
        return mean, (self.line / self.rate() + variance) / mean**2


class Record:
    """A history with a weight for each year, and what like roads and traffic alone would expect of it."""

    def __init__(
        self, history: History, weights: Array, exponent: float, group_weight: float, counted: Array | None = None
    ) -> None:
        """``weights`` are by age. Crashes go as traffic to the ``exponent``, and a group of like cells differs from
        the network only as far as its crashes outweigh ``group_weight``. Where the crashes of spots are to be left
        out, ``counted`` is the weight of each crash."""
        cells = history.kilometres
        self.history = history
        self.crashes = history.by_cell(weights[history.crashes.age] if counted is None else counted)
        self.years, self.teaches = history.years(weights), history.teaching(weights)
        self._short = np.flatnonzero(np.bincount(cells.chain, self.teaches)[cells.chain] == 0)
        self._observed, self._km_years = self.crashes * self.teaches, cells.length_km * self.years * self.teaches
        known = cells.aadt > 0
        density = np.where(known, cells.aadt, 1.0) ** exponent
        density[known] /= density[known].mean() if known.any() else 1
        density *= max(float(self._observed.sum()), 0.5) / max(float(density @ self._km_years), 1e-9)
        for groups in (known, crossed(cells.group, known), crossed(cells.settlement, cells.junction)):
            density = density * ratio_by_group(groups, self._observed, density * self._km_years, group_weight)
        self.like_roads = density
        self._observed_near: dict[int, Array] = {}
        self._expected_near: dict[tuple[_Steps, int], Array] = {}

    def with_neighbours(self, chosen: Chosen) -> Array:
        """Each step corrects the density that the steps before it gave."""
        steps = tuple((int(chosen[f"{step}_km"]), chosen[f"{step}_weight"]) for step in ("wide", "near"))
        density = self.like_roads
        for done, (reach_km, weight) in enumerate(steps):
            if reach_km not in self._observed_near:
                self._observed_near[reach_km] = self.history.around(self._observed, reach_km)
            if (key := (steps[:done], reach_km)) not in self._expected_near:
                self._expected_near[key] = self.history.around(density * self._km_years, reach_km)
            density = density * (self._observed_near[reach_km] + weight) / (self._expected_near[key] + weight)
        density[self._short] *= chosen["short_road"]
        return density


class Divided:
    """A history with a weight for each year, divided into its spots and its line."""

    def __init__(self, record: SpotRecord, spots: SpotChoices, exponent: float) -> None:
        self.spots, on_line = record.divided(spots)
        marks = record.marks
        self.line = Record(marks.history, record.by_age, exponent, marks.settings.borrowing.group_weight, on_line)

    def counts(self, chosen: Chosen) -> Counts:
        record, dispersion = self.line, chosen["dispersion"]
        density, crashes, years = record.with_neighbours(chosen), record.crashes, record.years
        shape, rate = dispersion * record.history.kilometres.length_km, dispersion / density
        line = (shape + crashes) / (rate + years)
        if chosen["tail"]:  # it moves crashes between cells, and adds none
            tailed = with_tail(shape, rate, crashes, years, chosen["tail"])
            line = tailed * line.sum() / tailed.sum()
        return Counts(density, crashes, years, dispersion, line, self.spots)


def spot_record(marks: Marks, weights: Array, exponent: float) -> SpotRecord:
    """Spots are told from their surroundings by all the crashes, under the usual borrowing."""
    borrowing = marks.settings.borrowing
    whole = Record(marks.history, weights, exponent, borrowing.group_weight)
    return SpotRecord(marks, weights, whole.with_neighbours(usual(borrowing.crashes)))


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


def choose(history: History, exponent: float, settings: ForecastSettings) -> tuple[Chosen, SpotChoices]:
    """The borrowing under which the years held back are likeliest: that of the line, and that of the spots."""
    marks = Marks(history, settings)
    choices = settings.borrowing.crashes.copy()
    choices["dispersion"] = choices["dispersion"].within(*settings.model.dispersion)

    @cache
    def records(older_year: float) -> list[tuple[SpotRecord, Fold]]:
        held_back = folds(history, older_year, settings.validation)
        return [(spot_record(marks, fold.weights, exponent), fold) for fold in held_back]

    held_back = records(choices["older_year"].usual)
    spots = choose_spots(held_back, settings)

    @cache
    def trials(older_year: float) -> list[_Trial]:
        return [_Trial(history, fold, Divided(record, spots, exponent)) for record, fold in records(older_year)]

    def score(chosen: Chosen) -> float:
        return sum(trial.likelihood(chosen) for trial in trials(chosen["older_year"]))

    line = best(score, choices, settings.validation.least_gain) if held_back else usual(choices)
    return line, spots


class _Trial:
    """One year, forecast from the others on the road that they show."""

    def __init__(self, history: History, fold: Fold, divided: Divided) -> None:
        self._divided = divided
        self._years = history.years_held_back(*fold)
        happened = history.by_cell((history.crashes.age == fold.held_back).astype(float)) * (self._years > 0)
        self._hit = np.flatnonzero(happened)
        self._happened = happened[self._hit]

    def likelihood(self, chosen: Chosen) -> float:
        """Negative binomial. ``drift`` is the relative variance of a kilometre's change from one year to another."""
        per_year, variance = self._divided.counts(chosen).per_year()
        mean, size = per_year * self._years, 1 / (variance + chosen["drift"])
        none = -size @ np.log1p(mean / size)
        mean, size, count = mean[self._hit], size[self._hit], self._happened
        return float(none + (gammaln(count + size) - gammaln(size) + count * np.log(mean / (size + mean))).sum())
