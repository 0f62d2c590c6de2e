"""A package's money year by year, and the indicators of 6.2.5. Every figure in a result comes from here."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from blackspot.advice import formulas
from blackspot.advice.effect import Effect, combined
from blackspot.advice.stream import Discounting, Stream
from blackspot.common.options import Rank
from blackspot.common.texts import Text, join, number, say
from blackspot.knowledge.vocabulary import PackageSettings
from blackspot.results import Cautious, Figures, Year


class CashFlow:
    """The works' ``streams``, set against the loss that they prevent. Its lists are by year, from year 1.

    ``saved`` is that loss in roubles, for each year of the longest life. It is all that depends on the basis.
    """

    def __init__(self, streams: Sequence[Stream], saved: Sequence[float], discounting: Discounting) -> None:
        self.time, self.upkeep, self.renewal = list[float](), list[float](), list[float]()
        effects, flows = [], []
        for year, prevented in enumerate(saved, 1):
            alive = [stream for stream in streams if year <= stream.life]
            self.time.append(sum(stream.time_effect for stream in alive) * discounting.grown(year))
            self.upkeep.append(sum(stream.upkeep for stream in alive))
            self.renewal.append(sum(stream.cost for stream in alive if year in stream.renewed))
            effects.append(prevented + self.time[-1])
            flows.append(effects[-1] - self.upkeep[-1] - self.renewal[-1])
        self.cost = sum(stream.cost for stream in streams)
        self.present = discounting.present(flows)
        self.npv = sum(self.present) - self.cost  # formula 6.6
        self.break_even_cost = sum(discounting.present(effects))
        self.invested = self.cost + sum(discounting.present(self.renewal))
        self.index = formulas.profitability_index(self.npv, self.invested)
        self.rates = formulas.internal_rates(self.cost, flows)
        self.irr = round(self.rates[0], 4) if len(self.rates) == 1 else None
        self.payback_years = formulas.payback_years(self.cost, self.present)


@dataclass(frozen=True)
class Baseline:
    """What happens by the method with no work done. The figures are those of year 1, and grow with traffic."""

    crashes_per_year: float
    effect_of: Callable[[float], float]
    """Roubles saved in year 1 by preventing that share of crashes (formula 6.10 or 6.11)."""
    discounting: Discounting


def appraise(works: Sequence[tuple[Effect, Stream]], baseline: Baseline) -> Figures:
    """The figures of some works by the method. Each counts in formula 6.2 while the year is within its life."""
    streams = [stream for _, stream in works]
    grown = baseline.discounting.grown
    years = range(1, max(stream.life for stream in streams) + 1)
    shares = [combined(effect for effect, stream in works if year <= stream.life) for year in years]
    saved = [baseline.effect_of(share) * grown(year) for year, share in enumerate(shares, 1)]
    fewer = [share * baseline.crashes_per_year * grown(year) for year, share in enumerate(shares, 1)]
    flow = CashFlow(streams, saved, baseline.discounting)
    return Figures(
        cost=round(flow.cost, 2),
        npv=round(flow.npv, 2),
        index=round(flow.index, 4),
        invested=round(flow.invested, 2),
        irr=flow.irr,
        irr_note=_irr_note(flow.rates),
        payback_years=flow.payback_years,
        integral_cost=round(flow.break_even_cost - flow.npv, 2),  # formula 6.9
        break_even_cost=round(flow.break_even_cost, 2),
        reduction=round(round(shares[0], 6), 4),
        crashes_prevented=round(sum(fewer), 4),  # formulas 6.3 and 6.4
        years=[
            Year(
                year=index + 1,
                reduction=round(share, 6),
                crashes_prevented=round(fewer[index], 4),
                effect=round(saved[index], 2),
                time_effect=round(flow.time[index], 2),
                upkeep=round(flow.upkeep[index], 2),
                renewal=round(flow.renewal[index], 2),
                discounted=round(flow.present[index], 2),
            )
            for index, share in enumerate(shares)
        ],
    )


def _irr_note(rates: list[float]) -> Text | None:
    """Why there is no single internal rate of return."""
    if len(rates) > 1:
        return say("proof.irr_several", rates=join((number(rate, 3) for rate in rates), "; "))
    return None if rates else say("proof.irr_none")


def rank_key(figures: Figures | Cautious, cost: float, rank: Rank) -> tuple[float, ...]:
    """Sorts best first by the chosen indicator, then by integral effect (6.2.6), and then by cost."""
    last = float("inf")
    first = {
        "effect": 0.0,
        "index": -figures.index,
        "irr": last if figures.irr is None else -figures.irr,
        "payback": figures.payback_years or last,
    }[rank]
    return first, -figures.npv, cost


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
