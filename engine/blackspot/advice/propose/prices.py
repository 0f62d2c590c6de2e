"""The price book: the defaults lifted by the index, with a user's own figures in their place."""

from dataclasses import dataclass, replace

from blackspot.advice.propose.entries import at_site
from blackspot.advice.stream import Stream
from blackspot.common.errors import InputError, Place
from blackspot.common.texts import Text, called, keys_of, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Measure
from blackspot.model.records import OwnPrice, Stretch, Value
from blackspot.network.detect.sites import Site


@dataclass(frozen=True)
class UnitPrice:
    """The ``cost`` of one ``unit`` and its yearly ``upkeep``, in roubles, and its ``life`` in years."""

    unit: str
    cost: float
    upkeep: float
    life: int
    extra_m: int
    every_m: int | None
    own: Place | None
    """The row of the user's book that changed the default."""
    default_cost: bool
    quoted: bool = False
    """The cost is for one site alone."""

    @property
    def stream(self) -> Stream:
        """That of one unit."""
        return Stream(self.cost, self.life, self.upkeep)


class PriceBook:
    """Unit prices, the losses for a death and an injury, and the discount rate, in today's roubles."""

    def __init__(self, knowledge: Knowledge, own: dict[str, OwnPrice]) -> None:
        self._knowledge, self.own = knowledge, own
        self._prices: dict[str, UnitPrice] = {}
        self.index = self._general("index", knowledge.prices.index)
        self.discount_rate = self._general("discount_rate", knowledge.losses.discount_rate)
        death, injury = knowledge.losses.death_cost * self.index, knowledge.losses.injury_cost * self.index
        self.death_cost, self.injury_cost = self._general("death", death), self._general("injury", injury)
        self.vehicle_hour_cost = self._general(
            "vehicle_hour", knowledge.assessment.time_effect.vehicle_hour_cost * self.index
        )
        self.default_losses = self.death_cost == death or self.injury_cost == injury

    def _general(self, name: str, default: float) -> float:
        return float(self.own[name].values["cost"]) if name in self.own else default

    def doubtful(self) -> list[Place]:
        """The user's rows whose cost is so far from the default that it may be in thousands, or for another unit."""
        defaults = PriceBook(self._knowledge, {name: row for name, row in self.own.items() if name == "index"})
        pairs = {"death": (self.death_cost, defaults.death_cost), "injury": (self.injury_cost, defaults.injury_cost)}
        for name in self.own.keys() & self._knowledge.measures.keys():
            if self.price(name).unit == defaults.price(name).unit:
                pairs[name] = self.price(name).cost, defaults.price(name).cost
        return sorted({self.own[name].place for name, costs in pairs.items() if far_off(*costs, self._knowledge)})

    def price_at(self, measure: str, site: Site) -> UnitPrice:
        price = self.price(measure)
        for quote in (quote for _, quote in at_site(site.road.quotes, site) if quote.values["measure"] == measure):
            price = as_quoted(price, quote, self._knowledge.measures[measure])
        return price

    def price(self, measure: str) -> UnitPrice:
        if measure not in self._prices:
            self._prices[measure] = self._price(measure)
        return self._prices[measure]

    def _price(self, measure: str) -> UnitPrice:
        book = self._knowledge.measures[measure].price_today(self.index)
        default: dict[str, Value] = {"unit": book.unit, "cost": book.cost, "upkeep": book.upkeep, "life": book.life}
        row = self.own.get(measure)
        values = default | (row.values if row else {})
        if values["unit"] != book.unit and row and "upkeep" not in row.values:
            values["upkeep"] = 0.0  # the default is for another unit
        return UnitPrice(
            str(values["unit"]),
            float(values["cost"]),
            float(values["upkeep"]),
            int(values["life"]),
            book.extra_m,
            book.every_m,
            row.place if row and values != default else None,
            values["cost"] == book.cost and not book.source,
        )


def far_off(cost: float, estimate: float, knowledge: Knowledge) -> bool:
    return max(cost / estimate, estimate / cost) > knowledge.prices.questioned_times


def as_quoted(price: UnitPrice, quote: Stretch, measure: Measure) -> UnitPrice:
    """With a real cost in place of the book's. It must be per the unit that the book now has."""
    if quote.values["unit"] != price.unit:
        was, now = _unit_named(str(quote.values["unit"])), _unit_named(price.unit)
        raise InputError(quote.place.problem(say("input.quote_unit", was=was, now=now, name=measure.called)))
    return replace(price, cost=float(quote.values["unit_cost"]), own=quote.place, default_cost=False, quoted=True)


def _unit_named(unit: str) -> Text | str:
    return called(unit, say(f"common.unit_{unit}")) if f"unit_{unit}" in keys_of("common") else unit
