"""The junctions of a map: where different roads share a node, and what controls the traffic there.

A roundabout is one junction, in however many pieces it is drawn. Signals and signs nearby control a junction, unless
another one or a level crossing is nearer to them. Signalled crossings on two legs count; blinkers do not.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

import networkx as nx
import numpy as np
import shapely

from blackspot.knowledge.streets import MapReading, StreetKnowledge, has_tags
from blackspot.model.axis import Array, as_complex, as_points, in_degrees
from blackspot.model.map_tags import is_link, level
from blackspot.model.maps import Index, Node
from blackspot.model.records import MapJunction, Value
from blackspot.network.geography.map_shape import MapShape, Vertex, vertex_of

_ONE_LEG = np.radians(45)  # between the bearings of two crossings from their junction


class _Serving(NamedTuple):
    """A signal, a sign or a crossing with signals, as seen from its junction."""

    node: Node
    control: str
    bearing: complex
    enough: bool
    """To tell the junction's control. A crossing's signals may be its own, and those off the roads a yard's."""
    at_mouth: bool


def map_junctions(shape: MapShape, knowledge: StreetKnowledge) -> list[MapJunction]:
    """Nodes that are close together on one level, or on one roundabout, make one junction."""
    reading = knowledge.map
    rings = list(_rings(shape))
    minis = {vertex_of(node) for node in shape.maps.nodes if has_tags(node.tags, reading.mini_roundabouts)}
    round_ones = {*(minis & shape.forks), *(vertex for ring in rings for vertex in ring)}
    vertices = sorted({*_meetings(shape), *round_ones}, key=_in_order)
    forks = [vertex for vertex in vertices if vertex in shape.forks]
    graph: nx.Graph[Vertex] = nx.empty_graph(vertices)
    for ring in rings:
        nx.add_path(graph, ring)
    graph.add_edges_from(_close_on_one_level(shape, forks, knowledge.junctions.one_junction_m))
    serving = _serving(shape, forks, reading)
    found = []
    for members in (sorted(some, key=_in_order) for some in nx.connected_components(graph)):
        ways = sorted(
            {way for vertex in members for way in shape.ways_at.get(vertex, ())},
            key=lambda way: (reading.ranks[way.tags["highway"]], way.place),
        )
        values: dict[str, Value] = {"junction": "at_grade" if round_ones.isdisjoint(members) else "roundabout"}
        place = ways[0].place
        if control := _control([one for vertex in members for one in serving.get(vertex, ())], reading):
            values["junction_control"], place = control.control, control.node.place
        streets = tuple(dict.fromkeys(shape.names.street(way.name).shown for way in ways if way.name))
        found.append(MapJunction(place, tuple(in_degrees(_as_xy(members))), streets, values))
    return found


def _close_on_one_level(shape: MapShape, forks: list[Vertex], reach_m: int) -> Iterator[tuple[Vertex, Vertex]]:
    levels = [{level(way.tags) for way in shape.ways_at[vertex]} for vertex in forks]
    xy = _as_xy(forks)
    for first, near in enumerate(Index(as_points(xy)).near(xy, reach_m)):
        yield from ((forks[first], forks[second]) for _, second in near if levels[first] & levels[second])


def _in_order(vertex: Vertex) -> tuple[float, float]:
    return vertex.real, vertex.imag


def _as_xy(vertices: Iterable[Vertex]) -> Array:
    return np.array(list(map(_in_order, vertices))).reshape(-1, 2)


def _meetings(shape: MapShape) -> Iterator[Vertex]:
    """Three legs or more, and not all of one road: a street that parts into two carriageways meets nothing."""
    for vertex in shape.forks:
        ways = (way for way in shape.ways_at[vertex] if not is_link(way.tags))
        if not all(shape.same_road(*pair) for pair in combinations(ways, 2)):
            yield vertex


def _rings(shape: MapShape) -> Iterator[list[Vertex]]:
    """All the points of each roundabout, in however many pieces it is drawn. A loop with one way in is for turning."""
    graph: nx.Graph[Vertex] = nx.Graph()
    for way in filter(shape.is_ring, shape.maps.ways):
        nx.add_path(graph, as_complex(shapely.get_coordinates(way.shape)).tolist())
    return (list(ring) for ring in nx.connected_components(graph) if len(ring & shape.forks) > 1)


def _serving(shape: MapShape, junctions: list[Vertex], reading: MapReading) -> dict[Vertex, list[_Serving]]:
    """A node serves the junction that is nearest to it by road, unless a level crossing is nearer."""
    rails = {vertex_of(node) for node in shape.maps.nodes if has_tags(node.tags, reading.level_crossings)}
    ends = {*junctions, *rails}
    index = Index(as_points(_as_xy(junctions)))
    found = defaultdict(list)
    for node in shape.maps.nodes:
        is_crossing = shape.facts_at[node].get("pedestrian_crossing") == "signals"
        own_control = reading.control_by(node.tags)
        control = "signals" if is_crossing else own_control
        if not control:
            continue
        off_the_roads = own_control == "signals" and not shape.ways_of(node)
        if off_the_roads:
            around = index.near(_as_xy([vertex_of(node)]), reading.signals_within_m)[0]
            near = [(metres, junctions[number]) for metres, number in around]
        else:
            near = [(metres, vertex) for vertex, metres in shape.reached(node).items() if vertex in ends]
        if not near:
            continue
        metres, vertex = near[0]
        at_mouth = metres <= reading.mouth_m and not off_the_roads
        for_traffic = not is_crossing or metres == 0 or (at_mouth and own_control == "signals")
        enough = for_traffic and not off_the_roads
        found[vertex].append(_Serving(node, control, vertex_of(node) - vertex, enough, at_mouth))
    return found


def _control(serving: list[_Serving], reading: MapReading) -> _Serving | None:
    """What shows the strictest control.

    Signals that are not enough alone count where a second leg has them too, or a second carriageway at the mouth.
    """
    shown = {one.control: one for one in serving if one.enough}
    for one, other in combinations((one for one in serving if not one.enough), 2):
        if (one.at_mouth and other.at_mouth) or abs(np.angle(one.bearing * other.bearing.conjugate())) > _ONE_LEG:
            shown.setdefault("signals", one)
    return next((shown[code] for code in ("signals", *reading.signs) if code in shown), None)
