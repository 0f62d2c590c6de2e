"""Facts about who is hurt at a site and how: counts by kind, and each kind's share of the expected loss."""

from collections.abc import Mapping

from blackspot.advice.diagnose.cards import reach_of
from blackspot.advice.diagnose.sections import Section, split
from blackspot.common.texts import say
from blackspot.knowledge.attributes import Counting
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.road import Located
from blackspot.reason.facts import Fact, Facts, value_of

_NO_CROSSING = ("none", "missing")


def harm_facts(site: Site, loss_shares: Mapping[str, float], knowledge: Knowledge) -> Facts:
    """Those that hold for the whole site."""
    facts = []
    for name, counting in knowledge.countings.items():
        if counting.what == "crashes":
            facts.append(_count(name, _counted(site, counting, knowledge)))
        elif counting.what == "loss_pct":
            share = round(100 * loss_shares[counting.kind])
            facts.append(Fact(name, share, source=knowledge.forecast.borrowing.source))
    shows = knowledge.police.element_attributes
    walking = (one for one in site.crashes if one.crash.type == "pedestrian" and one.crash.elements is not None)
    astray = [
        one
        for one in walking
        if all(shows[code].keys().isdisjoint(("pedestrian_crossing", "junction")) for code in one.crash.elements or ())
    ]
    return {fact.name: fact for fact in (*facts, _count("off_crossing_pedestrians", astray))}


def with_nearby(site: Site, sections: list[Section], knowledge: Knowledge) -> list[Section]:
    """Cut the sections around each cluster of crashes that a `nearby` fact counts, and give them its count."""
    clusters = {
        name: [
            (reach, _count(name, [one for one in crashes if reach[0] <= one.position <= reach[1]]))
            for reach in reach_of(crashes, site, knowledge)
        ]
        for name, counting in knowledge.countings.items()
        if counting.what == "nearby"
        for crashes in [_counted(site, counting, knowledge)]
    }
    sections = split(sections, (end for some in clusters.values() for reach, _ in some for end in reach))
    for name, some in clusters.items():
        none = Fact(name, 0)
        for section in sections:
            near = (fact for reach, fact in some if intervals.overlap([section.interval], [reach]))
            section.facts[name] = next(near, none)
    _mark_crossings(sections, knowledge)
    return sections


def _counted(site: Site, counting: Counting, knowledge: Knowledge) -> list[Located]:
    """A crash whose record does not tell its kind is no ground for a rule."""
    of_kind = (one for one in site.crashes if knowledge.kinds.of(one.crash) == counting.kind)
    if counting.movement:
        of_kind = (one for one in of_kind if knowledge.kinds.movement(one.crash) in (counting.movement, None))
    tags = knowledge.tags.tags
    tagged = (one for one in of_kind if not counting.tag or tags[counting.tag].of(one.crash))
    return [one for one in tagged if not (counting.without and tags[counting.without].of(one.crash))]


def _count(name: str, crashes: list[Located]) -> Fact:
    return Fact(name, len(crashes), None, tuple(one.crash.place for one in crashes))


def _mark_crossings(sections: list[Section], knowledge: Knowledge) -> None:
    metres = knowledge.settings.extents.recorded_defect_m
    for crossing in sections:
        shown = crossing.facts.get("pedestrian_crossing")
        if (
            not shown
            and value_of(crossing.facts, "street")
            and value_of(crossing.facts, "junction_control") == "signals"
        ):
            shown = crossing.facts["junction_control"]  # a street's signals have their crossings
        if shown and shown.value not in _NO_CROSSING:
            fact = Fact("crossing_nearby", True, shown.basis, shown.places, detail=say("facts.within_m", n=metres))
            for section in sections:
                if intervals.overlap([section.interval], [(crossing.start - metres, crossing.end + metres)]):
                    section.facts.setdefault(fact.name, fact)
