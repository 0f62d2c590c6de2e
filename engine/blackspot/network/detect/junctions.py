"""A junction is one place on several roads. Its crashes are gathered from every leg, and counted on one of them."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from statistics import median, median_low
from typing import Any

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import as_points, in_degrees, projected
from blackspot.model.maps import Index
from blackspot.model.records import MapJunction, Point
from blackspot.network.detect.statutory import at_one_junction, windows
from blackspot.network.locate.coordinates import misplaced
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Junction, Located, Road, in_order


@dataclass(eq=False)
class _Meeting:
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


def gather(network: Network, mapped: list[MapJunction], knowledge: Knowledge) -> Network:
    """Streets always gather. A road with kilometres does only where that makes a site by law, so that no crash leaves
    its address for nothing.
    """
    meetings = list(filter(None, (_believed(one, knowledge) for one in _meetings(network, mapped, knowledge))))
    by_law = cache(lambda road: [crashes for crashes, _ in windows(road.crashes, knowledge.statute)])
    gone, guests, junctions = set[int](), defaultdict[Road, list[Located]](list), defaultdict(list)
    for meeting in meetings:
        host = _host(meeting, by_law)
        position, reach_m = _position(meeting, host), knowledge.streets.junctions.one_address_m
        # A leg of the host's own name may be another of its lines, far off in its chainage.
        crashes = [one for one in meeting.legs[host] if abs(one.position - position) <= reach_m]
        staying = set(map(id, crashes))
        for one in (one for some in meeting.legs.values() for one in some if id(one) not in staying):
            gone.add(id(one))
            crashes.append(replace(one, low=position, high=position, guest=True))
        guests[host] += [one for one in crashes if one.guest]
        if crashes := [one for one in crashes if one.crash.date in host.period]:
            junctions[host].append(Junction(in_order(crashes), _other_legs(meeting, host), meeting.point))
    roads = dict(network.roads)
    for road in dict.fromkeys(road for meeting in meetings for road in meeting.legs):
        held = [*(one for one in (*road.earlier, *road.crashes) if id(one) not in gone), *guests[road]]
        roads[road.key] = replace(
            road,
            crashes=in_order([one for one in held if one.crash.date in road.period]),
            earlier=[one for one in held if one.crash.date not in road.period],
            junctions=sorted(junctions[road], key=lambda one: one.interval),
            lent=[one for one in road.crashes if id(one) in gone],
        )
    return replace(network, roads=roads)


def regather(
    network: Network, was: Network, gathered: Network, mapped: list[MapJunction], knowledge: Knowledge
) -> Network:
    """As ``gather``, where a network that ``was`` nearly the same has been ``gathered`` before.

    A road that comes out the same stays the same object, so what was worked out for it still holds.
    """
    alike = list(map(_as_located, network.roads.values())) == list(map(_as_located, was.roads.values()))
    now, roads = gathered if alike else gather(network, mapped, knowledge), {}
    for key, road in network.roads.items():
        found = _gathered(now.roads[key])
        same = road is was.roads.get(key) and found == _gathered(gathered.roads[key])
        roads[key] = gathered.roads[key] if same else replace(road, **found)
    return replace(network, roads=roads)


def _as_located(road: Road) -> tuple[object, ...]:
    """All that gathering reads of a road, and that the user's entries can change."""
    return road.key, road.name, road.period, road.crashes, road.earlier


def _gathered(road: Road) -> dict[str, Any]:
    """All that gathering changes."""
    return {"crashes": road.crashes, "earlier": road.earlier, "junctions": road.junctions, "lent": road.lent}


