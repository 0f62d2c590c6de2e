"""What a run is asked to do: its files by role and its options, with a study folder's settings beneath them."""

import datetime
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from blackspot.errors import InputError, reading
from blackspot.knowledge.citation import Strict
from blackspot.knowledge.loading import load_knowledge
from blackspot.options import EngineName, Files, Method, Options, Rank
from blackspot.read import cells
from blackspot.read.blobs import files_under
from blackspot.read.study import ANY, Input
from blackspot.results import InputFile
from blackspot.texts import say
from blackspot.yaml_file import YamlFile

FORMAT_VERSION = 1
SETTINGS = "settings.yaml"
_IN_FOLDER = {"settings": SETTINGS, "columns": "columns.yaml", "rules": "rules", "knowledge": "knowledge"}

Day = Annotated[datetime.date, BeforeValidator(lambda cell: cells.date(cell, load_knowledge().layouts.months))]
_ANY_CASE = BeforeValidator(lambda word: str(word).strip().lower())


class Settings(Strict):
    format_version: int = 1
    method: Annotated[Method, _ANY_CASE] = "auto"
    start: Day | None = Field(None, alias="from")
    end: Day | None = Field(None, alias="to")
    rank: Annotated[Rank, _ANY_CASE] = "effect"
    growth: float = Field(0, gt=-0.5, lt=0.5)
    strict: bool = False
    engine: EngineName | None = None


@dataclass(frozen=True)
class Request:
    files: Files
    given: dict[str, Any]
    """The options that the caller set, under their names in the settings file."""
    made_up: bool = False

    def path(self, role: str) -> Path | None:
        """The named file or folder, or else the one that a study folder keeps under its usual name."""
        usual = (folder / _IN_FOLDER[role] for folder in self.files[ANY] if folder.is_dir())
        return next(iter(self.files.get(role, ())), None) or next((path for path in usual if path.exists()), None)

    def options(self) -> Options:
        stored: dict[str, Any] = {}
        if path := self.path("settings"):
            file = YamlFile.read(path)
            if file.data is not None:
                stored = {key: value for key, value in file.versioned(FORMAT_VERSION).items() if value is not None}
                YamlFile(file.name, stored, file.root).checked(Settings)
        chosen = YamlFile("blackspot", stored | {k: v for k, v in self.given.items() if v is not None}, None).checked(
            Settings
        )
        if chosen.start and chosen.end and chosen.start > chosen.end:
            raise InputError(say("input.period_backwards", start=chosen.start, end=chosen.end))
        return Options(**chosen.model_dump(exclude={"format_version"}))

    def inputs(self) -> list[Input]:
        """Every file once. A file named for a role keeps it, though it also lies in a study folder."""
        found: dict[tuple[Path, str], Input] = {}
        taken = set()
        for one in self._candidates():
            path = one.path.resolve()
            if one.named or path not in taken:
                found.setdefault((path, one.role), one)
            taken.add(path)
        # A workbook that is read whole is not read again for one of its sheets.
        return [one for (path, role), one in found.items() if role == ANY or (path, ANY) not in found]

    def _candidates(self) -> Iterator[Input]:
        paths = {role: [path] for role in _IN_FOLDER if (path := self.path(role))} | self.files
        for role in sorted(paths, key=lambda role: role == ANY):
            for top in paths[role]:
                for path in files_under(top):
                    yield Input(role, path, str(path), path == top)


def describe(one: Input) -> InputFile:
    with reading(one.name), one.path.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256").hexdigest()
    return InputFile(role=one.role, name=one.name, sha256=digest)
