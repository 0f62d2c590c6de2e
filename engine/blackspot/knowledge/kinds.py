"""Kinds of crash: the one way in which the forecast, the effects of measures and a site's harm are divided."""

from collections.abc import Hashable
from functools import cached_property
from typing import Literal, Self, get_args

from pydantic import NonNegativeFloat, PositiveFloat, model_validator

from blackspot.common.errors import Invalid
from blackspot.knowledge.citation import Cited, Strict
from blackspot.knowledge.tables import Share
from blackspot.model.records import Crash

KindName = Literal["pedestrian", "cyclist", "head_on", "angle", "rear_end", "run_off", "parked", "other"]
KINDS: tuple[KindName, ...] = get_args(KindName)
Movement = Literal["crossing", "along", "neither"]
Manoeuvre = Literal[
    "ran_red", "turned_left", "turned_back", "broke_ban", "pulled_out", "gave_no_way", "ran_into_queue",
    "walked_on_red", "climbed_fence", "drove_at_crosser", "turned_at_crosser", "crossed_astray",
]  # fmt: skip


class Kind(Strict):
    """One kind of crash, with its usual figures. A network's own records replace them as they accumulate."""

    share: PositiveFloat
    killed: PositiveFloat
    injured: PositiveFloat
    dark: Share
    wet: Share
    deadlier_in_dark: NonNegativeFloat


class _Sign(Strict):
    """What a record may show. Every field that is named must hold one of its codes.

    In place of codes: a field is ``listed`` or ``unlisted`` in the record, or is listed and holds ``none``.
    """

    type: frozenset[str]
    scheme: frozenset[str] | Literal["unlisted"] | None = None
    violations: frozenset[str] | Literal["listed", "unlisted"] | None = None
    elements: frozenset[str] | Literal["none"] | None = None

    def shows(self, crash: Crash) -> bool:
        return (
            crash.type in self.type
            and _holds(self.scheme, frozenset([crash.scheme]) if crash.scheme else None)
            and _holds(self.violations, crash.violations)
            and _holds(self.elements, crash.elements)
        )


def _holds(asked: frozenset[str] | str | None, recorded: frozenset[str] | None) -> bool:
    if isinstance(asked, str):
        return {"listed": recorded is not None, "unlisted": recorded is None, "none": recorded == frozenset()}[asked]
    return not asked or not asked.isdisjoint(recorded or ())


class KindSign(_Sign):
    kinds: list[KindName]


class MovementSign(_Sign):
    movement: Movement


class ManoeuvreSign(_Sign):
    manoeuvre: Manoeuvre


class Kinds(Cited):
    kinds: dict[KindName, Kind]
    signs: list[KindSign]
    movements: list[MovementSign]
    manoeuvres: list[ManoeuvreSign]

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if missing := [name for name in KINDS if name not in self.kinds]:
            raise Invalid("input.entry_missing", name=missing[0])
        return self

    @cached_property
    def _found(self) -> dict[Hashable, tuple[float, ...]]:
        return {}

    def shares(self, crash: Crash) -> tuple[float, ...]:
        """How a crash counts towards each of ``KINDS``: 1 for its kind, or shared among those that it may be."""
        key = crash.type, crash.scheme, crash.violations, crash.elements
        if key not in self._found:
            possible = next((sign.kinds for sign in self.signs if sign.shows(crash)), KINDS)
            total = sum(self.kinds[name].share for name in possible)
            self._found[key] = tuple(self.kinds[name].share / total if name in possible else 0.0 for name in KINDS)
        return self._found[key]

    def of(self, crash: Crash) -> KindName | None:
        """``None`` when the record does not tell."""
        shares = self.shares(crash)
        return KINDS[shares.index(1)] if 1 in shares else None

    def movement(self, crash: Crash) -> Movement | None:
        """What the pedestrian was doing; ``None`` when the record does not tell."""
        return next((sign.movement for sign in self.movements if sign.shows(crash)), None)

    def manoeuvre(self, crash: Crash) -> Manoeuvre | None:
        """What led to the crash; ``None`` when the record does not tell, or tells of something else."""
        return next((sign.manoeuvre for sign in self.manoeuvres if sign.shows(crash)), None)
