"""What became of each file that was last dropped in, and which earlier survey a corrected one replaces."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from blackspot.app.jobs.planning import Loaded
from blackspot.app.workbench.folder import Receipt, StudyFolder
from blackspot.common.errors import InputError
from blackspot.common.spelling import road_key
from blackspot.common.texts import Text, join, listed, number, say
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.records import Address, Records, Skipped
from blackspot.network.locate.period import Period, month_end
from blackspot.read.request import Request
from blackspot.read.study import ANY, Input, read_study
from blackspot.results.notices import Notices

_LARGEST_SURVEY_BYTES = 5 * 2**20
_MOST_REASONS = 3
_SURVEY_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods", ".csv")
_Question = tuple[str, Address, Address, str]
"""A road, a stretch of it and an attribute."""


@dataclass(frozen=True)
class Arrival:
    """A file that was dropped in or put back. For a copy, ``path`` is the file that the study already had."""

    path: Path
    copy_named: str = ""
    replaced: dict[str, int] = field(default_factory=dict)
    """The surveys that it corrects, each with the count of its answers that this one lacks."""


@dataclass(frozen=True)
class FileOutcome:
    """``period`` would take in its crashes that now lie outside."""

    name: str
    lines: list[Text]
    good: bool = False
    period: Period | None = None


class Uploads:
    """The files dropped in together. They are told of until the study's files change again."""

    def __init__(self, folder: StudyFolder) -> None:
        self._folder = folder
        self._arrivals: list[Arrival] = []
        self._told = False
        self._signature: tuple[object, ...] = ()

    def received(self, receipt: Receipt, name: str) -> None:
        """A correction is not kept if the file that it corrects cannot be taken out."""
        if receipt.copy:
            self._note(Arrival(receipt.path, copy_named=name))
            return
        try:
            self._admit(receipt.path)
        except InputError:
            receipt.path.unlink()
            raise

    def _admit(self, path: Path) -> None:
        replaced = self._corrected_by(path)
        self._folder.remove(*replaced)
        self._note(Arrival(path, replaced=replaced))

    def put_back(self, name: str) -> None:
        if path := self._folder.put_back(name):
            try:
                self._admit(path)
            except InputError:
                self._folder.remove(path.name)
                raise

    def _note(self, arrival: Arrival) -> None:
        self._arrivals = [*([] if self._told else self._arrivals), arrival]
        self._signature, self._told = self._folder.signature(), False

    def latest(self) -> list[Arrival]:
        """Once they are asked for, the next file begins another lot."""
        self._told = True
        current = self._signature == self._folder.signature()
        return [one for one in self._arrivals if one.path.exists()] if current else []

    def _corrected_by(self, path: Path) -> dict[str, int]:
        """Uploads of which this one answers most questions again. Another crew's sheet answers others, and stays."""
        if not (new := self._answered(path)):
            return {}
        others = (other for other in self._folder.files() if self._folder.removable(other) and other != path)
        earlier = {other.name: self._answered(other) for other in others}
        return {name: len(old - new) for name, old in earlier.items() if 2 * len(old & new) > len(old)}

    def _answered(self, path: Path) -> set[_Question]:
        """Nothing, unless the file holds rows of the roads table and no other."""
        if path.suffix.lower() not in _SURVEY_SUFFIXES or path.stat().st_size > _LARGEST_SURVEY_BYTES:
            return set()
        try:
            knowledge = load_knowledge(Request({ANY: [self._folder.path]}, {}).path("knowledge"))
            records = read_study([Input(ANY, path, str(path), False)], False, knowledge, Notices())
        except InputError:
            return set()
        if records.crashes or records.aliases or _rows(records, path).keys() != {"roads"}:
            return set()
        return {(road_key(row.road), row.start, row.end, name) for row in records.roads for name in row.values}


def unread_outcome(arrival: Arrival, problems: list[Text]) -> FileOutcome:
    """While the study cannot be read, for a fault of this file or of another."""
    at_fault = any(str(arrival.path) in problem["en"] for problem in problems)
    return FileOutcome(arrival.path.name, [say("saves.faulty" if at_fault else "saves.waits"), *_replaced(arrival)])


def outcome(arrival: Arrival, loaded: Loaded, skipped: list[Skipped], period: Period) -> FileOutcome:
    """``skipped`` are all the study's records that are not used."""
    path, records = arrival.path, loaded.records
    if arrival.copy_named:
        return FileOutcome(arrival.copy_named, [say("saves.copy", name=path.name)])
    read = sum(_is_in(one.place.file, path) for one in records.crashes)
    read += sum(_is_in(one.place.file, path) for one in records.skipped)
    left_out = [one for one in skipped if _is_in(one.place.file, path)]
    lines = [say("saves.cards", read=number(read), used=number(read - len(left_out)))] if read else []
    if left_out:
        reasons = Counter(one.reason for one in left_out).most_common()
        counts = [join([say(f"common.reason_{reason}"), number(n)], " — ") for reason, n in reasons]
        lines.append(say("saves.left_out", reasons=listed(counts, _MOST_REASONS)))
    rows, tables = _rows(records, path), loaded.knowledge.layouts.tables
    lines += [say("saves.rows", table=tables[table].name, n=number(n)) for table, n in rows.items()]
    if strange := _roads_without_crashes(records, path):
        lines.append(say("saves.no_such_roads", roads=listed(strange, 3)))
    is_map = any(one.path == path and one.role == "map" for one in loaded.files)
    lines += [say("saves.map")] if is_map and not rows else []
    unread = [name.removeprefix(str(path)).strip("/ []") for name in records.unread if _is_in(name, path)]
    if unread:
        lines.append(say("saves.partly_understood", parts=listed(unread)) if lines else say("saves.not_understood"))
    days = [one.crash.date for one in left_out if one.crash and one.reason == "outside_period"]
    good = bool(read > len(left_out) or rows or is_map)
    return FileOutcome(path.name, [*(lines or [say("saves.no_rows")]), *_replaced(arrival)], good, _wider(period, days))


def _wider(period: Period, days: list[date]) -> Period | None:
    if not (outside := [day for day in days if day not in period]):
        return None
    first, last = min(outside), max(outside)
    return Period(
        first.replace(day=1) if first < period.start else period.start,
        month_end(last) if last > period.end else period.end,
    )


def _replaced(arrival: Arrival) -> list[Text]:
    return [
        say("saves.replaces_more" if lost else "saves.replaces", name=name, n=lost)
        for name, lost in arrival.replaced.items()
    ]


def _rows(records: Records, path: Path) -> Counter[str]:
    """By table, those that a file gave."""
    tables = {table: getattr(records, table) for table in ("roads", "posts", "sites", "decisions", "works")}
    tables["prices"] = records.prices.values()
    return Counter(table for table, rows in tables.items() for row in rows if _is_in(row.place.file, path))


def _roads_without_crashes(records: Records, path: Path) -> list[str]:
    names = {road_key(row.road): row.road for row in records.roads if _is_in(row.place.file, path)}
    known = {road_key(crash.road) for crash in records.crashes} if names else set()
    return [name for key, name in names.items() if known and key not in known]


def _is_in(name: str, path: Path) -> bool:
    """Whether a place's file is this one, a member of this archive or a sheet of this workbook."""
    return name == str(path) or name.startswith((f"{path}/", f"{path} ["))
