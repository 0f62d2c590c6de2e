"""The files of ``--map``, each told by its content."""

import re
from collections.abc import Sequence
from pathlib import Path

from blackspot.common.errors import InputError, Place, reading
from blackspot.common.texts import say

_HEAD = 65536
_PACKED = {b"\x1f\x8b": "osm.gz", b"BZh": "osm.bz2"}


def map_format(path: Path) -> str | None:
    """``geojson`` for road lines, or the name by which osmium knows the format."""
    with reading(path), path.open("rb") as stream:
        head = stream.read(_HEAD)
    if b"OSMHeader" in head[:32]:
        return "pbf"
    if re.search(rb"<osm[\s>]", head[:2000]):
        return "osm"
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \r\n\t")
    if text.startswith(b"{") and b'LineString"' in text:
        return "geojson"
    return next((name for mark, name in _PACKED.items() if head.startswith(mark) and ".osm" in path.suffixes), None)


def formats_of(files: Sequence[tuple[Path, str]]) -> list[str]:
    found = [map_format(path) for path, _ in files]
    if strangers := [name for (_, name), kind in zip(files, found, strict=True) if not kind]:
        raise InputError(*(Place(name).problem(say("maps.not_a_map")) for name in strangers))
    return list(filter(None, found))
