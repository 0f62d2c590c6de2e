"""Why a site got less than its best package in year 1. Each reason is checked against the money that is left."""

from collections import defaultdict

from blackspot.advice.budgeting.choices import Choice, Choices, fits, kopecks
from blackspot.advice.budgeting.ladder import Rung
from blackspot.advice.budgeting.menu import Menu
from blackspot.results.programme import Verdict


class Judge:
    """``room`` is what the programme leaves under each ceiling. ``ways`` and ``rungs`` are those of the ladder."""

    def __init__(self, choices: Choices, room: list[int], ways: list[list[Choice]], rungs: list[Rung]) -> None:
        self._choices, self._room, self._ways = choices, room, ways
        self._options = choices.options
        self._rungs = defaultdict[int, list[Rung]](list)
        for rung in rungs:
            self._rungs[rung.group].append(rung)
        self._budget = kopecks(sum(self._options.budget))
        self._next_rung = next((rung.budget for rung in rungs if rung.budget > self._budget), 0)

    def verdict(self, index: int, chosen: Choice) -> Verdict | None:
        menu, options = self._choices.menus[index], self._options
        best = min(menu.offers, key=lambda one: (-one.value(options), one.cost, one.name), default=None)
        reason = self._reason(menu, chosen, best.value(options)) if best else "no_package"
        if reason is None:
            return None
        verdict = Verdict(site=menu.site, reason=reason, best=best.name if best else None)
        ways, rungs = self._ways[index], self._rungs[index]
        better = next((rung for rung in rungs if ways[rung.after].value > self._value(chosen) * (1 + 1e-12)), None)
        if not (better and reason in ("budget", "mending_first")):
            return verdict
        if better.budget <= self._budget and len(self._choices.ceilings) > 1:
            verdict.reason = reason if self._choices.short else "limits"
        else:
            # A rung within the budget was passed over for a better fit; the next above the budget restores it.
            at = max(better.budget, self._next_rung)
            reached = [rung for rung in rungs if rung.budget <= at][-1]
            offer = ways[reached.after].offer
            verdict.changes_at = at / 100
            verdict.changes_to = offer.name if offer else None
        return verdict

    def _value(self, choice: Choice) -> float:
        return choice.offer.value(self._options) if choice.offer else 0.0

    def _reason(self, menu: Menu, chosen: Choice, most: float) -> str | None:
        lock = self._choices.locks.get(menu.site)
        if lock and not lock.offers:
            return "locked_out"
        if not chosen.offer and most <= 0 and not lock:
            if menu.route and self._options.basis == "method":
                return "route_unvalued"
            if menu.route and menu.route.parts[0].npv > 0:
                return "done_at_sites"
            return "does_not_pay"
        if self._choices.short:
            return "mending_first"
        if self._value(chosen) < most:
            if lock and self._value(chosen) >= max(one.value(self._options) for one in lock.offers):
                return "locked_statutory" if lock.statutory else "locked_package"
            return self._want_of(menu, chosen)
        if chosen.year == 1:
            return None
        if lock:
            return "locked_year" if lock.year else "locked_late"
        return "delayed"

    def _want_of(self, menu: Menu, chosen: Choice) -> str:
        """Which ceiling keeps a site from a better package."""
        choices = self._choices
        better = [way for way in choices.of(menu) if self._value(way) > self._value(chosen)]
        years = len(choices.years)  # the first ceilings are those of the years
        fits_the_year = [way for way in better if fits(choices.left(self._room, way, chosen)[:years])]
        if not all(fits(choices.left(self._room, way, chosen)) for way in fits_the_year):
            return "class_limit"
        # With money to spare, only the wait can be against it.
        return "not_worth_waiting" if any(way.year > chosen.year for way in fits_the_year) else "budget"
