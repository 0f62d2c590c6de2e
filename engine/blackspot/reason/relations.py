"""How measures bear on each other: which exclude, need or replace which."""

from collections.abc import Iterable, Mapping
from itertools import permutations, product

from blackspot.knowledge.base import Knowledge
from blackspot.reason.language import RuleFile


class Relations:
    """The declared relations, between single measures. ``cycles`` names those kinds that lead in a circle."""

    def __init__(self, declared: RuleFile, knowledge: Knowledge) -> None:
        import networkx as nx  # only sets are kept, so that a helper process need not load it

        def measures(names: Iterable[str] | str) -> list[str]:
            return list(knowledge.measures) if names == "all" else [m for n in names for m in knowledge.named(n)]

        def links(relation: Mapping[str, list[str] | str]) -> list[tuple[str, str]]:
            pairs = (pair for name, others in relation.items() for pair in product(measures([name]), measures(others)))
            return [(first, second) for first, second in pairs if first != second]

        graphs = {
            "includes": nx.DiGraph(links(declared.includes)),
            "more_specific": nx.DiGraph(links(declared.more_specific)),
        }
        self.cycles = {
            kind: [first for first, *_ in nx.find_cycle(graph)]
            for kind, graph in graphs.items()
            if not nx.is_directed_acyclic_graph(graph)
        }
        for graph in graphs.values():
            graph.add_nodes_from(knowledge.measures)
        self._parts = {name: {name} | nx.descendants(graphs["includes"], name) for name in knowledge.measures}
        self._more_specific = {name: list(graphs["more_specific"].predecessors(name)) for name in knowledge.measures}
        self.requires, self._needless = set(links(declared.requires)), set(links(declared.makes_needless))
        groups = *declared.alternatives.values(), *([key] for key in knowledge.families)
        self._alternatives = {pair for group in groups for pair in permutations(measures(group), 2)}
        self._conflicts: dict[tuple[str, str], str | None] = {}
        self._once = [set(measures(declared.alternatives.get(group, ()))) for group in declared.once_per_site]

    def more_specific_than(self, measure: str) -> list[str]:
        return self._more_specific.get(measure, [])

    def once_per_site(self, first: str, second: str) -> bool:
        """Whether the two do a work that counts once, wherever on the site each stands."""
        return any(group & self._parts[first] and group & self._parts[second] for group in self._once)

    def conflict(self, first: str, second: str) -> str | None:
        """Why two measures cannot share a stretch: ``includes``, ``needless`` or ``alternative``."""
        if (first, second) not in self._conflicts:
            self._conflicts[first, second] = self._conflict(first, second)
        return self._conflicts[first, second]

    def _conflict(self, first: str, second: str) -> str | None:
        ours, theirs = self._parts[first], self._parts[second]
        if first in theirs or second in ours:
            return "includes"
        if self._spares(first, second) or self._spares(second, first):
            return "needless"
        if ours & theirs or any((a, b) in self._alternatives for a in ours for b in theirs):
            return "alternative"
        return None

    def covers(self, first: str, second: str) -> bool:
        """Whether doing the first leaves no call for the second."""
        return second in self._parts[first] or self._spares(first, second)

    def _spares(self, first: str, second: str) -> bool:
        return any((part, second) in self._needless for part in self._parts[first])
