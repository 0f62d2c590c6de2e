"""The empirical Bayes estimate (Hauer, Harwood, Council and Griffith, 2002).

A stretch's long-run crashes a year follow a gamma distribution around the model's mean. Its shape is the dispersion
times the stretch's length, so that stretches add up and the estimate does not depend on how a road is cut.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import gammaincinv

Array = NDArray[np.float64]
Indexes = NDArray[np.signedinteger[Any]]


@dataclass(frozen=True)
class Gamma:
    """What is believed of a rate: crashes a year, or deaths per crash."""

    shape: float
    rate: float

    @classmethod
    def of(cls, mean: float, variance: float) -> "Gamma":
        return cls(mean**2 / variance, mean / variance)

    @property
    def mean(self) -> float:
        return self.shape / self.rate

    @property
    def deviation(self) -> float:
        return math.sqrt(self.shape) / self.rate

    def after(self, count: float, exposure: float) -> "Gamma":
        """The belief once ``count`` events are seen in ``exposure`` years, or crashes."""
        return Gamma(self.shape + count, self.rate + exposure)

    def interval(self, confidence: float) -> tuple[float, float]:
        low, high = gammaincinv(self.shape, [(1 - confidence) / 2, (1 + confidence) / 2]) / self.rate
        return float(low), float(high)


def prior(per_year: float, length_km: float, dispersion: float) -> Gamma:
    """The belief about a stretch for which the model predicts ``per_year``, before its own crashes are seen."""
    return Gamma(dispersion * length_km, dispersion * length_km / per_year)


def with_tail(shape: Array | float, rate: Array, count: Array, exposure: Array | float, tail: float) -> Array:
    """The rate to expect after a ``count`` in an ``exposure``, if very bad places are commoner than in a gamma.

    The prior has the gamma's ``shape`` and ``rate`` near its mean, and is generalised inverse Gaussian. This is the
    peak of the posterior of the rate's logarithm. With a ``tail`` of 0 it is (shape + count) / (rate + exposure).
    """
    evidence, spent = count + (1 - 2 * tail) * shape, exposure + (1 - tail) * rate
    return np.asarray((evidence + np.sqrt(evidence**2 + 4 * spent * tail * shape**2 / rate)) / (2 * spent))


def ratio_by_group(groups: ArrayLike, observed: Array, expected: Array, weight: float) -> Array:
    """For each entry, its group's observed over expected, as if ``weight`` more had come just as expected."""
    index = np.asarray(groups, np.intp)
    return np.asarray(((np.bincount(index, observed) + weight) / (np.bincount(index, expected) + weight))[index])


def bounds(mean: Array, relative_variance: Array, confidence: float) -> tuple[Array, Array]:
    """The intervals of many gamma distributions at once, from a table by shape."""
    shapes, tails = np.geomspace(0.01, 1e4, 600), ((1 - confidence) / 2, (1 + confidence) / 2)
    low, high = (np.interp(1 / relative_variance, shapes, gammaincinv(shapes, tail) / shapes) for tail in tails)
    return mean * low, mean * high
