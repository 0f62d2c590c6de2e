"""What routes offer to a programme, once it is known what else is built on their roads."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from blackspot.advice.budgeting.menu import Job, Menu, Offer, gains_of
from blackspot.advice.ledger import Acting, Ledger, part_of
from blackspot.advice.stream import Discounting, Stream
from blackspot.model.records import AddressRange
from blackspot.network.locate import intervals
from blackspot.results import Plan
from blackspot.results.programme import Gains, Work
from blackspot.results.routes import Part, Route
from blackspot.results.works import Built

_NOT_VALUED = Gains(npv=0, crashes_prevented=0, deaths_prevented=0, injuries_prevented=0)
"""The method values sites alone."""


class RouteMenus:
    """A route leaves out the metres where a site's work does the same or rules it out. Elsewhere it is credited with
    what it adds to the sites' packages, and to the routes that were laid before it.
    """

    def __init__(self, plan: Plan, site_works: Iterable[Work]) -> None:
        self._routes = plan.routes
        prices = plan.economics
        discounting = Discounting(prices.discount_rate, prices.traffic_growth)
        self._ledgers = {
            road: Ledger(cells, prices.death_cost, prices.injury_cost, discounting)
            for road, cells in plan.route_cells.items()
        }
        self._at_sites = defaultdict[str, list[Work]](list)
        for work in (work for work in site_works if work.road in self._ledgers):
            self._at_sites[work.road].append(work)

    def menus(self, chosen: Mapping[str, str] | None = None) -> list[Menu]:
        """The earlier routes count as built whole; or, once the choice is made, in the parts that were ``chosen``."""
        acting = {road: list(self._of_sites(road)) for road in self._ledgers}
        menus = {}
        for route in sorted(self._routes, key=lambda route: route.turn):
            ledger, whole = self._ledgers[route.road], route.parts[0]
            rivals = [work for work in self._at_sites[route.road] if work.measure in route.rivals]
            taken = ledger.intervals(stretch for work in rivals for stretch in work.ranges)
            own = Acting(ledger.intervals(route.ranges), route.effects, route.life)
            credit = ledger.credit(own, acting[route.road])
            a_metre = Stream(route.unit_cost, route.life, route.unit_upkeep)
            left = {
                part.name: intervals.without(ledger.intervals(map(AddressRange.parse, part.stretches)), taken)
                for part in route.parts
            }
            parts = [part_of(name, stretches, a_metre, credit, ledger) for name, stretches in left.items()]
            menus[route.id] = menu_of(route, parts)
            if built := left.get(whole.name if chosen is None else chosen.get(route.id, "")):
                acting[route.road].append(own._replace(stretches=built))
        return [menus[route.id] for route in self._routes]

    def _of_sites(self, road: str) -> Iterator[Acting]:
        for work in self._at_sites[road]:
            if work.package and (stretches := self._ledgers[road].intervals(work.acts_on)):
                yield Acting(stretches, work.effects, work.life)


def menu_of(route: Route, parts: list[Part]) -> Menu:
    offers = [
        Offer(
            part.name,
            (Job(route.measure, route.capital, part.cost),) if part.stretches else (),
            {"method": _NOT_VALUED, "cautious": gains_of(part)},
            deaths_a_year=part.deaths_a_year,
            part=part,
        )
        for part in parts
    ]
    return Menu(route.id, offers, has_forced=bool(route.decision), route=route)


def whole_of(route: Route, part: Part) -> dict[str, Any]:
    """All that a programme's work takes from its route."""
    fields = {name: getattr(route, name) for name in (*Built.model_fields, "road", "unit_cost", "life", "assumes")}
    upkeep = round(part.length_m * route.unit_upkeep, 2)
    return fields | {"stretches": part.stretches, "quantity": part.length_m, "unit": "m", "upkeep": upkeep}
