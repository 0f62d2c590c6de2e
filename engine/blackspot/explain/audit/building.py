"""A stored work's particulars in words, for a proof and for a list of works alike."""

from blackspot.common.texts import Text, join, say
from blackspot.explain.audit.stored import Json
from blackspot.model.records import Address


def particulars(work: Json) -> list[Text]:
    """Its side, kind and limit, and then its signs by direction. A result of an earlier release has none."""
    if not work.get("side"):
        return []
    parts = [] if work["side"] == "full" else [say(f"works.side_{work['side']}")]
    parts += [work["what"]] if work["what"] else []
    parts += [work["counted_as"]] if work.get("counted_as") else []
    parts += [say("works.limit", kmh=work["speed_kmh"])] if work["speed_kmh"] else []
    if count := sum(sign["count"] for sign in work["signs"]):
        parts.append(say("works.signs", n=count))
    elif work["speed_kmh"]:
        parts.append(say("works.no_signs"))
    lines = [join(parts, "; ")] if parts else []
    for facing in ("forward", "back"):
        if signs := [_sign(sign, work) for sign in work["signs"] if sign["facing"] == facing]:
            lines.append(
                say(f"works.{facing}_in_street" if work["ends"] else f"works.{facing}", signs=join(signs, "; "))
            )
    return lines


def _sign(sign: Json, work: Json) -> Text:
    wording = "works.sign_row" if sign["count"] > 1 else "works.sign_at"
    return say(wording, sign=sign_name(sign), at=sign_place(sign, work), n=sign["count"])


def sign_name(sign: Json) -> str:
    return f"{sign['number']} ({sign['kmh']})" if sign["kmh"] else str(sign["number"])


def sign_place(sign: Json, work: Json) -> Text:
    """A street's addresses are on no post, so there it is counted from the work's start."""
    if not work["ends"]:
        return say("works.on_road", at=sign["at"])
    metres = Address.parse(sign["at"]).measure - Address.parse(work["ends"][0]["at"]).measure
    if not metres:
        return say("works.at_start")
    return say("works.before_start" if metres < 0 else "works.past_start", n=abs(metres))


def ends(work: Json) -> list[Text]:
    """Where each stretch of a work in a street begins and ends on the ground."""

    def place(end: Json) -> Text:
        point = f"{end['latitude']:.5f}, {end['longitude']:.5f}"
        return join([end["near"], point], "; ") if end["near"] else join([point])

    places = list(map(place, work.get("ends", ())))
    return [say("works.ends", start=start, end=end) for start, end in zip(places[::2], places[1::2], strict=False)]
