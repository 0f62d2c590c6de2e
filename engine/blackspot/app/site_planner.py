"""One site from its crashes to its packages, a stage to a line. No site needs another, so helpers can share them."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from blackspot.advice.diagnose.deficiencies import diagnose
from blackspot.advice.diagnose.examination import Examiner
from blackspot.advice.diagnose.questions import questions
from blackspot.advice.economics.survey import to_survey
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.candidates import candidates, proposals
from blackspot.advice.propose.decisions import apply_decisions
from blackspot.advice.propose.prices import PriceBook
from blackspot.common import elsewhere
from blackspot.common.options import Options
from blackspot.explain.recording.plan import SiteRecord, site_record
from blackspot.knowledge.base import Knowledge
from blackspot.network.classify.classes import Classes
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.site import Forecast
from blackspot.reason.engines import open_engine
from blackspot.reason.facts import Facts
from blackspot.reason.rulebase import RuleBase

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
        (site, classes, forecast, patterns), book, knowledge = task, self._book, self._knowledge
        loss_shares = forecast.loss_shares(book.death_cost, book.injury_cost)
        examination = self._examiner.examine(site, classes, patterns, loss_shares)
        diagnosis = diagnose(examination, knowledge)
        proposed = proposals(examination.proposed, self.rules.relations, knowledge)
        apply_decisions(examination, proposed, knowledge)
        priced = list(candidates(examination, proposed, book, knowledge))
        treatment = Treatment(site, priced, book, forecast, self._options, self.rules.relations, knowledge)
        survey = to_survey(examination, treatment, self.questions)
        return site_record(examination, diagnosis, proposed, treatment, survey), treatment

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
