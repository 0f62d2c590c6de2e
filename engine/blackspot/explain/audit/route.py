"""`blackspot why` for a route: why it fits, why it starts and ends where it does, and what it earns."""

from blackspot.common.texts import Text, join, mid_sentence, money, number, package_number, rough_money, say
from blackspot.explain.audit import building, forecast
from blackspot.explain.audit.stored import Json, what_happened
from blackspot.explain.audit.sums import impact_words
from blackspot.explain.audit.wording import Explanation, Step, Wording, citation, headed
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
        route = self._route
        ends = [
            say("routes.starts", at=route["start"], reason=route["starts"]),
            say("routes.stops", at=route["end"], reason=route["stops"]),
        ]
        groups = [
            (say("routes.fits"), self._fits()),
            (say("routes.ends"), list(map(Step, ends))),
            (say("routes.forecast"), self._cells()),
            (say("routes.effects"), self._effects()),
            (self._cost(), [Step(text) for text in (*building.particulars(route), *self._price())]),
            (say("routes.parts"), list(map(self._part, route["parts"]))),
            (say("programme.title"), [Step(self._funding())] if self._result.get("programme") else []),
        ]
        decided = [Step(route["decision"])] if route["decision"] else []
        return Explanation(say("routes.title", **route), decided + headed(groups), self._answer())

    def _answer(self) -> list[Text]:
        route, whole = self._route, self._route["parts"][0]
        happened = what_happened(route, self._result["period"])
        reason = [route["decision"]] if route["decision"] else route["because"][:1]
        deaths = number(whole["deaths_a_year"], 2)
        return [
            say("routes.brief", **route, km=number(route["length_m"] / 1000, 1)),
            say("routes.happened", **happened, expected=number(route["expected_killed"], 2)),
            join([*reason, *checks(route)], " "),
            say("routes.gain", cost=rough_money(route["cost"]), deaths=deaths, npv=rough_money(whole["npv"])),
            self._funding(),
        ]

    def _fits(self) -> list[Step]:
        reasons = zip(self._route["because"], self._route["rules"], strict=True)
        steps = [Step(because, [Step(self._words.rule(rule))]) for because, rule in reasons]
        return steps + list(map(Step, checks(self._route)))

    def _cells(self) -> list[Step]:
        stretch = AddressRange.parse(self._route["stretches"][0])
        steps = []
        for cell in self._result["route_cells"][self._route["road"]]:
            if stretch.meets(AddressRange.parse(f"{cell['start']}–{cell['end']}")):
                of_all_kinds = {key: number(sum(cell[key]), 3) for key in ("crashes", "killed", "injured")}
                steps.append(Step(say("routes.cell", **cell | of_all_kinds)))
        return steps

    def _effects(self) -> list[Step]:
        documents = self._words.proof["documents"]
        return [Step(impact_words(one, citation(one["source"], documents))) for one in self._route["evidence"]]

    def _cost(self) -> Text:
        route = self._route
        return say(
            "routes.cost",
            length=number(route["length_m"]),
            unit_cost=money(route["unit_cost"]),
            cost=money(route["cost"]),
            upkeep=money(route["unit_upkeep"] * route["length_m"]),
            life=route["life"],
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
        name = self._route["id"]
        verdicts = forecast.verdicts_on(programme, name)
        if not (work := next((one for one in programme["works"] if one["site"] == name), None)):
            return join([say("why.brief_unfunded"), *verdicts], " ")
        chosen = {one["site"]: one for one in programme["selected"]}[name]
        sums = {"cost": rough_money(work["cost"]), "npv": rough_money(chosen["cautious"]["npv"])}
        return join(
            [say("routes.funded", stretches=join(work["stretches"]), year=work["year"], **sums), *verdicts], " "
        )
