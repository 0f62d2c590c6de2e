"""Writes the reference pages that are made from the knowledge: `python docs/generate.py`."""

from pathlib import Path

from blackspot.knowledge.loading import load_knowledge

INTRO = """# Columns of the roads table

Generated from [attributes.yaml](../knowledge/vocabulary/attributes.yaml). A header may be the key or either name, and
a value may be the code or its Russian name.

| Key | Name | Название | Values |
|---|---|---|---|
"""


def columns_page() -> str:
    lines = []
    for key, one in load_knowledge().declared.columns.items():
        if one.range:
            values = f"{one.range[0]:,.10g} to {one.range[1]:,.10g} {one.unit['en'] if one.unit else ''}".strip()
        else:
            values = ", ".join(f"`{code}` ({name['ru']})" for code, name in one.codes.items()) or "yes, no"
        lines.append(f"| `{key}` | {one.name['en']} | {one.name['ru']} | {values} |\n")
    return INTRO + "".join(lines)


if __name__ == "__main__":
    Path(__file__).with_name("columns.md").write_text(columns_page(), encoding="utf-8")
