"""Crashes to be expected of any stretch, from a model fitted on the user's own network."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from blackspot.detect.no_traffic import like_roads
from blackspot.forecast import bayes
from blackspot.forecast.bayes import Array, Gamma
from blackspot.knowledge.base import Knowledge
from blackspot.locate import intervals
from blackspot.locate.chainage import KM
from blackspot.locate.intervals import Interval
from blackspot.locate.road import Road


@dataclass(frozen=True)
class Fit:
    """``kind`` is ``traffic``, with a mean of ``scale * aadt ** exponent`` a km-year, or ``length``."""

    kind: str
    kilometres: int
    crashes: int
    dispersion: float
    scale: float | None = None
    exponent: float | None = None


@dataclass(frozen=True)
class Prediction:
    fit: Fit
    prior: Gamma


class Unit(NamedTuple):
    """A kilometre between posts, or the part of one that is known to be road."""

    road: Road
    interval: Interval
    crashes: int
    aadt: float | None

    @property
    def length_km(self) -> float:
        return (self.interval[1] - self.interval[0]) / KM


def units(road: Road, stray_gap_m: int) -> Iterator[Unit]:
    """Every kilometre of a road, those with no crash included.

    Where only crashes show how far the road runs, its two end kilometres have a crash by construction. They are left
    out, or a side road with one crash would look as bad as a trunk road.
    """
    listed = [segment.interval for segment in road.profile.segments]
    listed += [road.chainage.extent] if road.chainage.extent else []
    shown = intervals.union(map(road.chainage.kilometre, road.positions), stray_gap_m)
    inner = [(road.chainage.kilometre(start)[1], road.chainage.kilometre(end - 1)[0]) for start, end in shown]
    for start, last in intervals.union([*listed, *(run for run in inner if run[0] < run[1])]):
        while start < last:
            end = min(road.chainage.kilometre(start)[1], last)
            yield Unit(road, (start, end), len(road.between(start, end, closed=False)), road.traffic(start, end))
            start = end


class CrashModel:
    def __init__(self, roads: Iterable[Road], knowledge: Knowledge) -> None:
        self._settings, self._roads, self._knowledge = knowledge.forecast.model, list(roads), knowledge
        gap = knowledge.settings.detection.stray_gap_m
        self._by_road = {road.key: _table(units(road, gap)) for road in self._roads}
        self._all = self._of(self._roads)

    def _of(self, roads: Iterable[Road]) -> Array:
        return np.concatenate([_table([]), *(self._by_road[road.key] for road in roads)], axis=1)

    def predict(self, road: Road, interval: Interval) -> Prediction | None:
        """By traffic where it is known, else by length alone; ``None`` when the data is too thin for either."""
        length_km, aadt = (interval[1] - interval[0]) / KM, road.traffic(*interval)
        if aadt and (fit := self._by_traffic):
            per_km = (fit.scale or 0) * aadt ** (fit.exponent or 0)
        elif fit := self._by_length:
            per_km = self._densities.get(road.key) or self._overall
        else:
            return None
        return Prediction(fit, bayes.prior(per_km * length_km, length_km, fit.dispersion))

    def _enough(self, some: Array) -> bool:
        return bool(some.shape[1] >= self._settings.least_kilometres and some[0].sum() >= self._settings.least_crashes)

    @cached_property
    def _overall(self) -> float:
        return _density(self._all)

    @cached_property
    def _by_traffic(self) -> Fit | None:
        known = self._all[:, self._all[3] > 0]
        if not self._enough(known):
            return None
        counts, lengths, exposure, aadt = known
        traffic = np.log(aadt)
        middle, density = float(traffic.mean()), _density(known)
        # Traffic that hardly varies cannot show an exponent: crashes are then taken as proportional to it.
        varied = math.exp(traffic.std()) >= self._settings.least_traffic_spread
        (level, exponent), dispersion = bayes.fit(
            counts,
            lengths,
            exposure * density,
            np.column_stack([np.ones(len(counts)), traffic - middle]),
            [(None, None), self._settings.exponent if varied else (1, 1)],
            self._settings.dispersion,
        )
        scale = float(f"{density * math.exp(level - exponent * middle):.5g}")
        return Fit("traffic", len(counts), int(counts.sum()), dispersion, scale, exponent)

    @cached_property
    def _densities(self) -> dict[str, float]:
        """Crashes a km-year on each road's group of like roads (2.8); small groups are pooled."""
        densities: dict[str, float] = {}
        small: list[Road] = []
        for group in [*like_roads(self._roads, self._knowledge), small]:
            if self._enough(some := self._of(group)):
                densities |= dict.fromkeys((road.key for road in group), _density(some))
            elif group is not small:
                small += group
        return densities

    @cached_property
    def _by_length(self) -> Fit | None:
        if not self._enough(self._all):
            return None
        counts, lengths, exposure, _ = self._all
        densities = [self._densities.get(key, self._overall) for key in self._by_road]
        means = exposure * np.repeat(densities, [table.shape[1] for table in self._by_road.values()])
        _, dispersion = bayes.fit(counts, lengths, means, np.empty((len(counts), 0)), [], self._settings.dispersion)
        return Fit("length", len(counts), int(counts.sum()), dispersion)


def _density(some: Array) -> float:
    return float(some[0].sum() / some[2].cumsum()[-1])


def _table(some: Iterable[Unit]) -> Array:
    """Four rows: crashes, lengths, km-years, and traffic or 0."""
    rows = ((one.crashes, one.length_km, one.length_km * one.road.period.years, one.aadt or 0) for one in some)
    return np.array(list(rows), float).reshape(-1, 4).T
