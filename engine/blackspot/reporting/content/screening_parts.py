"""What is said of a screened network and of its back-test, in the terminal and in files."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

from blackspot.common.texts import Language
from blackspot.explain.audit import forecast
from blackspot.reporting.blocks import Block, Column, Table
from blackspot.reporting.voice import NONE, Voice, decimals_of, sentence
from blackspot.results.screening import Backtest, Screening, Stretch


class ScreeningParts:
    def __init__(self, result: Screening, language: Language) -> None:
        self.result, self.say = result, Voice(language)
        self.by = result.by
        """What the kilometres are ranked by: ``loss`` or ``crashes``."""

    def word(self, key: str, /, **values: object) -> str:
        return self.say(f"screening.{key}", **values)

    def expected(self, stretch: Stretch) -> float:
        """The yearly figure that it is ranked by."""
        return stretch.expected.loss if self.by == "loss" else stretch.expected.crashes

    @cached_property
    def by_road(self) -> dict[str, list[Stretch]]:
        """The roads in the order of their worst kilometres, each with its own in order along it."""
        roads = defaultdict(list)
        for one in self.result.stretches:
            roads[one.road].append(one)
        return {road: sorted(some, key=lambda one: one.range) for road, some in roads.items()}

    def headline(self) -> list[str]:
        say, stretches = self.say, self.result.stretches
        reached = list(accumulate(one.length_m for one in stretches)) or [0]  # a street's rows are short
        top = stretches[: max(bisect_right(reached, reached[-1] / 20), 1)]
        top_km = sum(one.length_m for one in top) / 1000
        total, in_top = sum(map(self.expected, stretches)), sum(map(self.expected, top))
        return [
            self.word(
                "headline",
                km=say.number(reached[-1] / 1000),
                crashes=say.number(sum(one.expected.crashes for one in stretches)),
                killed=say.number(sum(one.expected.killed for one in stretches), 1),
            ),
            self.word(f"top_{self.by}", km=self._km(top_km), share=say.number(100 * in_top / (total or 1))),
        ]

    def _km(self, km: float) -> str:
        return self.say.number(km, decimals_of(km) if round(km, 1) % 1 else 0)

    def leading_kind(self, one: Stretch) -> str:
        return self.say(f"common.kind_{max(one.kinds, key=lambda kind: one.kinds[kind][self.by])}")

    def ranking(self, most: int | None) -> Table:
        say = self.say
        figures = ("crashes", "killed", "expected_crashes", "interval", "expected_killed", "expected_loss")
        columns = [Column(say("rank"), 0.6, True), Column(say("where"), 4)]
        columns += [*(Column(self.word(key), 1, True) for key in figures), Column(self.word("leading_kind"), 2)]
        rows = [
            [
                str(rank),
                say("address", road=one.road, start=one.start, end=one.end),
                say.number(one.crashes),
                say.number(one.killed),
                say.number(one.expected.crashes, 2),
                f"{say.number(one.low['crashes'], 1)}–{say.number(one.high['crashes'], 1)}",
                say.number(one.expected.killed, 2),
                say.thousands(one.expected.loss),
                self.leading_kind(one),
            ]
            for rank, one in enumerate(self.result.stretches[:most], 1)
        ]
        period, confidence = self.result.period, say.number(100 * self.result.forecast.confidence)
        note = self.word("ranking_note", start=period.start, end=period.end, confidence=confidence)
        return Table(self.word(f"ranking_{self.by}"), columns, rows, note)

    def grounds(self) -> list[str]:
        stored, result = self.result.forecast.model_dump(), self.result
        costs = {"death": self.say.money(result.death_cost), "injury": self.say.money(result.injury_cost)}
        return [*(sentence(self.say.text(one)) for one in forecast.grounds(stored)), self.word("costs", **costs)]

    def backtest(self, test: Backtest) -> Iterator[Block]:
        """With that of the streets after it, where there are both."""
        yield from self._tested(test)
        if (streets := self.result.street_backtest) and streets != test:
            yield self.say("maps.streets_apart")
            yield from self._tested(streets)

    def _tested(self, test: Backtest) -> Iterator[Block]:
        say, learned = self.say, self.result.period
        yield self.word(
            "tested",
            last=learned.end,
            start=test.scored.start,
            end=test.scored.end,
            crashes=say.number(test.crashes),
            killed=say.number(test.killed),
            unseen=say.number(test.unseen),
        )
        yield self._caught(test)
        yield self._bands(test)
        if test.patterns:
            yield self._patterns(test)
        if test.trust:
            yield self._trust(test)

    def _trust(self, test: Backtest) -> str:
        first, number = test.bands[0], self.say.number
        counts = {"happened": first.happened["crashes"], "forecast": first.forecast["crashes"], "even": test.even}
        return self.word(f"trust_{test.trust}", km=self._km(first.km), **{k: number(n) for k, n in counts.items()})

    def _both(self, test: Backtest, crashes: float, killed: float) -> str:
        """Crashes, and deaths in brackets where the records tell them."""
        return self.say.number(crashes) + ("" if test.killed is None else f" ({self.say.number(killed)})")

    def _caught(self, test: Backtest) -> Table:
        cells = [{one.km: self._both(test, one.crashes, one.killed) for one in its.caught} for its in test.rankings]
        rows = [[self.say.number(km), *(its.get(km, NONE) for its in cells)] for km in cells[0]]
        columns = [Column(self.word(key), 1, True) for key in ("km", *(f"by_{one.name}" for one in test.rankings))]
        return Table(self.word("caught"), columns, rows, self.word("caught_note"))

    def _bands(self, test: Backtest) -> Table:
        starts = [0.0, *(band.up_to for band in test.bands)]
        rows = [
            [
                f"{100 * start:.0f}–{100 * band.up_to:.0f}%",
                self.say.number(band.km),
                *(self._both(test, **one) for one in (band.forecast, band.levelled, band.happened)),
            ]
            for start, band in zip(starts, test.bands, strict=False)
        ]
        columns = [Column(self.word(key), 1, True) for key in ("band", "km", "made", "levelled", "happened")]
        shares = {"held": round(100 * test.held), "confidence": round(100 * self.result.forecast.confidence)}
        return Table(self.word("bands"), columns, rows, self.word("bands_note", **shares))

    def _patterns(self, test: Backtest) -> Table:
        def percent(share: float | None) -> str:
            return NONE if share is None else f"{100 * share:.0f}%"

        rows = [
            [
                self.say(f"common.kind_{one.trait}"),
                *map(str, (one.sites, one.later_crashes)),
                *map(percent, (one.before, one.forecast, one.later, one.later_elsewhere)),
            ]
            for one in test.patterns
        ]
        keys = ("sites", "later_crashes", "share_before", "share_forecast", "share_later", "share_elsewhere")
        columns = [Column(self.word("pattern"), 2), *(Column(self.word(key), 1, True) for key in keys)]
        return Table(self.word("patterns"), columns, rows, self.word("patterns_note"))
