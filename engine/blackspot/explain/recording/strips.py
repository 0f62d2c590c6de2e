"""Recording what the reports will draw, so that they need nothing but the result."""

from collections.abc import Iterator

from blackspot.advice.diagnose.examination import Examination
from blackspot.explain.recording.site_names import site_point
from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import in_degrees
from blackspot.model.records import Address, Point
from blackspot.network.locate import intervals
from blackspot.network.locate.elements import presence
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Located, Road
from blackspot.reason.facts import Facts, value_of
from blackspot.results.drawings import THINGS, DrawnCrash, Feature, Strip

_MARGIN = 0.06  # of the length drawn, on each side
_AS_RECORDED = ("date", "time", "type", "light", "surface", "killed", "injured", "point")


def strip(examination: Examination, knowledge: Knowledge) -> Strip:
    site = examination.site
    ends = [*site.studied, *(end for section in examination.sections for end in section.interval)]
    margin = round((max(ends) - min(ends)) * _MARGIN)
    window = max(min(ends) - margin, 0), max(ends) + margin
    known = [(one.interval, one.facts) for one in examination.sections if not one.adjacent]
    examined = [interval for interval, _ in known]
    for segment in site.road.profile.over(*window):
        parts = intervals.without(intervals.clip([segment.interval], window), examined)
        known += [(part, segment.facts) for part in parts]
    drawn = _strip(site.road, window, site.crashes, known, knowledge)
    drawn.point = site_point(site, knowledge)
    drawn.lines = [in_degrees(line) for line in site.road.lines(site.start, site.end)]
    drawn.ground = _ground(site.road, window)
    return drawn


def road_strip(road: Road, knowledge: Knowledge) -> Strip:
    window = road.profile.segments[0].start, road.profile.segments[-1].end
    return _strip(
        road, window, road.between(*window), [(one.interval, one.facts) for one in road.profile.segments], knowledge
    )


def _strip(
    road: Road, window: Interval, crashes: list[Located], known: list[tuple[Interval, Facts]], knowledge: Knowledge
) -> Strip:
    posts, position = {}, window[0]
    while position <= window[1]:
        start, position = road.chainage.kilometre(position)
        posts[road.chainage.address(start).km] = start
    features: list[Feature] = []
    shown = ((kind, interval, value) for interval, facts in known for kind, value in _shown(facts, knowledge))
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
        hour=int(crash.time[:2]) % 24 if crash.time else None,
        **{name: getattr(crash, name) for name in _AS_RECORDED},
        kind=knowledge.kinds.of(crash),
        address=address,
        defects=tuple(sorted(crash.defects or ())),
        card=crash.id,
    )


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


def _ground(road: Road, window: Interval) -> list[tuple[int, Point]]:
    if not (road.street and road.axis):
        return []
    bends = (round(measure) for part in road.axis.parts for measure in part.measures if window[0] < measure < window[1])
    points = ((at, road.axis.point(at, window[1] - window[0])) for at in sorted({*window, *bends}))
    return [(at, point) for at, point in points if point]
