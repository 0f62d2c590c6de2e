"""The negative binomial model and the empirical Bayes estimate (Hauer, Harwood, Council and Griffith, 2002).

A stretch's long-run crashes a year follow a gamma distribution around the model's mean. Its shape is the dispersion
times the stretch's length, so that stretches add up and the estimate does not depend on how a road is cut.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import digamma, gammaincinv, gammaln

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Gamma:
    """What is believed of a rate: crashes a year, or deaths per crash."""

    shape: float
    rate: float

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


def fit(
    counts: Array,
    lengths_km: Array,
    exposure: Array,
    terms: Array,
    bounds: list[tuple[float | None, float | None]],
    dispersions: tuple[float, float],
) -> tuple[list[float], float]:
    """The likeliest coefficients and dispersion per km, for a mean of ``exposure * exp(terms @ coefficients)``."""

    def misfit(guess: Array) -> tuple[float, Array]:
        mean, shape = exposure * np.exp(terms @ guess[:-1]), math.exp(guess[-1]) * lengths_km
        total, rest = shape + mean, np.log1p(mean / shape)
        likelihood = gammaln(counts + shape) - gammaln(shape) - shape * rest + counts * np.log(mean / total)
        by_shape = digamma(counts + shape) - digamma(shape) - rest + (mean - counts) / total
        slope = np.append(terms.T @ (shape * (counts - mean) / total), shape @ by_shape)
        return -likelihood.mean(), -slope / len(counts)

    limits = [*bounds, (math.log(dispersions[0]), math.log(dispersions[1]))]
    found = minimize(misfit, np.zeros(len(limits)), jac=True, method="L-BFGS-B", bounds=limits, tol=1e-12).x
    # Rounded, so that another machine's last digits do not reach the result.
    return [round(float(one), 4) for one in found[:-1]], float(f"{math.exp(found[-1]):.4g}")
