"""Each method against figures worked by hand from its document."""

import json
import math

import openpyxl
import pytest
from pytest import approx

import blackspot
from graded import CURVE, PLAIN, ROAD, at
from pictures import label_clashes, overflows
from support import ROOT, crash, refusal, stretch, warnings


def extent(result, name, value):
    spans = [one for one in result.sections if one.coefficients.get(name) == approx(value)]
    return spans[0].start, spans[-1].end


def test_odm_by_hand(assess):
    result = assess(CURVE, stretch(1100, 1500, grade_permille=45), stretch(0, 3000, friction=0.55))
    section = at(result, 1150)
    expected = {"K1": 2.5, "K2": 1, "K3": 1, "K4": 1, "K6": 1.525, "K7": 5.3, "K18": 1.575}
    assert section.coefficients == dict.fromkeys(["K10", "K12", "K13", "K14", "K15", "K16", "K17"], 1) | expected
    assert (section.total, section.level, section.verdict) == (approx(2.5 * 1.525 * 5.3 * 1.575), "low", "fails")
    assert section.unknown == {
        "K8": ["sight_m"],
        "K9": ["profile_sight_m"],
        "K11": ["curvature"],
        "K19": ["iri"],
        "K20": ["drop_distance_m"],
    }
    assert (extent(result, "K7", 5.3), extent(result, "K6", 1.525)) == (("0+750", "1+450"), ("0+950", "1+600"))
    speed, k = math.sqrt(127 * 250 * 0.19), section.total
    assert section.indicators["max_speed_kmh"] == approx(speed, abs=1e-3)
    assert section.indicators["risk"] == approx(0.1353 * k**0.2717, abs=1e-4)
    assert section.indicators["risk_by_speed_provision"] == approx(0.1215 * (speed / 120) ** -1.258, abs=1e-4)
    assert section.indicators["severity"] == approx(3e-5 * k**3 + 0.0015 * k**2 - 0.0441 * k + 18.848, abs=1e-3)
    assert (section.levels["curve_radius_m"], section.levels["steepness_permille"], section.levels["friction"]) == (
        "low",
        "limit",
        "acceptable",
    )
    assert "interpolated between 40 → 1.4; 50 → 1.65" in section.explanations["K6"]["en"]
    assert "roads.csv, row 3" in section.explanations["K7"]["en"]
    assert "zone of influence of 1+000" in at(result, 800).explanations["K7"]["en"]
    assert result.speeds == "computed" and sum(one.length_m for one in result.sections) == 3000


def test_the_six_largest(assess):
    bad = stretch(
        0, 2999, carriageway_m=6, shoulder_m=1, grade_permille=60, curve_radius_m=250, sight_m=100, friction=0.4
    )
    every, six = (at(assess(bad, largest_six=option), 500).total for option in (False, True))
    assert (every, six) == approx((2.5 * 1.35 * 1.4 * 1.85 * 5.3 * 5.2 * 2.3, 2.5 * 1.4 * 1.85 * 5.3 * 5.2 * 2.3))


def test_the_quality_index_and_acceptance(assess):
    rows = [
        stretch(0, 3000, condition_index=1, equipment_index=0.9, upkeep_index=1),
        stretch(1000, 1500, condition_index=0.5),
    ]
    verdicts = {
        project: assess(*rows, stage="acceptance", project=project).kilometres[1] for project in ("new", "overhaul")
    }
    assert verdicts["new"].indicators["quality"] == approx(0.675)
    assert [one.verdict for one in verdicts.values()] == ["fails", "passes"]


