"""Keeping a user's rows in place on a street, whose chainage and name may change when crashes or a map are added."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from blackspot.common.spelling import road_key
from blackspot.common.texts import listed
from blackspot.knowledge.streets import Placing, StreetKnowledge
from blackspot.model.axis import Axis, projected
from blackspot.model.records import Address, AddressRange, Geography, Point, Records, Street, Stretch
from blackspot.network.geography.names import Names
from blackspot.results.notices import Notices


def anchored(records: Records, knowledge: StreetKnowledge, notices: Notices) -> Records:
    """With the street and addresses that each street row's coordinates have today. A row off its street is left out."""
    names = Names(knowledge)

    def moved(rows: list[Stretch]) -> list[Stretch]:
        found = [(row, _moved(row, records.geography, names, knowledge.placing)) for row in rows]
        if lost := [row.place.text() for row, now in found if not now]:
            notices.warn("rows_off_street", places=listed(lost))
        return [now for _, now in found if now]

    roads, sites, decisions, quotes = map(moved, (records.roads, records.sites, records.decisions, records.quotes))
    return replace(records, roads=roads, sites=sites, decisions=decisions, quotes=quotes)


def _moved(row: Stretch, geography: Geography, names: Names, settings: Placing) -> Stretch | None:
    if not row.points:
        return row
    key = road_key(row.road)
    if key in geography.streets:
        stretch, offset_m = on_axis(geography.axes[key], row.points)
        if offset_m <= settings.far_from_street_m:
            return replace(row, start=stretch.start, end=stretch.end)
    if street := street_meant(row.road, row.points, geography.streets.values(), geography.axes, names, settings):
        stretch, _ = on_axis(geography.axes[road_key(street.road)], row.points)
        return replace(row, road=street.road, start=stretch.start, end=stretch.end)
    # A table may also describe a road, or a street that has no crash.
    lost = key in geography.streets or (row.entered and _in_town(row.road, geography.streets.values(), names))
    return None if lost else row


def _in_town(written: str, streets: Iterable[Street], names: Names) -> list[Street]:
    """The streets of every town that "town, street" may mean.

    What tells namesakes apart may have been added to a town's name since, or have changed.
    """
    town = written.rpartition(",")[0]
    keys = {names.town(spelling).key for spelling in (town, town.rpartition(" (")[0] or town)}
    return [street for street in streets if names.town(street.plain_town).key in keys] if town else []


def street_meant(
    written: str,
    points: tuple[Point, Point],
    streets: Iterable[Street],
    axes: Mapping[str, Axis],
    names: Names,
    settings: Placing,
) -> Street | None:
    """The nearest of those that "town, street" may mean, in any town so named.

    A street's other names will do only where both points lie on it, since a card may name the cross street.
    """
    name = names.street(written.rpartition(",")[2].strip())

    def is_like(other: str) -> bool:
        its = names.street(other)
        return name.key == its.key or (name.may_be_of_kind(its) and names.resemble(name, its))

    found: list[tuple[float, Street]] = []
    for street in _in_town(written, streets, names):
        by_own_name = is_like(street.name)
        if by_own_name or any(map(is_like, street.other_names)):
            _, offsets = axes[road_key(street.road)].nearest(projected(points))
            near = offsets.min() <= settings.far_from_street_m if by_own_name else offsets.max() <= settings.on_street_m
            if near:
                found.append((float(offsets.sum()), street))
    _, nearest = min(found, key=lambda pair: (pair[0], pair[1].road), default=(0, None))
    return nearest


def on_axis(axis: Axis, points: tuple[Point, Point]) -> tuple[AddressRange, float]:
    """The stretch between two points, and the metres from the axis to the nearer of them."""
    xy = projected(points)
    part = min(axis.parts, key=lambda part: part.nearest(xy)[1].sum())
    measures, offsets = part.nearest(xy)
    # A traced line ends at its last crash, and a row may run on beyond that.
    beyond = (measures >= part.ends[1]).astype(int) - (measures <= part.ends[0])
    return AddressRange(*sorted(map(Address.at, measures + beyond * offsets))), float(offsets.min())
