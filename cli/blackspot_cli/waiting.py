"""A progress bar on a terminal. In a pipe there is none."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from blackspot.common.progress import watched
from blackspot.common.texts import say
from blackspot_cli.output import Output


@contextmanager
def showing_progress(output: Output) -> Iterator[None]:
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = "{task.description}", BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        tasks = {}

        def show(stage: str, done: int, total: int | None) -> None:
            if stage not in tasks:
                for task in bar.task_ids:
                    bar.remove_task(task)
                tasks[stage] = bar.add_task(say(f"terminal.stage_{stage}")[output.language], total=total)
            if tasks[stage] in bar.task_ids:
                bar.update(tasks[stage], completed=done, total=total)

        with watched(show):
            yield
