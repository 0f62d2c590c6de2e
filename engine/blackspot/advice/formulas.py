"""Formulas 6.6 to 6.13 of MR 2000. Money is in roubles; year 0 holds the investment, and effects start in year 1."""

from collections.abc import Sequence

import numpy as np

from blackspot.advice.effect import Numbers
from blackspot.knowledge.tables import TransportCosts
from blackspot.network.detect.span import DAYS


def casualty_loss(killed: Numbers, injured: Numbers, death_cost: float, injury_cost: float) -> Numbers:
    """Formula 6.10."""
    return killed * death_cost + injured * injury_cost


def rate_after(rate_before: float, reduction: float, base_rate: float) -> float:
    """The crash rate after the work (formula 6.12). A rate already below the base does not change."""
    return min(base_rate + (rate_before - base_rate) * (1 - reduction), rate_before)


def transport_saving(
    aadt: float,
    length_km: float,
    mileage_use: float,
    vehicle_km_cost: float,
    rates: tuple[float, float],
    table: TransportCosts,
) -> float:
    """The yearly effect where losses per crash are unknown (formula 6.11), for the rates before and after."""
    before, after = np.interp(rates, table.rate, table.factor)
    return float(DAYS * mileage_use * aadt * length_km * vehicle_km_cost * (before - after))


def time_saving(
    aadt: float, length_km: float, vehicle_hour_cost: float, speed_before: float, speed_after: float
) -> float:
    """The yearly effect of a change of speed (formula 6.13); negative when traffic slows."""
    return DAYS * aadt * vehicle_hour_cost * length_km * (1 / speed_before - 1 / speed_after)


def profitability_index(npv: float, invested: float) -> float:
    """Formula 6.7: the discounted effects less upkeep, over all the discounted investment, renewals included."""
    return (npv + invested) / invested


def internal_rates(cost: float, flows: Sequence[float]) -> list[float]:
    """Every discount rate at which the flows repay the cost exactly (formula 6.8): there may be none, or several."""
    factors = np.roots([*reversed(flows), -cost])  # a polynomial in 1 / (1 + rate)
    return sorted(float(1 / x.real - 1) for x in factors if x.real > 0 and abs(x.imag) < 1e-9 * abs(x))


def payback_years(cost: float, present_values: Sequence[float]) -> int | None:
    """The first year from which the integral effect is never again negative (6.2.5)."""
    balances = np.cumsum([-cost, *present_values])
    last_in_debt = int(np.flatnonzero(balances < -1e-6).max(initial=-1))
    return None if last_in_debt == len(present_values) else last_in_debt + 1
