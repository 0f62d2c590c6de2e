import datetime as dt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from blackspot.common.errors import Invalid
from blackspot.common.spelling import road_key
from blackspot.read import cells

GENITIVE = "января февраля марта апреля мая июня июля августа сентября октября ноября декабря".split()  # noqa: SIM905


@given(st.integers(0, 9999), st.integers(0, 999))
def test_an_address_survives_every_spelling(km, m):
    spellings = [
        f"{km}+{m:03d}",
        f"{km} + {m}",
        f"км {km}+{m:03d}",
        f"КМ{km}+{m:03d} м",
        f"{km} км {m} м",
        f"{km}км+{m}м",
    ]
    spellings += [f"km {km}+{m:03d}", f"{km},{m:03d}", f"{km}.{m:03d} км", f"{km:,}+{m:03d}".replace(",", "\u00a0")]
    spellings += [f"{km}+{m:03d} (слева)", *([km + m / 1000] if m else [])]
    assert {cells.address(cells.clean(one)) for one in spellings} == {(km, m)}


@pytest.mark.parametrize(
    ("written", "expected"),
    [("12,3", (12, 300)), ("12+1150", (12, 1150)), ("12", (12, None)), ("2.1E+01", (21, None)), (12.0, (12, None))],
)
def test_short_and_long_addresses(written, expected):
    assert cells.address(written) == expected


@pytest.mark.parametrize("written", ["12-13", "12+", "около 12", "-5", "12+300-12+500", dt.date(2020, 3, 12), True])
def test_what_is_no_address_is_refused(written):
    with pytest.raises(Invalid):
        cells.address(written)


def test_miles():
    assert (
        cells.scaled_address("030+0.926", cells.MILE_M) == cells.scaled_address(30.926, cells.MILE_M) == (49, 771)
    )  # 30.926 × 1,609.344 m


@given(st.dates(dt.date(1990, 1, 1), dt.date(2060, 1, 1)))
def test_a_date_survives_every_spelling(knowledge, day):
    serial = (day - dt.date(1899, 12, 30)).days
    forms = [
        "%d.%m.%Y",
        "%d.%m.%y",
        "%Y-%m-%d",
        "%Y/%m/%d",
        "%d.%m.%Y г.",
        "%d.%m.%Y 14:30",
        "%Y-%m-%dT08:00:00Z",
        "%Y%m%d",
    ]
    spellings = [day.strftime(form) for form in (*forms, "%d-%b-%Y", "%B %d, %Y")]
    spellings += [f"{day.day}.{day.month}.{day.year}", f"{day.day} {GENITIVE[day.month - 1]} {day.year}"]
    spellings += [serial, float(serial), serial + 0.75, str(serial), day, dt.datetime.combine(day, dt.time(23, 59))]
    assert {cells.date(one, knowledge.layouts.months) for one in spellings} == {day}
    assert cells.date(day.strftime("%m/%d/%Y"), order="mdy") == cells.date(day.strftime("%d/%m/%Y"), order="dmy") == day


def test_slashed_dates_need_their_column_to_show_the_order():
    assert [cells.date_order(column) for column in (["01/02/2024", "13/02/2024"], ["02/13/2024"], ["01/02/2024"])] == [
        "dmy",
        "mdy",
        None,
    ]
    with pytest.raises(Invalid, match="either number may be the month"):
        cells.date("01/02/2024")


@given(st.integers(-(10**9), 10**9))
def test_a_number_survives_every_spelling(hundredths):
    value = hundredths / 100
    grouped = f"{value:,.2f}"
    russian = grouped.replace(",", " ").replace(".", ",")
    spellings = [
        value,
        f"{value:.2f}",
        grouped,
        russian,
        russian.replace(" ", "\u202f").replace("-", "−"),
        f" {value:.2f} ",
    ]
    spellings += [russian.replace(" ", "."), f"{value:.12e}"]
    assert {cells.number(cells.clean(one), -1e8, 1e8) for one in spellings} == {value}


def test_the_range_settles_a_comma_before_three_digits_or_it_is_refused():
    assert (cells.number("4,179", 10, 400_000), cells.number("7,500", 2.5, 50)) == (4179, 7.5)
    with pytest.raises(Invalid, match="may be a decimal or 12500"):
        cells.number("12,500", 10, 400_000)


@given(st.one_of(st.text(max_size=12), st.text("0123456789+-.,/: eкм²", max_size=12), st.floats(), st.integers()))
def test_any_cell_is_read_or_refused(cell):
    for parse, arguments in (
        (cells.address, ()),
        (cells.scaled_address, (cells.MILE_M,)),
        (cells.date, ()),
        (cells.number, (0, 9)),
        (cells.whole, (0, 9)),
    ):
        try:
            assert parse(cell, *arguments) is not None
        except Invalid as fault:
            assert fault.text["ru"]


def test_road_names_fold_only_what_never_matters():
    assert road_key("P-242  Пермь – Озёрный") == road_key("р-242 ПЕРМЬ-озерный")
    assert road_key("Р-242") != road_key("Р-242 (обратное направление)")
