"""Slow work, done by other Pythons while this one goes on.

Not by multiprocessing, which would run the caller's script again; nor by loky, whose processes outlive a run that is
killed. These end as soon as their pipe closes.

A helper only saves time. Whatever it fails to do is logged and done here, and a fault of the work itself is then raised
as usual. The work and its tasks are pickled, so the work must have no effect but what it returns.
"""

import gc
import logging
import os
import pickle
import subprocess
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache, partial
from itertools import islice
from typing import IO, Generic, NamedTuple, TypeVar, cast

from blackspot.common.errors import InputError
from blackspot.common.texts import default_language, say

Given = TypeVar("Given")
Made = TypeVar("Made")
_log = logging.getLogger(__name__)
_READY = b"ready\n"
_PIPE_BYTES = 2**20
_OBJECTS_BEFORE_COLLECTING = 50_000
_IN_HAND = 2
"""A helper's batches: the one that it works on, and the next."""
_MOST_WAITING = 16
"""Batches' worth of answers that may wait for an earlier one. It bounds their memory."""


def cores() -> int:
    """Those that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Awaited(NamedTuple, Generic[Made]):
    """What a task makes. ``get`` waits for it, unless it is ``ready``, and raises the task's fault."""

    get: Callable[[], Made]
    ready: Callable[[], bool] = lambda: True


class _Helper:
    """Another Python. One thread sends to it and one listens, so that it seldom has to wait for this one."""

    def __init__(self, work: bytes) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},  # so that it runs this very code
            pipesize=_PIPE_BYTES,
        )
        self._to, self._from = cast(tuple[IO[bytes], IO[bytes]], (self._process.stdin, self._process.stdout))
        self._sender, self._listener = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._sender.submit(_send, work, self._to)
        # Whatever it prints as it starts is passed over.
        self._started = self._listener.submit(any, (line.endswith(_READY) for line in self._from))
        self._replies = deque[Future[bytes]](maxlen=_IN_HAND)

    @property
    def has_room(self) -> bool:
        """Not until it has started, so that no short job waits for that."""
        running = self._started.done() and self._process.poll() is None
        return running and sum(not one.done() for one in self._replies) < _IN_HAND

    def ask(self, batch: bytes) -> Future[bytes]:
        self._sender.submit(_send, batch, self._to)
        self._replies.append(self._listener.submit(_received, self._from))
        return self._replies[-1]

    def dismiss(self) -> None:
        """It ends once its tasks are done."""
        self._sender.submit(self._to.close)
        self._listener.submit(self._process.wait)
        self._listener.submit(self._from.close)
        self._sender.shutdown(wait=False)
        self._listener.shutdown(wait=False)

    def stop(self) -> None:
        if (status := self._process.poll()) and not self._replies:  # it never started
            _log_failure(f"exit {status}")
        self._process.kill()
        self.dismiss()


def _helpers(work: Callable[[Given], Made], count: int) -> list[_Helper]:
    """As many of ``count`` as can be started."""
    started: list[_Helper] = []
    try:
        for _ in range(count):
            started.append(_Helper(pickle.dumps(work)))
    except Exception as fault:
        _log_failure(fault)
    return started


def _log_failure(fault: object) -> None:
    _log.warning("%s", say("common.helper_failed", fault=str(fault))[default_language()])


def start(work: Callable[[Given], Made], task: Given) -> Callable[[], Made]:
    """Give one task to a helper of its own. Call the answer to wait for what it makes."""
    for helper in _helpers(work, 1):
        (answer,) = _done_by(helper, work, [task])
        helper.dismiss()
        return answer.get
    return partial(work, task)


class Team(Generic[Given, Made]):
    """This process, and a helper on each spare core. Close it after use."""

    def __init__(self, work: Callable[[Given], Made], most_helpers: int) -> None:
        self._work, self._helpers = work, _helpers(work, min(cores() - 1, most_helpers))

    def share(
        self, tasks: Iterable[Given], batch_from: Callable[[Given], int] = lambda _: 1
    ) -> Iterator[tuple[Given, Awaited[Made]]]:
        """Each task with its answer, in order.

        A helper that has room takes a batch, whose length ``batch_from`` gives. With none free, one task is done here.
        """
        left, waiting, length = iter(tasks), deque[tuple[Given, Awaited[Made]]](), 1
        for task in left:
            if helper := next((one for one in self._helpers if one.has_room), None):
                batch = [task, *islice(left, (length := batch_from(task)) - 1)]
                waiting += zip(batch, _done_by(helper, self._work, batch), strict=True)
            else:
                waiting.append((task, _done_here(self._work, task)))
            while waiting and (waiting[0][1].ready() or len(waiting) > _MOST_WAITING * length):
                yield waiting.popleft()
        for index, (task, made) in reversed(list(enumerate(waiting))):
            if not made.ready():  # rather than wait, meet the helpers halfway
                waiting[index] = task, _done_here(self._work, task)
        yield from waiting

    def close(self) -> None:
        for helper in self._helpers:
            helper.stop()


def _done_by(helper: _Helper, work: Callable[[Given], Made], batch: list[Given]) -> list[Awaited[Made]]:
    try:
        reply = helper.ask(pickle.dumps(batch))
    except Exception as fault:
        _log_failure(fault)
        return [_done_here(work, task) for task in batch]

    @cache
    def received() -> list[Made]:
        try:
            made: list[Made] | None = pickle.loads(reply.result())
        except Exception as fault:
            _log_failure(repr(fault))
            return []
        return made or []

    def get(index: int) -> Made:
        return made[index] if (made := received()) else work(batch[index])

    return [Awaited(partial(get, index), reply.done) for index in range(len(batch))]


def _done_here(work: Callable[[Given], Made], task: Given) -> Awaited[Made]:
    """A fault waits for its turn too, so that the first one is told whoever meets it."""
    made = Future[Made]()
    try:
        made.set_result(work(task))
    except Exception as fault:
        made.set_exception(fault)
    return Awaited(made.result)


def _send(message: bytes, pipe: IO[bytes]) -> None:
    pipe.write(len(message).to_bytes(8) + message)
    pipe.flush()


def _received(pipe: IO[bytes]) -> bytes:
    """Empty once the other end has gone."""
    return pipe.read(int.from_bytes(pipe.read(8)))


def _serve() -> None:
    """In the helper. Any fault but bad input ends it."""
    batches, answers, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    work = pickle.loads(_received(batches))
    gc.freeze()  # all that is loaded by now will last, so looking for cycles in it would only cost time
    gc.set_threshold(_OBJECTS_BEFORE_COLLECTING)
    answers.write(_READY)
    answers.flush()
    while batch := _received(batches):
        try:
            made = list(map(work, pickle.loads(batch)))
        except InputError:  # the main process meets it again, and tells the user
            made = None
        _send(pickle.dumps(made), answers)


if __name__ == "__main__":
    _serve()
