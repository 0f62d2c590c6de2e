import random
import re
from itertools import combinations, product

import pytest
from pytest import approx

from blackspot.advice.package.choice import choose
from blackspot.advice.package.search import Item, Search
from blackspot.advice.stream import Discounting, Stream
from blackspot.knowledge.catalogue import CAPITALS
from support import crash, proposed, stretch

LOSSES = [3e6 * 1.02**year for year in range(15)]
DISCOUNTS = [1.12 ** -(year + 1) for year in range(15)]


def random_stream(generator):
    life, cost = generator.choice([1, 2, 5, 10, 15]), 10 ** generator.uniform(4, 7.3)
    renewed = range(2, life, 2) if generator.random() < 0.2 else range(0)
    return Stream(cost, life, generator.choice([0, 0, 5e4, 4e5]), generator.choice([0, 0, 0, -2e5, 1e5]), renewed)


def random_items(seed, count, density=0.2):
    generator = random.Random(seed)
    conflicts = [0] * count
    for a, b in combinations(range(count), 2):
        if generator.random() < density:
            conflicts[a] |= 1 << b
            conflicts[b] |= 1 << a
    return [
        Item(
            generator.uniform(0.02, 1.5),
            random_stream(generator),
            conflicts[n],
            (1 << generator.randrange(count) | 1 << generator.randrange(count),) if generator.random() < 0.2 else (),
        )
        for n in range(count)
    ]


def by_hand(items):
    """The cost and the year-by-year balance of these measures, straight from formulas 6.2 and 6.6."""
    balances = [-sum(item.stream.cost for item in items)]
    for year in range(1, 16):
        alive = [item for item in items if year <= item.stream.life]
        odds = sum(item.odds for item in alive)
        paid = sum(its.upkeep + its.cost * (year in its.renewed) for _, its, _, _ in alive)
        time = sum(item.stream.time_effect for item in alive) * 1.02 ** (year - 1)
        balances.append(balances[-1] + (LOSSES[year - 1] * odds / (1 + odds) + time - paid) * DISCOUNTS[year - 1])
    return balances


def every_package(items):
    for chosen in range(1, 1 << len(items)):
        picked = [item for n, item in enumerate(items) if chosen >> n & 1]
        if not any(item.conflicts & chosen or any(not need & chosen for need in item.needs) for item in picked):
            yield chosen, by_hand(picked)


@pytest.mark.parametrize("seed", range(60))
def test_each_package_is_the_best_that_brute_force_finds(knowledge, seed):
    items = random_items(seed, 2 + seed % 9)
    capitals = [CAPITALS[(seed + n * n) % 3] for n in range(len(items))]
    forced = [1] if seed % 4 == 0 else []
    possible = {chosen: balances for chosen, balances in every_package(items) if all(chosen & one for one in forced)}
    search = Search(items, 3e6, Discounting(0.12, 0.02))
    roles = choose(search, capitals, forced, knowledge.settings.packages)
    assert roles.keys() <= possible.keys()
    assert bool(roles) == bool(possible)
    winner = {role: possible[chosen] for chosen, some in roles.items() for role in some}
    for capital in CAPITALS:
        of_class = [
            b
            for c, b in possible.items()
            if max((k for n, k in enumerate(capitals) if c >> n & 1), key=CAPITALS.index) == capital
        ]
        assert winner.get(capital, [None])[-1] == (approx(max(b[-1] for b in of_class)) if of_class else None)
    if possible:
        assert winner["effect"][-1] == approx(max(b[-1] for b in possible.values()))
        assert winner["index"][-1] / winner["index"][0] == approx(min(b[-1] / b[0] for b in possible.values()))
    if paying := [b for b in possible.values() if b[-1] > 0]:
        assert sum(x < 0 for x in winner["payback"]) == min(sum(x < 0 for x in b) for b in paying)
        for chosen in (chosen for chosen, some in roles.items() if "frontier" in some):
            assert not any(
                b[0] >= possible[chosen][0] and b[-1] > possible[chosen][-1] + 0.01 for b in possible.values()
            )


def test_thirty_equal_measures_stop_where_one_more_does_not_pay():
    items = [Item(0.25, Stream(200_000, 10))] * 30
    best_count = max(range(1, 31), key=lambda count: by_hand(items[:count])[-1])
    assert 5 < best_count < 25
    assert Search(items, 3e6, Discounting(0.12, 0.02)).best().bit_count() == best_count


