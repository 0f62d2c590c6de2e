"""Reading what a user typed into a form."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from blackspot.advice.propose.prices import far_off
from blackspot.app.workbench.session import Session
from blackspot.common.errors import InputError, Invalid
from blackspot.common.texts import Text, join, money, say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Address, AddressRange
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
        ends = [
            Address(km, m or 0) for km, m in map(cells.address, re.split(r" *[-–—] *", written.strip(), maxsplit=1))
        ]
        if ends[0] > ends[-1]:
            raise Invalid("input.ends_before_start", start=ends[0], end=ends[-1])
    return AddressRange(ends[0], ends[-1])


def cost_of(written: str, field: Text) -> float:
    with typed(field):
        return cells.number(roubles(written.strip()), 0.01, 1e12)


def believed(session: Session, work: Text, cost: float, estimate: float, knowledge: Knowledge) -> float:
    """A cost that is far from the estimate may be in thousands. It is questioned once, and believed if sent again."""
    if far_off(cost, estimate, knowledge) and (entry := (work["en"], cost)) not in session.questioned:
        session.questioned.add(entry)
        raise InputError(say("web.cost_far_off", work=work, cost=money(cost), estimate=money(estimate)))
    return cost
