"""Blocks as a Word document: real heading styles, and captions and contents that Word itself numbers."""

import io
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from datetime import UTC, datetime
from itertools import takewhile
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH as ALIGN
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt

from blackspot.reporting.blocks import Block, Figure, Lead, Links, Points, Table
from blackspot.reporting.drawing.raster import Pictures
from blackspot.reporting.voice import Voice
from blackspot.reporting.word import styles
from blackspot.reporting.word.pages import BOLDER, Pages, line_height, lines_in
from blackspot.reporting.word.styles import Look
from blackspot.reporting.word.tables import WordTable

_W = nsdecls("w")
_TALLEST = 0.82  # of the page, for a figure
_UNPARTED = 0.3  # of the page: a shorter table is kept on one
_LINES_AFTER_HEADING = 2


class _Heading(NamedTuple):
    level: int
    text: str
    page: int


class WordWriter:
    def __init__(self, title: str, say: Voice, pictures: Pictures, look: Look) -> None:
        self.say, self.look, self.pages, self._pictures = say, look, Pages(look.height), pictures
        self.counts = Counter[str]()
        """The tables and the figures of the whole document. ``_numbers`` begin afresh in each appendix."""
        self._numbers, self._appendix = Counter[str](), ""
        self._headings: list[_Heading] = []
        self.document: Any = docx.Document()
        self._end: Any = self.document.add_paragraph()
        self._ids = styles.apply(look, self.document, say.language)
        section = self.document.sections[0]
        section.different_first_page_header_footer = look.numbered  # a title page shows no number
        add_field(section.footer.paragraphs[0], "PAGE", "1")
        properties = self.document.core_properties
        properties.created = properties.modified = datetime.now(UTC)
        properties.title, properties.author, properties.last_modified_by, properties.comments = title, "", "", ""

    def height_of(self, text: str, style: str = "Normal") -> float:
        kind = self.look.types[style]
        return kind.before + sum(self._lines(text, style)) + kind.after

    def _lines(self, text: str, style: str) -> list[float]:
        kind = self.look.types[style]
        count = lines_in(
            text, kind.size * (BOLDER if kind.bold else 1), self.look.width - kind.left, max(kind.indent, 0)
        )
        return [line_height(kind.size, kind.spacing)] * count

    def paragraph(self, text: str = "", style: str = "Normal", new_page: bool = False, before: float = 0) -> Any:
        """``before`` is more space above it, in points."""
        made, kind = self._styled(self._end, text, style), self.look.types[style]
        if new_page:
            made.paragraph_format.page_break_before = True
            self.pages.turn()
        if before:
            made.paragraph_format.space_before = Pt(before)
        self.pages.skip(before or kind.before)
        self.pages.fill(self._lines(text, style))
        self.pages.skip(kind.after)
        return made

    def _styled(self, following: Any, text: str, style: str) -> Any:
        made = following.insert_paragraph_before(text)
        made._p.style = self._ids[style]  # by name, python-docx searches every style each time
        return made

    def signature(self) -> None:
        """It signs what comes before, so it takes along the last paragraph, and the last row of a table above that."""
        last = self._end._p.getprevious()
        in_row = last.xpath("preceding-sibling::*[1][self::w:tbl]/w:tr[last()]//w:p")
        for element in (last, *in_row):
            element.get_or_add_pPr().keepNext_val = True
        self.paragraph(self.say("documents.signature"), "Plain", before=12)

    def heading(self, text: str, level: int, new_page: bool = False, centred: bool = False) -> None:
        style = f"Heading {level}"
        if not new_page:
            self.pages.keep_together(self.height_of(text, style) + _LINES_AFTER_HEADING * self.height_of(""))
        made = self.paragraph(text, style, new_page)
        if centred:
            made.alignment, made.paragraph_format.first_line_indent = ALIGN.CENTER, 0
        if level <= 2:
            self._headings.append(_Heading(level, " ".join(text.split("\n")), self.pages.number))
            number = len(self._headings)
            made._p.insert(1, parse_xml(f'<w:bookmarkStart {_W} w:id="{number}" w:name="_Toc{number}"/>'))
            made._p.append(parse_xml(f'<w:bookmarkEnd {_W} w:id="{number}"/>'))

    def appendix(self, letter: str, title: str) -> None:
        """Its tables are numbered afresh, after its letter."""
        self._appendix, self._numbers = f"{letter}.", Counter()
        self.heading(f"{self.say('documents.appendix', letter=letter)}\n{title}", 1, new_page=True, centred=True)

    def contents_before(self, following: Any) -> None:
        """Of all the headings so far. They must fit on the page that was left for them."""
        lines = [self._styled(following, "", f"toc {one.level}") for one in self._headings]
        _begin(lines[0], 'TOC \\o "1-2" \\h')
        for number, (line, heading) in enumerate(zip(lines, self._headings, strict=True), 1):
            line.add_run(f"{heading.text}\t")
            add_field(line, f"PAGEREF _Toc{number} \\h", str(heading.page))
        _mark(lines[-1], "end")
        settings = self.document.settings.element
        settings.find(qn("w:compat")).addprevious(parse_xml(f'<w:updateFields {_W} w:val="true"/>'))

    def add(self, blocks: Iterable[Block | None]) -> None:
        """Where they are numbered, the main text names each table and figure first: in its lead, or in a new line."""
        some = list(filter(None, blocks))
        named_up_to = 0  # the index of the first block that the text has not named yet
        for index, block in enumerate(some):
            if isinstance(block, Lead):
                named_up_to = index + 2
            elif (
                isinstance(block, Table | Figure) and index >= named_up_to and self.look.numbered and not self._appendix
            ):
                run = list(takewhile(lambda one: isinstance(one, Table | Figure), some[index:]))
                self.paragraph(self._reference(run)).paragraph_format.keep_with_next = True
                named_up_to = index + len(run)
            if isinstance(block, Lead) and self.look.numbered and index + 1 < len(some):
                kind = _kind(some[index + 1])
                name = f"{self.say(kind).lower()}\u00a0{self._appendix}{self._numbers[kind] + 1}"
                self.paragraph(f"{block.removesuffix('.')} ({name}).").paragraph_format.keep_with_next = True
            elif isinstance(block, Table):
                self.table(block)
            elif isinstance(block, Figure):
                self.figure(block)
            elif isinstance(block, Points):
                self.paragraph(block.lead).paragraph_format.keep_with_next = True
                for item in block.items:
                    self.paragraph(item, "List Bullet")
            elif isinstance(block, Links):
                self._links(block)
            else:
                self.paragraph(block)

    def _reference(self, shown: Iterable[Block]) -> str:
        """The text must name each table and figure before it comes."""
        parts = []
        for kind, count in Counter(map(_kind, shown)).items():
            first = self._numbers[kind] + 1
            numbers = self.say.series([str(first + n) for n in range(count)])
            parts.append(self.say(f"documents.in_{kind}s" if count > 1 else f"documents.in_{kind}", numbers=numbers))
        return self.say("documents.shown", where=self.say.series(parts))

    def _links(self, links: Links) -> None:
        line = self.paragraph(links.lead, "Note")
        for name, target in links.targets.items():
            line.add_run("  ")
            _begin(line, f'HYPERLINK "{escape(target)}"')
            line.add_run(name).underline = True
            _mark(line, "end")

    def _caption(self, kind: str, title: str) -> Any:
        self._numbers[kind] += 1
        self.counts[kind] += 1
        caption = self.paragraph(self._captioned(kind, title), "Caption")
        if self.look.numbered:
            caption.text = f"{self.say(kind)} {self._appendix}"
            restart = " \\r 1" if self._numbers[kind] == 1 else ""
            add_field(caption, f"SEQ {self.say(kind)} \\* ARABIC{restart}", str(self._numbers[kind]))
            caption.add_run(f" — {title}")
        return caption

    def _captioned(self, kind: str, title: str) -> str:
        return f"{self.say(kind)} {self._appendix}{self._numbers[kind]} — {title}" if self.look.numbered else title

    def table(self, table: Table, most_height: float | None = None) -> None:
        """With ``most_height``, the last rows that do not fit are left out, and a note says how many."""
        laid = WordTable(table, self.look.width, self.look.types["Table Text"].size)
        header, *heights = laid.heights()
        caption = self.height_of(self._captioned("table", table.title), "Caption")
        if most_height is not None:
            room, kept = most_height - caption - header - self.height_of(table.note, "Note"), len(heights)
            while kept > 1 and sum(heights[:kept]) > room:
                kept -= 1
            if kept < len(heights):
                note = f"{self.say('documents.rows_shown', n=kept, total=len(heights))} {table.note}"
                return self.table(replace(table, rows=table.rows[:kept], note=note))
        whole = sum(heights) <= _UNPARTED * self.look.height
        self.pages.keep_together(caption + header + sum(heights if whole else heights[:1]))
        self._caption("table", table.title).paragraph_format.keep_with_next = True
        self._end._p.addprevious(laid.element(self._ids["Table Grid"], self._ids["Table Text"], whole))
        self.pages.fill([header, *heights], header)
        self.paragraph(table.note, "Note")
        return None

    def height_of_block(self, block: Block | None) -> float:
        """Of any but a figure, which takes the room that it is given."""
        if isinstance(block, Table):
            rows = WordTable(block, self.look.width, self.look.types["Table Text"].size).heights()
            return self.height_of(block.title, "Caption") + sum(rows) + self.height_of(block.note, "Note")
        if isinstance(block, Points):
            return self.height_of(block.lead) + sum(self.height_of(item, "List Bullet") for item in block.items)
        return self.height_of(block) if isinstance(block, str) else 0

    def height_under(self, figure: Figure) -> float:
        """Of its caption and its note."""
        note = self.height_of(figure.note, "Note") if figure.note else 0
        return self.height_of(self._captioned("figure", figure.title), "Caption") + note

    def figure(self, figure: Figure, most_height: float | None = None) -> None:
        """``most_height`` is for the picture with its caption and its note."""
        tallest = _TALLEST * self.look.height if most_height is None else most_height - self.height_under(figure)
        holder = self._styled(self._end, "", "Centred")
        holder.paragraph_format.keep_with_next = True
        picture = holder.add_run().add_picture(io.BytesIO(self._pictures.png(figure.svg)), width=Pt(self.look.width))
        if picture.height > Pt(tallest):
            picture.width, picture.height = round(picture.width * Pt(tallest) / picture.height), Pt(tallest)
        for side in "TBLR":  # left unset, LibreOffice pushes a picture into the margin
            picture._inline.set(f"dist{side}", "0")
        picture._inline.docPr.set("descr", figure.title)
        self.pages.keep_together(picture.height.pt + self.height_under(figure))
        self.pages.skip(picture.height.pt + self.look.types["Centred"].after)
        titled = self._caption("figure", figure.title)
        titled.alignment, titled.paragraph_format.keep_with_next = ALIGN.CENTER, bool(figure.note)
        if figure.note:
            self.paragraph(figure.note, "Note")

    def content(self) -> bytes:
        self._end._p.getparent().remove(self._end._p)
        stream = io.BytesIO()
        self.document.save(stream)
        return stream.getvalue()


def _kind(block: Block) -> str:
    return "table" if isinstance(block, Table) else "figure"


def _mark(paragraph: Any, kind: str) -> None:
    paragraph.add_run()._r.append(parse_xml(f'<w:fldChar {_W} w:fldCharType="{kind}"/>'))


def _begin(paragraph: Any, code: str) -> None:
    _mark(paragraph, "begin")
    paragraph.add_run()._r.append(parse_xml(f'<w:instrText {_W} xml:space="preserve"> {code} </w:instrText>'))
    _mark(paragraph, "separate")


def add_field(paragraph: Any, code: str, shown: str) -> None:
    """What Word works out by itself, and ``shown`` until it has."""
    _begin(paragraph, code)
    paragraph.add_run(shown)
    _mark(paragraph, "end")
