"""Precompiles preludes in a process of its own, which no prompt waits for.

It ends by itself, within the compiler's limits. It only fills the cache, so if it fails or is
killed, later builds are just not faster.
"""

from __future__ import annotations

import pickle
import sys
import threading
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from subprocess import DEVNULL, PIPE, Popen

from judge import host
from judge.execute import compiler
from judge.execute.compiler import Job
from judge.execute.pool import Pool
from judge.storage import cache


def start(jobs: Iterable[Job]) -> None:
    with suppress(OSError):
        process = Popen(
            [sys.executable, "-m", __name__],
            cwd=Path(__file__).parents[2],  # so that it finds this very package
            stdin=PIPE,
            stdout=DEVNULL,
            stderr=DEVNULL,
            **host.DETACHED,
        )
        assert process.stdin
        threading.Thread(target=process.wait, daemon=True).start()
        with process.stdin as requests:
            pickle.dump(list(jobs), requests)


def precompile(jobs: Iterable[Job]) -> None:
    with Pool(1) as pool:
        for job in jobs:
            made = compiler.compile_and_keep(job, job.key, pool, pool.worker())
            cache.noted("no prelude", job.key, add=made.folder is None)


if __name__ == "__main__":
    precompile(pickle.load(sys.stdin.buffer))
