"""Made-up towns on a square grid, and maps of them."""

import math
import zipfile

from lxml import etree

ORIGIN = 56.8137, 60.5921
METRES_PER_DEGREE = math.radians(6_371_000)


def point(east, north):
    latitude = ORIGIN[0] + north / METRES_PER_DEGREE
    return round(latitude, 7), round(ORIGIN[1] + east / METRES_PER_DEGREE / math.cos(math.radians(ORIGIN[0])), 7)


def street_crash(east, north, street="ул Ленина", date="2022-06-15", type="collision", town="г Тихий", **more):
    latitude, longitude = point(east, north)
    row = {"town": town, "street": street, "latitude": latitude, "longitude": longitude, "date": date, "type": type}
    return row | {"killed": 0, "injured": 1} | more


def osm(ways, nodes=(), ways_first=False):
    """Each way is its points and its tags, and each node its point and its tags. Equal points are one node."""
    tagged = dict(nodes)
    ids = {at: n for n, at in enumerate(dict.fromkeys([*(at for line, _ in ways for at in line), *tagged]), 1)}

    def tags(some):
        return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in some.items())

    def way(number, line, its):
        references = "".join(f'<nd ref="{ids[at]}"/>' for at in line)
        return f'<way id="{number}">{references}{tags({"highway": "secondary"} | its)}</way>'

    def node(number, at):
        return f'<node id="{number}" lat="{point(*at)[0]}" lon="{point(*at)[1]}">{tags(tagged.get(at, {}))}</node>'

    parts = ["".join(node(n, at) for at, n in ids.items()), "".join(way(n, *one) for n, one in enumerate(ways, 100))]
    body = "".join(parts[::-1] if ways_first else parts)
    return f'<?xml version="1.0" encoding="UTF-8"?><osm version="0.6">{body}</osm>'


def cards_of(archive, towns, target):
    """The real cards of some towns alone, as one file."""
    root = etree.Element("dtpCardList")
    with zipfile.ZipFile(archive) as opened:
        for name in (name for name in opened.namelist() if name.endswith(".xml")):
            cards = etree.fromstring(opened.read(name)).findall("tab")
            root.extend(card for card in cards if card.findtext(".//NP") in towns and not card.findtext(".//dor"))
    target.write_bytes(etree.tostring(root, encoding="utf-8", pretty_print=True))
    return target
