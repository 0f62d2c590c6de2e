"""Measures answer what hurts people at a site, and can be built there."""

import json
import shutil
from itertools import combinations
from types import SimpleNamespace

import pytest
from pytest import approx

import blackspot
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.layout import best_spot, continuous
from blackspot.knowledge.catalogue import Continuity
from blackspot.reporting.content.site_conclusions import advice
from blackspot.reporting.content.story import Story
from blackspot_cli import grid
from support import CASES, ROOT, case, crash, found, proposed, stretch
from tabs import CRASHES

DISTRICT = ROOT / "examples" / "district"
RURAL = {"settlement": "no", "aadt": 8000}


def recommended(site):
    return set(site.package(site.recommended).measures) if site.recommended else set()


def head_ons(*places, **more):
    return [crash(at, f"{2021 + n % 3}-06-15", killed=1, violations="oncoming", **more) for n, at in enumerate(places)]


@pytest.fixture(scope="module", params=["method", "cautious"])
def harm(request):
    sites = blackspot.plan(**case("harm"), basis=request.param).sites
    return request.param, {(site.road, site.range.start.km): site for site in sites}


def test_pedestrians_outside_a_settlement_get_a_way_to_walk_and_cross_and_lower_speed(harm):
    basis, sites = harm
    site, answers = sites["P", 2], {"rural_footway", "lit_crossing", "speed_limit"}
    first = site.harm[0]
    assert (first.kind, first.crashes, first.killed) == ("pedestrian", 6, 3)
    assert answers <= set(first.answered_by)
    assert recommended(site) == (answers - {"speed_limit"} if basis == "cautious" else {"speed_limit"})
    assert proposed(site)["lit_crossing"].speed_kmh == 70  # the crossing holds the limit that it needs
    assert site.harm_summary["en"].startswith("The worst harm here was pedestrians hit (crashes: 6 of 6; killed: 3).")
    footway = proposed(site)["rural_footway"]
    assert (footway.p, footway.not_appraised) == (None, None if basis == "cautious" else "cautious_only")
    assert footway.cautious.npv > 0


def test_head_on_collisions_on_a_divided_road_get_a_barrier_in_the_median(harm):
    basis, sites = harm
    site = sites["M", 4]
    assert (site.harm[0].kind, found(site)["barrier_missing"].priority) == ("head_on", "I")
    assert site.harm[0].answered_by == ["median_barrier", "barrier"]
    assert recommended(site) == {"median_barrier" if basis == "cautious" else "barrier"}


def test_an_iri_of_eight_is_a_deficiency(harm):
    site = harm[1]["P", 6]
    assert "surface_rough" in found(site)
    assert {name.partition(".")[0] for name in recommended(site)} & {"resurface", "smooth", "smooth_by_steps"}


@pytest.mark.parametrize(
    ("road", "chosen", "hanging"),
    [({}, {"centre_rumble"}, {"median_barrier": "lanes"}), ({"lanes": 2}, {"centre_rumble"}, {})],
)
def test_an_answer_that_hangs_on_the_lanes_is_appraised_and_asked_first(study, road, chosen, hanging):
    site = study.site([stretch(10_000, 11_000, **RURAL, **road)], head_ons(10_300, 10_500, 10_700), basis="cautious")
    assert recommended(site) == chosen
    assert {one.id: one.hangs_on for one in site.measures if one.hangs_on} == hanging
    assert not any(name in package.measures for name in hanging for package in site.packages)
    if hanging:
        assert (site.to_survey[0].attribute, site.to_survey[0].decisive) == ("lanes", True)
        assert "The first thing to learn is whether the road has four lanes" in site.harm_summary["en"]


@pytest.mark.parametrize(
    "crashes", [head_ons(10_500), head_ons(10_300, 10_500, settlement="yes")], ids=["one", "village"]
)
def test_with_no_forecast_rumble_strips_need_two_collisions_outside_a_settlement(study, crashes):
    rural = [one | {"settlement": one.get("settlement", "no")} for one in crashes]
    assert "centre_rumble" not in recommended(study.site(None, rural, basis="cautious"))


