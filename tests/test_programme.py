import itertools
import json
import random
import subprocess
import sys

import highspy
import pytest
from pytest import approx

import blackspot
from support import CASES, crash, refusal, rows_of, stretch, warnings

TEN = CASES / "budget-ten-sites.csv"
CLASSES = ("maintenance", "repair", "reconstruction")


def chosen(programme):
    return {one.site: one.package for one in programme.selected}


def option(site, cost, npv, package="a", **more):
    return {"site": site, "package": package, "cost": cost, "npv": npv} | more


@pytest.fixture
def pick(study):
    return lambda rows, budget, **terms: blackspot.programme(study.write("options.csv", rows), budget=budget, **terms)


@pytest.mark.parametrize(("budget", "npv"), [("50M", 6_159_512), ("10 000 000", 4_931_520), (5e6, 2_805_035)])
def test_the_ten_sites(budget, npv):
    found = blackspot.programme(TEN, budget=budget)
    rows = [row for row in rows_of(TEN) if chosen(found).get(row["site"]) == row["package"]]
    assert (found.npv, found.gap) == (npv, 0)
    assert found.cost == sum(float(row["cost"]) for row in rows) <= found.budget


def brute_force(rows, budgets, limit, column):
    sites = [[row for row in rows if row["site"] == site] for site in {row["site"] for row in rows}]
    best = 0
    for picks in itertools.product(*([None, *itertools.product(own, range(len(budgets)))] for own in sites)):
        taken = [one for one in picks if one]
        spent = [[row for row, its in taken if its == year] for year in range(len(budgets))]
        if all(
            sum(row["cost"] for row in some) <= budget
            and sum(row["cost"] for row in some if row["capital"] == "repair") <= limit
            for some, budget in zip(spent, budgets, strict=True)
        ):
            best = max(best, sum(row[column] / 1.12**year for row, year in taken))
    return best


@pytest.mark.parametrize("seed", range(60))
def test_small_programmes_equal_brute_force(seed, pick):
    generator = random.Random(seed)
    years = 1 + seed % 3 // 2
    rows = [
        option(site, cost, round(cost * generator.uniform(-0.3, 2)), f"p{n}")
        | {"capital": generator.choice(CLASSES), "deaths": generator.randint(0, 300) / 100}
        for site in range(7 - 2 * years + 1)
        for n in range(generator.randint(1, 3))
        for cost in [generator.randint(1, 10**7)]
    ]
    budgets, limit = [generator.randint(0, 2 * 10**7) for _ in range(years)], generator.choice([4 * 10**6, 10**9])
    objective, column = [("effect", "npv"), ("lives", "deaths")][seed % 4 == 3]
    found = pick(rows, budgets, objective=objective, limit={"repair": limit} if limit < 10**9 else None)
    by_name = {(str(row["site"]), row["package"]): row for row in rows}
    value = sum(by_name[one.site, one.package][column] / 1.12 ** (one.year - 1) for one in found.selected)
    assert (value, found.gap) == (approx(brute_force(rows, budgets, limit, column), abs=1e-4), 0)
    assert len(chosen(found)) == len(found.selected)
    assert all(one.spent <= one.budget for one in found.spending)


@pytest.mark.parametrize("seed", range(4))
def test_a_programme_beyond_the_first_core_equals_dynamic_programming(seed, pick):
    generator = random.Random(seed)
    sites = [[(c, c + generator.randint(0, 12)) for c in generator.sample(range(20, 200), 4)] for _ in range(60)]
    best = [0] * 2002
    for own in sites:
        best = [max([best[b], *(best[b - c] + v for c, v in own if c <= b)]) for b in range(len(best))]
    rows = [option(site, c, v, f"p{c}") for site, own in enumerate(sites) for c, v in own]
    assert pick(rows, 2001).npv == best[2001]


def test_a_large_programme_states_a_true_gap(pick):
    generator = random.Random(1)
    rows = [
        option(s, generator.randint(10**5, 10**7), generator.randint(1, 10**7), n) for s in range(600) for n in range(4)
    ]
    found = pick(rows, 4e8)
    assert found.gap <= 1e-4 and found.cost <= 4e8
    assert found.npv * (1 + 1e-4) >= max(point.npv for point in found.curve if point.budget <= 4e8)


