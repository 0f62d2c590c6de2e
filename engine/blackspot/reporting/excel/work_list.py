"""works.xlsx, the work list with its totals and schedules; and upkeep.xlsx, for the maintenance contractor."""

from dataclasses import asdict
from operator import itemgetter
from typing import Any

from blackspot.reporting.content import owners
from blackspot.reporting.content import study_parts as study
from blackspot.reporting.content.schedules import ScheduleRow, article_totals, schedules
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.upkeep_list import upkeep_lines
from blackspot.reporting.content.work_list import WorkList, cautions
from blackspot.reporting.excel.sheet_writer import FIRST_ROW, Field, Sheet, SheetWriter, height

_LINES = [
    Field("number", 5, "whole"),
    Field("road", 25),
    Field("address", 27),
    Field("site", 9, "code"),
    Field("work", 27),
    Field("unit", 8, "code"),
    Field("quantity", 8, "whole"),
    Field("unit_cost", 13, "price"),
    Field("cost", 13, "money", "[quantity]*[unit_cost]"),
    Field("capital", 15),
    Field("year", 5, "whole"),
    Field("grounds", 17),
    Field("particulars", 38),
    Field("check_first", 34),
    Field("road_owner", 16),
]

_UPKEEP = [
    *_LINES[:4],
    Field("defect", 22),
    Field("known_from", 16),
    *(field for field in _LINES if field.key in ("work", "unit", "quantity")),
    Field("cost", 13, "money"),
    Field("paid_by", 15),
    Field("particulars", 32),
    Field("check_first", 32),
    Field("mend_within", 22),
]

_SCHEDULE = [
    Field("list_line", 11, "whole"),
    Field("road", 32),
    Field("address", 36),
    Field("article", 28),
    Field("sign_size", 13, "code"),
    Field("placing", 28),
    Field("unit", 7, "code"),
    Field("quantity", 10, "whole"),
    Field("year", 5, "whole"),
    Field("grounds", 36),
]


def _summed(field: str, *by: str) -> str:
    """Not SUMIFS, which would read a user's name of a road as a pattern."""
    return "SUMPRODUCT(" + "*".join([*(f"([work_list.{key}]=[{key}])" for key in by), f"[work_list.{field}]"]) + ")"


def _by(field: Field) -> list[Field]:
    return [field, Field("work_count", 12, "whole"), Field("cost", 18, "money", _summed("cost", field.key))]


_BY_KIND = [
    Field("work", 90),
    Field("capital", 16, "code"),
    Field("unit", 8, "code"),
    Field("quantity", 12, "whole", _summed("quantity", "work", "unit")),
    Field("cost", 18, "money", _summed("cost", "work", "unit")),
]


def work_list_workbook(story: Story) -> bytes:
    works, say, writer = WorkList(story), story.say, SheetWriter(story.say)
    listed = Sheet("work_list", _LINES, list(map(asdict, works.lines)), 2)
    page = writer.add(listed, {}, " ".join(works.notes()))
    signed = _total_with_surcharges(writer, page, listed, works) + 2
    page.write_string(signed, 1, say("documents.signature"))
    page.print_area(0, 0, signed, len(_LINES) - 1)
    summed = ["work_count", "cost"]
    for sheet in (
        Sheet("by_road", _by(Field("road", 90)), works.totals("road"), 1, summed),
        Sheet("by_kind", _BY_KIND, works.totals("work", "capital", "unit"), 1, ["cost"]),
    ):
        writer.add(sheet, {"work_list": listed}).set_portrait()
    if decided := study.decisions(story):
        writer.add(Sheet.of_table("decisions", decided), {})
    years = sorted(works.totals("year"), key=itemgetter("year"))
    by_year = Sheet("by_year", _by(Field("year", 40, "whole")), years, 1, summed)
    writer.add(by_year, {"work_list": listed}).set_portrait()
    by_owner = Sheet("by_owner", _by(Field("road_owner", 60)), works.totals("road_owner"), 1, summed)
    writer.add(by_owner, {"work_list": listed}, " ".join(owners.mixed(story))).set_portrait()
    for key, rows in schedules(works).items():
        _add_schedule(writer, key, rows)
    return writer.content()


def _total_with_surcharges(writer: SheetWriter, page: Any, listed: Sheet, works: WorkList) -> int:
    """Under the lines, with each rate in a cell that may be changed. Returns the last row."""
    first, keys = FIRST_ROW + len(listed.rows), [field.key for field in listed.fields]
    cost, rate = listed.letter("cost"), listed.letter("unit_cost")
    total, design, vat = first + 1, first + 2, first + 3  # as Excel counts rows
    formulas = {
        "works_total": f"SUM({cost}{FIRST_ROW}:{cost}{first})",
        "design": f"{cost}{total}*{rate}{design}",
        "vat": f"({cost}{total}+{cost}{design})*{rate}{vat}",
        "in_all": f"SUM({cost}{total}:{cost}{vat})",
    }
    values, rates = {"works_total": works.cost, **works.surcharges()}, works.rates._asdict()
    percent = writer.book.add_format({"num_format": "0.0%", "bg_color": "#FFF2CC"})
    for row, (key, formula) in enumerate(formulas.items(), first):
        bold = key not in rates
        page.merge_range(
            row, 0, row, keys.index("quantity"), writer.say(f"tender.{key}"), writer.format("code", bold=bold)
        )
        page.write_formula(row, keys.index("cost"), formula, writer.format("money", bold=bold), values[key])
        if key in rates:
            page.write_number(row, keys.index("unit_cost"), rates[key], percent)
    return first + len(formulas) - 1


def _add_schedule(writer: SheetWriter, key: str, rows: list[ScheduleRow]) -> None:
    """Its rows, and under them a total for each article. Only signs have sizes."""
    fields = [field for field in _SCHEDULE if field.key != "sign_size" or key == "signs"]
    sheet = Sheet(f"schedule_{key}", fields, list(map(asdict, rows)))
    page = writer.add(sheet, {})
    first = FIRST_ROW + len(rows)
    page.write_string(first, 1, writer.say("tender.totals"), writer.format("code", bold=True))
    keys = [field.key for field in fields]
    by = [one for one in ("article", "sign_size", "unit") if one in keys]
    cells = {one: f"{sheet.letter(one)}${FIRST_ROW}:{sheet.letter(one)}${first - 1}" for one in (*by, "quantity")}
    totals = article_totals(rows)
    for row, total in enumerate(totals, first):
        for one in by:
            page.write_string(row, keys.index(one), getattr(total, one), writer.format("text", bold=True))
        page.set_row(row, height(total.article, fields[keys.index("article")].width))
        alike = "*".join(f"({cells[one]}={sheet.letter(one)}{row + 1})" for one in by)
        formula, look = f"SUMPRODUCT({alike}*{cells['quantity']})", writer.format("whole", bold=True)
        page.write_formula(row, keys.index("quantity"), formula, look, total.quantity)
    page.print_area(0, 0, first + len(totals), len(fields) - 1)


def upkeep_workbook(story: Story) -> bytes:
    writer = SheetWriter(story.say)
    rows = [asdict(line) | {"number": number} for number, line in enumerate(upkeep_lines(story), 1)]
    writer.add(Sheet("upkeep_list", _UPKEEP, rows, 2, ["cost"]), {}, " ".join(cautions(story)))
    return writer.content()
