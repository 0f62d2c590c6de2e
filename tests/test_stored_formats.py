"""What users stored with format version 1 must open in every later release. Never regenerate these samples."""

import gzip
import shutil

import blackspot
from support import DATA, found, proposed

VERSION_1 = DATA / "stored" / "1"


def test_a_stored_result_still_answers(study):
    result = study.write("result.json", gzip.decompress((VERSION_1 / "result.json.gz").read_bytes()))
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
