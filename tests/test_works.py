"""A work is one thing from its proposal to the work list: where it lies, what it is, and what it costs drivers."""

import csv

import openpyxl
import pytest
from pytest import approx

import blackspot
import towns
from documents import word_text
from support import CASES, crash, proposed, refusal, stretch, warnings

TWO_SITES = [stretch(10_000, 10_400), stretch(10_800, 11_200)]


def speeding(*places, **more):
    return [crash(at, f"{2021 + n % 3}-06-15", "pedestrian", killed=1, **more) for at in places for n in range(3)]


def signs(work, facing):
    return [(one.number, one.kmh, one.at) for one in work.signs if one.facing == facing]


def forced(start, end, measure, **more):
    return stretch(start, end, measure=measure, decision="force", reason="Ordered", **more)


def test_two_sites_share_the_road_between_them_and_no_metre(study):
    crashes = [
        crash(at, f"{2021 + n}-06-15", killed=1, violations="oncoming") for at in (10_300, 10_900) for n in range(3)
    ]
    plan = study.plan(crashes, sites=TWO_SITES, roads=[stretch(0, 20_000, lanes=4, median="no")], basis="cautious")
    laid = sorted(proposed(site)["median_barrier"].stretches for site in plan.sites)
    assert laid == [["9+600–10+600"], ["10+600–11+600"]][::-1]  # each has its least length, up to the border halfway


def test_a_junction_between_two_sites_is_one_sites_alone(study):
    roads = [
        stretch(0, 20_000, category="III", lanes=2),
        stretch(10_390, 10_420, junction="t", warning_signs="missing"),
    ]
    crashes = [crash(at, f"{2021 + n}-06-15", killed=1) for at in (10_380, 10_440) for n in range(3)]
    plan = study.plan(crashes, sites=[stretch(10_000, 10_400), stretch(10_400, 10_800)], roads=roads)
    laid = [
        proposed(site)["junction_signs.warning"].stretches
        for site in plan.sites
        if "junction_signs.warning" in proposed(site)
    ]
    assert laid == [["10+390–10+420"]]


def test_a_work_earns_beyond_its_site(study):
    """The same strips, forced on the site alone and with a kilometre more, on a road whose crashes are all alike."""
    crashes = [
        crash(km * 1000 + 250 + 250 * n, f"{2021 + n}-06-15", killed=1, violations="oncoming")
        for km in range(40)
        for n in range(3)
    ]

    def spared(end):
        site = study.site(
            [], crashes, (20_000, 21_000), decisions=[forced(20_000, end, "centre_rumble")], basis="cautious"
        )
        return next(one for one in site.packages if one.measures == ["centre_rumble"]).cautious

    short, long = spared(21_000), spared(22_000)
    assert (short.killed_beyond, long.reductions) == ([], short.reductions)
    assert long.deaths_prevented == approx(2 * short.deaths_prevented, rel=0.01)
    assert long.deaths_prevented - short.deaths_prevented == approx(sum(long.killed_beyond), abs=1e-3)


@pytest.mark.parametrize("ends", [(10_100, 10_900), (9_800, 10_600), (10_050, 10_350)])
def test_a_forced_work_lies_on_the_metres_given(study, ends):
    site = study.site([], speeding(10_200, light="dark_unlit"), (10_000, 10_450), decisions=[forced(*ends, "lighting")])
    assert proposed(site)["lighting"].quantity == ends[1] - ends[0]


def test_a_forced_quantity_is_shared_between_sites_and_a_lost_part_is_told(study):
    crashes = speeding(10_200, 11_000)
    plan = study.plan(crashes, sites=TWO_SITES, decisions=[forced(10_100, 11_100, "barrier", quantity=2000)])
    assert [proposed(site)["barrier"].quantity for site in plan.sites] == [1000, 1000]
    plan = study.plan(crashes, sites=TWO_SITES, decisions=[forced(10_100, 10_700, "barrier")])
    (site,) = (site for site in plan.sites if "barrier" in proposed(site))
    assert proposed(site)["barrier"].stretches == ["10+100–10+600"]
    assert "forced_cut" in [one.code for one in site.cautions]


