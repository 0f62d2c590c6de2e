"""What some works would have prevented of the crashes that really came, if their effects are true.

Works on a road with no usable later records earn nothing, and their cost is reported.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from blackspot.advice.cases import stored_odds
from blackspot.advice.economics.classes import case_shares
from blackspot.advice.effect import reduction
from blackspot.advice.formulas import casualty_loss
from blackspot.advice.package.targeted import prevented
from blackspot.advice.propose.prices import PriceBook
from blackspot.advice.stream import Discounting, Stream
from blackspot.common.spelling import road_key
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import KINDS
from blackspot.model.records import Crash
from blackspot.network.forecast.bayes import Array, Gamma
from blackspot.network.forecast.site import ByKind
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Located, Road
from blackspot.results.programme import Work
from blackspot.results.replay import Prevented, Replayed
from blackspot.studies.replay.later import Later


class _Acting(NamedTuple):
    """A work on its road: where it acts, its odds on injuries and on deaths in each of ``CASES``, and its years."""

    reach: list[Interval]
    on_injuries: Array
    on_deaths: Array
    years: range


def funded(works: Sequence[Work]) -> list[Work]:
    """Mandatory mending is left out: nothing was promised of it."""
    return [work for work in works if work.year and work.package]


def stream_of(work: Work) -> Stream:
    return Stream(work.cost, work.life, work.upkeep, work.time_effect)


def chance_bounds(parts: Array, one_more: float, confidence: float) -> tuple[float, float]:
    """The interval of a sum to which each crash brings a part (the gamma interval of Fay and Feuer).

    The upper end allows for a crash that did not happen to come: as large as the largest seen, and at least
    ``one_more``. For equal parts this is the exact Poisson interval. Parts that are harm have an interval of their own.
    """

    def ends(some: Array, least: float) -> tuple[float, float]:
        total, variance, extra = float(some.sum()), float(some @ some), float(some.max(initial=least))
        low = Gamma.of(total, variance).interval(confidence)[0] if total else 0.0
        high = Gamma.of(total + extra, variance + extra**2).interval(confidence)[1] if extra else 0.0
        return low, high

    low, high = ends(parts[parts > 0], one_more)
    least_harm, most_harm = ends(-parts[parts < 0], 0.0)
    return low - most_harm, high - least_harm


@dataclass
class Prevention:
    """Replays any list of works. It reads nothing of a work but what a programme stores."""

    later: Later
    book: PriceBook
    discounting: Discounting
    knowledge: Knowledge

    def of(self, works: Sequence[Work]) -> Replayed:
        """What the funded ones among them would have prevented, in a mean later year and over their lives."""
        works = funded(works)
        by_road = defaultdict[str, list[Work]](list)
        for work in works:
            by_road[road_key(work.road)].append(work)
        parts = [np.zeros((0, 3))]
        one_more = np.zeros(2)  # the most that one more death would add to the deaths prevented, and to the benefit
        for key, own in sorted(by_road.items()):
            if years := self.later.years[key]:
                laid = [_laid(work, self.later.earlier.roads[key]) for work in own]
                parts.append(self._on_road(laid, self.later.crashes.get(key, [])) / (1, years, years))
                one_more = np.maximum(one_more, np.max(list(map(self._one_death, laid)), axis=0) / years)
        crashes, killed, benefit = np.vstack(parts).T
        confidence = self.knowledge.forecast.model.confidence
        least_killed, most_killed = chance_bounds(killed, one_more[0], confidence)
        least_benefit, most_benefit = chance_bounds(benefit, one_more[1], confidence)
        discounting = self.discounting
        outlays = (stream_of(work).outlay(discounting) * discounting.brought_forward(work.year or 1) for work in works)
        return Replayed(
            **dict(rounded(killed.sum(), benefit.sum())),
            cost=round(sum(work.cost for work in works), 2),
            integral_cost=round(sum(outlays), 2),
            crashes=round(float(crashes.sum()), 2),
            low=rounded(least_killed, least_benefit),
            high=rounded(most_killed, most_benefit),
        )

    def _on_road(self, laid: list[_Acting], crashes: list[Located]) -> Array:
        """For each crash on the works: the share of it that lies on them, the deaths prevented, and the benefit."""
        stretches = [(*stretch, number) for number, work in enumerate(laid) for stretch in work.reach]
        starts, ends, owners = np.array(stretches, int).reshape(-1, 3).T
        rows = []
        for crash in crashes:
            place = crash.low, max(crash.high, crash.low + 1)
            near = [laid[number] for number in np.unique(owners[(starts < place[1]) & (place[0] < ends)])]
            if near:
                pieces = _pieces(place, near)
                rows.append(sum(share * np.array([1, *self._spared(crash.crash, there)]) for share, there in pieces))
        return np.array(rows).reshape(-1, 3)

    def _spared(self, crash: Crash, works: list[_Acting]) -> tuple[float, float]:
        """The deaths prevented with all the works standing; and the benefit, were the crash to come every year.

        Works combine by formula 6.2, anew in each year, as they are built and as their lives end.
        """
        deaths, injuries = self._by_case(crash)
        years = range(1, max(work.years.stop for work in works))
        # The first row has all the works, and each further one those of a year.
        standing = np.array([[True] * len(works), *([year in work.years for work in works] for year in years)])
        killed = prevented(standing @ np.array([work.on_deaths for work in works]), deaths, np.inf)
        injured = prevented(standing @ np.array([work.on_injuries for work in works]), injuries, np.inf)
        losses = casualty_loss(killed[1:], injured[1:], self.book.death_cost, self.book.injury_cost)
        return float(killed[0]), float(losses @ self._weights(years))

    def _weights(self, years: range) -> Array:
        """What a rouble of harm a year is worth today in each of these years, as traffic grows."""
        return np.array([self.discounting.grown(year) / (1 + self.discounting.rate) ** year for year in years])

    def _one_death(self, work: _Acting) -> tuple[float, float]:
        """What a work brings for one death of the kind on which it acts most."""
        share = reduction(max(float(work.on_deaths.max()), 0.0))
        return share, share * self.book.death_cost * float(self._weights(work.years).sum())

    @cached_property
    def _usual(self) -> dict[str, Array]:
        """Rows by ``KINDS``, for what a record does not tell."""
        kinds = [self.knowledge.kinds.kinds[kind] for kind in KINDS]
        return {name: np.array([getattr(one, name) for one in kinds]) for name in ("dark", "wet", "killed", "injured")}

    def casualties(self, crash: Crash) -> tuple[float, float]:
        """Its killed and injured; where its record does not say, those usual for its kind."""
        shares = self.knowledge.kinds.shares(crash)
        killed = float(self._usual["killed"] @ shares) if crash.killed is None else crash.killed
        injured = float(self._usual["injured"] @ shares) if crash.injured is None else crash.injured
        return killed, injured

    def _in_condition(self, crash: Crash, condition: str) -> Array:
        """For each kind, the chance that it happened in the ``dark``, or on a ``wet`` surface."""
        told = self.knowledge.tags.tags[condition].of(crash)
        return self._usual[condition] if told is None else np.full(len(KINDS), float(told))

    def _by_case(self, crash: Crash) -> tuple[Array, Array]:
        """Its deaths and its injuries, each shared among ``CASES``. No work acts on a passenger's fall."""
        alike = np.ones(len(KINDS))
        dark, wet = self._in_condition(crash, "dark"), self._in_condition(crash, "wet")
        by_kind = ByKind(np.array(self.knowledge.kinds.shares(crash)), dark, wet, alike, alike, alike)
        _, of_deaths, of_injuries = case_shares(by_kind, self.knowledge).T
        killed, injured = (0, 0) if crash.fall else self.casualties(crash)
        return killed * of_deaths, injured * of_injuries


def rounded(killed: float, benefit: float) -> Prevented:
    return Prevented(killed=round(float(killed), 4), benefit=round(float(benefit), 2))


def _laid(work: Work, road: Road) -> _Acting:
    ends = (map(road.chainage.position, stretch) for stretch in work.acts_on)
    reach = intervals.union((start, max(end, start + 1)) for start, end in ends)
    _, on_deaths, on_injuries = stored_odds(work.effects).T
    first = work.year or 1
    return _Acting(reach, on_injuries, on_deaths, range(first, first + work.life))


def _pieces(place: Interval, near: list[_Acting]) -> Iterator[tuple[float, list[_Acting]]]:
    """The parts of a crash's metre, or of its kilometre, that works reach: each part's share of it, and its works.

    A stretch holds its start and not its end, so a crash on the border of two works is on one of them.
    """
    ends = {*place, *(end for work in near for stretch in intervals.clip(work.reach, place) for end in stretch)}
    for piece in pairwise(sorted(ends)):
        if there := [work for work in near if intervals.overlap([piece], work.reach)]:
            yield intervals.length([piece]) / intervals.length([place]), there
