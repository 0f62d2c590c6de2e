"""What the reports say of a study as a whole."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from blackspot.common.texts import lowered
from blackspot.explain.audit import forecast
from blackspot.reporting.blocks import Block, Column, Figure, Lead, Points, Table
from blackspot.reporting.content import headlines, lock_parts, owners, route_parts
from blackspot.reporting.content.outlines import unpriced_actions
from blackspot.reporting.content.route_lines import on_ground
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.charts import budget_curve, lives_curve
from blackspot.reporting.drawing.site_map import OverviewMap
from blackspot.reporting.voice import sentence
from blackspot.results import Package, PlannedSite
from blackspot.results.programme import Work

_GRAVE = (
    "made_up",
    "default_prices",
    "some_default_prices",
    "missing_months",
    "months_incomplete",
    "districts_uneven",
    "rows_by_person",
    "chainage_restarts",
    "price_far_off",
    "short_period",
    "too_thin_to_fit",
    "severity_assumed",
)


def decision(story: Story) -> list[str]:
    """A paragraph on what to do and at what cost, and then those on what it gains."""
    say, programme = story.say, story.programme
    if not (story.plan.sites or story.routes):
        return [say("terminal.no_sites")]
    costs = (story.outlines[one.site].losing.get(one.package) for one in story.at_sites)
    losing = [cost for cost in costs if cost is not None]
    remarks = headlines.probable_losses(losing, len(story.at_sites)), headlines.mandatory_work(programme)
    first = [*_found(story), _to_do(story), *map(say.text, filter(None, remarks))]
    lines = [" ".join([*first, *mending(story), *_forced(story), *lock_parts.summary(story)])]
    lines += _gains(story) if programme.selected else []
    lines += [say("along.unvalued")] if story.funded_routes else []
    lines += [story.later_note] if story.later_note else []
    lines += [say(f"works.all_delay_{story.delay}", delay=say.money(programme.delay))] if programme.delay else []
    lines += [say.text(story.other_basis)] if story.other_basis else []
    return lines


def _found(story: Story) -> Iterator[str]:
    """How many sites there are. Corridors and those foreseen from the geometry are counted apart."""
    by_method = Counter(method for outline in story.outlines.values() for method in set(outline.methods))
    corridors, foreseen = by_method["corridor"], by_method["proactive"]
    others = len(story.plan.sites) - corridors - foreseen
    yield story.say.count(others, "sites_given" if by_method["given"] else "sites_found")
    if corridors:
        yield story.say.count(corridors, "corridors_too")
    if foreseen:
        yield story.say.count(foreseen, "foreseen_too")


def _to_do(story: Story) -> str:
    say, programme = story.say, story.programme
    if not programme.selected:
        pays = any(site.recommended for site in story.outlines.values()) or (story.routes and programme.budget)
        return say("do_nothing_fits" if pays else "do_nothing_pays")
    values = {"sites": route_parts.funded_where(story), "cost": say.money(programme.cost)}
    if programme.budget is None:
        return say("do_unlimited", **values)
    return say("do_within", budget=say.money(programme.budget), **values)


def mending(story: Story) -> Iterator[str]:
    """What the mandatory mending costs, and who pays."""
    say, covered, unfunded = story.say, story.programme.mandatory_cost, story.programme.mandatory_unfunded
    if story.mending_apart:
        if unfunded:
            yield say("do_mend_apart", cost=say.money(unfunded))
    elif unfunded:
        needed = say.money(covered + unfunded)
        yield say("do_mend_partly", needed=needed, covered=say.money(covered), unfunded=say.money(unfunded))
    elif covered:
        yield say("do_mend", cost=say.money(covered), total=say.money(story.programme.total_cost))


def _forced(story: Story) -> Iterator[str]:
    costs = [
        cost
        for site, outline in story.outlines.items()
        for measure, cost in outline.forced.items()
        if (site, measure) in story.funded_works
    ]
    costs += [line.cost for line in story.funded_routes if line.route.decision]
    if costs:
        yield story.say("do_forced", n=len(costs), cost=story.say.money(sum(costs)))


def _gains(story: Story) -> Iterator[str]:
    """On the basis of the choice first."""
    say, programme = story.say, story.programme
    fitted = story.plan.forecast and story.plan.forecast.models
    for basis, wording in story.emphasis.gains:
        if gains := programme.by_basis.get(basis):
            prevented = {name: getattr(gains, f"{name}_prevented") or 0 for name in ("crashes", "deaths", "injuries")}
            if changes := say.changes(**prevented):
                yield say(
                    "gain_mixed", basis=say(f"programme.basis_{basis}"), changes=changes, npv=say.money(gains.npv)
                )
                continue
            counts = {name: say.spared(n, name) for name, n in prevented.items()}
            thin = wording == "gain_by_caution" and not fitted
            yield say("gain_by_thin_caution" if thin else wording, npv=say.money(gains.npv), **counts)


def cautions(story: Story) -> Points:
    say, selected = story.say, story.at_sites
    grave = [*story.programme.warnings, *(one for one in story.warnings if one.code in _GRAVE)]
    items = say.notices(grave)
    if unsure := sum(one.package in story.outlines[one.site].unconfirmed for one in selected):
        items.append(say("careful_confirm", n=unsure, total=len(selected)))
    if unpriced := sum(site.unpriced for site in story.outlines.values()):
        items.append(say("careful_unpriced", sites=say.count(unpriced, "at_sites")))
    if others := len(say.notices(one for one in story.warnings if one.code not in _GRAVE)):
        items.append(say("careful_more", n=others))
    return Points(say("careful"), [*items, say("careful_edition")])


def unpriced_mending(story: Story, site: PlannedSite) -> list[str]:
    return [story.say.text(action.name) for action in unpriced_actions(site)]


def scope(story: Story) -> str:
    """Empty when the study is about every road."""
    say, options = story.say, story.plan.run.options
    parts = [say(f"common.owner_{options['owner']}")] if options.get("owner") else []
    parts += ["; ".join(say("quoted", text=say.text(name)) for name in options["road"])] if options.get("road") else []
    return say("scope", roads=": ".join(parts)) if parts else ""


def classes(story: Story, site: PlannedSite) -> str:
    """Its trend and its danger; or, for a site that no threshold found, what it is."""
    if "corridor" in site.methods:
        return story.say("corridor")
    if "proactive" in site.methods:
        return story.say("foreseen")
    codes = {"trend": site.trend, "danger": site.danger}
    return ", ".join(story.say(f"terminal.{kind}_{code}") for kind, code in codes.items() if code)


def sites(story: Story, some: Iterable[PlannedSite]) -> Table:
    """A funded site with its works, and any other with its harm and its deficiencies."""
    say, rows = story.say, []
    for site in some:
        package = story.funded(site)
        if package:
            works = "; ".join(lowered(story.work(measure)) for measure in site.works_of(package))
            told = [sentence(works), *probable_loss(story, package)]
        else:
            told = [*_harm(story, site), story.deficiencies(site) or sentence(say("no_cause"))]
        casualties = "\u00a0/\u00a0".join(map(say.number, (site.crashes, site.killed, site.injured)))
        cost = say.thousands(package.cost if package else None)
        rows.append([site.id, story.address(site), casualties, " ".join(told), cost])
    columns = [Column(say("id"), 0.6), Column(say("where"), 4), Column(say("casualties"), 1, True)]
    columns += [Column(say("opening.works_or_causes"), 5.5), Column(say("cost"), 1, True)]
    return Table(say("sites"), columns, rows)


def probable_loss(story: Story, package: Package | None) -> list[str]:
    """The sentence that must follow the works of a package that probably loses money."""
    return [story.say.text(loss)] if (loss := headlines.probable_loss(package)) else []


def works(story: Story, most: int | None = None) -> Table | None:
    """A line for each funded site. The total is the programme's, so the routes have a line before it."""
    say, programme, selected, emphasis = story.say, story.programme, story.at_sites, story.emphasis
    if not selected:
        return None
    yearly = any(one.year > 1 for one in programme.selected)

    def row(key: str, place: str, names: str, year: str, sums: Iterable[float | None]) -> list[str]:
        return [key, place, names, *([year] if yearly else []), *map(say.thousands, sums)]

    rows = []
    for chosen in selected[:most]:
        site = story.sites[chosen.site]
        package = story.funded(site)
        place = "\n".join([story.address(site), *_harm(story, site)])
        lines = [f"{measure.row} {story.work(measure)}" for measure in site.works_of(package)]
        names = "\n".join([*lines, *probable_loss(story, package)])
        rows.append(row(site.id, place, names, str(chosen.year), [chosen.cost, *emphasis.effects_of(chosen)]))
    if whole := len(rows) == len(selected):
        if routes := story.funded_routes:
            cost, npv = sum(line.cost for line in routes), sum(line.npv for line in routes)
            rows.append(row("", say("along.on_routes"), "", "", [cost, *emphasis.effects_of_route(npv)]))
        rows.append(row("", say("total"), "", "", [programme.cost, *emphasis.effects_of(programme)]))
    columns = [Column(say("id"), 0.7), Column(say("where"), 3.6), Column(say("measures"), 4)]
    columns += [Column(say("year"), 0.6, True)] if yearly else []
    columns += [Column(say(key), 1.3, True) for key in ("cost", *emphasis.effects)]
    title = say("works") if whole else say("works_leading", n=len(rows), total=len(selected))
    return Table(title, columns, rows, story.later_note, [len(rows) - 1] if whole else [])


