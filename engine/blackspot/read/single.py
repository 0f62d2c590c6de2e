"""A file that holds one table of a known kind, and is no part of a study."""

from pathlib import Path

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import listed, say
from blackspot.knowledge.base import Knowledge
from blackspot.read.blobs import Unpacker
from blackspot.read.column_map import ColumnMap
from blackspot.read.headers import Headers
from blackspot.read.sheets import InputSheet, text_sheet
from blackspot.read.table import Context, InputTable
from blackspot.read.workbooks import workbook_sheets
from blackspot.results.notices import Notices


def single_table(path: Path, name: str, knowledge: Knowledge, notices: Notices) -> InputTable:
    """Of a workbook's sheets, the one whose header names the most of the table's columns."""
    context, sheets = Context(knowledge, Headers(knowledge), ColumnMap(), notices), list[InputSheet]()
    for blob, kind in Unpacker().blobs(path, str(path), True):
        if kind not in ("text", "workbook"):
            raise InputError(Place(blob.name).problem(say("input.unknown_format")))
        sheets += [text_sheet(blob, None, notices)] if kind == "text" else workbook_sheets(blob)
    filled = [sheet for sheet in sheets if not sheet.hidden and any(cell != "" for row in sheet.rows for cell in row)]
    if not filled:
        raise InputError(Place(str(path)).problem(say("input.empty_file")))
    tables = [InputTable(sheet, context.headers.find(sheet, name, context.column_map), context) for sheet in filled]
    best = max(tables, key=lambda table: len(table.header.columns))
    if others := [table.sheet.file for table in tables if table is not best]:
        notices.warn("not_read", files=listed(others))
    return best
