"""The schema of knowledge/streets.yaml."""

from collections.abc import Mapping
from typing import Literal

from pydantic import PositiveFloat, PositiveInt

from blackspot.knowledge.citation import Cited, Strict
from blackspot.knowledge.kinds import KindName
from blackspot.knowledge.tables import Share
from blackspot.knowledge.vocabulary import CuttingSettings
from blackspot.model.records import Value

MapTags = dict[str, list[str]]
"""Tags of OpenStreetMap, each with the values that will do. ``*`` stands for any."""


def has_tags(tags: Mapping[str, str], wanted: MapTags) -> bool:
    """A tag may list several values, parted by semicolons."""
    for key, values in wanted.items():
        if key not in tags or {"*", tags[key], *map(str.strip, tags[key].split(";"))}.isdisjoint(values):
            return False
    return True


class Placing(Cited):
    on_street_m: PositiveInt
    on_other_street_m: PositiveInt
    on_way_m: PositiveInt
    far_from_street_m: PositiveInt
    longest_gap_m: PositiveInt
    well_known_street: PositiveInt
    well_known_town: PositiveInt
    town_radius_m: PositiveInt
    town_spreads: PositiveFloat
    town_gap_m: PositiveInt
    villages_apart_m: PositiveInt
    shared_point_streets: PositiveInt
    on_line_m: PositiveInt
    least_judged: PositiveInt
    least_trust: Share
    least_of_other_years: Share
    tie_m: PositiveInt
    tie_slack_m: PositiveInt
    longest_tie_m: PositiveInt
    tie_length_share: Share
    tie_width_share: PositiveFloat
    least_straightness: Share
    longest_drawn_gap_m: PositiveInt


class JunctionSettings(Cited):
    named_within_m: PositiveInt
    any_within_m: PositiveInt
    one_junction_m: PositiveInt
    one_address_m: PositiveInt
    landmark_m: PositiveInt


class StreetSites(Cited):
    cell_m: PositiveInt
    least_corridor_crashes: PositiveInt
    least_work_m: PositiveInt


class TagReading(Strict):
    """A fact of ``null`` takes back what an earlier entry gave."""

    tags: MapTags
    facts: dict[str, Value | None]


def read_tags(tags: Mapping[str, str], readings: list[TagReading]) -> dict[str, Value]:
    facts = {name: value for one in readings if has_tags(tags, one.tags) for name, value in one.facts.items()}
    return {name: value for name, value in facts.items() if value is not None}


class MapReading(Cited):
    ranks: dict[str, PositiveInt]
    towns: dict[str, PositiveInt]
    on_way_m: PositiveInt
    other_carriageway_m: PositiveInt
    beside_m: PositiveInt
    node_on_way_m: PositiveInt
    signals_within_m: PositiveInt
    mouth_m: PositiveInt
    speed_limits: dict[str, PositiveInt]
    ways: list[TagReading]
    nodes: list[TagReading]
    signals: MapTags
    other_signals: MapTags
    signs: dict[Literal["stop", "give_way"], MapTags]
    level_crossings: MapTags
    roundabouts: MapTags
    mini_roundabouts: MapTags
    frontage_roads: list[MapTags]

    @property
    def of_nodes(self) -> list[MapTags]:
        """All the tags that are looked for on nodes by a road."""
        others = self.signals, *self.signs.values(), self.level_crossings, self.mini_roundabouts
        return [*others, *(one.tags for one in self.nodes)]

    def is_town(self, tags: Mapping[str, str]) -> bool:
        return tags.get("place") in self.towns and "highway" not in tags

    def control_by(self, tags: Mapping[str, str]) -> str | None:
        """The code of ``junction_control`` that a node would give to its junction."""
        if has_tags(tags, self.signals) and not has_tags(tags, self.other_signals):
            return "signals"
        return next((code for code, sign in self.signs.items() if has_tags(tags, sign)), None)

    def joins_towns(self, tags: Mapping[str, str]) -> bool:
        return self.ranks[tags["highway"]] < max(self.ranks.values())


class Numerals(Strict):
    cardinals: dict[PositiveInt, list[str]]
    ordinals: dict[PositiveInt, str]


class StreetKnowledge(Strict):
    placing: Placing
    junctions: JunctionSettings
    sites: StreetSites
    cutting: CuttingSettings
    rural: list[str]
    aimed_actions: dict[KindName, list[str]]
    kinds: dict[str, list[str]]
    idle_words: list[str]
    titles: list[str]
    twin_words: list[str]
    frontage: list[str]
    numerals: Numerals
    cities: list[str]
    villages: dict[str, list[str]]
    map: MapReading
