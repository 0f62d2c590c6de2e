"""Checking that each name which one file of knowledge uses is declared in another. A typo would act on nothing."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from blackspot.common.errors import Place
from blackspot.common.spelling import suggestion
from blackspot.common.texts import Text, say
from blackspot.knowledge.base import FILE_OF, Knowledge
from blackspot.knowledge.catalogue import entry_for, table_lines


class _Use(NamedTuple):
    """The ``names`` that a ``part`` of the knowledge uses, which must be among the ``known``."""

    part: str
    names: Iterable[str]
    known: Iterable[str]


def broken_references(knowledge: Knowledge) -> Iterator[Text]:
    families = {key: family for key, family, _, _ in table_lines(knowledge.table_6_1)}
    uses = [
        *_of_measures(knowledge, families),
        *_of_attributes(knowledge),
        *_of_findings(knowledge),
        *_of_tags(knowledge),
        *_of_cards(knowledge),
    ]
    for part, names, known in uses:
        for name in sorted(set(names).difference(known)):
            yield Place(FILE_OF[part]).problem(say("input.unknown_name", name=name, hint=suggestion(name, known)))
    for measure, family in families.items():
        if not entry_for(knowledge.scopes.measures, measure, family):
            yield Place(FILE_OF["scopes"]).problem(say("input.entry_missing", name=measure))
        if not entry_for(knowledge.prices.prices, measure, family):
            yield Place(FILE_OF["prices"]).problem(say("input.entry_missing", name=measure))


def _of_measures(knowledge: Knowledge, families: dict[str, str]) -> Iterator[_Use]:
    """``families`` has that of each line of table 6.1."""
    in_table = {*families, *families.values()}
    shipped, actions, built = {*in_table, *knowledge.modern.measures}, knowledge.scopes.actions, knowledge.particulars
    yield _Use("scopes", knowledge.scopes.measures, in_table)
    yield _Use("scopes", [knowledge.scopes.last_resort], families)
    yield _Use("evidence", knowledge.evidence.effects, in_table)
    yield _Use("prices", knowledge.prices.prices, in_table)
    yield _Use("planning", knowledge.planning.palliatives, in_table)
    yield _Use("assessment", knowledge.assessment.time_effect.sets, in_table)
    yield _Use("routes", [*knowledge.routes.order, *knowledge.routes.least_m], shipped)
    yield _Use("particulars", [*built.measures, built.limits.effect_of], shipped)
    yield _Use("particulars", [name for asked in (*built.police, *built.terms) for name in asked.measures], shipped)
    yield _Use("streets", knowledge.streets.rural, {*shipped, *actions})
    yield _Use("streets", [name for names in knowledge.streets.aimed_actions.values() for name in names], actions)


def _of_attributes(knowledge: Knowledge) -> Iterator[_Use]:
    columns, police, reading = knowledge.declared.columns, knowledge.police, knowledge.streets.map
    declared, findings = columns | knowledge.declared.derived, knowledge.findings.values()
    for attribute in declared.values():
        yield _Use("declared", [*attribute.inputs, *attribute.also, *attribute.graded_by], declared)
    yield _Use("declared", [attribute.absent.column for attribute in declared.values() if attribute.absent], columns)
    yield _Use("streets", [name for tagged in (*reading.ways, *reading.nodes) for name in tagged.facts], declared)
    yield _Use("police", [upkeep.ask for upkeep in police.ageing.defects.values() if upkeep.ask], columns)
    yield _Use("police", [name for values in police.element_attributes.values() for name in values], declared)
    yield _Use("findings", [finding.unbuilt for finding in findings if finding.unbuilt], columns)
    yield _Use("findings", [name for finding in findings for name in finding.gap or ()], declared)
    yield _Use("table_4_4", [*knowledge.graded, *knowledge.table_4_4.states], declared)
    for part in ("crash_coefficients", "table_a_1", "relative_safety", "severity_weights"):
        tables = (table for several in getattr(knowledge, part).coefficients.values() for table in several)
        yield _Use(part, [name for table in tables for name in (table.by, *table.when)], declared)
    conditions = knowledge.driving_conditions
    signs = [name for some in conditions.signs.values() for sign in some for _, name in sign if name]
    yield _Use("driving_conditions", signs, {*declared, *type(conditions).model_fields})
    for entry in knowledge.over_map.entries:
        yield _Use("over_map", [entry.attribute], columns)
        if entry.attribute in columns and (codes := columns[entry.attribute].codes):
            yield _Use("over_map", map(str, (*entry.mapped, entry.value)), codes)


def _of_findings(knowledge: Knowledge) -> Iterator[_Use]:
    known, built = knowledge.findings, knowledge.particulars
    signs = (sign for particulars in built.measures.values() for sign in particulars.signs)
    yield _Use("particulars", [code for asked in (*built.police, *built.terms) for code in asked.findings], known)
    yield _Use("particulars", [code for sign in signs for code in sign.when], known)
    yield _Use("planning", knowledge.planning.beyond_norms, known)
    yield _Use("table_4_1", [code for codes in knowledge.table_4_1.conditions.values() for code in codes], known)


def _of_tags(knowledge: Knowledge) -> Iterator[_Use]:
    tags = knowledge.tags.tags
    or_any, countings = {*tags, "any"}, knowledge.countings.values()
    yield _Use("scopes", [tag for scope in knowledge.scopes.measures.values() for tag in scope.targets], tags)
    yield _Use("forecast", knowledge.forecast.screening.patterns.values(), tags)
    yield _Use("declared", [tag for counting in countings for tag in (counting.tag, counting.without) if tag], or_any)
    yield _Use("findings", [tag for finding in knowledge.findings.values() for tag in finding.linked], or_any)
    yield _Use("table_4_1", knowledge.table_4_1.conditions, or_any)


def _of_cards(knowledge: Knowledge) -> Iterator[_Use]:
    """The codes of what a card may say."""
    police, kinds = knowledge.police, knowledge.kinds
    yield _Use("police", police.ageing.defects, police.defect_names)
    yield _Use("police", police.defects, {*police.defect_names, "ignored"})
    yield _Use("police", police.elements, {*police.element_attributes, "ignored"})
    for entry in knowledge.over_map.entries:
        yield _Use("over_map", [entry.code], getattr(police, entry.field))
    for sign in (*kinds.signs, *kinds.movements, *kinds.manoeuvres):
        yield _Use("kinds", sign.type, police.type)
        for codes, known in ((sign.violations, police.violations), (sign.elements, police.elements)):
            if isinstance(codes, frozenset):
                yield _Use("kinds", codes, known)
