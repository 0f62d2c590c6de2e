"""A screened network as a workbook."""

from collections.abc import Iterator

from blackspot.knowledge.kinds import KINDS
from blackspot.network.locate.road import total_of
from blackspot.reporting.blocks import Table
from blackspot.reporting.content.harm_strip import caught_charts
from blackspot.reporting.content.screening_parts import ScreeningParts
from blackspot.reporting.excel.sheet_writer import Field, Row, Sheet, SheetWriter
from blackspot.results.screening import Backtest, Screening, Yearly

_ROWS_PER_CHART = 24


def screening_workbook(parts: ScreeningParts) -> bytes:
    say, writer = parts.say, SheetWriter(parts.say)
    past = [Field(key, 10, "whole") for key in ("length", "crashes", "killed", "injured")]
    expected = [
        *(
            Field(key, 13, "share", name=parts.word(key))
            for key in ("expected_crashes", "expected_killed", "expected_injured")
        ),
        Field("expected_loss", 15, "money", name=parts.word("loss_roubles")),
    ]
    fields = [Field("rank", 8, "whole"), Field("road", 40), Field("start", 11, "code"), Field("end", 11, "code")]
    fields += [*past, *expected, *(Field(key, 12, "share", name=parts.word(key)) for key in ("low", "high"))]
    fields += [
        Field(kind, 14, "percent", name=parts.word("loss_of", kind=say(f"common.kind_{kind}"))) for kind in KINDS
    ]
    rows = list(_kilometres(parts.result))
    writer.add(Sheet("screen", fields, rows, 4), {}, " ".join(parts.headline()))
    writer.add(Sheet("screen_roads", [Field("road", 50), *past, *expected], list(_roads(parts))), {})
    if test := parts.result.backtest:
        _backtest(parts, test, writer)
    notes = [*parts.grounds(), *say.notices(parts.result.warnings)]
    writer.prose(writer.page("assumptions"), 1, notes)
    return writer.content()


def _roads(parts: ScreeningParts) -> Iterator[Row]:
    for road, some in parts.by_road.items():
        row: Row = {"road": road, "length": sum(one.length_m for one in some)}
        for key in ("crashes", "killed", "injured"):
            row[key] = total_of([getattr(one, key) for one in some if one.crashes])
        yield row | {f"expected_{key}": sum(getattr(one.expected, key) for one in some) for key in Yearly.model_fields}


def _kilometres(result: Screening) -> Iterator[Row]:
    for rank, one in enumerate(result.stretches, 1):
        row: Row = {key: getattr(one, key) for key in ("road", "start", "end", "crashes", "killed", "injured")}
        row |= {"rank": rank, "length": one.length_m, "low": one.low["crashes"], "high": one.high["crashes"]}
        row |= {f"expected_{key}": value for key, value in one.expected}
        yield row | {kind: figures["loss"] / (one.expected.loss or 1) for kind, figures in one.kinds.items()}


def _backtest(parts: ScreeningParts, test: Backtest, writer: SheetWriter) -> None:
    page, row = writer.page("backtest"), 1
    page.set_column(0, 6, 20)
    for block in parts.backtest(test):
        if isinstance(block, Table):
            page.write_string(row + 1, 0, block.title, writer.title)
            page.write_row(row + 2, 0, [column.name for column in block.columns], writer.header)
            page.set_row(row + 2, 48)
            for number, cells in enumerate(block.rows, row + 3):
                page.write_row(number, 0, cells, writer.format("code"))
            row += 3 + len(block.rows)
        page.merge_range(row, 0, row, 6, block.note if isinstance(block, Table) else block, writer.format("text"))
        page.set_row(row, 48)
        row += 1
    for index, chart in enumerate(caught_charts(parts, test)):
        writer.picture(page, row + 1 + index * _ROWS_PER_CHART, chart.svg, chart.title)
