"""A country's sites would not fit in memory, so they can be kept in a temporary file."""

import os
import pickle
import tempfile
import weakref
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property
from typing import IO, TypeVar, overload

from blackspot.common.errors import InputError
from blackspot.common.texts import say

T = TypeVar("T")
MOST_KEPT_WHOLE = 1000
"""A plan of so many sites takes about 100 MB. Packing it would only cost time."""
_SIZE_BYTES = 8


class Packed(Mapping[str, T]):
    """Values by site, in a temporary file. Each comes back as a copy, so it is for reading only, by one thread."""

    def __init__(self) -> None:
        self._offsets: dict[str, int] = {}
        self._latest: dict[str, T] = {}
        """A report asks for one site many times running."""

    @cached_property
    def _file(self) -> IO[bytes]:
        """The system deletes it however the program ends."""
        file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, _discard, file)
        return file

    def __setitem__(self, key: str, value: T) -> None:
        content = zlib.compress(pickle.dumps(value), 1)
        with temporary_room():
            self._offsets[key] = self._file.seek(0, os.SEEK_END)
            self._file.write(len(content).to_bytes(_SIZE_BYTES) + content)
            self._file.flush()

    def __getitem__(self, key: str) -> T:
        if key not in self._latest:
            self._file.seek(self._offsets[key])
            size = int.from_bytes(self._file.read(_SIZE_BYTES))
            self._latest = {key: pickle.loads(zlib.decompress(self._file.read(size)))}
        return self._latest[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._offsets)

    def __len__(self) -> int:
        return len(self._offsets)


@contextmanager
def temporary_room() -> Iterator[None]:
    """Turn a failure to write a temporary file into an error that names the folder."""
    try:
        yield
    except OSError as error:
        detail, folder = error.strerror or error, tempfile.tempdir or ""
        raise InputError(say("input.no_temporary_room", detail=detail, folder=folder)) from None


def _discard(file: IO[bytes]) -> None:
    with suppress(OSError):  # on a full disk, closing tries once more to write
        file.close()


class InOrder(Sequence[T]):
    """Values by site, in the order of some ids."""

    def __init__(self, by_id: Mapping[str, T], ids: list[str]) -> None:
        self.by_id, self.ids = by_id, ids

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> "InOrder[T]": ...
    def __getitem__(self, index: int | slice) -> "T | InOrder[T]":
        if isinstance(index, slice):
            return InOrder(self.by_id, self.ids[index])
        return self.by_id[self.ids[index]]

    def __len__(self) -> int:
        return len(self.ids)
