"""The actual effect of works: crashes after them, against those to be expected had nothing been done.

The naive estimate expects the years before to repeat. The empirical Bayes one takes out the bad luck for which the
stretch was picked, and follows the rise or fall of crashes on the untreated rest of the network.
"""

from typing import NamedTuple

from scipy.special import betaincinv

from blackspot.knowledge.base import Knowledge
from blackspot.network.locate.network import Network
from blackspot.results import Plan
from blackspot.results.evaluation import Estimate, EvaluatedWork, Outcome
from blackspot.results.notices import Notices
from blackspot.studies.evaluation.cases import WorkCase
from blackspot.studies.evaluation.reference import Expected, expected_without
from blackspot.studies.evaluation.treated import Promise, promise


class _Judged(NamedTuple):
    """A work that can be evaluated, what was to be expected without it, and what was promised of it."""

    case: WorkCase
    bayes: Expected | None
    promised: Promise | None

    @property
    def naive(self) -> Expected:
        count = len(self.case.crashes(self.case.before))
        ratio = self.case.after.years / self.case.before.years
        return Expected(count * ratio, count * ratio**2)


def evaluate_works(
    network: Network, cases: list[WorkCase], plan: Plan | None, knowledge: Knowledge, notices: Notices
) -> tuple[list[EvaluatedWork], Outcome | None]:
    """Each work, and the total of those that can be evaluated. ``plan`` is the earlier result that promised them."""
    settings = knowledge.forecast.model
    usable = [case for case in cases if not case.why_not(settings.least_years)]
    done = [case for case in cases if not case.unfinished]
    judged = {
        case: _Judged(case, bayes, promise(case.treated, case.after.years, plan, knowledge))
        for case, bayes in zip(usable, expected_without(network, usable, done, knowledge, notices), strict=True)
    }
    if not all(work.bayes for work in judged.values()):
        notices.warn("too_thin_to_evaluate")
    rows = []
    for case in cases:
        road, work = case.treated.road, judged.get(case)
        start, end = (str(road.chainage.address(position)) for position in case.treated.interval)
        rows.append(
            EvaluatedWork(
                road=road.name,
                start=start,
                end=end,
                years_before=round(max(case.before.years, 0), 2),
                years_after=round(max(case.after.years, 0), 2),
                not_evaluated=case.why_not(settings.least_years),
                forecast_by=work.promised.by if work and work.promised else None,
                **dict(_outcome([work], settings.confidence) if work else _counts([case])),
            )
        )
    return rows, _outcome(list(judged.values()), settings.confidence) if judged else None


def _counts(cases: list[WorkCase]) -> Outcome:
    before = sum(len(case.crashes(case.before)) for case in cases)
    after = sum(len(case.crashes(case.after)) for case in cases)
    return Outcome(before=before, after=after, naive=None, bayes=None, forecast=None, cautious_forecast=None)


def _outcome(works: list[_Judged], confidence: float) -> Outcome:
    """Of one work or several. Forecasts are averaged by the crashes that each work had to prevent."""
    counts = _counts([work.case for work in works])
    bayes = [work.bayes for work in works if work.bayes]
    weights = [max((work.bayes or work.naive).mean, 1e-9) for work in works]

    def averaged(shares: list[float | None]) -> float | None:
        known = [share * weight for share, weight in zip(shares, weights, strict=True) if share is not None]
        return round(sum(known) / sum(weights), 4) if len(known) == len(works) else None

    return Outcome(
        before=counts.before,
        after=counts.after,
        naive=_estimate(counts.after, [work.naive for work in works], confidence),
        bayes=_estimate(counts.after, bayes, confidence) if len(bayes) == len(works) else None,
        forecast=averaged([work.promised.method if work.promised else None for work in works]),
        cautious_forecast=averaged([work.promised.cautious if work.promised else None for work in works]),
    )


def _estimate(after: int, parts: list[Expected], confidence: float) -> Estimate | None:
    """The reduction from the crashes expected of some works to those that came ``after`` them.

    The ratio of two gamma variables gives an interval that holds for a handful of crashes too.
    """
    if not (mean := sum(one.mean for one in parts)):
        return None
    in_common = sum(one.mean * one.shared**0.5 for one in parts) ** 2 + sum(one.doubt for one in parts) ** 2
    spread = (sum(one.variance for one in parts) + in_common) / mean**2
    shares = betaincinv(after + 0.5, 1 / spread, [(1 + confidence) / 2, (1 - confidence) / 2])
    low, high = (round(float(1 - share / max(1 - share, 1e-12) / spread / mean), 4) for share in shares)
    reduction = round(1 - after / mean, 4)
    return Estimate(expected=round(mean, 3), reduction=reduction, low=min(low, reduction), high=max(high, reduction))
