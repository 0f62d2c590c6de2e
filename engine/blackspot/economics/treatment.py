"""One site's packages, appraised: the recommended one and its rivals."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from blackspot import results
from blackspot.detect.sites import Site
from blackspot.economics import formulas
from blackspot.economics.cash_flow import Forecast, Work, appraise, rank_key
from blackspot.errors import InputError
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.vocabulary import CAPITALS
from blackspot.locate import intervals
from blackspot.package.choice import choose
from blackspot.package.search import Item, Search, members
from blackspot.propose.candidates import Candidate
from blackspot.propose.prices import PriceBook
from blackspot.reason.relations import Relations
from blackspot.texts import join, say

_LONGEST_LIFE = 100


@dataclass
class Treatment:
    site: Site
    listed: list[Candidate]
    book: PriceBook
    growth: float
    relations: Relations
    knowledge: Knowledge

    @cached_property
    def casualties(self) -> tuple[float, float] | None:
        """Killed and injured per crash, from the records that give them."""
        told = [
            (c.killed, c.injured)
            for c in (one.crash for one in self.site.crashes)
            if c.killed is not None and c.injured is not None
        ]
        return (sum(k for k, _ in told) / len(told), sum(i for _, i in told) / len(told)) if told else None

    @cached_property
    def forecast(self) -> Forecast:
        per_year = len(self.site.crashes) / self.site.road.period.years
        killed, injured = self.casualties or (0, 0)
        loss = per_year * formulas.casualty_loss(killed, injured, self.book.death_cost, self.book.injury_cost)
        return Forecast(per_year, lambda reduction: loss * reduction, self.book.discount_rate, self.growth)

    @cached_property
    def usable(self) -> list[Candidate]:
        return [one for one in self.listed if not one.not_appraised] if self.casualties else []

    def coverage(self, candidate: Candidate) -> float:
        return formulas.coverage(candidate.treated_m, self.site.studied_m)

    def terms(self, candidate: Candidate) -> tuple[float, ...]:
        return ((candidate.measure.p_injury or 0) * self.coverage(candidate),) * candidate.steps

    def conflict(self, first: Candidate, second: Candidate) -> str | None:
        ids = first.measure.id, second.measure.id
        meet = intervals.overlap(first.stretches, second.stretches) or self.relations.once_per_site(*ids)
        return self.relations.conflict(*ids) if meet and first is not second else None

    @cached_property
    def search(self) -> Search:
        def mask(found: Iterator[bool]) -> int:
            return sum(1 << index for index, yes in enumerate(found) if yes)

        items = []
        for one in self.usable:
            beside = [other for other in self.usable if intervals.overlap(one.stretches, other.stretches)]
            needed = [
                other.measure.id
                for other in beside
                if self.relations.requires.has_edge(one.measure.id, other.measure.id)
            ]
            needs = tuple(
                mask(o in beside and self.relations.covers(o.measure.id, need) for o in self.usable) for need in needed
            )
            conflicts = mask(bool(self.conflict(one, other)) for other in self.usable)
            items.append(Item(formulas.odds(self.terms(one)), one.price.life, one.cost, one.upkeep, conflicts, needs))
        losses = [self.forecast.effect_of(1) * self.forecast.grown(year) for year in range(1, _LONGEST_LIFE + 1)]
        return Search(items, losses, formulas.discounted([1] * _LONGEST_LIFE, self.forecast.discount_rate))

    @cached_property
    def _forced(self) -> list[int]:
        return [1 << index for index, one in enumerate(self.usable) if one.proposal.forced]

    def picked(self, chosen: int) -> list[Candidate]:
        return [self.usable[index] for index in members(chosen)]

    def figures(self, chosen: int) -> results.Figures:
        picked = self.picked(chosen)
        works = [Work(self.terms(one), one.price.life, one.upkeep) for one in picked]
        return appraise(sum(one.cost for one in picked), works, self.forecast)

    @cached_property
    def packages(self) -> dict[int, results.Package]:
        """Best first by integral effect, and named in that order."""
        roles = choose(
            self.search, [one.work.capital for one in self.usable], self._forced, self.knowledge.settings.packages
        )
        if self._forced and not roles:
            raise self._clash()
        figures = {chosen: self.figures(chosen) for chosen in roles}
        order = sorted(
            roles, key=lambda chosen: ("effect" not in roles[chosen], rank_key(figures[chosen], "effect"), chosen)
        )
        killed, injured = self.casualties or (0, 0)
        return {
            chosen: results.Package(
                name=f"P{number}",
                rows=[one.measure.row for one in self.picked(chosen)],
                measures=[one.measure.id for one in self.picked(chosen)],
                capital=max((one.work.capital for one in self.picked(chosen)), key=CAPITALS.index),
                best_by=roles[chosen],
                deaths_prevented=round(figures[chosen].crashes_prevented * killed, 4),  # 6.1.8
                injuries_prevented=round(figures[chosen].crashes_prevented * injured, 4),
                confirm_on_site=any(one.proposal.basis == "suspected" for one in self.picked(chosen)),
                **dict(figures[chosen]),
            )
            for number, chosen in enumerate(order, 1)
        }

    @cached_property
    def recommended(self) -> int:
        """The empty set when no package pays (6.2.6), unless a measure is forced."""
        return next((chosen for chosen, package in self.packages.items() if package.npv >= 0 or self._forced), 0)

    @cached_property
    def best_npv(self) -> float:
        return self.search.returns(self.recommended) - self.search.cost(self.recommended)

    def best_with(self, candidate: Candidate) -> int | None:
        return self.search.best(one_of=[*self._forced, 1 << self.usable.index(candidate)])

    def _clash(self) -> InputError:
        forced = [one for one in self.usable if one.proposal.forced]
        pair = next((pair for pair in combinations(forced, 2) if self.conflict(*pair)), forced)
        places = join((one.proposal.decisions[0].place.text() for one in pair), "; ")
        return InputError(say("input.forced_clash", places=places, measures=join(one.measure.id for one in pair)))
