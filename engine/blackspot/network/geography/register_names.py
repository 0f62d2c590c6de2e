"""Which road of a study each name in the federal register stands for. What is not sure becomes a question.

Names are matched by route number, by their words, and by crashes that lie on a line at its own kilometres. A range at a
name's end is dropped. An access road, a bypass or a reverse direction is never its parent.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import IntEnum

from blackspot.common.spelling import road_key
from blackspot.knowledge.register import RegisterReading

_NUMBER = r"(?:\d\d ?оп ?[фрм]з ?)?(?:[01]?([мра] ?-? ?\d{1,3})|(\d\d ?-? ?[акнр] ?-? ?\d+(?:[-.]\d+)*))(?!\w)"
_LEADING = re.compile(rf"\W*(?:(?:автомобильная дорога|автодорога|а/д)\W*)?{_NUMBER}")
_TRAILING = re.compile(rf"\( ?{_NUMBER} ?\)$")
_TITLE = re.compile(r'^\s*["«“][^\s"»”]+["»”]')  # М-5 «Урал»
_ENDING = re.compile(r"(?<=\w{3})[аеиоуыьюяй]+$")
_STEM = 6
_SIDES = {"южный", "северный", "западный", "восточный"}


class Likeness(IntEnum):
    """How sure it is that two names are of one road."""

    NONE = 0
    ASK = 1
    SURE = 2
    SAME = 3
    STATED = 4
    """By an alias, or by the very same spelling."""


@dataclass(frozen=True)
class RoadName:
    """A name in parts. A ``branch`` is an access road, a bypass or the like, and its ``target`` is where it leads."""

    number: str
    words: tuple[str, ...]
    branch: frozenset[str]
    target: tuple[str, ...]

    @property
    def stems(self) -> set[str]:
        return {_ENDING.sub("", word)[:_STEM] for word in self.target or self.words}

    @property
    def clues(self) -> set[str]:
        """Names that share none of these are not alike."""
        return {self.number, *self.stems, *self.words[:1]} - {""}


class RoadNames:
    """Parses the name that it is indexed by, and remembers it."""

    def __init__(self, reading: RegisterReading) -> None:
        self._reading, self._fillers = reading, set(map(road_key, reading.fillers))
        self._branch = re.compile(rf"\b({'|'.join(map(re.escape, map(_folded, reading.branches)))})\w*")
        self._parsed: dict[str, RoadName] = {}

    def __getitem__(self, name: str) -> RoadName:
        if name not in self._parsed:
            text, number = _folded(name), ""
            if found := _LEADING.match(text) or _TRAILING.search(text):
                number = re.sub(r"(?<!\d)[ -]+|[ -]+(?!\d)", "", found[1] or found[2])
                text = _TITLE.sub("", text[: found.start()] + text[found.end() :])
            marks = list(self._branch.finditer(text))
            target = self._words(re.split(r"\bот\b", text[marks[0].end() :])[0]) if marks else ()
            self._parsed[name] = RoadName(number, self._words(text), frozenset(mark[1] for mark in marks), target)
        return self._parsed[name]

    def _words(self, text: str) -> tuple[str, ...]:
        return tuple(word for word in re.findall(r"[^\W\d]+|\d+", text) if word not in self._fillers)

    def likeness(self, first: str, second: str) -> Likeness:
        """A branch is never its parent. The same places in the other order may mean a chainage from the other end."""
        a, b = self[first], self[second]
        if a.branch != b.branch:
            return Likeness.NONE
        if a == b and (a.number or a.words):
            return Likeness.SAME
        if a.number and a.number == b.number:
            if a.branch:
                same_side = not (set(a.words) ^ set(b.words)) & _SIDES
                if a.target and a.stems == b.stems and same_side:
                    return Likeness.SURE
                return Likeness.ASK if a.stems & b.stems else Likeness.NONE
            short, long = sorted((a.words, b.words), key=len)
            within = not short or (short[0] == long[0] and set(short) <= set(long) and short[-1] == long[-1])
            return Likeness.SURE if within else Likeness.ASK
        if a.words and a.words == b.words:
            return Likeness.ASK if a.number and b.number else Likeness.SURE
        shared = len(a.stems & b.stems)
        alike = shared and shared >= self._reading.alike_share * len(a.stems | b.stems)
        return Likeness.ASK if alike and not (a.number and b.number) else Likeness.NONE


def _folded(name: str) -> str:
    return " ".join(map(road_key, name.split()))


@dataclass
class Matches:
    roads: dict[str, str] = field(default_factory=dict)
    """The study's road for each name of the register, folded."""
    unsure: list[tuple[str, str]] = field(default_factory=list)
    """A name of the register, and a road that it may be."""


