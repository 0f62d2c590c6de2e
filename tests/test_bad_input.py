import random

import pytest

import blackspot
import cards
from blackspot.read import limits
from cards import CARDS, HEADER, ROWS, text, xlsx, zipped
from support import DATA, crash, refusal, rows_of, stretch, warnings
from test_formats import FORMS

MANY = [crash(1000 + 10 * n) for n in range(10)]


@pytest.mark.parametrize(
    ("content", "parts"),
    [
        (None, ["data.csv", "no such file"]),
        ("", ["data.csv", "empty"]),
        ("road,km,m,type,killed,injured\nA,1,1,collision,0,1", ["data.csv, row 1", 'no column "date"']),
        ("road,km,m,date,type,killed,injured\nA,1,1,31.02.2020,collision,0,1", ['row 2, column "date"', "31.12.2024"]),
        ("road,km,m,date,type,killed,injured\nA,x,1,2020-01-01,collision,0,1", ['row 2, column "km"', "12+300"]),
        ("road,km,m,date,type,killed,injured\nA,0,0,2020-01-01,collision,0,1", ["data.csv", "no road address: 1"]),
        ("road,km,m,date,type,killed,injured\nA,1,5,0,2020-01-01,collision,0,1", ["row 2", "more cells"]),
        (
            'road,km,m,date,type,killed,injured\n"A,1,1,2020-01-01,other,0,1\nA,1,1,2020-01-01,other,0,1\n',
            ["row 2", "quotation"],
        ),
        ("road,km,m,date,type,killed,injured\n", ["data.csv", "no crash records"]),
        ("road,km,km,date,type,killed,injured\n", ['column "km"', "means the same"]),
        (cards.xml()[:-300], ["data.csv, line 5", "cut off"]),
        (cards.site_json("tab")[:-9], ["cut off"]),
        (zipped({"a.xml": cards.xml()})[:-30], ["damaged"]),
        (zipped({"a.xml": cards.xml(), "b.xml": cards.xml()[:-300]}), ["data.csv/b.xml, line 5"]),
        (text([HEADER, *ROWS]).encode() + b"\xe9\r\n", ["line 5", "UTF-8"]),
        (b"%PDF-1.4\n", ["cannot be read here"]),
        ("<html><table></table></html>", ["save it as XLSX"]),
    ],
    ids=lambda value: value[-1] if isinstance(value, list) else "",
)
def test_bad_input_exits_2_and_leaves_earlier_output(cli, study, content, parts):
    if content is not None:
        study.write("data.csv", content)
    earlier = study.write("out/result.json", "earlier")
    result = cli("plan", "data.csv", "--out", "out", "--json")
    assert (result.exit_code, result.stdout, earlier.read_text()) == (2, "", "earlier")
    assert [part for part in parts if part not in result.stderr] == []
    assert "Ошибка" in cli("plan", "data.csv", "--lang", "ru").stderr


def test_bad_rows_are_all_reported_skipped_and_listed(study):
    crashes = [
        *MANY,
        crash(500, "soon"),
        crash(500, killed="two", km="far"),
        crash(0),
        crash(500, injured=0),
        crash(500, "2099-01-01"),
    ]
    result = study.plan(crashes, out=study.folder / "out")
    assert result.input.model_dump(include={"read", "used", "skipped"}) == {
        "read": 15,
        "used": 10,
        "skipped": {"no_address": 1, "no_casualties": 1, "unreadable": 3},
    }
    places = ['row 12, column "date"', 'row 13, column "km"', 'row 13, column "killed"', 'row 16, column "date"']
    assert all(place in warnings(result)["unreadable_rows"] for place in places)
    assert [row["Row"] for row in rows_of(study.folder / "out" / "skipped.csv")] == ["12", "13", "16", "14", "15"]
    assert all(place in refusal(study.plan, crashes, strict=True) for place in places)


