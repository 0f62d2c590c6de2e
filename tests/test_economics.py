import pytest
import yaml
from pytest import approx

import blackspot
from blackspot.advice import effect, formulas
from support import CASES, refusal, warnings

BASE = {"crashes_per_year": 2, "killed_per_crash": 0.5, "injured_per_crash": 0, "death_cost": 1000, "injury_cost": 0}


@pytest.fixture
def appraise(study):
    def run(measures, cost=100, package=None, **case):
        content = BASE | {"discount_rate": 0.1} | case
        content["packages"] = [{"name": "one", "cost": cost, "measures": measures} | (package or {})]
        return blackspot.appraise(study.write("case.yaml", yaml.safe_dump(content)))

    return run


@pytest.mark.parametrize(
    ("case", "name", "p", "npv", "index", "irr", "payback"),
    [
        ("curve", "realign", 0.63, 3_678_460, 1.59, 0.222, 7),
        ("curve", "superelevate", 0.27, 1_099_280, 1.45, 0.223, 6),
        ("curve", "equip", 0.513, 3_299_000, 29.69, 10.26, 1),
        ("grade", "climbing-lane", 0.439, 12_424_150, 3.76, 0.608, 2),
        ("grade", "junction", 0.568, 12_908_070, 5.03, 0.918, 2),
        ("grade", "dress-and-limit", 0.411, 1_212_370, 10.33, 5.985, 1),
    ],
)
def test_the_examples_of_appendix_2(case, name, p, npv, index, irr, payback):
    package = next(one for one in blackspot.appraise(CASES / case / "appraisal.yaml").packages if one.name == name)
    assert package.reduction == approx(p, abs=0.0006)
    assert round(package.npv, -1) == npv
    assert package.index == approx(index, abs=0.005)
    assert package.irr == approx(irr, abs=0.005 if irr > 10 else 0.0006)
    assert package.payback_years == payback


@pytest.mark.parametrize(
    ("rank", "order"),
    [
        ("effect", "realign equip superelevate"),
        ("index", "equip realign superelevate"),
        ("payback", "equip superelevate realign"),
    ],
)
def test_ranking_and_the_conclusion_of_example_1(rank, order):
    result = blackspot.appraise(CASES / "curve" / "appraisal.yaml", rank=rank)
    assert (result.ranking, result.recommended, result.close_and_cheaper) == (order.split(), "realign", "equip")


def test_lives_upkeep_and_growth_by_hand(appraise):
    measures = [{"p": 0.5, "life": 1, "upkeep": 10}, {"p": 0.2, "life": 2}]
    package = appraise(measures, package={"upkeep": 5}, traffic_growth=0.1).packages[0]
    # Year 1: odds 1 + 0.25, so P = 5/9 of 1,000. Year 2: P = 0.2 of 1,100.
    assert package.npv == approx((5000 / 9 - 15) / 1.1 + (220 - 5) / 1.21 - 100, abs=0.01)
    assert package.integral_cost == approx(100 + 15 / 1.1 + 5 / 1.21, abs=0.01)
    assert package.crashes_prevented == approx(2 * 5 / 9 + 2.2 * 0.2, abs=1e-4)


def test_coverage_and_steps_of_evenness(appraise):
    assert appraise([{"row": "1.1.1", "life": 1, "coverage": 0.5}]).packages[0].reduction == approx(0.315)
    assert appraise([{"row": "1.10.2", "life": 1, "steps": 2}]).packages[0].reduction == approx(0.48 / 1.24, abs=1e-4)
    assert effect.coverage(1200, 1000) == 1


def test_formula_6_11_where_losses_are_unknown(appraise):
    transport = {"aadt": 1000, "length_km": 1, "vehicle_km_cost": 10, "traffic_mix": {"cars": 0.5, "trucks": 0.5}}
    result = appraise([{"p": 0.5, "life": 1}], crashes_per_year=1.095, death_cost=None, injury_cost=None, **transport)
    # Z is 3.0 before and 0.08 + 2.92 / 2 = 1.54 after: factors 1.040 and 1.0108. g = 0.75.
    assert result.formula == "6.11"
    assert result.packages[0].years[0].effect == approx(365 * 0.75 * 1000 * 10 * 0.0292)
    low = appraise([{"p": 0.5, "life": 1}], crashes_per_year=0.2, death_cost=None, injury_cost=None, **transport)
    assert "rate_out_of_table" in warnings(low)
    assert low.packages[0].npv == -100


def test_a_package_that_never_returns_has_no_irr_and_is_not_recommended(appraise):
    result = appraise([{"p": 0.1, "life": 3, "upkeep": 150}])
    package = result.packages[0]
    assert (package.irr, package.payback_years, result.recommended) == (None, None, None)
    assert "no discount rate" in package.irr_note["en"]


def test_two_rates_of_return_are_both_named(appraise):
    # Flows of -100, 230, -132 have the rates 10% and 20%.
    package = appraise([{"p": 0.362, "life": 1}, {"p": 0, "life": 2, "upkeep": 132}]).packages[0]
    assert package.irr is None
    assert "0.100; 0.200" in package.irr_note["en"]


def test_payback_is_the_year_from_which_the_effect_stays_positive():
    assert formulas.payback_years(100, [150, -80, 40, 10]) == 3
    assert formulas.payback_years(100, [50, 50]) == 2


@pytest.mark.parametrize(
    ("measure", "options", "message"),
    [
        ({"row": "1.10.3", "life": 2}, {}, "prints no value"),
        ({"row": "1.1.6", "life": 2}, {}, "curve_delineators.two_lanes"),
        ({"row": "9.9", "life": 2}, {}, '"9.9" is not known'),
        ({"p": 1, "life": 2}, {}, "must be < 1"),
        ({"p": 0.1}, {}, 'packages.0.measures.0.life": it is missing'),
        ({"p": 0.1, "life": 2}, {"discount_rate": 12}, "0.12, not 12"),
        ({"p": 0.1, "life": 2}, {"death_cost": None}, "needs death_cost"),
        ({"p": 0.1, "life": 2}, {"package": {"speed_after": 50}}, "speed_before"),
    ],
)
def test_a_bad_case_names_its_line(appraise, measure, options, message):
    error = refusal(appraise, [measure], **options)
    assert message in error
    assert "case.yaml, line" in error
