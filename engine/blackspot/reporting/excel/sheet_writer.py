"""Sheets of a workbook as lists of named columns, so that a formula can name the cells that it uses."""

import datetime
import io
import math
import re
import traceback
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import xl_col_to_name

from blackspot.common.errors import InputError
from blackspot.common.texts import say
from blackspot.reporting.blocks import Block, Points, Table
from blackspot.reporting.drawing.raster import png
from blackspot.reporting.voice import Voice

_NUMBERS = {"money": "#,##0", "whole": "#,##0", "price": "#,##0.00", "share": "0.000", "ratio": "0.00", "percent": "0%"}
_REFERENCE = re.compile(r"\[(?:(\w+)\.)?(\w+)\]")
_KEYS = ("key", "code")  # the last columns, which are hidden: formulas need them, and a reader does not
_MOST_ROWS = 2**20 - 1
_PAGE_WIDTH = 265
_PROSE_WIDTHS = (44, 18, 88)
FIRST_ROW = 4
"""A sheet has its title, a note and the header above its data."""


@dataclass(frozen=True)
class Field:
    """``formula`` names a cell of its row as ``[field]``, and a whole column as ``[sheet.field]``.

    A row still gives the value, which is what a viewer shows until it recalculates. ``width`` is in characters.
    ``kind`` is ``text``, which wraps, ``code``, which does not, ``date``, or a format of numbers. With no ``name``, the
    header is the wording ``sheets.<key>``.
    """

    key: str
    width: float
    kind: str = "text"
    formula: str = ""
    editable: bool = False
    name: str = ""


@dataclass(frozen=True)
class Live:
    """A cell with a formula of its own. An empty one leaves just the value, whatever its column's formula."""

    formula: str
    value: object


@dataclass(frozen=True)
class Sheet:
    """So many columns are ``frozen`` on the left, and ``totals`` are the fields to sum under the data.

    A ``fixed`` sheet can be filtered and cannot be sorted.
    """

    key: str
    fields: Sequence[Field]
    rows: Sequence[Mapping[str, object]]
    frozen: int = 1
    totals: Sequence[str] = ()
    fixed: bool = False

    @classmethod
    def of_table(cls, key: str, table: Table) -> "Sheet":
        fields = [
            Field(f"c{n}", max(column.width * 14, 12), name=column.name) for n, column in enumerate(table.columns)
        ]
        return cls(key, fields, [dict(zip((field.key for field in fields), row, strict=True)) for row in table.rows])

    def letter(self, field: str) -> str:
        return str(xl_col_to_name([one.key for one in self.fields].index(field)))


Row = dict[str, object]
"""A sheet's cells by the keys of their fields."""


