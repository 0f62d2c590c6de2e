import math

import pytest
from pytest import approx

import blackspot
from blackspot.advice.diagnose.patterns import chance_of_at_least
from support import case, crash, found, proposed, refusal, rows_of, stretch, warnings

FRESH = "2023-12-01"
FIVE_YEARS = {"start": "1995-01-01", "end": "1999-12-31"}
ROAD = stretch(5000, 16_000, category="II", lanes=2, terrain="flat", aadt=5000, carriageway_m=7.5, shoulder_m=3.75)


@pytest.fixture(scope="module")
def curve():
    return blackspot.plan(**case("curve", **FIVE_YEARS)).sites[0]


def rows(site):
    return {measure.row for measure in site.measures}


def test_the_curve_case(curve):
    assert {"1.1.1", "1.1.2", "1.1.3", "1.1.5", "1.1.9", "1.7.1.2"} <= rows(curve)
    assert not [
        row for row in rows(curve) if row.startswith(("1.2.", "1.4.", "1.5.", "1.8.", "1.9.", "1.10.1", "2.2."))
    ]


def test_the_grade_case():
    site = blackspot.plan(**case("grade", **FIVE_YEARS)).sites[0]
    assert {"1.2.1", "1.3.1.3", "2.1.5", "1.4.3", "1.10.1", "1.6.2.1", "1.2.3", "1.7.1.2"} <= rows(site)
    assert not [row for row in rows(site) if row.startswith(("1.1.", "1.5.", "1.8.", "1.9.", "2.2.3", "2.2.5"))]


def test_quantities_and_coverage_come_from_the_site(curve):
    measures = proposed(curve)
    assert (measures["realign_curve"].quantity, measures["curve_barrier"].quantity) == (234, 137)
    assert measures["realign_curve"].cost == approx(62_200_000, rel=0.001)
    assert measures["realign_curve"].coverage == approx((234 + 2 * 100) / 1076, abs=1e-6)
    # The general marking takes what the curve's own row and its zones leave.
    assert measures["centre_and_edge_lines"].coverage == approx(1 - 434 / 1076, abs=1e-6)


def test_a_package_by_hand(study):
    (package, *_) = study.site([stretch(9000, 12_000, marking_wear_pct=80, danger_panel="yes")]).packages
    yearly = 0.28 * 1 * (22_000_000 + 668_000)
    assert (package.rows, package.cost) == (["1.7.2.3"], 1000 * 580)
    assert package.npv == approx(yearly / 1.12 + yearly / 1.12**2 - 580_000, abs=0.01)
    assert package.deaths_prevented == approx(0.56)


def test_gaps_give_actual_norm_and_shortfall(curve):
    gaps = {code: (one.actual, one.norm, one.shortfall) for code, one in found(curve).items() if one.norm}
    assert gaps == {
        "curve_radius_below_norm": (207, 800, 593),
        "superelevation_lacking": (0, 60, 60),
        "sight_below_norm": (120, 250, 130),
        "shoulder_narrow": (2.8, 3.75, 0.95),
    }


@pytest.mark.parametrize(
    ("column", "value", "row"),
    [
        ("superelevation_permille", 60, "1.1.2"),
        ("sight_m", 300, "1.1.3"),
        ("barrier", "present", "1.1.5"),
        ("marking_wear_pct", 10, "1.1.9"),
        ("curve_radius_m", 900, "1.1.1"),
    ],
)
def test_mending_a_defect_removes_its_measure(study, curve, column, value, row):
    roads = rows_of(case("curve")["roads"])
    for line in roads:
        line[column] = value if line[column] or column == "barrier" else ""
    site = blackspot.plan(**case("curve", roads=study.write("roads.csv", roads), **FIVE_YEARS)).sites[0]
    assert row in rows(curve) - rows(site)


def test_unknown_is_not_no(study):
    site = study.site([ROAD, stretch(10_400, 10_600, curve_radius_m=300)])
    assert "superelevate" not in proposed(site)
    question = next(one for one in site.to_survey if one.attribute == "superelevation_permille")
    assert (question.opens, question.stretches) == (["superelevate"], ["10+400–10+600"])
    assert "curve_signs.two_lanes" in next(one for one in site.to_survey if one.attribute == "warning_signs").closes
    stakes = [one.stake for one in site.to_survey]
    assert stakes == sorted(stakes, reverse=True) and stakes[0] > stakes[-1]
    assert not {"footway", "bridge_upkeep", "junction_sight_m", "category"} & {one.attribute for one in site.to_survey}


