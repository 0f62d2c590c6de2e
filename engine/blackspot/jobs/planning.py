"""`blackspot plan`, `sites`, `demo` and `init`."""

from collections.abc import Sequence
from dataclasses import asdict
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path
from typing import Any

from blackspot import results
from blackspot.audit.stored import RESULT
from blackspot.errors import InputError, Place
from blackspot.jobs.reports import check_outputs
from blackspot.knowledge.loading import load_knowledge
from blackspot.notices import Notices
from blackspot.options import FILES, OUTPUTS, REPORTS
from blackspot.pipeline import Pipeline
from blackspot.read.request import SETTINGS, Request, describe
from blackspot.read.study import ANY, Input, read_study
from blackspot.reason.rulebase import load_rules
from blackspot.reporting.edits import sparing_edits
from blackspot.reporting.files import write_files
from blackspot.reporting.outputs import render
from blackspot.reporting.skipped import skipped_csv
from blackspot.texts import Language, join, listed, say

SURVEY = FILES["survey"]


def prepare(request: Request, inputs: list[Input] | None = None) -> Pipeline:
    options, knowledge, notices = request.options(), load_knowledge(request.path("knowledge")), Notices()
    inputs = request.inputs() if inputs is None else inputs
    records = read_study(inputs, options.strict, knowledge, notices)
    if not (records.crashes or (options.proactive and records.roads and options.start and options.end)):
        raise InputError(
            say(
                "assess.needs_period" if options.proactive and records.roads else "input.no_crashes",
                files=listed([str(path) for path in request.files[ANY]]),
            )
        )
    if request.made_up:
        notices.warn("made_up")
    run = results.Run(
        version=version("blackspot"),
        engine=None,
        options={
            {"start": "from", "end": "to"}.get(key, key): value
            for key, value in asdict(options).items()
            if key != "engine"
        },
        given={role: [str(path) for path in paths] for role, paths in request.files.items()},
        folder=str(Path.cwd()),
        files=[describe(one) for one in inputs],
        knowledge_sha256=knowledge.digest,
        rules_sha256=None,
        overrides=list(knowledge.overrides),
    )
    return Pipeline(records, options, knowledge, notices, run)


def plan(request: Request, out: Path | None, write: Sequence[str], language: Language) -> results.Plan:
    check_outputs(write, OUTPUTS)
    if out and any(out.resolve() == folder.resolve() for folder in request.files[ANY]):
        raise InputError(Place(str(out)).problem(say("input.out_is_input")))
    rules = load_rules(load_knowledge(request.path("knowledge")), request.path("rules"))
    pipeline = prepare(request)
    keep_survey = out is not None and "survey" in write and _has_answers(out / SURVEY, pipeline)
    if keep_survey and out:
        pipeline.notices.warn("survey_kept", file=str(out / SURVEY))
    if out and (stale := [FILES[name] for name in REPORTS if name not in write and (out / FILES[name]).exists()]):
        pipeline.notices.warn("stale_reports", files=join(stale))
    result = pipeline.plan(rules)
    if out:
        contents, kept = sparing_edits(out, render(result, write, language))
        if kept:
            result.warnings.append(results.Notice(code="edits_kept", text=say("warnings.edits_kept", files=join(kept))))
        contents |= {
            RESULT: result.model_dump_json().encode(),
            "skipped.csv": skipped_csv(pipeline.network.skipped, language),
        }
        if "survey" in write and not keep_survey:
            from blackspot.reporting.forms import survey_workbook

            contents[SURVEY] = survey_workbook(result, pipeline.knowledge, language)
        write_files(out, contents)
    return result


def _has_answers(path: Path, pipeline: Pipeline) -> bool:
    """A checklist that a crew filled in where it lay must not be written over."""
    try:
        return path.is_file() and bool(
            read_study([Input("roads", path, str(path), True)], False, pipeline.knowledge, Notices()).roads
        )
    except InputError:
        return True


def demo(out: Path, given: dict[str, Any], write: Sequence[str], language: Language) -> results.Plan:
    """The example is copied beside its result, so that the proof names files that the user can open."""
    shipped = files("blackspot_examples").joinpath("district")
    tables = {entry.name: entry.read_bytes() for entry in shipped.iterdir() if entry.name.endswith(".csv")}
    for name, content in tables.items():
        if (copy := out / "input" / name).is_file() and copy.read_bytes() != content:
            raise InputError(Place(str(copy)).problem(say("input.demo_edited")))
    written = write_files(out / "input", tables)
    return plan(Request({ANY: sorted(written)}, given, made_up=True), out, write, language)


def init(folder: Path, language: Language) -> list[Path]:
    from blackspot.reporting.forms import study_workbook

    contents = {
        "study.xlsx": study_workbook(load_knowledge(), language),
        SETTINGS: say("workbook.settings")[language].encode(),
    }
    if taken := [folder / name for name in contents if (folder / name).exists()]:
        raise InputError(*(Place(str(path)).problem(say("input.exists")) for path in taken))
    return write_files(folder, contents)
