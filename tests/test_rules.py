import random
import sys
from contextlib import closing

import pytest

from blackspot.advice.propose.proposals import proposals
from blackspot.app.jobs import rules as jobs
from blackspot.explain.audit.rule_checks import run_example
from blackspot.reason.builtin import BuiltinEngine
from blackspot.reason.clauses import ORDERINGS, Check, Clause, Condition, finding_code, finding_fact
from blackspot.reason.engines import open_engine
from support import crash, found, proposed, refusal, stretch, warnings

RULE = """\
- id: own.ice
  source: {document: our-order, clause: "7"}
  when:
    aadt: {above: 4000}
  propose: winter_service
  because: {en: "Traffic is {aadt}.", ru: "Интенсивность {aadt}."}
  examples:
    - {given: {aadt: 5000}, fires: true}
"""


@pytest.fixture
def durable():
    pytest.importorskip("durable_rules_engine", reason="durable-rules needs Linux and Python below 3.13")
    return lambda clauses: closing(open_engine(clauses, "durable"))


@pytest.mark.parametrize("engine", ["builtin", None])
def test_every_rule_passes_its_examples(rules, engine):
    assert jobs.run_examples(None, None, engine)[1] == []
    assert all(any(example.fires for example in rule.examples) for rule in rules.rules.values())


def test_the_shipped_rules_are_sound(rules, knowledge):
    assert jobs.check_rules(None, None) == []
    assert {rule.source.document for rule in rules.rules.values()} <= knowledge.documents.keys()


@pytest.fixture(scope="module")
def outcomes(rules, knowledge):
    """For each example that fires: what its own rule concluded, and all that stands after the specific rows win."""
    engine, results = BuiltinEngine(rules.clauses), []
    for rule in rules.rules.values():
        for example in (example for example in rule.examples if example.fires):
            conclusions = {}
            for one in run_example(example, rules, engine, knowledge):
                conclusions.setdefault(one.clause.conclusion, []).append(one)
            standing = {
                name for name, one in proposals(conclusions, rules.relations, knowledge).items() if one.sections
            }
            results.append((rule, example, conclusions, standing))
    return results


def test_the_examples_reach_every_line_of_table_6_1_and_every_action(outcomes, knowledge):
    reached = {name for rule, _, _, standing in outcomes for name in standing & set(rule.proposed)}
    assert knowledge.proposals.keys() - reached == set()


def test_a_variant_by_lanes_is_proposed_for_those_lanes_only(outcomes):
    fits = {"two_lanes": {2}, "three_lanes": {3}, "four_lanes": {4}, "multilane": {3, 4}}
    by_lanes = [
        (name, example) for _, example, _, names in outcomes for name in names if name.partition(".")[2] in fits
    ]
    assert len(by_lanes) > 20
    assert [name for name, example in by_lanes if example.given["lanes"] not in fits[name.partition(".")[2]]] == []


def test_no_example_treats_an_element_that_is_absent(outcomes, knowledge):
    # A survey or a card that faults a part of an element shows that the element is there.
    implied = {"speed_change_lanes", "speed_change_upkeep", "speed_change_shortfall_pct", "side_road"}
    implied |= {"footbridge", "recorded_bus_stop", "recorded_parked_vehicles"}
    for _, example, conclusions, standing in outcomes:
        facts = next(iter(conclusions.values()))[0].section.facts
        for element in filter(
            None, (knowledge.measures[name].scope.element for name in standing & knowledge.measures.keys())
        ):
            assert facts[f"at_{element}"].value if f"at_{element}" in facts else implied & example.given.keys(), example


def test_every_deficiency_is_found_and_leads_somewhere(rules, knowledge):
    tested = {one.name for clause in rules.clauses for one in clause.conditions if not one.blocker}
    assert {finding_fact(code) for code in knowledge.findings} == {
        clause.conclusion for clause in rules.clauses if clause.finds
    }
    assert [code for code, one in knowledge.findings.items() if one.group and finding_fact(code) not in tested] == []
    assert [code for code in knowledge.police.defect_names if f"recorded_{code}" not in tested] == []


