"""The federal register's rows as rows of a study's own roads and works tables.

Where rows repeat a chainage, the longer part or run of rows is the main road, and the others are ramps or old routes.
What rows of equal rank dispute is unknown. So are two surveys of one stretch that differ, since they carry no date.
Roads that the study does not name are passed over.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from blackspot.common.spelling import road_key
from blackspot.common.tally import commonest
from blackspot.common.texts import listed
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Address, Records, Stretch, Value
from blackspot.model.register import SECTIONS, Exports, RegisterRow, without_range, worst
from blackspot.network.geography.register_names import match
from blackspot.results.notices import Notices


class _Told(NamedTuple):
    """A value, and the first row that gives it."""

    value: Value
    row: RegisterRow


def with_register(
    records: Records,
    different: Sequence[Sequence[str]],
    knowledge: Knowledge,
    notices: Notices,
    place: Callable[[Records], Records] = lambda records: records,
) -> Records:
    """With the register's rows for the roads that the study names; where it names none, for all.

    ``place`` gives crashes their addresses from the lines, which must by then go by the cards' names.
    ``different`` are the pairs of names that the user said are not one road.
    """
    exports = records.register
    if not exports.files:
        return place(records)
    aliases = {road_key(without_range(key)): road for key, road in records.aliases.items()}
    from blackspot.network.geography.register import Register  # it loads the libraries of maps

    votes = Register(exports.lines, records.crashes, aliases, knowledge).votes if exports.lines else {}
    found = match(exports.names, _roads(records).values(), aliases, votes, knowledge.register.reading)
    records = place(replace(records, aliases=records.aliases | found.roads))
    own = _roads(records)
    named = {name: found.roads.get(road_key(name), name) for name in exports.names}
    if own or records.crashes:
        named = {name: own[road_key(road)] for name, road in named.items() if road_key(road) in own}
    crashes = Counter(road_key(crash.road) for crash in records.crashes)
    unsure = [pair for pair in found.unsure if sorted(pair) not in different]
    unsure.sort(key=lambda pair: (-crashes[road_key(pair[1])], pair))
    rows, owners = _stretches(exports.rows, named, notices)
    works = [replace(work, road=named[work.road]) for work in exports.works if work.road in named]
    used, total = (len(set(map(road_key, names))) for names in (named, exports.names))
    notices.warn("register_read" if used else "register_unused", files=listed(exports.files), n=used, total=total)
    if any("aadt" in row.values for row in rows):
        notices.warn("register_traffic")
    if unsure:
        notices.warn("register_unsure", n=len(unsure), pairs=listed([f"«{a}» = «{b}»?" for a, b in unsure], 10))
    notices.rest_on(knowledge.register.codes.source, knowledge.register.reading.source)
    return replace(
        records,
        roads=records.roads + rows,
        works=records.works + works,
        owners=owners,
        unsure_names=unsure,
        register=Exports(),
    )


def _roads(records: Records) -> dict[str, str]:
    """The roads that a study names, by their keys. A street's chainage is made up, and is not the register's."""
    names = {crash.road for crash in records.crashes if crash.has_address}
    names |= {row.road for row in (*records.roads, *records.sites)}
    return {key: name for name in sorted(names) if (key := road_key(name)) not in records.geography.streets}


def _stretches(
    rows: list[RegisterRow], named: dict[str, str], notices: Notices
) -> tuple[list[Stretch], dict[str, str]]:
    """Rows that do not overlap within a layer, and the owner of the most of each road."""
    layers: dict[tuple[str, str], list[RegisterRow]] = defaultdict(list)
    for row in (row for row in rows if row.road in named):
        layers[road_key(named[row.road]), row.layer].append(row)
    owned: dict[str, Counter[str]] = defaultdict(Counter)
    found, repeats, clashes = [], set(), set()
    for (key, layer), some in layers.items():
        for start, end, main, lesser in _main_rows(some):
            agreed, disputing = _agreed(main)
            repeats |= {row.place for row in lesser}
            clashes |= {row.place for row in disputing}
            if layer != SECTIONS:  # the worse direction is not known while either is in dispute
                agreed = _worse_direction(layer, agreed) if agreed and not disputing else {}
            if owner := agreed.pop("owner", None):
                owned[key][str(owner.value)] += end - start
            for row in main:
                if values := {name: told.value for name, told in agreed.items() if told.row is row}:
                    ends = Address.at(start), Address.at(end)
                    found.append(Stretch(row.place, named[row.road], *ends, values, from_register=True))
    for code, places in (("register_repeats", repeats), ("register_clashes", clashes)):
        if places:
            notices.warn(code, n=len(places), places=listed([place.text() for place in sorted(places)], 3))
    return found, {key: commonest(metres) for key, metres in owned.items()}


def _agreed(rows: list[RegisterRow]) -> tuple[dict[str, _Told], list[RegisterRow]]:
    """By name, what no two rows of one piece of road differ on; and the rows that do differ."""
    first_to_tell: dict[str, dict[Value, RegisterRow]] = defaultdict(dict)
    for row in rows:
        for name, value in row.values.items():
            first_to_tell[name].setdefault(value, row)
    agreed, disputing = {}, list[RegisterRow]()
    for name, by_value in first_to_tell.items():
        if len(by_value) == 1:
            agreed[name] = _Told(*by_value.popitem())
        else:
            disputing += by_value.values()
    return agreed, disputing


def _worse_direction(attribute: str, by_direction: dict[str, _Told]) -> dict[str, _Told]:
    value = worst(attribute, [float(told.value) for told in by_direction.values()])
    return {attribute: next(told for told in by_direction.values() if told.value == value)}


def _main_rows(rows: list[RegisterRow]) -> Iterator[tuple[int, int, list[RegisterRow], list[RegisterRow]]]:
    """Each piece of a road, with the rows of the main road there and the others. Rows that rank alike are all main.

    Two roads of one name are not ranked against each other: the longer need not be the cards'.
    """
    ranks = dict(zip(map(id, rows), _ranks(rows), strict=True))
    waiting = sorted(rows, key=lambda row: (row.start, row.place), reverse=True)
    covering: list[RegisterRow] = []
    for start, end in pairwise(sorted({point for row in rows for point in (row.start, row.end)})):
        covering = [row for row in covering if row.end > start]
        while waiting and waiting[-1].start <= start:
            covering.append(waiting.pop())
        best: dict[str, tuple[int, int]] = {}
        for row in covering:
            best[row.road_id] = max(ranks[id(row)], best.get(row.road_id, (0, 0)))
        main = [row for row in covering if ranks[id(row)] == best[row.road_id]]
        yield start, end, main, [row for row in covering if ranks[id(row)] < best[row.road_id]]


def _ranks(rows: list[RegisterRow]) -> list[tuple[int, int]]:
    """The main road is the longer one: by its part in the register, or by its run of rows that meet end to start."""
    reaches_back, reaches_on, parts = dict[int, int](), dict[int, int](), Counter[str]()
    for row in sorted(rows, key=lambda row: row.start):
        reaches_back[row.end] = min(reaches_back.get(row.end, row.end), reaches_back.get(row.start, row.start))
    for row in sorted(rows, key=lambda row: -row.end):
        reaches_on[row.start] = max(reaches_on.get(row.start, row.start), reaches_on.get(row.end, row.end))
    for part, start, end in {(row.part_id, row.start, row.end) for row in rows if row.part_id}:
        parts[part] += end - start
    runs = (reaches_on.get(row.end, row.end) - reaches_back.get(row.start, row.start) for row in rows)
    return [(max(run, parts[row.part_id]), parts[row.part_id]) for run, row in zip(runs, rows, strict=True)]
