"""Inputs that are easy to misread, or to refuse for nothing. Most answers are those of cases/faults/README.md."""

import json
import shutil
from datetime import date

import pytest

import blackspot
import cards
from blackspot.app.jobs.planning import load
from blackspot.read.request import Request
from cards import CARDS, HEADER, ROAD, ROWS, text, zipped
from support import CASES, crash, refusal, rows_of, stretch, warnings

FAULTS = CASES / "faults"


def totals(result):
    return [(site.crashes, site.killed, site.injured) for site in result.sites]


def mapped(study, name, column_map, **options):
    return blackspot.sites(FAULTS / name, columns=study.write("columns.yaml", column_map), **options)


@pytest.mark.parametrize("column_map", ["rows: person", "crashes: {rows: person}"])
def test_a_row_for_each_person(study, column_map):
    result = mapped(study, "row-per-person", column_map)
    assert (totals(result), result.input.skipped) == ([(3, 3, 5)], {"same_crash": 5})
    assert "one for each person" in warnings(blackspot.sites(FAULTS / "row-per-person"))["rows_by_person"]


def read_beside_a_crash(study, name, rows):
    study.write("crashes.csv", [crash(500)])
    study.write(name, rows)
    return load(Request({"study": [study.folder]}, {})).records


@pytest.mark.parametrize(("name", "more"), [("работы.csv", {}), ("2020.csv", {"started": "2020-01-01"})])
def test_works_with_coordinates_and_no_addresses_are_not_taken_for_crashes(study, name, more):
    work = {"road": "T, Lane", "coordinates": "56.1 60.2", "date": "2020-12-31"} | more
    (done,) = read_beside_a_crash(study, name, [work]).works
    assert (done.points[0], done.finished) == ((56.1, 60.2), date(2020, 12, 31))
    said = refusal(read_beside_a_crash, study, name, [work, work | {"coordinates": ""}])
    assert said.endswith('row 3, column "coordinates": the cell is empty. Fill it in.')


def test_a_table_of_works_under_another_name_is_told_how_to_be_named(study):
    assert '"works"' in refusal(read_beside_a_crash, study, "2020.csv", [stretch(0, 900, date="2020-12-31")])


def test_a_decision_may_name_its_measure_in_capitals_but_its_quantity_must_be_plain(study):
    forced = stretch(0, 2000, measure="Lighting", decision="force", reason="Order 5")
    (decision,) = read_beside_a_crash(study, "decisions.csv", [forced | {"quantity": "1.500"}]).decisions
    assert (decision.values["measure"], decision.values["quantity"]) == ("lighting", 1500)
    said = refusal(read_beside_a_crash, study, "decisions.csv", [forced | {"quantity": "2.000"}])
    assert "may be a decimal or 2000" in said


@pytest.mark.parametrize(
    ("name", "written", "said"),
    [
        ("settings.yaml", "routes: да", 'field "routes": "да" is not known. Use one of: true, false.'),
        ("workbench.yaml", "answers: [{road: A, start: 0+0, end: 1+0, attribute: adt, value: 1}]", 'field "attribute"'),
        ("workbench.yaml", "answers: [{road: A, start: 0+0, end: 1+0, attribute: , value: 1}]", "it is empty"),
        ("workbench.yaml", "works: [{road: A, start: 0+0, end: 1+0, finished: 05/04/2022}]", '"05/04/2022"'),
    ],
)
def test_a_mistyped_value_in_yaml_is_told_in_plain_words(study, name, written, said):
    study.write("crashes.csv", [crash(500)])
    study.write(name, written)
    assert said in refusal(blackspot.sites, study.folder)


def test_two_carriageways_are_offered_for_joining(study):
    apart = blackspot.sites(FAULTS / "carriageways")
    assert (apart.sites, "(обратное направление)" in warnings(apart)["carriageways_apart"]) == ([], True)
    aliases = study.write(
        "aliases.csv", [{"alias": "Тестово - Пробино (обратное направление)", "road": "Тестово - Пробино"}]
    )
    assert totals(blackspot.sites(FAULTS / "carriageways", aliases=aliases)) == [(4, 0, 4)]
    ring = [crash(500, road=f"ЕКАД {side} сторона") for side in ("внешняя", "внутренняя")]
    assert "carriageways_apart" in warnings(study.sites(ring))


def test_kilometres_that_begin_anew_in_another_region(study):
    parted = blackspot.sites(FAULTS / "km-restart")
    assert (parted.sites, "A-1" in warnings(parted)["chainages_parted"]) == ([], True)
    rows = [
        {key: cell for key, cell in row.items() if key != "region"}
        for row in rows_of(FAULTS / "km-restart/crashes.csv")
    ]
    assert '"region"' in warnings(blackspot.sites(study.write("bare.csv", rows)))["chainage_restarts"]
    running_on = [crash(9000 + 300 * n, region="North" if n < 4 else "South") for n in range(6)]
    assert [site.road for site in study.sites(running_on, method="statutory").sites] == ["A"]


