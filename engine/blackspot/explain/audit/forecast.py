"""A stored site's cautious forecast, and its place in the programme, in words."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

from blackspot.common.texts import Text, money, number, package_number, say
from blackspot.explain.audit.stored import Json
from blackspot.explain.audit.wording import Step

if TYPE_CHECKING:
    from blackspot.results.programme import Spending


def expected(result: Json, site: Json) -> list[Step]:
    """The crashes to expect with no work and, where there are packages, their severity and the most to prevent."""
    own = site.get("expected")
    if not own or not (site["crashes"] or site["packages"]):
        return []
    forecast = _behind(result, site)
    steps = [_crashes(own, forecast)]
    if site["packages"]:
        shrunk = {kind: number(own[f"{kind}_per_crash"], 3) for kind in ("killed", "injured")}
        steps.append(Step(say("forecast.shrunk", **shrunk), [Step(severity(forecast))]))
        most = own["most_reduction"]
        floor = "forecast.no_floor" if most is None else "forecast.floor"
        steps.append(Step(say(floor, rate=forecast["base_rate"], most=number(100 * (most or 0)))))
    return steps


def _crashes(own: Json, forecast: Json) -> Step:
    figures = {key: number(own[key] or 0, 2) for key in ("observed", "predicted", "weight", "crashes", "low", "high")}
    figures["confidence"] = number(100 * forecast["confidence"])
    fits = [Step(model(fit)) for fit in forecast["models"] if fit["kind"] == own["model"]]
    if own.get("own") is None or own["model"] == "geometry":
        return Step(say("forecast.expected" if own["model"] else "forecast.not_fitted", **figures), fits)
    figures |= {key: number(own[key], 2) for key in ("like_roads", "own")}
    figures["rest"] = number(100 - 100 * own["weight"])
    lines = [
        Step(say("forecast.like_roads", **figures), fits),
        Step(say("forecast.neighbours", **figures)),
        Step(say("forecast.own_record", **figures)),
    ]
    if round(own.get("at_spots") or 0, 2):
        lines.append(Step(say("forecast.at_spots", at_spots=number(own["at_spots"], 2))))
    return Step(say("forecast.crashes", **figures), [*lines, Step(borrowing(forecast))])


def _behind(result: Json, site: Json) -> Json:
    """The model that a site's forecast came from."""
    return dict(result["forecast" if site.get("street") is None else "street_forecast"])


def model(fit: Json) -> Text:
    scale = f"{fit['scale'] or 0:.3g}"
    return say(f"forecast.model_{fit['kind']}", **fit | {"scale": {"en": scale, "ru": scale.replace(".", ",")}})


def severity(forecast: Json) -> Text:
    return say("forecast.severity_by_kind" if forecast.get("borrowing") else "forecast.severity", **forecast)


def borrowing(forecast: Json) -> Text:
    chosen = forecast["borrowing"]["crashes"]
    return say(
        "forecast.borrowing" if forecast["years"] > 1 else "forecast.one_year", years=forecast["years"], **chosen
    )


def grounds(forecast: Json) -> list[Text]:
    """The fitted model in words."""
    learned = [borrowing(forecast)] if forecast.get("borrowing") and forecast["models"] else []
    return [*map(model, forecast["models"]), *learned, severity(forecast)]


def spreads(forecast: Json) -> Text:
    return say("forecast.spreads", **forecast)


def cautious_figures(result: Json, site: Json, package: Json) -> list[Step]:
    if not (cautious := package.get("cautious")):
        return []
    forecast = _behind(result, site)
    break_even = say(
        "forecast.break_even", method=money(package["break_even_cost"]), cautious=money(cautious["break_even_cost"])
    )
    summed = say(
        "forecast.cautious",
        npv=money(cautious["npv"]),
        p=number(cautious["reductions"][0], 3),
        index=number(cautious["index"], 2),
    )
    simulated = Step(risk(cautious, forecast["confidence"]), [Step(spreads(forecast))])
    return [Step(break_even), Step(summed, [*_spared_beyond(cautious), *_cautious_years(site, package), simulated])]


def _spared_beyond(cautious: Json) -> list[Step]:
    if not cautious.get("killed_beyond"):
        return []
    first_year = {kind: number(cautious[f"{kind}_beyond"][0], 4) for kind in ("killed", "injured")}
    return [Step(say("works.why_beyond", **first_year))]


def _cautious_years(site: Json, package: Json) -> list[Step]:
    cautious = package["cautious"]
    if not cautious.get("discounted"):
        return []
    columns = zip(cautious["killed_reductions"], cautious["injured_reductions"], cautious["discounted"], strict=True)
    years = [
        say("forecast.year", year=year, killed=number(killed, 3), injured=number(injured, 3), discounted=money(net))
        for year, (killed, injured, net) in enumerate(columns, 1)
    ]
    own, returns = site["expected"], money(sum(cautious["discounted"]))
    hurt = {kind: number(own["crashes"] * own[f"{kind}_per_crash"], 3) for kind in ("killed", "injured")}
    return [
        Step(say("forecast.years", **hurt), [Step(year) for year in years]),
        Step(say("why.npv", returns=returns, cost=money(package["cost"]), npv=money(cautious["npv"]))),
    ]


def risk(cautious: Json, confidence: float) -> Text:
    bounds = {key: money(cautious[key]) for key in ("low", "high")}
    return say("forecast.risk", chance=chance(cautious["chance"]), confidence=number(100 * confidence), **bounds)


def chance(share: float) -> str:
    """A simulation shows no certainty."""
    if share >= 1:
        return ">99%"
    return "<1%" if share <= 0 else f"{round(100 * share)}%"


def in_programme(programme: Json | None, site: str) -> list[Step]:
    if not programme:
        return []
    chosen = [say("programme.site_selected", **one) for one in programme["selected"] if one["site"] == site]
    return [Step(text) for text in (*chosen, *verdicts_on(programme, site))]


def verdicts_on(programme: Json, site: str) -> list[Text]:
    """Why a site or a route got less than its best."""
    return [verdict(one) for one in programme["verdicts"] if one["site"] == site]


def verdict(stored: Json) -> Text:
    reason = say(f"programme.reason_{stored['reason']}", best=package_number(stored["best"] or ""))
    if stored["changes_at"] is None:
        return reason
    # Rounded up to a whole rouble, or the quoted budget could fall short by kopecks.
    budget = money(math.ceil(stored["changes_at"]))
    return say("programme.changes", reason=reason, budget=budget, name=package_number(stored["changes_to"] or ""))


def spending(limit: "Spending", written: Callable[[float], object]) -> Text:
    """How much of one limit is used, with sums as ``written`` gives them."""
    name = say(f"common.{limit.capital}" if limit.capital else "programme.all_work")
    sums = {"spent": written(limit.spent), "budget": written(limit.budget)}
    return say("programme.spending", year=limit.year, name=name, **sums)
