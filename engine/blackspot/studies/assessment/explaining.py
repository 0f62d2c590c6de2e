"""A graded piece as a section of the result: each figure with its table, its input and its interpolation."""

from collections.abc import Iterable
from typing import Any

from blackspot.advice.diagnose.lookup import Partial, lacking
from blackspot.advice.diagnose.questions import questions
from blackspot.common.texts import Text, join, listed, say
from blackspot.knowledge.base import Knowledge
from blackspot.network.locate.road import Road
from blackspot.reason.facts import Fact
from blackspot.reason.gaps import Gaps
from blackspot.results.assessment import Kilometre, Section
from blackspot.results.notices import Notices
from blackspot.studies.assessment.brief import Grading
from blackspot.studies.assessment.cutting import Piece


def located(road: Road, start: int, end: int) -> dict[str, Any]:
    ends = {"start": str(road.chainage.address(start)), "end": str(road.chainage.address(end))}
    return {"road": road.name, **ends, "length_m": end - start}


class Explaining:
    def __init__(self, knowledge: Knowledge, notices: Notices) -> None:
        self._knowledge, self._notices = knowledge, notices
        self.questions = questions((), knowledge, whole_road=True)

    def value(self, fact: Fact) -> Text:
        codes = self._knowledge.attributes[fact.name].codes
        return codes.get(str(fact.value)) or join(
            [round(fact.value, 2) if isinstance(fact.value, float) else fact.value]
        )

    def rest_on(self, facts: Iterable[Fact]) -> None:
        for fact in facts:
            self._notices.rest_on(fact.source)
            self.rest_on(fact.inputs)

    def _input(self, fact: Fact) -> Text:
        attribute = self._knowledge.attributes[fact.name]
        return join([attribute.name, join(filter(None, [self.value(fact), attribute.unit]), " ")], ": ")

    def _rows(self, fact: Fact) -> list[Any]:
        return [*fact.places, *(place for one in fact.inputs for place in self._rows(one))]

    def _partial(self, one: Partial, piece: Piece, road: Road) -> Text:
        fact = one.fact
        cells = join((join(cell, " → ") for cell in one.cells), "; ")
        parts = [join(map(self._input, fact.inputs), "; "), say(f"assess.read_{one.how}", cells=cells)]
        if origin := piece.origins.get(fact.name):
            parts.append(say("assess.in_zone", span=road.chainage.span(origin)))
        parts += [] if fact.name in piece.counted else [say("assess.not_among_six")]
        return join([*parts, listed([place.text() for place in dict.fromkeys(self._rows(fact.inputs[0]))], 2)], " · ")

    def _indicators(self, piece: Piece) -> dict[str, Any]:
        self.rest_on(piece.indicators.values())
        return {
            "indicators": {name: round(fact.number, 4) for name, fact in piece.indicators.items()},
            "levels": piece.levels,
            "verdict": piece.verdict,
        }

    def section(self, piece: Piece, grading: Grading, road: Road) -> Section:
        table, gaps = grading.table, Gaps(self.questions, {name: fact.value for name, fact in piece.facts.items()})
        self.rest_on(one.fact for one in piece.partials.values())
        unsettled = {
            name: lacking(name, piece.facts, table) for name in table.coefficients if name not in piece.partials
        }
        unknown = {
            name: sorted(set().union(*map(gaps.missing, waits)))
            for name, waits in unsettled.items()
            if waits is not None
        }
        explanations = {name: self._partial(one, piece, road) for name, one in piece.partials.items()}
        explanations |= {name: fact.detail for name, fact in piece.indicators.items() if fact.detail}
        known = len(piece.partials)
        few_inputs = known < self._knowledge.assessment.few_inputs_share * (known + len(unknown))
        doubted = {"verdict": None} if few_inputs and piece.verdict == "passes" else {}
        if any(one.how == "beyond" for one in piece.partials.values()):
            self._notices.warn("beyond_tables")
        return Section(
            **located(road, piece.start, piece.end),
            coefficients={name: one.fact.number for name, one in piece.partials.items()},
            total=float(f"{piece.total:.7g}"),
            level=piece.level,
            bounds=piece.bounds,
            unknown=unknown,
            few_inputs=few_inputs,
            explanations=explanations,
            **self._indicators(piece) | doubted,
        )

    def kilometre(self, piece: Piece, road: Road) -> Kilometre:
        return Kilometre(**located(road, piece.start, piece.end), **self._indicators(piece))