class SheetWriter:
    def __init__(self, say: Voice, scratch: str | None = None) -> None:
        """With a ``scratch`` folder, the workbook's parts are put together there and not in memory."""
        self.say, self._output = say, io.BytesIO()
        options = {"in_memory": not scratch, "tmpdir": scratch, "strings_to_formulas": False, "strings_to_urls": False}
        self.book = xlsxwriter.Workbook(self._output, options)
        self._formats: dict[tuple[str, bool, bool], Any] = {}
        self.title = self.book.add_format({"bold": True, "font_size": 13})
        self.header = self.book.add_format(
            {
                "bold": True,
                "text_wrap": True,
                "valign": "top",
                "align": "center",
                "bg_color": "#DDE6F0",
                "border": 1,
                "border_color": "#8A96A3",
            }
        )

    def format(self, kind: str, editable: bool = False, bold: bool = False) -> Any:
        if (key := (kind, editable, bold)) not in self._formats:
            look: dict[str, object] = {"valign": "top", "bold": bold, "bottom": 1, "bottom_color": "#D5DBE1"}
            if kind in ("text", "code"):
                look |= {"text_wrap": kind == "text", "num_format": "@", "align": "left", "indent": 1}
            else:
                look |= {"num_format": _NUMBERS.get(kind, "dd.mm.yyyy"), "align": "right"}
            self._formats[key] = self.book.add_format(look | ({"bg_color": "#FFF2CC"} if editable else {}))
        return self._formats[key]

    def name(self, sheet: str) -> str:
        return self.say(f"sheets.{sheet}")

    def page(self, key: str, pages_wide: int = 1) -> Any:
        page = self.book.add_worksheet(self.name(key))
        page.set_landscape()
        page.set_paper(9)  # A4
        page.set_margins(0.4, 0.4, 0.6, 0.7)
        page.fit_to_pages(pages_wide, 0)
        page.set_footer("&L&A&R&P / &N")
        page.hide_gridlines(2)
        page.write_string(0, 0, self.say(f"sheets.{key}_title"), self.title)
        return page

    def cell(self, page: Any, row: int, column: int, value: object, look: Any) -> None:
        if isinstance(value, int | float) and not isinstance(value, bool):
            page.write_number(row, column, value, look)
        elif isinstance(value, datetime.date):
            page.write_datetime(row, column, value, look)
        elif value is None or value == "":
            page.write_blank(row, column, None, look)
        else:
            page.write_string(row, column, self.say.text(value), look)

    def add(self, sheet: Sheet, others: Mapping[str, Sheet], note: str = "") -> Any:
        """Write it as a page. ``others`` are the sheets that its formulas name, and ``note`` follows its own."""
        fields, last = sheet.fields, FIRST_ROW + len(sheet.rows) - 1
        if last >= _MOST_ROWS:  # the rest would be left out in silence, and the sums would be wrong
            raise InputError(say("input.sheet_too_long", sheet=self.name(sheet.key)))
        printed = [field for field in fields if field.key not in _KEYS]
        page = self.page(sheet.key, math.ceil(sum(field.width for field in printed) / _PAGE_WIDTH))
        page.print_area(0, 0, last + 1, len(printed) - 1)
        page.repeat_columns(0, sheet.frozen - 1)
        self._head(page, fields, " ".join(filter(None, [self.say(f"sheets.{sheet.key}_note"), note])))
        looks = [self.format(field.kind, field.editable) for field in fields]
        formulas = [self._resolved(field.formula, sheet, others) for field in fields]
        for number, row in enumerate(sheet.rows, FIRST_ROW):
            for column, (field, formula, look) in enumerate(zip(fields, formulas, looks, strict=True)):
                value = row.get(field.key)
                if isinstance(value, Live):
                    formula, value = self._resolved(value.formula, sheet, others), value.value
                if formula and value is not None:
                    page.write_formula(number - 1, column, formula.replace("#", str(number)), look, value)
                else:
                    self.cell(page, number - 1, column, value, look)
            wrapped = (height(self.say.text(row.get(one.key)), one.width) for one in fields if one.kind == "text")
            if (tallest := max(wrapped, default=0)) > 17:
                page.set_row(number - 1, min(tallest, 409))
        if sheet.totals:
            self._totals(page, sheet, last + 1)
        page.autofilter(FIRST_ROW - 2, 0, max(last - 1, FIRST_ROW - 2), len(fields) - 1)
        page.freeze_panes(FIRST_ROW - 1, sheet.frozen)
        page.repeat_rows(FIRST_ROW - 2)
        if sheet.fixed:
            page.protect("", {"autofilter": True, "format_columns": True, "format_rows": True})
        return page

    def _head(self, page: Any, fields: Sequence[Field], note: str) -> None:
        """The note across the first columns, and the header under it."""
        spanned = max(min(len(fields), 8), 2)
        look = self.book.add_format({"text_wrap": True, "valign": "top", "font_color": "#56626F"})
        page.merge_range(1, 0, 1, spanned - 1, note, look)
        page.set_row(1, height(note, sum(field.width for field in fields[:spanned])))
        tallest = 0.0
        for column, field in enumerate(fields):
            name = field.name or self.say(f"sheets.{field.key}")
            page.set_column(column, column, field.width, None, {"hidden": field.key in _KEYS})
            page.write_string(FIRST_ROW - 2, column, name, self.header)
            tallest = max(tallest, height(name, field.width))
        page.set_row(FIRST_ROW - 2, tallest + 15)

    def prose(self, page: Any, first: int, blocks: Iterable[Block]) -> None:
        """Paragraphs across three columns, from the row ``first``. The lead of a list is a heading."""
        lines = []
        for block in blocks:
            if isinstance(block, Points):
                lines += [(block.lead, self.header), *((item, self.format("text")) for item in block.items)]
            else:
                lines.append((str(block), self.format("text")))
        for column, width in enumerate(_PROSE_WIDTHS):
            page.set_column(column, column, width)
        for row, (text, look) in enumerate(lines, first):
            page.merge_range(row, 0, row, 2, "", look)
            self.cell(page, row, 0, text, look)
            page.set_row(row, height(text, sum(_PROSE_WIDTHS)))

    def picture(self, page: Any, row: int, svg: str, title: str) -> None:
        page.write_string(row, 0, title, self.title)
        image = {"image_data": io.BytesIO(png(svg)), "x_scale": 0.55, "y_scale": 0.55, "description": title}
        page.insert_image(row + 1, 0, f"picture{row}.png", image)

    def _totals(self, page: Any, sheet: Sheet, row: int) -> None:
        """An empty row parts them from the data, so that sorting leaves them be."""
        page.write_string(row, 0, self.say("total"), self.format("code", bold=True))
        for column, field in enumerate(sheet.fields):
            if field.key in sheet.totals:
                letter, values = sheet.letter(field.key), (one.get(field.key) for one in sheet.rows)
                values = (value.value if isinstance(value, Live) else value for value in values)
                total = sum(value for value in values if isinstance(value, int | float))
                page.write_formula(
                    row, column, f"SUM({letter}{FIRST_ROW}:{letter}{row})", self.format(field.kind, bold=True), total
                )

    def _resolved(self, formula: str, own: Sheet, others: Mapping[str, Sheet]) -> str:
        """``#`` stands for the row's number."""

        def cells(found: re.Match[str]) -> str:
            if not found[1]:
                return f"{own.letter(found[2])}#"
            other = others[found[1]]
            letter, last = other.letter(found[2]), FIRST_ROW + max(len(other.rows) - 1, 0)
            return f"'{self.name(other.key)}'!${letter}${FIRST_ROW}:${letter}${last}"

        return _REFERENCE.sub(cells, formula)

    def content(self) -> bytes:
        try:
            self.book.close()
        except FileCreateError as error:
            (cause,) = error.args
            traceback.clear_frames(cause.__traceback__)  # they hold a half-written archive, which must close first
            raise cause from None
        return self._output.getvalue()


def height(text: str, width: float) -> float:
    """Spreadsheets do not all fit a row to its wrapped text on opening."""
    return 15 * sum(math.ceil(len(line) / max(width * 0.92 - 2, 1)) or 1 for line in text.split("\n")) + 2
