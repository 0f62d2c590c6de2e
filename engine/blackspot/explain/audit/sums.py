"""The arithmetic of a stored site: each formula with its numbers."""

from collections.abc import Mapping
from typing import Any

from blackspot.advice.effect import Effect
from blackspot.common.texts import Text, join, money, number, say
from blackspot.explain.audit import building, forecast
from blackspot.explain.audit.stored import Json, basis_of, leading, recommended
from blackspot.explain.audit.wording import Step, Wording
from blackspot.reason.proof import ProofProposal, SiteProof


class Sums:
    def __init__(self, result: Json, site: Json, words: Wording, record: SiteProof) -> None:
        self.result, self.site, self.words, self.record = result, site, words, record
        self.packages = {package["name"]: package for package in site["packages"]}
        self.measures = {measure["id"]: measure for measure in site["measures"]}
        self.best = recommended(site)

    def general_cautions(self) -> list[Step]:
        return [
            Step(one["text"])
            for one in self.result["warnings"]
            if one["code"] in ("default_prices", "some_default_prices", "overridden", "made_up")
        ]

    def _effect(self, key: str) -> Effect:
        measure = self.measures[key]
        return Effect(measure["p"] or 0, measure["coverage"], self.record["proposals"][key]["steps"])

    def effect(self, key: str) -> Step:
        measure, proposal = self.measures[key], self.record["proposals"][key]
        source = self.words.source(self.words.proof["measures"][key]["source"])
        if measure["p"] is None:
            return Step(say("why.not_in_table") if proposal.get("impacts") else say("why.no_value", source=source))
        scaled = say(
            "why.coverage",
            p=measure["p"],
            treated=proposal["treated_m"],
            length=self.record["studied_m"],
            scaled=number(self._effect(key).share, 3),
        )
        steps = [scaled, say("why.targeted", n=measure["targeted_crashes"], total=self.site["crashes"])]
        steps += [say("why.steps", n=proposal["steps"])] if proposal["steps"] > 1 else []
        if (time := measure.get("time_effect")) and "zone" not in proposal:
            steps.append(
                say("why.time_effect", effect=money(time), hour=money(self.result["economics"]["vehicle_hour_cost"]))
            )
        return Step(say("why.effect", p=measure["p"], source=source), [Step(text) for text in steps])

    def delay(self, key: str) -> list[Step]:
        measure, zone = self.measures[key], self.record["proposals"][key].get("zone")
        if not zone:
            return []
        before, after = (number(speed, 1) for speed in zone["speeds_kmh"])
        text = say(
            "works.why_delay",
            kmh=measure["speed_kmh"],
            was=zone["was_kmh"],
            aadt=number(zone["aadt"]),
            before=before,
            after=after,
            hour=money(self.result["economics"]["vehicle_hour_cost"]),
            delay=money(measure["delay"]),
        )
        notes = {"works.why_traffic_assumed": zone["aadt_assumed"], "works.why_delay_apart": not measure["time_effect"]}
        return [Step(text, [Step(say(note)) for note, holds in notes.items() if holds])]

    def cautious_effect(self, key: str) -> list[Step]:
        """The figures that stand in for the table's on the cautious basis, and what the measure gives alone."""
        if not (alone := self.measures[key].get("cautious")):
            return []
        steps = [
            Step(impact_words(one, self.words.source(one["source"])))
            for one in self.record["proposals"][key]["impacts"]
        ]
        if alone["npv"] < 0 and alone["break_even_death_cost"]:
            steps.append(Step(say("why.pays_at", life=money(alone["break_even_death_cost"]))))
        return [Step(say("why.alone", share=number(100 * alone["reduction"], 1), npv=money(alone["npv"])), steps)]

    def cost(self, key: str) -> Step:
        measure, own = self.measures[key], self.record["proposals"][key]["price_place"]
        text = say(
            "why.cost",
            quantity=measure["quantity"],
            unit=say(f"common.unit_{measure['unit']}"),
            price=money(measure["unit_cost"]),
            cost=money(measure["cost"]),
            upkeep=money(measure["upkeep"]),
            life=measure["life"],
        )
        steps = [say("why.stretches", stretches=join(measure["stretches"]))]
        steps += [*building.ends(measure), *building.particulars(measure)]
        steps += [say("why.own_price", place=self.words.place(own))] if own else []
        if measure["default_price"]:
            steps.append(say("why.default_price", index=self.result["economics"]["price_index"]))
        return Step(text, [Step(step) for step in steps])

    def package(self, package: Json) -> Text:
        marks = [say(f"why.best_by_{role}") for role in package["best_by"]]
        marks += [say("why.recommended")] if package is self.best else []
        marks += [say("why.close_and_cheaper")] if package["name"] == self.site["close_and_cheaper"] else []
        cautious, first = package.get("cautious"), leading(package, self.result)
        text = say(
            "why.package",
            name=package["name"],
            cost=money(package["cost"]),
            npv=money(first["npv"]),
            index=number(first["index"], 2),
            payback=first["payback_years"] or "—",
            marks=join(marks),
        )
        if not cautious:
            return text
        chance = forecast.chance(cautious["chance"])
        if first is cautious:
            return say("forecast.method_beside", package=text, npv=money(package["npv"]), chance=chance)
        return say("forecast.beside", package=text, npv=money(cautious["npv"]), chance=chance)

    def with_measures(self, package: Json) -> Step:
        return Step(self.package(package), [Step(self.words.measure(key)) for key in package["measures"]])

    def figures(self, package: Json) -> Step:
        """A package's arithmetic on both bases. That of the basis which drove the choice comes first."""
        names, works = self.words.measure, package["measures"]
        costs = [Step(join([names(key), money(self.measures[key]["cost"])], ": ")) for key in works]
        cost = Step(say("why.package_cost", cost=money(package["cost"])), costs)
        by_method = [self._baseline(), self._loss(), self._combined(package), *self._returns(package)]
        cautious = forecast.cautious_figures(self.result, self.site, package)
        if leading(package, self.result) is package:
            steps = [*by_method, *cautious]
        else:
            steps = [*cautious, Step(say("why.by_method"), by_method)]
        return Step(self.package(package), [cost, *steps, *self.general_cautions()])

    def _baseline(self) -> Step:
        text = say(
            "why.forecast_proactive" if "proactive" in self.site["methods"] else "why.forecast",
            n=self.site["crashes"],
            years=self.site["period"]["years"],
            per_year=number(self.record["crashes_per_year"], 3),
            growth=100.0 * self.result["economics"]["traffic_growth"],
        )
        return Step(text)

    def _loss(self) -> Step:
        killed, injured = self.record["killed_per_crash"] or 0, self.record["injured_per_crash"] or 0
        death, injury = self.result["economics"]["death_cost"], self.result["economics"]["injury_cost"]
        sums = {"death": money(death), "injury": money(injury), "loss": money(killed * death + injured * injury)}
        return Step(say("why.loss", killed=number(killed, 3), injured=number(injured, 3), **sums))

    def _combined(self, package: Json) -> Step:
        effects = [effect for effect in map(self._effect, package["measures"]) if effect.p]
        shares = [round(effect.share, 3) for effect in effects for _ in range(effect.steps)] or [0]
        odds = join((say("why.odds", p=share) for share in shares), " + ")
        return Step(say("why.combined", sum=odds, p=number(package["reduction"], 3)))

    def _returns(self, package: Json) -> list[Step]:
        """The years, and the integral effect, the index and the internal rate that follow from them."""
        years, npv = package["years"], package["npv"]
        returns = sum(year["discounted"] for year in years)
        invested = package.get("invested") or package["cost"]
        lines = [
            say("why.npv", returns=money(returns), cost=money(package["cost"]), npv=money(npv)),
            say("why.index", returns=money(npv + invested), cost=money(invested), index=number(package["index"], 2)),
            say("why.irr", irr=package["irr_note"] or number(package["irr"], 3)),
        ]
        if renewals := [year["year"] for year in years if year.get("renewal")]:
            lines.append(say("forecast.renewed", years=join(renewals), horizon=len(years)))
        heading = say("why.years", rate=self.result["economics"]["discount_rate"])
        return [Step(heading, [Step(_year(year)) for year in years]), *map(Step, lines)]

    def beaten(self, proposal: ProofProposal) -> Step:
        """Why a measure is not recommended: the best package with it, against the recommended one."""
        rival = proposal["best_with"]
        if not rival:
            return Step(say("why.no_package_allows"))
        sums = {"cost": money(rival["cost"]), "npv": money(rival["npv"])}
        steps = [Step(say("why.best_with", measures=self.words.measures(rival["measures"]), **sums))]
        steps += [Step(say("forecast.on_cautious_basis"))] if basis_of(self.result) == "cautious" else []
        if not self.best:
            return Step(say("why.nothing_pays"), steps)
        steps.append(self.with_measures(self.best))
        steps += [
            Step(say(f"why.conflict_{why}", other=self.words.measure(key)))
            for key, why in proposal["conflicts"].items()
        ]
        if not proposal["conflicts"]:
            steps.append(Step(say("why.not_worth_it")))
        lead = leading(self.best, self.result)["npv"] - rival["npv"]
        return Step(say("why.beaten", name=self.best["name"], by=money(lead)), steps)


def _year(year: Json) -> Text:
    return say(
        "why.year",
        year=year["year"],
        p=number(year["reduction"], 3),
        n=number(year["crashes_prevented"], 3),
        effect=money(year["effect"] + year["time_effect"]),
        upkeep=money(year["upkeep"] + year.get("renewal", 0)),
        discounted=money(year["discounted"]),
    )


def impact_words(impact: Mapping[str, Any], source: Text) -> Text:
    """What a work does to some kinds of crash, and the study that says so."""
    named = impact["kinds"]
    kinds = join(say(f"common.kind_{kind}") for kind in named) if named else say("why.all_kinds")
    parts = [say("why.impact", kinds=kinds, factor=number(impact["factor"], 2))]
    parts += [say(f"why.impact_{impact['condition']}")] if impact["condition"] else []
    if impact["killed"] != impact["factor"]:
        parts.append(say("why.impact_killed", factor=number(impact["killed"], 2)))
    parts += [say("why.impact_error", error=number(impact["error"], 2))] if impact.get("error") else []
    return join([join(parts), " (", source, ")"], "")
