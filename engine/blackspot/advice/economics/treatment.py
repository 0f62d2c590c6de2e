"""One site's packages, appraised: the recommended one and its rivals."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from blackspot import results
from blackspot.advice import formulas
from blackspot.advice.economics.by_method import MethodValuation
from blackspot.advice.economics.cash_flow import Baseline, rank_key
from blackspot.advice.economics.cautious import CautiousValuation
from blackspot.advice.economics.valuation import Valuation
from blackspot.advice.package.finder import Package, PackageFinder
from blackspot.advice.package.search import Item
from blackspot.advice.propose.prices import PriceBook
from blackspot.advice.propose.work import Work
from blackspot.advice.stream import Discounting, Stream
from blackspot.common.errors import InputError
from blackspot.common.options import AppraisalBasis, Options
from blackspot.common.texts import join, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import CAPITALS
from blackspot.knowledge.kinds import KINDS
from blackspot.model.records import AddressRange
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.site import Forecast, per_crash
from blackspot.network.locate import intervals
from blackspot.reason.relations import Relations
from blackspot.results.routes import Route


@dataclass
class Treatment:
    """A site's ``listed`` works, made into packages and appraised on both bases.

    The basis that drives the choice is picked once, as ``valuation``.
    """

    site: Site
    listed: list[Work]
    book: PriceBook
    forecast: Forecast
    options: Options
    relations: Relations
    knowledge: Knowledge
    beside: tuple[float, float] = (0.0, 0.0)
    """The crashes a metre-year that works could prevent on the road just before the site, and just after it."""
    places: Sequence[AddressRange] = ()
    """Those of the statutory list that lie on it."""
    routes: Sequence[Route] = ()
    """Those that run through it."""

    @cached_property
    def casualties(self) -> tuple[float, float] | None:
        """Killed and injured per crash, from the records that give them or from the geometry's forecast."""
        risk = self.site.risk
        crashes = risk.like if risk else self.site.treatable or self.site.crashes
        killed, injured = per_crash(crashes, "killed"), per_crash(crashes, "injured")
        if killed is not None:
            return killed, self.forecast.injured.mean if injured is None else injured
        if risk:
            hurt = self.forecast.killed.mean + self.forecast.injured.mean
            return hurt * risk.deadly_share, hurt * (1 - risk.deadly_share)
        return (0.0, 0.0) if self.site.methods == ["corridor"] and not self.site.crashes else None

    @cached_property
    def baseline(self) -> Baseline:
        site = self.site
        per_year = site.risk.crashes_per_year if site.risk else len(site.treatable) / site.road.period.years
        killed, injured = self.casualties or (0, 0)
        loss = per_year * formulas.casualty_loss(killed, injured, self.book.death_cost, self.book.injury_cost)
        discounting = Discounting(self.book.discount_rate, self.options.growth)
        return Baseline(per_year, lambda reduction: loss * reduction, discounting)

    @cached_property
    def appraised(self) -> list[Work]:
        """With those that an adopted package passes over, so that adopting one changes none of its figures."""
        return [one for one in self.listed if one.is_allowed and one.has_effect_here] if self.casualties else []

    @cached_property
    def usable(self) -> list[Work]:
        return [one for one in self.appraised if not one.not_appraised]

    def _stream(self, work: Work) -> Stream:
        """When measures are renewed, each lasts to the common horizon of 6.2.2: the site's longest life."""
        own = work.price.life
        life = max(one.price.life for one in self.appraised) if self.options.renew else own
        return Stream(work.cost, life, work.upkeep, work.time_effect, range(own, life, own))

    @cached_property
    def finder(self) -> PackageFinder:
        items = {work: Item(work.effect.odds, self._stream(work)) for work in self.appraised}
        return PackageFinder(items, self.relations, self.baseline.effect_of(1), self.baseline.discounting)

    @cached_property
    def method(self) -> MethodValuation:
        return MethodValuation(self.finder, self.baseline, self.knowledge.settings.packages)

    @cached_property
    def cautious(self) -> CautiousValuation:
        return CautiousValuation(self.finder, self.site, self.forecast, self.beside, self.book, self.knowledge)

    @property
    def valuations(self) -> dict[AppraisalBasis, Valuation]:
        return {"method": self.method, "cautious": self.cautious}

    @cached_property
    def valuation(self) -> Valuation:
        return self.valuations[self.options.basis]

    @property
    def recommended(self) -> Package:
        return self.valuation.recommended

    @cached_property
    def packages(self) -> dict[Package, results.Package]:
        """Best first by the method's integral effect, and named in that order; then the cautious basis's own."""
        if self.finder.forced and not self.method.picks:
            raise self._clash()
        roles = defaultdict[Package, list[str]](list)
        for picks in (self.method.picks, self.cautious.picks, self._answering(), self._at_places()):
            for package, best_at in picks.items():
                roles[package] += best_at
        described = {package: self.described(package, best_at) for package, best_at in roles.items()}

        def place(package: Package) -> tuple[object, ...]:
            figures = described[package]
            return "effect" not in figures.best_by, rank_key(figures, figures.cost, "effect")

        order = [*sorted(self.method.picks, key=place), *(one for one in roles if one not in self.method.picks)]
        for number, package in enumerate(order, 1):
            described[package].name = f"P{number}"
        return {package: described[package] for package in order}

    def _answering(self) -> dict[Package, list[str]]:
        """The best package that answers the leading harm, where the cautious choice does not."""
        answers = [one for one in self.answers(self.leading_kind) if not one.proposal.hangs_on]
        if not answers or set(answers).intersection(self.cautious.recommended):
            return {}
        package = self.cautious.best_with([answers[0]])
        return {package: ["harm"]} if package else {}

    def at_place(self, place: AddressRange) -> list[Work]:
        """The works there that could be built and prevent something; or, if none does, those that could be built."""
        chainage = self.site.road.chainage
        there = [
            work
            for work in filter(self.competes, self.usable)
            if any(place.meets(chainage.addresses(stretch)) for stretch in work.stretches)
        ]
        return [work for work in there if self.alone[work].reduction > 0] or there

    def _at_places(self) -> dict[Package, list[str]]:
        """The best package with a work at each statutory place, whatever it costs."""
        at_each = list(map(self.at_place, self.places))
        for count in range(len(at_each), 0, -1):  # the works of two places may exclude each other
            if (wanted := list(filter(None, at_each[:count]))) and (package := self.valuation.best_with(*wanted)):
                return {package: ["statutory"]}
        return {}

    @cached_property
    def alone(self) -> dict[Work, results.Alone]:
        """Each appraised work's cautious figures, with nothing beside it."""
        return {work: self.cautious.alone(work) for work in self.appraised}

    @cached_property
    def leading_kind(self) -> str:
        shares = self.forecast.loss_shares(self.book.death_cost, self.book.injury_cost)
        return max(shares, key=shares.__getitem__)

    def answers(self, kind: str) -> list[Work]:
        """The usable works that are aimed at a kind of crash, the best first.

        One is aimed at a kind when it prevents a fair share of it, and either its effect or its reason names that kind.
        """
        most = 1 - self.knowledge.forecast.harm.least_effect

        def aimed(work: Work) -> bool:
            impacts = [one for one in work.effect.impacts if kind in one.kinds and one.factor <= most]
            for_it = any(self.knowledge.findings[code].kind == kind for code in work.proposal.treats)
            return any(for_it or one.kinds != KINDS for one in impacts)

        return sorted(filter(aimed, self.usable), key=lambda work: -self.alone[work].npv)

    def described(self, package: Package, best_at: Sequence[str] = ()) -> results.Package:
        """Any package with its figures on both bases, and as yet with no name."""
        killed, injured = self.casualties or (0, 0)
        figures = self.method.figures(package)
        growing, items = self.baseline.discounting.growing, self.finder.items
        delays = (one.zone.delay * growing[items[one].stream.life] for one in package if one.zone)
        return results.Package(
            name="",
            rows=[one.measure.row for one in package],
            measures=[one.measure.id for one in package],
            capital=max((one.measure.scope.capital for one in package), key=CAPITALS.index),
            best_by=list(best_at),
            deaths_prevented=round(figures.crashes_prevented * killed, 4),  # 6.1.8
            injuries_prevented=round(figures.crashes_prevented * injured, 4),
            confirm_on_site=any(one.proposal.basis == "suspected" for one in package),
            cautious=self.cautious.figures(package),
            delay=round(sum(delays), 2),
            **dict(figures),
        )

    def competes(self, work: Work) -> bool:
        """Whether it could be recommended."""
        return self.valuation.credits(work) and work in self.usable and not work.proposal.hangs_on

    def otherwise(self, work: Work) -> list[Work]:
        """For a work that rests on a usual value: those that would take its place if the check found another."""

        def replaces(other: Work) -> bool:
            ours, theirs = work.proposal.assumes, other.proposal.hangs_on
            if not (ours and theirs and ours.attribute == theirs.attribute):
                return False
            same_need = not set(work.proposal.treats).isdisjoint(other.proposal.treats)
            meet = intervals.overlap(work.stretches, other.stretches)
            return meet and (same_need or bool(self.finder.conflict(work, other)))

        return list(filter(replaces, self.appraised))

    def _clash(self) -> InputError:
        forced = self.finder.forced
        pair = next((pair for pair in combinations(forced, 2) if self.finder.conflict(*pair)), forced)
        places = join((one.proposal.decisions[0].place.text() for one in pair), "; ")
        measures = join(one.measure.called for one in pair)
        return InputError(say("input.forced_clash", places=places, measures=measures))
