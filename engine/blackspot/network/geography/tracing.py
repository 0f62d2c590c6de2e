"""Lines through clouds of points: a street through its crashes, or through the points of its ways on a map."""

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra
from scipy.spatial import KDTree

from blackspot.model.axis import Array, Part, as_complex, distinct, lengthened, metres_along, metres_per_unit

THROUGH_CRASHES, ALONG_WAYS = 2.3, 1.15
STEP_M = 20
"""Points closer than this are one spot, and a way is taken as points this far apart."""


def points_of(shapes: list[shapely.LineString]) -> Array:
    scale = float(metres_per_unit(shapely.get_coordinates(shapes[0])[0]))
    return shapely.get_coordinates(shapely.segmentize(shapes, STEP_M / scale))


def trace(xy: Array, gap_m: float, reach_m: float, tolerance_m: float, power: float = THROUGH_CRASHES) -> list[Array]:
    """Lines that pass within ``reach_m`` of every point, the one through most points first.

    A line follows the longest chain of points that are no more than ``gap_m`` apart, and is straightened by up to
    ``tolerance_m``. What it leaves, such as a branch, is traced in turn. The order of the points does not matter.
    For ``power``, see ``_steps``.
    """
    scale = float(np.median(metres_per_unit(xy)))
    pending, lines = _groups(distinct(xy), gap_m / scale), []
    while pending:
        if len(group := pending.pop()) == 1:  # a lone point is given a metre of line
            lines.append((-1, np.array([group[0], group[0] + (1 / metres_per_unit(group[0]), 0)])))
            continue
        chain = _longest_chain(_spots(group, STEP_M / scale), gap_m / scale, power)
        chain = chain if len(chain) > 1 else _widest_pair(group)
        straight = shapely.get_coordinates(
            shapely.LineString(chain).simplify(tolerance_m / scale, preserve_topology=False)
        )
        longer = lengthened(straight if np.ptp(straight, axis=0).any() else chain, reach_m)
        part = Part(longer, metres_along(longer))
        measures, offsets = part.nearest(group)
        near = offsets <= max(reach_m, offsets.min())
        line = part.between(measures[near].min(), max(measures[near].max(), measures[near].min() + 1))
        lines.append((-near.sum(), line if tuple(line[0]) <= tuple(line[-1]) else line[::-1]))
        pending += _groups(group[~near], gap_m / scale)
    return [line for _, line in sorted(lines, key=lambda found: (found[0], *found[1][0]))]


def route(xy: Array, start: Array, end: Array, gap_m: float) -> Array | None:
    """The way from one place to another in steps of at most ``gap_m`` from point to point."""
    points = np.vstack([start, end, distinct(xy)])
    chain = _chain(dijkstra(_steps(points, gap_m / float(metres_per_unit(start)), ALONG_WAYS), False, 0, True)[1], 1)
    return points[chain[::-1]] if chain[-1] == 0 else None


def _steps(xy: Array, gap: float, power: float = 1) -> csr_matrix:
    """A step costs a power of its length. Above 2, the cheapest way calls at a point even round a right angle.

    With little over 1, it follows a bend but keeps to one carriageway.
    """
    first, second = KDTree(xy).query_pairs(gap, output_type="ndarray").T
    return csr_matrix((np.hypot(*(xy[first] - xy[second]).T) ** power + 1e-6, (first, second)), (len(xy), len(xy)))


def _groups(xy: Array, gap: float) -> list[Array]:
    if len(xy) < 2 or np.hypot(*np.ptp(xy, axis=0)) <= gap:
        return [xy] if len(xy) else []
    _, first, spot = np.unique(as_complex(xy // STEP_M), return_index=True, return_inverse=True)
    count, labels = connected_components(_steps(xy[first], gap), directed=False)
    return [xy[labels[spot] == label] for label in range(count)]


def _spots(xy: Array, size: float) -> Array:
    return xy[np.unique(as_complex(xy // size), return_index=True)[1]]


def _widest_pair(xy: Array) -> Array:
    far = xy[np.hypot(*(xy - xy[0]).T).argmax()]
    return np.array([xy[np.hypot(*(xy - far).T).argmax()], far])


def _longest_chain(spots: Array, gap: float, power: float) -> Array:
    """Its ends are found by going twice to the spot that takes the most steps to reach."""
    if len(spots) < 3:
        return spots
    steps, end = _steps(spots, gap, power), int(np.hypot(*(spots - np.median(spots, axis=0)).T).argmin())
    for _ in range(2):
        costs, before = dijkstra(steps, False, end, True)
        order, previous, counts = np.argsort(costs, kind="stable").tolist(), before.tolist(), [0] * len(spots)
        for spot in order:
            counts[spot] = counts[previous[spot]] + 1 if previous[spot] >= 0 else 0
        end = max(reversed(order), key=counts.__getitem__) if any(counts) else end
    return spots[_chain(before, end)]


def _chain(before: Array, end: int) -> list[int]:
    chain = [end]
    while before[chain[-1]] >= 0:
        chain.append(int(before[chain[-1]]))
    return chain