def test_a_kopeck_over_the_budget_does_not_fit(pick):
    rows = [option("A", 6e9, 100), option("B", 4_000_000_000.01, 90), option("C", 1e9, 5)]
    assert chosen(pick(rows, 1e10)).keys() == {"A", "C"}
    assert chosen(pick(rows, 10_000_000_000.01)).keys() == {"A", "B"}
    assert pick(rows, 0).selected == []


@pytest.mark.parametrize("first", "ABC")
def test_ties_go_to_priority_and_never_cost_effect(first, pick):
    rows = [option(site, 10, 7, priority=1 if site == first else 3) for site in "ABC"]
    assert chosen(pick(rows, 15)).keys() == {first}
    assert chosen(pick([*rows, option("D", 10, 7.01, priority=5)], 15)).keys() == {"D"}


def test_the_order_of_rows_changes_nothing(pick):
    rows = [option(site, 10, 7, package) for site in "ABCD" for package in "xy"]
    assert pick(rows, 25) == pick(rows[::-1], 25)


def test_delay_is_discounted(pick):
    found = pick([option("A", 10, 224), option("B", 10, 112)], [10, 10])
    assert [(one.site, one.year, one.npv) for one in found.selected] == [("A", 1, 224), ("B", 2, 100)]
    assert (found.npv, [one.reason for one in found.verdicts]) == (324, ["delayed"])


def test_locks(pick):
    rows = [option("A", 10, 50), option("A", 5, 20, "b"), option("B", 10, -1), option("C", 5, 10)]
    assert chosen(pick(rows, 15, lock_in=["B"])) == {"A": "b", "B": "a"}
    assert chosen(pick(rows, 15, lock_out=["a"])) == {"C": "a"}
    assert chosen(pick(rows, 15, lock_in=["A=b"])) == {"A": "b", "C": "a"}
    assert "selected_at_a_loss" in warnings(pick(rows, 15, lock_in=["B"]))
    assert "at least 15 RUB" in refusal(pick, rows, 12, lock_in=["A", "B"])
    assert "no site" in refusal(pick, rows, 12, lock_out=["Z"])
    assert "two different ways" in refusal(pick, rows, 12, lock_in=["A"], lock_out=["A"])
    assert "packages are: a, b" in refusal(pick, rows, 12, lock_in=["A=c"])


def test_each_promised_budget_and_each_point_of_the_curve_comes_true():
    found = blackspot.programme(TEN, budget=3e6)
    promised = [one for one in found.verdicts if one.reason == "budget"]
    assert len(promised) > 4
    for one in promised:
        assert one.changes_at > 3e6
        assert chosen(blackspot.programme(TEN, budget=one.changes_at))[one.site] == one.changes_to
    assert [blackspot.programme(TEN, budget=point.budget).npv for point in found.curve] == [p.npv for p in found.curve]


@pytest.mark.parametrize(
    ("rows", "terms", "told"),
    [
        ([option("A", "ten", 1)], {}, 'row 2, column "cost"'),
        ([option("A", -1, 1)], {}, 'row 2, column "cost"'),
        ([option("A", 1, 1), option("A", 2, 2)], {}, "already has a package"),
        ([option("A", 1, 1, priority=1), option("A", 2, 2, "b", priority=2)], {}, "another priority"),
        ([option("Мост", 1, 1), option("мост", 2, 2, "b")], {}, "Spell it alike"),
        ("site,package,cost,npv\n", {}, "no rows"),
        ([option("A", 1, 1)], {"objective": "lives"}, "deaths"),
        ([option("A", 1, 1)], {"limit": ["repair=5"]}, "capital"),
        ([option("A", 1, 1)], {"limit": ["paint=5"]}, "no limit"),
        ([option("A", 1, 1)], {"limit": ["repair=5", "repair=6"]}, "one for each"),
        ([option("A", 1, 1)], {"basis": "cautious"}, "does not apply"),
        ([option("A", 1, 1)], {"budget": "1,500"}, "1500"),
        ([option("A", 1, 1)], {"budget": -5}, "budget"),
        ([option("A", 1, 1)], {"budget": "nan"}, "budget"),
        ([option("A", 1, 1)], {"budget": None}, "needs a budget"),
    ],
)
def test_bad_terms_are_explained(rows, terms, told, pick):
    assert told in refusal(pick, rows, **{"budget": 10} | terms)


