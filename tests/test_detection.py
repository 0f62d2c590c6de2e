import random
from collections import Counter
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

import blackspot
from blackspot.network.classify.classes import danger, trend
from blackspot.network.detect.span import crash_rate
from support import DATA, address, case, crash, refusal, rows_of, spans, stretch, warnings

YEARS = ("2021-06-15", "2022-06-15", "2023-06-15")


def spread(*positions, **more):
    """Crashes a year apart, which the law's test cannot see."""
    return [crash(position, YEARS[n % 3], **more) for n, position in enumerate(positions)]


@pytest.mark.parametrize("method", ["kilometre", "auto"])
def test_appendix_1_2(method):
    (site,) = blackspot.sites(**case("by-kilometre", method=method)).sites
    assert (site.start, site.end, round(site.rate, 2)) == ("12+000", "13+000", 0.70)
    assert (site.trend, site.danger, site.methods) == ("regressing", "low", ["kilometre"])


def test_the_rates_of_appendix_1_2(study):
    kilometres = [stretch(a * 1000, b * 1000, "C") for a, b in ((1, 2), (5, 6), (6, 11), (11, 12))]
    result = blackspot.sites(**case("by-kilometre", sites=study.write("sites.csv", kilometres)))
    assert [round(site.rate, 2) for site in sorted(result.sites, key=lambda site: site.id)] == [0.38, 0.49, 0.17, 0.44]


@pytest.mark.parametrize("method", ["density", "auto"])
def test_appendix_1_3(method):
    assert spans(blackspot.sites(**case("low-traffic", method=method))) == [("13+000", "14+000")]


def test_the_rates_of_appendix_1_1():
    rates = [crash_rate(3, aadt, length, 3) for aadt, length in ((4000, 600), (4000, 400), (4000, 200), (9000, 400))]
    assert [round(rate, 2) for rate in rates] == [1.14, 1.71, 3.42, 0.76]


