"""Routes: continuous works laid along roads by the forecast. All their figures are on the cautious basis."""

from typing import Any

from blackspot.common.texts import Text
from blackspot.results.programme import Gains
from blackspot.results.study import Model, Named, Ranged
from blackspot.results.works import Built


class RoadCell(Ranged):
    """The forecast of a kilometre, which begins ``at`` so many metres along its road. Each list is by kind of crash.

    ``crashes``, ``killed`` and ``injured`` are a year's. The rest are shares: of the crashes in the ``dark`` and on a
    ``wet`` surface, and of the deaths in the dark.
    """

    start: str
    end: str
    at: int
    length_m: int
    crashes: list[float]
    killed: list[float]
    injured: list[float]
    dark: list[float]
    dark_killed: list[float]
    wet: list[float]


class Part(Gains):
    """A route, or the best of it for less money. It is credited with what it adds to the routes laid before it."""

    name: str
    stretches: list[str]
    length_m: int
    cost: float
    benefit: float
    """The discounted loss that it prevents."""
    index: float
    deaths_a_year: float


class Otherwise(Model):
    """What would be laid on a route's road if an unknown ``attribute`` had the other answer."""

    attribute: str
    answer: Text
    measure: str
    work: Text
    length_m: int
    cost: float
    npv: float


class Route(Built, Named):
    """One measure along one unbroken stretch. The first of its ``parts`` is the whole of it.

    ``assumes`` names the unknown attributes whose usual values it rests on, and ``assumed`` tells those values.
    ``starts`` and ``stops`` say why it goes no further. ``crashes``, ``killed`` and ``injured`` are of the period.
    It cannot share a stretch with its ``rivals``, and is laid in its ``turn``. A forced one has its ``decision``.
    """

    id: str
    road: str
    start: str
    end: str
    measure: str
    cost: float
    assumes: list[str]
    assumed: list[Text]
    otherwise: list[Otherwise]
    work: Text
    row: str
    capital: str
    owner: str | None
    stretches: list[str]
    length_m: int
    unit_cost: float
    unit_upkeep: float
    life: int
    default_price: bool
    crashes: int
    killed: int | None
    injured: int | None
    expected_killed: float
    rules: list[str]
    because: list[Text]
    decision: Text | None
    starts: Text
    stops: Text
    evidence: list[dict[str, Any]]
    """Its effects with their sources, as the proof has them."""
    rivals: list[str]
    turn: int
    parts: list[Part]

    def part(self, name: str | None) -> Part | None:
        return next((part for part in self.parts if part.name == name), None)
