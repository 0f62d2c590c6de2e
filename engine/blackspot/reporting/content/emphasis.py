"""Which figures a report shows, and in what order, by the basis that drove the choice.

Reports, pages and the terminal take these from here, and ask a package for its figures ``on`` a basis.
"""

from dataclasses import dataclass

from blackspot.results import Package
from blackspot.results.programme import Programme, Selected


@dataclass(frozen=True)
class Emphasis:
    basis: str
    other: str
    listed: tuple[str, ...]
    """The bases whose figures stand in a list of packages, the leading one first."""
    roles: tuple[str, ...]
    """What its packages are the best at."""
    compared: tuple[str, ...]
    """The lines of the table that sets a site's packages side by side."""
    note: str | None
    """The wording under that table."""
    gains: tuple[tuple[str, str], ...]
    """For a programme's gains on each basis, in the order in which they are told: the basis and its wording."""
    of_measure: str
    """The one figure that says what a measure does."""

    @property
    def effects(self) -> list[str]:
        """The names of the listed integral effects."""
        return [EFFECT_NAMES[basis] for basis in self.listed]

    def effects_of(self, figures: Package | Selected | Programme | None) -> list[float | None]:
        """The listed integral effects, each ``None`` where a result lacks it."""
        both = figures.by_basis if figures else {}
        return [both[basis].npv if basis in both else None for basis in self.listed]

    def effects_of_route(self, cautious_npv: float) -> list[float | None]:
        """The same for a route, which the method does not value."""
        return [cautious_npv if basis == "cautious" else None for basis in self.listed]


EFFECT_NAMES = {"method": "npv", "cautious": "cautious_npv"}
_RISK = "cautious_npv", "range", "chance"
EMPHASIS = {
    "method": Emphasis(
        basis="method",
        other="cautious",
        listed=("method", "cautious"),
        roles=("effect", "maintenance", "repair", "reconstruction", "index", "payback", "frontier"),
        compared=("reduction", "prevented", "npv", "index", "irr", "payback", "break_even", *_RISK),
        note=None,
        gains=(("method", "gain_by_method"), ("cautious", "gain_by_caution")),
        of_measure="p",
    ),
    "cautious": Emphasis(
        basis="cautious",
        other="method",
        # The method counts the cost of a measure that table 6.1 lacks and none of its effect, so it would mislead.
        listed=("cautious",),
        roles=("cautious", "cautious_frontier", "harm"),
        compared=("reduction", "prevented", "deaths", *_RISK, "index", "payback", "cautious_break_even", "npv"),
        note="packages_cautious_note",
        gains=(("cautious", "gain_by_caution"), ("method", "gain_by_method_too")),
        of_measure="alone",
    ),
}