def test_a_real_cost_outlasts_the_adoption_of_its_work(empty, folder):
    rows = speeding(5_100, 5_300, light="dark_unlit", settlement="yes")
    with (folder / "crashes.csv").open("w", newline="") as file:
        table = csv.DictWriter(file, list(rows[0]))
        table.writeheader()
        table.writerows(rows)
    here = {"road": "A", "at": "5+200"}
    empty.get("/site", **here)
    empty.post("/site/quote", measure="settlement_lighting", cost="3 500 000", **here)
    empty.post("/site/adopt", tick=["settlement_lighting"], reason="Agreed", **here)
    (work,) = (one for one in empty.result()["sites"][0]["measures"] if one["forced"])
    assert (work["quantity"], work["cost"]) == (800, 3_500_000)


def test_lamps_on_one_card_do_not_light_the_crash_that_another_calls_unlit(study):
    crashes = [crash(10_300, type="pedestrian", light="dark_lit"), *speeding(10_540, light="dark_unlit")]
    lighting = proposed(study.site([], crashes))["lighting"]
    assert (lighting.stretches, lighting.targeted_crashes) == (["10+420–11+420"], 3)


def test_a_limit_is_stepped_down_signed_again_after_a_junction_and_ended(study):
    roads = [stretch(0, 20_000, category="II", settlement="no"), stretch(10_200, 10_800, curve_radius_m=70)]
    limit = proposed(study.site([*roads, stretch(10_490, 10_510, junction="t")]))["speed_limit"]
    assert (limit.speed_kmh, limit.stretches) == (40, ["10+200–10+800"])
    # From 90 to 40 takes 70, 50, 40 (GOST R 52289-2019, 5.4.22).
    assert signs(limit, "forward") == [
        ("3.24", 70, "10+000"),
        ("3.24", 50, "10+100"),
        ("3.24", 40, "10+200"),
        ("3.24", 40, "10+510"),
        ("3.25", 40, "10+800"),
    ]
    assert [at for *_, at in signs(limit, "back")] == ["11+000", "10+900", "10+800", "10+490", "10+200"]


def test_warning_signs_stand_ahead_by_the_norm(study):
    def places(settlement):
        roads = [
            stretch(0, 20_000, category="II", lanes=2, settlement=settlement),
            stretch(10_400, 10_600, curve_radius_m=300),
        ]
        return [one.at for one in proposed(study.site(roads))["curve_signs.two_lanes"].signs]

    assert (places("no"), places("yes")) == (["10+250", "10+750"], ["10+350", "10+650"])


def test_near_zones_of_two_sites_become_one_with_signs_at_its_ends(study):
    sites = [stretch(10_000, 10_600), stretch(11_200, 11_800)]
    options = {"sites": sites, "budget": "1M", "delay": "apart"}
    works = study.plan(speeding(10_300, 11_500), **options).programme.works
    zones = sorted((one for one in works if one.speed_kmh), key=lambda one: one.stretches)
    assert [one.stretches for one in zones] == [["10+000–10+900"], ["10+900–11+800"]]
    assert [sign for one in zones for sign in signs(one, "forward")] == [("3.24", 70, "10+000"), ("3.25", 70, "11+800")]
    (alone,) = (
        one for one in study.plan(speeding(10_300, 11_500), lock_out=["S2"], **options).programme.works if one.speed_kmh
    )
    assert signs(alone, "forward") == [("3.24", 70, "10+000"), ("3.25", 70, "10+900")]


def test_a_zone_has_no_short_gap_where_cards_disagree_on_the_settlement(study):
    crashes = [*speeding(10_300, 11_500, settlement="yes"), crash(10_900, settlement="no")]
    (zone,) = proposed(study.site([], crashes, (10_000, 12_000)))["settlement_speed_limit"].ranges
    assert zone.start.measure < 10_300 and zone.end.measure > 11_500


