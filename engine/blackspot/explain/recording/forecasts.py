"""The model and each site's forecast, as the result holds them."""

from blackspot import results
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.model import CrashModel
from blackspot.network.forecast.site import Forecast


def expected(site: Site, forecast: Forecast, confidence: float) -> results.Expected:
    low, high = forecast.crashes.interval(confidence)
    found = forecast.prediction
    return results.Expected(
        model=forecast.model,
        observed=round(len(site.treatable) / site.road.period.years, 4),
        crashes=round(forecast.crashes.mean, 8),
        low=round(low, 3),
        high=round(high, 3),
        killed_per_crash=round(forecast.killed.mean, 8),
        injured_per_crash=round(forecast.injured.mean, 8),
        most_reduction=None if forecast.base_per_year is None else round(forecast.most_reduction, 4),
        like_roads=round(found.like_roads, 4) if found else None,
        predicted=round(found.with_neighbours, 4) if found else None,
        weight=round(found.weight, 4) if found else None,
        own=round(found.own, 4) if found else None,
        at_spots=round(found.at_spots, 4) if found else None,
    )


def forecasts(model: CrashModel, knowledge: Knowledge) -> results.Forecasts:
    traits, fits = model.traits, []
    fit = {"kilometres": model.kilometres, "crashes": model.crashes, "dispersion": model.counts.dispersion}
    if model.fitted and not (model.traffic_law and model.history.kilometres.aadt.all()):
        fits.append(results.CrashFit.model_validate(fit | {"kind": "length", "scale": None, "exponent": None}))
    if model.fitted and model.traffic_law:
        scale, exponent = model.traffic_law
        fits.append(results.CrashFit.model_validate(fit | {"kind": "traffic", "scale": scale, "exponent": exponent}))
    killed, injured = traits.by_name["killed"], traits.by_name["injured"]
    spots = {f"{kind}_spots": chosen for kind, chosen in model.chosen_spots.items()}
    return results.Forecasts(
        models=fits,
        killed_per_crash=round(float(traits.usual_shares @ killed.by_kind), 4),
        killed_weight=killed.chosen["weight"],
        injured_per_crash=round(float(traits.usual_shares @ injured.by_kind), 4),
        injured_weight=injured.chosen["weight"],
        base_rate=knowledge.rates.base_rate,
        confidence=knowledge.forecast.model.confidence,
        years=model.years,
        borrowing={"crashes": model.chosen} | spots | {name: one.chosen for name, one in traits.by_name.items()},
        **knowledge.forecast.simulation.model_dump(exclude={"source"}),
    )
