"""The parts that a report is made of, whatever its format."""

from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Column:
    """``width`` is relative to the table's other columns. A page does not wrap the cells of an ``unbroken`` one."""

    name: str
    width: float = 1
    numeric: bool = False
    unbroken: bool = False


@dataclass(frozen=True)
class Table:
    """``strong`` holds the indexes of rows to stress."""

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[str]]
    note: str = ""
    strong: Sequence[int] = field(default_factory=tuple)


@dataclass(frozen=True)
class Figure:
    title: str
    svg: str
    note: str = ""


@dataclass(frozen=True)
class Points:
    """A bulleted list, and the line that leads to it."""

    lead: str
    items: Sequence[str]


@dataclass(frozen=True)
class Links:
    """Addresses on the web, by their names. Nothing is loaded from them unless the reader follows one."""

    lead: str
    targets: dict[str, str]


class Lead(str):
    """A sentence about the table or figure that follows it. In Word, it ends with that one's number."""


Block = str | Table | Figure | Points | Links
"""A string is a paragraph."""
