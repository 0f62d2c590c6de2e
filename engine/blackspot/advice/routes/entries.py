"""Which decisions and real costs are about routes, and not about sites."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from blackspot.advice.propose.entries import Placed
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.road import Road


class Entries(NamedTuple):
    """Those of one road that name a continuous measure, each on the metres that it is about."""

    forced: list[Placed]
    forbidden: list[Placed]
    quotes: list[Placed]


def entries_by_road(roads: Iterable[Road], sites: list[Site], knowledge: Knowledge) -> dict[Road, Entries]:
    told = (road for road in roads if road.decisions or road.quotes)
    return {road: _taken(road, [site for site in sites if site.road is road], knowledge) for road in told}


def _taken(road: Road, sites: list[Site], knowledge: Knowledge) -> Entries:
    """A ban holds for routes and sites alike. An order or a real cost is for one or the other, and is taken from the
    sites when its stretch meets none, or runs on far beyond them. A real cost that lies at no site is a route's too.
    """
    studied, beside_m = [site.studied for site in sites], knowledge.settings.extents.beside_site_m

    def continuous(entries: list[Placed]) -> Iterator[Placed]:
        return (one for one in entries if set(knowledge.named(str(one[1].values["measure"]))) & {*knowledge.continuous})

    def off_sites(entry: Placed) -> bool:
        start, end = entry[0]
        at_site = (
            any(low <= start <= high for low, high in studied)
            if start == end
            else intervals.overlap(studied, [entry[0]])
        )
        return not at_site or intervals.length(intervals.without([entry[0]], studied)) > beside_m

    def widened(entry: Placed) -> Placed:
        """A point stands for the site that holds it, or else for its kilometre."""
        (start, end), row = entry
        holding = (one for one in studied if one[0] <= start <= one[1])
        return entry if start < end else (next(holding, road.chainage.kilometre(start)), row)

    decided = list(continuous(road.decisions))
    forced = [
        one for one in decided if one[1].values["decision"] == "force" and one[0][0] < one[0][1] and off_sites(one)
    ]
    quotes = list(filter(off_sites, continuous(road.quotes)))
    road.decisions = [one for one in road.decisions if one not in forced]
    road.quotes = [one for one in road.quotes if one not in quotes]
    forbidden = [widened(one) for one in decided if one[1].values["decision"] == "forbid"]
    return Entries(forced, forbidden, list(map(widened, quotes)))
