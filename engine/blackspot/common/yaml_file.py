"""YAML read as plain data, with errors that name the line."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar, cast

import yaml
from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from blackspot.common.decoding import decode
from blackspot.common.errors import InputError, Invalid, Place, field_named, reading
from blackspot.common.texts import Mendable, SafeLoader, Text, join, on_page, say

T = TypeVar("T")
_MOST_NODES = 1_000_000
_DEEPEST = 50
_BOUNDS = {"greater_than": ">", "greater_than_equal": "≥", "less_than": "<", "less_than_equal": "≤"}


@dataclass
class YamlFile:
    name: str
    data: Any
    root: yaml.Node | None

    @classmethod
    def parse(cls, name: str, content: bytes, shipped: bool = False) -> "YamlFile":
        """A ``shipped`` file is spared the checks against abuse, which the tests make once for all."""
        text = decode(content, name)
        try:
            loader = SafeLoader(text)
            if not shipped:
                _refuse_deep_nesting(name, text)
            root = loader.get_single_node()
            if root is not None and not shipped:
                _refuse_repeats(name, root)
            return cls(name, None if root is None else loader.construct_document(root), root)
        except yaml.reader.ReaderError:
            raise InputError(Place(name).problem(say("input.not_utf8"))) from None
        except (yaml.YAMLError, ValueError) as error:
            mark = getattr(error, "problem_mark", None)
            place = Place(name, mark.line + 1 if mark else 0, "line")
            raise InputError(place.problem(say("input.bad_yaml", detail=getattr(error, "problem", error)))) from None

    @classmethod
    def read(cls, path: Path) -> "YamlFile":
        with reading(path):
            return cls.parse(str(path), path.read_bytes())

    def versioned(self, newest: int) -> dict[Any, Any]:
        """The file's mapping, less its ``format_version``. A file that states none is of version 1."""
        if not isinstance(self.data, dict):
            raise InputError(self.place().problem(say("input.not_mapping")))
        version = self.data.get("format_version", 1)
        if str(version).removesuffix(".0") not in map(str, range(1, newest + 1)):
            raise InputError(self.place(["format_version"]).problem(say("input.newer_format", version=str(version))))
        return {key: value for key, value in self.data.items() if key != "format_version"}

    def place(self, path: Sequence[Hashable] = ()) -> Place:
        """The line of the deepest part of ``path`` that the file holds."""
        node, line = self.root, 1 if self.root else 0
        for step in path:
            if isinstance(node, yaml.MappingNode):
                for key, value in node.value:
                    if key.value == str(step):
                        node, line = value, key.start_mark.line + 1
                        break
            elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
                node = node.value[step]
                line = node.start_mark.line + 1
        return Place(self.name, line, "line")

    def checked(self, schema: type[T], entered: bool = False) -> T:
        """The data as that schema, or every fault in it. Of what was ``entered`` in a form, a page names the field."""
        try:
            return TypeAdapter(schema).validate_python(self.data)
        except ValidationError as error:
            faults = error.errors()
        raise InputError(*(self._problem(fault["loc"], _explain(fault), entered) for fault in faults))

    def _problem(self, path: Sequence[Hashable], message: Text, entered: bool) -> Text:
        problem = self.place(path).problem(message, ".".join(map(str, path)))
        if not (entered and path):
            return problem
        return Mendable(problem, on_page(join([field_named(str(path[0])), message], ": ")))


def user_yaml_files(folder: Path) -> dict[str, YamlFile]:
    """Every YAML file below a user's folder, by its path within it."""
    paths = sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml") and path.is_file())
    if not paths:
        raise InputError(Place(str(folder)).problem(say("input.no_yaml")))
    return {path.relative_to(folder).as_posix(): YamlFile.read(path) for path in paths}


def _explain(fault: ErrorDetails) -> Text:
    kind, context = fault["type"], fault.get("ctx", {})
    if isinstance(context.get("error"), Invalid):
        return cast(Text, context["error"].text)
    if kind in _BOUNDS:
        bound = next(iter(context.values()))
        return say(
            "input.must_be_share" if 0 < abs(bound) <= 1 and "less" in kind else "input.must_be",
            bound=f"{_BOUNDS[kind]} {bound:g}",
        )
    if fault["input"] is None and kind != "extra_forbidden":
        return say("input.yaml_empty")
    if kind == "bool_parsing":
        return say("input.one_of", value=str(fault["input"]), codes="true, false")
    if kind == "literal_error":
        return say("input.one_of", value=str(fault["input"]), codes=context["expected"].replace(" or ", ", "))
    if kind in ("missing", "extra_forbidden", "too_short"):
        return say(f"input.yaml_{kind}")
    if kind.startswith(("int_", "float_", "finite_")):
        return say("input.not_whole" if kind.startswith("int_") else "input.not_number", value=str(fault["input"]))
    return say("input.yaml_wrong", detail=fault["msg"])


def _refuse_deep_nesting(name: str, text: str) -> None:
    """The C loader recurses, and would overflow the stack."""
    depth = 0
    for event in yaml.parse(text, SafeLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > _DEEPEST:
            raise InputError(Place(name).problem(say("input.yaml_too_large")))


def _refuse_repeats(name: str, root: yaml.Node) -> None:
    """A repeated key would silently lose a value, and aliases can unfold without end."""
    pending, seen = [root], 0
    while pending:
        node = pending.pop()
        seen += 1
        if seen > _MOST_NODES:
            raise InputError(Place(name).problem(say("input.yaml_too_large")))
        if isinstance(node, yaml.SequenceNode):
            pending += node.value
        elif isinstance(node, yaml.MappingNode):
            keys = set()
            for key, value in node.value:
                if str(key.value) in keys:
                    place = Place(name, key.start_mark.line + 1, "line")
                    raise InputError(place.problem(say("input.repeated_key", key=key.value)))
                keys.add(str(key.value))
                pending.append(value)
