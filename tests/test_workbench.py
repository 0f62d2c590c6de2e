"""The workbench's server: what it saves, and what it refuses."""

import hashlib
import html
import json
import os
import re
import threading

import pytest
import yaml
from fastapi.testclient import TestClient

import blackspot
from blackspot.jobs import planning
from blackspot.workbench import session
from blackspot.workbench.folder import safe_name
from blackspot.workbench.site_view import middle
from blackspot_cli.web import server, study_pages

OWN = "http://127.0.0.1:8765"
CRASHES = "road,km,m,date,type,killed,injured\n" + "".join(
    f"{{road}},5,{100 + 30 * n},{2021 + n % 3}-{1 + n:02}-15,run_off,{int(n < 2)},1\n" for n in range(12)
)
ROADS = (
    "road,from,to,aadt,category,lanes,settlement,curve,curve_radius_m\n"
    "{road},0+000,10+000,5000,III,2,no,,\n{road},5+100,5+450,,,,,yes,150\n"
)
HERE = {"road": "North", "at": "5+250"}


class Tab:
    """A browser's tab: it sends back the revision of the page that it last showed."""

    def __init__(self, app):
        self.app, self.client, self.revision = app, TestClient(app, base_url=OWN), ""

    def shown(self, answer):
        if answer.is_success and (found := re.search(r'name="revision" value="(\w+)"', answer.text)):
            self.revision = found[1]
        return answer

    def get(self, path, **query):
        return self.shown(self.client.get(path, params=query))

    def post(self, path, **form):
        return self.shown(self.client.post(path, data=form | {"revision": self.revision}))

    def upload(self, name, content):
        return self.client.post("/upload", params={"name": name}, content=content)

    def answer(self, attribute="superelevation_permille", value="0", stretches="5+100–5+450"):
        return self.post("/site/answer", attribute=attribute, value=value, stretches=stretches, **HERE)

    def result(self):
        return self.get("/download/result.json").json()


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "study"


@pytest.fixture
def empty(folder, monkeypatch):
    monkeypatch.setattr(session, "PATIENCE", 120)
    return Tab(server.application(folder, 8765, "en"))


@pytest.fixture
def tab(empty, folder):
    (folder / "crashes.csv").write_text(CRASHES.format(road="North"))
    (folder / "roads.csv").write_text(ROADS.format(road="North"))
    assert empty.get("/site", **HERE).status_code == 200
    return empty


def on_disk(folder):
    return {path: hashlib.sha256(path.read_bytes()).hexdigest() for path in folder.rglob("*") if path.is_file()}


def said(answer):
    return html.unescape(" ".join(re.findall(r'id="problems">(.*?)</div>', answer.text, re.DOTALL)))


def measures(result):
    return {one["id"]: one for one in result["sites"][0]["measures"]}


def test_entries_change_the_plan_and_no_file_of_the_user(tab, folder):
    before = on_disk(folder)
    assert "superelevate" not in measures(tab.result())
    assert "Saved" in tab.answer().text
    tab.post("/site/quote", measure="superelevate", cost="123 000", **HERE)
    tab.post("/site/decide", measure="lighting", decision="force", reason="The governor's order", **HERE)
    tab.get("/programme")
    tab.post("/budget", budget="50M")
    result = tab.result()
    assert measures(result)["superelevate"]["cost"] == pytest.approx(123_000)
    assert result["programme"]["selected"][0]["cost"] >= measures(result)["lighting"]["cost"] + 123_000
    assert "The governor's order" in html.unescape(tab.get("/site/why", measure="lighting", **HERE).text)
    assert on_disk(folder).items() - before.items() == {(p := folder / "workbench.yaml", on_disk(folder)[p])}
    assert json.loads(blackspot.plan(folder).model_dump_json()) == result


def test_a_site_worked_out_alone_is_the_site_of_the_whole_plan(empty):
    empty.post("/demo")
    bench = empty.app.state.session
    plan = bench.sites(bench.state())
    assert len(plan.sites) > 5
    for site in plan.sites:
        alone = bench.site(bench.state(), (site.road, middle(plan, site))).site
        assert alone.model_dump(exclude={"rank"}) == site.model_dump(exclude={"rank"})


