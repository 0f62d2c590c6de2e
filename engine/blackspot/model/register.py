"""What the exports of the federal register of roads hold, before their roads are matched to the cards'."""

import re
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from blackspot.common.errors import Place

if TYPE_CHECKING:
    from blackspot.model.maps import RoadLine
    from blackspot.model.records import Value, WorkDone

SECTIONS = "sections"
_RANGE = re.compile(r"\s*\(\s*(?:км\s*)?\d+\s*\+\s*\d+\s*[-–—]\s*(?:км\s*)?\d+\s*\+\s*\d+\s*\)\s*$", re.IGNORECASE)


def without_range(name: str) -> str:
    """The register may end a road's name in the range of one part of it."""
    return _RANGE.sub("", name) or name


@dataclass(frozen=True, slots=True)
class RegisterRow:
    """A section with its attributes, or one surveyed attribute with its worst value in each direction.

    ``layer`` is ``SECTIONS``, or that attribute. The ends are measures. The ids are empty where the export has none.
    """

    place: Place
    road: str
    start: int
    end: int
    layer: str
    values: dict[str, "Value"]
    road_id: str
    part_id: str


@dataclass
class Exports:
    files: list[str] = field(default_factory=list)
    rows: list[RegisterRow] = field(default_factory=list)
    works: list["WorkDone"] = field(default_factory=list)
    lines: list["RoadLine"] = field(default_factory=list)

    @property
    def names(self) -> list[str]:
        return sorted({row.road for row in self.rows} | {work.road for work in self.works})


def worst(attribute: str, values: list[float]) -> float:
    """Of a surveyed attribute: the least friction, and the most of any other."""
    return min(values) if attribute == "friction" else max(values)
