"""A user's description of a layout that the headers alone do not explain."""

import re
from datetime import timedelta, timezone, tzinfo
from typing import Annotated, Any, Literal
from zoneinfo import ZoneInfo

from pydantic import BeforeValidator, Field, model_validator

from blackspot.common.errors import InputError, Invalid
from blackspot.common.spelling import suggestion
from blackspot.common.texts import say
from blackspot.common.yaml_file import YamlFile
from blackspot.knowledge.citation import Strict
from blackspot.read import cells

FORMAT_VERSION = 1


def _zone(written: Any) -> tzinfo:
    """Such as ``Asia/Yekaterinburg`` or ``+5``."""
    try:
        if found := re.fullmatch(r"(?:UTC|GMT)?([+-]?)(\d\d?)(?::(\d\d))?", str(written)):
            return timezone(timedelta(hours=int(found[2]), minutes=int(found[3] or 0)) * (-1 if found[1] == "-" else 1))
        return ZoneInfo(str(written))
    except (KeyError, ValueError, OSError):
        raise Invalid("input.bad_zone", value=str(written)) from None


def _encoding(written: Any) -> str:
    try:
        b"road".decode(str(written), "replace")
    except (LookupError, ValueError):
        raise Invalid("input.bad_encoding", value=str(written)) from None
    return str(written)


def _one_or_more(written: Any) -> Any:
    return [written] if isinstance(written, str) else written


class TableMap(Strict):
    """A column may be made of several headers. Counts are then added, and other cells joined."""

    columns: dict[str, Annotated[list[str], BeforeValidator(_one_or_more), Field(min_length=1)]] = {}
    unknown: list[Literal["type", "killed", "injured"]] = []


class CrashMap(TableMap):
    """``types`` gives the code for each of the file's own wordings. ``zone`` is that of the place of the crashes."""

    rows: Literal["crash", "person"] = "crash"
    types: dict[Annotated[str, BeforeValidator(cells.text)], str] = {}
    zone: Annotated[Any, BeforeValidator(_zone)] = None


class ColumnMap(Strict):
    """``address_unit_m`` is the metres in one unit of an address that is a plain number. ``miles`` is one such unit."""

    format_version: int = 1
    encoding: Annotated[str, BeforeValidator(_encoding)] | None = None
    miles: bool = False
    address_unit_m: float | None = Field(None, gt=0, le=10_000)
    date_order: cells.DateOrder | None = None
    crashes: CrashMap = CrashMap()
    roads: TableMap = TableMap()
    posts: TableMap = TableMap()
    sites: TableMap = TableMap()
    prices: TableMap = TableMap()

    @model_validator(mode="before")
    @classmethod
    def _of_crashes(cls, written: Any) -> Any:
        """What concerns the crashes alone may also stand at the top."""
        if not (isinstance(written, dict) and isinstance(crashes := written.get("crashes", {}), dict)):
            return written
        own = {key: written[key] for key in ("rows", "types", "zone") if key in written}
        return {key: value for key, value in written.items() if key not in own} | {"crashes": own | crashes}

    @property
    def unit_m(self) -> float | None:
        return cells.MILE_M if self.miles else self.address_unit_m

    def of(self, table: str) -> TableMap:
        return getattr(self, table, TableMap())

    @classmethod
    def read(cls, file: YamlFile, known: dict[str, list[str]], types: list[str]) -> "ColumnMap":
        file.versioned(FORMAT_VERSION)
        found = file.checked(cls)
        for table, columns in known.items():
            for name in found.of(table).columns:
                if name not in columns:
                    message = say("input.unknown_name", name=name, hint=suggestion(name, columns))
                    raise InputError(file.place((table, "columns", name)).problem(message))
        for wording, code in found.crashes.types.items():
            if code not in types:
                message = say("input.one_of", value=code, codes=", ".join(types))
                raise InputError(file.place(("crashes", "types", wording)).problem(message))
        return found
