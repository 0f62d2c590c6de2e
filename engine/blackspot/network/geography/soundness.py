"""Which coordinates of street crashes can be believed: crash by crash, and year by year."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Array, distinct, metres_per_unit, projected
from blackspot.model.records import Crash, Point, YearTrust
from blackspot.network.geography.names import Names

_MOST_TRIED = 24  # points, through each two of which a line is tried
_LEAST_ON_A_LINE = 8


def faults(crashes: Sequence[Crash], names: Names, settings: Placing) -> list[str | None]:
    """For each crash of one town, all with coordinates, the reason why those are not believed."""
    points = [crash.point for crash in crashes if crash.point]
    streets: dict[Point, set[frozenset[str]]] = defaultdict(set)
    for crash, point in zip(crashes, points, strict=True):
        streets[point].update([names.street(crash.street).words] if crash.street else [])
    found: list[str | None] = [
        "placeholder_coordinates" if len(streets[point]) >= settings.shared_point_streets else None for point in points
    ]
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


def on_one_line(xy: Array, reach_m: float) -> NDArray[np.bool_] | None:
    """Which points lie on the straight line that passes through most of them. ``None`` when they are too few to tell.

    It stands in for the street where there is no map: sound coordinates line up, and wrong ones scatter.
    """
    spots = distinct(xy)
    if len(spots) < _LEAST_ON_A_LINE:
        return None
    reach, tried = reach_m / float(np.median(metres_per_unit(xy))), spots[:: len(spots) // _MOST_TRIED + 1]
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
