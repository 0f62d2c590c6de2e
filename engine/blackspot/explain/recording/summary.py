"""Turning the stages' working objects into the result's models."""

from collections import Counter

from blackspot import results
from blackspot.advice.diagnose.deficiencies import Deficiency, Diagnosis
from blackspot.advice.diagnose.examination import Examination
from blackspot.advice.diagnose.sections import extent
from blackspot.advice.economics.cash_flow import close_and_cheaper, rank_key
from blackspot.advice.economics.harm import HarmReport
from blackspot.advice.economics.mending import Mender
from blackspot.advice.economics.stages import stages
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.package.finder import Package
from blackspot.advice.propose.proposals import Proposal
from blackspot.common.options import Options
from blackspot.explain.recording import works
from blackspot.explain.recording.cautions import cautions
from blackspot.explain.recording.forecasts import expected
from blackspot.explain.recording.site_names import site_point
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Records
from blackspot.network.classify.classes import Classes
from blackspot.network.detect.sites import Site
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.network import Network
from blackspot.network.locate.period import Period
from blackspot.network.locate.road import total_of


def period(studied: Period) -> results.Period:
    return results.Period(start=studied.start, end=studied.end, years=round(studied.years, 4))


def input_counts(records: Records, network: Network) -> results.InputCounts:
    skipped, killed, injured = Counter[str](), Counter[str](), Counter[str]()
    for record in sorted(network.skipped, key=lambda record: record.reason):
        skipped[record.reason] += 1
        killed[record.reason] += (record.crash and record.crash.killed) or 0
        injured[record.reason] += (record.crash and record.crash.injured) or 0
    return results.InputCounts(
        read=len(records.crashes) + len(records.skipped),
        used=sum(len(road.crashes) for road in network.roads.values()),
        skipped=skipped,
        skipped_killed=killed,
        skipped_injured=injured,
    )


def found_site(site: Site, classes: Classes, knowledge: Knowledge) -> results.FoundSite:
    def rounded(value: float | None, digits: int) -> float | None:
        return None if value is None else round(value, digits)

    street = site.road.street
    latitude, longitude = site_point(site, knowledge) or (None, None)
    return results.FoundSite(
        id=site.id,
        road=site.road.name,
        start=str(site.road.chainage.address(site.start)),
        end=str(site.road.chainage.address(site.end)),
        length_m=site.end - site.start,
        crashes=len(site.crashes),
        killed=total_of([one.crash.killed for one in site.crashes]),
        injured=total_of([one.crash.injured for one in site.crashes]),
        rate=rounded(classes.rate, 4),
        methods=site.methods,
        trend=classes.trend,
        danger=classes.danger,
        priority=classes.priority,
        aadt=rounded(classes.aadt, 0),
        danger_rate=rounded(classes.danger_rate, 4),
        crashes_by_year=classes.by_year,
        period=period(site.road.period),
        part_of=site.road.chainage.span(site.part_of) if site.part_of else None,
        statutory_sites=_spans(site, list(site.statutory)),
        name=site.name,
        label=site.label,
        owner=site.road.owner,
        town=street.town if street else None,
        street=street.name if street else None,
        latitude=latitude,
        longitude=longitude,
    )


