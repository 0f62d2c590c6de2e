"""Road lines with chainage, in GeoJSON as the federal register of roads gives it."""

import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from blackspot.common.errors import InputError, Invalid, Place
from blackspot.common.texts import say
from blackspot.model.axis import Array, Part, metres_along, projected
from blackspot.model.maps import RoadLine
from blackspot.model.register import without_range
from blackspot.read import cells

_NAMES = ("road_name", "road", "name")
_MERCATOR_EDGE = 20_037_509
_LIKE_A_LENGTH = 0.5, 8  # the least and most metres of ground for a metre of chainage; an interchange's loops add many


def read_road_lines(text: str, name: str) -> list[RoadLine]:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(Place(name, getattr(error, "lineno", 0), "line").problem(say("maps.damaged"))) from None
    features = data.get("features") if isinstance(data.get("features"), list) else [data]
    if not (found := lines_of(features, name)):
        raise InputError(Place(name).problem(say("maps.not_a_map")))
    return found


def lines_of(features: list[Any], name: str, needed: bool = True) -> list[RoadLine]:
    """Unless each is ``needed``, a feature with no name or no chainage is passed over."""
    found, problems = list[RoadLine](), []
    for number, feature in enumerate(features, 1):
        try:
            found += _lines(feature)
        except Invalid as fault:
            if needed:
                problems.append(Place(name, number, "feature").problem(fault.text))
        except (ValueError, TypeError, KeyError, IndexError, AttributeError):
            problems.append(Place(name, number, "feature").problem(say("maps.bad_line")))
    if problems:
        raise InputError(*problems)
    return found


def _lines(feature: Any) -> Iterator[RoadLine]:
    geometry, properties = feature.get("geometry") or {}, feature.get("properties") or {}
    if geometry.get("type") not in ("LineString", "MultiLineString"):
        return
    written = geometry["coordinates"] if geometry["type"] == "MultiLineString" else [geometry["coordinates"]]
    lines = [np.array(line, float) for line in written if len(line) > 1]
    if not all(np.isfinite(line).all() and abs(line[:, :2]).max() < _MERCATOR_EDGE for line in lines):
        raise ValueError
    names = (cells.clean(cells.text(properties[key])) for key in _NAMES if properties.get(key))
    if not (road := next(filter(None, names), "")):
        raise Invalid("maps.no_road_name", names=", ".join(_NAMES))
    # The register writes Web Mercator, and does not say so.
    flat = [projected(line[:, 1::-1]) if abs(line[:, :2]).max() <= 180 else line[:, :2] for line in lines]
    for xy, measures in zip(flat, _measures(lines, flat, properties), strict=True):
        order = slice(None, None, 1 if measures[-1] >= measures[0] else -1)
        yield RoadLine(without_range(road), Part(xy[order], np.maximum.accumulate(measures[order])))


def _measures(lines: list[Array], flat: list[Array], properties: dict[str, Any]) -> list[Array]:
    """The third coordinate, unless it is a height; else ``start_km`` to ``finish_km``, spread evenly."""
    lengths = list(map(metres_along, flat))
    ground_m = sum(one[-1] for one in lengths)
    if lines and all(line.shape[1] > 2 for line in lines):
        gained = sum(abs(line[-1, -1] - line[0, -1]) for line in lines)
        in_order = all(abs(np.diff(line[:, -1])).sum() <= 1.01 * abs(line[-1, -1] - line[0, -1]) for line in lines)
        if in_order and _LIKE_A_LENGTH[0] * gained <= ground_m <= _LIKE_A_LENGTH[1] * gained:
            return [line[:, -1] for line in lines]
    if None in (ends := (properties.get("start_km"), properties.get("finish_km"))):
        raise Invalid("maps.no_chainage")
    start, finish = (1000 * cells.number(end, 0, 99_999) for end in ends)
    before = np.cumsum([0, *(one[-1] for one in lengths)])
    return [
        start + (finish - start) * (done + one) / (ground_m or 1) for done, one in zip(before, lengths, strict=False)
    ]