@pytest.mark.parametrize(("road", "aadt"), [({"aadt": 3000}, 3000), ({"category": "II"}, 9000), ({"lanes": 2}, 4000)])
def test_a_limit_is_charged_its_delay(study, road, aadt):
    def site(**options):
        roads, prices = [stretch(0, 20_000, **road)], [{"measure": "vehicle_hour", "cost": 100}]
        return study.site(roads, speeding(10_300), (10_000, 10_600), prices=prices, **options)

    counted, apart = site(), site(delay="apart")
    delay = 365 * aadt * 100 * 0.6 * (1 / 82 - 1 / 90)  # formula 6.13; a cut of 20 km/h slows traffic by 8
    assert (proposed(counted)["speed_limit"].time_effect, proposed(apart)["speed_limit"].time_effect) == (
        approx(-delay),
        0,
    )
    first, second = (next(one for one in its.packages if one.measures == ["speed_limit"]) for its in (counted, apart))
    assert (first.delay, second.delay, second.npv - first.npv) == approx(
        [delay * (1 / 1.12 + 1 / 1.12**2)] * 3, abs=0.02
    )


def test_a_crossing_holds_its_own_limit(study):
    crossing = proposed(site := study.site([stretch(0, 20_000, lanes=2)], speeding(10_300), basis="cautious"))[
        "lit_crossing"
    ]
    assert (crossing.speed_kmh, crossing.delay) == (70, approx(365 * 4000 * 2040 * 0.3 * (1 / 82 - 1 / 90)))
    general, by_day, _ = crossing.effects
    assert (general.factor, by_day.factor) == approx((0.86, 1 / (1 + 0.14 / 0.86 + 0.315 / 0.685)), abs=1e-6)
    assert not any({"lit_crossing", "speed_limit"} <= set(one.measures) for one in site.packages)
    in_village = study.site([stretch(0, 20_000, lanes=2, settlement="yes")], speeding(10_300))
    assert proposed(in_village)["lit_crossing"].speed_kmh is None


def test_a_street_work_has_ends_on_the_ground(study):
    ways = [
        ([(0, 0), (500, 0), (2000, 0)], {"name": "улица Ленина"}),
        ([(500, -300), (500, 0), (500, 300)], {"name": "улица Мира"}),
    ]
    crashes = [towns.street_crash(600 + 100 * n, 0, type="pedestrian", killed=1) for n in range(3)]
    plan = study.plan(crashes, streets=True, map=study.write("town.osm", towns.osm(ways)), roads=None)
    site = plan.sites[0]
    decided = [
        {
            "road": site.road,
            "from": site.start,
            "to": site.end,
            "measure": "pedestrian_fence",
            "decision": "force",
            "reason": "School",
        }
    ]
    out = study.folder / "out"
    options = {"decisions": decided, "budget": "9M", "lock_in": ["S1"], "out": out, "write": ["works"], "lang": "en"}
    plan = study.plan(crashes, streets=True, map=study.folder / "town.osm", **options)
    (fence,) = (one for one in plan.programme.works if one.measure == "pedestrian_fence")
    assert [(one.latitude, one.longitude) for one in fence.ends] == [
        approx(towns.point(east, 0), abs=2e-5) for east in (600, 800)
    ]
    assert [one.near["en"] for one in fence.ends] == ["100 m east of ул. Мира", "300 m east of ул. Мира"]
    assert "Start: 100 m east of ул. Мира" in str(list(openpyxl.load_workbook(out / "works.xlsx").active.values))


def test_section_control_is_off_until_it_is_allowed(study):
    crashes = [crash(10_100 + 100 * n, f"{2021 + n % 3}-06-15", killed=1, violations="speed") for n in range(8)]
    off, on = (
        proposed(study.site([], crashes, basis="cautious", allow=names))["section_control"] for names in (None, "N5")
    )
    assert (off.not_appraised, on.not_appraised) == ("switched_off", None)
    assert "section_control" in refusal(study.site, [], crashes, allow="sektion")


def test_a_card_makes_no_new_barrier_mandatory_but_asks(study):
    crashes = [crash(10_400 + n, f"{2021 + n}-06-15", "run_off", defects="barrier_missing") for n in range(3)]
    site = study.site([], crashes)
    assert (site.mandatory, site.mending, proposed(site)["barrier"].not_appraised) == ([], [], None)
    assert next(one.stake for one in site.to_survey if one.attribute == "barrier") == 0.5 * 600 * 4500
    assert study.site([stretch(10_200, 10_800, barrier="missing")], crashes).mending == ["barrier"]


