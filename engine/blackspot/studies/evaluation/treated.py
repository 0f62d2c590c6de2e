"""Stretches where work was done, and what was forecast for them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

import networkx as nx

from blackspot.advice.effect import Effect, combined
from blackspot.common.errors import InputError, Place, field_named
from blackspot.common.spelling import road_key, similar_roads
from blackspot.common.texts import Text, join, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Address, WorkDone
from blackspot.network.geography.anchoring import on_axis, street_meant
from blackspot.network.geography.names import Names
from blackspot.network.locate.intervals import Interval, at_least
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import Road
from blackspot.results import Plan
from blackspot.results.notices import Notices


@dataclass(frozen=True)
class Treated:
    """A stretch where one work was done, or several that cannot be told apart. ``rows`` are theirs in the table."""

    road: Road
    interval: Interval
    started: date
    finished: date
    measures: tuple[str, ...]
    rows: tuple[Place, ...]

    @property
    def named(self) -> Text:
        return join([row.text() for row in self.rows], "; ")


@dataclass(frozen=True)
class Promise:
    """The share of crashes that a work was to prevent, on each basis. It was promised ``by`` a package or measures."""

    by: str
    method: float
    cautious: float | None


def placed(network: Network, work: WorkDone, knowledge: Knowledge, notices: Notices) -> Treated:
    """A row of the works table on its road; in a street, by its coordinates if it has any."""
    if not (road := network.roads.get(road_key(work.road)) or _street(network, work, knowledge)):
        hint = similar_roads(work.road, [one.name for one in network.roads.values()])
        raise InputError(
            work.place.problem(say("evaluation.unknown_road", road=work.road, hint=hint), field_named("road"))
        )
    if road.street and road.axis and work.points:
        ends, offset_m = on_axis(road.axis, work.points)
        if offset_m > knowledge.streets.placing.far_from_street_m:
            message = say("evaluation.off_street", road=road.name, metres=round(offset_m))
            raise InputError(work.place.problem(message, field_named("coordinates")))
        work = replace(work, start=ends.start, end=ends.end)
    elif work.points and work.end == Address(0, 0):
        raise InputError(work.place.problem(say("evaluation.needs_addresses", road=road.name), field_named("from")))
    else:
        _refuse_off_road(work, road)
        if road.street:
            notices.warn("street_work_by_address", rows=work.place.text())
    interval = at_least(road.chainage.interval(work), knowledge.forecast.model.least_work_m)
    whole = _with_whole_kilometres(road, interval)
    if whole != interval:
        notices.warn("work_widened", rows=work.place.text(), span=road.chainage.span(whole))
    return Treated(road, whole, work.started, work.finished, work.measures, (work.place,))


def _street(network: Network, work: WorkDone, knowledge: Knowledge) -> Road | None:
    """The one street that is meant by "town, street", however the two are spelt."""
    names, settings = Names(knowledge.streets), knowledge.streets.placing
    streets = [road.street for road in network.roads.values() if road.street]
    axes = {key: road.axis for key, road in network.roads.items() if road.axis}
    if work.points and (meant := street_meant(work.road, work.points, streets, axes, names, settings)):
        return network.roads[road_key(meant.road)]
    town, _, street = work.road.rpartition(",")
    town_key, street_key = names.town(town).key, names.street(street).key
    found = [
        road
        for road in network.roads.values()
        if road.street
        and town_key in (names.town(road.street.town).key, names.town(road.street.plain_town).key)
        and names.street(road.street.name).key == street_key
    ]
    return found[0] if len(found) == 1 else None


def _with_whole_kilometres(road: Road, interval: Interval) -> Interval:
    """A crash known only to the kilometre may lie on either side of a work's end, so its kilometre is taken whole."""
    start, end = interval
    around = road.between(road.chainage.kilometre(start)[0], road.chainage.kilometre(end)[1])
    rough = [one for one in around if not one.precise and one.low < end and start < one.high]
    return min([start, *(one.low for one in rough)]), max([end, *(one.high for one in rough)])


def joined(works: list[Treated], knowledge: Knowledge, notices: Notices) -> list[Treated]:
    """Works that overlap or touch, with too little time between them to tell their effects apart, count as one."""
    graph: nx.Graph[int] = nx.empty_graph(len(works))
    for first, second in meeting(works):
        earlier, later = sorted((works[first], works[second]), key=lambda work: work.started)
        if Period(earlier.finished, later.started).years < knowledge.forecast.model.least_years:
            graph.add_edge(first, second)
    found = [_as_one([works[number] for number in sorted(group)]) for group in nx.connected_components(graph)]
    for treated in found:
        if len(treated.rows) > 1:
            notices.warn("works_joined", rows=treated.named)
    return found


def meeting(works: list[Treated]) -> Iterator[tuple[int, int]]:
    """The numbers of each two works that overlap or touch. The first of them begins no later along the road."""
    order = sorted(range(len(works)), key=lambda number: (works[number].road.key, works[number].interval))
    for rank, first in enumerate(order):
        for second in (order[later] for later in range(rank + 1, len(order))):
            if works[second].road.key != works[first].road.key or works[second].interval[0] > works[first].interval[1]:
                break
            yield first, second


def _as_one(works: list[Treated]) -> Treated:
    if len(works) == 1:
        return works[0]
    return Treated(
        works[0].road,
        (min(work.interval[0] for work in works), max(work.interval[1] for work in works)),
        min(work.started for work in works),
        max(work.finished for work in works),
        tuple(sorted({measure for work in works for measure in work.measures})),
        tuple(row for work in works for row in work.rows),
    )


def _refuse_off_road(work: WorkDone, road: Road) -> None:
    """Road that is not there would be expected to have crashes, and their absence would pass for an effect."""
    if not all(map(road.reaches, road.chainage.interval(work))):
        span = road.chainage.span(road.known) if road.known else "—"
        raise InputError(work.place.problem(say("evaluation.off_road", span=span), field_named("to")))


def promise(treated: Treated, years: float, plan: Plan | None, knowledge: Knowledge) -> Promise | None:
    """By the measures that the table names; else by the package that the earlier result chose for that site."""
    if treated.measures:
        lines = [knowledge.measures[name] for name in treated.measures]
        yearly = [
            combined(Effect(line.p or 0) for line in lines if line.price.life > year)
            for year in range(max(line.price.life for line in lines))
        ]
        return Promise(" + ".join(line.row for line in lines), _mean(yearly, years), None)
    if not plan:
        return None
    place = treated.road.chainage.addresses(treated.interval)
    sites = [site for site in plan.sites if road_key(site.road) == treated.road.key and site.range.meets(place)]
    if len(sites) != 1:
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
