import errno
import gzip
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile

import docx
import lxml.html
import openpyxl
import pytest

import blackspot
from blackspot.app import pipeline
from blackspot.reporting.excel import sheet_writer, workbook
from blackspot.reporting.html import report as web_report
from blackspot.reporting.voice import Voice
from blackspot.results import packed
from documents import book_text, page_text, word_text
from pictures import label_clashes, overflows
from support import DATA, ROOT, crash, refusal, stretch, warnings

FILES = ["programme.xlsx", "report.docx", "report.html", "sites.geojson"]
CODE = re.compile(r"\b[a-z]+_[a-z_]+\b|\{\w+\}|\bNone\b|\|")


@pytest.fixture(scope="module")
def russian(tmp_path_factory):
    out = tmp_path_factory.mktemp("russian")
    return blackspot.demo(out, budget="20M", lang="ru"), out


@pytest.mark.parametrize(
    ("n", "noun", "wording"),
    [
        (1, "years", "1 год"),
        (3, "years", "3 года"),
        (5, "years", "5 лет"),
        (11, "years", "11 лет"),
        (21, "killed", "погиб 21 человек"),
        (112, "killed", "погибли 112 человек"),
        (1024, "records_read", "Прочитано 1\xa0024 записи о ДТП"),
    ],
)
def test_russian_plurals(n, noun, wording):
    assert Voice("ru").count(n, noun) == wording


def test_numbers_in_prose():
    sums = [Voice("ru").money(n).replace("\xa0", " ") for n in (950, 45_400, 999_700, -13_474_200, 1.08e9)]
    assert sums == ["950 руб.", "45 тыс. руб.", "1,00 млн руб.", "−13,5 млн руб.", "1,08 млрд руб."]
    assert (Voice("ru").spared(1.0, "injuries"), Voice("en").count(1, "years")) == ("1,0 ранения", "1 year")


@pytest.mark.parametrize("language", ["ru", "en"])
def test_every_report_states_what_it_rests_on_in_its_language(language, russian, demo):
    result, out = russian if language == "ru" else demo
    told = [one.text[language].split(". ")[0] for one in result.warnings] + [
        one.reason[language] for one in result.assumptions
    ]
    texts = [page_text(out / "report.html"), word_text(out / "report.docx"), book_text(out / "programme.xlsx")]
    for text in texts:
        assert [one for one in told if one not in text] == []
        assert ("31.12.2025" if language == "ru" else "2025-12-31") in text
    for text in texts[:2]:
        assert CODE.findall(text.replace(str(out), "")) == []


def test_reports_come_from_the_result_alone(russian, cli, study):
    study.write("alone/result.json", (russian[1] / "result.json").read_bytes())
    assert cli("report", "alone", "--lang", "ru").exit_code == 0
    alone = study.folder / "alone"
    assert sorted(path.name for path in alone.iterdir()) == sorted([*FILES, "result.json"])
    assert (alone / "report.html").read_bytes() == (russian[1] / "report.html").read_bytes()
    assert json.loads(cli("report", "alone", "--site", "s4,S1", "--json").stdout)["files"] == [
        "alone/report-S4-S1.docx"
    ]
    assert re.findall(r"(?m)^\d Site (S\d+)", word_text(alone / "report-S4-S1.docx")) == ["S4", "S1"] * 2
    assert cli("report", "alone", "--site", "S99").exit_code == cli("report", "alone", "--write", "pdf").exit_code == 2


def test_a_result_of_the_first_format_is_reported(study):
    stored = study.write("result.json", gzip.decompress((DATA / "stored" / "1" / "result.json.gz").read_bytes()))
    assert sorted(path.name for path in blackspot.report(stored, lang="en")) == FILES
    assert "5 people were killed" in word_text(study.folder / "report.docx")


def test_a_study_with_no_site_is_reported(study):
    study.plan([crash(500)], out=study.folder / "out", write=["html", "xlsx", "docx", "geojson"], lang="en")
    assert "No crash concentration site" in page_text(study.folder / "out" / "report.html")
    assert "No crash concentration site" in word_text(study.folder / "out" / "report.docx")


