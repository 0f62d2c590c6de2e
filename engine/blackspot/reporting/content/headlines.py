"""Sentences about a plan that the terminal and the reports share."""

from collections.abc import Iterable, Sequence

from blackspot.common.texts import Text, join, mid_sentence, number, rough_money, say
from blackspot.explain.audit.forecast import chance
from blackspot.reporting.content.outlines import Outline
from blackspot.reporting.voice import decimals_of_deaths
from blackspot.results import Measure, Package, PlannedSite
from blackspot.results.programme import Programme

CHECKS_FIRST = 12


def other_basis(sites: Iterable[Outline], other: str) -> Text | None:
    """What the ``other`` basis, which did not drive the choice, would choose with no limit on the budget."""
    differ, costs, effects = 0, [], []
    for site in (site for site in sites if site.recommended_by):
        name = site.recommended_by.get(other)
        if name != site.recommended:
            differ += 1
        if name:
            costs.append(site.sums[name].cost)
            effects.append(site.sums[name].npv(other))
    if not differ:
        return None
    sums = {"cost": rough_money(sum(costs)), "npv": rough_money(sum(effects))}
    return say(f"harm.other_{other}", n=len(costs), differ=differ, **sums)


def named(work: Measure) -> Text:
    """With its speed limit, unless its name gives that."""
    if work.speed_kmh and str(work.speed_kmh) not in work.name["en"]:
        return say("works.named_limit", work=work.name, kmh=work.speed_kmh)
    return work.name


def probable_loss(package: Package | None) -> Text | None:
    """What must stand beside a package wherever it is headlined."""
    if not (package and package.cautious and package.probably_loses):
        return None
    return say("harm.loses", chance=chance(package.cautious.chance))


def pays_all_the_same(site: PlannedSite, package: Package, basis: str) -> Text | None:
    """How a package that probably loses money can pay on the ``basis`` of the choice, and so be recommended."""
    if not package.probably_loses or package.on(basis).npv < 0:
        return None
    lines = [say(f"harm.pays_all_the_same_{basis}")]
    if package.name == site.recommended and not any(work.forced for work in site.works_of(package)):
        lines.append(say("harm.recommended_so"))
    return join(lines, " ")


def probable_losses(costs: Sequence[float], packages: int) -> Text | None:
    """From the costs of those among so many packages that probably lose money."""
    return say("harm.n_lose", n=len(costs), total=packages, cost=rough_money(sum(costs))) if costs else None


def mandatory_work(programme: Programme) -> Text | None:
    if not programme.mandatory_total:
        return None
    covered = rough_money(programme.mandatory_in_packages or 0)
    return say("harm.mandatory", total=rough_money(programme.mandatory_total), covered=covered)


def leading_harm(site: PlannedSite) -> Text | None:
    """In a few words, for a list of sites: the worst that happened, or with no crashes what is expected."""
    if site.happened:
        worst = site.happened[0]
        killed = say("advice.killed", n=worst.killed) if worst.killed else ""
        kind = say(f"common.kind_{worst.known_as or worst.kind}")
        return say("advice.short", kind=kind, n=worst.crashes, total=site.crashes, killed=killed)
    if not (total := sum(one.expected_loss for one in site.harm)):
        return None
    first = site.harm[0]
    return say("harm.short", kind=say(f"common.kind_{first.kind}"), share=round(100 * first.expected_loss / total))


def beside_the_method(site: PlannedSite) -> Text | None:
    """The measures that table 6.1 lacks and that pay on the cautious forecast, the best first."""
    paying = [
        (one.cautious.npv, one)
        for one in site.measures
        if one.not_appraised == "cautious_only" and one.cautious and one.cautious.npv >= 0
    ]
    works = []
    for npv, one in sorted(paying, key=lambda pair: -pair[0]):
        line = say("harm.beside_one", work=mid_sentence(one.name), npv=rough_money(npv), cost=rough_money(one.cost))
        assumed = one.check.assumes if one.check else one.assumes
        works.append(join([line, say("harm.if_assumed", assumed=assumed)]) if assumed else line)
    return say("harm.beside", works=join(works, "; ")) if works else None


def lives(programme: Programme) -> Text | None:
    """The headline of a programme."""
    if not (found := programme.lives) or not found.cost_each:
        return None
    deaths = number(found.deaths, decimals_of_deaths(found.deaths))
    share = say("routes.of_all", share=number(100 * found.share, 1)) if found.share else ""
    lines = [say("routes.lives", deaths=deaths, share=share, each=rough_money(found.cost_each))]
    if found.more_deaths is not None:
        key = "routes.more_lives" if found.more_deaths > 0 else "routes.no_more_lives"
        more = number(found.more_deaths, decimals_of_deaths(found.more_deaths))
        lines.append(say(key, budget=rough_money(found.more_budget), deaths=more))
    return join(lines, " ")


def how_near_the_best(programme: Programme) -> Text:
    if not programme.proven:
        return say("routes.not_proven")
    return say("programme.gap", gap=100 * programme.gap) if programme.gap else say("programme.proven")


def checks(programme: Programme) -> Text | None:
    """How much of a programme rests on usual values, and how far the first questions settle that."""
    if not (first := programme.checks[:CHECKS_FIRST]):
        return None
    hanging = rough_money(sum(work.cost for work in programme.works if work.package and work.assumes))
    counts = {"n": len(programme.checks), "first": len(first), "share": round(100 * first[-1].settled)}
    return say("routes.checks" if programme.checks[CHECKS_FIRST:] else "routes.few_checks", cost=hanging, **counts)


def no_package(site: PlannedSite) -> Text:
    """Why a site has none."""
    if site.routes and not site.packages:
        return say("terminal.by_routes_alone", routes=join(site.routes))
    return say("terminal.nothing_pays" if site.packages else "terminal.no_measure")
