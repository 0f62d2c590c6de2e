"""A study parted at a day: what was known before it, and the period that is left to test on."""

from dataclasses import dataclass, replace
from datetime import date

from blackspot import results
from blackspot.advice.stream import Discounting
from blackspot.app.pipeline import Pipeline
from blackspot.common.errors import InputError
from blackspot.common.options import Options
from blackspot.common.texts import say
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Records
from blackspot.network.locate.network import Network, locate
from blackspot.network.locate.period import Period, month_end, usual_span
from blackspot.network.locate.road import in_order
from blackspot.read.settings import chosen_options
from blackspot.reason.rulebase import RuleBase
from blackspot.reporting.content.story import Story
from blackspot.studies.replay.later import Later
from blackspot.studies.replay.prevention import Prevention
from blackspot.studies.replay.replayer import Replayer


@dataclass
class Split:
    """The study as it stood ``before`` a day, and the ``later`` period, which begins on that day."""

    before: Pipeline
    later: Period

    def _later(self) -> Later:
        before, knowledge = self.before, self.before.knowledge
        return Later(before.network, locate(before.records, self.later.start, self.later.end, knowledge), knowledge)

    def later_network(self) -> Network:
        """A junction's later crashes are counted on the same leg as its earlier ones, where its forecast lies."""
        later = self._later()
        roads = later.earlier.roads | later.located.roads
        moved = {key: replace(road, crashes=in_order(later.crashes.get(key, []))) for key, road in roads.items()}
        return replace(later.located, roads=moved)

    def replayer(self, plan: results.Plan) -> Replayer:
        """``plan`` is that of the study before the day."""
        before, knowledge = self.before, self.before.knowledge
        discounting = Discounting(before.book.discount_rate, before.options.growth)
        return Replayer(
            plan, before.screens, before.studied, Prevention(self._later(), before.book, discounting, knowledge)
        )

    def plan(self, rules: RuleBase, packed: bool = False) -> results.Plan:
        """The plan of the earlier years, with the programme that its reports show replayed on the later ones."""
        if self.before.options.renew:
            raise InputError(say("replay.no_renewal"))
        if isinstance(year := self.before.options.year, int) and year >= self.later.start.year:
            raise InputError(say("replay.later_list", year=str(year), split=self.later.start))
        plan = self.before.plan(rules, packed)
        plan.backtest = self.replayer(plan).of(Story(plan, "en").programme, self.before.options)
        return plan


def later_period(split: date | str, records: Records, options: Options, knowledge: Knowledge) -> Period:
    """From the day of the ``split`` to the end of the study. There must be crashes on both sides of that day."""
    day = _day(split)
    days = [crash.date for crash in records.crashes if crash.has_address]
    first = max(min(days, default=date.min), options.start or date.min)
    last = max(days, default=date.min)
    if options.end:
        last = min(last, options.end)
    elif days:  # as in a plan, a mistyped late date does not lengthen the period
        every = [crash.date for crash in records.crashes]
        last = min(last, usual_span(every, knowledge.settings.detection.missing_month_mean)[1])
    if not (day and first < day <= last):
        raise InputError(say("screening.split_outside", split=day or "—", first=first, last=last))
    return Period(day, options.end or month_end(last))


def _day(written: date | str) -> date | None:
    try:
        return chosen_options({}, {"from": written}).start
    except InputError:
        raise InputError(say("replay.bad_day", value=str(written)[:40])) from None
