"""`blackspot verify`."""

from dataclasses import replace
from pathlib import Path

from pydantic import ValidationError

from blackspot import results
from blackspot.audit.stored import not_a_result, open_result
from blackspot.audit.verify import changed_inputs, differences
from blackspot.errors import InputError
from blackspot.jobs.planning import prepare
from blackspot.read.request import Request
from blackspot.reason.rulebase import load_rules
from blackspot.texts import say


def verify(where: Path) -> results.Verification:
    path, stored = open_result(where)
    try:
        run = results.Plan.model_validate(stored).run
    except ValidationError:
        raise not_a_result(path) from None
    tops = [Path(name) for names in run.given.values() for name in names]
    base = _base(path.resolve(), run, tops)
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
    read = [str((base / top).resolve()) for top in tops]
    return results.Verification(same=not changed and not found, changed_inputs=changed, differences=found, read=read)


def _base(result: Path, run: results.Run, tops: list[Path]) -> Path | None:
    """The folder that the inputs' names start from. A copy of a study is checked, though its original still exists."""
    ran_in = Path(run.folder)
    if not result.is_relative_to(ran_in.resolve()):
        for folder in (*result.parents, Path.cwd()):
            if all((folder / one.name).is_file() for one in run.files):
                return folder
    tried = ran_in, Path.cwd(), *result.parents[:2]
    return next((folder for folder in tried if all((folder / top).exists() for top in tops)), None)


def _as_given(path: Path, base: Path, tops: list[Path]) -> str:
    top = next(top for top in sorted(tops, key=lambda top: -len((base / top).parts)) if path.is_relative_to(base / top))
    return str(top / path.relative_to(base / top))
