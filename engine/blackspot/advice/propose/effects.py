"""What a measure does at one place, and to which of its crashes."""

from collections.abc import Iterable, Sequence

from blackspot.advice.diagnose.sections import Section
from blackspot.advice.effect import Effect, Impact, coverage, odds, remaining
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Evidence, Measure
from blackspot.knowledge.kinds import KINDS
from blackspot.knowledge.vocabulary import Tag
from blackspot.network.detect.sites import Site
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Located


def evidence_at(measure: Measure, sections: Sequence[Section]) -> list[Evidence]:
    """The entries that hold on these sections. One that depends on the road holds if it does on any of them."""

    def holds(one: Evidence, section: Section) -> bool:
        return all(
            name in section.facts and bound.holds(section.facts[name].number) for name, bound in one.where.items()
        )

    return [one for one in measure.evidence if not one.where or any(holds(one, section) for section in sections)]


def effect_of(
    measure: Measure,
    treated_m: int,
    site: Site,
    evidence: list[Evidence],
    knowledge: Knowledge,
    also_targets: Iterable[str] = (),
) -> Effect:
    """Of a measure that reaches ``treated_m`` metres of a site, by the ``evidence`` that holds there.

    ``also_targets`` are the tags at which the rules aim it here. They add nothing to one that targets all crashes.
    """
    scope, tags = measure.scope, knowledge.tags.tags
    own = [tags[code] for code in scope.targets]
    more = [tags[code] for code in dict.fromkeys(also_targets) if own and code not in scope.targets]
    return Effect(
        measure.p or 0,
        coverage(treated_m, site.studied_m),
        targets=(*own, *more),
        impacts=impacts_of(measure, evidence, knowledge, more),
        movement=scope.movement,
        manoeuvres=tuple(scope.manoeuvres),
    )


def impacts_of(
    measure: Measure, evidence: list[Evidence], knowledge: Knowledge, more: Sequence[Tag] = ()
) -> tuple[Impact, ...]:
    """With no evidence, the table's share acts on the kinds and conditions that the measure targets.

    It also acts on ``more`` at which a rule aims the measure here, such as head-on collisions for a median's barrier.
    """
    p = measure.p or 0

    def on(tag: Tag, condition: str | None) -> Impact:
        return Impact(tuple(tag.kinds or KINDS), condition, 1 - p, 1 - p)

    impacts = []
    for entry in evidence:
        factor = entry.factor or 1 - p
        kinds = tuple(entry.kinds or KINDS)
        impacts.append(Impact(kinds, entry.condition, factor, entry.killed or factor, entry.error))
    if not evidence:
        own = [knowledge.tags.tags[code] for code in measure.scope.targets]
        # A target that is neither a kind nor a condition is taken to be its usual share of all crashes.
        loose = min(sum(tag.share for tag in own if not (tag.kinds or tag.condition)), 1) if own else 1
        if loose:
            impacts.append(Impact(KINDS, None, 1 - p * loose, 1 - p * loose))
        impacts += [on(tag, tag.condition) for tag in own if tag.kinds or tag.condition]
    reached = {kind for impact in impacts for kind in impact.kinds}
    impacts += [on(tag, None) for tag in more if p and tag.kinds and reached.isdisjoint(tag.kinds)]
    return tuple(impacts)


def aim(effect: Effect, located: Located, knowledge: Knowledge) -> float:
    """How far a crash is one that a measure could prevent (6.1.4). One of unknown kind counts as a share."""
    if located.crash.fall or (effect.manoeuvres and knowledge.kinds.manoeuvre(located.crash) not in effect.manoeuvres):
        return 0.0
    if effect.movement and knowledge.kinds.movement(located.crash) not in (effect.movement, None):
        return 0.0
    if effect.p:
        return effect.aim(located.crash)
    kinds = {kind for impact in effect.impacts for kind in impact.kinds}
    shares = zip(KINDS, knowledge.kinds.shares(located.crash), strict=True)
    return min(sum(share for kind, share in shares if kind in kinds), 1)


def targeted(effect: Effect, reach: list[Interval], site: Site, knowledge: Knowledge) -> float:
    """The site's crashes within ``reach`` that it could prevent."""
    return sum(aim(effect, one, knowledge) for one in site.within(reach))


def together(first: tuple[Impact, ...], general: Impact) -> tuple[Impact, ...]:
    """The impacts of a work that also does something ``general``, to all crashes (formula 6.2)."""

    def left(ours: float, theirs: float) -> float:
        return remaining(odds(1 - ours) + odds(1 - theirs))

    both = (
        one._replace(factor=left(one.factor, general.factor), killed=left(one.killed, general.killed)) for one in first
    )
    return general, *both