def _meetings(network: Network, mapped: list[MapJunction], knowledge: Knowledge) -> Iterator[_Meeting]:
    """First at the map's junctions. Then around the crashes that show one, beginning where they are thickest."""
    settings, police = knowledge.streets.junctions, knowledge.police
    codes = {code for code, values in police.element_attributes.items() if "junction" in values}
    spots: dict[tuple[Point, bool], list[tuple[Road, Located]]] = defaultdict(list)
    for road in network.roads.values():
        for one in (*road.earlier, *road.crashes) if road.street else road.crashes:
            named = not codes.isdisjoint(one.crash.elements or ())
            if one.crash.point and one.precise and (named or road.street):
                spots[one.crash.point, named].append((road, one))
    keys = sorted(spots)
    xy, reach = (
        projected([point for point, _ in keys]),
        [settings.named_within_m if named else settings.any_within_m for _, named in keys],
    )
    free, found = set(range(len(keys))), defaultdict[int, list[int]](list)

    def meeting(numbers: list[int], on_map: MapJunction | None = None) -> _Meeting:
        made = _Meeting(mapped=on_map)
        free.difference_update(numbers)
        for road, one in (pair for number in numbers for pair in spots[keys[number]]):
            made.legs[road].append(one)
        return made

    nodes = [(number, node) for number, junction in enumerate(mapped) for node in junction.nodes]
    for number, near in enumerate(
        Index(as_points(projected([node for _, node in nodes]))).near(xy, settings.named_within_m)
    ):
        if near and near[0][0] <= reach[number]:
            found[nodes[near[0][1]][0]].append(number)
    yield from (meeting(numbers, mapped[junction]) for junction, numbers in sorted(found.items()))
    around = [
        [other for metres, other in near if metres <= reach[other]]
        for near in Index(as_points(xy)).near(xy, settings.named_within_m)
    ]

    def shows_junction(number: int) -> bool:
        """Its card names one; or it tells no elements, and a crash on another street is at the same spot."""
        untold = any(one.crash.elements is None for _, one in spots[keys[number]])
        return keys[number][1] or (
            untold and len({road for other in around[number] for road, _ in spots[keys[other]]}) > 1
        )

    for number in sorted(
        filter(shows_junction, free),
        key=lambda number: (-sum(len(spots[keys[other]]) for other in around[number]), number),
    ):
        if number in free:
            yield meeting([other for other in around[number] if other in free])


def _believed(meeting: _Meeting, knowledge: Knowledge) -> _Meeting | None:
    """The streets' part of it; or all of it, where the roads' addresses bear it out and it makes a site."""
    streets = _Meeting({road: some for road, some in meeting.legs.items() if road.street}, meeting.mapped)
    if len(meeting.legs) > max(len(streets.legs), 1) and any(at_one_junction(meeting.in_period(), knowledge.statute)):
        whole = _Meeting(
            {
                road: some
                for road, some in meeting.legs.items()
                if road.street or _at_one_address(road, some, knowledge)
            },
            meeting.mapped,
        )
        alike = len({road.period for road in whole.legs}) == 1
        if alike and len(whole.legs) > 1 and any(at_one_junction(whole.in_period(), knowledge.statute)):
            return whole
    # Two towns may differ in the years that they can use, and a crash must stay within its period.
    return streets if len({road.period for road in streets.legs}) == 1 else None


def _at_one_address(road: Road, crashes: list[Located], knowledge: Knowledge) -> bool:
    wrong = set(map(id, misplaced(road, knowledge.settings.detection.coordinate_slack_m)))
    spread_m = max(one.position for one in crashes) - min(one.position for one in crashes)
    return spread_m <= knowledge.streets.junctions.one_address_m and wrong.isdisjoint(map(id, crashes))


def _host(meeting: _Meeting, by_law: Callable[[Road], list[list[Located]]]) -> Road:
    """The leg on which a site by law has most crashes beyond the junction; else a road, and else the busier."""

    def claim(road: Road) -> tuple[object, ...]:
        own = set(map(id, meeting.legs[road]))
        linked = {id(one) for window in by_law(road) if not own.isdisjoint(map(id, window)) for one in window}
        return len(linked - own), not road.street, len(road.crashes) + len(road.earlier), road.key

    return max(meeting.legs, key=claim) if len(meeting.legs) > 1 else next(iter(meeting.legs))


def _position(meeting: _Meeting, host: Road) -> int:
    position = median_low(one.position for one in meeting.legs[host])
    if not (host.street and host.axis):
        return position
    measures, _ = host.axis.part_at(position).nearest(projected([meeting.point]))
    return round(float(measures[0]))


def _other_legs(meeting: _Meeting, host: Road) -> tuple[str, ...]:
    busiest = sorted(meeting.legs, key=lambda road: (-len(meeting.legs[road]), road.key))
    names = [*(meeting.mapped.streets if meeting.mapped and host.street else ()), *(road.own_name for road in busiest)]
    return tuple(name for name in dict.fromkeys(names) if name and name != host.own_name)
