"""A programme as a table for a terminal."""

from rich.text import Text as Styled

from blackspot.common.texts import Text, join, number, say
from blackspot.explain.audit.forecast import spending
from blackspot.reporting.content.headlines import mandatory_work
from blackspot.results.programme import Gains, Programme
from blackspot_cli import grid
from blackspot_cli.output import Output, plain


def show_programme(programme: Programme, top: int | None, output: Output) -> None:
    cautious = programme.basis == "cautious" and programme.cautious
    effects = ["cautious_npv"] if cautious else ["npv", "cautious_npv"]
    table = grid.table(output, "site", "package", "year", "cost", *effects, lines=False)
    for one in grid.leading(programme.selected, top):
        figures = {"npv": grid.thousands(one.npv), "cautious_npv": one.cautious and grid.thousands(one.cautious.npv)}
        cells = [one.package, one.year, grid.thousands(one.cost), *(figures[key] for key in effects)]
        table.add_row(Styled(plain(one.site)), *grid.cells(cells, output))
    if programme.selected:
        grid.show(table, len(programme.selected), output)
    lines = [
        say(
            "programme.headline",
            budget=grid.money(programme.budget or 0),
            objective=say(f"programme.objective_{programme.objective}"),
            basis=say(f"programme.basis_{programme.basis}"),
            n=len(programme.selected),
            cost=grid.money(programme.cost),
        ),
        mandatory_work(programme),
        programme.mandatory_cost and say("programme.mending", cost=grid.money(programme.mandatory_cost)),
        not cautious
        and say("programme.by_method" if programme.cautious else "programme.in_all", gains=_gains(programme)),
        programme.cautious and say("programme.by_caution", gains=_gains(programme.cautious)),
    ]
    lines += [spending(one, grid.money) for one in programme.spending]
    if programme.selected:
        lines.append(say("programme.gap", gap=100 * programme.gap) if programme.gap else say("programme.proven"))
    if (most := programme.maximum) and most.cost:
        lines.append(say("programme.maximum", cost=grid.money(most.cost), sites=most.sites, unpriced=most.unpriced))
    for line in lines:
        if isinstance(line, dict):
            output.line(line)


def _gains(gains: Gains) -> Text:
    counts = ((name, getattr(gains, f"{name}_prevented")) for name in ("crashes", "deaths", "injuries"))
    parts = [say(f"programme.{name}_prevented", n=number(count, 1)) for name, count in counts if count is not None]
    return join([say("programme.npv", npv=grid.money(gains.npv)), *parts], "; ")
