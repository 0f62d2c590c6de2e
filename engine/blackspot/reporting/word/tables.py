"""A table in Word. It is written as XML: cell by cell, python-docx takes seconds for a long one."""

import re
from collections.abc import Sequence
from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from blackspot.reporting.blocks import Table
from blackspot.reporting.word.pages import BOLDER, line_height, lines_in, width_of

_TWIPS = 20  # in a point
_MARGIN = 2.75
_LONGEST_WORD = 9  # in units of the type's size; a longer one may be broken


class WordTable:
    """Lengths are in points."""

    def __init__(self, table: Table, width: float, size: float) -> None:
        self.table, self._size, self._header = table, size, [column.name for column in table.columns]
        self._widths = self._fitted(width)

    def _fitted(self, width: float) -> list[float]:
        """As the columns ask, but never so narrow that a word is broken."""
        columns, rows = self.table.columns, [self._header, *self.table.rows]
        words = (
            {word for cell in cells for word in re.split("[ \n\u00ad-]", cell)} for cells in zip(*rows, strict=True)
        )
        least = [2 * _MARGIN + 2 + BOLDER * self._size * min(max(map(width_of, some)), _LONGEST_WORD) for some in words]
        whole = sum(column.width for column in columns)
        spare = [max(width * column.width / whole - own, 0) for column, own in zip(columns, least, strict=True)]
        room = max(width - sum(least), 0)
        widths = [own + room * more / (sum(spare) or 1) for own, more in zip(least, spare, strict=True)]
        return [one * width / sum(widths) for one in widths]

    def heights(self) -> list[float]:
        """Of the header, and then of each row."""

        def height(cells: Sequence[str], strong: bool) -> float:
            size = self._size * (BOLDER if strong else 1)
            lines = max(
                lines_in(cell, size, width - 2 * _MARGIN) for cell, width in zip(cells, self._widths, strict=True)
            )
            return lines * line_height(self._size) + 1.5

        strong = set(self.table.strong)
        return [height(self._header, True), *(height(row, n in strong) for n, row in enumerate(self.table.rows))]

    def element(self, table_style: str, text_style: str, whole: bool) -> Any:
        """A ``whole`` table is not parted between pages."""
        margins = "".join(f'<w:{side} w:w="{_twips(_MARGIN)}" w:type="dxa"/>' for side in ("left", "right"))
        strong, last = set(self.table.strong), len(self.table.rows) - 1
        rows = (
            self._row(row, text_style, strong=n in strong, with_next=whole and n < last)
            for n, row in enumerate(self.table.rows)
        )
        return parse_xml(
            f'<w:tbl {nsdecls("w")}><w:tblPr><w:tblStyle w:val="{table_style}"/>'
            f'<w:tblW w:w="{_twips(sum(self._widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
            f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>"
            + "".join(f'<w:gridCol w:w="{_twips(width)}"/>' for width in self._widths)
            + "</w:tblGrid>"
            + self._row(self._header, text_style, strong=True, with_next=True, header=True)
            + "".join(rows)
            + "</w:tbl>"
        )

    def _row(self, cells: Sequence[str], style: str, strong: bool, with_next: bool, header: bool = False) -> str:
        """``with_next`` keeps it on one page with what follows."""
        shade = '<w:shd w:val="clear" w:color="auto" w:fill="EDF0F4"/>' if header else ""
        keep = "<w:keepNext/>" if with_next else ""
        bold = "<w:rPr><w:b/></w:rPr>" if strong else ""
        made = []
        for cell, width, column in zip(cells, self._widths, self.table.columns, strict=True):
            align = '<w:jc w:val="right"/>' if column.numeric else ""
            lines = "<w:br/>".join(f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in cell.split("\n"))
            made.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{_twips(width)}" w:type="dxa"/>{shade}</w:tcPr>'
                f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{keep}{align}</w:pPr><w:r>{bold}{lines}</w:r></w:p></w:tc>'
            )
        repeated = "<w:tblHeader/>" if header else ""
        return f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{''.join(made)}</w:tr>"


def _twips(points: float) -> int:
    return round(points * _TWIPS)
