"""Writing programme.xlsx from plain data, which another process can be given."""

from dataclasses import dataclass
from tempfile import TemporaryDirectory
from typing import NamedTuple

from blackspot.reporting.blocks import Block
from blackspot.reporting.excel.sheet_writer import Sheet, SheetWriter
from blackspot.reporting.voice import Voice
from blackspot.results.packed import temporary_room


class AssumedFigure(NamedTuple):
    """A figure that the plan rests on. One with a ``name`` can be edited, and formulas call it by that name."""

    name: str
    wording: str
    value: object
    kind: str


@dataclass(frozen=True)
class WorkbookContents:
    """``notes`` are by sheet. ``assumed`` and ``prose`` make the sheet of assumptions, and ``skipped`` comes last."""

    say: Voice
    sheets: list[Sheet]
    notes: dict[str, str]
    assumed: list[AssumedFigure]
    prose: list[Block]
    skipped: Sheet


def written_on_disk(contents: WorkbookContents) -> bytes:
    """The same workbook, in less memory."""
    with temporary_room(), TemporaryDirectory() as scratch:
        return written(contents, scratch)


def written(contents: WorkbookContents, scratch: str | None = None) -> bytes:
    writer, by_key = SheetWriter(contents.say, scratch), {sheet.key: sheet for sheet in contents.sheets}
    for sheet in contents.sheets:
        writer.add(sheet, by_key, contents.notes.get(sheet.key, ""))
    page = writer.page("assumptions")
    for row, one in enumerate(contents.assumed, 1):
        writer.cell(page, row, 0, contents.say(one.wording), writer.format("text"))
        writer.cell(page, row, 1, one.value, writer.format(one.kind, editable=bool(one.name)))
        if one.name:
            writer.book.define_name(one.name, f"='{page.name}'!$B${row + 1}")
    writer.prose(page, len(contents.assumed) + 2, contents.prose)
    page.freeze_panes(1, 0)
    writer.add(contents.skipped, by_key)
    return writer.content()
