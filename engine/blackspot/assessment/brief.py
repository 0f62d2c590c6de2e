"""What a method is given, and what it gives back."""

import math
from dataclasses import dataclass, field

from blackspot.assessment.cutting import Piece
from blackspot.facts import Fact
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.grading import Coefficients
from blackspot.locate.profile import Segment
from blackspot.locate.road import Road
from blackspot.options import Project, Stage


@dataclass(frozen=True)
class Brief:
    """``crashes_known`` tells a road with no crashes from one with no records."""

    road: Road
    stretches: list[Segment]
    knowledge: Knowledge
    project: Project = "existing"
    stage: Stage = "design"
    largest_six: bool = False
    crashes_known: bool = False

    @property
    def age(self) -> str:
        """Most tables tell only new roads from the rest."""
        return "new" if self.project == "new" else "existing"


@dataclass
class Grading:
    table: Coefficients
    pieces: list[Piece]
    kilometres: list[Piece] = field(default_factory=list)
    whole: list[Fact] = field(default_factory=list)
    """Indicators of the road as a whole."""


def product(piece: Piece) -> float:
    return math.prod(piece.partials[name].fact.number for name in piece.counted)
