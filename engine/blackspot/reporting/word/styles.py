"""The page and the type of a Word document."""

from dataclasses import dataclass
from typing import Any

from docx.enum.section import WD_ORIENT
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH as ALIGN
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

_FONT = "Times New Roman"
_A4 = 210, 297
_MM = 72 / 25.4  # points


@dataclass(frozen=True)
class Type:
    """A paragraph style. Lengths are in points."""

    size: float
    before: float = 0
    after: float = 0
    spacing: float = 1
    indent: float = 0
    align: ALIGN = ALIGN.LEFT
    bold: bool = False
    left: float = 0


@dataclass(frozen=True)
class Look:
    """Margins are left, right, and top and bottom, in millimetres."""

    margins: tuple[int, int, int]
    types: dict[str, Type]
    numbered: bool = False
    """Whether tables and figures have numbers."""
    landscape: bool = False

    @property
    def page(self) -> tuple[int, int]:
        return (_A4[1], _A4[0]) if self.landscape else _A4

    @property
    def width(self) -> float:
        return _MM * (self.page[0] - self.margins[0] - self.margins[1])

    @property
    def height(self) -> float:
        return _MM * (self.page[1] - 2 * self.margins[2])


def _types(size: float, spacing: float, indent: float, gap: float) -> dict[str, Type]:
    text: dict[str, Any] = {"after": 0 if indent else gap / 2, "spacing": spacing, "align": ALIGN.JUSTIFY}
    return {
        "Normal": Type(size, indent=indent, **text),
        "List Bullet": Type(size, indent=-14, left=indent + 14, **text),
        "Plain": Type(size, after=gap / 2),
        "Centred": Type(size, after=gap / 2, align=ALIGN.CENTER),
        "Approval": Type(size, after=gap / 2, left=100 * _MM),
        "Title": Type(size + 4, after=gap, align=ALIGN.CENTER, bold=True),
        "Unlisted Heading": Type(size + 2, after=2 * gap, align=ALIGN.CENTER, bold=True),
        "Heading 1": Type(size + 2, after=2 * gap, indent=indent, bold=True),
        "Heading 2": Type(size + 1, 2 * gap, gap, indent=indent, bold=True),
        "Heading 3": Type(size, 2 * gap, gap, indent=indent, bold=True),
        "Caption": Type(size, gap, gap / 2),
        "Table Text": Type(9 if indent else 8.5, after=1),
        "Note": Type(9 if indent else 8.5, gap / 2, gap),
        "toc 1": Type(size, after=4),
        "toc 2": Type(size, after=4, left=14),
        "Footer": Type(size - 1, align=ALIGN.CENTER),
    }


REPORT = Look((30, 15, 20), _types(12, 1.5, 12.5 * _MM, 6), numbered=True)
"""As GOST 7.32 lays out a technical report. The figures are unverified: the standard's text is not at hand."""
FORM = Look((20, 12, 14), _types(10, 1, 0, 5))
WIDE_FORM = Look((15, 15, 16), _types(11, 1, 0, 6) | {"Approval": Type(11, after=3, left=180 * _MM)}, landscape=True)


def apply(look: Look, document: Any, language: str) -> dict[str, str]:
    """Returns each style's id by its name."""
    section, styles = document.sections[0], document.styles
    section.orientation = WD_ORIENT.LANDSCAPE if look.landscape else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = map(Mm, look.page)
    section.left_margin, section.right_margin, section.top_margin = map(Mm, look.margins)
    section.bottom_margin, section.footer_distance = section.top_margin, Mm(look.margins[2] // 2 - 1)
    known = {style.name for style in styles}
    for name, wanted in look.types.items():
        style = (
            styles[name] if name in known else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, name.startswith("toc"))
        )
        for tag in ("w:rFonts", "w:pBdr", "w:contextualSpacing", "w:spacing", "w:tabs"):  # of the template's own look
            for found in style.element.findall(f".//{qn(tag)}"):
                found.getparent().remove(found)
        font, form = style.font, style.paragraph_format
        font.name, font.size, font.bold, font.color.rgb = _FONT, Pt(wanted.size), wanted.bold, RGBColor(0, 0, 0)
        form.space_before, form.space_after, form.line_spacing = Pt(wanted.before), Pt(wanted.after), wanted.spacing
        form.first_line_indent, form.left_indent, form.alignment = Pt(wanted.indent), Pt(wanted.left), wanted.align
        form.widow_control = True
        if name.startswith("toc"):
            form.right_indent = Pt(28)
            form.tab_stops.add_tab_stop(Pt(look.width), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    for found in styles.element.findall(f".//{qn('w:lang')}"):
        found.set(qn("w:val"), {"ru": "ru-RU", "en": "en-GB"}[language])
    return {style.name: style.style_id for style in styles}
