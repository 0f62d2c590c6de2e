"""The tables against a second reading of the source, made independently by a model (tests/data/second_reading)."""

import dataclasses
import re

import pytest
import yaml

from blackspot.advice.diagnose.coefficient import known_partials
from blackspot.advice.diagnose.levels import grade
from blackspot.common.texts import PLACEHOLDER
from blackspot.common.yaml_file import YamlFile
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.loading import load_knowledge
from blackspot.reason.facts import Fact
from support import DATA, ROOT, refusal, rows_of


def second(name):
    return rows_of(DATA / "second_reading" / f"{name}.csv")


def figures(name):
    return [[float(cell) if cell else None for cell in row.values()] for row in second(name)]


def upper(row):
    return None if row.band.sign == ">" else row.band.value


def test_table_6_1_is_whole_in_both_columns(knowledge):
    ours = [
        (row.row, number, *(line.p or (None, None)))
        for row in knowledge.table_6_1.measures.values()
        for number, line in enumerate(row.variants.values() or [row], 1)
    ]
    assert [(one.row, one.p) for one in knowledge.measures.values()][: len(ours)] == [(o[0], o[3]) for o in ours]
    theirs = [
        (r["row"], int(r["variant"]), *(float(r[column]) if r[column] else None for column in ("all", "injury")))
        for r in second("table_6_1")
    ]
    assert ours == theirs
    assert len(ours) == 127


def test_detection_tables(knowledge):
    assert [[upper(row), *row.crashes] for row in knowledge.table_2_1.rows] == figures("table_2_1")
    assert [[upper(row), row.outside, row.inside] for row in knowledge.table_2_2.rows] == figures("table_2_2")
    assert [[upper(row), *row.crashes] for row in knowledge.table_2_3.rows] == figures("table_2_3")


def test_class_and_transport_tables(knowledge):
    assert [[upper(row), *row.stable] for row in knowledge.table_3_1.rows] == figures("table_3_1")
    for row in second("table_3_2"):
        bounds = getattr(knowledge.table_3_2, row["line"])[row["road_type"]]
        assert bounds[1:] == (float(row["low_up_to"]), float(row["dangerous_up_to"]))
    assert list(map(list, zip(knowledge.table_6_3.rate, knowledge.table_6_3.factor, strict=True))) == figures(
        "table_6_3"
    )


def level(knowledge, name, **values):
    facts = {key: Fact(key, value) for key, value in values.items()}
    grade(facts, knowledge)
    return facts[f"{name}_level"].value


@pytest.mark.parametrize("row", second("levels"), ids=lambda row: "-".join(row.values()))
def test_each_side_of_every_bound_in_tables_4_3_to_4_5(knowledge, row):
    name, key = row["scale"], row["key"]
    chosen_by = {
        "crash_coefficient": dict(zip(("road_type", "terrain"), key.split("/"), strict=False)),
        "friction": {"driving_conditions": key},
        "carriageway_drop_m": {"lanes": 2 if key == "two_lane" else 4},
    }.get(name, {"category": key} if key else {})
    assert level(knowledge, name, **{name: float(row["value"])}, **chosen_by) == row["level"]


@pytest.mark.parametrize(
    ("name", "levels"),
    [
        ("bridge_margin_m", {2: "high", 1.9: "medium", 1: "medium", 0.9: "limit", 0: "limit", -0.1: "critical"}),
        ("bridge_step_m", {1: "medium", 0.9: "limit", -0.9: "limit", -1: "critical"}),
        ("lighting_shortfall_pct", {0: "high", 1: "limit", 15: "limit", 15.1: "critical"}),
        ("lamps_lit_pct", {95.1: "high", 95: "limit", 94.9: "critical"}),
        ("superelevation_deviation_pct", {0: "high", 0.1: "medium"}),
        ("speed_change_shortfall_pct", {0: "high", 0.1: "medium"}),
    ],
)
def test_bounds_that_the_source_gives_in_words(knowledge, name, levels):
    assert {value: level(knowledge, name, **{name: value}) for value in levels} == levels


def test_every_row_of_table_4_4_is_graded(knowledge):
    numeric = {"1.1", "1.2", "1.3", "3.1", "4.1"}
    printed = "1.1 1.2 1.3 1.4 2.1 3.1 4.1 4.2 5.1 5.2 6.1 6.2 7.1 7.2 8.1 8.2 9.1 10.1 11.1 11.2 12.1"
    assert numeric | {states.row for states in knowledge.table_4_4.states.values()} == set(printed.split())
    for name, states in knowledge.table_4_4.states.items():
        assert states.levels.keys() <= knowledge.attributes[name].codes.keys()


