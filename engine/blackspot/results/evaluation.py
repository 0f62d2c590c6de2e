"""The actual effect of works, and how the list of sites has changed."""

from blackspot.common.options import RESULT_VERSION
from blackspot.results.study import InputCounts, Model, Notice, Period


class Estimate(Model):
    """``expected`` is the crashes after the work had it not been done. A negative ``reduction`` is a rise."""

    expected: float
    reduction: float
    low: float
    high: float


class Outcome(Model):
    """``forecast`` is the reduction that the method promised for the same years."""

    before: int
    after: int
    naive: Estimate | None
    bayes: Estimate | None
    forecast: float | None
    cautious_forecast: float | None


class EvaluatedWork(Outcome):
    """``not_evaluated`` is ``short_before``, ``short_after`` or ``unfinished``.

    ``forecast_by`` names a package, or table rows.
    """

    road: str
    start: str
    end: str
    years_before: float
    years_after: float
    not_evaluated: str | None
    forecast_by: str | None


class SiteChange(Model):
    """``status`` is ``new``, ``persisting`` or ``gone``; the ids and crashes are those of each result."""

    status: str
    road: str
    start: str
    end: str
    earlier: list[str]
    later: list[str]
    crashes_earlier: int | None
    crashes_later: int | None


class Evaluation(Model):
    format_version: int = RESULT_VERSION
    input: InputCounts | None = None
    period: Period | None = None
    confidence: float | None = None
    works: list[EvaluatedWork] = []
    total: Outcome | None = None
    sites: list[SiteChange] | None = None
    warnings: list[Notice] = []
