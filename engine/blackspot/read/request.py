"""What a run is asked to do: its files by role and its options, with a study folder's settings beneath them."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from blackspot.common.errors import reading
from blackspot.common.options import Files, Options
from blackspot.common.yaml_file import YamlFile
from blackspot.read.blobs import files_under
from blackspot.read.edits import EDITS, Edits
from blackspot.read.map_files import map_format
from blackspot.read.settings import chosen_options, stored_settings
from blackspot.read.study import ANY, Input
from blackspot.results import InputFile

SETTINGS = "settings.yaml"
_IN_FOLDER = {
    "settings": SETTINGS,
    "columns": "columns.yaml",
    "workbench": EDITS,
    "rules": "rules",
    "knowledge": "knowledge",
}


@dataclass(frozen=True)
class Request:
    """A study as a caller names it, before any file is read."""

    files: Files
    given: dict[str, Any]
    """The options that the caller set, under their names in the settings file."""
    draft: YamlFile | None = None
    """What stands for the workbench's file, before it is saved."""

    def path(self, role: str) -> Path | None:
        """The named file or folder, or else the one that a study folder keeps under its usual name."""
        usual = (folder / _IN_FOLDER[role] for folder in self.files[ANY] if folder.is_dir())
        return next(iter(self.files.get(role, ())), None) or next((path for path in usual if path.exists()), None)

    def stored(self) -> dict[str, Any]:
        path = self.path("settings")
        return stored_settings(YamlFile.read(path)) if path else {}

    def options(self) -> Options:
        return chosen_options(self.edits().over(self.stored()), self.given)

    def edits_file(self, inputs: Sequence[Input] = ()) -> YamlFile | None:
        """Under the name that ``inputs`` give it."""
        path = self.path("workbench")
        file = self.draft or (YamlFile.read(path) if path else None)
        return file and replace(file, name=next((one.name for one in inputs if one.role == "workbench"), file.name))

    def edits(self) -> Edits:
        return Edits.of(self.edits_file())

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
        finds_maps = self.options().streets  # a study from before there were maps passes them over, as it did
        for role in sorted(paths, key=lambda role: role == ANY):
            for top in paths[role]:
                for path in files_under(top):
                    yield Input(
                        "map" if role == ANY and finds_maps and map_format(path) else role, path, str(path), path == top
                    )


def describe(one: Input) -> InputFile:
    with reading(one.name), one.path.open("rb") as stream:
        digest = hashlib.file_digest(stream, "sha256").hexdigest()
    return InputFile(role=one.role, name=one.name, sha256=digest)
