"""Each form of the same records gives the same result as the clean one."""

import datetime as dt
import re
import shutil

import pytest

import blackspot
import cards
from cards import CARDS, HEADER, ROAD, ROWS, text, xlsx, zipped
from support import CASES, DATA, case, crash, refusal, rows_of, stretch, warnings

ENGLISH = ["road", "km", "m", "date", "type", "killed", "injured"]


def summary(result):
    return [(site.road, site.start, site.end, site.crashes, site.killed, site.injured) for site in result.sites]


EXPECTED = [(ROAD, "12+300", "12+900", 3, 1, 3)]


def read(study, content, name="data.bin", **options):
    return blackspot.sites(study.write(name, content), method="statutory", **options)


def with_address(header, spell):
    return text([[HEADER[0], header, *HEADER[3:]], *([row[0], spell(row[1], row[2]), *row[3:]] for row in ROWS)])


def merge_header(book):
    sheet = book.worksheets()[0]
    for column in (0, 3, 4):
        sheet.merge_range(1, column, 2, column, HEADER[column])
    sheet.merge_range(1, 1, 1, 2, "Место ДТП")
    sheet.merge_range(1, 5, 1, 6, "Пострадавшие")
    sheet.merge_range(3, 0, 5, 0, ROAD)


TWO_ROWS = [["Ведомость ДТП"], [], ["", "км", "м", "", "", "погибло", "ранено"], *(["", *row[1:]] for row in ROWS)]
FORMS = {
    **{
        name: text([HEADER, *ROWS]).encode(name)
        for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251", "cp866")
    },
    "commas": text([ENGLISH, *ROWS], ","),
    "tabs": text([[name.upper() for name in ENGLISH], *ROWS], "\t"),
    "stated separator": "sep=|\n" + text([HEADER, *ROWS], "|"),
    "titles, gaps and totals": text(
        [
            ["Ведомость ДТП за 2022 год"],
            [],
            HEADER,
            range(1, 8),
            ROWS[0],
            [""] * 7,
            ["2 квартал"],
            HEADER,
            *ROWS[1:],
            ["Итого", "", "", "", "", 1, 3],
            ["Составил", "Петров"],
        ]
    ),
    "units": text([[*HEADER[:5], "Погибло, чел.", "Ранено (чел)"], *ROWS]),
    "parts of totals": text(
        [
            [*HEADER[:5], "Погибло", "", "Ранено"],
            [""] * 5 + ["детей", "всего", ""],
            *([*r[:5], 0, *r[5:]] for r in ROWS),
        ]
    ),
    "blank zeros": text([HEADER, *([cell or "" for cell in row] for row in ROWS)]),
    "ditto marks": text([HEADER, ROWS[0], *(["-//-", *row[1:]] for row in ROWS[1:])]),
    "plus column": text([[*HEADER[:2], "+", *HEADER[3:]], *ROWS]),
    "one address": with_address("Адрес", lambda km, m: f"км {km}+{m}"),
    "address in the km column": with_address("км", lambda km, m: f"{km} км {m} м"),
    "decimal km": with_address("км", lambda km, m: f"{km + m / 1000}".replace(".", ",")),
    "xlsx": xlsx({"Лист1": [HEADER, *([*r[:3], dt.datetime.strptime(r[3], "%d.%m.%Y"), *r[4:]] for r in ROWS)]}),
    "merged cells": xlsx({"Лист1": TWO_ROWS}, merge_header),
    "hidden sheet": xlsx(
        {"ДТП": [HEADER, *ROWS], "старое": [HEADER, [ROAD, 12, 310, *ROWS[0][3:]]]},
        lambda book: book.worksheets()[1].hide(),
    ),
    "xml": cards.xml(),
    "xml in cp1251": cards.xml(declared="windows-1251").encode("cp1251"),
    "xml in koi8-r": cards.xml(declared="KOI8-R").encode("koi8-r"),
    "xml saved again as cp1251": cards.xml().encode("cp1251"),
    "xml saved again as utf-16": cards.xml().encode("utf-16"),
    "nested zip": zipped(
        {"a/1.xml": cards.xml(CARDS[:1]), "b.zip": zipped({"2.csv": text([HEADER, *ROWS[1:]])}), "read me.txt": "hello"}
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_crashes_in_every_form(study, form):
    result = read(study, FORMS[form])
    assert (summary(result), result.input.read) == (EXPECTED, 3)


@pytest.mark.parametrize("name", ["merged.xls", "merged.ods"])
def test_older_and_open_workbooks(name):
    assert summary(blackspot.sites(DATA / "workbooks" / name, method="statutory")) == EXPECTED


@pytest.mark.parametrize(
    "content",
    [cards.site_json("tab"), cards.site_json("cards"), cards.api_json(), cards.flattened()],
    ids=["tab", "cards", "api", "flat"],
)
def test_every_shape_of_card_gives_the_plan_of_the_xml(study, content):
    expected = blackspot.plan(study.write("cards.xml", cards.xml())).sites
    assert {one.code for one in expected[0].deficiencies} >= {"marking_poor", "pavement_defects", "oncoming_conflicts"}
    assert blackspot.plan(study.write("other.bin", content)).sites == expected


def test_dtp_stat_gives_whole_kilometres(study):
    result = read(study, cards.geojson())
    assert summary(result) == [(ROAD, "12+000", "13+000", 3, 1, 3)]
    assert "unseen_wording" not in warnings(result)


@pytest.mark.parametrize(("street", "count"), [("Вне НП", 1), ("Главные улицы", 0)])
def test_a_card_is_inside_a_settlement_unless_its_street_class_says_not(study, street, count):
    assert (
        len(read(study, cards.xml([card | {"settlement": "с Липовка", "street": street} for card in CARDS])).sites)
        == count
    )


@pytest.mark.parametrize(("cell", "count"), [("нет", 1), ("вне населённого пункта", 1), ("Да", 0), ("с. Липовка", 0)])
def test_a_settlement_as_a_word_or_a_name(study, cell, count):
    assert len(read(study, text([[*HEADER, "Населённый пункт"], *([*row, cell] for row in ROWS)])).sites) == count


RUSSIAN_ROADS = (
    "Паспорт дороги\n"
    "Дорога;Начало;;Конец;;Категория;Число полос;Рельеф;НП;Интенсивность, тыс. авт./сут;Ширина, м;;Уклон, %;Сцепление;"
    "Ровность по ТХК-2;Пересечение;Износ разметки, %;Радиус (км);Вираж, ‰;Видимость;Ограждение\n"
    ";км;+;км;+;;;;;;проезжей части;обочины\n"
    "А;15;0;25;0;ІІ;2;Равнинный;нет;4,179;7,5;3,75;1,4;0,55;80;нет\n"
    "А;20;0;21;76;;;;;;;2,8 м;;;;;60\n"
    "А;20;420;20;654;;;;;;;;;;;;;0,207;0;120\n"
    "А;20;470;20;607;;;;;;;;;;;;;;;;отсутствует\n"
)


def test_a_russian_roads_table_with_units_equals_the_clean_one(study):
    roads = study.write("паспорт.csv", RUSSIAN_ROADS, "cp1251")
    ours, clean = blackspot.plan(**case("curve", roads=roads)).sites[0], blackspot.plan(**case("curve")).sites[0]
    assert ours.model_dump(exclude={"road"}) == clean.model_dump(exclude={"road"})


@pytest.mark.parametrize("written", ["III", "3", "ІІІ", "Ш", "iii кат.", "111"])
def test_categories_as_people_type_them(study, written):
    site = study.site([stretch(0, 20_000, category=written, curve_radius_m=100)])
    assert next(one.norm for one in site.deficiencies if one.code == "curve_radius_below_norm") == 600


def test_one_workbook_with_a_sheet_for_each_table(study):
    names = {"crashes": "Лист1", "roads": "Лист2", "sites": "Очаги"}
    tables = {title: rows_of(CASES / "curve" / f"{name}.csv") for name, title in names.items()}
    book = study.write(
        "study.xlsx",
        xlsx({title: [list(rows[0]), *(list(r.values()) for r in rows)] for title, rows in tables.items()}),
    )
    expected = blackspot.plan(**case("curve")).sites
    assert blackspot.plan(book).sites == blackspot.plan(book, roads=book, sites=book).sites == expected


def test_a_study_folder_has_its_settings_and_the_command_line_wins(study):
    shutil.copytree(CASES / "curve", study.folder / "s")
    study.write("s/settings.yaml", "# Период\nfrom: 01.01.1995\nto: 1999-12-31\nmethod:", "cp1251")
    assert blackspot.plan(study.folder / "s", out=study.folder / "s" / "out").input.used == 10
    assert blackspot.plan(study.folder / "s", start="1999-01-01").input.used == 2


def test_a_column_map_reads_another_layout(study):
    columns = "miles: true\ndate_order: mdy\ncrashes:\n  columns: {road: RT, address: MP, date: WHEN}\n"
    columns += "  unknown: [type, killed, injured]"
    data = study.write(
        "other.csv", text([["RT", "MP", "WHEN"], *(["X", f"1.{n}", "02/03/2022"] for n in range(5))], ",")
    )
    (site,) = blackspot.plan(data, columns=study.write("map.yaml", columns), method="statutory").sites
    assert (site.start, site.end, site.killed, site.packages, site.period.end) == (
        "1+609",
        "2+253",
        None,
        [],
        dt.date(2022, 2, 28),
    )
    assert "Did you mean WHEN" in refusal(
        blackspot.plan, data, columns=study.write("map.yaml", columns.replace("WHEN", "WHN"))
    )


def test_a_near_name_is_suggested_and_only_an_alias_joins_it(study):
    crashes = [crash(1100 + n, road="Р-900 Залесск - Озёрный") for n in range(3)]
    roads = [stretch(0, 9000, "Залесск - Озерный", aadt=5000)]
    result = study.sites(crashes, roads=roads)
    assert result.sites[0].aadt is None
    assert "Is it «Р-900 Залесск - Озёрный»?" in warnings(result)["road_without_crashes"]
    assert "lacks: 3" in warnings(result)["road_not_in_table"]
    aliases = [{"alias": "р-900 залесск-озерный", "road": "Залесск - Озерный"}]
    assert study.sites(crashes, roads=roads, aliases=aliases).sites[0].aadt == 5000


@pytest.mark.parametrize(
    "second",
    [cards.xml(), cards.api_json(), cards.geojson(), text([HEADER, *ROWS])],
    ids=["xml", "api", "dtp-stat", "table"],
)
def test_the_same_crashes_from_two_sources_count_once(study, second):
    result = blackspot.sites([study.write("a.xml", cards.xml()), study.write("b.bin", second)], method="statutory")
    assert (summary(result), result.input.skipped) == (EXPECTED, {"duplicate": 3})


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("later", "harm"),
    [
        ([CARDS[1] | {"killed": 1, "injured": 1}], (2, 2)),
        ([CARDS[1] | {"injured": 1}, CARDS[2] | {"id": 104, "date": "20.12.2022", "km": 50}], (1, 2)),
    ],
    ids=["a death is added", "a later download"],
)
def test_the_revised_card_wins_in_either_order(study, order, later, harm):
    files = [study.write("a.xml", cards.xml()), study.write("b.xml", cards.xml(later))]
    result = blackspot.sites(files[::order], method="statutory")
    assert summary(result)[0][3:] == (3, *harm)
    assert "cards_revised" in warnings(result)


@pytest.mark.parametrize("number", ["б/н", "2,2E+08", "1"])
def test_a_number_alone_does_not_make_two_crashes_one(study, number):
    assert summary(read(study, text([[*HEADER, "Номер карточки"], *([*row, number] for row in ROWS)]))) == EXPECTED


def test_like_rows_in_one_file_all_count_and_are_pointed_out(study):
    result = study.sites([crash(1100)] * 3)
    assert (result.input.used, "row 2 = " in warnings(result)["twin_records"]) == (3, True)


def test_a_card_far_down_a_file_keeps_its_line(study):
    card = "<tab>\n <x>\n  <y/>\n </x>\n <date>01.06.2022</date><RAN>1</RAN><dor>A</dor><km>{}</km><m>5</m>\n</tab>\n"
    study.write(
        "cards.xml",
        "<dtpCardList>\n" + card.format(1) + "\n" * 70_000 + card.format("far") + card.format(2) + "</dtpCardList>",
    )
    (warning,) = [one for one in blackspot.sites(study.folder / "cards.xml").warnings if one.code == "unreadable_rows"]
    assert re.search(r"line 70,?00[89]", warning.text["en"])