@pytest.fixture
def two_sites(study):
    """Each has a fatal crash a year. S1 has worn marking, which must be mended; S2 has a sharp curve."""
    crashes = [crash(at + 50 * n, f"{2021 + n}-06-15", "rollover", 1) for at in (10_450, 20_450) for n in range(3)]
    roads = [
        stretch(0, 30_000, category="III", aadt=4000, danger_panel="yes"),
        stretch(10_000, 11_000, marking_wear_pct=80),
        stretch(20_400, 20_600, curve_radius_m=200, superelevation_permille=0),
    ]
    prices = [{"measure": "centre_and_edge_lines", "cost": 100_000}, {"measure": "signs_and_marking", "cost": 200_000}]
    sites = [stretch(10_000, 11_000), stretch(20_000, 21_000)]
    return lambda **options: study.plan(crashes, roads=roads, sites=sites, prices=prices, engine="builtin", **options)


def test_mandatory_mending_comes_first(two_sites):
    short = two_sites(budget="60M").programme  # the marking costs 1,000 m at 100,000
    assert (short.selected, short.mandatory_cost, short.mandatory_unfunded) == ([], 0, 1e8)
    assert "costs 100,000,000 RUB" in warnings(short)["budget_below_mending"]
    bare = two_sites(budget="100M").programme
    assert (bare.selected, bare.total_cost, bare.warnings) == ([], 1e8, [])
    assert [(work.measure, work.planning) for work in bare.works] == [("centre_and_edge_lines", "operational")]
    apart = two_sites(budget="60M", mending="apart").programme
    assert ("S2" in chosen(apart), "mending_apart" in warnings(apart)) == (True, True)
    late = two_sites(budget=["60M", "100M"]).programme
    assert {("S2", 1), ("S1", 2)} <= {(work.site, work.year) for work in late.works}
    assert "mending_late" in warnings(late)


def test_the_maximum_programme_removes_the_cause_once(two_sites):
    result = two_sites(budget="1bn")
    curve = next(site for site in result.sites if site.id == "S2")
    # Signs leave the radius as it is, and a realigned curve needs no superelevation of the old one.
    assert "realign_curve" in curve.to_norms.measures
    assert {"superelevate", "curve_signs", "speed_limit"}.isdisjoint(curve.to_norms.measures)
    assert result.programme.maximum.cost == approx(1e8 + curve.to_norms.cost)
    assert curve.to_norms.cost >= 200 * 265_800


def test_a_plan_and_its_folder_give_one_programme(demo, cli):
    done = cli("demo", "--out", "out", "--budget", "14 млн", "--write", "json", "--json")
    result = json.loads(done.stdout)
    programme, sites = result["programme"], {site["id"]: site for site in result["sites"]}
    again = json.loads(cli("programme", demo[1], "--budget", "14000000", "--json").stdout)
    assert again | {"warnings": []} == programme | {"warnings": []}
    at_sites = [one for one in programme["selected"] if one["site"] in sites]
    packages = [p for one in at_sites for p in sites[one["site"]]["packages"] if p["name"] == one["package"]]
    for total in ("npv", "crashes_prevented", "deaths_prevented", "injuries_prevented"):  # the method's omit routes
        assert programme[total] == approx(sum(package[total] for package in packages))
    on_routes = sum(work["cost"] for work in programme["works"] if work["site"] not in sites)
    assert programme["cost"] == approx(sum(package["cost"] for package in packages) + on_routes)
    assert sum(work["cost"] for work in programme["works"] if work["year"]) == approx(programme["total_cost"])
    assert programme["total_cost"] <= 14e6
    left = next(one for one in programme["verdicts"] if one["reason"] == "budget")
    assert f"With a single budget of {left['changes_at']:,.0f} RUB" in cli("why", "out", left["site"]).stdout
    assert cli("verify", "out").exit_code == 0
    assert "Программа при бюджете 14\xa0000\xa0000 руб." in cli("programme", "out", "--lang", "ru").stdout


