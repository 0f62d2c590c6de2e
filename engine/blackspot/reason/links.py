"""Names that lead to other names: measures to their parts, and findings to the conclusions that test them."""

from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

Link = tuple[str, str]


def reached(start: str, links: list[Link]) -> set[str]:
    """It, and all that links lead to from it."""
    found = {start}
    while more := {second for first, second in links if first in found} - found:
        found |= more
    return found


def _sorter(links: Iterable[Link], names: Iterable[str] = ()) -> TopologicalSorter[str]:
    """The first of each link comes before the second."""
    order = TopologicalSorter[str](dict.fromkeys(names, ()))
    for first, second in links:
        order.add(second, first)
    return order


def cycle_in(links: Iterable[Link]) -> list[str]:
    """Names that lead each to the next, and end with the first again. Empty when there is no cycle."""
    try:
        _sorter(links).prepare()
    except CycleError as error:
        return list(error.args[1])
    return []


def depths(names: Iterable[str], links: Iterable[Link]) -> dict[str, int]:
    """For each name, the length of the longest chain of links that leads to it. They must have no cycle."""
    order, found, depth = _sorter(links, names), dict[str, int](), 0
    order.prepare()
    while ready := order.get_ready():
        found |= dict.fromkeys(ready, depth)
        order.done(*ready)
        depth += 1
    return found
