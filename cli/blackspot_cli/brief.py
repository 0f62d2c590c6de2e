"""A programme on one screen: what the demo shows first."""

import shlex
from pathlib import Path

from blackspot import results
from blackspot.common.texts import lowered, number
from blackspot.reporting.content import headlines
from blackspot.reporting.content.story import Story
from blackspot_cli import grid
from blackspot_cli.output import Output

_OF_EACH = 3


def show_in_brief(plan: results.Plan, folder: Path, output: Output) -> None:
    """The routes and the sites that save most lives, with what the whole programme saves."""
    story = Story(plan, output.language)
    programme, say = story.programme, story.say
    chosen = sorted(programme.selected, key=lambda one: -(one.deaths_a_year or 0))
    routes = [one for one in chosen if one.site in story.routes]
    sites = [one for one in chosen if one.site not in story.routes]
    output.tell(
        "brief_opening",
        crashes=say.number(plan.input.used),
        budget=say.money(programme.budget or programme.total_cost),
        routes=len(routes),
        sites=len(sites),
    )
    table = grid.table(output, "where_and_what", "cost_thousands", "deaths_a_year", lines=False)
    for one in (*routes[:_OF_EACH], *sites[:_OF_EACH]):
        if line := story.routes.get(one.site):
            where, works = f"{line.route.road}, {', '.join(line.stretches)}", [line.route.work]
        else:
            site = story.sites[one.site]
            where, works = story.address(site), list(map(headlines.named, site.works_of(story.funded(site))))
        told = "; ".join(lowered(say.text(work)) for work in works)
        cell = grid.titled(f"{one.site}  {where}", [f"→ {told}"])
        table.add_row(cell, *grid.cells([grid.thousands(one.cost), number(one.deaths_a_year or 0, 2)], output))
    grid.show(table)
    output.line(headlines.lives(programme) or "")
    first = sites[0].site if sites else plan.sites[0].id
    output.tell("brief_closing", folder=shlex.quote(str(folder)), site=first)
