"""Which coordinates of street crashes can be believed: crash by crash, and year by year."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Array, distinct, metres_per_unit, projected
from blackspot.model.maps import Maps
from blackspot.model.records import Crash, Point, YearTrust
from blackspot.network.geography.names import Names, StreetName
from blackspot.network.geography.naming import ways_near

_MOST_TRIED = 24  # points, through each two of which a line is tried
_LEAST_ON_A_LINE = 8
_MOST_LEGS = 4  # each with its own name, at a junction that no map shows


def faults(crashes: Sequence[Crash], names: Names, maps: Maps, knowledge: Knowledge) -> list[str | None]:
    """For each crash of one town, all with coordinates, the reason why those are not believed."""
    points, settings = [crash.point for crash in crashes if crash.point], knowledge.streets.placing
    at_point: dict[Point, list[Crash]] = defaultdict(list)
    for crash, point in zip(crashes, points, strict=True):
        at_point[point].append(crash)
    placeholders = {point for point, some in at_point.items() if _is_placeholder(point, some, names, maps, knowledge)}
    found: list[str | None] = ["placeholder_coordinates" if point in placeholders else None for point in points]
    if len(points) >= settings.well_known_town and crashes[0].town:
        xy = projected(points)
        centre = np.median(xy, axis=0)
        apart, swapped = (
            np.hypot(*(one - centre).T) * metres_per_unit(centre) for one in (xy, projected(np.fliplr(points)))
        )
        radius = max(settings.town_radius_m, settings.town_spreads * float(np.median(apart)))
        for index in np.flatnonzero(apart > radius):
            found[index] = "swapped_coordinates" if swapped[index] <= radius else "far_from_town"
    return found


def _is_placeholder(point: Point, crashes: list[Crash], names: Names, maps: Maps, knowledge: Knowledge) -> bool:
    """Whether the cards at one point name many streets, and those do not meet there.

    The map shows which streets do. Where there is none, every card must tell of a junction.
    """
    settings = knowledge.streets.placing
    written = {names.street(crash.street) for crash in crashes if crash.street}
    if len(written) < settings.shared_point_streets:
        return False
    ways = [one.way for one in ways_near(projected([point]), settings.on_street_m, maps, names)[0] if one.name]
    there, others = set[frozenset[str]](), list[StreetName]()
    for name in sorted(written, key=lambda name: (-len(name.words), name.key, name.shown)):
        if way := next((way for way in ways if any(names.resemble(name, its) for its in names.of_way(way))), None):
            there.add(names.of_way(way)[0].words)
        elif not any(names.resemble(name, other) for other in others):
            others.append(name)
    if len(there) + len(others) < settings.shared_point_streets:
        return False
    if ways:  # at a junction of many streets, one card may name a house round the corner
        round_the_corner = 1 if len(there) >= settings.shared_point_streets else 0
        return len(others) > round_the_corner
    codes = knowledge.police.junction_elements
    return len(others) > _MOST_LEGS or any(codes.isdisjoint(crash.elements or ()) for crash in crashes)


def on_one_line(xy: Array, reach_m: float) -> NDArray[np.bool_] | None:
    """Which points lie on the straight line that passes through most of them. ``None`` when they are too few to tell.

    It stands in for the street where there is no map: sound coordinates line up, and wrong ones scatter.
    """
    points = distinct(xy)
    if len(points) < _LEAST_ON_A_LINE:
        return None
    reach = reach_m / float(np.median(metres_per_unit(xy)))
    tried = points[:: len(points) // _MOST_TRIED + 1]
    first, second = (tried[one] for one in np.triu_indices(len(tried), 1))
    across = (second - first)[:, ::-1] * [1, -1] / np.hypot(*(second - first).T)[:, None]
    near = abs(across @ xy.T - (across * first).sum(axis=1)[:, None]) <= reach
    return np.asarray(near[near.sum(axis=1).argmax()])


def years_of(
    town: str, crashes: Iterable[Crash], checks: Iterable[tuple[Crash, bool]], settings: Placing
) -> list[YearTrust]:
    """``checks`` tell, of each crash that can be checked, whether it lies on its street.

    Each town is judged alone, since one police unit may have taken sound coordinates years before the next.
    """
    checked, on_street, years = Counter[int](), Counter[int](), []
    for crash, on in checks:
        checked[crash.date.year] += 1
        on_street[crash.date.year] += on
    for year, total in sorted(Counter(crash.date.year for crash in crashes).items()):
        others = (on_street.total() - on_street[year]) / max(checked.total() - checked[year], 1)
        least = min(settings.least_trust, settings.least_of_other_years * others)
        used = checked[year] < settings.least_judged or on_street[year] >= least * checked[year]
        years.append(YearTrust(town, year, total, checked[year], on_street[year], used))
    return years
