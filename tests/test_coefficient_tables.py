"""Every cell of two tables, against a second, model-made reading of the scans."""

import pytest

from blackspot.advice.diagnose.lookup import partials
from blackspot.reason.facts import Fact
from support import DATA, rows_of


def arguments(written):
    """The values that a printed heading stands for."""
    if written[0] in "<>":
        return [float(written.lstrip("<>=")) + (0 if "=" in written else 0.01 if written[0] == ">" else -0.01)]
    low, dash, high = written[1:].partition("-")
    return [(float(written[0] + low) + float(high)) / 2] if dash else [float(written)]


def second_reading(name):
    return pytest.mark.parametrize(
        "row", rows_of(DATA / "second_reading" / name), ids=lambda row: "-".join(list(row.values())[:3])
    )


def read(table, name, values):
    return partials({key: Fact(key, value) for key, value in values.items()}, table)[name].fact.value


ODM_LABELS = {
    ("K4", "3_unmarked"): {"layout": "three_lane", "centre_line": "missing"},
    ("K4", "3_marked"): {"layout": "three_lane", "centre_line": "present"},
    ("K10", "narrower_by_1m"): {"bridge_margin_m": -1},
    ("K10", "equal_to_carriageway"): {"bridge_margin_m": 0},
    ("K10", "wider_by_1m"): {"bridge_margin_m": 1},
    ("K10", "wider_by_2m"): {"bridge_margin_m": 2},
    ("K10", "equal_to_roadbed"): {"bridge_margin_m": 7.5, "bridge_full_width": True},
    ("K12", "grade_separated"): {"junction": "interchange"},
    ("K12", "at_grade_signalised"): {"junction_kind": "signals"},
    ("K12", "at_grade_compliant"): {"junction_kind": "standard"},
    ("K12", "at_grade_noncompliant"): {"junction_kind": "substandard"},
    ("K16", "none"): {"footway_sides": "none"},
    ("K16", "one_side"): {"footway_sides": "one"},
    ("K16", "both_sides"): {"footway_sides": "both"},
    ("K16", "both_sides_and_grade_separated_crossings"): {"footway_sides": "with_footbridges"},
}
SOYUZ_LABELS = {
    ("K2", "two_lane"): {},
    ("K2", "three_lane"): {"layout": "three_lane"},
    ("K2", "multilane_undivided"): {"layout": "undivided"},
    ("K2", "multilane_median_2m"): {"layout": "divided", "median_m": 2},
    ("K2", "multilane_median_5m_or_more"): {"layout": "divided", "median_m": 5},
    ("K10", "none"): {"bridge_strip_m": 0},
}


@second_reading("odm_table_a_1.csv")
def test_table_a_1_agrees_with_a_second_reading(row, knowledge):
    name, variant, table = row["coefficient"], row["variant"], knowledge.table_a_1
    layout = (
        "two_lane"
        if "two_" in variant
        else next(one for one in ("undivided", "divided", "three_lane") if one in variant)
    )
    values = {"layout": layout, "at_junction": True, "settlement": True}
    values["shoulder_surface"] = "unreinforced" if "unreinforced" in variant else "reinforced"
    values["barrier"] = "present" if variant == "two_lane_barrier" else "missing"
    if (name, row["argument"]) in ODM_LABELS:
        cases = [ODM_LABELS[name, row["argument"]]]
    else:
        scale = 1000 if name in ("K1", "K13") else 1
        cases = [{table.coefficients[name][-1].by: value * scale} for value in arguments(row["argument"])]
    assert [read(table, name, values | case) for case in cases] == [float(row["value"])]


@second_reading("soyuzdornii_coefficients.csv")
def test_soyuzdornii_agrees_with_a_second_reading(row, knowledge):
    name, table = row["coefficient"], knowledge.relative_safety
    lanes = {"four_lane": 4, "six_lane": 6, "eight_lane": 8, "multilane": 4}.get(row["variant"], 2)
    values = {"layout": "two_lane" if lanes == 2 else "divided", "lanes": lanes, "at_junction": True}
    if (name, row["argument"]) in SOYUZ_LABELS:
        values |= SOYUZ_LABELS[name, row["argument"]]
    else:
        entry = table.coefficients[name][-1 if row["variant"] == "multilane" else 0]
        values[entry.by] = arguments(row["argument"])[0] * (1000 if name in ("K1", "K11") else 1)
    assert read(table, name, values) == float(row["value"])
