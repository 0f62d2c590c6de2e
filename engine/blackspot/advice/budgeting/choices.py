"""The ways to treat each site, year by year, as a problem for the solver."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from blackspot.advice.budgeting.knapsack import Floats, Problem, Whole, solve
from blackspot.advice.budgeting.locks import locks
from blackspot.advice.budgeting.menu import Job, Menu, Offer
from blackspot.advice.stream import Discounting
from blackspot.common.options import Options

_LAST_PRIORITY = 6
_COUNT_SCALE = 100  # the solver ties values at a kopeck, and counts have four decimals


class Scheduled(NamedTuple):
    """A job with the year that pays for it; ``None`` when this budget does not."""

    job: Job
    year: int | None
    in_package: bool


class Ceiling(NamedTuple):
    """What a year may spend on one class of work, or with no ``capital`` on all."""

    year: int
    capital: str | None
    roubles: float


@dataclass(frozen=True, slots=True)
class Choice:
    """A package in some year, or none; and all that is then built at the site, each job once."""

    offer: Offer | None
    year: int
    schedule: tuple[Scheduled, ...]
    value: float
    """Towards the objective, discounted to year 1."""

    @property
    def deaths_a_year(self) -> float:
        return self.offer.deaths_a_year if self.offer else 0.0

    def npv_on(self, basis: str) -> float:
        return self.offer.gains[basis].npv if self.offer and basis in self.offer.gains else 0.0


def kopecks(roubles: float) -> int:
    return round(roubles * 100)


def fits(room: list[int]) -> bool:
    """Whether no ceiling is exceeded, when so many kopecks are left under each."""
    return all(left >= 0 for left in room)


class Choices:
    """First the mending gets its years, and then the locked sites do. The solver chooses all the rest.

    ``options`` give the budgets, limits, locks and objective. ``discount_rate`` is a fraction.
    """

    def __init__(self, menus: list[Menu], options: Options, discount_rate: float) -> None:
        self.options = options
        self.discounting = Discounting(discount_rate)
        self.locks, self.lapsed_locks = locks(menus, options)
        # The order that settles what the priority of 3.3 leaves tied, whatever the order of the input.
        self.menus = sorted(menus, key=_precedence)
        self.years = range(1, max(len(options.budget), 1) + 1)
        self.ceilings = [
            Ceiling(year, capital, amount)
            for capital, amounts in [(None, options.budget), *sorted(options.limit.items())]
            for year, amount in enumerate(amounts, 1)
        ]
        self.short = False
        """Whether the budget itself, and not just a limit on a class, is too small for the mending."""
        self._mending_years: dict[tuple[str, str | None], int | None] = {}
        self._lock_years = {site: lock.year for site, lock in self.locks.items() if lock.year}
        self._schedule_locks(self._schedule_mending())

    def room(self) -> list[int]:
        """Kopecks under each ceiling, before anything is spent."""
        return [kopecks(ceiling.roubles) for ceiling in self.ceilings]

    def uses(self, schedule: Iterable[Scheduled]) -> list[int]:
        """Kopecks against each ceiling."""
        paid = [(year, job.capital, kopecks(job.cost)) for job, year, _ in schedule if year]
        return [
            sum(cost for year, capital, cost in paid if year == ceiling.year and ceiling.capital in (None, capital))
            for ceiling in self.ceilings
        ]

    def left(self, room: list[int], choice: Choice, instead_of: Choice) -> list[int]:
        """What remains under each ceiling when a site changes from one choice to another."""
        changes = zip(room, self.uses(choice.schedule), self.uses(instead_of.schedule), strict=True)
        return [have - new + old for have, new, old in changes]

    def _schedule_mending(self) -> list[int]:
        """In order of priority, each class of a site's mending takes the first year with room. Returns what is left."""
        room = self.room()
        for menu in self.menus if self.options.mending == "first" else ():
            for capital in dict.fromkeys(job.capital for job in menu.mending):
                jobs = [job for job in menu.mending if job.capital == capital]
                found = None
                for year in self.years:
                    needs = self.uses(Scheduled(job, year, False) for job in jobs)
                    left = [have - need for have, need in zip(room, needs, strict=True)]
                    if fits(left):
                        room, found = left, year
                        break
                self._mending_years[menu.site, capital] = found
                cost = sum(kopecks(job.cost) for job in jobs)
                if not found and cost > max(room[: len(self.years)]):
                    self.short = True
        if None in self._mending_years.values():  # a package may do a site's mending for less than the mending alone
            alone, self._mending_years = self._mending_years, {}
            _, problem = self.problem()
            if solve(problem, gap=1.0) is None:
                self._mending_years = alone
            else:
                self.short = False
        return room

    def _schedule_locks(self, room: list[int]) -> None:
        """A locked site takes the first year with room for a package. If one finds none, the solver picks the years."""
        found = dict(self._lock_years)
        locked = [menu for menu in self.menus if menu.site in self.locks and self.locks[menu.site].offers]
        for menu in sorted(locked, key=lambda menu: menu.site not in found):
            ways = sorted(self.of(menu), key=lambda way: (way.year, sum(self.uses(way.schedule))))
            untreated = self.untreated(menu)
            first = next((way for way in ways if fits(self.left(room, way, untreated))), None)
            if first is None:
                return
            found[menu.site] = first.year
            room = self.left(room, first, untreated)
        self._lock_years = found

    def _mending(self, menu: Menu, jobs: Iterable[Job]) -> Iterator[Scheduled]:
        for job in jobs:
            year = self._mending_years.get((menu.site, job.capital), 1)
            yield Scheduled(job, year if self.options.mending == "first" else None, False)

    def untreated(self, menu: Menu) -> Choice:
        return Choice(None, 1, tuple(self._mending(menu, menu.mending)), 0.0)

    def of(self, menu: Menu) -> Iterator[Choice]:
        """Every way to treat a site: each package that gains, or that its lock allows, in each year.

        Mending cannot wait for a later package. A mandatory work in one is built ahead of the rest, and only once;
        a package that would do the mending by other works cannot be later than the mending.
        """
        lock, year_locked = self.locks.get(menu.site), self._lock_years.get(menu.site)
        if not (lock and lock.offers):
            yield self.untreated(menu)
        for offer in sorted(lock.offers if lock else menu.offers, key=lambda offer: offer.name):
            if (value := offer.value(self.options)) <= 0 and not lock:
                continue
            taken_over = [job for job in menu.mending if job not in offer.mending]
            due = {job: self._mending_years.get((menu.site, job.capital), 1) or self.years[-1] for job in taken_over}
            latest = min((year for job, year in due.items() if job not in offer.jobs), default=self.years[-1])
            for year in [year_locked] if year_locked else self.years:
                if year <= latest or (lock and lock.year):
                    own = (Scheduled(job, min(due.get(job, year), year), True) for job in offer.jobs)
                    schedule = *own, *self._mending(menu, offer.mending)
                    yield Choice(offer, year, schedule, value * self.discounting.brought_forward(year))

    def undivided(self, menu: Menu) -> list[Choice]:
        """What a site could get from one budget with no years and no classes."""
        earliest: dict[str, Choice] = {}
        for way in self.of(menu):
            earliest.setdefault(way.offer.name if way.offer else "", way)
        return [
            Choice(way.offer, 1, way.schedule, way.value / self.discounting.brought_forward(way.year))
            for _, way in sorted(earliest.items())
        ]

    def outlay(self, choice: Choice) -> int:
        """In kopecks, with the mending that this budget should pay for, whether or not it can."""
        pays_mending = self.options.mending == "first"
        return sum(kopecks(job.cost) for job, _, in_package in choice.schedule if in_package or pays_mending)

    def problem(self, settled: Mapping[str, Choice] | None = None) -> tuple[list[Choice], Problem]:
        """Sites that are ``settled`` have no other choice."""
        by_site = [
            [settled[menu.site]] if settled and menu.site in settled else list(self.of(menu)) for menu in self.menus
        ]
        choices = [choice for some in by_site for choice in some]
        groups = np.repeat(np.arange(len(by_site), dtype=np.int64), list(map(len, by_site)))
        uses = np.array([self.uses(choice.schedule) for choice in choices], np.int64)
        scale = 1 if self.options.objective == "effect" else _COUNT_SCALE
        return choices, Problem(
            groups,
            np.array([choice.value * scale for choice in choices]),
            uses.reshape(len(choices), len(self.ceilings)),
            np.array(self.room(), np.int64),
            self._ties(choices, groups),
        )

    def _ties(self, choices: list[Choice], groups: Whole) -> Floats:
        """Of equal programmes, that which treats sites of higher priority; and then that of the smaller cost."""
        weights = np.array([8.0 ** (_LAST_PRIORITY - _priority(menu)) - 1 for menu in self.menus])
        treated = np.array([choice.offer is not None for choice in choices])
        costs = np.array([choice.offer.cost if choice.offer else 0.0 for choice in choices])
        most = 1 + min(costs.sum(), sum(self.options.budget) or np.inf)
        return np.asarray(1e3 * (weights[groups] * treated - costs / most))


def _priority(menu: Menu) -> int:
    return min(menu.priority or _LAST_PRIORITY, _LAST_PRIORITY)


def _precedence(menu: Menu) -> tuple[object, ...]:
    harm = (-(menu.found.killed or 0), -menu.found.crashes) if menu.found else ()
    return _priority(menu), harm, len(menu.site), menu.site
