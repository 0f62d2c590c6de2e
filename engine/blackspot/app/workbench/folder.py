"""The files of a study folder. Only those that were dropped in can be taken out again."""

import filecmp
import hashlib
import os
import re
import unicodedata
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import IO

from blackspot.app.jobs.planning import demo_settings, demo_tables, new_settings
from blackspot.common.errors import InputError, Place
from blackspot.common.texts import Language, say
from blackspot.read.blobs import RESULT_FILES, files_under
from blackspot.read.edits import EDITS
from blackspot.read.request import SETTINGS
from blackspot.reporting.files import refuse_open, write_files

UPLOADS = "uploads"
MOST_UPLOAD_BYTES = 300 * 2**20
_SET_ASIDE = ".removed"
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def safe_name(given: str) -> str:
    """A plain, visible file name on any system, whatever the browser sent."""
    last = re.split(r"[/\\]", unicodedata.normalize("NFC", given))[-1]
    name = re.sub(r"[^\w .,()№+-]", "_", last).strip(" ._") or "file"
    path = Path(name)
    name = path.stem[:80].rstrip(" .") + path.suffix[:12]
    reserved = _DEVICES.match(name) or name.lower() in (*RESULT_FILES, "thumbs.db", "desktop.ini")
    return f"file-{name}" if reserved else name


@dataclass
class Receipt:
    """A file on its way in. Once it is whole, ``path`` is where it lies, or for a ``copy`` where its like does."""

    stream: IO[bytes]
    path: Path
    copy: bool = False


class StudyFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        with self._writing(path):
            path.mkdir(parents=True, exist_ok=True)
        status = path.stat()
        made = path.resolve(), status.st_ino, getattr(status, "st_birthtime", None)
        self.identity = hashlib.sha256(repr(made).encode()).hexdigest()[:16]
        """Tells this study from another that is served at the same address."""

    def confined(self, path: Path) -> Path:
        """A link could lead anywhere."""
        if not path.resolve().is_relative_to(self.path.resolve()):
            raise InputError(Place(str(path)).problem(say("web.outside_study")))
        return path

    def files(self) -> list[Path]:
        for name in ("rules", "knowledge", EDITS):
            self.confined(self.path / name)
        return [self.confined(path) for path in files_under(self.path) if path != self.path / EDITS]

    def data_files(self) -> list[Path]:
        """Settings alone are no study."""
        return [path for path in self.files() if path != self.path / SETTINGS]

    def begin(self, language: Language, settings: Callable[[Language], bytes] = new_settings) -> None:
        """Give a new study its settings. A folder that holds anything, be it only edits, keeps what it has."""
        if not self.files() and not (self.path / EDITS).exists():
            write_files(self.path, {SETTINGS: settings(language)})

    def signature(self) -> tuple[object, ...]:
        """Changes whenever a file does, be it here or in Excel."""
        return tuple((path, (seen := path.stat()).st_size, seen.st_mtime_ns) for path in self.files())

    def removable(self, path: Path) -> bool:
        return path.parent == self.path / UPLOADS

    @contextmanager
    def _writing(self, path: Path) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise InputError(Place(str(path)).problem(say("web.cannot_save", detail=error.strerror or error))) from None

    @contextmanager
    def receiving(self, name: str) -> Iterator[Receipt]:
        """The file appears only when it is whole, never replaces another, and is not kept twice."""
        folder = self.confined(self.path / UPLOADS)
        draft, wanted = folder / f".{uuid.uuid4().hex}", folder / safe_name(name)
        try:
            with self._writing(wanted):
                folder.mkdir(exist_ok=True)
                with draft.open("xb") as stream:
                    receipt = Receipt(stream, wanted)
                    yield receipt
                    stream.flush()
                    os.fsync(stream.fileno())
                same = next((other for other in self.files() if filecmp.cmp(draft, other, shallow=False)), None)
                receipt.copy = bool(same)
                receipt.path = same or draft.rename(_unused(wanted))
        finally:
            draft.unlink(missing_ok=True)

    def remove(self, *names: str) -> None:
        """They move to a hidden folder, from which they can be put back."""
        self._move([path for path in self.files() if self.removable(path) and path.name in names], _SET_ASIDE)

    def taken_out(self) -> list[Path]:
        aside = self.confined(self.path / _SET_ASIDE)
        return [self.confined(path) for path in files_under(aside) if path.parent == aside] if aside.is_dir() else []

    def put_back(self, name: str) -> Path | None:
        return next(iter(self._move([path for path in self.taken_out() if path.name == name], UPLOADS)), None)

    def _move(self, paths: list[Path], to: str) -> list[Path]:
        """All or none. Windows refuses to move a file that another program holds open."""
        folder, moved = self.confined(self.path / to), dict[Path, Path]()
        for path in paths:
            refuse_open(path)
        for path in paths:
            try:
                folder.mkdir(exist_ok=True)
                moved[path] = path.rename(_unused(folder / path.name))
            except OSError as error:
                for was, now in moved.items():
                    with self._writing(was):
                        now.rename(was)
                raise InputError(say("saves.cannot_move", name=path.name, detail=error.strerror or error)) from None
        return list(moved.values())

    def add_demo(self, language: Language) -> None:
        if self.data_files():
            raise InputError(say("web.demo_needs_empty"))
        self.begin(language, demo_settings)
        for name, content in demo_tables().items():
            with self.receiving(name) as receipt:
                receipt.stream.write(content)


def _unused(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem} ({n})") if n > 1 else path for n in count(1))
    return next(name for name in names if not os.path.lexists(name))
