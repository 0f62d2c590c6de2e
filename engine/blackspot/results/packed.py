"""A country's sites would not fit in memory, so all but the first few hundred can be kept in a temporary file."""

import os
import pickle
import tempfile
import weakref
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import chain
from typing import IO, TypeVar, overload

from blackspot.errors import InputError
from blackspot.texts import say

T = TypeVar("T")
KEPT_WHOLE = 300
_SIZE_BYTES = 8


class Packed(Mapping[str, T]):
    """Values by site. A packed one comes back as a new object each time, so it is for reading only, by one thread."""

    def __init__(self) -> None:
        self._whole: dict[str, T] = {}
        self._offsets: dict[str, int] = {}

    @cached_property
    def _file(self) -> IO[bytes]:
        """The system deletes it however the program ends."""
        file = tempfile.TemporaryFile()  # noqa: SIM115
        weakref.finalize(self, _discard, file)
        return file

    def __setitem__(self, key: str, value: T) -> None:
        if len(self._whole) < KEPT_WHOLE:
            self._whole[key] = value
            return
        content = zlib.compress(pickle.dumps(value), 1)
        try:
            self._offsets[key] = self._file.seek(0, os.SEEK_END)
            self._file.write(len(content).to_bytes(_SIZE_BYTES) + content)
            self._file.flush()
        except OSError as error:
            raise InputError(
                say("input.no_temporary_room", detail=error.strerror or error, folder=tempfile.tempdir or "")
            ) from None

    def __getitem__(self, key: str) -> T:
        if key not in self._offsets:
            return self._whole[key]
        self._file.seek(self._offsets[key])
        size = int.from_bytes(self._file.read(_SIZE_BYTES))
        value: T = pickle.loads(zlib.decompress(self._file.read(size)))
        return value

    def __iter__(self) -> Iterator[str]:
        return chain(self._whole, self._offsets)

    def __len__(self) -> int:
        return len(self._whole) + len(self._offsets)


def _discard(file: IO[bytes]) -> None:
    with suppress(OSError):  # on a full disk, closing tries once more to write
        file.close()


class InOrder(Sequence[T]):
    """The values of a mapping, in the order of some keys."""

    def __init__(self, values: Mapping[str, T], keys: list[str]) -> None:
        self._values, self._keys = values, keys

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> "InOrder[T]": ...
    def __getitem__(self, index: int | slice) -> "T | InOrder[T]":
        if isinstance(index, slice):
            return InOrder(self._values, self._keys[index])
        return self._values[self._keys[index]]

    def __len__(self) -> int:
        return len(self._keys)
