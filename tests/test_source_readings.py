"""Places where a source is easy to misread. Answers are those of cases/faults/README.md, or worked by hand."""

import openpyxl
import pytest

import blackspot
from documents import book_text
from support import CASES, ROOT, crash, found, proposed, stretch

FAULTS, DISTRICT = CASES / "faults", ROOT / "examples" / "district"


def at(result, metres):
    return next(one for one in result.sections if one.range.start.measure <= metres < one.range.end.measure)


def test_cars_obey_the_general_limits():
    result = blackspot.assess(FAULTS / "graded-road.csv", method="gai-1976")
    assert [round(at(result, m).indicators["safety_coefficient"], 2) for m in (7000, 1600)] == [0.67, 0.86]


def test_friction_and_evenness_are_not_judged_on_a_new_road():
    totals = [
        at(blackspot.assess(FAULTS / "graded-road.csv", method="soyuzdornii-1980", project=project), 1400).total
        for project in ("new", "existing")
    ]
    assert totals == pytest.approx([0.345, 0.276], abs=0.0005)


def test_sight_enters_the_crash_coefficient():
    assert at(blackspot.assess(FAULTS / "gai-example.csv", method="gai-1976"), 600).total == pytest.approx(
        9.87, abs=0.005
    )


def test_the_demo_s_village_fails_by_its_buildings():
    sections = blackspot.assess(DISTRICT / "roads.csv", method="soyuzdornii-1980").sections
    village = [one for one in sections if one.coefficients.get("K13") == 0.15]
    assert 0.077 in [round(one.total, 3) for one in village] and {one.verdict for one in village} == {"fails"}


@pytest.mark.parametrize(
    ("given", "method", "coefficient", "value"),
    [
        ({"development": "close_no_footways"}, "odm-2013", "K15", 2.2),
        ({"development": "close_no_footways"}, "odm-2013", "K16", 2.2),
        ({"development": "service_roads"}, "soyuzdornii-1980", "K13", 0.85),
        ({"building_distance_m": 4, "footway_sides": "none"}, "gai-1976", "K12", 10),
        ({"building_distance_m": 8, "footway_m": 1.5}, "gai-1976", "K12", 5),
        ({"paved_shoulder_m": 0, "carriageway_m": 7.5}, "gai-1976", "K2", 1.5),
    ],
)
def test_one_fact_reaches_every_method_under_any_name(assess, given, method, coefficient, value):
    (section,) = assess(base={"lanes": 2, "aadt": 5000, "settlement": "yes"} | given, method=method).sections
    assert section.coefficients[coefficient] == value


def test_renewals_are_investment_in_the_index():
    site = next(one for one in blackspot.plan(DISTRICT, renew=True).sites if one.id == "S9")
    package = site.package(site.recommended)
    renewed = sum(year.renewal / 1.12**year.year for year in package.years)
    effects = sum((year.effect + year.time_effect - year.upkeep) / 1.12**year.year for year in package.years)
    assert renewed and package.index == pytest.approx(effects / (package.cost + renewed), abs=1e-3)
    assert package.index < effects / package.cost / 2  # as it would be over the first cost alone


@pytest.mark.parametrize("basis", ["method", "cautious"])
def test_ranking_by_irr(basis):
    sites = blackspot.plan(DISTRICT, rank="irr", basis=basis).sites
    rates = [site.package(site.recommended).on(basis).irr for site in sites if site.recommended]
    assert rates == sorted(rates, reverse=True) and rates[-1] > 0.12


def test_one_bad_stretch_has_one_price_of_a_crash():
    result = blackspot.plan(DISTRICT, proactive=True)
    worn = [site for site in result.sites if "Каменный Брод" in site.road and 20 <= site.range.start.km <= 21]
    prices = {
        tuple(result.proof["sites"][site.id][f"{key}_per_crash"] for key in ("killed", "injured")) for site in worn
    }
    assert (len(worn), len(prices), worn[0].methods) == (3, 1, ["sliding"])


def test_a_quiet_road_is_not_condemned_by_a_guess_at_its_traffic(study):
    quiet = stretch(
        0, 9000, category="IV", lanes=2, aadt=600, carriageway_m=6, shoulder_m=1.5, friction=0.35, curvature=0
    )
    blind_bend = stretch(4000, 4200, curve_radius_m=100, sight_m=50)
    assert blackspot.assess(study.write("r.csv", [quiet])).sections[0].level == "low"
    assert study.plan([crash(500)], roads=[quiet], proactive=True).sites == []
    (site,) = study.plan([crash(500)], roads=[quiet, blind_bend], proactive=True).sites
    assert (site.start, site.end) == ("3+750", "4+450")


def test_judgements_are_not_passed_off_as_printed(study):
    result = study.plan(
        [crash(500 + n) for n in range(3)],
        roads=[stretch(0, 900, settlement="yes", lighting="none", footway="missing")],
    )
    assert result.proof["rules"][found(result.sites[0])["lighting_missing"].rules[0]]["judgement"]
    assert "table 4.4, row 7.1" in [one.clause for one in result.assumptions]


def test_a_curve_with_no_widening_is_widened(study):
    site = study.site([stretch(10_400, 10_600, curve="yes", curve_widening="missing")])
    assert proposed(site)["widen"].stretches == ["10+400–10+600"]


def test_crashes_at_weekends_call_for_a_look_at_a_weekend(study):
    saturdays, mondays = (
        [crash(10_100 + n, f"2022-{day}") for n, day in enumerate(days * 2)]
        for days in (["01-01", "04-02", "07-02", "10-01"], ["01-03", "04-04", "07-04", "10-03"])
    )
    assert [
        "survey_at_weekend" in [one.id for one in study.site([], some).actions] for some in (saturdays, mondays)
    ] == [True, False]


def test_the_survey_sheet_has_the_inspection_lists(demo):
    path = demo[1] / "survey.xlsx"
    guide = dict(row[:2] for row in openpyxl.load_workbook(path)["Guide"].iter_rows(values_only=True))
    assert "5.1 and 5.4" in book_text(path) and "widening" in guide["Curve"] and "Known at: S1" in guide["Curve"]
