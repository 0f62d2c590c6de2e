"""Work that is due whatever it returns: to mend breaches of the operating standard (5.4.6), or to reach every norm."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from blackspot import results
from blackspot.advice.diagnose.deficiencies import Deficiency
from blackspot.advice.diagnose.sections import Section, extent
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.package.finder import Package
from blackspot.advice.propose.proposals import Proposal
from blackspot.advice.propose.work import Work
from blackspot.network.locate import intervals
from blackspot.reason.relations import Relations


@dataclass(frozen=True, eq=False)
class _Need:
    """A deficiency, and for each of its sections the works that would remove it there, the cheapest first."""

    code: str
    works: list[list[Work]]
    actions: list[str]


class _Met(NamedTuple):
    """A need beside some package."""

    need: _Need
    left: list[Work | None]
    """The work for each section that the package leaves; ``None`` where no priced work would do."""
    bought: list[Work]
    """Those of them that no earlier need has paid for."""


class Mender:
    """Finds, among a site's works, the cheapest that remove its breaches."""

    def __init__(self, deficiencies: list[Deficiency], proposed: dict[str, Proposal], treatment: Treatment) -> None:
        self._deficiencies, self._proposed, self._treatment = deficiencies, proposed, treatment
        self._breaches = [self._need(one, one.must_mend) for one in deficiencies if one.must_mend]

    def mendings(self, package: Package) -> Iterator[results.Mending]:
        """For each breach, the cheapest proposed work on the stretches that a package leaves."""
        due = {one.measure.id: one for one in self.beside(package)}
        for need, left, bought in self._met(self._breaches, package):
            left = [one for one in left if not one or one.measure.id in due]
            names = [name for one in left for name in ([one.measure.id] if one else need.actions)]
            yield results.Mending(
                deficiency=need.code,
                in_recommended=not left,
                further_work=list(dict.fromkeys(names)),
                further_cost=round(sum(due[one.measure.id].cost for one in bought if one.measure.id in due), 2),
            )

    def beside(self, package: Package) -> list[Work]:
        """The priced work that is mandatory beside a package, less the metres where another work does the same."""
        wanted = [work for met in self._met(self._breaches, package) for work in met.bought]
        built = list(package)
        for work in sorted(wanted, key=lambda one: -one.cost):  # the costlier of two alike does the more
            same = (other for other in built if self._treatment.relations.conflict(work.measure.id, other.measure.id))
            if rest := work.without([stretch for other in same for stretch in other.stretches]):
                built.append(rest)
        order = [one.measure.id for one in wanted]
        return sorted(built[len(package) :], key=lambda one: order.index(one.measure.id))

    def to_norms(self) -> results.ToNorms:
        """The site's part of the "maximum" programme (5.4.4). A mere suspicion is no departure from a norm."""
        knowledge = self._treatment.knowledge
        palliatives = [key for name in knowledge.planning.palliatives for key in knowledge.named(name)]
        needs = [
            self._need(one, one.sections, palliatives if one.finding.group == "I" else ())
            for one in self._deficiencies
            if one.basis != "suspected" and one.code not in knowledge.planning.beyond_norms
        ]
        met = list(self._met(needs, ()))
        works = sorted((work for one in met for work in one.bought), key=lambda work: work.cost)
        served = [able for need in needs for able in need.works if any(one in able for one in works)]
        for work in list(works):  # a realigned curve needs none of what was bought for the old one
            if all(any(one in able for one in works if one is not work) for able in served):
                works.remove(work)
        return results.ToNorms(
            measures=[one.measure.id for one in works],
            cost=round(sum(one.cost for one in works), 2),
            unpriced=[one.need.code for one in met if None in one.left],
        )

    def _need(self, deficiency: Deficiency, sections: list[Section], barred: Iterable[str] = ()) -> _Need:
        treatment = self._treatment
        treating = [
            name for name, one in self._proposed.items() if deficiency.code in one.treats and name not in barred
        ]
        allowed = sorted(
            (one for one in treatment.listed if one.is_allowed and not one.proposal.assumes), key=lambda one: one.cost
        )
        able = [one for one in allowed if any(treatment.relations.covers(one.measure.id, name) for name in treating)]
        works = [[one for one in able if _reaches(one, section, sections, treatment.relations)] for section in sections]
        return _Need(deficiency.code, works, [name for name in treating if name in treatment.knowledge.scopes.actions])

    def _met(self, needs: list[_Need], package: Package) -> Iterator[_Met]:
        further: list[Work] = []
        for need in needs:
            before, left = len(further), []
            for able in (able for able in need.works if not any(one in able for one in package)):
                own = (one for one in able if need.code in one.proposal.treats)
                work = next((one for one in further if one in able), None) or next(own, None)
                left.append(work)
                if work and work not in further:
                    further.append(work)
            yield _Met(need, left, further[before:])


def _reaches(work: Work, section: Section, sections: list[Section], relations: Relations) -> bool:
    """Signs serve the whole unbroken stretch of a breach; other work mends only where it is done."""
    where = [section.interval]
    if work.price.unit == "item" and relations.once_per_site(work.measure.id, work.measure.id):
        where = [stretch for stretch in extent(sections) if intervals.overlap([stretch], where)]
    return intervals.overlap(where, work.stretches)
