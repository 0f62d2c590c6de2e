"""The fields of police cards, from XML. It imports little, so that a helper is soon ready to run it."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import IO, Any

from lxml import etree

from blackspot.common.decoding import encoding_of
from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say
from blackspot.read import cells
from blackspot.read.blobs import Blob

TAGS = {
    "kartId": "card", "date": "date", "time": "time", "DTPV": "type", "POG": "killed", "RAN": "injured",
    "dor": "road", "km": "km", "m": "m", "NP": "place_name", "k_ul": "street_class", "dor_z": "road_class",
    "ndu": "defects", "factor": "defects", "sdor": "elements", "osv": "light", "s_pch": "surface",
    "COORD_W": "latitude", "COORD_L": "longitude", "NPDD": "violations", "s_dtp": "scheme",
    "street": "street", "house": "house", "district": "district",
}  # fmt: skip
_REPEATING = ("defects", "elements", "violations")
PARSED_WHOLE = 2 * 2**20
XmlCard = tuple[int, dict[str, Any]]
"""A card's line, and its cells by column."""


class NotCards(InputError):
    """The file is sound, and is something else."""


def keep(found: dict[str, Any], column: str, tidy: Any) -> None:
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


def xml_cards(blob: Blob) -> Iterator[XmlCard]:
    if not re.search(r"<(\w+:)?dtpCardList\b", blob.opening):
        raise NotCards(Place(blob.name).problem(say("input.not_cards")))
    if "<!DOCTYPE" in blob.opening:
        raise InputError(Place(blob.name).problem(say("input.doctype")))
    tags = [f"{{*}}{tag}" for tag in TAGS]
    with blob.open() as stream:
        try:
            for card in _elements(stream, blob.size, _xml_encoding(blob.head)):
                found: dict[str, Any] = {}
                for element in card.iter(*tags):
                    if (text := element.text) and (value := _cleaned(text)):
                        keep(found, _column_of(str(element.tag)), value)
                yield card.sourceline or 0, found
        except etree.XMLSyntaxError as error:
            raise InputError(Place(blob.name, error.lineno or 0, "line").problem(say("input.bad_xml"))) from None


def all_xml_cards(blob: Blob) -> list[XmlCard]:
    return list(xml_cards(blob))


def _elements(stream: IO[bytes], size: int, encoding: str | None) -> Iterator["etree._Element"]:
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
    return TAGS[tag.rpartition("}")[2]]