def test_both_engines_agree_on_our_rules_and_random_facts(rules, knowledge, durable):
    generator, builtin, fired = random.Random(1), BuiltinEngine(rules.clauses), set()
    bounds = {}
    for condition in (one for clause in rules.clauses for one in clause.conditions):
        for op, operand in condition.checks:
            bounds.setdefault(condition.name, []).extend(operand if op == "one_of" else [operand])

    def value(name, attribute):
        if attribute.range:
            return generator.choice(
                [b for b in bounds.get(name, ()) if not isinstance(b, str)] or [60]
            ) + generator.choice([0, 0, -1e-4, 1e-4])
        return generator.choice(list(attribute.codes) or [True, False])

    with durable(rules.clauses) as engine:
        for _ in range(300):
            share = generator.random()
            facts = {name: value(name, one) for name, one in knowledge.attributes.items() if generator.random() < share}
            firings = engine.fire(facts)
            assert firings == builtin.fire(facts)
            fired |= {firing.clause for firing in firings}
    assert len(fired) > 0.8 * len(rules.clauses)


@pytest.mark.parametrize("seed", range(8))
def test_both_engines_agree_on_random_rules(durable, seed):
    generator, numbers = random.Random(seed), [-3, 0, 1e-4, 3.25, 3.5, 60, 60.0, 400_000]
    pools = {f"n{n}": numbers for n in range(1 + seed)} | {"code": ["a", "b", "c"], "flag": [True, False]}

    def condition(name, blocker):
        if finding_code(name) or generator.random() < 0.1:
            return Condition(name, (), blocker)
        if pools[name] is numbers and generator.random() < 0.8:
            checks = (
                Check(op, generator.choice([*numbers, "n0"]))
                for op in generator.sample(list(ORDERINGS), generator.randint(1, 2))
            )
            return Condition(name, tuple(checks), blocker)
        return Condition(
            name, (Check("one_of", tuple(generator.sample(pools[name], generator.randint(1, 2)))),), blocker
        )

    clauses = []
    for stratum in range(4):
        names = [*pools, *(finding_fact(f"{lower}-{n}") for lower in range(stratum) for n in range(3))]
        for _ in range(130):  # more true tests on one fact than durable-rules takes at once
            conditions = [
                condition(n, blocker)
                for blocker in (False, True)
                for n in generator.sample(names, generator.randint(1 - blocker, 2))
            ]
            clauses.append(
                Clause("rule", finding_fact(f"{stratum}-{generator.randrange(30)}"), tuple(conditions), stratum)
            )
    with durable(clauses) as engine:
        counts = []
        for _ in range(40):
            facts = {name: generator.choice(pool) for name, pool in pools.items() if generator.random() < 0.8}
            counts.append(len(firings := engine.fire(facts)))
            assert firings == BuiltinEngine(clauses).fire(facts)
        assert engine.fire({}) == []
    assert max(counts) > 64


def test_without_durable_rules_the_builtin_engine_serves(rules, monkeypatch):
    monkeypatch.setitem(sys.modules, "blackspot.reason.durable", None)
    assert open_engine(rules.clauses).name == "builtin"
    assert "--engine builtin" in refusal(open_engine, rules.clauses, "durable")


def test_own_rules_add_replace_and_switch_off(study):
    study.write("own/add.yaml", RULE)
    study.write("own/replace.yaml", RULE.replace("own.ice", "surface.patch").replace("winter_service", "patch"))
    study.write("own/off.yaml", "format_version: 1\ndisable: [marking.worn]")
    site = study.site([stretch(0, 20_000, aadt=5000, marking_wear_pct=90)], rules=study.folder / "own")
    assert [action.id for action in site.actions] == ["winter_service"]
    assert proposed(site)["patch"].rules == ["surface.patch"]
    assert "marking_poor" not in found(site)


