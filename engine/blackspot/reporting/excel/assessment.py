"""An assessment or a review as a workbook."""

from itertools import islice

from blackspot.reporting.content.assessment_parts import AssessmentParts
from blackspot.reporting.content.linear_graph import linear_graphs
from blackspot.reporting.content.review_parts import ReviewParts
from blackspot.reporting.excel.sheet_writer import Field, Sheet, SheetWriter
from blackspot.results.assessment import Section

_MOST_PICTURES = 12
_ROWS_PER_PICTURE = 46


def assessment_workbook(parts: ReviewParts) -> bytes:
    writer = SheetWriter(parts.say)
    tables = {"remarks": parts.remarks(), "not_checked": parts.not_checked()}
    if isinstance(parts, AssessmentParts):
        result = parts.result
        writer.add(
            _sections(parts, "sections", [("", one) for one in result.sections]),
            {},
            " ".join([parts.title() + ".", *parts.headline()]),
        )
        _pictures(parts, writer)
        if seasonal := [(name, one) for name, some in result.seasons.items() for one in some]:
            writer.add(_sections(parts, "seasons", seasonal), {})
        if result.kilometres:
            writer.add(_kilometres(parts), {})
        tables["unknown"] = parts.unknown()
    for key, table in tables.items():
        if table:
            writer.add(Sheet.of_table(key, table), {}, table.note)
    writer.prose(writer.page("assumptions"), 1, [*parts.headline(), *parts.grounds()])
    return writer.content()


_WHERE = [Field("road", 28), Field("start", 11, "code"), Field("end", 11, "code"), Field("length", 10, "whole")]


def _sections(parts: AssessmentParts, key: str, some: list[tuple[str, Section]]) -> Sheet:
    """``some`` are the sections, each after the name of its season."""
    keys = list(dict.fromkeys(name for _, one in some for name in one.indicators))
    fields = [*([Field("season", 14)] if key == "seasons" else []), *_WHERE]
    fields += [
        Field(name, 14, "ratio", editable=True, name=f"{name} {parts.name(name)}") for name in parts.coefficients
    ]
    fields += [Field("total", 11, "ratio", _total(parts)), Field("level", 15), Field("verdict", 17)]
    fields.append(Field("few", 11, "code"))
    for name in keys:
        kind = "share" if "risk" in name else "ratio"
        fields.append(Field(name, 15, "whole" if name == "capacity" else kind, name=parts.label(name)))
    rows = [
        {
            "season": season,
            "road": one.road,
            "start": one.start,
            "end": one.end,
            "length": one.length_m,
            "total": one.total,
            "level": parts.word("level", one.level),
            "verdict": parts.word("verdict", one.verdict),
            "few": one.few_inputs or None,
        }
        | one.coefficients
        | one.indicators
        for season, one in some
    ]
    return Sheet(key, fields, rows, 3)


def _total(parts: AssessmentParts) -> str:
    """The total is a formula, so that a changed coefficient shows at once."""
    if not parts.coefficients:
        return ""
    span = f"[{parts.coefficients[0]}]:[{parts.coefficients[-1]}]"
    if parts.result.largest_six:
        return "*".join(f"IFERROR(LARGE({span},{n}),1)" for n in range(1, 7))
    return f"IF(COUNT({span})=0,1,PRODUCT({span}))"


def _kilometres(parts: AssessmentParts) -> Sheet:
    fields = [*_WHERE, Field("mean_speed_kmh", 16, "ratio", name=parts.label("mean_speed_kmh"))]
    for key in ("variation", "quality"):
        fields += [
            Field(key, 16, "ratio", name=parts.label(key)),
            Field(f"{key}_level", 15, name=parts.say("sheets.level")),
        ]
    rows = [
        {"road": one.road, "start": one.start, "end": one.end, "length": one.length_m, **one.indicators}
        | {f"{key}_level": parts.word("level", level) for key, level in one.levels.items()}
        for one in parts.result.kilometres
    ]
    return Sheet("kilometres", fields, rows)


def _pictures(parts: AssessmentParts, writer: SheetWriter) -> None:
    page = writer.page("graphs")
    page.set_portrait()
    page.write_string(1, 0, parts.say("sheets.graphs_note", n=_MOST_PICTURES))
    graphs, breaks = (graph for road in parts.by_road for graph in linear_graphs(parts, road)), []
    for index, (title, svg) in enumerate(islice(graphs, _MOST_PICTURES)):
        row = 3 + index * _ROWS_PER_PICTURE
        writer.picture(page, row, svg, title)
        breaks += [row] if index else []
    page.set_h_pagebreaks(breaks)
