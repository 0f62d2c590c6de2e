"""Spots: junctions, crossings and other short places whose crashes stay where they are.

A road's crashes are those of its spots and those of its *line*, which could as well happen anywhere on their
kilometre. A spot is forecast by empirical Bayes, from like spots and from its own crashes. Where no card or table
names one, a knot of crashes is a spot with some chance, and otherwise the line's bad luck.

Each crash carries its part of its spot's forecast. So the forecast of any stretch is a plain sum, and the parts of a
road add up to the road.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit, gammaln

from blackspot.network.forecast.bayes import Array, Indexes, with_tail
from blackspot.network.forecast.history import NO_KIND
from blackspot.network.forecast.marks import Marks
from blackspot.network.forecast.validation import Chosen

UNNAMED = "unnamed"
SpotChoices = dict[str, Chosen]
"""What was chosen for each kind of spot, and for the ``UNNAMED`` ones."""
_TINY = 1e-9


@dataclass(frozen=True)
class Spots:
    """The spots' forecast in parts, in order along the roads. Figures are crashes a year.

    ``earned`` is what the ``mean`` owes to the spot's own record.
    """

    cell: Indexes
    position: Indexes
    mean: Array
    variance: Array
    earned: Array

    def within(self, cells: slice, start: int, end: int) -> slice:
        """The parts on some cells of one road, from ``start`` to just before ``end``."""
        first, after = np.searchsorted(self.cell, [cells.start, cells.stop]).tolist()
        return slice(*(first + np.searchsorted(self.position[first:after], [start, end])).tolist())

    def by_cell(self, cells: int) -> tuple[Array, Array]:
        """The mean and the variance on each of so many cells."""
        mean, variance = (np.bincount(self.cell, one, cells).astype(float) for one in (self.mean, self.variance))
        return mean, variance


class _LikeSpots(NamedTuple):
    """The marks of one kind of spot, and what is known of each one's spot."""

    marks: Indexes
    weight: Array
    """Of the mark's own crash."""
    crashes: Array
    others: Array
    """Its crashes but for this mark's."""
    years: Array
    usual: Array
    """The crashes that so short a piece of its kilometre would have had in those years."""
    part: Array
    """The mark's share of its spot."""
    shared: Indexes
    """Those of the group's marks that are not alone at their spots."""
    logs: dict[str, Array]
    """Of what makes a spot larger than its like, against their mean. 0 where it is unknown."""


class Belief:
    """What is believed of the spots of a group, under some choices. Figures are crashes in the group's years.

    A spot's crashes are gamma with the shape ``weight``, and ``size`` is a year's at the spot of a usual crash. Under
    a weight below 0, spots are countless and most of them tiny, so a first crash says little and each next one more.
    ``line_share`` of the usual crashes lie on the line, which runs through the spot too.
    """

    def __init__(self, group: _LikeSpots, chosen: Chosen, line_share: float) -> None:
        self.group, self._line = group, group.usual * line_share
        self._shape, self._tail = chosen["weight"], chosen["tail"]
        self._share = chosen.get("share")
        """Of the usual crashes, those at unnamed spots. Named spots have none."""
        size = chosen["size"] * np.exp(sum(chosen[name] * logs for name, logs in group.logs.items()))
        self._scale = size * group.years / (1 + max(self._shape, 0))
        self._chance, self._due = self._after(group.crashes, slice(None))
        due = group.part * self._chance * self._due
        # A crash leaves the line as far as the rest of its spot foretold it. So a lone one stays there in full,
        # where it stands for the spots that have had no crash yet.
        foretold = np.zeros(len(due))
        foretold[group.shared] = np.multiply(*self._after(group.others, group.shared))
        off_line = group.weight * foretold / (foretold + self._line)
        # The spots get just the crashes that the line gives up, so the network's total is kept.
        moved = min(due.sum(), off_line.sum())
        self._kept = moved / max(due.sum(), _TINY)
        self.mean: Array = self._kept * due / group.years
        """Each mark's part of its spot's crashes a year."""
        self.off_line: Array = off_line * moved / max(off_line.sum(), _TINY)
        """The weight of each mark's crash that does not count on the line."""

    def _after(self, crashes: Array, marks: slice | Indexes) -> tuple[Array | float, Array]:
        """Given the ``crashes`` at the spots of some marks: the chance that each is a spot, and its crashes if so."""
        shape, crashes, scale, line = self._shape, crashes[marks], self._scale[marks], self._line[marks]
        if shape > 0:
            due = with_tail(shape, 1 / scale, np.maximum(crashes - line, 0), 1, self._tail)
        else:
            due = np.maximum(crashes - line + shape, 0) * scale / (1 + scale)
        if self._share is None:  # a named spot is certain
            return 1.0, due
        if self._share == 0:
            return 0.0, due
        # Bayes' rule: a negative binomial count of spot and line together, against a Poisson one of the line alone.
        spots = np.maximum(self._share * self.group.usual[marks] / (shape * scale), _TINY)
        both = shape + line / scale
        as_spot = gammaln(crashes + both) - gammaln(both) + crashes * np.log(scale) - (crashes + both) * np.log1p(scale)
        as_line = crashes * np.log(line) - line
        return expit(spots + np.log(-np.expm1(-spots)) + as_spot - as_line), due

    def figures(self) -> Array:
        """A row for each figure of ``Spots``."""
        group, mean, own_share = self.group, self.mean, self._scale / (1 + self._scale)
        carried = self._kept * group.part * self._chance / group.years
        variance = mean * (own_share + (1 - self._chance) * self._due) / group.years
        return np.array([mean, variance, np.minimum(carried * group.crashes * own_share, mean)])


