"""One solved choice among menus, and the programme that it makes: totals, years, verdicts and warnings."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cached_property, partial

import numpy as np

from blackspot.advice.budgeting.choices import Choice, Choices
from blackspot.advice.budgeting.knapsack import solve
from blackspot.advice.budgeting.ladder import Bid, climb
from blackspot.advice.budgeting.locks import as_stored, described
from blackspot.advice.budgeting.menu import Menu, Offer
from blackspot.advice.budgeting.on_routes import whole_of
from blackspot.advice.budgeting.verdicts import Judge
from blackspot.common.errors import InputError
from blackspot.common.texts import join, listed, money, number, say
from blackspot.results.notices import notice
from blackspot.results.programme import CurvePoint, Gains, Lives, Maximum, Programme, Selected, Spending, Work
from blackspot.results.study import Notice

_EXACT_UP_TO = 2000  # options; a larger problem is solved to the gap below
_GAP = 1e-4
_CURVE_POINTS = 200
_MORE_BUDGET = 100e6  # the round sum by which the headline tells what more money would do
_AT_A_LOSS = {"method": "selected_at_a_loss", "cautious": "selected_at_a_cautious_loss"}


class Draft:
    """The best of the ``choices``. The ``ranked`` menus give the order of the programme's lists.

    ``planning`` names the kind of plan for each class of work. Sites that are ``settled`` keep those choices.
    """

    def __init__(
        self,
        ranked: list[Menu],
        choices: Choices,
        planning: Mapping[str, str],
        settled: Mapping[str, Choice] | None = None,
    ) -> None:
        self.choices, self.options, self.menus = choices, choices.options, choices.menus
        self.planning = planning
        place = {menu.site: index for index, menu in enumerate(self.menus)}
        self.order = [place[menu.site] for menu in ranked]
        self.ways = list(map(choices.undivided, self.menus))
        self.chosen, self.gap = self._solved(settled)
        self.exact: dict[tuple[str, str], Offer] = {}
        """By route and part: the figures to report in place of those that drove the choice."""
        self.floor, self.rungs = climb([[Bid(choices.outlay(way), way.value) for way in ways] for ways in self.ways])

    def choices_made(self) -> Iterator[tuple[Menu, Choice]]:
        return zip(self.menus, self.chosen, strict=True)

    def packages(self) -> dict[str, str]:
        """The name of the package that each funded site or route gets."""
        return {menu.site: choice.offer.name for menu, choice in self.choices_made() if choice.offer}

    def _offer(self, index: int) -> Offer | None:
        offer = self.chosen[index].offer
        return offer and self.exact.get((self.menus[index].site, offer.name), offer)

    def _solved(self, settled: Mapping[str, Choice] | None) -> tuple[list[Choice], float]:
        if self.choices.short or not self.menus:
            return list(map(self.choices.untreated, self.menus)), 0.0
        ways, problem = self.choices.problem(settled)
        if (solution := solve(problem, 0.0 if len(ways) <= _EXACT_UP_TO else _GAP)) is None:
            least = sum(min(map(self.choices.outlay, some)) for some in self.ways)
            sites = listed([site for site, lock in self.choices.locks.items() if lock.offers], 12, ", ")
            raise InputError(say("programme.locks_too_dear", sites=sites, least=money(least / 100)))
        return [ways[index] for index in solution.options], solution.gap

    def programme(self) -> Programme:
        selected = [one for index in self.order if (one := self._selected(index))]
        works = [work for index in self.order for work in self.works(index)]
        mending = [work for work in works if not work.package]
        funded = round(sum(work.cost for work in mending if work.year), 2)
        unfunded = round(sum(work.cost for work in mending if not work.year), 2)
        cost = round(sum(one.cost for one in selected), 2)
        mandatory = round(max(sum(job.cost for menu in self.menus for job in menu.mending), funded + unfunded), 2)
        offers = [offer for menu in self.menus for offer in menu.offers]
        spent = self.choices.uses(job for choice in self.chosen for job in choice.schedule)
        room = [have - used for have, used in zip(self.choices.room(), spent, strict=True)]
        judge = Judge(self.choices, room, self.ways, self.rungs)
        cautious = [offer.gains["cautious"] for offer in offers if "cautious" in offer.gains]
        return Programme(
            **dict(_total(selected, [offer.gains["method"] for offer in offers])),
            cautious=_total([one.cautious for one in selected if one.cautious], cautious) if cautious else None,
            cost=cost,
            selected=selected,
            budget=sum(self.options.budget) if self.options.budget else None,
            objective=self.options.objective,
            basis=self.options.basis,
            gap=float(f"{self.gap:.2g}"),
            mandatory_cost=funded,
            mandatory_unfunded=unfunded,
            mandatory_total=mandatory,
            mandatory_in_packages=round(mandatory - funded - unfunded, 2),
            total_cost=round(cost + funded, 2),
            spending=[
                Spending(year=year, capital=capital, budget=amount, spent=used / 100)
                for (year, capital, amount), used in zip(self.choices.ceilings, spent, strict=True)
            ],
            works=works,
            verdicts=list(filter(None, (judge.verdict(index, self.chosen[index]) for index in self.order))),
            locks=as_stored(self.choices.locks, self.menus),
            curve=self._curve(),
            maximum=self._maximum(),
            proven=not any(menu.route for menu in self.menus),
            warnings=list(self._warnings(selected, mending, funded, unfunded)),
        )

    def _selected(self, index: int) -> Selected | None:
        choice = self.chosen[index]
        if not (offer := self._offer(index)):
            return None
        worth = self.choices.discounting.brought_forward(choice.year)
        gains = {basis: one.model_copy(update={"npv": round(one.npv * worth, 2)}) for basis, one in offer.gains.items()}
        return Selected(
            site=self.menus[index].site,
            package=offer.name,
            year=choice.year,
            cost=round(offer.cost, 2),
            cautious=gains.get("cautious"),
            deaths_a_year=round(offer.deaths_a_year, 5) if "cautious" in gains else None,
            **dict(gains["method"]),
        )

    def works(self, index: int) -> Iterator[Work]:
        """Of one menu. A route's are whole, and a site's are still to be filled in."""
        menu, choice = self.menus[index], self.chosen[index]
        part = choice.offer.part if choice.offer else None
        from_route = whole_of(menu.route, part) if menu.route and part else {}
        for job, year, in_package in choice.schedule:
            if job.measure and job.capital:
                yield Work(
                    **from_route,
                    site=menu.site,
                    package=choice.offer.name if choice.offer and in_package else None,
                    measure=job.measure,
                    year=year,
                    capital=job.capital,
                    planning=self.planning[job.capital],
                    cost=job.cost,
                )

    @cached_property
    def _start(self) -> list[Choice]:
        return [ways[index] for ways, index in zip(self.ways, self.floor, strict=True)]

    @cached_property
    def _budgets(self) -> list[int]:
        """In kopecks: at the foot of the ladder, and after each rung."""
        return [sum(map(self.choices.outlay, self._start)), *(rung.budget for rung in self.rungs)]

    def _totals(self, figure: Callable[[Choice], float]) -> list[float]:
        """At each of ``_budgets``."""
        sums = [sum(map(figure, self._start))]
        for rung in self.rungs:
            ways = self.ways[rung.group]
            sums.append(sums[-1] + figure(ways[rung.after]) - figure(ways[rung.before]))
        return sums

    def lives(self, programme: Programme, network_killed: float | None) -> Lives:
        """The headline. ``network_killed`` is the deaths that a year is expected to bring on all the roads studied."""
        deaths = sum(one.deaths_a_year or 0 for one in programme.selected)
        in_all = programme.on("cautious").deaths_prevented or 0
        more = None
        if programme.budget:
            budgets = 100 * (programme.budget + np.array([0, _MORE_BUDGET]))
            now, then = np.interp(budgets, self._budgets, self._totals(lambda choice: choice.deaths_a_year))
            more = round(float(then - now), 2)
        return Lives(
            deaths=round(deaths, 4),
            share=round(deaths / network_killed, 4) if network_killed else None,
            cost_each=round(programme.cost / in_all, -3) if in_all > 0 else None,
            more_budget=_MORE_BUDGET,
            more_deaths=more,
        )

    def _curve(self) -> list[CurvePoint]:
        """The ladder, thinned to a number of points that can be drawn."""
        budgets, totals = self._budgets, self._totals
        values, deaths = totals(lambda choice: choice.value), totals(lambda choice: choice.deaths_a_year)
        by_method, cautious = (totals(partial(Choice.npv_on, basis=basis)) for basis in ("method", "cautious"))
        both_bases = any("cautious" in offer.gains for menu in self.menus for offer in menu.offers)
        last = len(budgets) - 1
        return [
            CurvePoint(
                budget=budgets[index] / 100,
                value=round(values[index], 4),
                npv=round(by_method[index], 2),
                cautious_npv=round(cautious[index], 2) if both_bases else None,
                deaths_a_year=round(deaths[index], 4) if both_bases else None,
            )
            for index in sorted({*range(0, last, len(budgets) // _CURVE_POINTS + 1), last})
        ]

    def _maximum(self) -> Maximum | None:
        parts = [menu.to_norms for menu in self.menus if menu.to_norms]
        if not parts:
            return None
        return Maximum(
            cost=round(sum(part.cost for part in parts), 2),
            sites=sum(bool(part.measures) for part in parts),
            unpriced=sum(len(part.unpriced) for part in parts),
        )

    def _warnings(
        self, selected: list[Selected], mending: list[Work], funded: float, unfunded: float
    ) -> Iterator[Notice]:
        """``funded`` and ``unfunded`` are the roubles of the ``mending`` that has a year, and that has none."""

        def naming(code: str, sites: list[str]) -> Notice:
            return notice(code, n=len(sites), sites=listed(sites, 8, ", "))

        if lapsed := self.choices.lapsed_locks:
            yield notice("locks_lapsed", n=len(lapsed), places=listed([described(one) for one in lapsed], 8))
        if self.choices.short:
            yield notice("budget_below_mending", needed=money(funded + unfunded), unfunded=money(unfunded))
        elif unfunded and self.options.mending == "first":
            capitals = dict.fromkeys(work.capital for work in mending if not work.year)
            classes = join(say(f"common.{capital}") for capital in capitals)
            yield notice("mending_over_limit", cost=money(unfunded), classes=classes)
        elif unfunded:
            yield notice("mending_apart", cost=money(unfunded))
        if late := list(dict.fromkeys(work.site for work in mending if (work.year or 1) > 1)):
            yield naming("mending_late", late)
        if self.gap > _GAP:
            yield notice("gap_wide", gap=number(100 * self.gap, 2))
        basis = self.options.basis
        if basis == "method" and any(menu.route for menu in self.menus):
            yield notice("routes_unvalued")
        if losing := [one.site for one in selected if one.on(basis).npv < 0]:
            yield naming(_AT_A_LOSS[basis], losing)
        if doubtful := [one.site for one in selected if one.on("cautious").npv < 0 <= one.on(basis).npv]:
            yield naming("selected_in_doubt", doubtful)
        if forced := [menu.site for menu, choice in self.choices_made() if menu.has_forced and not choice.offer]:
            yield naming("forced_left_out", forced)


def _total(parts: Iterable[Gains], offered: list[Gains]) -> Gains:
    """A figure is totalled only when every package on offer gives it."""
    summed = list(parts)
    known = [name for name in Gains.model_fields if all(getattr(one, name) is not None for one in offered)]
    return Gains(
        **{name: round(sum(getattr(one, name) for one in summed), 2 if name == "npv" else 4) for name in known}
    )
