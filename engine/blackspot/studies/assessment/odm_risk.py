"""Crash risk and severity from a road's indicators (ODM 218.6.009-2013, appendix Г), and formulas 10 and 11."""

import math

from blackspot.knowledge.grading import Risks
from blackspot.network.detect.span import crash_rate


def _kind(layout: str) -> str:
    return "two_lane" if layout == "three_lane" else layout


def risk(indicator: str, value: float, layout: str, table: Risks) -> float | None:
    """Injury crashes per million vehicle-km; ``None`` where the appendix has no formula."""
    if factors := table.power.get(indicator, {}).get(_kind(layout)):
        return float(factors[0] * value ** factors[1])
    if factors := table.logarithmic.get(indicator, {}).get(_kind(layout)):
        return factors[0] + factors[1] * math.log(value)
    return None


def severity(total: float, layout: str, table: Risks) -> float:
    """Deaths per 100 casualties."""
    x = min(total, table.severity.most_total)
    if factors := table.severity.exponential.get(_kind(layout)):
        return factors[0] * math.exp(factors[1] * x)
    return sum(factor * x**power for power, factor in enumerate(table.severity.polynomial[_kind(layout)]))


def crashes_a_year(rate: float, aadt: float, length_m: float) -> float:
    """Formula 11."""
    return rate / crash_rate(1, aadt, length_m, 1)


def discounted_losses(yearly: float, growth: float, rate: float, years: int) -> float:
    """Formula 10, whose sum starts at year 0."""
    return yearly * sum(((1 + growth) / (1 + rate)) ** year for year in range(years + 1))
