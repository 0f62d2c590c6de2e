"""What a programme promised, beside what it and its rivals would have prevented."""

from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from blackspot import results
from blackspot.advice.formulas import casualty_loss
from blackspot.advice.screening.ranking import Screen
from blackspot.common.options import Options
from blackspot.common.spelling import road_key
from blackspot.network.locate.road import total_of
from blackspot.results.programme import Programme
from blackspot.results.replay import Prevented, Replay, Rival
from blackspot.studies.replay import rivals
from blackspot.studies.replay.prevention import Prevention, funded, rounded, stream_of


@dataclass
class Replayer:
    """A plan and the years after it. Any programme of that plan can be tried.

    ``screens`` are the plan's forecasts, by whether they are of streets, and ``studied`` the keys of its roads.
    """

    plan: results.Plan
    screens: dict[bool, Screen]
    studied: Container[str]
    prevention: Prevention

    def of(self, programme: Programme, options: Options) -> Replay:
        """``options`` are those that the programme was drawn up with."""
        later, knowledge, trend = self.prevention.later, self.prevention.knowledge, self.trend
        promised = self._promised(programme)
        works = funded(programme.works)
        crashes = [one.crash for one in later.located.crashes]
        roads = [later.earlier.roads[key] for key in sorted({road_key(work.road) for work in works})]
        return Replay(
            promised=promised,
            replayed=self.prevention.of(works),
            rivals=self._rivals(programme, options),
            levelled=None if trend is None else rounded(promised.killed * trend, promised.benefit * trend),
            trend=None if trend is None else round(trend, 4),
            confidence=knowledge.forecast.model.confidence,
            scored=results.Period(start=later.period.start, end=later.period.end, years=round(later.period.years, 4)),
            crashes=len(crashes),
            killed=total_of([crash.killed for crash in crashes]),
            missing_months=[f"{year}-{month:02d}" for year, month in sorted(set().union(*later.missing.values()))],
            gapped_roads=[road.name for road in roads if later.own_gaps(road)],
            unscored_cost=round(sum(work.cost for work in works if not later.years[road_key(work.road)]), 2),
        )

    def _promised(self, programme: Programme) -> Prevented:
        """An integral effect is the harm prevented less the works' price, so the benefit is their sum."""
        discounting = self.prevention.discounting
        years = {one.site: one.year for one in programme.selected}
        price = sum(
            stream_of(work).price(discounting) * discounting.brought_forward(years[work.site])
            for work in funded(programme.works)
        )
        return rounded(programme.lives.deaths if programme.lives else 0.0, programme.on("cautious").npv + price)

    def _rivals(self, programme: Programme, options: Options) -> list[Rival]:
        """Strips are no measure for a street, so a study of streets alone has the method for its only rival."""
        knowledge = self.prevention.knowledge
        works = {}
        if roads := self.screens.get(False):
            money = rivals.money_of(programme, options)
            works[rivals.STRIPS] = list(rivals.strips(roads, self.studied, money, knowledge))
        works[rivals.METHOD] = rivals.by_method(self.plan, programme, options, knowledge)
        return [Rival(name=name, **dict(self.prevention.of(some))) for name, some in works.items()]

    @cached_property
    def trend(self) -> float | None:
        """The later loss a year over the forecast's, on all the kilometres that have both."""
        later, book = self.prevention.later, self.prevention.book
        forecast = happened = 0.0
        for screen in self.screens.values():
            roads = screen.model.cells.roads
            losses = np.bincount(screen.model.cells.road, screen.expected["loss"], len(roads))
            for road, expected in zip(roads, losses, strict=True):
                if not later.years[road.key]:
                    continue
                forecast += float(expected)
                for one in later.crashes.get(road.key, ()):
                    cells = screen.model.cells_of(road, (one.position, one.position + 1))
                    if cells.start < cells.stop:
                        killed, injured = self.prevention.casualties(one.crash)
                        loss = casualty_loss(killed, injured, book.death_cost, book.injury_cost)
                        happened += loss / later.years[road.key]
        return happened / forecast if forecast else None
