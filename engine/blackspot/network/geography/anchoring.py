"""Keeping a user's rows in place on a street, whose chainage moves when crashes or a map are added."""

from dataclasses import replace

from blackspot.common.spelling import road_key
from blackspot.common.texts import listed
from blackspot.model.axis import Axis, projected
from blackspot.model.records import Address, AddressRange, Geography, Point, Records, Stretch
from blackspot.results.notices import Notices


def anchored(records: Records, reach_m: float, notices: Notices) -> Records:
    """With the addresses that each street row's coordinates have today. A row that is off its street is left out."""

    def moved(rows: list[Stretch]) -> list[Stretch]:
        found = [(row, _moved(row, records.geography, reach_m)) for row in rows]
        if lost := [row.place.text() for row, now in found if not now]:
            notices.warn("rows_off_street", places=listed(lost))
        return [now for _, now in found if now]

    roads, sites, decisions, quotes = map(moved, (records.roads, records.sites, records.decisions, records.quotes))
    return replace(records, roads=roads, sites=sites, decisions=decisions, quotes=quotes)


def _moved(row: Stretch, geography: Geography, reach_m: float) -> Stretch | None:
    if not row.points or road_key(row.road) not in geography.streets:
        return row
    stretch, offset_m = on_axis(geography.axes[road_key(row.road)], row.points)
    return replace(row, start=stretch.start, end=stretch.end) if offset_m <= reach_m else None


def on_axis(axis: Axis, points: tuple[Point, Point]) -> tuple[AddressRange, float]:
    """The stretch between two points, and the metres from the axis to the nearer of them."""
    xy = projected(points)
    part = min(axis.parts, key=lambda part: part.nearest(xy)[1].sum())
    measures, offsets = part.nearest(xy)
    # A traced line ends at its last crash, and a row may run on beyond that.
    beyond = (measures >= part.ends[1]).astype(int) - (measures <= part.ends[0])
    return AddressRange(*sorted(map(Address.at, measures + beyond * offsets))), float(offsets.min())
