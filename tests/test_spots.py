"""Junctions and other spots as places of their own, and the pull on the highest estimates of deaths."""

import runpy
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize_scalar

import blackspot
import simulated
from blackspot.app.jobs.planning import prepare
from blackspot.knowledge.forecast import Tunable
from blackspot.network.forecast import bayes, traits, validation
from blackspot.network.forecast.site import forecast
from blackspot.read.request import Request
from support import ROOT, THREE_YEARS, crash, stretch, warnings

YEARS = (2021, 2022, 2023)
MIDDLES = range(1500, 120_000, 3000)


def day(year, generator):
    return f"{year}-{generator.randint(1, 13):02d}-{generator.randint(1, 29):02d}"


def with_spots(rates, seed=0, moving=False, **card):
    """120 km with half a crash a km-year along them, and 40 spots. ``moving`` ones shift by 300 m each year."""
    generator = np.random.RandomState(seed)
    crashes = [one for year in YEARS for one in simulated.crashes_of(generator.poisson(0.5, 120), year, generator)]
    for year in YEARS:
        for middle, count in zip(MIDDLES, generator.poisson(rates, len(MIDDLES)), strict=True):
            at = middle + moving * 300 * (year - 2022)
            crashes += [crash(at + generator.randint(-20, 21), day(year, generator), **card) for _ in range(count)]
    return crashes


@pytest.fixture
def prepared(study):
    def run(crashes, roads=None):
        files = {"study": [study.write("crashes.csv", crashes)]}
        return prepare(Request(files | ({"roads": [study.write("roads.csv", roads)]} if roads else {}), {}))

    return run


def at_middles(job):
    (road,) = job.network.roads.values()
    return np.array([job.screen.model.predict(road, (middle - 50, middle + 50)).crashes.mean for middle in MIDDLES])


@pytest.mark.parametrize("card", [{}, {"elements": "priority_junction"}, {"elements": "crossing"}])
def test_a_spot_keeps_its_crashes_whether_or_not_cards_name_it(prepared, card):
    found = [at_middles(prepared(with_spots(2, seed, **card))).mean() for seed in range(5)]
    assert np.mean(found) == approx(2 + 0.05, rel=0.12)  # an unnamed one with few crashes cannot be found


@pytest.mark.parametrize("card", [{}, {"elements": "priority_junction"}])
def test_a_lone_bad_junction_on_an_even_road_keeps_its_crashes(prepared, card):
    lone = [crash(4490 + n, f"{year}-{n + 1:02d}-15", **card) for year in YEARS for n in range(4)]
    assert at_middles(prepared(with_spots(0) + lone))[1] == approx(4, rel=0.25)


def test_knots_that_do_not_last_are_not_taken_for_spots(prepared):
    # Each of three places on the kilometre has 2 crashes in one year of three, and the kilometre has 2.5 a year.
    assert at_middles(prepared(with_spots(2, moving=True))).mean() < 0.4


def test_a_listed_junction_is_forecast_from_the_traffic_of_both_roads(prepared):
    main, side = np.tile([4000, 16_000], 20), np.tile([500, 500, 8000, 8000], 10)
    rates = 0.5 * (main / 4000) ** 0.5 * (side / 500) ** 0.5
    roads = [stretch(middle - 1500, middle + 1500, aadt=aadt) for middle, aadt in zip(MIDDLES, main, strict=True)]
    roads += [
        stretch(middle - 10, middle + 10, junction="cross", side_aadt=aadt)
        for middle, aadt in zip(MIDDLES, side, strict=True)
    ]
    # The first four junctions, one of each sort, have had no crash, so only their traffic tells them apart.
    crashes = [one for one in with_spots(rates) if not (one["km"] < 12 and 400 < one["m"] < 600)]
    found = at_middles(prepared(crashes, roads))
    assert found[0] < found[1] < found[3] and found[0] < found[2] < found[3]
    assert found[4:].reshape(-1, 4).mean(axis=0) == approx([0.55, 1.05, 2.05, 4.05], rel=0.3)


def test_crashes_known_only_to_the_kilometre_make_no_spot(prepared):
    found = at_middles(prepared([one | {"m": ""} for one in with_spots(2)]))
    assert found.mean() < 0.3  # a tenth of the kilometre's 2.5


def test_the_parts_of_a_road_add_up_to_the_road_and_the_road_to_its_record(prepared):
    crashes = with_spots(np.tile([0.5, 3], 20), elements="priority_junction")
    job = prepared(crashes, [stretch(0, 120_000, lanes=2)])
    (road,), model = job.network.roads.values(), job.screen.model
    cuts = sorted({0, 120_000, *road.positions[::7], *range(1000, 120_000, 13_000)})
    whole = sum(model.predict(road, piece).crashes.mean for piece in pairwise(cuts))
    assert whole == approx(job.screen.expected["crashes"].sum(), rel=1e-9)
    assert whole == approx(len(crashes) / 3, rel=0.03)


