"""What each unknown fact waits for, read off the declarations of the attributes."""

from collections.abc import Sequence

from blackspot.knowledge.attributes import at
from blackspot.knowledge.base import Knowledge
from blackspot.reason.clauses import Clause
from blackspot.reason.gaps import Questions


def questions(clauses: Sequence[Clause], knowledge: Knowledge, whole_road: bool = False) -> Questions:
    """A survey of one site cannot settle what follows from the ``whole_road``: it waits for nothing there."""
    tested = {name for clause in clauses for condition in clause.conditions for name in condition.names}
    inputs: dict[str, list[str]] = {}
    for name, attribute in knowledge.attributes.items():
        if attribute.source == "geometry" and not whole_road:
            if name in tested and name not in knowledge.declared.columns:
                inputs[name] = []
        elif attribute.source == "level" or (attribute.source != "survey" and attribute.inputs):
            inputs[name] = attribute.inputs
    only_where = {name: at(attribute.of) for name, attribute in knowledge.attributes.items() if attribute.of}
    return Questions(clauses, inputs, only_where)
