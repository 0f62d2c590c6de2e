"""The three layers of the federal register of roads: sections, surveys and works done.

Nobody can mend an export of thousands of rows by hand. So a placeholder or an impossible number is unknown, and a row
with no address is left out; both are counted. A cell that cannot be read at all refuses the file, as in any table.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from statistics import median
from typing import Any, NamedTuple

from blackspot.common.errors import InputError, Invalid
from blackspot.common.texts import Text, listed, say
from blackspot.model.records import Address, Value, WorkDone
from blackspot.model.register import SECTIONS, Exports, RegisterRow, without_range, worst
from blackspot.read import cells
from blackspot.read.headers import unit_key
from blackspot.read.register_files import LANES, SURVEYED
from blackspot.read.road_tables import attribute_parser, every_row
from blackspot.read.table import Context, InputTable, Row

_ATTRIBUTES = {
    "lanes": "lanes",
    "traffic": "aadt",
    "roadway_width": "carriageway_m",
    "top_speed": "speed_limit_kmh",
    "speed_limit": "speed_limit_kmh",
}
_ENDS = ("start", "finish")
_ANY = 1e12
_DECIMAL, _LIKE_THOUSANDS = re.compile(r"\d+[.,]\d+"), re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class _Addressed(NamedTuple):
    row: Row
    road: str
    start: int
    end: int

    def entry(self, layer: str, values: dict[str, Value]) -> RegisterRow:
        road_id, part_id = (cells.text(self.row.cells.get(name, "")) for name in ("road_id", "road_part_id"))
        return RegisterRow(self.row.place, self.road, self.start, self.end, layer, values, road_id, part_id)


class RegisterReader:
    """Gathers the rows of a study's ``exports``, and counts what it could not use."""

    def __init__(self, context: Context) -> None:
        self.exports = Exports()
        self._notices = context.notices
        self._declared, self._register = context.knowledge.declared.columns, context.knowledge.register
        self._unknown = Counter[str]()
        self._impossible: list[Text] = []
        self._left_out: list[Text] = []

    def read(self, table: InputTable) -> None:
        layer = table.header.table
        table.require("road_name", *_ENDS, *(["work_finish"] if layer == "register_works" else []))
        self.exports.files.append(table.sheet.file)
        rows = self._addressed(table)
        if layer == "register_works":
            self.exports.works += self._works(table, rows)
        elif layer == "register_surveys":
            self.exports.rows += self._surveys(table, rows)
        else:
            self.exports.rows += self._sections(table, rows)
        if problems := [problem for one in rows for problem in one.row.problems]:
            raise InputError(*problems)

    def warn(self) -> None:
        if self._unknown:
            columns = ", ".join(f"«{name}» ({count})" for name, count in sorted(self._unknown.items()))
            self._notices.warn("register_placeholders", n=self._unknown.total(), columns=columns)
        for code, places in (("register_impossible", self._impossible), ("register_left_out", self._left_out)):
            if places:
                self._notices.warn(code, n=len(places), places=listed(places, 3))

    def _addressed(self, table: InputTable) -> list[_Addressed]:
        """The rows that say where they are. Only a work may be at a point."""
        read = every_row(table, lambda row: (row, row.get("start", _end), row.get("finish", _end)))
        unit_m = self._unit_m(table, [(a, b) for _, a, b in read if isinstance(a, float) and isinstance(b, float)])
        _refuse_thousands(table, [row for row, _, _ in read], unit_m)
        longest_km = self._register.reading.longest_road_km
        may_be_points = table.header.table == "register_works"
        rows = []
        for row, *written in read:
            ends = [
                one.measure if isinstance(one, Address) else round(one * unit_m) for one in written if one is not None
            ]
            if max(ends, default=0) > 1000 * longest_km:
                row.fail("finish", say("input.out_of_range", value=max(ends) // 1000, low=0, high=longest_km))
                raise InputError(*row.problems)
            in_order = len(ends) == 2 and (0 <= ends[0] < ends[1] or (may_be_points and 0 < ends[0] == ends[1]))
            if in_order and "road_name" in row.cells:
                rows.append(_Addressed(row, without_range(cells.text(row.cells["road_name"])), *ends))
            else:
                self._left_out.append(row.place.text())
        if not rows:
            raise InputError(table.place.problem(say("register.no_rows")))
        return rows

    def _unit_m(self, table: InputTable, ends: list[tuple[float, float]]) -> float:
        """The unit that the headers name; else the only one in which the road and its usual row can be so long."""
        units, reading = table.context.headers.units, self._register.reading
        stated = {units.get(unit_key(one.unit)) for one in table.header.headings if one.column in _ENDS and one.unit}
        if len(stated) == 1 and (unit := next(iter(stated))) and unit[0] == "length":
            return unit[1]
        if not ends:
            return 1000
        low, high = reading.survey_m if table.header.table == "register_surveys" else reading.work_m
        usual = median([abs(end - start) for start, end in ends if end != start] or [0])
        possible = [size for size in (1, 1000) if max(map(max, ends)) * size <= 1000 * reading.longest_road_km]
        fitting = [size for size in possible if low <= round(usual * size) <= high] or possible
        if len(fitting) > 1 and any(end % 1 for pair in ends for end in pair):
            fitting = [1000]
        if stated or len(fitting) != 1:
            raise InputError(table.place.problem(say("register.which_unit"), table.written["start"]))
        return fitting[0]

    def _numbers(
        self, table: InputTable, rows: list[_Addressed], column: str, parse: Callable[[Any], Value]
    ) -> list[Value | None]:
        """One for each row. Where most of a column is impossible, it is in another unit, and is refused."""
        found: list[Value | None] = []
        faults: list[tuple[Row, Text]] = []
        for row in (one.row for one in rows):
            found.append(None)
            if column not in row.cells or _plain(row.cells[column]) in (0, -1):
                continue
            try:
                found[-1] = parse(row.cells[column])
            except Invalid as fault:
                if _plain(row.cells[column]) is None:
                    row.fail(column, fault.text)
                else:
                    faults.append((row, fault.text))
        if len(faults) > len(found) - found.count(None):
            faults[0][0].fail(column, faults[0][1])
        self._impossible += [row.place.text(table.written[column]) for row, _ in faults]
        return found

    def _sections(self, table: InputTable, rows: list[_Addressed]) -> Iterator[RegisterRow]:
        codes = self._register.codes
        parsers = {
            column: attribute_parser(column, self._declared[name], table)
            for column, name in _ATTRIBUTES.items()
            if column in table.written
        }
        if "roadbed_width" in table.written:
            parsers["roadbed_width"] = table.quantity("roadbed_width", "m", 2.5, 200)
        columns = {column: self._numbers(table, rows, column, parse) for column, parse in parsers.items()}
        coded: dict[str, Mapping[Any, str]] = {
            "category_gid": codes.category_gid,
            "value_of_the_road_gid": codes.value_of_the_road_gid,
            "class_of_road_gid": codes.class_of_road_gid,
        }
        for column in (column for column in coded if column in table.written):
            columns[column] = [coded[column].get(one.row.get(column, _code)) for one in rows]
        for number, one in enumerate(rows):
            known = {column: value for column, values in columns.items() if (value := values[number]) is not None}
            may_be_local = known.get("value_of_the_road_gid", "local") == "local"
            if may_be_local and known.get("traffic") == codes.placeholder_traffic:
                del known["traffic"]
            self._unknown.update(table.written[column] for column in columns.keys() - known.keys())
            yield one.entry(SECTIONS, self._attributes(known))

    def _attributes(self, known: dict[str, Value]) -> dict[str, Value]:
        names = _ATTRIBUTES | {"category_gid": "category", "value_of_the_road_gid": "owner"}
        values = {name: known[column] for column, name in names.items() if column in known}
        narrow = 0 < int(known.get("lanes", 0)) <= self._register.reading.most_undivided_lanes
        if known.get("class_of_road_gid") in self._register.codes.divided:
            return values if narrow else values | {"median": True}
        if narrow and known.keys() >= {"roadbed_width", "roadway_width"}:
            shoulder_m = round((float(known["roadbed_width"]) - float(known["roadway_width"])) / 2, 2)
            if 0 < shoulder_m <= (self._declared["shoulder_m"].range or (0, 0))[1]:
                values["shoulder_m"] = shoulder_m
        return values

    def _surveys(self, table: InputTable, rows: list[_Addressed]) -> Iterator[RegisterRow]:
        """A lane that the road lacks is empty or 0, so only a row with no lane at all counts as a placeholder."""
        read = defaultdict[str, dict[str, list[list[Value | None]]]](lambda: defaultdict(list))
        for column in (column for column in table.written if column.split(":")[0] in LANES):
            name, direction = column.split(":")[0].split("_")
            parse = attribute_parser(column, self._declared[SURVEYED[name]], table)
            read[name][direction].append(self._numbers(table, rows, column, parse))
        for name, directions in read.items():
            attribute, largest = SURVEYED[name], 0.0
            for number, one in enumerate(rows):
                values = {
                    direction: worst(attribute, measured)
                    for direction, lanes in directions.items()
                    if (measured := [float(value) for lane in lanes if (value := lane[number])])
                }
                if not values:
                    self._unknown[name] += 1
                largest = max([largest, *values.values()])
                yield one.entry(attribute, dict(values))
            if name == "rut" and 0 < largest < self._register.reading.least_deepest_rut_mm:
                self._notices.warn("register_rut_unit", file=table.sheet.file, value=largest)

    def _works(self, table: InputTable, rows: list[_Addressed]) -> Iterator[WorkDone]:
        """A work with a start and no finish is still going on. Its kind is too broad to name a measure."""
        order = cells.date_order([*table.column("work_start"), *table.column("work_finish")])
        not_built = [re.compile(rf"\b{re.escape(word)}", re.IGNORECASE) for word in self._register.reading.not_built]

        def day(cell: Any) -> date:
            plain = re.sub(r"(?<=-\d\d)Z$", "", cell) if isinstance(cell, str) else cell  # as map servers write it
            return cells.date(plain, table.context.knowledge.layouts.months, order)

        for row, road, start, end in rows:
            started, finished = row.get("work_start", day), row.get("work_finish", day)
            kind, status = (cells.text(row.cells.get(name, "")) for name in ("type_of_works", "work_status"))
            if started and finished and started > finished:
                row.fail("work_start", say("input.period_backwards", start=started, end=finished))
            if not (first := started or finished) or any(word.search(f"{kind} {status}") for word in not_built):
                self._left_out.append(row.place.text())
                continue
            ends = Address.at(start), Address.at(end)
            yield WorkDone(
                row.place, road, *ends, from_register=True, started=first, finished=finished or date.max, measures=()
            )


def _refuse_thousands(table: InputTable, rows: list[Row], unit_m: float) -> None:
    """An end such as 10,500 is one place in kilometres and in metres, but a bare 900 beside it is not.

    Nor may it pass for 10.5 metres. There is no doubt where some other end is plainly a decimal.
    """
    written = [(row, end, cell) for row in rows for end in _ENDS if isinstance(cell := row.cells.get(end), str)]
    doubtful = [(row, end, cell) for row, end, cell in written if _LIKE_THOUSANDS.fullmatch(cell)]
    if not doubtful or sum(bool(_DECIMAL.fullmatch(cell)) for _, _, cell in written) > len(doubtful):
        return
    row, end, cell = doubtful[0]
    stated = any(heading.unit for heading in table.header.headings if heading.column in _ENDS)
    if stated and unit_m == 1:
        message = say("input.ambiguous_number", value=cell, whole=re.sub("[.,]", "", cell))
        raise InputError(row.place.problem(message, table.written[end]))
    if not stated and (unit_m == 1 or any(cell.isdecimal() and int(cell) for _, _, cell in written)):
        raise InputError(table.place.problem(say("register.which_unit"), table.written["start"]))


def _plain(cell: Any) -> float | None:
    """A cell's number, where it is one and can be read in only one way."""
    try:
        return float(cells.number(cell, -_ANY, _ANY, doubt_points=True))
    except Invalid:
        return None


def _code(cell: Any) -> int:
    return cells.whole(cell, -1, int(_ANY))


def _end(cell: Any) -> Address | float:
    """An address, or a bare number whose unit the whole column must show."""
    if isinstance(cell, str) and re.search(r"(?<![eE])\+|км|km", cell.lower()):
        km, m = cells.address(cell)
        return Address(km, m or 0)
    decimal = cell.replace(",", ".") if isinstance(cell, str) and "." not in cell else cell
    return float(cells.number(decimal, -1, _ANY))
