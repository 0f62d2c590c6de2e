"""The records that were read and not used, in brief."""

from collections import defaultdict
from typing import NamedTuple

from blackspot.common.texts import join, listed
from blackspot.model.records import Skipped

_ROWS_NAMED = 12


class _Line(NamedTuple):
    """Unreadable records sort first."""

    readable: bool
    file: str
    reason: str
    row: int


def skipped_summary(skipped: list[Skipped]) -> list[dict[str, object]]:
    """A line for each unreadable record, and one for all of a file's records that share another reason."""
    groups = defaultdict[_Line, list[Skipped]](list)
    for one in skipped:
        groups[_Line(not one.problems, one.place.file, one.reason, one.place.row if one.problems else 0)].append(one)
    return [
        {
            "file": line.file,
            "reason": line.reason,
            "count": len(some),
            "rows": listed(sorted(one.place.row for one in some), _ROWS_NAMED, ", "),
            "problem": join(some[0].problems, " "),
        }
        for line, some in sorted(groups.items())
    ]