def test_an_answer_that_does_not_pay_pays_at_the_value_of_a_life_that_it_names(study):
    def site_at(life):
        prices = [{"measure": "death", "cost": life}, {"measure": "centre_rumble", "cost": 20_000}]
        road = [stretch(10_000, 11_000, lanes=2, **RURAL)]
        return study.site(road, head_ons(10_300, 10_500, 10_700), prices=prices, basis="cautious")

    site = site_at(5e6)
    assert "does not pay; it would if a life were valued at" in site.harm_summary["en"]
    life = proposed(site)["centre_rumble"].cautious.break_even_death_cost
    assert proposed(site_at(life))["centre_rumble"].cautious.npv == approx(0, abs=100)  # of 20 million


@pytest.mark.parametrize("road", [{"lanes": 4}, {"lanes": 2, "speed_limit_kmh": 70}, {}])
@pytest.mark.parametrize("basis", ["method", "cautious"])
def test_a_bare_zebra_is_in_no_package_unless_the_road_is_slow_and_narrow(study, road, basis):
    crashes = [crash(10_500, f"{year}-06-15", "pedestrian", killed=1) for year in (2021, 2022, 2023)]
    roads = [stretch(10_000, 11_000, settlement="yes", **road), stretch(10_495, 10_505, pedestrian_crossing="unmarked")]
    site = study.site(roads, crashes, basis=basis)
    assert not {"zebra", "equip_crossing"} & {name for package in site.packages for name in package.measures}


def test_a_harmful_measure_adds_crashes(study):
    crashes = [crash(10_500, f"{year}-06-15", "pedestrian", killed=1) for year in (2021, 2022, 2023)]
    force = [stretch(10_495, 10_505, measure="zebra", decision="force", reason="test")]
    site = study.site([stretch(10_000, 11_000, settlement="yes", lanes=4)], crashes, decisions=force)
    assert proposed(site)["zebra"].cautious.reduction < 0


@pytest.mark.parametrize(("date", "due"), [("2023-10-01", True), ("2022-10-01", False)])
def test_worn_paint_on_an_old_card_is_a_question_and_no_work(study, date, due):
    site = study.site(None, [crash(10_500, date, killed=1, defects="marking")])
    assert ("centre_and_edge_lines" in site.mending, "marking_poor" in found(site)) == (due, due)
    assert ("defects_lapsed" in {one.code for one in site.cautions}) is not due
    assert due or "marking_wear_pct" in {one.attribute for one in site.to_survey}


def test_what_was_never_built_does_not_age_and_a_defect_that_recurs_faults_the_upkeep(study):
    crashes = [crash(10_500, f"{year}-03-01", defects="marking") for year in (2021, 2022, 2023)]
    site = study.site(None, [*crashes, crash(10_500, "2021-02-01", "run_off", defects="barrier_missing")])
    assert {"upkeep_fails", "barrier_missing"} <= set(found(site)) and "marking_poor" not in found(site)


@pytest.mark.parametrize(
    ("needed", "room", "laid"),
    [
        ([(1000, 1100)], [(0, 5000)], [(750, 1350)]),
        ([(1000, 1500), (1700, 2200)], [(0, 5000)], [(1000, 2200)]),
        ([(1000, 1600), (2600, 3200)], [(0, 5000)], [(1000, 1600), (2600, 3200)]),
        ([(1000, 1100)], [(900, 1200)], [(900, 1200)]),
        ([(500, 600)], [(0, 5000)], [(500, 1100)]),
    ],
    ids=["least length", "gap closed", "gap too long", "no room", "kept on the site"],
)
def test_a_work_runs_on(needed, room, laid):
    assert continuous(needed, Continuity(least_m=600, gap_m=300), room, (500, 4000)) == laid


def test_a_crossing_goes_where_it_reaches_most():
    weights = {100: 1, 900: 1, 1000: 0.5, 1100: 1, 1150: 0, 2000: 1}
    crashes = [SimpleNamespace(position=position) for position in weights]
    assert best_spot(crashes, lambda one: weights[one.position], 300, (0, 3000)) == (850, 1150)
    assert best_spot(crashes, lambda _: 0, 300, (0, 3000)) == (1350, 1650)


def test_a_more_specific_row_counts_towards_the_least_length(demo):
    site = next(one for one in demo[0].sites if one.id == "S1")
    assert proposed(site)["curve_barrier"].stretches == ["7+320–7+610"]
    assert proposed(site)["barrier"].stretches == ["7+105–7+320", "7+610–7+710"]


