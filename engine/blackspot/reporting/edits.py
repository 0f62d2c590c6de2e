"""A report that someone has edited in Word or Excel is set aside, and never written over."""

import io
import zipfile
import zlib
from itertools import count
from pathlib import Path

from blackspot.common.errors import reading

_EDITABLE = (".docx", ".xlsx")


def _seal(archive: zipfile.ZipFile) -> bytes:
    return b"blackspot %08x" % zlib.crc32(repr([member.CRC for member in archive.infolist()]).encode())


def _sealed(content: bytes) -> bytes:
    """The archive's comment sums up its parts. Saving from any other program drops or outdates it."""
    stream = io.BytesIO(content)
    with zipfile.ZipFile(stream, "a") as archive:
        archive.comment = _seal(archive)
    return stream.getvalue()


def _untouched(content: bytes) -> bool:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return archive.comment == _seal(archive)
    except zipfile.BadZipFile:
        return False


def sparing_edits(folder: Path, reports: dict[str, bytes]) -> tuple[dict[str, bytes], list[Path]]:
    """The files to write, and among them the copies that keep edited reports."""
    contents, kept = dict(reports), []
    for path in (folder / name for name in reports if name.endswith(_EDITABLE)):
        contents[path.name] = _sealed(reports[path.name])
        with reading(path):
            old = path.read_bytes() if path.is_file() else None
        if old is not None and not _untouched(old):
            copies = (path.with_stem(f"{path.stem}-edited-{n}") for n in count(1))
            kept.append(next(copy for copy in copies if not copy.exists()))
            contents = {kept[-1].name: old} | contents
    return contents, kept
