import json
import re
import shutil

import pytest

import blackspot
from blackspot.explain.audit.verify import differences
from support import CASES, crash, proposed, refusal, stretch, warnings


@pytest.fixture(scope="module")
def curve(tmp_path_factory):
    """A result whose inputs are gone, so that only result.json can answer."""
    folder = tmp_path_factory.mktemp("audit")
    shutil.copytree(CASES / "curve", folder / "study")
    blackspot.plan(folder / "study", start="1995-01-01", end="1999-12-31", out=folder / "out")
    shutil.rmtree(folder / "study")
    return folder / "out"


def why(folder, *subject, language="en"):
    return blackspot.why(folder, "S1", *subject).render(language)


def test_a_chosen_measure_is_traced_from_row_to_formula(curve):
    proof = why(curve, "1.1.5")
    for step in (
        "in the recommended package",
        "roads.csv, row 5",
        "Rule barrier.missing (Rosavtodor method, 2000, table 4.4, row 10.1",
        "0.32 × 337 m / 1076 m = 0.100",
        "137 × 4,500 RUB per m = 616,500 RUB",
        "0.500 killed × 22,000,000 RUB + 0.800 injured × 668,000 RUB = 11,534,400 RUB",
        "Formula 6.2",
        "Formula 6.6",
    ):
        assert step in proof


def test_a_norm_shows_its_status_in_russian(curve):
    proof = why(curve, "realign_curve", language="ru")
    assert "Радиус 207 м меньше нормы 800 м" in proof
    assert "СНиП 2.05.02-85; не сверено с источником" in proof


def test_a_measure_not_proposed_names_the_failed_condition(curve):
    proof = why(curve, "dressing")
    assert "not proposed" in proof
    assert 'Fails: "Level (Friction coefficient)" must be limit / critical' in proof
    assert "Friction coefficient: 0.55" in proof


def test_a_measure_not_proposed_names_what_is_unknown(curve):
    assert re.search(r"Unknown: .*missing: Pavement upkeep \(pavement_upkeep\)", why(curve, "patch"))


def test_a_measure_not_chosen_names_what_beat_it(curve):
    site = json.loads((curve / "result.json").read_text(encoding="utf-8"))["sites"][0]
    best = next(one for one in site["packages"] if one["name"] == site["recommended"])
    realigned = next(one for one in site["packages"] if "reconstruction" in one["best_by"])
    proof = why(curve, "1.1.1")
    assert f"beats the best package with it by {best['npv'] - realigned['npv']:,.0f} RUB" in proof
    assert "one makes the other needless" in proof


def test_a_general_row_names_the_specific_one_that_won(curve):
    assert "gives way to: 1.3.3.4" in why(curve, "1.3.3.5")


def test_a_pattern_shows_its_counts_and_probability(curve):
    # 6 or more of 10 at a share of 0.237 has the probability 0.015.
    assert "6 of 10, against a reference share of 23.7%; the probability of so many by chance is 0.015" in why(
        curve, "off_road_repeat"
    )


def test_every_question_has_an_answer_in_both_languages(demo, knowledge, monkeypatch):
    from blackspot.explain.audit import why as module

    plan, out = demo
    stored = module.open_result(out)
    monkeypatch.setattr(module, "open_result", lambda _: stored)
    asked = [(site.id, one) for site in plan.sites for one in (None, *(m.id for m in site.measures + site.actions))]
    asked += [(plan.sites[0].id, name) for name in (*knowledge.proposals, *knowledge.findings, "P1")]
    for site, subject in asked:
        proof = blackspot.why(out, site, subject)
        assert proof.steps
        assert not re.search(r"[{}]|\bNone\b", proof.render("en"))
        prose = re.sub(r"\([^()]*\)|Правило \S+|\S*/\S+", "", proof.render("ru"))
        assert not re.search(r"[a-z]{3}", re.sub(r"\([^()]*\)", "", prose)), (site, subject)


def test_why_refuses_what_it_cannot_answer(curve, study):
    assert "Its sites are: S1" in refusal(blackspot.why, curve, "S9")
    assert "Did you mean superelevate" in refusal(blackspot.why, curve, "S1", "superelevat")
    assert "not a result" in refusal(blackspot.why, study.write("result.json", '{"format_version": 1'), "S1")
    assert "Upgrade" in refusal(blackspot.why, study.write("result.json", '{"format_version": 99}'), "S1")


@pytest.fixture
def planned(cli, study):
    shutil.copytree(CASES / "curve", study.folder / "study")
    assert (
        cli(
            "plan", "study", "--from", "1995-01-01", "--to", "1999-12-31", "--growth", "0.02", "--out", "study/out"
        ).exit_code
        == 0
    )
    return study.folder / "study"


def test_verify_reproduces_a_result_from_anywhere(cli, planned, monkeypatch):
    assert cli("verify", "study/out").exit_code == 0
    monkeypatch.chdir(planned)
    assert blackspot.verify("out").same


