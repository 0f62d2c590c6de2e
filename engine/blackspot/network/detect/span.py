"""What every detection method returns, and the rate and counts that they share."""

from dataclasses import dataclass

from blackspot.common.texts import Text
from blackspot.knowledge.tables import CountTable

DAYS = 365
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Span:
    """What one method found. A span that ends at a post is open: a crash at that post is the next kilometre's."""

    start: int
    end: int
    closed: bool
    method: str
    evidence: Text
    label: str = ""
    """What an official list calls it."""


def crash_rate(crashes: float, aadt: float, length_m: float, years: float) -> float:
    """Crashes per million vehicle-km (MR 2000, formula 2.1)."""
    return crashes * 1e6 / (aadt * length_m / 1000 * years * DAYS)


def at_least(value: float, bound: float) -> bool:
    return value >= bound - _ROUNDING


def enough(crashes: float, years: float, least: int, table: CountTable) -> bool:
    """Whether a count, scaled to the table's years, reaches ``least``.

    Scaling never turns fewer crashes than any cell of the table into a site: one crash in one year is not three.
    """
    return at_least(crashes * table.years / years, least) and at_least(crashes, table.fewest)
