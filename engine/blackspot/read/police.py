"""Police cards as XML and JSON, and dtp-stat's GeoJSON, each turned into rows of the crashes table.

Only the fields named here and in ``card_xml`` are ever taken from a card, so personal details go no further.
"""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say
from blackspot.knowledge.vocabulary import PoliceWordings
from blackspot.read import cells
from blackspot.read.blobs import Blob
from blackspot.read.card_xml import TAGS, NotCards, XmlCard, keep
from blackspot.read.downloads import FileHeader
from blackspot.read.table import Row

_WRITTEN = {column: tag for tag, column in TAGS.items()}
_KEYS = {tag.lower().replace("_", ""): column for tag, column in TAGS.items()} | {"datedtp": "date"}
_DTP_STAT = {
    "datetime": "date",
    "category": "type",
    "dead_count": "killed",
    "injured_count": "injured",
    "light": "light",
}
_OLDER_KEYS = {"dead": "dead_count", "injured": "injured_count", "category_name": "category"}
_TOWN_AND_STREET = re.compile(r"([^,]+)(?:,([^,]*))?(?:,(.*))?")
_ROAD_AND_KM = re.compile(r"(?:[^,]*,)?\s*(.+?),\s*(\d+)\s*км\.?")


def _put(found: dict[str, Any], column: str, value: Any) -> None:
    keep(found, column, cells.clean(value))


def xml_header(blob: Blob) -> FileHeader:
    opening = blob.opening.partition("<tab>")[0]
    area, cards = (re.search(pattern, opening) for pattern in (r"<regName>([^<]*)<", r"<countCard>(\d{1,9})<"))
    return FileHeader(area[1].strip() if area else "", int(cards[1]) if cards else 0)


def xml_rows(blob: Blob, cards: Iterable[XmlCard]) -> Iterator[Row]:
    return (Row(Place(blob.name, line, "line"), found, _WRITTEN) for line, found in cards)


def json_rows(blob: Blob, wordings: PoliceWordings) -> Iterator[Row]:
    try:
        data = json.loads(blob.text())
        if isinstance(data, dict) and isinstance(data.get("data"), str):  # the site wraps its JSON in a string
            data = json.loads(data["data"])
        features = data.get("features") if isinstance(data, dict) else None
        if isinstance(features, list):
            rows = [_feature(feature, wordings) for feature in features]
        elif isinstance(data, list) and any(isinstance(one, dict) and "category_name" in one for one in data):
            rows = [_older_record(one, wordings) for one in data]
        else:
            rows = [(_card(card, {}), _WRITTEN) for card in _cards(data)]
    except (ValueError, RecursionError) as error:
        raise InputError(Place(blob.name, getattr(error, "lineno", 0), "line").problem(say("input.bad_json"))) from None
    if not any("type" in found for found, _ in rows):
        raise NotCards(Place(blob.name).problem(say("input.not_cards")))
    for number, (found, written) in enumerate(rows, 1):
        yield Row(Place(blob.name, number, "card"), found, written)


def _cards(data: Any, listed: bool = True) -> Iterator[Any]:
    """Cards, under whichever wrappers the site or the open-data service puts them."""
    if isinstance(data, list):
        for item in data:
            is_card = isinstance(item, dict) and any(
                _KEYS.get(key.lower().replace("_", "")) in ("type", "killed") for key in item
            )
            wraps = isinstance(item, dict) and not item.keys().isdisjoint(
                ("tab", "cards", "info_dtp", "dtpcardlist", "result", "pok_list")
            )
            yield from [item] if listed and is_card and not wraps else _cards(item, False)
    elif isinstance(data, dict):
        for key, value in data.items():
            if key in ("tab", "cards", "info_dtp"):
                yield from value if isinstance(value, list) else filter(None, [value])
            else:
                yield from _cards(value, False)


def _card(data: Any, found: dict[str, Any], column: str | None = None) -> dict[str, Any]:
    if isinstance(data, dict):
        for key, value in data.items():
            _card(value, found, _KEYS.get(key.lower().replace("_", "")))
    elif isinstance(data, list):
        for item in data:
            _card(item, found, column)
    elif column:
        _put(found, column, data)
    return found


def _feature(feature: Any, wordings: PoliceWordings) -> tuple[dict[str, Any], dict[str, str]]:
    """dtp-stat mixes what is at the spot with what is nearby, so its elements are left unknown, but for a yard."""
    found: dict[str, Any] = {}
    written = {column: key for key, column in _DTP_STAT.items()} | {"defects": "road_conditions", "m": "address"}
    properties = feature.get("properties") if isinstance(feature, dict) else None
    if not isinstance(properties, dict):
        return found, written
    for key, column in _DTP_STAT.items():
        _put(found, column, properties.get(key))
    if address := _ROAD_AND_KM.fullmatch(str(properties.get("address")).strip()[:500]):
        _put(found, "road", address[1])
        found["km"] = address[2]
    elif address := _TOWN_AND_STREET.fullmatch(str(properties.get("address") or "").strip()[:500]):
        for column, part in zip(("town", "street", "house"), address.groups(), strict=True):
            _put(found, column, part)
    places = filter(None, (wordings.code("elements", str(one)) for one in _items(properties, "nearby")))
    if (codes := set(places) - {"ignored"}) and codes <= set(wordings.off_street) and "street" in found:
        found["elements"], written["elements"] = sorted(codes), "nearby"
    for condition in map(str, _items(properties, "road_conditions")):
        _put(found, "surface" if wordings.code("surface", condition) else "defects", condition)
    for column, degrees in zip(("latitude", "longitude"), _degrees(properties.get("point")), strict=False):
        _put(found, column, degrees)
    people = [
        person for holder in (properties, *_items(properties, "vehicles")) for person in _items(holder, "participants")
    ]
    for violation in (violation for person in people for violation in _items(person, "violations")):
        _put(found, "violations", violation)
    return found, written | ({"violations": "violations"} if people else {})


def _older_record(record: Any, wordings: PoliceWordings) -> tuple[dict[str, Any], dict[str, str]]:
    """dtp-stat's older export has the same facts under other names, and no word of the road's state."""
    given = record if isinstance(record, dict) else {}
    properties = given | {new: given.get(old) for old, new in _OLDER_KEYS.items()}
    found, written = _feature({"properties": properties}, wordings)
    if "km" not in found and isinstance(street := properties.get("street"), str):
        _put(found, "street", street)
    older = {new: old for old, new in _OLDER_KEYS.items()}
    told = {column: older.get(key, key) for column, key in written.items() if column != "defects" or key in properties}
    return found, told


def _degrees(point: Any) -> tuple[Any, ...]:
    """Latitude and longitude: by name, or from GeoJSON or WKT, which both put the longitude first."""
    if isinstance(point, dict) and "coordinates" not in point:
        named = {str(key).lower()[:3]: value for key, value in point.items()}
        return named.get("lat"), named.get("lon", named.get("lng"))
    figures = re.findall(
        r"-?\d+\.?\d*", str(point.get("coordinates") if isinstance(point, dict) else point).rpartition(";")[2]
    )
    return tuple(reversed(figures)) if len(figures) == 2 else ()


def _items(holder: Any, key: str) -> list[Any]:
    value = holder.get(key) if isinstance(holder, dict) else None
    return value if isinstance(value, list) else []
