"""From the firings of rules to proposals: a measure or action, and the sections that call for it."""

from dataclasses import dataclass, field

from blackspot.advice.diagnose.deficiencies import firm
from blackspot.advice.diagnose.examination import Conclusion
from blackspot.advice.diagnose.sections import Section, extent
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Stretch
from blackspot.network.locate import intervals
from blackspot.network.locate.intervals import Interval
from blackspot.reason.facts import Basis, strongest
from blackspot.reason.language import Assumption
from blackspot.reason.relations import Relations


@dataclass(eq=False)
class Proposal:
    """A measure or action, on the sections where it stands after more specific rows have taken theirs."""

    id: str
    conclusions: list[Conclusion]
    sections: list[Section]
    yielded_to: dict[str, list[Section]] = field(default_factory=dict)
    decisions: list[Stretch] = field(default_factory=list)
    told: list[Interval] = field(default_factory=list)
    """Where an engineer has said that it is to be built."""
    barred: list[Interval] = field(default_factory=list)
    """Where one has forbidden it, if not everywhere."""
    forbidden: bool = False
    passed_over: bool = False
    """It is forbidden only by the adoption of a package without it, and may still be needed for mending."""

    set_aside: str | None = None
    """Why one that is ``along`` is not laid out here: it is left to the ``routes``, or there is ``no_return``."""

    @property
    def along(self) -> bool:
        """Whether it is proposed only because it fits. The method would not propose it, and so does not choose it."""
        return bool(self.conclusions) and self.conclusions[0].rule.along

    @property
    def basis(self) -> Basis:
        return "surveyed" if self.forced else strongest(["suspected", *(one.basis for one in self.conclusions)])

    @property
    def forced(self) -> bool:
        return any(decision.values["decision"] == "force" for decision in self.decisions)

    @property
    def assumes(self) -> Assumption | None:
        """What it takes to be so of an attribute that is unknown. An order to build it does not answer that."""
        return self.conclusions[0].assumes if self.conclusions else None

    @property
    def hangs_on(self) -> Assumption | None:
        """An assumption that is not the usual case. While it is open, the measure cannot be recommended."""
        assumed = self.assumes
        return None if assumed and (assumed.usual or self.forced) else assumed

    @property
    def treats(self) -> list[str]:
        return sorted({code for one in self.conclusions for code in one.clause.rests_on})


def proposals(
    conclusions: dict[str, list[Conclusion]], relations: Relations, knowledge: Knowledge
) -> dict[str, Proposal]:
    """In the table's order. One that gave way everywhere is left with no sections."""
    standing = {name: _standing(conclusions[name]) for name in knowledge.proposals if name in conclusions}
    found = {}
    for name, own in standing.items():
        yielded: dict[str, list[Section]] = {}
        for rival in relations.more_specific_than(name):
            theirs = {one.section for one in standing.get(rival, ()) if _displaces(one, own[0])}
            if shared := [one.section for one in own if one.section in theirs]:
                if relations.once_per_site(name, rival) and knowledge.measures[name].price.unit == "item":
                    stretches = extent(one.section for one in own)
                    touched = [stretch for stretch in stretches if intervals.overlap([stretch], extent(shared))]
                    shared = [one.section for one in own if intervals.overlap([one.section.interval], touched)]
                yielded[rival] = list(dict.fromkeys(shared))
        taken = {section for sections in yielded.values() for section in sections}
        kept = [one for one in own if one.section not in taken]
        found[name] = Proposal(name, kept or own, list(dict.fromkeys(one.section for one in kept)), yielded)
    return found


def _displaces(rival: Conclusion, own: Conclusion) -> bool:
    """A mere suspicion does not displace what was seen, nor a mere fit what was found wanting."""
    if rival.basis == "suspected" and own.basis != "suspected":
        return False
    return own.rule.along or not rival.rule.along


def _standing(conclusions: list[Conclusion]) -> list[Conclusion]:
    """That a measure fits counts only where no other rule calls for it. An unusual answer is the last resort."""
    if called_for := [one for one in conclusions if not one.rule.along]:
        return firm(called_for)
    return [one for one in conclusions if not one.assumes or one.assumes.usual] or conclusions
