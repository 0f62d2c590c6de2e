"""ODM 218.6.009-2013: five criteria, four levels of safety, and a verdict for the project and its stage."""

import math
from collections.abc import Iterator

from blackspot.advice.diagnose.lookup import holds, stepped
from blackspot.advice.diagnose.speeds import add_speeds
from blackspot.common.texts import join, number, say
from blackspot.knowledge.citation import Limit
from blackspot.knowledge.grading import GRADES
from blackspot.network.locate.profile import Profile
from blackspot.reason.facts import Fact, Facts, derived, value_of
from blackspot.results.assessment import joint_verdict
from blackspot.studies.assessment import odm_risk
from blackspot.studies.assessment.brief import Brief, Grading, product
from blackspot.studies.assessment.cutting import Piece, cut
from blackspot.studies.assessment.gai import SPEEDS, approaches_known


def grade(brief: Brief) -> Grading:
    knowledge = brief.knowledge
    add_speeds(brief.stretches, knowledge)
    pieces = cut(brief.stretches, knowledge.table_a_1)
    for piece in pieces:
        if brief.largest_six:
            largest = sorted(piece.partials, key=lambda name: -piece.partials[name].fact.number)
            piece.counted = [name for name in piece.partials if name in largest[: knowledge.odm_levels.largest]]
        piece.total = product(piece)
        _add_speeds(piece, brief)
        _add_risks(piece, brief)
        _add_levels(piece, brief)
    kilometres = list(_kilometres(brief))
    for piece in pieces if brief.stage == "design" else kilometres:
        piece.verdict = _verdict(piece, brief)
    return Grading(knowledge.table_a_1, pieces, kilometres)


def v85(provision: float, factors: list[float]) -> float:
    """Formula 5."""
    return sum(factor * provision**power for power, factor in enumerate(factors))


def _add_speeds(piece: Piece, brief: Brief) -> None:
    piece.show(*map(piece.facts.get, (*SPEEDS, "quality_index")))
    if speed := piece.facts.get("max_speed_kmh"):
        provision = speed.number / brief.knowledge.speeds.single.base_kmh
        piece.show(
            derived("speed_provision", provision, [speed], detail=say("assess.by_formula", formula="4")),
            derived(
                "v85_kmh",
                v85(provision, brief.knowledge.odm_levels.v85),
                [speed],
                detail=say("assess.by_formula", formula="5"),
            ),
        )


def _add_risks(piece: Piece, brief: Brief) -> None:
    table, layout = brief.knowledge.odm_risks, value_of(piece.facts, "layout")
    if layout is None:
        return
    known = {name: fact.number for name, fact in piece.indicators.items()}
    causes = {"risk": ("total", piece.total), "risk_by_quality": ("quality", known.get("quality_index"))}
    causes |= {f"risk_by_{name}": (name, known.get(name)) for name in ("speed_provision", "safety_coefficient")}
    for name, (indicator, value) in causes.items():
        if value and (rate := odm_risk.risk(indicator, value, str(layout), table)):
            piece.show(Fact(name, rate, detail=say("assess.by_appendix", value=round(value, 3))))
    deaths = odm_risk.severity(piece.total, str(layout), table)
    piece.show(
        Fact(
            "severity",
            deaths,
            source=table.severity.source,
            detail=say("assess.by_appendix", value=round(piece.total, 3)),
        )
    )
    if aadt := piece.facts.get("aadt"):
        crashes = odm_risk.crashes_a_year(piece.indicators["risk"].number, aadt.number, piece.end - piece.start)
        piece.show(Fact("crashes_per_year", crashes, detail=say("assess.by_formula", formula="11")))


def _bounds(criterion: str, facts: Facts, brief: Brief) -> list[Limit]:
    table, layout = brief.knowledge.odm_levels, value_of(facts, "layout")
    if layout is None:
        return []
    if layout == "undivided" and brief.project in ("existing", "overhaul") and criterion in table.kept_undivided:
        return table.kept_undivided[criterion]
    general = table.general["two_lane" if layout in ("two_lane", "three_lane") else "multilane"][criterion]
    own = next((row.bounds.get(criterion, []) for row in table.by_category if holds(row.when, facts)), [])
    return [*own, *general[len(own) :]]


