"""One crash's card, as far as it was read."""

from collections.abc import Iterable

from blackspot.common.errors import Place
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Address, Crash
from blackspot.reporting.voice import Voice


def card_lines(crash: Crash, place: Place, knowledge: Knowledge, say: Voice) -> dict[str, str]:
    """By heading. What the record does not tell is left out. ``place`` is the record's, as it should be named."""

    def names(told: Iterable[str] | None) -> str:
        return "" if told is None else "; ".join(told) or say("asking.card_nothing")

    def coded(kind: str, codes: frozenset[str] | None, group: str) -> str:
        return names(None if codes is None else (say.coded(kind, code, group) for code in sorted(codes - {"ignored"})))

    post = ""
    if crash.km is not None:
        post = f"{crash.km}+…" if crash.m is None else str(Address(crash.km, crash.m))
    where = crash.road, post, crash.town, crash.street, crash.house
    defects = knowledge.police.defect_names
    lines = {
        "crash_card": crash.id,
        "crash_when": f"{say.text(crash.date)} {crash.time}".strip(),
        "crash_address": ", ".join(dict.fromkeys(filter(None, where))),
        "asking.card_point": "{:.5f}, {:.5f}".format(*crash.point) if crash.point else "",
        "by_type": say.coded("type", crash.type, "common"),
        "killed": "" if crash.killed is None else str(crash.killed),
        "injured": "" if crash.injured is None else str(crash.injured),
        "by_light": say.coded("light", crash.light),
        "crash_surface": say.coded("surface", crash.surface),
        "crash_defects": names(crash.defects and [say.text(defects.get(one, one)) for one in sorted(crash.defects)]),
        "asking.card_elements": coded("element", crash.elements, "asking"),
        "asking.card_violations": coded("cause", crash.violations, "opening"),
        "asking.card_source": say.text(place.text()),
    }
    return {say(key): say.text(value) for key, value in lines.items() if value}
