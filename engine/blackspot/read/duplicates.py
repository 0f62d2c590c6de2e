"""Counting once a crash that came twice."""

from collections import Counter, defaultdict
from collections.abc import Hashable

from blackspot.notices import Notices
from blackspot.records import Crash, Skipped
from blackspot.spelling import road_key
from blackspot.texts import join, listed


def drop_duplicates(crashes: list[Crash], notices: Notices) -> tuple[list[Crash], list[Skipped]]:
    """Cards carry no date of revision. Revisions add deaths, casualties and addresses, so the fuller version wins,
    and then the one from the download that runs later."""
    runs_to = {crash.place.file: crash.date for crash in sorted(crashes, key=lambda crash: crash.date)}

    def fullness(crash: Crash) -> tuple[object, ...]:
        harm = crash.killed or 0, (crash.killed or 0) + (crash.injured or 0)
        return (
            *harm,
            crash.has_address,
            runs_to[crash.place.file],
            len(crash.violations or ()),
            crash.content(),
            crash.place,
        )

    dropped: dict[int, Crash] = {}
    revised, twins = [], []
    for same in _groups(crashes, by_id=True):
        *losers, winner = sorted(same, key=fullness)
        dropped |= {id(crash): crash for crash in losers}
        if any(_essence(crash) != _essence(winner) for crash in losers):
            revised.append(winner.place.text())
    for same in _groups([crash for crash in crashes if id(crash) not in dropped], by_id=False):
        # With no number to tell, like records in one file are different crashes, and another file repeats them.
        counts = Counter(crash.place.file for crash in same)
        kept = max(same, key=lambda crash: (counts[crash.place.file], fullness(crash))).place.file
        numbered = all(crash.id for crash in same)
        dropped |= {id(crash): crash for crash in same if crash.place.file != kept and not numbered}
        if same[0].has_address and (numbered or counts[kept] > 1):
            twins.append(join((crash.place.text() for crash in same[:2]), " = "))
    if revised:
        notices.warn("cards_revised", n=len(revised), places=listed(revised, 3))
    if twins:
        notices.warn("twin_records", n=len(twins), places=listed(twins, 3))
    return [crash for crash in crashes if id(crash) not in dropped], [
        Skipped.of(c, "duplicate") for c in dropped.values()
    ]


def _essence(crash: Crash) -> Hashable:
    return crash.date, road_key(crash.road), crash.km, crash.m, crash.type, crash.killed, crash.injured


def _likeness(crash: Crash) -> Hashable:
    """With the time of day known, the casualties may differ: they are what a revision changes."""
    if not crash.has_address:
        return (crash.date, crash.time, crash.type, crash.point) if crash.time and crash.point else None
    if crash.time not in ("", "00:00"):
        return crash.date, crash.time, road_key(crash.road), crash.km, crash.m, crash.type
    return _essence(crash)


def _groups(crashes: list[Crash], by_id: bool) -> list[list[Crash]]:
    groups = defaultdict(list)
    for crash in crashes:
        if key := crash.id if by_id else _likeness(crash):
            groups[key].append(crash)
    return [group for group in groups.values() if len(group) > 1]
