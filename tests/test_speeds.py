"""Speeds along a road, and how sharply they drop."""

import math

import pytest
from pytest import approx

import blackspot
from blackspot.studies.assessment.odm import v85
from graded import CURVE, PLAIN, at
from support import stretch


def test_the_v85_table_follows_its_formula(knowledge):
    printed = dict(zip(range(50, 141, 10), [54, 63, 73, 83, 92, 102, 111, 118, 125, 132], strict=True))
    gaps = [v85(speed / 120, knowledge.odm_levels.v85) - table for speed, table in printed.items()]
    assert max(map(abs, gaps)) < 3  # the table is a rounded reading, up to 2.7 km/h from the formula
    assert v85(1, knowledge.odm_levels.v85) == approx(119.6)


def test_the_safety_coefficient_in_both_directions_and_the_variation(assess):
    rows = [
        stretch(0, 1400, speed_provision=1.0),
        stretch(1400, 1600, speed_provision=0.6),
        stretch(1600, 3000, speed_provision=0.75),
    ]
    result = assess(*rows, stage="planning", project="new")
    slow = at(result, 1500).indicators
    assert (slow["safety_forward"], slow["safety_back"], slow["safety_coefficient"], result.speeds) == (
        0.6,
        0.8,
        0.6,
        "given",
    )
    assert slow["risk_by_safety_coefficient"] == approx(0.1536 - 0.0872 * math.log(0.6), abs=1e-4)
    mean = 0.4 * 120 + 0.2 * 72 + 0.4 * 90
    deviation = math.sqrt(sum((v - mean) ** 2 for v in (120, 120, 72, 90, 90)) / 4)
    assert [one.indicators["variation"] for one in result.kilometres] == approx(
        [0, 100 * deviation / mean, 0], abs=1e-3
    )
    assert [(one.levels["variation"], one.verdict) for one in result.kilometres[:2]] == [
        ("high", "passes"),
        ("low", "fails"),
    ]


def test_a_short_straight_does_not_restore_the_speed(assess):
    second = at(assess(CURVE, stretch(1250, 1400, curve_radius_m=250, superelevation_permille=40)), 1300)
    speed = math.sqrt(127 * 250 * 0.19)
    assert second.indicators["safety_forward"] == approx(speed / math.sqrt(speed**2 + 254 * 50 * 0.08), abs=1e-3)
    assert second.indicators["safety_back"] == approx(speed / 120, abs=1e-3)


@pytest.mark.parametrize("method", ["odm-2013", "gai-1976", "textbook"])
def test_a_curve_with_no_described_approach_does_not_pass(study, method):
    gentle = PLAIN | {"curve": "yes", "curve_radius_m": 400, "sight_m": 500, "friction": 0.7}
    roads = study.write("roads.csv", [stretch(1000, 1200, **gentle), stretch(2000, 2200, **gentle)])
    for section in blackspot.assess(roads, method=method).sections:
        assert ("safety_coefficient" in section.indicators, section.verdict == "passes") == (False, False)


def test_a_curve_with_no_radius_has_no_speed(assess):
    assert "max_speed_kmh" not in at(assess(stretch(1000, 1200, curve="yes")), 1100).indicators


def test_a_transition_curve_does_not_hide_the_drop(assess):
    steps = [stretch(920, 960, curve_radius_m=600), stretch(960, 1000, curve_radius_m=400)]
    forward = at(assess(*steps, CURVE), 1100).indicators["safety_forward"]
    assert forward == approx(math.sqrt(127 * 250 * 0.19) / 120, abs=1e-3)


def test_a_crest_s_radius_limits_sight(assess):
    speed = at(assess(stretch(1000, 1200, crest_radius_m=1500)), 1100).indicators["max_speed_kmh"]
    assert speed == approx(math.sqrt(127 * 0.45 * (60 - 5) / 1.45), abs=1e-3)
