"""What a reader must know before trusting the advice at one site."""

from collections.abc import Iterator

from blackspot.advice.diagnose.cards import lapsed
from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.decisions import decided_stretch
from blackspot.advice.propose.work import Work
from blackspot.common.texts import join, mid_sentence, package_number, say
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.elements import presence
from blackspot.network.locate.road import Located, Road
from blackspot.results import Notice
from blackspot.results.notices import notice


def cautions(examination: Examination, treatment: Treatment) -> Iterator[Notice]:
    yield from _on_the_site(examination.site, treatment)
    yield from _on_the_choice(treatment)
    yield from _on_the_records(examination, treatment.knowledge)


def _on_the_site(site: Site, treatment: Treatment) -> Iterator[Notice]:
    if site.risk:
        yield notice("proactive", crashes=round(site.risk.crashes_per_year, 2))
    elif "corridor" in site.methods:
        yield notice("corridor")
    elif not site.crashes:
        yield notice("site_without_crashes")
    elif not treatment.casualties:
        yield notice("casualties_unknown")
    if falls := len(site.crashes) - len(site.treatable):
        yield notice("passenger_falls", n=falls)
    if site.end - site.start > treatment.knowledge.settings.detection.longest_chain_m and site.methods != ["given"]:
        yield notice("site_long", km=round((site.end - site.start) / 1000, 1))


def _on_the_choice(treatment: Treatment) -> Iterator[Notice]:
    site = treatment.site
    if treatment.valuation.npv(treatment.recommended) < 0:
        yield notice("forced_at_a_loss")
    chosen, cautious = (treatment.packages.get(one) for one in (treatment.recommended, treatment.cautious.recommended))
    if chosen and chosen.on("cautious").npv < 0 <= chosen.on(treatment.options.basis).npv:
        yield notice("pays_only_by_method", name=package_number(chosen.name))
    elif cautious and not chosen:
        yield notice("pays_only_cautiously", name=package_number(cautious.name))
    picked = () if treatment.valuation.tells_kinds_apart else treatment.recommended
    if flattered := [work.measure.row for work in picked if _spares_no_life(work, site)]:
        yield notice("deaths_elsewhere", rows=", ".join(flattered))
    for work in (one for one in treatment.listed if one.proposal.told and one.proposal.forced):
        asked = filter(None, (decided_stretch(one, site, treatment.knowledge) for one in work.proposal.decisions))
        if intervals.union(asked) != work.proposal.told:
            stretches = join(map(site.road.chainage.span, work.stretches))
            yield notice("forced_cut", work=mid_sentence(work.measure.name), stretches=stretches)


def _spares_no_life(work: Work, site: Site) -> bool:
    """Whether the site's deaths, which make most of a measure's value, are all in crashes that it does not target."""
    fatal = [one.crash for one in site.crashes if one.crash.killed]
    return bool(fatal) and not any(map(work.effect.aim, fatal))


def _on_the_records(examination: Examination, knowledge: Knowledge) -> Iterator[Notice]:
    site, names = examination.site, knowledge.police.defect_names
    if old := lapsed(site, knowledge):
        last = {code: max(one.crash.date for one in some) for code, some in old.items()}
        defects = (say("warnings.defect_last", name=names[code], date=day) for code, day in last.items())
        yield notice("defects_lapsed", defects=join(defects, "; "))
    if examination.classes.trend == "regressing":
        yield notice("site_regressing")
    if len(site.crashes) > 1 and not site.road.street and all(one.crash.m == 0 for one in site.crashes):
        yield notice("addresses_rounded")
    if denied := sum(_junction_denied(one, site.road, knowledge) for one in site.crashes):
        yield notice("junction_denied", n=denied)


def _junction_denied(located: Located, road: Road, knowledge: Knowledge) -> bool:
    """Whether a card names a junction where the roads table says that there is none."""
    if not any("junction" in knowledge.police.element_attributes[code] for code in located.crash.elements or ()):
        return False
    fact = presence("junction", road.profile.at(located.position), knowledge)
    if not fact or fact.value:
        return False
    return not any(run.kind == "junction" for run in road.runs_near(located.position, located.position))
