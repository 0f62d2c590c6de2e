"""Loading the shipped rules and a user's own, and putting them in strata."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Literal

from blackspot.common.errors import InputError, Place
from blackspot.common.spelling import suggestion
from blackspot.common.texts import Text, join, say
from blackspot.common.yaml_file import YamlFile, user_yaml_files
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.loading import load_knowledge
from blackspot.reason.clauses import Clause
from blackspot.reason.language import Fault, Rule, RuleFile, compile_rule, known
from blackspot.reason.relations import Relations

Use = Literal["plan", "remarks", "all"]
FORMAT_VERSION = 1
_RELATIONS = ("alternatives", "includes", "makes_needless", "requires", "more_specific")
_MOST_CLAUSES = 4000  # it bounds time and memory


@dataclass(frozen=True)
class RuleBase:
    rules: dict[str, Rule]
    places: dict[str, Place]
    clauses: list[Clause]
    relations: Relations
    digest: str
    changes: list[dict[str, str]]
    """What a user's folder added, replaced or disabled."""


def load_rules(knowledge: Knowledge, folder: Path | None = None, use: Use = "plan") -> RuleBase:
    """The rules for one use, or an error with every fault. A user's rule replaces the shipped one of the same id."""
    own = [*knowledge.added_rules, *(user_yaml_files(folder).values() if folder else ())]
    return _loaded(knowledge, own, use) if own or knowledge is not load_knowledge() else _as_shipped(use)


@cache
def _as_shipped(use: Use) -> RuleBase:
    """Reading the rules takes most of the time of a small plan, so a program that makes many reads them once."""
    return _loaded(load_knowledge(), [], use)


def _loaded(knowledge: Knowledge, own: list[YamlFile], use: Use) -> RuleBase:
    # A user's files may name any rule, but a plan on the shipped rules alone has no call to read the remarks.
    shipped = list(_shipped(files("blackspot_rules"), "rules", () if own or use != "plan" else ("review",)))
    loader = _Loader(knowledge)
    for file in shipped:
        loader.add(file, own=False)
    for file in own:
        loader.add(file, own=True)
    return loader.finish(use)


def _shipped(folder: Traversable, path: str, skipped: tuple[str, ...] = ()) -> Iterator[YamlFile]:
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.is_dir() and entry.name not in skipped:
            yield from _shipped(entry, f"{path}/{entry.name}")
        elif entry.name.endswith(".yaml"):
            yield YamlFile.parse(f"{path}/{entry.name}", entry.read_bytes(), shipped=True)


