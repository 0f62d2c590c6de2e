"""What users stored with format version 1 must open in every later release. Never regenerate these samples."""

import gzip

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
