"""Finding a table's header, and the column and unit that each of its cells names."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest
from typing import Any

from blackspot.common.spelling import road_key, word_key
from blackspot.knowledge.base import Knowledge
from blackspot.read import cells
from blackspot.read.column_map import ColumnMap
from blackspot.read.sheets import InputSheet

_SEARCHED_ROWS = 30
_YEAR = re.compile(r"[ _,]*\(?(?:за |in )?(?<!\d)(19[5-9]\d|20\d\d)(?!\d) ?(?:год|г\.?)?\)?")
_UNIT_SUFFIX = re.compile(r"_(m|mm|permille|pct|kmh)$")


def unit_key(unit: str) -> str:
    return re.sub(r"[.()\[\]]", "", road_key(unit))


@dataclass(frozen=True)
class Heading:
    index: int
    written: str
    column: str | None
    unit: str = ""

    @property
    def year(self) -> int | None:
        found = _YEAR.search(self.written)
        return int(found[1]) if found else None


@dataclass(frozen=True)
class Header:
    table: str
    row: int
    """The index of its first row."""
    height: int
    headings: list[Heading]

    @cached_property
    def columns(self) -> set[str]:
        return {heading.column for heading in self.headings if heading.column}


class Headers:
    def __init__(self, knowledge: Knowledge) -> None:
        layouts = knowledge.layouts
        self.columns = {table: list(layout.columns) for table, layout in layouts.tables.items()}
        self.columns["roads"] += knowledge.declared.columns
        self.units = {
            unit_key(unit): (kind, size) for kind, units in layouts.units.items() for unit, size in units.items()
        }
        self._totals = set(map(word_key, layouts.totals))
        self._names: dict[str, dict[str, str]] = {}
        for table, layout in layouts.tables.items():
            spellings = {key: [key, *column.name.values(), *column.also] for key, column in layout.columns.items()}
            for key, attribute in knowledge.declared.columns.items() if table == "roads" else ():
                spellings[key] = [key, *attribute.name.values(), *layouts.attribute_headers.get(key, ())]
            stems = {word_key(_UNIT_SUFFIX.sub("", key)): key for key in spellings}
            self._names[table] = stems | {word_key(name): key for key, names in spellings.items() for name in names}

    def find(self, sheet: InputSheet, table: str, column_map: ColumnMap) -> Header:
        """The row, or pair of rows, near the top that names the most columns of this table."""
        mapped = {word_key(name): column for column, names in column_map.of(table).columns.items() for name in names}
        names = {key: column for key, column in self._names[table].items() if column not in mapped.values()} | mapped
        filled = [(i, row) for i, row in enumerate(map(_words, sheet.rows[: 10 * _SEARCHED_ROWS])) if any(row)][
            :_SEARCHED_ROWS
        ]
        best = Header(table, 0, 1, [])
        for position, (index, row) in enumerate(filled):
            if any(word[:1].isdigit() for word in row) and len(best.columns) > 1:
                break  # the data has begun
            one = Header(table, index, 1, [self._heading(i, word, names) for i, word in enumerate(row)])
            if position + 1 < len(filled) and filled[position + 1][0] == index + 1:
                one = self._taller(one, row, filled[position + 1][1], names)
            best = one if len(one.columns) > len(best.columns) else best
        return self._without_parts(_as_mapped(best, mapped))

    def _taller(self, one: Header, upper: list[str], lower: list[str], names: dict[str, str]) -> Header:
        """The two-row header, when the lower row adds columns, or holds only units and parts of totals."""
        if any(word[:1].isdigit() for word in lower) or sum(map(bool, upper)) < 2:
            return one
        pairs = list(zip_longest(upper, lower, fillvalue=""))
        spans = [next(filter(None, reversed(upper[: index + 1])), "") for index in range(len(pairs))]  # merged cells
        totalled = {span for span, (_, bottom) in zip(spans, pairs, strict=True) if word_key(bottom) in self._totals}
        headings = []
        for index, (span, (top, bottom)) in enumerate(zip(spans, pairs, strict=True)):
            name, unit = self._split(span)
            if bottom in ("", top):
                tries = [top]
            elif span in totalled:  # "Killed" over "all" and "children"
                tries = [span if word_key(bottom) in self._totals else f"{span}: {bottom}"]
            elif unit_key(bottom) in self.units:
                tries = [f"{span}, {bottom}", bottom]
            else:
                tries = [f"{span} {bottom}", f"{name} {bottom}, {unit}", bottom]
            found = [self._heading(index, written, names) for written in tries]
            headings.append(next((heading for heading in found if heading.column), found[0]))
        two = Header(one.table, one.row, 2, headings)
        only_units = all(bottom in ("", top) or unit_key(bottom) in self.units for top, bottom in pairs)
        same = len(two.columns) == len(one.columns)
        return two if len(two.columns) > len(one.columns) or only_units or (same and totalled) else one

    def _without_parts(self, header: Header) -> Header:
        """Beside "Killed", "Killed (children)" is a part of it and no unit."""
        whole = {h.column for h in header.headings if not self.is_part(h)}
        parts = [h for h in header.headings if h.column in whole and self.is_part(h)]
        return replace(header, headings=[replace(h, column=None) if h in parts else h for h in header.headings])

    def is_part(self, heading: Heading) -> bool:
        """Whether what follows its name is neither a unit nor a word for the total."""
        return (
            bool(heading.unit)
            and unit_key(heading.unit) not in self.units
            and word_key(heading.unit) not in self._totals
        )

    def _split(self, written: str) -> tuple[str, str]:
        """A header's name and its unit. Whatever follows a last comma or stands in brackets may be a unit."""
        if found := re.fullmatch(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]]", written) or re.fullmatch(
            r"(.+),\s*([^,]*)", written
        ):
            return found[1], found[2]
        for space in re.finditer(r"[ _]+|(?=[%‰])", written):
            if space.start() and unit_key(written[space.end() :]) in self.units:
                return written[: space.start()], written[space.end() :]
        return written, ""

    def _heading(self, index: int, written: str, names: dict[str, str]) -> Heading:
        name, unit = self._split(written)
        whole = names.get(word_key(written))
        if whole and whole != names.get(word_key(name)):
            return Heading(index, written, whole, unit if unit in ("%", "‰") else "")
        # Flattened cards name a column by its path, and number the repeats: infoDtp.ndu.1
        leaf = re.sub(r"^(?:[A-Za-z_]\w*[./])+(?=[A-Za-z])|[._ ]?\d+$", "", written)
        if column := names.get(word_key(name)):
            if column == "address" and self.units.get(unit_key(unit), ("",))[0] == "length":
                column = "m" if self.units[unit_key(unit)][1] == 1 else "km"
            return Heading(index, written, column, "" if _YEAR.fullmatch(unit) else unit)
        if (yearless := _YEAR.sub("", written)) != written and self._heading(index, yearless, names).column == "aadt":
            return replace(self._heading(index, yearless, names), written=written)
        if unit_key(unit) in self.units and (lane := re.fullmatch(r"(.+lane)[ _]?\d+", name, re.IGNORECASE)):
            return Heading(index, written, names.get(word_key(lane[1])), unit)  # rut_fwd_lane_1, cm
        return Heading(index, written, names.get(word_key(leaf)) if leaf else None)


def _as_mapped(header: Header, mapped: dict[str, str]) -> Header:
    """Beside the header that a column map names, no look-alike of it is read."""
    named = [one for one in header.headings if word_key(one.written) in mapped]
    taken = {mapped[word_key(one.written)] for one in named}

    def column_of(heading: Heading) -> str | None:
        if heading in named:
            return mapped[word_key(heading.written)]
        return None if heading.column in taken else heading.column

    return replace(header, headings=[replace(one, column=column_of(one)) for one in header.headings])


def _words(row: list[Any]) -> list[str]:
    words = ("" if (tidy := cells.clean(cell)) is None else cells.text(tidy)[:300] for cell in row)
    return ["м" if word == "+" else word for word in words]  # engineers head the metres of an address with a plus
