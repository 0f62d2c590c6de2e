"""A table in Word. It is written as XML: cell by cell, python-docx takes seconds for a long one."""

import re
from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from blackspot.reporting.blocks import Table
from blackspot.reporting.word.pages import line_height, lines_in, width_of

_TWIPS = 20  # in a point
_MARGIN = 2.75
_BOLDER = 1.08
_LONGEST_WORD = 9  # in units of the type's size; a longer one may be broken


class WordTable:
    """Lengths are in points."""

    def __init__(self, table: Table, width: float, size: float) -> None:
        self.table, self._size, self._header = table, size, [column.name for column in table.columns]
        self._widths = self._fitted(width)

    def _fitted(self, width: float) -> list[float]:
        """As the columns ask, but never so narrow that a word is broken."""
        columns, rows = self.table.columns, [self._header, *(row for row in self.table.rows if row[1:])]
        words = (
            {word for cell in cells for word in re.split("[ \n\u00ad-]", cell)} for cells in zip(*rows, strict=True)
        )
        least = [
            2 * _MARGIN + 2 + _BOLDER * self._size * min(max(map(width_of, some)), _LONGEST_WORD) for some in words
        ]
        whole = sum(column.width for column in columns)
        spare = [max(width * column.width / whole - own, 0) for column, own in zip(columns, least, strict=True)]
        room = max(width - sum(least), 0)
        widths = [own + room * more / (sum(spare) or 1) for own, more in zip(least, spare, strict=True)]
        return [one * width / sum(widths) for one in widths]

    def _spans(self, cells: Sequence[str]) -> list[float]:
        return self._widths if len(cells) == len(self._widths) else [sum(self._widths)]

    def heights(self) -> list[float]:
        """Of the header, and then of each row."""

        def height(cells: Sequence[str], strong: bool) -> float:
            size, spans = self._size * (_BOLDER if strong else 1), self._spans(cells)
            lines = max(lines_in(cell, size, span - 2 * _MARGIN) for cell, span in zip(cells, spans, strict=True))
            return lines * line_height(self._size) + 1.5

        strong = set(self.table.strong)
        return [height(self._header, True), *(height(row, n in strong) for n, row in enumerate(self.table.rows))]

    def element(self, table_style: str, text_style: str, whole: bool) -> Any:
        """A ``whole`` table is not parted between pages."""
        margins = "".join(f'<w:{side} w:w="{_twips(_MARGIN)}" w:type="dxa"/>' for side in ("left", "right"))
        strong, last = set(self.table.strong), len(self.table.rows) - 1
        rows = (
            self._row(row, text_style, False, n in strong, whole and n < last) for n, row in enumerate(self.table.rows)
        )
        return parse_xml(
            f'<w:tbl {nsdecls("w")}><w:tblPr><w:tblStyle w:val="{table_style}"/>'
            f'<w:tblW w:w="{_twips(sum(self._widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
            f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>"
            + "".join(f'<w:gridCol w:w="{_twips(width)}"/>' for width in self._widths)
            + "</w:tblGrid>"
            + self._row(self._header, text_style, True, True, True)
            + "".join(rows)
            + "</w:tbl>"
        )

    def _row(self, cells: Sequence[str], style: str, header: bool, strong: bool, with_next: bool) -> str:
        across = len(cells) < len(self._widths)
        span = f'<w:gridSpan w:val="{len(self._widths)}"/>' * across
        shade = '<w:shd w:val="clear" w:color="auto" w:fill="EDF0F4"/>' * header
        made = [
            f'<w:tc><w:tcPr><w:tcW w:w="{_twips(width)}" w:type="dxa"/>{span}{shade}</w:tcPr><w:p><w:pPr>'
            f'<w:pStyle w:val="{style}"/>{"<w:keepNext/>" * (with_next or across)}'
            + '<w:jc w:val="right"/>' * (column.numeric and not across)
            + f"</w:pPr><w:r>{'<w:rPr><w:b/></w:rPr>' * strong}"
            + "<w:br/>".join(f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in cell.split("\n"))
            + "</w:r></w:p></w:tc>"
            for cell, width, column in zip(cells, self._spans(cells), self.table.columns, strict=False)
        ]
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * header}</w:trPr>{''.join(made)}</w:tr>"


def _twips(points: float) -> int:
    return round(points * _TWIPS)
