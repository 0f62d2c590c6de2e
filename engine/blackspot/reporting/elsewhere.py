"""Slow work on a report, done by another Python while this one goes on with the other files."""

import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Given = TypeVar("Given")
Made = TypeVar("Made")


def start(work: Callable[[Given], Made], given: Given) -> Callable[[], Made]:
    """Call the answer to wait for what ``work`` makes. It must be a function of a module, and take plain data.

    Not by multiprocessing, which would run the caller's script again. Where Python cannot be started, it is done here.
    """
    pool, command = ThreadPoolExecutor(1), [sys.executable, "-P", "-m", __name__]
    done = pool.submit(subprocess.run, command, input=pickle.dumps((work, given)), capture_output=True, check=True)
    pool.shutdown(wait=False)

    def wait() -> Made:
        try:
            made: Made = pickle.loads(done.result().stdout)
        except Exception:  # a fault of the work itself is raised again below
            return work(given)
        return made

    return wait


if __name__ == "__main__":
    asked, argument = pickle.load(sys.stdin.buffer)
    pickle.dump(asked(argument), sys.stdout.buffer)
