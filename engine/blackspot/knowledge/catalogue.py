"""The catalogue of measures. Table 6.1 is one source of it, and a user's own files are another."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Annotated, Literal, Self, TypeVar

from pydantic import (
    AfterValidator,
    Field,
    NonNegativeFloat,
    NonNegativeInt,
    PositiveFloat,
    PositiveInt,
    model_validator,
)

from blackspot.common.errors import Invalid
from blackspot.common.texts import Text, called, join, say
from blackspot.knowledge.citation import Bilingual, Bound, Cited, Entry, Source, Strict
from blackspot.knowledge.kinds import KindName, Manoeuvre, Movement
from blackspot.knowledge.particulars import AllParticulars, Particulars, WorkRequirement
from blackspot.knowledge.tables import Element, MeasureTable, Share, Steps

T = TypeVar("T")
Capital = Literal["maintenance", "repair", "reconstruction"]
CAPITALS: tuple[Capital, ...] = ("maintenance", "repair", "reconstruction")


class Continuity(Strict):
    """A work that must run: no piece is shorter than ``least_m``, and gaps up to ``gap_m`` are closed."""

    least_m: PositiveInt
    gap_m: NonNegativeInt


class RouteSettings(Cited):
    """knowledge/routes.yaml explains each key."""

    order: list[str]
    least_m: dict[str, PositiveInt]
    most_m: int = Field(ge=1000)
    least_cut: float = Field(gt=0, lt=1)
    asked_together_m: NonNegativeInt
    listed_after: PositiveInt


class Evidence(Entry):
    """What a measure does to some crashes; knowledge/evidence.yaml explains each key."""

    kinds: list[KindName] = []
    condition: Literal["dark", "wet"] | None = None
    factor: float | None = Field(None, gt=0, le=10)
    killed: float | None = Field(None, gt=0, le=10)
    error: NonNegativeFloat = 0
    where: dict[str, Bound] = {}


class EvidenceFile(Strict):
    effects: dict[str, list[Evidence]]


class Scope(Entry):
    """What table 6.1 leaves unsaid of a measure: its class of work, its element, and the crashes that it targets."""

    capital: Capital
    element: Element | None = None
    targets: list[str] = []
    movement: Movement | None = None
    manoeuvres: list[Manoeuvre] = []
    covers: list[Element] = []
    run: Continuity | None = None
    spot_m: PositiveInt | None = None
    optional: bool = False


class Scopes(Cited):
    built_whole: dict[Element, list[Capital]]
    can_be_made: list[Element]
    shortest_share: float = Field(ge=0, le=1)
    last_resort: str
    measures: dict[str, Scope]
    actions: dict[str, Bilingual]


class Price(Entry):
    """For one unit. With a ``source`` of its own, the cost is no default estimate."""

    unit: Literal["m", "item"]
    cost: PositiveFloat
    upkeep: NonNegativeFloat
    life: int = Field(ge=1, le=100)
    extra_m: NonNegativeInt = 0
    every_m: PositiveInt | None = None
    was: tuple[float, float, int] | None = None
    """The cost, upkeep and life that the blank books of earlier releases hold."""


class Prices(Cited):
    index: PositiveFloat
    questioned_times: int
    prices: dict[str, Price]


def _unlike_a_row(name: str) -> str:
    if not name.isidentifier():
        raise Invalid("input.bad_measure_id", name=name)
    return name


class AddedMeasure(Scope):
    """A measure that table 6.1 lacks, whole in one entry. With no ``p`` it claims no effect by the method."""

    source: Source
    name: Bilingual
    row: Annotated[str, AfterValidator(_unlike_a_row)] | None = None
    p: Share | None = None
    effects: list[Evidence] = []
    particulars: Particulars | None = None
    price: Price

    @model_validator(mode="after")
    def _has_effect(self) -> Self:
        if self.p is None and not (self.effects and all(one.factor for one in self.effects)):
            raise Invalid("input.measure_without_effect")
        return self


class AddedMeasures(Strict):
    measures: dict[Annotated[str, AfterValidator(_unlike_a_row)], AddedMeasure] = Field(min_length=1)


class ShippedMeasures(AddedMeasures, Cited):
    """The source is that of the prices."""


@dataclass(frozen=True)
class Measure:
    """A kind of road work, with all that is known of it apart from any site.

    ``id`` is its ``family``, or ``family.variant``. ``row`` is its number in table 6.1, or else a name that cannot be
    taken for one. ``p`` is the share of injury crashes that it prevents by the method, and ``evidence`` what it does
    on the cautious basis.
    """

    id: str
    family: str
    row: str
    name: Text
    p: float | None
    per: Steps | None
    source: Source
    scope: Scope
    evidence: list[Evidence]
    price: Price
    particulars: Particulars
    indexed: bool
    """Whether the price is in roubles of 2000, which the index lifts to today."""

    @property
    def called(self) -> Text:
        """For a message: its id on the command line, and its name on a page."""
        return called(self.id, say("common.quoted", name=self.name))

    @property
    def has_effect(self) -> bool:
        """On either basis."""
        return bool(self.p or self.evidence)

    def required(self, requirements: list[WorkRequirement], treats: Collection[str] = ()) -> WorkRequirement | None:
        """The first of the requirements that covers a work of this measure, which ``treats`` some findings."""
        return next((one for one in requirements if one.covers((self.id, self.family), self.particulars, treats)), None)

    @property
    def is_zone(self) -> bool:
        """Whether it is a speed limit and nothing more. A crossing may hold a limit too."""
        return bool(self.particulars.limit_kmh) and not self.scope.spot_m

    def price_today(self, index: float) -> Price:
        factor = index if self.indexed else 1
        return self.price.model_copy(update={"cost": self.price.cost * factor, "upkeep": self.price.upkeep * factor})


def entry_for(entries: dict[str, T], measure: str, family: str) -> T | None:
    """A variant's own entry, or else its family's."""
    return entries.get(measure) or entries.get(family)


def table_lines(table: MeasureTable) -> Iterator[tuple[str, str, Text, float | None]]:
    """The id, family, name and injury share of each line of table 6.1."""
    for family, row in table.measures.items():
        if not row.variants:
            yield family, family, row.name, row.p[1] if row.p else None
        for key, variant in row.variants.items():
            yield f"{family}.{key}", family, join([row.name, variant.name], ": "), variant.p[1]


def from_table(
    table: MeasureTable, scopes: Scopes, evidence: EvidenceFile, prices: Prices, built: AllParticulars
) -> Iterator[Measure]:
    for key, family, name, p in table_lines(table):
        row = table.measures[family]
        source = row.source or table.source.at(f"table 6.1, row {row.row}")
        scope, price = entry_for(scopes.measures, key, family), entry_for(prices.prices, key, family)
        assert scope and price, "checked on loading"
        # A user's own figure for a row stands on both bases.
        studied = [] if source.status == "user" else entry_for(evidence.effects, key, family) or []
        particulars = entry_for(built.measures, key, family) or Particulars()
        yield Measure(key, family, row.row, name, p, row.per, source, scope, studied, price, particulars, indexed=True)


def from_added(added: dict[str, AddedMeasure], built: AllParticulars, shipped: bool) -> Iterator[Measure]:
    """A shipped price is a default in roubles of 2000; a user's is their own, in today's."""
    for key, one in added.items():
        price = one.price if shipped else one.price.model_copy(update={"source": one.price.source or one.source})
        particulars = one.particulars or built.measures.get(key) or Particulars()
        row = one.row or key
        yield Measure(key, key, row, one.name, one.p, None, one.source, one, one.effects, price, particulars, shipped)
