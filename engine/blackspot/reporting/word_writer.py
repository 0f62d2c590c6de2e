"""Blocks as a Word document: real heading styles, and captions that Word itself numbers."""

import io
import re
from collections import Counter
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any
from xml.sax.saxutils import escape

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from blackspot.reporting.blocks import Block, Figure, Links, Points, Table
from blackspot.reporting.voice import Voice

_FONT = "Times New Roman"
_TEXT_WIDTH, _TALLEST = Mm(175), Mm(215)
_CELL_MARGINS, _CHARACTER, _LONGEST_WORD = 190, 100, 16
_W = nsdecls("w")
_SIZES = {"Normal": 12, "Title": 20, "Subtitle": 13, "Heading 1": 15, "Heading 2": 13, "Caption": 11, "Footer": 10}


class WordWriter:
    def __init__(self, title: str, say: Voice, pictures: dict[str, bytes]) -> None:
        self.say, self._numbers, self._pictures = say, Counter[str](), pictures
        self.document: Any = docx.Document()
        self._end: Any = self.document.add_paragraph()
        self._page()
        self._styles()
        properties = self.document.core_properties
        properties.created = properties.modified = datetime.now(UTC)
        properties.title, properties.author, properties.last_modified_by, properties.comments = title, "", "", ""

    def _page(self) -> None:
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin, section.right_margin = Mm(22), Mm(13)
        section.top_margin = section.bottom_margin = Mm(20)
        footer = section.footer.paragraphs[0]
        footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
        _field(footer, "PAGE", "1")

    def _styles(self) -> None:
        styles = self.document.styles
        for name, size in (_SIZES | {"Table Text": 9, "Note": 9, "toc 1": 12}).items():
            if name not in _SIZES:
                styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, name == "toc 1").base_style = styles["Normal"]
            style = styles[name]
            for themed in style.element.findall(f".//{qn('w:rFonts')}"):
                themed.getparent().remove(themed)
            style.font.name, style.font.size, style.font.color.rgb = _FONT, Pt(size), RGBColor(0, 0, 0)
            style.paragraph_format.space_after = Pt({"Table Text": 1, "toc 1": 2}.get(name, 6))
            style.paragraph_format.line_spacing = 1.1 if name == "Normal" else 1
        styles["Caption"].font.bold = styles["Subtitle"].font.italic = False
        styles["Caption"].paragraph_format.space_before = Pt(6)
        styles["Note"].paragraph_format.space_before = Pt(3)
        for language in styles.element.findall(f".//{qn('w:lang')}"):
            language.set(qn("w:val"), {"ru": "ru-RU", "en": "en-GB"}[self.say.language])
        self._ids = {style.name: style.style_id for style in styles}

    def paragraph(self, text: str = "", style: str = "Normal") -> Any:
        made = self._end.insert_paragraph_before(text)
        made._p.style = self._ids[style]  # by name, python-docx searches every style each time
        return made

    def heading(self, text: str, level: int, new_page: bool = False) -> None:
        self.paragraph(text, f"Heading {level}").paragraph_format.page_break_before = new_page or None

    def contents(self, headings: list[str]) -> None:
        """A table of contents. Word adds the page numbers when it is updated."""
        lines = [self.paragraph(style="toc 1") for _ in headings]
        _begin(lines[0], 'TOC \\o "1-1" \\h')
        for line, heading in zip(lines, headings, strict=True):
            line.add_run(heading)
        _mark(lines[-1], "end")

    def add(self, blocks: Iterable[Block | None]) -> None:
        for block in blocks:
            if isinstance(block, Table):
                self._table(block)
            elif isinstance(block, Figure):
                self._figure(block)
            elif isinstance(block, Points):
                self.paragraph(block.lead).paragraph_format.keep_with_next = True
                for item in block.items:
                    self.paragraph(item, "List Bullet")
            elif isinstance(block, Links):
                self._links(block)
            elif block:
                self.paragraph(block)

    def _links(self, links: Links) -> None:
        line = self.paragraph(links.lead, "Note")
        for name, target in links.targets.items():
            line.add_run("  ")
            _begin(line, f'HYPERLINK "{escape(target)}"')
            line.add_run(name).underline = True
            _mark(line, "end")

    def _caption(self, kind: str, title: str) -> Any:
        self._numbers[kind] += 1
        caption = self.paragraph(self.say(kind) + " ", "Caption")
        _field(caption, f"SEQ {self.say(kind)} \\* ARABIC", str(self._numbers[kind]))
        caption.add_run(f" — {title}")
        return caption

    def _table(self, table: Table) -> None:
        self._caption("table", table.title).paragraph_format.keep_with_next = True
        widths = _widths(table)

        def row(cells: Iterable[str], header: bool, strong: bool) -> str:
            shade = '<w:shd w:val="clear" w:color="auto" w:fill="EDF0F4"/>' if header else ""
            made = [
                f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{shade}</w:tcPr><w:p><w:pPr>'
                f'<w:pStyle w:val="{self._ids["Table Text"]}"/>{"<w:keepNext/>" * header}'
                + '<w:jc w:val="right"/>' * column.numeric
                + f"</w:pPr><w:r>{'<w:rPr><w:b/></w:rPr>' * strong}"
                + "<w:br/>".join(f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in cell.split("\n"))
                + "</w:r></w:p></w:tc>"
                for cell, column, width in zip(cells, table.columns, widths, strict=True)
            ]
            return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * header}</w:trPr>{''.join(made)}</w:tr>"

        # Written as XML: cell by cell, python-docx takes seconds for a long table.
        margins = "".join(f'<w:{side} w:w="55" w:type="dxa"/>' for side in ("left", "right"))
        self._end._p.addprevious(
            parse_xml(
                f'<w:tbl {_W}><w:tblPr><w:tblStyle w:val="{self._ids["Table Grid"]}"/>'
                f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
                f"<w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>"
                + "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
                + "</w:tblGrid>"
                + row((column.name for column in table.columns), True, True)
                + "".join(row(cells, False, index in table.strong) for index, cells in enumerate(table.rows))
                + "</w:tbl>"
            )
        )
        self.paragraph(table.note, "Note")

    def _figure(self, figure: Figure) -> None:
        holder = self.paragraph()
        holder.alignment, holder.paragraph_format.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
        picture = holder.add_run().add_picture(io.BytesIO(self._pictures[figure.svg]), width=_TEXT_WIDTH)
        if picture.height > _TALLEST:
            picture.width, picture.height = round(picture.width * _TALLEST / picture.height), _TALLEST
        picture._inline.docPr.set("descr", figure.title)
        self._caption("figure", figure.title).alignment = WD_ALIGN_PARAGRAPH.CENTER
        if figure.note:
            self.paragraph(figure.note, "Note")

    def content(self) -> bytes:
        self._end._p.getparent().remove(self._end._p)
        stream = io.BytesIO()
        self.document.save(stream)
        return stream.getvalue()