class SpotRecord:
    """The marks under one weighing of the years.

    ``density`` is the crashes a km-year that like roads and its neighbours give each cell, spots and line together.
    """

    def __init__(self, marks: Marks, weights: Array, density: Array) -> None:
        history = marks.history
        self.marks, self.density, self.years = marks, density, history.years(weights)
        self.by_age, self.of_crashes = weights, weights[history.crashes.age]
        self.weights = np.where(marks.is_middle, 0, weights[marks.age])
        """Of each mark, as ``by_age`` are of each year and ``of_crashes`` of each crash in the history."""
        self._groups: dict[int, dict[str, _LikeSpots]] = {}

    def groups(self, reach_m: int) -> dict[str, _LikeSpots]:
        """By kind, when crashes within ``reach_m`` of each other are at one spot."""
        if reach_m not in self._groups:
            self._groups[reach_m] = self._grouped(reach_m)
        return self._groups[reach_m]

    def _grouped(self, reach_m: int) -> dict[str, _LikeSpots]:
        marks, cells = self.marks, self.marks.history.kilometres
        years, density, cell_km = (one[marks.cell] for one in (self.years, self.density, cells.length_km))
        crashes, length_km = marks.near(self.weights, reach_m), marks.length_km(reach_m)
        # The rest of its kilometre says what is usual here.
        prior = self.marks.settings.borrowing.crashes["dispersion"].usual * cell_km
        elsewhere = np.maximum(marks.history.by_cell(self.of_crashes)[marks.cell] - crashes, 0)
        per_km = (prior + elsewhere) / (prior / density + years * np.maximum(cell_km - length_km, 0))
        carried = np.where(marks.is_middle, 1.0, self.weights)  # a listed spot's middle carries as much as a crash
        seen = (carried > 0) & (years > 0)
        part = carried / np.maximum(marks.near(carried, reach_m), _TINY)
        shared = marks.near((carried > 0).astype(float), reach_m) > 1
        sizes = {
            "traffic": cells.aadt[marks.cell],
            "side_traffic": marks.side_aadt,
            "crowding": density,
            "own_kilometre": per_km / density,
        }
        others = np.maximum(crashes - self.weights, 0)
        usual = np.maximum(per_km * length_km * years, _TINY)
        kind = self._kind(reach_m)
        found = {}
        for number, name in (marks.kinds | {NO_KIND: UNNAMED}).items():
            own = np.flatnonzero(seen & (kind == number))
            logs = {key: _centred_logs(values[own]) for key, values in sizes.items()}
            found[name] = _LikeSpots(
                marks=own,
                weight=self.weights[own],
                crashes=crashes[own],
                others=others[own],
                years=years[own],
                usual=usual[own],
                part=part[own],
                shared=np.flatnonzero(shared[own]),
                logs={key: values for key, values in logs.items() if abs(values).max(initial=0) > _TINY},
            )
        return found

    def _kind(self, reach_m: int) -> Array:
        """As the table lists it; else the first kind that a card at the spot names."""
        marks, kind = self.marks, self.marks.listed_kind
        for number in marks.kinds:
            named = marks.near(((marks.named == number) & (self.weights > 0)).astype(float), reach_m) > 0
            kind = np.where((kind == NO_KIND) & named, number, kind)
        return kind

    def belief(self, name: str, chosen: Chosen, unnamed: Chosen) -> Belief:
        """Of one kind of spot, given the choices for that kind and for the unnamed spots."""
        groups = self.groups(int(unnamed["reach_m"]))
        line_share = 1 - unnamed["share"]
        if name != UNNAMED:
            line_share *= self.weights[groups[UNNAMED].marks].sum() / max(self.weights.sum(), _TINY)
        return Belief(groups[name], chosen, max(line_share, _TINY))

    def divided(self, choices: SpotChoices) -> tuple[Spots, Array]:
        """The spots' forecast, and the weight with which each crash of the history counts on the line."""
        marks = self.marks
        beliefs = [self.belief(name, choices[name], choices[UNNAMED]) for name in (*marks.kinds.values(), UNNAMED)]
        own = np.concatenate([belief.group.marks for belief in beliefs])
        figures = np.hstack([belief.figures() for belief in beliefs])
        crash, on_line = marks.crash[own], self.of_crashes.copy()
        on_line[crash[crash >= 0]] -= np.concatenate([belief.off_line for belief in beliefs])[crash >= 0]
        order = np.lexsort((marks.position[own], marks.cell[own]))
        order = order[figures[0, order] > 0]
        return Spots(marks.cell[own[order]], marks.position[own[order]], *figures[:, order]), on_line


def _centred_logs(values: Array) -> Array:
    known = values > 0
    logs = np.log(np.where(known, values, 1))
    return np.where(known, logs - logs[known].mean(), 0) if known.any() else logs
