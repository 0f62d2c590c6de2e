"""Handing each site all that only the whole network can tell of it."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache

from blackspot.advice.diagnose.likeness import Likenesses, patterns_of
from blackspot.advice.diagnose.patterns import Patterns
from blackspot.advice.routes.finding import Routes
from blackspot.app.site_planner import SiteTask
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import AddressRange
from blackspot.network.classify.classes import Classes
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.model import CrashModel
from blackspot.network.forecast.site import Forecast, forecast
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Road
from blackspot.results.statutory import StatutoryList

_REMEMBERED = 4  # sites come in order along a road, and each is also the neighbour of two


class SiteTasks:
    """``models`` are by whether they are of streets. ``known`` holds the likenesses that were worked out before."""

    def __init__(
        self,
        network: Network,
        classified: dict[Site, Classes],
        models: Mapping[bool, CrashModel],
        statutory: StatutoryList | None,
        routes: Routes,
        known: Likenesses,
        knowledge: Knowledge,
    ) -> None:
        self._classified, self._models, self._knowledge = classified, models, knowledge
        self._routes = routes
        self._alone = lru_cache(_REMEMBERED)(self._without_neighbours)
        self._places = defaultdict[str, list[AddressRange]](list)
        for place in statutory.standing if statutory else ():
            for name in place.sites:
                self._places[name].append(place.range)
        self._at_border = defaultdict[tuple[Road, int], list[Site]](list)
        for site in classified:
            for border in site.ground:
                self._at_border[site.road, border].append(site)
        runs = [one.scope.run for one in knowledge.measures.values() if one.is_zone and one.scope.run]
        self._near_m = max((run.gap_m + 2 * run.least_m for run in runs), default=0)

        @cache
        def patterns(streets: bool) -> Patterns:
            return patterns_of(network.part(streets), classified, known, knowledge)

        self._patterns = patterns

    def of(self, site: Site) -> SiteTask:
        """A site's neighbours come with it, without their own."""
        others = (one for border in site.ground for one in self._at_border[site.road, border] if one is not site)
        near = [one for one in others if max(one.start - site.end, site.start - one.end) <= self._near_m]
        task = self._alone(site)
        return task._replace(
            beside=self._beside(site, task.forecast),
            places=tuple(self._places.get(site.id, ())),
            routes=self._routes.through(site),
            neighbours=() if site.road.street else tuple(map(self._alone, near)),
        )

    def _without_neighbours(self, site: Site) -> SiteTask:
        streets = bool(site.road.street)
        expected = forecast(site, self._models[streets], self._knowledge)
        return SiteTask(site, self._classified[site], expected, self._patterns(streets).facts(site))

    def _beside(self, site: Site, own: Forecast) -> tuple[float, float]:
        """On its ground before it and after it: the crashes a metre-year above the base rate. With no model, none."""
        model, reach_m = self._models[bool(site.road.street)], self._knowledge.settings.extents.beside_site_m
        if site.road.street:
            reach_m = self._knowledge.streets.sites.least_work_m

        def density(start: int, end: int) -> float:
            if not (start < end and (found := model.predict(site.road, (start, end)))):
                return 0.0
            return max(found.crashes.mean / (end - start) - (own.base_per_year or 0) / site.studied_m, 0.0)

        (first, last), (low, high) = site.studied, site.ground
        # A crash at the site's very end is the site's own.
        return density(max(first - reach_m, low), first), density(last + 1, min(last + reach_m, high))
