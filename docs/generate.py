"""Writes the reference pages that are made from the knowledge and the rules: `python docs/generate.py`."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.loading import load_knowledge
from blackspot.reason.rulebase import RuleBase, load_rules

_LEAST_SHARED = 5  # columns that a table must share with an earlier one, for the page to refer to that one


def table(header: str, rows: Iterable[Iterable[object]]) -> str:
    lines = [header, " | ".join(["---"] * (header.count("|") + 1))]
    lines += (" | ".join(str(cell).replace("|", "\\|") for cell in row) for row in rows)
    return "\n".join(f"| {line} |" for line in lines)


def columns(knowledge: Knowledge, _: RuleBase) -> Iterator[str]:
    yield "# Columns"
    yield (
        "Generated from [the vocabulary](../knowledge/vocabulary). A header may be the key or either name, and a\n"
        "value may be the code or its Russian name. [Input](input.md#tables) says which columns a table needs."
    )
    layouts = list(knowledge.layouts.tables.values())
    for number, layout in enumerate(layouts):
        yield f"## {layout.name['en']}\n\n*{layout.name['ru']}.* {layout.note['en']}"
        own = layout.columns
        for earlier in layouts[:number]:
            shared = [key for key, column in own.items() if earlier.columns.get(key) == column]
            if len(shared) >= _LEAST_SHARED:
                yield f"""As under "{earlier.name["en"]}": `{", ".join(shared)}`."""
                own = {key: column for key, column in own.items() if key not in shared}
        if own:
            rows = ((f"`{k}`", c.name["en"], c.name["ru"], c.note["en"] if c.note else "") for k, c in own.items())
            yield table("Key | Name | Название | Note", rows)
    attributes = []
    for key, one in knowledge.declared.columns.items():
        if one.range:
            values = f"{one.range[0]:,.10g} to {one.range[1]:,.10g} {one.unit['en'] if one.unit else ''}".strip()
        else:
            values = ", ".join(f"`{code}` ({name['ru']})" for code, name in one.codes.items()) or "yes, no"
        attributes.append((f"`{key}`", one.name["en"], one.name["ru"], values))
    yield "## Attributes\n\nAny of these may be a column of the roads table."
    yield table("Key | Name | Название | Values", attributes)


def measures(knowledge: Knowledge, _: RuleBase) -> Iterator[str]:
    yield "# Measures"
    yield (
        "Generated from [table 6.1](../knowledge/mr_2000/table_6_1.yaml), the\n"
        "[price book](../knowledge/prices.yaml) and the [added measures](../knowledge/added_measures.yaml)\n"
        "(rows N). P is the share of injury crashes prevented by the table; the cautious basis uses\n"
        "[other evidence](../knowledge/evidence.yaml) where there is any.\n"
        "The default price (roubles, after the index), the class and the life in years are estimates.\n"
        "To see what proposes a measure, search the [list of rules](rule-list.md) for its id."
    )
    rows = []
    for key, one in knowledge.measures.items():
        price = one.price_today(knowledge.prices.index)
        named = one.row, f"`{key}`", one.name["en"], one.name["ru"]
        rows.append((*named, one.p or "—", one.scope.capital, f"{price.cost:,.0f} / {price.unit}", price.life))
    yield table("Row | Id | Name | Название | P | Class | Price | Life", rows)
    yield "## Actions\n\nWork that has no row in table 6.1, and so no effect or cost."
    yield table("Id | Name | Название", ((f"`{k}`", n["en"], n["ru"]) for k, n in knowledge.scopes.actions.items()))


def rule_list(knowledge: Knowledge, rules: RuleBase) -> Iterator[str]:
    yield "# List of rules"
    yield (
        "Generated from [rules/](../rules). A star marks a rule whose link or threshold is our judgement, and not the\n"
        "document's. A source that names no document is in the method of 2000. `blackspot rules show ID` prints a\n"
        "rule's conditions."
    )
    for file, some in groupby(rules.rules.values(), key=lambda rule: rules.places[rule.id].file):
        rows = []
        for rule in some:
            told = rule.remark or (knowledge.findings[rule.find].name if rule.find else None)
            conclusion = told["en"] if told else ", ".join(f"`{name}`" for name in rule.proposed)
            document = "" if rule.source.document == "mr-2000" else rule.source.document
            source = ", ".join(filter(None, (document, rule.source.clause)))
            rows.append((f"`{rule.id}`{' *' * rule.judgement}", conclusion, source))
        yield f"## [{file}](../{file})"
        yield table("Rule | Concludes | Source", rows)


def pages() -> dict[str, str]:
    knowledge = load_knowledge()
    rules, makers = load_rules(knowledge, use="all"), {"columns": columns, "measures": measures, "rule-list": rule_list}
    return {f"{name}.md": "\n\n".join(make(knowledge, rules)) + "\n" for name, make in makers.items()}


if __name__ == "__main__":
    for name, page in pages().items():
        Path(__file__).with_name(name).write_text(page, encoding="utf-8")
