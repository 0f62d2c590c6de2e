"""A programme's works, each with all that its site says of it, and with one set of signs where speed zones meet.

The zones of two near sites run to their common border, so a programme that funds both signs them as one. A crossing's
own short zone is never joined.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from blackspot.results import PlannedSite
from blackspot.results.programme import Programme, Work
from blackspot.results.works import Built, Sign

_FROM_THE_SITE = (*Built.model_fields, "stretches", "quantity", "unit", "unit_cost", "upkeep", "life")


def make_whole(programme: Programme, sites: Iterable[PlannedSite]) -> None:
    fill_in(programme.works, {one.site: one.package for one in programme.selected}, sites)
    _join_zones([work for work in programme.works if work.year and work.speed_kmh])
    programme.delay = round(sum(work.delay for work in programme.works if work.year), 2)


def fill_in(named: list[Work], packages: Mapping[str, str], sites: Iterable[PlannedSite]) -> None:
    """Give the ``named`` works all that their sites say of them. ``packages`` holds each funded site's package.

    The solver knows a work by its name and cost alone, since a country's sites would not fit in memory.
    """
    works = defaultdict[str, list[Work]](list)
    for work in named:
        works[work.site].append(work)
    for site in (site for site in sites if site.id in works):
        mending = site.mending_beside(site.package(packages.get(site.id)))
        laid = {measure.id: measure for measure in (*site.measures, *mending)}
        for work in works[site.id]:
            work.road = site.road
            for name in _FROM_THE_SITE:
                setattr(work, name, getattr(laid[work.measure], name))
            work.assumes = [work.check.attribute] if work.check else []


def _join_zones(zones: list[Work]) -> None:
    """Where one zone runs into the next, traffic needs no sign of its end, and no steps down to a speed it has."""
    at_border = defaultdict[tuple[str, str], list[Work]](list)
    for work in zones:
        for stretch in work.ranges:
            for border in stretch:
                at_border[work.road, str(border)].append(work)
    for work in zones:
        work.signs = [
            sign
            for sign in work.signs
            if not any(_needless(sign, work, other) for other in at_border.get((work.road, sign.border or ""), ()))
        ]


def _needless(sign: Sign, work: Work, other: Work) -> bool:
    """A zone that is built first must stand alone until the other is."""
    if other is work or (other.year or 0) > (work.year or 0):
        return False
    if sign.role == "step":
        return (sign.kmh or 0) >= (other.speed_kmh or 0)
    return sign.role == "end" or (other.year, other.speed_kmh) == (work.year, work.speed_kmh)
