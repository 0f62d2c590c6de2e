"""What happened after a programme was drawn up: each road's crashes, and the time for which it has records."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.junctions import gathered_as
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period, missing_months, month_end
from blackspot.network.locate.road import Located, Road

Month = tuple[int, int]


@dataclass
class Later:
    """The ``earlier`` network was planned on. In the ``located`` one, each later crash is still at its own address."""

    earlier: Network
    located: Network
    knowledge: Knowledge

    @cached_property
    def crashes(self) -> dict[str, list[Located]]:
        """By the key of a road. A junction's crashes are counted on the leg where the plan counted them."""
        return gathered_as(self.located, self.earlier, self.knowledge)

    @cached_property
    def period(self) -> Period:
        """Where dates tell the year alone, the last year counts whole."""
        period = self.located.period
        return Period(period.start, date(period.end.year, 12, 31)) if self._years_alone else period

    @cached_property
    def missing(self) -> dict[bool, set[Month]]:
        """The months that look missing from all the streets' records, at ``True``, and from all the roads'."""
        parts = {streets: self.earlier.part(streets).roads for streets in (False, True)}
        return {streets: self._gaps(self._days(roads)) for streets, roads in parts.items() if roads}

    def own_gaps(self, road: Road) -> set[Month]:
        """The months after a busy road's records stop, as when it is renamed; and a street's years of bad coordinates.

        A quiet spell between two of a road's crashes is no gap: among many roads, chance and winter make some.
        """
        days = self._days([road.key])
        gaps = self._gaps(days) if len(days) >= self.knowledge.settings.detection.own_group_crashes else set()
        last = max(days, default=date.min)
        gaps = {month for month in gaps if date(*month, 1) > last}
        if road.street:
            gaps |= {month for month in self.period.months() if month[0] in road.street.unused_years}
        return gaps - self.missing[bool(road.street)]

    @cached_property
    def years(self) -> dict[str, float]:
        """For each road of the plan, the later years with records. A missing month is no month free of crashes."""
        start, end = self.period.start, self.period.end
        firsts = {month: date(*month, 1) for month in self.period.months()}
        lengths = {month: Period(max(day, start), min(month_end(day), end)).years for month, day in firsts.items()}

        def observed(road: Road) -> float:
            gaps = self.missing[bool(road.street)] | self.own_gaps(road)
            return sum(years for month, years in lengths.items() if month not in gaps)

        return {key: observed(road) for key, road in self.earlier.roads.items()}

    def _days(self, keys: Iterable[str]) -> list[date]:
        """Of both periods, so that records which stop on the very day of the split are seen to."""
        earlier = self.earlier.roads
        return [one.crash.date for key in keys for one in (*earlier[key].crashes, *self.crashes.get(key, ()))]

    def _gaps(self, days: list[date]) -> set[Month]:
        both = Period(self.earlier.period.start, self.period.end)
        gaps = set(missing_months(both, days, self.knowledge.settings.detection.missing_month_mean))
        recorded = {day.year for day in days} if self._years_alone else set()
        return {month for month in self.period.months() if month in gaps and month[0] not in recorded}

    @cached_property
    def _years_alone(self) -> bool:
        """Whether the dates tell only the year: the records of several years all fall in the same month."""
        days = {one.crash.date for network in (self.earlier, self.located) for one in network.crashes}
        return len({day.month for day in days}) == 1 and len({day.year for day in days}) > 1
