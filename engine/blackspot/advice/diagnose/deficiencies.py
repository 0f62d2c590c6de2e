"""From firings to a site's deficiencies, with their levels (4.2) and priorities (4.6), and the four tests of 4.5."""

from dataclasses import dataclass

from blackspot.advice.diagnose.examination import Conclusion, Examination
from blackspot.advice.diagnose.sections import Section
from blackspot.knowledge.attributes import Origin, level_of
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import LEVELS, Level, Source
from blackspot.knowledge.vocabulary import Finding
from blackspot.reason.facts import BASES, Basis, Fact, strongest, value_of

_PRIORITIES = ("I", "II", "III", "IV", "0")


@dataclass(frozen=True)
class Deficiency:
    """A finding that faults the road, graded and given its priority."""

    code: str
    finding: Finding
    sections: list[Section]
    basis: Basis
    level: Level | None
    linked: bool
    priority: str
    gap: tuple[float, float] | None
    """The actual value and the norm, where they lie furthest apart."""
    must_mend: list[Section]
    sources: list[Source]


@dataclass(frozen=True)
class Diagnosis:
    """What is wrong at a site. ``signs`` are the findings that fault nothing (4.6.2)."""

    deficiencies: list[Deficiency]
    signs: list[str]
    levels: dict[str, Level | None]
    """For each factor group of 4.3, for ``adjacent`` stretches, and ``overall``."""
    road_tests: dict[str, bool | None]


def diagnose(examination: Examination, knowledge: Knowledge) -> Diagnosis:
    """Gather the sections' findings into the site's deficiencies, the most urgent first."""
    found = examination.findings
    faults = {code: firm(some) for code, some in found.items() if knowledge.findings[code].group}
    own_faults = {
        one.section
        for code, some in faults.items()
        for one in some
        if not knowledge.findings[code].combination and _level(one, knowledge) in ("limit", "critical")
    }
    deficiencies = [_deficiency(code, some, own_faults, examination, knowledge) for code, some in faults.items()]
    order = list(knowledge.findings)
    deficiencies.sort(key=lambda d: (_PRIORITIES.index(d.priority), BASES.index(d.basis), order.index(d.code)))
    signs = [code for code in order if code in found and code not in faults and not knowledge.findings[code].step]
    return Diagnosis(
        deficiencies, signs, _levels(examination, deficiencies, knowledge), _tests(examination, deficiencies, knowledge)
    )


def firm(conclusions: list[Conclusion]) -> list[Conclusion]:
    """Once something is seen in one place, the suspicion of it everywhere is set aside. So is an assumption."""
    conclusions = [one for one in conclusions if not one.assumes] or conclusions
    conclusions = [one for one in conclusions if one.assumes and one.assumes.usual] or conclusions
    return [one for one in conclusions if one.basis != "suspected"] or conclusions


def _gap(conclusion: Conclusion, knowledge: Knowledge) -> tuple[float, float] | None:
    names = knowledge.findings[str(conclusion.clause.finds)].gap
    facts = conclusion.section.facts
    if not names or not all(name in facts for name in names):
        return None
    return facts[names[0]].number, facts[names[1]].number


def _level(conclusion: Conclusion, knowledge: Knowledge) -> Level | None:
    if named := conclusion.rule.level:
        value = value_of(conclusion.section.facts, named) or named
        return next((level for level in LEVELS if level == value), None)
    if gap := _gap(conclusion, knowledge):
        return knowledge.settings.grading.norm_gap_pct.level(100 * abs(gap[0] - gap[1]) / gap[1])
    return None


def _worst(levels: list[Level | None]) -> Level | None:
    return max(filter(None, levels), key=LEVELS.index, default=None)


