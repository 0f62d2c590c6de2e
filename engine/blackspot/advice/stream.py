"""What a work costs and does to travel time over its life, and what that is worth today.

Both bases value the same stream. They differ only in the harm that the work prevents.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

LONGEST_LIFE = 100


@dataclass(frozen=True)
class Discounting:
    """How the years weigh (6.2.4). Year 0 holds the investment, and effects start in year 1.

    ``rate`` is the discount rate, and ``growth`` the yearly growth of traffic; both are fractions.
    """

    rate: float
    growth: float = 0.0

    def grown(self, year: int) -> float:
        """The traffic of a year, as a multiple of that of year 1."""
        return (1 + self.growth) ** (year - 1)

    def present(self, flows: Iterable[float]) -> list[float]:
        """The flows of years 1, 2, ... brought to year 0."""
        return [flow / (1 + self.rate) ** year for year, flow in enumerate(flows, 1)]

    def brought_forward(self, year: int) -> float:
        """What a rouble of a programme's later year is worth in its first."""
        return (1 + self.rate) ** (1 - year)

    @cached_property
    def even(self) -> list[float]:
        """By the number of years: the present value of a rouble a year."""
        return [0.0, *accumulate(self.present([1.0] * LONGEST_LIFE))]

    @cached_property
    def growing(self) -> list[float]:
        """The same, of a rouble in year 1 that then grows with traffic."""
        return [0.0, *accumulate(self.present(map(self.grown, range(1, LONGEST_LIFE + 1))))]


class Stream(NamedTuple):
    """One work's money, in roubles.

    ``cost`` is paid in year 0, and ``upkeep`` in each of ``life`` years. ``time_effect`` is the travel time saved in
    year 1 (formula 6.13), and is negative for a delay. At the end of each year in ``renewed`` the cost is paid again.
    """

    cost: float
    life: int
    upkeep: float = 0.0
    time_effect: float = 0.0
    renewed: range = range(0)

    def outlay(self, discounting: Discounting, years: int = LONGEST_LIFE) -> float:
        """The integral cost (formula 6.9) of its first ``years``."""
        years = min(years, self.life)
        renewals = sum(self.cost / (1 + discounting.rate) ** year for year in self.renewed if year <= years)
        return self.cost + self.upkeep * discounting.even[years] + renewals

    def time_saved(self, discounting: Discounting, years: int = LONGEST_LIFE) -> float:
        """The discounted time effect of its first ``years``."""
        return self.time_effect * discounting.growing[min(years, self.life)]

    def price(self, discounting: Discounting, years: int = LONGEST_LIFE) -> float:
        """What the harm that it prevents must repay. An integral effect is that harm, discounted, less this."""
        return self.outlay(discounting, years) - self.time_saved(discounting, years)
