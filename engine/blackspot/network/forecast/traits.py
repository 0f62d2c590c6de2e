"""What each kilometre's crashes will be like: their kinds, their conditions, and how many they kill and injure.

Each trait starts from its usual figure for the kind and the setting. It is then scaled by observed over expected, on
the kilometre and its neighbours, as far as the user's own years show that such differences last.

Deaths are so few that the highest estimates are largely the luckiest. So they are judged as they are used, as deaths
on a kilometre, and the highest are pulled towards the network's mean.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import KINDS
from blackspot.network.forecast.bayes import Array, Indexes, ratio_by_group
from blackspot.network.forecast.history import History, crossed
from blackspot.network.forecast.neighbours import Neighbours
from blackspot.network.forecast.validation import Chosen, best, usual

CONDITIONS = ("dark", "wet")
SEVERITIES = ("killed", "injured")
_MOST_IN_A_CONDITION = 0.95
_BLOCKS, _LEAST_BLOCK = 10, 50_000


@dataclass(frozen=True)
class Weighing:
    """A weight for each crash, and the crashes a km-year that those weights forecast for each cell."""

    weights: Array
    density: Array


class HeldBack(NamedTuple):
    """A weighing that leaves one year out, 1 for each crash of that year, and the years of it on each cell."""

    weighing: Weighing
    crashes: Array
    years: Array


@dataclass(frozen=True)
class Trait:
    """One figure of a crash, such as its deaths: the usual value for each kind, and how each cell borrows.

    ``learns`` is false when the records are too few to correct the usual figures for the whole network.
    """

    name: str
    by_kind: Array
    learns: bool
    chosen: Chosen


class Factors(NamedTuple):
    """For some cells: the factor on a trait's usual value, and the count that it rests on.

    The factor's relative variance is the inverse of that count.
    """

    factor: Array
    evidence: Array


class Traits:
    """Every trait of one network. ``trials`` are a sample of it, and the years to hold back from that."""

    def __init__(
        self,
        history: History,
        future: Weighing,
        trials: tuple[History, Sequence[HeldBack]],
        learns: bool,
        knowledge: Knowledge,
    ) -> None:
        self._history, self._future, self._learns, self._knowledge = history, future, learns, knowledge
        settings, crashes = knowledge.forecast, history.crashes
        with_casualties = ~np.isnan(crashes.killed)
        self.assumes_severity = not (
            learns
            and with_casualties.sum() >= settings.severity.least_crashes
            and crashes.killed[with_casualties].any()
        )
        self.by_name: dict[str, Trait] = {}
        for name in (*KINDS, *CONDITIONS, *SEVERITIES):  # the deaths are judged with the kinds
            self.by_name[name] = self._fitted(name, *trials)
        self._blocks: dict[str, tuple[range, Factors]] = {}

    def factors(self, name: str, cells: slice) -> Factors:
        """Of one of ``KINDS``, ``CONDITIONS`` or ``SEVERITIES``."""
        found = self._borrowed(name, cells)
        if "pull" not in self.by_name[name].chosen:
            return found
        return Factors(found.factor * self._pulled[cells], found.evidence)

    @cached_property
    def _pulled(self) -> Array:
        """For each cell, the factor that the pull puts on its deaths."""
        killed, deaths = self.by_name["killed"], self._future.density.copy()
        for start in range(0, self._history.size, self._block_length):
            block = slice(start, start + self._block_length)
            deaths[block] *= self.shares(block) @ killed.by_kind * self._borrowed("killed", block).factor
        return pulled(deaths, self._history.kilometres.length_km, killed.chosen["pull"])

    @property
    def _block_length(self) -> int:
        return max(self._history.size // _BLOCKS, _LEAST_BLOCK)

    def _borrowed(self, name: str, cells: slice) -> Factors:
        """A trait's factors before the pull. Only a block of cells is kept: a country's would fill 100 MB at once."""
        size = self._history.size
        start, stop, _ = cells.indices(size)
        block, found = self._blocks.get(name, (range(0), None))
        if not (found and block.start <= start and stop <= block.stop):
            length = self._block_length
            first = start - start % length
            block = range(first, min(max(first + length, stop), size))
            trait = self.by_name[name]
            borrowing = _Borrowing(self._history, trait, self._future, slice(block.start, block.stop), self._knowledge)
            found = borrowing.factors(trait.chosen)
            self._blocks[name] = block, found
        return Factors(*(one[start - block.start : stop - block.start] for one in found))

    @property
    def usual_shares(self) -> Array:
        shares = np.array([self.by_name[name].by_kind[0] for name in KINDS])
        return np.asarray(shares / shares.sum())

    def shares(self, cells: slice) -> Array:
        """For each cell, a row of the shares of ``KINDS``."""
        return self._shares([self.factors(name, cells) for name in KINDS])

    def _shares(self, of_kinds: list[Factors]) -> Array:
        rows = np.column_stack([one.factor for one in of_kinds]) * self.usual_shares
        return np.asarray(rows / rows.sum(axis=1, keepdims=True))

    def of_kinds(self, name: str, cells: slice) -> Array:
        """For each cell, a row by ``KINDS``: the share in a condition, or the casualties in one crash."""
        rows = np.outer(self.factors(name, cells).factor, self.by_name[name].by_kind)
        return np.minimum(rows, _MOST_IN_A_CONDITION) if name in CONDITIONS else rows

    def _usual(self, name: str) -> Array:
        kinds, severity = self._knowledge.kinds.kinds, self._knowledge.forecast.severity
        shares = np.array([kinds[kind].share for kind in KINDS])
        if name in KINDS:
            return np.full(len(KINDS), shares[KINDS.index(name)] / shares.sum())
        figures = np.array([getattr(kinds[kind], name) for kind in KINDS])
        overall = {"killed": severity.killed_per_crash, "injured": severity.injured_per_crash}.get(name)
        return figures * overall / np.average(figures, weights=shares) if overall else figures

    def _fitted(self, name: str, sample: History, folds: Sequence[HeldBack]) -> Trait:
        settings, by_kind = self._knowledge.forecast, self._usual(name)
        learns = self._learns and not (name in SEVERITIES and self.assumes_severity)
        choices = dict(settings.borrowing.severity if name in SEVERITIES else settings.borrowing.kinds)
        if name in SEVERITIES:
            choices["weight"] = choices["weight"].within(*settings.severity.weight)
        of_deaths = learns and name == "killed"
        if not of_deaths:
            choices = {key: one for key, one in choices.items() if key not in ("density", "pull")}
        if learns:
            by_kind = self._on_this_network(name, self._history, self._future)
        trait = Trait(name, by_kind, learns, usual(choices))
        if not folds:
            return trait
        trials = [
            self._deaths_trial(sample, trait, fold) if of_deaths else _TraitTrial(sample, trait, fold, self._knowledge)
            for fold in folds
        ]

        def score(tried: Chosen) -> float:
            return sum(trial.likelihood(tried) for trial in trials)

        start = trait.chosen
        if of_deaths:  # a value leaves its usual one only on clear evidence, and is then fitted as any other
            start = best(score, choices, settings.validation.least_gain_of_deaths)
            choices = {
                key: one.within(one.usual, one.usual) if start[key] == one.usual else one
                for key, one in choices.items()
            }
        return replace(trait, chosen=best(score, choices, settings.validation.least_gain, start))

    def _deaths_trial(self, sample: History, killed: Trait, fold: HeldBack) -> "_DeathsTrial":
        killed = replace(killed, by_kind=self._on_this_network(killed.name, sample, fold.weighing))
        of_kinds = [
            _Borrowing(sample, kind, fold.weighing, slice(None), self._knowledge).factors(kind.chosen)
            for kind in (self.by_name[name] for name in KINDS)
        ]
        return _DeathsTrial(sample, killed, fold, self._shares(of_kinds), self._knowledge)

    def _on_this_network(self, name: str, history: History, weighing: Weighing) -> Array:
        """The usual figures, scaled to the network's as a whole and then to each kind's."""
        observed, known = _observed(history, name)
        by_kind = self._usual(name)
        kinds, weights = history.crashes.kinds, weighing.weights * known
        weight = self._knowledge.forecast.borrowing.kind_weight
        counts, sums, mean = weights @ kinds, (observed * weights) @ kinds, by_kind.mean()
        by_kind = by_kind * (sums.sum() + weight * mean) / (counts @ by_kind + weight * mean)
        return by_kind if name in KINDS else np.asarray((sums + weight * by_kind) / (counts + weight))


def pulled(deaths: Array, length_km: Array, pull: float) -> Array:
    """A factor on each cell's ``deaths`` a km-year, which lowers the highest most and keeps the network's total."""
    total = deaths @ length_km
    factor = (1 + deaths * length_km.sum() / total) ** -pull
    return np.asarray(factor * total / ((deaths * factor) @ length_km))


def _observed(history: History, name: str) -> tuple[Array, Array]:
    """A trait's value for each crash, and 1 where the record gives it."""
    values = history.crashes.kinds[:, KINDS.index(name)] if name in KINDS else getattr(history.crashes, name)
    return np.nan_to_num(values), (~np.isnan(values)).astype(float)


