import itertools
import random

import numpy as np
import pytest
from pytest import approx

import blackspot
import simulated
from blackspot.advice.package import targeted
from blackspot.advice.package.search import Item, Search
from blackspot.advice.stream import Discounting, Stream
from blackspot.network.forecast import bayes, traits
from support import ROOT, crash, stretch, warnings

PRICES = [{"measure": "death", "cost": 1e6}, {"measure": "injury", "cost": 1e5}]


def test_hauers_examples():
    prior = bayes.prior(0.0224 * 4000**0.564 * 1.8, 1.8, 2.05)
    one, three = prior.after(12, 1), prior.after(12 + 7 + 8, 3)
    assert (one.mean / 1.8, one.deviation / 1.8) == approx((4.71, 1.19), abs=0.01)
    assert (three.mean, three.deviation) == approx((7.97, 1.44), abs=0.01)


def test_an_interval():
    assert bayes.Gamma(1, 2).interval(0.9) == approx((-np.log(0.95) / 2, -np.log(0.05) / 2))  # the exponential


def test_the_fit_recovers_a_known_model_and_its_forecasts_are_unbiased(study):
    roads, truth, generator = simulated.network(0, 1500)
    counts = generator.poisson(truth, (3, len(truth)))
    crashes = [one for n in range(3) for one in simulated.crashes_of(counts[n], 2021 + n, generator)]
    worst = sorted(np.argsort(-counts.sum(axis=0))[:100])
    result = study.plan(
        crashes, roads=roads, sites=[stretch(1000 * km, 1000 * km + 1000) for km in worst], engine="builtin"
    )
    (fit,) = result.forecast.models
    assert (fit.kind, fit.exponent, fit.dispersion) == ("traffic", approx(0.8, abs=0.1), approx(1.5, rel=0.35))
    luck = counts.sum() / sum(30 * simulated.true_mean(row["aadt"]) for row in roads)  # of this sample
    assert fit.scale * 8000**fit.exponent == approx(simulated.true_mean(8000) * luck, rel=0.03)
    expected = {int(site.start.split("+")[0]): site.expected for site in result.sites}
    assert sum(one.observed for one in expected.values()) > 1.2 * truth[worst].sum()
    assert sum(one.crashes for one in expected.values()) == approx(truth[worst].sum(), rel=0.07)
    assert 82 <= sum(one.low <= truth[km] <= one.high for km, one in expected.items()) <= 97


def test_traits_worked_out_in_blocks_are_those_of_the_whole_network(study, monkeypatch):
    roads, truth, generator = simulated.network(0, 200)
    crashes = [one for n in range(3) for one in simulated.crashes_of(generator.poisson(truth), 2021 + n, generator)]
    # With 20 km in a block: within one, across two, and at the very end.
    sites = [stretch(1000 * first, 1000 * last) for first, last in ((3, 4), (38, 42), (42, 43), (199, 200))]
    whole = study.plan(crashes, roads=roads, sites=sites, engine="builtin")
    monkeypatch.setattr(traits, "_LEAST_BLOCK", 1)
    assert whole.forecast.models
    assert study.plan(crashes, roads=roads, sites=sites, engine="builtin").sites == whole.sites


def test_with_no_traffic_the_model_rests_on_length_and_ignores_lone_crashes(study):
    crashes = [crash(1000 * km + 500) for km in range(0, 101, 2)] + [
        crash(51_500, f"{y}-01-10") for y in (2021, 2022, 2023)
    ]
    crashes += [crash(5500, road=f"Side {n}") for n in range(40)]
    expected = study.plan(crashes, sites=[stretch(51_000, 52_000)]).sites[0].expected
    # The 99 kilometres between the end ones hold 49 + 3 crashes in three years.
    assert (expected.model, expected.like_roads) == ("length", approx(52 / 99 / 3, rel=0.15))
    assert expected.like_roads < expected.crashes < expected.observed == 1


