"""`blackspot screen`."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from blackspot.advice.screening.backtest import Scorer
from blackspot.app.jobs.planning import prepare, split_at
from blackspot.app.jobs.reports import check_out, check_outputs, keeping_edits
from blackspot.app.pipeline import Pipeline
from blackspot.common.errors import InputError
from blackspot.common.options import ASSESSMENT_OUTPUTS, SCREEN_ORDERS, Options, ScreenBy
from blackspot.common.texts import Language, join, say
from blackspot.read.request import Request
from blackspot.read.study import ANY
from blackspot.reason.rulebase import load_rules
from blackspot.reporting.files import json_pieces, write_files
from blackspot.reporting.outputs import render_screening
from blackspot.results.screening import Screening


def screen(
    request: Request, by: ScreenBy, split: date | str | None, out: Path | None, write: Sequence[str], language: Language
) -> Screening:
    check_outputs(write, ASSESSMENT_OUTPUTS)
    if by not in SCREEN_ORDERS:
        raise InputError(say("input.one_of", value=str(by), codes=join(SCREEN_ORDERS)))
    if out:
        check_out(out, request.files[ANY])
    result = prepare(request).screening(by) if split is None else _tested(request, by, split)
    if out:
        contents = keeping_edits(out, render_screening(result, write, language), result.warnings)
        write_files(out, {**contents, "screen.json": json_pieces(result)})
    return result


def scorers(request: Request, split: date | str) -> tuple[Pipeline, dict[bool, Scorer]]:
    """The study as it stood on the day before ``split``, and a judge of its roads' and of its streets' forecast."""
    parted = split_at(request, split)
    before, later = parted.before, parted.later_network()
    return before, {
        streets: Scorer(screen, before.network.part(streets), later.part(streets), before.knowledge)
        for streets, screen in before.screens.items()
    }


def _tested(request: Request, by: ScreenBy, split: date | str) -> Screening:
    before, judges = scorers(request, split)
    result = before.screening(by)
    # The method's order is that of a bare plan: its own sites, ranked by their integral effect.
    before.studied = set(before.network.roads)  # the test is of the whole network, whichever roads are listed
    before.options = Options(method=before.options.method, growth=before.options.growth, engine="builtin")
    sites = {site.id: site for site in before.classified()}
    planned = before.plan(load_rules(before.knowledge, request.path("rules")))
    ranked = [sites[one.id] for one in planned.sites]
    tests = {
        streets: judge.result(by, [site for site in ranked if bool(site.road.street) is streets])
        for streets, judge in judges.items()
    }
    result.backtest, result.street_backtest = next(iter(tests.values())), tests.get(True)
    return result