def test_the_final_coefficient_by_hand_with_its_zones(study):
    roads = [
        ROAD | {"friction": 0.4},
        stretch(10_300, 10_400, curve_radius_m=100),
        stretch(10_520, 10_540, junction="t"),
    ]
    # K5 5.4 reaches 100 m past the curve and K9 3.0 reaches 50 m before the junction; K13 is 2.0. 32.4 is critical.
    high = found(study.site(roads))["final_coefficient_high"]
    assert (high.level, high.stretches) == ("critical", ["10+470–10+500"])
    assert "final_coefficient_high" not in found(study.site([*roads, stretch(9000, 12_000, crash_coefficient=5)]))
    assert "final_coefficient_high" not in found(study.site([*roads, stretch(9000, 12_000, terrain="hilly")]))


@pytest.mark.parametrize("side", [(5000, 10_500), (10_500, 16_000)], ids=["against the km", "with the km"])
@pytest.mark.parametrize(
    ("good", "bad", "code", "level"),
    [
        ({"carriageway_m": 9.6}, {"carriageway_m": 7.5}, "carriageway_narrows", "critical"),
        ({"lanes": 4}, {"lanes": 2}, "carriageway_narrows", "critical"),
        ({"shoulder_m": 3.75}, {"shoulder_m": 2.5}, "shoulder_narrows", "limit"),
        ({"median_m": 5}, {"median_m": 3}, "median_narrows", "limit"),
        ({"median": "yes"}, {"median": "no"}, "median_narrows", "critical"),
        ({"curve": "no"}, {"curve_radius_m": 240}, "curve_unexpected", "critical"),
        ({"curve": "no", "sight_m": 500}, {"sight_m": 200}, "sight_drops", "limit"),
        ({"carriageway_m": 7.5}, {"bridge_width_m": 6.5}, "bridge_narrows", "critical"),
        ({"roughness_thk": 80}, {"roughness_thk": 400}, "roughness_jumps", "limit"),
        ({"friction": 0.6}, {"friction": 0.44}, "friction_drops", "critical"),
    ],
)
def test_table_4_5_in_both_directions(study, side, good, bad, code, level):
    deficiency = found(study.site([ROAD | good, stretch(*side, **bad)]))[code]
    assert (deficiency.level, deficiency.basis) == (level, "surveyed")
    assert deficiency.stretches[0].endswith("10+500") == (side[1] == 10_500)


@pytest.mark.parametrize(
    ("grade", "where", "expected"),
    [
        (-50, (10_000, 10_400), True),
        (50, (10_000, 10_400), False),
        (50, (10_600, 11_000), True),
        (-40, (10_000, 10_400), False),
    ],
)
def test_a_curve_at_the_foot_of_a_descent(study, grade, where, expected):
    site = study.site([ROAD, stretch(10_400, 10_600, curve_radius_m=700), stretch(*where, grade_permille=grade)])
    assert ("curve_unexpected" in found(site)) == expected


@pytest.mark.parametrize(("straight", "expected"), [(600, False), (601, True)])
def test_a_straight_is_long_above_600_m(study, straight, expected):
    roads = [
        ROAD | {"curve": "yes"},
        stretch(10_400 - straight, 10_400, curve="no"),
        stretch(10_400, 10_600, curve_radius_m=300),
    ]
    assert ("curve_unexpected" in found(study.site(roads))) == expected


def test_a_fault_only_on_the_adjacent_stretch_is_priority_iv_and_adds_work_there(study):
    site = study.site([ROAD | {"carriageway_m": 10}, stretch(11_100, 12_000, carriageway_m=7)])
    assert {code: one.priority for code, one in found(site).items()} == {"adjacent_mismatch": "IV"}
    assert [(one.id, one.stretches[-1][-6:]) for one in site.actions] == [("even_out_adjacent", "11+300")]
    assert "widen" not in proposed(site)


@pytest.mark.parametrize(
    ("state", "kind", "priority"),
    [
        ("unacceptable", "rollover", "I"),
        ("acceptable", "rollover", "II"),
        ("acceptable", "animal", "III"),
        ("unacceptable", "animal", "III"),
    ],
)
def test_priorities_of_table_4_6(study, state, kind, priority):
    site = study.site([ROAD | {"shoulder_upkeep": state}], [crash(10_500, type=kind), crash(10_600, type=kind)])
    assert found(site)["shoulder_defects"].priority == priority
    assert found(site)["shoulder_defects"].mandatory == (state == "unacceptable")
    assert site.levels["III"] == site.levels["overall"] == ("critical" if state == "unacceptable" else "limit")