def test_thirty_measures_in_six_groups_of_alternatives():
    loose = random_items(1, 30, 0)
    items = [
        Item(i.odds, Stream(i.stream.cost / 10, i.stream.life), 31 << n // 5 * 5 & ~(1 << n))
        for n, i in enumerate(loose)
    ]
    groups = [[None, *items[first : first + 5]] for first in range(0, 30, 5)]
    best = max(by_hand([item for item in picked if item])[-1] for picked in product(*groups))
    chosen = Search(items, 3e6, Discounting(0.12, 0.02)).best()
    assert by_hand([item for n, item in enumerate(items) if chosen >> n & 1])[-1] == approx(best)


@pytest.mark.parametrize(
    ("first", "second", "why"),
    [
        ("curve_signs.two_lanes", "warning_signs", "alternative"),
        ("curve_signs_and_delineators", "signs_and_marking", "alternative"),
        ("junction_signs.warning", "warning_signs", "alternative"),
        ("realign_curve", "superelevate", "needless"),
        ("rebuild.two_lanes", "superelevate", "needless"),
        ("overhaul_and_dress.two_lanes", "patch", "includes"),
        ("overhaul.two_lanes", "curve_barrier", "alternative"),
        ("widen_and_overhaul.7_5_to_9", "settlement_dressing", "alternative"),
        ("lower_speed_limit.80_to_60", "lower_speed_limit.80_to_70", "alternative"),
        ("curve_barrier", "speed_limit", None),
        ("climbing_lane", "dressing", None),
    ],
)
def test_relations(rules, first, second, why):
    assert rules.relations.conflict(first, second) == rules.relations.conflict(second, first) == why


@pytest.mark.parametrize(
    "work",
    [
        "warning sign",
        "delineators",
        "barriers",
        "lighting$|lighting in",
        "dressing",
        "centre.* line",
        "edge.* line",
        "^Widen the carriageway|^Widen,",
        "shoulder",
        "speed limit|Limit speed",
        "bus stop",
        "new surface",
        "evenness|levelling",
    ],
)
def test_measures_whose_names_share_a_work_exclude_each_other(knowledge, rules, work):
    off_the_shoulder = {"remove_masts", "remove_trees"}
    doing = [
        key
        for key, line in knowledge.measures.items()
        if re.search(work, line.name["en"]) and key not in off_the_shoulder
    ]
    assert len(doing) > 1
    assert [pair for pair in combinations(doing, 2) if not rules.relations.conflict(*pair)] == []


def test_dressing_is_not_laid_over_potholes(study):
    site = study.site([stretch(9000, 12_000, friction=0.2, pavement_upkeep="unacceptable")])
    with_dressing = [package.measures for package in site.packages if "dressing" in package.measures]
    assert with_dressing
    assert all("patch" in measures for measures in with_dressing)


def test_signs_count_once_for_the_whole_site(study):
    roads = [stretch(9000, 12_000, category="II", lanes=2, warning_signs="missing")]
    site = study.site([*roads, stretch(10_300, 10_400, curve_radius_m=300), stretch(10_550, 10_570, junction="t")])
    signs = {"curve_signs.two_lanes", "junction_signs.warning"}
    assert proposed(site).keys() & (signs | {"warning_signs", "danger_panel"}) == signs
    assert max(len(signs & set(package.measures)) for package in site.packages) == 1


def test_nothing_is_recommended_at_a_loss_and_breaches_are_still_listed(study):
    site = study.site([stretch(9000, 12_000, barrier="missing")], [crash(10_500, type="run_off")])
    assert site.packages[0].npv < 0
    assert site.recommended is None
    (mending,) = site.mandatory
    assert (mending.in_recommended, mending.further_work, mending.further_cost) == (False, ["barrier"], 1000 * 4500)


def test_a_crash_of_unknown_kind_counts_at_the_usual_share(study):
    # Run-offs are 23.7% of crashes and hits on obstacles 6%: ten such records hold 2.97 that a barrier could prevent.
    crashes = [crash(10_400 + n, type="") for n in range(10)] + [crash(10_600, type="pedestrian")]
    site = study.site([stretch(9000, 12_000, barrier="missing")], crashes)
    assert proposed(site)["barrier"].targeted_crashes == 3
