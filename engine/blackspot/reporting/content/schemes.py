"""What the scheme of works shows for a site or a route."""

import math
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely

from blackspot.model.axis import metres_per_unit, projected
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.reporting.blocks import Figure
from blackspot.reporting.content import headlines
from blackspot.reporting.content.route_lines import RouteLine
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.scheme import DrawnWork, Leg, SchemeSheet, scheme
from blackspot.results import Measure, PlannedSite
from blackspot.results.drawings import Strip
from blackspot.results.programme import Work

_BROKEN_OFF = ("line", "rumble", "barrier", "fence", "path", "median")
_MARGIN, _LEAST_MARGIN_M = 0.05, 40
_SHEET_M = 10_000  # of a route, in one picture
_MEETS_M, _LEG_M = 25, 45  # a way that comes so near a junction is a leg, and its angle is read so far out
_ALONG_DEGREES = 25  # a way at a smaller angle is the road itself


def numbered(story: Story, site: PlannedSite) -> list[tuple[int, str, Work | Measure]]:
    """The site's works on its scheme, each with its number there and its measure's id."""
    if funded := story.numbered_works.get(site.id):
        return [(number, work.measure, work) for number, work in funded]
    return [(n, one.id, one) for n, one in enumerate([*site.works_of(story.shown(site)), *story.mending(site)], 1)]


def site_scheme(story: Story, site: PlannedSite) -> Figure | None:
    """The site's funded works and the routes through it, by their lines in the work list; else its advised works."""
    strip, built = story.plan.drawings.sites.get(site.id), numbered(story, site)
    if not (strip and built):
        return None
    funded = site.id in story.numbered_works
    measures = {measure.id: measure for measure in site.measures}
    works = [
        _drawn(number, story.say.text(headlines.named(measures[key])), work, strip, story)
        for number, key, work in built
    ]
    place = strip.interval(site.range)
    ends = [*place, *(end for work in works for stretch in work.stretches for end in stretch)]
    ends += [strip.position(sign.address) for work in works for sign in work.built.signs]
    margin = max(round((max(ends) - min(ends)) * _MARGIN), _LEAST_MARGIN_M)
    window = min(ends) - margin, max(ends) + margin
    for line in (story.routes[key] for key in site.routes if funded and key in story.routes):
        works += [work for work in _of_route(story, line, strip) if intervals.overlap(work.stretches, [window])]
    zero = None if site.street is None else place[0]
    if zero is None:  # a road has no address before its start
        window = max(window[0], 0), window[1]
    sheet = SchemeSheet(strip, window, works, {site.id: place}, list(_legs(story, strip)), zero)
    return _figure(sheet, story, funded)


def route_schemes(story: Story, line: RouteLine) -> list[Figure]:
    """A funded route, in pictures of equal length. The funded sites on it have schemes of their own."""
    strip = story.plan.drawings.roads.get(line.route.road)
    if not (strip and (works := _of_route(story, line, strip))):
        return []
    stretches = works[0].stretches
    (low, _), (_, high) = stretches[0], stretches[-1]
    count = math.ceil((high - low) / _SHEET_M)
    margin = round((high - low) / count * _MARGIN)
    bounds = np.linspace(max(low - margin, 0), high + margin, count + 1).round().astype(int).tolist()
    sites = {key: strip.interval(place) for key, place in story.funded_places.get(line.route.road, {}).items()}
    legs = list(_legs(story, strip))
    windows = (one for one in pairwise(bounds) if intervals.overlap(stretches, [one]))
    return [_figure(SchemeSheet(strip, window, works, sites, legs), story, funded=True) for window in windows]


def _of_route(story: Story, line: RouteLine, strip: Strip) -> list[DrawnWork]:
    name = f"{line.route.id}. {story.say.text(line.route.work)}"
    return [_drawn(number, name, work, strip, story) for number, work in story.numbered_works.get(line.route.id, ())]


