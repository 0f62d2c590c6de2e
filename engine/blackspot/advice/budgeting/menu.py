"""What each site offers to a programme, whether it comes from a result or from a user's table."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from blackspot import results
from blackspot.common.options import Options
from blackspot.model.records import AddressRange
from blackspot.results.programme import Gains
from blackspot.results.routes import Part, Route


@dataclass(frozen=True, slots=True)
class Job:
    """One priced work. A table's package has no measure, and may have no class."""

    measure: str | None
    capital: str | None
    cost: float


@dataclass(frozen=True, slots=True)
class Offer:
    """A package, and the mending that is mandatory beside it."""

    name: str
    jobs: tuple[Job, ...]
    gains: dict[str, Gains]
    """By basis. A table of options gives the method's alone."""
    mending: tuple[Job, ...] = ()
    serves: frozenset[int] = frozenset()
    """The places of the statutory list at which it builds, by their numbers in that list."""
    deaths_a_year: float = 0.0
    """Those that it prevents in its first year, on the cautious forecast."""
    part: Part | None = None
    """What it is, if it is a route's."""

    @property
    def cost(self) -> float:
        return sum(job.cost for job in self.jobs)

    def value(self, options: Options) -> float:
        return self.gains[options.basis].towards(options.objective)


@dataclass(frozen=True, slots=True)
class Menu:
    """The ``offers`` of one site or route, of which a programme takes at most one."""

    site: str
    offers: list[Offer]
    priority: int | None = None
    mending: tuple[Job, ...] = ()
    """What is mandatory when the site gets no package."""
    found: results.FoundSite | None = None
    """It and the rest come only from a plan. The whole planned site is not kept: a country's would fill the memory."""
    to_norms: results.ToNorms | None = None
    has_forced: bool = False
    route: Route | None = None
    """A route has a menu too, whose offers are the whole of it and its best parts."""


def gains_of(figures: results.Package | results.Cautious | Part) -> Gains:
    return Gains(
        npv=figures.npv,
        crashes_prevented=figures.crashes_prevented,
        deaths_prevented=figures.deaths_prevented,
        injuries_prevented=figures.injuries_prevented,
    )


def menus_of(plan: results.Plan) -> list[Menu]:
    places = defaultdict[str, dict[int, AddressRange]](dict)
    for number, place in enumerate(plan.statutory.standing if plan.statutory else ()):
        for site in place.sites:
            places[site][number] = place.range
    return [_menu(site, places.get(site.id, {})) for site in plan.sites]


def _menu(site: results.PlannedSite, places: Mapping[int, AddressRange]) -> Menu:
    def jobs(works: list[results.Measure]) -> tuple[Job, ...]:
        return tuple(Job(one.id, one.capital, one.cost) for one in works)

    def there(place: AddressRange) -> set[str]:
        """The works at a place that prevent something; or, if none does, all of them."""
        works = [one for package in site.packages for one in site.works_of(package) if one.lies_at(place)]
        return {one.id for one in works if one.cautious and one.cautious.reduction > 0} or {one.id for one in works}

    at_places = {number: there(place) for number, place in places.items()}
    offers = [
        Offer(
            package.name,
            jobs(site.works_of(package)),
            {basis: gains_of(figures) for basis, figures in package.by_basis.items()},
            jobs(site.mending_beside(package)),
            frozenset(number for number, works in at_places.items() if works.intersection(package.measures)),
            _deaths_a_year(site, package),
        )
        for package in site.packages
    ]
    found = results.FoundSite(**{name: getattr(site, name) for name in results.FoundSite.model_fields})
    has_forced = any(one.forced for one in site.measures)
    return Menu(site.id, offers, site.priority, jobs(site.mending_beside(None)), found, site.to_norms, has_forced)


def _deaths_a_year(site: results.PlannedSite, package: results.Package) -> float:
    if not (site.expected and (figures := package.cautious)):
        return 0.0
    share = (figures.killed_reductions or figures.reductions)[0]
    return site.expected.crashes * site.expected.killed_per_crash * share + sum(figures.killed_beyond[:1])