def test_a_site_and_the_stretches_beside_it_share_no_crash(prepared):
    ends = [crash(metres, f"{year}-05-05") for metres in (60_000, 60_400) for year in YEARS for _ in range(2)]
    job = prepared(with_spots(2) + ends)
    site = next(one for one in job.classified() if one.start <= 60_000 < one.end)
    site = replace(site, start=60_000, end=60_400, crashes=site.road.between(60_000, 60_400))

    def harm(*interval):
        found = forecast(replace(site, studied=interval), job.screen.model, job.knowledge)
        return found.crashes.mean * np.array([1, found.killed.mean, *found.by_kind.share])

    before, own, after = (harm(*piece) for piece in pairwise((59_000, 60_000, 60_400, 61_000)))
    assert own[0] == approx(4, rel=0.2)
    assert before + own + after == approx(harm(59_000, 61_000), rel=1e-9)


def test_a_junction_explains_its_forecast(study, tmp_path):
    crashes = with_spots(2, elements="priority_junction")
    result = study.plan(crashes, sites=[stretch(4400, 4600)], engine="builtin", out=tmp_path / "out")
    found = result.sites[0].expected
    assert found.weight * found.predicted + (1 - found.weight) * found.own == approx(found.crashes, abs=1e-3)
    assert found.own == approx(found.observed, rel=0.2)
    assert found.crashes - found.at_spots == approx(0.2 * 0.5, abs=0.05)
    assert "are expected at its junctions" in blackspot.why(tmp_path / "out", "S1").render("en")


def test_street_crashes_that_cannot_be_placed_still_count_in_the_forecast(study):
    generator = np.random.RandomState(0)
    crashes = [
        {
            "town": "T",
            "street": f"Street {n % 12}",
            "date": day(YEARS[n // 400], generator),
            "type": "other",
            "killed": 0,
            "injured": 1,
        }
        | {"latitude": 56 + n % 12 / 300, "longitude": round(60 + generator.rand() / 20, 6)}
        for n in range(1200)
    ]
    lost = [one | {"latitude": "", "longitude": ""} if n % 5 == 0 else one for n, one in enumerate(crashes)]
    result = blackspot.screen(study.write("crashes.csv", lost), streets=True, **THREE_YEARS)
    assert sum(one.expected.crashes for one in result.stretches) == approx(1200 / 3, rel=0.05)
    assert "25% higher" in warnings(result)["unplaced_in_forecast"]


@pytest.mark.parametrize(("count", "tail"), [(0, 0), (7, 0), (0, 0.5), (2, 0.5), (30, 0.7)])
def test_the_rate_under_a_heavy_tail_against_a_search(count, tail):
    shape, mean, years = 2, 0.5, 3

    def unlikeliness(log_rate):
        ratio = np.exp(log_rate) / mean
        prior = shape * ((1 - 2 * tail) * np.log(ratio) - (1 - tail) * ratio - tail / ratio)
        return years * np.exp(log_rate) - count * log_rate - prior

    found = bayes.with_tail(shape, np.array([shape / mean]), np.array([count]), years, tail)
    assert found == approx([np.exp(minimize_scalar(unlikeliness).x)], rel=1e-5)


def test_the_pull_by_hand():
    # The mean is 2, so the factors go as 1 / 1.5 and 1 / 2.5. Deaths of 2/3 and 6/5 are then scaled back to 4.
    assert traits.pulled(np.array([1.0, 3.0]), np.ones(2), 1) == approx([10 / 7, 6 / 7])


def test_deaths_that_truly_follow_the_crashes_are_not_pulled(study):
    generator = np.random.RandomState(0)
    truth = np.tile([0.5] * 18 + [8, 8], 20)
    crashes = [one for year in YEARS for one in simulated.crashes_of(generator.poisson(truth), year, generator)]
    crashes = [one | {"killed": int(generator.rand() < 0.3)} for one in crashes]
    worst = blackspot.screen(study.write("crashes.csv", crashes)).stretches[:40]
    killed, crashes = (sum(getattr(one.expected, name) for one in worst) for name in ("killed", "crashes"))
    assert killed / crashes == approx(0.3, rel=0.05)


def test_linked_values_are_changed_together():
    choices = dict.fromkeys("ab", Tunable(usual=0, values=[0, 1, 2, 3, 4]))

    def along_a_ridge(tried):
        return tried["a"] - 10 * abs(tried["a"] - tried["b"])

    assert validation.best(along_a_ridge, choices, 0.5) == {"a": 0, "b": 0}
    assert validation.best(along_a_ridge, choices, 0.5, linked=[("a", "b")]) == {"a": 4, "b": 4}


def test_the_worst_streets_on_later_years(real_data):
    streets = runpy.run_path(str(ROOT / "benchmarks" / "backtest.py"))["streets"]
    worst, caught, at_sites = streets(real_data / "sverdlovsk-2015-2020.zip", "2019-01-01")
    assert worst.levelled["crashes"] == approx(worst.happened["crashes"], rel=0.2)
    assert at_sites["total at junctions"] == approx(1, abs=0.2)
    assert caught["forecast"].crashes > caught["smoothed"].crashes
