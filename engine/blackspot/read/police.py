"""Police cards as XML and JSON, and dtp-stat's GeoJSON, each turned into rows of the crashes table.

Only the fields named here are ever taken from a card, so personal details go no further.
"""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO, Any

from lxml import etree

from blackspot.decoding import encoding_of
from blackspot.errors import InputError, Place
from blackspot.knowledge.vocabulary import PoliceWordings
from blackspot.read import cells
from blackspot.read.blobs import Blob
from blackspot.read.downloads import FileHeader
from blackspot.read.table import Row
from blackspot.texts import say

_TAGS = {
    "kartId": "card", "date": "date", "time": "time", "DTPV": "type", "POG": "killed", "RAN": "injured",
    "dor": "road", "km": "km", "m": "m", "NP": "place_name", "k_ul": "street_class", "dor_z": "road_class",
    "ndu": "defects", "factor": "defects", "sdor": "elements", "osv": "light", "s_pch": "surface",
    "COORD_W": "latitude", "COORD_L": "longitude", "NPDD": "violations", "s_dtp": "scheme",
    "street": "street", "house": "house", "district": "district",
}  # fmt: skip
_WRITTEN = {column: tag for tag, column in _TAGS.items()}
_REPEATING = ("defects", "elements", "violations")
_KEYS = {tag.lower().replace("_", ""): column for tag, column in _TAGS.items()} | {"datedtp": "date"}
_DTP_STAT = {
    "datetime": "date",
    "category": "type",
    "dead_count": "killed",
    "injured_count": "injured",
    "light": "light",
}
_OLDER_KEYS = {"dead": "dead_count", "injured": "injured_count", "category_name": "category"}
PARSED_WHOLE = 2 * 2**20
_TOWN_AND_STREET = re.compile(r"([^,]+)(?:,([^,]*))?(?:,(.*))?")
_ROAD_AND_KM = re.compile(r"(?:[^,]*,)?\s*(.+?),\s*(\d+)\s*км\.?")


class NotCards(InputError):
    """The file is sound, and is something else."""


def _put(found: dict[str, Any], column: str, value: Any) -> None:
    _keep(found, column, cells.clean(value))


def _keep(found: dict[str, Any], column: str, tidy: Any) -> None:
    if tidy is not None:
        if column in _REPEATING:
            found.setdefault(column, []).append(tidy)
        else:
            found.setdefault(column, tidy)


def _xml_encoding(head: bytes) -> str | None:
    """``None`` leaves it to the declaration. Editors leave that behind, so Unicode in the bytes overrules it."""
    found = encoding_of(head)
    if found.startswith("utf-16"):
        return "utf-16le" if head[1:2] in (b"\xfe", b"\0") else "utf-16be"
    if found.startswith("utf-8"):
        return None if head.isascii() else "utf-8"
    return None if re.search(rb"(?i)encoding=[\"'](?!utf)", head[:200]) else found


def xml_header(blob: Blob) -> FileHeader:
    opening = blob.opening.partition("<tab>")[0]
    area, cards = (re.search(pattern, opening) for pattern in (r"<regName>([^<]*)<", r"<countCard>(\d{1,9})<"))
    return FileHeader(area[1].strip() if area else "", int(cards[1]) if cards else 0)


def xml_rows(blob: Blob) -> Iterator[Row]:
    if not re.search(r"<(\w+:)?dtpCardList\b", blob.opening):
        raise NotCards(Place(blob.name).problem(say("input.not_cards")))
    if "<!DOCTYPE" in blob.opening:
        raise InputError(Place(blob.name).problem(say("input.doctype")))
    tags = [f"{{*}}{tag}" for tag in _TAGS]
    with blob.open() as stream:
        try:
            for card in _xml_cards(stream, blob.size, _xml_encoding(blob.head)):
                found: dict[str, Any] = {}
                for element in card.iter(*tags):
                    if (text := element.text) and (value := _cleaned(text)):
                        _keep(found, _column_of(str(element.tag)), value)
                yield Row(Place(blob.name, card.sourceline or 0, "line"), found, _WRITTEN)
        except etree.XMLSyntaxError as error:
            raise InputError(Place(blob.name, error.lineno or 0, "line").problem(say("input.bad_xml"))) from None


def all_xml_rows(blob: Blob) -> list[Row]:
    return list(xml_rows(blob))


def _xml_cards(stream: IO[bytes], size: int, encoding: str | None) -> Iterator["etree._Element"]:
    """A small file is quicker parsed whole. A large one is streamed, and each card is dropped once read."""
    safely: dict[str, Any] = {
        "encoding": encoding,
        "resolve_entities": False,
        "no_network": True,
        "remove_comments": True,
    }
    if size <= PARSED_WHOLE:
        content = stream.read()
        # Past line 65,535, libxml2 tells an element's line by the blank text beside it.
        parser = etree.XMLParser(remove_blank_text=content.count(b"\n") < 65_000, **safely)
        yield from etree.fromstring(content, parser).iter("{*}tab")
        return
    for _, card in etree.iterparse(stream, tag="{*}tab", **safely):
        yield card
        card.clear()
        while (parent := card.getparent()) is not None and card.getprevious() is not None:
            del parent[0]


_cleaned = lru_cache(4096)(cells.clean)


@lru_cache
def _column_of(tag: str) -> str:
    return _TAGS[tag.rpartition("}")[2]]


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