def _widths(table: Table) -> list[int]:
    """In twips: as the columns ask, but never so narrow that a word is broken."""
    rows = [[column.name for column in table.columns], *table.rows]
    longest = [
        max(len(word) for cell in cells for word in re.split("[ \n\u00ad-]", cell)) for cells in zip(*rows, strict=True)
    ]
    least = [_CELL_MARGINS + _CHARACTER * min(letters, _LONGEST_WORD) for letters in longest]
    whole = sum(column.width for column in table.columns)
    spare = [
        max(_TEXT_WIDTH.twips * column.width / whole - own, 0) for column, own in zip(table.columns, least, strict=True)
    ]
    room = max(_TEXT_WIDTH.twips - sum(least), 0)
    widths = [own + room * more / (sum(spare) or 1) for own, more in zip(least, spare, strict=True)]
    return [round(width * _TEXT_WIDTH.twips / sum(widths)) for width in widths]


def _mark(paragraph: Any, kind: str) -> None:
    paragraph.add_run()._r.append(parse_xml(f'<w:fldChar {_W} w:fldCharType="{kind}"/>'))


def _begin(paragraph: Any, code: str) -> None:
    _mark(paragraph, "begin")
    paragraph.add_run()._r.append(parse_xml(f'<w:instrText {_W} xml:space="preserve"> {code} </w:instrText>'))
    _mark(paragraph, "separate")


def _field(paragraph: Any, code: str, shown: str) -> None:
    _begin(paragraph, code)
    paragraph.add_run(shown)
    _mark(paragraph, "end")
