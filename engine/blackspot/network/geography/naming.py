"""Which of the names on a town's cards are one street, and what the map calls it.

- ``2-я Полевая`` and ``Вторая Полевая`` are one street, as are ``40 лет Октября`` and ``Сорокалетия Октября``.
- ``К. Маркса`` and ``Карла Маркса`` are one if the map or nearby crashes bear it out.
- A former or other name that the map gives stands for the street under today's name.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from scipy.spatial import KDTree

from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Array, metres_per_unit
from blackspot.model.maps import Maps, Way
from blackspot.network.geography.names import Names, StreetName

_Groups = dict[StreetName, list[int]]
"""The numbers of the crashes under each name."""


class NearWay(NamedTuple):
    """``name`` is today's, and ``None`` where the map has none."""

    metres: float
    way: Way
    name: StreetName | None


def ways_near(xy: Array, reach_m: float, maps: Maps, names: Names) -> list[list[NearWay]]:
    """For each point, the nearest first."""

    def named(metres: float, way: Way) -> NearWay:
        return NearWay(metres, way, next(iter(names.of_way(way)), None))

    return [[named(metres, maps.ways[number]) for metres, number in near] for near in maps.way_index.near(xy, reach_m)]


class Naming:
    """``xy`` and ``near`` tell of each crash where it is, and which ways are about it."""

    def __init__(self, xy: Array, near: list[list[NearWay]], names: Names, settings: Placing) -> None:
        self._xy, self._near, self._names, self._settings = xy, near, names, settings
        self.other_names: dict[tuple[str, ...], set[StreetName]] = {}
        """By a mapped street's key. A former name is often tagged on only some of a street's ways."""
        for way in {one.way for some in near for one in some}:
            known = names.of_way(way)
            if len(known) > 1:
                self.other_names.setdefault(known[0].key, set()).update(known[1:])

    def streets(self, written: Sequence[StreetName]) -> Iterator[tuple[StreetName, bool, list[int]]]:
        """A street's name, whether that is on the map, and crashes of it. A street may come more than once."""
        unmapped: _Groups = {}
        for name, indexes in _by_spelling(written).items():
            renamed = {index: now for index in indexes if (now := self._renamed(name, index))}
            yield from ((now, True, [index]) for index, now in renamed.items())
            if rest := [index for index in indexes if index not in renamed]:
                if mapped := self._on_map(name, rest):
                    yield mapped, True, rest
                else:
                    unmapped[name] = rest
        yield from ((name, False, indexes) for name, indexes in self._under_full_names(unmapped).items())

    def _renamed(self, name: StreetName, index: int) -> StreetName | None:
        """The street by a crash that also bears its card's name. Another street may have that name today."""
        if not self.other_names:
            return None

        def is_called_so(today: StreetName) -> bool:
            return today.words == name.words and name.may_be_of_kind(today)

        def was_called_so(today: StreetName) -> bool:
            others = self.other_names.get(today.key, ())
            return any(name.may_be_of_kind(other) and self._names.resemble(name, other) for other in others)

        named = [(metres, its) for metres, _, its in self._near[index] if its]
        on_street = [its for metres, its in named if metres <= self._settings.on_street_m]
        for nearest_first in (on_street, [its for _, its in named]):
            if any(map(is_called_so, nearest_first)):
                return None
            if renamed := next(filter(was_called_so, nearest_first), None):
                return renamed
        return None

    def _on_map(self, name: StreetName, indexes: list[int]) -> StreetName | None:
        """The same name anywhere near its crashes; else the like one that most of them lie on."""
        votes = Counter(
            its
            for index in indexes
            for metres, _, its in self._near[index]
            if its
            and (its.key == name.key or (metres <= self._settings.on_street_m and self._names.resemble(name, its)))
        )
        return min(votes, key=lambda its: (its.key != name.key, -votes[its], its.shown), default=None)

    def _under_full_names(self, groups: _Groups) -> _Groups:
        """A short name joins the nearest full one. With no initial to bear that out, their crashes must be close."""
        settings = self._settings
        by_word = defaultdict(list)
        in_order = sorted(groups, key=lambda name: (sum(map(len, name.words)), name.key))
        for name in in_order:
            for word in name.words:
                by_word[word].append(name)
        fuller = defaultdict(list)
        for short, full in {pair for some in by_word.values() for pair in combinations(some, 2)}:
            if short.kind in ("", full.kind) and self._names.resemble(short, full):
                own = self._xy[groups[short]]
                metres = float((KDTree(self._xy[groups[full]]).query(own)[0] * metres_per_unit(own)).min())
                sure = self._names.only_shortened(short, full)
                if metres <= (settings.longest_gap_m if sure else settings.far_from_street_m):
                    fuller[short].append((metres, full.key, full))
        joined = dict(groups)
        for short in filter(fuller.__contains__, in_order):
            _, _, full = min(fuller[short])
            joined[full] = joined[full] + joined.pop(short)
        return joined


def _by_spelling(written: Sequence[StreetName]) -> _Groups:
    """Each street under its commonest spelling. A name with no kind joins the commonest street of that name.

    Initials are passed over, unless they tell two streets apart, as «А. Толстого» from «Л. Толстого».
    """
    counts = Counter(written)
    initials: dict[frozenset[str], set[frozenset[str]]] = defaultdict(set)
    for name in (name for name in counts if name.initials):
        initials[name.words].add(name.initials)
    told = {}
    for name in counts:
        seen = initials.get(name.words, set())
        if any(one.isdisjoint(other) for one, other in combinations(seen, 2)):
            told[name] = name._replace(words=name.words | set(sorted(name.initials)[:1]))
        else:
            told[name] = name._replace(initials=frozenset().union(*seen))
    usual: dict[tuple[str, ...], StreetName] = {}
    for spelling in sorted(counts, key=lambda name: (not name.kind, -counts[name], name.shown)):
        name = told[spelling]
        usual.setdefault(name.key, name)
        usual.setdefault(name._replace(kind="").key, usual[name.key])
    groups = defaultdict(list)
    for index, name in enumerate(written):
        groups[usual[told[name].key]].append(index)
    return dict(sorted(groups.items(), key=lambda group: group[0].key))
