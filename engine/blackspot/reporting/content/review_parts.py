"""What is told of remarks, of what could not be checked, and of what a grading rests on."""

from blackspot.common.texts import Language, lowered
from blackspot.explain.audit.wording import citation, clause_of
from blackspot.reporting.blocks import Block, Column, Points, Table
from blackspot.reporting.voice import NONE, Voice
from blackspot.results import Assumption
from blackspot.results.assessment import Graded, Located, Review


class ReviewParts:
    def __init__(self, result: Graded, language: Language) -> None:
        self.graded, self.say = result, Voice(language)

    def title(self) -> str:
        return self.say("assess.review_title")

    def name(self, key: str) -> str:
        return self.say.text(self.graded.names.get(key, key))

    def where(self, one: Located) -> str:
        return f"{one.start}–{one.end}"

    def headline(self) -> list[str]:
        assert isinstance(self.graded, Review)
        counts = {"n": len(self.graded.remarks), "open": len(self.graded.not_checked)}
        return [self.say("assess.review_headline", km=self.say.number(self.graded.length_m / 1000, 1), **counts)]

    def _columns(self, **widths: float) -> list[Column]:
        return [
            Column(self.say(f"assess.{key}"), width, numeric=key == "km", unbroken=key == "stretch")
            for key, width in widths.items()
        ]

    def remarks(self) -> Table | None:
        say = self.say
        rows = [
            [
                say.text(one.road),
                self.where(one),
                say.text(clause_of(one.clause)) + (" *" if one.judgement else ""),
                f"{say.text(one.title)}. {say.text(one.because)}",
                say.text(one.remedy),
            ]
            for one in self.graded.remarks
        ]
        columns = self._columns(road=1.6, stretch=1.4, clause=0.9, remark=4, remedy=3.4)
        note = say("assess.judgement_note") if any(one.judgement for one in self.graded.remarks) else ""
        return Table(say("assess.remarks"), columns, rows, note) if rows else None

    def not_checked(self) -> Table | None:
        say = self.say
        rows = [
            [
                say.text(clause_of(one.clause)),
                say.text(one.title),
                "; ".join(lowered(self.name(key)) for key in one.missing) or say("assess.by_drawings"),
                NONE if one.length_m is None else say.number(one.length_m / 1000, 2),
            ]
            for one in self.graded.not_checked
        ]
        return (
            Table(say("assess.not_checked"), self._columns(clause=1, check=4, lacks=4, km=0.8), rows) if rows else None
        )

    def grounds(self) -> list[Block]:
        say, result = self.say, self.graded
        lists = {
            "data_warnings": say.notices(result.warnings),
            "assumptions": [self._assumed(one) for one in result.assumptions],
            "inputs": [say.text(one.name) for one in result.files],
        }
        points = (Points(say(key).rstrip(":") + ":", items) for key, items in lists.items() if items)
        return [*points, say("careful_edition_any")]

    def _assumed(self, one: Assumption) -> str:
        cited = citation({"document": one.document, "clause": one.clause, "status": one.status}, self.graded.names)
        return f"{self.say.text(one.reason)} ({self.say.text(cited)})"
