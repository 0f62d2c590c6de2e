"""What `plan` takes from the other four documents."""

import math

import openpyxl
from pytest import approx

import blackspot
from support import crash, found, proposed, refusal, stretch, warnings

ROAD = {"category": "III", "lanes": 2, "aadt": 3000, "carriageway_m": 7, "curve": "no", "settlement": "no"}
CURVE = stretch(10_400, 10_600, curve_radius_m=150, superelevation_permille=0)


def test_a_drop_of_speed_is_suspected_and_a_measured_one_is_surveyed(study):
    site = study.site([stretch(0, 20_000, **ROAD), CURVE])
    assert (found(site)["speed_drop"].basis, found(site)["speed_drop"].stretches) == ("suspected", ["10+400–10+600"])
    assert (site.largest_coefficients[0].code, site.largest_coefficients[0].value) == ("K5", 4)
    measured = study.site([stretch(0, 20_000, **ROAD, free_speed_kmh=90), CURVE | {"free_speed_kmh": 50}])
    assert found(measured)["speed_drop"].basis == "surveyed"
    assert "speed_drop" not in found(
        study.site([stretch(0, 20_000, **ROAD, free_speed_kmh=80), CURVE | {"free_speed_kmh": 50}])
    )


def test_overload_is_worked_out_from_traffic(study):
    def overload(**traffic):
        return found(study.site([stretch(0, 20_000, **ROAD | traffic)])).get("overloaded")

    # The capacity is 1,892 an hour, and category III may carry 0.7 of it.
    assert (overload(aadt=17_000), overload(aadt=18_000).basis) == (None, "suspected")
    assert (overload(peak_hour=1400).basis, overload(aadt=18_000, load=0.5)) == ("surveyed", None)


def test_the_time_effect_follows_the_flow_speed(study, office):
    road = ROAD | {"carriageway_m": 6, "cars_pct": 70, "peak_hour": 300, "weather_factor": 1}
    prices = [{"measure": "vehicle_hour", "cost": 1000}]
    out = study.folder / "out"
    site = study.site([stretch(0, 20_000, **road)], prices=prices, growth=0.02, out=out, write=["xlsx"], lang="en")
    before, after = (0.9 * factor * 70 - 0.01 * 300 for factor in (0.7, 0.9))
    yearly = 365 * 3000 * 1000 * (1 / before - 1 / after)
    widening = next(one for one in site.measures if one.id.startswith("widen"))
    assert widening.time_effect == approx(yearly, rel=1e-5)
    package = site.package(site.recommended)
    assert package.years[1].time_effect == approx(yearly * 1.02, rel=1e-5)
    assert package.npv == max(one.npv for one in site.packages)
    assert "Formula 6.13" in blackspot.why(out, "S1", widening.id).render("en")
    openpyxl.load_workbook(out / "programme.xlsx").save(study.folder / "bare.xlsx")
    row = next(
        openpyxl.load_workbook(office(study.folder / "bare.xlsx", "xlsx"), data_only=True)["Packages"].iter_rows(
            min_row=4, values_only=True
        )
    )
    assert (row[5], row[9]) == approx((package.npv, package.cautious.npv), abs=2)
    assert not any(one.time_effect for one in study.site([stretch(0, 20_000, **ROAD | {"carriageway_m": 6})]).measures)


def test_a_stretch_that_grades_badly_becomes_a_site(study):
    roads, crashes = [stretch(0, 20_000, **ROAD), CURVE], [crash(2000 + n, f"{2021 + n}-05-05") for n in range(3)]
    assert [site.start for site in study.plan(crashes, roads=roads).sites] == ["2+000"]
    out = study.folder / "out"
    result = study.plan(
        crashes, roads=roads, proactive=True, budget="50M", out=out, write=["html", "docx", "xlsx"], lang="en"
    )
    site = next(one for one in result.sites if one.methods == ["proactive"])
    assert (site.id, site.start, site.end, site.crashes) == ("S2", "10+150", "10+850", 0)
    yearly = 0.1353 * (4.75 * 1.1 * 6.2) ** 0.2717 * 3000 * 0.7 * 365 / 1e6
    assert (site.expected.model, site.expected.predicted) == ("geometry", approx(yearly, abs=1e-4))
    assert site.expected.crashes < yearly  # three years with no crash count for something
    package = site.packages[0]
    assert package.years[0].crashes_prevented == approx(yearly * package.reduction, abs=1e-4)
    assert "realign_curve" in proposed(site) and site.cautions[0].code == "proactive"
    assert "Appendix Г forecasts" in blackspot.why(out, "S2").render("en")
    assert "dangerous by geometry" in (out / "report.html").read_text("utf-8")
    assert math.isfinite(package.cautious.npv) and blackspot.verify(out).same


def test_a_plan_from_the_geometry_alone(study):
    roads = study.write("roads.csv", [stretch(0, 20_000, **ROAD), CURVE])
    assert "--from and --to" in refusal(blackspot.plan, roads, proactive=True)
    result = blackspot.plan(roads, proactive=True, start="2021-01-01", end="2023-12-31", out=study.folder / "out")
    assert [site.methods for site in result.sites] == [["proactive"]]
    assert "nothing_to_grade" in warnings(study.plan([crash(500)], proactive=True))