def _level(criterion: str, value: float, facts: Facts, brief: Brief) -> str | None:
    if not (bounds := _bounds(criterion, facts, brief)):
        return None
    level = stepped(zip(bounds, GRADES, strict=False), value) or "low"
    if criterion == "speed_provision":  # too high a speed is a fault too (7.3.3)
        excess = stepped(zip(_bounds("speed_excess", facts, brief), GRADES, strict=False), value) or "limit"
        return max(level, excess, key=GRADES.index)
    return level


def _add_levels(piece: Piece, brief: Brief) -> None:
    values = {"total": piece.total} | {name: fact.number for name, fact in piece.indicators.items()}
    for name in ("total", "speed_provision", "safety_coefficient", "risk"):
        if name in values and (level := _level(name, values[name], piece.facts, brief)):
            piece.levels[name] = level
    piece.level = piece.levels.get("total")
    piece.bounds = [bound.value for bound in _bounds("total", piece.facts, brief)]
    # Table 7: low when two of the three criteria are, and at the limit when none is better than that.
    three = [piece.levels.get(name) for name in brief.knowledge.odm_levels.stages["design"]]
    if three.count("low") > 1 or set(three) <= {"limit", "low"}:
        piece.levels["potential_danger"] = "low" if three.count("low") > 1 else "limit"
    for row in brief.knowledge.table_v_1.parameters:
        if row.by in piece.facts and holds(row.when, piece.facts):
            piece.levels[row.by] = stepped(row.steps, piece.facts[row.by].number) or "low"


def _verdict(piece: Piece, brief: Brief) -> str | None:
    table = brief.knowledge.odm_levels
    required = table.required["overhaul" if brief.project == "existing" else brief.project][brief.stage]
    enough = GRADES[: GRADES.index(required) + 1]
    levels = (piece.levels.get(name) for name in table.stages[brief.stage])
    verdicts = [level and ("passes" if level in enough else "fails") for level in levels]
    return joint_verdict([*verdicts, approaches_known(piece)] if brief.stage == "design" else verdicts)


def _kilometres(brief: Brief) -> Iterator[Piece]:
    """Formulas 1 to 3 and 8, between each two posts. A kilometre that the table covers in part counts by that part."""
    profile, chainage, step = Profile(brief.stretches), brief.road.chainage, brief.knowledge.odm_levels.station_m
    reached = 0
    for stretch in brief.stretches:
        while (at := max(reached, stretch.start)) < stretch.end:
            reached = chainage.kilometre(at)[1]
            parts = [(min(one.end, reached) - max(one.start, at), one.facts) for one in profile.over(at, reached)]
            piece = Piece(at, min(profile.over(at, reached)[-1].end, reached), max(parts, key=lambda part: part[0])[1])
            means = {
                name: sum(length * facts[name].number for length, facts in parts) / sum(length for length, _ in parts)
                for name in ("max_speed_kmh", "quality_index")
                if all(name in facts for _, facts in parts)
            }
            stations = [profile.at(x).get("max_speed_kmh") for x in range(at + step // 2, piece.end, step)]
            speeds = [fact.number for fact in stations if fact]
            if (mean := means.get("max_speed_kmh")) and len(speeds) > 1:
                deviation = math.sqrt(sum((speed - mean) ** 2 for speed in speeds) / (len(speeds) - 1))
                detail = say("assess.variation_formula", speeds=join(map(number, speeds), "; "), mean=number(mean, 1))
                piece.show(Fact("mean_speed_kmh", mean), Fact("variation", 100 * deviation / mean, detail=detail))
            if "quality_index" in means:
                piece.show(Fact("quality", means["quality_index"]))
            for name in {"variation", "quality"} & piece.indicators.keys():
                if level := _level(name, piece.indicators[name].number, piece.facts, brief):
                    piece.levels[name] = level
            yield piece
