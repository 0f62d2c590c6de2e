"""What a site's packages are worth. A basis says what harm they prevent, and the rest is the same on both."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar, NamedTuple

from blackspot.advice.effect import Effect
from blackspot.advice.package.finder import Package, PackageFinder
from blackspot.advice.propose.work import Work
from blackspot.advice.stream import Stream


class Opening(NamedTuple):
    """A measure that an answer to a question could bring in. ``hit`` is the share of the crashes that it targets."""

    effect: Effect
    hit: float
    stream: Stream


class Valuation(ABC):
    """One basis at one site. Whoever holds one need not ask which it is."""

    tells_kinds_apart: ClassVar[bool]
    """Whether each kind of crash has its own loss. If not, a measure earns from deaths that it cannot prevent."""

    def __init__(self, finder: PackageFinder) -> None:
        self.finder, self.discounting = finder, finder.search.discounting

    def streams(self, package: Package) -> list[Stream]:
        return [self.finder.items[work].stream for work in package]

    def price(self, package: Package) -> float:
        return sum(stream.price(self.discounting) for stream in self.streams(package))

    def npv(self, package: Package) -> float:
        """The integral effect (formula 6.6)."""
        return self.saved(package) - self.price(package) if package else 0.0

    def gain(self, opening: Opening, chosen: Package, kept: Package) -> float:
        """What a new measure would add to the ``chosen`` package, of which it leaves the ``kept`` part."""
        return max(self._worth(opening, chosen, kept) - opening.stream.price(self.discounting), 0.0)

    @abstractmethod
    def saved(self, package: Package) -> float:
        """The discounted loss that a package prevents."""

    @abstractmethod
    def _worth(self, opening: Opening, chosen: Package, kept: Package) -> float:
        """The gain, before the new measure is paid for."""

    @abstractmethod
    def credits(self, work: Work) -> bool:
        """Whether this basis has a figure for its effect, or an engineer has forced it."""

    @abstractmethod
    def best_with(self, *choices: Sequence[Work]) -> Package:
        """The best package that holds a work of each choice. Empty when none may."""

    @property
    @abstractmethod
    def recommended(self) -> Package:
        """Empty when no package pays (6.2.6), unless a measure is forced."""
