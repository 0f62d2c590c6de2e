"""Addresses from a register's road lines."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from blackspot.common.spelling import road_key, word_key
from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Axis, projected
from blackspot.model.maps import Index, RoadLine
from blackspot.model.records import Address, Crash

_SAME_CHAINAGE_M = 1000


class Register:
    def __init__(
        self, lines: Sequence[RoadLine], crashes: Sequence[Crash], aliases: Mapping[str, str], settings: Placing
    ) -> None:
        """A road's longest line comes first: a short one that repeats its chainage is a ramp or an old route."""
        self._lines = sorted(lines, key=lambda line: (line.part.ends[0] - line.part.ends[1], line.road, line.part.ends))
        self._index, self._reach_m = Index([line.part.shape for line in self._lines]), settings.on_line_m
        self._names: dict[str, str] = {}
        for line in self._lines:
            self._names.setdefault(road_key(line.road), aliases.get(road_key(line.road), line.road))
        self._names |= {key: name for key, name in self._names_on_cards(crashes).items() if key not in aliases}

    def _on_lines(self, crashes: Sequence[Crash]) -> list[tuple[RoadLine, float] | None]:
        """The nearest line and its measure. Where roads meet, the road that the crash names comes first."""
        xy = projected([crash.point for crash in crashes if crash.point])
        found: list[tuple[RoadLine, float] | None] = []
        for crash, point, near in zip(crashes, xy, self._index.near(xy, self._reach_m), strict=True):
            lines, own = [self._lines[number] for _, number in near], word_key(crash.road)
            named = (line for line in lines if own and own.startswith(word_key(self._names[road_key(line.road)])))
            line = next(named, lines[0] if lines else None)
            found.append((line, float(line.part.nearest(point[None])[0][0])) if line else None)
        return found

    def _names_on_cards(self, crashes: Sequence[Crash]) -> dict[str, str]:
        """The cards may name a road otherwise. Crashes whose addresses agree with its line show how."""
        addressed, votes = (
            [one for one in crashes if one.has_address and one.point],
            defaultdict[str, Counter[str]](Counter),
        )
        for crash, found in zip(addressed, self._on_lines(addressed), strict=True):
            if found and abs(found[1] - Address(crash.km or 0, crash.m or 0).measure) <= _SAME_CHAINAGE_M:
                votes[road_key(found[0].road)][crash.road] += 1
        return {key: max(sorted(counts), key=counts.__getitem__) for key, counts in votes.items()}

    def addressed(self, crashes: Sequence[Crash]) -> list[Crash]:
        """The same crashes, all with coordinates. Those on a line get its road and their address."""
        placed = []
        for crash, found in zip(crashes, self._on_lines(crashes), strict=True):
            if found:
                km, m = Address.at(max(found[1], 1))  # 0+000 means no address
                crash = replace(crash, road=self._names[road_key(found[0].road)], km=km, m=m)
            placed.append(crash)
        return placed

    def axes(self) -> dict[str, Axis]:
        parts = defaultdict(list)
        for line in self._lines:
            parts[road_key(self._names[road_key(line.road)])].append(line.part)
        return {key: Axis(some) for key, some in parts.items()}
