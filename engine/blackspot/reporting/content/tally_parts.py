"""The network's crashes by year, month, hour, kind, cause and road: a sentence and a chart for each.

A sentence says what was counted. None claims a trend, which a few years of uneven records cannot bear.

A part year is labelled with its months. A cause is a violation on the card, so a crash may have several.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from blackspot.reporting.blocks import Block, Figure, Lead
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.tally_charts import HOURS, Bar, column_chart, row_chart
from blackspot.reporting.voice import decimals_of
from blackspot.results.drawings import CrashTally, Toll

_UNEVEN = ("months_incomplete", "districts_uneven", "years_untrusted")
_UNTOLD = ("collision", "untold")


def network_crashes(story: Story) -> list[Block]:
    """Nothing, for a result of an earlier release."""
    tally = story.plan.drawings.tally
    return list(_TallyParts(story, tally).blocks()) if tally and tally.total.crashes else []


class _TallyParts:
    def __init__(self, story: Story, tally: CrashTally) -> None:
        self.story, self.say, self.tally = story, story.say, tally

    def _word(self, key: str, **values: object) -> str:
        return self.say(f"opening.{key}", **values)

    def blocks(self) -> Iterator[Block]:
        yield self._coverage()
        for part in (self._years, self._months, self._hours, self._kinds, self._causes, self._roads):
            yield from part()

    def _coverage(self) -> str:
        say, tally, plan = self.say, self.tally, self.story.plan
        crashes, fatal, killed = map(say.number, tally.total)
        lines = [self._word("covers", start=plan.period.start, end=plan.period.end, n=crashes)]
        if tally.deaths_untold < tally.total.crashes:
            lines.append(self._word("deaths", fatal=fatal, killed=killed))
        for key in ("deaths_untold", "in_streets", "earlier"):
            if count := getattr(tally, key):
                lines.append(self._word(key, n=say.number(count)))
        if any(reason != "outside_period" for reason in plan.input.skipped):
            lines.append(self._word("skipped"))
        return " ".join(lines)

    def _years(self) -> Iterator[Block]:
        say, bars, means = self.say, [], []
        for year in dict.fromkeys(one.year for one in self.tally.months):
            months = [one for one in self.tally.months if one.year == year]
            covered, toll = sum(one.covered for one in months), _sum(one.toll for one in months)
            length = self._word("months_covered", n=say.number(covered, 1 if covered % 1 else 0))
            bars.append(Bar(str(year), toll.crashes if covered else None, toll.fatal, length if covered < 12 else ""))
            if covered >= 1:
                means.append(self._word("mean_in", year=str(year), n=self._mean(toll.crashes / covered)))
        note = [self._word("part_years")] if any(bar.under for bar in bars) else []
        note += [self._word("uneven")] if any(one.code in _UNEVEN for one in self.story.plan.warnings) else []
        note += [self._word("streets_uneven")] if self.tally.in_streets else []
        yield Lead(self._word("years", means="; ".join(means)) if means else self._word("under_a_month"))
        title = self._word("by_year")
        yield Figure(title, column_chart(bars, title, say), " ".join([*note, self._word("no_trend")]))

    def _mean(self, crashes: float) -> str:
        return self.say.number(crashes, decimals_of(crashes))

    def _months(self) -> Iterator[Block]:
        """A mean over the years that hold the whole month, so that a month is not small for being missing."""
        whole = defaultdict[int, list[Toll]](list)
        for one in self.tally.months:
            if one.covered == 1:
                whole[one.month].append(one.toll)
        bars, means = [], {}
        for month, name in enumerate(self._word("month_names").split(), 1):
            if not (years := len(whole[month])):
                bars.append(Bar(name[:3], None))
                continue
            toll = _sum(whole[month])
            means[name] = toll.crashes / years
            bars.append(Bar(name[:3], means[name], toll.fatal / years))
        if len(means) < 2 or not (most := max(means.values())):
            return
        least = min(means.values())
        key = "months_level" if least == most else "months"
        yield Lead(self._word(key, names=self._top(means), most=self._mean(most), least=self._mean(least)))
        counts = sorted({len(tolls) for tolls in whole.values() if tolls})
        note = self._word("months_note", n="–".join(map(str, sorted({counts[0], counts[-1]}))))
        if len(means) < 12:
            note += " " + self._word("months_lacking")
        title = self._word("by_month")
        yield Figure(title, column_chart(bars, title, self.say, decimals_of(least)), note)

    def _hours(self) -> Iterator[Block]:
        hours = self.tally.hours
        if not (timed := _sum(hours.values()).crashes):
            return
        tolls = {
            name: _sum(toll for hour, toll in hours.items() if HOURS[hour] == name) for name in dict.fromkeys(HOURS)
        }
        yield Lead(self._leaders("hours", tolls, timed))
        title = self._word("by_hour")
        untimed = self.tally.total.crashes - timed
        note = self._word("untimed", n=self.say.number(untimed)) if untimed else ""
        yield Figure(title, column_chart(_bars(tolls.items()), title, self.say), note)

    def _kinds(self) -> Iterator[Block]:
        kinds = self.tally.kinds
        tolls = {self.say(f"common.kind_{kind}"): toll for kind, toll in kinds.items()}
        yield Lead(self._leaders("kinds", tolls, self.tally.total.crashes))
        note = self._word("kinds_note") if any(kind in kinds for kind in _UNTOLD) else ""
        yield self._rows("by_kind", tolls.items(), note)

    def _causes(self) -> Iterator[Block]:
        tally = self.tally
        if not tally.causes:
            yield self._word("no_causes")
            return
        tolls = {self.say.coded("cause", code, "opening"): toll for code, toll in tally.causes.items()}
        yield Lead(self._leaders("causes", tolls, tally.total.crashes))
        without = self.say.number(tally.total.crashes - tally.with_cause)
        yield self._rows("by_cause", tolls.items(), self._word("causes_note", n=without))

    def _roads(self) -> Iterator[Block]:
        say, roads = self.say, self.tally.roads
        if not roads[1:]:
            return
        tolls = [
            (self._word("streets_of", town=one.name) if one.streets else say.text(one.name), one.toll) for one in roads
        ]
        first = [say("quoted", text=name) for name, toll in tolls if toll.crashes == roads[0].toll.crashes]
        total, shown = self.tally.total.crashes, _sum(toll for _, toll in tolls).crashes
        yield Lead(self._word("roads", names=say.series(first), **self._count(roads[0].toll.crashes, total, first)))
        note = self._word("other_roads", n=say.number(total - shown)) + " " if shown < total else ""
        yield self._rows("by_road", tolls, note + self._word("roads_note"))

    def _leaders(self, key: str, tolls: Mapping[str, Toll], total: int) -> str:
        """Where there were the most crashes, and where the most deaths."""
        crashes = {name: toll.crashes for name, toll in tolls.items()}
        count = self._count(max(crashes.values()), total, _tied(crashes))
        told = self._word(key, names=self._top(crashes), **count)
        killed = {name: toll.killed for name, toll in tolls.items()}
        if most := max(killed.values()):
            number = self._each(self.say.number(most), _tied(killed))
            deaths = "same_killed" if _tied(killed) == _tied(crashes) else f"{key}_killed"
            told = f"{told.removesuffix('.')}; {self._word(deaths, names=self._top(killed), n=number)}"
        return told

    def _count(self, crashes: int, total: int, names: list[str]) -> dict[str, str]:
        return {"n": self._each(self.say.number(crashes), names), "share": self.say.number(100 * crashes / total)}

    def _each(self, number: str, names: list[str]) -> str:
        return self._word("each", n=number) if names[1:] else number

    def _top(self, counts: Mapping[str, float]) -> str:
        return self.say.series(_tied(counts))

    def _rows(self, key: str, tolls: Iterable[tuple[str, Toll]], note: str) -> Figure:
        bars, title = _bars(sorted(tolls, key=lambda item: -item[1].crashes)), self._word(key)
        return Figure(title, row_chart(bars, title, self.say), note)


def _tied(counts: Mapping[str, float]) -> list[str]:
    """All that share the first place."""
    return [name for name, count in counts.items() if count == max(counts.values())]


def _sum(tolls: Iterable[Toll]) -> Toll:
    return Toll(*map(sum, zip(Toll(0, 0, 0), *tolls, strict=True)))


def _bars(tolls: Iterable[tuple[str, Toll]]) -> list[Bar]:
    return [Bar(name, toll.crashes, toll.fatal) for name, toll in tolls]
