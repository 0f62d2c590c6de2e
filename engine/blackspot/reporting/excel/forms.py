"""Workbooks for users to fill in: the study workbook, and a survey crew's checklist."""

import io
import textwrap
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from blackspot.common.options import PRICE_BOOK_VERSION
from blackspot.common.texts import Language, Text, join, listed, say
from blackspot.knowledge.attributes import Attribute
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import AddressRange
from blackspot.reporting.content.story import Story
from blackspot.results import Plan, PlannedSite
from blackspot.results.drawings import Strip
from blackspot.results.programme import RoadCheck

ASKED_PER_SITE = 10
_INSPECTED = {"settlement": "report.row_settlement", "curve": "common.curve", "junction": "common.junction"}
_MOST_SITES_NAMED = 30
_LAST_ROW = 5000  # of those that get drop-down lists
_PAGE_WIDTH = 190  # characters that stay legible across an A4 page
_TEXT_COLUMNS = ("road", "from", "to", "measure", "alias", "note", "reason")
_WIDTHS = {
    "started": 14,
    "date": 14,
    "cost": 17,
    "upkeep": 17,
    "road": 42,
    "coordinates": 44,
    "site": 26,
    "alias": 42,
    "note": 60,
    "reason": 50,
    "measure": 34,
    "defects": 30,
    "type": 24,
    "light": 30,
}


@dataclass(frozen=True)
class _Field:
    key: str
    header: str
    note: str = ""
    choices: Sequence[str] = ()
    range: tuple[float, float] | None = None