class _Loader:
    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.rules: dict[str, Rule] = {}
        self.places: dict[str, Place] = {}
        self.clauses: dict[str, list[Clause]] = {}
        self.relations = RuleFile()
        self.relation_places: dict[str, Place] = {}
        self.disabled: dict[str, Place] = {}
        self.retired: set[str] = set()
        self.changes: list[dict[str, str]] = []
        self.seen: set[tuple[str, bool]] = set()
        self.faults: list[Text] = []

    def add(self, file: YamlFile, own: bool) -> None:
        bare = isinstance(file.data, list)  # a file may be just a list of rules
        try:
            if bare:
                content = RuleFile(rules=file.checked(list[Rule]))
            else:
                file.versioned(FORMAT_VERSION)
                content = file.checked(RuleFile)
        except InputError as error:
            self.faults += error.problems
            return
        for index, rule in enumerate(content.rules):
            self._add_rule(rule, file, (index,) if bare else ("rules", index), own)
        self.disabled |= {name: file.place(("disable", index)) for index, name in enumerate(content.disable)}
        self.retired.update(content.retired)
        for group in content.once_per_site:
            self.relations.once_per_site.append(group)
            self.relation_places[f"once_per_site.{group}"] = file.place(("once_per_site",))
        for kind in _RELATIONS:
            for key, names in getattr(content, kind).items():
                self._add_relation(kind, key, names, file.place((kind, key)), own)

    def _add_rule(self, rule: Rule, file: YamlFile, path: tuple[str | int, ...], own: bool) -> None:
        place = file.place(path)
        if (rule.id, own) in self.seen:
            self.faults.append(place.problem(say("rules.same_id", id=rule.id, other=self.places[rule.id].text())))
        self.seen.add((rule.id, own))
        if own:
            change = "replaced" if rule.id in self.rules else "added"
            self.changes.append({"rule": rule.id, "change": change, "file": file.name})
        self.rules[rule.id], self.places[rule.id] = rule, place
        try:
            self.clauses[rule.id] = compile_rule(rule, self.knowledge)
        except Fault as fault:
            self.faults.append(file.place((*path, *fault.path)).problem(fault.text, ".".join(map(str, fault.path))))

    def _add_relation(self, kind: str, key: str, names: list[str] | str, place: Place, own: bool) -> None:
        used = [*([] if isinstance(names, str) else names), *([] if kind == "alternatives" else [key])]
        for name in used:
            try:
                known(name, {*self.knowledge.measures, *self.knowledge.families})
            except Fault as fault:
                self.faults.append(place.problem(fault.text, f"{kind}.{key}"))
        getattr(self.relations, kind)[key] = names
        self.relation_places[kind] = place
        if own:
            self.changes.append({"rule": f"{kind}.{key}", "change": "replaced", "file": place.file})

    def finish(self, use: Use) -> RuleBase:
        for name, place in self.disabled.items():
            if name in self.retired - self.rules.keys():
                continue
            try:
                del self.rules[known(name, self.rules)]
                self.changes.append({"rule": name, "change": "disabled", "file": place.file})
            except Fault as fault:
                self.faults.append(place.problem(fault.text, "disable"))
        if use != "all":
            self.rules = {key: rule for key, rule in self.rules.items() if bool(rule.remark) == (use == "remarks")}
        clauses = self._stratified([clause for name in sorted(self.rules) for clause in self.clauses.get(name, ())])
        if len(clauses) > _MOST_CLAUSES:
            self.faults.append(say("rules.too_many", n=len(clauses), most=_MOST_CLAUSES))
        for group in set(self.relations.once_per_site) - self.relations.alternatives.keys():
            message = say("input.unknown_name", name=group, hint=suggestion(group, self.relations.alternatives))
            self.faults.append(self.relation_places[f"once_per_site.{group}"].problem(message, "once_per_site"))
        relations = Relations(self.relations, self.knowledge)
        for kind, cycle in relations.cycles.items():
            message = say("rules.cycle", cycle=join([*cycle, cycle[0]], " → "))
            self.faults.append(self.relation_places[kind].problem(message, kind))
        if self.faults:
            raise InputError(*self.faults)
        content = [
            self.relations.model_dump_json(),
            *(self.rules[name].model_dump_json() for name in sorted(self.rules)),
        ]
        digest = hashlib.sha256("\n".join(content).encode()).hexdigest()
        return RuleBase(self.rules, self.places, clauses, relations, digest, self.changes)

    def _stratified(self, clauses: list[Clause]) -> list[Clause]:
        """Each clause runs after every clause whose finding it tests."""
        import networkx as nx  # a helper process gets its rules ready made, and need not load it

        graph: nx.DiGraph[str] = nx.DiGraph()
        for clause in clauses:
            graph.add_node(clause.conclusion)
            tested = (one.name for one in clause.conditions if one.finding)
            graph.add_edges_from(((name, clause.conclusion) for name in tested), rule=clause.rule)
        if not nx.is_directed_acyclic_graph(graph):
            rules = [graph.edges[first, second]["rule"] for first, second, *_ in nx.find_cycle(graph)]
            blamed = next((name for name in rules if (name, True) in self.seen), rules[0])
            self.faults.append(self.places[blamed].problem(say("rules.cycle", cycle=join([*rules, rules[0]], " → "))))
            return []
        strata = {name: depth for depth, names in enumerate(nx.topological_generations(graph)) for name in names}
        last = max(strata.values(), default=0) + 1
        placed = [replace(clause, stratum=strata[clause.conclusion] if clause.finds else last) for clause in clauses]
        return sorted(placed, key=lambda clause: clause.stratum)
