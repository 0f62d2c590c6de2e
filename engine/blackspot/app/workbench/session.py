"""A study folder, kept read and planned while it is worked on. Every answer is the one that `plan` would give."""

import hashlib
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import TypeVar

from blackspot.advice.budgeting.drawing_up import draw_up_for
from blackspot.advice.propose.prices import PriceBook
from blackspot.app.jobs import planning
from blackspot.app.pipeline import Pipeline
from blackspot.app.workbench import history
from blackspot.app.workbench.entry_names import EntryNames
from blackspot.app.workbench.folder import StudyFolder
from blackspot.app.workbench.news import news
from blackspot.app.workbench.road_names import Spelling, near_matches
from blackspot.app.workbench.site_view import SiteView
from blackspot.app.workbench.state import State
from blackspot.app.workbench.tasks import Busy, Tasks
from blackspot.app.workbench.uploads import FileOutcome, Uploads, outcome, unread_outcome
from blackspot.common.errors import InputError, reading
from blackspot.common.options import FILES, Options
from blackspot.common.spelling import road_key
from blackspot.common.texts import Language, Text, say
from blackspot.common.yaml_file import YamlFile
from blackspot.explain.recording.proof import proof_crash
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.records import Address, AddressRange, Records, Skipped
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period
from blackspot.read.edits import EDITS, Edits, with_edits
from blackspot.read.request import Request
from blackspot.read.study import ANY
from blackspot.reason.proof import ProofCrash
from blackspot.reason.rulebase import RuleBase, load_rules
from blackspot.reporting.files import write_files
from blackspot.reporting.outputs import render
from blackspot.results import Plan, Sites
from blackspot.results.notices import Notices
from blackspot.results.programme import Programme
from blackspot.results.routes import Route

T = TypeVar("T")
PATIENCE = 1.0
"""Seconds that a page waits for long work before it shows the progress."""
_VIEWS_KEPT = 8
Where = tuple[str, str]
"""A road, and an address within a site."""


class Outdated(InputError):
    """The page that a change came from no longer shows the study as it is."""


@dataclass(frozen=True)
class Overview:
    """What was read and found. ``applying`` holds the site of each decision and cost, by its line in the edits."""

    found: Sites
    roads: dict[str, AddressRange]
    applying: dict[int, str]
    skipped: list[Skipped]
    for_routes: set[int]


@dataclass(frozen=True)
class _Read:
    loaded: planning.Loaded
    rules: RuleBase


@dataclass(frozen=True)
class _Prepared:
    loaded: planning.Loaded
    options: Options
    pipeline: Pipeline


@dataclass(frozen=True)
class _Planned:
    plan: Plan
    network: Network