@pytest.mark.parametrize(
    ("road", "project", "total", "level", "bounds"),
    [
        (
            {"category": "Ia", "lanes": 4, "aadt": 10_000, "friction": 0.5},
            "new",
            3.2 * 0.56 * 2,
            "limit",
            [2.5, 3.5, 13],
        ),
        (
            {"category": "II", "lanes": 4, "median": "yes", "aadt": 10_000, "friction": 0.5},
            "new",
            3.584,
            "acceptable",
            [2.5, 5, 13],
        ),
        (
            {"lanes": 4, "median": "no", "aadt": 10_000, "friction": 0.3},
            "overhaul",
            2.4 * 1.33 * 3.25,
            "limit",
            [2, 5, 19],
        ),
        ({"lanes": 3, "aadt": 5000, "centre_line": "present"}, "new", 3.2 * 0.7, "high", [5, 9, 22]),
        ({"aadt": 5000, "friction": 0.3}, "new", 1, None, []),
    ],
)
def test_levels_by_road_type(assess, road, project, total, level, bounds):
    result = assess(base=road, project=project)
    (section,) = result.sections
    assert (section.total, section.level, section.bounds, section.few_inputs) == (approx(total), level, bounds, True)
    assert section.verdict != "passes" and "few_inputs" in warnings(result)


def test_variants_are_compared(study):
    rows = [
        stretch(0, 2000, "North", **PLAIN),
        stretch(0, 1800, "South", **PLAIN),
        stretch(1000, 1200, "South", curve_radius_m=250),
    ]
    prices = [
        {"measure": "death", "cost": 1e6},
        {"measure": "injury", "cost": 0.01},
        {"measure": "discount_rate", "cost": 0.1},
    ]
    result = blackspot.assess(
        study.write("roads.csv", rows), compare=True, years=2, prices=study.write("prices.csv", prices)
    )
    crashes = 0.1353 * 2.5**0.2717 * 5000 * 2 * 365 / 1e6
    deaths = 1.704 * (3e-5 * 2.5**3 + 0.0015 * 2.5**2 - 0.0441 * 2.5 + 18.848) / 100
    assert result.roads[0].indicators["losses"] == approx(crashes * deaths * 1e6 * (1 + 1 / 1.1 + 1 / 1.21), rel=1e-6)
    assert dict(result.comparison) == {"by_smoothness": "North", "by_losses": "North"}


def test_soyuzdornii_by_hand(assess):
    rows = [
        stretch(1000, 1200, curve_radius_m=325),
        stretch(1100, 1300, grade_permille=-45),
        stretch(0, 3000, friction=0.45),
    ]
    result = assess(
        *rows, base=PLAIN | {"aadt": 7000, "shoulder_m": 2.25, "terrain": "hilly"}, method="soyuzdornii-1980"
    )
    section = at(result, 1150)
    assert {k: v for k, v in section.coefficients.items() if v != 1} == {
        "K1": 0.875,
        "K4": 0.875,
        "K6": 0.825,
        "K8": 0.55,
        "K14": 0.75,
    }
    assert (section.total, section.bounds, section.verdict) == (approx(0.875**2 * 0.825 * 0.55 * 0.75), [0.3], "fails")
    assert (extent(result, "K8", 0.55), extent(result, "K6", 0.825)) == (("0+950", "1+250"), ("0+950", "1+450"))
    assert at(result, 100).verdict == "passes"
    between = assess(
        base=ROAD | {"friction": 0.2, "shoulder_m": 1.75, "aadt": 6000}, method="soyuzdornii-1980"
    ).sections[0]
    assert (between.total, between.verdict) == (approx(0.38), None)  # allowed in hills, and not on the plain


def test_gai_by_hand(assess):
    junction = stretch(1100, 1120, junction="cross", side_aadt=1000, junction_sight_m=35)
    section = at(assess(CURVE, junction, base=PLAIN | {"aadt": 3000}, method="gai-1976", project="new"), 1110)
    assert (section.total, section.level, section.verdict) == (approx(0.75 * 2.25 * 4 * 2 * 1.65), "limit", "fails")
    assert section.levels == {"safety_coefficient": "safe"}  # √(127 × 250 × 0.19) = 77.7 km/h, after 90
    assert at(assess(CURVE, junction, base=PLAIN | {"aadt": 3000}, method="gai-1976"), 1110).verdict == "passes"
    limited = assess(stretch(0, 1000, speed_limit_kmh=80), stretch(1000, 1200, speed_limit_kmh=40), method="gai-1976")
    assert at(limited, 1100).indicators["safety_forward"] == 0.5  # the document's own example


