"""Sorting records onto roads, and counting each one as used or skipped."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from typing import TypeVar

from blackspot.common.errors import InputError
from blackspot.common.spelling import road_key
from blackspot.common.tally import commonest
from blackspot.common.texts import Text, join, listed, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Address, Crash, Post, Records, Skipped, Stretch
from blackspot.network.locate.chainage import Chainage
from blackspot.network.locate.elements import find_runs
from blackspot.network.locate.period import Period
from blackspot.network.locate.profile import Profile, Segment
from blackspot.network.locate.road import Located, Road, in_order
from blackspot.reason.facts import Fact, value_of

_NO_DATE = date(2000, 12, 31)  # with no crashes, any period will do
_OF_REGISTER = {"aadt": "declared", "shoulder_m": "shoulder", "friction": "worst", "rut_mm": "worst", "iri": "worst"}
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


class _ByRoad:
    """A study's records, sorted by road. Any one road can be made from them."""

    def __init__(self, records: Records, start: date | None, end: date | None, knowledge: Knowledge) -> None:
        self._records, self._knowledge = records, knowledge
        self.days = [crash.date for crash in records.crashes] or [end or _NO_DATE]
        self.period, self._low_category_period = (
            Period.chosen(self.days, years, start, end, knowledge.settings.detection.missing_month_mean)
            for years in (knowledge.periods.years, knowledge.periods.low_category_years)
        )
        self.crashes: dict[str, list[Crash]] = defaultdict(list)
        self.unusable: list[tuple[Crash, str]] = []
        for crash in records.crashes:
            if reason := self._why_unusable(crash):
                self.unusable.append((crash, reason))
            else:
                self.crashes[road_key(crash.road)].append(crash)
        self._posts = _by_road(records.posts)
        self._rows, self._decisions, self._quotes = map(_by_road, (records.roads, records.decisions, records.quotes))
        self._spelt_in_tables = _names([*records.roads, *records.sites])

    def _why_unusable(self, crash: Crash) -> str | None:
        if crash.unplaced:
            return crash.unplaced if crash.date in self.period else "outside_period"
        if not crash.has_address:
            return "no_address"
        return "no_casualties" if crash.killed == crash.injured == 0 else None

    def keys(self, every_road: bool) -> list[str]:
        """The streets come last."""
        keys = {*self.crashes, *_by_road(self._records.sites), *(self._rows if every_road else ())}
        return sorted(keys, key=lambda key: (key in self._records.geography.streets, key))

    def road(self, key: str) -> Road:
        """A row for the whole road is stretched over all the road's crashes, so the road is then made twice."""
        rows = self._rows.get(key, [])
        road = self._road(key, rows)
        if not (road.crashes and any(row.whole_road for row in rows)):
            return road
        start, end = road.extent(self._knowledge.settings.detection.stray_gap_m)
        rows = [
            replace(row, start=min(row.start, start), end=max(row.end, end)) if row.whole_road else row for row in rows
        ]
        return self._road(key, rows)

    def _road(self, key: str, rows: list[Stretch]) -> Road:
        knowledge, geography = self._knowledge, self._records.geography
        chainage, crashes = Chainage(self._posts.get(key, ())), self.crashes.get(key, ())
        profile = _profile(rows, chainage, knowledge)
        category = _main_category(profile)
        period = self._low_category_period if category in knowledge.periods.low_categories else self.period
        if self._records.crashes and any(row.aadt_by_year for row in rows):
            profile = _profile([_in_period(row, period) for row in rows], chainage, knowledge)
        if street := geography.streets.get(key):
            period = period.after(street.unused_years)
        return Road(
            key,
            self._spelt_in_tables.get(key) or _names(crashes)[key],
            chainage,
            profile,
            bends=profile.only(knowledge.shown_by("curve")),
            runs=find_runs(profile, knowledge),
            period=period,
            category=category,
            crashes=in_order([_place(crash, chainage, profile) for crash in crashes if crash.date in period]),
            earlier=list(_placeable((crash for crash in crashes if crash.date < period.start), chainage, profile)),
            decisions=[(chainage.interval(row), row) for row in self._decisions.get(key, ())],
            quotes=[(chainage.interval(row), row) for row in self._quotes.get(key, ())],
            street=street,
            axis=geography.axes.get(key),
            map_rows=geography.mapped.get(key, ()),
            listed_owner=self._records.owners.get(key),
        )