def merged(intervals):
    """By painting half-metres, so that spans merge when they share a point and not when they lie a metre apart."""
    painted = {half for start, end in intervals for half in range(2 * start, 2 * end + 1)}
    starts, ends = (
        sorted(p for p in painted if p - 1 not in painted),
        sorted(p for p in painted if p + 1 not in painted),
    )
    return sorted((address(start // 2), address(end // 2)) for start, end in zip(starts, ends, strict=True))


POSITIONS = st.builds(
    lambda hundreds, off: 1000 + 100 * hundreds + off, st.integers(0, 40), st.sampled_from([0, 0, 0, 1])
)
TRAFFIC = st.sampled_from([3001, 7000, 7001, 11000, 13000, 15000, 16000, 20000, 20001, 40000])


@given(st.lists(POSITIONS, min_size=1, max_size=25), TRAFFIC, TRAFFIC, st.integers(1000, 5000))
def test_sliding_equals_a_literal_search(study, positions, before, after, change):
    table, expected = rows_of(DATA / "second_reading" / "table_2_1.csv"), []
    for start in positions:
        for length in (200, 400, 600, 800, 1200):
            inside = [position for position in positions if start <= position <= start + length]
            aadt = Fraction(sum(before if metre < change else after for metre in range(start, start + length)), length)
            row = next(row for row in table if not row["aadt_up_to"] or aadt <= int(row["aadt_up_to"]))
            if len(inside) >= int(row[f"n{length}"]) and len(inside) * 10**9 / (aadt * length * 3 * 365) >= Fraction(
                3, 10
            ):
                expected.append((start, max(inside)))
                break
    roads = [stretch(0, change, aadt=before), stretch(change, 9000, aadt=after)]
    assert spans(study.sites(spread(*positions), roads=roads, method="sliding")) == merged(expected)


@given(
    st.lists(
        st.tuples(
            POSITIONS, st.sampled_from(YEARS[:2]), st.sampled_from(["collision", "rollover", "parked"]), st.booleans()
        ),
        min_size=12,
        max_size=60,
    )
)
def test_statutory_equals_a_literal_search(study, records):
    expected = []
    for start, year, _, inside in records:
        near = [
            r for r in records if (r[1], r[3]) == (year, inside) and start <= r[0] <= start + (200 if inside else 1000)
        ]
        groups = [[r for r in near if r[2] == kind] for kind, n in Counter(r[2] for r in near).items() if n >= 3]
        expected += [(min(group)[0], max(group)[0]) for group in groups + ([near] if len(near) >= 5 else [])]
    crashes = [crash(position, year, kind, settlement=inside) for position, year, kind, inside in records]
    assert spans(study.sites(crashes, method="statutory")) == merged(expected)


@pytest.mark.parametrize(("last", "expected"), [(1600, [("1+000", "1+600")]), (1601, [])])
def test_crashes_exactly_one_template_apart(study, last, expected):
    assert (
        spans(study.sites(spread(1000, 1300, last), roads=[stretch(0, 9000, aadt=5000)], method="sliding")) == expected
    )


@pytest.mark.parametrize(
    ("last", "inside", "count"), [(2000, "no", 1), (2001, "no", 0), (1200, "yes", 1), (1201, "yes", 0)]
)
def test_the_statutory_distances_include_their_ends(study, last, inside, count):
    crashes = [crash(position, settlement=inside) for position in (1000, 1100, last)]
    assert len(study.sites(crashes, method="statutory").sites) == count


def test_a_junction_is_one_place_however_long(study):
    crashes = [crash(position, settlement="yes") for position in (1000, 1150, 1300)]
    result = study.sites(crashes, roads=[stretch(1000, 1300, junction="roundabout")], method="statutory")
    assert spans(result) == [("1+000", "1+300")]


def test_different_police_types_under_other_are_not_one_type(study):
    crashes = [crash(1000, type=kind) for kind in ("Падение пассажира", "Падение груза", "Иной вид ДТП")]
    assert study.sites(crashes, method="statutory").sites == []


def test_shuffled_rows_change_nothing(study, demo):
    plan, out = demo
    tables = {name: rows_of(out / "input" / f"{name}.csv") for name in ("crashes", "roads", "posts")}
    for rows in tables.values():
        random.Random(1).shuffle(rows)
    files = [study.write(f"{name}.csv", rows) for name, rows in tables.items()]
    assert blackspot.plan(files, basis="cautious", corridors=True, routes=True, year="last").sites == plan.sites


def test_actual_distances_between_posts(study):
    crashes, roads = spread(1700, 1750, 2350), [stretch(0, 9000, aadt=5000)]
    assert study.sites(crashes, roads=roads, method="sliding").sites == []
    (site,) = study.sites(crashes, roads=roads, posts=[{"road": "A", "km": 1, "length_m": 950}], method="sliding").sites
    assert (site.start, site.end, site.length_m) == ("1+700", "2+350", 600)


def test_a_long_kilometre_counts_by_its_parts(study):
    # 2,400 m is two parts of 1,200 m, each needing 4 crashes (formula 2.2).
    options = {"roads": [stretch(0, 9000, aadt=4000)], "posts": [{"road": "A", "km": 1, "length_m": 2400}]}
    counts = {n: len(study.sites(spread(*[1000] * n, m=""), method="kilometre", **options).sites) for n in (7, 8)}
    assert counts == {7: 0, 8: 1}


def test_posts_listed_too_sparsely_are_refused(study):
    posts = [{"road": "A", "km": 1, "length_m": 950}, {"road": "A", "km": 40, "length_m": 1000}]
    assert "posts.csv, row 2" in refusal(study.sites, spread(5000), posts=posts)


def test_density_treats_a_settlement_apart(study):
    # 2 crashes a km in 3 years is 0.67: above 0.46 outside a settlement, below 0.94 inside.
    crashes = spread(1100, 1900, settlement="no") + spread(2100, 2900, settlement="yes")
    assert spans(study.sites(crashes, roads=[stretch(0, 9000, aadt=2500)], method="density")) == [("1+000", "2+000")]


@pytest.mark.parametrize(("length", "count"), [(10_000, 1), (3000, 0)])
def test_no_traffic_asks_more_of_a_denser_group(study, length, count):
    # 3 crashes on 10 km is 0.1 a year per km and needs 3; on 3 km it is 0.33 and needs 4.
    result = study.sites(spread(1100, 1500, 1900), roads=[stretch(0, length, lanes=2)], method="no-traffic")
    assert len(result.sites) == count


def test_a_stray_kilometre_does_not_stretch_the_road(study):
    crashes = spread(160_100, 160_500, 160_900, *range(162_500, 177_000, 2000), 30_500)
    crashes += spread(*range(163_500, 177_000, 2000))
    # 19 crashes on 18 km is 0.35 and needs 4. Over the 147 km from the stray it would need 3.
    result = study.sites(crashes, method="no-traffic")
    assert ("160+000", "161+000") not in spans(result)
    assert "km 30" in warnings(result)["stray_kilometres"]


def test_a_chain_of_windows_is_cut_to_its_densest_parts(study):
    result = study.sites(spread(*range(1250, 13_000, 500), 5100, 5200, 5300), method="no-traffic")
    assert ("5+000", "6+000") in spans(result)
    assert max(site.length_m for site in result.sites) <= 3000
    assert "density_out_of_range" in warnings(result)


@pytest.mark.parametrize(
    ("element", "zone"),
    [
        ({"curve_radius_m": 300}, ("1+900", "2+200")),
        ({"curve_radius_m": 600}, ("1+950", "2+150")),
        ({"grade_permille": 60}, ("1+850", "2+200")),
        ({"grade_permille": -60}, ("1+900", "2+250")),
        ({"junction": "t"}, ("1+950", "2+150")),
        ({"bridge": "yes"}, ("1+925", "2+175")),
    ],
)
def test_elements_with_their_zones(study, element, zone):
    roads = [stretch(0, 9000, aadt=5000, lanes=2), stretch(2000, 2100, **element)]
    assert spans(study.sites(spread(1960, 2050, 2140), roads=roads, method="elements")) == [zone]


def test_an_element_is_graded_by_the_lower_line_and_others_over_a_kilometre(study):
    roads, crashes = [stretch(0, 9000, aadt=5000, lanes=2), stretch(2000, 2100, junction="t")], spread(1960, 2050, 2140)
    (element,) = study.sites(crashes, roads=roads).sites
    assert (round(element.rate, 2), element.danger, element.methods) == (2.74, "dangerous", ["sliding", "elements"])
    (other,) = study.sites(crashes, roads=roads, method="sliding").sites
    assert (round(other.danger_rate, 2), other.danger) == (0.55, "low")


def test_auto_chooses_for_each_stretch(study):
    roads = [stretch(0, 10_000, aadt=5000), stretch(10_000, 20_000, aadt=1500), stretch(0, 60_000, lanes=2)]
    crashes = (
        spread(1100, 1200, 1300) + spread(*[5000] * 4, m="") + spread(15_100, 15_900) + spread(31_100, 31_500, 31_900)
    )
    methods = {site.start: site.methods for site in study.sites(crashes, roads=roads).sites}
    assert methods == {"1+100": ["sliding"], "5+000": ["kilometre"], "15+000": ["density"], "31+000": ["no-traffic"]}


def test_a_method_that_can_see_nothing_says_so(study):
    assert "--method auto" in refusal(study.sites, spread(1100, 1200, 1300), method="sliding")


def test_low_categories_take_five_years_and_scale_their_counts(study):
    crashes = [crash(1100 + n, f"{2019 + n}-12-15", road=road) for n in range(5) for road in "AB"]
    roads = [stretch(0, 9000, "A", aadt=4000, category="II"), stretch(0, 9000, "B", aadt=4000, category="IV")]
    result = study.sites(crashes, roads=roads, start=None, end=None)
    assert {site.road: (site.crashes, site.period.years) for site in result.sites} == {"A": (3, 3), "B": (5, 5)}
    assert result.input.skipped == {"outside_period": 2}
    assert [site.road for site in study.sites(crashes[:3] + crashes[4:], roads=roads, start=None, end=None).sites] == [
        "A"
    ]


def test_one_crash_in_one_year_is_not_three(study):
    result = study.sites([crash(1100)], roads=[stretch(0, 9000, aadt=4000)], start=None, end=None)
    assert result.sites == []
    assert "short_period" in warnings(result)


@pytest.mark.parametrize(
    ("by_year", "expected"),
    [
        ([2, 1, 1], "regressing"),
        ([1, 1, 1], "stable"),
        ([0, 0, 3], "progressing"),
        ([2, 2, 2, 2, 3], "stable"),
        ([2, 2, 2, 2, 4], "progressing"),
        ([2, 2, 2, 2, 1], "regressing"),
        ([12, 12, 12, 8], "stable"),
        ([0, 1, 1], None),
        ([3, 4], None),
    ],
)
def test_trend(knowledge, by_year, expected):
    assert trend(by_year, knowledge.table_3_1) == expected


@pytest.mark.parametrize(
    ("rate", "expected"), [(0.704, "low"), (0.705, "dangerous"), (1.304, "dangerous"), (1.305, "very_dangerous")]
)
def test_danger_rounds_to_two_decimals(knowledge, rate, expected):
    assert danger(rate, knowledge.table_3_2.kilometre["two_lane"], knowledge.table_3_2) == expected


def test_very_dangerous_and_persistent_sites_come_first(study):
    crashes = spread(1100, 1200, 1300) + spread(*range(5100, 5190, 10))
    result = study.sites(crashes, roads=[stretch(0, 9000, aadt=4000, lanes=2)])
    assert [(site.start, site.danger, site.priority) for site in result.sites] == [
        ("5+100", "very_dangerous", 1),
        ("1+100", "low", 4),
    ]


def test_given_sites_share_no_crash(study):
    result = study.sites(spread(1500, 2000, 2500), sites=[stretch(1000, 2000), stretch(2000, 3000)])
    assert {site.start: site.crashes for site in result.sites} == {"1+000": 1, "2+000": 2}
    assert "overlaps" in refusal(study.sites, spread(1500), sites=[stretch(1000, 2001), stretch(2000, 3000)])
