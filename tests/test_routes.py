"""Continuous works along roads: where they lie, what they earn, and how a programme chooses among them."""

import random
from collections import defaultdict
from itertools import combinations, pairwise, product

import pytest
import yaml
from pytest import approx

import blackspot
from blackspot.advice.routes.runs import best_runs, parted, shorter
from blackspot.knowledge.catalogue import Continuity
from blackspot.knowledge.kinds import KINDS
from support import THREE_YEARS, crash, proposed, refusal, stretch, warnings
from test_paid_once import metres, random_case

ROUTES = {"routes": True, "basis": "cautious", "mending": "apart"}
ROAD = stretch(0, 80_000, category="III")


def head_ons(kilometres, each=1):
    return [
        crash(
            km * 1000 + 170 + 230 * n, f"{2021 + (km + n) % 3}-0{1 + (km + n) % 9}-15", killed=1, violations="oncoming"
        )
        for km in kilometres
        for n in range(each)
    ]


def deadly_middle():
    """Fatal head-on collisions on km 30 to 40, and slight run-offs all along."""
    slight = [crash(km * 1000 + 500, f"{2021 + km % 3}-06-15", "run_off") for km in range(0, 80, 2)]
    return [*slight, *head_ons(range(30, 40), 2)]


def of(plan, measure):
    return sorted((one for one in plan.routes if one.measure == measure), key=lambda one: one.range)


