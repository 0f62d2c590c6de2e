"""Limits on input, each far above real use. A country's crashes for a year are about 1 GB of police XML."""

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import number, say

MB = 2**20
STREAMED_BYTES = 8000 * MB  # one XML file or archive
LOADED_BYTES = 1000 * MB  # one table, workbook (unpacked), JSON file or archive within an archive
UNPACKED_BYTES = 30_000 * MB  # all that a run unpacks
PACKING_RATIO = 500  # of a member above PACKING_CHECKED_BYTES; real cards pack about 30 to 1
PACKING_CHECKED_BYTES = 50 * MB
NESTING = 3  # archives within archives
FILES = 100_000
ROWS = 5_000_000
CELLS = 60_000_000  # the used area of one sheet


def enforce(name: str, what: str, found: float, limit: float) -> None:
    if found > limit:
        scale = MB if what in ("size", "unpacked") else 1
        raise InputError(Place(name).problem(say(f"input.limit_{what}", limit=number(limit / scale))))
