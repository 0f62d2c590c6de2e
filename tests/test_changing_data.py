"""The workbench's settings and other jobs, and what becomes of entries when the data changes."""

import html
import io

import openpyxl
import pytest
import yaml

from tabs import CRASHES, HERE, said

HEADER = "road,km,m,date,type,killed,injured\n"


def crashes_at(*metres):
    return HEADER + "".join(
        f"North,{m // 1000},{m % 1000},2022-0{1 + n % 9}-15,run_off,1,1\n" for n, m in enumerate(metres)
    )


def stored(folder):
    return yaml.safe_load((folder / "workbench.yaml").read_text("utf-8"))


def measure(result, name):
    return next(one for site in result["sites"] for one in site["measures"] if one["id"] == name)


def entered(tab):
    tab.get("/")
    tab.post("/site/decide", measure="lighting", decision="force", reason="A school", **HERE)
    tab.post("/site/quote", measure="lighting", cost="2M", **HERE)
    tab.post("/budget", budget="90M")
    tab.post("/lock", site="S1", kind="lock_in")


def test_entries_follow_a_site_that_moves_off_their_address(tab, folder):
    entered(tab)
    (folder / "crashes.csv").write_text(crashes_at(1000, 1050, 1100, 5400, 5500, 5600))
    result = tab.result()
    site = next(one for one in result["sites"] if one["start"] == "5+400")
    assert site["id"] == "S2" in [one["site"] for one in result["programme"]["selected"]]
    assert [(one["forced"], one["default_price"]) for one in site["measures"] if one["id"] == "lighting"] == [
        (True, False)
    ]
    page = html.unescape(tab.get("/").text)
    assert (
        page.count("applies at site S2") == 2
        and "Sites were 1, and are 2. What changed: the files (crashes.csv)" in page
    )
    assert "A school" in tab.get("/site", road="North", at="5+500").text


def test_entries_whose_site_is_gone_are_shown_and_block_nothing(tab, folder):
    entered(tab)
    (folder / "crashes.csv").write_text(crashes_at(1000, 1050, 1100))
    page = html.unescape(tab.get("/sites").text)
    assert "no longer apply: 2" in page and "Locks that no longer apply: 1" in page
    assert tab.get("/").text.count("No longer applies") == 2
    assert tab.get("/download/works.xlsx").status_code == 200


def test_a_lock_of_the_first_release_lapses_too(tab, folder):
    (folder / "workbench.yaml").write_text("settings: {budget: [9000000], lock_out: ['North@9+900']}")
    assert "locks_lapsed" in [one["code"] for one in tab.result()["programme"]["warnings"]]


def test_when_two_sites_join_the_later_decision_stands(tab, folder):
    (folder / "crashes.csv").write_text(crashes_at(5000, 5050, 5100, 6500, 6550, 6600))
    for at, decision in (("5+050", "forbid"), ("6+550", "force")):
        tab.get("/site", road="North", at=at)
        tab.post("/site/decide", measure="lighting", decision=decision, reason="Why not", road="North", at=at)
    (folder / "crashes.csv").write_text(crashes_at(5000, 5050, 5100, 5800, 5850, 6500, 6550, 6600))
    result = tab.result()
    assert len(result["sites"]) == 1 and measure(result, "lighting")["forced"]
    assert "to forbid" in next(one["text"]["en"] for one in result["warnings"] if one["code"] == "decisions_unmet")


def test_forcing_takes_a_stretch_and_a_quantity_and_adopting_keeps_its_reason(tab):
    assert 'name="stretches"' in tab.get("/site/why", measure="lighting", **HERE).text
    forced = {"measure": "lighting", "decision": "force", "reason": "A school"} | HERE
    assert "not within this site" in said(tab.post("/site/decide", stretches="6+100–6+200", **forced))
    tab.post("/site/decide", stretches="5+200–5+300", quantity="200", **forced)
    tab.post("/site/adopt", tick=["lighting"], reason="Agreed", **HERE)
    lighting = measure(tab.result(), "lighting")
    assert (lighting["stretches"], lighting["quantity"]) == (["5+200–5+300"], 200)
    report = tab.get("/download/report.html").text
    assert "A school" in report and "Agreed" in report


