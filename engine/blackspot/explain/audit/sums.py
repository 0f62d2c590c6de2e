"""The arithmetic of a stored site: each formula with its numbers."""

from collections.abc import Mapping
from typing import Any

from blackspot.advice.effect import Effect
from blackspot.common.texts import Text, join, money, number, say
from blackspot.explain.audit import building, forecast
from blackspot.explain.audit.stored import Json, basis_of, leading
from blackspot.explain.audit.wording import Step, Wording
from blackspot.reason.proof import ProofProposal, SiteProof


class Sums:
    def __init__(self, result: Json, site: Json, words: Wording, record: SiteProof) -> None:
        self.result, self.found, self.words, self.record = result, site, words, record
        self.packages = {package["name"]: package for package in site["packages"]}
        self.measures = {measure["id"]: measure for measure in site["measures"]}
        self.best = self.packages.get(site["recommended"])

    def general_cautions(self) -> list[Step]:
        return [
            Step(one["text"])
            for one in self.result["warnings"]
            if one["code"] in ("default_prices", "some_default_prices", "overridden", "made_up")
        ]

    def _effect(self, key: str) -> Effect:
        return Effect(
            self.measures[key]["p"] or 0, self.measures[key]["coverage"], self.record["proposals"][key]["steps"]
        )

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
        steps = [scaled, say("why.targeted", n=measure["targeted_crashes"], total=self.found["crashes"])]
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
        steps += (
            [say("why.default_price", index=self.result["economics"]["price_index"])]
            if measure["default_price"]
            else []
        )
        return Step(text, [Step(step) for step in steps])

    def package(self, package: Json) -> Text:
        marks = [say(f"why.best_by_{role}") for role in package["best_by"]]
        marks += [say("why.recommended")] if package is self.best else []
        marks += [say("why.close_and_cheaper")] if package["name"] == self.found["close_and_cheaper"] else []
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

    def figures(self, package: Json) -> Step:
        record, economics = self.record, self.result["economics"]
        returns = sum(year["discounted"] for year in package["years"])
        invested = package.get("invested") or package["cost"]
        killed, injured = record["killed_per_crash"] or 0, record["injured_per_crash"] or 0
        loss = killed * economics["death_cost"] + injured * economics["injury_cost"]
        effects = [effect for effect in map(self._effect, package["measures"]) if effect.p]
        terms = [round(effect.share, 3) for effect in effects for _ in range(effect.steps)] or [0]
        parts = [
            Step(join([self.words.measure(k), money(self.measures[k]["cost"])], ": ")) for k in package["measures"]
        ]
        years = [
            Step(
                say(
                    "why.year",
                    year=y["year"],
                    p=number(y["reduction"], 3),
                    n=number(y["crashes_prevented"], 3),
                    effect=money(y["effect"] + y["time_effect"]),
                    upkeep=money(y["upkeep"] + y.get("renewal", 0)),
                    discounted=money(y["discounted"]),
                )
            )
            for y in package["years"]
        ]
        steps = [
            Step(say("why.package_cost", cost=money(package["cost"])), parts),
            Step(
                say(
                    "why.forecast_proactive" if "proactive" in self.found["methods"] else "why.forecast",
                    n=self.found["crashes"],
                    years=self.found["period"]["years"],
                    per_year=number(record["crashes_per_year"], 3),
                    growth=100.0 * economics["traffic_growth"],
                )
            ),
            Step(
                say(
                    "why.loss",
                    killed=number(killed, 3),
                    death=money(economics["death_cost"]),
                    injured=number(injured, 3),
                    injury=money(economics["injury_cost"]),
                    loss=money(loss),
                )
            ),
            Step(
                say(
                    "why.combined",
                    sum=join((say("why.odds", p=term) for term in terms), " + "),
                    p=number(package["reduction"], 3),
                )
            ),
            Step(say("why.years", rate=economics["discount_rate"]), years),
            Step(say("why.npv", returns=money(returns), cost=money(package["cost"]), npv=money(package["npv"]))),
            Step(
                say(
                    "why.index",
                    returns=money(package["npv"] + invested),
                    cost=money(invested),
                    index=number(package["index"], 2),
                )
            ),
            Step(say("why.irr", irr=package["irr_note"] or number(package["irr"], 3))),
        ]
        if renewals := [y["year"] for y in package["years"] if y.get("renewal")]:
            steps.append(Step(say("forecast.renewed", years=join(renewals), horizon=len(package["years"]))))
        cautious = forecast.cautious_figures(self.result, self.found, package)
        if cautious and (killed_beyond := package["cautious"].get("killed_beyond")):
            spared = {
                "killed": number(killed_beyond[0], 4),
                "injured": number(package["cautious"]["injured_beyond"][0], 4),
            }
            cautious[-1].steps.insert(0, Step(say("works.why_beyond", **spared)))
        if leading(package, self.result) is not package:
            steps, cautious = steps[:1] + cautious, [Step(say("why.by_method"), steps[1:])]
        return Step(self.package(package), steps + cautious + self.general_cautions())

    def beaten(self, proposal: ProofProposal) -> Step:
        rival = proposal["best_with"]
        if not rival:
            return Step(say("why.no_package_allows"))
        steps = [
            Step(
                say(
                    "why.best_with",
                    measures=self.words.measures(rival["measures"]),
                    cost=money(rival["cost"]),
                    npv=money(rival["npv"]),
                )
            )
        ]
        steps += [Step(say("forecast.on_cautious_basis"))] if basis_of(self.result) == "cautious" else []
        if not self.best:
            return Step(say("why.nothing_pays"), steps)
        steps.append(Step(self.package(self.best), [Step(self.words.measure(key)) for key in self.best["measures"]]))
        steps += [
            Step(say(f"why.conflict_{why}", other=self.words.measure(key)))
            for key, why in proposal["conflicts"].items()
        ]
        if not proposal["conflicts"]:
            steps.append(Step(say("why.not_worth_it")))
        lead = leading(self.best, self.result)["npv"] - rival["npv"]
        return Step(say("why.beaten", name=self.best["name"], by=money(lead)), steps)


def impact_words(impact: Mapping[str, Any], source: Text) -> Text:
    """What a work does to some kinds of crash, and the study that says so."""
    named = impact["kinds"]
    kinds = join(say(f"common.kind_{kind}") for kind in named) if named else say("why.all_kinds")
    parts = [say("why.impact", kinds=kinds, factor=number(impact["factor"], 2))]
    parts += [say(f"why.impact_{impact['condition']}")] if impact["condition"] else []
    parts += [say("why.impact_killed", factor=number(impact["killed"], 2))] * (impact["killed"] != impact["factor"])
    parts += [say("why.impact_error", error=number(impact["error"], 2))] if impact.get("error") else []
    return join([join(parts), " (", source, ")"], "")
