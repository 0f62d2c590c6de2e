"""What users stored with format version 1 must open in every later release. Never regenerate these samples."""

import gzip
import json
import shutil

import pytest

import blackspot
from blackspot.results import Plan
from blackspot.results.assessment import Assessment, Review
from blackspot.results.screening import Screening
from blackspot_cli.web import server
from support import CASES, DATA, found, proposed
from surface import surface
from tabs import Tab, on_disk, said

VERSION_1 = DATA / "stored" / "1"


def unpacked(name):
    return gzip.decompress((VERSION_1 / f"{name}.gz").read_bytes())


def holds(opened, stored):
    """Whether all that was stored is still there; later releases may add keys."""
    if isinstance(stored, dict):
        return all(key in opened and holds(opened[key], value) for key, value in stored.items())
    if isinstance(stored, list):
        return len(opened) == len(stored) and all(map(holds, opened, stored))
    return opened == stored


def test_the_released_functions_flags_routes_and_keys_remain():
    released = (VERSION_1 / "surface.txt").read_text(encoding="utf-8").splitlines()
    assert sorted(set(released) - set(surface())) == []


@pytest.mark.parametrize(
    ("name", "model"),
    [
        *((name, Plan) for name in ("result.json", "programme/result.json", "bench-result.json")),
        ("assessment.json", Assessment),
        ("review.json", Review),
        ("screen.json", Screening),
    ],
)
def test_a_stored_result_opens_whole(name, model):
    assert holds(model.model_validate_json(unpacked(name)).model_dump(mode="json"), json.loads(unpacked(name)))


def test_a_stored_programme_is_drawn_up_reported_and_explained_again(study):
    result = study.write("result.json", unpacked("programme/result.json"))
    stored = json.loads(result.read_bytes())
    again = blackspot.programme(result, budget="15M", basis="cautious").model_dump(mode="json")
    assert again["selected"] and holds(again, stored["programme"] | {"warnings": again["warnings"]})
    written = {path.name for path in blackspot.report(result, lang="ru")}
    assert written >= {"report.html", "report.docx", "programme.xlsx", "sites.geojson"}
    for site in stored["sites"]:
        assert "negative binomial" in blackspot.why(result, site["id"]).render("en").lower()
        for measure in site["measures"]:
            assert measure["name"]["en"] in blackspot.why(result, site["id"], measure["id"]).render("en")


def test_a_stored_blank_workbook_changes_nothing(tmp_path):
    folder = shutil.copytree(VERSION_1 / "init", tmp_path / "study")
    crashes = shutil.copy(CASES / "curve" / "crashes.csv", folder)
    result = blackspot.plan(folder)
    assert (result.basis, result.economics.default_prices) == ("method", True)
    assert result.sites and result.sites == blackspot.plan(crashes).sites


def test_a_stored_result_still_answers(study):
    result = study.write("result.json", unpacked("result.json"))
    assert "Curve radius: 207 m" in blackspot.why(result, "S1", "1.1.1").render("en")
    assert "Formula 6.6" in blackspot.why(result, "S1", "1.1.5").render("en")
    assert "not proposed" in blackspot.why(result, "S1", "dressing").render("en")
    assert "killed 5, injured 8" in blackspot.why(result, "S1").render("en")


def test_a_stored_study_still_opens_whole():
    result = blackspot.plan(VERSION_1 / "study")
    (site,) = result.sites
    assert (result.input.used, site.period.years) == (10, 5)
    assert found(site)["curve_radius_below_norm"].norm == 600
    assert (proposed(site)["curve_barrier"].unit_cost, result.economics.death_cost) == (5000, 30_000_000)
    assert proposed(site)["superelevate"].not_appraised == "forbidden"
    assert "winter_service" in [action.id for action in site.actions]


def test_what_was_entered_in_the_workbench_still_holds(tmp_path):
    shutil.copy(VERSION_1 / "workbench.yaml", shutil.copytree(VERSION_1 / "study", tmp_path / "study"))
    result = blackspot.plan(tmp_path / "study")
    (site,) = result.sites
    assert (proposed(site)["lighting"].unit_cost, proposed(site)["superelevate"].not_appraised) == (900, "forbidden")
    assert 1.5 in [one.actual for one in site.deficiencies]
    assert (result.run.options["budget"], result.run.options["objective"]) == ([90_000_000], "lives")
    assert [one.site for one in result.programme.selected] == [site.id]


def test_a_stored_result_of_the_workbench_gives_every_document_and_proof(study):
    result = study.write("result.json", unpacked("bench-result.json"))
    stored = json.loads(result.read_bytes())
    written = blackspot.report(result, write=["html", "xlsx", "docx", "geojson", "works", "statutory", "passports"])
    assert len(written) == 7
    assert holds(blackspot.programme(result).model_dump(mode="json"), {"works": stored["programme"]["works"]})
    assert "A school bus stops here" in blackspot.why(result, "S3", "lighting").render("en")
    assert "Asked by the school" in blackspot.why(result, "S7", "pedestrian_fence").render("en")


def test_every_entry_of_a_stored_workbench_study_still_holds(tmp_path):
    result = blackspot.plan(shutil.copytree(VERSION_1 / "bench", tmp_path / "study"))
    curve, village, forest, renamed = (site_at(result, km) for km in (5, 12, 22, 26))
    (street,) = (site for site in result.sites if site.street)
    assert (curve.aadt, result.economics.death_cost, result.statutory.year) == (5000, 30_000_000, 2022)
    assert result.run.options["title_page"] == {"customer": "Roads of the North"}
    assert proposed(curve)["realign_curve"].not_appraised == "forbidden"
    assert proposed(curve)["superelevate"].cost == 1_400_000
    assert (proposed(village)["lighting"].forced, proposed(village)["lighting"].unit_cost) == (True, 6000)
    assert forest.package(forest.recommended).measures == ["animal_fence"]
    assert "settlement_lighting" in proposed(street)
    assert (proposed(street)["pedestrian_fence"].forced, proposed(street)["pedestrian_fence"].cost) == (True, 240_000)
    assert [one.budget for one in result.programme.spending] == [12e6, 8e6, 1e6, 1e6]
    assert street.id in [one.site for one in result.programme.selected]
    assert [one.reason for one in result.programme.verdicts if one.site == renamed.id] == ["locked_out"]
    assert not {"decisions_unmet", "locks_lapsed"} & {one.code for one in result.warnings + result.programme.warnings}


def test_a_stored_workbench_study_opens_in_the_browser_unchanged(empty, folder):
    shutil.copytree(VERSION_1 / "bench", folder, dirs_exist_ok=True)
    before, tab = on_disk(folder), Tab(server.application(folder, 8765, "en"))
    for page in ("/", "/settings", "/sites", "/programme", "/reports", "/evaluate"):
        assert ((answer := tab.get(page)).status_code, said(answer)) == (200, ""), page
    assert "1+000" in answer.text
    assert on_disk(folder) == before


def site_at(result, km):
    return next(one for one in result.sites if one.road == "North" and one.range.start.km <= km <= one.range.end.km)
