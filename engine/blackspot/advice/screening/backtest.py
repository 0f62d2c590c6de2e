"""Scoring a forecast on the years after those that it learned from."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.special import betainc

from blackspot.advice.diagnose.patterns import Patterns
from blackspot.advice.screening.ranking import Screen
from blackspot.common.options import ScreenBy
from blackspot.knowledge.attributes import pattern_of
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.forecast import ScreeningSettings
from blackspot.knowledge.kinds import KINDS
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.bayes import Array, Indexes
from blackspot.network.forecast.site import forecast
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import missing_months
from blackspot.network.locate.road import Located, total_of
from blackspot.reason.facts import value_of
from blackspot.results import Period
from blackspot.results.screening import Backtest, Band, Caught, PatternTest, Ranking

_SCORED = ("crashes", "killed")
_BANDS = (0.2, 0.5, 1.0)
_MARKS = (0.005, 0.01, 0.02, 0.03, 0.04, 0.05, 0.075, 0.1, 0.15, 0.2)
"""The shares of the network at which the rankings are compared."""


@dataclass
class Scorer:
    """``screen`` has seen only the earlier network."""

    screen: Screen
    earlier: Network
    later: Network
    knowledge: Knowledge

    @property
    def _length_km(self) -> Array:
        return self.screen.model.history.kilometres.length_km

    def _counted(self, network: Network) -> dict[str, Array]:
        """Each cell's crashes and deaths."""
        cells = self.screen.model.cells
        found = [_on(network, road.key, start, end, False) for road, start, end in cells]
        killed = [sum(one.crash.killed or 0 for one in some) for some in found]
        return {"crashes": np.array(list(map(len, found)), float), "killed": np.array(killed, float)}

    @cached_property
    def counts(self) -> Array:
        """The plain counts of the earlier period."""
        return self._counted(self.earlier)["crashes"]

    @cached_property
    def happened(self) -> dict[str, Array]:
        return self._counted(self.later)

    @cached_property
    def levelled(self) -> dict[str, Array]:
        """The forecast with the network's own trend taken out: scaled to the later total."""
        expected = self.screen.expected
        return {name: expected[name] * self.happened[name].sum() / (expected[name].sum() or 1) for name in _SCORED}

    def caught(self, score: Array, marks: Sequence[float]) -> list[Caught]:
        """On the first kilometres of a ranking of the cells."""
        _, tier = np.unique(-score, return_inverse=True)
        columns = self._length_km, self.happened["crashes"], self.happened["killed"]
        length_km, crashes, killed = (np.bincount(tier, one).astype(float) for one in columns)
        return _caught(length_km, crashes, killed, marks)

    def held(self, cells: Indexes) -> float:
        """The share of cells whose later crashes fell in their interval.

        Counts are whole, so each end of an interval is the count that leaves a tail nearest to the one asked for.
        """
        _, variance = self.screen.model.per_year
        happened = self.happened["crashes"][cells]
        size, mean = 1 / variance[cells, None], self.levelled["crashes"][cells, None]
        counts = np.arange(int(5 * mean.max()) + 10)
        below = np.column_stack([np.zeros(len(cells)), betainc(size, counts + 1, size / (size + mean))])
        tail = (1 - self.knowledge.forecast.model.confidence) / 2
        low, beyond = (abs(below - share).argmin(axis=1) for share in (tail, 1 - tail))
        return float(((low <= happened) & (happened < np.maximum(beyond, low + 1))).mean())

    def result(self, by: ScreenBy, ranked_sites: list[Site]) -> Backtest:
        """``ranked_sites`` are the earlier sites, in the method's order."""
        total_km = self._length_km.sum()
        order = self.screen.order(by)
        marks = sorted({max(round(share * total_km), 1) for share in _MARKS})
        scores = {
            "forecast": self.screen.score(by),
            "counts": self.counts / self._length_km,
            "smoothed": self.counts + self.screen.model.history.around(self.counts, 1),
        }
        rankings = [Ranking(name=name, caught=self.caught(score, marks)) for name, score in scores.items()]
        crashes = [one.crash for one in self.later.crashes if not one.crash.fall]
        period = self.later.period
        top = max(round(self.knowledge.forecast.screening.top_share * len(order)), 1)
        test = Backtest(
            scored=Period(start=period.start, end=period.end, years=round(period.years, 4)),
            crashes=len(crashes),
            killed=total_of([crash.killed for crash in crashes]),
            unseen=len(crashes) - int(self.happened["crashes"].sum()),
            rankings=[*rankings, Ranking(name="method", caught=self._caught_by(ranked_sites, marks))],
            bands=list(self._bands(order, top)),
            held=round(self.held(order[:top]), 3),
            patterns=list(self.patterns(ranked_sites)),
        )
        test.trust = trust_in(test, self.knowledge.forecast.screening)
        return test

    def later_at(self, site: Site) -> list[Located]:
        closed = any(one.position == site.studied[1] for one in site.crashes)
        return _on(self.later, site.road.key, *site.studied, closed)

    def _caught_by(self, sites: list[Site], marks: Sequence[float]) -> list[Caught]:
        later = list(map(self.later_at, sites))
        length_km = np.array([site.studied_m / KM for site in sites])
        killed = np.array([sum(one.crash.killed or 0 for one in some) for some in later])
        within = [mark for mark in marks if mark <= length_km.sum()]
        return _caught(length_km, np.array(list(map(len, later))), killed, within)

    def _bands(self, order: Indexes, top: int) -> Iterator[Band]:
        period, least = self.later.period, self.knowledge.settings.detection.missing_month_mean
        years = period.years - len(missing_months(period, (one.crash.date for one in self.later.crashes), least)) / 12
        made = {name: self.screen.expected[name] * years for name in _SCORED}
        for first, last in pairwise(sorted({0, top, *(max(round(share * len(order)), top) for share in _BANDS)})):
            cells = order[first:last]
            made_sum, levelled, happened = (
                {name: round(float(figures[name][cells].sum()), 1) for name in _SCORED}
                for figures in (made, self.levelled, self.happened)
            )
            km, share = round(float(self._length_km[cells].sum()), 1), round(last / len(order), 2)
            yield Band(up_to=share, km=km, forecast=made_sum, levelled=levelled, happened=happened)

    def patterns(self, sites: list[Site]) -> Iterator[PatternTest]:
        """Does a pattern last? The forecast's share shows how far the cautious figures lean on it."""
        knowledge = self.knowledge
        patterns = Patterns((one.crash for one in self.earlier.crashes), dict.fromkeys(sites), knowledge)
        facts = {site: patterns.facts(site) for site in sites}
        for trait, tag in knowledge.forecast.screening.patterns.items():
            showing = [site for site in sites if value_of(facts[site], pattern_of(tag))]
            later = [self._values(trait, self.later_at(site)) for site in showing]
            sizes = list(map(len, later))
            if not sum(sizes):
                continue
            others = [one for site in sites if site not in showing for one in self.later_at(site)]
            elsewhere = self._values(trait, others)
            expected = [forecast(site, self.screen.model, knowledge).by_kind.share_of(trait) for site in showing]
            yield PatternTest(
                trait=trait,
                sites=len(showing),
                later_crashes=sum(sizes),
                before=_mean(self._values(trait, [one for site in showing for one in site.crashes])),
                forecast=round(float(np.average(expected, weights=sizes)), 3),
                later=_mean([value for some in later for value in some]),
                later_elsewhere=_mean(elsewhere) if elsewhere else None,
            )

    def _values(self, trait: str, crashes: list[Located]) -> list[float]:
        """How far each crash has a trait, among those whose records say."""
        if trait in KINDS:
            return [self.knowledge.kinds.shares(one.crash)[KINDS.index(trait)] for one in crashes]
        answers = (self.knowledge.tags.tags[trait].of(one.crash) for one in crashes)
        return [float(answer) for answer in answers if answer is not None]