class Session:
    def __init__(self, path: Path) -> None:
        self.folder = StudyFolder(path)
        self.uploads = Uploads(self.folder)
        self._tasks, self._saving = Tasks(), threading.Lock()
        self._questioned: set[Hashable] = set()
        self._views: dict[Hashable, SiteView | None] = {}
        self._for_sites: dict[Hashable, Pipeline] = {}
        self._latest: _Prepared | None = None

    def state(self, draft: bytes | None = None) -> State:
        """As it is on disk, or as it would be with this ``draft`` of the workbench's file."""
        signature, path = self.folder.signature(), self.folder.path / EDITS
        with reading(path):
            content = draft or (path.read_bytes() if path.exists() else b"")
        file = YamlFile.parse(str(path), content) if content else None
        request = Request({ANY: [self.folder.path]}, {}, file)
        revision = hashlib.sha256(repr((content, signature)).encode()).hexdigest()[:16]
        return State(request, Edits.of(file), signature, revision)

    def change(
        self,
        revision: str,
        edit: Callable[[Edits], None],
        check: Callable[[State], object] | None = None,
        undoable: bool = True,
    ) -> State:
        """Saved whole or not at all, and only if nothing else was saved since the page was shown.

        ``revision`` is that of the page. ``check`` gets the study as it would be, and refuses it by an ``InputError``.
        """
        with self._saving:
            now = self.state()
            if now.revision != revision:
                raise Outdated(say("web.outdated"))
            if undoable:
                history.record(now.edits, edit)
            else:
                edit(now.edits)
            content = now.edits.written()
            draft = self.state(content)
            draft.request.options()  # it refuses settings that cannot stand together
            if check:
                try:
                    check(draft)
                except InputError as error:
                    raise self.entry_names(draft, Edits.of(now.request.draft)).in_error(error) from None
            write_files(self.folder.path, {EDITS: content})
            return draft

    def question_once(self, entry: Hashable, doubt: Text) -> None:
        """Refuse a doubtful entry the first time, and believe it if it is sent again."""
        if entry not in self._questioned:
            self._questioned.add(entry)
            raise InputError(doubt)

    def _read(self, state: State) -> _Read:
        def read() -> _Read:
            loaded = planning.load(state.request)
            return _Read(loaded, load_rules(loaded.knowledge, state.request.path("rules")))

        return self._tasks.result("read", state.reading_key(), read, PATIENCE)

    def loaded(self, state: State) -> planning.Loaded:
        return self._read(state).loaded

    def entry_names(self, state: State, saved: Edits | None = None) -> EntryNames:
        """The shipped names serve while the study cannot be read."""
        try:
            knowledge = self.loaded(state).knowledge
        except (InputError, Busy):
            knowledge = load_knowledge()
        return EntryNames(state.request.draft, knowledge, saved)

    def overview(self, state: State) -> Overview:
        loaded = self.loaded(state)

        def work() -> Overview:
            pipeline = self._pipeline(state, loaded)
            found = pipeline.sites()
            applying = {place.row: site.id for place, site in pipeline.entries.items() if place.unit == "line"}
            return Overview(
                found, pipeline.road_extents(), applying, pipeline.network.skipped, pipeline.lines_for_routes()
            )

        return self._tasks.result("overview", state.planning_key(), work, PATIENCE)

    def near_names(self, state: State) -> list[tuple[Spelling, Spelling]]:
        """The road names that are still to be settled."""
        records, endings = self.loaded(state).records, self.loaded(state).knowledge.layouts.carriageways
        pairs = self._tasks.result("names", state.reading_key(), lambda: near_matches(records, endings), PATIENCE)
        return [pair for pair in pairs if sorted(one.name for one in pair) not in state.edits.different_roads]

    def news(self, state: State, found: Sites | Plan) -> list[Text]:
        with self._saving:
            return news(self.folder.path, found, state.edits, state.revision)

    def outcomes(self, state: State) -> list[FileOutcome]:
        """Of the files last dropped in."""
        try:
            loaded = self.loaded(state)
        except InputError as error:
            return [unread_outcome(one, error.problems) for one in self.uploads.latest()]
        try:
            overview = self.overview(state)
            skipped, period = overview.skipped, Period(overview.found.period.start, overview.found.period.end)
        except InputError as error:  # it may be that no crash lies in the period
            options, crashes = state.request.options(), loaded.records.crashes
            days = [crash.date for crash in crashes] or [date.today()]
            period = Period(options.start or min(days), options.end or max(days))
            if any(crash.date in period for crash in crashes):
                return [unread_outcome(one, error.problems) for one in self.uploads.latest()]
            skipped = [*loaded.records.skipped, *(Skipped.of(crash, "outside_period") for crash in crashes)]
        return [outcome(one, loaded, skipped, period) for one in self.uploads.latest()]

    def analysis(self, state: State, asked: tuple[object, ...], work: Callable[[Request], T]) -> T:
        """The result of another job on the study, such as a screening. ``asked`` tells one from another."""
        return self._tasks.result("analysis", (state.key(), asked), lambda: work(state.request), PATIENCE)

    def records(self, state: State) -> Records:
        """With all that was entered."""
        loaded = self.loaded(state)
        return with_edits(loaded.records, state.request.edits_file(), loaded.knowledge, Notices())

    def book(self, state: State) -> PriceBook:
        return PriceBook(self.loaded(state).knowledge, self.records(state).prices)

    def missing(self, state: State, found: Sites) -> list[str]:
        """What would most improve the plan. The default prices in a blank workbook are not the user's own."""
        loaded = self.loaded(state)
        book = self.book(state)
        lacks = {
            "roads": not loaded.records.roads,
            "traffic": not any(site.aadt for site in found.sites),
            "prices": all(book.price(name).default_cost for name in loaded.knowledge.measures),
        }
        return [name for name, lacking in lacks.items() if lacking]

    def _planned(self, state: State) -> _Planned:
        """With no programme, so that a new budget needs no new plan."""
        read = self._read(state)

        def work() -> _Planned:
            pipeline = self._pipeline(state, read.loaded)
            pipeline.options = state.planning_options()
            return _Planned(pipeline.plan(read.rules), pipeline.network)

        return self._tasks.result("plan", state.planning_key(), work, PATIENCE)

    def sites(self, state: State) -> Plan:
        """The plan with no programme."""
        return self._planned(state).plan

    def crashes_on(self, state: State, route: Route) -> list[ProofCrash]:
        """A result only counts them, since routes hold a good part of all the crashes."""
        road = self._planned(state).network.roads[road_key(route.road)]
        start, end = map(road.chainage.position, route.range)
        return [proof_crash(one.crash) for one in road.between(start, end, closed=False)]

    def plan(self, state: State) -> Plan:
        plan, loaded, options = self.sites(state), self.loaded(state), state.request.options()

        def draw_up() -> Programme | None:
            kinds, together_m = loaded.knowledge.planning.by_class, loaded.knowledge.routes.asked_together_m
            return draw_up_for(plan, options, kinds, together_m) if options.budget else None

        programme = self._tasks.result("programme", state.key(), draw_up, PATIENCE)

        def work() -> Plan:
            fresh = planning.run_of(state.request, loaded, state.request.inputs())
            run = plan.run.model_copy(update={"options": fresh.options, "files": fresh.files})
            return plan.model_copy(update={"run": run, "programme": programme})

        return self._tasks.result("result", state.revision, work, PATIENCE)

    def file(self, state: State, name: str, language: Language) -> bytes | None:
        """One of the files that `plan` writes, made when it is asked for. ``None`` if there is no such file."""
        plan = self.plan(state)
        output = next((key for key, file in FILES.items() if file == name), "")
        if output == "json":
            return plan.model_dump_json().encode()
        if made := render(plan, [output], language):
            return made[name]
        skipped, knowledge = self._planned(state).network.skipped, self.loaded(state).knowledge
        return planning.working_files(plan, skipped, output == "survey", knowledge, language).get(name)

    def site(self, state: State, where: Where) -> SiteView | None:
        """``None`` when no site holds that address."""
        read, key = self._read(state), (state.planning_key(), where)
        views = self._views  # another page's thread may replace it
        if views.get(key) is None:
            road, at = where
            found = self._site_pipeline(state, read.loaded).plan_at(read.rules, road, Address.parse(at))
            kept = dict(list(views.items())[1 - _VIEWS_KEPT :])
            views = self._views = kept | {key: SiteView(*found) if found else None}
        return views[key]

    def _site_pipeline(self, state: State, loaded: planning.Loaded) -> Pipeline:
        """One serves all the sites, until the study changes."""
        key = state.planning_key()
        if not (pipeline := self._for_sites.get(key)):
            pipeline = self._pipeline(state, loaded)
            # The built-in engine fires the same rules, and is safe beside a plan in the background.
            pipeline.options = replace(state.planning_options(), engine="builtin")
            self._for_sites = {key: pipeline}
        return pipeline

    def prepared(self, draft: State) -> Pipeline:
        """For the check of a change: it refuses entries and settings with which the crashes cannot be located."""
        return planning.prepare(draft.request, loaded=self.loaded(draft))

    def _pipeline(self, state: State, loaded: planning.Loaded) -> Pipeline:
        """A new one for each job. It takes from the latest all that the user's entries since then left unchanged."""
        latest, options = self._latest, state.planning_options()
        earlier = latest.pipeline if latest and latest.loaded is loaded and latest.options == options else None
        pipeline = planning.prepare(state.request, loaded=loaded, earlier=earlier)
        self._latest = _Prepared(loaded, options, pipeline)
        return pipeline

    def give_way(self) -> None:
        """Before a change to one site: the plan of all of them would be outdated, and would slow the answer."""
        self._tasks.drop("plan")