def test_the_textbook_by_hand(assess):
    base = PLAIN | {
        "aadt": 10_000,
        "cars_pct": 70,
        "peak_hour": 800,
        "pavement": "asphalt",
        "roughness_thk": 156,
        "friction": 0.4,
    }
    climb = stretch(1000, 1500, grade_permille=50, curve_radius_m=200, superelevation_permille=60)
    junction = stretch(2500, 2520, junction="t", side_aadt=2000, junction_crashes_a_year=3, count_month=7)
    result = assess(climb, junction, base=base, method="textbook")
    found = at(result, 1200).indicators
    capacity = 2000 * (0.5 + 0.037 * 3.75 + 0.18052 + 0.0046 * 0.2 - 0.0053 * 30 - 0.0038 * 50 + 0.007 + 0.00118 * 90)
    assert (found["capacity"], found["load"]) == (round(capacity), approx(800 / capacity, abs=1e-3))
    assert at(result, 400).indicators["capacity"] == found["capacity"] < at(result, 300).indicators["capacity"]
    weather = 0.679 + 0.171 * 0.85 + 0.082 * 0.8 + 0.068 * 0.45
    assert found["flow_speed_kmh"] == approx(weather * 0.68 * 0.9 * 70 - 0.01 * 1.15 * 1.3 * 800, abs=1e-3)
    assert found["fast_speed_kmh"] == approx(0.935 * 0.99 * 70 - 0.021 * 800, abs=1e-3)
    assert found["equivalent_radius_m"] == approx(200 * 0.3 / 0.26, abs=1e-3)
    total = 1.9 * 2.5 * 2.25 * 2
    assert (at(result, 1200).total, found["weighted_total"]) == approx((total, total * 1.25 * 0.9), abs=1e-4)
    assert (found["roughness_ratio"], found["friction_ratio"]) == approx((156 / 130, 0.4 / 0.6), abs=1e-4)
    assert at(result, 2510).indicators["junction_danger"] == approx(3 * 1e7 * 0.1 / (25 * 12_000))
    assert (at(result, 2510).levels["junction_danger"], at(result, 2510).levels["roughness_thk"]) == (
        "dangerous",
        "fair",
    )
    said = {one.rule for one in result.remarks}
    assert {
        "operation.rough",
        "operation.dangerous-junction",
        "operation.works-heavy",
        "operation.controls-dense",
    } <= said
    assert "operation.slippery" not in said


def test_bottlenecks_and_observed_crashes(assess, study):
    rows = [stretch(500, 700, bridge_width_m=8), stretch(1500, 2500, settlement="yes", building_distance_m=10)]
    crashes = study.write("crashes.csv", [crash(2800 + n, f"{2021 + n}-12-15") for n in range(3)])
    result = assess(*rows, stretch(2800, 2810, junction="t", side_aadt=1000), method="textbook", crashes=crashes)
    assert at(result, 600).indicators["capacity"] == round(2 * (420 + 43 * 8 - 2.285 * 200 + 0.257 * 8 * 200))
    assert at(result, 2000).indicators["capacity"] == round(1968.8 - 487.5 + 112 + 75)
    assert at(result, 2805).indicators["junction_danger"] == approx(1e7 / 12 / (25 * 6000), abs=1e-3)


def test_a_season_overrides_even_shorter_rows(assess, study):
    winter = study.write("winter.csv", [stretch(0, 9000, friction=0.3)])
    result = assess(stretch(1000, 1200, friction=0.7), seasons=[winter])
    assert (at(result, 1100).total, [(one.end, one.total) for one in result.seasons["winter"]]) == (
        2.5,
        [("3+000", 7.75)],
    )
    assert "no road" in refusal(assess, seasons=[study.write("other.csv", [stretch(0, 900, "B", friction=0.3)])])