def test_codes_for_no_data():
    result = blackspot.sites(FAULTS / "unknown-codes")
    assert [(site.start, site.killed, site.injured) for site in result.sites] == [("10+000", 2, 3)]
    assert result.input.skipped == {"no_address": 4}
    assert {"casualties_nines", "kilometres_nines"} <= warnings(result).keys()


def test_counts_in_parts_are_added():
    assert totals(blackspot.sites(FAULTS / "split-counts")) == [(5, 0, 9)]


def test_traffic_by_year_is_the_period_s_mean(study):
    (site,) = blackspot.sites(FAULTS / "traffic-by-year").sites
    assert (site.aadt, round(site.rate, 2)) == (8000, 2.85)
    assert blackspot.sites(FAULTS / "traffic-by-year", start="2023-01-01").sites[0].aadt == 10_000
    roads = [stretch(0, 9000, **{"Интенсивность за 2021 г., авт./сут": 5000, "Интенсивность (2023)": 8000})]
    assert study.sites([crash(500 + n) for n in range(3)], roads=roads).sites[0].aadt == 7000  # 2022 takes 2023's


def test_a_column_map_wins():
    assert blackspot.sites(FAULTS / "map-suffix").input.used == 3


@pytest.mark.parametrize("column_map", ["zone: Europe/Moscow", "crashes: {zone: +5}"])
def test_a_time_in_utc(study, column_map):
    assert totals(mapped(study, "utc-new-year", column_map, method="statutory")) == [(3, 1, 2)]
    assert "times_in_utc" in warnings(blackspot.sites(FAULTS / "utc-new-year"))
    assert "no time zone" in refusal(mapped, study, "utc-new-year", "zone: Mars/Base")


def test_one_stray_date_moves_no_period():
    result = blackspot.sites(FAULTS / "typo-year")
    assert (totals(result), "row 50" in warnings(result)["lone_last_date"]) == ([(12, 0, 12)], True)


def test_names_in_an_archive_are_the_same_on_every_python():
    result = blackspot.plan(FAULTS / "unicode-names.zip")
    assert result.input.used == 134
    assert {one["file"].rpartition("/")[2] for one in result.proof["skipped"]} == {"Январь.csv", "Апрель.csv"}


def test_error_cells_and_a_far_formatted_cell():
    assert (
        "killed or injured is unknown" in warnings(blackspot.sites(FAULTS / "error-cells.xlsx"))["casualties_missing"]
    )
    assert blackspot.assess(FAULTS / "far-formatted-cell.xlsx").sections


def test_skipped_records_tell_their_casualties(study, cli):
    crashes = [crash(500), crash(0, killed=2, injured=3), crash(700, "2010-01-01", killed=1, injured=0)]
    counts = study.plan(crashes, out=study.folder / "out", lang="en").input
    assert (counts.skipped_killed, counts.skipped_injured["no_address"]) == ({"no_address": 2, "outside_period": 1}, 3)
    assert [row["Killed"] for row in rows_of(study.folder / "out" / "skipped.csv")] == ["2", "1"]
    assert "no road address: 1 (killed 2, injured 3)" in cli("sites", "crashes.csv").output


def test_half_a_month_is_missed(study):
    def download(stated):
        content = cards.xml([CARDS[0]]).replace("<dtpCardList>", f"<dtpCardList><countCard>{stated}</countCard>")
        return warnings(blackspot.sites(study.write("cards.xml", content)))

    assert "(1 of 2)" in download(2)["months_incomplete"] and "months_incomplete" not in download(1)


def test_a_district_that_later_downloads_lack(study):
    months = [(year, month) for year in (2021, 2022) for month in range(1, 13)]
    rows = [
        crash(100 * n, f"{year}-{month:02}-15", district=district, road=district)
        for year, month in months
        for district in ("East", "West")[: 2023 - year]
        for n in range(1, 9)
    ]
    assert "West (2022-01 – 2022-12)" in warnings(study.sites(rows))["districts_uneven"]


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("letter.doc", OLE + "WordDocument".encode("utf-16-le")),
        ("mail.msg", OLE),
        ("letter.odt", zipped({"mimetype": b"application/vnd.oasis.opendocument.text", "content.xml": b"<a/>"})),
        ("talk.pptx", zipped({"[Content_Types].xml": b"<a/>", "ppt/presentation.xml": b"<a/>"})),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_office_file_is_passed_over(study, name, content):
    study.write("crashes.csv", text([HEADER, *ROWS]))
    study.write(name, content)
    assert name in warnings(blackspot.sites(study.folder))["not_read"]


def test_a_very_long_cell(study):
    line = "LINESTRING(" + "60.1 56.1, " * 20_000 + ")"
    assert totals(study.sites([crash(500 + n, geometry=line) for n in range(3)])) == [(3, 0, 3)]


