"""Addresses from a register's road lines."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from blackspot.common.spelling import road_key, word_key
from blackspot.common.tally import commonest
from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import Axis, projected
from blackspot.model.maps import Index, RoadLine
from blackspot.model.records import Address, Crash
from blackspot.network.geography.register_names import RoadNames, Vote, Votes


class _OnLine(NamedTuple):
    """The key of the line's own name for its road, and the metres of its chainage."""

    key: str
    measure: float


class Register:
    """Road lines with chainage, under the names that the cards give their roads."""

    def __init__(
        self, lines: Sequence[RoadLine], crashes: Sequence[Crash], aliases: Mapping[str, str], knowledge: Knowledge
    ) -> None:
        """A road's longest line comes first: a short one that repeats its chainage is a ramp or an old route."""
        self._lines = sorted(lines, key=lambda line: (line.part.ends[0] - line.part.ends[1], line.road, line.part.ends))
        self._index = Index([line.part.shape for line in self._lines])
        self._reach_m = knowledge.streets.placing.on_line_m
        self._names: dict[str, str] = {}
        for line in self._lines:
            self._names.setdefault(road_key(line.road), aliases.get(road_key(line.road), line.road))
        self.votes = self._votes(crashes, knowledge.register.reading.same_chainage_m)
        parsed = RoadNames(knowledge.register.reading)
        for key, roads in self.votes.items():  # the cards may name a road otherwise, but a branch is not its parent
            branch = parsed[self._names[key]].branch
            agreeing = {
                road: vote.agreeing for road, vote in roads.items() if vote.agreeing and parsed[road].branch == branch
            }
            if agreeing and key not in aliases:
                self._names[key] = commonest(agreeing)

    def _on_lines(self, crashes: Sequence[Crash]) -> list[_OnLine | None]:
        """The nearest line to each. Where roads meet, the road that the crash names comes first."""
        xy = projected([crash.point for crash in crashes if crash.point])
        found: list[_OnLine | None] = []
        for crash, point, near in zip(crashes, xy, self._index.near(xy, self._reach_m), strict=True):
            if not near:
                found.append(None)
                continue
            lines, own = [self._lines[number] for _, number in near], word_key(crash.road)
            named = (line for line in lines if own and own.startswith(word_key(self._names[road_key(line.road)])))
            line = next(named, lines[0])
            (measure,), _ = line.part.nearest(point[None])
            found.append(_OnLine(road_key(line.road), float(measure)))
        return found

    def _votes(self, crashes: Sequence[Crash], slack_m: int) -> Votes:
        addressed = [crash for crash in crashes if crash.has_address and crash.point]
        votes: dict[str, dict[str, Vote]] = defaultdict(lambda: defaultdict(Vote))
        for crash, found in zip(addressed, self._on_lines(addressed), strict=True):
            if found:
                vote = votes[found.key][crash.road]
                if abs(found.measure - Address(crash.km or 0, crash.m or 0).measure) <= slack_m:
                    vote.agreeing += 1
                else:
                    vote.differing += 1
        return votes

    def addressed(self, crashes: Sequence[Crash]) -> list[Crash]:
        """The same crashes, all with coordinates. Those on a line get its road and their address."""
        placed = []
        for crash, found in zip(crashes, self._on_lines(crashes), strict=True):
            if found:
                km, m = Address.at(max(found.measure, 1))  # 0+000 means no address
                crash = crash._replace(road=self._names[found.key], km=km, m=m)
            placed.append(crash)
        return placed

    def axes(self) -> dict[str, Axis]:
        parts = defaultdict(list)
        for line in self._lines:
            parts[road_key(self._names[road_key(line.road)])].append(line.part)
        return {key: Axis(some) for key, some in parts.items()}
