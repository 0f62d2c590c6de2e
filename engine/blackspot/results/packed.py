"""A country's sites would not fit in memory as objects, so all but the first few hundred can be kept compressed."""

import pickle
import zlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar, overload

T = TypeVar("T")
KEPT_WHOLE = 300


class Packed(Mapping[str, T]):
    """Values by site. A packed one comes back as a new object each time, so it is for reading only."""

    def __init__(self) -> None:
        self._values: dict[str, Any] = {}
        self._sample = b""

    def __setitem__(self, key: str, value: T) -> None:
        if len(self._values) < KEPT_WHOLE:
            self._values[key] = value
            return
        content = pickle.dumps(value)
        self._sample = self._sample or content  # sites share most of their words, which zlib then need not store
        packer = zlib.compressobj(zdict=self._sample)
        self._values[key] = packer.compress(content) + packer.flush()

    def __getitem__(self, key: str) -> T:
        stored = self._values[key]
        if isinstance(stored, bytes):
            stored = pickle.loads(zlib.decompressobj(zdict=self._sample).decompress(stored))
        value: T = stored
        return value

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)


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
