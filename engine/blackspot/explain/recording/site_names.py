"""A site's name as a resident would know it, and its point on the ground."""

import math
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from blackspot.common.tally import commonest
from blackspot.common.texts import Text, join, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Point, Street
from blackspot.network.detect.sites import Site
from blackspot.network.locate.coordinates import agreed_point
from blackspot.network.locate.road import Junction, Road


class _CrossStreet(NamedTuple):
    from_middle_m: float
    at: float
    name: str


def main_junction(site: Site) -> Junction | None:
    """The one that holds most of the site's crashes."""
    own = set(map(id, site.crashes))
    return next(
        (one for one in site.road.junctions if 2 * len(own.intersection(map(id, one.crashes))) > len(own)), None
    )


def site_point(site: Site, knowledge: Knowledge) -> Point | None:
    if junction := main_junction(site):
        return junction.point
    middle = site.road.chainage.address((site.start + site.end) // 2).measure
    on_axis = site.road.axis.point(middle, site.studied_m if site.road.street else 0) if site.road.axis else None
    return on_axis or agreed_point(site.crashes, site.studied_m + knowledge.settings.detection.coordinate_slack_m / 2)


def named(sites: list[Site], knowledge: Knowledge) -> list[Site]:
    """The same sites, each with a name that no other has. Those that would share one are named more closely."""
    names = [_plain_name(site, knowledge) for site in sites]
    for closer in (_by_distance, _by_point, _by_metres):
        uses = Counter(_words(name) for name in names if name)
        names = [
            closer(site, name, knowledge) if name and uses[_words(name)] > 1 else name
            for site, name in zip(sites, names, strict=True)
        ]
    return [replace(site, name=name) for site, name in zip(sites, names, strict=True)]


def _words(name: Text) -> tuple[str, ...]:
    """In no order, since the junction of A and B is that of B and A."""
    return tuple(sorted(name["ru"].split()))


def _by_distance(site: Site, name: Text, knowledge: Knowledge) -> Text:
    """A stretch of a street, by the distance of its middle from a cross street."""
    street, point = site.road.street, site_point(site, knowledge)
    if not (street and street.name and point) or main_junction(site):
        return name
    near = from_cross_street(site.road, (site.start + site.end) // 2, point, knowledge)
    return join(filter(None, [street.town, street.name, near])) if near else name


def _by_point(site: Site, name: Text, knowledge: Knowledge) -> Text:
    point = site_point(site, knowledge)
    return say("tender.with_point", name=name, point=f"{point[0]:.4f}, {point[1]:.4f}") if point else name


def _by_metres(site: Site, name: Text, _: Knowledge) -> Text:
    return _address(site, name)


def _address(site: Site, road: Text | str) -> Text:
    start, end = map(site.road.chainage.address, (site.start, site.end))
    return say("report.address", road=road, start=start, end=end)


def from_cross_street(road: Road, position: int, point: Point, knowledge: Knowledge) -> Text | None:
    """How far a ``point`` of a street is from the nearest cross street, and which way, if one is near."""
    if not (road.street and road.axis):
        return None
    most_m = knowledge.streets.junctions.landmark_m
    at, street = min(road.street.crossings, key=lambda one: abs(one[0] - position), default=(math.inf, ""))
    if abs(at - position) > most_m or not (corner := road.axis.point(at, most_m)):
        return None
    metres = round(abs(at - position))
    north, east = point[0] - corner[0], (point[1] - corner[1]) * math.cos(math.radians(point[0]))
    way = "east" if east > 0 else "west"
    if abs(north) > abs(east):
        way = "north" if north > 0 else "south"
    return say("works.from_street" if metres else "works.at_street", n=metres, way=say(f"works.{way}"), street=street)


def _plain_name(site: Site, knowledge: Knowledge) -> Text | None:
    """``None`` for a plain stretch of a road, which its address names."""
    road, junction = site.road, main_junction(site)
    if road.street:
        return join(filter(None, [road.street.town, _in_street(site, road.street, junction, knowledge)]))
    if others := [name for one in road.junctions if site.start <= one.interval[0] <= site.end for name in one.others]:
        return say("maps.road_junction", address=_address(site, road.name), other=others[0])
    return None


def _in_street(site: Site, street: Street, junction: Junction | None, knowledge: Knowledge) -> Text:
    """By its junction; else by the cross streets at its ends, by a house, by a cross street nearby, or by its point."""
    settings, name = knowledge.streets.junctions, street.name or say("maps.no_street")
    start, end = junction.interval if junction else (site.start, site.end)
    slack, middle = settings.named_within_m, (start + end) / 2
    near = sorted(
        _CrossStreet(abs(at - middle), at, other)
        for at, other in street.crossings
        if start - settings.landmark_m <= at <= end + settings.landmark_m
    )
    if junction and (others := [*junction.others, *(one.name for one in near if one.from_middle_m <= slack)]):
        return say("maps.junction", street=name, other=others[0])
    before = next((one.name for one in near if one.at <= min(start + slack, middle)), None)
    after = next((one.name for one in near if one.at >= max(end - slack, middle) and one.name != before), None)
    houses = Counter(one.crash.house for one in site.crashes if one.crash.house and not one.guest)
    name = say("maps.lone_junction", street=name) if junction else name
    if before and after:
        return say("maps.between", street=name, first=before, second=after)
    if houses:
        return say("maps.at_house", street=name, house=commonest(houses))
    if near:
        return say("maps.near", street=name, other=near[0].name)
    latitude, longitude = site_point(site, knowledge) or (0, 0)
    return say("maps.at_point", street=name, point=f"{latitude:.4f}, {longitude:.4f}")
