"""The workbook's formulas, worked out by LibreOffice, against the result."""

import datetime
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

import blackspot
from support import ROOT, crash


def rows(sheet):
    header, *body = sheet.iter_rows(min_row=3, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in body if row[0]]


@pytest.fixture
def recalculated(office, tmp_path):
    """Saving with openpyxl drops the stored values, so that every figure must come from its formula."""

    def open_again(path, change=lambda book: None):
        book = openpyxl.load_workbook(path)
        change(book)
        book.save(tmp_path / "bare.xlsx")
        return openpyxl.load_workbook(office(tmp_path / "bare.xlsx", "xlsx"), data_only=True)

    return open_again


@pytest.mark.parametrize("options", [{}, {"budget": ["14M", "6M"], "growth": 0.03, "renew": True, "basis": "cautious"}])
def test_the_formulas_give_the_result(options, recalculated, tmp_path):
    result = blackspot.plan(ROOT / "examples" / "district", out=tmp_path, write=["xlsx"], lang="en", **options)
    book, stored = (
        recalculated(tmp_path / "programme.xlsx"),
        openpyxl.load_workbook(tmp_path / "programme.xlsx", data_only=True),
    )
    packages = {(site.id, one.name): one for site in result.sites for one in site.packages}
    assert len(rows(book["Packages"])) == len(packages)
    for row in rows(book["Packages"]):
        one = packages[row["Site"], row["Package"]]
        assert (row["Cost"], row["Integral effect"]) == approx((one.cost, one.npv), abs=0.02)
        assert (row["Profitability index"], row["IRR"]) == approx((one.index, one.irr), abs=1e-4)
        assert row["Cautious effect"] == approx(one.cautious.npv, abs=2)
        assert row["Payback, years"] == (one.payback_years or "—")
    total, chosen = (
        rows(book["Programme"])[-1],
        [site.package(site.recommended) for site in result.sites if site.recommended],
    )
    if programme := result.programme:
        assert total["Total cost"] == approx(programme.total_cost, abs=0.2)
        assert total["Cautious effect"] == approx(programme.cautious.npv, abs=10)
    else:
        assert total["Integral effect"] == approx(sum(one.npv for one in chosen), abs=0.2)
    for sheet in stored:  # what a viewer shows before it recalculates
        for ours, theirs in zip(
            sheet.iter_rows(values_only=True), book[sheet.title].iter_rows(values_only=True), strict=False
        ):
            numbers = [(a, b) for a, b in zip(ours, theirs, strict=False) if isinstance(a, int | float)]
            assert [b for _, b in numbers] == [approx(a, rel=1e-3, abs=0.06) for a, _ in numbers]


def test_a_changed_price_and_rate_flow_through(study, recalculated):
    prices = [{"measure": "death", "cost": 2e7}, {"measure": "danger_panel", "cost": 1e5, "upkeep": 0, "life": 2}]
    site = study.site([], prices=prices, out=study.folder / "out", write=["xlsx"], lang="ru")
    assert site.packages[0].measures == ["danger_panel"]
    p = site.measures[0].p * site.measures[0].coverage

    def change(book):
        book["Допущения"]["B2"], book["Допущения"]["B5"], book["Расценки"]["D4"] = 0.25, 0, 3e5

    row = rows(recalculated(study.folder / "out" / "programme.xlsx", change)["Программа"])[0]
    cost = 3e5 * site.measures[0].quantity
    assert row["Интегральный эффект"] == approx(2e7 * p * (0.8 + 0.64) - cost, abs=5)


def test_sheets_are_set_up_for_work(demo):
    book = openpyxl.load_workbook(demo[1] / "programme.xlsx")
    tables = [
        "Programme",
        "Routes",
        "Checks",
        "Sites",
        "Packages",
        "Measures",
        "Cash flows",
        "Prices",
        "Survey",
        "Skipped records",
    ]
    assert sorted(book.sheetnames) == sorted([*tables, "Assumptions"])
    for sheet in map(book.__getitem__, tables):
        assert sheet.freeze_panes.endswith("4") and sheet.auto_filter.ref and sheet.print_title_rows
    assert book["Assumptions"]["B6"].value == datetime.datetime(2023, 1, 1)
    assert sum(row["Records"] for row in rows(book["Skipped records"])) == demo[0].input.read - demo[0].input.used


def test_a_reader_sees_names_and_no_ids_or_folders(study):
    for year in (2022, 2023):
        crashes = [crash(10_400 + 50 * n, f"{year}-06-15", killed=1) for n in range(3)]
        study.write(f"cards/{year}/crashes.csv", [*crashes, crash(10_500, "2010-06-15")])
    files = sorted(study.folder.glob("cards/*/crashes.csv"))
    plan = blackspot.plan(files, out=study.folder / "out", write=["xlsx"], lang="en")
    book, seen = openpyxl.load_workbook(study.folder / "out" / "programme.xlsx", data_only=True), set()
    for sheet in book:
        hidden = {n for one in sheet.column_dimensions.values() if one.hidden for n in range(one.min, one.max + 1)}
        seen |= {cell.value for row in sheet.iter_rows() for cell in row if cell.column not in hidden}
    measures = [measure for site in plan.sites for measure in site.works_of(site.package(site.recommended))]
    assert measures and all(one.name["en"] in seen and one.id not in seen for one in measures)
    assert [Path(row["File"]).parts for row in rows(book.worksheets[-1])] == [
        ("2022", "crashes.csv"),
        ("2023", "crashes.csv"),
    ]
