"""Facts about who is hurt at a site and how: counts by kind, and each kind's share of the expected loss."""

from collections.abc import Mapping

from blackspot.advice.diagnose.cards import counted, reach_of
from blackspot.advice.diagnose.sections import Section, split
from blackspot.common.texts import say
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
            facts.append(_count(name, counted(site.treatable, counting, knowledge)))
        elif counting.what == "loss_pct" and counting.kind:
            share = round(100 * loss_shares[counting.kind])
            facts.append(Fact(name, share, source=knowledge.forecast.borrowing.source))
    return {fact.name: fact for fact in facts}


def with_nearby(site: Site, sections: list[Section], knowledge: Knowledge) -> list[Section]:
    """Cut the sections around each cluster of crashes that a `nearby` fact counts, and give them its count."""
    clusters = {}
    for name, counting in knowledge.countings.items():
        if counting.what == "nearby":
            crashes = counted(site.treatable, counting, knowledge)
            clusters[name] = [
                ((start, end), _count(name, [one for one in crashes if start <= one.position <= end]))
                for start, end in reach_of(crashes, site, knowledge, counting.within_m)
            ]
    sections = split(sections, (end for some in clusters.values() for reach, _ in some for end in reach))
    for name, some in clusters.items():
        none = Fact(name, 0)
        for section in sections:
            near = (fact for reach, fact in some if intervals.overlap([section.interval], [reach]))
            section.facts[name] = next(near, none)
    _mark_crossings(sections, knowledge)
    return sections


def _count(name: str, crashes: list[Located]) -> Fact:
    return Fact(name, len(crashes), None, tuple(one.crash.place for one in crashes))


def _mark_crossings(sections: list[Section], knowledge: Knowledge) -> None:
    metres = knowledge.settings.extents.recorded_defect_m
    for crossing in sections:
        shown = crossing.facts.get("pedestrian_crossing")
        has_signals = value_of(crossing.facts, "junction_control") == "signals"
        if not shown and has_signals and value_of(crossing.facts, "street"):
            shown = crossing.facts["junction_control"]  # a street's signals have their crossings
        if shown and shown.value not in _NO_CROSSING:
            fact = Fact("crossing_nearby", True, shown.basis, shown.places, detail=say("facts.within_m", n=metres))
            for section in sections:
                if intervals.overlap([section.interval], [(crossing.start - metres, crossing.end + metres)]):
                    section.facts.setdefault(fact.name, fact)
