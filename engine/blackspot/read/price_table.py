"""A user's price book.

Two copies of the blank workbook clash only where both were changed.
"""

from blackspot.common.options import PRICE_BOOK_VERSION
from blackspot.common.texts import Text, called, listed, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import OwnPrice, Value
from blackspot.read import cells
from blackspot.read.road_tables import Parser, every_row, measure_name
from blackspot.read.table import InputTable, Row

_MOST_ROUBLES = 1e12
_VALUES = ("death", "injury", "vehicle_hour")
_FACTORS = {"index": (0.001, 10_000), "discount_rate": (0, 0.99)}
_GENERAL = (*_VALUES, *_FACTORS)
"""Rows that are no measure. Their figure is in the cost column."""


def read_prices(table: InputTable, prices: dict[str, OwnPrice]) -> None:
    """Add each row to ``prices``, under every variant that it names."""
    table.require("measure", "cost")
    knowledge = table.context.knowledge
    defaults = knowledge.blank_prices
    renewed: list[str] = []
    parsers: dict[str, Parser] = {
        "cost": table.quantity("cost", "rub", 0.01, _MOST_ROUBLES),
        "life": lambda cell: cells.whole(cell, 1, 100),
        "unit": table.choice({unit: say(f"common.unit_{unit}") for unit in ("m", "item")}),
    }
    if "upkeep" in table.written:
        parsers["upkeep"] = table.quantity("upkeep", "rub", 0, _MOST_ROUBLES)

    def read(row: Row) -> None:
        name = str(row.cells.get("measure")).lower()
        if name == "format_version":
            if (version := row.need("cost", cells.whole, 1, 1000)) and version > PRICE_BOOK_VERSION:
                row.fail("cost", say("input.newer_format", version=version))
            return
        if name in _GENERAL:
            figure = (
                row.get("cost", parsers["cost"]) if name in _VALUES else row.get("cost", cells.number, *_FACTORS[name])
            )
            keys, values = [name], {"cost": figure}
        else:
            keys = knowledge.named(row.need("measure", measure_name, table) or "")
            values = {column: row.get(column, parse) for column, parse in parsers.items()}
        given = {column: value for column, value in values.items() if value is not None}
        for key in keys if given else ():
            if "unit" in given and "cost" not in row.cells and given["unit"] != knowledge.measures[key].price.unit:
                row.fail("cost", say("input.empty_cell"))
            own = OwnPrice(row.place, given)
            if _untouched(key, given, knowledge):
                own = OwnPrice(row.place, defaults[key])
                renewed.append(key)
            if joined := _joined(prices.get(key, own), own, defaults.get(key, {})):
                prices[key] = joined
            else:
                other = prices[key].place.text()
                row.fail("measure", say("input.priced_twice", name=_called(key, knowledge), other=other))

    every_row(table, read)
    if renewed:
        table.context.notices.warn("defaults_renewed", names=listed(renewed, len(renewed), ", "))


def _called(key: str, knowledge: Knowledge) -> Text:
    return called(key, say(f"workbook.price_{key}")) if key in _GENERAL else knowledge.measures[key].called


def _untouched(key: str, given: dict[str, Value], knowledge: Knowledge) -> bool:
    """Whether a row is that of an earlier release's blank book. It stood for the default, and so it still does."""
    if not (key in knowledge.measures and (price := knowledge.measures[key].price).was):
        return False
    (cost, upkeep, life), index = price.was, knowledge.prices.index
    return given == {"unit": price.unit, "cost": cost * index, "upkeep": upkeep * index, "life": life}


def _joined(first: OwnPrice, second: OwnPrice, default: dict[str, Value]) -> OwnPrice | None:
    """Two filled copies of the blank book differ only where someone changed a default. ``None`` if both did."""
    ours, theirs = ({k: v for k, v in one.values.items() if v != default.get(k)} for one in (first, second))
    if any(ours[key] != theirs[key] for key in ours.keys() & theirs.keys()):
        return None
    if ours.get("unit") != theirs.get("unit") and ours and theirs:  # their figures are for different units
        return None
    return OwnPrice(second.place if theirs and not ours else first.place, first.values | second.values | ours | theirs)