def _harm(story: Story, site: PlannedSite) -> list[str]:
    return [sentence(story.say.text(harm))] if (harm := headlines.leading_harm(site)) else []


def decisions(story: Story) -> Table | None:
    """Every measure that an engineer forced or forbade, and every lock."""
    say = story.say
    rows = [
        [site.id, story.address(site), f"{one.work} ({one.where})", one.kind, one.reason]
        for site in story.ranked(story.decided)
        for one in story.decisions(site)
    ]
    rows += [
        [one.id, story.address(one), say.text(one.work), say("decided_force"), say.text(one.decision)]
        for one in story.plan.routes
        if one.decision
    ]
    locks = list(lock_parts.rows(story))
    widths = {"id": 0.7, "where": 3, "measure": 3.4, "decision": 1.6, "decision_reason": 3.4}
    columns = [Column(say(key), width) for key, width in widths.items()]
    notes = [say("decisions_note")] if rows else []
    notes += [say("opening.locks_note")] if locks else []
    title = say("opening.decisions" if locks else "decisions")
    return Table(title, columns, rows + locks, " ".join(notes)) if rows or locks else None


def spending(story: Story) -> Iterator[Block]:
    yield from owners.mixed(story)
    yield from by_year_and_class(story)


def by_year_and_class(story: Story) -> Iterator[Block]:
    say, programme = story.say, story.programme
    groups = defaultdict[tuple[int | None, str, str], list[Work]](list)
    order = list(story.planning)
    for work in sorted(programme.works, key=lambda work: (work.year or math.inf, order.index(work.capital))):
        groups[work.year, work.capital, work.planning].append(work)
    no_year = say("paid_apart" if story.mending_apart else "unfunded")
    rows = []
    for (year, capital, planning), some in groups.items():
        in_packages = sum(work.cost for work in some if work.package)
        in_mending = sum(work.cost for work in some if not work.package)
        sums = map(say.thousands, (in_packages, in_mending, in_packages + in_mending))
        rows.append([str(year or no_year), say(f"common.{capital}"), say(f"programme.{planning}"), *sums])
    if rows:
        columns = [Column(say(key)) for key in ("year", "capital", "planning")]
        columns += [Column(say(key), 1, True) for key in ("in_packages", "in_mending", "total")]
        yield Table(say("spending"), columns, rows)
    if programme.spending:
        yield " ".join(say.text(forecast.spending(one, say.money)) for one in programme.spending)