def trust_in(test: Backtest, settings: ScreeningSettings) -> str:
    """The verdict on the first band's crashes. A gap counts only if it is wider than chance would make it."""
    first = test.bands[0]
    happened, made = first.happened["crashes"], first.forecast["crashes"]

    def exceeds(more: float, less: float) -> bool:
        return more - less > settings.chance_deviations * math.sqrt(less)

    caught = {
        one.name: min(one.caught, key=lambda mark: abs(mark.km - first.km)).crashes
        for one in test.rankings
        if one.caught
    }
    if first.levelled["crashes"] < settings.least_tested_crashes:
        return "too_few"
    if not exceeds(happened, test.even):
        return "no_better"
    if exceeds(max(caught["counts"], caught["smoothed"]), caught["forecast"]):
        return "counts_better"
    far_off = abs(made - happened) > settings.most_error * happened
    return "order_only" if far_off and exceeds(max(made, happened), min(made, happened)) else "yes"


def _on(network: Network, road: str, start: int, end: int, closed: bool) -> list[Located]:
    """Falls of passengers are not forecast, so they are not scored."""
    found = network.roads[road].between(start, end, closed) if road in network.roads else []
    return [one for one in found if not one.crash.fall]


def _mean(values: list[float]) -> float:
    return round(sum(values) / len(values), 3)


def _caught(length_km: Array, crashes: Array, killed: Array, marks: Sequence[float]) -> list[Caught]:
    """From the tiers of a ranking, best first."""
    km, *totals = (np.concatenate([[0], np.cumsum(one)]) for one in (length_km, crashes, killed))
    found = zip(marks, *(np.interp(marks, km, total).round(1) for total in totals), strict=True)
    return [Caught(km=mark, crashes=crashes, killed=killed) for mark, crashes, killed in found]
