"""Counting once a crash that came twice."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from datetime import date
from functools import reduce

from blackspot.common.spelling import road_key
from blackspot.common.texts import join, listed
from blackspot.model.records import Crash, Skipped
from blackspot.results.notices import Notices

_REVISED_DATE_DAYS = 31
_MOST_COMPARED = 200  # the latest of a group; no real day has as many crashes on one kilometre


def drop_duplicates(crashes: list[Crash], notices: Notices) -> tuple[list[Crash], list[Skipped]]:
    covered: dict[str, tuple[date, date]] = {}
    for crash in crashes:
        first, last = covered.get(crash.place.file, (crash.date, crash.date))
        covered[crash.place.file] = min(first, crash.date), max(last, crash.date)
    dropped: list[Crash] = []
    revised = []
    for key, same in ((_by_number, _same_card), (_by_place, _same_event)):
        losers = []
        for versions in (versions for versions in _versions(crashes, key, same) if len(versions) > 1):
            winner = reduce(lambda a, b: _newer(a, b, covered), versions)
            losers += [crash for crash in versions if crash is not winner]
            if any((crash.killed, crash.injured) != (winner.killed, winner.injured) for crash in versions):
                revised.append(winner.place.text())
        gone = set(map(id, losers))
        crashes, dropped = [crash for crash in crashes if id(crash) not in gone], dropped + losers
    if revised:
        notices.warn("cards_revised", n=len(revised), places=listed(revised, 3))
    twins = _groups(crashes, lambda crash: crash.has_address and (_by_place(crash), crash.m, crash.time))
    if alike := [join((crash.place.text() for crash in group[:2]), " = ") for group in twins]:
        notices.warn("twin_records", n=len(alike), places=listed(alike, 3))
    return crashes, [Skipped.of(crash, "duplicate") for crash in dropped]


def _newer(first: Crash, second: Crash, covered: dict[str, tuple[date, date]]) -> Crash:
    """Cards carry no date of revision. Deaths are only ever added; else the later download wins; else the fuller."""

    def rank(crash: Crash, other: Crash) -> tuple[object, ...]:
        ours, theirs = covered[crash.place.file], covered[other.place.file]
        later = ours[0] >= theirs[0] and ours[1] > theirs[1]
        detail = sum(value is not None for value in (crash.defects, crash.elements, crash.light, crash.violations))
        return (
            crash.killed or 0,
            crash.has_address,
            crash.m is not None,
            later,
            crash.injured or 0,
            detail,
            len(crash.violations or ()),
        )

    return second if rank(second, first) > rank(first, second) else first


def _by_number(crash: Crash) -> Hashable:
    return crash.id


def _same_card(crash: Crash, versions: list[Crash]) -> bool:
    """Lists are often numbered afresh from 1, so a number alone proves nothing."""
    other = versions[0]
    same_place = (road_key(crash.road), crash.km) == (road_key(other.road), other.km)
    return crash.date == other.date or (same_place and abs((crash.date - other.date).days) <= _REVISED_DATE_DAYS)


def _by_place(crash: Crash) -> Hashable:
    if crash.has_address:
        return crash.date, road_key(crash.road), crash.km, crash.type
    return crash.time and crash.point and (crash.date, crash.point, crash.type)


def _same_event(crash: Crash, versions: list[Crash]) -> bool:
    """With no number to tell, like records in one file are different crashes, and another file repeats them."""

    def agrees(other: Crash) -> bool:
        timed = {crash.time, other.time}.isdisjoint(("", "00:00"))
        # With the time of day known, the casualties may differ: they are what a revision changes.
        same = crash.time == other.time if timed else (crash.killed, crash.injured) == (other.killed, other.injured)
        apart = crash.place.file == other.place.file or (crash.id and other.id and not timed)
        return same and not apart and (crash.m == other.m or None in (crash.m, other.m))

    return all(map(agrees, versions))


def _versions(
    crashes: list[Crash], key: Callable[[Crash], Hashable], same: Callable[[Crash, list[Crash]], bool]
) -> Iterator[list[Crash]]:
    for group in _groups(crashes, key):
        found: list[list[Crash]] = []
        for crash in sorted(group, key=lambda crash: (crash.m is None, crash.content(), crash.place)):
            if match := next((versions for versions in found[-_MOST_COMPARED:] if same(crash, versions)), None):
                match.append(crash)
            else:
                found.append([crash])
        yield from found


def _groups(crashes: list[Crash], key: Callable[[Crash], Hashable]) -> list[list[Crash]]:
    """Hashes first, because nearly every key is met once and a million keys are a burden."""
    hashes = [hash(found) if (found := key(crash)) else None for crash in crashes]
    counts, groups = Counter(hashes), defaultdict(list)
    for crash, hashed in zip(crashes, hashes, strict=True):
        if hashed is not None and counts[hashed] > 1:
            groups[key(crash)].append(crash)
    return [group for group in groups.values() if len(group) > 1]