def _by_crash(history: History, trait: Trait) -> tuple[Array, Array, float]:
    """What was observed of a trait in each crash, what its kind leads one to expect, and the mean of that."""
    observed, known = _observed(history, trait.name)
    if trait.name == "killed" and observed.any():  # how many were in the car says nothing of the road
        observed = (observed > 0) * observed.sum() / np.count_nonzero(observed)
    expected = history.crashes.kinds @ trait.by_kind * known
    return observed, expected, float(expected.sum() / max(known.sum(), 1) or trait.by_kind.mean())


class _Borrowing:
    """One trait on some cells, under one weighing of the years. A fit tries many choices, so it keeps its sums."""

    def __init__(
        self, history: History, trait: Trait, weighing: Weighing, cells: slice | Indexes, knowledge: Knowledge
    ) -> None:
        observed, expected, self._mean = _by_crash(history, trait)
        self._history, self._density, self._cells = history, weighing.density, cells
        self._observed, self._expected = (history.by_cell(one * weighing.weights) for one in (observed, expected))
        self._group_weight = knowledge.forecast.borrowing.kind_weight * self._mean if trait.learns else None
        self._observed_near = Neighbours(self._observed, history.chains, cells)
        self._own: dict[float, tuple[list[Array], Neighbours]] = {}
        self._kept: dict[tuple[float, int], list[Array]] = {}

    def _by_setting(self, density_exponent: float) -> Array:
        """A factor for each cell from its setting, and from its crowding: where crashes are dense, they kill fewer."""
        if self._group_weight is None:
            return np.ones(self._history.size)
        factor = (1 + self._density) ** -density_exponent
        factor *= (self._expected.sum() + self._mean) / (self._expected @ factor + self._mean)
        setting = crossed(self._history.in_settlement, self._history.kilometres.junction)
        return factor * ratio_by_group(setting, self._observed, self._expected * factor, self._group_weight)

    def _sums(self, density_exponent: float, reach_km: int) -> list[Array]:
        """Each cell's factor by setting; its observed and expected sums; and those of its neighbours."""
        if density_exponent not in self._own:
            base = self._by_setting(density_exponent)
            expected = self._expected * base
            own = [one[self._cells] for one in (base, self._observed, expected)]
            self._own[density_exponent] = own, Neighbours(expected, self._history.chains, self._cells)
        if (key := (density_exponent, reach_km)) not in self._kept:
            own, expected_near = self._own[density_exponent]
            self._kept[key] = [*own, self._observed_near.within(reach_km), expected_near.within(reach_km)]
        return self._kept[key]

    def factors(self, chosen: Chosen) -> Factors:
        sums = self._sums(chosen.get("density", 0), int(chosen["reach_km"]))
        base, observed, expected, observed_near, expected_near = sums
        prior = chosen["weight"] * self._mean
        evidence = observed + chosen["neighbour"] * observed_near + prior
        return Factors(base * evidence / (expected + chosen["neighbour"] * expected_near + prior), evidence)


