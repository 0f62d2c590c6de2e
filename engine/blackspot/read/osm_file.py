"""Opening a file of OpenStreetMap, as it was downloaded or as an editor saved it."""

import bz2
import gzip
import re
import tempfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import IO, Any

import osmium
from lxml import etree

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say
from blackspot.model.records import Point

DAMAGE = (
    RuntimeError,
    ValueError,
    OverflowError,
    OSError,
    EOFError,
    zlib.error,
    etree.XMLSyntaxError,
    osmium.InvalidLocationError,
)
"""What reading a damaged file raises."""
_NO_ROOM = re.compile("resize file|can't open file|mmap|mremap|No space")  # osmium tells it only in words
_XML: dict[str, Callable[..., Any]] = {"osm": open, "osm.gz": gzip.open, "osm.bz2": bz2.open}
_CHUNK = 1 << 20


@contextmanager
def node_store(name: str) -> Iterator[Any]:
    """A filter that notes the places of nodes and gives them to ways. They wait on disk: a region has millions."""
    try:
        temporary = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    except OSError:
        raise _no_room(name) from None
    with temporary as folder:
        try:
            # osmium would cut the path at a comma, and write elsewhere.
            kind = "sparse_mem_array" if "," in folder else f"sparse_file_array,{Path(folder, 'nodes').as_posix()}"
            store = osmium.index.create_map(kind)
            temporary.cleanup()  # where an open file can lose its name, not even a killed run leaves it behind
            locations = osmium.NodeLocationsForWays(store)
            locations.ignore_errors()
            yield locations
        except RuntimeError as error:
            if _NO_ROOM.search(str(error)):
                raise _no_room(name) from None
            raise


def _no_room(name: str) -> InputError:
    return InputError(Place(name).problem(say("maps.no_room", folder=tempfile.tempdir or "TMPDIR")))


class OsmFile:
    """An editor keeps what was deleted, with a mark, and numbers what was drawn below zero. osmium reads neither."""

    def __init__(self, path: Path, kind: str) -> None:
        self._path, self._kind = path, kind

    def nodes(self, *filters: Any) -> Iterator[Any]:
        return self._objects("node", osmium.osm.NODE, filters)

    def ways(self, *filters: Any) -> Iterator[Any]:
        return self._objects("way", osmium.osm.WAY, filters)

    def points(self, references: Iterable[Any]) -> list[Point]:
        """Of a way's nodes, those that the file holds."""
        found = []
        for reference in references:
            location = reference.location
            if location.valid():
                found.append((location.lat, location.lon))
            elif reference.ref < 0 and reference.ref in self._drawn:
                found.append(self._drawn[reference.ref])
        return found

    def _objects(self, tag: str, entity: Any, filters: Iterable[Any]) -> Iterator[Any]:
        file: Any = osmium.FileProcessor(osmium.io.File(str(self._path), self._kind), entity)
        for one in filters:
            file = file.with_filter(one)
        return (one for one in file if not one.deleted and (tag, one.id) not in self._deleted)

    @cached_property
    def _drawn(self) -> dict[int, Point]:
        return {node.id: (node.lat, node.lon) for node in self.nodes() if node.id < 0 and node.location.valid()}

    @cached_property
    def _deleted(self) -> set[tuple[str, int]]:
        deleted: set[tuple[str, int]] = set()
        if self._kind in _XML:
            with _XML[self._kind](self._path, "rb") as stream:
                if _holds(stream, b"action="):
                    stream.seek(0)
                    for _, element in etree.iterparse(stream, tag=("node", "way"), resolve_entities=False):
                        if element.get("action") == "delete":
                            deleted.add((str(element.tag), int(element.get("id", 0))))
                        element.clear()
        return deleted


def _holds(stream: IO[bytes], mark: bytes) -> bool:
    tail = b""
    while chunk := stream.read(_CHUNK):
        if mark in tail + chunk:
            return True
        tail = chunk[-len(mark) :]
    return False
