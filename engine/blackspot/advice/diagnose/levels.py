"""Levels of safety of single indicators (tables 4.3 to 4.5)."""

from blackspot.common.texts import join, say
from blackspot.knowledge.attributes import level_of
from blackspot.knowledge.base import Knowledge
from blackspot.reason.facts import Facts, derived, value_of


def grade(facts: Facts, knowledge: Knowledge) -> None:
    """Add ``<attribute>_level`` for each graded attribute. With its scale unknown, only when all scales agree."""
    levels = knowledge.attributes["mismatch_level"].codes
    for name, table in knowledge.graded.items():
        if name not in facts:
            continue
        choosers = knowledge.attributes[name].graded_by
        wanted = [_scale_key(facts, chooser, knowledge) for chooser in choosers]
        scales = [
            scale
            for key, scale in table.scales[name].items()
            if all(want in (None, part) for want, part in zip(wanted, key.split("/"), strict=False))
        ]
        if len({scale.level(facts[name].number) for scale in scales}) == 1:
            scale, inputs = scales[0], [facts[one] for one in (name, *choosers) if one in facts]
            bounds = join(
                (
                    join([levels[level], bound.sign.replace("<=", "≤").replace(">=", "≥"), bound.value], " ")
                    for level, bound in scale.bounds()
                ),
                "; ",
            )
            detail = say("facts.bounds", bounds=bounds) if len(scales) == 1 else say("facts.any_scale")
            fact = derived(
                level_of(name), scale.level(facts[name].number), inputs, scale.source or table.source, detail
            )
            facts.setdefault(fact.name, fact)
    for name, states in knowledge.table_4_4.states.items():
        if name in facts and (level := states.levels.get(str(facts[name].value))):
            source = states.source or knowledge.table_4_4.source.at(f"table 4.4, row {states.row}")
            facts.setdefault(level_of(name), derived(level_of(name), level, [facts[name]], source))


def _scale_key(facts: Facts, chooser: str, knowledge: Knowledge) -> str | None:
    value = value_of(facts, chooser)
    if value is None:
        return None
    if chooser == "lanes":
        return "two_lane" if float(value) < knowledge.settings.grading.multilane_from else "multilane"
    return "hilly" if value == "mountain" else str(value)  # table 4.3 has no line for mountains