def test_upkeep_defects_have_a_list_of_their_own(study):
    crashes = [crash(10_400 + n, f"2023-12-0{1 + n}", defects="marking; winter") for n in range(3)]
    out = study.folder / "out"
    study.plan(crashes, mending="apart", budget=1, out=out, write=["xlsx"], lang="en")
    lines = [row for row in openpyxl.load_workbook(out / "upkeep.xlsx").active.values if isinstance(row[0], int)]
    assert [(row[4], row[10]) for row in lines] == [
        (name, "the maintenance contract") for name in ("Marking absent or worn", "Poor winter upkeep")
    ]
    assert not [row for row in openpyxl.load_workbook(out / "works.xlsx").active.values if isinstance(row[0], int)]


def test_the_statutory_list_tells_only_of_works_at_the_place_and_a_lock_puts_some_there(study):
    far = [crash(12_500 + 20 * n, f"{2021 + n % 2}-0{1 + n}-15", "pedestrian", killed=1) for n in range(4)]
    crashes = [*far, *(crash(10_100 + 50 * n, f"2023-0{1 + n}-15", "run_off") for n in range(3))]
    out, roads = (
        study.folder / "out",
        [stretch(10_000, 10_600, barrier="missing"), stretch(0, 20_000, danger_panel="yes")],
    )
    options = {
        "sites": [stretch(10_000, 13_000)],
        "roads": roads,
        "basis": "cautious",
        "budget": "30M",
        "mending": "apart",
    }
    plan = study.plan(crashes, year=2023, out=out, write=["statutory"], lang="en", **options)
    (place,) = plan.statutory.standing
    assert "rural_footway" in [one.measure for one in plan.programme.works if one.package]
    assert "footway" not in word_text(out / "statutory.docx")
    locked = study.plan(crashes, lock_in=["statutory"], **options).programme
    assert [one for one in locked.works if one.package and one.lies_at(place.range) and one.effects[0].factor < 1]


def test_a_statutory_place_with_nothing_to_propose_gets_a_panel_and_the_planner_is_told(study):
    crashes = [towns.street_crash(20 * n, 0, date=f"2023-0{n + 1}-15", type="other") for n in range(5)]
    out = study.folder / "out"
    plan = study.plan(crashes, streets=True, basis="cautious", budget="1M", lock_in=["statutory"], out=out)
    assert [one.measure for one in plan.programme.works] == ["danger_panel"]
    assert "places_warned_only" in warnings(plan.programme)
    assert "on the statutory list" in blackspot.why(out, "S1", "danger_panel").render("en")
    assert "--year" in refusal(blackspot.programme, CASES / "budget-ten-sites.csv", budget=1, lock_in=["statutory"])


def test_a_row_of_an_earlier_blank_book_still_stands_for_the_default(study):
    def lighting(life):
        prices = [{"measure": "lighting", "unit": "m", "cost": 12_000, "upkeep": 700, "life": life}]
        plan = study.plan(speeding(10_300, light="dark_unlit"), prices=prices, sites=TWO_SITES[:1])
        return proposed(plan.sites[0])["lighting"].unit_cost, "defaults_renewed" in warnings(plan)

    assert (lighting(10), lighting(12)) == ((5400, True), (12_000, False))


@pytest.mark.parametrize("order", [1, -1])
def test_an_own_price_beside_a_row_of_an_earlier_blank_book_is_kept(study, order):
    blank = {"measure": "lighting", "unit": "m", "cost": 12_000, "upkeep": 700, "life": 10}
    prices = [blank, {"measure": "lighting", "cost": 9000}][::order]
    plan = study.plan(speeding(10_300, light="dark_unlit"), prices=prices, sites=TWO_SITES[:1])
    assert proposed(plan.sites[0])["lighting"].unit_cost == 9000


def test_a_grade_is_rebuilt_whole_and_a_junction_is_lit_with_its_approaches(demo):
    """In the demo the worst of S9's grade is 20 m long, and S4's junction 40 m, with a zone of 50 m (table 6.2)."""
    sites = {site.id: proposed(site) for site in demo[0].sites}
    assert sites["S9"]["rebuild.two_lanes"].stretches == ["9+100–10+100"]
    assert sites["S4"]["lighting"].stretches == ["18+330–18+470"]
