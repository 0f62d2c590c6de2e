"""Figures that rank or bound something, each against a hand calculation and not only against its neighbours."""

import math
from statistics import NormalDist

import pytest
from pytest import approx

from support import crash, found, proposed, stretch

SIGNS = "curve_signs.two_lanes"
YEAR_1, YEAR_2 = 1 / 1.12, 1 / 1.12**2


@pytest.fixture
def curve(study, knowledge):
    """A kilometre of curve where a run-off kills one person a year. Only signs and superelevation can be afforded."""

    def plan(signs_cost=10_000, **options):
        prices = {name: {"cost": 1e9} for name in knowledge.measures} | {
            "death": {"cost": 1e6},
            "injury": {"cost": 1e5},
            SIGNS: {"cost": signs_cost, "upkeep": 0, "life": 1},
            "superelevate": {"cost": 50, "upkeep": 2, "life": 2},
        }
        roads = [stretch(10_000, 11_000, category="II", lanes=2, terrain="flat", curve_radius_m=300)]
        crashes = [crash(10_400 + n, f"{2021 + n}-06-15", "run_off", killed=1, injured=0) for n in range(3)]
        return study.site(roads, crashes, prices=[{"measure": k} | row for k, row in prices.items()], **options)

    return plan


def stake(site, attribute):
    return next(one.stake for one in site.to_survey if one.attribute == attribute)


def loss_of(site, *kinds):
    return sum(one.expected_loss for one in site.harm if not kinds or one.kind in kinds)


@pytest.mark.parametrize("growth", [0, 0.1])
def test_the_stakes_by_the_method(curve, growth):
    site = curve(growth=growth)
    p = proposed(site)[SIGNS].p
    assert site.package(site.recommended).measures == [SIGNS]
    # Signs may be there already, at an even chance. All that they gain is then at stake.
    assert stake(site, "warning_signs") == approx(0.5 * (1e6 * p * YEAR_1 - 10_000), abs=50)
    # Superelevation (0.27) may be lacking, at one chance in five. It joins the signs in year 1, and is alone in year 2.
    odds = p / (1 - p) + 0.27 / 0.73
    saved = 1e6 * (odds / (1 + odds) - p) * YEAR_1 + 1e6 * 0.27 * (1 + growth) * YEAR_2
    assert stake(site, "superelevation_permille") == approx(0.2 * (saved - 50_000 - 2000 * (YEAR_1 + YEAR_2)), abs=50)


@pytest.mark.parametrize("growth", [0, 0.1])
def test_the_stakes_on_the_cautious_basis(curve, growth):
    site = curve(basis="cautious", growth=growth)
    by_signs = loss_of(site, "run_off", "head_on") * (1 - 0.592) * YEAR_1
    assert stake(site, "warning_signs") == approx(0.5 * (by_signs - 10_000), abs=50)
    saved = loss_of(site) * 0.27 * (YEAR_1 + (1 + growth) * YEAR_2)
    assert stake(site, "superelevation_permille") == approx(0.2 * (saved - 50_000 - 2000 * (YEAR_1 + YEAR_2)), abs=50)


def test_the_stake_of_an_assumption_is_all_that_its_measure_would_gain(study, knowledge):
    prices = [{"measure": name, "cost": 1e9} for name in knowledge.measures if name != "median_barrier"]
    prices += [{"measure": "median_barrier", "cost": 100, "upkeep": 0, "life": 1}]
    crashes = [crash(10_400 + 100 * n, f"{2021 + n}-06-15", killed=1, violations="oncoming") for n in range(3)]
    site = study.site([], crashes, prices=prices, basis="cautious")
    assert proposed(site)["median_barrier"].hangs_on == "lanes"
    assert stake(site, "lanes") == approx(loss_of(site, "head_on") * 0.5 * YEAR_1 - 100_000, abs=50)


def test_a_measure_alone_and_the_people_that_it_spares(curve):
    site = curve(signs_cost=500_000, basis="cautious")
    alone, package = proposed(site)[SIGNS].cautious, next(one for one in site.packages if one.measures == [SIGNS])
    cautious, saved = package.cautious, loss_of(site, "run_off", "head_on") * (1 - 0.592)
    assert alone.reduction == approx(saved / loss_of(site), abs=1e-4)
    assert 1e6 * cautious.deaths_prevented + 1e5 * cautious.injuries_prevented == approx(saved, abs=60)
    assert cautious.index == approx(saved * YEAR_1 / 500_000, abs=1e-4)
    assert cautious.discounted == approx([saved * YEAR_1], abs=0.1)
    at_break_even = alone.break_even_death_cost * cautious.deaths_prevented + 1e5 * cautious.injuries_prevented
    assert at_break_even * YEAR_1 == approx(500_000, rel=2e-3)
    assert (package.deaths_prevented, package.injuries_prevented) == approx((proposed(site)[SIGNS].p, 0))


def test_the_range_of_a_package_that_is_nearly_all_cost_is_that_of_the_cost(curve):
    """A user's own cost is lognormal, with a mean of 1 and a spread of 0.15. The range holds nine draws in ten."""
    cautious = next(one for one in curve(signs_cost=9e8).packages if one.measures == [SIGNS]).cautious
    low, high = (-9e8 * math.exp(0.15 * NormalDist().inv_cdf(tail) - 0.15**2 / 2) for tail in (0.95, 0.05))
    assert (cautious.low, cautious.high) == approx((low, high), rel=0.02)


def test_the_shortfall_from_a_norm(curve):
    gap = found(curve())["curve_radius_below_norm"]
    assert (gap.actual, gap.norm, gap.shortfall) == (300, 800, 500)
