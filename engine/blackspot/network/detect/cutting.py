"""Cutting a long site into parts that one can design, at the places where it has fewest crashes."""

from bisect import bisect_left
from dataclasses import replace
from itertools import pairwise

from blackspot.common.texts import say
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site, site_of
from blackspot.network.detect.span import Span
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road

_FORBIDDEN = 1e6  # the price of a cut through an element, or through the kilometre of a crash with no metres


def cut_long(sites: list[Site], roads_too: bool, knowledge: Knowledge) -> list[Site]:
    """Sites in streets are always cut, or an avenue would be one site.

    The part with most crashes keeps a site's id. The others are numbered after all sites, so no other id moves.
    """
    kept, added = [], list[Site]()
    for site in sites:
        may_be_cut = not site.risk and (roads_too or site.road.street)
        stretches = parts_of(site.road, (site.start, site.end), knowledge) if may_be_cut else []
        if len(stretches) < 2:
            kept.append(site)
            continue
        parts = [_part(site, stretch, len(stretches), knowledge) for stretch in stretches]
        parts = [part for part in parts if part.crashes or not site.road.street]
        main = max(parts, key=lambda part: len(part.crashes))
        kept.append(main)
        for part in (part for part in parts if part is not main):
            added.append(replace(part, id=f"S{len(sites) + len(added) + 1}"))
    return kept + added


def parts_of(road: Road, stretch: Interval, knowledge: Knowledge) -> list[Interval]:
    """The stretch, whole or in the parts whose cuts have fewest crashes near them in all."""
    start, end = stretch
    settings = knowledge.streets.cutting if road.street else knowledge.settings.cutting
    if end - start <= settings.uncut_m:
        return [stretch]
    points = [start, *(p for p in _round_addresses(road, stretch, settings.step_m) if start < p < end), end]
    # For each point, the cheapest way to cut up to it: its price, and the point before.
    ways: dict[int, tuple[float, int]] = {start: (0.0, start)}
    for index, point in enumerate(points[1:], 1):
        near = points[bisect_left(points, point - settings.longest_m) : index]
        fitting = [one for one in near if one in ways and point - one >= settings.shortest_m]
        if fitting:
            price, before = min((ways[one][0], one) for one in fitting)
            ways[point] = price + _price_of_cut(road, point, settings.thin_within_m), before
    cuts = [end] if end in ways else [start, end]
    while cuts[0] != start:
        cuts.insert(0, ways[cuts[0]][1])
    return list(pairwise(cuts))


def _round_addresses(road: Road, stretch: Interval, step_m: int) -> list[int]:
    points, (post, _) = list[int](), road.chainage.kilometre(stretch[0])
    while post < stretch[1]:
        _, following = road.chainage.kilometre(post)
        points += range(post, following, step_m)
        post = following
    return points


def _price_of_cut(road: Road, point: int, reach_m: int) -> float:
    """One, and each crash nearby by its nearness. A kilometre post is preferred where all else is equal."""
    near = road.between(point - 2 * reach_m, point + 2 * reach_m)
    elements = (run.zone for run in road.runs_near(point, point) if run.kind != "grade")
    severed = sum(low < point < high for low, high in (*elements, *((one.low, one.high) for one in near)))
    severed += sum(junction.interval[0] < point <= junction.interval[1] for junction in road.junctions)
    crowding = sum(max(1 - abs(one.position - point) / reach_m, 0) for one in near)
    off_post = 0.01 if road.chainage.address(point).m else 0
    return round(1 + crowding + _FORBIDDEN * severed + off_post, 6)


def _part(site: Site, stretch: Interval, count: int, knowledge: Knowledge) -> Site:
    """It keeps the spans that it meets, as the proof of what found it."""
    start, end = stretch
    closed = end == site.end and any(span.closed for span in site.spans if span.end == end)
    after = end + 1 if closed else end  # the first position that is not the part's
    met = [
        span for span in site.spans if span.start < after and (span.end > start or (span.end == start and span.closed))
    ]
    whole = site.road.chainage.span((site.start, site.end))
    own = Span(start, end, closed, "part", say("proof.part", span=whole, n=count))
    statutory = intervals.union((span.start, span.end) for span in site.spans if span.method == "statutory")
    named = tuple((first, last) for first, last in statutory if first < after and last >= start)
    part = site_of(site.id, site.road, [own], knowledge)
    return replace(part, spans=[*met, own], part_of=(site.start, site.end), statutory=named)
