"""Which site a decision or a real cost belongs to, as new data moves, joins and parts the sites."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from blackspot.common.errors import Place
from blackspot.common.texts import Mendable, Text, mid_sentence, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Stretch
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road

Placed = tuple[Interval, Stretch]
"""An entry, after its metres along the road."""


def measures_of(entry: Stretch, knowledge: Knowledge) -> list[str]:
    """The ids of those that it names: a row of table 6.1 may have several."""
    return knowledge.named(str(entry.values["measure"]))


def at_site(entries: list[Placed], site: Site) -> Iterator[Placed]:
    """An entry holds along its stretch; given as a point, for the whole site.

    One that lies just beyond the site, on its ground, holds too when it carries on a work that is decided on the site.
    """
    own = intervals.clip([site.studied], site.ground)

    def on_site(start: int, end: int) -> bool:
        return site.start <= start <= site.end if start == end else intervals.overlap([(start, end)], own)

    decided = {entry.values["measure"] for stretch, entry in entries if on_site(*stretch)}
    for (start, end), entry in entries:
        near = site.studied[0] - KM <= start < end <= site.studied[1] + KM
        carries_on = near and entry.values["measure"] in decided and intervals.overlap([(start, end)], [site.ground])
        if on_site(start, end) or carries_on:
            yield (start, end), entry


def carry(sites: list[Site]) -> dict[Place, Site]:
    """Move each entry for a whole site to the site that has taken that one's place. Returns where each applies."""
    by_road = defaultdict[Road, list[Site]](list)
    for site in sites:
        by_road[site.road].append(site)
    found: dict[Place, Site] = {}
    for road, own in by_road.items():
        if not (road.decisions or road.quotes):
            continue
        road.decisions = [_carried(placed, own) for placed in road.decisions]
        road.quotes = [_carried(placed, own) for placed in road.quotes]
        for site in own:
            outdated = {*_overruled(at_site(road.decisions, site)), *_overruled(at_site(road.quotes, site))}
            road.decisions = [(where, entry) for where, entry in road.decisions if entry.place not in outdated]
            road.quotes = [(where, entry) for where, entry in road.quotes if entry.place not in outdated]
            found |= {entry.place: site for _, entry in at_site(road.decisions + road.quotes, site)}
    return found


def _carried(placed: Placed, sites: list[Site]) -> Placed:
    """To the site that holds its point, or else to the one that most overlaps the site for which it was made."""
    (start, end), entry = placed
    if start < end or any(site.start <= start <= site.end for site in sites):
        return placed

    def shared_m(site: Site) -> int:
        return min(site.end, end + entry.reach_m) - max(site.start, start - entry.reach_m)

    heir = max(sites, key=shared_m)
    middle = (heir.start + heir.end) // 2
    return ((middle, middle), entry) if shared_m(heir) > 0 or shared_m(heir) == heir.end - heir.start else placed


def _overruled(met: Iterable[Placed]) -> Iterator[Place]:
    """When sites join, their entries meet. Of two from the workbench that disagree, the later stands."""
    entered = [entry for _, entry in met if entry.entered]
    for index, entry in enumerate(entered):
        if any(_disagree(entry, later) for later in entered[index + 1 :]):
            yield entry.place


def _disagree(first: Stretch, second: Stretch) -> bool:
    if first.values.get("alone") and second.values.get("alone"):  # two packages, each adopted as a site's only one
        return first.start != second.start
    return first.values["measure"] == second.values["measure"] and any(
        first.values.get(key) != second.values.get(key) for key in ("decision", "unit_cost")
    )


def described(entry: Stretch, knowledge: Knowledge) -> Text:
    """So that its author knows it again."""
    name = knowledge.measures[measures_of(entry, knowledge)[0]].name
    where = entry.start if entry.start == entry.end else entry.span
    kind = entry.values.get("decision", "quote")
    place = entry.place.text()
    told = say(f"warnings.entry_{kind}", work=mid_sentence(name), road=entry.road, where=where, place=place)
    return Mendable(told, place) if entry.entered else told  # a page words such a place as the entry itself
