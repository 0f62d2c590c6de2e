"""What every result shares: its period, its inputs, and what it rests on."""

import datetime
from typing import TYPE_CHECKING, Any

from pydantic import BaseModel

from blackspot.common.options import RESULT_VERSION
from blackspot.common.texts import Text, number, say
from blackspot.model.records import Address, AddressRange


class Model(BaseModel):
    """A part of a result."""


class Ranged(Model):
    """Anything with a ``start`` and an ``end``. Each model declares them, at their place in its JSON."""

    if TYPE_CHECKING:
        start: str
        end: str

    @property
    def range(self) -> AddressRange:
        return AddressRange(Address.parse(self.start), Address.parse(self.end))


class Named(Ranged):
    """A stretch of a ``road``. In a street or at a junction it has a ``name``, and in an official list a ``label``."""

    if TYPE_CHECKING:
        road: str

    name: Text | None = None
    label: str | None = None

    @property
    def where(self) -> Text:
        return self.name or say("report.address", road=self.road, start=self.start, end=self.end)


class Notice(Model):
    """``statement`` is what is so, fit to print. ``text`` adds how to mend it on the command line, and ``on_page`` how
    to mend it in the workbench. A result of an earlier release has ``text`` alone."""

    code: str
    text: Text
    statement: Text | None = None
    on_page: Text | None = None


class Period(Model):
    start: datetime.date
    end: datetime.date
    years: float


class InputCounts(Model):
    """The skipped records are counted by reason, and so are the deaths and injuries that they hold."""

    read: int
    used: int
    skipped: dict[str, int]
    skipped_killed: dict[str, int] = {}
    skipped_injured: dict[str, int] = {}

    def reasons(self) -> list[Text]:
        """Each reason for skipping, with its counts."""
        lines = []
        for reason, count in self.skipped.items():
            hurt = {"killed": self.skipped_killed.get(reason, 0), "injured": self.skipped_injured.get(reason, 0)}
            figures = {key: number(value) for key, value in (hurt | {"n": count}).items()}
            wording = "common.skipped_hurt" if any(hurt.values()) else "common.skipped"
            lines.append(say(wording, reason=say(f"common.reason_{reason}"), **figures))
        return lines


class InputFile(Model):
    role: str
    name: str
    sha256: str


class Assumption(Model):
    document: str
    clause: str
    status: str
    reason: Text


class Run(Model):
    """All that it takes to repeat a run. ``given`` holds the paths by role, as typed in ``folder``."""

    version: str
    engine: str | None
    options: dict[str, Any]
    given: dict[str, list[str]]
    folder: str
    files: list[InputFile]
    knowledge_sha256: str
    rules_sha256: str | None
    overrides: list[dict[str, str]]


class StreetYear(Model):
    """Of a town's street ``crashes`` in a year, how many could be ``checked``, and how many lie ``on_street``."""

    town: str
    year: int
    crashes: int
    checked: int
    on_street: int
    used: bool


class Study(Model):
    format_version: int = RESULT_VERSION
    input: InputCounts
    period: Period
    warnings: list[Notice]
    assumptions: list[Assumption]
    run: Run
    street_years: list[StreetYear] = []


class Verification(Model):
    same: bool
    changed_inputs: list[Text]
    differences: list[Text]
    read: list[str] = []
    """The files and folders that the result was computed from again."""
