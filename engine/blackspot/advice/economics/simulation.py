"""How far a cautious figure may be out: seeded draws of the forecast, the measures' effects and their costs."""

from dataclasses import dataclass
from functools import cache, cached_property, reduce
from itertools import compress

import numpy as np

from blackspot.advice.economics.classes import HarmClasses, merged, most_prevented
from blackspot.advice.package.finder import Package, PackageFinder
from blackspot.advice.package.targeted import Targeted, prevented
from blackspot.knowledge.forecast import ForecastSettings
from blackspot.network.forecast.bayes import Array, Indexes
from blackspot.network.forecast.site import Forecast

_SEED = 2000


@dataclass
class Simulation:
    """All of a site's packages meet the same draws. RandomState's stream is the same in every numpy."""

    finder: PackageFinder
    classes: HarmClasses
    targeted: Targeted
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
        losses = self.targeted.losses * np.column_stack([crashes, crashes * killed, crashes * injured] * 2)
        evidence = forecast.by_kind.evidence
        kinds = generator.gamma(evidence, 1 / evidence, (draws, len(evidence)))
        most = 1 - (forecast.base_per_year or 0) / np.maximum(crashes * forecast.crashes.mean, 1e-12)
        return losses, kinds / (kinds @ forecast.by_kind.share)[:, None], most_prevented(np.maximum(most, 0))

    def of(self, package: Package) -> tuple[float, float, float]:
        """The bounds of its integral effect, and the chance that it pays."""
        works, draws = list(self.finder.items), self.settings.simulation.draws
        chosen = np.array([works.index(work) for work in package], np.intp)
        for_effects, for_costs = _normals(draws, len(works))[chosen].swapaxes(0, 1)
        npv = self._saved(chosen, for_effects) - self._price(package, for_costs)
        tail = int(draws * (1 - self.settings.model.confidence) / 2)
        low, high = np.sort(npv)[[tail, -1 - tail]]
        return float(low), float(high), float((npv >= 0).mean())

    def _saved(self, chosen: Indexes, normals: Array) -> Array:
        """In each draw, the discounted loss that the chosen works prevent."""
        spreads, (losses, kinds, most) = self.settings.simulation, self._harm
        own = merged(self.classes, chosen)
        drawn = [_drawn_odds(*one, spreads.effect_spread) for one in zip(own.odds, own.errors, normals, strict=True)]
        saved, of_kinds = np.zeros(spreads.draws), kinds[:, own.kind]
        for alive, years in zip(self.targeted.alive[:, chosen], self.targeted.years, strict=True):
            if alive.any():
                summed = reduce(np.add, compress(drawn, alive))
                saved += years * np.einsum("do,do->d", prevented(summed, own.shares, most, of_kinds), losses)
        return saved

    def _price(self, package: Package, normals: Array) -> Array:
        """In each draw. Only what is paid out varies, and the travel time does not."""
        spreads, discounting = self.settings.simulation, self.finder.search.discounting
        streams = [self.finder.items[work].stream for work in package]
        defaults = np.array([[one.price.default_cost] for one in package])
        of_costs = np.where(defaults, spreads.default_cost_spread, spreads.own_cost_spread)
        outlays = np.array([stream.outlay(discounting) for stream in streams]) @ _factors(normals, of_costs)
        return np.asarray(outlays - sum(stream.time_saved(discounting) for stream in streams))


def _drawn_odds(odds: Array, errors: Array, normals: Array, spread: float) -> Array:
    """A study's standard error moves its factor, and can make the measure harmful. Without one, the odds vary."""
    if errors.any():
        return np.asarray((1 + odds) / _factors(-normals[:, None], errors) - 1)
    return np.outer(_factors(normals, np.array(spread)), odds)


@cache
def _normals(draws: int, works: int) -> Array:
    """For each work, one row for its effect and one for its cost."""
    return np.random.RandomState(_SEED + 1).standard_normal((works, 2, draws))


def _factors(normals: Array, spread: Array) -> Array:
    """Lognormal, with a mean of 1."""
    return np.exp(spread * normals - spread**2 / 2)