def planned_site(
    examination: Examination,
    diagnosis: Diagnosis,
    proposed: dict[str, Proposal],
    treatment: Treatment,
    questions: list[results.Question],
) -> results.PlannedSite:
    site, knowledge, options = examination.site, treatment.knowledge, treatment.options
    mender = Mender(diagnosis.deficiencies, proposed, treatment)

    def mending(chosen: Package) -> tuple[list[str], list[results.Measure]]:
        """The ids of the work that is mandatory beside a package, and those of these works that are cut short."""
        due = mender.beside(chosen)
        cut_short = [works.measure(one, treatment) for one in due if one not in treatment.listed]
        return [one.measure.id for one in due], cut_short

    for chosen, package in treatment.packages.items():
        package.mending, package.cut_short = mending(chosen)
    due, cut_short = mending(())
    names = {chosen: package.name for chosen, package in treatment.packages.items()}
    sums = {name: (treatment.packages[chosen].cost, treatment.valuation.npv(chosen)) for chosen, name in names.items()}
    actions = [
        works.action(proposed[code], name, extent(proposed[code].sections), site)
        for code, name in knowledge.scopes.actions.items()
        if code in proposed
    ]
    best = names.get(treatment.recommended)
    harm = HarmReport(treatment, actions)
    return results.PlannedSite(
        **dict(found_site(site, examination.classes, knowledge)),
        levels=dict(diagnosis.levels),
        road_tests=diagnosis.road_tests,
        signs=diagnosis.signs,
        largest_coefficients=_largest_coefficients(examination, knowledge),
        deficiencies=[_deficiency(one, examination, knowledge) for one in diagnosis.deficiencies],
        measures=[works.measure(one, treatment) for one in treatment.listed],
        actions=actions,
        packages=sorted(treatment.packages.values(), key=lambda package: _package_order(package, options)),
        recommended=best,
        recommended_by={basis: names.get(its.recommended) for basis, its in treatment.valuations.items()},
        close_and_cheaper=close_and_cheaper(sums, best, knowledge.settings.packages) if best else None,
        mandatory=list(mender.mendings(treatment.recommended)),
        mending=due,
        cut_short=cut_short,
        to_norms=mender.to_norms(),
        expected=expected(site, treatment.forecast, knowledge.forecast.model.confidence),
        to_survey=questions,
        harm=harm.table,
        harm_summary=harm.sentence(),
        happened=harm.record.table,
        routes=[route.id for route in treatment.routes],
        stages=list(stages(treatment, mender.beside(treatment.recommended), [one.id for one in actions])),
        cautions=list(cautions(examination, treatment)),
    )


def _package_order(package: results.Package, options: Options) -> tuple[float, ...]:
    return rank_key(package.on(options.basis), package.cost, options.rank)


def found_order(site: results.FoundSite) -> tuple[object, ...]:
    """By the priority of 3.3, and then by harm."""
    return site.priority or 99, -(site.killed or 0), -site.crashes, len(site.id), site.id


def planned_order(site: results.PlannedSite, treatment: Treatment) -> tuple[object, ...]:
    """By the recommended package; then by the expected loss, on a basis that uses it; and then as found."""
    best = site.package(site.recommended)
    loss = sum(one.expected_loss for one in site.harm) if treatment.valuation.tells_kinds_apart else 0
    return best is None, _package_order(best, treatment.options) if best else (), -loss, found_order(site)


def _largest_coefficients(examination: Examination, knowledge: Knowledge) -> list[results.Factor]:
    """What most raises the final crash coefficient, where that is highest."""
    totals = filter(None, (one.facts.get("crash_coefficient") for one in examination.sections if one.inside))
    if not (worst := max(totals, key=lambda fact: fact.number, default=None)):
        return []
    about = knowledge.crash_coefficients.about
    parts = sorted((one for one in worst.inputs if one.number > 1), key=lambda one: -one.number)
    return [
        results.Factor(code=one.name, name=about[one.name].name, value=one.number)
        for one in parts[:3]
        if one.name in about
    ]


def _spans(site: Site, stretches: list[Interval]) -> list[str]:
    return [site.road.chainage.span(interval) for interval in stretches]


def _deficiency(one: Deficiency, examination: Examination, knowledge: Knowledge) -> results.Deficiency:
    firings = examination.findings[one.code]
    return results.Deficiency(
        code=one.code,
        name=one.finding.name,
        group=one.finding.group or "",
        level=one.level,
        priority=one.priority,
        basis=one.basis,
        linked=one.linked,
        mandatory=bool(one.must_mend),
        stretches=_spans(examination.site, extent(one.sections)),
        actual=one.gap[0] if one.gap else None,
        norm=one.gap[1] if one.gap else None,
        shortfall=round(abs(one.gap[0] - one.gap[1]), 4) if one.gap else None,
        rules=sorted({firing.rule.id for firing in firings}),
        unit=knowledge.attributes[one.finding.gap[0]].unit if one.finding.gap else None,
    )
