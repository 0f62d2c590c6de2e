import gc
import os
import shutil
import subprocess

import pytest
from hypothesis import HealthCheck, settings
from playwright.sync_api import sync_playwright
from typer.testing import CliRunner

import blackspot
from blackspot.app.workbench import session
from blackspot.knowledge.loading import load_knowledge
from blackspot.reason.rulebase import load_rules
from blackspot_cli.main import app
from blackspot_cli.web import server
from graded import PLAIN
from support import REAL_DATA, Study, stretch
from tabs import CRASHES, HERE, ROADS, Tab

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
gc.set_threshold(*server.GC_THRESHOLDS)  # as the product runs; by default, collecting takes much of the time


SLOW_FIXTURES = {"browser", "office", "real_data", "empty", "bench", "demo", "cli"}
SLOW_FILES = (
    "catalogue",
    "docs",
    "documents",
    "elsewhere",
    "evaluation",
    "paid_once",
    "random_studies",
    "reports",
    "stored_formats",
)


def pytest_collection_modifyitems(items):
    """`make quick` leaves out what needs another program, the real data, the workbench or whole sets of documents.

    Of a test that plans a study or draws on a seed, it runs only the first case.
    """
    begun = set()
    for item in items:
        repeats = {"study", "seed"}.intersection(item.fixturenames) and item.function in begun
        begun.add(item.function)
        subject = item.path.stem.removeprefix("test_")
        if repeats or SLOW_FIXTURES.intersection(item.fixturenames) or subject in SLOW_FILES:
            item.add_marker(pytest.mark.slow)


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")


@pytest.fixture(scope="session")
def knowledge():
    return load_knowledge()


@pytest.fixture(scope="session")
def rules(knowledge):
    return load_rules(knowledge)


@pytest.fixture
def study(tmp_path):
    return Study(tmp_path)


@pytest.fixture
def assess(study):
    def run(*rows, base=PLAIN, method="odm-2013", **options):
        roads = study.write("roads.csv", [stretch(0, 3000, **base), *rows])
        return blackspot.assess(roads, method=method, **options)

    return run


@pytest.fixture
def cli(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(app, [str(one) for one in arguments], catch_exceptions=False)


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


@pytest.fixture(scope="session")
def real_data():
    if not REAL_DATA.is_dir():
        pytest.skip("the real crash data is not in ../shared/data")
    return REAL_DATA


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    out = tmp_path_factory.mktemp("demo")
    return blackspot.demo(out, lang="en"), out


@pytest.fixture(scope="session")
def browser():
    program = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        missing("Chromium")
    quiet = "--disable-gpu --disable-quic --disable-background-networking --disable-component-update --disable-sync"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=quiet.split())


@pytest.fixture
def page(browser):
    """A laptop's window. Any error in a page's script fails the test."""
    context, errors = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.on("weberror", lambda error: errors.append(error.error))
    yield context.new_page()
    context.close()
    assert errors == []


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """Converts files with LibreOffice."""
    if not (program := shutil.which("soffice")):
        missing("LibreOffice")
    if not shutil.which("pdftotext"):
        missing("poppler")
    profile = f"-env:UserInstallation={tmp_path_factory.mktemp('profile').as_uri()}"

    def convert(path, kind):
        out = tmp_path_factory.mktemp("converted")
        command = [program, profile, "--headless", "--convert-to", kind, "--outdir", out, path]
        subprocess.run(command, check=True, capture_output=True, timeout=300)
        return next(out.iterdir())

    return convert


def missing(program):
    (pytest.fail if os.environ.get("BLACKSPOT_NO_SKIPS") else pytest.skip)(f"{program} is not installed")
