"""Reading all of a study's maps."""

from collections.abc import Sequence
from pathlib import Path

from blackspot.common import progress
from blackspot.common.decoding import CODE_PAGES, decode, encoding_of, odd_words
from blackspot.common.errors import InputError, Place, reading
from blackspot.common.texts import number, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import projected
from blackspot.model.maps import Index, Maps
from blackspot.model.records import Crash
from blackspot.read import limits
from blackspot.read.map_files import formats_of
from blackspot.read.osm import Area, read_osm
from blackspot.read.road_lines import read_road_lines

_MOST_PROBED = 20_000


def read_maps(files: Sequence[tuple[Path, str]], crashes: Sequence[Crash], knowledge: Knowledge) -> Maps:
    """Each file comes with its name. One that no crash lies on is refused, since it would change nothing in silence."""
    maps, kinds = Maps(), formats_of(files)
    points = sorted({crash.point for crash in crashes if crash.point}) if files else []
    if files and not points:
        raise InputError(Place(files[0][1]).problem(say("maps.no_coordinates")))
    probes, area = projected(points[:: len(points) // _MOST_PROBED + 1]), Area(points)
    for (path, name), kind in zip(files, kinds, strict=True):
        progress.reached("map")
        if kind == "geojson":
            with reading(name):
                limits.enforce(name, "size", path.stat().st_size, limits.LOADED_BYTES)
                lines = read_road_lines(_text(path.read_bytes(), name), name)
            maps.lines += lines
            shapes = [line.part.shape for line in lines]
        else:
            extract = read_osm(path, name, kind, area, knowledge.streets.map)
            maps.add(extract)
            shapes = [way.shape for way in extract.ways]
        if not any(Index(shapes).near(probes, knowledge.streets.placing.far_from_street_m)):
            latitude, longitude = (number(sorted(side)[len(side) // 2], 2) for side in zip(*points, strict=True))
            raise InputError(Place(name).problem(say("maps.elsewhere", latitude=latitude, longitude=longitude)))
    return maps


def _text(content: bytes, name: str) -> str:
    """GeoJSON should be in UTF-8. A code page is taken only where it gives Russian, or names would be garbled."""
    text, encoding = decode(content, name), encoding_of(content)
    if encoding in CODE_PAGES and (odd := odd_words(text)):
        raise InputError(Place(name).problem(say("maps.not_russian", encoding=encoding, words=", ".join(odd))))
    return text
