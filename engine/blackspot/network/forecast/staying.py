"""Learning from the user's own years how far crashes stay at a spot."""

from typing import NamedTuple

import numpy as np

from blackspot.knowledge.forecast import ForecastSettings, SignedTunable, Tunable
from blackspot.network.forecast.bayes import Array
from blackspot.network.forecast.spots import UNNAMED, SpotChoices, SpotRecord
from blackspot.network.forecast.validation import Chosen, Fold, best, usual

_POWERS = {"traffic", "side_traffic", "crowding", "own_kilometre"}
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
    trials, (latest, _) = [_SpotTrial(record, fold) for record, fold in held_back], held_back[0]
    dispersions = settings.borrowing.crashes["dispersion"]
    dispersion = dispersions.usual
    for name, group in latest.groups(int(chosen[UNNAMED]["reach_m"])).items():

        def score(tried: Chosen, name: str = name) -> float:
            trying = chosen | {name: {key: tried.get(key, value) for key, value in chosen[name].items()}}
            return sum(trial.likelihood(trying, tried["dispersion"]) for trial in trials)

        idle = _POWERS - group.logs.keys()
        tunable = {key: one for key, one in choices[name].items() if key not in idle} | {"dispersion": dispersions}
        start = chosen[name] | {"dispersion": dispersion}
        # Spots may be many and small, or few and large, and no search leads from the one to the other.
        starts = (
            [start, start | {str(key): value for key, value in settings.spots.rare.items()}]
            if name == UNNAMED
            else [start]
        )
        found = best(score, tunable, settings.validation.least_gain, max(starts, key=score), _LINKED)
        finer = Tunable(usual=found["size"], values=[round(found["size"] * one, 4) for one in settings.spots.finer])
        settled = {key: SignedTunable(usual=value, values=[value]) for key, value in found.items()}
        found = best(score, settled | {"size": finer}, settings.validation.least_gain)
        if name == UNNAMED:
            # Among so many choices, some always take a few chance knots for spots. Short of clear evidence, the
            # records choose only between the usual spots and none.
            none = max((start | {"share": 0.0, "dispersion": one} for one in dispersions.values), key=score)
            if score(found) < score(none) + settings.validation.least_gain_of_spots:
                found = max(start, none, key=score)
        dispersion = found.pop("dispersion")
        chosen[name] |= found
    return chosen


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
        self._last: dict[str, tuple[object, _Sums]] = {}

    def _sums(self, name: str, choices: SpotChoices) -> _Sums:
        """A search changes one kind at a time, so the last sums of each are kept."""
        record, marks, unnamed = self._record, self._record.marks, choices[UNNAMED]
        key = *choices[name].values(), unnamed["share"], unnamed["reach_m"]
        if name not in self._last or self._last[name][0] != key:
            belief, reach_m = record.belief(name, choices[name], unnamed), int(unnamed["reach_m"])
            means, cell = np.zeros(len(marks.cell)), marks.cell[belief.group.marks]
            means[belief.group.marks] = belief.mean
            at_held = marks.near(means, reach_m, self._held) / marks.length_km(reach_m, self._held)
            off_line = np.bincount(cell, belief.off_line, len(self._years)).astype(float)
            self._last[name] = key, _Sums(np.maximum(at_held, 0), off_line, float(belief.mean @ self._years[cell]))
        return self._last[name][1]

    def likelihood(self, choices: SpotChoices, dispersion: float) -> float:
        """Of a Poisson process."""
        record, marks = self._record, self._record.marks
        kinds = [self._sums(name, choices) for name in (*marks.kinds.values(), UNNAMED)]
        on_line = np.maximum(self._crashes - sum(kind.off_line for kind in kinds), 0)
        length_km = marks.history.kilometres.length_km
        line_share = (on_line.sum() + 0.5) / (self._crashes.sum() + 0.5)
        line = (dispersion + on_line / length_km) / (dispersion / line_share / record.density + record.years)
        exact = np.log(line[marks.cell[self._held]] + sum(kind.at_held for kind in kinds)).sum()
        due = sum(kind.due for kind in kinds) + (line * length_km) @ self._years
        return float(exact + np.log(line[self._rough_cells]).sum() - due)
