"""A package's effects year by year, and the indicators of 6.2.5."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from blackspot.economics import formulas
from blackspot.knowledge.vocabulary import PackageSettings
from blackspot.options import Rank
from blackspot.results import Figures, Year
from blackspot.texts import join, number, say


@dataclass(frozen=True)
class Work:
    """One measure: its terms of formula 6.2, already scaled by formula 6.1."""

    terms: tuple[float, ...]
    life: int
    upkeep: float = 0.0


@dataclass(frozen=True)
class Forecast:
    """What happens with no work done. The figures are those of year 1, and grow with traffic after it."""

    crashes_per_year: float
    effect_of: Callable[[float], float]
    """Roubles saved in year 1 by preventing that share of crashes (formula 6.10 or 6.11)."""
    discount_rate: float
    growth: float = 0.0

    def grown(self, year: int) -> float:
        return (1 + self.growth) ** (year - 1)


def appraise(cost: float, works: Sequence[Work], forecast: Forecast, time_effect: float = 0.0) -> Figures:
    """A measure counts while the year is within its life; the time effect lasts as long as the package."""
    years, flows = [], []
    for year in range(1, max(work.life for work in works) + 1):
        alive, grown = [work for work in works if year <= work.life], forecast.grown(year)
        p = formulas.combined_reduction(term for work in alive for term in work.terms)
        effect, upkeep = forecast.effect_of(p) * grown, sum(work.upkeep for work in alive)
        flows.append(effect + time_effect * grown - upkeep)
        years.append((year, p, p * forecast.crashes_per_year * grown, effect, time_effect * grown, upkeep))
    present = formulas.discounted(flows, forecast.discount_rate)
    rates = formulas.internal_rates(cost, flows)
    several = say("proof.irr_several", rates=join((number(rate, 3) for rate in rates), "; "))
    return Figures(
        cost=round(cost, 2),
        npv=round(sum(present) - cost, 2),  # formula 6.6
        index=round(sum(present) / cost, 4),  # formula 6.7
        irr=round(rates[0], 4) if len(rates) == 1 else None,
        irr_note=None if len(rates) == 1 else several if rates else say("proof.irr_none"),
        payback_years=formulas.payback_years(cost, present),
        integral_cost=round(
            cost + sum(formulas.discounted([row[5] for row in years], forecast.discount_rate)), 2
        ),  # 6.9
        reduction=round(years[0][1], 4),
        crashes_prevented=round(sum(row[2] for row in years), 4),  # formulas 6.3 and 6.4
        years=[
            Year(
                year=year,
                reduction=round(p, 6),
                crashes_prevented=round(prevented, 4),
                effect=round(effect, 2),
                time_effect=round(time, 2),
                upkeep=round(upkeep, 2),
                discounted=round(value, 2),
            )
            for (year, p, prevented, effect, time, upkeep), value in zip(years, present, strict=True)
        ],
    )


def rank_key(figures: Figures, rank: Rank) -> tuple[float, ...]:
    """Sorts best first by the chosen indicator, and then by integral effect (6.2.6)."""
    first = {"effect": 0.0, "index": -figures.index, "payback": figures.payback_years or float("inf")}[rank]
    return first, -figures.npv, figures.cost


def close_and_cheaper(packages: Mapping[str, Figures], best: Figures, settings: PackageSettings) -> str | None:
    """The cheapest package that comes close to the best for far less money, as in the method's example 1."""
    close = [
        name
        for name, one in packages.items()
        if best.npv > 0
        and one.npv >= settings.close_effect_share * best.npv
        and one.cost <= settings.far_cheaper_share * best.cost
    ]
    return min(close, key=lambda name: packages[name].cost, default=None)
