"""Choosing how much to borrow, by forecasting each year of the user's own data from the other years."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from blackspot.knowledge.forecast import Tunable, ValidationSettings
from blackspot.network.forecast.bayes import Array
from blackspot.network.forecast.history import History

Chosen = dict[str, float]


class Fold(NamedTuple):
    """One year held back, and the weight of each year in forecasting it."""

    held_back: int
    weights: Array


def recency(history: History, older_year: float) -> Array:
    """The weight of each year in forecasting the future."""
    return np.asarray(older_year ** np.arange(history.exposure.shape[1]))


def folds(history: History, older_year: float, settings: ValidationSettings) -> list[Fold]:
    """A year weighs less the further it lies from the one held back. With one year of data there are none."""
    ages, observed = np.arange(history.exposure.shape[1]), np.unique(history.crashes.age).tolist()
    if len(observed) < 2:
        return []
    return [
        Fold(age, np.where(ages == age, 0.0, older_year ** np.maximum(abs(ages - age) - 1.0, 0)))
        for age in observed[: settings.most_folds]
    ]


def usual(choices: Mapping[str, Tunable]) -> Chosen:
    return {name: one.usual for name, one in choices.items()}


def best(
    score: Callable[[Chosen], float],
    choices: Mapping[str, Tunable],
    least_gain: float,
    start: Chosen | None = None,
    linked: Sequence[tuple[str, str]] = (),
) -> Chosen:
    """From the usual values, change one at a time for as long as that raises the log-likelihood by ``least_gain``.

    So a network that has little to say keeps the usual values, and no machine's last digit sways the choice.
    A search that goes on from an earlier one is given its ``start``. Two values that are ``linked`` can make up for
    each other, so they are also changed together once no single change gains.
    """
    chosen = {name: (start or usual(choices))[name] for name in choices}

    @cache
    def scored(*values: float) -> float:
        return score(dict(zip(choices, values, strict=True)))

    def improve(names: Sequence[str]) -> bool:
        changes = product(*(choices[name].near(chosen[name]) for name in names))
        trials = (chosen | dict(zip(names, values, strict=True)) for values in changes)
        found = max(trials, key=lambda trial: scored(*trial.values()), default=chosen)
        if gains := scored(*found.values()) > scored(*chosen.values()) + least_gain:
            chosen.update(found)
        return gains

    while True:
        improved = [name for name in choices if improve([name])]
        if not improved and not any(map(improve, linked)):
            return chosen
