"""The actual effect of works: crashes after them, against those to be expected had nothing been done.

The naive estimate expects the years before to repeat. The empirical Bayes one takes out the bad luck for which the
stretch was picked, and follows the rise or fall of crashes on the untreated rest of the network.
"""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from datetime import timedelta

from scipy.special import betaincinv

from blackspot.knowledge.base import Knowledge
from blackspot.model.records import WorkDone
from blackspot.network.forecast.bayes import Gamma
from blackspot.network.forecast.model import CrashModel
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import Located
from blackspot.results import Plan
from blackspot.results.evaluation import Estimate, EvaluatedWork, Outcome
from blackspot.results.notices import Notices
from blackspot.studies.evaluation.treated import Promise, Treated, promise, treated_stretches

_DAY = timedelta(1)


@dataclass(frozen=True)
class _Expected:
    """A mean and its variance; ``shared`` is a relative variance from an error that all works have in common."""

    mean: float
    variance: float
    shared: float = 0.0


@dataclass(frozen=True)
class _Case:
    treated: Treated
    before: Period
    after: Period

    def crashes(self, period: Period | None = None) -> list[Located]:
        found = self.treated.road.between(*self.treated.interval)
        return [one for one in found if period is None or one.crash.date in period]

    @property
    def naive(self) -> _Expected:
        count, ratio = len(self.crashes(self.before)), self.after.years / self.before.years
        return _Expected(count * ratio, count * ratio**2)


def evaluate_works(
    network: Network, works: list[WorkDone], plan: Plan | None, knowledge: Knowledge, notices: Notices
) -> tuple[list[EvaluatedWork], Outcome | None]:
    whole, settings = network.period, knowledge.forecast.model
    cases = [
        _Case(
            one,
            Period(whole.start, min(one.started - _DAY, whole.end)),
            Period(max(one.finished + _DAY, whole.start), whole.end),
        )
        for one in treated_stretches(network, works, knowledge)
    ]
    short = [
        "short_before" if case.before.years < settings.least_years else
        "short_after" if case.after.years < settings.least_years else None
        for case in cases
    ]  # fmt: skip
    usable = [case for case, reason in zip(cases, short, strict=True) if not reason]
    reference = _Reference(network, cases, usable, knowledge) if usable else None
    rows, parts = [], []
    for case, reason in zip(cases, short, strict=True):
        cautious = reference.expected(case) if reference and not reason else None
        promised = None if reason else promise(case.treated, case.after.years, plan, knowledge)
        parts += [] if reason else [(case, cautious, promised)]
        outcome = _outcome([(case, cautious, promised)], settings.confidence, counts_only=bool(reason))
        start, end = (str(case.treated.road.chainage.address(position)) for position in case.treated.interval)
        rows.append(
            EvaluatedWork(
                road=case.treated.road.name,
                start=start,
                end=end,
                years_before=round(max(case.before.years, 0), 2),
                years_after=round(max(case.after.years, 0), 2),
                not_evaluated=reason,
                forecast_by=promised.by if promised else None,
                **dict(outcome),
            )
        )
    if any(cautious is None for _, cautious, _ in parts):
        notices.warn("too_thin_to_evaluate")
    return rows, _outcome(parts, settings.confidence) if parts else None