def _drawn(number: int, name: str, work: Work | Measure, strip: Strip, story: Story) -> DrawnWork:
    quantity = f"{story.say.number(work.quantity)}\u00a0{story.unit(work)}" if work.unit else ""
    return DrawnWork(number, " — ".join(filter(None, [name, quantity])), work, list(map(strip.interval, work.ranges)))


def _figure(sheet: SchemeSheet, story: Story, funded: bool) -> Figure:
    say, built = story.say, [work.built for work in sheet.works]
    notes = {
        "basis": True,
        "numbers" if funded else "unfunded": True,
        "in_street": sheet.zero is not None,
        "choice": any("/" in sign.number for one in built for sign in one.signs),
        "one_side": any(thing.side in ("one", "outer") for one in built for thing in one.things),
        "breaks": any(thing.kind in _BROKEN_OFF for one in built for thing in one.things),
        "legs": any(not leg.sure and sheet.window[0] <= leg.position <= sheet.window[1] for leg in sheet.legs),
    }
    told = [say(f"schemes.note_{key}") for key, holds in notes.items() if holds]
    return Figure(say("schemes.scheme"), scheme(sheet, say), " ".join([*told, *_street_ends(sheet, story)]))


def _street_ends(sheet: SchemeSheet, story: Story) -> Iterator[str]:
    """A street has no posts, so only coordinates tell where its metres begin and which way they run."""
    if sheet.zero is None:
        return
    for place in sheet.sites.values():
        points = filter(None, (sheet.strip.point_at(sheet.strip.address(position)) for position in place))
        ends = list(dict.fromkeys(f"{latitude:.5f}, {longitude:.5f}" for latitude, longitude in points))
        if len(ends) == 2:
            yield story.say("schemes.note_ends", start=ends[0], end=ends[1])


def _legs(story: Story, strip: Strip) -> Iterator[Leg]:
    """Each junction's legs from the map. With none, they are drawn square on both sides, since records tell no side."""

    def places(*kinds: str) -> list[Interval]:
        return intervals.union((one.start, one.end) for one in strip.features if one.kind in kinds)

    on_both_sides = places("crossroads", "ring")
    for start, end in places("junction", "ring"):
        middle = (start + end) // 2
        if mapped := _mapped_legs(story, strip, middle):
            yield from mapped
            continue
        named = (
            one for one in strip.features if one.kind == "side_road" and start - _LEG_M <= one.start <= end + _LEG_M
        )
        name = next((story.say.text(one.name) for one in named), "")
        sure = bool(intervals.overlap(on_both_sides, [(start, end)]))
        yield from (Leg(middle, 90, name, sure), Leg(middle, -90, "", sure))


def _mapped_legs(story: Story, strip: Strip, position: int) -> list[Leg]:
    """One for each name and side, at the angle at which its way leaves a circle around the junction."""
    points = [strip.point_at(strip.address(max(position + step, 0))) for step in (0, -_MEETS_M, _MEETS_M)]
    if not (points[0] and story.plan.drawings.atlas.from_osm):
        return []
    centre, behind, ahead = projected(list(filter(None, points)))
    unit = float(metres_per_unit(centre))
    heading = complex(*(ahead - behind)) or 1  # dividing by it turns a direction into one from the road's
    middle = shapely.Point(centre)
    legs = {}
    for way in (way for way in story.ways_near(points[0], 0) if way.rank):
        line = shapely.LineString(projected(way.line))
        if line.distance(middle) * unit <= _MEETS_M:
            for xy in shapely.get_coordinates(line.intersection(middle.buffer(_LEG_M / unit).exterior)):
                degrees = float(np.angle(complex(*(xy - centre)) / heading, deg=True))
                if _ALONG_DEGREES < abs(degrees) < 180 - _ALONG_DEGREES:
                    legs[way.name, degrees > 0] = Leg(position, degrees, story.say.text(way.name), True)
    return list(legs.values())