@dataclass
class Vote:
    """How many of a road's crashes on a line have addresses that agree with its chainage, and how many do not."""

    agreeing: int = 0
    differing: int = 0

    @property
    def total(self) -> int:
        return self.agreeing + self.differing


Votes = Mapping[str, Mapping[str, Vote]]
"""For each line's folded name, by the roads whose crashes lie on it."""


def match(
    names: Iterable[str], roads: Iterable[str], aliases: Mapping[str, str], votes: Votes, reading: RegisterReading
) -> Matches:
    """Each of the register's ``names`` is taken for one of the study's ``roads`` when neither has a rival as good.

    ``aliases`` are the user's, by folded name, and overrule all else.
    """
    parsed, found = RoadNames(reading), Matches()
    by_key = {road_key(road): road for road in sorted(roads)}
    by_clue = defaultdict(set)
    for road in by_key.values():
        for clue in parsed[road].clues:
            by_clue[clue].add(road)
    claims: dict[str, dict[str, Likeness]] = defaultdict(dict)
    doubts: list[tuple[str, str]] = []
    for key, name in {road_key(name): name for name in names}.items():
        if key in aliases or key in by_key:
            found.roads[key] = by_key.get(road_key(aliases.get(key, key))) or aliases[key]
            claims[found.roads[key]][name] = Likeness.STATED
            continue
        rivals = {road: parsed.likeness(name, road) for clue in parsed[name].clues for road in by_clue.get(clue, ())}
        on_line = _by_road(votes.get(key, {}), by_key)
        alike = {road: vote for road, vote in on_line.items() if parsed[road].branch == parsed[name].branch}
        _weigh_lines(rivals, alike, reading)
        best = max(rivals.values(), default=Likeness.NONE)
        chosen = sorted(road for road, likeness in rivals.items() if likeness == best > Likeness.NONE)
        if best >= Likeness.SURE and len(chosen) == 1:
            claims[chosen[0]][name] = best
        else:
            doubts += [(name, road) for road in chosen]
    for road, claimed in claims.items():
        best_names = {parsed[name] for name, likeness in claimed.items() if likeness == max(claimed.values())}
        for name in (name for name in claimed if road_key(name) not in found.roads):
            if best_names == {parsed[name]}:
                found.roads[road_key(name)] = road
            else:
                found.unsure.append((name, road))
    # A road that has its name in the register is not asked about every other that shares a town with it.
    taken = set(found.roads.values())
    for name, road in doubts:
        listed, own = parsed[name], parsed[road]
        if road not in taken or (own.number and own.number == listed.number) or own.stems == listed.stems:
            found.unsure.append((name, road))
    return found


def _by_road(by_spelling: Mapping[str, Vote], by_key: Mapping[str, str]) -> dict[str, Vote]:
    """The votes of all the spellings of each road, together."""
    joined: dict[str, Vote] = defaultdict(Vote)
    for spelling, vote in by_spelling.items():
        total = joined[by_key[road_key(spelling)]]
        total.agreeing += vote.agreeing
        total.differing += vote.differing
    return joined


def _weigh_lines(rivals: dict[str, Likeness], votes: Mapping[str, Vote], reading: RegisterReading) -> None:
    """Crashes on a line at its own chainage show their road, whatever its name. At another, they cast doubt on it."""
    on_line = sum(vote.total for vote in votes.values())
    for road, vote in votes.items():
        by_name = rivals.get(road, Likeness.NONE)
        if vote.agreeing >= max(reading.least_on_line, reading.sure_share * on_line):
            rivals[road] = Likeness.SAME
        elif vote.differing >= max(reading.least_on_line, reading.sure_share * vote.total):
            rivals[road] = min(by_name, Likeness.ASK)
        elif vote.agreeing:
            rivals[road] = max(by_name, Likeness.ASK)