def test_a_review(study):
    rows = [
        stretch(0, 9000, **PLAIN | {"terrain": "flat"}),
        stretch(5500, 5700, curve_radius_m=300, superelevation_permille=0),
        stretch(5800, 6000, curve_radius_m=900),
        stretch(4900, 5450, grade_permille=-45, climbing_lane="no"),
        stretch(8000, 8010, rail_crossing="gates"),
    ]
    result = blackspot.review(study.write("roads.csv", rows))
    found = {(one.rule.removeprefix("review."), one.start, one.end) for one in result.remarks}
    on_curve = (
        "curve-after-straight",
        "curve-after-descent",
        "no-superelevation",
        "uneven-radii",
        "radius-below-least",
        "radius-below-basic",
    )
    others = {
        ("long-straight", "0+000", "5+500"),
        ("no-climbing-lane", "4+900", "5+450"),
        ("level-crossing", "8+000", "8+010"),
    }
    assert found == {(rule, "5+500", "5+700") for rule in on_curve} | others
    assert all(one.clause and one.remedy["ru"] and "?" not in one.because["en"] for one in result.remarks)
    open_rules = {one.rule: one for one in result.not_checked}
    assert (open_rules["review.short-sight"].missing, open_rules["review.short-sight"].length_m) == (
        ["profile_sight_m", "sight_m"],
        9000,
    )
    assert "review.junction-on-grade" not in open_rules and None in open_rules
    assert blackspot.review(study.folder / "roads.csv", engine="builtin").remarks == result.remarks


@pytest.mark.parametrize("method", ["odm-2013", "gai-1976", "soyuzdornii-1980", "textbook"])
def test_the_command_and_its_files(method, cli, tmp_path, page):
    district = ROOT / "examples" / "district"
    done = cli("assess", district, "--method", method, "--json", "--lang", "ru")
    assert json.loads(done.stdout) == json.loads((tmp_path / "out" / "assessment.json").read_bytes())
    sections = json.loads(done.stdout)["sections"]
    assert [one["total"] for one in sections] == [
        approx(math.prod(one["coefficients"].values()), rel=1e-6) for one in sections
    ]
    assert openpyxl.load_workbook(tmp_path / "out" / "assessment.xlsx")["Участки"].max_row == len(sections) + 3
    page.goto((tmp_path / "out" / "assessment.html").as_uri())
    assert (label_clashes(page), overflows(page)) == ([], False)
    assert (
        "roads.csv, row 4"
        in cli("assess", district, "--method", method, "--explain", "7+400", "--write", "json").stdout
    )


def test_the_workbooks_totals_are_formulas(assess, office, study):
    bad = stretch(
        0, 2000, carriageway_m=6, shoulder_m=1, grade_permille=60, curve_radius_m=250, sight_m=100, friction=0.4
    )
    for six in (False, True):
        result = assess(bad, largest_six=six, out=study.folder / "out", write=["xlsx"], lang="en")
        openpyxl.load_workbook(study.folder / "out" / "assessment.xlsx").save(study.folder / "bare.xlsx")
        header, *rows = openpyxl.load_workbook(office(study.folder / "bare.xlsx", "xlsx"), data_only=True)[
            "Sections"
        ].iter_rows(min_row=3, values_only=True)
        assert [row[header.index("Total")] for row in rows] == approx([one.total for one in result.sections])


def test_bad_requests_are_explained(assess, study, cli):
    assert "belong to the method odm-2013" in refusal(assess, method="gai-1976", largest_six=True)
    assert "two variants" in refusal(assess, compare=True)
    assert "odm-2013" in refusal(assess, method="vsn")
    assert "No roads table" in refusal(blackspot.assess, study.write("crashes.csv", [crash(500)]))
    assert 'no column "from"' in refusal(blackspot.assess, study.write("x.csv", [{"road": "A", "aadt": 5000}]))
    assert cli("assess", "roads.csv", "--explain", "99+000").exit_code == 2
    assert cli("review", "roads.csv", "--lang", "ru").exit_code == 0


def test_a_gentle_curve_ends_a_straight(study):
    def overlong(*rows):
        remarks = blackspot.review(study.write("roads.csv", [stretch(0, 8000, **PLAIN), *rows])).remarks
        return "review.long-straight" in [one.rule for one in remarks]

    assert (overlong(), overlong(stretch(3500, 4500, curve_radius_m=3000))) == (True, False)


def test_the_variant_described_worst_does_not_win(study):
    rows = [stretch(0, 3000, **PLAIN) | {"road": "told", "friction": 0.4}, stretch(0, 3000, **PLAIN) | {"road": "not"}]
    assert blackspot.assess(study.write("roads.csv", rows), compare=True).comparison.by_losses is None
