"""The questions that matter most in a study, and those that the user could not answer."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from blackspot.app.workbench.session import Session
from blackspot.app.workbench.site_view import SiteView
from blackspot.app.workbench.typed import stretch_of
from blackspot.common.errors import InputError
from blackspot.common.spelling import road_key
from blackspot.common.texts import Text, say
from blackspot.knowledge.attributes import Attribute
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.tables import ELEMENTS
from blackspot.model.records import Address, AddressRange
from blackspot.read.edits import Edits, Unanswered
from blackspot.results import Plan, PlannedSite, Question
from blackspot.results.programme import Programme, Work


@dataclass
class OpenQuestion:
    """One unknown on a stretch of road, or at one ``site``.

    Funded ``works`` rest on its usual value. It also settles the choice at the sites of ``decides``.
    """

    road: str
    attribute: str
    stretches: list[AddressRange]
    site: PlannedSite | None = None
    works: list[Work] = field(default_factory=list)
    decides: dict[str, Question] = field(default_factory=dict)

    @property
    def cost(self) -> float:
        return sum(work.cost for work in self.works)

    @property
    def effect(self) -> float:
        """Roughly how far the answer could move the integral effect at those sites."""
        return sum(question.stake for question in self.decides.values())

    def holds(self, site: PlannedSite, question: Question) -> bool:
        if (self.road, self.attribute) != (site.road, question.attribute):
            return False
        return self.site is site if self.site else any(map(self.stretches[0].meets, question.ranges))

    def add(self, site: PlannedSite, question: Question) -> None:
        """It grows, so that one answer closes the site's question too."""
        self.decides[site.id] = question
        joined = _joined([*self.stretches, *question.ranges])
        self.stretches = joined if self.site else [AddressRange(joined[0].start, joined[-1].end)]


def open_questions(plan: Plan, programme: Programme, edits: Edits, knowledge: Knowledge) -> list[OpenQuestion]:
    """The programme's checks and the sites' decisive questions, each once, the most money first."""
    found = list(_checks(plan, programme, knowledge))
    for site in plan.sites:
        for question in (one for one in site.to_survey if one.decisive):
            same = next((one for one in found if one.holds(site, question)), None)
            if same is None:
                same = OpenQuestion(site.road, question.attribute, [], site)
                found.append(same)
            same.add(site, question)
    asked = (one for one in found if not is_unanswered(one.road, one.attribute, one.stretches, edits))
    return sorted(asked, key=lambda one: -max(one.cost, one.effect))


def _checks(plan: Plan, programme: Programme, knowledge: Knowledge) -> Iterator[OpenQuestion]:
    """A question in a street, or on an element such as a junction, is for each site alone."""
    sites = {site.id: site for site in plan.sites}
    hanging = [work for work in programme.works if work.package and work.assumes]
    for check in programme.checks:
        works = [
            work
            for work in hanging
            if work.site in check.sites and check.attribute in work.assumes and work.lies_at(check.range)
        ]
        on_element = knowledge.attributes[check.attribute].of in ELEMENTS
        if not all(name in sites and (on_element or sites[name].street is not None) for name in check.sites):
            yield OpenQuestion(check.road, check.attribute, [check.range], None, works)
            continue
        for name in check.sites:
            own = [work for work in works if work.site == name]
            stretches = _joined([one for work in own for one in work.ranges])
            yield OpenQuestion(check.road, check.attribute, stretches, sites[name], own)


def _joined(stretches: list[AddressRange]) -> list[AddressRange]:
    joined: list[AddressRange] = []
    for one in sorted(stretches):
        if joined and one.start <= joined[-1].end:
            joined[-1] = AddressRange(joined[-1].start, max(joined[-1].end, one.end))
        else:
            joined.append(one)
    return joined


def is_unanswered(road: str, attribute: str, stretches: list[AddressRange], edits: Edits) -> bool:
    """Whether the user said "I do not know" of all these stretches."""
    told = _joined(
        [
            AddressRange(*map(Address.parse, ends))
            for one in edits.unanswered
            if one.attribute == attribute and road_key(edits.aliases.get(one.road, one.road)) == road_key(road)
            for ends in one.stretches
        ]
    )
    return bool(told) and _joined([*told, *stretches]) == told


def unanswered_at(view: SiteView, edits: Edits) -> list[tuple[int, Unanswered]]:
    """Those that touch a site, each with its place in the list."""
    return [
        (index, one)
        for index, one in enumerate(edits.unanswered)
        if view.is_on(edits.aliases.get(one.road, one.road), None)
        and any(view.holds(view.today(start, end, None)) for start, end in one.stretches)
    ]


def _column(attribute: str, knowledge: Knowledge) -> Attribute:
    if attribute not in knowledge.declared.columns:
        raise InputError(say("web.no_page"))
    return knowledge.declared.columns[attribute]


def absence(attribute: str, knowledge: Knowledge) -> tuple[str, str]:
    """The column and the value, as if typed, that "there is none" stands for."""
    column = _column(attribute, knowledge)
    if not column.absent:
        raise InputError(say("asking.always_there", name=column.name))
    return column.absent.column, str(column.absent.value)


def leave_unanswered(session: Session, revision: str, road: str, attribute: str, stretches: str) -> list[Text]:
    """The stretches are parted by semicolons."""
    column = _column(attribute, session.loaded(session.state()).knowledge)
    ends = [(str(start), str(end)) for start, end in map(stretch_of, stretches.split(";"))]
    session.change(
        revision, lambda edits: edits.unanswered.append(Unanswered(road=road, attribute=attribute, stretches=ends))
    )
    return [say("asking.left", name=column.name)]


def ask_again(session: Session, revision: str, index: int) -> None:
    def edit(edits: Edits) -> None:
        edits.unanswered = [one for number, one in enumerate(edits.unanswered) if number != index]

    session.change(revision, edit)
