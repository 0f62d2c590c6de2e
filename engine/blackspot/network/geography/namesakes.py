"""Towns and villages of one name, told apart by their districts and by where their crashes lie."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from blackspot.common.spelling import word_key
from blackspot.common.tally import commonest
from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Array, as_complex, in_degrees, metres_per_unit, projected
from blackspot.model.records import Crash
from blackspot.network.geography.names import Names

_CELL = 500  # points are clustered by cells of this size on the projection
_LEAST_POINTS = 3  # to show a town where its cards' district does not; for a village with no district, one fewer


class _Cluster:
    """Crashes that lie near one another."""

    def __init__(self, crashes: list[Crash], names: Names) -> None:
        self.crashes, self.points = crashes, {crash.point for crash in crashes if crash.point}
        self.centre: Array = np.median(projected(sorted(self.points)), axis=0)
        self.streets = {names.street(crash.street).words for crash in crashes}
        self.districts = Counter(crash.district for crash in crashes if crash.district)
        self.district = commonest(self.districts)
        self.region = commonest(Counter(crash.region for crash in crashes if crash.region))

    def metres_to(self, xy: Array) -> float:
        return float(np.hypot(*(self.centre - xy)) * metres_per_unit(self.centre))


def cities_of_districts(crashes: Sequence[Crash], names: Names, settings: Placing) -> dict[str, str]:
    """The city that each district lies in, if any. Any of a city's police units may record a crash in its suburb."""
    counts = Counter((crash.district, crash.town) for crash in crashes if crash.district)
    return {
        district: names.town(town).key
        for (district, town), count in sorted(counts.items(), key=lambda counted: counted[::-1])
        if count >= settings.well_known_town and names.is_city(town)
    }


def namesakes(
    crashes: Sequence[Crash], cities: Mapping[str, str], names: Names, settings: Placing
) -> list[tuple[str, list[Crash]]]:
    """The crashes of each town, and what to add to its name. They all have coordinates, and name the same town.

    A cluster that is no town of its own stays with the likeliest one, where its coordinates are then judged.
    """
    xy = projected([crash.point for crash in crashes if crash.point])
    if not crashes[0].town or np.hypot(*np.ptp(xy, axis=0)) * metres_per_unit(xy[0]) <= settings.town_gap_m:
        return [("", list(crashes))]
    city = any(map(names.is_city, {crash.town for crash in crashes}))
    towns: dict[_Cluster, list[Crash]] = {}
    for cluster in _clusters(crashes, xy, names, settings.town_gap_m):
        same = [town for town in towns if not _are_two(town, cluster, city, cities, settings)]
        home = min(same, key=lambda town: town.metres_to(cluster.centre), default=cluster)
        towns.setdefault(home, []).extend(cluster.crashes)
    labels = _labels(list(towns))
    if city or len(towns) == 1:
        labels[0] = ""
    return list(zip(labels, towns.values(), strict=True))


def _clusters(crashes: Sequence[Crash], xy: Array, names: Names, gap_m: float) -> list[_Cluster]:
    """That with most points comes first."""
    cells, cell_of = np.unique(as_complex(xy // _CELL), return_inverse=True)
    gap = gap_m / float(np.median(metres_per_unit(xy))) / _CELL
    pairs = KDTree(np.column_stack([cells.real, cells.imag])).query_pairs(gap, output_type="ndarray")
    count, labels = connected_components(csr_matrix((np.ones(len(pairs)), pairs.T), (len(cells),) * 2), directed=False)
    members: list[list[Crash]] = [[] for _ in range(count)]
    for crash, label in zip(crashes, labels[cell_of].tolist(), strict=True):
        members[label].append(crash)
    return sorted((_Cluster(some, names) for some in members), key=lambda one: -len(one.points))


def _are_two(town: _Cluster, other: _Cluster, city: bool, cities: Mapping[str, str], settings: Placing) -> bool:
    """Whether the ``other`` cluster is a town of its own. ``cities`` are as ``cities_of_districts`` gives them.

    Wrong coordinates also lie far off, but their cards name the town's own district and streets.
    """
    apart_m = town.metres_to(other.centre)
    swapped = projected(np.fliplr(in_degrees(other.centre)))[0]
    if town.metres_to(swapped) <= min(settings.town_radius_m, apart_m):
        return False
    far = apart_m > settings.town_radius_m
    if far and town.region and other.region and word_key(town.region) != word_key(other.region):
        return True
    own_streets = town.streets.isdisjoint(other.streets)
    have_districts = town.district and other.district
    points = len(other.points)
    if city:  # it has districts of its own, and outskirts
        elsewhere = town.districts.keys().isdisjoint(other.districts) if have_districts else own_streets
        return far and elsewhere and points >= _LEAST_POINTS
    if not have_districts:
        return apart_m > settings.villages_apart_m and points >= _LEAST_POINTS - 1
    first, second = (cities.get(one.district) or word_key(one.district) for one in (town, other))
    return first != second or (far and own_streets and points >= _LEAST_POINTS)


def _labels(towns: list[_Cluster]) -> list[str]:
    """Each one's district or region, where no other shares it; else its coordinates."""
    districts, regions = Counter(town.district for town in towns), Counter(town.region for town in towns)

    def label(town: _Cluster) -> str:
        if town.district and districts[town.district] == 1:
            return town.district
        if town.region and regions[town.region] == 1:
            return town.region
        latitude, longitude = in_degrees(town.centre)[0]
        return f"{latitude:.2f} {longitude:.2f}"

    return list(map(label, towns))
