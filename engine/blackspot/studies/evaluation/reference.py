"""The crashes that a stretch would have had after a work, had the work not been done.

The years before a work weigh alike. A change on the untreated roads is believed as far as it exceeds chance.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass, replace

from blackspot.knowledge.base import Knowledge
from blackspot.network.forecast.bayes import Gamma
from blackspot.network.forecast.model import CrashModel
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import Road
from blackspot.results.notices import Notices
from blackspot.studies.evaluation.cases import DAY, WorkCase


@dataclass(frozen=True)
class Expected:
    """A mean and its variance; ``shared`` is a relative variance from an error that all works have in common.

    ``doubt`` is another such error, in crashes and with its sign: that of how much the model took for luck.
    """

    mean: float
    variance: float
    shared: float = 0.0
    doubt: float = 0.0


def expected_without(
    network: Network, usable: list[WorkCase], done: list[WorkCase], knowledge: Knowledge, notices: Notices
) -> list[Expected | None]:
    """For each ``usable`` case, from the years before it. ``done`` are all the finished works, usable or not.

    Works of one year share a fit. Streets are compared only with streets whose records can be used in the same years.
    """
    groups: dict[object, list[int]] = defaultdict(list)
    for number, case in enumerate(usable):
        groups[_recorded(case.treated.road, case.before), case.before.start, case.before.end.year].append(number)
    found: list[Expected | None] = [None] * len(usable)
    for numbers in groups.values():
        first = min((usable[number] for number in numbers), key=lambda case: case.before.end)
        alike = _recorded(first.treated.road, first.before)
        roads = [road for road in network.roads.values() if _recorded(road, first.before) == alike]
        reference = _Reference(roads, first.before, done, knowledge)
        if reference.model.fitted:
            if first.before.years < 2 * knowledge.forecast.model.least_years:
                notices.warn("one_year_before")
            shortest_m = min(intervals.length([usable[number].treated.interval]) for number in numbers)
            if shortest_m <= knowledge.forecast.spots.longest_m and not reference.model.names_spots:
                notices.warn("spots_unnamed")
        for number in numbers:
            found[number] = reference.expected(usable[number])
    return found


def _recorded(road: Road, before: Period) -> frozenset[int] | None:
    """For a street, the years from then on whose records cannot be used."""
    return frozenset(year for year in road.street.unused_years if year >= before.start.year) if road.street else None


class _Reference:
    """Some roads in a period before some works. They are fitted whole: leaving out the stretches that were picked for
    their crashes would hide how much roads truly differ."""

    def __init__(self, roads: list[Road], period: Period, done: list[WorkCase], knowledge: Knowledge) -> None:
        settings = knowledge.forecast.model
        self._period, self._luck_error = period, settings.luck_error
        self._roads = {road.key: _within(road, period) for road in roads}
        done = [case for case in done if case.treated.road.key in self._roads]
        treated = {id(one) for case in done for one in case.crashes()}
        self._untreated = sorted(one.crash.date for road in roads for one in road.crashes if id(one) not in treated)
        count = sum(len(road.crashes) for road in self._roads.values())
        partial = count - self._count(period) > settings.most_in_given_sites * count
        self.model = CrashModel(list(self._roads.values()), period, _with_even_years(knowledge), not partial)
        # The untreated roads had good luck where the treated had bad, so their own count would be too low.
        self._usual = count - self._due(done)
        self._follows = self._usual >= settings.least_crashes

    def _rate(self, road: str, interval: Interval, closed: bool = True) -> Gamma | None:
        prediction = self.model.predict(self._roads[road], interval, interval[1] if closed else None)
        return prediction.crashes if prediction else None

    def _due(self, done: list[WorkCase]) -> float:
        """The crashes of the period on all treated road, with luck taken out."""
        stretches: dict[str, list[Interval]] = defaultdict(list)
        for case in done:
            stretches[case.treated.road.key].append(case.treated.interval)
        rates = (self._rate(road, stretch) for road, some in stretches.items() for stretch in intervals.union(some))
        return sum(rate.mean for rate in rates if rate) * self._period.years

    def _count(self, period: Period) -> int:
        """The crashes on untreated road."""
        return bisect_right(self._untreated, period.end) - bisect_left(self._untreated, period.start)

    def _years(self, period: Period) -> float:
        """A period's worth in years of the reference period. So trends, seasons and missing months cancel out.

        The change of the untreated roads is believed as far as it exceeds what chance gives so many crashes.
        """
        if not self._follows:
            return period.years
        if not (count := self._count(period)):
            return 0.0
        change = math.log(count / period.years / (self._usual / self._period.years))
        chance = 1 / count + 1 / self._usual
        return period.years * math.exp(change - chance / change) if change**2 > chance else period.years

    def expected(self, case: WorkCase) -> Expected | None:
        rate = self._rate(case.treated.road.key, case.treated.interval, case.closed)
        if not rate or not (years := self._years(case.after)):
            return None
        since = Period(self._period.end + DAY, case.before.end)
        rate = rate.after(len(case.crashes(since)), self._years(since))
        shared = 1 / self._usual + 1 / self._count(case.after) if self._follows else 0.0
        luck = len(case.crashes(case.before)) / (self._period.years + self._years(since)) - rate.mean
        return Expected(rate.mean * years, (rate.deviation * years) ** 2, shared, self._luck_error * luck * years)


def _within(road: Road, period: Period) -> Road:
    return replace(road, period=period, crashes=[one for one in road.crashes if one.crash.date in period], earlier=[])


def _with_even_years(knowledge: Knowledge) -> Knowledge:
    """Before and after are both taken whole, so no year may weigh more than another."""
    borrowing = knowledge.forecast.borrowing
    crashes = borrowing.crashes | {"older_year": borrowing.crashes["older_year"].within(1, 1)}
    even = knowledge.forecast.model_copy(update={"borrowing": borrowing.model_copy(update={"crashes": crashes})})
    return replace(knowledge, forecast=even)
