"""The cautious appraisal of a site's packages."""

from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from blackspot import results
from blackspot.advice.economics import formulas
from blackspot.advice.economics.classes import HarmClasses, harm_classes
from blackspot.advice.economics.simulation import Simulation
from blackspot.advice.package.finder import Package, PackageFinder
from blackspot.advice.package.targeted import Targeted
from blackspot.advice.propose.candidates import Candidate
from blackspot.advice.propose.prices import PriceBook
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.bayes import Array
from blackspot.network.forecast.site import Forecast


@dataclass
class CautiousAppraisal:
    """Packages valued on the site's forecast, each measure acting only on the crashes that it affects (6.1.4)."""

    site: Site
    finder: PackageFinder
    forecast: Forecast
    book: PriceBook
    growth: float
    knowledge: Knowledge

    @cached_property
    def yearly(self) -> Array:
        """Crashes, deaths and injuries a year."""
        per_crash = 1, self.forecast.killed.mean, self.forecast.injured.mean
        return np.array([self.forecast.crashes.mean * count for count in per_crash])

    @cached_property
    def losses(self) -> Array:
        """The roubles a year in each of those (formula 6.10)."""
        return np.asarray(self.yearly * (0, self.book.death_cost, self.book.injury_cost))

    @cached_property
    def _classes(self) -> HarmClasses:
        return harm_classes(self.site, list(self.finder.items), self.forecast.by_kind, self.knowledge)

    @cached_property
    def targeted(self) -> Targeted:
        longest = max(item.life for item in self.finder.search.items)
        grown = [(1 + self.growth) ** year for year in range(longest)]
        years = np.cumsum([0, *formulas.discounted(grown, self.book.discount_rate)]).tolist()
        classes = self._classes
        return Targeted(
            self.finder.search, classes.odds, classes.shares, self.losses, years, self.forecast.most_reduction
        )

    def _row(self, package: Package) -> Array:
        return np.array([[candidate in package for candidate in self.finder.items]], float)

    def npv(self, package: Package) -> float:
        return float(self.targeted.npv(self._row(package))[0]) if package else 0.0

    def best(self, *wanted: Candidate) -> Package:
        """Empty when nothing pays and nothing is wanted or forced, or when no package allows what is."""
        (package,) = self.finder.best_cautiously(self.targeted, wanted)
        return package

    def alone(self, candidate: Candidate) -> results.Alone:
        """One measure with nothing beside it."""
        targeted, row = self.targeted, self._row((candidate,))
        shares, npv = targeted.reductions(row)[0], self.npv((candidate,))
        deaths = float(self.yearly[1] * shares[:, 1] @ targeted.years)
        return results.Alone(
            npv=round(npv, 2),
            reduction=round(float(shares[0] @ self.losses / self.losses.sum()), 4),
            break_even_death_cost=round(max(self.book.death_cost - npv / deaths, 0), -3) if deaths > 0 else None,
        )

    def figures(self, package: Package, method: results.Figures) -> results.Cautious:
        """The costs are those of the method's figures; only the effects differ."""
        targeted, rate = self.targeted, self.book.discount_rate
        by_life = targeted.reductions(self._row(package))[0]
        shares = by_life[[bisect_left(targeted.lives, year.year) for year in method.years]]
        grown = shares * ((1 + self.growth) ** np.arange(len(shares)))[:, None]
        effects = [
            saved + year.time_effect for saved, year in zip((grown @ self.losses).tolist(), method.years, strict=True)
        ]
        flows = [effect - year.upkeep - year.renewal for effect, year in zip(effects, method.years, strict=True)]
        present = formulas.discounted(flows, rate)
        crashes, deaths, injuries = (grown.sum(axis=0) * self.yearly).round(4).tolist()
        reductions, killed_reductions, injured_reductions = shares.T.round(8).tolist()
        rates = formulas.internal_rates(method.cost, flows)
        low, high, chance = self._simulation.of(package)
        return results.Cautious(
            npv=round(sum(present) - method.cost, 2),
            index=round(formulas.profitability_index(sum(present) - method.cost, method.invested or method.cost), 4),
            irr=round(rates[0], 4) if len(rates) == 1 else None,
            payback_years=formulas.payback_years(method.cost, present),
            break_even_cost=round(sum(formulas.discounted(effects, rate)), 2),
            crashes_prevented=crashes,
            deaths_prevented=deaths,
            injuries_prevented=injuries,
            reductions=reductions,
            killed_reductions=killed_reductions,
            injured_reductions=injured_reductions,
            discounted=[round(one, 2) for one in present],
            low=round(low, -3),
            high=round(high, -3),
            chance=round(chance, 2),
        )

    @cached_property
    def _simulation(self) -> Simulation:
        rate, items = self.book.discount_rate, self.finder.items
        ratio = (1 + self.growth) / (1 + rate)
        time = [
            one.time_effect * sum(ratio**year for year in range(item.life)) / (1 + rate) for one, item in items.items()
        ]
        return Simulation(
            list(items), self._classes, self.targeted, np.array(time), self.forecast, self.knowledge.forecast
        )