def test_thin_data_is_said_and_the_count_stands(study):
    result = study.plan(
        [crash(10_500, f"{year}-01-10") for year in (2021, 2022, 2023)], sites=[stretch(10_000, 11_000)]
    )
    assert (result.sites[0].expected.model, result.sites[0].expected.crashes) == (None, 1)
    assert "too thin" in warnings(result)["too_thin_to_fit"]


def test_records_of_listed_sites_alone_are_no_network(study):
    crashes = [crash(5000 * n + 500, f"{year}-01-10") for n in range(20) for year in (2021, 2022, 2023)]
    sites = [stretch(5000 * n, 5000 * n + 1000) for n in range(20)]
    assert "too_thin_to_fit" in warnings(study.plan(crashes, sites=sites, roads=[stretch(0, 100_000, aadt=5000)]))


@pytest.fixture
def fenced(study):
    """Four crashes in three years: a fatal one with a pedestrian, and three run-offs with one injured each."""

    def plan(aadt=None, cost=100, **options):
        crashes = [crash(10_200, type="pedestrian", killed=1, injured=0)]
        crashes += [crash(10_400 + 100 * n, f"{2021 + n}-03-01", "run_off") for n in range(3)]
        roads = [stretch(10_000, 11_000, barrier="missing", danger_panel="yes", **({"aadt": aadt} if aadt else {}))]
        prices = [*PRICES, {"measure": "barrier", "cost": cost, "upkeep": 0, "life": 1}]
        others = ("delineators", "reinforce_shoulder")
        forbid = [stretch(10_000, 11_000, measure=name, decision="forbid", reason="test") for name in others]
        return study.site(roads, crashes, prices=prices, decisions=forbid, engine="builtin", **options)

    return plan


def barrier(site):
    package = next(one for one in site.packages if [name.split(".")[0] for name in one.measures] == ["barrier"])
    return package, next(one.p for one in site.measures if one.id == package.measures[0])


def test_the_cautious_figures_by_hand(fenced):
    package, p = barrier(site := fenced())
    run_offs = next(one for one in site.harm if one.kind == "run_off")
    saved = run_offs.expected_loss * (1 - 0.60) / 1.12  # the factor of evidence.yaml, on run-offs alone
    assert package.npv == approx(1.3e6 / 3 * p / 1.12 - 100_000, abs=0.01)
    assert (package.cautious.npv, package.cautious.break_even_cost) == approx((saved - 100_000, saved), abs=0.1)
    assert package.cautious.crashes_prevented == approx(run_offs.expected_crashes * 0.40, abs=1e-3)
    killed, injured = site.expected.killed_per_crash, site.expected.injured_per_crash
    assert sum(one.expected_loss for one in site.harm) == approx(4 / 3 * (killed * 1e6 + injured * 1e5), abs=0.1)


def test_no_site_falls_below_the_base_rate(fenced):
    package, _ = barrier(fenced(aadt=42_000))
    base = 0.08 * 42_000 * 365 / 1e6
    assert package.cautious.crashes_prevented == approx(4 / 3 - base, abs=1e-4)
    assert barrier(fenced(aadt=50_000))[0].cautious.crashes_prevented == 0


def test_the_break_even_cost_holds_at_any_price_and_the_chance_follows_it(fenced):
    cheap = barrier(fenced(cost=1))[0]
    even = barrier(fenced(cost=cheap.cautious.break_even_cost / 1000))[0]
    dear = barrier(fenced(cost=2000))[0]
    assert cheap.break_even_cost == dear.break_even_cost
    assert even.cautious.npv == approx(0, abs=1)
    assert (cheap.cautious.chance, dear.cautious.chance) == (1, 0)
    assert 0.3 < even.cautious.chance < 0.5  # a skewed effect falls short of its mean more often than not
    assert even.cautious.low < 0 < even.cautious.high


def test_the_basis_chooses_and_disagreement_is_flagged(fenced):
    package = barrier(fenced())[0]
    between = (package.break_even_cost + package.cautious.break_even_cost) / 2000
    by_method, cautious = (fenced(cost=between, basis=basis) for basis in ("method", "cautious"))
    assert by_method.recommended == cautious.recommended_by["method"] == "P1"
    assert cautious.recommended != "P1"
    assert cautious.package("P1").npv == by_method.package("P1").npv
    assert "pays_only_by_method" in [one.code for one in by_method.cautions]


