"""`blackspot why` for a route: why it fits, why it starts and ends where it does, and what it earns."""

import datetime

from blackspot.common.texts import Text, join, mid_sentence, money, number, package_number, rough_money, say
from blackspot.explain.audit import building, forecast
from blackspot.explain.audit.stored import Json
from blackspot.explain.audit.sums import impact_words
from blackspot.explain.audit.wording import Explanation, Step, Wording, citation
from blackspot.model.records import AddressRange


def through(result: Json, site: Json) -> list[Step]:
    """The routes that run through a site."""
    routes = (one for one in result.get("routes", ()) if one["id"] in site.get("routes", ()))
    return [Step(say("routes.line", **one | {"work": mid_sentence(one["work"])})) for one in routes]


def checks(route: Json) -> list[Text]:
    """What it takes to be so, and what the other answer would buy."""
    lines = [say("routes.subject_to_check", assumed=one) for one in route["assumed"]]
    for one in route["otherwise"]:
        sums = {key: rough_money(one[key]) for key in ("cost", "npv")}
        work, km = mid_sentence(one["work"]), number(one["length_m"] / 1000, 1)
        lines.append(say("routes.otherwise", answer=one["answer"], work=work, km=km, **sums))
    return lines


class RouteExplainer:
    def __init__(self, result: Json, route: Json, words: Wording) -> None:
        self._result, self._route, self._words = result, route, words

    def explanation(self) -> Explanation:
        route, whole = self._route, self._route["parts"][0]
        fits = zip(route["because"], route["rules"], strict=True)
        groups = [
            (
                say("routes.fits"),
                [*(Step(text, [Step(self._words.rule(rule))]) for text, rule in fits), *map(Step, checks(route))],
            ),
            (
                say("routes.ends"),
                [
                    Step(say(f"routes.{key}", at=route[end], reason=route[key]))
                    for key, end in (("starts", "start"), ("stops", "end"))
                ],
            ),
            (say("routes.forecast"), self._cells()),
            (say("routes.effects"), self._effects()),
            (self._cost(), [Step(text) for text in (*building.particulars(route), *self._price())]),
            (say("routes.parts"), list(map(self._part, route["parts"]))),
            (say("programme.title"), [Step(self._funding())] if self._result.get("programme") else []),
        ]
        deaths = number(whole["deaths_a_year"], 2)
        answer = [
            say("routes.brief", **route, km=number(route["length_m"] / 1000, 1)),
            self._happened(),
            join([*([route["decision"]] if route["decision"] else route["because"][:1]), *checks(route)], " "),
            say("routes.gain", cost=rough_money(route["cost"]), deaths=deaths, npv=rough_money(whole["npv"])),
            self._funding(),
        ]
        steps = [Step(text, steps) for text, steps in groups if steps]
        return Explanation(
            say("routes.title", **route), [*map(Step, filter(None, [route["decision"]])), *steps], answer
        )

    def _happened(self) -> Text:
        route, period = self._route, self._result["period"]
        return say(
            "routes.happened",
            **{key: datetime.date.fromisoformat(period[key]) for key in ("start", "end")},
            **{key: "?" if route[key] is None else route[key] for key in ("crashes", "killed", "injured")},
            expected=number(route["expected_killed"], 2),
        )

    def _cells(self) -> list[Step]:
        stretch = AddressRange.parse(self._route["stretches"][0])
        return [
            Step(
                say(
                    "routes.cell", **cell | {key: number(sum(cell[key]), 3) for key in ("crashes", "killed", "injured")}
                )
            )
            for cell in self._result["route_cells"][self._route["road"]]
            if stretch.meets(AddressRange.parse(f"{cell['start']}–{cell['end']}"))
        ]

    def _effects(self) -> list[Step]:
        documents = self._words.proof["documents"]
        return [Step(impact_words(one, citation(one["source"], documents))) for one in self._route["evidence"]]

    def _cost(self) -> Text:
        route = self._route
        sums = {
            "unit_cost": route["unit_cost"],
            "cost": route["cost"],
            "upkeep": route["unit_upkeep"] * route["length_m"],
        }
        return say(
            "routes.cost",
            length=number(route["length_m"]),
            life=route["life"],
            **{key: money(one) for key, one in sums.items()},
        )

    def _price(self) -> list[Text]:
        index = self._result["economics"]["price_index"]
        return [say("why.default_price", index=index)] if self._route["default_price"] else []

    def _part(self, part: Json) -> Step:
        sums = {key: money(part[key]) for key in ("benefit", "cost", "npv")}
        name, stretches = package_number(part["name"]), join(part["stretches"])
        return Step(say("routes.part", name=name, stretches=stretches, index=number(part["index"], 2), **sums))

    def _funding(self) -> Text:
        if not (programme := self._result.get("programme")):
            return say("why.brief_no_budget")
        works, chosen, verdicts = (
            [one for one in programme[key] if one["site"] == self._route["id"]]
            for key in ("works", "selected", "verdicts")
        )
        if not works:
            return join([say("why.brief_unfunded"), *map(forecast.verdict, verdicts)], " ")
        sums = {"cost": rough_money(works[0]["cost"]), "npv": rough_money(chosen[0]["cautious"]["npv"])}
        funded = say("routes.funded", stretches=join(works[0]["stretches"]), year=works[0]["year"], **sums)
        return join([funded, *map(forecast.verdict, verdicts)], " ")