@pytest.mark.parametrize("row", second("gai_coefficients"), ids=lambda row: "-".join(row.values()))
def test_partial_crash_coefficients(knowledge, row):
    name = row["coefficient"]
    values = {
        knowledge.crash_coefficients.coefficients[name][0].by: float(row["value"]),
        "at_junction": True,
        "shoulder_surface": row["key"],
        "road_type": "divided" if row["key"] == "median" else "two_lane",
    }
    computed = {
        one.fact.name: one.fact.value for one in known_partials({k: Fact(k, v) for k, v in values.items()}, knowledge)
    }
    assert computed[name] == float(row["factor"])


def overruling(**changes):
    entry = {"field": "light", "code": "dark_lit", "attribute": "lighting", "mapped": ["none"], "value": "present"}
    return "over_map", {"entries": [entry | changes]}


@pytest.mark.parametrize(
    ("file", "changes"),
    [
        overruling(code="typo"),
        overruling(attribute="typo"),
        overruling(mapped=["typo"]),
        overruling(value="typo"),
        ("kinds", {"manoeuvres": [{"type": ["collision"], "violations": ["typo"], "manoeuvre": "ran_red"}]}),
        ("kinds", {"signs": [{"type": ["typo"], "kinds": ["angle"]}]}),
    ],
)
def test_a_name_that_no_vocabulary_has_is_refused(study, file, changes):
    study.write(f"vocabulary/{file}.yaml", yaml.safe_dump(changes))
    assert f'vocabulary/{file}.yaml: "typo" is not known' in refusal(load_knowledge, study.folder)


def uncited_numbers(data, cited=False):
    if isinstance(data, dict):
        return [n for value in data.values() for n in uncited_numbers(value, cited or "source" in data)]
    if isinstance(data, list):
        return [n for value in data for n in uncited_numbers(value, cited)]
    return [data] if isinstance(data, int | float) and not isinstance(data, bool) and not cited else []


def test_every_number_has_a_source_in_a_known_document(knowledge):
    units_and_input_ranges = {"vocabulary/attributes.yaml", "vocabulary/columns.yaml"}
    files = {field.metadata["file"] for field in dataclasses.fields(Knowledge) if field.metadata}
    on_disk = {path.relative_to(ROOT / "knowledge").as_posix() for path in (ROOT / "knowledge").rglob("*.yaml")}
    assert files == {name for name in on_disk if not name.startswith("texts/")}
    for name in files - units_and_input_ranges:
        text = (ROOT / "knowledge" / name).read_text(encoding="utf-8")
        assert uncited_numbers(yaml.safe_load(text)) == [], name
        assert set(re.findall(r"document: ([\w-]+)", text)) <= knowledge.documents.keys()


@pytest.mark.parametrize(
    ("works", "printed"),
    [
        ({"realign_curve": (234, 15)}, 6_220_000),
        ({"superelevate": (234, 10)}, 2_420_000),
        ({"curve_barrier": (137, 5), "speed_limit": (1, 2), "curve_marking_and_signs": (870, 2)}, 115_000),
        ({"climbing_lane": (360, 15), "dressing": (1015, 2)}, 4_500_000),
        ({"speed_change_lanes": (1, 10), "widen_7_to_9": (1015, 10), "move_bus_stop": (1, 5)}, 3_200_000),
        ({"dressing": (1015, 2), "speed_limit": (1, 2)}, 130_000),
    ],
)
def test_default_prices_give_the_costs_and_lives_of_appendix_2(knowledge, works, printed):
    assert sum(knowledge.measures[name].price.cost * size for name, (size, _) in works.items()) == pytest.approx(
        printed, rel=0.002
    )
    assert [knowledge.measures[name].price.life for name in works] == [life for _, life in works.values()]


def wordings():
    for path in (ROOT / "knowledge" / "texts").glob("*.yaml"):
        for key, text in yaml.safe_load(path.read_text(encoding="utf-8")).items():
            yield f"{path.stem}.{key}", text


def test_every_wording_has_both_languages_with_the_same_blanks():
    for key, text in wordings():
        assert set(PLACEHOLDER.findall(text["en"])) == set(PLACEHOLDER.findall(text["ru"])), key


def test_every_wording_that_the_code_names_exists():
    keys = dict(wordings())
    groups = "|".join({key.split(".")[0] for key in keys})
    code = "".join(path.read_text(encoding="utf-8") for top in ("engine", "cli") for path in (ROOT / top).rglob("*.py"))
    named = {
        key
        for key in re.findall(rf'"((?:{groups})\.[a-z_]+)"', code)
        if not key.endswith((".yaml", ".csv", ".xlsx", ".docx", ".html"))
    }
    named |= {f"warnings.{key}" for key in re.findall(r'\.warn\(\s*"(\w+)"', code)}
    named |= {f"terminal.{key}" for key in re.findall(r'output\.(?:tell|word)\(\s*"(\w+)"', code)}
    assert len(named) > 250
    assert named - keys.keys() == set()


def test_no_shipped_file_repeats_a_key():
    paths = [path for folder in ("knowledge", "rules") for path in (ROOT / folder).rglob("*.yaml")]
    assert all(YamlFile.read(path).data for path in paths)
