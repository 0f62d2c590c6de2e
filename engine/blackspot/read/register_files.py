"""Telling an export of the federal register of roads, and its layer, from other tables and other JSON."""

import json
import re
from dataclasses import replace
from typing import Any

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say
from blackspot.read.blobs import Blob
from blackspot.read.headers import Header
from blackspot.read.sheets import InputSheet
from blackspot.read.table import Context, InputTable

SURVEYED = {"clutch": "friction", "rut": "rut_mm", "eveness": "iri"}
LANES = {f"{name}_{direction}" for name in SURVEYED for direction in ("fwd", "bkwd")}
_FACTS = {"value_of_the_road_gid", "category_gid", "class_of_road_gid", "roadway_width", "roadbed_width"}
_TELLING = {  # columns that give a layer away, the most particular first
    "register_works": {"type_of_works", "work_start", "work_finish"},
    "register_surveys": LANES,
    "register_sections": _FACTS | {"lanes", "traffic", "speed_limit", "top_speed"},
}


def register_table(sheet: InputSheet, context: Context) -> InputTable | None:
    """A sheet with the end column of a roads or works table, or its road column alone, is the user's own."""

    def header(table: str) -> Header:
        return context.headers.find(sheet, table, context.column_map)

    for layer, telling in _TELLING.items():
        found = header(layer)
        if found.columns & telling and found.columns & {"finish", "start"} and len(found.columns) > 2:
            own = header("roads").columns | header("works").columns
            if sheet.unit == "row" and (own & {"to", "to_km"} or ("road" in own and "road_name" not in found.columns)):
                return None
            if layer != "register_sections" or found.columns & {"finish", *_FACTS}:
                return InputTable(sheet, _as_read(found), context)
    return None


def _as_read(header: Header) -> Header:
    """Each lane is a column of its own. The register's many other fields need no warning; a user's own does."""
    return replace(
        header,
        headings=[
            replace(one, column=f"{one.column}:{one.index}") if one.column in LANES else one
            for one in header.headings
            if one.column or not re.fullmatch(r"\w+", one.written, re.ASCII)
        ],
    )


def register_features(blob: Blob) -> tuple[InputSheet, list[Any]] | None:
    """The properties of a GeoJSON that names roads as the register does, as a table; and its features."""
    text = blob.text()
    if '"road_name"' not in text and '"ROAD_NAME"' not in text:
        return None
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(Place(blob.name, getattr(error, "lineno", 0), "line").problem(say("input.bad_json"))) from None
    features = data.get("features", [data]) if isinstance(data, dict) else data
    if not isinstance(features, list):
        return None
    found = [one.get("properties", one) if isinstance(one, dict) else None for one in features]
    records = [one if isinstance(one, dict) else {} for one in found]
    names = list(dict.fromkeys(name for record in records for name in record))
    rows = [names, *([_cell(record.get(name)) for name in names] for record in records)]
    return InputSheet(blob.name, "", rows, list(range(len(rows))), unit="feature"), features


def _cell(value: Any) -> Any:
    if value is None or value != value:  # pandas writes NaN
        return ""
    return str(value) if isinstance(value, list | dict) else value
