"""Telling whoever watches how far a long run has come."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

T = TypeVar("T")
Watcher = Callable[[str, int, int | None], None]
"""Takes a stage, the steps done, and their total when it is known."""

_WATCHER: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched(watcher: Watcher) -> Iterator[None]:
    token = _WATCHER.set(watcher)
    try:
        yield
    finally:
        _WATCHER.reset(token)


def reached(stage: str, done: int = 0, total: int | None = None) -> None:
    if watcher := _WATCHER.get():
        watcher(stage, done, total)


def counted(stage: str, steps: Iterable[T], total: int) -> Iterator[T]:
    reached(stage, 0, total)
    for done, step in enumerate(steps, 1):
        yield step
        reached(stage, done, total)
