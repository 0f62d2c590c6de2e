"""Other ways to spend a programme's money."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

import numpy as np

from blackspot.advice.budgeting.drawing_up import draw_up_for
from blackspot.advice.effect import Effect
from blackspot.advice.ledger import stored_effects
from blackspot.advice.propose.effects import impacts_of
from blackspot.advice.propose.work import quantity
from blackspot.advice.screening.ranking import Screen
from blackspot.common.options import Options
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import KINDS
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
    kinds, together_m = knowledge.planning.by_class, knowledge.routes.asked_together_m
    return draw_up_for(plan, replace(options, basis="method"), kinds, together_m).works


def strips(screen: Screen, roads: Container[str], budgets: Sequence[float], knowledge: Knowledge) -> Iterator[Work]:
    """The one-line rule: one measure on whole kilometres outside settlements, first where it would prevent most.

    Each year takes the next kilometres for as long as its money lasts. The rule does not ask whether the measure fits.
    """
    measure = knowledge.measures[knowledge.forecast.screening.rival_measure]
    price, in_settlement = screen.book.price(measure.id), screen.model.history.in_settlement
    effect = Effect(0, impacts=impacts_of(measure, [one for one in measure.evidence if not one.where], knowledge))
    prevented = [1 - one.factor if (one := effect.impact_on(kind, False, False)) else 0 for kind in KINDS]
    worth, order = (
        screen.by_kind["loss"] @ prevented / screen.model.history.kilometres.length_km,
        screen.order("loss", roads),
    )
    order, effects = order[np.argsort(-worth[order].round(2), kind="stable")], stored_effects(effect)
    cells = (screen.model.cells[index] for index in order.tolist() if not in_settlement[index])
    cell = next(cells, None)
    for year, left in enumerate(budgets, 1):
        while cell and (cost := (amount := quantity([(cell.start, cell.end)], price)) * price.cost) <= left:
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
