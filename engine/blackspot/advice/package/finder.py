"""A site's best packages. The search works on bit masks; nothing outside this subpackage sees one."""

from collections.abc import Iterable, Mapping, Sequence

from blackspot.advice.package.choice import choose
from blackspot.advice.package.search import Item, Search, members
from blackspot.advice.package.targeted import Targeted
from blackspot.advice.propose.work import Work
from blackspot.advice.stream import Discounting
from blackspot.knowledge.vocabulary import PackageSettings
from blackspot.network.locate import intervals
from blackspot.reason.relations import Relations

Package = tuple[Work, ...]
"""Works that can be built together, in the catalogue's order. The empty one stands for doing nothing."""


class PackageFinder:
    """``items`` are a site's usable works, and ``loss`` is its loss in year 1 by the method, in roubles."""

    def __init__(self, items: Mapping[Work, Item], relations: Relations, loss: float, discounting: Discounting) -> None:
        self.items, self._relations = items, relations
        self._works = list(items)
        self._bits = {work: 1 << index for index, work in enumerate(items)}
        self.forced = tuple(work for work in items if work.proposal.forced)
        self._open = [work for work in items if not (work.proposal.hangs_on or work.proposal.forbidden)]
        related = [
            item._replace(
                conflicts=self._mask(other for other in items if self.conflict(work, other)),
                needs=tuple(map(self._mask, self.needs(work))),
            )
            for work, item in items.items()
        ]
        offered = self._mask(one for one in self._open if one.by_method)
        self.search = Search(related, loss, discounting, offered)

    def _mask(self, works: Iterable[Work]) -> int:
        return sum(self._bits[work] for work in works)

    def _package(self, mask: int | None) -> Package:
        return tuple(self._works[index] for index in members(mask or 0))

    def _each_of(self, choices: Iterable[Sequence[Work]] = ()) -> list[int]:
        return [*(self._bits[work] for work in self.forced), *map(self._mask, choices)]

    def conflict(self, first: Work, second: Work) -> str | None:
        """Why the two cannot be in one package."""
        if first is second:
            return None
        if first.zone and second.zone and not (first.measure.is_zone and second.measure.is_zone):
            return "includes"  # a crossing holds its own limit, and a site has one
        ids = first.measure.id, second.measure.id
        meet = intervals.overlap(first.stretches, second.stretches) or self._relations.once_per_site(*ids)
        return self._relations.conflict(*ids) if meet else None

    def needs(self, work: Work) -> list[Package]:
        """For each work that it requires on its stretches, the works that would do that work."""
        beside = [other for other in self._open if intervals.overlap(work.stretches, other.stretches)]
        required = (one for one in beside if (work.measure.id, one.measure.id) in self._relations.requires)
        return [
            tuple(other for other in beside if self._relations.covers(other.measure.id, need.measure.id))
            for need in required
        ]

    def distinct(self, settings: PackageSettings) -> dict[Package, list[str]]:
        """A few packages, each with what it is the best at by the method."""
        capitals = [work.measure.scope.capital for work in self._works]
        roles = choose(self.search, capitals, self._each_of(), settings)
        return {self._package(mask): roles[mask] for mask in sorted(roles)}

    def best_with(self, choices: Iterable[Sequence[Work]]) -> Package:
        return self._package(self.search.best(one_of=self._each_of(choices)))

    def best_cautiously(
        self, targeted: Targeted, choices: Iterable[Sequence[Work]], cost_weights: Sequence[float] = (1.0,)
    ) -> list[Package]:
        """For each weight on the cost, the best cautious package with all that is forced, and one of each choice."""
        return list(map(self._package, targeted.best(self._each_of(choices), self._mask(self._open), cost_weights)))
