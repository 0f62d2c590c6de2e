"""Reading the shipped knowledge, with a user's folder laid over it."""

import copy
import dataclasses
import hashlib
from collections.abc import Hashable, Iterator
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, get_type_hints

from blackspot.common.errors import InputError, Place
from blackspot.common.spelling import suggestion
from blackspot.common.texts import say
from blackspot.common.yaml_file import YamlFile, user_yaml_files
from blackspot.knowledge.base import FILE_OF, Knowledge
from blackspot.knowledge.catalogue import AddedMeasure, AddedMeasures
from blackspot.knowledge.references import broken_references

FORMAT_VERSION = 1
_FIXED_KEYS = ("mr_2000/", "norms/")
_ADDED_IN = "catalogue/"
_ENTRIES = {"mr_2000/table_6_1.yaml": "measures", "measures.yaml": "measures", "prices.yaml": "prices"}
"""The files in which each entry has a status of its own, and the key that holds the entries."""


def load_knowledge(folder: Path | None = None) -> Knowledge:
    """The shipped knowledge. A file in ``folder`` changes the values that it names in the file of the same path.

    A file under ``catalogue/`` adds measures, with their rules and relations.
    """
    return _shipped() if folder is None else _load(user_yaml_files(folder))


@cache
def _shipped() -> Knowledge:
    return _load({})


def _load(own: dict[str, YamlFile]) -> Knowledge:
    catalogues = [file for name, file in own.items() if name.startswith(_ADDED_IN)]
    strangers = [name for name in own if name not in FILE_OF.values() and own[name] not in catalogues]
    if strangers:
        hints = ((name, suggestion(name, FILE_OF.values())) for name in strangers)
        raise InputError(*(Place(own[n].name).problem(say("input.unknown_knowledge", hint=h)) for n, h in hints))
    schemas, digest = get_type_hints(Knowledge), hashlib.sha256()
    parts, overrides = {}, []
    for part, name in FILE_OF.items():
        file = YamlFile.parse(name, files("blackspot_knowledge").joinpath(name).read_bytes(), shipped=True)
        if name in own:
            changes = own[name].versioned(FORMAT_VERSION)
            _refuse_new_keys(file.data, changes, own[name], name)
            overrides += [{"file": name, **change} for change in _differences(file.data, changes, ())]
            merge = _entries_laid_over if name in _ENTRIES else _laid_over
            file = YamlFile(own[name].name, merge(file.data, changes, name), own[name].root)
        digest.update(repr(file.data).encode())
        parts[part] = file.checked(schemas[part])
    knowledge = Knowledge(**parts)
    if faults := list(broken_references(knowledge)):
        raise InputError(*faults)
    added: dict[str, AddedMeasure] = {}
    for file in catalogues:
        digest.update(repr(file.data).encode())
        for key, measure in _added_measures(file, {*knowledge.proposals, *knowledge.families, *added}, knowledge):
            added[key] = measure
            overrides.append({"file": file.name, "key": f"measures.{key}", "was": "", "now": measure.name["en"]})
    rules = tuple(dataclasses.replace(file, data=_without(file.data, "measures")) for file in catalogues)
    return Knowledge(**parts, added=added, added_rules=rules, digest=digest.hexdigest(), overrides=tuple(overrides))


def _without(mapping: dict[str, Any], left_out: str) -> dict[str, Any]:
    return {key: value for key, value in mapping.items() if key != left_out}


def _added_measures(file: YamlFile, taken: set[str], knowledge: Knowledge) -> Iterator[tuple[str, AddedMeasure]]:
    """A user cites a document and a clause, as for a rule. The status is then ``user``."""
    entries = copy.deepcopy(file.versioned(FORMAT_VERSION).get("measures"))
    for entry in entries.values() if isinstance(entries, dict) else ():
        if isinstance(entry, dict) and isinstance(entry.get("source"), dict):
            reason = say("facts.added", file=Path(file.name).name)
            entry["source"] = {"status": "user", "reason": reason} | entry["source"]
    for key, measure in YamlFile(file.name, {"measures": entries}, file.root).checked(AddedMeasures).measures.items():
        if key in taken:
            raise InputError(file.place(("measures", key)).problem(say("input.measure_taken", name=key)))
        for tag in (tag for tag in measure.targets if tag not in knowledge.tags.tags):
            message = say("input.unknown_name", name=tag, hint=suggestion(tag, knowledge.tags.tags))
            raise InputError(file.place(("measures", key, "targets")).problem(message, "targets"))
        yield key, measure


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
        merged["source"] = _changed(shipped["source"], file)
    return merged


def _entries_laid_over(shipped: Any, changes: Any, file: str) -> Any:
    """Only the entries that change take the user's source; the others keep the file's."""
    merged, held_in = _laid_over(shipped, changes, file), _ENTRIES[file]
    merged["source"] = shipped["source"]
    for key, entry in merged[held_in].items() if isinstance(merged[held_in], dict) else ():
        was = shipped[held_in].get(key, {})
        # A price is an estimate for as long as its cost is.
        if isinstance(entry, dict) and (entry.get("cost") != was.get("cost") if "cost" in entry else entry != was):
            cited = shipped["source"] | ({"clause": f"table 6.1, row {entry['row']}"} if "row" in entry else {})
            merged[held_in][key] = {"source": changes.get("source") or _changed(cited, file)} | entry
    return merged


def _changed(source: dict[str, Any], file: str) -> dict[str, Any]:
    cited = {key: source[key] for key in ("document", "clause")}
    return {**cited, "status": "user", "reason": say("facts.overridden", file=file)}


def _differences(shipped: Any, changes: Any, path: tuple[Hashable, ...]) -> Iterator[dict[str, str]]:
    if isinstance(shipped, dict) and isinstance(changes, dict):
        for key, value in changes.items():
            yield from _differences(shipped.get(key), value, (*path, key))
    elif shipped != changes:
        yield {"key": ".".join(map(str, path)), "was": "" if shipped is None else str(shipped), "now": str(changes)}
