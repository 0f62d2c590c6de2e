"""One town's streets: an axis for each, and a place on one of them for each crash."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Array, Axis, Part, lengthened, metres_along, projected
from blackspot.model.maps import Index, Maps
from blackspot.model.records import Crash
from blackspot.network.geography.names import Names, StreetName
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
        self._ways_near = [
            [(metres, names.street(maps.ways[way].name)) for metres, way in near if maps.ways[way].name]
            for near in maps.way_index.near(self.xy, settings.far_from_street_m)
        ]
        self.streets: dict[tuple[str, ...], TownStreet] = {}
        for name, indexes in self._by_name().items():
            mapped = self._name_on_map(name, indexes)
            street = self.streets.setdefault((mapped or name).key, TownStreet(mapped or name))
            street.on_map |= bool(mapped)
            street.crashes += indexes

    def _by_name(self) -> dict[StreetName, list[int]]:
        """Each street under its commonest spelling. A name with no kind joins the commonest street of that name."""
        written = [self._names.street(crash.street) for crash in self.crashes]
        spellings = sorted(
            Counter(written).items(), key=lambda counted: (not counted[0].kind, -counted[1], counted[0].shown)
        )
        usual: dict[tuple[str, ...], StreetName] = {}
        for name, _ in spellings:
            usual.setdefault(("", *name.key[1:]), usual.setdefault(name.key, name))
        groups = defaultdict(list)
        for index, name in enumerate(written):
            groups[usual[name.key]].append(index)
        return dict(sorted(groups.items(), key=lambda group: group[0].key))

    def _name_on_map(self, name: StreetName, indexes: list[int]) -> StreetName | None:
        """The same name anywhere near its crashes; else the like one that most of them lie on."""
        near = [(metres, its) for index in indexes for metres, its in self._ways_near[index] if name.resembles(its)]
        votes = Counter(its for metres, its in near if its.key == name.key or metres <= self._settings.on_street_m)
        return min(votes, key=lambda its: (its.key != name.key, -votes[its], its.shown), default=None)

    def checks(self) -> Iterator[tuple[Crash, bool]]:
        """Of each crash that can be checked, whether it lies on its street."""
        reach = self._settings.on_line_m
        for street in (street for street in self.streets.values() if street.name.words):
            if street.on_map:
                for index in street.crashes:
                    near = (its.key for metres, its in self._ways_near[index] if metres <= reach)
                    yield self.crashes[index], street.name.key in near
            elif (found := on_one_line(self.xy[street.crashes], reach)) is not None:
                yield from zip((self.crashes[index] for index in street.crashes), found.tolist(), strict=True)

    def lay_out(self, unused_years: frozenset[int]) -> list[int]:
        """Give each street its lines, and return the crashes that lie far from their street.

        A crash beside its own street goes to another that it lies on, or else gets a side line of its own.
        """
        settings, far, loose = self._settings, list[int](), list[tuple[int, TownStreet]]()
        for street in self.streets.values():
            own = [index for index in street.crashes if self.crashes[index].date.year not in unused_years]
            street.lines = self._main_lines(street, own) if own and street.name.words else []
            offsets = Axis.along(street.lines).nearest(self.xy[own])[1].tolist() if street.lines else [None] * len(own)
            street.crashes = []
            for index, offset in zip(own, offsets, strict=True):
                if offset is None or settings.on_street_m < offset <= settings.far_from_street_m:
                    loose.append((index, street))
                else:
                    (street.crashes if offset <= settings.on_street_m else far).append(index)
        beside = defaultdict[TownStreet, list[int]](list)
        for (index, street), other in zip(loose, self._streets_at([index for index, _ in loose]), strict=True):
            (other.crashes if other else beside[street]).append(index)
        for street, own in beside.items():
            street.lines += trace(self.xy[own], settings.on_street_m, settings.on_street_m, settings.on_other_street_m)
            street.crashes += own
        return far

    def _main_lines(self, street: TownStreet, own: list[int]) -> list[Array]:
        settings, xy = self._settings, self.xy[own]
        if street.on_map:
            near = self._maps.way_index.around(shapely.MultiPoint(xy), settings.longest_gap_m)
            ways = (self._maps.ways[number] for number in near)
            if shapes := [way.shape for way in ways if self._names.street(way.name).key == street.name.key]:
                return trace(points_of(shapes), _MAP_GAP_M, settings.on_street_m, _MAP_TOLERANCE_M, ALONG_WAYS)
        lines = trace(xy, settings.longest_gap_m, settings.on_street_m, settings.on_other_street_m)
        if len(own) < settings.well_known_street or not lines[1:]:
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
            if (near := self._ways_near[index]) and near[0][0] <= reach:
                wanted[self.streets.setdefault(near[0][1].key, TownStreet(near[0][1], True))].append(index)
        for street, own in wanted.items():
            if street.on_map and not street.lines:
                street.lines = self._main_lines(street, own)
        lines = [(street, line) for _, street in sorted(self.streets.items()) for line in street.lines]
        found = Index([shapely.LineString(line) for _, line in lines]).near(self.xy[indexes], reach)
        return [lines[near[0][1]][0] if near else None for near in found]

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
