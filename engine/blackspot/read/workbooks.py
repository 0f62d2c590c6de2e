"""XLSX, XLS and ODS workbooks as grids. What python-calamine does not report is looked up in the file's XML."""

import io
import re
import zipfile
from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Any

from lxml import etree
from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say
from blackspot.read import limits
from blackspot.read.blobs import Blob
from blackspot.read.sheets import InputSheet

_DIMENSION = re.compile(rb'<(?:\w+:)?dimension ref="(?:\w+:)?(\w+)"')
_FILLED = re.compile(rb'<(?:\w+:)?c\b[^>]*?\br="(\w+)"[^>]*(?<!/)>\s*<(?!/)')
_PARSER = etree.XMLParser(resolve_entities=False, no_network=True)
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"

_Merge = tuple[int, int, int]
"""A cell's row and column, and the last row that it spans."""


def workbook_sheets(blob: Blob) -> list[InputSheet]:
    try:
        return list(_sheets(blob.name, blob.content()))
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException:  # the reader is Rust, and a panic there is no Exception
        raise InputError(Place(blob.name).problem(say("input.bad_workbook"))) from None


def _sheets(file: str, content: bytes) -> Iterator[InputSheet]:
    broken: dict[str, list[tuple[int, int, str]]] = {}
    merges: dict[str, list[_Merge]] = {}
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if "xl/workbook.xml" in archive.namelist():
                broken = {name: list(_broken_cells(file, archive.read(part))) for name, part in _parts(archive)}
            elif "content.xml" in archive.namelist():
                merges = _ods_merges(archive.read("content.xml"))
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for listed in (one for one in book.sheets_metadata if one.typ == SheetTypeEnum.WorkSheet):
        name, sheet = listed.name, book.get_sheet_by_name(listed.name)
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        for row, column, shown in broken.get(name, ()):
            if row < len(rows):
                rows[row] += [""] * (column + 1 - len(rows[row]))
                rows[row][column] = shown
        spans = merges.get(name) or [(top, left, bottom) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()]
        for top, left, bottom in spans:  # a cell merged downwards holds for each of its rows
            for cells in (cells for cells in rows[top + 1 : bottom + 1] if left < min(len(cells), len(rows[top]))):
                cells[left] = rows[top][left]
        title = name if len(book.sheet_names) > 1 else f"{name} {PurePosixPath(file).stem}"
        hidden = listed.visible != SheetVisibleEnum.Visible
        yield InputSheet(f"{file} [{name}]", title, rows, list(range(1, len(rows) + 1)), hidden)


def _parts(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    """Each sheet's name, and the member that holds it."""
    links = etree.fromstring(archive.read("xl/_rels/workbook.xml.rels"), _PARSER)
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in etree.fromstring(archive.read("xl/workbook.xml"), _PARSER).iter("{*}sheet"):
        target = next(targets[value] for key, value in sheet.items() if key.endswith("}id"))
        yield sheet.get("name", ""), target.lstrip("/") if target.startswith("/") else f"xl/{target}"


def _cell(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    column: int = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))
    return int(reference[len(letters) :]) - 1, column - 1


def _area(references: list[bytes]) -> int:
    """Of the least block from A1 that holds these cells."""
    rows, columns = zip(*(_cell(one.decode()) for one in references or [b"A1"]), strict=True)
    return int((max(rows) + 1) * (max(columns) + 1))


def _broken_cells(file: str, xml: bytes) -> Iterator[tuple[int, int, str]]:
    """Errors, and formulas never calculated. Both would be read as blanks, and a blank count of deaths is a zero."""
    # The whole used area is laid out, so one far cell could fill the memory. One that is only formatted is left out.
    if (found := _DIMENSION.search(xml[:4096])) and _area([found[1]]) > limits.CELLS:
        limits.enforce(file, "cells", _area(_FILLED.findall(xml)), limits.CELLS)
    if re.search(rb't="e"|<(?:\w+:)?f[ >]', xml):
        for _, cell in etree.iterparse(io.BytesIO(xml), tag="{*}c", resolve_entities=False):
            value, kind = cell.findtext("{*}v"), cell.get("t")
            if cell.get("r") and (kind == "e" or (cell.find("{*}f") is not None and not value and kind != "str")):
                yield *_cell(cell.get("r", "")), value or ("#N/A" if cell.findtext("{*}f") == "NA()" else "###")
            cell.clear()


def _ods_merges(xml: bytes) -> dict[str, list[_Merge]]:
    merges: dict[str, list[_Merge]] = {}
    for table in etree.fromstring(xml, _PARSER).iter(f"{_ODS}table") if b"number-rows-spanned" in xml else ():
        found, top = merges.setdefault(table.get(f"{_ODS}name", ""), []), 0
        for row in table.iter(f"{_ODS}table-row"):
            left = 0
            for cell in row:
                if (height := int(cell.get(f"{_ODS}number-rows-spanned", 1))) > 1:
                    found.append((top, left, top + height - 1))
                left += int(cell.get(f"{_ODS}number-columns-repeated", 1))
            top += int(row.get(f"{_ODS}number-rows-repeated", 1))
    return merges