def test_an_answer_replaces_the_earlier_one_and_can_be_taken_back(tab, folder):
    plain = tab.result()["sites"]
    tab.answer(value="0")
    tab.answer(value="10")
    assert [one["value"] for one in yaml.safe_load((folder / "workbench.yaml").read_text())["answers"]] == [10]
    tab.post("/undo", kind="answers", index="0", **HERE)
    assert tab.result()["sites"] == plain


def test_an_adopted_package_is_the_one_recommended(tab):
    tab.answer()
    tab.post("/site/adopt", tick=["superelevate"], reason="Agreed on the spot", **HERE)
    (site,) = tab.result()["sites"]
    assert [one["measures"] for one in site["packages"] if one["name"] == site["recommended"]] == [["superelevate"]]


@pytest.mark.parametrize(
    ("path", "form", "told"),
    [
        ("/site/answer", {"attribute": "friction", "value": "40", "stretches": "5+100–5+450"}, "40"),
        ("/site/answer", {"attribute": "friction", "value": "0,3", "stretches": "95+100–95+450"}, "95+100"),
        ("/site/answer", {"attribute": "fricton", "value": "0,3", "stretches": "5+100–5+450"}, "friction"),
        ("/site/quote", {"measure": "lighting", "cost": "a lot"}, "a lot"),
        ("/site/decide", {"measure": "lighting", "decision": "force", "reason": " "}, "reason"),
        ("/site/decide", {"measure": "nothing", "decision": "force", "reason": "x"}, "nothing"),
        ("/budget", {"budget": "plenty"}, "plenty"),
        ("/budget", {"budget": "5M", "objective": "fame"}, "objective"),
    ],
)
def test_a_bad_entry_is_explained_and_not_saved(tab, folder, path, form, told):
    answer = tab.post(path, **form, **HERE)
    assert (answer.status_code, told in said(answer), (folder / "workbench.yaml").exists()) == (422, True, False)


def test_two_tabs_cannot_overwrite_each_other(tab, folder):
    other = Tab(tab.app)
    other.get("/site", **HERE)
    tab.answer(value="0")
    saved = on_disk(folder)
    assert other.answer(value="40").status_code == 409
    assert on_disk(folder) == saved
    other.get("/site", **HERE)
    assert other.answer(value="40").status_code == 200


def test_a_save_that_fails_leaves_the_old_file(tab, folder, monkeypatch):
    tab.answer(value="0")
    saved = on_disk(folder)

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in said(tab.answer(value="40"))
    assert "No space left" in said(tab.upload("more.csv", b"road,km"))
    assert on_disk(folder) == saved


def test_what_a_killed_server_leaves_is_not_read(tab, folder):
    (folder / "uploads").mkdir()
    (folder / "uploads" / ".0123abcd").write_text(CRASHES.format(road="Half")[:80])
    (folder / ".workbench.yaml.0123abcd").write_text("answers: [{road: Nor")
    assert tab.result()["input"]["read"] == 12


def test_a_file_changed_in_excel_is_read_again(tab, folder):
    assert tab.result()["sites"][0]["killed"] == 2
    (folder / "crashes.csv").write_text(CRASHES.format(road="North").replace("run_off,1,", "run_off,10,"))
    assert tab.result()["sites"][0]["killed"] == 20


def test_near_names_are_settled_by_the_user(empty):
    empty.upload("crashes.csv", CRASHES.format(road="Northfield - Eastfield").encode())
    empty.upload("roads.csv", ROADS.format(road="Northfeld - Eastfield").encode())
    assert 'name="alias" value="Northfield - Eastfield"' in empty.get("/").text
    assert empty.result()["sites"][0]["aadt"] is None
    page = empty.post("/names", alias="Northfield - Eastfield", road="Northfeld - Eastfield", same="yes")
    assert 'name="alias"' not in page.text
    assert empty.result()["sites"][0]["aadt"] == 5000


def test_an_unreadable_upload_is_named_and_can_be_removed(tab):
    tab.upload("bad.csv", b"road,from,to,aadt\nNorth,1+000,2+000,many\n")
    assert re.search(r"bad\.csv, row 2.*aadt", said(tab.get("/")))
    assert said(tab.post("/remove", name="bad.csv")) == ""
    assert tab.post("/remove", name="crashes.csv").status_code == 200
    assert tab.result()["input"]["read"] == 12