class _Form:
    def __init__(self, knowledge: Knowledge, language: Language) -> None:
        self.knowledge, self.language, self._output = knowledge, language, io.BytesIO()
        self.book = xlsxwriter.Workbook(
            self._output, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
        )
        self._guide = self.book.add_worksheet(self.word("workbook.guide"))
        self._guide.set_column(0, 0, 16, self.book.add_format({"bold": True, "valign": "top"}))
        self._guide.set_column(1, 1, 100, self.book.add_format({"text_wrap": True, "valign": "top"}))
        self._guide.set_column(3, 200, None, None, {"hidden": True})  # the drop-down lists live here
        self._guide.set_landscape()
        self._guide.fit_to_pages(1, 0)
        self._lines = 0
        self._lists: dict[tuple[str, ...], str] = {}
        self._header = self.book.add_format(
            {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#DDE6F0", "border": 1}
        )
        self._text = self.book.add_format({"num_format": "@", "valign": "top", "text_wrap": True})
        self._whole = self.book.add_format({"num_format": "#,##0", "valign": "top"})
        date = self.book.add_format({"num_format": "dd.mm.yyyy"})
        self._column_looks = dict.fromkeys(_TEXT_COLUMNS, self._text) | {"date": date, "started": date}
        self._asked = self.book.add_format({"bg_color": "#FFF2CC", "border": 1, "align": "center", "valign": "top"})

    def word(self, key: str, **values: object) -> str:
        return say(key, **values)[self.language]

    def explain(self, title: str, text: str) -> None:
        self._guide.write_row(self._lines, 0, [title, text])
        self._guide.set_row(self._lines, 15 * (len(text) // 95 + 1) + 6)
        self._lines += 1

    def fields(self, table: str, choices: dict[str, list[str]] | None = None) -> list[_Field]:
        return [
            _Field(
                key,
                column.name[self.language],
                column.note[self.language] if column.note else "",
                (choices or {}).get(key, ()),
            )
            for key, column in self.knowledge.layouts.tables[table].columns.items()
            if not column.optional
        ]

    def attribute(self, key: str, attribute: Attribute) -> _Field:
        header = join(filter(None, [attribute.name, attribute.unit]))[self.language]
        if attribute.range:
            return _Field(
                key,
                header,
                self.word("workbook.range", low=attribute.range[0], high=attribute.range[1]),
                (),
                attribute.range,
            )
        names = attribute.codes.values() or (say("common.yes"), say("common.no"))
        choices = [name[self.language] for name in names]
        return _Field(key, header, "; ".join(choices), choices)

    def sheet(self, title: Text, fields: list[_Field], rows: Sequence[Sequence[Any]] = ()) -> Any:
        sheet = self.book.add_worksheet(title[self.language])
        widths = [
            _WIDTHS.get(field.key) or max(11, *(len(word) + 4 for word in field.header.split())) for field in fields
        ]
        for index, field in enumerate(fields):
            sheet.set_column(index, index, widths[index], self._column_looks.get(field.key))
            sheet.write_string(0, index, field.header, self._header)
            if field.note:
                sheet.write_comment(0, index, field.note, {"x_scale": 2, "y_scale": 1.5})
            if field.choices:
                rule = {"validate": "list", "source": self._list(field.choices), "error_type": "warning"}
                sheet.data_validation(1, index, _LAST_ROW, index, rule)
            elif field.range:
                bounds = {"minimum": field.range[0], "maximum": field.range[1], "error_message": field.note}
                sheet.data_validation(
                    1, index, _LAST_ROW, index, {"validate": "decimal", "criteria": "between", **bounds}
                )
        for number, row in enumerate(rows, 1):
            for index, value in enumerate(row):
                if isinstance(value, str):
                    sheet.write_string(number, index, value, self._asked if value == "?" else self._text)
                elif value is not None:
                    sheet.write_number(number, index, value, None if 0 < value < 1 else self._whole)
            sheet.set_row(number, _height(row, widths))
        sheet.set_row(0, _height([field.header for field in fields], widths))
        sheet.freeze_panes(1, 3 if fields[1].key == "from" else 1)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(sum(widths) // _PAGE_WIDTH + 1, 0)
        sheet.repeat_rows(0)
        return sheet

    def _list(self, choices: Sequence[str]) -> str:
        if (key := tuple(choices)) not in self._lists:
            column = 3 + len(self._lists)
            self._guide.write_column(0, column, key)
            self._lists[key] = f"='{self._guide.name}'!{xl_range_abs(0, column, len(key) - 1, column)}"
        return self._lists[key]

    def content(self) -> bytes:
        self._guide.print_area(0, 0, self._lines, 1)
        self.book.close()
        return self._output.getvalue()


def _height(row: Sequence[Any], widths: list[int]) -> int:
    """Spreadsheets do not all fit a row to its wrapped text on opening."""
    lines = (len(textwrap.wrap(str(cell), width - 4)) for cell, width in zip(row, widths, strict=False))
    return 15 * max(1, *lines) + 2


def study_workbook(knowledge: Knowledge, language: Language, roads: Mapping[str, AddressRange] | None = None) -> bytes:
    """Each of the study's ``roads`` gets a row, so that its name need not be typed."""
    roads = roads or {}
    form, police = _Form(knowledge, language), knowledge.police
    form.explain("Blackspot", form.word("workbook.study_guide"))

    def worded(field: str) -> list[str]:
        codes = {code: names[0] for code, names in getattr(police, field).items() if code != "ignored"}
        return list(codes.values() if language == "ru" else codes)

    choices = {field: worded(field) for field in ("type", "light", "surface")} | {
        "settlement": [form.word("common.yes"), form.word("common.no")],
        "decision": [form.word("common.force"), form.word("common.forbid")],
        "unit": [form.word("common.unit_m"), form.word("common.unit_item")],
        "road": list(roads),
    }
    rows = {"roads": [[name, *map(str, ends)] for name, ends in roads.items()], "prices": list(_price_rows(form))}
    attributes = {key: knowledge.declared.columns[key] for key in knowledge.layouts.first_attributes}
    for table, layout in knowledge.layouts.of_study.items():
        fields = form.fields(table, choices | ({"measure": list(knowledge.measures)} if table == "decisions" else {}))
        if table == "roads":
            fields[-1:-1] = [
                form.attribute(key, attribute) for key, attribute in (attributes | knowledge.declared.columns).items()
            ]
        form.explain(layout.name[language], layout.note[language])
        form.sheet(layout.name, fields, rows.get(table, ()))
    return form.content()


def _price_rows(form: _Form) -> Iterator[list[Any]]:
    for key, price in form.knowledge.blank_prices.items():
        if measure := form.knowledge.measures.get(key):
            name, unit = f"{measure.row} {measure.name[form.language]}", form.word(f"common.unit_{price['unit']}")
            yield [key, name, unit, price["cost"], price["upkeep"], price["life"]]
        else:
            yield [key, form.word(f"workbook.price_{key}"), None, price["cost"]]
    yield ["format_version", form.word("workbook.price_format_version"), None, PRICE_BOOK_VERSION]


def _inspection_lists(form: _Form, plan: Plan) -> None:
    """What the textbook has a crew look at: everywhere (5.1), and at each kind of place (5.4), with its sites."""
    form.explain(form.word("workbook.inspect"), form.word("workbook.inspect_all"))
    features = {site: {one.kind for one in strip.within} for site, strip in plan.drawings.sites.items()}
    for kind, name in _INSPECTED.items():
        ids = [site for site, kinds in features.items() if kind in kinds]
        known = form.word("workbook.inspect_at", sites=listed(ids, _MOST_SITES_NAMED, ", ")) if ids else ""
        form.explain(form.word(name).capitalize(), f"{form.word(f'workbook.inspect_{kind}')} {known}".strip())


class _Asked(NamedTuple):
    """A row of the checklist. ``place`` is its road, its two ends and its site."""

    place: list[str]
    attributes: list[str]
    points: str


def _asked_at(site: PlannedSite, strip: Strip | None, knowledge: Knowledge, language: Language) -> Iterator[_Asked]:
    by_stretch: dict[AddressRange, list[str]] = {}
    for question in site.to_survey[:ASKED_PER_SITE]:
        stretches = question.ranges
        if not knowledge.declared.columns[question.attribute].of:  # one row, not a row for each scrap
            stretches = [AddressRange(stretches[0].start, stretches[-1].end)]
        for stretch in stretches:
            by_stretch.setdefault(stretch, []).append(question.attribute)
    label = f"{site.id} {site.name[language]}" if site.name else site.id
    for ends, names in by_stretch.items():
        points = (f"{latitude:.6f} {longitude:.6f}" for latitude, longitude in (strip and strip.points_of(ends)) or ())
        yield _Asked([site.road, *map(str, ends), label], names, "; ".join(points))


def _checks(plan: Plan, language: Language) -> list[RoadCheck]:
    return Story(plan, language).programme.checks if plan.programme or plan.routes else []


def survey_workbook(plan: Plan, knowledge: Knowledge, language: Language) -> bytes:
    """A roads table with a question mark wherever an answer is wanted, the programme's checks first.

    Question marks read back as empty.
    """
    form = _Form(knowledge, language)
    form.explain("Blackspot", form.word("workbook.survey_guide", n=ASKED_PER_SITE))
    _inspection_lists(form, plan)
    asked, streets, stakes = list[_Asked](), set[str](), defaultdict[str, float](float)
    for site in plan.sites:
        for question in site.to_survey[:ASKED_PER_SITE]:
            stakes[question.attribute] += question.stake
        asked += _asked_at(site, plan.drawings.sites.get(site.id), knowledge, language)
        if site.street is not None:
            streets.add(site.road)
    # A street's answer needs its points on the ground, which only its site's own row has.
    checks = [one for one in _checks(plan, language) if one.road not in streets]
    asked[:0] = (_Asked([one.road, one.start, one.end, ", ".join(one.sites)], [one.attribute], "") for one in checks)
    by_stake = sorted(stakes, key=lambda name: (-stakes[name], name))
    order = list(dict.fromkeys([*(one.attribute for one in checks), *by_stake]))
    fields = [*form.fields("roads")[:3], _Field("site", form.word("workbook.site"))]
    fields += [form.attribute(name, knowledge.declared.columns[name]) for name in order]
    rows = [[*one.place, *("?" if name in one.attributes else None for name in order)] for one in asked]
    if streets:
        fields.append(_Field("coordinates", knowledge.layouts.tables["roads"].columns["coordinates"].name[language]))
        rows = [[*row, one.points] for row, one in zip(rows, asked, strict=True)]
    sheet = form.sheet(say("workbook.survey"), fields, rows)
    sheet.repeat_columns(0, 3)
    sheet.activate()
    return form.content()
