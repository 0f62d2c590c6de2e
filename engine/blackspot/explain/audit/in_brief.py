"""The answer to "why?" in five lines: what happened, why, what is advised, what it gains, and whether it is funded."""

from blackspot.common.texts import Text, join, listed, mid_sentence, rough_money, say
from blackspot.explain.audit import forecast
from blackspot.explain.audit.reasons import Reasons
from blackspot.explain.audit.stored import Json, basis_of, leading, recommended, what_happened

_MOST_NAMED = 3


class InBrief:
    def __init__(self, result: Json, site: Json, reasons: Reasons) -> None:
        self.result, self.site, self.reasons, self.words = result, site, reasons, reasons.words
        self.best = recommended(site)
        self.measures = {one["id"]: one for one in site["measures"]}

    def of_site(self) -> list[Text]:
        names = [mid_sentence(one["name"]) for one in self.site["deficiencies"]]
        cause = say("why.brief_causes", names=listed(names, _MOST_NAMED)) if names else say("why.brief_no_cause")
        if not self.best:
            none = "report.conclude_no_own_work" if self.site.get("routes") else "report.conclude_no_measure"
            advice = say("report.conclude_none_pays" if self.site["packages"] else none)
            return [self._happened(), cause, advice, self._mandatory(), self._funding(None)]
        works = join(map(self.work, self.best["measures"]), "; ")
        advice = say("why.brief_advice", works=works)
        return [self._happened(), cause, advice, self._gain(self.best), self._funding(None)]

    def of_measure(self, key: str, status: Text) -> list[Text]:
        proposal, measure = self.reasons.record["proposals"].get(key, {}), self.measures.get(key)
        if proposal.get("decisions"):
            reason = self.words.decision(proposal["decisions"][0])
        elif proposal.get("firings"):
            found = (self.reasons.grounds(code) for code in (measure["treats"][:1] if measure else ()))
            reason = say("why.brief_because", because=join([*found, self.reasons.because(proposal["firings"])], " "))
        else:
            reason = say("why.last_resort" if measure else "why.brief_no_rule")
        verdict = say("why.brief_status", work=self.words.measure(key), status=status)
        return [verdict, self._happened(), reason, self._worth(measure), self._funding(key)]

    def work(self, key: str) -> Text:
        """A measure's name within a sentence, marked with what it rests on."""
        measure = self.measures[key]
        if measure["forced"]:
            decision = self.reasons.record["proposals"][key]["decisions"][0]
            return say("why.brief_forced", work=mid_sentence(measure["name"]), reason=decision["reason"])
        return _named(measure, to_confirm=measure["confirm_on_site"])

    def _happened(self) -> Text:
        where = self.site.get("name") or say("report.address", **self.site)
        return say("why.brief_happened", where=where, **what_happened(self.site, self.site["period"]))

    def _gain(self, best: Json) -> Text:
        sums = {"cost": rough_money(best["cost"]), "npv": rough_money(leading(best, self.result)["npv"])}
        gain = say("why.brief_gain", basis=say(f"programme.basis_{basis_of(self.result)}"), **sums)
        for chosen in (self.result.get("programme") or {}).get("selected", ()):
            if (chosen["site"], chosen["package"]) == (self.site["id"], best["name"]) and chosen["year"] > 1:
                return join([gain, say("works.later_is", npv=rough_money(leading(chosen, self.result)["npv"]))], " ")
        return gain

    def _worth(self, measure: Json | None) -> Text:
        if not measure:
            return say("why.brief_unpriced")
        cost = rough_money(measure["cost"])
        if alone := measure.get("cautious"):
            return say("why.brief_alone", cost=cost, npv=rough_money(alone["npv"]))
        return say("why.brief_cost", cost=cost)

    def _mandatory(self) -> Text:
        keys = dict.fromkeys(key for mending in self.site["mandatory"] for key in mending["further_work"])
        due = [mid_sentence(self.words.proof["measures"][key]["name"]) for key in keys]
        return say("report.conclude_mend", works=listed(due, _MOST_NAMED)) if due else say("why.brief_nothing_due")

    def _funding(self, key: str | None) -> Text:
        """Whether the programme funds one measure or, with no ``key``, anything at the site."""
        if not (programme := self.result.get("programme")):
            return say("why.brief_no_budget")
        at_site = (work for work in programme["works"] if work["site"] == self.site["id"])
        if funded := [work for work in at_site if work["year"] and key in (None, work["measure"])]:
            works = listed([_named(self.measures[work["measure"]]) for work in funded], _MOST_NAMED)
            return say("why.brief_funded", works=works, year=funded[0]["year"])
        verdicts = [] if key else forecast.verdicts_on(programme, self.site["id"])
        return join([say("why.brief_unfunded"), *verdicts], " ")


def _named(measure: Json, to_confirm: bool = False) -> Text:
    marks = [say("report.to_confirm")] if to_confirm else []
    marks += [say("advice.mark")] if measure.get("check") else []
    return join([mid_sentence(measure["name"]), *marks], " ")
