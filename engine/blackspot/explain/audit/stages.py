"""A stored site's stages of advice, and the checks that its works are subject to, in words."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from blackspot.common.options import ADVICE_STAGES
from blackspot.common.texts import Text, join, listed, mid_sentence, rough_money, say
from blackspot.explain.audit.stored import Json, recommended
from blackspot.model.records import Address, AddressRange


def stage_lines(
    site: Json, name: Callable[[str], object], most_actions: int, unfunded: Mapping[str, str]
) -> list[Text]:
    """``name`` words a measure by its id. Mandatory actions are all named, whatever ``most_actions`` is.

    A stage with no work of the site's own names the routes of its class. ``unfunded`` holds, by id, the class of each
    route that the programme does not build at the site.
    """
    cut_short = (recommended(site) or site).get("cut_short", ())
    works = {one["id"]: one for one in (*site["measures"], *cut_short)}
    actions = {one["id"]: mid_sentence(one["name"]) for one in site["actions"]}
    mandatory = {key for one in site["mandatory"] for key in one["further_work"]}
    lines = []
    for stage in site.get("stages", ()):
        chosen = [_priced(works[key], name(key)) for key in stage["measures"]]
        due = [_priced(works[key]) for key in stage["mending"]]
        due += [actions[key] for key in stage["actions"] if key in mandatory]
        others = [actions[key] for key in stage["actions"] if key not in mandatory]
        parts = [say("advice.sentence", text=join(chosen, "; "))] if chosen else []
        parts += [say("report.conclude_mend", works=join(due, "; "))] if due else []
        if others:
            one_over = len(others) == most_actions + 1  # "and 1 more" is no shorter than its name
            parts.append(say("advice.unpriced", works=listed(others, len(others) if one_over else most_actions)))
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
    works = {one["id"]: one for one in site["measures"]}
    assumptions: dict[str, Text] = {}
    otherwise = defaultdict[str, dict[str, Text]](dict)
    for check in filter(None, (works[key].get("check") for key in keys)):
        english = check["assumes"]["en"]
        assumptions.setdefault(english, check["assumes"])
        otherwise[english] |= {key: _priced(works[key]) for key in check["otherwise"]}
    return [
        say("advice.check_or", assumed=assumed, works=join(otherwise[english].values(), "; "))
        if otherwise[english]
        else say("advice.check", assumed=assumed)
        for english, assumed in assumptions.items()
    ]


def _priced(work: Json, name: object = None) -> Text:
    return say("advice.priced", work=name or mid_sentence(work["name"]), cost=rough_money(work["cost"]))
