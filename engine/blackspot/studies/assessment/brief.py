"""What a method is given, and what it gives back."""

import math
from dataclasses import dataclass, field

from blackspot.common.options import Project, Stage
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.grading import Coefficients
from blackspot.network.locate.profile import Segment
from blackspot.network.locate.road import Road
from blackspot.reason.facts import Fact
from blackspot.studies.assessment.cutting import Piece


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
