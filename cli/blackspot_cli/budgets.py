"""A programme as a table for a terminal."""

from collections.abc import Container, Iterator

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
        grid.show(table)
        grid.tell_shown(table.row_count, len(programme.selected), output)
    for line in filter(None, _totals(programme)):
        output.line(line)


def _totals(programme: Programme) -> Iterator[Text | None]:
    yield headlines.lives(programme)
    yield say(
        "programme.headline",
        budget=grid.money(programme.budget or 0),
        objective=say(f"programme.objective_{programme.objective}"),
        basis=say(f"programme.basis_{programme.basis}"),
        n=len(programme.selected),
        cost=grid.money(programme.cost),
    )
    yield headlines.checks(programme)
    yield headlines.mandatory_work(programme)
    if programme.mandatory_cost:
        yield say("programme.mending", cost=grid.money(programme.mandatory_cost))
    if programme.cautious:
        for basis in EMPHASIS[programme.basis].listed:
            yield say(f"programme.by_{basis}", gains=_gains(programme.on(basis)))
    else:
        yield say("programme.in_all", gains=_gains(programme))
    if any(one.year > 1 for one in programme.selected):
        yield say("works.later_note")
    if programme.delay:
        yield say("works.all_delay", delay=grid.money(programme.delay))
    yield from (spending(limit, grid.money) for limit in programme.spending)
    if programme.selected:
        yield headlines.how_near_the_best(programme)
    if (most := programme.maximum) and most.cost:
        yield say("programme.maximum", cost=grid.money(most.cost), sites=most.sites, unpriced=most.unpriced)


def _gains(gains: Gains) -> Text:
    counts = {
        "crashes": gains.crashes_prevented,
        "deaths": gains.deaths_prevented,
        "injuries": gains.injuries_prevented,
    }
    parts = [say(f"programme.{name}_prevented", n=number(n, 1)) for name, n in counts.items() if n is not None]
    return join([say("programme.npv", npv=grid.money(gains.npv)), *parts], "; ")
