"""The method's basis: the site's past crashes, table 6.1, and one mean loss for every crash."""

from collections.abc import Sequence
from functools import cached_property

from blackspot import results
from blackspot.advice.economics.cash_flow import Baseline, appraise
from blackspot.advice.economics.valuation import Opening, Valuation
from blackspot.advice.effect import odds
from blackspot.advice.package.finder import Package, PackageFinder
from blackspot.advice.package.search import Item
from blackspot.advice.propose.work import Work
from blackspot.knowledge.vocabulary import PackageSettings


class MethodValuation(Valuation):
    tells_kinds_apart = False

    def __init__(self, finder: PackageFinder, baseline: Baseline, settings: PackageSettings) -> None:
        super().__init__(finder)
        self._baseline, self._settings = baseline, settings

    def saved(self, package: Package) -> float:
        return self.finder.search.saved([self.finder.items[work] for work in package])

    def _worth(self, opening: Opening, chosen: Package, kept: Package) -> float:
        added = Item(odds(opening.effect.share * opening.hit), opening.stream)
        saved = self.finder.search.saved([*(self.finder.items[work] for work in kept), added])
        return saved - self.price(kept) - self.npv(chosen)

    def credits(self, work: Work) -> bool:
        return work.by_method

    def best_with(self, *choices: Sequence[Work]) -> Package:
        return self.finder.best_with(choices)

    @cached_property
    def picks(self) -> dict[Package, list[str]]:
        """A few packages, each with what it is the best at."""
        return self.finder.distinct(self._settings)

    @cached_property
    def recommended(self) -> Package:
        best = next((package for package, roles in self.picks.items() if "effect" in roles), ())
        return best if self.finder.forced or round(self.npv(best), 2) >= 0 else ()

    def figures(self, package: Package) -> results.Figures:
        return appraise([(one.effect, self.finder.items[one].stream) for one in package], self._baseline)