def test_long_work_shows_progress_and_blocks_no_other_page(tab, folder, monkeypatch):
    go, load = threading.Event(), planning.load
    monkeypatch.setattr(planning, "load", lambda request: go.wait(60) and load(request))
    monkeypatch.setattr(session, "PATIENCE", 0.05)
    tab.upload("more.csv", CRASHES.format(road="South").encode())
    waiting = tab.get("/sites")
    assert (waiting.status_code, "<progress" in waiting.text) == (202, True)
    assert tab.get("/download/study.xlsx").status_code == 200
    go.set()
    monkeypatch.setattr(session, "PATIENCE", 120)
    assert "South" in tab.get("/sites").text


@pytest.mark.parametrize("path", ["/", "/sites", "/site", "/programme", "/reports"])
def test_a_road_s_name_stays_text(empty, path):
    name = "=1+1 <b>'&"
    empty.upload("crashes.csv", CRASHES.format(road=name).encode())
    empty.upload("roads.csv", ROADS.format(road=name + "x").encode())
    page = empty.get(path, road=name, at="5+250")
    assert (page.status_code, "1+1 <b>" in page.text) == (200, False)
    assert path == "/reports" or "1+1 &lt;b&gt;" in page.text


@pytest.mark.parametrize("path", ["/sites", "/site", "/programme", "/reports", "/download/report.html", "/nowhere"])
def test_an_empty_study_leads_back_to_its_data(empty, path):
    page = empty.get(path, **HERE)
    assert page.status_code in (404, 422)
    assert said(page)


@pytest.mark.parametrize("host", ["other.example", "other.example:8765", "127.0.0.1:80", "localhost.example:8765", ""])
def test_a_foreign_host_is_refused(tab, host):
    assert tab.client.get("/", headers={"host": host}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "http://other.example"},
        {"origin": "null"},
        {"origin": "http://127.0.0.1:8000"},
        {"sec-fetch-site": "same-site"},
        {"referer": "http://127.0.0.1:87650/"},
    ],
)
def test_a_post_from_another_site_is_refused(empty, folder, headers):
    assert empty.client.post("/demo", headers=headers).status_code == 403
    assert on_disk(folder) == {}
    assert empty.client.post("/demo", headers={"origin": OWN}, follow_redirects=False).status_code == 303


@pytest.mark.parametrize("chunked", [False, True])
def test_an_upload_is_limited(empty, folder, monkeypatch, chunked):
    monkeypatch.setattr(study_pages, "MOST_UPLOAD_BYTES", 100)
    assert empty.upload("big.csv", iter([b"x" * 60] * 2) if chunked else b"x" * 120).status_code == 413
    assert on_disk(folder) == {}


@pytest.mark.parametrize(
    "name", ["../../x.csv", "/x.csv", r"..\..\x.csv", r"C:\x.csv", "..", "", ".hidden", "a\0b\n.csv", "я" * 400, "NUL"]
)
def test_an_upload_lands_in_the_study_whatever_it_is_called(empty, folder, name):
    assert empty.upload(name, b"road,km\n").status_code == 204
    (path,) = on_disk(folder.parent)
    assert (path.parent, path.name[0] == ".") == (folder / "uploads", False)


def test_an_upload_replaces_nothing_and_is_not_kept_twice(empty, folder):
    for content in (b"one", b"two", b"one"):
        empty.upload("ДТП 2024.csv", content)
    assert {path.name: path.read_bytes() for path in on_disk(folder)} == {
        "ДТП 2024.csv": b"one",
        "ДТП 2024 (2).csv": b"two",
    }
    assert safe_name("con.csv") == "file-con.csv"


@pytest.mark.parametrize("link", ["uploads", "rules", "workbench.yaml", "more.csv"])
def test_a_link_out_of_the_study_is_not_followed(tab, folder, link):
    (outside := folder.parent / "outside").mkdir()
    (outside / "more.csv").write_text(CRASHES.format(road="Private"))
    (folder / link).symlink_to(outside / "more.csv" if "." in link else outside)
    before = on_disk(outside)
    tab.upload("new.csv", b"road,km\n")
    tab.answer()
    assert "Private" not in tab.get("/sites").text
    assert on_disk(outside) == before


def test_a_download_is_never_a_path(tab):
    assert {tab.get(f"/download/{name}").status_code for name in ("crashes.csv", "..%2Fstudy%2Fcrashes.csv")} == {404}