def appraisal(story: Story) -> Iterator[Block]:
    say, programme = story.say, story.programme
    if programme.budget is not None and programme.selected:
        aim = say(
            "aim",
            objective=say(f"programme.objective_{programme.objective}"),
            basis=say(f"programme.basis_{programme.basis}"),
        )
        yield f"{aim} {say.text(headlines.how_near_the_best(programme))}"
    if programme.curve[1:]:
        note = say("budget_curve_note" if programme.proven else "along.curve_note")
        yield Figure(say("budget_curve"), budget_curve(programme, story.emphasis.listed, say), note)
    if (most := programme.maximum) and most.cost:
        yield say("programme.maximum", cost=say.money(most.cost), sites=most.sites, unpriced=most.unpriced)


def lives_by_budget(story: Story) -> Figure | None:
    """None for a study with no forecast, or with nothing to buy that saves a life."""
    say, programme = story.say, story.programme
    if not (programme.lives and any(point.deaths_a_year for point in programme.curve[1:])):
        return None
    note = say("spending.lives_note", objective=say(f"programme.objective_{programme.objective}"))
    return Figure(say("spending.lives_curve"), lives_curve(programme, programme.lives.deaths, say), note)


def overview_maps(story: Story) -> Iterator[Block]:
    say, plan = story.say, story.plan
    placed = sum(bool(strip.point) for strip in plan.drawings.sites.values())
    routes = {name: lines for name, lines in on_ground(story.funded_routes, plan.drawings.atlas).items() if lines}
    overview = OverviewMap(story.leading, routes, plan.drawings, story.selected, say)
    notes = [say("map_note", n=placed, total=len(plan.sites))] if plan.sites else []
    notes += [say("along.map_note", n=len(routes), total=len(story.funded_routes))] if story.funded_routes else []
    if picture := overview.whole():
        yield Lead(say("opening.map_lead"))
        yield Figure(say("opening.map" if routes else "map"), picture, " ".join(notes))
    if picture := overview.core():
        yield Lead(say("opening.core_lead"))
        yield Figure(say("opening.core"), picture)
