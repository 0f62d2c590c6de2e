"""Learning from the user's own years how far crashes stay at a spot."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from blackspot.knowledge.forecast import ForecastSettings, Tunable
from blackspot.network.forecast.bayes import Array
from blackspot.network.forecast.spots import UNNAMED, SpotChoices, SpotRecord
from blackspot.network.forecast.validation import Chosen, Fold, best, usual

_Score = Callable[[Chosen], float]
_POWERS = {"traffic", "side_traffic", "crowding", "own_kilometre"}
"""The choices that say how a spot's size goes with something. One is idle where that is the same at every spot."""
_LINKED = (("size", "weight"), ("size", "tail"))
_LEAST_WEIGHT = 0.01
"""Of unnamed spots. Each must have some size, or it could not be told from the line."""


def _choices(settings: ForecastSettings) -> dict[str, dict[str, Tunable]]:
    spots = settings.spots
    named: dict[str, Tunable] = {str(name): one for name, one in spots.sizes.items()}
    share = Tunable(usual=min(settings.borrowing.on_the_spot, max(spots.share)), values=spots.share)
    unnamed = {"share": share, "reach_m": spots.reach_m} | named
    unnamed["weight"] = named["weight"].within(_LEAST_WEIGHT, np.inf)
    return {UNNAMED: unnamed} | dict.fromkeys(spots.kinds, named)


def usual_spots(settings: ForecastSettings) -> SpotChoices:
    return {name: usual(choices) for name, choices in _choices(settings).items()}


def choose_spots(held_back: list[tuple[SpotRecord, Fold]], settings: ForecastSettings) -> SpotChoices:
    """The choices under which the crashes of the years held back are likeliest, each at its very address.

    The kinds are taken in turn. The line's dispersion is tried with each, or the spots would make up for a wrong one.
    """
    chosen, choices = usual_spots(settings), _choices(settings)
    if not held_back:
        return chosen
    trials = [_SpotTrial(record, fold) for record, fold in held_back]
    dispersions = settings.borrowing.crashes["dispersion"]
    dispersion = dispersions.usual

    def likelihood(name: str, tried: Chosen) -> float:
        trying = chosen | {name: {key: tried.get(key, value) for key, value in chosen[name].items()}}
        return sum(trial.likelihood(trying, tried["dispersion"]) for trial in trials)

    latest, _ = held_back[0]
    for name, group in latest.groups(int(chosen[UNNAMED]["reach_m"])).items():
        idle = _POWERS - group.logs.keys()
        tunable = {key: values for key, values in choices[name].items() if key not in idle} | {
            "dispersion": dispersions
        }
        search = _search_unnamed if name == UNNAMED else _search
        found = search(partial(likelihood, name), tunable, chosen[name] | {"dispersion": dispersion}, settings)
        dispersion = found.pop("dispersion")
        chosen[name] |= found
    return chosen


def _search(score: _Score, tunable: dict[str, Tunable], start: Chosen, settings: ForecastSettings) -> Chosen:
    """The likeliest values, and then the size alone in finer steps."""
    least_gain = settings.validation.least_gain
    found = best(score, tunable, least_gain, start, _LINKED)
    finer = Tunable(usual=found["size"], values=[round(found["size"] * step, 4) for step in settings.spots.finer])
    return found | best(lambda size: score(found | size), {"size": finer}, least_gain)


def _search_unnamed(score: _Score, tunable: dict[str, Tunable], start: Chosen, settings: ForecastSettings) -> Chosen:
    # Spots may be many and small, or few and large, and no search leads from the one to the other.
    rare = start | {str(key): value for key, value in settings.spots.rare.items()}
    found = _search(score, tunable, max(start, rare, key=score), settings)
    # Among so many choices, some always take a few chance knots for spots. Short of clear evidence, the records
    # choose only between the usual spots and none.
    none = max((start | {"share": 0.0, "dispersion": value} for value in tunable["dispersion"].values), key=score)
    if score(found) < score(none) + settings.validation.least_gain_of_spots:
        return max(start, none, key=score)
    return found


class _Sums(NamedTuple):
    """What one kind of spot adds to a trial."""

    at_held: Array
    """Crashes a km-year at the address of each crash held back."""
    off_line: Array
    """The crashes that it takes from each cell's line."""
    due: float
    """Its crashes in the year held back."""


class _SpotTrial:
    """One year's crashes, forecast from the other years. The line is a quick stand-in for that of ``counts``."""

    def __init__(self, record: SpotRecord, fold: Fold) -> None:
        marks, history, crashes = record.marks, record.marks.history, record.marks.history.crashes
        self._record, self._years = record, history.years_held_back(*fold)
        self._crashes = history.by_cell(record.of_crashes)
        self._held = np.flatnonzero((marks.age == fold.held_back) & (self._years[marks.cell] > 0))
        rough = (crashes.age == fold.held_back) & ~crashes.precise & (self._years[crashes.cell] > 0)
        self._rough_cells = crashes.cell[rough]
        self._last: dict[str, _Sums] = {}
        self._last_key: dict[str, tuple[float, ...]] = {}

    def _sums(self, name: str, choices: SpotChoices) -> _Sums:
        """A search changes one kind at a time, so the last sums of each are kept."""
        record, marks = self._record, self._record.marks
        unnamed = choices[UNNAMED]
        key = *choices[name].values(), unnamed["share"], unnamed["reach_m"]
        if key != self._last_key.get(name):
            belief, reach_m = record.belief(name, choices[name], unnamed), int(unnamed["reach_m"])
            means, cell = np.zeros(len(marks.cell)), marks.cell[belief.group.marks]
            means[belief.group.marks] = belief.mean
            at_held = marks.near(means, reach_m, self._held) / marks.length_km(reach_m, self._held)
            off_line = np.bincount(cell, belief.off_line, len(self._years)).astype(float)
            self._last_key[name] = key
            self._last[name] = _Sums(np.maximum(at_held, 0), off_line, float(belief.mean @ self._years[cell]))
        return self._last[name]

    def likelihood(self, choices: SpotChoices, dispersion: float) -> float:
        """The log-likelihood of the crashes held back, as points of a Poisson process along the road."""
        record, marks = self._record, self._record.marks
        kinds = [self._sums(name, choices) for name in (*marks.kinds.values(), UNNAMED)]
        on_line = np.maximum(self._crashes - sum(kind.off_line for kind in kinds), 0)
        length_km = marks.history.kilometres.length_km
        line_share = (on_line.sum() + 0.5) / (self._crashes.sum() + 0.5)
        line = (dispersion + on_line / length_km) / (dispersion / line_share / record.density + record.years)
        exact = np.log(line[marks.cell[self._held]] + sum(kind.at_held for kind in kinds)).sum()
        due = sum(kind.due for kind in kinds) + (line * length_km) @ self._years
        return float(exact + np.log(line[self._rough_cells]).sum() - due)
