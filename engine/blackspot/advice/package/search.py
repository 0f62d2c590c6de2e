"""The exact best set of measures at one site, by the method.

Formula 6.2 turns the sum of the living measures' odds, x, into the share x / (1 + x). Taking measures from the
longest life down, the years that only earlier measures reach are settled for good, and all that the rest needs to
know of the choices so far is x, and what they block. So a partial set is dropped when another has at least its x
and its value, and when even the tangent to the concave share cannot lift it above a set already known.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from blackspot.advice.effect import reduction
from blackspot.advice.stream import LONGEST_LIFE, Discounting, Stream

_TOLERANCE = 1e-4  # roubles

_State = tuple[float, float, int]
"""A partial set: its odds, its value so far, and its measures. Not a named tuple, since millions are made."""

GAIN = 0.01  # roubles; a smaller gain is rounding


class Item(NamedTuple):
    """A work as the search sees it. Sets of works are bit masks, by position in the list."""

    odds: float
    """Its term of formula 6.2."""
    stream: Stream
    conflicts: int = 0
    needs: tuple[int, ...] = ()
    """It may be chosen only with at least one of each of these sets."""


def members(chosen: int) -> Iterator[int]:
    return (index for index in range(chosen.bit_length()) if chosen >> index & 1)


def unmet(items: Sequence[Item], chosen: int, one_of: Sequence[int]) -> list[int]:
    """Those of ``one_of``, and of the sets that its own members need, of which a set has no member."""
    wanted = (*one_of, *(need for index in members(chosen) for need in items[index].needs))
    return [need for need in wanted if not need & chosen]


class Search:
    """Values sets of ``items``, and finds the best.

    ``loss`` is the site's loss in year 1 with no work done, in roubles. Only the items in ``offered`` go into the sets
    that it finds.
    """

    def __init__(self, items: Sequence[Item], loss: float, discounting: Discounting, offered: int = -1) -> None:
        self.items, self.loss, self.discounting = items, loss, discounting
        self._order = sorted(
            (index for index in range(len(items)) if offered >> index & 1),
            key=lambda index: (-items[index].stream.life, index),
        )

    def lost(self, years: int) -> float:
        """The discounted loss of so many years."""
        return self.loss * self.discounting.growing[years]

    def cost(self, chosen: int) -> float:
        return sum(self.items[index].stream.cost for index in members(chosen))

    def returns(self, chosen: int, years: int = LONGEST_LIFE) -> float:
        """The discounted effects less upkeep."""
        return self.value(chosen, years) + self.cost(chosen)

    def value(self, chosen: int, years: int = LONGEST_LIFE) -> float:
        """The integral effect of the first ``years``."""
        items = [self.items[index] for index in members(chosen)]
        return self.saved(items, years) - sum(item.stream.price(self.discounting, years) for item in items)

    def saved(self, items: Sequence[Item], years: int = LONGEST_LIFE) -> float:
        """The discounted loss that any measures prevent, whether or not they are works."""
        x = total = 0.0
        for item in sorted(items, key=lambda item: -item.stream.life):
            total += self.lost(min(item.stream.life, years)) * (reduction(x + item.odds) - reduction(x))
            x += item.odds
        return total

    def best(
        self, *, allowed: int = -1, one_of: Sequence[int] = (), cost_weight: float = 1.0, years: int = LONGEST_LIFE
    ) -> int | None:
        """The non-empty set with the greatest returns less ``cost_weight`` times its cost, over ``years``.

        It draws on ``allowed`` only, and has at least one member of each set in ``one_of``.
        """
        order = [index for index in self._order if allowed >> index & 1]
        return _Problem(self, order, cost_weight, years).solve([*one_of, sum(1 << index for index in order)])


class _Problem:
    def __init__(self, search: Search, order: list[int], cost_weight: float, years: int) -> None:
        self.items, self.order = search.items, order
        streams = [self.items[index].stream for index in order]
        lost = [search.lost(min(stream.life, years)) for stream in streams]
        # What is lost in the years that this measure reaches and the next in order does not.
        self.weights = [own - following for own, following in pairwise([*lost, 0.0])]
        self.prices = [stream.price(search.discounting, years) + (cost_weight - 1) * stream.cost for stream in streams]

    def value(self, chosen: int) -> float:
        x = total = 0.0
        for index, weight, price in zip(self.order, self.weights, self.prices, strict=True):
            if chosen >> index & 1:
                x += self.items[index].odds
                total -= price
            total += weight * reduction(x)
        return total

    def greedy(self, one_of: Sequence[int]) -> int | None:
        """A good set, found quickly, for the exact search to beat."""
        chosen = 0
        while True:
            lacking = unmet(self.items, chosen, one_of)
            free = (i for i in self.order if not (chosen >> i & 1 or self.items[i].conflicts & chosen))
            larger = [chosen | 1 << i for i in free if not lacking or lacking[0] >> i & 1]
            if not lacking:
                larger = [one for one in larger if not unmet(self.items, one, ())]
            better = max(larger, key=self.value, default=None)
            if better is None or (not lacking and self.value(better) <= self.value(chosen)):
                return None if lacking else chosen
            chosen = better

    def solve(self, one_of: Sequence[int]) -> int | None:
        known = self.greedy(one_of)
        floor = float("-inf") if known is None else self.value(known) + _TOLERANCE
        ceiling = _Ceiling(self, known or 0)
        # Sets are comparable only when they agree on the measures that need others, and on which needs are met.
        watched = [*one_of, *{m for i in self.order if self.items[i].needs for m in (1 << i, *self.items[i].needs)}]
        left = sum(1 << index for index in self.order)
        fronts: dict[tuple[int, int], list[_State]] = {(0, 0): [(0.0, 0.0, 0)]}
        for step, index in enumerate(self.order):
            item, bit, weight, price = self.items[index], 1 << index, self.weights[step], self.prices[step]
            left &= ~bit
            marks = sum(1 << n for n, mask in enumerate(watched) if mask & bit)
            grown: dict[tuple[int, int], list[_State]] = defaultdict(list)
            for (blocked, met), front in fronts.items():
                grown[blocked & left, met] += front
                if not blocked & bit:
                    grown[(blocked | item.conflicts) & left, met | marks] += [
                        (x + item.odds, value - price, chosen | bit) for x, value, chosen in front
                    ]
            fronts = {}
            for (blocked, met), states in grown.items():
                if all(met >> n & 1 or mask & left & ~blocked for n, mask in enumerate(one_of)):
                    base, slope = ceiling.after(step, blocked)
                    settled = ((x, value + weight * reduction(x), chosen) for x, value, chosen in states)
                    hopeful = [(x, value, chosen) for x, value, chosen in settled if value + base + slope * x > floor]
                    if front := _undominated(hopeful):
                        fronts[blocked, met] = front
        finished = [
            (value, chosen)
            for front in fronts.values()
            for _, value, chosen in front
            if not unmet(self.items, chosen, one_of)
        ]
        most = max((value for value, _ in finished), default=None)
        return min((chosen for value, chosen in finished if value == most), default=known)


def _undominated(states: list[_State]) -> list[_State]:
    front: list[_State] = []
    for state in sorted(states, reverse=True):
        if not front or state[1] > front[-1][1]:
            front.append(state)
    return front


class _Gain(NamedTuple):
    """The most that an ``item`` can add, and its ``step`` in the order of the search."""

    roubles: float
    step: int
    item: int


class _Ceiling:
    """An upper bound on what the remaining measures can add, from the tangents at a known set's odds."""

    def __init__(self, problem: _Problem, known: int) -> None:
        items, order = problem.items, problem.order
        touch = list(accumulate(items[index].odds * (known >> index & 1) for index in order))
        pairs = list(zip(problem.weights, touch, strict=True))[::-1]
        self._slopes = [*accumulate((w / (1 + y) ** 2 for w, y in pairs), initial=0.0)][::-1]
        self._bases = [*accumulate((w * reduction(y) ** 2 for w, y in pairs), initial=0.0)][::-1]
        gains = [
            _Gain(items[index].odds * self._slopes[step] - problem.prices[step], step, index)
            for step, index in enumerate(order)
        ]
        # Of measures that all exclude each other, only one can add its gain.
        self._rivals: list[list[_Gain]] = []
        for gain in sorted((gain for gain in gains if gain.roubles > 0), reverse=True):
            conflicts = items[gain.item].conflicts
            group = next((g for g in self._rivals if all(conflicts >> other.item & 1 for other in g)), None)
            if group is None:
                self._rivals.append([gain])
            else:
                group.append(gain)

    def after(self, step: int, blocked: int) -> tuple[float, float]:
        """The bound is ``base + slope * x``."""
        best = (next((g for g, at, i in group if at > step and not blocked >> i & 1), 0.0) for group in self._rivals)
        return self._bases[step + 1] + sum(best), self._slopes[step + 1]
