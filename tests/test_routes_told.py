"""Routes in the reports, the terminal and the workbench."""

import html
import json
import re

import docx
import lxml.html
import openpyxl
import pytest
from pytest import approx

import blackspot
from blackspot.reporting.content.story import Story
from blackspot.reporting.html.report import site_row
from documents import book_text, page_text, word_text
from support import ROOT, crash, stretch

DISTRICT = ROOT / "examples" / "district"
ALL = ["json", "html", "xlsx", "docx", "geojson", "survey"]
OPTIONS = {"basis": "cautious", "routes": True, "lang": "en"}


@pytest.fixture(scope="module")
def told(tmp_path_factory):
    """Two years, with mending paid first."""
    out = tmp_path_factory.mktemp("routes")
    plan = blackspot.plan(DISTRICT, out=out, write=ALL, budget=["30M", "25M"], mending="first", year="last", **OPTIONS)
    programme = plan.programme
    assert {one.year for one in programme.selected} == {1, 2} and programme.mandatory_cost and programme.checks
    assert 0 < len(route_works(plan)) < len(programme.selected)
    return plan, out


def route_works(plan):
    return [one for one in plan.programme.works if one.site in {route.id for route in plan.routes}]


def rows(path, sheet):
    header, *body = openpyxl.load_workbook(path, data_only=True)[sheet].iter_rows(min_row=3, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in body if row[0]]


def figure(cell):
    return float(cell.replace(",", "").replace("−", "-"))


def word_rows(path):
    return [[cell.text for cell in row.cells] for table in docx.Document(path).tables for row in table.rows]


def page_rows(path):
    return [[cell.text_content().strip() for cell in row] for row in lxml.html.parse(path).iter("tr")]


def test_the_workbooks_total_what_the_result_does(told, office):
    plan, out = told
    programme, on_routes = plan.programme, sum(one.cost for one in route_works(plan))
    (book := openpyxl.load_workbook(out / "programme.xlsx")).save(out / "bare.xlsx")
    for path in (out / "programme.xlsx", office(out / "bare.xlsx", "xlsx")):
        total = rows(path, "Programme")[-1]
        assert (total["Cost"], total["Total cost"]) == approx((programme.cost, programme.total_cost), abs=0.2)
        assert total["Cautious effect"] == approx(programme.cautious.npv, abs=10)
        assert total["Cautious: lives saved"] == approx(programme.cautious.deaths_prevented, abs=1e-3)
        assert rows(path, "Routes")[-1]["Funded"] == approx(on_routes)
    assert "deaths a year" in book["Programme"]["A2"].value
    *lines, total, _, _, _ = rows(out / "works.xlsx", openpyxl.load_workbook(out / "works.xlsx").sheetnames[0])
    assert total["Cost"] == approx(programme.total_cost)
    assert sum(one["Quantity"] * one["Unit price"] for one in lines) == approx(programme.total_cost, abs=1)
    for work in route_works(plan):
        (line,) = (one for one in lines if one["Site"] == work.site)
        assert ("Subject to a check: " in (line["To check or agree first"] or "")) == bool(work.assumes)


@pytest.mark.parametrize(("name", "read"), [("report.docx", word_rows), ("report.html", page_rows)])
def test_word_and_the_page_total_what_the_result_does(told, name, read):
    plan, out = told
    programme, works, table = plan.programme, route_works(plan), read(out / name)
    on_routes = sum(one.cost for one in works) / 1000
    total = next(row for row in table if row[1:2] == ["In the programme"])
    assert figure(total[3]) == approx(sum(one.quantity for one in works) / 1000, abs=0.06)
    assert figure(total[4]) == approx(on_routes, abs=0.6)
    at = next(number for number, row in enumerate(table) if row[1:2] == ["Works along routes"])
    assert figure(table[at][-2]) == approx(on_routes, abs=0.6)
    assert list(map(figure, table[at + 1][-2:])) == approx(
        [programme.cost / 1e3, programme.cautious.npv / 1e3], abs=0.6
    )
    text = (word_text if read is word_rows else page_text)(out / name)
    routes, sites = re.search(r"along (\d+)\sroutes? .*? at (\d+)\ssites?, for", text).groups()
    assert (int(routes), int(sites)) == (len(works), len(programme.selected) - len(works))
    assert text.index("deaths a year") < text.index("Within a budget")


def test_a_site_names_the_routes_that_are_funded_on_it(told):
    plan, out = told
    page, works = lxml.html.parse(out / "report.html").getroot(), {one.site: one for one in route_works(plan)}
    crossed = [(site, name) for site in plan.sites for name in site.routes]
    assert crossed
    for site, name in crossed:
        said = re.search(rf"{name}, .*?\(((?:not )?funded[^)]*)\)", page.get_element_by_id(site.id).text_content())[1]
        assert said.startswith("funded here") == (name in works and works[name].lies_at(site.range))


@pytest.mark.parametrize(("budget", "built"), [("10M", False), ("900M", True), (None, True)])
def test_a_stage_says_when_the_route_that_makes_it_is_not_funded(budget, built, tmp_path):
    plan = blackspot.plan(DISTRICT, out=tmp_path, write=["json", "html"], budget=budget, **OPTIONS)
    site = next(one for one in plan.sites if one.id == "S5")
    if budget:
        assert any(work.site == "R7" and work.lies_at(site.range) for work in plan.programme.works) == built
    page = lxml.html.parse(tmp_path / "report.html").getroot().get_element_by_id("S5").text_content()
    for told in (page, blackspot.why(tmp_path, "S5").render("en")):
        assert "as part of route R7." in told
        assert ("as part of route R7. The programme does not fund R7 at this site." in told) != built
    assert ("route R7 (not funded here)" in site_row(Story(plan, "en"), site).works) != built


