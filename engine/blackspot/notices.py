"""Warnings, and the values other than printed ones that a result rests on."""

from dataclasses import dataclass, field

from blackspot.knowledge.citation import Source
from blackspot.texts import Text, say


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
