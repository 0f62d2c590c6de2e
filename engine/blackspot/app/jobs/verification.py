"""`blackspot verify`."""

from dataclasses import replace
from pathlib import Path, PurePosixPath, PureWindowsPath

from blackspot import results
from blackspot.app.jobs.planning import planner
from blackspot.app.jobs.stored import checked_plan
from blackspot.common.errors import InputError
from blackspot.common.texts import say
from blackspot.explain.audit.stored import open_result
from blackspot.explain.audit.verify import changed_inputs, differences
from blackspot.read.request import Request
from blackspot.reason.rulebase import load_rules


def verify(where: Path) -> results.Verification:
    path, stored = open_result(where)
    plan = checked_plan(path, stored)
    run, scored = plan.run, plan.backtest.scored if plan.backtest else None
    del plan  # the fresh plan needs its memory
    names = _Names(run)
    if (base := names.base(path.resolve())) is None:
        missing = [say("verify.file_missing", file=str(names.ran_in / top)) for top in names.absent(Path(run.folder))]
        return results.Verification(same=False, changed_inputs=missing, differences=[])
    options = run.options | ({"to": scored.end} if scored else {})  # a replayed plan's own period ends at the split
    request = Request({role: [base / names.here(name) for name in some] for role, some in run.given.items()}, options)
    try:
        inputs = [replace(one, name=names.as_given(one.path, base)) for one in request.inputs()]
        pipeline, planned = planner(request, scored.start if scored else None, inputs)
        now = planned(load_rules(pipeline.knowledge, request.path("rules")), False)
    except InputError as error:
        return results.Verification(same=False, changed_inputs=error.problems, differences=[])
    changed = list(changed_inputs(run, now.run))
    found = list(differences(stored, now.model_dump(mode="json")))
    read = [str((base / names.here(top)).resolve()) for top in names.tops]
    return results.Verification(same=not changed and not found, changed_inputs=changed, differences=found, read=read)


class _Names:
    """A run's names of files, which may have been written on another system."""

    def __init__(self, run: results.Run) -> None:
        self._kind = PureWindowsPath if PureWindowsPath(run.folder).drive else PurePosixPath
        self._run, self.ran_in = run, self._kind(run.folder)
        self.tops = [name for names in run.given.values() for name in names]
        """The files and folders as they were given, and not those found inside them."""

    def here(self, name: str) -> Path:
        """As this system writes it. Another system's full path is taken from the folder of the run."""
        stored = self._kind(name)
        if stored.is_relative_to(self.ran_in) and not Path(name).is_absolute():
            stored = stored.relative_to(self.ran_in)
        return Path(*stored.parts)

    def absent(self, folder: Path) -> list[str]:
        return [top for top in self.tops if not (folder / self.here(top)).exists()]

    def base(self, result: Path) -> Path | None:
        """The folder that the names start from. A copy of a study is checked, though its original still exists."""
        ran_in = Path(self._run.folder)
        if not result.is_relative_to(ran_in.resolve()):
            for folder in (*result.parents, Path.cwd()):
                if all((folder / self.here(one.name)).is_file() for one in self._run.files):
                    return folder
        return next((folder for folder in (ran_in, Path.cwd(), *result.parents[:2]) if not self.absent(folder)), None)

    def as_given(self, path: Path, base: Path) -> str:
        holding = (top for top in self.tops if path.is_relative_to(base / self.here(top)))
        top = max(holding, key=lambda top: len((base / self.here(top)).parts))
        return str(self._kind(top, *path.relative_to(base / self.here(top)).parts))