def test_a_cautious_plan_is_ranked_by_cautious_effect_and_explains_itself(tmp_path):
    result = blackspot.plan(
        ROOT / "examples" / "district", basis="cautious", budget="15M", out=tmp_path, write=["json"]
    )
    effects = [site.package(site.recommended).cautious.npv for site in result.sites if site.recommended]
    assert effects == sorted(effects, reverse=True) and min(effects) >= 0
    assert result.programme.cautious.npv > blackspot.programme(tmp_path, basis="method").cautious.npv
    site = result.sites[0]
    beaten = next(
        m.id for m in site.measures if not m.not_appraised and m.id not in site.package(site.recommended).measures
    )
    assert "rest on the cautious forecast" in blackspot.why(tmp_path, site.id, beaten).render("en")
    assert "Отрицательная биномиальная" in blackspot.why(tmp_path, site.id).render("ru")


@pytest.mark.parametrize("quick", [True, False])
def test_the_cautious_search_against_brute_force(quick, monkeypatch):
    """It is exact where all sets can be valued. The local search that takes over otherwise comes near."""
    if not quick:
        monkeypatch.setattr(targeted, "_MOST_SETS", 1)
    shortfalls = []
    for seed in range(60):
        generator, conflicts = random.Random(seed), [0] * 8
        for a, b in itertools.combinations(range(8), 2):
            if generator.random() < 0.15:
                conflicts[a] |= 1 << b
                conflicts[b] |= 1 << a
        items = [
            Item(generator.uniform(0.1, 1), Stream(life=generator.choice([1, 3]), cost=generator.uniform(1e4, 2e5)), c)
            for c in conflicts
        ]
        odds = np.array([[item.odds * (generator.random() < 0.6) for _ in range(5)] for item in items])

        def worth(chosen, items=items, odds=odds):
            picked = [n for n in range(8) if chosen >> n & 1]
            sums = [
                sum(odds[n, c] for n in picked if items[n].stream.life >= year) for year in (1, 2, 3) for c in range(5)
            ]
            return sum(1e6 / 5 * x / (1 + x) for x in sums) - sum(items[n].stream.cost for n in picked)

        allowed = [s for s in range(1, 256) if not any(s >> n & 1 and conflicts[n] & s for n in range(8))]
        search = Search(items, 1e6, Discounting(0))
        shares, losses = np.full((5, 3), 1 / 5), np.array([0, 6e5, 4e5])
        (found,) = targeted.Targeted(search, odds, shares, losses, 1).best([], 255)
        assert found in allowed
        shortfalls.append(1 - worth(found) / max(map(worth, allowed)))
    assert sum(one > 1e-9 for one in shortfalls) <= (0 if quick else 12) and sum(shortfalls) / 60 < 0.01


def test_renewal_by_hand(study, tmp_path):
    prices = [*PRICES, {"measure": "barrier", "cost": 1, "upkeep": 0, "life": 5}]
    prices += [{"measure": "centre_and_edge_lines", "cost": 2, "upkeep": 0, "life": 2}]
    roads = [stretch(10_000, 11_000, barrier="missing", marking_wear_pct=80, danger_panel="yes")]
    crashes = [
        crash(10_400 + n, f"{2021 + n}-03-01", kind, 1, 0) for n, kind in enumerate(["run_off", "collision", "other"])
    ]
    site = study.site(roads, crashes, prices=prices, renew=True, out=tmp_path / "out", write=["json"])
    package = site.packages[0]
    odds = sum(one.p / (1 - one.p) for one in site.measures if one.id in package.measures)
    effects = sum(1e6 * odds / (1 + odds) / 1.12**year for year in range(1, 6))
    assert [year.renewal for year in package.years] == [0, 2000, 0, 2000, 0]
    assert package.npv == approx(effects - 3000 - 2000 / 1.12**2 - 2000 / 1.12**4, abs=0.01)
    assert "upkeep of years 2, 4" in blackspot.why(tmp_path / "out", "S1", "P1").render("en")
