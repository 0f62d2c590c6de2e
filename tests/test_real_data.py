import pytest

import blackspot
from pictures import label_clashes
from support import ROOT, rows_of, warnings


@pytest.fixture(scope="module")
def cards(real_data):
    return real_data / "sverdlovsk-2015-2020.zip"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("real")


@pytest.fixture(scope="module")
def plan(cards, folder):
    return blackspot.plan(cards, budget="120M", out=folder, lang="ru")


def test_the_page_tells_every_site_in_under_ten_megabytes(plan, folder, page):
    assert (folder / "report.html").stat().st_size < 10**7
    page.goto((folder / "report.html").as_uri())
    page.locator("#open-all").click()
    assert page.locator("details.site").count() == len(plan.sites)
    assert label_clashes(page) == []


def test_every_budget_that_a_verdict_names_buys_its_package(plan, folder):
    short = blackspot.programme(folder, budget="10M")
    cheapest = min((one for one in short.verdicts if one.changes_at), key=lambda one: one.changes_at)
    then = blackspot.programme(folder, budget=cheapest.changes_at)
    assert (short.selected, then.mandatory_unfunded) == ([], 0)
    assert {one.site: one.package for one in then.selected}[cheapest.site] == cheapest.changes_to


def test_every_card_is_used_or_counted_and_every_wording_is_known(plan):
    assert plan.input.read == 12_374 == plan.input.used + sum(plan.input.skipped.values())
    assert plan.input.used + plan.input.skipped["outside_period"] == 4329
    assert "unseen_wording" not in warnings(plan)
    assert "2018-06, 2018-10, 2018-11, 2018-12, 2019-12" in warnings(plan)["missing_months"]


def test_the_statutory_sites_of_2019(cards, real_data):
    result = blackspot.sites(cards, method="statutory", start="2019-01-01", end="2019-12-31")
    expected = [tuple(row.values()) for row in rows_of(real_data.parent / "cases" / "statutory-2019.csv")]
    assert sorted((site.road, site.start, site.end) for site in result.sites) == sorted(expected)


def test_both_engines_give_identical_sites(plan, cards):
    if plan.run.engine != "durable":
        pytest.skip("durable-rules needs Linux and Python below 3.13")
    assert blackspot.plan(cards, engine="builtin").sites == plan.sites


def test_sites_are_ranked_and_cards_alone_prove_no_geometry(plan):
    effects = [p.npv for site in plan.sites for p in site.packages if p.name == site.recommended]
    assert len(effects) > 50
    assert effects == sorted(effects, reverse=True)
    assert min(effects) >= 0
    assert {one.basis for site in plan.sites for one in site.deficiencies} == {"recorded", "suspected"}
    assert not [one.row for site in plan.sites for one in site.measures if one.row.startswith(("1.1.", "1.2.", "2."))]


def test_dtp_stat(real_data):
    result = blackspot.sites(real_data / "vologda-dtp-stat.geojson", start="2015-01-01")
    assert (result.input.read, result.input.used, result.input.skipped) == (500, 119, {"no_address": 381})
    assert "unseen_wording" not in warnings(result)


def test_the_police_csv_is_explained(real_data):
    with pytest.raises(blackspot.InputError, match="Export the same cards as XML"):
        blackspot.sites(real_data / "police-site-export-header.csv")


def test_montana_through_a_column_map(real_data):
    folder, columns = real_data / "montana", ROOT / "examples" / "montana-columns.yaml"
    result = blackspot.sites(folder, columns=columns, start="2019-01-01")
    assert result.input.read == sum(len(rows_of(path)) for path in folder.glob("*-crashes.csv"))
    assert result.input.used > 0.99 * result.input.read
    # Reserve Street in Missoula: mileposts 0 to 5.357 are 8.6 km, with some 20,000 to 40,000 vehicles a day.
    street = max((site for site in result.sites if site.road == "C000092"), key=lambda site: site.range)
    assert (street.end[:3], 10_000 < street.aadt < 40_000, "sliding" in street.methods) == ("8+6", True, True)
    assert street.part_of.endswith(street.end) and max(site.length_m for site in result.sites) <= 3200
    assert {site.killed for site in result.sites} == {None}


@pytest.fixture(scope="module")
def cautious(cards):
    return blackspot.plan(cards, basis="cautious", corridors=True, budget="50M", engine="builtin")


def test_a_measure_is_aimed_at_each_kind_that_repeats_and_kills(cautious):
    deadly = [
        one
        for site in cautious.sites
        for one in site.harm
        if one.kind in ("head_on", "pedestrian") and one.crashes >= 2 and one.killed
    ]
    assert len(deadly) > 50 and sum(bool(one.answered_by) for one in deadly) >= 0.95 * len(deadly)


def test_paint_does_not_lead_and_strips_answer_a_leading_harm(cautious):
    chosen = [(site, site.package(site.recommended)) for site in cautious.sites if site.recommended]
    painted = [any("line" in name or "marking" in name for name in one.measures) for _, one in chosen[:50]]
    assert len(painted) == 50 and sum(painted) <= 20
    for site in (site for site, package in chosen if "centre_rumble" in package.measures):
        assert not {"head_on", "run_off"}.isdisjoint(one.kind for one in site.harm[:3])


def test_the_pedestrians_of_r351_are_answered_and_a_budget_of_50m_buys_packages(cautious):
    (site,) = (
        one for one in cautious.sites if one.road.startswith("Р-351") and one.range.start.km <= 32 < one.range.end.km
    )
    assert site.harm[0].kind == "pedestrian"
    assert set(site.harm[0].answered_by) & set(site.package(site.recommended).measures)
    assert cautious.programme.selected and not cautious.programme.mandatory_unfunded
