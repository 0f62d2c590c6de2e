"""The whole path of a user who has no terminal, against the real command."""

import json
import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

import blackspot
from blackspot_cli.web.server import _listening
from support import ROOT

DISTRICT = ROOT / "examples" / "district"
expect.set_options(timeout=90_000)


@pytest.fixture
def served(tmp_path):
    command = [Path(sys.executable).with_name("blackspot"), "serve", tmp_path / "study", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        yield re.search(r"http://\S+/", process.stdout.readline())[0]
        process.kill()


def test_it_listens_on_loopback_and_tells_of_a_taken_port(cli):
    with _listening(0) as taken:
        host, port = taken.getsockname()
        refused = cli("serve", "study", "--port", port, "--no-browser")
    assert (taken.family, host) == (socket.AF_INET, "127.0.0.1")
    assert (refused.exit_code, str(port) in refused.output) == (2, True)


def test_from_files_to_reports(served, page, tmp_path):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    misspelt = tmp_path / "crashes.csv"
    crashes = (DISTRICT / "crashes.csv").read_text(encoding="utf-8")
    misspelt.write_text(crashes.replace("Верхнеозёрск,7,", "Верхнеозерскк,7,"), encoding="utf-8")

    page.goto(served)
    page.locator("#files").set_input_files([misspelt, DISTRICT / "roads.csv", DISTRICT / "posts.csv"])
    expect(page.locator(".figures dd").first).to_have_text(str(crashes.count("\n") - 1))
    expect(page.locator(".pair")).to_contain_text("Верхнеозерскк")
    page.locator(".pair [value=yes]").click()
    expect(page.locator(".pair")).to_have_count(0)

    page.locator("a.main").click()
    page.locator("#list tr", has_text=re.compile(r"Верхнеозёрск, [67]\+")).locator("a").click()
    expect(page.locator("svg").first).to_be_visible()
    page.locator("#any-measure").select_option("dressing")
    expect(page.locator("#why")).to_contain_text("not proposed")

    question = page.locator(".question", has=page.locator("button[name=value]")).first
    attribute = question.locator("[name=attribute]").input_value()
    question.locator("button[name=value]").first.click()
    expect(page.locator("#entries li")).not_to_have_count(0)
    expect(page.locator(f".question [name=attribute][value={attribute}]")).to_have_count(0)

    for box in page.locator("[name=tick]:enabled").all():
        box.check()
    expect(page.locator("#trial .problems")).to_contain_text("superelevation", ignore_case=True)
    for box in page.locator("[name=tick]:enabled").all():
        box.set_checked(box.get_attribute("value") == "superelevate")
    cost = page.locator("form:has([name=measure][value=superelevate]) [name=cost]")
    expect(page.locator("#trial dd").first).to_be_visible()
    cost.fill("777 000")
    cost.press("Enter")
    expect(page.locator("#entries")).to_contain_text("your price", ignore_case=True)
    page.locator("#any-measure").select_option("lighting")
    page.locator("#any [name=reason]").fill("No power line nearby")
    page.locator("#any [value=forbid]").click()
    expect(page.locator("#entries")).to_contain_text("No power line nearby")

    page.locator("nav a[href='/programme']").click()
    expect(page.locator("#budget")).to_be_visible()
    page.locator("#budget").fill("30M")
    page.locator("#budget").press("Enter")
    expect(page.locator("#choices select:enabled").first).to_be_visible()
    site = page.locator("#choices tr[data-site]:not(.out)").first.get_attribute("data-site")
    page.locator(f"#lock-{site}").select_option("lock_out")
    expect(page.locator(f"tr[data-site={site}]")).to_have_class("out")

    page.locator("button[lang=ru]").click()
    expect(page.locator("h1")).to_have_text("Программа")
    page.locator("a.main").click()
    expect(page.locator(".card")).to_have_count(7)
    downloads = {}
    for name in ("result.json", "report.docx"):
        with page.expect_download() as download:
            page.locator(f"a[href='/download/{name}']").click()
        downloads[download.value.suggested_filename] = download.value.path().read_bytes()

    result = json.loads(downloads["result.json"])
    assert downloads["report.docx"].startswith(b"PK")
    assert json.loads(blackspot.plan(tmp_path / "study").model_dump_json()) == result
    assert site not in [one["site"] for one in result["programme"]["selected"]]
    assert pytest.approx(777_000) in [one["cost"] for site in result["sites"] for one in site["measures"]]
    assert [url for url in asked if not url.startswith((served, "data:"))] == []
