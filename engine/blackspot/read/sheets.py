"""Text tables and workbooks as plain grids of cells."""

import csv
import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from blackspot.errors import InputError, Place
from blackspot.read import limits
from blackspot.read.blobs import Blob
from blackspot.texts import say

_SEPARATORS = ";\t,|"
_DIMENSION = re.compile(rb'<dimension ref="(?:\w+:)?([A-Z]+)(\d+)"')


@dataclass(frozen=True)
class Sheet:
    file: str
    title: str
    """The name that hints at what the table holds."""
    rows: list[list[Any]]
    numbers: list[int]
    """The number under which the user finds each row."""


def text_sheet(blob: Blob) -> Sheet:
    text = blob.text().rstrip("\0\x1a")
    limits.enforce(blob.name, "rows", text.count("\n"), limits.ROWS)
    stated = re.match(r'"?sep=(.)"?\r?\n', text)
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=stated[1] if stated else _separator(text), skipinitialspace=True
    )
    rows, numbers, line = list[list[str]](), [], 1
    try:
        for row in reader:
            # An unclosed quote would swallow the rows after it in silence.
            if (
                reader.line_num > line
                and rows
                and any(
                    cell.count(reader.dialect.delimiter) >= len(rows[-1]) > 1
                    for cell in row
                    if "\n" in cell or "\r" in cell
                )
            ):
                raise csv.Error
            rows.append(row)
            numbers.append(line)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(Place(blob.name, line).problem(say("input.bad_csv"))) from None
    return Sheet(blob.name, PurePosixPath(blob.name.replace("\\", "/")).stem, rows, numbers)


def _separator(text: str) -> str:
    """The one that cuts the most lines into the same number of cells. Decimal commas cut them unevenly."""
    lines = [re.sub(r'"[^"]*"', "", line) for line in text[:100_000].splitlines()[:200]]

    def evenness(separator: str) -> tuple[int, int]:
        counts = Counter(count for line in lines if (count := line.count(separator)))
        return max(((times, count) for count, times in counts.items()), default=(0, 0))

    return max(_SEPARATORS, key=evenness)


def workbook_sheets(blob: Blob) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    content = blob.content()
    try:
        _refuse_vast_sheets(blob.name, content)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [book.get_sheet_by_name(s.name) for s in book.sheets_metadata if s.typ == SheetTypeEnum.WorkSheet]
        grids = [(s.name, s.to_python(skip_empty_area=False), s.merged_cell_ranges or []) for s in sheets]
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException:  # the reader is Rust, and a panic there is no Exception
        raise InputError(Place(blob.name).problem(say("input.bad_workbook"))) from None
    for name, rows, merged in grids:
        for (top, left), (bottom, _) in merged:  # a cell merged downwards holds for each of its rows
            for row in rows[top + 1 : bottom + 1]:
                if left < len(row):
                    row[left] = rows[top][left]
        title = name if len(grids) > 1 else f"{name} {PurePosixPath(blob.name).stem}"
        yield Sheet(f"{blob.name} [{name}]", title, rows, list(range(1, len(rows) + 1)))


def _refuse_vast_sheets(name: str, content: bytes) -> None:
    """The reader lays out a sheet's whole used area, so one stray cell far away could exhaust the memory."""
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            for member in (one for one in archive.namelist() if one.startswith("xl/worksheets/")):
                with archive.open(member) as stream:
                    if found := _DIMENSION.search(stream.read(4096)):
                        columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(found[1])))
                        limits.enforce(name, "cells", columns * int(found[2]), limits.CELLS)
