"""Each work with the time before it and the time after it that may be compared.

- Works that overlap or touch, with under a year between them, are one work.
- One that is shorter than ``least_work_m`` is lengthened to that. One that ends within a kilometre whose crashes have
  no metres takes the whole kilometre.
- One with under two years of records before it gets a warning, and one beyond the known road is refused.
"""

from dataclasses import dataclass, replace
from datetime import timedelta

from blackspot.common.errors import InputError
from blackspot.common.texts import listed
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import MapJunction, WorkDone
from blackspot.network.detect.junctions import gather
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import Located
from blackspot.results.notices import Notices
from blackspot.studies.evaluation.treated import Treated, joined, meeting, placed

DAY = timedelta(1)


@dataclass(frozen=True)
class WorkCase:
    """``closed`` is false where the next work begins at this one's very end, and so has the crashes there."""

    treated: Treated
    before: Period
    after: Period
    closed: bool = True

    @classmethod
    def of(cls, treated: Treated) -> "WorkCase":
        """With all the records of its road. The time after an unfinished work is empty."""
        whole = treated.road.period
        before = Period(whole.start, min(treated.started - DAY, whole.end))
        return cls(treated, before, Period(max(min(treated.finished, whole.end) + DAY, whole.start), whole.end))

    @property
    def unfinished(self) -> bool:
        return self.treated.finished > self.treated.road.period.end

    def crashes(self, period: Period | None = None) -> list[Located]:
        found = self.treated.road.between(*self.treated.interval, self.closed)
        return [one for one in found if period is None or one.crash.date in period]

    def why_not(self, least_years: float) -> str | None:
        """What keeps it from being evaluated."""
        if self.unfinished:
            return "unfinished"
        if self.before.years < least_years:
            return "short_before"
        return "short_after" if self.after.years < least_years else None


def cases_of(
    network: Network, works: list[WorkDone], mapped: list[MapJunction], knowledge: Knowledge, notices: Notices
) -> tuple[Network, list[WorkCase]]:
    """The network with its junctions gathered on the treated legs, and the works in order along its roads.

    A work that is not finished by the end of the records is listed, and bears on nothing else.
    """
    every = [
        WorkCase.of(placed(network, work, knowledge, notices)) for work in _within(network, works, knowledge, notices)
    ]
    set_aside = [case for case in every if case.unfinished]
    for case in set_aside:
        notices.warn("work_unfinished", rows=case.treated.named, end=network.period.end)
    done = joined([case.treated for case in every if not case.unfinished], knowledge, notices)
    network = gather(network, mapped, knowledge, [(treated.road.key, treated.interval) for treated in done])
    done = [replace(treated, road=network.roads[treated.road.key]) for treated in done]
    for treated in done:
        start, end = treated.interval
        if lent := sum(start <= one.position <= end for one in treated.road.lent):
            notices.warn("work_junction_elsewhere", rows=treated.named, n=lent)
    cases = [*_in_turn(done, notices), *set_aside]
    return network, sorted(
        cases, key=lambda case: (case.treated.road.key, case.treated.interval[0], case.treated.started)
    )


def _within(network: Network, works: list[WorkDone], knowledge: Knowledge, notices: Notices) -> list[WorkDone]:
    """The federal register lists a whole road's works up to today. Those beyond the records are no fault.

    Nor does a work entered in the workbench stop the others, when today's data has no place for it.
    """

    def case_of(work: WorkDone) -> WorkCase | None:
        try:
            return WorkCase.of(placed(network, work, knowledge, Notices()))
        except InputError:
            return None

    if lost := [work for work in works if work.entered and not work.from_register and not case_of(work)]:
        notices.warn("works_off_road", works=listed([f"{work.road}, {work.span}" for work in lost]))
        works = [work for work in works if work not in lost]
    registered = ((work.place, case_of(work)) for work in works if work.from_register)
    beyond = {place for place, case in registered if not case or case.unfinished}
    if beyond:
        notices.warn("register_works_apart", n=len(beyond), places=listed([one.text() for one in sorted(beyond)], 3))
    return [work for work in works if work.place not in beyond]


def _in_turn(works: list[Treated], notices: Notices) -> list[WorkCase]:
    """Where two works share some road, the time between them is after the one and before the other."""
    cases = list(map(WorkCase.of, works))
    for first, second in meeting(works):
        if works[first].interval[1] == works[second].interval[0]:
            cases[first] = replace(cases[first], closed=False)
            continue
        earlier, later = sorted((first, second), key=lambda number: works[number].started)
        after, before = cases[earlier].after, cases[later].before
        cases[earlier] = replace(cases[earlier], after=Period(after.start, min(after.end, before.end)))
        cases[later] = replace(cases[later], before=Period(max(before.start, after.start), before.end))
        notices.warn("works_in_turn", earlier=works[earlier].named, later=works[later].named)
    return cases
