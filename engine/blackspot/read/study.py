"""Reading all of a study's files into records, whatever their formats, with every problem reported at once."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from itertools import groupby, starmap
from pathlib import Path
from typing import TypeVar

from blackspot.common import progress
from blackspot.common.errors import InputError, Place
from blackspot.common.spelling import road_key, word_key
from blackspot.common.texts import Text, listed, say
from blackspot.common.yaml_file import YamlFile
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Crash, Post, Records, Stretch, WorkDone
from blackspot.read import police, road_tables
from blackspot.read.ahead import Met, ReadAhead, Unpacked
from blackspot.read.blobs import Blob, Unpacker
from blackspot.read.card_xml import NotCards, xml_cards
from blackspot.read.chainages import drop_placeholder_kilometres, part_by_region
from blackspot.read.column_map import ColumnMap
from blackspot.read.crashes import CrashReader
from blackspot.read.duplicates import drop_duplicates
from blackspot.read.headers import Header, Headers
from blackspot.read.map_files import map_format
from blackspot.read.price_table import read_prices
from blackspot.read.register_files import register_features, register_table
from blackspot.read.register_tables import RegisterReader
from blackspot.read.road_lines import lines_of
from blackspot.read.sheets import InputSheet, text_sheet
from blackspot.read.table import Context, InputTable
from blackspot.read.workbooks import workbook_sheets
from blackspot.results.notices import Notices

ANY = "study"
"""The role of a file whose tables are told apart by their content."""

T = TypeVar("T", Crash, Stretch, Post, WorkDone)
_MOST_ALIKE = 3
_TELLING = {  # columns that give a table away, the most particular first
    "aliases": {"alias"},
    "decisions": {"decision"},
    "prices": {"measure"},
    "crashes": {"date", "killed", "injured"},
    "posts": {"length_m"},
}


@dataclass(frozen=True)
class Input:
    role: str
    path: Path
    name: str
    """What messages and proofs call it."""
    named: bool


def read_study(
    inputs: list[Input],
    strict: bool,
    knowledge: Knowledge,
    notices: Notices,
    lone: str = "crashes",
    aliases: Mapping[str, str] | None = None,
) -> Records:
    """``lone`` is the table that a named file is taken for, when nothing in it tells."""
    headers = Headers(knowledge)
    types = [code for code in knowledge.police.type if code != "ignored"]
    maps = [ColumnMap.read(YamlFile.read(one.path), headers.columns, types) for one in inputs if one.role == "columns"]
    reader = _StudyReader(Context(knowledge, headers, maps[0] if maps else ColumnMap(), notices), strict, lone)
    counted = progress.counted("reading", inputs, len(inputs))
    with closing(reader.ahead):
        for role, some in groupby(counted, lambda one: one.role):
            if role == "sites":
                reader.read_sites(some)
            elif role == "map":
                reader.read((one for one in some if map_format(one.path) == "geojson"), role)
            elif role == ANY or role in knowledge.layouts.tables:
                reader.read(some, role)
    more = {road_key(alias): road for alias, road in (aliases or {}).items()}
    reader.aliases = more | {key: more.get(road_key(road), road) for key, road in reader.aliases.items()}
    return reader.finish()


class _StudyReader:
    def __init__(self, context: Context, strict: bool, lone: str) -> None:
        self.context, self.records, self.crashes = context, Records(), CrashReader(context, strict)
        self.unpacker, self.ahead, self.lone = Unpacker(), ReadAhead(), lone
        self.register = RegisterReader(context)
        self.aliases: dict[str, str] = {}
        self.problems: list[Text] = []
        self.passed_over: list[str] = []
        self.gave_up = False
        """Once several files have failed in one way, the rest are left unread: they would only repeat it."""
        self._faults: dict[str, list[str]] = defaultdict(list)
        self._unrecognised: dict[str, InputSheet] = {}
        """For each table that was looked for, the first sheet that could not be told for any."""
        self._found: set[str] = set()

    @contextmanager
    def _gathering(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.problems += error.problems

    def read(self, inputs: Iterable[Input], role: str) -> None:
        for met in self.ahead.files(self._unpacked(inputs)):
            if self.gave_up:
                return
            if isinstance(met, InputError):
                self.problems += met.problems
                continue
            known = len(self.problems)
            with self._gathering():
                self._read_file(met, role)
            self._tell_once(met.blob, known)

    def read_sites(self, inputs: Iterable[Input]) -> None:
        for one in inputs:
            before = len(self.problems), len(self.records.sites)
            self.read([one], "sites")
            if one.named and not self.gave_up and before == (len(self.problems), len(self.records.sites)):
                self.problems.append(Place(one.name).problem(say("input.no_sites")))

    def _unpacked(self, inputs: Iterable[Input]) -> Iterator[Met]:
        for one in inputs:
            try:
                yield from starmap(Unpacked, self.unpacker.blobs(one.path, one.name, one.named))
            except InputError as error:
                yield error

    def _tell_once(self, blob: Blob, known: int) -> None:
        """Files are at fault in one way when their first problems differ only in names and figures."""
        if len(self.problems) == known:
            return
        fault = re.sub(r'\d+|"[^"]*"(?= is)', "", self.problems[known]["en"].removeprefix(blob.name))
        (alike := self._faults[fault]).append(blob.name)
        if len(alike) == _MOST_ALIKE:
            self.gave_up = True
            self.problems[known:] = [say("input.same_fault", files=listed(alike))]

    def _read_file(self, file: Unpacked, role: str) -> None:
        blob, kind = file.blob, file.kind
        if (kind == "json" and self._read_features(blob, role)) or role == "map":
            return
        if kind in ("text", "workbook"):
            sheets = (
                [text_sheet(blob, self.context.column_map.encoding, self.context.notices)]
                if kind == "text"
                else workbook_sheets(blob)
            )
            self._read_sheets(blob, sheets, role)
            return
        try:
            if kind == "other" or role != ANY:
                raise NotCards(Place(blob.name).problem(say("input.unknown_format")))
            if kind == "xml":
                cards = file.cards() if file.cards else xml_cards(blob)
                self.crashes.read_cards(police.xml_rows(blob, cards), police.xml_header(blob))
            else:
                self.crashes.read_cards(police.json_rows(blob, self.context.knowledge.police))
            self._found.add("crashes")
        except NotCards:
            if blob.named:
                raise
            self.passed_over.append(blob.name)

    def _read_features(self, blob: Blob, role: str) -> bool:
        """Whether it was an export of the federal register. The lines of its sections are road lines too."""
        found = register_features(blob)
        if not (found and (table := register_table(found[0], self.context))):
            return False
        if not self._read_register(table, role):
            return False
        if table.header.table == "register_sections":
            self.register.exports.lines += lines_of(found[1], blob.name, needed=False)
        return True

    def _read_register(self, table: InputTable, role: str) -> bool:
        """Whether its layer is what the role asks for."""
        stands_for = "works" if table.header.table == "register_works" else "roads"
        if wanted := role in (ANY, "map", stands_for):
            self._found.add(stands_for)
            self.register.read(table)
        return wanted

    def _read_sheets(self, blob: Blob, sheets: list[InputSheet], role: str) -> None:
        filled = [sheet for sheet in sheets if any(cell != "" for row in sheet.rows for cell in row)]
        for sheet in (sheet for sheet in filled if sheet.hidden):
            self.context.notices.warn("hidden_sheet", sheet=sheet.file)
        filled = [sheet for sheet in filled if not sheet.hidden]
        if not filled:  # an empty download would lose its months in silence
            raise InputError(Place(blob.name).problem(say("input.empty_file")))
        alone = len(filled) == 1 and blob.named
        found = False
        for sheet in filled:
            with self._gathering():
                if (export := register_table(sheet, self.context)) and self._read_register(export, role):
                    found = True
                    continue
                header = self._header(sheet, role) if alone and role != ANY else self._recognise(sheet)
                header = header or (self._header(sheet, self.lone) if alone else None)
                if header is None:
                    if self._hinted(sheet) != "guide":
                        self.passed_over.append(sheet.file)
                        if len(filled) == 1:
                            self._unrecognised.setdefault(self.lone if role == ANY else role, sheet)
                elif role in (ANY, header.table):
                    found = True
                    self._read_table(InputTable(sheet, header, self.context))
        if blob.named and not found and not self.problems:
            wanted = self.context.knowledge.layouts.tables[self.lone if role == ANY else role].name
            raise InputError(Place(blob.name).problem(say("input.no_such_sheet", table=wanted)))

    def _header(self, sheet: InputSheet, table: str) -> Header:
        return self.context.headers.find(sheet, table, self.context.column_map)

    def _hinted(self, sheet: InputSheet) -> str | None:
        """The table that a sheet's or file's name suggests."""
        words = {word_key(word) for word in (sheet.title, *re.split(r"[\W_\d]+", sheet.title))}
        tables = self.context.knowledge.layouts.of_study
        names = {"guide": say("workbook.guide").values()} | {
            t: (t, *one.name.values(), *one.also) for t, one in tables.items()
        }
        order = sorted(names, key=lambda table: table == "crashes")  # "crash sites" are sites
        return next((table for table in order if not words.isdisjoint(map(word_key, names[table]))), None)

    def _recognise(self, sheet: InputSheet) -> Header | None:
        headers = {table: self._header(sheet, table) for table in self.context.knowledge.layouts.of_study}
        mapped = (
            t
            for t in headers
            if (wanted := set(self.context.column_map.of(t).columns)) and wanted <= headers[t].columns
        )
        if table := next(mapped, None):
            return headers[table]
        hinted, roads = self._hinted(sheet), headers["roads"]
        has_ends = len(roads.columns & road_tables.END_COLUMNS) > 1
        works, counts_casualties = headers["works"], headers["crashes"].columns & {"killed", "injured"}
        by_points = {"coordinates", "date"} <= works.columns and not (has_ends or counts_casualties)
        if by_points and (hinted == "works" or "started" in works.columns):  # its date would pass it off as crashes
            return works
        for table, telling in _TELLING.items():
            columns = headers[table].columns
            if columns & telling and len(columns) > 1 and (not has_ends or table == "decisions"):
                return headers[table]
        if not has_ends:
            return headers[hinted] if hinted in headers and len(headers[hinted].columns) > 1 else None
        if hinted in ("roads", "sites") or (hinted == "works" and "date" in works.columns):
            return headers[hinted]
        if roads.columns - headers["sites"].columns:
            return roads
        if all(heading.column or not heading.written for heading in roads.headings):
            return headers["sites"]
        raise InputError(Place(sheet.file).problem(say("input.roads_or_sites")))

    def _read_table(self, table: InputTable) -> None:
        records = self.records
        self._found.add(table.header.table)
        match table.header.table:
            case "crashes":
                self.crashes.read_table(table)
            case "roads":
                records.roads += road_tables.read_roads(table)
            case "posts":
                records.posts += road_tables.read_posts(table)
            case "sites":
                records.sites += road_tables.read_sites(table)
            case "decisions":
                records.decisions += road_tables.read_decisions(table)
            case "works":
                records.works += road_tables.read_works(table)
            case "aliases":
                road_tables.read_aliases(table, self.aliases)
            case "prices":
                read_prices(table, records.prices)

    def finish(self) -> Records:
        records, notices = self.records, self.context.notices
        for table, sheet in (one for one in self._unrecognised.items() if self._lacks(one[0])):
            with self._gathering():  # to say what it lacks, as if it had been given alone
                self._read_table(InputTable(sheet, self._header(sheet, table), self.context))
        if self.problems:
            skipped = [problem for record in self.crashes.skipped for problem in record.problems]
            raise InputError(*{problem["en"]: problem for problem in self.problems + skipped}.values())
        self.crashes.warn()
        self.register.warn()
        records.register = self.register.exports
        records.unread = self.passed_over
        if self.passed_over:
            notices.warn("not_read", files=listed(self.passed_over))
        records.crashes, duplicates = drop_duplicates(self._renamed(self.crashes.crashes), notices)
        records.skipped = self.crashes.skipped + duplicates
        records.roads, records.sites = self._renamed(records.roads), self._renamed(records.sites)
        records.posts, records.decisions = self._renamed(records.posts), self._renamed(records.decisions)
        records.works, records.aliases = self._renamed(records.works), self.aliases
        drop_placeholder_kilometres(records, notices)
        part_by_region(records, notices)
        return records

    def _lacks(self, table: str) -> bool:
        """Whether a table that is needed was found nowhere. A study may have other tables and no crashes."""
        return not (self.problems or table in self._found or (table == self.lone and self._found))

    def _renamed(self, rows: list[T]) -> list[T]:
        """Under their roads' other names, where the user gave any."""

        def renamed(row: T) -> T:
            if (name := self.aliases.get(road_key(row.road))) is None:
                return row
            return row._replace(road=name) if isinstance(row, Crash) else replace(row, road=name)

        return list(map(renamed, rows)) if self.aliases else rows