@pytest.mark.parametrize(
    ("road", "encoding"),
    [
        ("São João – Araújo", "cp1252"),
        ("国道一号線 東京", "shift_jis"),
        ("京港澳高速", "gbk"),
        ("경부고속도로", "euc_kr"),
    ],
)
def test_another_code_page_is_doubted_and_can_be_named(study, road, encoding):
    path = study.write("foreign.csv", [crash(500 + n, road=road) for n in range(3)], encoding)
    assert "encoding_doubtful" in warnings(blackspot.sites(path))
    named = blackspot.sites(path, columns=study.write("columns.yaml", f"encoding: {encoding}"))
    assert (named.sites[0].road, "encoding_doubtful" in warnings(named)) == (road, False)


@pytest.mark.parametrize("encoding", ["cp1251", "cp866"])
def test_russian_in_a_code_page_is_not_doubted(study, encoding):
    result = blackspot.sites(study.write("crashes.csv", text([HEADER, *ROWS]).replace("—", "-"), encoding))
    assert "encoding_doubtful" not in warnings(result)


def test_a_column_map_joins_scales_and_translates(study):
    rows = [
        {"BR": 116, "UF": "SP", "pos": 105 + n, "d": 15, "mo": 6, "y": 2022, "tipo": "Atropelamento"} for n in range(3)
    ]
    column_map = """
    address_unit_m: 100
    crashes:
      columns: {road: [UF, BR], km: pos, date: [d, mo, y], type: tipo, killed: mortos, injured: [graves, leves]}
      types: {Atropelamento: pedestrian}
    """
    table = study.write("foreign.csv", [row | {"mortos": 0, "graves": 1, "leves": 2} for row in rows])
    result = blackspot.plan(table, columns=study.write("columns.yaml", column_map), method="statutory")
    (site,) = result.sites
    assert (site.road, site.start, site.end, site.injured) == ("SP 116", "10+500", "10+700", 9)
    assert [one.kind for one in site.harm if one.crashes] == ["pedestrian"]


def test_deaths_count_though_injuries_are_unknown(study):
    rows = [{key: cell for key, cell in crash(500 + n, killed=1).items() if key != "injured"} for n in range(3)]
    result = study.plan(rows, columns=study.write("columns.yaml", "crashes: {unknown: [injured]}"))
    assert (totals(result), result.proof["sites"]["S1"]["killed_per_crash"]) == ([(3, 3, None)], 1)


def test_a_zero_that_no_road_can_have_is_unknown(study):
    result = study.sites([crash(500 + n) for n in range(3)], roads=[stretch(0, 9000, aadt=0, lanes=0, shoulder_m=0)])
    assert result.sites[0].aadt is None and "«lanes» (1), «aadt» (1)." in warnings(result)["not_measured"]


@pytest.mark.parametrize(
    "point",
    [{"latitude": 56.5, "longitude": 60.25}, {"lat": 56.5, "long": 60.25}, "SRID=4326;POINT (60.25 56.5)"],
    ids=str,
)
def test_the_older_export_of_dtp_stat(study, point):
    common = {
        "dead": 1,
        "injured": 2,
        "point": point,
        "address": "Road A, 12 км",
        "street": None,
        "category_name": "Столкновение",
    }
    records = [common | {"id": n, "datetime": f"2022-06-1{n}T10:00:00"} for n in range(3)]
    (site,) = blackspot.sites(study.write("old.json", json.dumps(records)), method="statutory").sites
    assert (site.road, site.start, site.killed, site.injured, site.latitude) == ("Road A", "12+000", 3, 6, 56.5)


def test_a_table_in_an_archive_is_told_of_as_if_alone(study):
    table = b"where,when,what\nA,2022-01-01,x\n"
    alone = refusal(blackspot.sites, study.write("t.csv", table))
    inside = refusal(blackspot.sites, study.write("a.zip", zipped({"t.csv": table})))
    assert inside.replace("a.zip/", "") == alone and "there is no column" in alone


def test_one_fault_in_many_files_is_not_told_for_each(study):
    table = f"road,km,date,killed,injured\n{ROAD},1,2022-01-01,0,1\n".encode()
    told = refusal(blackspot.sites, study.write("a.zip", zipped({f"{n:02}.csv": table for n in range(90)})))
    assert len(told.splitlines()) == 3 and "the same fault" in told


def test_a_result_made_on_windows_is_verified_elsewhere(study, monkeypatch):
    monkeypatch.chdir(study.folder)
    shutil.copytree(CASES / "curve", "my/study", ignore=shutil.ignore_patterns("*.yaml", "*.md"))
    blackspot.plan("my/study", out="out", write=["json"])
    stored = (path := study.folder / "out" / "result.json").read_text("utf-8")
    for ours, theirs in (("my/study/", "my\\study\\"), ("my/study", "my\\study"), (str(study.folder), "C:\\Work")):
        stored = stored.replace(ours, json.dumps(theirs)[1:-1])
    path.write_text(stored, "utf-8")
    assert blackspot.verify("out").same
