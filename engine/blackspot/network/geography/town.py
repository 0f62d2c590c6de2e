"""One town's streets: an axis for each, and a place on one of them for each crash."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import compress

import numpy as np
import shapely

from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Array, Axis, Part, lengthened, metres_along, projected
from blackspot.model.map_tags import level
from blackspot.model.maps import Index, Maps, Way
from blackspot.model.records import Crash, Point
from blackspot.network.geography.levels import Levels
from blackspot.network.geography.names import Names, StreetName
from blackspot.network.geography.naming import Naming, ways_near
from blackspot.network.geography.soundness import on_one_line
from blackspot.network.geography.tracing import ALONG_WAYS, points_of, trace

_MAP_GAP_M, _MAP_TOLERANCE_M = 150, 4  # a square or a roundabout interrupts a street's name
_IN_LINE = 0.3  # of the distance from a street's line, the most that a further piece may lie to its side


@dataclass(eq=False)
class TownStreet:
    """``crashes`` index the town's. With a name ``on_map``, its lines come from the map."""

    name: StreetName
    on_map: bool = False
    crashes: list[int] = field(default_factory=list)
    lines: list[Array] = field(default_factory=list)


class Town:
    """Takes crashes whose coordinates are not plainly wrong."""

    def __init__(self, crashes: Sequence[Crash], names: Names, maps: Maps, settings: Placing) -> None:
        self.crashes, self._names, self._maps, self._settings = crashes, names, maps, settings
        self.xy = projected([crash.point for crash in crashes if crash.point])
        self._ways_near = ways_near(self.xy, settings.far_from_street_m, maps, names)
        self._naming = Naming(self.xy, self._ways_near, names, settings)
        self.streets: dict[tuple[str, ...], TownStreet] = {}
        for name, on_map, indexes in self._naming.streets([names.street(crash.street) for crash in crashes]):
            self._street(name, on_map).crashes += indexes

    def _street(self, name: StreetName, on_map: bool) -> TownStreet:
        street = self.streets.setdefault(name.key, TownStreet(name))
        street.on_map |= on_map
        return street

    def other_names(self, street: TownStreet) -> frozenset[str]:
        """What the map and its crashes' cards call a street."""
        mapped = (name.shown for name in self._naming.other_names.get(street.name.key, ()))
        return frozenset([*mapped, *(self.crashes[index].street for index in street.crashes)])

    def linked(self, street: TownStreet, levels: Levels) -> dict[Point, frozenset[Point]]:
        """See ``Street.linked``. Where a street has ways on two levels, the card may tell which one is meant."""
        if not street.on_map:
            return {}
        reach = self._settings.on_street_m
        found = {}
        for index in compress(street.crashes, levels.matter_at(self.xy[street.crashes])):
            crash, near = self.crashes[index], self._ways_near[index]
            own = [way for metres, way, its in near if metres <= reach and its and its.key == street.name.key]
            if "bridge" in (crash.elements or ()):
                own = [way for way in own if level(way.tags)] or own
            if own and crash.point:
                found[crash.point] = levels.linked(own[0], self.xy[index])
        return found

    def checks(self) -> Iterator[tuple[Crash, bool]]:
        """Of each crash that can be checked, whether it lies on its street."""
        reach = self._settings.on_line_m
        for street in (street for street in self.streets.values() if street.name.words):
            if street.on_map:
                for index in street.crashes:
                    near = (its.key for metres, _, its in self._ways_near[index] if its and metres <= reach)
                    yield self.crashes[index], street.name.key in near
            elif (found := on_one_line(self.xy[street.crashes], reach)) is not None:
                yield from zip((self.crashes[index] for index in street.crashes), found.tolist(), strict=True)

    def lay_out(self, unused_years: frozenset[int]) -> list[int]:
        """Give each street its lines, and return the crashes that lie far from their street.

        A crash beside its own street goes to another that it lies on, or else gets a side line of its own.
        """
        self._move_to_ways()
        settings = self._settings
        far: list[int] = []
        loose: list[tuple[int, TownStreet]] = []
        for street in self.streets.values():
            own = [index for index in street.crashes if self.crashes[index].date.year not in unused_years]
            street.lines = self._main_lines(street, own) if own and street.name.words else []
            offsets = Axis.along(street.lines).nearest(self.xy[own])[1].tolist() if street.lines else [None] * len(own)
            street.crashes = []
            for index, offset in zip(own, offsets, strict=True):
                if offset is None or settings.on_street_m < offset <= settings.far_from_street_m:
                    loose.append((index, street))
                elif offset <= settings.on_street_m:
                    street.crashes.append(index)
                else:
                    far.append(index)
        beside = defaultdict[TownStreet, list[int]](list)
        for (index, street), other in zip(loose, self._streets_at([index for index, _ in loose]), strict=True):
            if other:
                other.crashes.append(index)
            else:
                beside[street].append(index)
        for street, own in beside.items():
            street.lines += trace(self.xy[own], settings.on_street_m, settings.on_street_m, settings.on_other_street_m)
            street.crashes += own
        return far

    def _move_to_ways(self) -> None:
        """Crashes that lie on one mapped way belong together, whatever their cards call it.

        A way with no name takes the one that most of them give it.
        """
        on_ways = defaultdict[Way, list[tuple[int, TownStreet]]](list)
        for street in self.streets.values():
            for index in street.crashes:
                if way := self._other_way(index, street):
                    on_ways[way].append((index, street))
        for way, some in on_ways.items():
            if known := self._names.of_way(way):
                home = self._street(known[0], True)
            else:
                counts = Counter(street for _, street in some)
                home = min(counts, key=lambda street: (not street.name.words, -counts[street], street.name.key))
            for index, street in some:
                street.crashes.remove(index)
                home.crashes.append(index)

    def _other_way(self, index: int, street: TownStreet) -> Way | None:
        """The way that a crash lies on, where that is plainly not of the street that its card names."""
        settings, near = self._settings, self._ways_near[index]
        if not near or near[0].metres > (settings.on_way_m if street.on_map else settings.on_other_street_m):
            return None
        _, way, name = near[0]
        if street.on_map:  # if its own street is nowhere near, the coordinates are not believed
            own_m = next((metres for metres, _, its in near if its and its.key == street.name.key), 0)
            return way if name and own_m > 2 * settings.on_way_m else None
        # Maps often lack a frontage road, or its name.
        return None if street.name.is_frontage and not (name and name.is_frontage) else way

    def _main_lines(self, street: TownStreet, own: list[int]) -> list[Array]:
        settings, xy, key = self._settings, self.xy[own], street.name.key
        if street.on_map:
            near = self._maps.way_index.around(shapely.MultiPoint(xy), settings.longest_gap_m)
            ways = (self._maps.ways[number] for number in near)
            named = ((way, known[0]) for way in ways if (known := self._names.of_way(way)))
            if shapes := [way.shape for way, its in named if its.key == key]:
                return trace(points_of(shapes), _MAP_GAP_M, settings.on_street_m, _MAP_TOLERANCE_M, ALONG_WAYS)
        lines = trace(xy, settings.longest_gap_m, settings.on_street_m, settings.on_other_street_m)
        if len(own) < settings.well_known_street or len(lines) < 2:
            return lines
        offsets = np.array([Part(line, metres_along(line)).nearest(xy)[1] for line in lines])
        counts = np.bincount(offsets.argmin(axis=0), minlength=len(lines))
        return [
            line
            for line, count in zip(lines, counts, strict=True)
            if 2 * count > counts.max() or self._carries_on(lines[0], line)
        ]

    def _carries_on(self, main: Array, other: Array) -> bool:
        """Whether a lesser line is long enough to be a street, or lies in line with the main one."""
        settings, middle = self._settings, other.mean(axis=0, keepdims=True)
        if len(other) > 2 and metres_along(other)[-1] > settings.far_from_street_m:
            return True
        longer = lengthened(main[[0, -1]], settings.town_radius_m / 2)
        apart, aside = (float(Part(one, metres_along(one)).nearest(middle)[1][0]) for one in (main, longer))
        if metres_along(main)[-1] < 2 * settings.on_street_m:  # one spot shows no direction
            return apart <= 2 * settings.longest_gap_m
        return aside <= _IN_LINE * apart

    def _streets_at(self, indexes: list[int]) -> list[TownStreet | None]:
        """The street that each crash lies on, by the map or else by the lines so far."""
        reach = self._settings.on_other_street_m
        wanted = defaultdict(list)
        for index in indexes:
            if name := next((its for metres, _, its in self._ways_near[index] if its and metres <= reach), None):
                wanted[self.streets.setdefault(name.key, TownStreet(name, True))].append(index)
        for street, own in wanted.items():
            if street.on_map and not street.lines:
                street.lines = self._main_lines(street, own)
        lines = [(street, line) for _, street in sorted(self.streets.items()) for line in street.lines]
        found = Index([shapely.LineString(line) for _, line in lines]).near(self.xy[indexes], reach)
        streets = [street for street, _ in lines]
        return [next((streets[number] for _, number in near), None) for near in found]

    def crossings(self, axes: dict[TownStreet, Axis]) -> Iterator[tuple[TownStreet, float, str]]:
        """A street, its measure, and another street that meets it there, or would if it ran on a little."""
        parts = [(street, part) for street, axis in axes.items() for part in axis.parts if street.name.words]
        reach = self._settings.on_street_m
        # A line of one spot has no direction, so it meets only what passes through it.
        shapes = [
            shapely.LineString(lengthened(part.xy, 2 * reach)) if part.ends[1] - part.ends[0] > reach else part.shape
            for _, part in parts
        ]
        for first, second in shapely.STRtree(shapes).query(shapes, "intersects").T.tolist() if shapes else ():
            (street, part), (other, _) = parts[first], parts[second]
            if street is not other and not street.on_map:
                met = shapely.get_coordinates(shapes[first].intersection(shapes[second]))[:1]
                yield street, float(part.nearest(met)[0][0]), other.name.shown
