"""The tags of OpenStreetMap that must be worked out. Those that only need looking up are in knowledge/streets.yaml."""

import re
from collections.abc import Mapping

Tagged = Mapping[str, str]

_SIDES = {1: ":forward", -1: ":backward"}
_LIMITS = ("maxspeed:lanes", "maxspeed", "zone:maxspeed", "maxspeed:type", "source:maxspeed", "zone:traffic")
"""The keys that may tell a speed limit, the most exact first."""
WORKED_OUT = (
    *(key + side for key in (*_LIMITS, "lanes") for side in ("", *_SIDES.values())),
    *("lanes:both_ways", "oneway", "junction", "layer", "bridge", "tunnel", "direction", "traffic_signals:direction"),
)
_ONE_WAY = {"yes": 1, "true": 1, "1": 1, "-1": -1, "reverse": -1}
_KMH_IN = {"": 1, "km/h": 1, "kmh": 1, "kph": 1, "км/ч": 1, "mph": 1.609344, "knots": 1.852}
_SPEED = re.compile(r"(?:[a-z]{2}:(?:zone:?)?)?(\d{1,3}(?:\.\d+)?) *(\D*)")  # 40, 30 mph, RU:40, RU:zone40
_NO_FIGURE = ("none", "signals", "variable", "walk")
_WHOLE = re.compile(r"[-+]?\d{1,2}")


def one_way(tags: Tagged) -> int:
    """1 where traffic runs only as the way is drawn, -1 only against it, and else 0."""
    if "oneway" in tags:
        return _ONE_WAY.get(tags["oneway"], 0)
    return int(tags["highway"] == "motorway" or tags.get("junction") == "roundabout")


def is_link(tags: Tagged) -> bool:
    return tags["highway"].endswith("_link")


def facing(tags: Tagged) -> int:
    """As ``one_way``, of the traffic that a sign or a signal is for."""
    return {"forward": 1, "backward": -1}.get(tags.get("traffic_signals:direction") or tags.get("direction", ""), 0)


def level(tags: Tagged) -> int:
    """0 on the ground, more above it, and less below."""
    if _WHOLE.fullmatch(layer := tags.get("layer", "")) and int(layer):
        return int(layer)
    above = 0 if tags.get("bridge", "no") == "no" else 1
    below = 0 if tags.get("tunnel", "no") in ("no", "building_passage") else 1
    return above - below


def lanes(tags: Tagged) -> int | None:
    """Of both directions together."""
    if "lanes" in tags:
        counts = [tags["lanes"]]
    else:
        counts = [*(tags.get(f"lanes{side}", "") for side in _sides(tags)), tags.get("lanes:both_ways", "0")]
    return sum(map(int, counts)) if all(map(_WHOLE.fullmatch, counts)) else None


def speed_limit(tags: Tagged, zones: Mapping[str, int]) -> int | None:
    """The highest, in km/h, of any lane in any direction. It is unknown if one direction's is.

    ``zones`` are the limits that the law sets, by their names in lower case.
    """
    limits = [_limit_towards(side, tags, zones) for side in _sides(tags)]
    return max(filter(None, limits)) if all(limits) else None


def _sides(tags: Tagged) -> list[str]:
    """The endings of the keys for each direction in which traffic runs."""
    return [side for sign, side in _SIDES.items() if one_way(tags) != -sign]


def _limit_towards(side: str, tags: Tagged, zones: Mapping[str, int]) -> int | None:
    """A direction's own key overrides the common one. A lane whose place in a list is empty has the way's limit."""
    found: list[int] = []
    for key in (key + ending for key in _LIMITS for ending in (side, "") if key + ending in tags):
        values = [value.strip() for value in re.split("[|;]", tags[key].lower())]
        if any(value in _NO_FIGURE for value in values):
            return None
        figures = [zones.get(value) or _kmh(value) for value in values]
        found += filter(None, figures)
        if all(figures):
            return max(found)
    return None


def _kmh(value: str) -> int | None:
    match = _SPEED.fullmatch(value)
    return round(float(match[1]) * _KMH_IN[match[2]]) if match and match[2] in _KMH_IN else None
