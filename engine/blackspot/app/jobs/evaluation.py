"""`blackspot evaluate`."""

from dataclasses import replace
from pathlib import Path

from blackspot.app.jobs.planning import load
from blackspot.app.jobs.stored import stored_plan
from blackspot.common.errors import InputError
from blackspot.common.spelling import road_key
from blackspot.common.texts import say
from blackspot.explain.recording import summary
from blackspot.knowledge.base import Knowledge
from blackspot.model.records import Records
from blackspot.network.geography.anchoring import anchored
from blackspot.network.locate.checks import check
from blackspot.network.locate.network import locate
from blackspot.read.edits import with_edits
from blackspot.read.request import Request
from blackspot.read.settings import chosen_options
from blackspot.results.evaluation import Evaluation
from blackspot.results.notices import Notices
from blackspot.studies.evaluation.before_after import evaluate_works
from blackspot.studies.evaluation.cases import cases_of
from blackspot.studies.evaluation.changes import site_changes


def evaluate(request: Request | None, earlier: Path | None, later: Path | None) -> Evaluation:
    if (later and not earlier) or not (request or later):
        raise InputError(say("evaluation.nothing_asked"))
    notices, result = Notices(), Evaluation()
    planned = stored_plan(earlier) if earlier else None
    if request:
        # A study's own period is the one that it was planned on, so only the caller's counts here.
        options = chosen_options({}, request.given)
        records, knowledge, notices = _read(replace(request, given=request.given | {"strict": options.strict}))
        if not (records.crashes and records.works):
            why = (one.text for one in notices.warnings if one.code.startswith("register_"))
            raise InputError(say("evaluation.no_works" if records.crashes else "evaluation.nothing_asked"), *why)
        start = options.start or min(crash.date for crash in records.crashes).replace(day=1)
        network = locate(records, start, options.end, knowledge)
        check(network, records, knowledge, notices)
        network, cases = cases_of(network, records.works, records.geography.junctions, knowledge, notices)
        result.works, result.total = evaluate_works(network, cases, planned, knowledge, notices)
        result.confidence = knowledge.forecast.model.confidence
        result.period = summary.period(network.period)
        result.input = summary.input_counts(records, network)
    if planned and later:
        result.sites = site_changes(planned, stored_plan(later), notices)
    result.warnings = notices.listed()
    return result


def _read(request: Request) -> tuple[Records, Knowledge, Notices]:
    """Unless the caller says otherwise, street crashes are placed when a work lies on no road with kilometres."""
    loaded = load(request)
    knowledge, notices = loaded.knowledge, loaded.notices.copy()
    records = with_edits(loaded.records, request.edits_file(), knowledge, notices)
    if request.given.get("streets") is None and not request.options().streets:
        roads = {road_key(crash.road) for crash in records.crashes if crash.has_address}
        in_streets = any(crash.point and not crash.has_address for crash in records.crashes)
        if in_streets and any(road_key(work.road) not in roads for work in records.works):
            return _read(replace(request, given=request.given | {"streets": True}))
    return anchored(records, knowledge.streets, notices), knowledge, notices
