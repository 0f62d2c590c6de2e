"""`blackspot plan`, `sites`, `demo` and `init`."""

import hashlib
import re
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import date, timedelta
from functools import partial
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path
from typing import Any

from blackspot import results
from blackspot.app.jobs.reports import check_out, check_outputs, keeping_edits
from blackspot.app.jobs.splitting import Split, later_period
from blackspot.app.pipeline import Pipeline
from blackspot.common.errors import InputError, Place
from blackspot.common.options import DOCUMENTS, FILES, REPORTS
from blackspot.common.texts import LANGUAGES, Language, join, listed, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.records import Records, Skipped
from blackspot.network.geography.register_rows import with_register
from blackspot.read.edits import with_edits
from blackspot.read.request import SETTINGS, Request, describe
from blackspot.read.study import ANY, Input, read_study
from blackspot.reason.rulebase import RuleBase, load_rules
from blackspot.reporting.files import json_pieces, write_files
from blackspot.reporting.folder_lock import alone_in
from blackspot.reporting.outputs import render
from blackspot.reporting.skipped import skipped_csv
from blackspot.results.notices import Notices, notice

SURVEY = FILES["survey"]
_DEMO_BUDGET = 40_000_000
_STORED_AS = {"start": "from", "end": "to"}


@dataclass(frozen=True)
class Loaded:
    """A study's files as read, before the answers and decisions of the workbench."""

    records: Records
    notices: Notices
    knowledge: Knowledge
    files: dict[Input, results.InputFile]


def load(request: Request, inputs: list[Input] | None = None) -> Loaded:
    knowledge, notices = load_knowledge(request.path("knowledge")), Notices()
    inputs = request.inputs() if inputs is None else inputs
    options = request.options()
    records = read_study(inputs, options.strict, knowledge, notices, aliases=request.edits().aliases)
    maps = [one for one in inputs if one.role == "map" and one.name not in records.register.files]
    place = partial(_placed, map_files=maps, streets=options.streets, knowledge=knowledge, notices=notices)
    records = with_register(records, request.edits().different_roads, knowledge, notices, place)
    described = {one: describe(one) for one in inputs if one.role != "workbench"}
    example = hashlib.sha256(demo_tables()["crashes.csv"]).hexdigest()
    if any(one.sha256 == example for one in described.values()):
        notices.warn("made_up")
    return Loaded(records, notices, knowledge, described)


def _placed(records: Records, map_files: list[Input], streets: bool, knowledge: Knowledge, notices: Notices) -> Records:
    lines = records.register.lines
    if not (map_files or lines or (streets and not all(crash.has_address for crash in records.crashes))):
        return records
    from blackspot.network.geography.placing import place
    from blackspot.read.maps import read_maps

    maps = read_maps([(one.path, one.name) for one in map_files], records.crashes, knowledge)
    maps.lines += lines
    return place(records, maps, streets, knowledge, notices)


def run_of(request: Request, loaded: Loaded, inputs: list[Input]) -> results.Run:
    options = asdict(request.options())
    del options["engine"]  # the pipeline records the one that ran
    return results.Run(
        version=version("blackspot"),
        engine=None,
        options={_STORED_AS.get(key, key): value for key, value in options.items()},
        given={role: [str(path) for path in paths] for role, paths in request.files.items()},
        folder=str(Path.cwd()),
        files=[loaded.files.get(one) or describe(one) for one in inputs],
        knowledge_sha256=loaded.knowledge.digest,
        rules_sha256=None,
        overrides=list(loaded.knowledge.overrides),
    )


def prepare(
    request: Request, inputs: list[Input] | None = None, loaded: Loaded | None = None, earlier: Pipeline | None = None
) -> Pipeline:
    options, inputs = request.options(), request.inputs() if inputs is None else inputs
    loaded = loaded or load(request, inputs)
    notices = loaded.notices.copy()
    records = with_edits(loaded.records, request.edits_file(inputs), loaded.knowledge, notices)
    if not (records.crashes or (options.proactive and records.roads and options.start and options.end)):
        key = "assess.needs_period" if options.proactive and records.roads else "input.no_crashes"
        raise InputError(say(key, files=listed([str(path) for path in request.files[ANY]])))
    return Pipeline(records, options, loaded.knowledge, notices, run_of(request, loaded, inputs), earlier)


def split_at(request: Request, day: date | str, inputs: list[Input] | None = None) -> Split:
    loaded = load(request, inputs)
    later = later_period(day, loaded.records, request.options(), loaded.knowledge)
    earlier = replace(request, given=request.given | {"to": later.start - timedelta(1)})
    return Split(prepare(earlier, inputs, loaded), later)


def planner(
    request: Request, backtest: date | str | None, inputs: list[Input] | None = None
) -> tuple[Pipeline, Callable[[RuleBase, bool], results.Plan]]:
    """A study, and what plans it. With a ``backtest`` day it ends before that day, and its plan is replayed."""
    if backtest is None:
        pipeline = prepare(request, inputs)
        return pipeline, pipeline.plan
    split = split_at(request, backtest, inputs)
    return split.before, split.plan


