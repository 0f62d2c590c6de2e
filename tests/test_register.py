"""Exports of the federal register of roads."""

import json

import pytest
from openpyxl import Workbook

import blackspot
from blackspot.app.jobs.planning import load
from blackspot.network.geography.register_names import Vote, match
from blackspot.network.locate.network import locate
from blackspot.read.request import Request
from support import crash, refusal, stretch, warnings
from tabs import CRASHES

CARDS, LISTED = "Р-242 Пермь - Екатеринбург", "P-242 «Пермь – Екатеринбург» (0+000 - 20+000)"
THREE = [crash(10_450 + 50 * n, f"{2021 + n}-06-15", killed=1, road=CARDS) for n in range(3)]


def section(start=0, end=20, name=LISTED, **more):
    row = {"road_name": name, "start_km": start, "finish_km": end, "value_of_the_road_gid": 83717}
    row |= {"category_gid": 51848, "class_of_road_gid": 1643178, "lanes": 2, "traffic": 9000}
    return row | {"roadway_width": 7.5, "roadbed_width": 15, "speed_limit": 90, "os_gid": 1553214} | more


def survey(start, end, **more):
    return {"road_name": LISTED, "start": start, "finish": end} | more


def geojson(rows, line=((60.0, 56.0), (60.0, 56.18))):
    shape = {"type": "LineString", "coordinates": line}
    features = [{"type": "Feature", "geometry": shape, "properties": row} for row in rows]
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)


@pytest.fixture
def read(study):
    """The facts at a point of the cards' road, and the warnings, from a folder of tables."""

    def run(at=10_500, crashes=THREE, **tables):
        for name, rows in (tables | {"crashes": crashes}).items():
            study.write(f"{name}.csv" if isinstance(rows, list) else f"{name}.geojson", rows)
        loaded = load(Request({"study": [study.folder]}, {"streets": True}))
        (road,) = locate(loaded.records, None, None, loaded.knowledge).roads.values()
        facts = {name: fact.value for name, fact in road.profile.at(at).items()}
        return facts, {one.code: one.text["en"] for one in loaded.notices.warnings}

    return run


@pytest.mark.parametrize("form", ["csv", "xlsx", "geojson"])
def test_sections_in_each_form_give_facts_that_cite_their_row(study, form):
    rows = [section(name=f"Дальнее - Село {n}") for n in range(30)] + [section()]
    path = study.write(f"export.{form}", geojson(rows) if form == "geojson" else rows)
    if form == "xlsx":
        book = Workbook()
        for row in [rows[0], *map(dict.values, rows)]:
            book.active.append(list(row))
        book.save(path)
    plan = study.plan(THREE, roads=path, sites=[stretch(10_000, 11_000, CARDS)])
    assert (plan.sites[0].road, plan.sites[0].aadt, plan.sites[0].owner) == (CARDS, 9000, "federal")
    assert not warnings(plan).keys() & {"road_without_crashes", "columns_not_read", "register_unsure"}
    assert "Of 31 roads" in warnings(plan)["register_read"]
    assert "declared in the federal register, not counted" in plan.model_dump_json()


def test_what_a_section_says(read):
    plain = {"lanes": 2, "aadt": 9000, "carriageway_m": 7.5, "speed_limit_kmh": 90, "category": "II"}
    assert read(a=[section()])[0] == plain | {"shoulder_m": 3.75}
    wide = read(a=[section(lanes=4, class_of_road_gid=1643179, category_gid=51845, roadbed_width=28)])[0]
    assert wide == plain | {"lanes": 4, "median": True, "category": "Ia"}


@pytest.mark.parametrize(("owner", "aadt", "count"), [(83719, None, 4), (83718, 380, 3)])
def test_placeholders_are_unknown(read, owner, aadt, count):
    facts, said = read(a=[section(traffic=380, value_of_the_road_gid=owner, lanes=0, category_gid=7, speed_limit="")])
    assert facts.pop("aadt", None) == aadt
    assert facts == {"carriageway_m": 7.5}
    assert f"unknown: {count}." in said["register_placeholders"]


def test_a_row_of_units_under_the_header_is_no_section(read):
    units = dict.fromkeys(section(), "") | {"start_km": "км", "finish_km": "км", "roadway_width": "м"}
    assert read(a=[units, section()])[0]["carriageway_m"] == 7.5


def test_the_users_longer_row_overrides_the_register(read):
    facts, _ = read(a=[section(10, 11)], roads=[stretch(0, 50_000, CARDS, aadt=12_000)])
    assert (facts["aadt"], facts["lanes"]) == (12_000, 2)