class _TraitTrial:
    """One year, forecast from the others on the cells where it has crashes."""

    def __init__(self, history: History, trait: Trait, fold: HeldBack, knowledge: Knowledge) -> None:
        observed, expected, _ = _by_crash(history, trait)
        happened, due = (history.by_cell(one * fold.crashes) for one in (observed, expected))
        cells = np.flatnonzero(due)
        self._happened, self._due = happened[cells], due[cells]
        self._borrowing = _Borrowing(history, trait, fold.weighing, cells, knowledge)

    def likelihood(self, chosen: Chosen) -> float:
        """Poisson, on the crashes held back."""
        factor = self._borrowing.factors(chosen).factor
        return float(self._happened @ np.log(factor) - self._due @ factor)


class _DeathsTrial:
    """One year's deaths, forecast from the other years alone: their crashes and their kinds are forecast too."""

    def __init__(self, history: History, killed: Trait, fold: HeldBack, shares: Array, knowledge: Knowledge) -> None:
        observed, _, _ = _by_crash(history, killed)
        happened = history.by_cell(observed * fold.crashes) * (fold.years > 0)
        self._hit = np.flatnonzero(happened)
        self._happened, self._length_km = happened[self._hit], history.kilometres.length_km
        self._km_years = fold.years * self._length_km
        self._by_kinds = fold.weighing.density * (shares @ killed.by_kind)
        self._borrowing = _Borrowing(history, killed, fold.weighing, slice(None), knowledge)

    def likelihood(self, chosen: Chosen) -> float:
        """Of where the deaths fell, given how many there were."""
        if not len(self._hit):
            return 0.0
        deaths = self._by_kinds * self._borrowing.factors(chosen).factor
        deaths *= pulled(deaths, self._length_km, chosen["pull"])
        return float(self._happened @ np.log(deaths[self._hit] / (deaths @ self._km_years)))
