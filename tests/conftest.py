import pytest
from hypothesis import HealthCheck, settings
from typer.testing import CliRunner

import blackspot
from blackspot.knowledge.loading import load_knowledge
from blackspot.reason.rulebase import load_rules
from blackspot_cli.main import app
from support import REAL_DATA, Study

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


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
def cli(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *arguments: CliRunner().invoke(app, [str(one) for one in arguments], catch_exceptions=False)


@pytest.fixture(scope="session")
def real_data():
    if not REAL_DATA.is_dir():
        pytest.skip("the real crash data is not in ../shared/data")
    return REAL_DATA


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    out = tmp_path_factory.mktemp("demo")
    return blackspot.demo(out, lang="en"), out