def test_a_recorded_defect_is_treated_near_its_crash_unless_a_survey_denies_it(study):
    crashes = [crash(10_100, FRESH, killed=1, defects="Дефекты покрытия"), crash(10_900, defects="")]
    site = study.site(None, crashes)
    assert (found(site)["pavement_defects"].basis, proposed(site)["patch"].stretches) == ("recorded", ["10+000–10+350"])
    assert site.road_tests == {"persistent": None, "norms_broken": None, "recorded_by_police": True, "repeated": False}
    assert "patch" not in proposed(study.site([ROAD | {"pavement_upkeep": "high"}], crashes))


def test_a_deficiency_with_no_row_gets_an_action_with_no_effect(study):
    site = study.site(
        None, [crash(10_500, FRESH, defects="Недостатки зимнего содержания; Нарушения в размещении наружной рекламы")]
    )
    assert ([one.id for one in site.actions], site.measures) == (["winter_service", "remove_advertising"], [])


def test_a_measure_for_crashes_that_the_site_lacks_claims_no_effect(study):
    site = study.site([ROAD | {"settlement": "yes", "footway": "missing"}])
    assert proposed(site)["footway"].not_appraised == "no_target"
    assert not any("footway" in package.measures for package in site.packages)


def network(share, **kind):
    return [
        crash(1000 + 5000 * n, road="B", **(kind if n < 40 * share else {"light": "day", "surface": "dry"}))
        for n in range(40)
    ]


@pytest.mark.parametrize(
    ("kind", "code"),
    [
        ({"type": "rollover"}, "off_road_repeat"),
        ({"type": "obstacle"}, "obstacle_hits_repeat"),
        ({"type": "parked"}, "parked_hits_repeat"),
        ({"type": "pedestrian"}, "pedestrian_hits_repeat"),
        ({"light": "dark_unlit"}, "lighting_missing"),
        ({"surface": "wet"}, "friction_low"),
        ({"surface": "ice"}, "winter_upkeep_poor"),
        ({"violations": "speed"}, "speed_unsuited"),
        ({"violations": "oncoming"}, "oncoming_conflicts"),
    ],
)
def test_a_pattern_needs_repetition_and_a_share_above_the_network(study, kind, code):
    three = [crash(10_400 + n, **kind) for n in range(3)]
    assert found(study.site(None, three + network(0.1, **kind)))[code].basis == "suspected"
    assert code not in found(study.site(None, three + network(0.7, **kind)))
    assert code not in found(study.site(None, three[:1] + network(0, **kind)))


def test_a_measure_on_suspicion_is_to_be_confirmed_near_its_crashes(study):
    barrier = proposed(study.site(None, [crash(10_100 + n, type="run_off") for n in range(3)]))["barrier"]
    assert (barrier.confirm_on_site, barrier.stretches) == (True, ["10+000–10+600"])  # the least length


def test_the_probability_of_a_pattern():
    assert chance_of_at_least(3, 5, 0.2) == approx(sum(math.comb(5, k) * 0.2**k * 0.8 ** (5 - k) for k in (3, 4, 5)))


def test_like_sites_are_pooled_when_each_has_too_few_crashes(study):
    def sites(count):
        starts = [10_000 + 5000 * n for n in range(count)]
        crashes = [
            crash(at + n, surface=state, settlement="yes")
            for at in starts
            for n, state in enumerate(("wet", "wet", "dry"))
        ]
        return study.plan(crashes + network(0.25, surface="wet"), sites=[stretch(at, at + 200) for at in starts]).sites

    # 2 of 3 at a share of a quarter has a chance of 0.16; 10 of 15 has 0.001.
    assert "friction_low" not in found(sites(1)[0])
    assert all("friction_low" in found(site) for site in sites(5))


@pytest.mark.parametrize(("summer", "expected"), [(6, True), (7, False)])
def test_more_than_30_per_cent_in_winter(study, summer, expected):
    crashes = [crash(10_500 + n, "2022-01-15" if n < 3 else "2022-07-15") for n in range(3 + summer)]
    assert ("winter_upkeep_poor" in found(study.site(None, crashes))) == expected


