"""Where along a road each continuous measure fits, as the rules find it."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import NamedTuple

from blackspot.advice.diagnose.derive import derive
from blackspot.advice.diagnose.examination import Conclusion, because, conclude
from blackspot.advice.diagnose.levels import grade
from blackspot.advice.diagnose.sections import Section
from blackspot.common.errors import Place
from blackspot.common.texts import Text, join, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Crash
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.profile import Profile, Segment
from blackspot.network.locate.road import Road
from blackspot.reason.engines import Engine
from blackspot.reason.facts import Fact, Facts
from blackspot.reason.rulebase import RuleBase


@dataclass(frozen=True)
class Setting:
    """All pieces of which the same is known share one. ``fitting`` holds the rules' conclusions, by measure."""

    section: Section
    fitting: dict[str, list[Conclusion]]

    def usual(self, measure: str) -> list[Conclusion]:
        """Those that rest on what is known, or on what is usual for such a road."""
        return [one for one in self.fitting.get(measure, ()) if not one.assumes or one.assumes.usual]


class RoadPiece(NamedTuple):
    """A part of one kilometre along which nothing known changes. ``facts`` are as the records give them."""

    start: int
    end: int
    facts: Facts
    setting: Setting


class Fitter:
    """Runs the rules once for each setting, however many pieces of road have it."""

    def __init__(self, rules: RuleBase, engine: Engine, knowledge: Knowledge) -> None:
        self._rules, self._engine, self._knowledge = rules, engine, knowledge
        self._settings: dict[Hashable, Setting] = {}

    def pieces(self, road: Road, cells: list[Interval], cuts: Iterable[int]) -> Iterator[RoadPiece]:
        """The survey overrides the map, and the map the cards. Pieces end at the ``cuts`` too."""
        low, high = cells[0][0], cells[-1][1]
        cards = defaultdict[Interval, list[Crash]](list)
        for one in (*road.earlier, *road.crashes):
            cards[road.chainage.kilometre(one.position)].append(one.crash)
        rows = [Segment(*cell, self._from_cards(cards[road.chainage.kilometre(cell[0])])) for cell in cells]
        profile = Profile.layered([*rows, *road.mapped.over(low, high), *road.profile.over(low, high)], cuts)
        for segment in (one for stretch in intervals.union(cells) for one in profile.over(*stretch)):
            yield RoadPiece(segment.start, segment.end, segment.facts, self._setting(segment.facts))

    def _from_cards(self, crashes: list[Crash]) -> Facts:
        """A kilometre is in a settlement when half of its cards say so, and lit when any one does."""
        known = [crash for crash in crashes if crash.settlement is not None]
        inside = sum(bool(crash.settlement) for crash in known)
        detail = say("routes.settlement", n=inside, total=len(known)) if known else say("facts.settlement_assumed")
        facts = [Fact("settlement", bool(known) and 2 * inside >= len(known), detail=detail), Fact("street", False)]
        if lit := tuple(crash.place for crash in crashes if self._knowledge.tags.tags["lit"].of(crash)):
            facts.append(Fact("lit_nearby", True, "recorded", lit))
        return {fact.name: fact for fact in facts}

    def _setting(self, given: Facts) -> Setting:
        key = frozenset((name, fact.value) for name, fact in given.items())
        if key not in self._settings:
            section = Section(0, 0, dict(given), runs=[], inside=True, adjacent=False)
            derive(section.facts, self._knowledge)
            grade(section.facts, self._knowledge)
            fitting = defaultdict(list)
            for conclusion in conclude(section, self._rules, self._engine):
                if conclusion.rule.along:
                    fitting[conclusion.clause.conclusion].append(conclusion)
            self._settings[key] = Setting(section, dict(fitting))
        return self._settings[key]

    def because(self, conclusion: Conclusion) -> Text:
        return because(conclusion.rule, conclusion.section.facts, self._value)

    def against(self, conclusion: Conclusion, piece: RoadPiece) -> Text:
        """What keeps a rule that fired elsewhere from laying its measure on this piece."""
        facts = piece.setting.section.facts | piece.facts
        values = {name: fact.value for name, fact in facts.items()}
        failed = (one.name for one in conclusion.clause.conditions if bool(one.holds(values)) == one.blocker)
        name = next(failed, conclusion.rule.assumes.attribute if conclusion.rule.assumes else "settlement")
        title = self._knowledge.attributes[name].name
        if not (fact := facts.get(name)):
            return say("routes.unknown_there", name=title)
        basis = fact.detail or (cited(fact.places[0]) if name in piece.facts and fact.places else None)
        return say("routes.fact_there", name=title, value=join(filter(None, [self._value(fact), basis]), "; "))

    def _value(self, fact: Fact) -> Text:
        return join([self._knowledge.attributes[fact.name].codes.get(str(fact.value), fact.value)])


def cited(place: Place) -> Text:
    """With no folder, so that a result reads the same wherever its study lies."""
    return Place(PureWindowsPath(place.file).name, place.row, place.unit).text()
