"""One site from its crashes to its packages, a stage to a line. No site needs another, so helpers can share them."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from blackspot.advice.diagnose.deficiencies import diagnose
from blackspot.advice.diagnose.examination import Examination, Examiner
from blackspot.advice.diagnose.questions import questions
from blackspot.advice.economics.along import sift
from blackspot.advice.economics.survey import to_survey
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.decisions import apply_decisions
from blackspot.advice.propose.placing import Placer
from blackspot.advice.propose.prices import PriceBook
from blackspot.advice.propose.proposals import Proposal, proposals
from blackspot.common import elsewhere
from blackspot.common.options import Options
from blackspot.explain.recording.plan import SiteRecord, site_record
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import AddressRange
from blackspot.network.classify.classes import Classes
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.site import Forecast
from blackspot.reason.engines import open_engine
from blackspot.reason.facts import Facts
from blackspot.reason.rulebase import RuleBase
from blackspot.results.routes import Route

_SITES_FOR_A_HELPER = 60
"""With fewer, the work would be over before a helper had started."""
_MOST_HELPERS = 3
"""The main process could not keep more of them busy."""
_LEAST_BATCH, _ROWS_FOR_A_SITE = 8, 100


class SiteTask(NamedTuple):
    """A site, with all that only the whole network can tell of it."""

    site: Site
    classes: Classes
    forecast: Forecast
    patterns: Facts
    beside: tuple[float, float] = (0.0, 0.0)
    places: tuple[AddressRange, ...] = ()
    """This and ``beside`` are as in ``Treatment``."""
    neighbours: tuple["SiteTask", ...] = ()
    """The next sites on its road, where they are so near that a speed zone may run on into theirs."""
    routes: tuple[Route, ...] = ()


class SitePlanner:
    """Close it after use."""

    def __init__(self, rules: RuleBase, book: PriceBook, options: Options, knowledge: Knowledge) -> None:
        self.rules, self._book, self._options, self._knowledge = rules, book, options, knowledge
        self.engine, self.questions = open_engine(rules.clauses, options.engine), questions(rules.clauses, knowledge)
        self._examiner = Examiner(rules, self.engine, knowledge)

    def __reduce__(self) -> tuple[type["SitePlanner"], tuple[object, ...]]:
        """An open engine cannot be pickled, so a helper makes its planner anew."""
        return SitePlanner, (self.rules, self._book, self._options, self._knowledge)

    def plan(self, task: SiteTask) -> tuple[SiteRecord, Treatment]:
        book, options, knowledge = self._book, self._options, self._knowledge
        examination, proposed = self._proposed(task)
        diagnosis = diagnose(examination, knowledge)
        placer = Placer(examination, knowledge)
        their_gaps = self._neighbours_gaps(task, placer.zone_gaps(proposed))
        apply_decisions(examination, proposed, knowledge)
        works = list(placer.works(proposed, their_gaps, book, options))
        treatment = Treatment(
            task.site,
            works,
            book,
            task.forecast,
            options,
            self.rules.relations,
            knowledge,
            task.beside,
            task.places,
            task.routes,
        )
        if bare := [place for place in task.places if not treatment.at_place(place)]:
            treatment = replace(treatment, listed=[*works, *placer.last_resort(bare, proposed, book, options)])
        survey = to_survey(examination, treatment, self.questions)
        return site_record(examination, diagnosis, proposed, treatment, survey), treatment

    def _proposed(self, task: SiteTask) -> tuple[Examination, dict[str, Proposal]]:
        loss_shares = task.forecast.loss_shares(self._book.death_cost, self._book.injury_cost)
        examination = self._examiner.examine(task.site, task.classes, task.patterns, loss_shares)
        proposed = proposals(examination.proposed, self.rules.relations, self._knowledge)
        sift(proposed.values(), task.site, task.forecast, self._book, self._options, self._knowledge)
        return examination, proposed

    def _neighbours_gaps(self, task: SiteTask, own_gaps: dict[int, int]) -> dict[int, int]:
        """By the rules alone, so that a decision at one site changes nothing at the next."""
        gaps: dict[int, int] = {}
        for neighbour in (one for one in task.neighbours if own_gaps.keys() & set(one.site.ground)):
            examination, proposed = self._proposed(neighbour)
            theirs = Placer(examination, self._knowledge).zone_gaps(proposed)
            gaps |= {border: theirs[border] for border in own_gaps.keys() & theirs.keys()}
        return gaps

    def record(self, task: SiteTask) -> SiteRecord:
        return self.plan(task)[0]

    def close(self) -> None:
        self.engine.close()


class Planners:
    """A planner, and its twins on the spare cores. The outcome is the same however many there are."""

    def __init__(self, planner: SitePlanner, sites: int) -> None:
        self._team = elsewhere.Team(planner.record, min(sites // _SITES_FOR_A_HELPER, _MOST_HELPERS))

    def records(self, tasks: Iterable[SiteTask]) -> Iterator[SiteRecord]:
        """In the order of the tasks."""
        return (answer.get() for _, answer in self._team.share(tasks, _batch_from))

    def close(self) -> None:
        self._team.close()


def _batch_from(task: SiteTask) -> int:
    """A batch takes its whole road to the helper, so on a road with many records it is longer."""
    road = task.site.road
    rows = len(road.crashes) + len(road.earlier) + len(road.profile.segments)
    return max(_LEAST_BATCH, rows // _ROWS_FOR_A_SITE)
