"""Each site in outline. A packed plan's sites are slow to read, so they are read once for all that is said of them."""

import sys
from datetime import date
from typing import NamedTuple

from blackspot.results import Action, PlannedSite


class PackageSums(NamedTuple):
    """In roubles: its cost, and its integral effect on each basis."""

    cost: float
    by_method: float
    cautious: float

    def npv(self, basis: str) -> float:
        return self.cautious if basis == "cautious" else self.by_method


class Outline(NamedTuple):
    """The little that sentences about the whole study need of each site."""

    methods: list[str]
    studied_from: date
    recommended: str | None
    measures: list[str]
    forced: dict[str, float]
    """The cost of each forced measure."""
    losing: dict[str, float]
    """The cost of each package that probably loses money."""
    unconfirmed: list[str]
    """The packages to confirm on site."""
    unpriced: bool
    """Whether some of its mandatory mending has no price."""
    mending_cost: float
    recommended_by: dict[str, str | None]
    """The package that each basis would choose."""
    sums: dict[str, PackageSums]
    """Of those packages."""

    @classmethod
    def of(cls, site: PlannedSite) -> "Outline":
        chosen = filter(None, map(site.package, {site.recommended, *site.recommended_by.values()}))
        return cls(
            methods=site.methods,
            studied_from=site.period.start,
            recommended=site.recommended,
            measures=[sys.intern(one.id) for one in site.measures],
            forced={one.id: one.cost for one in site.measures if one.forced},
            losing={one.name: one.cost for one in site.packages if one.probably_loses},
            unconfirmed=[one.name for one in site.packages if one.confirm_on_site],
            unpriced=bool(unpriced_actions(site)),
            mending_cost=sum(one.further_cost for one in site.mandatory),
            recommended_by=site.recommended_by,
            sums={one.name: PackageSums(one.cost, one.npv, one.on("cautious").npv) for one in chosen},
        )


def unpriced_actions(site: PlannedSite) -> list[Action]:
    """The mandatory mending that has no price."""
    due = {name for one in site.mandatory for name in one.further_work}
    return [action for action in site.actions if action.id in due]
