"""The Programme page, the page of questions, and `why` in the browser."""

import html
import re

import pytest
from playwright.sync_api import expect

import blackspot
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.records import Address
from blackspot.read.edits import checked_value
from documents import book_text
from tabs import CRASHES, HERE, said
from test_workbench_in_browser import served  # noqa: F401


@pytest.fixture
def budgeted(empty):
    empty.post("/demo")
    empty.get("/programme")
    empty.post("/budget", budget="40M")
    return empty


def words(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def forms(page, action="/check|/site/answer"):
    """The fields of each question."""
    found = re.findall(rf'<form method="post" action="({action})"(.*?)</form>', page.text, re.DOTALL)
    fields = (re.findall(r'<input (?:type="hidden" )?name="(\w+)" value="([^"]*)"', form) for _, form in found)
    return [
        {name: html.unescape(value) for name, value in own if name != "revision"} | {"path": path}
        for (path, _), own in zip(found, fields, strict=True)
    ]


def asked(tab, attribute):
    return [one for one in forms(tab.get("/site", **HERE)) if one["attribute"] == attribute]


def test_the_programme_page_tells_where_the_money_goes(budgeted):
    page, programme = budgeted.get("/programme").text, budgeted.result()["programme"]
    by_owner = re.search(r"By the owner of the road(.*?)</table>", page, re.DOTALL)[1]
    thousands = [int(re.sub(r"\D", "", cell)) for cell in re.findall(r'<td class="n">([^<]+)', by_owner)[::2]]
    assert sum(thousands) == pytest.approx(programme["total_cost"] / 1000, abs=2)
    mending = [work for work in programme["works"] if not work["package"]]
    listed = re.search(r'id="mandatory"(.*?)</details>', page, re.DOTALL)[1]
    assert mending and all(f"<td>{work['site']}<" in listed for work in mending)
    assert "with a budget of 40" in page and "The line is an estimate" in page


def test_the_curve_of_lives_is_near_the_programme_that_a_budget_really_buys(budgeted):
    curve = budgeted.result()["programme"]["curve"]
    for point in (curve[len(curve) // 3], curve[-1]):
        budgeted.post("/budget", budget=str(point["budget"] + 1))
        assert budgeted.result()["programme"]["lives"]["deaths"] == pytest.approx(point["deaths_a_year"], rel=0.1)


def test_the_replay_runs_on_request_and_is_that_of_the_command(budgeted, folder):
    page = budgeted.get("/programme").text
    day = re.search(r'name="replay" value="([\d-]+)"', page)[1]
    assert "later crashes give" not in page
    test = blackspot.plan(folder, backtest=day).backtest
    assert f"later crashes give {test.replayed.killed:.2f} " in budgeted.get("/programme", replay=day).text


def test_the_replay_says_when_there_are_too_few_years(tab, folder):
    assert "Choose a day from" in tab.get("/programme", replay="2021-06-01").text
    (folder / "crashes.csv").write_text(CRASHES.format(road="North").replace("2021-", "2022-"))
    page = tab.get("/programme").text
    assert "too few years for the test" in page and 'name="replay"' not in page


def test_every_check_and_decisive_question_is_on_one_page(budgeted):
    result, page = budgeted.result(), budgeted.get("/questions")
    wanted = [(one["attribute"], site) for one in result["programme"]["checks"] for site in one["sites"]]
    wanted += [
        (one["attribute"], site["id"]) for site in result["sites"] for one in site["to_survey"] if one["decisive"]
    ]
    shown = re.findall(r'name="attribute" value="(\w+)"(.*?)</form>', page.text, re.DOTALL)
    assert wanted
    assert {(name, one) for name, form in shown for one in re.findall(r">([SR]\d+)</a>", form)} == set(wanted)


def test_not_knowing_hides_a_question_changes_no_result_and_is_undone(budgeted):
    before, (first, *rest) = budgeted.result(), forms(budgeted.get("/questions"))
    assert forms(budgeted.post(**first, reply="unknown")) == rest
    after = budgeted.result()
    assert after.pop("run")["files"] != before.pop("run")["files"]
    assert after == before
    assert forms(budgeted.post("/questions/again", index="0", page="questions")) == [first, *rest]


def test_not_knowing_on_the_page_of_a_site(tab):
    (question,) = asked(tab, "shoulder_m")
    assert "ask again" in tab.post(**question, reply="unknown").text
    assert not asked(tab, "shoulder_m")
    tab.post("/questions/again", index="0", **HERE)
    assert asked(tab, "shoulder_m") == [question]


@pytest.mark.parametrize("attribute", ["curve_radius_m", "speed_limit_kmh", "grade_permille"])
def test_there_is_none_closes_the_question(tab, folder, attribute):
    (folder / "roads.csv").write_text("road,from,to,aadt,category,lanes,settlement\nNorth,0+000,10+000,5000,III,2,no\n")

    def open_ones():
        return {one["attribute"]: one for one in tab.result()["sites"][0]["to_survey"]}

    stretches = "; ".join(open_ones()[attribute]["stretches"])
    tab.get("/site", **HERE)
    assert tab.post("/site/answer", attribute=attribute, reply="none", stretches=stretches, **HERE).is_success
    assert attribute not in open_ones()
    if attribute == "curve_radius_m":
        assert not open_ones().keys() & {"curve", "superelevation_permille", "curve_widening"}


def test_each_absence_is_a_value_of_its_column_and_some_things_are_always_there(tab):
    knowledge = load_knowledge()
    for absent in filter(None, (column.absent for column in knowledge.declared.columns.values())):
        assert checked_value(absent.column, str(absent.value), knowledge) == absent.value
    refused = tab.post("/site/answer", attribute="lanes", reply="none", stretches="5+100–5+450", **HERE)
    assert "cannot be answered" in said(refused)


def test_why_begins_with_the_five_lines_of_the_terminal(tab, folder, tmp_path):
    def answer():
        blackspot.plan(folder, out=tmp_path / "out", write=["json"])
        return [words(html.escape(line["en"])) for line in blackspot.why(tmp_path / "out", "S1", "lighting").answer]

    def lines():
        page = tab.get("/site/why", measure="lighting", **HERE).text
        return list(map(words, re.findall(r"<p>(.*?)</p>", page.partition("<details")[0])))

    assert lines() == answer()
    tab.post("/budget", budget="40M")
    assert [*lines(), words(tab.get("/site/why/funding", measure="lighting", **HERE).text)] == answer()


def test_a_cited_card_opens(tab):
    links = re.findall(r'href="(/card[^"]+)"', tab.get("/site", **HERE).text)
    assert len(set(links)) == 12
    card = words(tab.get("/card", file="crashes.csv", row="3").text)
    assert "North, 5+130" in card and "2022" in card
    assert tab.get("/card", file="roads.csv", row="2").is_client_error


def test_the_card_of_each_crash_on_a_route_opens(budgeted):
    route = max(budgeted.result()["routes"], key=lambda one: one["crashes"])
    links = re.findall(r'href="(/card[^"]+)"', budgeted.get("/route", id=route["id"]).text)
    assert len(set(links)) == route["crashes"] > 1
    for link in (links[0], links[-1]):
        card = words(budgeted.client.get(html.unescape(link)).text)
        at = re.search(rf"{re.escape(route['road'])}, (\d+\+\d+)", card)[1]
        assert Address.parse(route["start"]) <= Address.parse(at) <= Address.parse(route["end"])


def test_a_route_s_page_stays_open_in_another_language(budgeted):
    answer = budgeted.post("/language", lang="ru", back="/route?id=R1")
    assert "Маршрут R1" in answer.text


def test_a_route_is_given_its_real_cost_and_forced(budgeted):
    def now():
        same = ("road", "start", "end", "measure")
        return next(one for one in budgeted.result()["routes"] if all(one[key] == route[key] for key in same))

    route = budgeted.result()["routes"][0]
    for cost in (3_000_000, 2_500_000):
        assert budgeted.post("/route/quote", id=route["id"], cost=str(cost)).is_success
        route = now()
        assert route["cost"] == pytest.approx(cost)
    assert budgeted.post("/route/force", id=route["id"], reason="Agreed").is_success
    assert "Agreed" in now()["decision"]["en"]
    data = budgeted.get("/").text
    assert (data.count("for a route at this place"), 'class="lapsed"' in data) == (2, False)


@pytest.mark.parametrize(("language", "told"), [("en", "entered by the user"), ("ru", "введено пользователем")])
def test_a_document_says_that_the_user_entered_a_value(budgeted, tmp_path, language, told):
    site = budgeted.result()["sites"][0]
    here = {"road": site["road"], "at": site["start"], "stretches": f"{site['start']}–{site['end']}"}
    assert budgeted.post("/site/answer", attribute="shoulder_m", value="0.5", **here).is_success
    assert budgeted.post("/route/force", id="R1", reason="Agreed").is_success
    budgeted.post("/language", lang=language, back="/settings")
    for name in ("report.html", "works.xlsx"):
        (tmp_path / name).write_bytes(budgeted.get(f"/download/{name}").content)
    report, works = (tmp_path / "report.html").read_text("utf-8"), book_text(tmp_path / "works.xlsx")
    assert re.search(rf"0[.,]5 [mм] \({told}\)", report)
    assert re.search(rf"Agreed. \({told}\)", works)
    assert "workbench.yaml," not in report + works


def test_replies_and_proofs_in_a_browser(served, page, tmp_path):  # noqa: F811
    (tmp_path / "study" / "crashes.csv").write_text(CRASHES.format(road="North"))
    (tmp_path / "study" / "settings.yaml").write_text("budget: 40M\n")
    page.goto(f"{served}site?road=North&at=5%2B250")
    page.locator("#site-why > summary").dispatch_event("click")  # with no scrolling, so the line is out of sight
    expect(page.locator("#site-why fetched-line b")).to_be_visible()
    page.locator("#site-why details > summary").click()
    page.locator("#site-why [data-card]").first.click()
    expect(page.locator("dialog")).to_contain_text("North, 5+")
    page.locator("dialog button").click()
    expect(page.locator("dialog")).to_have_count(0)

    shoulder = page.locator(".question", has=page.locator("[name=attribute][value=shoulder_m]"))
    shoulder.locator("[value=none]").click()
    expect(page.locator("#entries")).to_contain_text("Shoulder width: 0")
    expect(shoulder).to_have_count(0)
