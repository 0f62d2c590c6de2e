"""Laying each continuous measure along one road, wherever it fits and pays."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from blackspot.advice.cases import stored_effects
from blackspot.advice.diagnose.examination import Conclusion
from blackspot.advice.effect import Effect
from blackspot.advice.ledger import Acting, Credit, Ledger
from blackspot.advice.propose.effects import evidence_at, impacts_of
from blackspot.advice.propose.entries import Placed, measures_of
from blackspot.advice.propose.prices import PriceBook, UnitPrice, as_quoted
from blackspot.advice.routes.entries import Entries
from blackspot.advice.routes.fit import Fitter, RoadPiece, cited
from blackspot.advice.routes.runs import best_runs, parted, shorter
from blackspot.common.errors import InputError, field_named
from blackspot.common.texts import Text, mid_sentence, number, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Continuity, Evidence, Measure
from blackspot.model.records import Stretch
from blackspot.network.locate import intervals
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.intervals import Interval
from blackspot.reason.relations import Relations
from blackspot.results.works import KindEffect


class Candidate(NamedTuple):
    """A measure on one road, with what it would add to the routes that are laid already, piece by piece."""

    measure: Measure
    price: UnitPrice
    evidence: list[Evidence]
    effects: list[KindEffect]
    credit: Credit
    benefits: dict[int, float]
    gains: dict[int, float]
    """In roubles, by the start of the piece: the discounted loss prevented, and that less the price."""


@dataclass(frozen=True)
class Laid:
    """A route, before it is told in the result. The first of its ``parts`` is the whole."""

    candidate: Candidate
    price: UnitPrice
    parts: list[list[Interval]]
    pieces: list[RoadPiece]
    ends: tuple[Text, Text]
    """Why it starts and stops where it does."""
    decision: Stretch | None = None

    @property
    def measure(self) -> Measure:
        return self.candidate.measure

    @property
    def interval(self) -> Interval:
        return self.parts[0][0]

    @property
    def conclusions(self) -> list[Conclusion]:
        return list(dict.fromkeys(one for piece in self.pieces for one in piece.setting.usual(self.measure.id)))


@dataclass
class Layer:
    """One road. The measures are laid in turn, so no metre is paid for twice and no crash is prevented twice."""

    pieces: list[RoadPiece]
    ledger: Ledger
    entries: Entries
    fitter: Fitter
    book: PriceBook
    relations: Relations
    knowledge: Knowledge

    def __post_init__(self) -> None:
        self.laid: list[Laid] = []
        self._starts = [piece.start for piece in self.pieces]
        self.last_candidate = cache(self._candidate)
        """A measure's candidate beside all the routes. It is kept, so it must not be asked for until all are laid."""

    def lay(self, names: list[str]) -> list[Laid]:
        """The measures with these ids, in this order. What is forced comes first, since the rest must make room."""
        for name in names:
            for stretch, decision in self._about(self.entries.forced, name):
                self._force(self._candidate(name), stretch, decision)
        fitting = [name for name in names if any(piece.setting.usual(name) for piece in self.pieces)]
        for at, name in enumerate(fitting):
            rivals = [self._candidate(one) for one in fitting[at + 1 :] if self.relations.conflict(name, one)]
            self.laid += list(self._where_it_pays(self._candidate(name), rivals))
        return self.laid

    def within(self, stretch: Interval) -> list[RoadPiece]:
        return self.pieces[bisect_left(self._starts, stretch[0]) : bisect_left(self._starts, stretch[1])]

    def _candidate(self, name: str) -> Candidate:
        """Routes that it could not share a stretch with are left out of account."""
        measure, price, pieces = self.knowledge.measures[name], self.book.price(name), self.pieces
        sections = list({id(piece.setting): piece.setting.section for piece in pieces}.values())
        evidence = evidence_at(measure, sections)
        effects = stored_effects(Effect(0, impacts=impacts_of(measure, evidence, self.knowledge)))
        others = [one for one in self.laid if not self.clash(name, one.measure.id)]
        credit = self.ledger.credit(
            Acting([(pieces[0].start, pieces[-1].end)], effects, price.life),
            (Acting(one.parts[0], one.candidate.effects, one.price.life) for one in others),
        )
        benefits = dict(zip(self._starts, credit.losses([*self._starts, pieces[-1].end]), strict=True))
        a_metre = price.stream.price(self.ledger.discounting)
        gains = {piece.start: benefits[piece.start] - a_metre * (piece.end - piece.start) for piece in pieces}
        return Candidate(measure, price, evidence, effects, credit, benefits, gains)

    def continuity(self, measure: Measure) -> Continuity:
        run = measure.scope.run or Continuity(least_m=1, gap_m=0)
        return Continuity(least_m=self.knowledge.routes.least_m.get(measure.id, run.least_m), gap_m=run.gap_m)

    def _about(self, entries: list[Placed], name: str) -> list[Placed]:
        return [(where, row) for where, row in entries if name in measures_of(row, self.knowledge)]

    def clash(self, first: str, second: str) -> bool:
        """Whether two measures cannot share a stretch."""
        return first == second or bool(self.relations.conflict(first, second))

    def _barred(self, name: str) -> list[tuple[Interval, Text]]:
        """Where a measure may not go though it fits, and why."""
        barred = [
            (where, say("routes.forbidden", reason=row.values["reason"], place=cited(row.place)))
            for where, row in self._about(self.entries.forbidden, name)
        ]
        return barred + [
            (other.interval, say("routes.taken", work=mid_sentence(other.measure.name)))
            for other in self.laid
            if self.clash(name, other.measure.id)
        ]

    def _force(self, candidate: Candidate, stretch: Interval, decision: Stretch) -> None:
        def refusal(message: Text, field: str) -> InputError:
            return InputError(decision.place.problem(message, field_named(field)))

        for where, reason in self._barred(candidate.measure.id):
            if intervals.overlap([where], [stretch]):
                raise refusal(say("routes.forced_clash", reason=reason), "decision")
        pieces, length_m = self.within(stretch), intervals.length([stretch])
        if sum(piece.end - piece.start for piece in pieces) < length_m:
            known = self.ledger.span((self.pieces[0].start, self.pieces[-1].end))
            raise refusal(say("routes.forced_beyond", known=known), "to")
        if decision.values.get("quantity", length_m) != length_m:
            raise refusal(say("routes.forced_quantity", length=number(length_m)), "quantity")
        ends = say("routes.as_decided"), say("routes.as_decided")
        self.laid.append(Laid(candidate, self._price(candidate, stretch), [[stretch]], pieces, ends, decision))

    def _price(self, candidate: Candidate, stretch: Interval) -> UnitPrice:
        """A real cost goes to the route that holds the middle of its stretch. It does not move that route's ends."""
        price, name = candidate.price, candidate.measure.id
        for where, quote in self._about(self.entries.quotes, name):
            if stretch[0] <= sum(where) // 2 < stretch[1]:
                price = as_quoted(price, quote, candidate.measure)
        return price

    def _where_it_pays(self, candidate: Candidate, rivals: list[Candidate]) -> Iterator[Laid]:
        """The runs on which it gains more than the ``rivals``, which are still to be laid, would in its place."""
        name, settings = candidate.measure.id, self.knowledge.routes
        run = self.continuity(candidate.measure)
        barred = self._barred(name)
        goes_on = say("routes.goes_on", km=settings.most_m / KM)

        def lead(piece: RoadPiece) -> float:
            theirs = (rival.gains[piece.start] for rival in rivals if piece.setting.usual(rival.measure.id))
            return candidate.gains[piece.start] - max([0, *theirs])

        fit = intervals.union((piece.start, piece.end) for piece in self.pieces if piece.setting.usual(name))
        for room in map(self.within, intervals.without(fit, (where for where, _ in barred))):
            for low, high in best_runs(points_of(room), list(map(lead, room)), run):
                pieces = self.within((low, high))
                for start, end in parted(points_of(pieces), list(map(lead, pieces)), settings.most_m, run.least_m):
                    stretch = start, end
                    own = self.within(stretch)
                    benefits = [candidate.benefits[piece.start] for piece in own]
                    parts = shorter(points_of(own), benefits, run, (start > low, end < high), settings.least_cut)
                    starts = goes_on if start > low else self._end(candidate, own[0], -1, barred)
                    stops = goes_on if end < high else self._end(candidate, own[-1], 1, barred)
                    yield Laid(candidate, self._price(candidate, stretch), [[stretch], *parts], own, (starts, stops))

    def _end(self, candidate: Candidate, last: RoadPiece, way: int, barred: list[tuple[Interval, Text]]) -> Text:
        """Why a route does not go on past its ``last`` piece: with the kilometres if ``way`` is 1, or else back."""
        name = candidate.measure.id
        index = bisect_left(self._starts, last.start) + way
        beyond = self.pieces[index] if 0 <= index < len(self.pieces) else None
        if not beyond or (last.end != beyond.start and beyond.end != last.start):
            return say("routes.road_ends")
        if not beyond.setting.usual(name):
            return say("routes.no_fit", fact=self.fitter.against(last.setting.usual(name)[0], beyond))
        if reason := next((why for where, why in barred if where[0] <= beyond.start < where[1]), None):
            return reason
        benefit, gain = candidate.benefits[beyond.start], candidate.gains[beyond.start]
        if gain > 0:
            return say("routes.rival_better")
        return say("routes.no_return", kopecks=number(min(100 * benefit / (benefit - gain), 99)))


def points_of(pieces: list[RoadPiece]) -> list[int]:
    """The ends of pieces that follow one another."""
    return [pieces[0].start, *(piece.end for piece in pieces)]
