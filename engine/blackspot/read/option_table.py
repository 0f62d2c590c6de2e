"""A user's table of packages to choose from."""

from dataclasses import dataclass
from pathlib import Path

from blackspot.common.errors import InputError, Place
from blackspot.common.spelling import road_key
from blackspot.common.texts import say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import CAPITALS
from blackspot.read import cells
from blackspot.read.road_tables import every_row
from blackspot.read.single import single_table
from blackspot.read.table import Row
from blackspot.results.notices import Notices

_MOST_ROUBLES = 1e12


@dataclass(frozen=True, slots=True)
class OptionRow:
    site: str
    package: str
    cost: float
    npv: float
    capital: str | None
    crashes: float | None
    deaths: float | None
    priority: int | None


def read_options(path: Path, needed: list[str], knowledge: Knowledge, notices: Notices) -> list[OptionRow]:
    """``needed`` names the optional columns that the objective and the limits call for."""
    table = single_table(path, "options", knowledge, notices)
    table.require("site", "package", "cost", "npv", *needed)
    cost, npv = (
        table.quantity(name, "rub", low, _MOST_ROUBLES) for name, low in (("cost", 0), ("npv", -_MOST_ROUBLES))
    )
    capital = table.choice({code: say(f"common.{code}") for code in CAPITALS})
    seen: dict[tuple[str, str], Place] = {}
    spellings: dict[str, tuple[str, Place]] = {}
    priorities: dict[str, tuple[int, Place]] = {}

    def read(row: Row) -> OptionRow | None:
        site, package = row.need("site", cells.text), row.need("package", cells.text)
        money = row.need("cost", cost), row.need("npv", npv)
        kind = (row.need if "capital" in needed else row.get)("capital", capital)
        crashes, deaths = (
            (row.need if n in needed else row.get)(n, cells.number, 0, 1e6) for n in ("crashes", "deaths")
        )
        priority = row.get("priority", cells.whole, 1, 5)
        if site is None or package is None or money[0] is None or money[1] is None:
            return None
        if (spelt := spellings.setdefault(road_key(site), (site, row.place)))[0] != site:
            row.fail("site", say("programme.site_spelt_twice", name=spelt[0], other=spelt[1].text()))
        if (other := seen.setdefault((site, package), row.place)) != row.place:
            row.fail("package", say("programme.option_twice", other=other.text()))
        if priority and (first := priorities.setdefault(site, (priority, row.place)))[0] != priority:
            row.fail("priority", say("programme.priority_differs", other=first[1].text()))
        return OptionRow(site, package, money[0], money[1], kind, crashes, deaths, priority)

    if not (rows := every_row(table, read)):
        raise InputError(table.place.problem(say("programme.no_rows")))
    return rows
