"""The commands that take a plan further: `programme` and `evaluate`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import blackspot
from blackspot_cli import parameters as p
from blackspot_cli.output import speaking


def programme(
    options: Annotated[Path, Argument(help=p.about("options"), show_default=False, readable=False)],
    budget: p.Budget = None,
    limit: p.Limit = None,
    objective: p.Aim = None,
    basis: p.Basis = None,
    mending: p.Mending = None,
    lock_in: p.LockIn = None,
    lock_out: p.LockOut = None,
    knowledge: p.Knowledge = None,
    top: p.Top = None,
    as_json: p.Json = False,
    lang: p.Lang = None,
) -> None:
    with speaking(lang) as output:
        result = blackspot.programme(
            options,
            budget=budget,
            limit=limit,
            objective=objective,
            basis=basis,
            mending=mending,
            lock_in=lock_in,
            lock_out=lock_out,
            knowledge=knowledge,
        )
        if not as_json:
            from blackspot_cli.budgets import show_programme

            show_programme(result, top, output)
        output.finish(result, result.warnings, as_json)


def evaluate(
    crashes: Annotated[list[Path] | None, Argument(help=p.about("crashes"), show_default=False, readable=False)] = None,
    works: Annotated[list[Path] | None, Option(help=p.about("works"), metavar="FILE", show_default=False)] = None,
    earlier: Annotated[Path | None, Option(help=p.about("earlier"), metavar="DIR", show_default=False)] = None,
    later: Annotated[Path | None, Option(help=p.about("later"), metavar="DIR", show_default=False)] = None,
    roads: p.Roads = None,
    posts: p.Posts = None,
    aliases: p.Aliases = None,
    columns: p.Columns = None,
    knowledge: p.Knowledge = None,
    start: p.Start = None,
    end: p.End = None,
    strict: p.Strict = False,
    as_json: p.Json = False,
    lang: p.Lang = None,
) -> None:
    with speaking(lang) as output:
        result = blackspot.evaluate(
            crashes,
            works=works,
            earlier=earlier,
            later=later,
            roads=roads,
            posts=posts,
            aliases=aliases,
            columns=columns,
            knowledge=knowledge,
            start=start,
            end=end,
            strict=strict or None,
        )
        if not as_json:
            from blackspot_cli.budgets import show_evaluation

            show_evaluation(result, output)
        output.finish(result, result.warnings, as_json)
