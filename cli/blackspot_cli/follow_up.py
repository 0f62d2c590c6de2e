"""The commands that take a plan further: `programme`, `report` and `evaluate`."""

import json
import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import blackspot
from blackspot.common.texts import join
from blackspot_cli import parameters as p
from blackspot_cli.output import speaking
from blackspot_cli.waiting import showing_progress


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
    every: p.Every = False,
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

            show_programme(result, p.most_rows(top, every), output)
        output.finish(result, result.warnings, as_json)


def report(
    result: p.Result,
    site: Annotated[list[str] | None, Option(help=p.about("report_site"), metavar="ID", show_default=False)] = None,
    detail: Annotated[int | None, Option(help=p.about("detail"), min=0, show_default=False)] = None,
    write: p.Write = "",
    out: Annotated[Path | None, Option(help=p.about("report_out"), metavar="DIR", show_default=False)] = None,
    as_json: p.Json = False,
    lang: p.Lang = None,
) -> None:
    with speaking(lang) as output:
        with showing_progress(output):
            files = blackspot.report(
                result, sites=site or (), detail=detail, out=out, write=p.names(write), lang=output.language
            )
        if as_json:
            output.json(json.dumps({"files": list(map(str, files))}, ensure_ascii=False))
        else:
            output.tell("reported", files=join(files))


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
    streets: p.Streets = None,
    maps: p.Map = None,
    strict: p.Strict = False,
    as_json: p.Json = False,
    lang: p.Lang = None,
) -> None:
    with speaking(lang) as output:
        with showing_progress(output):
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
                streets=streets,
                map=maps,
            )
        if not as_json:
            from blackspot.reporting.content.evaluation_parts import evaluation_blocks
            from blackspot_cli import grid

            if result.input:
                grid.tell_records(result.input, output)
            grid.show_blocks(evaluation_blocks(result, output.language), sys.maxsize, output)
        output.finish(result, result.warnings, as_json)
