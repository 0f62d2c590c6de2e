"""The ways to treat each site, year by year, as a problem for the solver."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from blackspot.advice.budgeting.knapsack import Problem
from blackspot.advice.budgeting.locks import locks
from blackspot.advice.budgeting.menu import Job, Menu, Offer
from blackspot.common.options import Options

_LAST_PRIORITY = 6
_COUNT_SCALE = 100  # the solver ties values at a kopeck, and counts have four decimals


@dataclass(frozen=True, slots=True)
class Choice:
    """A package in some year, or none; and the mending that then remains to be paid for."""

    offer: Offer | None
    year: int
    mending: tuple[Job, ...]
    value: float
    """Towards the objective, discounted to year 1."""

    def npv_on(self, basis: str) -> float:
        return self.offer.gains[basis].npv if self.offer and basis in self.offer.gains else 0.0


def kopecks(roubles: float) -> int:
    return round(roubles * 100)


class Choices:
    def __init__(self, menus: list[Menu], options: Options, discount_rate: float) -> None:
        self.options, self._rate = options, discount_rate
        self.locks, self.lapsed_locks = locks(menus, options)
        # The order that settles what the priority of 3.3 leaves tied, whatever the order of the input.
        self.menus = sorted(menus, key=_precedence)
        self.limits: list[tuple[int, str | None, float]] = [
            (year, capital, amount)
            for capital, amounts in [(None, options.budget), *sorted(options.limit.items())]
            for year, amount in enumerate(amounts, 1)
        ]

    def delay(self, year: int) -> float:
        return (1 + self._rate) ** (1 - year)

    def uses(self, jobs: Iterable[Job], year: int) -> list[int]:
        """Kopecks against each limit."""
        return [
            sum(kopecks(job.cost) for job in jobs if capital in (None, job.capital)) if year == its else 0
            for its, capital, _ in self.limits
        ]

    def charged(self, mending: tuple[Job, ...]) -> tuple[Job, ...]:
        return mending if self.options.mending == "first" else ()

    @cached_property
    def mending_years(self) -> list[int | None]:
        """In order of priority, each site's mending takes the first year that has room; ``None`` when none has."""
        room, years = [kopecks(amount) for _, _, amount in self.limits], []
        for menu in self.menus:
            jobs, found = self.charged(menu.mending), None
            for year in range(1, max(len(self.options.budget), 1) + 1) if jobs else ():
                left = [have - need for have, need in zip(room, self.uses(jobs, year), strict=True)]
                if min(left, default=0) >= 0:
                    room, found = left, year
                    break
            years.append(found if jobs else 1)
        return years

    def of(self, menu: Menu, years: int, mending_year: int | None) -> Iterator[Choice]:
        """Mending cannot wait for a later package, so only one of the same year or earlier takes it over."""
        locked = self.locks.get(menu.site)
        if not locked:
            yield Choice(None, 1, menu.mending, 0.0)
        for offer in sorted(menu.offers if locked is None else locked, key=lambda offer: offer.name):
            if (value := offer.value(self.options)) > 0 or locked:
                for year in range(1, years + 1):
                    mending = offer.mending if year <= (mending_year or 1) else menu.mending
                    yield Choice(offer, year, mending, value * self.delay(year))

    def spent(self, choice: Choice, mending_year: int | None) -> list[int]:
        own = self.uses(choice.offer.jobs if choice.offer else (), choice.year)
        if not (choice.mending and mending_year):
            return own
        return [a + b for a, b in zip(own, self.uses(self.charged(choice.mending), mending_year), strict=True)]

    def problem(self) -> tuple[list[Choice], Problem]:
        rows = [
            (group, choice, self.spent(choice, year))
            for group, (menu, year) in enumerate(zip(self.menus, self.mending_years, strict=True))
            for choice in self.of(menu, max(len(self.options.budget), 1), year)
        ]
        groups = np.array([group for group, _, _ in rows], np.int64)
        treated = np.array([choice.offer is not None for _, choice, _ in rows])
        uses = np.array([spent for _, _, spent in rows], np.int64).reshape(len(rows), len(self.limits))
        weights = np.array([8.0 ** (_LAST_PRIORITY - _priority(menu)) - 1 for menu in self.menus])
        costs = np.array([choice.offer.cost if choice.offer else 0.0 for _, choice, _ in rows])
        scale = 1 if self.options.objective == "effect" else _COUNT_SCALE
        return [choice for _, choice, _ in rows], Problem(
            groups,
            np.array([choice.value * scale for _, choice, _ in rows]),
            uses,
            np.array([kopecks(amount) for _, _, amount in self.limits], np.int64),
            # Priority first, and then the smaller cost.
            1e3 * (weights[groups] * treated - costs / (1 + min(costs.sum(), sum(self.options.budget) or np.inf))),
        )


def _priority(menu: Menu) -> int:
    return min(menu.priority or _LAST_PRIORITY, _LAST_PRIORITY)


def _precedence(menu: Menu) -> tuple[object, ...]:
    harm = (-(menu.found.killed or 0), -menu.found.crashes) if menu.found else ()
    return _priority(menu), harm, len(menu.site), menu.site
