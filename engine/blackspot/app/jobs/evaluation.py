"""`blackspot evaluate`."""

from pathlib import Path

from blackspot.app.jobs.stored import stored_plan
from blackspot.common.errors import InputError
from blackspot.common.texts import say
from blackspot.explain.recording import summary
from blackspot.knowledge.loading import load_knowledge
from blackspot.network.locate.checks import check
from blackspot.network.locate.network import locate
from blackspot.read.edits import with_edits
from blackspot.read.request import Request
from blackspot.read.settings import chosen_options
from blackspot.read.study import read_study
from blackspot.results.evaluation import Evaluation
from blackspot.results.notices import Notices
from blackspot.studies.evaluation.before_after import evaluate_works
from blackspot.studies.evaluation.changes import site_changes


def evaluate(request: Request | None, earlier: Path | None, later: Path | None) -> Evaluation:
    if (later and not earlier) or not (request or later):
        raise InputError(say("evaluation.nothing_asked"))
    notices, result, planned = Notices(), Evaluation(), stored_plan(earlier) if earlier else None
    if request:
        # A study's own period is the one that it was planned on, so only the caller's counts here.
        options, knowledge = chosen_options({}, request.given), load_knowledge(request.path("knowledge"))
        records = read_study(request.inputs(), options.strict, knowledge, notices, aliases=request.edits().aliases)
        records = with_edits(records, request.edits_file(), knowledge, notices)
        if not (records.crashes and records.works):
            raise InputError(say("evaluation.no_works" if records.crashes else "evaluation.nothing_asked"))
        start = options.start or min(crash.date for crash in records.crashes).replace(day=1)
        network = locate(records, start, options.end, knowledge)
        check(network, records, knowledge, notices)
        result.works, result.total = evaluate_works(network, records.works, planned, knowledge, notices)
        result.confidence = knowledge.forecast.model.confidence
        result.period = summary.period(network.period)
        result.input = summary.input_counts(records, network)
    if planned and later:
        result.sites = site_changes(planned, stored_plan(later), notices)
    result.warnings = notices.listed()
    return result
