"""What the manual shows is run."""

import inspect
import re
import runpy
import shlex

import pytest

import blackspot
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


def test_the_commands_of_the_readme(cli):
    lines = [line for block in blocks("README.md", "sh") for line in block.splitlines() if line.startswith("blackspot")]
    assert [cli(*shlex.split(line, comments=True)[1:]).exit_code for line in ["blackspot demo", *lines]] == [0] * 4


def test_the_sample_rule_knowledge_and_case(cli, study):
    rule, norm = blocks("docs/rules.md", "yaml")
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


def test_the_generated_page_is_current():
    generate = runpy.run_path(str(ROOT / "docs" / "generate.py"))
    assert generate["columns_page"]() == (ROOT / "docs" / "columns.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
