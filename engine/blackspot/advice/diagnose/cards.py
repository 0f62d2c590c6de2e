"""What crash records say about the road: elements at the spot and recorded defects, each with an extent."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from blackspot.common.errors import Place
from blackspot.common.texts import join, say
from blackspot.knowledge.attributes import Counting, recorded
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Crash, Value
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.period import Period
from blackspot.network.locate.profile import Segment
from blackspot.network.locate.road import Located
from blackspot.reason.facts import Fact


def card_segments(site: Site, knowledge: Knowledge) -> list[Segment]:
    """Later segments override earlier ones."""
    return [one for read in (_settlements, _lighting, _defects, _elements) for one in read(site, knowledge)]


def over_map(site: Site, knowledge: Knowledge) -> Iterator[Segment]:
    """What the cards say against the map. A map tells that lamps exist, and only a card whether they work."""
    for entry in knowledge.over_map.entries if site.road.map_rows else ():
        telling = (one for one in site.crashes if entry.told_by(one.crash))
        if entry.field == "elements":
            reaches = [(_spot(one, entry.attribute, site, knowledge), one) for one in telling]
        else:
            fresh = (one for one in telling if is_fresh(entry.code, one.crash, site, knowledge))
            reaches = [(reach, one) for one in fresh for reach in reach_of([one], site, knowledge)]
        for start, end in intervals.union(reach for reach, _ in reaches):
            places = _places(one.crash for reach, one in reaches if start <= reach[0] <= end)
            for shown in site.road.mapped.over(start, end):
                if (said := shown.facts.get(entry.attribute)) and said.value in entry.mapped:
                    detail = say("facts.over_map", place=said.places[0].text())
                    fact = Fact(said.name, entry.value, entry.basis, places, (), knowledge.over_map.source, detail)
                    yield Segment(max(start, shown.start), min(end, shown.end), {fact.name: fact})


def settlement(site: Site) -> Fact:
    """Where neither the roads table nor a nearby card says: as most of the site's crashes say, and else outside."""
    known = [one.crash for one in site.crashes if one.crash.settlement is not None]
    inside = [crash for crash in known if crash.settlement]
    detail = say("facts.settlement", n=len(inside), total=len(known)) if known else say("facts.settlement_assumed")
    return Fact("settlement", 2 * len(inside) > len(known), None, _places(known), detail=detail)


def is_fresh(defect: str, crash: Crash, site: Site, knowledge: Knowledge) -> bool:
    """Whether a card is recent enough to show that a defect is still there at the period's end."""
    upkeep = knowledge.police.ageing.defects.get(defect)
    return not upkeep or Period(crash.date, site.road.period.end).years * 12 <= upkeep.months


def lapsed(site: Site, knowledge: Knowledge) -> dict[str, list[Located]]:
    """The defects that only cards older than their upkeep cycle record, with those crashes."""
    recording = _by_defect(site)
    return {
        code: some
        for code, some in recording.items()
        if not any(is_fresh(code, one.crash, site, knowledge) for one in some)
    }


def recurring(site: Site, knowledge: Knowledge) -> Fact:
    """The most calendar years in which cards record one defect of upkeep."""
    ageing = knowledge.police.ageing
    recording = {code: some for code, some in _by_defect(site).items() if code in ageing.defects}
    years = {code: sorted({one.crash.date.year for one in some}) for code, some in recording.items()}
    if not (code := max(years, key=lambda code: len(years[code]), default=None)):
        return Fact("recurring_defect_years", 0)
    detail = join([knowledge.police.defect_names[code], join(years[code])], ": ")
    places = _places(one.crash for one in recording[code])
    return Fact("recurring_defect_years", len(years[code]), "recorded", places, (), ageing.source, detail)


def _by_defect(site: Site) -> dict[str, list[Located]]:
    codes = sorted({code for one in site.treatable for code in one.crash.defects or ()})
    return {code: [one for one in site.treatable if code in (one.crash.defects or ())] for code in codes}


def counted(crashes: Iterable[Located], counting: Counting, knowledge: Knowledge) -> list[Located]:
    """A crash whose record does not tell its kind or its manoeuvre is no ground for a rule that asks for one."""
    kinds, tags = knowledge.kinds, knowledge.tags.tags

    def counts(crash: Crash) -> bool:
        return bool(
            (not counting.kind or kinds.of(crash) == counting.kind)
            and (not counting.tag or tags[counting.tag].of(crash))
            and not (counting.without and tags[counting.without].of(crash))
            and (not counting.movement or kinds.movement(crash) in (counting.movement, None))
            and (not counting.manoeuvres or kinds.manoeuvre(crash) in counting.manoeuvres)
            and not (counting.other_than and kinds.manoeuvre(crash) in counting.other_than)
        )

    return [one for one in crashes if counts(one.crash)]


def reach_of(
    crashes: Iterable[Located], site: Site, knowledge: Knowledge, within_m: int | None = None
) -> list[intervals.Interval]:
    """The parts of the site that these crashes speak for."""
    metres = within_m or knowledge.settings.extents.recorded_defect_m
    around = (_around(one, metres) if one.precise else (one.low, one.high) for one in crashes)
    return intervals.clip(intervals.union(around), site.studied)


