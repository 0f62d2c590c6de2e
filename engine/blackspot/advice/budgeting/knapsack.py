"""Exactly one option from each group, for the greatest value within several limits.

Put a price on each limit, and every option falls short of its group's best by some slack. No solution beats the
priced bound less the slack of any option that it uses. So HiGHS is given only a core of options with little slack,
and the core grows until all that is left outside it is proven useless.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blackspot.common.errors import InputError
from blackspot.common.texts import say

Floats = NDArray[np.float64]
Whole = NDArray[np.int64]

_EQUAL = 0.004  # values closer than this are tied
_LARGEST_COST = 1e6  # of the objective that HiGHS is given
_FIRST_CORE = 64
_MOST_NODES = 20_000  # a count and no time, so that every machine gives the same answer


@dataclass(frozen=True)
class Problem:
    """Options in order of ``groups``. ``uses`` has a column for each limit; ``ties`` ranks equal solutions."""

    groups: Whole
    values: Floats
    uses: Whole
    limits: Whole
    ties: Floats

    def best_of_group(self, values: NDArray[Any]) -> NDArray[Any]:
        """For each option, the greatest of these values in its group."""
        starts = np.flatnonzero(np.diff(self.groups, prepend=-1))
        return np.maximum.reduceat(values, starts)[self.groups]

    def firsts(self, options: Whole) -> Whole:
        """The first of these options in each group."""
        return options[np.unique(self.groups[options], return_index=True)[1]]


@dataclass(frozen=True)
class Solution:
    options: Whole
    gap: float


def solve(problem: Problem, gap: float = 0.0) -> Solution | None:
    """The best options, to within the share ``gap`` of their value; ``None`` when nothing fits.

    Ties are settled only when the ``gap`` is 0.
    """
    values, uses = problem.values, problem.uses
    unlimited = problem.firsts(np.lexsort((-problem.ties, -values.round(2), problem.groups)))
    if (uses[unlimited].sum(axis=0) <= problem.limits).all():
        return Solution(unlimited, 0.0)
    least = -problem.best_of_group(-uses)
    spare = problem.limits - least[unlimited].sum(axis=0)
    if (spare < 0).any() or (prices := _prices(problem)) is None:
        return None
    worth = values - uses @ prices
    best = problem.best_of_group(worth)
    ceiling = float(best[unlimited].sum() + problem.limits @ prices)
    slack = np.where((uses - least <= spare).all(axis=1), best - worth, np.inf)
    steps = np.sort(slack[np.isfinite(slack)])
    size = len(unlimited) + _FIRST_CORE
    found, value, bound = None, -np.inf, -np.inf
    while len(steps):
        core = np.flatnonzero(slack <= steps[min(size, len(steps)) - 1])
        outside = ceiling - steps[len(core)] if len(core) < len(steps) else -np.inf
        options, bound = _Core(problem, core).best(values, gap, found)
        if options is not None and values[options].sum() > value:
            found, value = options, float(values[options].sum())
        if outside == -np.inf or (found is not None and outside <= value + gap * abs(value)):
            break
        size = min(len(unlimited) + 4 * (len(core) - len(unlimited)), int(np.searchsorted(steps, ceiling - value)) + 1)
        size = max(size, len(core) + 1)
    if found is None:
        if bound == np.inf:  # the search was cut short, which proves nothing
            raise InputError(say("programme.solver_failed", status="kSolutionLimit"))
        return None
    short = max(bound, outside) - value
    if short > _EQUAL or gap:
        return Solution(found, max(short, 0.0) / max(abs(value), 1.0))
    equals = _Core(problem, np.flatnonzero(slack <= ceiling - value + 1 + 1e-9 * abs(ceiling)))
    tied, _ = equals.best(problem.ties, 0.0, found, at_least=value - _EQUAL)
    return Solution(found if tied is None else tied, 0.0)


def _prices(problem: Problem) -> Floats | None:
    """The dual prices of the limits, when options may be taken in part. Any others would only weaken the bound."""
    if len(problem.limits) > 1:
        return _Core(problem, np.arange(len(problem.values))).dual_prices()
    uses, low, high = problem.uses[:, 0], 1e-12, 1e12
    for _ in range(45):
        price = (low * high) ** 0.5
        worth = problem.values - price * uses
        taken = np.flatnonzero(worth == problem.best_of_group(worth))
        taken = taken[np.diff(problem.groups[taken], prepend=-1) > 0]
        low, high = (price, high) if uses[taken].sum() > problem.limits[0] else (low, price)
    return np.array([high])


def _solved(model: Any) -> str:
    """The status of a run that gave an answer, or reached its limit of nodes. Any other is no word on the budget."""
    failed = model.run().name == "kError"
    status = str(model.getModelStatus().name)
    if failed or status not in ("kOptimal", "kInfeasible", "kSolutionLimit"):
        raise InputError(say("programme.solver_failed", status=status))
    return status


class _Core:
    """The problem with only some options. A group that is left with one needs no variable."""

    def __init__(self, problem: Problem, options: Whole) -> None:
        sizes = np.bincount(problem.groups[options], minlength=problem.groups[-1] + 1)
        self.problem = problem
        self.whole = bool(sizes.all())
        has_rivals = sizes[problem.groups[options]] > 1
        self.fixed, self.free = options[~has_rivals], options[has_rivals]
        self.room = problem.limits - problem.uses[self.fixed].sum(axis=0)
        self.scale = np.maximum(np.abs(problem.uses[self.free]).max(axis=0, initial=1), 1) / 1e3

    def _unit(self, objective: Floats) -> float:
        """HiGHS gives up on an objective of many milliards. A power of two scales it with no rounding."""
        largest = float(np.abs(objective[self.free]).max(initial=1))
        return float(2 ** max(np.ceil(np.log2(largest / _LARGEST_COST)), 0))

    def _model(self, objective: Floats) -> Any:
        import highspy

        model: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        count = len(self.free)
        # Its threads are shared by the whole process, and asking for another number than the caller did is an error.
        for name, value in {"output_flag": False, "parallel": "off", "mip_max_nodes": _MOST_NODES}.items():
            model.setOptionValue(name, value)
        columns = np.arange(count, dtype=np.int32)
        model.addVars(count, np.zeros(count), np.ones(count))
        model.changeColsCost(count, columns, -objective[self.free])
        for uses, room, scale in zip(self.problem.uses[self.free].T, self.room, self.scale, strict=True):
            model.addRow(-np.inf, (room + 0.5) / scale, count, columns, uses / scale)
        starts = np.flatnonzero(np.diff(self.problem.groups[self.free], prepend=-1)).astype(np.int32)
        model.addRows(len(starts), np.ones(len(starts)), np.ones(len(starts)), count, starts, columns, np.ones(count))
        return model

    def dual_prices(self) -> Floats | None:
        unit = self._unit(self.problem.values)
        model = self._model(self.problem.values / unit)
        if _solved(model) == "kInfeasible":
            return None
        prices: Floats = np.maximum(-np.array(model.getSolution().row_dual[: len(self.room)]), 0) * unit / self.scale
        return prices

    def best(
        self, objective: Floats, gap: float, start: Whole | None, at_least: float | None = None
    ) -> tuple[Whole | None, float]:
        """The best options that were found, and a bound on the objective. Their value must reach ``at_least``."""
        problem, count, settled = self.problem, len(self.free), float(objective[self.fixed].sum())
        if not (self.whole and count):
            return (self.fixed, settled) if self.whole and (self.room >= 0).all() else (None, -np.inf)
        unit = self._unit(objective)
        model, columns = self._model(objective / unit), np.arange(count, dtype=np.int32)
        model.changeColsIntegrality(count, columns, np.ones(count, dtype=np.uint8))
        model.changeObjectiveOffset(-settled / unit)
        for name, value in {
            "mip_rel_gap": gap / 2,
            "mip_abs_gap": 1e-4 / unit,
            "mip_feasibility_tolerance": 1e-8,
        }.items():
            model.setOptionValue(name, value)
        if at_least is not None:
            scale = max(float(np.abs(problem.values[self.free]).max()), 1) / 1e3
            needed = (at_least - problem.values[self.fixed].sum()) / scale
            model.addRow(needed, np.inf, count, columns, problem.values[self.free] / scale)
        while True:
            if start is not None:
                model.setSolution(count, columns, np.isin(self.free, start).astype(float))
            if (status := _solved(model)) == "kInfeasible" or not model.getSolution().value_valid:
                return None, -np.inf if status == "kInfeasible" else np.inf
            taken = columns[np.array(model.getSolution().col_value) > 0.5]
            options = np.sort(np.concatenate([self.fixed, self.free[taken]]))
            fits = (problem.uses[options].sum(axis=0) <= problem.limits).all()
            if fits and (at_least is None or problem.values[options].sum() >= at_least):
                return options, -float(model.getInfo().mip_dual_bound) * unit
            # The solver's tolerance let a kopeck through: rule that very choice out.
            model.addRow(-np.inf, len(taken) - 1, len(taken), taken, np.ones(len(taken)))
