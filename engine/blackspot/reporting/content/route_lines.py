"""Each route as a programme has it, and its line on the ground."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from blackspot.model.records import AddressRange, Point
from blackspot.results.drawings import Atlas
from blackspot.results.programme import Gains, Programme
from blackspot.results.routes import Route


@dataclass(frozen=True)
class RouteLine:
    """What is built of a route in its ``year``; with no year, the whole of it. ``gains`` are cautious."""

    route: Route
    year: int | None
    stretches: list[str]
    length_m: float
    cost: float
    gains: Gains
    deaths_a_year: float

    @property
    def npv(self) -> float:
        return self.gains.npv

    @property
    def ranges(self) -> list[AddressRange]:
        return list(map(AddressRange.parse, self.stretches))

    def built_at(self, place: AddressRange) -> bool:
        return bool(self.year) and any(map(place.meets, self.ranges))


def route_lines(routes: list[Route], programme: Programme) -> dict[str, RouteLine]:
    """By id: those of the programme first, each part in its ranked order."""
    works = {work.site: work for work in programme.works}
    chosen = {selected.site: selected for selected in programme.selected}

    def line(route: Route) -> RouteLine:
        if not (work := works.get(route.id)):
            whole = route.parts[0]
            return RouteLine(route, None, route.stretches, route.length_m, route.cost, whole, whole.deaths_a_year)
        gains, deaths = chosen[route.id].on("cautious"), chosen[route.id].deaths_a_year or 0
        return RouteLine(route, work.year, work.stretches, work.quantity, work.cost, gains, deaths)

    return {one.route.id: one for one in sorted(map(line, routes), key=lambda one: not one.year)}


def on_ground(routes: Iterable[RouteLine], atlas: Atlas) -> dict[str, list[list[Point]]]:
    """By id, to the nearest kilometre: the atlas's lines whose middles lie on a route. Some routes have none."""
    by_road = defaultdict[str, list[tuple[float, list[Point]]]](list)
    for piece in (piece for piece in atlas.losses if piece.span):
        span = AddressRange.parse(piece.span)
        by_road[piece.road].append(((span.start.measure + span.end.measure) / 2, piece.line))
    return {
        one.route.id: [
            line
            for start, end in one.ranges
            for middle, line in sorted(by_road[one.route.road])
            if start.measure <= middle <= end.measure
        ]
        for one in routes
    }
