"""Crashes by kind, light and surface: the finest division that a measure's effect tells apart."""

from collections.abc import Iterable
from functools import cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from blackspot.advice.effect import Effect, Impact, odds, reduction, remaining
from blackspot.knowledge.kinds import KINDS, Kinds
from blackspot.results.works import KindEffect

Array = NDArray[np.float64]
CASES = list(product(KINDS, (False, True), (False, True)))
"""Every kind of crash, by day and in the dark, on a dry and on a wet surface."""


def deaths_in_dark(dark: Array, kinds: Kinds) -> Array:
    """Each kind's share of deaths in the dark, from its share of crashes there."""
    deadlier = np.array([kinds.kinds[kind].deadlier_in_dark for kind in KINDS])
    return np.asarray(dark * deadlier / (dark * deadlier + 1 - dark))


def by_case(counts: Array, dark: Array, dark_killed: Array, wet: Array) -> Array:
    """From rows of crashes, deaths and injuries by kind, to a row of the three for each of ``CASES``."""
    in_dark = np.array([dark, dark_killed, dark])
    light, surface = np.array([1 - in_dark, in_dark]), np.array([1 - wet, wet])
    return np.asarray(np.einsum("ck,lck,sk->klsc", counts, light, surface).reshape(len(CASES), 3))


@cache
def acting(impacts: tuple[Impact, ...]) -> Array:
    """For each of ``CASES``: the odds on crashes, the odds on deaths, and the relative error of the factor."""
    effect, rows = Effect(0, impacts=impacts), np.zeros((len(CASES), 3))
    for row, case in enumerate(CASES):
        if impact := effect.impact_on(*case):
            rows[row] = odds(1 - impact.factor), odds(1 - impact.killed), impact.error / impact.factor
    return rows


def odds_on_harm(impacts: tuple[Impact, ...]) -> Array:
    """For each of ``CASES``: the odds on crashes, on deaths and on injuries. Injuries go as the crashes do."""
    return acting(impacts)[:, [0, 1, 0]]


def loss_prevented(impacts: tuple[Impact, ...], losses: Array) -> float:
    """By a measure with nothing beside it. ``losses`` are the roubles in each case's crashes, deaths and injuries."""
    return float(np.vdot(reduction(odds_on_harm(impacts)), losses))


def stored_effects(effect: Effect) -> list[KindEffect]:
    """Its impacts as a result holds them, with all of its steps taken together."""

    def left(factor: float) -> float:
        return round(remaining(effect.steps * odds(1 - factor)), 6)

    return [
        KindEffect(kinds=list(one.kinds), condition=one.condition, factor=left(one.factor), killed=left(one.killed))
        for one in effect.impacts
    ]


def stored_odds(effects: Iterable[KindEffect]) -> Array:
    """The ``odds_on_harm`` of a work that a result holds."""
    return odds_on_harm(tuple(Impact(tuple(one.kinds), one.condition, one.factor, one.killed) for one in effects))
