"""`blackspot screen`."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

from blackspot.advice.screening.backtest import Scorer
from blackspot.app.jobs.planning import load, prepare
from blackspot.app.jobs.reports import check_out, check_outputs, keeping_edits
from blackspot.app.pipeline import Pipeline
from blackspot.common.errors import InputError
from blackspot.common.options import ASSESSMENT_OUTPUTS, SCREEN_ORDERS, Options, ScreenBy
from blackspot.common.texts import Language, join, say
from blackspot.network.detect.junctions import gather
from blackspot.network.locate.network import Network, locate
from blackspot.network.locate.period import month_end, usual_span
from blackspot.read.request import Request
from blackspot.read.settings import chosen_options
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
    day, options, loaded = chosen_options({}, {"from": split}).start, request.options(), load(request)
    days = [crash.date for crash in loaded.records.crashes if crash.has_address]
    first, last = max(min(days, default=date.min), options.start or date.min), max(days, default=date.min)
    if options.end:
        last = min(last, options.end)
    elif days:  # as in a plan, a mistyped late date does not lengthen the period
        every = [crash.date for crash in loaded.records.crashes]
        last = min(last, usual_span(every, loaded.knowledge.settings.detection.missing_month_mean)[1])
    if not (day and first < day <= last):
        raise InputError(say("screening.split_outside", split=day or "—", first=first, last=last))
    before = prepare(replace(request, given=request.given | {"to": day - timedelta(1)}), loaded=loaded)
    later = _later(before, day, options.end or month_end(last))
    return before, {
        streets: Scorer(screen, before.network.part(streets), later.part(streets), before.knowledge)
        for streets, screen in before.screens.items()
    }


def _later(before: Pipeline, start: date, end: date) -> Network:
    """A junction's later crashes are counted on the same leg as its earlier ones, where its forecast lies."""
    records, knowledge = before.records, before.knowledge
    reach_m = knowledge.streets.junctions.named_within_m
    hosts = [
        (key, (junction.interval[0] - reach_m, junction.interval[1] + reach_m))
        for key, road in before.network.roads.items()
        for junction in road.junctions
    ]
    return gather(locate(records, start, end, knowledge), records.geography.junctions, knowledge, hosts)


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
