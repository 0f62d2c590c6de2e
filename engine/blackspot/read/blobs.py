"""Files, wherever they lie: alone, in folders or in archives. Each is recognised by its content."""

import io
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path, PurePosixPath
from typing import IO, Literal

from blackspot.common.decoding import decode, encoding_of
from blackspot.common.errors import InputError, Place, reading
from blackspot.common.texts import say
from blackspot.read import limits

Kind = Literal["xml", "json", "text", "workbook", "zip", "other"]
RESULT_FILES = ("result.json", "assessment.json", "review.json", "screen.json")
_HEAD = 65536
_WORKBOOKS = (".xls", ".xlsx", ".xlsm", ".xlsb", ".ods")
_UNICODE_NAME = b"up"  # field 0x7075 of a member's extra data
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, UnicodeDecodeError)


@dataclass(frozen=True)
class Blob:
    name: str
    size: int
    opener: Callable[[], IO[bytes]]
    named: bool
    """The user named this very file, so it may not be passed over."""

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with reading(self.name), self.opener() as stream:
                yield stream
        except _DAMAGED:
            raise InputError(Place(self.name).problem(say("input.bad_archive"))) from None

    @cached_property
    def head(self) -> bytes:
        with self.open() as stream:
            return stream.read(_HEAD)

    @cached_property
    def opening(self) -> str:
        """The head as text."""
        return self.head.decode(encoding_of(self.head), "replace")

    def content(self) -> bytes:
        limits.enforce(self.name, "size", self.size, limits.LOADED_BYTES)
        with self.open() as stream:
            return stream.read()

    def in_memory(self) -> "Blob":
        """It can be pickled, and read after its archive is closed."""
        return replace(self, opener=partial(io.BytesIO, self.content()))

    def text(self) -> str:
        return decode(self.content(), self.name)


def files_under(path: Path) -> list[Path]:
    """A file itself, or a folder's files, less hidden ones and folders of results."""
    with reading(path):
        if not path.is_dir():
            path.stat()
            return [path]
        found = []
        for entry in sorted(path.iterdir()):
            if not _hidden(entry.name) and not (
                entry.is_dir() and (entry.is_symlink() or any((entry / name).exists() for name in RESULT_FILES))
            ):
                found += files_under(entry)
        limits.enforce(str(path), "files", len(found), limits.FILES)
        return found


def _hidden(name: str) -> bool:
    return name.startswith((".", "~$", "__MACOSX")) or name in ("Thumbs.db", "desktop.ini")


class Unpacker:
    """Keeps count of all that one run unpacks."""

    def __init__(self) -> None:
        self._bytes = self._files = 0

    def blobs(self, path: Path, name: str, named: bool) -> Iterator[tuple[Blob, Kind]]:
        with reading(name):
            size = path.stat().st_size
        limits.enforce(name, "size", size, limits.STREAMED_BYTES)
        yield from self._expand(Blob(name, size, lambda: path.open("rb"), named), 0)

    def _expand(self, blob: Blob, depth: int) -> Iterator[tuple[Blob, Kind]]:
        kind = _kind(blob)
        if kind != "zip":
            yield blob, "other" if kind == "workbook" and not _is_old_workbook(blob) else kind
            return
        with blob.open() as stream, zipfile.ZipFile(io.BytesIO(blob.content()) if depth else stream) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            self._count(blob.name, members)
            names = {member.filename for member in members}
            if names & {"[Content_Types].xml", "mimetype"}:
                limits.enforce(blob.name, "unpacked", sum(member.file_size for member in members), limits.LOADED_BYTES)
                is_ods = "mimetype" in names and b"spreadsheet" in archive.read("mimetype")
                is_excel = any(name.startswith("xl/") for name in names) or blob.name.lower().endswith(_WORKBOOKS)
                yield blob, "workbook" if is_ods or is_excel else "other"
                return
            limits.enforce(blob.name, "nesting", depth + 1, limits.NESTING)
            seen = Counter[str]()
            for member in sorted(members, key=_name):
                name = _name(member)
                seen[name] += 1
                if not any(map(_hidden, PurePosixPath(name).parts)):
                    if seen[name] > 1:  # two members of one name are two files
                        name += f" ({seen[name]})"
                    inner = Blob(f"{blob.name}/{name}", member.file_size, partial(archive.open, member), False)
                    yield from self._expand(inner, depth + 1)

    def _count(self, name: str, members: list[zipfile.ZipInfo]) -> None:
        self._files += len(members)
        self._bytes += sum(member.file_size for member in members)
        limits.enforce(name, "files", self._files, limits.FILES)
        limits.enforce(name, "unpacked", self._bytes, limits.UNPACKED_BYTES)
        for member in members:
            if member.file_size > limits.PACKING_CHECKED_BYTES:
                limits.enforce(name, "ratio", member.file_size / max(member.compress_size, 1), limits.PACKING_RATIO)


def _name(member: zipfile.ZipInfo) -> str:
    """The same on every Python. Russian Windows packs names in cp866, and WinRAR adds each again in Unicode."""
    if member.flag_bits & 0x800:
        return member.orig_filename.replace("\\", "/")
    raw, extra = member.orig_filename.encode("cp437", "replace"), member.extra
    while len(extra) >= 4:
        field, extra = extra[: (size := 4 + int.from_bytes(extra[2:4], "little"))], extra[size:]
        if field.startswith(_UNICODE_NAME) and field[5:9] == zlib.crc32(raw).to_bytes(4, "little"):
            raw = field[9:]
    return raw.decode("utf-8" if encoding_of(raw) == "utf-8" else "cp866", "replace").replace("\\", "/")


def _is_old_workbook(blob: Blob) -> bool:
    """Word, PowerPoint and Excel once shared one container. The names of its streams tell them apart."""
    if blob.name.lower().endswith(_WORKBOOKS):
        return True
    content = blob.content()
    has = {name: name.encode("utf-16-le") in content for name in ("Workbook", "WordDocument", "PowerPoint Document")}
    return has.pop("Workbook") and not any(has.values())


def _kind(blob: Blob) -> Kind:
    head = blob.head
    if head.startswith(b"PK") and head[2:4] in (b"\x03\x04", b"\x05\x06"):
        return "zip"
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        return "workbook"
    text = blob.opening.lstrip()
    if "\0" in text.rstrip("\0") or text.startswith(("%PDF", "Rar!", "{\\rtf")):
        return "other"
    return "xml" if text.startswith("<") else "json" if text.startswith(("{", "[")) else "text"
