"""A few distinct packages for a site, each the exact best by some test."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from blackspot.advice.package.search import GAIN, Search
from blackspot.knowledge.catalogue import CAPITALS, Capital
from blackspot.knowledge.vocabulary import PackageSettings


def choose(
    search: Search, capitals: Sequence[Capital], forced: list[int], settings: PackageSettings
) -> dict[int, list[str]]:
    """Each package, with what it is the best at. ``forced`` holds sets of which every package has a member."""
    best = search.best(one_of=forced)
    if best is None:
        return {}
    roles = defaultdict(list, {best: ["effect"]})
    allowed = 0
    for capital in CAPITALS:
        own = sum(1 << index for index, its in enumerate(capitals) if its == capital)
        allowed |= own
        if own and (found := search.best(allowed=allowed, one_of=[*forced, own])):
            roles[found].append(capital)
    frontier = _Frontier(search, forced)
    by_index = frontier.best_index(best)
    roles[by_index].append("index")
    if search.value(best) > 0:
        roles[frontier.quickest(list(roles))].append("payback")
        close = frontier.cheapest_reaching(by_index, best, settings.close_effect_share * search.value(best))
        if search.cost(close) <= settings.far_cheaper_share * search.cost(best):
            roles[close].append("frontier")
        for found in frontier.between(by_index, best, settings.frontier_points):
            roles[found] = roles[found] or ["frontier"]
    return dict(roles)


class _Frontier:
    """The packages that are best at some price of capital: the corners of the cost-effect frontier."""

    def __init__(self, search: Search, forced: list[int]) -> None:
        self.search, self.forced = search, forced

    def _above(self, chosen: int, slope: float) -> int | None:
        """A package above the line of that slope through this one."""
        search = self.search
        found = search.best(one_of=self.forced, cost_weight=slope) or chosen
        gain = search.returns(found) - search.returns(chosen) - slope * (search.cost(found) - search.cost(chosen))
        return found if gain > GAIN else None

    def _corner(self, cheap: int, costly: int) -> int | None:
        extra = self.search.cost(costly) - self.search.cost(cheap)
        if extra <= 0:
            return None
        return self._above(cheap, (self.search.returns(costly) - self.search.returns(cheap)) / extra)

    def best_index(self, start: int) -> int:
        while better := self._above(start, self.search.returns(start) / self.search.cost(start)):
            start = better
        return start

    def quickest(self, listed: list[int]) -> int:
        """A package that pays back soonest: one of those listed if it can be. The first of them must pay."""
        search = self.search
        for years in range(1, max(item.stream.life for item in search.items)):
            for found in filter(None, [*listed, search.best(one_of=self.forced, years=years)]):
                if search.returns(found, years) >= search.cost(found) and self.search.value(found) >= 0:
                    return found
        return listed[0]

    def cheapest_reaching(self, cheap: int, costly: int, npv: float) -> int:
        while self.search.value(cheap) < npv and (corner := self._corner(cheap, costly)):
            cheap, costly = (cheap, corner) if self.search.value(corner) >= npv else (corner, costly)
        return cheap if self.search.value(cheap) >= npv else costly

    def between(self, cheap: int, costly: int, count: int) -> Iterator[int]:
        """Corners between two packages, each in the widest gap of effect that has one."""
        corners = [cheap, costly]
        for _ in range(count):
            gaps = sorted(pairwise(corners), key=lambda gap: self.search.value(gap[0]) - self.search.value(gap[1]))
            found = next(filter(None, (self._corner(*gap) for gap in gaps)), None)
            if found is None:
                return
            corners = sorted([*corners, found], key=self.search.cost)
            yield found
