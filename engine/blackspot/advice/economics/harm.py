"""A site's harm by kind, and what answers the kind that leads."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from blackspot import results
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.work import Work
from blackspot.common.texts import Text, join, mid_sentence, rough_money, say
from blackspot.knowledge.kinds import KINDS
from blackspot.network.locate.road import total_of


@dataclass
class HarmReport:
    treatment: Treatment

    @cached_property
    def table(self) -> list[results.Harm]:
        """The greatest expected loss first. A crash whose record does not tell its kind is shared among kinds."""
        treatment, forecast = self.treatment, self.treatment.forecast
        by_case = treatment.cautious.case_losses.sum(axis=1)
        by_light = by_case.reshape(len(KINDS), 2, -1).sum(axis=2)
        crashes = [one.crash for one in treatment.site.crashes]
        shares = np.array([treatment.knowledge.kinds.shares(crash) for crash in crashes]).reshape(-1, len(KINDS))

        def counted(counts: Sequence[int | None]) -> list[float | None]:
            if total_of(list(counts)) is None:
                return [None] * len(KINDS)
            sums = (np.array([count or 0 for count in counts]) @ shares).round(3).tolist()
            return [int(one) if one == int(one) else one for one in sums]

        columns = [
            counted(one) for one in ([1] * len(crashes), [c.killed for c in crashes], [c.injured for c in crashes])
        ]
        rows = [
            results.Harm(
                kind=kind,
                crashes=count or 0,
                killed=killed,
                injured=injured,
                expected_crashes=round(forecast.crashes.mean * float(share), 4),
                expected_loss=round(float(day + dark), 2),
                dark_share=round(float(dark / (day + dark or 1)), 2),
                answered_by=[one.measure.id for one in treatment.answers(kind)],
            )
            for kind, count, killed, injured, share, (day, dark) in zip(
                KINDS, *columns, forecast.by_kind.share, by_light, strict=True
            )
        ]
        return sorted(rows, key=lambda row: -row.expected_loss)

    def sentence(self) -> Text:
        """What most of the expected loss is, and then what answers it."""
        return join([self._leading(), *self._answer()], " ")

    def _leading(self) -> Text:
        first, settings = self.table[0], self.treatment.knowledge.forecast.harm
        share = first.expected_loss / (sum(row.expected_loss for row in self.table) or 1)
        of_kind = [
            one.crash
            for one in self.treatment.site.crashes
            if self.treatment.knowledge.kinds.of(one.crash) == first.kind
        ]
        seen_in_dark = sum(bool(self.treatment.knowledge.tags.tags["dark"].of(crash)) for crash in of_kind)
        kind = say(f"common.kind_{first.kind}")
        if first.dark_share >= settings.dark_share and 2 * seen_in_dark > len(of_kind):
            kind = say("harm.in_the_dark", kind=kind)
        leading = say("harm.most" if share > 0.5 else "harm.largest", kind=kind, share=round(100 * share))
        if not first.crashes:
            seen = [say("harm.leading_seen", kind=say(f"common.kind_{row.kind}")) for row in self.table if row.crashes]
            return join([leading, say("harm.none_seen"), *seen[:1]], " ")
        return join([leading, say("harm.untold", n=len(of_kind))], " ") if 2 * len(of_kind) < first.crashes else leading

    def _answer(self) -> list[Text]:
        treatment = self.treatment
        if not treatment.casualties:
            return []
        answers = treatment.answers(treatment.leading_kind)
        open_answers = [one for one in answers if not one.proposal.assumes]
        chosen = [one for one in answers if one in treatment.recommended]
        if chosen:
            lines = [say("harm.answered", works=join(map(_name, chosen), "; "))]
        elif open_answers:
            lines = [self._unchosen(open_answers[0])]
        else:
            lines = [] if answers else [say("harm.no_answer")]
        best_open = max((treatment.alone[one].npv for one in open_answers), default=-np.inf)
        hanging = (one for one in answers if not open_answers or treatment.alone[one].npv > max(best_open, 0))
        lines += [self._hanging(one, assumed.text) for one in hanging if (assumed := one.proposal.assumes)][:1]
        if treatment.recommended and not chosen:
            impacts = (impact for one in treatment.recommended for impact in one.effect.impacts)
            touched = any(treatment.leading_kind in one.kinds and one.factor < 1 for one in impacts)
            lines.append(say("harm.rest_general" if touched else "harm.rest_unrelated"))
        return lines

    def _hanging(self, work: Work, assumed: Text) -> Text:
        if (npv := self.treatment.alone[work].npv) < 0:
            return join([say("harm.only_if", assumed=assumed), self._unchosen(work)], " ")
        sums = {"cost": rough_money(work.cost), "npv": rough_money(npv)}
        return say("harm.hangs", assumed=assumed, work=_name(work), **sums)

    def _unchosen(self, work: Work) -> Text:
        alone, values = self.treatment.alone[work], {"work": _name(work), "cost": rough_money(work.cost)}
        if alone.npv >= 0:
            return say(f"harm.passed_over_{self.treatment.options.basis}", npv=rough_money(alone.npv), **values)
        if alone.break_even_death_cost is None:
            return say("harm.never_pays", **values)
        lives = {"life": rough_money(alone.break_even_death_cost), "now": rough_money(self.treatment.book.death_cost)}
        return say("harm.does_not_pay", **values, **lives)


def _name(work: Work) -> Text:
    return mid_sentence(work.measure.name)