def test_a_lock_by_address(demo):
    site = demo[0].sites[0]
    assert site.id not in chosen(blackspot.programme(demo[1], budget="1bn", lock_out=[f"{site.road}@{site.start}"]))


AFTER_OTHER_THREADS = """
import sys, highspy, blackspot
theirs = highspy.Highs()
theirs.setOptionValue("output_flag", False)
theirs.setOptionValue("threads", 4)
theirs.addVar(0, 1)
theirs.run()
print(blackspot.programme(sys.argv[1], budget=10).npv)
"""


def test_a_caller_s_own_use_of_the_solver_changes_nothing(study):
    table = study.write("options.csv", "site,package,cost,npv\nA,1,6,7\nB,1,5,5\nC,1,5,5\n")
    done = subprocess.run(
        [sys.executable, "-c", AFTER_OTHER_THREADS, table], capture_output=True, text=True, check=True
    )
    assert float(done.stdout) == 10


def test_a_failure_of_the_solver_is_no_word_on_the_budget(study, monkeypatch):
    monkeypatch.setattr(highspy.Highs, "run", lambda _: highspy.HighsStatus.kError)
    table = study.write("options.csv", "site,package,cost,npv\nA,1,6,7\nB,1,5,5\nC,1,5,5\n")
    assert "The solver stopped" in refusal(blackspot.programme, table, budget=10)


def table(study, *rows):
    return study.write(
        "options.csv", [dict(zip(("site", "package", "cost", "npv", "capital"), row, strict=False)) for row in rows]
    )


def reasons(programme):
    return {one.site: one.reason for one in programme.verdicts}


def test_a_locked_site_is_built_first_unless_the_lock_names_a_year(study):
    options = table(study, ("A", "P1", 30, -5), ("B", "P1", 30, 50), ("C", "P1", 30, -1))

    def drawn(*locks):
        found = blackspot.programme(options, budget=[40, 40, 40], lock_in=locks)
        return {one.site: (one.year, reasons(found).get(one.site)) for one in found.selected}

    assert drawn("A") == {"A": (1, None), "B": (2, "delayed")}
    assert drawn("A=P1:3") == {"A": (3, "locked_year"), "B": (1, None)}
    assert drawn("A", "C") == {"A": (1, None), "C": (2, "locked_late"), "B": (3, "delayed")}
    assert "Years in the budget: 3" in refusal(drawn, "A:4")


def test_a_limit_on_a_class_is_blamed_when_the_budget_has_room(study):
    options = table(study, ("A", "P1", 30, 50, "repair"), ("B", "P1", 200, 300, "maintenance"))
    assert reasons(blackspot.programme(options, budget=100, limit={"repair": 10})) == {
        "A": "class_limit",
        "B": "budget",
    }


def test_mending_over_a_limit_on_its_class_stops_no_other_work(study):
    roads = [stretch(9000, 12_000, friction=0.2, warning_signs="missing")]  # the dressing is a repair of 1,250,000
    crashes = [crash(10_450 + 50 * n, f"{2021 + n}-06-15", killed=1) for n in range(3)]
    options = {"roads": roads, "sites": [stretch(10_000, 11_000)], "budget": ["50M", "50M"], "limit": {"repair": "1M"}}
    found = study.plan(crashes, **options).programme
    assert found.selected and found.mandatory_unfunded == 1_250_000
    assert "(repair)" in warnings(found)["mending_over_limit"] and "budget_below_mending" not in warnings(found)


def test_a_mandatory_work_of_a_later_package_is_built_once_and_first(study):
    roads = [stretch(9000, 12_000, warning_signs="missing", lighting="missing")]
    crashes = [crash(10_450 + 50 * n, f"{2021 + n}-06-15", killed=1, light="dark_unlit") for n in range(3)]
    found = study.plan(crashes, roads=roads, sites=[stretch(10_000, 11_000)], budget=["100k", "50M"]).programme
    assert [(one.measure, one.year) for one in found.works] == [("warning_signs", 1), ("lighting", 2)]
    assert [one.spent for one in found.spending] == [60_000, 5_400_000]


def test_effects_of_very_different_sizes():
    found = blackspot.programme(CASES / "budget-wide-range.csv", budget=1_900_000, limit=["repair=960000"])
    assert round(found.npv) == 14_603_078_144
