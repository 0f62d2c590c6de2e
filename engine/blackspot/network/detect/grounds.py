"""Sharing a road out among its sites. A site's works stay on its ground, so no metre is paid for by two sites."""

import math
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from blackspot.network.detect.sites import Site
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road


def with_grounds(sites: list[Site]) -> list[Site]:
    """The same sites in the same order, each with the road as far as its borders with the next ones."""
    by_road = defaultdict[Road, list[Site]](list)
    for site in sites:
        by_road[site.road].append(site)
    grounds: dict[Site, Interval] = {}
    for own in by_road.values():
        own.sort(key=lambda site: (site.start, site.end))
        borders = [own[0].ground[0], *(_border(*pair) for pair in pairwise(own)), own[-1].ground[1]]
        grounds |= zip(own, pairwise(borders), strict=True)
    return [replace(site, ground=_on_its_line(site, grounds[site])) for site in sites]


def _border(first: Site, second: Site) -> int:
    """Halfway between them; but at the end of an element that lies there, if each site keeps its middle."""
    halfway = (first.end + second.start) // 2
    cut = [run.interval for run in first.road.runs_near(halfway, halfway) if run.kind != "grade"]
    ends = (end for start, stop in cut if start < halfway < stop for end in (start, stop))
    fitting = (end for end in ends if sum(first.studied) / 2 < end < sum(second.studied) / 2)
    return min(fitting, key=lambda end: abs(end - halfway), default=halfway)


def _on_its_line(site: Site, ground: Interval) -> Interval:
    """A street's chainage runs on past the ends of its lines, where there may be no street."""
    if not (site.road.street and site.road.axis):
        return ground
    first, last = site.road.axis.part_at(sum(site.studied) / 2).ends
    start, end = min(math.floor(first), site.studied[0]), max(math.ceil(last), site.studied[1])
    return max(ground[0], start), min(ground[1], end)
