"""The day from which the workbench replays a programme, and whether the records are long enough for that."""

from datetime import date

from blackspot.app.jobs.splitting import later_period
from blackspot.app.workbench.session import Session
from blackspot.app.workbench.state import State
from blackspot.common.errors import InputError
from blackspot.common.texts import say

_LEAST_BEFORE, _LEAST_AFTER = 24, 12  # months; an estimate of the least that tells more than chance


def _month(day: date) -> int:
    return 12 * day.year + day.month - 1


def replay_day(session: Session, state: State, written: str = "") -> date:
    """The day as ``written``, or else the latest that leaves enough after it."""
    loaded, options = session.loaded(state), state.request.options()
    last = session.sites(state).period.end
    days = (crash.date for crash in loaded.records.crashes if crash.has_address)
    first = max(min(days, default=last), options.start or date.min)
    earliest, latest = _month(first) + _LEAST_BEFORE, _month(last) + 1 - _LEAST_AFTER
    if earliest > latest:
        raise InputError(
            say("spending.too_few_years", first=first, last=last, before=_LEAST_BEFORE, after=_LEAST_AFTER)
        )
    low, high = (date(month // 12, month % 12 + 1, 1) for month in (earliest, latest))
    day = later_period(written, loaded.records, options, loaded.knowledge).start if written else high
    if not low <= day <= high:
        raise InputError(say("spending.day_too_near", low=low, high=high, before=_LEAST_BEFORE, after=_LEAST_AFTER))
    return day