def test_a_ramp_neither_overwrites_nor_fills_the_main_road(read):
    main = [section(n, n + 1, traffic=0) for n in range(20)]
    facts, said = read(a=[section(9.2, 12.7, lanes=1), *main])
    assert (facts["lanes"], facts.get("aadt")) == (2, None)
    assert "a.csv, row 2" in said["register_repeats"]


def test_rows_that_cannot_be_ranked_leave_their_dispute_unknown(read):
    facts, said = read(a=[section(), section(lanes=4)])
    assert ("lanes" in facts, facts["aadt"], "register_clashes" in said) == (False, 9000, True)
    parts = [section(10, 11, part_id=2, lanes=1), *(section(n, n + 1, part_id=1) for n in range(20))]
    assert read(a=parts)[0]["lanes"] == 2


@pytest.mark.parametrize("ends", [(10.5, 10.6), (10_500, 10_600), ("10+500", "10+600"), ("10,500", "10,600")])
def test_surveys_give_the_worst_lane_in_any_unit_of_address(read, ends):
    grip = survey(*ends, clutch_fwd_lane_1=0.4, clutch_fwd_lane_2=0, clutch_bkwd_lane_1=0.28)
    rough = survey(*ends, eveness_fwd_max=5.1, eveness_bkwd_lane_1=3, rut_fwd_lane_1_cm=1.2, rut_bkwd_lane_1=9)
    assert read(10_550, a=[grip], b=geojson([rough]))[0] == {"friction": 0.28, "iri": 5.1, "rut_mm": 12}


@pytest.mark.parametrize("mark", ",.")
def test_metres_with_a_separator_of_thousands_are_not_taken_for_decimals(read, mark):
    def grip(*ends, unit=""):
        names = f"start{unit}", f"finish{unit}"
        written = ([end.replace("_", mark) for end in pair.split()] for pair in ends)
        return [{"road_name": LISTED, **dict(zip(names, pair, strict=True)), "clutch_fwd_max": 0.3} for pair in written]

    assert "kilometres or metres" in refusal(read, a=grip("800 900", "900 1_000", "10_500 10_600"))
    said = refusal(read, a=grip("800 900", "10_500 10_600", unit="_m"))
    assert f'row 3, column "start_m": "10{mark}500" may be a decimal or 10500' in said
    assert read(10_550, a=grip("800_000 900_000", "10500_000 10600_000", unit="_m"))[0] == {"friction": 0.3}
    assert read(10_550, a=grip("9 10_500", "10_500 10_600", unit="_km"))[0] == {"friction": 0.3}
    assert read(10_550, a=grip("10 10_25", "10_500 10_600"))[0] == {"friction": 0.3}


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([section(lanes="две")], 'row 2, column "lanes"'),
        (geojson([section(), section(end="x")]), 'feature 2, field "finish_km"'),
        ([section(0, 20_000)], "20000 is outside 0 to 3000"),
        ([survey(1, 1.1, clutch_fwd_lane_1=35)], 'column "clutch_fwd_lane_1": 35 is outside'),
        ([survey(100, 200, work_finish="2020-01-01")], "kilometres or metres"),
        ([{"road_name": "A", "start_km": 1, "category_gid": 51848}], 'no column "finish"'),
        (geojson([section()])[:-9], "cut off"),
    ],
)
def test_bad_exports_are_refused(read, rows, said):
    assert said in refusal(read, a=rows)


@pytest.mark.parametrize(
    ("listed", "card", "verdict"),
    [
        ("Автомобильная дорога P242", CARDS, "same"),
        (
            "65 ОП РЗ 65К-4103000 Екатеринбург - Нижний Тагил - Серов",
            "г.Екатеринбург - г.Hижний Тагил - г.Серов",
            "same",
        ),
        ("с. Юровка - ст-ца Раевская - г. Новороссийск", "с.Юровка-ст.Раевская-г.Новороссийск", "same"),
        (
            'М-5 "Урал" Москва - Челябинск, подъезд к г. Екатеринбургу',
            "М-5 Подъезд к городу Екатеринбург от а/д М-5",
            "same",
        ),
        ('М-5 "Урал" Москва - Челябинск', "М-5 Подъезд к городу Екатеринбург от а/д М-5", "other"),
        ("Р-242 Подъезд к г. Ревда от а/д Пермь - Екатеринбург", CARDS, "other"),
        ("Екатеринбург - Серов", "г.Екатеринбург - г.Серов (обратное направление)", "other"),
        ("А-289 Краснодар - автомобильная дорога А-290 Новороссийск - Керчь", "А-290 Новороссийск - Керчь", "other"),
        ("Екатеринбург - Пермь", CARDS, "ask"),
        ("Р-243 Пермь - Екатеринбург", CARDS, "ask"),
        ("Подъезд к г. Ревда", "Подъезд к г.Ревда от км 315 а/д Пермь - Екатеринбург", "ask"),
    ],
)
def test_names(knowledge, listed, card, verdict):
    found = match([listed], [card], {}, {}, knowledge.register.reading)
    assert (list(found.roads.values()), found.unsure) == (
        [card] * (verdict == "same"),
        [(listed, card)] * (verdict == "ask"),
    )


