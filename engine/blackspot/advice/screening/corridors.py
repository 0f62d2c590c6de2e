"""Corridors: stretches of high expected loss that no threshold caught, as sites."""

from collections import defaultdict
from collections.abc import Container

import numpy as np

from blackspot.advice.screening.ranking import Screen
from blackspot.common.texts import money, number, say
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.cutting import parts_of
from blackspot.network.detect.sites import Site, site_of
from blackspot.network.detect.span import Span
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road


def with_corridors(sites: list[Site], screen: Screen, roads: Container[str], knowledge: Knowledge) -> list[Site]:
    """The worst stretches of these ``roads``. They are numbered after the other sites, so that those keep their ids."""
    settings, cells = knowledge.forecast.screening, screen.model.cells
    score = screen.score("loss")
    own = screen.order("loss", roads)
    worst = own[: round(settings.top_share * len(own))]
    wanted, taken = defaultdict[Road, list[Interval]](list), defaultdict[Road, list[Site]](list)
    for index in np.sort(worst):
        wanted[cells[index].road].append((cells[index].start, cells[index].end))
    for site in sites:
        taken[site.road].append(site)
    found = list(sites)
    for road, stretches in wanted.items():
        held = {id(crash) for site in taken[road] for crash in site.crashes}
        for start, end in intervals.without(_with_junctions(road, stretches), [site.studied for site in taken[road]]):
            if any(id(crash) in held for crash in road.between(start, start)):  # the last crash of the site before
                start += 1
            # What is left of a site's kilometre owes its forecast to that site, unless it has crashes of its own.
            least_m = settings.least_corridor_m if road.between(start, end - 1) else KM - 1
            if not road.street and end - start < least_m:
                continue
            for part in parts_of(road, (start, end), knowledge):
                crashes = road.between(*part, closed=False)
                if road.street and len(crashes) < knowledge.streets.sites.least_corridor_crashes:
                    continue
                loss = money(round(score[screen.model.cells_of(road, part)].mean(), -3))
                evidence = say(
                    "proof.street_corridor" if road.street else "proof.corridor",
                    loss=loss,
                    share=number(100 * settings.top_share),
                )
                found.append(site_of(f"S{len(found) + 1}", road, [Span(*part, False, "corridor", evidence)], knowledge))
    return found


def _with_junctions(road: Road, stretches: list[Interval]) -> list[Interval]:
    """A cell's bound may fall within a junction, whose crashes must stay together."""
    whole = ((first, last + 1) for first, last in (junction.interval for junction in road.junctions))
    return intervals.union([*stretches, *(one for one in whole if intervals.overlap([one], stretches))])
