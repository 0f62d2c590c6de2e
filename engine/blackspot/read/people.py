"""A table that has a row for each person, and not for each crash."""

from collections import defaultdict
from datetime import date

from blackspot.common.errors import InputError, field_named
from blackspot.common.texts import say
from blackspot.model.records import Crash, Skipped


def _by_card(rows: list[Crash]) -> list[list[Crash]]:
    groups = defaultdict[tuple[str, date], list[Crash]](list)
    for row in rows:
        groups[row.id, row.date].append(row)
    return [group for (card, _), group in groups.items() if card]


def look_like_people(rows: list[Crash]) -> bool:
    """Cards repeat, and no row has more than one casualty. A revised card would repeat only now and then."""
    if any((row.killed or 0) + (row.injured or 0) > 1 for row in rows):
        return False
    return sum(len(group) - 1 for group in _by_card(rows)) > 1


def joined_by_card(rows: list[Crash]) -> tuple[list[Crash], list[Skipped]]:
    """Each card's first row, with the casualties and violations of all its rows; and the other rows."""
    if bare := [row.place.problem(say("input.empty_cell"), field_named("card")) for row in rows if not row.id]:
        raise InputError(*bare)
    crashes, others = [], list[Skipped]()
    for group in _by_card(rows):
        killed, injured = (_sum([getattr(row, name) for row in group]) for name in ("killed", "injured"))
        told = [row.violations for row in group if row.violations is not None]
        violations = frozenset[str]().union(*told) if told else None
        crashes.append(group[0]._replace(killed=killed, injured=injured, violations=violations))
        others += [Skipped(row.place, "same_crash") for row in group[1:]]
    return crashes, others


def _sum(counts: list[int | None]) -> int | None:
    known = [count for count in counts if count is not None]
    return sum(known) if known else None
