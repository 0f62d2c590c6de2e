"""What every table in the terminal shares."""

import sys
from collections.abc import Iterable, Sequence
from typing import TypeVar

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text as Styled

from blackspot.common import texts
from blackspot.common.texts import Text, join, number
from blackspot.reporting import blocks
from blackspot.results import InputCounts
from blackspot_cli.output import Output, plain

T = TypeVar("T")
_ON_A_TERMINAL = 10
_PIPE_WIDTH = 150


def _is_terminal() -> bool:
    return sys.stdout.isatty()


def _frame(lines: bool) -> Table:
    return Table(box=box.HORIZONTALS, show_lines=lines, pad_edge=False, collapse_padding=True)


def table(output: Output, first: str, *figures: str, lines: bool = True) -> Table:
    """Its columns are named by keys of the terminal's wordings: the ``first`` holds text, and the others figures."""
    made = _frame(lines)
    made.add_column(output.word(first), overflow="fold")
    for name in figures:
        made.add_column(output.word(name).replace(" ", "\n", 1), justify="right", no_wrap=True)
    return made


def show(made: Table) -> None:
    Console(width=None if _is_terminal() else _PIPE_WIDTH, highlight=False, emoji=False).print(made)


def tell_shown(shown: int, total: int, output: Output) -> None:
    if shown < total:
        output.tell("shown", n=shown, total=total)


def titled(title: str, lines: Iterable[str] = ()) -> Styled:
    """A cell with a bold first line."""
    return Styled().append(plain(title), "bold").append(plain("".join("\n" + line for line in lines)))


def leading(rows: Sequence[T], top: int | None) -> Sequence[T]:
    return rows[: top or (_ON_A_TERMINAL if _is_terminal() else None)]


def cells(values: Sequence[object], output: Output) -> list[Styled]:
    return [Styled("—" if value is None else plain(join([value])[output.language])) for value in values]


def thousands(roubles: float) -> Text:
    return number(roubles / 1000)


def money(roubles: float) -> Text:
    return texts.money(round(roubles, -3) if abs(roubles) >= 100_000 else roubles)


def tell_records(counts: InputCounts, output: Output) -> None:
    skipped = join([number(counts.read - counts.used), *counts.reasons()], "\n  ")
    output.tell("records", read=number(counts.read), used=number(counts.used), skipped=skipped)


def show_blocks(parts: Iterable[blocks.Block | None], top: int | None, output: Output) -> None:
    """A report's paragraphs and tables."""
    for block in parts:
        if isinstance(block, str):
            output.line(block)
        elif isinstance(block, blocks.Table):
            made = _frame(lines=True)
            for column in block.columns:
                whole = column.numeric or column.unbroken
                made.add_column(
                    Styled(column.name), justify="right" if column.numeric else "left", overflow="fold", no_wrap=whole
                )
            for row in leading(block.rows, top):
                made.add_row(*cells(row, output))
            output.line("\n" + block.title)
            show(made)
            if made.row_count < len(block.rows):
                output.tell("rows_shown", n=made.row_count, total=len(block.rows))
            if block.note:
                output.line(block.note)
