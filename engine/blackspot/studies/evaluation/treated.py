"""Stretches where work was done, and what was forecast for them."""

from dataclasses import dataclass
from datetime import date

from blackspot.advice.effect import Effect, combined
from blackspot.common.errors import InputError
from blackspot.common.spelling import road_key, similar_roads
from blackspot.common.texts import say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import WorkDone
from blackspot.network.locate.intervals import Interval, at_least
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Road
from blackspot.results import Plan
from blackspot.studies.evaluation.changes import meet

_LISTED_SLACK_M, _UNLISTED_SLACK_M = 500, 3000


@dataclass(frozen=True)
class Treated:
    road: Road
    interval: Interval
    started: date
    finished: date
    measures: tuple[str, ...]


@dataclass(frozen=True)
class Promise:
    by: str
    method: float
    cautious: float | None


def treated_stretches(network: Network, works: list[WorkDone], knowledge: Knowledge) -> list[Treated]:
    """Works that overlap or touch are one treatment: their effects cannot be told apart."""
    placed, least = [], knowledge.settings.extents.least_site_m
    for work in works:
        if not (road := network.roads.get(road_key(work.road))):
            hint = similar_roads(work.road, [one.name for one in network.roads.values()])
            raise InputError(work.place.problem(say("evaluation.unknown_road", road=work.road, hint=hint), "road"))
        _refuse_off_road(work, road)
        placed.append(
            Treated(road, at_least(road.chainage.interval(work), least), work.started, work.finished, work.measures)
        )
    merged: list[Treated] = []
    for one in sorted(placed, key=lambda one: (one.road.key, one.interval)):
        if merged and (last := merged[-1]).road is one.road and one.interval[0] <= last.interval[1]:
            interval = last.interval[0], max(last.interval[1], one.interval[1])
            dates = min(last.started, one.started), max(last.finished, one.finished)
            merged[-1] = Treated(one.road, interval, *dates, tuple(sorted({*last.measures, *one.measures})))
        else:
            merged.append(one)
    return merged


def _refuse_off_road(work: WorkDone, road: Road) -> None:
    """Road that is not there would be expected to have crashes, and their absence would pass for an effect."""
    known = [*road.positions[:1], *road.positions[-1:], *(road.chainage.extent or ())]
    known += [end for segment in road.profile.segments for end in segment.interval]
    start, end = road.chainage.interval(work)
    slack = _LISTED_SLACK_M if road.profile.segments else _UNLISTED_SLACK_M
    if not known or start < min(known) - slack or end > max(known) + slack:
        span = road.chainage.span((min(known), max(known))) if known else "—"
        raise InputError(work.place.problem(say("evaluation.off_road", span=span), "to"))


def promise(treated: Treated, years: float, plan: Plan | None, knowledge: Knowledge) -> Promise | None:
    """By the measures that the table names; else by the package that the earlier result chose for that site."""
    if treated.measures:
        lines = [knowledge.measures[name] for name in treated.measures]
        yearly = [
            combined(Effect(line.p or 0) for line in lines if line.price.life > year)
            for year in range(max(line.price.life for line in lines))
        ]
        return Promise(" + ".join(line.row for line in lines), _mean(yearly, years), None)
    ends = [treated.road.chainage.address(position) for position in treated.interval]
    sites = [
        site for site in (plan.sites if plan else ()) if road_key(site.road) == treated.road.key and meet(site, *ends)
    ]
    if not plan or len(sites) != 1:
        return None
    selected = {one.site: one.package for one in plan.programme.selected} if plan.programme else {}
    if not (package := sites[0].package(selected.get(sites[0].id, sites[0].recommended))):
        return None
    return Promise(
        f"{sites[0].id} {package.name}",
        _mean([year.reduction for year in package.years], years),
        _mean(package.cautious.reductions, years) if package.cautious else None,
    )


def _mean(yearly: list[float], years: float) -> float:
    """Over the first ``years``; past its life a measure prevents nothing."""
    return sum(share * min(max(years - year, 0), 1) for year, share in enumerate(yearly)) / years
