"""A stored site's stages of advice, and the checks that its works are subject to, in words."""

from collections.abc import Callable, Iterable, Mapping

from blackspot.common.options import ADVICE_STAGES
from blackspot.common.texts import Text, join, listed, mid_sentence, rough_money, say
from blackspot.explain.audit.stored import Json
from blackspot.model.records import Address, AddressRange


def stage_lines(
    site: Json, name: Callable[[str], object], most_actions: int, unfunded: Mapping[str, str]
) -> list[Text]:
    """``name`` words a measure by its id. Mandatory actions are all named, whatever ``most_actions`` is.

    A stage with no work of the site's own names the routes of its class. ``unfunded`` holds, by id, the class of each
    route that the programme does not build at the site.
    """
    best = next((one for one in site["packages"] if one["name"] == site["recommended"]), site)
    works = {one["id"]: one for one in (*site["measures"], *best.get("cut_short", ()))}
    actions = {one["id"]: mid_sentence(one["name"]) for one in site["actions"]}
    mandatory = {key for one in site["mandatory"] for key in one["further_work"]}

    def priced(key: str, worded: object) -> Text:
        return say("advice.priced", work=worded, cost=rough_money(works[key]["cost"]))

    lines = []
    for stage in site.get("stages", ()):
        chosen = [priced(key, name(key)) for key in stage["measures"]]
        due = [priced(key, mid_sentence(works[key]["name"])) for key in stage["mending"]]
        due += [actions[key] for key in stage["actions"] if key in mandatory]
        others = [actions[key] for key in stage["actions"] if key not in mandatory]
        parts = [say("advice.sentence", text=join(chosen, "; "))] if chosen else []
        parts += [say("report.conclude_mend", works=join(due, "; "))] if due else []
        parts += (
            [say("advice.unpriced", works=listed(others, most_actions + (len(others) == most_actions + 1)))]
            if others
            else []
        )
        if stage["reason"]:
            parts.append(stage["reason"])
            capital = ADVICE_STAGES[stage["when"]]
            parts += [say("routes.not_funded_here", id=key) for key, its in unfunded.items() if its == capital]
        title = say(f"advice.stage_{stage['when']}")
        lines.append(join([title, join(parts, " ")], ": " if chosen or stage["reason"] else ". "))
    return lines


def unfunded_routes(result: Json, site: Json) -> dict[str, str]:
    """As ``stage_lines`` takes them. With no programme there are none."""
    if not (programme := result.get("programme")) or not site.get("routes"):
        return {}
    place = AddressRange(Address.parse(site["start"]), Address.parse(site["end"]))
    works = (work for work in programme["works"] if work["site"] in site["routes"])
    built = {work["site"] for work in works if any(map(place.meets, map(AddressRange.parse, work["stretches"])))}
    left_out = set(site["routes"]) - built
    return {route["id"]: route["capital"] for route in result["routes"] if route["id"] in left_out}


def checks(site: Json, keys: Iterable[str]) -> list[Text]:
    """For these measures of the site: each thing to check, and what the other answer would call for."""
    works, otherwise = {one["id"]: one for one in site["measures"]}, dict[str, tuple[Text, dict[str, Text]]]()
    for check in filter(None, (works[key].get("check") for key in keys)):
        _, others = otherwise.setdefault(check["assumes"]["en"], (check["assumes"], {}))
        for key in check["otherwise"]:
            others[key] = say(
                "advice.priced", work=mid_sentence(works[key]["name"]), cost=rough_money(works[key]["cost"])
            )
    return [
        say("advice.check_or", assumed=assumed, works=join(others.values(), "; "))
        if others
        else say("advice.check", assumed=assumed)
        for assumed, others in otherwise.values()
    ]
