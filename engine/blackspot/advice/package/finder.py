"""A site's best packages. The search works on bit masks; nothing outside this subpackage sees one."""

from collections.abc import Iterable, Mapping, Sequence

from blackspot.advice.package.choice import choose
from blackspot.advice.package.search import Item, Search, members
from blackspot.advice.package.targeted import Targeted
from blackspot.advice.propose.candidates import Candidate
from blackspot.advice.stream import Discounting
from blackspot.knowledge.vocabulary import PackageSettings
from blackspot.network.locate import intervals
from blackspot.reason.relations import Relations

Package = tuple[Candidate, ...]
"""Candidates that can be built together, in the catalogue's order. The empty one stands for doing nothing."""


class PackageFinder:
    """``items`` are a site's usable candidates, and ``loss`` is its loss in year 1 by the method, in roubles."""

    def __init__(
        self, items: Mapping[Candidate, Item], relations: Relations, loss: float, discounting: Discounting
    ) -> None:
        self.items, self._relations = items, relations
        self._candidates = list(items)
        self._bits = {candidate: 1 << index for index, candidate in enumerate(items)}
        self.forced = tuple(candidate for candidate in items if candidate.proposal.forced)
        self._open = [candidate for candidate in items if not candidate.proposal.assumes]
        related = [
            item._replace(
                conflicts=self._mask(other for other in items if self.conflict(candidate, other)),
                needs=tuple(map(self._mask, self.needs(candidate))),
            )
            for candidate, item in items.items()
        ]
        offered = self._mask(one for one in self._open if one.effect.p or one in self.forced)
        self.search = Search(related, loss, discounting, offered)

    def _mask(self, candidates: Iterable[Candidate]) -> int:
        return sum(self._bits[candidate] for candidate in candidates)

    def _package(self, mask: int | None) -> Package:
        return tuple(self._candidates[index] for index in members(mask or 0))

    def _each_of(self, *wanted: Candidate) -> list[int]:
        return [self._bits[candidate] for candidate in (*self.forced, *wanted)]

    def conflict(self, first: Candidate, second: Candidate) -> str | None:
        """Why the two cannot be in one package."""
        ids = first.measure.id, second.measure.id
        meet = intervals.overlap(first.stretches, second.stretches) or self._relations.once_per_site(*ids)
        return self._relations.conflict(*ids) if meet and first is not second else None

    def needs(self, candidate: Candidate) -> list[Package]:
        """For each work that it requires on its stretches, the candidates that would do that work."""
        beside = [other for other in self._open if intervals.overlap(candidate.stretches, other.stretches)]
        required = (one for one in beside if (candidate.measure.id, one.measure.id) in self._relations.requires)
        return [
            tuple(other for other in beside if self._relations.covers(other.measure.id, need.measure.id))
            for need in required
        ]

    def distinct(self, settings: PackageSettings) -> dict[Package, list[str]]:
        """A few packages, each with what it is the best at by the method."""
        capitals = [candidate.measure.scope.capital for candidate in self._candidates]
        roles = choose(self.search, capitals, self._each_of(), settings)
        return {self._package(mask): roles[mask] for mask in sorted(roles)}

    def best_with(self, candidate: Candidate) -> Package:
        return self._package(self.search.best(one_of=self._each_of(candidate)))

    def best_cautiously(
        self, targeted: Targeted, wanted: Package, cost_weights: Sequence[float] = (1.0,)
    ) -> list[Package]:
        """For each weight on the cost, the best cautious package that holds all that is wanted or forced."""
        return list(map(self._package, targeted.best(self._each_of(*wanted), self._mask(self._open), cost_weights)))
