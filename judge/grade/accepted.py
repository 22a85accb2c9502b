"""Further right answers, which the user has accepted.

Each is a file named after its case and its input's digest, so it holds for that input alone.
"""

from __future__ import annotations

import os
import re
from pathlib import Path

from judge.problem.model import Problem
from judge.storage import cache, files

_DIGITS = 10  # of a digest in a name


def answers_to(given: Path, problem: Problem) -> list[Path]:
    folder = problem.storage.accepted
    if not folder or not os.path.isdir(folder):
        return []
    return sorted(folder.glob(f"*.{_digest(given)}.*.txt"))


def keep(output: Path, given: Path, case: str, problem: Problem) -> Path:
    assert problem.storage.accepted
    plain = re.sub(r"[^\w-]", "-", case)[:80]
    name = f"{plain}-output.{_digest(given)}.{_digest(output)}.txt"
    path = problem.storage.accepted / name
    files.write(path, output.read_bytes())
    return path


def _digest(path: Path) -> str:
    """The kind of line end does not count, so that a folder may move between systems."""
    return cache.digest(path.read_bytes().splitlines())[:_DIGITS]