def test_a_cost_a_thousand_times_off_is_questioned_once(tab, folder):
    tab.answer()
    assert "save it once more" in said(tab.post("/site/quote", measure="superelevate", cost="36 000", **HERE))
    assert stored(folder)["quotes"] == []
    tab.post("/site/quote", measure="superelevate", cost="36 000", **HERE)
    assert measure(tab.result(), "superelevate")["cost"] == pytest.approx(36_000)
    (folder / "prices.csv").write_text("measure,cost\ndeath,22000\n")
    assert "price_far_off" in [one["code"] for one in tab.result()["warnings"]]


def test_a_site_s_page_tells_when_another_package_is_funded(tab):
    tab.answer()
    (site,) = tab.result()["sites"]
    paying = sorted((one for one in site["packages"] if one["npv"] > 0), key=lambda one: one["cost"])
    assert paying[0]["name"] != site["recommended"]
    tab.post("/budget", budget=str(paying[0]["cost"] + 1), mending="apart")
    assert "funds another package" in tab.get("/site/funding", **HERE).text


def test_one_answer_is_no_roads_table(empty):
    empty.upload(
        "crashes.csv",
        (
            CRASHES.format(road="North") + "North,9,0,2022-01-01,run_off,0,1\nSouth,1,0,2022-01-01,run_off,0,1\n"
        ).encode(),
    )
    empty.get("/site", **HERE)
    assert empty.answer("aadt", "5000").status_code == 200
    assert not {"stray_kilometres", "road_not_in_table"} & {one["code"] for one in empty.result()["warnings"]}


def test_settings_traffic_and_prices_are_set_in_the_browser(empty, folder):
    empty.upload("crashes.csv", CRASHES.format(road="North").encode())
    empty.get("/settings")
    assert "do not say who owns" in said(empty.post("/settings", owner="federal", streets="on"))
    empty.post("/settings", method="statutory", year="2022", title_customer="Agency", **{"from": "2022-01-01"})
    empty.post("/traffic", road="North", stretch="", aadt="7 500")
    empty.post("/prices", name=["death", "injury", "lighting"], cost=["30M", "668 000", ""])
    result = empty.result()
    assert (result["period"]["start"], result["statutory"]["year"]) == ("2022-01-01", 2022)
    assert [(site["aadt"], site["methods"]) for site in result["sites"]] == [(7500, ["statutory"])]
    assert (result["economics"]["death_cost"], stored(folder)["prices"]) == (30e6, {"death": 30e6})
    assert (stored(folder)["answers"][0]["start"], stored(folder)["answers"][0]["end"]) == ("5+000", "6+000")


def test_two_filled_copies_of_the_blank_workbook_agree(tab):
    def filled(**costs):
        book = openpyxl.load_workbook(io.BytesIO(tab.get("/download/study.xlsx").content))
        assert [[cell.value for cell in row[:4]] for row in book["Roads"]["A1:D2"]] == [
            ["Road", "From", "To", "Traffic, vehicles/day"],
            ["North", "5+000", "6+000", None],
        ]
        for row in (row for row in book["Prices"] if row[0].value in costs):
            row[3].value = costs[row[0].value]
        book.save(stream := io.BytesIO())
        return stream.getvalue()

    copies = [filled(death=30e6), filled(injury=1e6, death=30e6), filled(death=40e6)]
    for content in copies[:2]:
        tab.upload("study.xlsx", content)
    assert [tab.result()["economics"][key] for key in ("death_cost", "injury_cost")] == [30e6, 1e6]
    tab.upload("study.xlsx", copies[2])
    assert said(tab.get("/")).count("<p>") == 1


def test_the_other_jobs_have_pages(empty):
    empty.post("/demo")
    assert "forecast" in empty.get("/screen", backtest="2025-01-01").text.partition("Later crashes")[2].lower()
    assert "2031" in said(empty.get("/screen", backtest="2031-01-01"))
    for path in ("/screen", "/assess", "/review"):
        assert said(empty.get(path)) == "" and empty.get(path, workbook="1").content.startswith(b"PK")
    road = empty.result()["sites"][0]
    empty.get("/evaluate")
    page = empty.post(
        "/work", road=road["road"], stretch=f"{road['start']}–{road['end']}", finished="2024-03-01", measure="lighting"
    )
    assert "The actual effect of the works" in page.text