def test_users_text_stays_text(study):
    name, out = '=1+1 <b> & "</script>\x07', study.folder / "out"
    crashes = [crash(500 + n, type="run_off", killed=1, road=name, latitude=56.5, longitude=60.1) for n in range(3)]
    roads = [stretch(0, 1000, name, barrier="missing")]
    study.plan(crashes, roads=roads, out=out, write=["html", "xlsx", "docx", "geojson"])
    shown = name.replace("\x07", "\ufffd")
    assert shown in page_text(out / "report.html") and shown in word_text(out / "report.docx")
    assert "<b> &" not in (out / "report.html").read_text("utf-8")
    cells = [cell for sheet in openpyxl.load_workbook(out / "programme.xlsx") for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if "1+1" in str(cell.value)} == {"s"}
    assert json.loads((out / "sites.geojson").read_bytes())["features"][0]["properties"]["road"] == name


def test_only_sites_whose_coordinates_agree_are_on_the_map(study):
    points = {1500: [(56.5, 60.1), (56.501, 60.1), (56.502, 60.1), (57.5, 61)], 9500: [(55, 60), (56, 61), (57, 62)]}
    crashes = [crash(at + n, latitude=a, longitude=b) for at, some in points.items() for n, (a, b) in enumerate(some)]
    study.plan(crashes, method="statutory", out=study.folder / "out", write=["geojson"])
    layer = json.loads((study.folder / "out" / "sites.geojson").read_bytes())
    assert [(one["properties"]["id"], one["geometry"]["coordinates"]) for one in layer["features"]] == [
        ("S1", [60.1, 56.501])
    ]
    assert layer["unplaced"] == ["S2"]


def test_an_open_file_stops_every_write(russian, tmp_path):
    out = shutil.copytree(russian[1], tmp_path / "out")
    (out / "~$programme.xlsx").touch()
    before = {path: path.read_bytes() for path in out.iterdir() if path.is_file()}
    assert "programme.xlsx: is open in Excel" in refusal(blackspot.report, out, write=["html", "xlsx"], lang="en")
    assert {path: path.read_bytes() for path in out.iterdir() if path.is_file()} == before


def test_an_edited_report_is_kept_and_a_stale_one_is_named(study):
    out = study.folder / "out"

    def plan(*write):
        return warnings(study.plan([crash(500 + n) for n in range(3)], out=out, write=list(write)))

    assert "edits_kept" not in plan("docx") | plan("docx")
    edited = docx.Document(out / "report.docx")
    edited.add_paragraph("My own conclusion")
    edited.save(out / "report.docx")
    assert "report-edited-1.docx" in plan("docx")["edits_kept"]
    assert "My own conclusion" in word_text(out / "report-edited-1.docx")
    assert zipfile.ZipFile(out / "report.docx").testzip() is None
    assert "report.docx" in plan("json")["stale_reports"]
    assert blackspot.verify(out).same


def test_detail_goes_to_the_leading_sites_and_the_report_says_so(russian, tmp_path, monkeypatch):
    monkeypatch.setattr(web_report, "_MOST_DETAILED", 2)
    monkeypatch.setattr(web_report, "_MOST_LISTED", 4)
    (path,) = blackspot.report(russian[1], out=tmp_path, write=["html"], lang="en")
    assert lxml.html.parse(path).xpath("//details[@class='site']/@id") == [site.id for site in russian[0].sites[:2]]
    total = len(russian[0].sites)
    assert f"described in full: 2 of {total}" in page_text(path) and f"listed here: 4 of {total}" in page_text(path)


@pytest.mark.skipif(os.name == "nt", reason="Windows has no pseudo-terminals")
def test_progress_shows_on_a_terminal_only():
    command = [sys.executable, "-m", "blackspot_cli", "sites", ROOT / "examples" / "district", "--json"]
    assert b"Reading" not in subprocess.run(command, capture_output=True, check=True).stderr
    ours, theirs = os.openpty()
    done = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=theirs, check=True, env=os.environ | {"TERM": "xterm"}
    )
    assert b"Finding sites" in os.read(ours, 100_000) and json.loads(done.stdout)["sites"]