def covered(plan, measure):
    return {metre // 1000 for one in of(plan, measure) for metre in metres(one)}


@pytest.mark.parametrize("seed", range(40))
def test_the_best_runs_are_those_of_a_brute_force(seed):
    generator = random.Random(seed)
    points = sorted(generator.sample(range(0, 12_000, 500), 10))
    gains, run = [generator.uniform(-1, 1) for _ in points[1:]], Continuity(least_m=2000, gap_m=1000)
    shared = generator.random() < 0.5, generator.random() < 0.5

    def buildable(runs):
        gaps = [second[0] - first[1] for first, second in pairwise(runs)]
        gaps += [runs[0][0] - points[0]] * shared[0] + [points[-1] - runs[-1][1]] * shared[1] if runs else []
        return all(end - start >= 2000 for start, end in runs) and not any(0 < gap <= 1000 for gap in gaps)

    def worth(runs):
        return sum(gain for at, gain in zip(points, gains, strict=False) if any(a <= at < b for a, b in runs))

    def runs_of(taken):
        edges = [at for at, (a, b) in zip(points, pairwise([0, *taken, 0]), strict=True) if a != b]
        return list(zip(edges[::2], edges[1::2], strict=True))

    every = filter(buildable, map(runs_of, product((0, 1), repeat=len(gains))))
    found = best_runs(points, gains, run, shared)
    assert buildable(found) and worth(found) == approx(max(map(worth, every)))


def test_a_long_run_is_parted_where_it_gains_least_and_shortened_to_its_best():
    points, run = list(range(0, 9001, 1000)), Continuity(least_m=2000, gap_m=1000)
    assert parted(points, [5, 5, 5, 5, 1, 1, 5, 5, 5], 6000, 2000) == [(0, 5000), (5000, 9000)]
    parts = list(shorter(points, [1, 2, 9, 8, 2, 2, 2, 6, 5], run, (False, False), 0.1))
    assert parts[-2:] == [[(2000, 4000), (7000, 9000)], [(2000, 4000)]]


def test_strips_follow_the_forecast_subject_to_a_check(study):
    plan = study.plan(deadly_middle(), roads=[ROAD], out=study.folder / "out", **ROUTES)
    (strips,) = of(plan, "centre_rumble")
    assert set(range(30, 40)) <= covered(plan, "centre_rumble") <= set(range(20, 50))
    assert (strips.cost, strips.assumes, strips.crashes >= 20) == (strips.length_m * 1000, ["lanes"], True)
    assert not any("centre_rumble" in proposed(site) for site in plan.sites)
    assert all(strips.id in site.routes for site in plan.sites if strips.lies_at(site.range))
    told = blackspot.why(study.folder / "out", strips.id.lower()).render("en")
    assert "head-on.rumble" in told and told.count("each rouble would return") == 2
    assert "left to the routes" in blackspot.why(study.folder / "out", plan.sites[0].id, "N2").render("en")
    assert blackspot.verify(study.folder / "out").same


def test_without_the_flag_the_same_rules_lay_them_within_sites(study):
    plan = study.plan(deadly_middle(), roads=[ROAD], sites=[stretch(33_000, 35_000)], basis="cautious")
    (site,) = plan.sites
    strips = proposed(site)["centre_rumble"]
    assert (plan.routes, strips.stretches, strips.rules) == ([], ["33+000–35+000"], ["head-on.rumble"])
    assert "centre_rumble" in site.package(site.recommended).measures


def test_a_route_stops_where_the_measure_does_not_fit_and_says_so(study):
    roads = [ROAD, stretch(33_200, 34_700, settlement="yes"), stretch(35_900, 80_000, carriageway_m=6)]
    (strips,) = of(study.plan(deadly_middle(), roads=roads, **ROUTES), "centre_rumble")
    assert strips.end == "33+200"  # the 1,200 m between the village and the narrow road are too short to tender
    assert "Settlement: yes; roads.csv, row 3" in strips.stops["en"]


def test_the_other_answer_buys_a_barrier(study):
    crashes = [*deadly_middle(), *head_ons(range(30, 40), 3)[2::3]]
    strips, *_ = study.plan(crashes, roads=[stretch(0, 80_000, settlement="no")], **ROUTES).routes
    (other,) = strips.otherwise
    wide = study.plan(crashes, roads=[stretch(0, 80_000, lanes=4, median="no")], **ROUTES)
    assert (other.attribute, other.measure, other.cost) == ("lanes", "median_barrier", other.length_m * 6000)
    assert covered(wide, "median_barrier") >= set(range(31, 39))
    assert covered(wide, "median_barrier").isdisjoint(covered(wide, "centre_rumble"))
    assert [one.assumes for one in of(wide, "median_barrier")] == [[]]


def test_a_tight_budget_shortens_a_route_to_its_best_part(study):
    out = study.folder / "out"
    plan = study.plan(
        [*deadly_middle(), *head_ons(range(34, 37), 4)[3::4]], roads=[ROAD], budget="4M", out=out, **ROUTES
    )
    (work,) = (one for one in plan.programme.works if one.measure == "centre_rumble")
    assert 2000 <= work.quantity <= 4000 and metres(work) <= set(range(30_000, 40_000))
    assert not plan.programme.proven
    assert blackspot.programme(out, budget="4M").works == plan.programme.works
    (check, *_) = plan.programme.checks
    assert (check.attribute, check.stake, check.range) == ("lanes", work.cost, work.ranges[0])


def test_locks_decisions_and_real_costs_work_for_routes(study):
    decisions = [
        stretch(33_000, 36_000, measure="centre_rumble", decision="forbid", reason="A hospital"),
        stretch(60_000, 63_500, measure="lighting", decision="force", reason="Ordered"),
    ]
    study.plan(deadly_middle(), roads=[ROAD], decisions=decisions, **ROUTES)
    quote = {"road": "A", "at": "61+000", "measure": "lighting", "unit": "m", "unit_cost": 4000}
    study.write("workbench.yaml", yaml.safe_dump({"quotes": [quote]}))
    locks = {"lock_in": ["A@60+000–63+500/lighting:2"], "lock_out": ["A@36+000–39+000/centre_rumble"]}
    plan = blackspot.plan(study.folder, budget=["30M", "30M"], **THREE_YEARS | ROUTES | locks)
    before, after = of(plan, "centre_rumble")
    assert (before.end, after.start) == ("33+000", "36+000") and "A hospital" in before.stops["en"]
    funded = {one.site: (one.stretches, one.cost, one.year) for one in plan.programme.works}
    (lamps,) = (one for one in plan.routes if one.decision)
    assert funded[lamps.id] == (["60+000–63+500"], 3500 * 4000, 2) and "Ordered" in lamps.decision["en"]
    assert before.id in funded and after.id not in funded and "decisions_unmet" not in warnings(plan)


def test_a_forced_route_must_lie_on_the_road(study):
    beyond = [stretch(78_000, 90_000, measure="lighting", decision="force", reason="Ordered")]
    assert "0+000–80+000" in refusal(study.plan, deadly_middle(), roads=[ROAD], decisions=beyond, **ROUTES)
    doubled = [stretch(60_000, 62_000, measure="lighting", decision="force", reason="Ordered", quantity=4000)]
    assert "length of 2,000 m" in refusal(study.plan, deadly_middle(), roads=[ROAD], decisions=doubled, **ROUTES)


def test_a_rule_for_a_route_may_not_count_crashes(study):
    rule = {"id": "own", "along": True, "source": {"document": "x", "clause": "1"}, "because": {"en": "a", "ru": "а"}}
    for more, fault in [
        ({"when": {"head_on_count": {"at_least": 2}}, "propose": "centre_rumble"}, "tests the road alone"),
        ({"when": {"settlement": True}, "propose": "zebra"}, "continuous measures alone"),
    ]:
        rules = study.write("rules/own.yaml", yaml.safe_dump([rule | more])).parent
        assert fault in refusal(study.plan, deadly_middle(), rules=rules)


def test_too_few_records_or_the_methods_basis_fund_no_route_and_say_why(study):
    assert "routes_need_forecast" in warnings(study.plan(head_ons([3], 3), **ROUTES))
    plan = study.plan(deadly_middle(), roads=[ROAD], routes=True, budget="50M")
    assert plan.routes and "routes_unvalued" in warnings(plan.programme)
    assert {one.reason for one in plan.programme.verdicts if one.site.startswith("R")} == {"route_unvalued"}


def prevented(plan, works, year):
    """The loss and the deaths that some works prevent in a year of their lives, by formula 6.2 on every metre."""
    loss = deaths = 0.0
    live = [(one, [(a.measure, b.measure) for a, b in one.acts_on]) for one in works if one.life >= year]
    for cell in plan.route_cells["A"]:
        lengths = defaultdict(int)
        for metre in range(cell.at, cell.at + cell.length_m):
            lengths[tuple(n for n, (_, reach) in enumerate(live) if any(a <= metre < b for a, b in reach))] += 1
        for (there, length), (k, kind), dark, wet in product(lengths.items(), enumerate(KINDS), (0, 1), (0, 1)):
            holds, odds = {None: True, "dark": dark, "wet": wet}, [0.0, 0.0]
            for work in (live[n][0] for n in there):
                for effect in [one for one in work.effects if kind in one.kinds and holds[one.condition]][-1:]:
                    odds = [odds[0] + 1 / effect.killed - 1, odds[1] + 1 / effect.factor - 1]
            share = length / cell.length_m * (cell.wet[k] if wet else 1 - cell.wet[k])
            killed = (
                cell.killed[k] * (cell.dark_killed[k] if dark else 1 - cell.dark_killed[k]) * odds[0] / (1 + odds[0])
            )
            injured = cell.injured[k] * (cell.dark[k] if dark else 1 - cell.dark[k]) * odds[1] / (1 + odds[1])
            loss += share * (killed * plan.economics.death_cost + injured * plan.economics.injury_cost)
            deaths += share * killed
    return loss, deaths


@pytest.mark.parametrize("seed", range(6))
def test_totals_equal_a_sum_metre_by_metre_and_no_metre_is_paid_twice(study, rules, seed):
    crashes, options = random_case(seed)
    plan = study.plan(crashes, **options | ROUTES | {"budget": f"{30 + 25 * seed}M", "limit": None, "renew": False})
    works, ids = plan.programme.works, {one.id for one in plan.routes}
    on_routes, at_sites = (
        [one for one in works if one.package and (one.site in ids) is route] for route in (True, False)
    )
    assert len({one.measure for one in on_routes}) > 1 and at_sites
    for first, second in combinations(works, 2):
        if first.measure == second.measure or rules.relations.conflict(first.measure, second.measure):
            assert metres(first).isdisjoint(metres(second)), (first.site, first.measure, second.site, second.measure)
    added, npv = {}, -sum(one.cost for one in on_routes)
    for year in range(1, max(one.life for one in on_routes) + 1):
        if (alive := tuple(one.life >= year for one in works)) not in added:
            both, alone = prevented(plan, [*on_routes, *at_sites], year), prevented(plan, at_sites, year)
            added[alive] = both[0] - alone[0], both[1] - alone[1]
        npv += (added[alive][0] - sum(one.upkeep for one in on_routes if one.life >= year)) / 1.12**year
    assert sum(one.cautious.npv for one in plan.programme.selected if one.site in ids) == approx(npv, rel=1e-5)
    assert sum(one.cost for one in on_routes + at_sites) == approx(plan.programme.cost)
    at_sites_a_year = sum(
        site.expected.crashes * site.expected.killed_per_crash * figures.killed_reductions[0]
        + sum(figures.killed_beyond[:1])
        for site in plan.sites
        for figures in [site.package(one.package).cautious for one in plan.programme.selected if one.site == site.id]
    )
    assert plan.programme.lives.deaths == approx(next(iter(added.values()))[1] + at_sites_a_year, abs=1e-3)


def test_the_cells_under_routes_are_the_forecast_of_screen(study):
    plan = study.plan(deadly_middle(), roads=[ROAD], **ROUTES)
    screened = blackspot.screen(study.folder / "crashes.csv", roads=study.folder / "roads.csv", **THREE_YEARS).stretches
    killed = {one.start: one.expected.killed for one in screened}
    assert [sum(one.killed) for one in plan.route_cells["A"]] == approx(
        [killed[one.start] for one in plan.route_cells["A"]], abs=1e-4
    )
    assert plan.network_killed == approx(sum(killed.values()), abs=1e-2)
