"""The list of records that were read and not used, as a CSV file that Excel opens."""

import csv
import io

from blackspot.common.texts import Language, join, say
from blackspot.model.records import Skipped

_COLUMNS = ("file", "row", "reason", "date", "road", "km", "m", "problem", "killed", "injured")


def skipped_csv(skipped: list[Skipped], language: Language) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language == "ru" else ",")
    writer.writerow(say(f"workbook.skipped_{column}")[language] for column in _COLUMNS)
    reasons = {reason: say(f"common.reason_{reason}")[language] for reason in {record.reason for record in skipped}}
    for record in sorted(
        skipped, key=lambda record: (record.reason != "unreadable", record.place.file, record.place.row)
    ):
        crash = record.crash
        where = (crash.date, _inert(crash.road), crash.km, crash.m) if crash else ("", "", "", "")
        problem = join(record.problems, " ")[language] if record.problems else ""
        hurt = (crash.killed, crash.injured) if crash else ("", "")
        file, row = _inert(record.place.file), record.place.row
        writer.writerow((file, row, reasons[record.reason], *where, _inert(problem), *hurt))
    return text.getvalue().encode("utf-8-sig", "replace")


def _inert(cell: str) -> str:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell
