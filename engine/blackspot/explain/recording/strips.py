"""Recording what the reports will draw, so that they need nothing but the result."""

from collections import defaultdict
from collections.abc import Iterator

from blackspot.advice.diagnose.examination import Examination
from blackspot.explain.recording.site_names import site_point
from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import in_degrees
from blackspot.model.records import Address, Crash, Point, Value
from blackspot.network.locate import intervals
from blackspot.network.locate.elements import presence
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.profile import Profile, Segment
from blackspot.network.locate.road import Located, Road
from blackspot.reason.facts import Fact, Facts, value_of
from blackspot.results.drawings import THINGS, DrawnCrash, Feature, Strip
from blackspot.results.routes import RoadCell

_MARGIN = 0.06  # of the length drawn, on each side
_AROUND_M = 300  # a site's works and signs may stand beyond it
_EQUIPMENT = (
    ("crossroads", "junction", ("cross",)),
    ("ring", "junction", ("roundabout",)),
    ("signals", "junction_control", ("signals",)),
    ("signals", "pedestrian_crossing", ("signals",)),
    ("median", "median", (True,)),
    ("barrier", "barrier", ("present", "damaged")),
    ("fence", "pedestrian_fence", ("present",)),
    ("path", "footway", ("present", "narrow")),
    ("lamps", "lighting", ("present", "misaligned", "weak", "faulty")),
    ("lamps", "lit_nearby", (True,)),
    ("camera", "speed_camera", (True,)),
)
"""What a scheme of works shows as existing, with an attribute and its values that tell of it."""


def strip(examination: Examination, knowledge: Knowledge) -> Strip:
    """A site's crashes, and what is known of the road along it and a little beyond."""
    site = examination.site
    ends = [*site.studied, *(end for section in examination.sections for end in section.interval)]
    margin = round((max(ends) - min(ends)) * _MARGIN)
    window = max(min(ends) - margin, 0), max(ends) + margin
    known = [(one.interval, one.facts) for one in examination.sections if not one.adjacent]
    examined = [interval for interval, _ in known]
    around = max(window[0] - _AROUND_M, 0), window[1] + _AROUND_M
    for segment in _known(site.road, around):
        parts = intervals.without(intervals.clip([segment.interval], around), examined)
        known += [(part, segment.facts) for part in parts]
    drawn = _strip(site.road, window, site.crashes, known, knowledge)
    drawn.features += _side_roads(site.road, around)
    drawn.point = site_point(site, knowledge)
    drawn.lines = [in_degrees(line) for line in site.road.lines(site.start, site.end)]
    drawn.ground = _ground(site.road, window)
    return drawn


def road_strip(road: Road, knowledge: Knowledge) -> Strip:
    window = road.profile.segments[0].start, road.profile.segments[-1].end
    return _strip(
        road, window, road.between(*window), [(one.interval, one.facts) for one in road.profile.segments], knowledge
    )


def routes_strip(road: Road, cells: list[RoadCell], knowledge: Knowledge) -> Strip:
    """What is known along the kilometres that have routes, with the elements that cards name there."""
    stretches = intervals.union((one.at, one.at + one.length_m) for one in cells)
    (first, _), (_, last) = stretches[0], stretches[-1]
    known = [(one.interval, one.facts) for stretch in stretches for one in _known(road, stretch)]
    named = defaultdict[tuple[str, Value], list[Interval]](list)
    for one in (one for stretch in stretches for one in road.between(*stretch) if one.precise):
        for code in one.crash.elements or ():
            for said in knowledge.police.element_attributes[code].items():
                named[said].append((one.position, one.position + 1))
    same_m = knowledge.settings.extents.same_element_m
    for (name, value), spots in named.items():
        known += [(spot, {name: Fact(name, value)}) for spot in intervals.union(spots, same_m)]
    return _strip(road, (first, last), [], known, knowledge)


def _known(road: Road, stretch: Interval) -> list[Segment]:
    return Profile.layered([*road.mapped.over(*stretch), *road.profile.over(*stretch)]).over(*stretch)


def _side_roads(road: Road, window: Interval) -> list[Feature]:
    named = [(round(at), name) for at, name in road.street.crossings] if road.street else []
    named += [(sum(one.interval) // 2, name) for one in road.junctions for name in one.others]
    return [
        Feature(kind="side_road", start=at, end=at, name=name) for at, name in named if window[0] <= at <= window[1]
    ]


def _strip(
    road: Road, window: Interval, crashes: list[Located], known: list[tuple[Interval, Facts]], knowledge: Knowledge
) -> Strip:
    posts, position = {}, window[0]
    while position <= window[1]:
        start, position = road.chainage.kilometre(position)
        posts[road.chainage.address(start).km] = start
    features: list[Feature] = []
    shown = {(kind, interval, value) for interval, facts in known for kind, value in _shown(facts, knowledge)}
    for kind, (start, end), value in sorted(shown):
        if features and (features[-1].kind, features[-1].end, features[-1].value) == (kind, start, value):
            features[-1].end = end
        else:
            features.append(Feature(kind=kind, start=start, end=end, value=value))
    return Strip(
        window=window, posts=posts, crashes=[_drawn(one, road, knowledge) for one in crashes], features=features
    )


def _drawn(located: Located, road: Road, knowledge: Knowledge) -> DrawnCrash:
    crash, address = located.crash, ""
    if crash.street and (road.street or located.guest):
        address = ", ".join(filter(None, (crash.street, crash.house)))
    elif located.guest:
        address = f"{crash.road}, {Address(crash.km or 0, crash.m or 0)}"
    return DrawnCrash(
        position=located.position,
        precise=located.precise,
        date=crash.date,
        time=crash.time,
        hour=hour_of(crash),
        type=crash.type,
        light=crash.light,
        surface=crash.surface,
        killed=crash.killed,
        injured=crash.injured,
        point=crash.point,
        fall=crash.fall,
        kind=knowledge.kinds.of(crash),
        address=address,
        defects=tuple(sorted(crash.defects or ())),
        card=crash.id,
        causes=_causes(crash, knowledge),
    )


def hour_of(crash: Crash) -> int | None:
    return int(crash.time[:2]) % 24 if crash.time else None


def _causes(crash: Crash, knowledge: Knowledge) -> tuple[str, ...]:
    """The manoeuvre, or else the violations. With no scheme on the card, a manoeuvre would be partly a guess."""
    if crash.scheme and (manoeuvre := knowledge.kinds.manoeuvre(crash)):
        return (manoeuvre,)
    walking = ["walking"] if knowledge.kinds.movement(crash) == "along" else []
    return tuple(sorted({*(crash.violations or ()), *walking}))


def _shown(facts: Facts, knowledge: Knowledge) -> Iterator[tuple[str, float | None]]:
    if curve := presence("curve", facts, knowledge):
        radius = facts["curve_radius_m"].number if curve.value and "curve_radius_m" in facts else None
        yield "curve" if curve.value else "straight", radius
    if "grade_permille" in facts:
        yield "slope", facts["grade_permille"].number
    if value_of(facts, "settlement"):
        yield "settlement", None
    for kind in THINGS:
        if (fact := presence(kind, facts, knowledge)) and fact.value:
            yield kind, None
    for kind, attribute, values in _EQUIPMENT:
        if value_of(facts, attribute) in values:
            yield kind, None
    yield from ((name, facts[name].number) for name in ("lanes", "speed_limit_kmh") if name in facts)


def _ground(road: Road, window: Interval) -> list[tuple[int, Point]]:
    if not (road.street and road.axis):
        return []
    bends = (round(measure) for part in road.axis.parts for measure in part.measures if window[0] < measure < window[1])
    points = ((at, road.axis.point(at, window[1] - window[0])) for at in sorted({*window, *bends}))
    return [(at, point) for at, point in points if point]