def plan(
    request: Request,
    out: Path | None,
    write: Sequence[str],
    language: Language,
    packed: bool = False,
    backtest: date | str | None = None,
) -> results.Plan:
    """Plan a study, and write into ``out`` the outputs that ``write`` names. With no ``out``, write nothing."""
    check_outputs(write, list(FILES))
    if "statutory" in write and not request.options().year:
        request = replace(request, given=request.given | {"year": "last"})
    write = _with_documents(write, request.options().year)
    if out:
        check_out(out, request.files[ANY])
    rules = load_rules(load_knowledge(request.path("knowledge")), request.path("rules"))
    pipeline, planned = planner(request, backtest)
    if out is None:
        return planned(rules, packed)
    survey = "survey" in write
    if survey and _has_answers(out / SURVEY, pipeline):
        pipeline.notices.warn("survey_kept", file=str(out / SURVEY))
        survey = False
    result, skipped, knowledge = planned(rules, packed), pipeline.network.skipped, pipeline.knowledge
    del pipeline, planned  # the reports need the memory that its crashes and forecasts hold
    reports = render(result, write, language)
    working = working_files(result, skipped, survey, knowledge, language)
    with alone_in(out):  # another run may have written there meanwhile
        others = (FILES[name] for name in (*REPORTS, *DOCUMENTS) if name not in write)
        if stale := [name for name in others if (out / name).exists()]:
            result.warnings.append(notice("stale_reports", files=join(stale)))
        reports = keeping_edits(out, reports, result.warnings)
        write_files(out, {**reports, FILES["json"]: json_pieces(result), **working})
    return result


def _with_documents(write: Sequence[str], year: int | str | None) -> list[str]:
    """The lists of works come with the workbook, and the statutory list with the Word report once it has a year."""
    names = list(write)
    if "xlsx" in write:
        names += ["works", "upkeep"]
    if "docx" in write and year:
        names.append("statutory")
    return names


def working_files(
    result: results.Plan, skipped: list[Skipped], survey: bool, knowledge: Knowledge, language: Language
) -> dict[str, bytes]:
    """The files that need more than the result."""
    contents = {"skipped.csv": skipped_csv(skipped, language)}
    if survey:
        from blackspot.reporting.excel.forms import survey_workbook

        contents[SURVEY] = survey_workbook(result, knowledge, language)
    return contents


def _has_answers(path: Path, pipeline: Pipeline) -> bool:
    """A checklist that a crew filled in where it lay must not be written over."""
    try:
        return path.is_file() and bool(
            read_study([Input("roads", path, str(path), True)], False, pipeline.knowledge, Notices()).roads
        )
    except InputError:
        return True


def demo_tables() -> dict[str, bytes]:
    district = files("blackspot_examples").joinpath("district")
    return {entry.name: entry.read_bytes() for entry in district.iterdir() if entry.name.endswith(".csv")}


def demo(out: Path, given: dict[str, Any], write: Sequence[str], language: Language) -> results.Plan:
    """The example is copied beside its result, so that the proof names files that the user can open."""
    tables, folder = demo_tables(), out / "input"
    unedited = {name: [content] for name, content in tables.items()} | {SETTINGS: list(map(demo_settings, LANGUAGES))}
    for name, contents in unedited.items():
        if (copy := folder / name).is_file() and copy.read_bytes() not in contents:
            raise InputError(Place(str(copy)).problem(say("input.demo_edited")))
    write_files(folder, tables | {SETTINGS: demo_settings(language)})
    study = {ANY: sorted(folder / name for name in tables), "settings": [folder / SETTINGS]}
    documents = ["passports", "schemes"] if "docx" in write else []
    return plan(Request(study, given), out, [*write, *documents], language)


def demo_settings(language: Language) -> bytes:
    """A new study's, with a budget."""
    return re.sub(rb"(?m)^budget: *", b"budget: %d " % _DEMO_BUDGET, new_settings(language))


def new_settings(language: Language) -> bytes:
    """What a new study starts with. It asks for more than the defaults, which stored studies and scripts keep."""
    return say("workbook.settings")[language].encode()


def init(folder: Path, language: Language) -> list[Path]:
    from blackspot.reporting.excel.forms import study_workbook

    try:
        roads = prepare(Request({ANY: [folder]}, {})).road_extents()
    except InputError:  # it has no crash records yet
        roads = {}
    contents = {
        "study.xlsx": study_workbook(load_knowledge(), language, roads),
        SETTINGS: new_settings(language),
    }
    if taken := [folder / name for name in contents if (folder / name).exists()]:
        raise InputError(*(Place(str(path)).problem(say("input.exists")) for path in taken))
    return write_files(folder, contents)
