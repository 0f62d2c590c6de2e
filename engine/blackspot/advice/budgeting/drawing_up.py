"""The best programme for a budget (the "minimum" programme of 5.4.4), with its totals and its reasons."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial

from blackspot.advice.budgeting.choices import Choice, Choices, kopecks
from blackspot.advice.budgeting.knapsack import solve
from blackspot.advice.budgeting.ladder import Rung, climb
from blackspot.advice.budgeting.menu import Menu, menu_of
from blackspot.common.errors import InputError
from blackspot.common.options import Options
from blackspot.common.texts import listed, money, number, say
from blackspot.results import Economics, PlannedSite
from blackspot.results.programme import CurvePoint, Gains, Maximum, Programme, Selected, Spending, Verdict, Work
from blackspot.results.study import Notice

_EXACT_UP_TO = 2000  # options; a larger problem is solved to the gap below
_GAP = 1e-4
_CURVE_POINTS = 200
_AT_A_LOSS = {"method": "selected_at_a_loss", "cautious": "selected_at_a_cautious_loss"}


def draw_up(menus: list[Menu], options: Options, discount_rate: float, planning: Mapping[str, str]) -> Programme:
    """With no budget in ``options``, every site gets its best package. ``planning`` is by class of work."""
    return _Draft(menus, Choices(menus, options, discount_rate), planning).programme()


def draw_up_for(
    sites: Iterable[PlannedSite], options: Options, economics: Economics, planning: Mapping[str, str]
) -> Programme:
    return draw_up(list(map(menu_of, sites)), options, economics.discount_rate, planning)


class _Draft:
    def __init__(self, ranked: list[Menu], choices: Choices, planning: Mapping[str, str]) -> None:
        self.choices, self.options, self.menus = choices, choices.options, choices.menus
        self.planning = planning
        if None in choices.mending_years:  # a package may do a site's mending for less than the mending alone
            alone, choices.mending_years = choices.mending_years, [1] * len(self.menus)
            if solve(choices.problem()[1], 1.0) is None:
                choices.mending_years = alone
        self.years, place = choices.mending_years, {menu.site: index for index, menu in enumerate(self.menus)}
        self.order = [place[menu.site] for menu in ranked]
        self.short = None in self.years
        self.chosen, self.gap = self._solved()
        # What each site could get from one undivided budget.
        self.ways = [list(choices.of(menu, 1, 1)) for menu in self.menus]
        self.floor, self.rungs = climb([[(self._outlay(way), way.value) for way in ways] for ways in self.ways])

    def _outlay(self, choice: Choice) -> int:
        jobs = (*(choice.offer.jobs if choice.offer else ()), *self.choices.charged(choice.mending))
        return sum(kopecks(job.cost) for job in jobs)

    def _solved(self) -> tuple[list[Choice], float]:
        if self.short or not self.menus:
            return [Choice(None, 1, menu.mending, 0.0) for menu in self.menus], 0.0
        ways, problem = self.choices.problem()
        if (solution := solve(problem, 0.0 if len(ways) <= _EXACT_UP_TO else _GAP)) is None:
            least = sum(min(map(self._outlay, self.choices.of(menu, 1, 1))) for menu in self.menus)
            sites = listed([site for site, offers in self.choices.locks.items() if offers], 12, ", ")
            raise InputError(say("programme.locks_too_dear", sites=sites, least=money(least / 100)))
        return [ways[index] for index in solution.options], solution.gap

    def programme(self) -> Programme:
        selected = [one for index in self.order if (one := self._selected(index))]
        works = [work for index in self.order for work in self._works(index)]
        funded, unfunded = (
            round(sum(work.cost for work in works if not work.package and bool(work.year) == paid), 2)
            for paid in (True, False)
        )
        cost = round(sum(one.cost for one in selected), 2)
        mandatory = round(max(sum(job.cost for menu in self.menus for job in menu.mending), funded + unfunded), 2)
        offers = [offer for menu in self.menus for offer in menu.offers]
        spent = [self.choices.spent(choice, year) for choice, year in zip(self.chosen, self.years, strict=True)]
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
                Spending(year=year, capital=capital, budget=amount, spent=sum(one[index] for one in spent) / 100)
                for index, (year, capital, amount) in enumerate(self.choices.limits)
            ],
            works=works,
            verdicts=list(self._verdicts()),
            curve=self._curve(),
            maximum=self._maximum(),
            warnings=[
                Notice(code=code, text=say(f"programme.{code}", **values))
                for code, values in self._warnings(selected, funded, unfunded)
            ],
        )

    def _selected(self, index: int) -> Selected | None:
        choice = self.chosen[index]
        if not (offer := choice.offer):
            return None
        delay = self.choices.delay(choice.year)
        gains = {basis: one.model_copy(update={"npv": round(one.npv * delay, 2)}) for basis, one in offer.gains.items()}
        return Selected(
            site=self.menus[index].site,
            package=offer.name,
            year=choice.year,
            cost=round(offer.cost, 2),
            cautious=gains.get("cautious"),
            **dict(gains["method"]),
        )

    def _works(self, index: int) -> Iterator[Work]:
        choice = self.chosen[index]
        lists = [(None, self.years[index] if self.options.mending == "first" else None, choice.mending)]
        for package, year, jobs in (
            [(choice.offer.name, choice.year, choice.offer.jobs), *lists] if choice.offer else lists
        ):
            for job in jobs:
                if job.measure and job.capital:
                    yield Work(
                        site=self.menus[index].site,
                        package=package,
                        measure=job.measure,
                        year=year,
                        capital=job.capital,
                        planning=self.planning[job.capital],
                        cost=job.cost,
                    )

    def _verdicts(self) -> Iterator[Verdict]:
        own: dict[int, list[Rung]] = defaultdict(list)
        for rung in self.rungs:
            own[rung.group].append(rung)
        budget = kopecks(sum(self.options.budget))
        above = next((rung.budget for rung in self.rungs if rung.budget > budget), 0)
        undivided = len(self.choices.limits) == 1
        for index in self.order:
            menu, choice, ways = self.menus[index], self.chosen[index], self.ways[index]
            best = min(menu.offers, key=lambda one: (-one.value(self.options), one.cost, one.name), default=None)
            if (reason := self._reason(menu, choice, best.value(self.options) if best else None)) is None:
                continue
            verdict = Verdict(site=menu.site, reason=reason, best=best.name if best else None)
            now = choice.offer.value(self.options) if choice.offer else 0.0
            better = next((rung for rung in own[index] if ways[rung.after].value > now), None)
            if better and reason in ("budget", "mending_first"):
                if better.budget <= budget and not undivided:
                    verdict.reason = reason if self.short else "limits"
                else:
                    # A rung within the budget was passed over for a better fit; the next above the budget restores it.
                    at = max(better.budget, above)
                    offer = ways[[rung for rung in own[index] if rung.budget <= at][-1].after].offer
                    verdict.changes_at, verdict.changes_to = at / 100, offer.name if offer else None
            yield verdict

    def _reason(self, menu: Menu, choice: Choice, most: float | None) -> str | None:
        locked = self.choices.locks.get(menu.site)
        if most is None or locked == []:
            return "no_package" if most is None else "locked_out"
        if not choice.offer:
            return "does_not_pay" if most <= 0 and not locked else "mending_first" if self.short else "budget"
        if choice.offer.value(self.options) < most:
            return "locked_package" if locked and len(locked) == 1 else "budget"
        return "delayed" if choice.year > 1 else None

    def _curve(self) -> list[CurvePoint]:
        """The totals at the foot of the ladder and after each rung, thinned to a number that can be drawn."""
        start = [ways[index] for ways, index in zip(self.ways, self.floor, strict=True)]
        budgets = [sum(map(self._outlay, start)), *(rung.budget for rung in self.rungs)]

        def totals(figure: Callable[[Choice], float]) -> list[float]:
            sums = [sum(map(figure, start))]
            for rung in self.rungs:
                ways = self.ways[rung.group]
                sums.append(sums[-1] + figure(ways[rung.after]) - figure(ways[rung.before]))
            return sums

        values = totals(lambda choice: choice.value)
        by_method, cautious = (totals(partial(Choice.npv_on, basis=basis)) for basis in ("method", "cautious"))
        both_bases = any("cautious" in offer.gains for menu in self.menus for offer in menu.offers)
        last = len(budgets) - 1
        return [
            CurvePoint(
                budget=budgets[index] / 100,
                value=round(values[index], 4),
                npv=round(by_method[index], 2),
                cautious_npv=round(cautious[index], 2) if both_bases else None,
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
        self, selected: list[Selected], funded: float, unfunded: float
    ) -> Iterator[tuple[str, dict[str, object]]]:
        def named(sites: Iterable[str]) -> dict[str, object]:
            some = list(sites)
            return {"n": len(some), "sites": listed(some, 8, ", ")}

        if lapsed := self.choices.lapsed_locks:
            yield "locks_lapsed", {"n": len(lapsed), "places": listed([one.replace("@", ", ") for one in lapsed], 8)}
        if self.short:
            yield "budget_below_mending", {"needed": money(funded + unfunded), "unfunded": money(unfunded)}
        elif unfunded:
            yield "mending_apart", {"cost": money(unfunded)}
        if late := [menu.site for menu, year in zip(self.menus, self.years, strict=True) if (year or 1) > 1]:
            yield "mending_late", named(late)
        if self.gap > _GAP:
            yield "gap_wide", {"gap": number(100 * self.gap, 2)}
        basis = self.options.basis
        if losing := [one.site for one in selected if one.on(basis).npv < 0]:
            yield _AT_A_LOSS[basis], named(losing)
        if doubtful := [one.site for one in selected if one.on("cautious").npv < 0 <= one.on(basis).npv]:
            yield "selected_in_doubt", named(doubtful)
        left = (menu for menu, choice in zip(self.menus, self.chosen, strict=True) if not choice.offer)
        if forced := [menu.site for menu in left if menu.has_forced]:
            yield "forced_left_out", named(forced)


def _total(parts: Iterable[Gains], offered: list[Gains]) -> Gains:
    """A figure is totalled only when every package on offer gives it."""
    summed = list(parts)
    known = [name for name in Gains.model_fields if all(getattr(one, name) is not None for one in offered)]
    return Gains(
        **{name: round(sum(getattr(one, name) for one in summed), 2 if name == "npv" else 4) for name in known}
    )
