"""Reading the shipped knowledge, with a user's folder laid over it."""

import dataclasses
import hashlib
from collections.abc import Hashable, Iterator
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, get_type_hints

from blackspot.errors import InputError, Place
from blackspot.knowledge.base import Knowledge, entry_for
from blackspot.spelling import suggestion
from blackspot.texts import Text, say
from blackspot.yaml_file import YamlFile, user_yaml_files

FORMAT_VERSION = 1
_FIXED_KEYS = ("mr_2000/", "norms/")
_FILES = {field.name: field.metadata["file"] for field in dataclasses.fields(Knowledge) if field.metadata}


def load_knowledge(folder: Path | None = None) -> Knowledge:
    """The shipped knowledge. A file in ``folder`` changes the values that it names in the file of the same path."""
    return _shipped() if folder is None else _load(user_yaml_files(folder))


@cache
def _shipped() -> Knowledge:
    return _load({})


def _load(own: dict[str, YamlFile]) -> Knowledge:
    strangers = [name for name in own if name not in _FILES.values()]
    if strangers:
        hints = ((name, suggestion(name, _FILES.values())) for name in strangers)
        raise InputError(*(Place(own[n].name).problem(say("input.unknown_knowledge", hint=h)) for n, h in hints))
    schemas, digest = get_type_hints(Knowledge), hashlib.sha256()
    parts, overrides = {}, []
    for part, name in _FILES.items():
        file = YamlFile.parse(name, files("blackspot_knowledge").joinpath(name).read_bytes(), shipped=True)
        if name in own:
            changes = own[name].versioned(FORMAT_VERSION)
            _refuse_new_keys(file.data, changes, own[name], name)
            overrides += [{"file": name, **change} for change in _differences(file.data, changes, ())]
            file = YamlFile(own[name].name, _laid_over(file.data, changes, name), own[name].root)
        digest.update(repr(file.data).encode())
        parts[part] = file.checked(schemas[part])
    knowledge = Knowledge(**parts, digest=digest.hexdigest(), overrides=tuple(overrides))
    if faults := list(_broken_references(knowledge)):
        raise InputError(*faults)
    return knowledge


def _refuse_new_keys(shipped: Any, changes: Any, file: YamlFile, name: str, path: tuple[Hashable, ...] = ()) -> None:
    """In a printed table a new key is a misspelling, and would change nothing in silence."""
    if (
        name.startswith(_FIXED_KEYS)
        and not name.endswith("6_1.yaml")
        and isinstance(changes, dict)
        and isinstance(shipped, dict)
    ):
        for key, value in changes.items():
            if key not in shipped and key != "source" and not isinstance(key, int):
                message = say("input.unknown_name", name=str(key), hint=suggestion(str(key), map(str, shipped)))
                raise InputError(file.place((*path, key)).problem(message))
            if key != "source":
                _refuse_new_keys(shipped.get(key), value, file, name, (*path, key))


def _laid_over(shipped: Any, changes: Any, file: str) -> Any:
    """Mappings merge and all else is replaced. A changed table no longer claims to be the printed one."""
    if not (isinstance(shipped, dict) and isinstance(changes, dict)):
        return changes
    merged = dict(shipped)
    for key, value in changes.items():
        merged[key] = value if key == "source" else _laid_over(shipped.get(key), value, file)
    if "source" in shipped and "source" not in changes and merged != shipped:
        cited = {key: shipped["source"][key] for key in ("document", "clause")}
        merged["source"] = {**cited, "status": "user", "reason": say("facts.overridden", file=file)}
    return merged


def _differences(shipped: Any, changes: Any, path: tuple[Hashable, ...]) -> Iterator[dict[str, str]]:
    if isinstance(shipped, dict) and isinstance(changes, dict):
        for key, value in changes.items():
            yield from _differences(shipped.get(key), value, (*path, key))
    elif shipped != changes:
        yield {"key": ".".join(map(str, path)), "was": "" if shipped is None else str(shipped), "now": str(changes)}


def _broken_references(knowledge: Knowledge) -> Iterator[Text]:
    declared = {*knowledge.declared.columns, *knowledge.declared.derived}
    tags = {*knowledge.tags.tags, "any"}
    measures = {*knowledge.measures, *knowledge.table_6_1.measures}
    findings, police = knowledge.findings.values(), knowledge.police
    read_by = {
        part: [
            name
            for several in getattr(knowledge, part).coefficients.values()
            for one in several
            for name in (one.by, *one.when)
        ]
        for part in ("crash_coefficients", "table_a_1", "relative_safety", "severity_weights")
    }
    references = [
        ("works", knowledge.works.measures, measures),
        (
            "works",
            [tag for work in knowledge.works.measures.values() for tag in work.targets],
            set(knowledge.tags.tags),
        ),
        ("prices", knowledge.prices.prices, measures),
        ("planning", knowledge.planning.palliatives, measures),
        ("planning", knowledge.planning.beyond_norms, set(knowledge.findings)),
        ("findings", [tag for finding in findings for tag in finding.linked], tags),
        ("findings", [name for finding in findings for name in finding.gap or ()], declared),
        ("table_4_1", knowledge.table_4_1.conditions, tags),
        ("table_4_1", [c for codes in knowledge.table_4_1.conditions.values() for c in codes], set(knowledge.findings)),
        ("table_4_4", [*knowledge.graded, *knowledge.table_4_4.states], declared),
        *((part, names, declared) for part, names in read_by.items()),
        ("assessment", knowledge.assessment.time_effect.sets, measures),
        ("police", police.defects, {*police.defect_names, "ignored"}),
        ("police", police.elements, {*police.element_attributes, "ignored"}),
        ("police", [name for values in police.element_attributes.values() for name in values], declared),
    ]
    for part, used, known in references:
        for name in sorted(set(used) - known):
            yield Place(_FILES[part]).problem(say("input.unknown_name", name=name, hint=suggestion(name, known)))
    for measure in knowledge.measures:
        if not entry_for(knowledge.works.measures, measure):
            yield Place(_FILES["works"]).problem(say("input.entry_missing", name=measure))
        if not entry_for(knowledge.prices.prices, measure):
            yield Place(_FILES["prices"]).problem(say("input.entry_missing", name=measure))