def test_own_knowledge_overrides_and_the_result_says_so(study):
    study.write("own/norms/design.yaml", "radius_m: {values: {120: 500}}")
    roads = [stretch(0, 20_000, category="II"), stretch(10_400, 10_600, curve_radius_m=400)]
    result = study.plan([crash(10_500)], roads=roads, sites=[stretch(10_000, 11_000)], knowledge=study.folder / "own")
    assert found(result.sites[0])["curve_radius_below_norm"].norm == 500
    assert result.run.overrides == [
        {"file": "norms/design.yaml", "key": "radius_m.values.120", "was": "800", "now": "500"}
    ]
    assert "user" in {one.status for one in result.assumptions}
    assert "overridden" in warnings(result)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("norms/desing.yaml", "a: 1", "Did you mean norms/design.yaml"),
        ("mr_2000/table_6_1.yaml", "measures:\n  patch:\n    p: [0.1, 1.5]", "table_6_1.yaml, line 3"),
        ("prices.yaml", "prices:\n  pach: {unit: m, cost: 1, upkeep: 0, life: 1}", "Did you mean patch"),
        ("mr_2000/table_4_4.yaml", "scales: {friction: {esay: {limit: '>=0.2'}}}", "Did you mean easy"),
        ("mr_2000/table_4_4.yaml", "scales: {friction: {easy: {limit: '>=0.9'}}}", "in order"),
        ("mr_2000/table_4_6.yaml", "rows: [{level: high, priority: '0'}]", "no row covers"),
        ("prices.yaml", "format_version: 2", "Upgrade"),
    ],
)
def test_bad_knowledge_is_refused(study, name, content, message):
    study.write(f"own/{name}", content)
    assert message in refusal(study.site, None, knowledge=study.folder / "own")


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("    aadt: {above", "    adt: {above", 4, "Did you mean aadt"),
        ("{above: 4000}", "{abve: 4000}", 4, "Did you mean above"),
        ("aadt: {above: 4000}", "category: VI", 4, "Use one of: Ia"),
        ("aadt: {above: 4000}", "category: {above: 2}", 4, "cannot be compared"),
        ("winter_service", "winter_servise", 5, "Did you mean winter_service"),
        (', ru: "Интенсивность {aadt}."', "", 6, "translation is missing"),
        ("Traffic is {aadt}", "Traffic is {speed}", 6, '"speed" is not known'),
        ("{above: 4000}", "{above: 4000, below: 3000}", 1, "can never fire"),
        ("aadt: {above: 4000}", "lanes: {above: 2, below: 3}", 1, "can never fire"),
        ("  propose:", "  unless: {aadt: {above: 100}}\n  propose:", 1, "can never fire"),
        (
            "aadt: {above: 4000}\n  propose: winter_service",
            "deficiency: run_down\n  find: shoulder_defects",
            1,
            "cycle",
        ),
        ("{above: 4000}", "!!python/object/apply:os.getcwd []", 4, "not plain YAML"),
        ("  propose:", "  when: {}\n  propose:", 5, "appears twice"),
    ],
)
def test_check_names_file_and_line(cli, study, old, new, line, message):
    study.write("own/mine.yaml", RULE.replace(old, new))
    result = cli("rules", "check", "--rules", "own")
    assert result.exit_code == 1
    assert f"mine.yaml, line {line}" in result.stdout
    assert message in result.stdout


def test_check_finds_a_rule_left_without_its_finding(cli, study):
    study.write("own/off.yaml", "disable: [curve.superelevation]")
    assert "curve.superelevate can never fire" in cli("rules", "check", "--rules", "own").stdout


def test_list_show_and_test(cli, study):
    study.write("own/mine.yaml", RULE.replace("5000", "3000"))
    assert "1.1.1 Увеличение радиуса" in cli("rules", "list", "--lang", "ru").stdout
    assert "propose: winter_service" in cli("rules", "show", "own.ice", "--rules", "own").stdout
    failed = cli("rules", "test", "--rules", "own")
    assert (failed.exit_code, failed.stdout.count("example 1 of own.ice")) == (1, 1)
    assert cli("rules", "show", "nothing").exit_code == 2
