"""How far a cautious figure may be out: seeded draws of the forecast, the measures' effects and their costs."""

from dataclasses import dataclass
from functools import cache, cached_property, reduce
from itertools import compress

import numpy as np

from blackspot.advice.economics.classes import HarmClasses, merged
from blackspot.advice.package.finder import Package
from blackspot.advice.package.targeted import Targeted, prevented
from blackspot.advice.propose.candidates import Candidate
from blackspot.knowledge.forecast import ForecastSettings
from blackspot.network.forecast.bayes import Array
from blackspot.network.forecast.site import Forecast

_SEED = 2000


@dataclass
class Simulation:
    """All of a site's packages meet the same draws. RandomState's stream is the same in every numpy."""

    candidates: list[Candidate]
    classes: HarmClasses
    targeted: Targeted
    time_effects: Array
    """Each candidate's, discounted. The search counts it in the price, and no cost factor touches it."""
    forecast: Forecast
    settings: ForecastSettings

    @cached_property
    def _harm(self) -> tuple[Array, Array, Array]:
        """For each draw: the losses, a factor on each kind's share, and the greatest reduction."""
        forecast, draws, generator = self.forecast, self.settings.simulation.draws, np.random.RandomState(_SEED)
        crashes, killed, injured = (
            generator.gamma(one.shape, 1 / one.shape, draws)
            for one in (forecast.crashes, forecast.killed, forecast.injured)
        )
        losses = self.targeted.losses * np.column_stack([crashes, crashes * killed, crashes * injured])
        evidence = forecast.by_kind.evidence
        kinds = generator.gamma(evidence, 1 / evidence, (draws, len(evidence)))
        most = 1 - (forecast.base_per_year or 0) / np.maximum(crashes * forecast.crashes.mean, 1e-12)
        return losses, kinds / (kinds @ forecast.by_kind.share)[:, None], np.maximum(most, 0)[:, None]

    def of(self, package: Package) -> tuple[float, float, float]:
        """The bounds of its integral effect, and the chance that it pays."""
        spreads, targeted, (losses, kinds, most) = self.settings.simulation, self.targeted, self._harm
        chosen = np.array([self.candidates.index(candidate) for candidate in package], np.intp)
        own, normals = merged(self.classes, chosen), _normals(spreads.draws, len(self.candidates))[chosen]
        drawn = [
            _drawn_odds(*one, spreads.effect_spread) for one in zip(own.odds, own.errors, normals[:, 0], strict=True)
        ]
        saved, of_kinds = np.zeros(spreads.draws), kinds[:, own.kind]
        for alive, years in zip(targeted.alive[:, chosen], targeted.years, strict=True):
            if alive.any():
                summed = reduce(np.add, compress(drawn, alive))
                saved += years * np.einsum("do,do->d", prevented(summed, own.shares, most, of_kinds), losses)
        cost_spreads = [
            spreads.default_cost_spread if one.price.default_cost else spreads.own_cost_spread for one in package
        ]
        time = self.time_effects[chosen]
        npv = (
            saved
            + time.sum()
            - (targeted.prices[chosen] + time) @ _factors(normals[:, 1], np.array(cost_spreads)[:, None])
        )
        tail = int(len(npv) * (1 - self.settings.model.confidence) / 2)
        low, high = np.sort(npv)[[tail, -1 - tail]]
        return float(low), float(high), float((npv >= 0).mean())


def _drawn_odds(odds: Array, errors: Array, normals: Array, spread: float) -> Array:
    """A study's standard error moves its factor, and can make the measure harmful. Without one, the odds vary."""
    if errors.any():
        return np.asarray((1 + odds) / _factors(-normals[:, None], errors) - 1)
    return np.outer(_factors(normals, np.array(spread)), odds)


@cache
def _normals(draws: int, candidates: int) -> Array:
    """For each candidate, one row for its effect and one for its cost."""
    return np.random.RandomState(_SEED + 1).standard_normal((candidates, 2, draws))


def _factors(normals: Array, spread: Array) -> Array:
    """Lognormal, with a mean of 1."""
    return np.exp(spread * normals - spread**2 / 2)
