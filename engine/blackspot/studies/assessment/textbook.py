"""The textbook: the crash coefficient weighted by severity, speeds, load, junction danger and operating ratios."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import replace

from blackspot.advice.diagnose import flow
from blackspot.advice.diagnose.lookup import partials, reach_m, stepped
from blackspot.advice.diagnose.speeds import add_speeds
from blackspot.common.texts import join, number, say
from blackspot.network.locate.profile import Profile, Segment
from blackspot.reason.facts import Fact, derived, value_of
from blackspot.studies.assessment import gai
from blackspot.studies.assessment.brief import Brief, Grading, product
from blackspot.studies.assessment.cutting import Piece, cut, overlay, zones

_STATES = ("excellent", "good", "fair", "poor")
_RATIOS = {  # 2.2: the actual figure and the due one
    "service_ratio": ("max_speed_kmh", "design_speed_kmh"),
    "roughness_ratio": ("roughness_thk", "allowed_roughness_thk"),
    "friction_ratio": ("standard_friction", "required_friction"),
    "wear_ratio": ("wear_mm", "allowed_wear_mm"),
    "strength_ratio": ("modulus_mpa", "required_modulus_mpa"),
    "safety_ratio": ("safety_coefficient", "allowed_safety"),
    "crash_ratio": ("crash_coefficient", "allowed_crash_coefficient"),
    "traffic_ratio": ("aadt", "design_aadt"),
    "load_ratio": ("load", "allowed_load"),
}


def grade(brief: Brief) -> Grading:
    knowledge = brief.knowledge
    add_speeds(brief.stretches, knowledge)
    necks = [
        (zone, room)
        for stretch in brief.stretches
        if (room := flow.capacity(stretch.facts, knowledge))
        for zone in [stretch.interval, *zones(stretch, reach_m(knowledge.capacity.zones, stretch.facts))]
    ]
    table, own = knowledge.crash_coefficients, Profile(brief.stretches)
    pieces = cut([_unbanked(one) for one in brief.stretches], table, (end for zone, _ in necks for end in zone))
    for piece, room in overlay(pieces, necks):
        piece.facts["capacity"] = min(piece.facts.get("capacity", room), room, key=lambda fact: fact.number)
    for piece in pieces:
        piece.facts |= own.at(piece.start)
        piece.total = product(piece)
        piece.facts["crash_coefficient"] = Fact("crash_coefficient", round(piece.total, 4), "surveyed")
        gai.judge(piece, brief)
        _weigh(piece, brief)
        _add_flow(piece, brief)
        _add_junction(piece, brief)
        _add_ratios(piece, brief)
    return Grading(table, pieces, whole=list(_mean_speeds(pieces)))


def _unbanked(stretch: Segment) -> Segment:
    """K5 is read at the equivalent radius, where the superelevation is known."""
    radius = stretch.facts.get("equivalent_radius_m")
    return replace(stretch, facts=stretch.facts | {"curve_radius_m": radius}) if radius else stretch


def _weigh(piece: Piece, brief: Brief) -> None:
    """Formulas 5.4 and 5.5."""
    weights = Piece(piece.start, piece.end, piece.facts, partials(piece.facts, brief.knowledge.severity_weights))
    weights.counted = list(weights.partials)
    factor, above = product(weights), brief.knowledge.limits.weighted_above
    detail = join((join([name, one.fact.number], " = ") for name, one in weights.partials.items()), "; ")
    piece.show(
        Fact("severity_weight", factor, detail=detail),
        Fact(
            "weighted_total",
            piece.total * (factor if piece.total > above else 1),
            detail=say("assess.weighted", above=above),
        ),
    )


def _add_flow(piece: Piece, brief: Brief) -> None:
    facts, knowledge = piece.facts, brief.knowledge
    if load := flow.load(facts, facts.get("capacity")):
        facts["load"] = load
    computed = flow.flow_speed(facts, knowledge)
    piece.show(facts.get("capacity"), load, facts.get("flow_speed_kmh", computed), facts.get("equivalent_radius_m"))
    if computed:
        piece.show(
            Fact("fast_speed_kmh", flow.fast_speed(facts, knowledge), detail=say("assess.by_formula", formula="4.15"))
        )
    if light := flow.light_flow_speed(facts, knowledge):
        piece.show(Fact("light_flow_speed_kmh", light, detail=say("assess.by_formula", formula="4.18")))


def _add_junction(piece: Piece, brief: Brief) -> None:
    facts, table = piece.facts, brief.knowledge.limits.junction
    if value_of(facts, "junction") in (None, "none") or not {"aadt", "side_aadt"} <= facts.keys():
        return
    if "junction_crashes_a_year" in facts:
        yearly = facts["junction_crashes_a_year"].number
    elif brief.crashes_known:
        runs = [
            run.zone
            for run in brief.road.runs
            if run.kind == "junction" and run.interval[0] <= piece.start < run.interval[1]
        ]
        zone = runs[0] if runs else (piece.start, piece.end)
        yearly = sum(one.precise for one in brief.road.between(*zone)) / brief.road.period.years
    else:
        return
    main, side, month = facts["aadt"].number, facts["side_aadt"].number, value_of(facts, "count_month")
    share = (stepped(table.by_month, main) or [])[int(month) - 1] if month else 1 / 12
    detail = say(
        "assess.junction_formula", yearly=round(yearly, 3), share=round(share, 4), main=number(main), side=number(side)
    )
    danger = derived(
        "junction_danger",
        yearly * 1e7 * share / (table.days * (main + side)),
        [facts["side_aadt"]],
        table.source,
        detail,
    )
    facts[danger.name] = danger
    piece.levels[danger.name] = stepped(table.classes, danger.number) or ""
    piece.show(danger)


def _add_ratios(piece: Piece, brief: Brief) -> None:
    facts, knowledge, category = piece.facts, brief.knowledge, str(value_of(piece.facts, "category"))
    due = {
        "allowed_safety": knowledge.verdicts.least_safety[brief.age],
        "allowed_crash_coefficient": knowledge.verdicts.total[brief.age][0],
        "allowed_load": knowledge.capacity.allowed_load[brief.age].get(category),
    }
    facts |= {name: Fact(name, value) for name, value in due.items() if value}
    for name, pair in _RATIOS.items():
        if all(map(facts.__contains__, pair)):
            actual, norm = (facts[one] for one in pair)
            detail = say("assess.ratio", actual=round(actual.number, 2), due=round(norm.number, 2))
            piece.show(derived(name, actual.number / norm.number, [actual, norm], detail=detail))
    rows = knowledge.limits.roughness_states.get(str(value_of(facts, "pavement")))
    if rows and "roughness_thk" in facts and category in ("Ia", "Ib", "II", "III"):
        first, *further = rows[1 if category == "III" else 0]
        reading = facts["roughness_thk"].number
        piece.levels["roughness_thk"] = _STATES[0 if reading < first else 1 + bisect_left(further, reading)]


def _mean_speeds(pieces: list[Piece]) -> Iterator[Fact]:
    """Formulas 4.6 and 4.19, where every section has its speed."""
    for name in ("max_speed_kmh", "flow_speed_kmh"):
        if all(name in piece.indicators for piece in pieces):
            weighted = sum(piece.indicators[name].number * (piece.end - piece.start) for piece in pieces)
            yield Fact(name, weighted / sum(piece.end - piece.start for piece in pieces))
