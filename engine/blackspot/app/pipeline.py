"""The whole job, stage by stage. Nothing here reads or writes a file."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from copy import copy
from dataclasses import InitVar, asdict, dataclass
from datetime import date
from functools import cached_property
from typing import Any

from blackspot import results
from blackspot.advice.budgeting.drawing_up import draw_up_for
from blackspot.advice.diagnose.likeness import Likenesses
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.entries import carry, described
from blackspot.advice.propose.placing import check_allowed
from blackspot.advice.propose.prices import PriceBook
from blackspot.advice.routes.entries import Entries, entries_by_road
from blackspot.advice.routes.finding import RouteFinder, Routes
from blackspot.advice.screening.corridors import with_corridors
from blackspot.advice.screening.ranking import Screen, ranked
from blackspot.app.site_planner import Planners, SitePlanner
from blackspot.app.site_tasks import SiteTasks
from blackspot.common import progress
from blackspot.common.errors import Place
from blackspot.common.options import Options, ScreenBy
from blackspot.common.spelling import road_key
from blackspot.common.texts import listed
from blackspot.explain.recording import summary
from blackspot.explain.recording.atlas import atlas, surroundings
from blackspot.explain.recording.forecasts import forecasts
from blackspot.explain.recording.plan import PlanRecorder, SiteRecord
from blackspot.explain.recording.site_names import named
from blackspot.explain.recording.statutory import statutory_list, years_listed
from blackspot.explain.recording.strips import routes_strip
from blackspot.explain.recording.tally import tally
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Address, AddressRange, Records
from blackspot.network.classify.classes import Classes, classify
from blackspot.network.detect.cutting import cut_long
from blackspot.network.detect.grounds import with_grounds
from blackspot.network.detect.junctions import gather, regather
from blackspot.network.detect.sites import Site, detect
from blackspot.network.forecast.model import CrashModel
from blackspot.network.forecast.site import model_of, warn_of
from blackspot.network.geography.anchoring import anchored
from blackspot.network.locate.checks import check
from blackspot.network.locate.network import Network, locate, unchanged_roads
from blackspot.network.locate.road import Road
from blackspot.network.locate.scope import studied_roads
from blackspot.reason.rulebase import RuleBase
from blackspot.results.notices import Notices
from blackspot.results.packed import MOST_KEPT_WHOLE
from blackspot.results.screening import Screening
from blackspot.results.statutory import StatutoryList
from blackspot.studies.assessment.proactive import with_proactive

_MOST_NAMED = 20
_ROADS, _STREETS = False, True
"""The two parts of a network, each with its own forecast."""


@dataclass
class Pipeline:
    """A study's records, located on their roads and ready for any job."""

    records: Records
    options: Options
    knowledge: Knowledge
    notices: Notices
    run: results.Run
    earlier: InitVar["Pipeline | None"] = None
    """One on the same files and options, before the user's last entry. What that left unchanged is taken from it."""

    def __post_init__(self, earlier: "Pipeline | None") -> None:
        self.records = anchored(self.records, self.knowledge.streets, self.notices)
        self.network: Network = self._network(earlier)
        self._models: dict[bool, CrashModel] = earlier._models.copy() if earlier else {}
        """Of the roads and of the streets. Until ``screens`` is asked for, they are the earlier pipeline's."""
        self._likenesses: Likenesses = earlier._likenesses_on(self.network) if earlier else {}
        check_allowed(self.options, self.knowledge)
        self.studied = studied_roads(self.network, self.options, self.notices)
        check(self.network, self.records, self.knowledge, self.notices)
        self.entries: dict[Place, Site] = {}
        """The site at which each decision and real cost applies, once the sites are found."""
        self._route_entries: dict[Road, Entries] = {}
        self._prepared: tuple[SiteTasks, Routes] | None = None

    def _network(self, earlier: "Pipeline | None") -> Network:
        records, options, knowledge = self.records, self.options, self.knowledge
        kept = unchanged_roads(earlier._ungathered, earlier.records, records) if earlier else None
        self._ungathered: Network = locate(records, options.start, options.end, knowledge, options.proactive, kept)
        if earlier:
            return regather(
                self._ungathered, earlier._ungathered, earlier.network, records.geography.junctions, knowledge
            )
        return gather(self._ungathered, records.geography.junctions, knowledge)

    def _likenesses_on(self, network: Network) -> Likenesses:
        """Those that still hold in a later network, since their roads are unchanged."""
        roads = set(network.roads.values())
        known = self._likenesses.copy()  # the workbench may be adding to it meanwhile
        return {(road, ends, crashes): like for (road, ends, crashes), like in known.items() if road in roads}

    def _located(self, start: date, end: date) -> Network:
        """The network of another period, with every road."""
        network = locate(self.records, start, end, self.knowledge, True)
        return gather(network, self.records.geography.junctions, self.knowledge)

    @cached_property
    def book(self) -> PriceBook:
        return PriceBook(self.knowledge, self.records.prices)

    @cached_property
    def screens(self) -> dict[bool, Screen]:
        """The forecast of the roads, and that of the streets, by whether they are streets."""
        rows = self.records.sites
        given = detect(self.network, "auto", rows, self.knowledge, self.notices) if rows else []
        parts = {streets: part for streets in (_ROADS, _STREETS) if (part := self.network.part(streets)).roads}
        for streets, part in parts.items():
            earlier = self._models.get(streets)
            if not earlier or list(earlier.cells.roads) != list(part.roads.values()):
                own = [site for site in given if site.road.key in part.roads]
                self._models[streets] = model_of(part, own, self.knowledge, earlier)
        return {streets: Screen(self._models[streets], self.book) for streets in parts}

    @property
    def screen(self) -> Screen:
        """That of the roads, unless the study has streets alone."""
        return next(iter(self.screens.values()))

    def _forecasts(self, used: bool, severity_matters: bool) -> dict[str, Any]:
        """What the result says of the models. Those that are ``used`` give their warnings."""
        for screen in self.screens.values() if used else ():
            warn_of(screen.model, self.notices, self.knowledge, severity_matters)
        streets = self.screens.get(_STREETS)
        return {
            "forecast": forecasts(self.screen.model, self.knowledge),
            "street_forecast": streets and forecasts(streets.model, self.knowledge),
        }

    def _planner(self, rules: RuleBase) -> closing[SitePlanner]:
        return closing(SitePlanner(rules, self.book, self.options, self.knowledge))

    def _tasks(
        self, classified: dict[Site, Classes], statutory: StatutoryList | None, routes: Routes, known: Likenesses
    ) -> SiteTasks:
        models = {streets: screen.model for streets, screen in self.screens.items()}
        return SiteTasks(self.network, classified, models, statutory, routes, known, self.knowledge)

    def classified(self) -> dict[Site, Classes]:
        """Detect the sites, and classify each."""
        progress.reached("detection")
        sites = detect(self.network, self.options.method, self.records.sites, self.knowledge, self.notices)
        if self.options.proactive:
            sites = with_proactive(sites, self.network, self.knowledge, self.notices)
        if not self.records.sites:
            sites = cut_long(sites, self.options.method == "auto", self.knowledge)
        for screen in self.screens.values() if self.options.corridors else ():
            if screen.model.fitted:
                sites = with_corridors(sites, screen, self.studied, self.knowledge)
                self.notices.rest_on(self.knowledge.forecast.screening.source)
        sites = [site for site in sites if site.road.key in self.studied]  # so late, a site's id is the same for all
        sites = named(with_grounds(sites), self.knowledge)
        if self._route_screen and not self._route_entries:
            self._route_entries = entries_by_road(
                self.network.part(streets=False).roads.values(), sites, self.knowledge
            )
        self.entries = carry(sites)
        if any(site.road.street for site in sites):
            self.notices.rest_on(self.knowledge.streets.sites.source)
        if any(site.part_of and not site.road.street for site in sites):
            self.notices.rest_on(self.knowledge.settings.cutting.source)
        classified = {site: classify(site, self.knowledge) for site in sites}
        if any(classes.priority for classes in classified.values()):
            self.notices.rest_on(self.knowledge.site_priorities.source)
        return classified

    def lines_for_routes(self) -> set[int]:
        """The workbench's orders and real costs that are about routes, by their lines, once the sites are found."""
        rows = (row for told in self._route_entries.values() for _, row in (*told.forced, *told.quotes))
        return {row.place.row for row in rows if row.place.unit == "line"}

    def road_extents(self) -> dict[str, AddressRange]:
        """For each studied road outside towns, the kilometres that hold its crashes. The busiest comes first."""
        roads = (road for key, road in self.network.part(streets=False).roads.items() if key in self.studied)
        gap_m = self.knowledge.settings.detection.stray_gap_m
        busiest = sorted((road for road in roads if road.crashes), key=lambda road: -len(road.crashes))
        return {road.name: road.extent(gap_m) for road in busiest}

    def sites(self) -> results.Sites:
        found = [summary.found_site(site, classes, self.knowledge) for site, classes in self.classified().items()]
        found.sort(key=summary.found_order)
        return results.Sites(sites=found, **self._study())

    def screening(self, by: ScreenBy) -> Screening:
        settings, book = self.knowledge.forecast, self.book
        fitted = self._forecasts(used=True, severity_matters=True)
        self.notices.rest_on(settings.model.source, settings.borrowing.source, self.knowledge.kinds.source)
        self.notices.rest_on(self.knowledge.prices.source if book.default_losses else None)
        return Screening(
            by=by,
            death_cost=book.death_cost,
            injury_cost=book.injury_cost,
            stretches=ranked(list(self.screens.values()), by, self.studied, settings.model.confidence),
            **fitted,
            **self._study(),
        )

    def plan(self, rules: RuleBase, packed: bool = False) -> results.Plan:
        """Every site, route and, with a budget, the programme. For ``packed``, see ``results.packed``."""
        classified = self.classified()
        packed = packed and len(classified) > MOST_KEPT_WHOLE
        with self._planner(rules) as planner, closing(Planners(planner, len(classified))) as planners:
            screens = list(self.screens.values())  # the helpers start meanwhile
            drawn = atlas(self.network, list(classified), screens, self.records.geography, self.knowledge)
            statutory = self._statutory(list(classified))
            routes = self._routes(planner)
            tasks = self._tasks(classified, statutory, routes, {})
            records = planners.records(map(tasks.of, progress.counted("sites", classified, len(classified))))
            planned = self._result(planner, records, routes, every_site=True, packed=packed)
        planned.drawings.atlas, planned.statutory = drawn, statutory
        days = (crash.date for crash in self.records.crashes)
        planned.drawings.tally = tally(self.network, self.studied, days, self.knowledge)
        planned.drawings.roads = {
            name: routes_strip(self.network.roads[road_key(name)], cells, self.knowledge)
            for name, cells in routes.cells.items()
        }
        if self.options.budget:
            progress.reached("programme")
            kinds, together_m = self.knowledge.planning.by_class, self.knowledge.routes.asked_together_m
            planned.programme = draw_up_for(planned, self.options, kinds, together_m)
        return planned

    @property
    def _route_screen(self) -> Screen | None:
        """The forecast that routes follow, if they are asked for and there is one. A town's works are its sites'."""
        screen = self.screens.get(_ROADS) if self.options.routes else None
        return screen if screen and screen.model.fitted else None

    def _routes(self, planner: SitePlanner) -> Routes:
        if not (screen := self._route_screen):
            if self.options.routes and _ROADS in self.screens:
                self.notices.warn("routes_need_forecast")
            return Routes()
        finder = RouteFinder(screen, planner.rules, planner.engine, self.options, self.knowledge)
        return finder.find(self.studied, self._route_entries)

    def _statutory(self, sites: list[Site]) -> StatutoryList | None:
        if not (year := self.options.year):
            return None
        days = [crash.date for crash in self.records.crashes]
        years, period = years_listed(year, self.network.period, days), self.network.period
        within = years.start in period and years.end in period
        network = self.network if within else self._located(years.start, years.end)
        roads = [road for key, road in network.roads.items() if key in self.studied]
        return statutory_list(roads, years, sites, days, self.knowledge)

    @cached_property
    def _found_once(self) -> dict[Site, Classes]:
        return self.classified()

    def _prepared_once(self, planner: SitePlanner) -> tuple[SiteTasks, Routes]:
        if not self._prepared:
            found, routes = self._found_once, self._routes(planner)
            self._prepared = self._tasks(found, self._statutory(list(found)), routes, self._likenesses), routes
        return self._prepared

    def plan_at(self, rules: RuleBase, road: str, address: Address) -> tuple[results.Plan, Treatment] | None:
        """The plan of the one site that holds an address: for that site, the same as in the plan of all.

        It may be asked for one site after another. The sites are found, and the forecast is fitted, only once.
        """
        classified = self._found_once
        on_road = (site for site in classified if site.road.key == road_key(road))
        holding = [site for site in on_road if site.start <= site.road.chainage.position(address) <= site.end]
        if not holding:
            return None
        with self._planner(rules) as planner:
            tasks, routes = self._prepared_once(planner)
            record, treatment = planner.plan(tasks.of(holding[-1]))
            alone = copy(self)  # what one site rests on must not be told of the next
            alone.notices, alone.run = self.notices.copy(), self.run.model_copy(deep=True)
            planned = alone._result(planner, [record], routes, every_site=len(classified) == 1)
        planned.drawings.atlas = surroundings(self.network, holding[-1], self.records.geography, self.knowledge)
        return planned, treatment

    def _result(
        self,
        planner: SitePlanner,
        records: Iterable[SiteRecord],
        routes: Routes,
        every_site: bool,
        packed: bool = False,
    ) -> results.Plan:
        rules = planner.rules
        record = PlanRecorder(rules, planner.questions, self.knowledge, self.notices, packed)
        for one in records:
            record.add(one)
        self.notices.rest_on(*routes.rests_on)
        self.run.engine, self.run.rules_sha256 = planner.engine.name, rules.digest
        self.run.overrides += rules.changes
        sites = record.ranked()
        fitted = self._forecasts(bool(sites), any(site.packages for site in sites))
        if every_site and (self.records.decisions or self.records.quotes):
            self._warn_of_idle_entries(sites, routes.entries)
        economics = record.economics(self.book, self.options, routes.routes)
        planned = results.Plan(
            economics=economics,
            sites=[],
            basis=self.options.basis,
            routes=routes.routes,
            route_cells=routes.cells,
            network_killed=round(sum(screen.killed_on(self.studied) for screen in self.screens.values()), 4),
            **fitted,
            proof=dict(record.proof.finish(self.network.skipped)),
            **self._study(),
        )
        planned.sites, planned.drawings.sites = sites, record.strips  # as arguments, they would all be unpacked
        return planned

    def _warn_of_idle_entries(self, sites: Sequence[results.PlannedSite], on_routes: set[Place]) -> None:
        priced = {(site.id, measure.id) for site in sites for measure in site.measures}
        idle = [row for row in self.records.decisions if row.place not in self.entries]
        for row in self.records.quotes:
            if row.place not in self.entries or (self.entries[row.place].id, row.values["measure"]) not in priced:
                idle.append(row)
        left_out = self.network.roads.keys() - self.studied
        if idle := [row for row in idle if road_key(row.road) not in left_out and row.place not in on_routes]:
            entries = listed([described(row, self.knowledge) for row in idle], _MOST_NAMED)
            self.notices.warn("decisions_unmet", n=len(idle), entries=entries)

    def _study(self) -> dict[str, Any]:
        if self.run.overrides:
            self.notices.warn("overridden", files=listed(sorted({change["file"] for change in self.run.overrides})))
        return {
            "input": summary.input_counts(self.records, self.network),
            "period": summary.period(self.network.period),
            "warnings": self.notices.listed(),
            "assumptions": self.notices.assumed(),
            "run": self.run,
            "street_years": [results.StreetYear(**asdict(one)) for one in self.records.geography.years],
        }
