"""Which decisions and real costs are about routes, and not about sites."""

from collections.abc import Iterable
from typing import NamedTuple

from blackspot.advice.propose.entries import Placed, measures_of
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road


class Entries(NamedTuple):
    """Those of one road that name a continuous measure, each on the metres that it is about."""

    forced: list[Placed]
    forbidden: list[Placed]
    quotes: list[Placed]


def entries_by_road(roads: Iterable[Road], sites: list[Site], knowledge: Knowledge) -> dict[Road, Entries]:
    """The orders and real costs that go to routes are removed from their roads, so that no site sees them."""
    told = (road for road in roads if road.decisions or road.quotes)
    return {road: _taken(road, [site for site in sites if site.road is road], knowledge) for road in told}


def _taken(road: Road, sites: list[Site], knowledge: Knowledge) -> Entries:
    """A ban holds for routes and sites alike. An order or a real cost is for one or the other, and is taken from the
    sites when its stretch meets none, or runs on far beyond them. A real cost that lies at no site is a route's too.
    """
    studied = [site.studied for site in sites]

    def continuous(entries: list[Placed]) -> list[Placed]:
        names = set(knowledge.continuous)
        return [(where, row) for where, row in entries if names.intersection(measures_of(row, knowledge))]

    def site_at(position: int) -> Interval | None:
        return next(((low, high) for low, high in studied if low <= position <= high), None)

    def off_sites(start: int, end: int) -> bool:
        if start == end:
            return not site_at(start)
        beyond_m = intervals.length(intervals.without([(start, end)], studied))
        return beyond_m == end - start or beyond_m > knowledge.settings.extents.beside_site_m

    def widened(start: int, end: int) -> Interval:
        """A point stands for the site that holds it, or else for its kilometre."""
        return (start, end) if start < end else site_at(start) or road.chainage.kilometre(start)

    forced, forbidden = [], []
    for (start, end), row in continuous(road.decisions):
        if row.values["decision"] == "forbid":
            forbidden.append((widened(start, end), row))
        elif start < end and off_sites(start, end):
            forced.append(((start, end), row))
    quotes = [(where, row) for where, row in continuous(road.quotes) if off_sites(*where)]
    road.decisions = [placed for placed in road.decisions if placed not in forced]
    road.quotes = [placed for placed in road.quotes if placed not in quotes]
    return Entries(forced, forbidden, [(widened(*where), row) for where, row in quotes])
