"""Warnings, and the values other than printed ones that a result rests on."""

from dataclasses import dataclass, field

from blackspot.common.texts import Text, say
from blackspot.knowledge.citation import Source
from blackspot.results import Assumption, Notice


@dataclass
class Notices:
    warnings: list[tuple[str, Text]] = field(default_factory=list)
    assumptions: dict[str, Source] = field(default_factory=dict)

    def warn(self, code: str, /, **values: object) -> None:
        warning = (code, say(f"warnings.{code}", **values))
        if warning not in self.warnings:
            self.warnings.append(warning)

    def rest_on(self, *sources: Source | None) -> None:
        for source in sources:
            if source and source.reason:
                self.assumptions.setdefault(source.reason["en"], source)

    def copy(self) -> "Notices":
        return Notices(list(self.warnings), dict(self.assumptions))

    def listed(self) -> list[Notice]:
        return [Notice(code=code, text=text) for code, text in self.warnings]

    def assumed(self) -> list[Assumption]:
        return [Assumption(**one.model_dump(exclude={"printed"})) for _, one in sorted(self.assumptions.items())]
