"""Finding which crashes are at one junction: by the map where there is one, and else by their cards and points."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median
from typing import NamedTuple

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import as_points, in_degrees, projected
from blackspot.model.maps import Index
from blackspot.model.records import MapJunction, Point
from blackspot.network.detect.statutory import at_one_junction
from blackspot.network.geography.names import Names
from blackspot.network.locate.coordinates import misplaced
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Located, Road


@dataclass(eq=False)
class Meeting:
    """A junction's crashes of all years, each on the road that its card names."""

    legs: dict[Road, list[Located]] = field(default_factory=lambda: defaultdict(list))
    mapped: MapJunction | None = None

    @cached_property
    def point(self) -> Point:
        crashes = (one.crash.point for some in self.legs.values() for one in some)
        xy = projected(self.mapped.nodes if self.mapped else list(filter(None, crashes)))
        return in_degrees(np.array(list(map(median, xy.T.tolist()))))[0]

    def in_period(self) -> list[Located]:
        return [one for road, some in self.legs.items() for one in some if one.crash.date in road.period]


def meetings_of(network: Network, mapped: list[MapJunction], knowledge: Knowledge) -> list[Meeting]:
    """A network's junctions that have crashes, each with the legs that can be believed. ``mapped`` are the map's."""
    believed = (_believed(meeting, knowledge) for meeting in _meetings(network, mapped, knowledge))
    return [meeting for meeting in believed if meeting]


class AtPoint(NamedTuple):
    """The crashes at one point whose cards all name a junction, or all do not."""

    point: Point
    names_junction: bool
    crashes: list[tuple[Road, Located]]
    reach_m: int
    """How near a junction must be, for these crashes to belong to it."""
    linked: frozenset[Point]
    """As in ``Street``. It is empty where no bridge or tunnel is near."""

    def reaches(self, nodes: Collection[Point]) -> bool:
        """Whether these crashes are on the same level as some nodes of the map, as far as is known."""
        return not (self.linked and nodes and self.linked.isdisjoint(nodes))


def linked_nodes(road: Road, located: Located) -> frozenset[Point]:
    """See ``Street.linked``."""
    point = located.crash.point
    return road.street.linked.get(point, frozenset()) if road.street and point else frozenset()


def crashes_by_point(network: Network, knowledge: Knowledge) -> list[AtPoint]:
    """Every crash that could belong to a junction: any in a street, and on a road those whose cards name one.

    Where no map shows the levels, a crash on a bridge also needs its card to name one.
    """
    settings, codes = knowledge.streets.junctions, knowledge.police.junction_elements
    crashes: dict[tuple[Point, bool, frozenset[Point]], list[tuple[Road, Located]]] = defaultdict(list)
    for road in network.roads.values():
        for located in (*road.earlier, *road.crashes) if road.street else road.crashes:
            point, elements = located.crash.point, located.crash.elements or ()
            linked = linked_nodes(road, located)
            named = not codes.isdisjoint(elements)
            level_is_known = linked or "bridge" not in elements
            if point and located.precise and (named or (road.street and level_is_known)):
                crashes[point, named, linked].append((road, located))
    groups = [
        AtPoint(point, named, some, settings.named_within_m if named else settings.any_within_m, linked)
        for (point, named, linked), some in crashes.items()
    ]
    return sorted(groups, key=lambda group: (group.point, group.names_junction, sorted(group.linked)))


def _meetings(network: Network, mapped: list[MapJunction], knowledge: Knowledge) -> Iterator[Meeting]:
    """First at the map's junctions. Then around the crashes that show one, beginning where they are thickest."""
    groups, search_m = crashes_by_point(network, knowledge), knowledge.streets.junctions.named_within_m
    xy = projected([group.point for group in groups])
    free = set(range(len(groups)))

    def take(numbers: list[int], on_map: MapJunction | None = None) -> Meeting:
        free.difference_update(numbers)
        meeting = Meeting(mapped=on_map)
        for road, located in (crash for number in numbers for crash in groups[number].crashes):
            meeting.legs[road].append(located)
        return meeting

    junction_of_node = [number for number, junction in enumerate(mapped) for _ in junction.nodes]
    nodes = Index(as_points(projected([node for junction in mapped for node in junction.nodes])))
    at_junction: dict[int, list[int]] = defaultdict(list)
    for number, near in enumerate(nodes.near(xy, search_m)):
        group = groups[number]
        within_reach = [junction_of_node[node] for metres, node in near if metres <= group.reach_m]
        if on_its_level := [junction for junction in within_reach if group.reaches(mapped[junction].nodes)]:
            at_junction[on_its_level[0]].append(number)
    for junction, numbers in sorted(at_junction.items()):
        yield take(numbers, mapped[junction])

    around = [
        [other for metres, other in near if metres <= groups[other].reach_m and groups[other].reaches(group.linked)]
        for group, near in zip(groups, Index(as_points(xy)).near(xy, search_m), strict=True)
    ]

    def crashes_around(number: int) -> list[tuple[Road, Located]]:
        return [crash for other in around[number] for crash in groups[other].crashes]

    names = Names(knowledge.streets)

    def main_street(road: Road) -> object:
        """A frontage road runs beside its street, and does not cross it."""
        name = names.street(road.own_name)
        return (road.street.town, name.kind, name.stems) if road.street else road

    def shows_junction(number: int) -> bool:
        """Its card names one; or it tells no elements, and a crash on another street is at the same point."""
        if groups[number].names_junction:
            return True
        untold = any(located.crash.elements is None for _, located in groups[number].crashes)
        return untold and len({main_street(road) for road, _ in crashes_around(number)}) > 1

    for number in sorted(filter(shows_junction, free), key=lambda number: (-len(crashes_around(number)), number)):
        if number in free:
            yield take([other for other in around[number] if other in free])


def _believed(meeting: Meeting, knowledge: Knowledge) -> Meeting | None:
    """The streets' part of it; or all of it, where the roads' addresses bear it out and it makes a site."""
    streets = Meeting({road: some for road, some in meeting.legs.items() if road.street}, meeting.mapped)
    if len(meeting.legs) > max(len(streets.legs), 1) and any(at_one_junction(meeting.in_period(), knowledge.statute)):
        legs = {
            road: some for road, some in meeting.legs.items() if road.street or _at_one_address(road, some, knowledge)
        }
        whole = Meeting(legs, meeting.mapped)
        alike = len({road.period for road in whole.legs}) == 1
        if alike and len(whole.legs) > 1 and any(at_one_junction(whole.in_period(), knowledge.statute)):
            return whole
    # Two towns may differ in the years that they can use, and a crash must stay within its period.
    return streets if len({road.period for road in streets.legs}) == 1 else None


def _at_one_address(road: Road, crashes: list[Located], knowledge: Knowledge) -> bool:
    wrong = set(map(id, misplaced(road, knowledge.settings.detection.coordinate_slack_m)))
    spread_m = max(one.position for one in crashes) - min(one.position for one in crashes)
    return spread_m <= knowledge.streets.junctions.one_address_m and wrong.isdisjoint(map(id, crashes))
