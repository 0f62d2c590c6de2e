"""Recording what the reports will draw, so that they need nothing but the result."""

from collections.abc import Iterator

from blackspot.diagnose.examination import Examination
from blackspot.facts import Facts, value_of
from blackspot.knowledge.base import Knowledge
from blackspot.locate import coordinates, intervals
from blackspot.locate.elements import presence
from blackspot.locate.network import Network
from blackspot.results.drawings import DrawnCrash, Feature, Point, Strip

_MARGIN = 0.06  # of the length drawn, on each side
_BACKDROP_POINTS = 2500


def strip(examination: Examination, knowledge: Knowledge) -> Strip:
    site, chainage = examination.site, examination.site.road.chainage
    ends = [*site.studied, *(end for section in examination.sections for end in section.interval)]
    margin = round((max(ends) - min(ends)) * _MARGIN)
    window = max(min(ends) - margin, 0), max(ends) + margin
    posts, position = {}, window[0]
    while position <= window[1]:
        start, position = chainage.kilometre(position)
        posts[chainage.address(start).km] = start
    known = [(one.interval, one.facts) for one in examination.sections if not one.adjacent]
    examined = [interval for interval, _ in known]
    for segment in site.road.profile.over(*window):
        parts = intervals.without(intervals.clip([segment.interval], window), examined)
        known += [(part, segment.facts) for part in parts]
    features: list[Feature] = []
    for kind, (start, end), value in sorted(
        (kind, interval, value) for interval, facts in known for kind, value in _shown(facts, knowledge)
    ):
        if features and (features[-1].kind, features[-1].end, features[-1].value) == (kind, start, value):
            features[-1].end = end
        else:
            features.append(Feature(kind=kind, start=start, end=end, value=value))
    return Strip(
        window=window,
        posts=posts,
        crashes=[
            DrawnCrash(
                position=one.position,
                precise=one.precise,
                hour=int(one.crash.time[:2]) % 24 if one.crash.time else None,
                **{name: getattr(one.crash, name) for name in ("date", "type", "light", "killed", "injured")},
            )
            for one in site.crashes
        ],
        features=features,
        point=coordinates.agreed_point(
            site.crashes, site.studied_m + knowledge.settings.detection.coordinate_slack_m / 2
        ),
    )


def _shown(facts: Facts, knowledge: Knowledge) -> Iterator[tuple[str, float | None]]:
    if curve := presence("curve", facts, knowledge):
        radius = facts["curve_radius_m"].number if curve.value and "curve_radius_m" in facts else None
        yield "curve" if curve.value else "straight", radius
    if "grade_permille" in facts:
        yield "slope", facts["grade_permille"].number
    if value_of(facts, "settlement"):
        yield "settlement", None
    for kind in ("junction", "bridge", "rail", "stop", "crossing", "parking"):
        if (fact := presence(kind, facts, knowledge)) and fact.value:
            yield kind, None


def backdrop(network: Network, knowledge: Knowledge) -> list[Point]:
    points: set[Point] = set()
    for road in network.roads.values():
        wrong = set(map(id, coordinates.misplaced(road, knowledge.settings.detection.coordinate_slack_m)))
        sound = (one.crash.point for one in road.crashes if id(one) not in wrong)
        points.update((round(point[0], 3), round(point[1], 3)) for point in sound if point)
    return sorted(points)[:: len(points) // _BACKDROP_POINTS + 1]
