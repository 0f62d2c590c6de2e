"""Spots: junctions, crossings and other short places whose crashes stay where they are.

A road's crashes are those of its spots and those of its *line*, which could as well happen anywhere on their
kilometre. A spot is forecast by empirical Bayes, from like spots and from its own crashes. Where no card or table
names one, a knot of crashes is a spot with some chance, and otherwise the line's bad luck.

Each crash carries its part of its spot's forecast. So the forecast of any stretch is a plain sum, and the parts of a
road add up to the road.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy.special import expit, gammaln

from blackspot.knowledge.forecast import ForecastSettings, Tunable
from blackspot.network.forecast.bayes import Array, Indexes, with_tail
from blackspot.network.forecast.history import NO_KIND, History
from blackspot.network.forecast.validation import Chosen, Fold, best, usual
from blackspot.network.locate.chainage import KM

UNNAMED = "unnamed"
SpotChoices = dict[str, Chosen]
"""What was chosen for each kind of spot, and for the ``UNNAMED`` ones."""
_APART = 2**32
"""Metres, more than any road has."""
_TINY = 1e-9


@dataclass(frozen=True)
class Spots:
    """The spots' forecast in parts, in order along the roads. Figures are crashes a year.

    ``like`` is the figure of like spots, and ``earned`` is what the ``mean`` owes to the spot's own record.
    """

    cell: Indexes
    position: Indexes
    mean: Array
    variance: Array
    like: Array
    earned: Array

    def within(self, cells: slice, start: int, end: int) -> slice:
        """The parts on some cells of one road, from ``start`` to just before ``end``."""
        first, after = np.searchsorted(self.cell, [cells.start, cells.stop]).tolist()
        return slice(*(first + np.searchsorted(self.position[first:after], [start, end])).tolist())

    def by_cell(self, values: Array, cells: int) -> Array:
        return np.bincount(self.cell, values, cells).astype(float)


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
        axis = np.where(spot < 0, axis, -(1 + spot) * _APART)
        order = np.argsort(axis, kind="stable")

        def of_crashes(values: Indexes, otherwise: int) -> Indexes:
            return np.concatenate([values[exact], np.full(len(spots), otherwise)])[order]

        def of_listed(values: Array | Indexes, otherwise: float) -> Array:
            return np.asarray(np.append(values[spots], otherwise)[spot[order]])

        self._axis, self.cell, self.position = axis[order], cell[order], position[order]
        self.crash, self.age = of_crashes(np.arange(len(crashes.cell)), -1), of_crashes(crashes.age, -1)
        self.is_middle = self.crash < 0
        self.named, self.listed_kind = of_crashes(crashes.spot, NO_KIND), of_listed(listed.kind, NO_KIND)
        self._listed_m, self.side_aadt = 2 * of_listed(listed.reach_m, 0), of_listed(listed.side_aadt, 0)
        self._windows: dict[int, tuple[Indexes, Indexes]] = {}

    def near(self, values: Array, reach_m: int) -> Array:
        """For each mark, the sum over those at its spot, itself included."""
        if reach_m not in self._windows:
            axis = self._axis
            self._windows[reach_m] = axis.searchsorted(axis - reach_m), axis.searchsorted(axis + reach_m, "right")
        first, after = self._windows[reach_m]
        sums = np.concatenate([[0], np.cumsum(values)])
        return np.asarray(sums[after] - sums[first])

    def length_km(self, reach_m: int) -> Array:
        """Of each mark's spot."""
        return np.where(self._listed_m > 0, self._listed_m, 2 * reach_m) / KM


def _kinds_to_learn(history: History, settings: ForecastSettings) -> dict[int, str]:
    """A few named spots show no like places: they may be named just because they are bad. They count as unnamed."""
    crashes, spots = history.crashes, settings.spots
    return {
        number: kind
        for number, kind in enumerate(spots.kinds)
        if max(len(np.unique(crashes.cell[crashes.precise & (crashes.spot == number)])), (history.listed.kind == number).sum())
        >= spots.least_alike
    }