def test_one_bad_row_refuses_the_roads_table_with_every_fault(study):
    roads = [
        stretch(0, 900, friction=55, category="I"),
        stretch(900, 100, barrier="maybe"),
        stretch(0, 5000, friction=0.5),
    ]
    error = refusal(study.sites, MANY, roads=roads)
    assert [line.split(", ", 1)[1].split(":")[0] for line in error.splitlines()] == [
        'row 2, column "category"',
        'row 2, column "friction"',
        'row 3, column "to"',
        'row 3, column "barrier"',
    ]


def test_a_workbook_error_names_its_sheet_and_is_never_a_zero(study):
    book = xlsx(
        {"ДТП": [HEADER, *ROWS]}, lambda book: book.worksheets()[0].write_formula(1, 5, "=1/0", None, "#DIV/0!")
    )
    assert 'book.xlsx [ДТП], row 2, column "Погибло"' in refusal(
        blackspot.sites, study.write("book.xlsx", book), strict=True
    )


def test_a_table_cut_off_in_its_last_row(study):
    assert 'row 4, column "Ранено"' in refusal(
        blackspot.sites, study.write("a.csv", text([HEADER, *ROWS])[:-4]), strict=True
    )


def test_no_data_is_not_a_zero(study):
    (site,) = study.sites([crash(1100 + n, killed="н/д") for n in range(3)], method="statutory").sites
    assert site.killed is None