def test_the_statutory_list_credits_a_place_with_its_route(told):
    plan, out = told
    places, text = plan.statutory.standing, word_text(out / "statutory.docx")
    there = {w.site for w in route_works(plan) for one in places if w.road == one.road and w.lies_at(one.range)}
    assert there and set(re.findall(r"(R\d+)\s\*", text)) == there


def test_the_geojson_draws_a_route_or_names_it_as_unplaced(told):
    plan, out = told
    drawn = json.loads((out / "sites.geojson").read_text(encoding="utf-8"))
    routes = [one["properties"] for one in drawn["features"] if one["properties"].get("kind") == "route"]
    assert {one.id for one in plan.routes} <= {*(one["id"] for one in routes), *drawn["unplaced"]}
    costs = {one.site: one.cost for one in route_works(plan)}
    assert all(one["cost"] == costs[one["id"]] for one in routes if one["in_programme"])


def test_the_survey_begins_with_the_checks(told):
    plan, out = told
    first, check = (
        next(openpyxl.load_workbook(out / "survey.xlsx").active.iter_rows(2, values_only=True)),
        plan.programme.checks[0],
    )
    assert first[:5] == (check.road, check.start, check.end, ", ".join(check.sites), "?")


def test_the_page_puts_shared_lines_back_into_its_proofs(told, page):
    plan, out = told
    stored = lxml.html.parse(out / "report.html").getroot()
    link = stored.xpath("//details[@class='site']//details[@class='proof']//li/a")[-1]
    site = next(link.iterancestors("details")).xpath("ancestor::details[@class='site']/@id")[0]
    page.goto(f"{(out / 'report.html').as_uri()}#{plan.routes[0].id}")
    assert stored.get_element_by_id(link.get("href")[1:]).text.strip() in page.locator(f"#{site}").text_content()
    assert page.locator(".proof li>a, #shared").count() == 0
    assert page.locator(f"#{plan.routes[0].id}>ul").is_visible()


@pytest.mark.parametrize("more", [{}, {"basis": "method", "budget": "30M", "lock_in": ["R1"]}])
def test_reports_tell_routes_with_no_budget_and_on_the_methods_basis(more, tmp_path):
    blackspot.plan(DISTRICT, out=tmp_path, write=["html", "xlsx"], **OPTIONS | more)
    assert "The method values sites alone, so" in page_text(tmp_path / "report.html")
    route = rows(tmp_path / "programme.xlsx", "Programme")[0]
    assert (route["Site"], route.get("Integral effect", "—")) == ("R1", "—")


def test_the_terminal_shows_routes_before_sites_and_lives_with_no_budget(cli):
    said = cli("plan", str(DISTRICT), "--routes", "--basis", "cautious", "--write", "json").stdout
    assert said.index("R1  ") < said.index("S1  ") < said.index("deaths a year")


def test_the_workbench_locks_explains_checks_and_forbids_a_route(empty):
    empty.post("/demo")
    empty.get("/programme")
    assert 'id="lives"' in empty.post("/budget", budget="40M").text
    before = empty.result()
    route, check = before["routes"][0], before["programme"]["checks"][0]
    assert route["stops"]["en"] in html.unescape(empty.get("/route", id="R1").text)

    def funded():
        return "R1" in {one["site"] for one in empty.result()["programme"]["selected"]}

    assert funded()
    assert "no longer" not in empty.post("/lock", site="R1", kind="lock_out").text
    assert not funded()
    assert empty.result()["run"]["options"]["lock_out"] == [
        f"{route['road']}@{route['start']}–{route['end']}/{route['measure']}"
    ]
    empty.post("/lock", site="R1", kind="free")
    assert funded()

    asked, value = {key: check[key] for key in ("road", "attribute")}, {"lanes": "2"}.get(check["attribute"], "False")
    empty.post("/check", stretch=f"{check['start']}–{check['end']}", value=value, **asked)
    after = empty.result()
    assert asked | {"start": check["start"]} not in [
        {key: one[key] for key in (*asked, "start")} for one in after["programme"]["checks"]
    ]

    route = after["routes"][0]
    assert empty.post("/route/forbid", id="R1", stretch="900+000–901+000", reason="Noise").is_client_error
    empty.post("/route/forbid", id="R1", stretch=f"{route['start']}–{route['end']}", reason="Noise")
    same = ("road", "start", "measure")
    assert [route[key] for key in same] not in [[one[key] for key in same] for one in empty.result()["routes"]]
    assert 'class="lapsed"' not in empty.get("/").text


def test_a_forced_route_is_told_in_a_study_with_no_sites(study):
    crashes = [crash(3000 * n + 500, f"{2021 + n % 3}-06-15") for n in range(90)]
    order = stretch(2000, 6000, measure="centre_rumble", decision="force", reason="=Agreed <b>")
    roads, out = [stretch(0, 270_000, lanes=2, settlement="no")], study.folder / "out"
    plan = study.plan(crashes, roads=roads, decisions=[order], out=out, write=ALL, **OPTIONS)
    assert not plan.sites
    for text in (page_text(out / "report.html"), word_text(out / "report.docx"), book_text(out / "works.xlsx")):
        assert "2+000–6+000" in text and "=Agreed <b>" in text