def test_the_cautious_package_of_each_site_is_the_best_of_all_sets(monkeypatch):
    seen, original = [], Treatment.competes
    monkeypatch.setattr(Treatment, "competes", lambda self, one: seen.append(self) or original(self, one))
    blackspot.plan(DISTRICT, basis="cautious")
    small = [one for one in {id(one): one for one in seen}.values() if 0 < len(one.usable) <= 12]
    assert len(small) > 5
    for treatment in small:
        able, finder = [one for one in treatment.usable if treatment.competes(one)], treatment.finder
        npv = treatment.valuation.npv
        sets = (
            some
            for size in range(1, len(able) + 1)
            for some in combinations(able, size)
            if not any(finder.conflict(*pair) for pair in combinations(some, 2))
            and all(set(needed) & set(some) for one in some for needed in finder.needs(one))
        )
        assert npv(treatment.recommended) == approx(max([0, *map(npv, sets)]), abs=0.02)


def test_the_proof_shows_the_tables_figure_and_the_studys(demo):
    proof = blackspot.why(demo[1], "S6", "footway").render("en")
    assert "It prevents 0.23 of injury crashes" in proof and "pedestrians hit × 0.60" in proof


def test_every_output_leads_with_the_harm(demo, cli):
    plan, out = demo
    site = plan.sites[0]
    sentence = site.harm_summary["en"]
    assert blackspot.why(out, site.id).steps[0].text == site.harm_summary
    assert sentence in (out / "report.html").read_text(encoding="utf-8")
    features = json.loads((out / "sites.geojson").read_text(encoding="utf-8"))["features"]
    assert features[0]["properties"]["harm"] == sentence
    assert sentence[:50] in cli("plan", out / "input", "--top", 1, "--write", "json").stdout


def test_a_package_that_probably_loses_says_so_where_it_is_headlined(study, cli):
    crashes = [crash(10_200, type="pedestrian", killed=3), crash(10_500, "2023-11-01", defects="marking")]
    study.write("in/crashes.csv", crashes)
    study.write("in/sites.csv", [stretch(10_000, 11_000)])
    printed = cli("plan", "in", "--from", "2021-01-01", "--to", "2023-12-31", "--write", "html").stdout
    page = (study.folder / "out" / "report.html").read_text(encoding="utf-8")
    assert "It probably loses money" in printed
    assert "It probably loses money" in page[page.index('id="decision"') : page.index('id="sites"')]


@pytest.mark.parametrize(("basis", "reason"), [("cautious", "On average it still pays"), ("method", "it pays.")])
def test_a_recommended_package_that_probably_loses_says_why_it_is_recommended(basis, reason):
    story = Story(blackspot.plan(DISTRICT, basis=basis), "en")
    sites = [site for site in story.plan.sites if site.recommended]
    told = [(site.package(site.recommended).cautious.chance < 0.5, advice(story, site)) for site in sites]
    assert {doubtful for doubtful, _ in told} == {True, False}
    for doubtful, text in told:
        assert (reason in text) == ("The recommendation rests on that." in text) == doubtful


def test_mandatory_work_is_one_sum_with_the_part_that_packages_cover():
    plan = blackspot.plan(DISTRICT, budget="100M")
    programme = plan.programme
    assert programme.mandatory_in_packages > 0
    assert programme.mandatory_total == approx(programme.mandatory_in_packages + programme.mandatory_cost)
    assert programme.mandatory_total == approx(blackspot.plan(DISTRICT, budget=1).programme.mandatory_unfunded)


def test_new_studies_are_cautious_and_others_keep_the_method(tmp_path, demo, empty, folder, cli):
    blackspot.init(tmp_path / "new")
    shutil.copy(CASES / "harm" / "crashes.csv", tmp_path / "new")
    empty.upload("crashes.csv", CRASHES.format(road="North").encode())
    for plan in (demo[0], blackspot.plan(tmp_path / "new"), blackspot.plan(folder)):
        assert (plan.basis, plan.run.options["corridors"]) == ("cautious", True)
    bare = cli("plan", DISTRICT, "--write", "json").stdout
    assert "On the cautious forecast, packages would be recommended" in bare


def test_a_folder_that_holds_a_study_gets_no_settings(tab, folder):
    tab.upload("more.csv", b"road,km\n")
    assert not (folder / "settings.yaml").exists()


def test_a_terminal_shows_the_leading_sites_unless_all_are_asked_for(cli, monkeypatch):
    monkeypatch.setattr(grid, "_is_terminal", lambda: True)
    assert "Sites shown: 10 of 15" in cli("sites", DISTRICT).stdout
    assert "Sites shown" not in cli("sites", DISTRICT, "--all").stdout
