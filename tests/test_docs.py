"""What the manual shows is run."""

import inspect
import re
import runpy
import shlex

import pytest

import blackspot
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


def commands(page):
    lines = (line for block in blocks(page, "sh") for line in block.splitlines() if line.startswith("blackspot "))
    return [shlex.split(line, comments=True)[1:] for line in lines]


@pytest.mark.parametrize(
    "page", [page for page in PAGES if commands(page)], ids=lambda page: str(page.relative_to(ROOT))
)
def test_the_commands_of_a_page(cli, page, monkeypatch):
    monkeypatch.setattr("uvicorn.Server.run", lambda *_: None)
    monkeypatch.setattr("webbrowser.open", lambda _: None)
    first = [] if "demo" in [one[0] for one in commands(page)] else [["demo", "--write", "json"]]
    for arguments in first + commands(page):
        done = cli(*arguments)
        assert done.exit_code == 0, (arguments, done.output)


def test_what_the_auditor_is_told_to_expect(demo):
    asked = [("S6", "1.8.5"), ("S1", "1.1.1"), ("S1", "dressing")]
    verdicts = [blackspot.why(demo[1], *one).render("en").splitlines()[1].rpartition(": ")[2] for one in asked]
    assert verdicts == ["in the recommended package", "proposed, not chosen", "not proposed"]


def test_the_tests_that_hold_the_clauses_exist():
    named = re.findall(r"\[`(test_\w+)`\]\(\.\./(.+?)\)", (ROOT / "docs" / "clauses.md").read_text(encoding="utf-8"))
    assert len(named) > 50
    assert [name for name, file in named if f"def {name}(" not in (ROOT / file).read_text(encoding="utf-8")] == []


def test_the_sample_rule_knowledge_and_case(cli, study):
    rule, norm, _ = blocks("docs/rules.md", "yaml")
    study.write("rules/own.yaml", rule)
    study.write("knowledge/norms/design.yaml", norm)
    assert cli("rules", "check", "--rules", "rules", "--knowledge", "knowledge").exit_code == 0
    assert cli("rules", "test", "--rules", "rules").exit_code == 0
    (package,) = blackspot.appraise(study.write("case.yaml", blocks("docs/commands.md", "yaml")[0])).packages
    assert round(package.npv, -3) == 3_299_000


def test_the_api_page(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(blocks("docs/api.md", "python")[0])
    assert "Участок S" in capsys.readouterr().out
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    for name in set(blackspot.__all__) - {"InputError"}:
        documented = re.search(rf"\| `{name}\((.*?)\)`", page)[1].replace("=None", "")
        assert re.findall(r"\w+", documented) == list(inspect.signature(getattr(blackspot, name)).parameters)


def test_the_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    assert [name for name, page in pages.items() if page != (ROOT / "docs" / name).read_text(encoding="utf-8")] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            assert f"## {anchor.replace('-', ' ')}\n" in path.read_text(encoding="utf-8").lower(), (target, anchor)
