"""The junctions of a map: where roads of different names share a node."""

from collections import defaultdict

import networkx as nx
import numpy as np
import shapely

from blackspot.knowledge.streets import StreetKnowledge, has_tags
from blackspot.model.axis import as_points, in_degrees
from blackspot.model.maps import Index, Maps, Way
from blackspot.model.records import MapJunction, Value
from blackspot.network.geography.names import Names

_Spot = tuple[float, float]


def map_junctions(maps: Maps, knowledge: StreetKnowledge) -> list[MapJunction]:
    """Nodes that are close together, or on one roundabout, make one junction."""
    meeting, names, reading = _meetings(maps.ways), Names(knowledge), knowledge.map
    spots = sorted(meeting)
    xy = np.array(spots).reshape(-1, 2)
    graph: nx.Graph[int] = nx.empty_graph(len(spots))
    on_rings = defaultdict[Way, list[int]](list)
    for number, near in enumerate(Index(as_points(xy)).near(xy, knowledge.junctions.one_junction_m)):
        graph.add_edges_from((number, other) for _, other in near)
        for way in (way for way in meeting[spots[number]] if has_tags(way.tags, reading.roundabouts)):
            on_rings[way].append(number)
    for numbers in on_rings.values():
        nx.add_path(graph, numbers)
    beside, found = maps.node_index.near(xy, reading.signals_within_m), []
    for members in sorted(map(sorted, nx.connected_components(graph))):
        ways = sorted(
            {way for number in members for way in meeting[spots[number]]},
            key=lambda way: (reading.ranks[way.tags["highway"]], way.place),
        )
        ring = any(has_tags(way.tags, reading.roundabouts) for way in ways)
        nodes = (maps.nodes[node] for number in members for _, node in beside[number])
        signals = next((node for node in nodes if has_tags(node.tags, reading.signals)), None)
        values: dict[str, Value] = {"junction": "roundabout" if ring else "at_grade"}
        if signals:
            values["junction_control"] = "signals"
        streets = tuple(dict.fromkeys(names.street(way.name).shown for way in ways if way.name))
        found.append(MapJunction((signals or ways[0]).place, tuple(in_degrees(xy[members])), streets, values))
    return found


def _meetings(ways: list[Way]) -> dict[_Spot, list[Way]]:
    """Three legs or more, and not all of one street: a street that parts into two carriageways meets nothing."""
    xy, owner = shapely.get_coordinates([way.shape for way in ways], return_index=True)
    _, spot, counts = np.unique(xy, axis=0, return_inverse=True, return_counts=True)
    at_end = (np.diff(owner, prepend=-1) != 0) | (np.diff(owner, append=-1) != 0)
    legs = np.bincount(spot.ravel(), 2 - at_end)
    shared = defaultdict(list)
    for index in np.flatnonzero(((counts > 1) & (legs > 2))[spot.ravel()]):
        shared[float(xy[index, 0]), float(xy[index, 1])].append(ways[owner[index]])

    def roads(some: list[Way]) -> set[str]:
        return {
            way.name or way.tags.get("ref") or way.tags["highway"]
            for way in some
            if not way.tags["highway"].endswith("_link")
        }

    return {at: some for at, some in shared.items() if len(roads(some)) > 1}
