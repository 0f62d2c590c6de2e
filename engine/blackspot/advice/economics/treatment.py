"""One site's packages, appraised: the recommended one and its rivals."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from blackspot import results
from blackspot.advice.economics import formulas
from blackspot.advice.economics.cash_flow import Baseline, Service, appraise, rank_key
from blackspot.advice.economics.cautious import CautiousAppraisal
from blackspot.advice.package.finder import Package, PackageFinder
from blackspot.advice.package.search import Item
from blackspot.advice.propose.candidates import Candidate
from blackspot.advice.propose.prices import PriceBook
from blackspot.common.errors import InputError
from blackspot.common.options import AppraisalBasis, Options
from blackspot.common.texts import join, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import CAPITALS
from blackspot.knowledge.kinds import KINDS
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.site import Forecast, per_crash
from blackspot.reason.relations import Relations

_LONGEST_LIFE = 100


@dataclass
class Treatment:
    """A site's candidates, made into packages and appraised on both bases."""

    site: Site
    listed: list[Candidate]
    book: PriceBook
    forecast: Forecast
    options: Options
    relations: Relations
    knowledge: Knowledge

    @cached_property
    def casualties(self) -> tuple[float, float] | None:
        """Killed and injured per crash, from the records that give them or from the geometry's forecast."""
        risk = self.site.risk
        killed, injured = (per_crash(risk.like if risk else self.site.crashes, name) for name in ("killed", "injured"))
        if killed is not None:
            return killed, self.forecast.injured.mean if injured is None else injured
        if risk:
            hurt = self.forecast.killed.mean + self.forecast.injured.mean
            return hurt * risk.deadly_share, hurt * (1 - risk.deadly_share)
        return (0.0, 0.0) if self.site.methods == ["corridor"] and not self.site.crashes else None

    @cached_property
    def baseline(self) -> Baseline:
        site = self.site
        per_year = site.risk.crashes_per_year if site.risk else len(site.crashes) / site.road.period.years
        killed, injured = self.casualties or (0, 0)
        loss = per_year * formulas.casualty_loss(killed, injured, self.book.death_cost, self.book.injury_cost)
        return Baseline(per_year, lambda reduction: loss * reduction, self.book.discount_rate, self.options.growth)

    @cached_property
    def usable(self) -> list[Candidate]:
        return [one for one in self.listed if not one.not_appraised] if self.casualties else []

    def _service(self, candidate: Candidate) -> Service:
        """When measures are renewed, each lasts to the common horizon of 6.2.2: the site's longest life."""
        own = candidate.price.life
        life = max(one.price.life for one in self.usable) if self.options.renew else own
        renewals = dict.fromkeys(range(own, life, own), candidate.cost)
        return Service(candidate.effect, life, candidate.upkeep, renewals, candidate.time_effect)

    def _item(self, candidate: Candidate, discounts: list[float]) -> Item:
        """To the search, renewals and the time effect are the even yearly payment of the same present value."""
        service = self._service(candidate)
        factors = discounts[: service.life]
        uneven = sum(
            (service.renewals.get(year, 0) - service.time_effect * self.baseline.grown(year)) * factor
            for year, factor in enumerate(factors, 1)
        )
        return Item(candidate.effect.odds, service.life, candidate.cost, candidate.upkeep + uneven / sum(factors))

    @cached_property
    def finder(self) -> PackageFinder:
        discounts = formulas.discounted([1] * _LONGEST_LIFE, self.baseline.discount_rate)
        losses = [self.baseline.effect_of(1) * self.baseline.grown(year) for year in range(1, _LONGEST_LIFE + 1)]
        items = {candidate: self._item(candidate, discounts) for candidate in self.usable}
        return PackageFinder(items, self.relations, losses, discounts)

    @cached_property
    def cautious(self) -> CautiousAppraisal:
        return CautiousAppraisal(self.site, self.finder, self.forecast, self.book, self.options.growth, self.knowledge)

    def figures(self, package: Package) -> results.Figures:
        """By the method."""
        return appraise(sum(one.cost for one in package), [self._service(one) for one in package], self.baseline)

    @cached_property
    def packages(self) -> dict[Package, results.Package]:
        """Best first by integral effect, and named in that order; then any that only the cautious forecast picks."""
        roles = self.finder.distinct(self.knowledge.settings.packages)
        if self.finder.forced and not roles:
            raise self._clash()
        figures = {package: self.figures(package) for package in roles}
        order = sorted(roles, key=lambda one: ("effect" not in roles[one], rank_key(figures[one], "effect")))
        for package, role in self._cautious_picks():
            roles.setdefault(package, []).append(role)
            if package not in figures:
                figures[package] = self.figures(package)
                order.append(package)
        return {one: self._described(f"P{n}", one, roles[one], figures[one]) for n, one in enumerate(order, 1)}

    def _cautious_picks(self) -> Iterator[tuple[Package, str]]:
        """The best; cheaper ones, for a tight budget; and the best that answers the leading harm."""
        if not self.usable:
            return
        weights = 1.0, *self.knowledge.settings.packages.cautious_cost_weights
        best, *cheaper = self.finder.best_cautiously(self.cautious.targeted, (), weights)
        if best:
            yield best, "cautious"
        yield from ((package, "cautious_frontier") for package in dict.fromkeys(cheaper) if package and package != best)
        answers = [one for one in self.answers(self.leading_kind) if not one.proposal.assumes]
        if answers and set(answers).isdisjoint(best) and (answering := self.cautious.best(answers[0])):
            yield answering, "harm"

    @cached_property
    def alone(self) -> dict[Candidate, results.Alone]:
        """Each usable candidate's cautious figures, with nothing beside it."""
        return {candidate: self.cautious.alone(candidate) for candidate in self.usable}

    @cached_property
    def leading_kind(self) -> str:
        shares = self.forecast.loss_shares(self.book.death_cost, self.book.injury_cost)
        return max(shares, key=shares.__getitem__)

    def answers(self, kind: str) -> list[Candidate]:
        """The usable candidates that are aimed at a kind of crash, the best first.

        One is aimed at a kind when it prevents a fair share of it, and either its effect or its reason names that kind.
        """
        most = 1 - self.knowledge.forecast.harm.least_effect

        def aimed(candidate: Candidate) -> bool:
            impacts = [one for one in candidate.effect.impacts if kind in one.kinds and one.factor <= most]
            for_it = any(self.knowledge.findings[code].kind == kind for code in candidate.proposal.treats)
            return any(for_it or one.kinds != KINDS for one in impacts)

        return sorted(filter(aimed, self.usable), key=lambda candidate: -self.alone[candidate].npv)

    def _described(self, name: str, package: Package, roles: list[str], figures: results.Figures) -> results.Package:
        killed, injured = self.casualties or (0, 0)
        return results.Package(
            name=name,
            rows=[one.measure.row for one in package],
            measures=[one.measure.id for one in package],
            capital=max((one.measure.scope.capital for one in package), key=CAPITALS.index),
            best_by=roles,
            deaths_prevented=round(figures.crashes_prevented * killed, 4),  # 6.1.8
            injuries_prevented=round(figures.crashes_prevented * injured, 4),
            confirm_on_site=any(one.proposal.basis == "suspected" for one in package),
            cautious=self.cautious.figures(package, figures),
            **dict(figures),
        )

    def recommended_by(self, basis: AppraisalBasis) -> Package:
        """The empty package when none pays (6.2.6), unless a measure is forced."""
        appraised = self.packages.items()
        if basis == "cautious":
            return next((package for package, figures in appraised if "cautious" in figures.best_by), ())
        best = next(((package, figures) for package, figures in appraised if "effect" in figures.best_by), None)
        return best[0] if best and (best[1].npv >= 0 or self.finder.forced) else ()

    @cached_property
    def recommended(self) -> Package:
        return self.recommended_by(self.options.basis)

    def npv(self, package: Package) -> float:
        """On the basis that drives the ranking."""
        if package and self.options.basis == "cautious":
            return self.cautious.npv(package)
        return self.finder.npv(package)

    def competes(self, candidate: Candidate) -> bool:
        """Whether it could be recommended on the basis that drives the ranking."""
        valued = self.options.basis == "cautious" or candidate.effect.p or candidate.proposal.forced
        return bool(valued) and candidate in self.usable and not candidate.proposal.assumes

    def best_with(self, candidate: Candidate) -> Package:
        """Empty when no package allows it."""
        return self.cautious.best(candidate) if self.options.basis == "cautious" else self.finder.best_with(candidate)

    def _clash(self) -> InputError:
        forced = self.finder.forced
        pair = next((pair for pair in combinations(forced, 2) if self.finder.conflict(*pair)), forced)
        places = join((one.proposal.decisions[0].place.text() for one in pair), "; ")
        return InputError(say("input.forced_clash", places=places, measures=join(one.measure.id for one in pair)))