def locate(
    records: Records,
    start: date | None,
    end: date | None,
    knowledge: Knowledge,
    every_road: bool = False,
    kept: Mapping[str, Road] | None = None,
) -> Network:
    """The network of the period from ``start`` to ``end``; a bound that is not given comes from the records.

    With ``every_road``, those of the roads table count though they have no crash. The ``kept`` roads, by their keys,
    are taken as they are.
    """
    by_road = _ByRoad(records, start, end, knowledge)
    skipped = [*records.skipped, *(Skipped.of(crash, reason) for crash, reason in by_road.unusable)]
    if not (by_road.crashes or every_road):
        raise _nothing_usable(skipped)
    roads = {key: (kept or {}).get(key) or by_road.road(key) for key in by_road.keys(every_road)}
    for key, road in roads.items():
        outside = (crash for crash in by_road.crashes.get(key, ()) if crash.date not in road.period)
        skipped += [Skipped.of(crash, "outside_period") for crash in outside]
    network = Network(roads, by_road.period, skipped)
    if not (network.crashes or every_road):
        raise _nothing_usable(skipped, say("input.data_runs", first=min(by_road.days), last=max(by_road.days)))
    return network


def unchanged_roads(network: Network, before: Records, after: Records) -> dict[str, Road]:
    """Of the roads located from ``before``, those that the workbench's entries in ``after`` leave as they are.

    One with a decision or a real cost never counts as such, since those follow its sites as they move.
    """
    old, new = (_by_road([*one.roads, *one.decisions, *one.quotes]) for one in (before, after))
    same = {key: road for key, road in network.roads.items() if old.get(key) == new.get(key)}
    return {key: road for key, road in same.items() if not (road.decisions or road.quotes)}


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


def _names(records: Iterable[Stretch | Crash]) -> dict[str, str]:
    """Each road's commonest spelling."""
    names: dict[str, str] = {}
    counts = Counter(record.road for record in records)
    for name in sorted(counts, key=lambda name: (-counts[name], name)):
        names.setdefault(road_key(name), name)
    return names


def _in_period(row: Stretch, period: Period) -> Stretch:
    return (
        replace(row, values=row.values | {"aadt": round(period.mean_of(row.aadt_by_year), 1)})
        if row.aadt_by_year
        else row
    )


def _profile(rows: Sequence[Stretch], chainage: Chainage, knowledge: Knowledge) -> Profile:
    """The user's own rows lie over those for the whole road, and these over the federal register's."""
    listed = (row for row in rows if not (row.from_register or row.whole_road))
    own = Profile.surveyed((_segment(row, chainage, knowledge) for row in listed), knowledge)
    beneath = [_of_register(row, chainage) for row in rows if row.from_register]
    beneath += [_segment(row, chainage, knowledge) for row in rows if row.whole_road]
    if not beneath:
        return own
    return Profile([one for one in Profile.layered([*beneath, *own.segments]).segments if one.facts])


def _of_register(row: Stretch, chainage: Chainage) -> Segment:
    facts = {
        name: Fact(name, value, "surveyed", (row.place,), detail=say(f"register.{_OF_REGISTER.get(name, 'listed')}"))
        for name, value in row.values.items()
    }
    return Segment(chainage.position(row.start), chainage.position(row.end), facts)


def _segment(row: Stretch, chainage: Chainage, knowledge: Knowledge) -> Segment:
    start, end = chainage.interval(row)
    if start == end:  # a junction or a stop, given as a point
        half = knowledge.settings.extents.recorded_element_m // 2
        start, end = max(start - half, 0), end + half
    return Segment.of(row, (start, end), "surveyed")


def _main_category(profile: Profile) -> str | None:
    metres = profile.shares("category", 0, profile.segments[-1].end) if profile.segments else {}
    return commonest({str(category): length for category, length in metres.items()}) or None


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
