"""Each kilometre's expected harm, and their order by it."""

import heapq
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from blackspot.advice.formulas import casualty_loss
from blackspot.advice.propose.prices import PriceBook
from blackspot.common.options import ScreenBy
from blackspot.knowledge.kinds import KINDS
from blackspot.network.forecast.bayes import Array, Indexes, bounds
from blackspot.network.forecast.model import CrashModel
from blackspot.network.forecast.traits import SEVERITIES
from blackspot.network.locate.road import total_of
from blackspot.results.screening import Stretch

_EVERY = slice(None)
_AT_ONCE = 20_000  # cells
_DECIMALS = {"crashes": 4, "killed": 5, "injured": 4, "loss": 0}


@dataclass
class Screen:
    """The forecast of every cell of a network, valued at a price book's losses."""

    model: CrashModel
    book: PriceBook

    @cached_property
    def by_kind(self) -> dict[str, Array]:
        """A year's crashes, killed, injured and loss: for each cell, a row by ``KINDS``."""
        mean, _ = self.model.per_year
        traits = self.model.traits
        crashes = traits.shares(_EVERY) * mean[:, None]
        killed, injured = (crashes * traits.of_kinds(name, _EVERY) for name in SEVERITIES)
        loss = casualty_loss(killed, injured, self.book.death_cost, self.book.injury_cost)
        return {"crashes": crashes, "killed": killed, "injured": injured, "loss": loss}

    @cached_property
    def expected(self) -> dict[str, Array]:
        return {name: rows.sum(axis=1) for name, rows in self.by_kind.items()}

    def score(self, by: ScreenBy) -> Array:
        """On a kilometre. Rounded, so that another machine's last digits cannot change the order."""
        return np.round(self.expected[by] / self.model.history.kilometres.length_km, _DECIMALS[by] + 2)

    def order(self, by: ScreenBy, roads: Container[str] | None = None) -> Indexes:
        """The cells of all roads, or of those with these keys, the worst first."""
        order = np.argsort(-self.score(by), kind="stable")
        return order if roads is None else np.extract(self._lie_on(roads)[order], order)

    def _lie_on(self, roads: Container[str]) -> NDArray[np.bool_]:
        """For each cell, whether its road has one of these keys."""
        cells = self.model.cells
        return np.array([road.key in roads for road in cells.roads], bool)[cells.road]

    def killed_on(self, roads: Container[str]) -> float:
        """A year's deaths on the roads with these keys. It goes by parts, since a country's ``by_kind`` is large."""
        mean, _ = self.model.per_year
        traits = self.model.traits
        crashes = mean * self._lie_on(roads)
        parts = (slice(first, first + _AT_ONCE) for first in range(0, len(crashes), _AT_ONCE))
        return sum(float(crashes[one] @ (traits.shares(one) * traits.of_kinds("killed", one)).sum(1)) for one in parts)

    def stretches(self, order: Indexes, confidence: float) -> Iterator[Stretch]:
        """The cells in this order, each with the bounds that hold its figures with that ``confidence``."""
        _, variance = self.model.per_year
        traits = self.model.traits
        variances = {"crashes": variance} | {
            name: variance + 1 / traits.factors(name, _EVERY).evidence for name in SEVERITIES
        }
        ends = {name: bounds(self.expected[name], one, confidence) for name, one in variances.items()}
        of_kinds = variance[:, None] + np.column_stack([1 / traits.factors(name, _EVERY).evidence for name in KINDS])
        low, high = bounds(self.by_kind["crashes"], of_kinds, confidence)
        expected, kinds = _rows(self.expected, order), _rows(self.by_kind | {"low": low, "high": high}, order)
        lows, highs = (_rows({name: both[end] for name, both in ends.items()}, order) for end in (0, 1))
        for index in order.tolist():
            road, start, end = self.model.cells[index]
            crashes = [one.crash for one in road.between(start, end, closed=False)]
            yield Stretch.model_validate(
                {
                    "road": road.name,
                    "start": str(road.chainage.address(start)),
                    "end": str(road.chainage.address(end)),
                    "length_m": end - start,
                    "crashes": len(crashes),
                    "killed": total_of([crash.killed for crash in crashes]),
                    "injured": total_of([crash.injured for crash in crashes]),
                    "expected": next(expected),
                    "low": next(lows),
                    "high": next(highs),
                    "kinds": {kind: next(kinds) for kind in KINDS},
                }
            )


def ranked(screens: list[Screen], by: ScreenBy, roads: Container[str], confidence: float) -> list[Stretch]:
    """The cells of roads and streets in one order."""
    orders = ((screen, screen.order(by, roads)) for screen in screens)
    scored = (zip(-one.score(by)[order], one.stretches(order, confidence), strict=True) for one, order in orders)
    return [stretch for _, stretch in heapq.merge(*scored, key=lambda pair: pair[0])]


def _rows(columns: dict[str, Array], order: Indexes) -> Iterator[dict[str, float]]:
    """The rounded figures of each cell in turn, or of each kind of each cell."""
    rounded = (np.round(values[order], _DECIMALS.get(name, 4)).ravel().tolist() for name, values in columns.items())
    return (dict(zip(columns, row, strict=True)) for row in zip(*rounded, strict=True))
