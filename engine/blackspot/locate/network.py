"""Sorting records onto roads, and counting each one as used or skipped."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from typing import TypeVar

from blackspot.errors import InputError
from blackspot.facts import value_of
from blackspot.knowledge.base import Knowledge
from blackspot.locate.chainage import Chainage
from blackspot.locate.elements import find_runs
from blackspot.locate.period import Period, usual_span
from blackspot.locate.profile import Profile, Segment
from blackspot.locate.road import Located, Road, in_order
from blackspot.records import Address, Crash, Post, Records, Skipped, Stretch
from blackspot.spelling import road_key
from blackspot.texts import Text, join, listed, say

_NO_DATE = date(2000, 12, 31)  # with no crashes, any period will do
T = TypeVar("T", Stretch, Post)


@dataclass
class Network:
    """All the roads of a study, and the records that lie on none."""

    roads: dict[str, Road]
    period: Period
    skipped: list[Skipped]

    @property
    def crashes(self) -> list[Located]:
        return [crash for road in self.roads.values() for crash in road.crashes]

    def part(self, streets: bool) -> "Network":
        """Its streets, or its roads. The two are never compared with each other: their crashes differ too much."""
        return replace(self, roads={key: road for key, road in self.roads.items() if bool(road.street) is streets})


def locate(
    records: Records, start: date | None, end: date | None, knowledge: Knowledge, every_road: bool = False
) -> Network:
    """With ``every_road``, those of the roads table count though they have no crash."""
    skipped = list(records.skipped)
    crashes: dict[str, list[Crash]] = defaultdict(list)
    days, geography = [crash.date for crash in records.crashes] or [end or _NO_DATE], records.geography
    span = usual_span(days, 2 * knowledge.settings.detection.missing_month_mean)
    periods = {
        years: Period.chosen(*span, years, start, end)
        for years in (knowledge.periods.years, knowledge.periods.low_category_years)
    }
    for crash in records.crashes:
        if crash.unplaced:
            skipped.append(
                Skipped.of(
                    crash, crash.unplaced if crash.date in periods[knowledge.periods.years] else "outside_period"
                )
            )
        elif not crash.has_address:
            skipped.append(Skipped.of(crash, "no_address"))
        elif crash.killed == crash.injured == 0:
            skipped.append(Skipped.of(crash, "no_casualties"))
        else:
            crashes[road_key(crash.road)].append(crash)
    if not (crashes or every_road):
        raise _nothing_usable(skipped)
    rows, posts = _by_road(records.roads), _by_road(records.posts)
    entries = _by_road(records.decisions), _by_road(records.quotes)
    names = _names([*records.roads, *records.sites], [crash for group in crashes.values() for crash in group])
    roads = {}
    for key in sorted(
        {*crashes, *_by_road(records.sites), *(rows if every_road else ())},
        key=lambda key: (key in geography.streets, key),
    ):
        chainage = Chainage(posts.get(key, ()))
        profile = Profile.surveyed(_segment(row, chainage, knowledge) for row in rows.get(key, ()))
        category = _main_category(profile)
        low = category in knowledge.periods.low_categories
        period = periods[knowledge.periods.low_category_years if low else knowledge.periods.years]
        if records.crashes and any(row.aadt_by_year for row in rows.get(key, ())):
            profile = Profile.surveyed(_segment(_in_period(row, period), chainage, knowledge) for row in rows[key])
        if street := geography.streets.get(key):
            period = period.after(street.unused_years)
        skipped += [Skipped.of(crash, "outside_period") for crash in crashes[key] if crash.date not in period]
        placed = [_place(crash, chainage, profile) for crash in crashes[key] if crash.date in period]
        earlier = list(_placeable((crash for crash in crashes[key] if crash.date < period.start), chainage, profile))
        decisions, quotes = ([(chainage.interval(row), row) for row in some.get(key, ())] for some in entries)
        bends, runs = profile.only(knowledge.shown_by("curve")), find_runs(profile, knowledge)
        ground = street, geography.axes.get(key), geography.mapped.get(key, ())
        roads[key] = Road(
            key,
            names[key],
            chainage,
            profile,
            bends,
            runs,
            period,
            category,
            in_order(placed),
            earlier,
            decisions,
            quotes,
            *ground,
        )
    network = Network(roads, periods[knowledge.periods.years], skipped)
    if not (network.crashes or every_road):
        raise _nothing_usable(skipped, say("input.data_runs", first=min(days), last=max(days)))
    return network


def surveyed_roads(records: Records, start: date | None, end: date | None, knowledge: Knowledge) -> list[Road]:
    return [road for road in locate(records, start, end, knowledge, True).roads.values() if road.profile.segments]


def _nothing_usable(skipped: list[Skipped], *more: Text) -> InputError:
    counts = Counter(record.reason for record in skipped)
    reasons = join((join([say(f"common.reason_{reason}"), n], ": ") for reason, n in sorted(counts.items())), "; ")
    files = listed(sorted({record.place.file for record in skipped}))
    unaddressed = (one.crash for one in skipped if one.reason == "no_address" and one.crash)
    hint = [say("maps.try_streets")] if any(crash.point for crash in unaddressed) else []
    return InputError(say("input.nothing_usable", files=files, reasons=reasons), *more, *hint)


def _by_road(rows: Iterable[T]) -> dict[str, list[T]]:
    groups = defaultdict(list)
    for row in rows:
        groups[road_key(row.road)].append(row)
    return groups


def _names(tables: list[Stretch], crashes: list[Crash]) -> dict[str, str]:
    """Each road's commonest spelling, the user's own tables first."""
    names: dict[str, str] = {}
    for counts in (Counter(row.road for row in tables), Counter(crash.road for crash in crashes)):
        for name in sorted(counts, key=lambda name: (-counts[name], name)):
            names.setdefault(road_key(name), name)
    return names


def _in_period(row: Stretch, period: Period) -> Stretch:
    return (
        replace(row, values=row.values | {"aadt": round(period.mean_of(row.aadt_by_year), 1)})
        if row.aadt_by_year
        else row
    )


def _segment(row: Stretch, chainage: Chainage, knowledge: Knowledge) -> Segment:
    start, end = chainage.interval(row)
    if start == end:  # a junction or a stop, given as a point
        half = knowledge.settings.extents.recorded_element_m // 2
        start, end = max(start - half, 0), end + half
    return Segment.of(row, (start, end), "surveyed")


def _main_category(profile: Profile) -> str | None:
    metres = profile.shares("category", 0, profile.segments[-1].end) if profile.segments else {}
    return max(sorted(map(str, metres)), key=metres.__getitem__, default=None)


def _placeable(crashes: Iterable[Crash], chainage: Chainage, profile: Profile) -> Iterator[Located]:
    """The posts table need not cover the crashes before the period."""
    for crash in crashes:
        with suppress(InputError):
            yield _place(crash, chainage, profile)


def _place(crash: Crash, chainage: Chainage, profile: Profile) -> Located:
    low = high = chainage.position(Address(crash.km or 0, crash.m or 0))
    if crash.m is None:
        low, high = chainage.kilometre(low)
    surveyed = value_of(profile.at((low + high) // 2), "settlement")
    return Located(crash, low, high, bool(surveyed) if crash.settlement is None else crash.settlement)