def test_verify_names_the_input_that_changed_and_what_followed(cli, planned):
    roads = planned / "roads.csv"
    roads.write_text(roads.read_text().replace("207", "900"))
    result = cli("verify", "study/out")
    assert result.exit_code == 1
    assert re.findall("Input changed: (.*)", result.stdout) == ["study/roads.csv"]
    assert "curve_radius_below_norm" in result.stdout


def test_verify_checks_the_copy_that_it_was_given(planned, tmp_path_factory):
    copy = shutil.copytree(planned, tmp_path_factory.mktemp("handed") / "study")
    (copy / "roads.csv").write_text((copy / "roads.csv").read_text().replace("207", "900"))
    found = blackspot.verify(copy / "out")
    assert (found.same, found.read) == (False, [str(copy)])


def test_verify_finds_an_edited_figure(cli, planned):
    path = planned / "out" / "result.json"
    stored = json.loads(path.read_text(encoding="utf-8"))
    stored["sites"][0]["packages"][0]["npv"] += 1
    path.write_text(json.dumps(stored))
    found = blackspot.verify(path)
    assert (found.same, found.changed_inputs, len(found.differences)) == (False, [], 1)
    assert "packages[0].npv" in found.differences[0]["en"]


@pytest.mark.parametrize(("stored", "same"), [(5000.0, True), (-5000.0, True), (0.5, False)])
def test_verify_lets_the_last_kopeck_of_a_gain_or_a_loss_differ(stored, same):
    def result(npv):
        return {"sites": [], "programme": {"npv": npv}, "run": {"version": str(npv)}}

    assert (not list(differences(result(stored), result(stored + 0.01)))) is same


def test_verify_notices_new_rules_and_lost_files(cli, planned, study):
    study.write("study/rules/off.yaml", "disable: [signs.panel]")
    (planned / "appraisal.yaml").unlink()
    said = cli("verify", "study/out").stdout
    assert "The rules have changed" in said
    assert "Input is gone: study/appraisal.yaml" in said


def decision(measure, verdict, **more):
    return stretch(10_000, 11_000, measure=measure, decision=verdict, reason="Order [b]17[/b] {x}") | more


WORN = [stretch(0, 20_000, marking_wear_pct=90)]


def test_a_forbidden_measure_is_in_no_package_and_the_reason_is_in_the_proof(study):
    site = study.site(WORN, decisions=[decision("1.7.2.3", "forbid")], out=study.folder / "out")
    assert not any("1.7.2.3" in package.rows for package in site.packages)
    assert 'Forbidden on 10+000–11+000 by an engineer\'s decision: "Order [b]17[/b] {x}"' in why(
        study.folder / "out", "1.7.2.3"
    )


def test_a_forced_measure_is_in_every_package_on_its_own_stretch(study):
    site = study.site(WORN, decisions=[decision("lighting", "force", to="10+400")], out=study.folder / "out")
    assert site.packages
    assert all("lighting" in package.measures for package in site.packages)
    assert (proposed(site)["lighting"].quantity, proposed(site)["lighting"].coverage) == (400, 0.4)
    assert "decisions.csv, row 2" in why(study.folder / "out", "lighting")


def test_bad_decisions_are_refused_and_idle_ones_reported(study):
    assert 'column "reason"' in refusal(study.site, WORN, decisions=[decision("patch", "force", reason="")])
    assert "exclude each other" in refusal(
        study.site, WORN, decisions=[decision("lighting", "force"), decision("1.8.1", "force")]
    )
    assert "opposite" in refusal(study.site, WORN, decisions=[decision("patch", "force"), decision("patch", "forbid")])
    assert "several variants" in refusal(study.site, WORN, decisions=[decision("1.4.7", "force")])
    assert "decisions_unmet" in warnings(study.plan([crash(500)], decisions=[decision("patch", "force")]))


def test_a_decision_holds_only_along_its_stretch(study):
    site = study.site(WORN, decisions=[decision("1.7.2.3", "forbid", to="10+100")])
    assert proposed(site)["centre_and_edge_lines"].stretches == ["10+100–11+000"]
    assert [(one.in_recommended, one.further_work) for one in site.mandatory] == [(False, [])]


def test_a_forced_measure_is_recommended_even_at_a_loss_and_says_so(study):
    site = study.site(WORN, decisions=[decision("bypass", "force")])
    assert (site.recommended, site.packages[0].npv < 0) == ("P1", True)
    assert [caution.code for caution in site.cautions] == ["forced_at_a_loss"]


def test_work_cannot_be_forced_on_an_element_that_is_not_there(study):
    assert "no bridge" in refusal(study.site, [stretch(0, 20_000, bridge="no")], decisions=[decision("2.2.3", "force")])


def test_verify_finds_removed_warnings(planned):
    path = planned / "out" / "result.json"
    path.write_text(json.dumps(json.loads(path.read_text(encoding="utf-8")) | {"warnings": []}))
    assert not blackspot.verify(path).same
