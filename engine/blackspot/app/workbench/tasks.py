"""Long work in the background, with its progress."""

import threading
from collections.abc import Callable, Hashable
from concurrent.futures import Future
from typing import Any, Generic, TypeVar

from blackspot.common.progress import watched

T = TypeVar("T")


class Busy(Exception):
    """The answer is still being worked out. ``share`` is null while the amount of work is unknown."""

    def __init__(self, stage: str, share: float | None) -> None:
        super().__init__(stage)
        self.stage, self.share = stage, share


class _Superseded(Exception):
    """Nobody wants this answer any more."""


class _Task(Generic[T]):
    def __init__(self, key: Hashable, work: Callable[[], T], turn: threading.Lock) -> None:
        self.key, self.future, self.wanted = key, Future[T](), True
        self.stage: tuple[str, float | None] = ("reading", None)
        threading.Thread(target=self._run, args=(work, turn), daemon=True).start()

    def _run(self, work: Callable[[], T], turn: threading.Lock) -> None:
        try:
            with turn, watched(self._reached):
                self._reached(self.stage[0], 0, None)
                self.future.set_result(work())
        except _Superseded:  # a new one, since this one's traceback holds all the unfinished work in memory
            self.future.set_exception(_Superseded())
        except Exception as error:
            self.future.set_exception(error)

    def _reached(self, stage: str, done: int, total: int | None) -> None:
        if not self.wanted:
            raise _Superseded
        self.stage = stage, done / total if total and total > 1 else None


class Tasks:
    """The newest answer of each kind. One task works at a time, and stops when another of its kind is asked for."""

    def __init__(self) -> None:
        self._tasks: dict[str, _Task[Any]] = {}
        self._guard, self._turn = threading.Lock(), threading.Lock()

    def result(self, kind: str, key: Hashable, work: Callable[[], T], patience: float) -> T:
        """The answer or its error, or ``Busy`` after so many seconds."""
        with self._guard:
            if (task := self._tasks.get(kind)) is None or task.key != key:
                if task:
                    task.wanted = False
                task = self._tasks[kind] = _Task(key, work, self._turn)
        try:
            found: T = task.future.result(patience)
        except (TimeoutError, _Superseded):
            raise Busy(*task.stage) from None
        return found

    def drop(self, kind: str) -> None:
        """Stop unfinished work that a change is about to outdate."""
        with self._guard:
            if (task := self._tasks.get(kind)) and not task.future.done():
                self._tasks.pop(kind).wanted = False
