"""Facts worked out from the attributes of one section: its type, its norms, and how far it falls short of them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import Source
from blackspot.knowledge.tables import ELEMENTS, ByNumber, ConditionSign
from blackspot.model.records import Value
from blackspot.network.classify.classes import road_type
from blackspot.network.locate.elements import presence
from blackspot.reason.facts import Facts, derived, value_of

Outcome = tuple[Value, Source | None] | None
Formula = Callable[[Facts, Knowledge], Outcome]


@dataclass(frozen=True)
class Derivation:
    """How a fact is worked out. Its inputs are declared with it; a ``partial`` formula can do without some."""

    formula: Formula
    partial: bool


DERIVATIONS: dict[str, Derivation] = {}
"""In the order in which they run."""


def registrar(registry: dict[str, Derivation]) -> Callable[..., Callable[[Formula], Formula]]:
    def derives(name: str, partial: bool = False) -> Callable[[Formula], Formula]:
        def register(formula: Formula) -> Formula:
            registry[name] = Derivation(formula, partial)
            return formula

        return register

    return derives


_derives = registrar(DERIVATIONS)


def derive(facts: Facts, knowledge: Knowledge, derivations: dict[str, Derivation] = DERIVATIONS) -> None:
    """Add what follows from the facts. A value that the user gave is never replaced."""
    _imply(facts, knowledge)
    for element in ELEMENTS:
        if fact := presence(element, facts, knowledge):
            facts.setdefault(fact.name, fact)
    for name, how in derivations.items():
        declared = knowledge.attributes[name]
        ready = name not in facts and (how.partial or all(map(facts.__contains__, declared.inputs)))
        if ready and (outcome := how.formula(facts, knowledge)):
            value, source = outcome
            inputs = (facts[one] for one in declared.inputs + declared.also if one in facts)
            facts[name] = derived(name, value, inputs, source)


def _imply(facts: Facts, knowledge: Knowledge) -> None:
    """Add what the facts say under other names."""
    for entry in knowledge.implied.entries:
        if entry.when.keys() <= facts.keys() and all(
            facts[name].value in test if isinstance(test, list) else test.holds(facts[name].number)
            for name, test in entry.when.items()
        ):
            for name in (name for name in entry.then if name not in facts):
                inputs = [facts[one] for one in entry.when]
                facts[name] = derived(name, entry.then[name], inputs, knowledge.implied.source)


@_derives("road_type", partial=True)
def _road_type(facts: Facts, knowledge: Knowledge) -> Outcome:
    return (kind, None) if (kind := road_type(facts, knowledge)) else None


@_derives("at_lit")
def _lit(facts: Facts, _: Knowledge) -> Outcome:
    return facts["lighting"].value not in ("none", "missing"), None


def general_limit(facts: Facts, knowledge: Knowledge) -> float:
    if value_of(facts, "settlement"):
        return knowledge.speeds.general_limits.settlement_kmh
    return outside_limit(facts, knowledge)


def outside_limit(facts: Facts, knowledge: Knowledge) -> float:
    limits = knowledge.speeds.general_limits
    return limits.motorway_kmh if value_of(facts, "road_type") == "motorway" else limits.other_kmh


@_derives("speed_limit_kmh")
def _unsigned_limit(facts: Facts, knowledge: Knowledge) -> Outcome:
    """Where no sign sets a limit, the general one holds."""
    if value_of(facts, "limit_signed") is not False:
        return None
    return general_limit(facts, knowledge), knowledge.speeds.general_limits.source


@_derives("steepness_permille")
def _steepness(facts: Facts, _: Knowledge) -> Outcome:
    return abs(facts["grade_permille"].number), None


@_derives("side_share_pct")
def _side_share(facts: Facts, _: Knowledge) -> Outcome:
    return 100 * facts["side_aadt"].number / (facts["aadt"].number + facts["side_aadt"].number), None


def _look_up(name: str, norm: str) -> None:
    @_derives(name)
    def formula(facts: Facts, knowledge: Knowledge) -> Outcome:
        table, (key,) = getattr(knowledge.norms, norm), knowledge.attributes[name].inputs
        if isinstance(table, ByNumber):
            return table.at_or_below(facts[key].number), table.source
        return table.values[facts[key].value], table.source


_look_up("design_speed_kmh", "design_speed_kmh")
_look_up("norm_shoulder_m", "shoulder_m")
_look_up("norm_radius_m", "radius_m")
_look_up("norm_grade_permille", "grade_permille")
_look_up("norm_sight_m", "sight_m")
_look_up("norm_oncoming_sight_m", "oncoming_sight_m")


@_derives("norm_carriageway_m", partial=True)
def _norm_carriageway(facts: Facts, knowledge: Knowledge) -> Outcome:
    if "category" not in facts:
        return None
    category, norms = str(facts["category"].value), knowledge.norms
    if category in norms.whole_carriageway_m.values:
        return norms.whole_carriageway_m.values[category], norms.whole_carriageway_m.source
    lanes = value_of(facts, "lanes") or (2 if value_of(facts, "road_type") == "two_lane" else None)
    return (float(lanes) * norms.lane_m.values[category], norms.lane_m.source) if lanes else None


@_derives("norm_superelevation_permille")
def _norm_superelevation(facts: Facts, knowledge: Knowledge) -> Outcome:
    norms, radius = knowledge.norms, facts["curve_radius_m"].number
    if radius >= norms.superelevation_below_radius_m.values[str(facts["category"].value)]:
        return None
    least, greatest = norms.superelevation_least.at_or_below(radius), norms.superelevation_greatest.at_or_below(radius)
    return min(max(facts["superelevation_permille"].number, least), greatest), norms.superelevation_least.source


@_derives("superelevation_deviation_pct")
def _superelevation_deviation(facts: Facts, _: Knowledge) -> Outcome:
    norm = facts["norm_superelevation_permille"].number
    return 100 * abs(facts["superelevation_permille"].number - norm) / norm, None


@_derives("shoulder_shortfall_m")
def _shoulder_shortfall(facts: Facts, _: Knowledge) -> Outcome:
    return facts["norm_shoulder_m"].number - facts["shoulder_m"].number, None


@_derives("bridge_margin_m")
def _bridge_margin(facts: Facts, _: Knowledge) -> Outcome:
    return facts["bridge_width_m"].number - facts["carriageway_m"].number, None


@_derives("roughness_excess_thk")
def _roughness_excess(facts: Facts, knowledge: Knowledge) -> Outcome:
    _, best = knowledge.table_4_4.scales["roughness_thk"][str(facts["category"].value)].bounds()[0]
    return facts["roughness_thk"].number - best.value, knowledge.table_4_4.source


@_derives("allowed_iri")
def _allowed_iri(facts: Facts, knowledge: Knowledge) -> Outcome:
    limit = knowledge.limits.iri.get(str(facts["category"].value))
    return (limit, knowledge.limits.source.at("3.2")) if limit else None


@_derives("safe_speed_kmh", partial=True)
def _safe_speed(facts: Facts, knowledge: Knowledge) -> Outcome:
    """The highest design speed whose norms the known geometry meets."""
    norms = knowledge.norms
    speeds = [
        max(
            (speed for speed, norm in table.values.items() if sign * (facts[name].number - norm) >= 0),
            default=min(table.values),
        )
        for name, table, sign in (
            ("curve_radius_m", norms.radius_m, 1),
            ("steepness_permille", norms.grade_permille, -1),
            ("sight_m", norms.sight_m, 1),
        )
        if name in facts
    ]
    return (min(speeds), norms.radius_m.source) if speeds else None


@_derives("driving_conditions")
def _driving_conditions(facts: Facts, knowledge: Knowledge) -> Outcome:
    """The worst conditions that the known facts show."""
    table = knowledge.driving_conditions

    def number(name: str) -> float:
        """A bound of the table, or a fact. An unknown one is neither below nor above anything."""
        return float(getattr(table, name, facts[name].number if name in facts else math.nan))

    def holds(sign: ConditionSign) -> bool:
        if sign.below:
            return number(sign.fact) < number(sign.below)
        return number(sign.fact) > number(sign.above) if sign.above else bool(value_of(facts, sign.fact))

    return next((name for name, signs in table.signs.items() if any(map(holds, signs))), "easy"), table.source