def _nearest(axis: Indexes, middles: Indexes, reach_m: Indexes) -> Indexes:
    """For each point of an axis, the nearest of some rising ``middles``; or -1 when that one does not reach it."""
    if not len(middles):
        return np.full(len(axis), -1)
    nearest = np.searchsorted((middles[:-1] + middles[1:]) // 2, axis)
    return np.where(abs(axis - middles[nearest]) <= reach_m[nearest], nearest, -1)


class _Group(NamedTuple):
    """The marks of one kind of spot, and what is known of each one's spot."""

    marks: Indexes
    weight: Array
    """Of the mark's own crash."""
    crashes: Array
    others: Array
    """Its crashes but for this mark's."""
    years: Array
    usual: Array
    """The crashes that so short a piece of its kilometre would have had in those years."""
    part: Array
    """The mark's share of its spot."""
    shown: Array
    """1 where the spot would be known without this mark."""
    logs: dict[str, Array]
    """Of what makes a spot larger than its like, against their mean. 0 where it is unknown."""


class _Belief:
    """What is believed of the spots of a group, under some choices. Figures are crashes in the group's years.

    A spot's crashes are gamma with the shape ``weight``, and ``size`` is a year's at the spot of a usual crash. Under
    a weight below 0, spots are countless and most of them tiny, so a first crash says little and each next one more.
    ``line_share`` of the usual crashes lie on the line, which runs through the spot too.
    """

    def __init__(self, group: _Group, chosen: Chosen, line_share: float) -> None:
        self.group, self._shape, self._line = group, chosen["weight"], group.usual * line_share
        size = chosen["size"] * np.exp(sum(chosen[name] * logs for name, logs in group.logs.items()))
        self._scale = size * group.years / (1 + max(self._shape, 0))
        self._own_share = self._scale / (1 + self._scale)
        self._share, self._tail = chosen.get("share"), chosen["tail"]
        self._is_spot = self._chance(group.crashes)
        due = group.part * self._is_spot * self._due(group.crashes)
        # A crash leaves the line as far as the rest of its spot foretold it. So a lone one stays there in full,
        # where it stands for the spots that have had no crash yet.
        foretold = group.shown * self._chance(group.others) * self._due(group.others)
        off_line = group.weight * foretold / (foretold + self._line)
        # The spots get just the crashes that the line gives up, so the network's total is kept.
        moved = min(due.sum(), off_line.sum())
        self._kept = moved / max(due.sum(), _TINY)
        self.mean: Array = self._kept * due / group.years
        """Each mark's part of its spot's crashes a year."""
        self.off_line: Array = off_line * moved / max(off_line.sum(), _TINY)
        """The weight of each mark's crash that does not count on the line."""

    def _chance(self, crashes: Array) -> Array | float:
        """That so many crashes are a spot's, by Bayes' rule. A named spot is certain."""
        if not self._share:
            return float(self._share is None)
        scale, line = self._scale, self._line
        spots_due = np.maximum(self._share * self.group.usual / (self._shape * scale), _TINY)
        shape = self._shape + line / scale
        as_spot = gammaln(crashes + shape) - gammaln(shape) + crashes * np.log(self._own_share) - shape * np.log1p(scale)
        as_line = crashes * np.log(line) - line
        return np.asarray(expit(spots_due + np.log(-np.expm1(-spots_due)) + as_spot - as_line))

    def _due(self, crashes: Array) -> Array:
        """The spot's own, beyond those of the line."""
        if self._tail and self._shape > 0:
            return with_tail(self._shape, 1 / self._scale, np.maximum(crashes - self._line, 0), 1, self._tail)
        return np.maximum(crashes + self._shape - self._line, 0) * self._own_share

    def figures(self) -> Array:
        """A row for each figure of ``Spots``."""
        group, mean = self.group, self.mean
        carried = self._kept * group.part * self._is_spot / group.years
        variance = mean * (self._own_share + (1 - self._is_spot) * self._due(group.crashes)) / group.years
        like = carried * max(self._shape, 0) * self._scale
        return np.array([mean, variance, like, np.minimum(carried * group.crashes * self._own_share, mean)])


class SpotRecord:
    """The marks under one weighing of the years.

    ``density`` is the crashes a km-year that like roads and its neighbours give each cell, spots and line together.
    """

    def __init__(self, marks: Marks, weights: Array, density: Array) -> None:
        history = marks.history
        self.marks, self.density, self.years = marks, density, history.years(weights)
        self.by_age, self.of_crashes = weights, weights[history.crashes.age]
        self.weights = np.where(marks.is_middle, 0, weights[marks.age])
        self.groups = cache(self._groups)

    def _groups(self, reach_m: int) -> dict[str, _Group]:
        marks, cells = self.marks, self.marks.history.kilometres
        years, density, cell_km = (one[marks.cell] for one in (self.years, self.density, cells.length_km))
        crashes, length_km = marks.near(self.weights, reach_m), marks.length_km(reach_m)
        # The rest of its kilometre says what is usual here.
        prior = self.marks.settings.borrowing.crashes["dispersion"].usual * cell_km
        elsewhere = np.maximum(marks.history.by_cell(self.of_crashes)[marks.cell] - crashes, 0)
        per_km = (prior + elsewhere) / (prior / density + years * np.maximum(cell_km - length_km, 0))
        carried = self.weights + marks.is_middle  # a listed spot's middle carries as much as a crash
        seen = (carried > 0) & (years > 0)
        part = carried / np.maximum(marks.near(carried, reach_m), _TINY)
        shown = 1.0 * (marks.near(1.0 * (carried > 0), reach_m) > 1)
        sizes = {"traffic": cells.aadt[marks.cell], "side_traffic": marks.side_aadt, "crowding": density, "own_kilometre": per_km / density}
        others = np.maximum(crashes - self.weights, 0)
        columns = self.weights, crashes, others, years, np.maximum(per_km * length_km * years, _TINY), part, shown
        kind = self._kind(reach_m)
        found = {}
        for number, name in (marks.kinds | {NO_KIND: UNNAMED}).items():
            own = np.flatnonzero(seen & (kind == number))
            logs = {key: _centred_logs(values[own]) for key, values in sizes.items()}
            known = {key: values for key, values in logs.items() if abs(values).max(initial=0) > _TINY}
            found[name] = _Group(own, *(one[own] for one in columns), logs=known)
        return found

    def _kind(self, reach_m: int) -> Array:
        """As the table lists it; else the first kind that a card at the spot names."""
        marks, kind = self.marks, self.marks.listed_kind
        for number in marks.kinds:
            named = marks.near(1.0 * ((marks.named == number) & (self.weights > 0)), reach_m) > 0
            kind = np.where((kind == NO_KIND) & named, number, kind)
        return kind

    def belief(self, name: str, chosen: Chosen, unnamed: Chosen) -> _Belief:
        """Of one kind of spot, given the choices for that kind and for the unnamed spots."""
        groups = self.groups(int(unnamed["reach_m"]))
        line_share = 1 - unnamed["share"]
        if name != UNNAMED:
            line_share *= self.weights[groups[UNNAMED].marks].sum() / max(self.weights.sum(), _TINY)
        return _Belief(groups[name], chosen, max(line_share, _TINY))

    def divided(self, choices: SpotChoices) -> tuple[Spots, Array]:
        """The spots' forecast, and the weight with which each crash of the history counts on the line."""
        marks = self.marks
        beliefs = [self.belief(name, choices[name], choices[UNNAMED]) for name in (*marks.kinds.values(), UNNAMED)]
        own = np.concatenate([belief.group.marks for belief in beliefs])
        figures = np.hstack([belief.figures() for belief in beliefs])
        crash, on_line = marks.crash[own], self.of_crashes.copy()
        on_line[crash[crash >= 0]] -= np.concatenate([belief.off_line for belief in beliefs])[crash >= 0]
        order = np.lexsort((marks.position[own], marks.cell[own]))
        order = order[figures[0, order] > 0]
        return Spots(marks.cell[own[order]], marks.position[own[order]], *figures[:, order]), on_line


def _centred_logs(values: Array) -> Array:
    known = values > 0
    logs = np.log(np.where(known, values, 1))
    return np.where(known, logs - logs[known].mean(), 0) if known.any() else logs


def _choices(settings: ForecastSettings) -> dict[str, dict[str, Tunable]]:
    spots = settings.spots
    share = Tunable(usual=min(settings.borrowing.on_the_spot, max(spots.share)), values=spots.share)
    unnamed = {"share": share, "reach_m": spots.reach_m} | spots.sizes
    unnamed["weight"] = unnamed["weight"].within(_TINY, np.inf)
    return {UNNAMED: unnamed} | dict.fromkeys(spots.kinds, spots.sizes)


def usual_spots(settings: ForecastSettings) -> SpotChoices:
    return {name: usual(choices) for name, choices in _choices(settings).items()}


def choose_spots(trials: list[tuple[SpotRecord, Fold]], settings: ForecastSettings) -> SpotChoices:
    """The choices under which the crashes of the years held back are likeliest, each at its very address."""
    chosen, choices = usual_spots(settings), _choices(settings)
    if not trials:
        return chosen
    judges, (first, _) = [_Trial(record, fold) for record, fold in trials], trials[0]
    groups = first.groups(int(chosen[UNNAMED]["reach_m"]))
    dispersion = settings.borrowing.crashes["dispersion"]
    line: Chosen = {"dispersion": dispersion.usual}
    for _ in range(_ROUNDS if len(groups) > 1 else 1):
        for name, group in groups.items():
            idle = _SIZES - group.logs.keys()
            tunable = {key: one for key, one in choices[name].items() if key not in idle} | {"dispersion": dispersion}

            def score(tried: Chosen, name: str = name) -> float:
                trying = chosen | {name: chosen[name] | tried}
                return sum(judge.likelihood(trying, tried["dispersion"]) for judge in judges)

            found = best(score, tunable, settings.validation.least_gain, chosen[name] | line, [("size", "weight")])
            line["dispersion"] = found.pop("dispersion")
            chosen[name] |= found
    return chosen


_ROUNDS = 2
_SIZES = {"traffic", "side_traffic", "crowding", "own_kilometre"}


class _Trial:
    """One year's crashes, forecast from the other years. The line is a quick stand-in for that of ``counts``."""

    def __init__(self, record: SpotRecord, fold: Fold) -> None:
        marks, history = record.marks, record.marks.history
        self._record, self._years = record, history.years_held_back(*fold)
        self._crashes = history.by_cell(record.of_crashes)
        self._held = np.flatnonzero((marks.age == fold.held_back) & (self._years[marks.cell] > 0))
        self._rough = np.flatnonzero(
            (history.crashes.age == fold.held_back) & ~history.crashes.precise & (self._years[history.crashes.cell] > 0)
        )
        self._of_kind = cache(self._kind_sums)

    def _kind_sums(self, name: str, chosen: tuple[tuple[str, float], ...], share: float, reach_m: int):
        record, marks = self._record, self._record.marks
        parts = record.belief(name, dict(chosen), {"share": share, "reach_m": reach_m})
        own = parts.group.marks
        means = np.zeros(len(marks.cell))
        means[own] = parts.mean
        off_line = np.bincount(marks.cell[own], parts.off_line, len(self._years))
        at_held = (marks.near(means, reach_m) / marks.length_km(reach_m))[self._held]
        return at_held, off_line, float(parts.mean @ self._years[marks.cell[own]])

    def likelihood(self, choices: SpotChoices, dispersion: float) -> float:
        record, marks = self._record, self._record.marks
        share, reach_m = choices[UNNAMED]["share"], int(choices[UNNAMED]["reach_m"])
        kinds = [
            self._of_kind(name, tuple(one for one in choices[name].items() if one[0] != "dispersion"), share, reach_m)
            for name in (*marks.kinds.values(), UNNAMED)
        ]
        at_held, off_line, due = map(sum, zip(*kinds, strict=True))
        on_line, length_km = np.maximum(self._crashes - off_line, 0), marks.history.kilometres.length_km
        density = record.density * (on_line.sum() + 0.5) / (self._crashes.sum() + 0.5)
        line = (dispersion + on_line / length_km) / (dispersion / density + record.years)
        exact = np.log(line[marks.cell[self._held]] + np.maximum(at_held, 0)).sum()
        rough = np.log(line[marks.history.crashes.cell[self._rough]]).sum()
        return float(exact + rough - due - (line * length_km) @ self._years)