def _deficiency(
    code: str, conclusions: list[Conclusion], own_faults: set[Section], examination: Examination, knowledge: Knowledge
) -> Deficiency:
    finding = knowledge.findings[code]
    sections = list(dict.fromkeys(one.section for one in conclusions))
    levels = [_level(one, knowledge) for one in conclusions]
    level, gaps = _worst(levels), [gap for one in conclusions if (gap := _gap(one, knowledge))]
    linked = _explains_crashes(code, conclusions, examination, knowledge)
    on_site = not finding.combination or not own_faults.isdisjoint(sections)
    row = next(
        row
        for row in knowledge.table_4_6.rows
        if row.level == level and row.on_site in (None, on_site) and row.linked in (None, linked)
    )
    sources = [row.source or knowledge.table_4_6.source]
    if gaps and not any(one.rule.level for one in conclusions):
        sources.append(knowledge.settings.grading.source)
    critical = [
        one.section
        for one, its in zip(conclusions, levels, strict=True)
        if its == "critical" and (one.basis == "surveyed" or not finding.unbuilt)
    ]
    return Deficiency(
        code,
        finding,
        sections,
        strongest(one.basis for one in conclusions),
        level,
        linked,
        row.priority,
        max(gaps, key=lambda gap: abs(gap[0] - gap[1]), default=None),
        list(dict.fromkeys(critical)) if finding.standard else [],
        sources,
    )


def _explains_crashes(code: str, conclusions: list[Conclusion], examination: Examination, knowledge: Knowledge) -> bool:
    """Whether crashes of the kinds that it causes (table 4.1) repeat where it is, or one such has it on its card."""
    by_table = (kind for kind, codes in knowledge.table_4_1.conditions.items() if code in codes)
    kinds = {
        *knowledge.findings[code].linked,
        *by_table,
        *(tag for one in conclusions for tag in one.rule.targets),
    } or {"any"}
    fitting = [
        one.crash.place
        for one in examination.site.within([conclusion.section.reach() for conclusion in conclusions])
        if "any" in kinds or any(knowledge.tags.tags[kind].of(one.crash) for kind in kinds)
    ]
    defects = knowledge.facts_from("defects")
    recorded = (one.section.facts[name] for one in conclusions for name in one.firing.matched if name in defects)
    on_card = any(place in fitting for fact in recorded for place in fact.places)
    return on_card or len(fitting) >= knowledge.settings.patterns.least_count


def _levels(examination: Examination, deficiencies: list[Deficiency], knowledge: Knowledge) -> dict[str, Level | None]:
    """Group I is graded as a whole by table 4.3 (4.7.4); the rest by their worst indicator that is no suspicion."""
    graded: dict[str, list[Level | None]] = {"I": [], "II": [], "III": [], "adjacent": []}
    groups: dict[str, str] = {
        name: knowledge.attributes[name].group for name in [*knowledge.table_4_4.scales, *knowledge.table_4_4.states]
    }
    groups |= {"crash_coefficient": "I", "mismatch": "adjacent"} | dict.fromkeys(knowledge.table_4_5.scales, "adjacent")
    for section in examination.sections:
        for name, group in groups.items():
            fact = section.facts.get(level_of(name))
            if fact and (fact.basis == "surveyed" or (fact.basis == "recorded" and group == "I")):
                graded[group] += [level for level in LEVELS if level == fact.value]
    for one in (one for one in deficiencies if one.basis != "suspected"):
        if one.finding.combination or one.finding.group != "I":
            graded["adjacent" if one.finding.combination else str(one.finding.group)].append(one.level)
        elif graded["I"]:  # a road that departs from the design norms is not "high"
            graded["I"].append("medium")
    levels = {group: _worst(found) for group, found in graded.items()}
    return levels | {"overall": _worst(list(levels.values()))}


def _tests(examination: Examination, deficiencies: list[Deficiency], knowledge: Knowledge) -> dict[str, bool | None]:
    """The four conditions of 4.5 under which the road is likely to blame; ``None`` where the data cannot tell."""

    def facts_from(source: Origin) -> list[Fact]:
        names = knowledge.facts_from(source)
        return [section.facts[name] for section in examination.sections for name in section.facts.keys() & names]

    recorded, patterns = facts_from("defects"), facts_from("pattern")
    surveyed = any(fact.basis == "surveyed" for fact in facts_from("level"))
    repeats_at_element = any(one.code in ("junction_conflicts", "crossing_unsafe") for one in deficiencies)
    return {
        "persistent": "crashes_persist" in examination.findings if examination.classes.trend else None,
        "norms_broken": any(one.basis == "surveyed" for one in deficiencies) or (False if surveyed else None),
        "recorded_by_police": any(fact.value for fact in recorded) if recorded else None,
        "repeated": any(fact.value for fact in patterns) or repeats_at_element if patterns else None,
    }
