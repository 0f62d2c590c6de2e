"""Rows of any source into crashes."""

import datetime as dt
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from blackspot.errors import InputError, Invalid, Place
from blackspot.read import cells
from blackspot.read.table import Context, InputTable, Row
from blackspot.records import Crash, Point, Skipped
from blackspot.spelling import word_key
from blackspot.texts import Text, listed, say

_MOST_CASUALTIES = 500
_SCHEME_DIGITS = 3  # a spreadsheet drops the zero of 070
_BETWEEN_WORDINGS = re.compile(r"""[;|\n]|['"]\s*,\s*['"]|,\s*(?=[А-ЯЁ][а-яё])|(?<=[a-z]),""")


@dataclass(frozen=True)
class _Layout:
    """How one source writes its rows."""

    miles: bool = False
    date_order: cells.DateOrder | None = None
    unknown: tuple[str, ...] = ()
    whole_is_exact: bool = False
    """In a column of decimal kilometres, 12 means 12+000 and not "somewhere on km 12"."""
    yes_or_no: Callable[[Any], bool] | None = None


class CrashReader:
    def __init__(self, context: Context, strict: bool) -> None:
        self.crashes: list[Crash] = []
        self.skipped: list[Skipped] = []
        self._context, self._strict = context, strict
        self._wordings = context.knowledge.police
        self._unseen: Counter[str] = Counter()
        self._first_seen: dict[str, Place] = {}
        self._dates: dict[tuple[Any, str | None], dt.date] = {}
        self._sets: dict[tuple[str, ...], tuple[frozenset[str], list[str]]] = {}

    def read_table(self, table: InputTable) -> None:
        column_map, columns = self._context.column_map, table.header.columns
        if "km" not in columns and {"street_class", "road_class", "address"} <= columns:
            raise InputError(table.place.problem(say("input.police_csv")))
        unknown = tuple(column_map.crashes.unknown)
        dated = "year" if {"year", "month"} <= columns else "date"
        by_coordinates = {"latitude", "longitude"} <= columns and columns.isdisjoint(("km", "address"))
        by_street = "street" in columns and "km" not in columns
        placed_by = ("latitude", "longitude") if by_coordinates or by_street else ("road", ("km", "address"))
        table.require(*placed_by, dated, *(c for c in ("type", "killed", "injured") if c not in unknown))
        where = list(table.column("km" if "km" in columns else "address"))
        decimal = "m" not in columns and any(re.search(r"\d[.,]\d", cells.text(cell)) for cell in where)
        order = column_map.date_order or cells.date_order(table.column("date"))
        self.read(table.rows(), _Layout(column_map.miles, order, unknown, decimal, table.yes_or_no()))

    def read(self, rows: Iterable[Row], layout: _Layout = _Layout()) -> None:
        """A bad row is skipped and reported. When half of a file is bad, it is the file that is misunderstood."""
        good, problems, bad = 0, [], 0
        for row in rows:
            crash = self._crash(row, layout)
            if crash and not row.problems:
                self.crashes.append(crash)
                good += 1
            else:
                self.skipped.append(Skipped(row.place, "unreadable", problems=tuple(row.problems)))
                problems += row.problems
                bad += 1
        if bad and (self._strict or bad >= good):
            raise InputError(*problems)

    def warn(self) -> None:
        notices = self._context.notices
        if self.skipped:
            problems: list[Text] = [problem for record in self.skipped for problem in record.problems]
            notices.warn("unreadable_rows", n=len(self.skipped), problems=listed(problems, 20, "\n"))
        if roadless := [crash.place.text() for crash in self.crashes if (crash.km or crash.m) and not crash.road]:
            notices.warn("road_missing", n=len(roadless), places=listed(roadless, 3))
        for wording, count in sorted(self._unseen.items()):
            notices.warn("unseen_wording", wording=wording, n=count, place=self._first_seen[wording].text())

    def _crash(self, row: Row, layout: _Layout) -> Crash | None:
        found = row.cells
        date = self._date(row, layout)
        by_address = (
            "address" in row.written and "km" not in row.written and not ("street" in found and "road" not in found)
        )
        km, m = row.address("address" if by_address else "km", "m", layout.miles) or (None, None)
        killed, injured = (row.get(column, cells.whole, 0, _MOST_CASUALTIES) for column in ("killed", "injured"))
        if {"killed", "injured"} & {*row.unknown, *layout.unknown}:
            killed = injured = None
        elif "killed" in found or "injured" in found:  # people leave a zero blank
            killed, injured = killed or 0, injured or 0
        else:
            row.fail("injured", say("input.no_casualty_counts"))
        if date is None:
            return None
        kind = self._code(row, "type", "other")
        road = sys.intern(cells.text(found.get("road", "")))
        point, point_fault = _point(found, checks_address=bool(km or m))
        return Crash(
            row.place,
            date,
            road,
            km,
            0 if m is None and km is not None and layout.whole_is_exact else m,
            kind,
            killed,
            injured,
            id=_number(found),
            time=_clock(found.get("time", found.get("date"))),
            point=point,
            legal_type=word_key(cells.text(found["type"])) if kind == "other" else kind or "",
            settlement=self._settlement(row, layout),
            road_class=self._wordings.code("road_class", str(found.get("road_class"))),
            light=self._code(row, "light"),
            surface=self._code(row, "surface"),
            defects=self._codes(row, "defects"),
            elements=self._codes(row, "elements"),
            violations=self._codes(row, "violations"),
            scheme=sys.intern(cells.text(found["scheme"]).zfill(_SCHEME_DIGITS)) if "scheme" in found else None,
            town=sys.intern(self._town(row, layout)),
            street=sys.intern(cells.text(found.get("street", ""))),
            house=cells.text(found.get("house", "")),
            point_fault=point_fault,
        )

    def _date(self, row: Row, layout: _Layout) -> dt.date | None:
        months = self._context.knowledge.layouts.months
        if "date" not in row.written:
            year = row.need("year", cells.whole, 1950, 2099)
            if year is None:
                return None
            return row.need("month", lambda month: cells.date(f"15 {cells.text(month)} {year}", months))
        key = str(row.cells.get("date")), layout.date_order
        if key not in self._dates and (date := row.need("date", cells.date, months, layout.date_order)):
            if date > dt.date.today():  # it would drag the period after it
                row.fail("date", say("input.future_date", value=date))
            else:
                self._dates[key] = date
        return self._dates.get(key)

    def _settlement(self, row: Row, layout: _Layout) -> bool | None:
        """A card that names a settlement is still outside it when its street class says so."""
        found, outside = row.cells, word_key(self._wordings.outside_settlement)
        if "settlement" in found and layout.yes_or_no:
            try:
                return layout.yes_or_no(found["settlement"]) and word_key(str(found.get("street_class"))) != outside
            except Invalid:
                named = found["settlement"]
                if str(named).lower().startswith(tuple(f"{word} " for word in self._context.knowledge.layouts.outside)):
                    return False
        elif "place_name" in row.written:
            named = found.get("place_name")
        else:
            return None
        return named is not None and outside not in (word_key(str(named)), word_key(str(found.get("street_class"))))

    def _town(self, row: Row, layout: _Layout) -> str:
        named = row.cells.get("town") or row.cells.get("place_name")
        if not named and "settlement" in row.cells and layout.yes_or_no:
            try:
                layout.yes_or_no(row.cells["settlement"])
            except Invalid:
                named = row.cells["settlement"]
        return (
            cells.text(named)
            if named and (row.cells.get("street") or self._settlement(row, layout) is not False)
            else ""
        )

    def _note_unseen(self, wording: str, place: Place) -> None:
        self._unseen[wording[:300]] += 1
        self._first_seen.setdefault(wording[:300], place)

    def _code(self, row: Row, column: str, unseen: str | None = None) -> str | None:
        if column not in row.cells:
            return None
        wording = cells.text(row.cells[column])
        code = self._wordings.code(column, wording)
        if code is None:
            self._note_unseen(wording, row.place)
        return None if code == "ignored" else code or unseen

    def _codes(self, row: Row, column: str) -> frozenset[str] | None:
        if column not in row.written:
            return None
        key = (column, *map(cells.text, row.cells.get(column, ())))
        if key not in self._sets:
            parts = (cells.clean(part.strip("[]'\" ")) for cell in key[1:] for part in _BETWEEN_WORDINGS.split(cell))
            codes = {wording: self._wordings.code(column, wording) for wording in parts if wording}
            unseen = [] if column == "violations" else [wording for wording, code in codes.items() if code is None]
            self._sets[key] = frozenset(code for code in codes.values() if code and code != "ignored"), unseen
        for wording in self._sets[key][1]:
            self._note_unseen(wording, row.place)
        return self._sets[key][0]


_clock = lru_cache(8192, typed=True)(cells.clock)


def _number(found: dict[str, Any]) -> str:
    """A card's number, unless it is a word for "none" or was rounded by a spreadsheet to 2.2E+08."""
    written = cells.text(found.get("card", found.get("id", "")))
    return "" if not written or not re.search(r"[1-9]", written) or re.search(r"\d[eE]\+\d", written) else written


def _point(found: dict[str, Any], checks_address: bool) -> tuple[Point | None, str | None]:
    """The coordinates, or else why they are left out.

    A whole degree is a placeholder, unless the other figure is exact and the crash has nothing else to place it.
    """
    try:
        latitude, longitude = (float(str(found[name]).replace(",", ".")) for name in ("latitude", "longitude"))
    except (KeyError, ValueError):
        return None, None
    if not (abs(latitude) <= 90 and abs(longitude) <= 180):
        return None, "swapped_coordinates" if abs(longitude) <= 90 and abs(latitude) <= 180 else None
    rough = checks_address or (round(latitude, 2), round(longitude, 2)) == (latitude, longitude)
    if not (latitude and longitude) or (rough and (latitude.is_integer() or longitude.is_integer())):
        return None, "placeholder_coordinates"
    return (latitude, longitude), None
