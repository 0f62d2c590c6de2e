"""Crashes by kind, light and surface: the finest division that a measure's effect tells apart."""

from functools import cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from blackspot.advice.effect import Effect, Impact, odds
from blackspot.knowledge.kinds import KINDS, Kinds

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
    """For each of ``CASES``: the odds on crashes, the odds on deaths, and the error."""
    found = (Effect(0, impacts=impacts).impact_on(*case) for case in CASES)
    rows = ((odds(1 - one.factor), odds(1 - one.killed), one.error / one.factor) if one else (0, 0, 0) for one in found)
    return np.array(list(rows), float)