@pytest.mark.parametrize(
    ("tables", "code", "part"),
    [
        ({"roads": [stretch(0, 9000, grade_permille=6)]}, "unit_too_small", 'row 2, column "grade_permille"'),
        ({"roads": [stretch(0, 9000, **{"grade, %": 15})]}, "unit_too_large", "150‰"),
        ({"roads": [stretch(0, 9000, lanes=2, frictoin=0.2)]}, "columns_not_read", "Did you mean friction"),
        ({"crashes": [*MANY, crash(500, road="")]}, "road_missing", "row 12"),
        ({"crashes": [*MANY, crash(500, m=1200)]}, "past_next_post", "row 12"),
        ({"crashes": [*MANY, crash(500, "2023-12-01")]}, "lone_last_date", "row 12"),
        ({"crashes": [*MANY, crash(500, defects="Лужи")]}, "unseen_wording", "Лужи"),
        ({"crashes": [*MANY, crash(500, type="Наезд на НЛО")]}, "unseen_wording", "НЛО"),
        (
            {"crashes": [crash(1000 + n, lat=56.5 + (n == 2) / 10, lon=60.5) for n in range(5)]},
            "coordinates_disagree",
            "row 4",
        ),
        ({"crashes": [crash(1000 + n, f"2021-0{1 + n % 2 * 2}-15") for n in range(30)]}, "missing_months", "2021-02"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_doubtful_data_is_pointed_out(study, tables, code, part):
    assert part in warnings(study.sites(**{"crashes": MANY} | tables))[code]


@pytest.mark.parametrize(
    ("prices", "message"),
    [
        ([{"measure": "pach", "cost": 1}], "Did you mean patch"),
        ([{"measure": "patch", "cost": "4.200"}], "may be a decimal or 4200"),
        ([{"measure": "patch", "cost": 0}], "outside"),
        ([{"measure": "patch", "cost": 1}, {"measure": "1.10.5", "cost": 2}], "already priced"),
        ([{"measure": "format_version", "cost": 2}], "Upgrade"),
        ([{"measure": "patch", "cost, $": 2}], "cannot be turned into rub"),
    ],
)
def test_bad_prices(study, prices, message):
    assert message in refusal(study.plan, MANY, prices=prices)


def test_entities_are_never_expanded(study):
    secret = study.write("secret.txt", "hidden")
    doctype = f'<!DOCTYPE dtpCardList [<!ENTITY x SYSTEM "{secret.as_uri()}">]>\n<dtpCardList>'
    content = cards.xml().replace("<dtpCardList>", doctype).replace(cards.ROAD, "&x;")
    assert "entities are never expanded" in refusal(blackspot.sites, study.write("a.xml", content))


@pytest.mark.parametrize(
    "content", ["a: &a [*a]", "a: " + "[" * 5000, "a: !!python/name:os.getcwd"], ids=["alias", "deep", "tag"]
)
def test_yaml_is_plain_data(study, content):
    assert "YAML" in refusal(blackspot.appraise, study.write("case.yaml", content))


@pytest.mark.parametrize(
    ("limit", "content", "message"),
    [
        ({"STREAMED_BYTES": 100}, cards.xml(), "larger than the limit"),
        ({"LOADED_BYTES": 100}, text([HEADER, *ROWS]), "larger than the limit"),
        ({"UNPACKED_BYTES": 100}, zipped({"a.xml": cards.xml()}), "unpacks to more"),
        ({"PACKING_CHECKED_BYTES": 100}, zipped({"a.csv": " " * 10**6}), "packed more than 500 to 1"),
        ({"FILES": 1}, zipped({"a": "", "b": ""}), "more than 1 files"),
        ({"ROWS": 2}, text([HEADER, *ROWS]), "more than 2 rows"),
        ({}, zipped({"a": zipped({"b": zipped({"c": zipped({"d": ""})})})}), "nested more than 3"),
        ({}, xlsx({"A": [HEADER]}, lambda book: book.worksheets()[0].write(1_000_000, 16_000, 1)), "stray cells"),
    ],
    ids=lambda value: value[:12] if isinstance(value, str) and len(value) < 40 else "",
)
def test_limits(study, monkeypatch, limit, content, message):
    for name, value in limit.items():
        monkeypatch.setattr(limits, name, value)
    assert message in refusal(blackspot.sites, study.write("data", content))


SAMPLES = {name: FORMS[name] for name in ("utf-8", "utf-16", "cp1251", "xlsx", "xml", "nested zip")}
SAMPLES |= {"site": cards.site_json("tab"), "api": cards.api_json(), "dtp-stat": cards.geojson()}
SAMPLES |= {"ods": (DATA / "workbooks" / "merged.ods").read_bytes()}


@pytest.mark.parametrize("name", SAMPLES)
def test_damaged_input_is_counted_or_refused(study, name):
    generator, whole = (
        random.Random(name),
        SAMPLES[name] if isinstance(SAMPLES[name], bytes) else SAMPLES[name].encode(),
    )
    for _ in range(40):
        at = generator.randrange(len(whole))
        damaged = (
            whole[:at]
            + generator.choice([b"", generator.randbytes(1), b"0", b'"', b"\n"])
            + generator.choice([b"", whole[at + 1 :], whole[at + 1 :]])
        )
        try:
            counts = blackspot.sites(study.write("data", damaged)).input
        except blackspot.InputError as error:
            assert "data" in str(error)
        else:
            assert counts.read == counts.used + sum(counts.skipped.values())


def test_personal_details_reach_no_output(cli, study):
    study.write(
        "cards.xml", cards.xml([*CARDS, CARDS[0] | {"id": 7, "date": "?"}, CARDS[0] | {"id": 8, "km": 0, "m": 0}])
    )
    result = cli("plan", "cards.xml")
    written = [(study.folder / "out" / name).read_text(encoding="utf-8") for name in ("result.json", "skipped.csv")]
    assert result.exit_code == 0
    assert not any(cards.PERSONAL in output for output in (result.output, *written))


@pytest.mark.parametrize(
    ("table", "more"),
    [("roads", {"lanes": 2}), ("sites", {}), ("decisions", {"measure": "patch", "decision": "forbid", "reason": "r"})],
)
def test_metres_past_a_post_may_not_reverse_a_stretch(study, table, more):
    row = {"road": "A", "from": "1+1500", "to": "2+100"} | more
    assert f'{table}.csv, row 2, column "to"' in refusal(study.plan, MANY, **{table: [row]})