def test_two_roads_of_the_register_that_fit_one_card_are_both_asked_about(knowledge):
    found = match(["65К-1 Реж - Арти", "65К-2 Реж - Арти"], ["г.Реж - п.Арти"], {}, {}, knowledge.register.reading)
    assert (found.roads, len(found.unsure)) == ({}, 2)


def test_crashes_on_a_line_show_its_road_unless_their_kilometres_differ(read, knowledge):
    on_line = [one | {"latitude": 56.0945, "longitude": 60.0001} for one in THREE]  # 10.5 of its 20 km
    assert read(crashes=on_line, a=geojson([section(name="Сибирский тракт")]))[0]["aadt"] == 9000
    votes = {"р-242": {CARDS: Vote(differing=5)}}
    assert match(["Р-242"], [CARDS], {}, votes, knowledge.register.reading).unsure == [("Р-242", CARDS)]


def test_an_unsure_name_waits_for_an_alias(read):
    rows = [section(name="Екатеринбург - Пермь (0+000 - 20+000)")]
    facts, said = read(a=rows)
    assert facts == {}
    assert f"«Екатеринбург - Пермь» = «{CARDS}»?" in said["register_unsure"]
    assert read(a=rows, aliases=[{"alias": rows[0]["road_name"], "road": CARDS}])[0]["aadt"] == 9000


def test_the_workbench_asks_and_takes_the_answer(empty):
    empty.upload("crashes.csv", CRASHES.format(road=CARDS).encode())
    empty.upload("export.geojson", geojson([section(name="Екатеринбург - Пермь")]).encode())
    assert "its rows wait for your answer" in empty.get("/").text
    empty.post("/names", alias="Екатеринбург - Пермь", road=CARDS, same="yes")
    assert "its rows wait for your answer" not in empty.get("/").text
    assert empty.result()["sites"][0]["aadt"] == 9000


def test_upkeep_and_works_not_begun_are_left_out_however_they_are_worded(study):
    worded = [("Ремонт", "Завершено"), ("Зимнее содержание", ""), ("Работы по содержанию", ""), ("Ремонт", "Не начаты")]
    rows = [
        survey(f"{km}+000", f"{km}+500", type_of_works=kind, work_status=status, work_finish="2022-09-01")
        for km, (kind, status) in enumerate(worded, 1)
    ]
    study.write("crashes.csv", THREE)
    study.write("a.csv", rows)
    assert [work.span for work in load(Request({"study": [study.folder]}, {})).records.works] == ["1+000–1+500"]


def test_a_users_table_with_headers_like_the_registers_is_told_what_it_lacks(study):
    roads = [{"Дорога": CARDS, "Начало": "0+000", "Окончание": "20+000", "Число полос": 2}]
    assert 'no column "to"' in refusal(study.sites, THREE, roads=roads)


def test_works_are_evaluated_as_the_users_own_would_be(study):
    days = [f"{year}-{month:02}-15" for year in range(2016, 2023) for month in (1, 4, 8, 12)]
    crashes = study.write("c.csv", [crash(m, day, road=CARDS) for day in days for m in range(500, 30_000, 2000)])
    done = {"type_of_works": "Ремонт", "work_start": "2019-05-01Z", "work_finish": "2019-09-30Z"}
    rows = [survey(10, 12.4, **done), survey(300, 305, **done), survey(1, 3, **done | {"road_name": "Иная"})]
    rows += [survey(20, 22, **done | {"type_of_works": "Содержание"})]
    listed = blackspot.evaluate(crashes, works=study.write("w.geojson", geojson(rows)))
    own = [stretch(10_000, 12_400, CARDS, started="2019-05-01", date="2019-09-30")]
    assert len(listed.works) == 1
    assert listed.total == blackspot.evaluate(crashes, works=study.write("w.csv", own)).total
    assert "feature 2" in warnings(listed)["register_works_apart"]


def test_the_real_lines_give_addresses_and_owners(real_data):
    folder = real_data / "chainage"
    found = blackspot.sites(folder / "crashes-2018.csv", roads=folder / "roads-skdf.geojson", method="statutory")
    assert found.input.used == 232
    assert {site.owner for site in found.sites if site.road.startswith("А-")} == {"federal"}
