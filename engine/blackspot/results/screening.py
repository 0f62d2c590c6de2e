"""Every kilometre with its forecast, and the back-test of that forecast."""

from blackspot.results.plan import Forecasts
from blackspot.results.study import Model, Period, Ranged, Study


class Yearly(Model):
    """A year's crashes, deaths and injuries, and their loss in roubles."""

    crashes: float
    killed: float
    injured: float
    loss: float


class Stretch(Ranged):
    """One kilometre. The counts are those of the period; ``low`` and ``high`` bound what is ``expected``.

    ``kinds`` holds, for each kind, the keys of ``expected``, and ``low`` and ``high`` for its crashes.
    """

    road: str
    start: str
    end: str
    length_m: int
    crashes: int
    killed: int | None
    injured: int | None
    expected: Yearly
    low: dict[str, float]
    high: dict[str, float]
    kinds: dict[str, dict[str, float]]


class Caught(Model):
    """Later crashes and deaths on the first ``km`` of a ranking. Tied kilometres count in equal parts."""

    km: float
    crashes: float
    killed: float


class Ranking(Model):
    """``name`` is ``forecast``, ``counts``, ``smoothed`` or ``method``. The last ends where the method's sites do."""

    name: str
    caught: list[Caught]


class Band(Model):
    """Forecast against outcome on a part of the ranking, which runs ``up_to`` that share of its kilometres.

    ``forecast`` is as it was made, and ``levelled`` is scaled to the later total of the whole network.
    """

    up_to: float
    km: float
    forecast: dict[str, float]
    levelled: dict[str, float]
    happened: dict[str, float]


class PatternTest(Model):
    """The share of one kind or condition among the crashes of the ``sites`` that showed it as a pattern."""

    trait: str
    sites: int
    later_crashes: int
    before: float
    forecast: float
    later: float
    later_elsewhere: float | None


class Backtest(Model):
    """``unseen`` later crashes lay on road that the earlier records did not show.

    ``held`` is the share of the first band's kilometres whose later crashes fell within the forecast's interval.
    ``trust`` is the verdict on that band: ``too_few``, ``no_better``, ``counts_better``, ``order_only`` or ``yes``.
    """

    scored: Period
    crashes: int
    killed: int | None
    unseen: int
    rankings: list[Ranking]
    bands: list[Band]
    held: float
    patterns: list[PatternTest]
    trust: str | None = None

    @property
    def even(self) -> float:
        """The later crashes that the first band would hold, were they spread evenly."""
        crashes = sum(band.happened["crashes"] for band in self.bands)
        return crashes * self.bands[0].km / (sum(band.km for band in self.bands) or 1)


class Screening(Study):
    """``stretches`` are ranked ``by`` their expected loss or crashes on a kilometre.

    ``forecast`` and ``backtest`` are those of the roads, unless the study has streets alone.
    """

    by: str
    death_cost: float
    injury_cost: float
    forecast: Forecasts
    stretches: list[Stretch]
    backtest: Backtest | None = None
    street_forecast: Forecasts | None = None
    street_backtest: Backtest | None = None
