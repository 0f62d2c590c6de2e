"""A site's advice in stages, one for each class of work (5.3): now, next year, and capital works."""

from collections.abc import Iterator, Sequence

from blackspot import results
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.work import Work
from blackspot.common.options import ADVICE_STAGES
from blackspot.common.texts import Text, join, mid_sentence, rough_money, say
from blackspot.results.routes import Route


def stages(treatment: Treatment, mending: Sequence[Work], actions: Sequence[str]) -> Iterator[results.Stage]:
    """``mending`` is what is mandatory beside the recommended package. ``actions`` have no price, and can begin now."""
    for when, capital in ADVICE_STAGES.items():
        chosen, due, listed = (
            [one for one in works if one.measure.scope.capital == capital]
            for works in (treatment.recommended, mending, treatment.listed)
        )
        unpriced = list(actions) if when == "now" else []
        routes = [by_route(one) for one in treatment.routes if one.capital == capital]
        reason = None
        if not (chosen or due or unpriced):
            reason = say("advice.sentence", text=join(routes, "; ")) if routes else _why_none(listed, treatment)
        yield results.Stage(
            when=when,
            measures=[one.measure.id for one in chosen],
            mending=[one.measure.id for one in due],
            actions=unpriced,
            cost=round(sum(one.cost for one in (*chosen, *due)), 2),
            reason=reason,
        )


def by_route(route: Route) -> Text:
    return say("routes.by_route", work=mid_sentence(route.work), id=route.id)


def _why_none(listed: list[Work], treatment: Treatment) -> Text:
    """What stops the best of a stage's works."""
    if not listed:
        return say("advice.none_proposed")
    if not (usable := [one for one in listed if one in treatment.usable]):
        key = "none_forbidden" if listed[0].proposal.forbidden else "none_appraised"
        return say(f"advice.{key}", work=mid_sentence(listed[0].measure.name))

    def npv(work: Work) -> float:
        """On the basis of the choice, if that has a figure for it."""
        return treatment.valuation.npv((work,)) if treatment.valuation.credits(work) else treatment.alone[work].npv

    best = max(usable, key=npv)
    named = {"work": mid_sentence(best.measure.name), "cost": rough_money(best.cost)}
    if npv(best) < 0:
        return say("advice.none_pays", **named)
    if assumed := best.proposal.hangs_on:
        return say("advice.none_until", assumed=assumed.text, **named)
    return say("advice.none_adds" if treatment.valuation.credits(best) else "advice.none_by_method", **named)