def _settlements(site: Site, knowledge: Knowledge) -> Iterator[Segment]:
    """A long site may run into a village: it is taken to lie around the cards that say so, small gaps closed.

    It ends halfway to the next card that says otherwise. Where most cards around say otherwise, there is none.
    """
    in_village = [one for one in site.crashes if one.crash.settlement is True]
    on_open_road = [one for one in site.crashes if one.crash.settlement is False]
    if not (in_village and on_open_road):
        return
    outside = _places(one.crash for one in on_open_road)
    yield Segment(*site.studied, {"settlement": Fact("settlement", False, None, outside)})
    ends = [(end, end) for end in site.studied]  # so that no sliver is left at an end
    gap_m = knowledge.settings.extents.recorded_defect_m
    for start, end in intervals.union(reach_of(in_village, site, knowledge) + ends, gap_m):
        inside = [one for one in in_village if start <= one.position <= end]
        against = [one for one in on_open_road if start <= one.position <= end]
        if not inside or len(inside) < len(against):
            continue
        first, last = min(one.low for one in inside), max(one.high for one in inside)
        begins = max([start, *((one.high + first) // 2 for one in against if one.high < first)])
        finishes = min([end, *((last + one.low + 1) // 2 for one in against if one.low > last)])
        fact = Fact("settlement", True, None, _places(one.crash for one in inside))
        yield Segment(begins, finishes, {"settlement": fact})


def _lighting(site: Site, knowledge: Knowledge) -> Iterator[Segment]:
    """A card that tells of lamps speaks for the road around it, but only halfway to one that tells of none."""
    tags = knowledge.tags.tags
    lit, unlit = ([one for one in site.crashes if tags[name].of(one.crash)] for name in ("lit", "unlit"))
    dark = sorted(one.position for one in unlit if one.precise)
    margin_m = knowledge.settings.extents.same_element_m  # cards that near each other speak of one place
    spans = []
    for one in lit:
        before, after = bisect_left(dark, one.position - margin_m), bisect_right(dark, one.position + margin_m)
        low = (dark[before - 1] + one.position) // 2 if before else 0
        high = (dark[after] + one.position) // 2 if after < len(dark) else site.studied[1]
        spans += intervals.clip(reach_of([one], site, knowledge), (low, high))
    for start, end in intervals.union(spans):
        places = _places(_between(lit, start, end))
        yield Segment(start, end, {"lit_nearby": Fact("lit_nearby", True, "recorded", places)})


def _defects(site: Site, knowledge: Knowledge) -> Iterator[Segment]:
    if all(one.crash.defects is None for one in site.crashes):
        return
    settings = knowledge.settings.extents
    yield Segment(*site.studied, {name: Fact(name, 0) for name in map(recorded, knowledge.police.defect_names)})
    for code, recording in _by_defect(site).items():
        crashes = [one for one in recording if is_fresh(code, one.crash, site, knowledge)]
        for start, end in reach_of(crashes, site, knowledge):
            here = _between(crashes, start, end)
            detail = say("facts.last_recorded", date=max((crash.date for crash in here), default=""))
            fact = Fact(recorded(code), len(here), "recorded", _places(here), (), settings.source, detail)
            yield Segment(start, end, {fact.name: fact})


class _Mention(NamedTuple):
    """What a card says of one attribute."""

    card: Located
    value: Value


def _elements(site: Site, knowledge: Knowledge) -> Iterator[Segment]:
    settings = knowledge.settings.extents
    by_name: dict[str, list[_Mention]] = defaultdict(list)
    for one in site.crashes:
        for code in sorted(one.crash.elements or ()):
            for name, value in knowledge.police.element_attributes[code].items():
                by_name[name].append(_Mention(one, value))
    own = set(map(id, site.crashes))
    for junction in (one for one in site.road.junctions if one.others):  # where no card names it, its legs show it
        if not any(one in junction.crashes for one, _ in by_name.get("junction", ())):
            by_name["junction"] += [_Mention(one, "at_grade") for one in junction.crashes if id(one) in own]
    spots = {name: [_spot(one, name, site, knowledge) for one, _ in some] for name, some in by_name.items()}
    spans = {name: intervals.union(some, settings.same_element_m) for name, some in spots.items()}
    for name, mentions in by_name.items():
        for start, end in _over_whole(spans[name], spans.get(knowledge.attributes[name].of or "", [])):
            here = [mention for mention, spot in zip(mentions, spots[name], strict=True) if start <= spot[0] <= end]
            latest = max(here, key=lambda mention: (mention.card.crash.date, str(mention.value))).value
            places = tuple(dict.fromkeys(mention.card.crash.place for mention in here))
            yield Segment(start, end, {name: Fact(name, latest, "recorded", places, (), settings.source)})


def _over_whole(told: list[intervals.Interval], elements: list[intervals.Interval]) -> list[intervals.Interval]:
    """What cards tell of one part of an element holds for all of it: signals rule their whole junction."""
    told_once = (one for one in elements if len(intervals.clip(told, one)) == 1)
    return intervals.union([*told, *told_once])


def _spot(crash: Located, attribute: str, site: Site, knowledge: Knowledge) -> intervals.Interval:
    """A card's element lies on the map's one nearby, lest they be taken for two; or else at the crash."""
    declared, extents = knowledge.attributes[attribute], knowledge.settings.extents
    shown_by = knowledge.shown_by(declared.of) if declared.of else [attribute]
    near = site.road.mapped.over(*_around(crash, knowledge.streets.junctions.named_within_m))
    on_map = intervals.union(one.interval for one in near if not one.facts.keys().isdisjoint(shown_by))
    nearest = min(on_map, key=lambda one: abs(sum(one) / 2 - crash.position), default=None)
    return nearest or _around(crash, extents.recorded_element_m // 2)


def _between(crashes: Iterable[Located], start: int, end: int) -> list[Crash]:
    return [one.crash for one in crashes if start <= one.position <= end]


def _places(crashes: Iterable[Crash]) -> tuple[Place, ...]:
    return tuple(crash.place for crash in crashes)


def _around(crash: Located, metres: int) -> intervals.Interval:
    return max(crash.position - metres, 0), crash.position + metres
