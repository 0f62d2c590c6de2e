"""The cautious basis: the site's forecast, with each measure acting only on the crashes that it affects (6.1.4)."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from blackspot import results
from blackspot.advice.cases import loss_prevented
from blackspot.advice.economics.cash_flow import CashFlow
from blackspot.advice.economics.classes import (
    BEYOND,
    ON_SITE,
    HarmClasses,
    case_shares,
    harm_classes,
    most_prevented,
)
from blackspot.advice.economics.simulation import Simulation
from blackspot.advice.economics.valuation import Opening, Valuation
from blackspot.advice.package.finder import Package, PackageFinder
from blackspot.advice.package.targeted import Targeted
from blackspot.advice.propose.prices import PriceBook
from blackspot.advice.propose.work import Work
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.bayes import Array
from blackspot.network.forecast.site import Forecast


class CautiousValuation(Valuation):
    tells_kinds_apart = True

    def __init__(
        self,
        finder: PackageFinder,
        site: Site,
        forecast: Forecast,
        beside: Sequence[float],
        book: PriceBook,
        knowledge: Knowledge,
    ) -> None:
        """``beside`` is as in ``Treatment``. A work earns its effect there too, along all of its length."""
        super().__init__(finder)
        self._site, self._forecast, self._book, self._knowledge = site, forecast, book, knowledge
        self._beside = [crashes / forecast.crashes.mean for crashes in beside]
        self._yearly = np.tile(forecast.crashes.mean * np.array([1, forecast.killed.mean, forecast.injured.mean]), 2)
        """The site's crashes, deaths and injuries a year; and again, as the scale of those beyond it."""
        self._losses = self._yearly * np.tile((0, book.death_cost, book.injury_cost), 2)
        """The roubles a year in each of those (formula 6.10)."""

    @cached_property
    def case_losses(self) -> Array:
        """Those of the site, with a row for each of ``CASES``."""
        return np.asarray(case_shares(self._forecast.by_kind, self._knowledge) * self._losses[ON_SITE])

    @cached_property
    def _classes(self) -> HarmClasses:
        return harm_classes(self._site, list(self.finder.items), self._forecast.by_kind, self._beside, self._knowledge)

    @cached_property
    def _targeted(self) -> Targeted:
        classes, most = self._classes, most_prevented(np.array(self._forecast.most_reduction))
        return Targeted(self.finder.search, classes.odds, classes.shares, self._losses, most)

    def _row(self, package: Package) -> Array:
        return np.array([[work in package for work in self.finder.items]], float)

    def saved(self, package: Package) -> float:
        return float(self._targeted.saved(self._row(package))[0])

    def _worth(self, opening: Opening, chosen: Package, kept: Package) -> float:
        """As if the chosen package were not there."""
        a_year = loss_prevented(opening.effect.impacts, self.case_losses) * opening.effect.coverage
        return a_year * self.discounting.growing[opening.stream.life]

    def credits(self, work: Work) -> bool:
        return True

    def best_with(self, *choices: Sequence[Work]) -> Package:
        (package,) = self.finder.best_cautiously(self._targeted, choices)
        return package

    @cached_property
    def picks(self) -> dict[Package, list[str]]:
        """The best package, and cheaper ones for a tight budget."""
        if not self.finder.items:
            return {}
        weights = 1.0, *self._knowledge.settings.packages.cautious_cost_weights
        best, *cheaper = self.finder.best_cautiously(self._targeted, (), weights)
        return {one: ["cautious" if one == best else "cautious_frontier"] for one in (best, *cheaper) if one}

    @cached_property
    def recommended(self) -> Package:
        return next((package for package, roles in self.picks.items() if "cautious" in roles), ())

    def _spared(self, shares: Array) -> Array:
        """Crashes, deaths and injuries, on the site and beyond it together."""
        counts = shares * self._yearly
        return np.asarray(counts[ON_SITE] + counts[BEYOND])

    def alone(self, work: Work) -> results.Alone:
        """One measure with nothing beside it."""
        npv = self.npv((work,))
        shares = self._targeted.reductions(self._row((work,)))[0]
        _, deaths, _ = self._spared(self._targeted.years @ shares).tolist()
        losses = self._losses[ON_SITE]
        return results.Alone(
            npv=round(npv, 2),
            reduction=round(float(shares[0, ON_SITE] @ losses / losses.sum()), 4),
            break_even_death_cost=round(max(self._book.death_cost - npv / deaths, 0), -3) if deaths > 0 else None,
        )

    def figures(self, package: Package) -> results.Cautious:
        targeted, streams = self._targeted, self.streams(package)
        years = range(1, max(stream.life for stream in streams) + 1)
        by_life = targeted.reductions(self._row(package))[0]
        shares = by_life[[bisect_left(targeted.lives, year) for year in years]]
        grown = shares * np.array([[self.discounting.grown(year)] for year in years])
        flow = CashFlow(streams, (grown @ self._losses).tolist(), self.discounting)
        crashes, deaths, injuries = self._spared(grown.sum(axis=0)).round(4).tolist()
        reductions, killed_reductions, injured_reductions = shares[:, ON_SITE].T.round(8).tolist()
        beyond = (shares * self._yearly)[:, BEYOND]
        _, killed_beyond, injured_beyond = beyond.T.round(9).tolist() if beyond.any() else ([], [], [])
        low, high, chance = self._simulation.of(package)
        return results.Cautious(
            npv=round(flow.npv, 2),
            index=round(flow.index, 4),
            irr=flow.irr,
            payback_years=flow.payback_years,
            break_even_cost=round(flow.break_even_cost, 2),
            crashes_prevented=crashes,
            deaths_prevented=deaths,
            injuries_prevented=injuries,
            reductions=reductions,
            killed_reductions=killed_reductions,
            injured_reductions=injured_reductions,
            discounted=[round(one, 2) for one in flow.present],
            killed_beyond=killed_beyond,
            injured_beyond=injured_beyond,
            low=round(low, -3),
            high=round(high, -3),
            chance=round(chance, 2),
        )

    @cached_property
    def _simulation(self) -> Simulation:
        return Simulation(self.finder, self._classes, self._targeted, self._forecast, self._knowledge.forecast)
