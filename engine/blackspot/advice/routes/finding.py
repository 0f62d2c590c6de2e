"""A study's routes, as the result holds them."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from blackspot.advice.cases import deaths_in_dark
from blackspot.advice.ledger import Ledger, part_of
from blackspot.advice.propose.placing import is_off
from blackspot.advice.propose.signs import things_of
from blackspot.advice.routes.entries import Entries
from blackspot.advice.routes.fit import Fitter, cited
from blackspot.advice.routes.laying import Candidate, Laid, Layer, points_of
from blackspot.advice.routes.runs import best_runs
from blackspot.advice.screening.ranking import Screen
from blackspot.advice.stream import Discounting
from blackspot.common.errors import Place
from blackspot.common.options import Options
from blackspot.common.texts import say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import Source
from blackspot.knowledge.kinds import KINDS
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road, total_of
from blackspot.reason.engines import Engine
from blackspot.reason.rulebase import RuleBase
from blackspot.results.routes import Otherwise, RoadCell, Route

_DECIMALS = 6


@dataclass
class Routes:
    """``routes`` are numbered by their integral effects, the greatest first."""

    routes: list[Route] = field(default_factory=list)
    cells: dict[str, list[RoadCell]] = field(default_factory=dict)
    rests_on: list[Source | None] = field(default_factory=list)
    entries: set[Place] = field(default_factory=set)
    """The decisions and real costs that found a use."""

    @cached_property
    def _by_road(self) -> dict[str, list[Route]]:
        found = defaultdict[str, list[Route]](list)
        for route in self.routes:
            found[route.road].append(route)
        return found

    def through(self, site: Site) -> tuple[Route, ...]:
        place = site.road.chainage.addresses((site.start, site.end))
        return tuple(route for route in self._by_road.get(site.road.name, ()) if route.lies_at(place))


class RouteFinder:
    """Lays the continuous measures on each road of a ``screen``, whose forecast and prices value them."""

    def __init__(self, screen: Screen, rules: RuleBase, engine: Engine, options: Options, knowledge: Knowledge) -> None:
        self._screen, self._rules, self._knowledge = screen, rules, knowledge
        self._book = screen.book
        self._fitter = Fitter(rules, engine, knowledge)
        self._discounting = Discounting(screen.book.discount_rate, options.growth)
        self._measures = [
            name
            for name in knowledge.continuous
            if self._book.price(name).unit == "m" and not is_off(knowledge.measures[name], options)
        ]

    def find(self, roads: Container[str], entries: Mapping[Road, Entries]) -> Routes:
        """On the roads with these keys."""
        found = Routes()
        cells, knowledge = self._screen.model.cells, self._knowledge
        firsts = np.searchsorted(cells.road, np.arange(len(cells.roads) + 1)).tolist()
        promising = self._promising()
        for road, own in zip(cells.roads, map(slice, firsts, firsts[1:]), strict=True):
            told = entries.get(road, Entries([], [], []))
            found.entries |= {row.place for _, row in told.forbidden}
            if road.key not in roads or own.start == own.stop or not (told.forced or promising[own].any()):
                continue
            stored = self._cells(road, own)
            cuts = [end for where, _ in (*told.forced, *told.forbidden) for end in where]
            pieces = list(self._fitter.pieces(road, list(map(_interval, stored)), cuts))
            ledger = Ledger(stored, self._book.death_cost, self._book.injury_cost, self._discounting)
            layer = Layer(pieces, ledger, told, self._fitter, self._book, self._rules.relations, knowledge)
            for laid in layer.lay(self._measures):
                found.routes.append(self._route(road, laid, layer, stored, len(found.routes)))
                found.entries.update(filter(None, [laid.decision.place if laid.decision else None, laid.price.own]))
                found.rests_on += [knowledge.routes.source, laid.measure.source]
                found.rests_on += [entry.source for entry in laid.measure.evidence]
            if used := [laid.interval for laid in layer.laid]:
                found.cells[road.name] = [cell for cell in stored if intervals.overlap([_interval(cell)], used)]
        found.routes.sort(key=lambda route: -route.parts[0].npv)
        for number, route in enumerate(found.routes, 1):
            route.id = f"R{number}"
        return found

    def _promising(self) -> NDArray[np.bool_]:
        """The cells where some measure might pay, if it prevented of every kind all that it does of any."""
        least = np.inf  # the yearly loss on a metre above which one does
        for name in self._measures:
            measure, price = self._knowledge.measures[name], self._book.price(name)
            most = max([measure.p or 0, *(1 - min(one.factor or 1, one.killed or 1) for one in measure.evidence)])
            if most > 0:
                a_metre = price.stream.price(self._discounting)
                least = min(least, a_metre / (most * self._discounting.growing[price.life]))
        return np.asarray(self._screen.score("loss") / KM > least)

    def _cells(self, road: Road, own: slice) -> list[RoadCell]:
        traits = self._screen.model.traits
        rows = {name: self._screen.by_kind[name][own] for name in ("crashes", "killed", "injured")}
        rows |= {name: traits.of_kinds(name, own) for name in ("dark", "wet")}
        rows["dark_killed"] = deaths_in_dark(rows["dark"], self._knowledge.kinds)
        listed = {name: np.round(values, _DECIMALS).tolist() for name, values in rows.items()}
        return [
            RoadCell(
                start=str(road.chainage.address(start)),
                end=str(road.chainage.address(end)),
                at=start,
                length_m=end - start,
                **{name: values[index] for name, values in listed.items()},
            )
            for index, (_, start, end) in enumerate(self._screen.model.cells.within(own))
        ]

    def _route(self, road: Road, laid: Laid, layer: Layer, cells: list[RoadCell], turn: int) -> Route:
        measure, price, row = laid.measure, laid.price, laid.decision
        start, end = laid.interval
        parts = [
            part_of(f"P{number}", stretches, price.stream, laid.candidate.credit, layer.ledger)
            for number, stretches in enumerate(laid.parts, 1)
        ]
        conclusions = laid.conclusions
        assumed = {} if row else {one.assumes.attribute: one.assumes.text for one in conclusions if one.assumes}
        by_rule = {conclusion.rule.id: conclusion for conclusion in conclusions}
        crashes = [one.crash for one in road.between(start, end, closed=False)]
        police = measure.required(self._knowledge.particulars.police)
        return Route(
            id="",
            road=road.name,
            start=str(road.chainage.address(start)),
            end=str(road.chainage.address(end)),
            measure=measure.id,
            cost=parts[0].cost,
            assumes=list(assumed),
            assumed=list(assumed.values()),
            otherwise=list(self._otherwise(laid, layer, assumed)),
            work=measure.name,
            row=measure.row,
            capital=measure.scope.capital,
            owner=road.owner,
            stretches=parts[0].stretches,
            length_m=end - start,
            unit_cost=price.cost,
            unit_upkeep=price.upkeep,
            life=price.life,
            default_price=price.default_cost,
            crashes=len(crashes),
            killed=total_of([crash.killed for crash in crashes]),
            injured=total_of([crash.injured for crash in crashes]),
            expected_killed=round(sum(sum(cell.killed) * _share_on(cell, laid.interval) for cell in cells), 4),
            rules=list(by_rule),
            because=list(map(self._fitter.because, by_rule.values())),
            decision=row and say("routes.forced", reason=row.values["reason"], place=cited(row.place)),
            starts=laid.ends[0],
            stops=laid.ends[1],
            evidence=list(_evidence(laid.candidate)),
            rivals=[name for name in self._knowledge.measures if layer.clash(measure.id, name)],
            turn=turn,
            parts=parts,
            side=measure.particulars.side,
            what=measure.particulars.what,
            things=things_of(measure.particulars),
            police=police.text if police else None,
            effects=laid.candidate.effects,
        )

    def _otherwise(self, laid: Laid, layer: Layer, assumed: Container[str]) -> Iterator[Otherwise]:
        """The measures that wait for the unusual answer: on the runs where they would pay, or else all along."""
        waiting = {
            name: one.assumes
            for piece in laid.pieces
            for name, some in piece.setting.fitting.items()
            for one in some
            if one.assumes and one.assumes.attribute in assumed and not one.assumes.usual and name in self._measures
        }
        for name, assumption in waiting.items():
            other = layer.last_candidate(name)
            gains = [other.gains[piece.start] for piece in laid.pieces]
            runs = best_runs(points_of(laid.pieces), gains, layer.continuity(other.measure)) or [laid.interval]
            part = part_of("", runs, other.price.stream, other.credit, layer.ledger)
            yield Otherwise(
                attribute=assumption.attribute,
                answer=assumption.text,
                measure=name,
                work=other.measure.name,
                length_m=part.length_m,
                cost=part.cost,
                npv=part.npv,
            )


def _interval(cell: RoadCell) -> Interval:
    return cell.at, cell.at + cell.length_m


def _share_on(cell: RoadCell, stretch: Interval) -> float:
    return intervals.length(intervals.clip([stretch], _interval(cell))) / cell.length_m


def _evidence(candidate: Candidate) -> Iterator[dict[str, Any]]:
    """Each effect with its source: that of its entry of evidence, or else the measure's own."""
    own = candidate.measure.source
    for effect, entry in zip_longest(candidate.effects, candidate.evidence):
        source = entry.source if entry and entry.source else own
        kinds = [] if len(effect.kinds) == len(KINDS) else effect.kinds
        yield effect.model_dump() | {"kinds": kinds, "source": source.model_dump(exclude_none=True)}
