"""Reading what a user typed into a form."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from blackspot.advice.propose.prices import far_off
from blackspot.app.workbench.session import Session
from blackspot.common.errors import InputError, Invalid
from blackspot.common.spelling import road_key
from blackspot.common.texts import Text, join, money, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Address, AddressRange
from blackspot.network.locate.network import locate
from blackspot.network.locate.road import Road
from blackspot.read import cells
from blackspot.read.settings import roubles


@contextmanager
def typed(field: Text) -> Iterator[None]:
    """Turn a fault into an error that names the field."""
    try:
        yield
    except Invalid as fault:
        raise InputError(join([field, fault.text], ": ")) from None


def stretch_of(written: str) -> AddressRange:
    """Two addresses with a dash between them, or a single one."""
    with typed(say("web.stretch")):
        parts = re.split(r" *[-–—] *", written.strip(), maxsplit=1)
        ends = [Address(km, m or 0) for km, m in map(cells.address, parts)]
        if ends[0] > ends[-1]:
            raise Invalid("input.ends_before_start", start=ends[0], end=ends[-1])
    return AddressRange(ends[0], ends[-1])


def on_road(session: Session, name: str, written: str, may_lengthen: bool = False) -> AddressRange:
    """The stretch as typed, or else the whole road. One that runs off the road is refused.

    A road is often longer than its crashes show. So with ``may_lengthen``, a stretch that has some of the road in it
    is questioned once, and believed if sent again.
    """
    if name not in (roads := session.overview(session.state()).roads):
        raise InputError(say("web.choose_road"))
    if not written.strip():
        return roads[name]
    stretch, road = stretch_of(written), _in_all_years(session, name)
    start, end = map(road.chainage.position, stretch)
    if not road.known or (road.reaches(start) and road.reaches(end)):
        return stretch
    told = {"stretch": str(stretch), "road": name, "known": road.chainage.span(road.known)}
    if not (may_lengthen and (road.reaches(start) or road.reaches(end) or start < road.known[0] < end)):
        raise InputError(say("saves.off_road", **told))
    session.question_once((name, stretch), say("saves.past_road", **told))
    return stretch


def _in_all_years(session: Session, name: str) -> Road:
    """As the evaluation of works sees it, whatever the study's period."""
    state, key = session.state(), road_key(name)
    records = session.records(state)
    own = [crash for crash in records.crashes if road_key(crash.road) == key]
    days = [crash.date for crash in own or records.crashes]
    rows = [row for row in records.roads if road_key(row.road) == key]
    alone = replace(records, crashes=own, roads=rows, sites=[])
    return locate(alone, min(days), max(days), session.loaded(state).knowledge, True).roads[key]


def cost_of(written: str, field: Text) -> float:
    with typed(field):
        return cells.number(roubles(written.strip()), 0.01, 1e12)


def percentage_of(written: str, field: Text) -> str | None:
    """As settings.yaml writes a rate. A bare 0.22 could be meant as a share."""
    if not (figure := " ".join(written.split()).removesuffix("%").strip()):
        return None
    with typed(field):
        per_cent = cells.number(figure, 0, 100)
        if 0 < per_cent < 1 and "%" not in written:
            raise Invalid("saves.share_or_percentage", value=cells.quoted(figure))
    return f"{per_cent:g}%"


def believed(session: Session, work: Text, cost: float, estimate: float, knowledge: Knowledge) -> float:
    """A cost that is far from the estimate may be in thousands. It is questioned once, and believed if sent again."""
    if far_off(cost, estimate, knowledge):
        doubt = say("web.cost_far_off", work=work, cost=money(cost), estimate=money(estimate))
        session.question_once((work["en"], cost), doubt)
    return cost
