"""A fact: one value that rules can test, with where it came from."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from blackspot.common.errors import Place
from blackspot.common.texts import Text
from blackspot.model.records import Value

if TYPE_CHECKING:
    from blackspot.knowledge.citation import Source

Basis = Literal["surveyed", "mapped", "recorded", "suspected"]
BASES: tuple[Basis, ...] = ("surveyed", "mapped", "recorded", "suspected")
"""Strongest first."""


@dataclass(frozen=True, slots=True, eq=False)
class Fact:
    """An attribute's value in one section.

    ``basis`` is ``None`` for context, such as a count of crashes, which is no evidence about the road itself.
    """

    name: str
    value: Value
    basis: Basis | None = None
    places: tuple[Place, ...] = ()
    inputs: tuple["Fact", ...] = ()
    source: "Source | None" = None
    detail: Text | None = None

    @property
    def number(self) -> float:
        return float(self.value)


Facts = dict[str, Fact]


def derived(
    name: str, value: Value, inputs: Iterable[Fact], source: "Source | None" = None, detail: Text | None = None
) -> Fact:
    """A fact worked out from others, and no firmer than the weakest of them."""
    used = tuple(inputs)
    rounded = round(value, 4) if isinstance(value, float) else value
    return Fact(name, rounded, weakest(fact.basis for fact in used), (), used, source, detail)


def weakest(bases: Iterable[Basis | None]) -> Basis | None:
    return max(filter(None, bases), key=BASES.index, default=None)


def strongest(bases: Iterable[Basis]) -> Basis:
    return min(bases, key=BASES.index)


def value_of(facts: Facts, name: str) -> Value | None:
    return facts[name].value if name in facts else None
