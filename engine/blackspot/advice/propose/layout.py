"""Laying a work out so that it can be built: continuous where it must run, and in one spot where it is one thing."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate

from blackspot.advice.diagnose.examination import Conclusion, Examination
from blackspot.knowledge.attributes import at
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Continuity
from blackspot.knowledge.tables import ELEMENTS
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Located
from blackspot.reason.clauses import Condition, Values
from blackspot.reason.facts import value_of

_AT_ELEMENTS = frozenset(map(at, ELEMENTS))
_OF_THE_ROAD = ("survey", "formula", "level")


def continuous(stretches: list[Interval], run: Continuity, room: list[Interval], site: Interval) -> list[Interval]:
    """With short gaps closed and each piece of the least length, as far as there is ``room``."""
    laid = []
    for space in intervals.union([*room, *stretches]):
        joined = intervals.union(intervals.clip(stretches, space), run.gap_m)
        laid += intervals.union((_lengthened(piece, run.least_m, space, site) for piece in joined), run.gap_m)
    return laid


def _lengthened(piece: Interval, metres: int, space: Interval, site: Interval) -> Interval:
    """About its middle, and then moved to lie on the site and within the space as far as it can."""
    longer = intervals.at_least(piece, metres)
    around = min(site[0], piece[0]), max(site[1], piece[1])
    if intervals.length([longer]) <= intervals.length([around]):
        longer = moved_into(longer, around)
    return moved_into(longer, space)


def moved_into(stretch: Interval, space: Interval) -> Interval:
    """Shifted to lie within a space, and cut where that is too short for it."""
    (start, end), (low, high) = stretch, space
    if end - start > high - low:
        return space
    shift = max(low - start, 0) - max(end - high, 0)
    return start + shift, end + shift


def open_to(border: int, stretches: list[Interval], room: list[Interval]) -> Interval | None:
    """The gap between some stretches and a border beyond them, if there is ``room`` all along it."""
    if not stretches:
        return None
    gap = (border, stretches[0][0]) if border <= stretches[0][0] else (stretches[-1][1], border)
    return None if intervals.length(intervals.without([gap], room)) else gap


def room_for(
    conclusions: list[Conclusion], margin_m: int, examination: Examination, knowledge: Knowledge
) -> list[Interval]:
    """Where, on the site and a margin of its ground, nothing that is known of the road speaks against a work.

    Work that rests on a survey runs only as far as that survey shows the same need.
    """
    ways = {(tuple(_about_the_road(one, examination, knowledge)), one.basis == "surveyed") for one in conclusions}

    def fits(condition: Condition, values: Values, surveyed: bool) -> bool:
        holds = condition.holds(values)
        if condition.blocker:
            return not holds
        if holds is not None:
            return bool(holds)
        is_measured = knowledge.attributes[condition.name].source != "formula" and condition.name != "settlement"
        return not (surveyed and is_measured)

    free = (
        part
        for part, values in _known(margin_m, examination)
        if any(all(fits(one, values, surveyed) for one in way) for way, surveyed in ways)
    )
    return intervals.union(free)


def faster_than(kmh: int, margin_m: int, examination: Examination, knowledge: Knowledge) -> list[Interval]:
    """Where, on the site and a margin of its ground, the limit in force is higher."""
    return intervals.union(part for part, values in _known(margin_m, examination) if in_force(values, knowledge) > kmh)


def open_road(margin_m: int, examination: Examination) -> list[Interval]:
    """Where the road is known to be outside a settlement: by a table or a map, or by more than a lone card."""
    site = examination.site
    said = intervals.union(part for part, values in _known(margin_m, examination) if values.get("settlement") is False)
    cards = [one.position for one in site.crashes if one.crash.settlement is False]
    return [
        (start, end)
        for start, end in said
        if sum(start <= position <= end for position in cards) > 1
        or any(value_of(one.facts, "settlement") is False for one in site.road.profile.over(start, end))
    ]


def in_force(values: Values, knowledge: Knowledge) -> int:
    """The posted limit, or else the general one."""
    general = knowledge.particulars.limits.general_kmh.of(bool(values.get("settlement")))
    return round(float(values.get("speed_limit_kmh") or general))


def _known(margin_m: int, examination: Examination) -> list[tuple[Interval, Values]]:
    """Each part of the site and of a margin of its ground, with what is known of it."""
    site = examination.site
    window = max(site.studied[0] - margin_m, site.ground[0]), min(site.studied[1] + margin_m, site.ground[1])
    known = [(one.interval, examination.values(one)) for one in examination.sections if not one.adjacent]
    for segment in site.road.profile.over(*window):
        beyond = intervals.without([segment.interval], [interval for interval, _ in known])
        known += [(part, {name: fact.value for name, fact in segment.facts.items()}) for part in beyond]
    known += [(part, {}) for part in intervals.without([window], [interval for interval, _ in known])]
    return [(piece, values) for part, values in known for piece in intervals.clip([part], window)]


def _about_the_road(conclusion: Conclusion, examination: Examination, knowledge: Knowledge) -> Iterator[Condition]:
    """What a firing, and the findings under it, asked of the road and not of its crashes."""
    for condition in conclusion.clause.conditions:
        if condition.blocker:
            yield condition
        elif condition.finding:
            under = (one for one in examination.findings[condition.finding] if one.section is conclusion.section)
            as_firm = min(under, key=lambda one: one.basis != conclusion.basis)
            yield from _about_the_road(as_firm, examination, knowledge)
        elif condition.name not in _AT_ELEMENTS and knowledge.attributes[condition.name].source in _OF_THE_ROAD:
            yield condition


def best_spot(crashes: list[Located], weight: Callable[[Located], float], metres: int, fallback: Interval) -> Interval:
    """The stretch of that length which holds the most weight; with none, that in the middle of the ``fallback``."""
    aimed = sorted((one.position, share) for one in crashes if (share := weight(one)))
    if not aimed:
        middle = sum(fallback) // 2
        return intervals.at_least((middle, middle), metres)
    positions = [position for position, _ in aimed]
    totals = [0, *accumulate(share for _, share in aimed)]
    afters = [bisect_right(positions, position + metres) for position in positions]
    first = max(range(len(positions)), key=lambda index: round(totals[afters[index]] - totals[index], 6))
    return intervals.at_least((positions[first], positions[afters[first] - 1]), metres)
