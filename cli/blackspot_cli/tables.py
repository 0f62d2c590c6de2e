"""Results as tables for a terminal."""

import shlex
from datetime import date
from pathlib import Path

from rich.text import Text as Styled

from blackspot import results
from blackspot.common.texts import Text, join, number, say
from blackspot.explain.audit.forecast import chance
from blackspot.explain.audit.wording import Wording
from blackspot.reporting.content import headlines
from blackspot.reporting.content.emphasis import Emphasis
from blackspot.reporting.content.replay_parts import replay
from blackspot.reporting.content.story import Story
from blackspot.reporting.voice import Voice
from blackspot.results.routes import Route
from blackspot_cli import grid
from blackspot_cli.budgets import show_programme
from blackspot_cli.output import Output, plain

_ROUTES_SHOWN = 10
_ROWS_A_TABLE = 500
"""A table is laid out in memory, so a long list is printed as several."""


def show_plan(plan: results.Plan, folder: Path, top: int | None, output: Output) -> None:
    story = Story(plan, output.language)
    emphasis, words = story.emphasis, story.words
    effect, *beside = emphasis.effects
    last = beside[0] if beside else "chance"
    _opening(plan, [site.studied_from for site in story.outlines.values()], output)
    shown = grid.leading(plan.sites, top)
    _show_routes(plan.routes, top, output)
    for first in range(0, len(shown), _ROWS_A_TABLE):
        table = grid.table(output, "site_and_package", "cost", effect, "index", "payback", last)
        for site in shown[first : first + _ROWS_A_TABLE]:
            best = site.package(site.recommended)
            table.add_row(
                _described(site, best, plan.basis, words, output), *grid.cells(_figures(best, emphasis), output)
            )
        grid.show(table)
    grid.tell_shown(len(shown), len(plan.sites), output)
    if plan.sites:
        output.tell(f"legend_{plan.basis}")
        _show_totals(story, output)
        output.tell("assumptions", n=len(plan.assumptions))
    if plan.programme:
        show_programme(plan.programme, top, output, {route.id for route in plan.routes})
    elif plan.routes:
        _show_unlimited(story, output)
    grid.show_blocks(replay(plan, Voice(output.language)), None, output)
    where = shlex.quote(str(folder)) if " " in str(folder) else str(folder)
    output.tell("written" if plan.sites else "written_only", folder=where, site=plan.sites[0].id if plan.sites else "")


def _show_routes(routes: list[Route], top: int | None, output: Output) -> None:
    if not routes:
        return
    table = grid.table(output, "route", "cost", "deaths_a_year", "cautious_npv")
    for route in routes[: top or _ROUTES_SHOWN]:
        whole = route.parts[0]
        marks = [join(["(", say("along.subject"), ")"], "")] if route.assumes else []
        work = join(["→", route.row, route.work, *marks], " ")[output.language]
        cell = grid.titled(f"{route.id}  {route.where[output.language]}", [work])
        figures = [grid.thousands(route.cost), number(whole.deaths_a_year, 2), grid.thousands(whole.npv)]
        table.add_row(cell, *grid.cells(figures, output))
    grid.show(table)
    output.line(say("along.terminal_note", n=table.row_count, total=len(routes)))


def _show_unlimited(story: Story, output: Output) -> None:
    """With no budget: the routes' totals, and what they and the sites' packages save together."""
    routes = story.funded_routes
    cost, npv = sum(one.cost for one in routes), sum(one.npv for one in routes)
    output.line(say("along.in_all", n=len(routes), cost=grid.money(cost), npv=grid.money(npv)))
    for line in filter(None, (headlines.lives(story.programme), headlines.checks(story.programme))):
        output.line(line)


def _show_totals(story: Story, output: Output) -> None:
    sites = story.outlines.values()
    chosen = [site.sums[site.recommended] for site in sites if site.recommended]
    losing = [site.losing[site.recommended] for site in sites if site.recommended in site.losing]
    output.tell(
        f"totals_{story.plan.basis}",
        n=len(chosen),
        cost=grid.money(sum(package.cost for package in chosen)),
        npv=grid.money(sum(package.by_method for package in chosen)),
        cautious=grid.money(sum(package.cautious for package in chosen)),
    )
    for line in filter(None, (headlines.probable_losses(losing, len(chosen)), story.other_basis)):
        output.line(line)
    if mending := sum(site.mending_cost for site in sites):
        output.tell("mending_total", cost=grid.money(mending))


def show_sites(found: results.Sites, top: int | None, output: Output) -> None:
    table = grid.table(output, "site", "crashes", "killed", "injured", "rate", "priority")
    _opening(found, [site.period.start for site in found.sites], output)
    for site in grid.leading(found.sites, top):
        methods = join(say(f"terminal.method_{method}") for method in site.methods)
        lines = join(_classes(site))[output.language], output.word("methods", methods=methods)
        cell = grid.titled(_title(site, output), filter(None, lines))
        rate = None if site.rate is None else number(site.rate, 2)
        table.add_row(cell, *grid.cells([site.crashes, site.killed, site.injured, rate, site.priority], output))
    if found.sites:
        grid.show(table)
        grid.tell_shown(table.row_count, len(found.sites), output)
        output.tell("sites_legend")


