"""Road names that nearly match. Only a person can say whether they are one road."""

import re
from collections import defaultdict
from dataclasses import dataclass
from difflib import get_close_matches

from blackspot.common.spelling import carriageways, road_key, word_key
from blackspot.model.records import Records

_AMONG_CRASHES, _FROM_A_TABLE = 0.92, 0.75
_MOST_COMPARED = 1500


@dataclass(frozen=True)
class Spelling:
    """``kilometres`` is the range of its crashes."""

    name: str
    crashes: int
    kilometres: tuple[int, int] | None
    in_table: bool
    in_register: bool = False


def near_matches(records: Records, endings: list[str]) -> list[tuple[Spelling, Spelling]]:
    """Each pair is the name to give up and the name to keep, the register's first, and then by the crashes at stake."""
    names, kilometres = dict[str, str](), defaultdict[str, list[int]](list)
    listed = {
        road_key(row.road): row.road
        for row in (*records.roads, *records.sites)
        if road_key(row.road) not in records.geography.streets and not row.from_register
    }
    for crash in records.crashes:
        key = road_key(crash.road)
        if crash.has_address and key not in records.geography.streets:
            names.setdefault(key, crash.road)
            kilometres[key].append(crash.km or 0)
    busiest = sorted(kilometres, key=lambda key: -len(kilometres[key]))[:_MOST_COMPARED]
    by_words, by_digits = defaultdict[str, list[str]](list), defaultdict[str, set[str]](set)
    for key in busiest:
        by_words[word_key(key)].append(key)
        by_digits[_digits(key)].add(word_key(key))

    def spelling(key: str) -> Spelling:
        kms = kilometres.get(key, [])
        return Spelling(listed.get(key) or names[key], len(kms), (min(kms), max(kms)) if kms else None, key in listed)

    pairs = {(spelling(road_key(b)), spelling(road_key(a))) for a, b in carriageways(names.values(), endings)}
    for key in [*busiest, *(listed.keys() - names.keys())]:
        # Different numbers are different roads, but a table may leave a road's number out.
        rivals, cutoff = (by_digits[_digits(key)], _AMONG_CRASHES) if key in names else (set(by_words), _FROM_A_TABLE)
        close = get_close_matches(word_key(key), sorted(rivals), 4, cutoff)
        close += [words for words in rivals if key not in names and len(key) > 3 and word_key(key) in words]
        for other in (other for words in close for other in by_words[words] if other != key):
            if not (key in listed and other in listed):
                lesser, greater = sorted(
                    map(spelling, (key, other)), key=lambda one: (one.in_table, one.crashes, one.name)
                )
                if (greater, lesser) not in pairs:
                    pairs.add((lesser, greater))
    asked = [
        (Spelling(name, 0, None, in_table=True, in_register=True), spelling(road_key(road)))
        for name, road in records.unsure_names
    ]
    return asked + sorted(pairs, key=lambda pair: (not pair[1].in_table, -pair[0].crashes, pair[0].name, pair[1].name))


def _digits(name: str) -> str:
    return " ".join(re.findall(r"\d+", name))
