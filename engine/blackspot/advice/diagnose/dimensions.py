"""Further facts of one section, which only the grading of geometry needs."""

from blackspot.advice.diagnose.derive import Derivation, Outcome, registrar
from blackspot.advice.diagnose.lookup import interpolated
from blackspot.knowledge.base import Knowledge
from blackspot.reason.facts import Facts, value_of

DIMENSIONS: dict[str, Derivation] = {}
_derives = registrar(DIMENSIONS)


@_derives("layout")
def _layout(facts: Facts, _: Knowledge) -> Outcome:
    kind = facts["road_type"].value
    if value_of(facts, "lanes") == 3:
        return "three_lane", None
    return "divided" if kind == "motorway" else kind, None


@_derives("lane_m")
def _lane(facts: Facts, _: Knowledge) -> Outcome:
    lanes = 2 if facts["layout"].value == "two_lane" else value_of(facts, "lanes")
    return (facts["carriageway_m"].number / float(lanes), None) if lanes else None


@_derives("paved_shoulder_m")
def _paved_shoulder(facts: Facts, _: Knowledge) -> Outcome:
    width = {"reinforced": value_of(facts, "shoulder_m"), "unreinforced": 0.0}.get(str(facts["shoulder_surface"].value))
    return None if width is None else (width, None)


@_derives("bridge_strip_m")
def _bridge_strip(facts: Facts, _: Knowledge) -> Outcome:
    return max(facts["bridge_margin_m"].number, 0) / 2, None


@_derives("bridge_full_width")
def _bridge_full_width(facts: Facts, _: Knowledge) -> Outcome:
    return facts["bridge_margin_m"].number >= 2 * facts["shoulder_m"].number > 0, None


@_derives("junction_kind", partial=True)
def _junction_kind(facts: Facts, _: Knowledge) -> Outcome:
    if value_of(facts, "junction_control") == "signals":
        return "signals", None
    sound = value_of(facts, "junction_meets_norms")
    return None if sound is None else ("standard" if sound else "substandard", None)


@_derives("footway_sides")
def _footway_sides(facts: Facts, _: Knowledge) -> Outcome:
    return ("none", None) if facts["footway"].value in ("missing", "not_needed") else None


@_derives("sight_limited")
def _sight_limited(facts: Facts, _: Knowledge) -> Outcome:
    return facts["sight_m"].number < facts["norm_sight_m"].number, None


@_derives("reduced_aadt")
def _reduced_traffic(facts: Facts, _: Knowledge) -> Outcome:
    return facts["aadt"].number * float(value_of(facts, "car_equivalent") or 1), None


@_derives("lorries_pct")
def _lorries(facts: Facts, _: Knowledge) -> Outcome:
    return 100 - facts["cars_pct"].number, None


@_derives("peak_hour")
def _peak_hour(facts: Facts, knowledge: Knowledge) -> Outcome:
    return facts["aadt"].number * knowledge.capacity.peak.share, knowledge.capacity.peak.source


@_derives("marking")
def _marking(facts: Facts, _: Knowledge) -> Outcome:
    centre, edge = (facts[name].value == "present" for name in ("centre_line", "edge_lines"))
    if centre:
        return "both" if edge else "centre", None
    return "edge" if edge else "none", None


@_derives("quality_index")
def _quality(facts: Facts, _: Knowledge) -> Outcome:
    """ODM 218.6.009-2013, formula 9."""
    return facts["condition_index"].number * facts["equipment_index"].number * facts["upkeep_index"].number, None


@_derives("basic_radius_m")
def _basic_radius(facts: Facts, knowledge: Knowledge) -> Outcome:
    return knowledge.least_radii.curve["flat"][str(facts["category"].value)], None


def _least_radius(name: str, kind: str) -> None:
    @_derives(name)
    def formula(facts: Facts, knowledge: Knowledge) -> Outcome:
        return getattr(knowledge.least_radii, kind)[facts["terrain"].value][facts["category"].value], None


_least_radius("least_radius_m", "curve")
_least_radius("least_crest_radius_m", "crest")


@_derives("standard_friction")
def _standard_friction(facts: Facts, knowledge: Knowledge) -> Outcome:
    air = value_of(facts, "friction_air_c")
    shift = 0 if air is None else interpolated(knowledge.limits.friction_by_temperature, float(air))
    return facts["friction"].number + shift, None


@_derives("required_friction")
def _required_friction(facts: Facts, knowledge: Knowledge) -> Outcome:
    minor = facts["category"].value in ("IV", "V")
    return None if minor else (knowledge.limits.friction[str(facts["driving_conditions"].value)], None)


@_derives("allowed_roughness_thk")
def _allowed_roughness(facts: Facts, knowledge: Knowledge) -> Outcome:
    return interpolated(knowledge.limits.roughness[str(facts["pavement"].value)], facts["aadt"].number), None


@_derives("equivalent_radius_m")
def _equivalent_radius(facts: Facts, knowledge: Knowledge) -> Outcome:
    table = knowledge.limits.equivalent_radius
    side = table.side_share * float(value_of(facts, "friction") or knowledge.speeds.assumed.friction)
    gain = (side + facts["superelevation_permille"].number / 1000) / (side + table.crossfall_permille / 1000)
    return facts["curve_radius_m"].number * max(gain, 0), table.source
