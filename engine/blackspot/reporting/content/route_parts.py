"""What the reports say of routes, and of the checks that a programme hangs on.

A funded route shows the stretches that are built, and what they add to the other works. Any other is shown whole, with
the reason. The method values sites alone, so a route has a dash for its figures.
"""

from collections.abc import Iterable, Iterator

from blackspot.common.texts import keys_of, lowered
from blackspot.reporting.blocks import Block, Column, Table
from blackspot.reporting.content import headlines
from blackspot.reporting.content.route_lines import RouteLine
from blackspot.reporting.content.story import Story
from blackspot.results import PlannedSite
from blackspot.results.routes import Route


def lives(story: Story) -> list[str]:
    """The headline of the programme. A result of an earlier release has none."""
    return [story.say.text(line)] if (line := headlines.lives(story.programme)) else []


def funded_where(story: Story) -> str:
    """Along how many routes, and at how many sites."""
    say, places = story.say, []
    if funded := story.funded_routes:
        km = say.number(sum(one.length_m for one in funded) / 1000)
        places.append(say("along.with_length", routes=say.count(len(funded), "along_routes"), km=km))
    if story.at_sites:
        places.append(say.count(len(story.at_sites), "at_sites"))
    return say.series(places)


def subject_to_check(story: Story, assumed: Iterable[object]) -> list[str]:
    what = "; ".join(lowered(story.say.text(one)) for one in assumed)
    return [story.say("along.subject_to", what=what)] if what else []


def grounds(story: Story, route: Route) -> list[str]:
    """What a route rests on, besides the appraisal."""
    decided = [story.say.text(route.decision)] if route.decision else []
    return [*subject_to_check(story, route.assumed), *decided]


def work_of(story: Story, line: RouteLine) -> str:
    """Its name, marked when it rests on a usual value or on a decision."""
    say, route = story.say, line.route
    marks = [f"({say('along.subject')})"] if route.assumes else []
    marks += [say("by_decision")] if route.decision else []
    return " ".join([say.text(route.work), *marks])


def outcome(story: Story, line: RouteLine) -> str:
    """Its year, or why it has none."""
    say, verdict = story.say, story.verdicts.get(line.route.id)
    if line.year:
        whole = line.stretches == line.route.stretches
        told = say("along.in_year" if whole else "along.in_part", year=line.year, whole=str(line.route.range))
    else:
        told = say("along.left_out")
    plain = verdict and line.year and verdict.reason == "budget"  # the usual reason to build a part
    if verdict and not plain and (reason := f"reason_{verdict.reason}") in keys_of("along"):
        told += f" ({say(f'along.{reason}')})"
    return told


def figures(story: Story, *lines: RouteLine) -> list[str]:
    """The length, the cost, the deaths prevented in a year and the effect of these routes together."""
    say = story.say
    return [
        say.number(sum(line.length_m for line in lines) / 1000, 1),
        say.thousands(sum(line.cost for line in lines)),
        say.number(sum(line.deaths_a_year for line in lines), 2),
        say.thousands(sum(line.npv for line in lines)),
    ]


def table(story: Story, most: int | None = None, funded_only: bool = False) -> Table | None:
    """Those of the programme come first. Their total follows them, if none of them is cut off."""
    say, funded = story.say, story.funded_routes
    lines = funded if funded_only else list(story.routes.values())
    rows = [
        [
            one.route.id,
            "\n".join([say.text(one.route.road), *one.stretches]),
            f"{work_of(story, one)}\n{say('along.outcome')}: {outcome(story, one)}",
            *figures(story, one),
        ]
        for one in lines[:most]
    ]
    if not rows:
        return None
    title = say("along.table") if len(rows) == len(lines) else say("along.leading", n=len(rows), total=len(lines))
    strong = []
    if 0 < len(funded) <= len(rows):
        rows.insert(len(funded), ["", say("along.total"), "", *figures(story, *funded)])
        strong = [len(funded)]
    columns = [Column(say("along.id"), 0.8), Column(say("where"), 4.4), Column(say("sheets.work"), 5)]
    widths = {"along.km": 1.05, "cost": 1.5, "along.deaths": 1.4, "cautious_npv": 1.65}
    columns += [Column(say(key), width, True) for key, width in widths.items()]
    return Table(title, columns, rows, f"{say('along.note')} {story.later_note}".strip(), strong)


def checks(story: Story) -> Iterator[Block]:
    """How much of the programme hangs on a check, and the first questions."""
    if told := headlines.checks(story.programme):
        yield story.say.text(told)
        yield checks_table(story)


def checks_table(story: Story) -> Table:
    say = story.say
    rows = [
        [
            f"{say.text(one.road)}, {one.range}",
            say.text(story.words.name(one.attribute)),
            ", ".join(one.sites),
            say.thousands(one.stake),
            say.number(100 * one.settled),
        ]
        for one in story.programme.checks[: headlines.CHECKS_FIRST]
    ]
    columns = [Column(say("where"), 4), Column(say("sheets.question"), 2.4), Column(say("along.check_works"), 2)]
    columns += [Column(say(key), 1.5, True) for key in ("along.check_stake", "along.check_settled")]
    return Table(say("along.checks"), columns, rows, say("along.checks_note"))


def through(story: Story, site: PlannedSite) -> list[str]:
    """The routes that run through a site and, given a budget, whether each is funded there."""
    say, told = story.say, []
    for line in (story.routes[name] for name in site.routes if name in story.routes):
        route = f"{line.route.id}, {lowered(say.text(line.route.work))}"
        elsewhere = "funded_elsewhere" if line.year else "unfunded_here"
        key = "funded_here" if line.built_at(site.range) else elsewhere
        told.append(say(f"along.{key}", route=route, year=line.year) if story.plan.programme else route)
    return [say("along.through", routes="; ".join(told))] if told else []


def unfunded_at(story: Story, site: PlannedSite) -> dict[str, str]:
    """By id, the class of work of each route through a site that a budget does not build there."""
    lines = (story.routes[name] for name in site.routes if name in story.routes and story.plan.programme)
    return {line.route.id: line.route.capital for line in lines if not line.built_at(site.range)}


def funded_at(story: Story, site: PlannedSite) -> list[str]:
    """The routes that are built through a site, in a few words, for a list of sites."""
    ids = [name for name in site.routes if name in story.routes and story.routes[name].built_at(site.range)]
    return [story.say("along.on_route", ids=", ".join(ids))] if ids else []
