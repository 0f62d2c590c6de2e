"""The tables that describe roads. One bad row refuses the table: skipped, it would let a longer row's value stand."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from typing import Any, TypeVar

from blackspot.common.errors import InputError, Invalid
from blackspot.common.spelling import road_key, suggestion
from blackspot.common.texts import called, join, say
from blackspot.knowledge.attributes import Attribute
from blackspot.model.records import Address, Post, Stretch, Value, WorkDone
from blackspot.read import cells
from blackspot.read.table import InputTable, Row

T = TypeVar("T")
Parser = Callable[[Any], Value]
_ENDS = ("road", ("from", "from_km"), ("to", "to_km"))
END_COLUMNS = {"from", "to", "from_km", "to_km"}
_ROMAN = str.maketrans(
    {
        "і": "i",
        "l": "i",
        "|": "i",
        "ⅰ": "i",
        "ⅱ": "ii",
        "ⅲ": "iii",
        "ⅳ": "iv",
        "ⅴ": "v",
        "а": "a",
        "ш": "iii",
        "п": "ii",
        "у": "v",
        "б": "b",
    }
)
_DIGITS = {"1a": "ia", "1b": "ib", "2": "ii", "3": "iii", "4": "iv", "5": "v", "11": "ii", "111": "iii", "1v": "iv"}


def every_row(table: InputTable, read: Callable[[Row], T | None]) -> list[T]:
    found, problems = [], []
    for row in table.rows():
        record = read(row)
        problems += row.problems
        if record is not None:
            found.append(record)
    if problems:
        raise InputError(*problems)
    return found


def _stretches(
    table: InputTable, parsers: Mapping[str, Callable[[Any], Value | None]], needed: Iterable[str] = ()
) -> list[Stretch]:
    def read(row: Row) -> Stretch | None:
        road, ends = row.need("road", cells.text), table.ends(row)
        by_year = _traffic_by_year(row, parsers["aadt"]) if isinstance(row.cells.get("aadt"), dict) else ()
        values = {name: (row.need if name in needed else row.get)(name, parse) for name, parse in parsers.items()}
        values |= {"aadt": by_year[-1][1]} if by_year else {}
        known = {name: value for name, value in values.items() if value is not None}
        notes = filter(None, map(cells.clean, row.cells.get("note", ()))) if table.header.table == "sites" else ()
        points, label = row.get("coordinates", cells.two_points), ", ".join(map(cells.text, notes))
        return (
            Stretch(row.place, road, *ends, known, points, aadt_by_year=by_year, label=label) if road and ends else None
        )

    return every_row(table, read)


def _traffic_by_year(row: Row, parse: Callable[[Any], Value | None]) -> tuple[tuple[int, float], ...]:
    found = []
    for year, cell in sorted(row.cells["aadt"].items()):
        row.cells["aadt"] = cell
        if aadt := row.get("aadt", parse):
            found.append((year, float(aadt)))
    del row.cells["aadt"]
    return tuple(found)


def read_sites(table: InputTable) -> list[Stretch]:
    table.require(*_ENDS)
    return _stretches(table, {})


def read_roads(table: InputTable) -> list[Stretch]:
    table.require(*_ENDS)
    attributes = table.context.knowledge.declared.columns
    uncounted = Counter[str]()

    def parser(name: str) -> Callable[[Any], Value | None]:
        """An inventory writes 0 or -1 for what was not measured. Where no road can have that value, it is unknown."""
        parse = attribute_parser(name, attributes[name], table)
        low, _ = attributes[name].range or (-1, 0)
        zeros = ("0", "0.0", "0,0") if low > 0 else ()

        def known(cell: Any) -> Value | None:
            if low < 0 or not cells.stands_for_unknown(cell, *zeros):
                return parse(cell)
            uncounted[table.written[name]] += 1
            return None

        return known

    rows = _stretches(table, {name: parser(name) for name in attributes if name in table.written})
    if uncounted:
        columns = ", ".join(f"«{name}» ({count})" for name, count in uncounted.items())
        table.context.notices.warn("not_measured", file=table.sheet.file, columns=columns)
    _question_units(table, rows)
    return [row for row in rows if row.values]


def attribute_parser(name: str, attribute: Attribute, table: InputTable) -> Parser:
    if name == "category":
        return lambda cell: _category(cell, attribute)
    if attribute.codes:
        return table.choice(attribute.codes)
    if not attribute.range:
        return table.yes_or_no()
    low, high = attribute.range
    if attribute.whole:
        return lambda cell: cells.whole(cell, int(low), int(high))
    return table.quantity(name, attribute.unit["en"] if attribute.unit else "", low, high)


def _category(cell: Any, attribute: Attribute) -> str:
    written = re.sub(r"категория|category|кат\.?|[\s\-–—.]", "", cells.text(cell).lower()).translate(_ROMAN)
    code = next((code for code in attribute.codes if code.lower() == _DIGITS.get(written, written)), None)
    if code is None:
        first = written in ("i", "1", "iв", "1в", "ic", "1c")
        raise Invalid(
            "input.category_one" if first else "input.one_of",
            value=cells.quoted(cell),
            codes=", ".join(attribute.codes),
        )
    return code


def _question_units(table: InputTable, rows: list[Stretch]) -> None:
    """Per cent typed for per mille, and a fraction for per cent, both pass the range check."""
    knowledge = table.context.knowledge
    for name, attribute in knowledge.declared.columns.items():
        unit = attribute.unit["en"] if attribute.unit else ""
        sizes = [
            (abs(float(row.values[name])), row.place) for row in rows if unit in ("‰", "%") and row.values.get(name)
        ]
        if not sizes:
            continue
        (largest, place), stated = max(sizes), table.written[name]
        in_per_cent = 10 * knowledge.settings.detection.percent_like_grade
        if largest <= (knowledge.settings.detection.percent_like_grade if unit == "‰" else 1):
            table.context.notices.warn("unit_too_small", place=place.text(stated), value=largest, unit=unit)
        elif unit == "‰" and largest > in_per_cent:
            table.context.notices.warn("unit_too_large", place=place.text(stated), value=largest)


def read_posts(table: InputTable) -> list[Post]:
    table.require("road", "km", "length_m")
    length = table.quantity("length_m", "m", 50, 1_000_000)

    def read(row: Row) -> Post | None:
        road, km, metres = (
            row.need("road", cells.text),
            row.need("km", cells.whole, 0, 99_999),
            row.need("length_m", length),
        )
        return Post(row.place, road, km, round(metres)) if road and km is not None and metres else None

    return every_row(table, read)


def read_decisions(table: InputTable) -> list[Stretch]:
    needed = ("measure", "decision", "reason")
    table.require(*_ENDS, *needed)
    choice = table.choice({code: say(f"common.{code}") for code in ("force", "forbid")})
    parsers: dict[str, Parser] = {"measure": lambda cell: measure_name(cell, table), "decision": choice}
    rows = _stretches(table, parsers | {"reason": cells.text, "quantity": work_quantity}, needed)
    for row in (row for row in rows if row.values["decision"] == "force"):
        try:
            _one_line(str(row.values["measure"]), table)
        except Invalid as fault:
            raise InputError(row.place.problem(fault.text, table.written["measure"])) from None
    return rows


def work_quantity(cell: Any) -> int:
    return cells.whole(cell, 1, 1_000_000, doubt_points=True)


def read_works(table: InputTable) -> list[WorkDone]:
    """A work with a start and no date of finishing is still going on. One in a street needs only its coordinates."""
    has_addresses = "coordinates" not in table.written or not END_COLUMNS.isdisjoint(table.written)
    table.require(*(_ENDS if has_addresses else ["road"]), "date")
    calendar = (
        table.context.knowledge.layouts.months,
        cells.date_order([*table.column("date"), *table.column("started")]),
    )

    def measures(cell: Any) -> tuple[str, ...]:
        names = re.split(r" *[;,+] *| +", cell) if isinstance(cell, str) else [cell]
        return tuple(dict.fromkeys(_one_line(measure_name(name, table), table) for name in names if name != ""))

    def read(row: Row) -> WorkDone | None:
        road = row.need("road", cells.text)
        points = (row.get if has_addresses else row.need)("coordinates", cells.two_points)
        by_points = not has_addresses or ("coordinates" in row.cells and END_COLUMNS.isdisjoint(row.cells))
        ends = (Address(0, 0), Address(0, 0)) if by_points else table.ends(row)
        started = row.get("started", cells.date, *calendar)
        finished = date.max if started and "date" not in row.cells else row.need("date", cells.date, *calendar)
        done = row.get("measure", measures) or ()
        if started and finished and started > finished:
            row.fail("started", say("input.period_backwards", start=started, end=finished))
        if not (road and ends and finished):
            return None
        return WorkDone(
            row.place, road, *ends, points=points, started=started or finished, finished=finished, measures=done
        )

    return every_row(table, read)


def _one_line(name: str, table: InputTable) -> str:
    """The line of table 6.1 that a name stands for. It must be a single one, and have a value."""
    knowledge = table.context.knowledge
    lines = knowledge.named(name)
    if len(lines) > 1 or not knowledge.measures[lines[0]].has_effect:
        key = "input.which_variant" if len(lines) > 1 else "input.row_without_value"
        raise Invalid(
            key, row=name, ids=join(called(one, join([one, knowledge.measures[one].name], " — ")) for one in lines)
        )
    return lines[0]


def measure_name(cell: Any, table: InputTable) -> str:
    knowledge, name = table.context.knowledge, cells.text(cell).rstrip(".")
    if not isinstance(cell, str):
        raise Invalid("input.row_as_date", value=cells.quoted(cell))
    for spelling in (name, name.lower()):
        if knowledge.named(spelling):
            return spelling
    raise Invalid("input.unknown_name", name=cells.quoted(cell), hint=suggestion(name, knowledge.measures))


def read_aliases(table: InputTable, known: dict[str, str]) -> None:
    """Add to ``known`` the road that each alias, folded, stands for."""
    table.require("alias", "road")

    def read(row: Row) -> None:
        alias, road = row.need("alias", cells.text), row.need("road", cells.text)
        if alias and road and road_key(alias) != road_key(road):
            chained = road_key(road) in known or road_key(alias) in map(road_key, known.values())
            if chained or road_key(known.setdefault(road_key(alias), road)) != road_key(road):
                row.fail("alias", say("input.alias_clash", alias=alias))

    every_row(table, read)