@pytest.mark.parametrize(
    ("by_year", "signs"),
    [
        ((2, 3, 1), ["permanent_factors"]),
        ((1, 4, 1), ["variable_factors"]),
        ((1, 2, 4), ["variable_factors", "worsening_condition"]),
    ],
)
def test_stability_by_4_6_2(study, by_year, signs):
    crashes = [crash(10_500 + n, f"{2021 + year}-06-15") for year, count in enumerate(by_year) for n in range(count)]
    assert study.site(None, crashes).signs == signs


def test_a_site_at_one_address_is_priced_over_the_least_length(study):
    (site,) = study.plan(
        [crash(10_500, f"2023-{n}-15", defects="marking") for n in (10, 11, 12)], method="statutory"
    ).sites
    assert (site.length_m, proposed(site)["centre_and_edge_lines"].quantity) == (0, 200)


def test_a_curve_half_outside_the_site_is_priced_whole(study):
    realign = proposed(study.site([ROAD, stretch(10_900, 11_900, curve_radius_m=500)]))["realign_curve"]
    assert (realign.quantity, realign.coverage) == (1000, 0.15)


def test_own_prices_replace_the_defaults(study):
    prices = [
        {"measure": "1.7.2.3", "cost": 100, "life": 1},
        {"measure": "death", "cost": 1e6},
        {"measure": "injury", "cost": 1e5},
    ]
    roads = [ROAD | {"marking_wear_pct": 80, "danger_panel": "yes"}]
    result = study.plan(
        [crash(10_500, killed=2, injured=1)], roads=roads, sites=[stretch(10_000, 11_000)], prices=prices
    )
    assert result.sites[0].packages[0].npv == approx(0.28 * 2.1e6 / 3 / 1.12 - 100_000, abs=0.01)
    assert not result.economics.default_prices
    assert "default_prices" not in warnings(result)


def test_rows_of_equal_length_may_not_disagree(study):
    error = refusal(study.site, [stretch(10_000, 10_600, friction=0.3), stretch(10_400, 11_000, friction=0.5)])
    assert "row 2" in error
    assert 'row 3, column "friction"' in error


def test_a_recorded_defect_is_linked_only_to_a_crash_that_it_could_explain(study):
    def priority(light):
        return found(study.site(None, [crash(10_500, light=light, defects="lighting_missing")]))[
            "lighting_missing"
        ].priority

    assert (priority("dark_unlit"), priority("day")) == ("I", "III")


def test_lighting_is_not_installed_where_a_card_shows_it(study):
    night = [crash(at, type="pedestrian", light="dark_unlit") for at in (10_100, 10_150)]
    site = study.site(None, [*night, crash(10_900, light="dark_lit", defects="lighting_missing")])
    assert proposed(site)["lighting"].stretches == ["9+650–10+650"]  # a kilometre, up to the card's reach
    assert found(site)["lighting_poor"].basis == "suspected"


def test_the_sound_side_of_a_change_is_not_rebuilt(study):
    site = study.site([ROAD | {"friction": 0.7}, stretch(10_400, 10_600, friction=0.5)])
    assert (site.levels["adjacent"], site.levels["overall"]) == ("critical", "critical")
    assert "dressing" not in proposed(site)
    assert "even_out_adjacent" in [action.id for action in site.actions]


def test_each_step_of_evenness_is_a_term_and_is_paid_for(study):
    # 200 cm/km is 110 above the high level of category II: two whole steps.
    site = study.site(
        [ROAD | {"roughness_thk": 200, "danger_panel": "yes"}],
        decisions=[stretch(10_000, 11_000, measure="1.10.2", decision="force", reason="r")],
    )
    assert proposed(site)["smooth_by_steps"].quantity == 2000
    assert site.packages[0].reduction == approx(0.48 / 1.24, abs=1e-4)


def test_a_measure_valued_by_deaths_that_it_does_not_target_is_flagged(study):
    crashes = [
        crash(10_500, type="obstacle"),
        crash(10_510, type="obstacle"),
        crash(10_520, type="pedestrian", killed=1),
    ]
    trees = [stretch(10_000, 11_000, roadside_obstacles="trees")]
    (caution,) = (one for one in study.site(trees, crashes).cautions if one.code == "deaths_elsewhere")
    assert "1.10.6.6" in caution.text["en"]
