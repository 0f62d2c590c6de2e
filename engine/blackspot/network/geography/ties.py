"""The line of a road with kilometres, from those of its crashes whose coordinates agree with their addresses."""

import math
from collections.abc import Iterable
from itertools import pairwise

import numpy as np
import shapely

from blackspot.knowledge.streets import Placing, StreetKnowledge
from blackspot.model.axis import Array, Axis, Part, metres_along, metres_per_unit, projected
from blackspot.model.maps import Maps
from blackspot.model.records import Address, Crash

_LOOK_BACK = 12  # anchors; it bounds the time of the search


def rough_axis(crashes: Iterable[Crash], settings: Placing) -> Axis | None:
    """Straight from crash to crash: good enough to draw."""
    measures, xy = _anchors(crashes)
    runs = np.split(np.arange(len(measures)), np.flatnonzero(np.diff(measures) > settings.longest_drawn_gap_m) + 1)
    chains = (run[_agreeing(measures[run], xy[run], settings)] for run in runs if len(run) > 1)
    parts = [Part(xy[chain], measures[chain]) for chain in chains if len(chain) > 1]
    return Axis(parts) if parts else None


def tied_axis(crashes: Iterable[Crash], maps: Maps, knowledge: StreetKnowledge) -> Axis | None:
    """Along the map's roads, between crashes that lie on them and are as far apart there as their addresses say."""
    from blackspot.network.geography.tracing import (  # a study with no map need not load scipy's graphs
        STEP_M,
        points_of,
        route,
    )

    settings, (measures, xy), parts = knowledge.placing, _anchors(crashes), []
    main = [
        any(knowledge.map.joins_towns(maps.ways[way].tags) for _, way in near)
        for near in maps.way_index.near(xy, settings.tie_m)
    ]
    measures, xy = measures[main], xy[main]
    for first, second in pairwise(range(len(measures))):
        length = measures[second] - measures[first]
        straight = metres_along(xy[[first, second]])[-1]
        if not straight or length > settings.longest_tie_m or not _agree(length, straight, settings):
            continue
        near = maps.way_index.around(
            shapely.LineString(xy[[first, second]]), length * settings.tie_width_share + 2 * settings.tie_m
        )
        shapes = [maps.ways[way].shape for way in near if knowledge.map.joins_towns(maps.ways[way].tags)]
        line = route(points_of(shapes), xy[first], xy[second], settings.tie_m + STEP_M)
        if line is not None and len(line := line[1:-1]) > 1:
            along = metres_along(line)
            if abs(along[-1] - length) <= settings.tie_slack_m + settings.tie_length_share * length:
                parts.append(Part(line, measures[first] + along * length / along[-1]))
    return Axis(parts) if parts else None


def _anchors(crashes: Iterable[Crash]) -> tuple[Array, Array]:
    """Measures in order and their points, one for each address: of several, the latest crash's."""
    exact = (one for one in crashes if one.point and one.km is not None and one.m is not None)
    points = {
        Address(one.km or 0, one.m or 0).measure: one.point
        for one in sorted(exact, key=lambda one: (one.date, one.point))
    }
    return np.array(sorted(points), float), projected([point for _, point in sorted(points.items()) if point])


def _agree(by_address_m: float, on_the_ground_m: float, settings: Placing) -> bool:
    slack_m = settings.tie_slack_m
    return settings.least_straightness * by_address_m - slack_m <= on_the_ground_m <= by_address_m + slack_m


def _agreeing(measures: Array, xy: Array, settings: Placing) -> list[int]:
    """The longest chain of anchors in which each agrees with the one before."""
    along, points, scales = measures.tolist(), xy.tolist(), metres_per_unit(xy).tolist()
    lengths, before = [1] * len(along), [-1] * len(along)
    for this, point in enumerate(points):
        for other in range(this - 1, max(this - _LOOK_BACK, 0) - 1, -1):
            if lengths[other] >= lengths[this] and _agree(
                along[this] - along[other], math.dist(point, points[other]) * scales[this], settings
            ):
                lengths[this], before[this] = lengths[other] + 1, other
    chain = [lengths.index(max(lengths))]
    while before[chain[-1]] >= 0:
        chain.append(before[chain[-1]])
    return chain[::-1]
