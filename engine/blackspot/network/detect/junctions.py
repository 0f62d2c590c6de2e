"""A junction is one place on several roads. Its crashes are gathered from every leg, and counted on one of them."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from statistics import median_low
from typing import Any

from blackspot.knowledge.base import Knowledge
from blackspot.model.axis import as_points, projected
from blackspot.model.maps import Index
from blackspot.model.records import MapJunction
from blackspot.network.detect.meetings import Meeting, crashes_by_point, linked_nodes, meetings_of
from blackspot.network.detect.statutory import windows
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Junction, Located, Road, in_order


def gather(
    network: Network, mapped: list[MapJunction], knowledge: Knowledge, hosts: Iterable[tuple[str, Interval]] = ()
) -> Network:
    """The network, with each junction's crashes moved to one of its legs. ``mapped`` are the map's junctions.

    Streets always gather. A road with kilometres does only where that makes a site by law, so that no crash leaves
    its address for nothing. ``hosts`` are stretches, each with its road's key. A junction on one of them is counted
    there, whichever leg is busier.
    """
    wanted: dict[str, list[Interval]] = defaultdict(list)
    for key, stretch in hosts:
        wanted[key].append(stretch)
    meetings = meetings_of(network, mapped, knowledge)
    by_law = cache(lambda road: [crashes for crashes, _ in windows(road.crashes, knowledge.statute)])
    gone: set[int] = set()  # the ids of the crashes that leave their roads
    guests: dict[Road, list[Located]] = defaultdict(list)
    junctions: dict[Road, list[Junction]] = defaultdict(list)
    for meeting in meetings:
        host = _host(meeting, by_law, wanted)
        position = _position(meeting, host)
        staying, moved = [], []
        for road, some in meeting.legs.items():
            for located in some:
                if _stays(road, located, host, position, knowledge):
                    staying.append(located)
                else:
                    gone.add(id(located))
                    moved.append(_as_guest(located, position))
        guests[host] += moved
        if crashes := [located for located in (*staying, *moved) if located.crash.date in host.period]:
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
    now = gathered if alike else gather(network, mapped, knowledge)
    roads = {}
    for key, road in network.roads.items():
        found = _gathered(now.roads[key])
        same = road is was.roads.get(key) and found == _gathered(gathered.roads[key])
        roads[key] = gathered.roads[key] if same else replace(road, **found)
    return replace(network, roads=roads)


def gathered_as(network: Network, earlier: Network, knowledge: Knowledge) -> dict[str, list[Located]]:
    """Each road's crashes, with those at an ``earlier`` network's junctions counted on the legs that it chose.

    This is not ``gather`` with ``hosts``, which finds the junctions anew and chooses among the legs that have crashes.
    Here they are given, and a crash moves to its junction even if it is the only one there. Else it would miss the
    works planned for that junction.
    """
    hosts = [(road, junction) for road in earlier.roads.values() for junction in road.junctions]
    index = Index(as_points(projected([junction.point for _, junction in hosts])))
    groups = crashes_by_point(network, knowledge)
    nearest = index.near(projected([group.point for group in groups]), knowledge.streets.junctions.named_within_m)
    moved: dict[int, tuple[str, Located]] = {}
    for group, near in zip(groups, nearest, strict=True):
        within_reach = [hosts[number] for metres, number in near if metres <= group.reach_m]
        if not within_reach:
            continue
        host, junction = within_reach[0]
        if not group.reaches({node for located in junction.crashes for node in linked_nodes(host, located)}):
            continue
        position = median_low(located.position for located in junction.crashes)
        for road, located in group.crashes:
            is_a_leg = (road.street and host.street) or road.own_name in junction.others
            if is_a_leg and not _stays(road, located, host, position, knowledge):
                moved[id(located)] = host.key, _as_guest(located, position)
    crashes = defaultdict(list)
    for road in network.roads.values():
        for located in road.crashes:
            key, counted = moved.get(id(located), (road.key, located))
            crashes[key].append(counted)
    return dict(crashes)


def _stays(road: Road, located: Located, host: Road, position: int, knowledge: Knowledge) -> bool:
    """Whether a crash on a leg keeps its address, when its junction is counted at a ``position`` on the ``host``.

    A leg of the host's own name may be another of its lines, far off in its chainage.
    """
    return road.key == host.key and abs(located.position - position) <= knowledge.streets.junctions.one_address_m


def _as_guest(located: Located, position: int) -> Located:
    return located._replace(low=position, high=position, guest=True)


def _as_located(road: Road) -> tuple[object, ...]:
    """All that gathering reads of a road, and that the user's entries can change."""
    return road.key, road.name, road.period, road.crashes, road.earlier


def _gathered(road: Road) -> dict[str, Any]:
    """All that gathering changes."""
    return {"crashes": road.crashes, "earlier": road.earlier, "junctions": road.junctions, "lent": road.lent}


def _host(meeting: Meeting, by_law: Callable[[Road], list[list[Located]]], wanted: dict[str, list[Interval]]) -> Road:
    """The leg that is ``wanted`` there; else that on which a site by law has most crashes beyond the junction; else a
    road, and else the busier."""

    def claim(road: Road) -> tuple[object, ...]:
        own = set(map(id, meeting.legs[road]))
        linked = {id(one) for window in by_law(road) if not own.isdisjoint(map(id, window)) for one in window}
        is_wanted = any(start <= _position(meeting, road) <= end for start, end in wanted.get(road.key, ()))
        return is_wanted, len(linked - own), not road.street, len(road.crashes) + len(road.earlier), road.key

    return max(meeting.legs, key=claim) if len(meeting.legs) > 1 else next(iter(meeting.legs))


def _position(meeting: Meeting, host: Road) -> int:
    """Where a junction lies along a leg: by its point on a street, and else by its crashes' addresses."""
    position = median_low(one.position for one in meeting.legs[host])
    if not (host.street and host.axis):
        return position
    measures, _ = host.axis.part_at(position).nearest(projected([meeting.point]))
    return round(float(measures[0]))


def _other_legs(meeting: Meeting, host: Road) -> tuple[str, ...]:
    busiest = sorted(meeting.legs, key=lambda road: (-len(meeting.legs[road]), road.key))
    names = [*(meeting.mapped.streets if meeting.mapped and host.street else ()), *(road.own_name for road in busiest)]
    return tuple(name for name in dict.fromkeys(names) if name and name != host.own_name)
