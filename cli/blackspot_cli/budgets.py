"""A programme as a table for a terminal."""

from collections.abc import Container

from rich.text import Text as Styled

from blackspot.common.texts import Text, join, number, say
from blackspot.explain.audit.forecast import spending
from blackspot.reporting.content import headlines
from blackspot.reporting.content.emphasis import EMPHASIS
from blackspot.results.programme import Gains, Programme
from blackspot_cli import grid
from blackspot_cli.output import Output, plain


def show_programme(programme: Programme, top: int | None, output: Output, routes: Container[str] = ()) -> None:
    emphasis = EMPHASIS[programme.basis]
    table = grid.table(output, "site", "package", "year", "cost", *emphasis.effects, lines=False)
    for one in grid.leading(programme.selected, top):
        effects = emphasis.effects_of_route(one.on("cautious").npv) if one.site in routes else emphasis.effects_of(one)
        sums = (None if value is None else grid.thousands(value) for value in (one.cost, *effects))
        cells = [one.package, one.year, *sums]
        table.add_row(Styled(plain(one.site)), *grid.cells(cells, output))
    if programme.selected:
        grid.show(table, len(programme.selected), output)
    lines = [
        headlines.lives(programme),
        say(
            "programme.headline",
            budget=grid.money(programme.budget or 0),
            objective=say(f"programme.objective_{programme.objective}"),
            basis=say(f"programme.basis_{programme.basis}"),
            n=len(programme.selected),
            cost=grid.money(programme.cost),
        ),
        headlines.checks(programme),
        headlines.mandatory_work(programme),
        programme.mandatory_cost and say("programme.mending", cost=grid.money(programme.mandatory_cost)),
    ]
    if programme.cautious:
        lines += [say(f"programme.by_{basis}", gains=_gains(programme.on(basis))) for basis in emphasis.listed]
    else:
        lines.append(say("programme.in_all", gains=_gains(programme)))
    lines.append(any(one.year > 1 for one in programme.selected) and say("works.later_note"))
    lines.append(programme.delay and say("works.all_delay", delay=grid.money(programme.delay)))
    lines += [spending(one, grid.money) for one in programme.spending]
    if programme.selected:
        lines.append(headlines.how_near_the_best(programme))
    if (most := programme.maximum) and most.cost:
        lines.append(say("programme.maximum", cost=grid.money(most.cost), sites=most.sites, unpriced=most.unpriced))
    for line in lines:
        if isinstance(line, dict):
            output.line(line)


def _gains(gains: Gains) -> Text:
    counts = ((name, getattr(gains, f"{name}_prevented")) for name in ("crashes", "deaths", "injuries"))
    parts = [say(f"programme.{name}_prevented", n=number(count, 1)) for name, count in counts if count is not None]
    return join([say("programme.npv", npv=grid.money(gains.npv)), *parts], "; ")
