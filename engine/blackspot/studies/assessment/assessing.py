"""Each road through a method, and the roads side by side."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from blackspot.advice.diagnose.stretches import stretches
from blackspot.advice.propose.prices import PriceBook
from blackspot.common.options import AssessMethod
from blackspot.knowledge.base import Knowledge
from blackspot.network.locate.profile import Profile
from blackspot.network.locate.road import Road
from blackspot.results.assessment import Comparison, Kilometre, RoadSummary, Section, joint_verdict
from blackspot.studies.assessment import gai, odm, odm_risk, soyuzdornii, textbook
from blackspot.studies.assessment.brief import Brief, Grading
from blackspot.studies.assessment.explaining import Explaining

METHODS: dict[AssessMethod, Callable[[Brief], Grading]] = {
    "odm-2013": odm.grade,
    "gai-1976": gai.grade,
    "soyuzdornii-1980": soyuzdornii.grade,
    "textbook": textbook.grade,
}


def graded(method: AssessMethod, brief: Brief, season: Road | None = None) -> Grading:
    """A season's rows replace the road's own, whatever their lengths."""
    road, knowledge = brief.road, brief.knowledge
    profile = road.profile
    if season:
        changes = [
            replace(one, start=max(one.start, own.start), end=min(one.end, own.end))
            for own in profile.segments
            for one in season.profile.over(*own.interval)
        ]
        profile = Profile.layered([*profile.segments, *changes])
    return METHODS[method](replace(brief, stretches=stretches(profile, road.chainage, knowledge)))


def sections(grading: Grading, road: Road, words: Explaining) -> list[Section]:
    """Neighbours that differ in nothing but their length are one section."""
    found: list[Section] = []
    for section in (words.section(piece, grading, road) for piece in grading.pieces):
        if found and found[-1].end == section.start and _content(found[-1]) == _content(section):
            found[-1].end, found[-1].length_m = section.end, found[-1].length_m + section.length_m
            if crashes := section.indicators.get("crashes_per_year"):
                found[-1].indicators["crashes_per_year"] = round(found[-1].indicators["crashes_per_year"] + crashes, 4)
        else:
            found.append(section)
    return found


def _content(section: Section) -> tuple[object, ...]:
    indicators = section.indicators | {"crashes_per_year": 0}
    return (
        section.coefficients,
        indicators,
        section.levels,
        section.unknown,
        section.verdict,
        section.bounds,
        section.explanations,
    )


def summary(
    brief: Brief,
    grading: Grading,
    own: list[Section],
    kilometres: list[Kilometre],
    book: PriceBook,
    growth: float,
    years: int,
) -> RoadSummary:
    indicators = {fact.name: round(fact.number, 2) for fact in grading.whole}
    pieces = [piece.indicators for piece in grading.pieces]
    if all("crashes_per_year" in piece for piece in pieces):
        yearly = sum(p["crashes_per_year"].number * _loss(p["severity"].number, book, brief.knowledge) for p in pieces)
        indicators["crashes_per_year"] = round(sum(piece["crashes_per_year"].number for piece in pieces), 4)
        indicators["losses"] = round(odm_risk.discounted_losses(yearly, growth, book.discount_rate, years), 2)
    by_level, by_smoothness = Counter[str](), Counter[str]()
    for section in own:
        by_level[section.level or "unknown"] += section.length_m
    for kilometre in kilometres:
        by_smoothness[kilometre.levels.get("variation", "unknown")] += kilometre.length_m
    judged = kilometres if kilometres and brief.stage != "design" else own
    return RoadSummary(
        road=brief.road.name,
        length_m=by_level.total(),
        length_by_level=by_level,
        length_by_smoothness=by_smoothness,
        verdict=joint_verdict(one.verdict for one in judged),
        indicators=indicators,
    )


def _loss(severity: float, book: PriceBook, knowledge: Knowledge) -> float:
    """From one injury crash, for so many deaths per 100 casualties."""
    usual = knowledge.forecast.severity
    casualties = usual.killed_per_crash + usual.injured_per_crash
    return casualties * (severity * book.death_cost + (100 - severity) * book.injury_cost) / 100


def comparison(roads: list[RoadSummary], every: list[Section]) -> Comparison:
    """By 7.2.2, the greatest share at the high level among variants with nothing at the low one. A tie names none."""

    def best(scores: dict[str, float]) -> str | None:
        leaders = [road for road, score in scores.items() if score == max(scores.values())]
        return leaders[0] if len(leaders) == 1 else None

    graded_m = {road.road: road.length_m - road.length_by_smoothness.get("unknown", 0) for road in roads}
    allowed = [road for road in roads if "low" not in road.length_by_smoothness] if all(graded_m.values()) else []
    # An unknown coefficient counts as 1, so the variant that is described worst would win.
    never_known = {
        frozenset.intersection(*(frozenset(one.unknown) for one in every if one.road == road.road)) for road in roads
    }
    priced = roads if len(never_known) == 1 and all("losses" in road.indicators for road in roads) else []
    return Comparison(
        by_smoothness=best(
            {road.road: road.length_by_smoothness.get("high", 0) / graded_m[road.road] for road in allowed}
        ),
        by_losses=best({road.road: -road.indicators["losses"] for road in priced}),
    )
