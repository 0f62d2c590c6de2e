"""A work as the result holds it."""

import math

from blackspot import results
from blackspot.advice.cases import stored_effects
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.proposals import Proposal
from blackspot.advice.propose.signs import signs_of, things_of
from blackspot.advice.propose.work import Work, quantity
from blackspot.common.texts import Text, join, say
from blackspot.explain.recording.site_names import from_cross_street
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road
from blackspot.results.works import Check, End


def action(proposal: Proposal, name: Text, stretches: list[Interval], site: Site) -> results.Action:
    return results.Action(
        id=proposal.id,
        name=name,
        rules=sorted({one.rule.id for one in proposal.conclusions}),
        treats=proposal.treats,
        basis=proposal.basis,
        confirm_on_site=proposal.basis == "suspected",
        stretches=list(map(site.road.chainage.span, stretches)),
    )


def measure(work: Work, treatment: Treatment) -> results.Measure:
    road, knowledge, assumed = treatment.site.road, treatment.knowledge, work.proposal.hangs_on
    reach = intervals.union([*work.treated, *intervals.without(work.stretches, [treatment.site.studied])])
    norms = knowledge.particulars
    signs = signs_of(work, road, norms)
    police = work.measure.required(norms.police)
    term = work.measure.required(norms.terms, work.proposal.treats)
    return results.Measure(
        **dict(action(work.proposal, work.measure.name, work.stretches, treatment.site)),
        row=work.measure.row,
        capital=work.measure.scope.capital,
        p=work.measure.p,
        coverage=round(work.effect.coverage, 6),
        targeted_crashes=math.ceil(round(work.targeted, 6)),
        quantity=work.quantity,
        unit=work.price.unit,
        unit_cost=work.price.cost,
        cost=round(work.cost, 2),
        upkeep=round(work.upkeep, 2),
        life=work.price.life,
        default_price=work.price.default_cost,
        not_appraised=work.not_appraised or (None if treatment.valuation.credits(work) else "cautious_only"),
        cautious=treatment.alone.get(work),
        hangs_on=assumed.attribute if assumed else None,
        assumes=assumed.text if assumed else None,
        check=_check(work, treatment),
        forced=work.proposal.forced,
        time_effect=round(work.time_effect, 2),
        side=work.measure.particulars.side,
        what=work.measure.particulars.what,
        speed_kmh=work.zone.kmh if work.zone else None,
        delay=round(work.zone.delay, 2) if work.zone else 0.0,
        signs=signs,
        unnamed_signs=None if signs else work.measure.particulars.unnamed_signs,
        police=police.text if police else None,
        term=term.text if term else None,
        counted_as=_counted_as(work),
        things=things_of(work.measure.particulars),
        ends=[end for stretch in work.stretches for at in stretch if (end := _end(road, at, knowledge))],
        effects=stored_effects(work.effect),
        reach=list(map(road.chainage.span, reach)) if reach != work.stretches else [],
    )


def _counted_as(work: Work) -> Text | None:
    """Why a work has more metres than its address, if it has."""
    length_m, steps = intervals.length(work.stretches), work.effect.steps
    if work.price.unit != "m" or work.quantity == length_m:
        return None
    metres = quantity(work.stretches, work.price)
    if work.quantity != metres * steps:
        return say("tender.counted_by_engineer", length=length_m)
    parts = [say("tender.counted_beyond", length=length_m, extra=metres - length_m)] if metres > length_m else []
    parts += [say("tender.counted_steps", length=metres, steps=steps)] if steps > 1 else []
    return join(parts, "; ")


def _check(work: Work, treatment: Treatment) -> Check | None:
    if not ((assumed := work.proposal.assumes) and assumed.usual):
        return None
    otherwise = [one.measure.id for one in treatment.otherwise(work)]
    return Check(attribute=assumed.attribute, assumes=assumed.text, otherwise=otherwise)


def _end(road: Road, position: int, knowledge: Knowledge) -> End | None:
    """In a street. On a road, the posts show a crew where an address is."""
    if not (road.street and road.axis):
        return None
    if not (point := road.axis.point(position, knowledge.settings.extents.beside_site_m)):
        return None
    near = from_cross_street(road, position, point, knowledge)
    return End(at=str(road.chainage.address(position)), latitude=point[0], longitude=point[1], near=near)
