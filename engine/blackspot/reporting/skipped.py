"""The list of records that were read and not used, in full as a CSV file that Excel opens, and in brief."""

import csv
import io
from collections import defaultdict

from blackspot.records import Skipped
from blackspot.texts import Language, join, listed, say

_ROWS_NAMED = 12
_COLUMNS = ("file", "row", "reason", "date", "road", "km", "m", "problem")


def skipped_csv(skipped: list[Skipped], language: Language) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language == "ru" else ",")
    writer.writerow(say(f"workbook.skipped_{column}")[language] for column in _COLUMNS)
    reasons = {reason: say(f"common.reason_{reason}")[language] for reason in {record.reason for record in skipped}}
    for record in sorted(skipped, key=lambda record: (record.reason != "unreadable", record.place)):
        crash = record.crash
        where = (crash.date, crash.road, crash.km, crash.m) if crash else ("", "", "", "")
        problem = join(record.problems, " ")[language] if record.problems else ""
        writer.writerow(map(_inert, (record.place.file, record.place.row, reasons[record.reason], *where, problem)))
    return text.getvalue().encode("utf-8-sig", "replace")


def skipped_summary(skipped: list[Skipped]) -> list[dict[str, object]]:
    """A line for each unreadable record, and one for all of a file's records that share another reason."""
    groups: dict[tuple[bool, str, str, int], list[Skipped]] = defaultdict(list)
    for one in skipped:
        groups[not one.problems, one.place.file, one.reason, one.place.row if one.problems else 0].append(one)
    return [
        {
            "file": file,
            "reason": reason,
            "count": len(some),
            "rows": listed(sorted(one.place.row for one in some), _ROWS_NAMED, ", "),
            "problem": join(some[0].problems, " "),
        }
        for (_, file, reason, _), some in sorted(groups.items())
    ]


def _inert(cell: object) -> object:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell
