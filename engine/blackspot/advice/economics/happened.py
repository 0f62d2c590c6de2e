"""What happened at a site in the period, beside the rest of its road.

The rest of the road is taken from its first crash to its last. A street, a road with under 3 km more, and records of
listed sites alone get no comparison.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

from blackspot import results
from blackspot.advice import formulas
from blackspot.advice.economics.treatment import Treatment
from blackspot.common.texts import Text, join, number, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import Kinds
from blackspot.model.records import Crash
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.road import Road, total_of


class _Tally(NamedTuple):
    """A road's crashes by kind, over the extent that they show."""

    knowledge: Knowledge
    extent: Interval
    crashes: Counter[str]


_TALLIES = WeakKeyDictionary[Road, _Tally]()
"""A road is counted once, however many sites it has."""


def _tally(road: Road, knowledge: Knowledge) -> _Tally:
    if road not in _TALLIES or _TALLIES[road].knowledge is not knowledge:
        start, end = map(road.chainage.position, road.extent(knowledge.settings.detection.stray_gap_m))
        crashes = Counter(_recorded_kind(one.crash, knowledge.kinds) for one in road.between(start, end))
        _TALLIES[road] = _Tally(knowledge, (start, end), crashes)
    return _TALLIES[road]


def _recorded_kind(crash: Crash, kinds: Kinds) -> str:
    if crash.fall:
        return "fall"
    return kinds.of(crash) or ("collision" if crash.type == "collision" else "untold")


@dataclass
class SiteCrashes:
    """A site's own crashes. Unlike its forecast, this shares no crash among kinds and borrows nothing."""

    treatment: Treatment

    @cached_property
    def _by_kind(self) -> dict[str, list[Crash]]:
        found = defaultdict(list)
        for one in self.treatment.site.crashes:
            found[_recorded_kind(one.crash, self.treatment.knowledge.kinds)].append(one.crash)
        return found

    def known_as(self, kind: str) -> str | None:
        """What the site's crashes of the kind ``other`` were, where their records agree: ``animal`` or ``rail``."""
        if kind != "other" or not (crashes := self._by_kind.get(kind)):
            return None
        if all(crash.type == "animal" for crash in crashes):
            return "animal"
        elements = self.treatment.knowledge.police.element_attributes
        at_rail = {code for code, values in elements.items() if "rail_crossing" in values}
        return "rail" if all(at_rail.intersection(crash.elements or ()) for crash in crashes) else None

    @cached_property
    def _elsewhere(self) -> dict[str, float] | None:
        """By kind: the crashes on the site's length of the rest of its road. ``None`` when the records cannot tell."""
        site, knowledge = self.treatment.site, self.treatment.knowledge
        only_listed = "given" in site.methods and not self.treatment.forecast.model
        if site.road.street or only_listed or not site.road.crashes:
            return None
        _, (start, end), on_road = _tally(site.road, knowledge)
        rest_m = intervals.length(intervals.without([(start, end)], [site.studied]))
        if rest_m < max(site.studied_m, knowledge.forecast.harm.least_rest_m):
            return None
        own = (_recorded_kind(one.crash, knowledge.kinds) for one in site.crashes if start <= one.position <= end)
        return {kind: count * site.studied_m / rest_m for kind, count in (on_road - Counter(own)).items()}

    @cached_property
    def table(self) -> list[results.Happened]:
        """The greatest loss first, and then the most crashes."""
        book, elsewhere = self.treatment.book, self._elsewhere

        def weight(kind: str) -> tuple[float, int]:
            crashes = self._by_kind[kind]
            killed, injured = sum(one.killed or 0 for one in crashes), sum(one.injured or 0 for one in crashes)
            return formulas.casualty_loss(killed, injured, book.death_cost, book.injury_cost), len(crashes)

        return [
            results.Happened(
                kind=kind,
                crashes=len(self._by_kind[kind]),
                killed=total_of([one.killed for one in self._by_kind[kind]]),
                elsewhere=None if elsewhere is None else round(elsewhere.get(kind, 0), 4),
                known_as=self.known_as(kind),
            )
            for kind in sorted(sorted(self._by_kind), key=weight, reverse=True)
        ]

    def sentences(self) -> list[Text]:
        """The kind that did most harm, and the rest of the road beside it."""
        if not self.table:
            return [say("advice.no_crashes")]
        worst = self.table[0]
        killed = say("advice.killed", n=worst.killed) if worst.killed else ""
        total = len(self.treatment.site.crashes)
        lines = [say("advice.worst", kind=self._name(worst.kind), n=worst.crashes, total=total, killed=killed)]
        if worst.elsewhere is not None and self._elsewhere is not None:
            lines.append(say("advice.elsewhere", n=_few(worst.elsewhere), total=_few(sum(self._elsewhere.values()))))
        return lines + (self._movements() if worst.kind == "pedestrian" else [])

    def most_frequent(self) -> list[Text]:
        """Where that is not the kind that did most harm."""
        frequent = max(self.table, key=lambda row: row.crashes, default=None)
        if frequent is None or frequent is self.table[0]:
            return []
        beside = "" if frequent.elsewhere is None else say("advice.against", n=_few(frequent.elsewhere))
        return [say("advice.frequent", kind=self._name(frequent.kind), n=frequent.crashes, beside=beside)]

    def _name(self, kind: str) -> Text:
        crashes, knowledge = self._by_kind[kind], self.treatment.knowledge
        in_dark = sum(bool(knowledge.tags.tags["dark"].of(one)) for one in crashes)
        name = say(f"common.kind_{self.known_as(kind) or kind}")
        if in_dark < knowledge.forecast.harm.dark_share * len(crashes):
            return name
        return say("harm.in_the_dark" if in_dark == len(crashes) else "advice.mostly_dark", kind=name)

    def _movements(self) -> list[Text]:
        told = Counter(filter(None, map(self.treatment.knowledge.kinds.movement, self._by_kind["pedestrian"])))
        most_first = sorted(told, key=lambda name: (-told[name], name))
        parts = [say(f"advice.movement_{name}", n=told[name]) for name in most_first]
        return [say("advice.movements", parts=join(parts, "; "))] if parts else []


def _few(crashes: float) -> Text:
    if 0 < crashes < 0.1:
        return say("advice.under", n=0.1)
    return number(crashes, 1 if crashes else 0)