def test_the_page_in_a_browser(russian, page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((russian[1] / "report.html").as_uri())
    shown = page.locator("#list tbody tr:visible td.id a")
    page.get_by_label("Найти").fill("липовка")
    assert sorted(shown.all_inner_texts()) == sorted(site.id for site in russian[0].sites if "Липовка" in site.road)
    page.get_by_label("Найти").fill("")
    page.get_by_role("button", name="ДТП", exact=True).press("Enter")
    worst = max(russian[0].sites, key=lambda site: site.crashes)
    assert shown.first.inner_text() == worst.id
    shown.first.press("Enter")
    proof = page.locator(f"#{worst.id} .proof").first
    assert not proof.locator("ul").first.is_visible()
    proof.locator("summary").press("Enter")
    assert "crashes.csv, строка" in proof.inner_text() or "roads.csv, строка" in proof.inner_text()
    assert [url for url in requests if not url.startswith("file:")] == []
    assert page.pdf(format="A4").startswith(b"%PDF")


@pytest.mark.parametrize("language", ["ru", "en"])
def test_no_label_is_covered_or_cut_off(language, russian, demo, page):
    page.goto(((russian if language == "ru" else demo)[1] / "report.html").as_uri())
    page.locator("#open-all").click()
    assert (label_clashes(page), overflows(page)) == ([], False)


def test_word_s_marker_for_a_long_name_is_seen(russian, tmp_path):
    blackspot.report(russian[1], sites=["S1"], out=tmp_path)
    (tmp_path / "~$port-S1.docx").touch()
    assert "is open in" in refusal(blackspot.report, russian[1], sites=["S1"], out=tmp_path)


def test_a_packed_plan_writes_the_same_files(tmp_path, monkeypatch):
    monkeypatch.setattr(pipeline, "MOST_KEPT_WHOLE", 2)
    blackspot.demo(tmp_path, write=["json"])
    whole, small = (
        blackspot.plan(tmp_path / "input", out=tmp_path / name, budget="20M", packed=name == "packed")
        for name in ("whole", "packed")
    )
    assert (type(whole.sites), type(small.sites), list(small.sites)) == (list, packed.InOrder, whole.sites)
    for name in ("result.json", "report.html", "sites.geojson"):
        assert (tmp_path / "packed" / name).read_bytes() == (tmp_path / "whole" / name).read_bytes()
    for name in ("programme.xlsx", "works.xlsx", "survey.xlsx", "report.docx"):
        assert parts(tmp_path / "packed" / name) == parts(tmp_path / "whole" / name), name


def parts(path):
    """Of an Office file, less the one that tells when it was made."""
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name != "docProps/core.xml"}


def test_a_full_disk_under_a_large_workbook_is_explained(demo, tmp_path, monkeypatch):
    def full(**_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(workbook, "_LARGE", 0)
    monkeypatch.setattr(packed.tempfile, "mkstemp", full)
    assert "No space left" in refusal(blackspot.report, demo[1], write=["xlsx"], out=tmp_path / "out")


def test_a_sheet_too_long_for_excel_is_not_cut_in_silence(demo, tmp_path, monkeypatch):
    monkeypatch.setattr(sheet_writer, "_MOST_ROWS", 100)
    assert "rows that Excel allows" in refusal(blackspot.report, demo[1], write=["xlsx"], out=tmp_path, lang="en")


def test_a_full_disk_under_a_packed_plan_is_explained(tmp_path, monkeypatch):
    def full():
        raise OSError(errno.ENOSPC, "No space left on device")

    blackspot.demo(tmp_path, write=["json"])
    monkeypatch.setattr(pipeline, "MOST_KEPT_WHOLE", 2)
    monkeypatch.setattr(packed.tempfile, "TemporaryFile", full)
    assert "No space left" in refusal(blackspot.plan, tmp_path / "input", out=tmp_path / "out", packed=True)
    assert not (tmp_path / "out").exists()
