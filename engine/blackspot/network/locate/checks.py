"""Warnings about data that was read correctly and still looks wrong."""

from collections import Counter, defaultdict
from datetime import date
from itertools import pairwise

from blackspot.common.spelling import carriageways, road_key, similar_roads, word_key
from blackspot.common.texts import Text, join, listed, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Records, YearTrust
from blackspot.network.locate import intervals
from blackspot.network.locate.coordinates import apart_m, misplaced
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import missing_months, usual_span
from blackspot.network.locate.road import Located, Road
from blackspot.results.notices import Notices

_OF_WHOLE_ROADS = {"aadt", "category"}


def check(network: Network, records: Records, knowledge: Knowledge, notices: Notices) -> None:
    settings = knowledge.settings.detection
    _warn_of_periods(network, [crash.date for crash in records.crashes], knowledge, notices)
    if records.crashes:
        _warn_of_stray_dates(records, knowledge, notices)
    tabled = _tabled(network, records)
    _warn_of_names(network, records, tabled, notices)
    _warn_of_coordinates(records.geography.years, notices)
    roads = network.part(streets=False).roads.values()
    if restarting := [road.name for road in roads if _restarts(road, settings.restart_apart_m)]:
        notices.warn("chainage_restarts", roads=listed(restarting))
    if pairs := carriageways([road.name for road in roads if road.crashes], knowledge.layouts.carriageways):
        notices.warn("carriageways_apart", n=len(pairs), roads=listed([f"«{a}» + «{b}»" for a, b in pairs], 3))
    doubtful = {
        "past_next_post": [one for road in roads for one in _past_next_post(road)],
        "stray_kilometres": [one for road in roads for one in _strays(road, road.key in tabled, settings.stray_gap_m)],
        "coordinates_disagree": [one for road in roads for one in misplaced(road, settings.coordinate_slack_m)],
    }
    for code, crashes in doubtful.items():
        if crashes:
            notices.warn(code, n=len(crashes), places=listed([_named(one) for one in crashes], 3))


def _warn_of_coordinates(years: list[YearTrust], notices: Notices) -> None:
    checked, on_street, unused = Counter[int](), Counter[int](), defaultdict(list)
    for one in years:
        checked[one.year] += one.checked
        on_street[one.year] += one.on_street
        if not one.used:
            unused[one.town].append(one.year)
    shares = [
        say("maps.year_share", year=year, share=round(100 * on_street[year] / n), n=n)
        for year, n in sorted(checked.items())
        if n
    ]
    if shares:
        notices.warn("street_coordinates", shares=join(shares, "; "))
    if unused:
        notices.warn(
            "years_untrusted",
            towns=listed([f"{town} ({', '.join(map(str, some))})" for town, some in unused.items()], 10),
        )


def _named(one: Located) -> Text:
    return say("common.crash_at", road=one.crash.road, km=one.crash.km, place=one.crash.place.text())


def _past_next_post(road: Road) -> list[Located]:
    return [one for one in road.crashes if one.precise and road.chainage.address(one.low).km > (one.crash.km or 0)]


def _tabled(network: Network, records: Records) -> set[str]:
    """The roads that a table describes as a whole. A survey of a few sites, or an answer, says nothing of the rest."""
    rows = defaultdict(list)
    for row in (row for row in records.roads if not row.entered and row.values.keys() & _OF_WHOLE_ROADS):
        rows[road_key(row.road)].append(row)

    def mostly_covered(road: Road) -> bool:
        covered = intervals.union(map(road.chainage.interval, rows[road.key]))
        return 2 * sum(len(road.between(*span)) for span in covered) >= len(road.crashes)

    return {key for key in rows if key not in network.roads or mostly_covered(network.roads[key])}


def _strays(road: Road, tabled: bool, gap_m: int) -> list[Located]:
    """Crashes beyond what the roads table covers; with no table, one or two far from all the road's others."""
    if tabled:
        return [one for one in road.crashes if not road.profile.at(one.position)]
    return road.strays(gap_m)


def _warn_of_periods(network: Network, days: list[date], knowledge: Knowledge, notices: Notices) -> None:
    longest = max((road.period for road in network.roads.values()), key=lambda period: period.years)
    if missing := missing_months(longest, days, knowledge.settings.detection.missing_month_mean):
        months = join(f"{year}-{month:02d}" for year, month in missing)
        notices.warn("missing_months", n=len(missing), total=len(list(longest.months())), months=months)
    if network.period.years < knowledge.periods.years:
        notices.warn("short_period", start=network.period.start, end=network.period.end, years=knowledge.periods.years)


def _warn_of_stray_dates(records: Records, knowledge: Knowledge, notices: Notices) -> None:
    days = [crash.date for crash in records.crashes]
    first, last = usual_span(days, knowledge.settings.detection.missing_month_mean)
    if strays := [join([one.date, one.place.text()], ": ") for one in records.crashes if not first <= one.date <= last]:
        notices.warn("lone_last_date", first=first, last=last, places=listed(strays))


def _restarts(road: Road, apart_by_m: int) -> bool:
    """Whether crashes at nearly one address often lie in different parts of the country."""
    placed = [(one.position, one.crash.point) for one in road.crashes if one.crash.point and not one.guest]
    near = [apart_m(a, b) for (at, a), (to, b) in pairwise(placed) if to - at <= apart_by_m / 10]
    far = sum(metres > apart_by_m for metres in near)
    return far > 2 and 3 * far > len(near)


def _warn_of_names(network: Network, records: Records, tabled: set[str], notices: Notices) -> None:
    with_crashes = {key: road for key, road in network.roads.items() if road.crashes and not road.street}
    known = {road_key(crash.road): crash.road for crash in records.crashes if crash.has_address}
    for table, rows in (("roads", records.roads), ("posts", records.posts), ("sites", records.sites)):
        for key, name in sorted({road_key(row.road): row.road for row in rows}.items()):
            if key not in known:
                hint = similar_roads(name, known.values())
                notices.warn("road_without_crashes", table=say(f"common.table_{table}"), road=name, hint=hint)
    unknown = [road for road in with_crashes.values() if not road.profile.segments]
    if tabled and unknown:
        unknown.sort(key=lambda road: (-len(road.crashes), road.key))
        count = sum(len(road.crashes) for road in unknown)
        notices.warn("road_not_in_table", n=count, roads=listed([road.name for road in unknown]))
    spellings: dict[str, list[str]] = {}
    for road in with_crashes.values():
        spellings.setdefault(word_key(road.name), []).append(f"«{road.name}»")
    if twins := [join(names, " ~ ") for names in spellings.values() if len(names) > 1]:
        notices.warn("similar_roads", roads=listed(twins, 3))
