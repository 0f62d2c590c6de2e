"""A user's description of a layout that the headers alone do not explain."""

from typing import Literal

from blackspot.errors import InputError
from blackspot.knowledge.citation import Strict
from blackspot.read.cells import DateOrder
from blackspot.spelling import suggestion
from blackspot.texts import say
from blackspot.yaml_file import YamlFile

FORMAT_VERSION = 1


class TableMap(Strict):
    columns: dict[str, str] = {}
    unknown: list[Literal["type", "killed", "injured"]] = []


class ColumnMap(Strict):
    format_version: int = 1
    miles: bool = False
    date_order: DateOrder | None = None
    crashes: TableMap = TableMap()
    roads: TableMap = TableMap()
    posts: TableMap = TableMap()
    sites: TableMap = TableMap()
    prices: TableMap = TableMap()

    def of(self, table: str) -> TableMap:
        return getattr(self, table, TableMap())

    @classmethod
    def read(cls, file: YamlFile, known: dict[str, list[str]]) -> "ColumnMap":
        file.versioned(FORMAT_VERSION)
        found = file.checked(cls)
        for table, columns in known.items():
            for name in found.of(table).columns:
                if name not in columns:
                    message = say("input.unknown_name", name=name, hint=suggestion(name, columns))
                    raise InputError(file.place((table, "columns", name)).problem(message))
        return found