def show_appraisal(appraisal: results.Appraisal, output: Output) -> None:
    table = grid.table(output, "package", "reduction", "cost", "npv", "index", "irr", "payback")
    ranked = sorted(appraisal.packages, key=lambda package: appraisal.ranking.index(package.name))
    for one in ranked:
        irr = None if one.irr is None else number(one.irr, 3)
        figures = [
            number(one.reduction, 3),
            number(one.cost),
            number(one.npv),
            number(one.index, 2),
            irr,
            one.payback_years,
        ]
        table.add_row(Styled(plain(one.name)), *grid.cells(figures, output))
    grid.show(table)
    output.tell("appraisal_legend", formula=appraisal.formula, rate=appraisal.discount_rate)
    for one in (one for one in ranked if one.irr_note):
        output.tell("irr_note", name=one.name, note=one.irr_note)
    output.tell("recommended" if appraisal.recommended else "nothing_pays", name=appraisal.recommended)
    if appraisal.close_and_cheaper:
        output.tell("cheaper_package", name=appraisal.close_and_cheaper)


def _opening(study: results.Sites | results.Plan, studied_from: list[date], output: Output) -> None:
    """Say what was read. ``studied_from`` has the first day of each site's period."""
    grid.tell_records(study.input, output)
    output.tell("period", start=study.period.start, end=study.period.end, n=len(studied_from))
    if not studied_from:
        output.tell("no_sites")
    elif min(studied_from) < study.period.start:
        output.tell("longer_period", start=min(studied_from))


def _title(site: results.FoundSite, output: Output) -> str:
    where = site.name[output.language] if site.name else f"{site.road}, {site.start}–{site.end}"
    label = f" ({say('report.labelled', label=site.label)[output.language]})" if site.label else ""
    return f"{site.id}  {where}{label}"


def _classes(site: results.FoundSite) -> list[Text]:
    kinds = ("trend", site.trend), ("danger", site.danger)
    labels = [say(f"terminal.{kind}_{code}") for kind, code in kinds if code]
    labels += [say("report.corridor")] if "corridor" in site.methods else []
    labels += [say("terminal.part_of", span=site.part_of)] if site.part_of else []
    return labels + ([say("terminal.statutory", spans=join(site.statutory_sites))] if site.statutory_sites else [])


def _figures(package: results.Package | None, emphasis: Emphasis) -> list[object]:
    if not package:
        return [None] * 5
    leading, last = package.on(emphasis.basis), None
    if cautious := package.cautious:
        beside = [grid.thousands(package.on(basis).npv) for basis in emphasis.listed[1:]]
        last = join([*beside, chance(cautious.chance)], "\n")
    return [
        grid.thousands(package.cost),
        grid.thousands(leading.npv),
        number(leading.index, 1),
        leading.payback_years,
        last,
    ]


def _described(
    site: results.PlannedSite, best: results.Package | None, basis: str, words: Wording, output: Output
) -> Styled:
    def marked(name: Text, evidence: str) -> Text:
        return join([name, "(?)"], " ") if evidence == "suspected" else name

    killed, injured = ("?" if count is None else count for count in (site.killed, site.injured))
    names = join((marked(one.name, one.basis) for one in site.deficiencies), "; ")
    lines = [
        join([say("terminal.harm", crashes=site.crashes, killed=killed, injured=injured), *_classes(site)], "; "),
        *filter(None, [site.harm_summary]),
        say("terminal.diagnosis", names=names if site.deficiencies else say("terminal.no_cause")),
    ]
    if best:
        lines += [join(["→", one.row, marked(headlines.named(one), one.basis)], " ") for one in site.works_of(best)]
        lines += filter(None, [headlines.probable_loss(best), headlines.pays_all_the_same(site, best, basis)])
        if cheap := site.package(site.close_and_cheaper):
            share = round(100 * cheap.on(basis).npv / best.on(basis).npv)
            lines.append(
                say("terminal.cheaper", rows=join(cheap.rows, " + "), share=share, cost=grid.money(cheap.cost))
            )
    else:
        lines.append(headlines.no_package(site))
    lines += filter(None, [headlines.beside_the_method(site)])
    for other, name in site.recommended_by.items():
        if name != site.recommended and (rival := site.package(name)):
            figures = {"cost": grid.money(rival.cost), "npv": grid.money(rival.on(other).npv)}
            lines.append(say(f"terminal.{other}_picks", name=name, rows=join(rival.rows, " + "), **figures))
    unmended = {one.deficiency for one in site.mandatory if not one.in_recommended}
    if unmended:
        cost = sum(one.further_cost for one in site.mandatory)
        names = join((one.name for one in site.deficiencies if one.code in unmended), "; ")
        lines.append(
            say("terminal.must_mend", names=names, cost=join([" (", grid.money(cost), ")"], "") if cost else "")
        )
    lines += [join([words.measure(key), words.decision(one)], ". ") for key, one in words.decisions(site.id)]
    lines += [caution.text for caution in site.cautions]
    return grid.titled(_title(site, output), (line[output.language] for line in lines))
