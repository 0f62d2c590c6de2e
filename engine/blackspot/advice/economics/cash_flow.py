"""A package's effects year by year, and the indicators of 6.2.5."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from blackspot.advice.economics import formulas
from blackspot.advice.effect import Effect, combined
from blackspot.common.options import Rank
from blackspot.common.texts import join, number, say
from blackspot.knowledge.vocabulary import PackageSettings
from blackspot.results import Cautious, Figures, Year


@dataclass(frozen=True)
class Service:
    """One measure over its life: what it prevents, and what it costs after it is built."""

    effect: Effect
    life: int
    upkeep: float = 0.0
    renewals: Mapping[int, float] = field(default_factory=dict)
    """What is paid at the end of a year to do the work again."""
    time_effect: float = 0.0


@dataclass(frozen=True)
class Baseline:
    """What happens with no work done. The figures are those of year 1, and grow with traffic after it."""

    crashes_per_year: float
    effect_of: Callable[[float], float]
    """Roubles saved in year 1 by preventing that share of crashes (formula 6.10 or 6.11)."""
    discount_rate: float
    growth: float = 0.0

    def grown(self, year: int) -> float:
        return (1 + self.growth) ** (year - 1)


def appraise(cost: float, services: Sequence[Service], baseline: Baseline, time_effect: float = 0.0) -> Figures:
    """A measure counts while the year is within its life; a package's own time effect lasts as long as it does."""
    years, flows, effects = [], [], []
    rate, prevented = baseline.discount_rate, 0.0
    for year in range(1, max(service.life for service in services) + 1):
        alive, grown = [service for service in services if year <= service.life], baseline.grown(year)
        p = combined(service.effect for service in alive)
        effect, upkeep = baseline.effect_of(p) * grown, sum(service.upkeep for service in alive)
        renewal = sum(service.renewals.get(year, 0.0) for service in alive)
        time = (time_effect + sum(service.time_effect for service in alive)) * grown
        effects.append(effect + time)
        flows.append(effects[-1] - upkeep - renewal)
        fewer = p * baseline.crashes_per_year * grown
        prevented += fewer
        years.append(
            Year(
                year=year,
                reduction=round(p, 6),
                crashes_prevented=round(fewer, 4),
                effect=round(effect, 2),
                time_effect=round(time, 2),
                upkeep=round(upkeep, 2),
                renewal=round(renewal, 2),
                discounted=round(flows[-1] / (1 + rate) ** year, 2),
            )
        )
    present, gross = formulas.discounted(flows, rate), sum(formulas.discounted(effects, rate))
    rates = formulas.internal_rates(cost, flows)
    invested = cost + sum(formulas.discounted([year.renewal for year in years], rate))
    several = say("proof.irr_several", rates=join((number(one, 3) for one in rates), "; ")) if rates[1:] else None
    return Figures(
        cost=round(cost, 2),
        npv=round(sum(present) - cost, 2),  # formula 6.6
        index=round(formulas.profitability_index(sum(present) - cost, invested), 4),
        invested=round(invested, 2),
        irr=round(rates[0], 4) if len(rates) == 1 else None,
        irr_note=several if rates else say("proof.irr_none"),
        payback_years=formulas.payback_years(cost, present),
        integral_cost=round(cost + gross - sum(present), 2),  # formula 6.9
        break_even_cost=round(gross, 2),
        reduction=round(years[0].reduction, 4),
        crashes_prevented=round(prevented, 4),  # formulas 6.3 and 6.4
        years=years,
    )


def rank_key(figures: Figures, rank: Rank, cautious: Cautious | None = None) -> tuple[float, ...]:
    """Sorts best first by the chosen indicator, and then by integral effect (6.2.6)."""
    by = cautious or figures
    last = float("inf")
    first = {
        "effect": 0.0,
        "index": -by.index,
        "irr": last if by.irr is None else -by.irr,
        "payback": by.payback_years or last,
    }[rank]
    return first, -by.npv, figures.cost


def close_and_cheaper(packages: Mapping[str, tuple[float, float]], best: str, settings: PackageSettings) -> str | None:
    """Of packages' costs and effects, the cheapest that comes close to the best for far less, as in example 1."""
    best_cost, best_npv = packages[best]
    close = [
        name
        for name, (cost, npv) in packages.items()
        if best_npv > 0
        and npv >= settings.close_effect_share * best_npv
        and cost <= settings.far_cheaper_share * best_cost
    ]
    return min(close, key=lambda name: packages[name][0], default=None)
