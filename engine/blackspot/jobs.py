"""Each command's work from files to files: reading, the pipeline, and writing."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import asdict, replace
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path

from pydantic import ValidationError

from blackspot import results
from blackspot.audit import rule_checks
from blackspot.audit.stored import RESULT, not_a_result, open_result
from blackspot.audit.verify import changed_inputs, differences
from blackspot.errors import InputError, Place
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.loading import load_knowledge
from blackspot.notices import Notices
from blackspot.options import OUTPUTS, EngineName
from blackspot.pipeline import Pipeline
from blackspot.read.blobs import files_under
from blackspot.read.request import SETTINGS, Request, describe
from blackspot.read.study import ANY, Input, read_study
from blackspot.reason.engines import open_engine
from blackspot.reason.rulebase import RuleBase, load_rules
from blackspot.report.files import write_files
from blackspot.report.skipped import skipped_csv
from blackspot.texts import Language, Text, join, listed, say

SURVEY = "survey.xlsx"


def prepare(request: Request, inputs: list[Input] | None = None) -> Pipeline:
    options, knowledge, notices = request.options(), load_knowledge(request.path("knowledge")), Notices()
    inputs = request.inputs() if inputs is None else inputs
    records = read_study(inputs, options.strict, knowledge, notices)
    if not records.crashes:
        raise InputError(say("input.no_crashes", files=listed([str(path) for path in request.files[ANY]])))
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
    if unknown := [name for name in write if name not in OUTPUTS]:
        raise InputError(say("input.unknown_output", names=join(unknown), known=join(OUTPUTS)))
    if out and any(out.resolve() == folder.resolve() for folder in request.files[ANY]):
        raise InputError(Place(str(out)).problem(say("input.out_is_input")))
    pipeline = prepare(request)
    keep_survey = out is not None and "survey" in write and _has_answers(out / SURVEY, pipeline)
    if keep_survey and out:
        pipeline.notices.warn("survey_kept", file=str(out / SURVEY))
    result = pipeline.plan(load_rules(pipeline.knowledge, request.path("rules")))
    if out:
        contents = {
            RESULT: result.model_dump_json().encode(),
            "skipped.csv": skipped_csv(pipeline.network.skipped, language),
        }
        if "survey" in write and not keep_survey:
            from blackspot.report.forms import survey_workbook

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


def demo(out: Path, engine: EngineName | None, write: Sequence[str], language: Language) -> results.Plan:
    """The example is copied beside its result, so that the proof names files that the user can open."""
    shipped = files("blackspot_examples").joinpath("district")
    tables = {entry.name: entry.read_bytes() for entry in shipped.iterdir() if entry.name.endswith(".csv")}
    for name, content in tables.items():
        if (copy := out / "input" / name).is_file() and copy.read_bytes() != content:
            raise InputError(Place(str(copy)).problem(say("input.demo_edited")))
    written = write_files(out / "input", tables)
    return plan(Request({ANY: sorted(written)}, {"engine": engine}, made_up=True), out, write, language)


def init(folder: Path, language: Language) -> list[Path]:
    from blackspot.report.forms import study_workbook

    contents = {
        "study.xlsx": study_workbook(load_knowledge(), language),
        SETTINGS: say("workbook.settings")[language].encode(),
    }
    if taken := [folder / name for name in contents if (folder / name).exists()]:
        raise InputError(*(Place(str(path)).problem(say("input.exists")) for path in taken))
    return write_files(folder, contents)


def verify(where: Path) -> results.Verification:
    """Inputs are sought where the run found them, and else from the current folder, for a study that has moved."""
    path, stored = open_result(where)
    try:
        run = results.Plan.model_validate(stored).run
    except ValidationError:
        raise not_a_result(path) from None
    tops = [Path(name) for names in run.given.values() for name in names]
    base = next(
        (
            b
            for b in (Path(run.folder), Path.cwd(), *path.resolve().parents[:2])
            if all((b / top).exists() for top in tops)
        ),
        None,
    )
    if base is None:
        missing = [
            say("verify.file_missing", file=str(Path(run.folder) / top))
            for top in tops
            if not (Path(run.folder) / top).exists()
        ]
        return results.Verification(same=False, changed_inputs=missing, differences=[])
    request = Request({role: [base / name for name in names] for role, names in run.given.items()}, run.options)
    try:
        inputs = [replace(one, name=_as_given(one.path, base, tops)) for one in request.inputs()]
        pipeline = prepare(request, inputs)
        now = pipeline.plan(load_rules(pipeline.knowledge, request.path("rules")))
    except InputError as error:
        return results.Verification(same=False, changed_inputs=error.problems, differences=[])
    changed, found = list(changed_inputs(run, now.run)), list(differences(stored, now.model_dump(mode="json")))
    return results.Verification(same=not changed and not found, changed_inputs=changed, differences=found)


def _as_given(path: Path, base: Path, tops: list[Path]) -> str:
    top = next(top for top in sorted(tops, key=lambda top: -len((base / top).parts)) if path.is_relative_to(base / top))
    return str(top / path.relative_to(base / top))


def rule_base(rules: Path | None, knowledge: Path | None) -> tuple[RuleBase, Knowledge]:
    known = load_knowledge(knowledge)
    return load_rules(known, rules), known


def check_rules(rules: Path | None, knowledge: Path | None) -> list[Text]:
    for folder in filter(None, (rules, knowledge)):
        files_under(folder)  # a wrong path is bad usage, and no failed check
    try:
        return list(rule_checks.dead_rules(*rule_base(rules, knowledge)))
    except InputError as error:
        return error.problems


def run_examples(rules: Path | None, knowledge: Path | None, engine: EngineName | None) -> tuple[int, list[Text]]:
    """How many examples ran, and those that failed."""
    base, known = rule_base(rules, knowledge)
    with closing(open_engine(base.clauses, engine)) as opened:
        failures = list(rule_checks.failing_examples(base, opened, known))
    return sum(len(rule.examples) for rule in base.rules.values()), failures
