"""What each site offers to a programme, whether it comes from a result or from a user's table."""

from dataclasses import dataclass

from blackspot import results
from blackspot.common.options import Options
from blackspot.results.programme import Gains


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

    @property
    def cost(self) -> float:
        return sum(job.cost for job in self.jobs)

    def value(self, options: Options) -> float:
        return self.gains[options.basis].towards(options.objective)


@dataclass(frozen=True, slots=True)
class Menu:
    site: str
    offers: list[Offer]
    priority: int | None = None
    mending: tuple[Job, ...] = ()
    """What is mandatory when the site gets no package."""
    found: results.FoundSite | None = None
    """It and the rest come only from a plan. The whole planned site is not kept: a country's would fill the memory."""
    to_norms: results.ToNorms | None = None
    has_forced: bool = False


def menu_of(site: results.PlannedSite) -> Menu:
    jobs = {one.id: Job(one.id, one.capital, one.cost) for one in site.measures}

    def gains(figures: results.Package | results.Cautious) -> Gains:
        return Gains(**{name: getattr(figures, name) for name in Gains.model_fields})

    offers = [
        Offer(
            package.name,
            tuple(jobs[name] for name in package.measures),
            {basis: gains(figures) for basis, figures in package.by_basis.items()},
            tuple(jobs[name] for name in package.mending),
        )
        for package in site.packages
    ]
    found = results.FoundSite(**{name: getattr(site, name) for name in results.FoundSite.model_fields})
    mending, has_forced = tuple(jobs[name] for name in site.mending), any(one.forced for one in site.measures)
    return Menu(site.id, offers, site.priority, mending, found, site.to_norms, has_forced)
