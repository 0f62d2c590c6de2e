"""works.xlsx, the work list with its totals as formulas; and upkeep.xlsx, for the maintenance contractor."""

from dataclasses import asdict

from blackspot.reporting.content import study_parts as study
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.upkeep_list import upkeep_lines
from blackspot.reporting.content.work_list import WorkList, cautions
from blackspot.reporting.excel.sheet_writer import FIRST_ROW, Field, Sheet, SheetWriter

_LINES = [
    Field("number", 5, "whole"),
    Field("road", 28),
    Field("address", 28),
    Field("site", 9, "code"),
    Field("work", 34),
    Field("unit", 7, "code"),
    Field("quantity", 8, "whole"),
    Field("unit_cost", 13, "price"),
    Field("cost", 13, "money", "[quantity]*[unit_cost]"),
    Field("capital", 15, "code"),
    Field("year", 5, "whole"),
    Field("grounds", 30),
    Field("particulars", 44),
]

_UPKEEP = [
    *_LINES[:4],
    Field("defect", 28),
    Field("known_from", 18),
    *(field for field in _LINES if field.key in ("work", "unit", "quantity")),
    Field("cost", 13, "money"),
    Field("paid_by", 18),
    Field("particulars", 40),
]


def _summed(field: str, *by: str) -> str:
    """Not SUMIFS, which would read a user's name of a road as a pattern."""
    return "SUMPRODUCT(" + "*".join([*(f"([work_list.{key}]=[{key}])" for key in by), f"[work_list.{field}]"]) + ")"


_BY_ROAD = [Field("road", 90), Field("work_count", 12, "whole"), Field("cost", 18, "money", _summed("cost", "road"))]
_BY_KIND = [
    Field("work", 90),
    Field("capital", 16, "code"),
    Field("unit", 7, "code"),
    Field("quantity", 12, "whole", _summed("quantity", "work", "unit")),
    Field("cost", 18, "money", _summed("cost", "work", "unit")),
]


def work_list_workbook(story: Story) -> bytes:
    works, say, writer = WorkList(story), story.say, SheetWriter(story.say)
    rows = [asdict(line) | {"number": number} for number, line in enumerate(works.lines, 1)]
    sheets = [
        Sheet("work_list", _LINES, rows, 2, ["cost"]),
        Sheet("by_road", _BY_ROAD, works.totals("road"), 1, ["work_count", "cost"]),
        Sheet("by_kind", _BY_KIND, works.totals("work", "capital", "unit"), 1, ["cost"]),
    ]
    page = writer.add(sheets[0], {}, " ".join(works.notes()))
    page.write_string(signed := FIRST_ROW + len(rows) + 2, 1, say("documents.signature"))
    page.print_area(0, 0, signed, len(_LINES) - 1)
    for sheet in sheets[1:]:
        writer.add(sheet, {"work_list": sheets[0]}).set_portrait()
    if decided := study.decisions(story):
        writer.add(Sheet.of_table("decisions", decided), {})
    return writer.content()


def upkeep_workbook(story: Story) -> bytes:
    writer = SheetWriter(story.say)
    rows = [asdict(line) | {"number": number} for number, line in enumerate(upkeep_lines(story), 1)]
    writer.add(Sheet("upkeep_list", _UPKEEP, rows, 2, ["cost"]), {}, " ".join(cautions(story)))
    return writer.content()
