"""Other ways to spend a programme's money."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

import numpy as np

from blackspot.advice.budgeting.drawing_up import draw_up_for
from blackspot.advice.cases import stored_effects
from blackspot.advice.effect import Effect
from blackspot.advice.propose.effects import impacts_of
from blackspot.advice.propose.work import quantity
from blackspot.advice.screening.ranking import Screen
from blackspot.common.options import Options
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import KINDS
from blackspot.network.forecast.history import Cell
from blackspot.results import Plan
from blackspot.results.programme import Programme, Work

STRIPS, METHOD = "strips", "method"


def money_of(programme: Programme, options: Options) -> list[float]:
    """What each year's budget leaves after the mandatory mending; with no budget, what the packages cost."""
    mending = [work for work in programme.works if not work.package]
    left = [
        budget - sum(work.cost for work in mending if work.year == year)
        for year, budget in enumerate(options.budget, 1)
    ]
    return left or [programme.cost]


def by_method(plan: Plan, programme: Programme, options: Options, knowledge: Knowledge) -> list[Work]:
    """The works that the method's basis buys with the same budget, limits and locks."""
    if not options.budget:
        options = replace(options, budget=[programme.cost], mending="apart")
    options = replace(options, basis="method")
    return draw_up_for(plan, options, knowledge.planning.by_class, knowledge.routes.asked_together_m).works


def strips(screen: Screen, roads: Container[str], budgets: Sequence[float], knowledge: Knowledge) -> Iterator[Work]:
    """The one-line rule: one measure on whole kilometres outside settlements, first where it would prevent most.

    Each year takes the next kilometres for as long as its money lasts. The rule does not ask whether the measure fits.
    """
    measure = knowledge.measures[knowledge.forecast.screening.rival_measure]
    price = screen.book.price(measure.id)
    effect = Effect(0, impacts=impacts_of(measure, [one for one in measure.evidence if not one.where], knowledge))
    effects = stored_effects(effect)
    cells = _best_first(screen, roads, effect)
    cell = next(cells, None)
    for year, left in enumerate(budgets, 1):
        while cell:
            amount = quantity([(cell.start, cell.end)], price)
            if (cost := amount * price.cost) > left:
                break
            yield Work(
                site=STRIPS,
                package=STRIPS,
                measure=measure.id,
                year=year,
                capital=measure.scope.capital,
                planning=knowledge.planning.by_class[measure.scope.capital],
                cost=cost,
                road=cell.road.name,
                stretches=[cell.road.chainage.span((cell.start, cell.end))],
                upkeep=amount * price.upkeep,
                life=price.life,
                effects=effects,
            )
            left -= cost
            cell = next(cells, None)


def _best_first(screen: Screen, roads: Container[str], effect: Effect) -> Iterator[Cell]:
    """The cells outside settlements, by the loss that the effect prevents on a kilometre, and then by their loss."""
    history = screen.model.history
    impacts = (effect.impact_on(kind, dark=False, wet=False) for kind in KINDS)
    prevented = [1 - impact.factor if impact else 0 for impact in impacts]
    worth = screen.by_kind["loss"] @ prevented / history.kilometres.length_km
    order = screen.order("loss", roads)
    order = order[np.argsort(-worth[order].round(2), kind="stable")]
    return (screen.model.cells[index] for index in order.tolist() if not history.in_settlement[index])