class _Reference:
    """The network before the first work. It is fitted whole: leaving out the stretches that were picked for their
    crashes would hide how much roads truly differ."""

    def __init__(self, network: Network, cases: list[_Case], usable: list[_Case], knowledge: Knowledge) -> None:
        self.period = period = min((case.before for case in usable), key=lambda before: before.end)
        self._roads = {
            key: replace(road, period=period, crashes=[one for one in road.crashes if one.crash.date in period])
            for key, road in network.roads.items()
        }
        count, settings = sum(len(road.crashes) for road in self._roads.values()), knowledge.forecast.model
        partial = sum(len(case.crashes(period)) for case in cases) > settings.most_in_given_sites * count
        self._model = CrashModel(list(self._roads.values()), period, _with_even_years(knowledge), not partial)
        treated = {id(one) for case in cases for one in case.crashes()}
        self._untreated = sorted(one.crash.date for one in network.crashes if id(one) not in treated)
        # The untreated roads had good luck where the treated had bad, so their own count would be too low.
        self._usual = count - sum(self._due(case) for case in cases)
        self._follows = self._usual >= settings.least_crashes

    def _rate(self, case: _Case) -> Gamma | None:
        prediction = self._model.predict(self._roads[case.treated.road.key], case.treated.interval, True)
        return prediction.crashes if prediction else None

    def _due(self, case: _Case) -> float:
        rate = self._rate(case)
        return rate.mean * self.period.years if rate else len(case.crashes(self.period))

    def _count(self, period: Period) -> int:
        return bisect_right(self._untreated, period.end) - bisect_left(self._untreated, period.start)

    def _years(self, period: Period) -> float:
        """A period's worth in years of the reference period. So trends, seasons and missing months cancel out."""
        return self._count(period) / self._usual * self.period.years if self._follows else period.years

    def expected(self, case: _Case) -> _Expected | None:
        if not (rate := self._rate(case)) or not (years := self._years(case.after)):
            return None
        since = Period(self.period.end + _DAY, case.before.end)
        rate = rate.after(len(case.crashes(since)), self._years(since))
        shared = 1 / self._usual + 1 / self._count(case.after) if self._follows else 0.0
        return _Expected(rate.mean * years, (rate.deviation * years) ** 2, shared)


def _with_even_years(knowledge: Knowledge) -> Knowledge:
    """Before and after are both taken whole, so no year may weigh more than another."""
    borrowing = knowledge.forecast.borrowing
    crashes = borrowing.crashes | {"older_year": borrowing.crashes["older_year"].within(1, 1)}
    even = knowledge.forecast.model_copy(update={"borrowing": borrowing.model_copy(update={"crashes": crashes})})
    return replace(knowledge, forecast=even)


def _outcome(
    parts: list[tuple[_Case, _Expected | None, Promise | None]], confidence: float, counts_only: bool = False
) -> Outcome:
    """Of one work or several. Forecasts are averaged by the crashes that each work had to prevent."""
    before = sum(len(case.crashes(case.before)) for case, _, _ in parts)
    after = sum(len(case.crashes(case.after)) for case, _, _ in parts)
    if counts_only:
        return Outcome(before=before, after=after, naive=None, bayes=None, forecast=None, cautious_forecast=None)
    cautious = [one for _, one, _ in parts if one]
    weights = [max((one or case.naive).mean, 1e-9) for case, one, _ in parts]

    def averaged(shares: list[float | None]) -> float | None:
        known = [share * weight for share, weight in zip(shares, weights, strict=True) if share is not None]
        return round(sum(known) / sum(weights), 4) if len(known) == len(parts) else None

    return Outcome(
        before=before,
        after=after,
        naive=_estimate(after, [case.naive for case, _, _ in parts], confidence),
        bayes=_estimate(after, cautious, confidence) if len(cautious) == len(parts) else None,
        forecast=averaged([one.method if one else None for _, _, one in parts]),
        cautious_forecast=averaged([one.cautious if one else None for _, _, one in parts]),
    )


def _estimate(after: int, parts: list[_Expected], confidence: float) -> Estimate | None:
    """The ratio of two gamma variables gives an interval that holds for a handful of crashes too."""
    if not (mean := sum(one.mean for one in parts)):
        return None
    spread = (sum(one.variance for one in parts) + sum(one.mean * one.shared**0.5 for one in parts) ** 2) / mean**2
    shares = betaincinv(after + 0.5, 1 / spread, [(1 + confidence) / 2, (1 - confidence) / 2])
    low, high = (round(float(1 - share / max(1 - share, 1e-12) / spread / mean), 4) for share in shares)
    reduction = round(1 - after / mean, 4)
    return Estimate(expected=round(mean, 3), reduction=reduction, low=min(low, reduction), high=max(high, reduction))
