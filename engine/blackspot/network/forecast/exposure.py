"""The time for which each road was observed, year by year."""

from collections.abc import Sequence
from datetime import date

import numpy as np
from numpy.typing import NDArray

from blackspot.knowledge.base import Knowledge
from blackspot.network.forecast.bayes import Array
from blackspot.network.locate.period import Period, missing_months
from blackspot.network.locate.road import Located, Road

_MONTHS = 12
_BALANCING_ROUNDS, _MOST_WIDENING = 20, 1.5


def exposure(
    roads: Sequence[Road], known: list[list[Located]], period: Period, span: Period, knowledge: Knowledge
) -> Array:
    """For each road and age, the years really observed, times the network's level then, which is 1 over the period.

    ``known`` are each road's crashes of the ``span``: the ``period`` and the years before it that a forecast uses.
    """
    settings = knowledge.settings.detection
    months = list(span.months())
    ages = np.array([span.age(min(date(year, month, 28), span.end)) for year, month in months])
    days = [[one.crash.date for one in crashes] for crashes in known]
    every = [day for some in days for day in some]
    recorded = Period(min([period.start, *every]), span.end)
    age_of = {day: span.age(day) for day in set(every)}

    def since(day: date) -> NDArray[np.bool_]:
        return np.array([month >= (day.year, day.month) for month in months])

    missing = set(missing_months(recorded, every, settings.missing_month_mean))
    in_data = since(recorded.start) & [month not in missing for month in months]
    in_years = since(recorded.start) & np.isin(ages, list(age_of.values()))
    if 2 * in_data.sum() < in_years.sum():  # such dates tell the year alone
        in_data = in_years
    present = np.tile(np.bincount(ages, in_data) / _MONTHS, (len(known), 1))
    counts = np.zeros_like(present)
    for number, some in enumerate(days):
        counts[number] = np.bincount([age_of[day] for day in some], minlength=counts.shape[1])
        if len(some) >= settings.own_group_crashes and _begins_late(some, recorded, settings.missing_month_mean):
            present[number] = np.bincount(ages, in_data & since(min(some))) / _MONTHS
        if (street := roads[number].street) and street.unused_years:
            present[number] = (
                np.bincount(ages, in_data & [year not in street.unused_years for year, _ in months]) / _MONTHS
            )
    level = _levels(counts, present, np.bincount(ages, in_data) / _MONTHS)
    in_period = np.bincount(ages, in_data & since(period.start))
    return np.asarray(present * level / max(float(level @ in_period / max(in_period.sum(), 1)), 1e-12))


def _levels(counts: Array, present: Array, in_data: Array) -> Array:
    """The network's level in each year, from each road's crashes and years present, and the years in the data.

    Where some roads' records end as others' begin, no road ties those years together, and the balance runs away.
    It shows in levels that differ far more than the network's totals do. The years are then taken as alike.
    """
    level, totals = np.ones(present.shape[1]), counts.sum(axis=0)
    for _ in range(_BALANCING_ROUNDS):  # each road's rate and each year's level, in turn
        rates = counts.sum(axis=1) / np.maximum(present @ level, 1e-12)
        level = totals / np.maximum(rates @ present, 1e-12)
    if not (seen := totals * in_data > 0).any():
        return level
    balanced, plain = (years.max() / years.min() for years in (level[seen], totals[seen] / in_data[seen]))
    return level if balanced <= _MOST_WIDENING * plain else seen.astype(float)


def _begins_late(days: list[date], recorded: Period, least_mean: float) -> bool:
    """Whether a road's records begin so long after the others' that chance would hardly explain it."""
    first = min(days)
    before, after = Period(recorded.start, first).years, Period(first, recorded.end).years
    return before >= 1 and len(days) * before / after >= least_mean
