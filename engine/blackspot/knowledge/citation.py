"""The building blocks of every knowledge file: its source, its wordings and its bounds."""

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, PlainValidator, model_validator

from blackspot.common.errors import Invalid
from blackspot.common.texts import LANGUAGES, Text

Level = Literal["high", "medium", "limit", "critical"]
LEVELS: tuple[Level, ...] = ("high", "medium", "limit", "critical")
Status = Literal["printed", "corrected", "second-hand", "unverified", "estimate", "user"]


def _both_languages(text: Text) -> Text:
    if set(text) != set(LANGUAGES) or not all(wording.strip() for wording in text.values()):
        raise Invalid("input.both_languages")
    return text


Bilingual = Annotated[Text, AfterValidator(_both_languages)]


class Strict(BaseModel):
    """A schema that refuses unknown keys, so that a misspelt one is never passed over."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Source(Strict):
    document: str
    clause: str
    status: Status
    printed: str | None = None
    reason: Bilingual | None = None

    @model_validator(mode="after")
    def _explained(self) -> Self:
        if (self.status != "printed" and not self.reason) or (self.status == "corrected" and not self.printed):
            raise Invalid("input.source_unexplained")
        return self

    def at(self, clause: str) -> "Source":
        """The same source, narrowed to a clause."""
        return self.model_copy(update={"clause": clause})


class Cited(Strict):
    source: Source


class Entry(Strict):
    """A part of a table, which has the table's source unless it gives its own."""

    source: Source | None = None


_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


@dataclass(frozen=True)
class Limit:
    """A bound such as ``<=7000``, which says itself whether it is included."""

    sign: str
    value: float

    def holds(self, value: float) -> bool:
        return _COMPARISONS[self.sign](round(value, 9), self.value)


def _parse_bound(written: Any) -> Limit:
    match = re.fullmatch(r"([<>]=?) *(-?\d+(?:\.\d+)?)", str(written))
    if not match:
        raise Invalid("input.bad_bound", value=str(written))
    return Limit(match[1], float(match[2]))


Bound = Annotated[Limit, PlainValidator(_parse_bound)]


class Scale(Entry):
    """Bounds of the levels of safety."""

    high: Bound | None = None
    medium: Bound | None = None
    limit: Bound

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        values = [bound.value for _, bound in self.bounds()]
        if values != sorted(values, reverse=self.bounds()[0][1].sign.startswith(">")):
            raise Invalid("input.bounds_disordered")
        return self

    def bounds(self) -> list[tuple[Level, Limit]]:
        return [(level, bound) for level in LEVELS[:-1] if (bound := getattr(self, level))]

    def level(self, value: float) -> Level:
        return next((level for level, bound in self.bounds() if bound.holds(value)), "critical")
