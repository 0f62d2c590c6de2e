"""A site's harm by kind, what happened there, and what answers it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np

from blackspot import results
from blackspot.advice.economics.happened import SiteCrashes
from blackspot.advice.economics.stages import by_route
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.work import Work
from blackspot.common.texts import Text, join, mid_sentence, rough_money, say
from blackspot.knowledge.kinds import KINDS, KindName
from blackspot.network.locate.road import total_of
from blackspot.results.routes import Route


@dataclass
class HarmReport:
    """The ``actions`` are the site's unpriced works, which may answer a kind of crash too."""

    treatment: Treatment
    actions: Sequence[results.Action] = ()

    @cached_property
    def table(self) -> list[results.Harm]:
        """The greatest expected loss first. A crash whose record does not tell its kind is shared among kinds."""
        treatment, forecast = self.treatment, self.treatment.forecast
        by_case = treatment.cautious.case_losses.sum(axis=1)
        by_light = by_case.reshape(len(KINDS), 2, -1).sum(axis=2)
        crashes = [one.crash for one in treatment.site.crashes]
        shares = np.array([treatment.knowledge.kinds.shares(crash) for crash in crashes]).reshape(-1, len(KINDS))

        def counted(by_crash: list[int | None]) -> list[float | None]:
            """By kind."""
            if total_of(by_crash) is None:
                return [None] * len(KINDS)
            sums = (np.array([count or 0 for count in by_crash]) @ shares).round(3).tolist()
            return [int(one) if one == int(one) else one for one in sums]

        counts = counted([1] * len(crashes))
        deaths = counted([crash.killed for crash in crashes])
        injuries = counted([crash.injured for crash in crashes])
        rows = [
            results.Harm(
                kind=kind,
                crashes=count or 0,
                killed=killed,
                injured=injured,
                expected_crashes=round(forecast.crashes.mean * float(share), 4),
                expected_loss=round(float(day + dark), 2),
                dark_share=round(float(dark / (day + dark or 1)), 2),
                answered_by=[one.measure.id for one in self._answers(kind)],
            )
            for kind, count, killed, injured, share, (day, dark) in zip(
                KINDS, counts, deaths, injuries, forecast.by_kind.share, by_light, strict=True
            )
        ]
        return sorted(rows, key=lambda row: -row.expected_loss)

    @cached_property
    def record(self) -> SiteCrashes:
        return SiteCrashes(self.treatment)

    def sentence(self) -> Text:
        """What happened and what answers it; then what the forecast fears most, and its answer if that is another."""
        expected, record = self.table[0], self.record
        lines = record.sentences()
        worst = record.table[0].kind if record.table and record.table[0].kind in KINDS else None
        share = expected.expected_loss / (sum(row.expected_loss for row in self.table) or 1)
        if worst == expected.kind:
            lines += [say("advice.also_expected", share=round(100 * share)), *self._answer(worst)]
            lines += record.most_frequent()
        else:
            answer = self._answer(worst, if_any=record.table[0].crashes == 1) if worst else []  # one is no pattern
            lines += [*answer, *record.most_frequent(), self._expected(expected, share)]
            lines += self._answer(expected.kind, if_any=bool(answer))
        return join([*lines, *self._rest({worst, expected.kind})], " ")

    def _expected(self, first: results.Harm, share: float) -> Text:
        leading = say(
            "harm.most" if share > 0.5 else "harm.largest",
            kind=say(f"common.kind_{first.kind}"),
            share=round(100 * share),
        )
        told = sum(row.crashes for row in self.record.table if row.kind == first.kind)
        if not first.crashes and self.record.table:
            return join([leading, say("harm.none_seen")], " ")
        return join([leading, say("harm.untold", n=told)], " ") if 2 * told < first.crashes else leading

    def _answers(self, kind: str) -> list[Work]:
        """The best first. Works at a level crossing name no kind, and answer the crashes that happened there."""
        treatment = self.treatment
        if self.record.known_as(kind) != "rail":
            return treatment.answers(kind)
        at_rail = (work for work in treatment.usable if work.measure.scope.element == "rail")
        return sorted(at_rail, key=lambda work: -treatment.alone[work].npv)

    def _answer(self, kind: str, if_any: bool = False) -> list[Text]:
        """With ``if_any``, nothing is said of a kind that has no answer."""
        treatment = self.treatment
        if not treatment.casualties:
            return []
        answers = self._answers(kind)
        open_answers = [one for one in answers if not one.proposal.hangs_on]
        chosen = [one for one in answers if one in treatment.recommended]
        routes = [one for one in self._routes_for(kind) if not any(work.measure.id in one.rivals for work in chosen)]
        if chosen or routes:
            lines = [say("harm.answered", works=join([*map(_name, chosen), *map(by_route, routes)], "; "))]
        elif open_answers:
            lines = [self._unchosen(open_answers[0]), *self._aimed_actions(kind)]
        else:
            lines = self._aimed_actions(kind)
            if not (lines or answers or if_any):
                lines = [say("harm.no_answer")]
        to_beat = max([0, *(treatment.alone[work].npv for work in open_answers)])
        for work in answers:
            if (assumed := work.proposal.hangs_on) and (not open_answers or treatment.alone[work].npv > to_beat):
                lines.append(self._hanging(work, assumed.text))
                break
        return lines + self._crossing_left_out(open_answers if chosen or routes else open_answers[1:])

    def _aimed_actions(self, kind: str) -> list[Text]:
        aimed = self.treatment.knowledge.streets.aimed_actions.get(cast(KindName, kind), ())
        names = [mid_sentence(action.name) for action in self.actions if action.id in aimed]
        return [say("harm.by_action", actions=join(names, "; "))] if names else []

    def _routes_for(self, kind: str) -> list[Route]:
        """Those whose effect names the kind."""
        most = 1 - self.treatment.knowledge.forecast.harm.least_effect
        return [
            route
            for route in self.treatment.routes
            if any(kind in one.kinds and len(one.kinds) < len(KINDS) and one.factor <= most for one in route.effects)
        ]

    def _crossing_left_out(self, answers: list[Work]) -> list[Text]:
        """A reader who hears of people crossing will look for a crossing. Outside a settlement it slows the traffic."""
        treatment = self.treatment
        for work in (one for one in answers if one not in treatment.recommended):
            if work.zone and not work.measure.is_zone and (npv := treatment.alone[work].npv) < 0:
                time_saved = treatment.finder.items[work].stream.time_saved(treatment.baseline.discounting)
                key = "crossing_delays" if npv - time_saved >= 0 else "crossing_loses"
                sums = {"cost": rough_money(work.cost), "delay": rough_money(work.zone.delay)}
                return [say(f"advice.{key}", kmh=work.zone.kmh, **sums)]
        return []

    def _rest(self, kinds: set[str | None]) -> list[Text]:
        """Of a recommended package that answers none of these kinds."""
        treatment = self.treatment
        answers = (work for kind in filter(None, kinds) for work in self._answers(kind))
        if not treatment.recommended or any(work in treatment.recommended for work in answers):
            return []
        impacts = (impact for work in treatment.recommended for impact in work.effect.impacts)
        touched = any(not kinds.isdisjoint(impact.kinds) and impact.factor < 1 for impact in impacts)
        return [say("harm.rest_general" if touched else "harm.rest_unrelated")]

    def _hanging(self, work: Work, assumed: Text) -> Text:
        if (npv := self.treatment.alone[work].npv) < 0:
            return join([say("harm.only_if", assumed=assumed), self._unchosen(work)], " ")
        sums = {"cost": rough_money(work.cost), "npv": rough_money(npv)}
        return say("harm.hangs", assumed=assumed, work=_name(work), **sums)

    def _unchosen(self, work: Work) -> Text:
        alone = self.treatment.alone[work]
        values = {"work": _name(work), "cost": rough_money(work.cost)}
        if alone.npv >= 0:
            return say(f"harm.passed_over_{self.treatment.options.basis}", npv=rough_money(alone.npv), **values)
        if alone.break_even_death_cost is None:
            return say("harm.never_pays", **values)
        lives = {"life": rough_money(alone.break_even_death_cost), "now": rough_money(self.treatment.book.death_cost)}
        return say("harm.does_not_pay", **values, **lives)


def _name(work: Work) -> Text:
    return mid_sentence(work.measure.name)
