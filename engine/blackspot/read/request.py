"""What a run is asked to do: its files by role and its options, with a study folder's settings beneath them."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from blackspot.errors import reading
from blackspot.options import Files, Options
from blackspot.read.blobs import files_under
from blackspot.read.settings import chosen_options, stored_settings
from blackspot.read.study import ANY, Input
from blackspot.results import InputFile
from blackspot.yaml_file import YamlFile

SETTINGS = "settings.yaml"
_IN_FOLDER = {"settings": SETTINGS, "columns": "columns.yaml", "rules": "rules", "knowledge": "knowledge"}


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
        path = self.path("settings")
        return chosen_options(stored_settings(YamlFile.read(path)) if path else {}, self.given)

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
