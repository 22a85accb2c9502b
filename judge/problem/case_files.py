"""Cases that are pairs of files."""

from __future__ import annotations

import os
import re
from pathlib import Path

from judge.errors import UserError, shown
from judge.problem.model import Case

FOLDERS = ("cases", "test")


def natural(name: str) -> str:
    """Sort key that puts sample-2 before sample-10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)


def is_sample(name: str) -> bool:
    return name.rpartition("/")[2].lower().startswith(("sample", "example"))


def pairs(folder: Path, prefix: str = "") -> list[Case]:
    """Return the cases NAME.in with NAME.out or NAME.ans in and below a folder, samples first."""
    if not folder.is_dir():
        return []
    inputs: dict[str, str] = {}
    answers: dict[str, str] = {}
    cases = []
    for entry in os.scandir(folder):
        stem, suffix = os.path.splitext(entry.name)
        if suffix.lower() == ".txt":  # as Notepad saves "1.in"
            stem, suffix = os.path.splitext(stem)
        kind = {".in": inputs, ".out": answers, ".ans": answers}.get(suffix.lower())
        if entry.name.startswith("."):
            continue
        if entry.is_dir(follow_symlinks=False):
            cases += pairs(folder / entry.name, f"{prefix}{entry.name}/")
        elif kind is not None and kind.setdefault(stem, entry.name) != entry.name:
            raise UserError(f"{shown(entry.path)}: {kind[stem]} is for the same case; keep one")
    for stem in sorted(answers.keys() - inputs.keys()):
        raise UserError(
            f"{shown(folder / answers[stem])}: an answer with no input; add {stem}.in or remove it"
        )
    for stem, name in inputs.items():
        answer = os.path.join(folder, answers[stem]) if stem in answers else None
        cases.append(Case(prefix + stem, os.path.join(folder, name), answer, is_sample(stem)))
    return sorted(cases, key=lambda case: (not case.sample, natural(case.name), case.name))


def beside(folder: Path, earlier: tuple[Case, ...]) -> tuple[Case, ...]:
    """Add the cases in `cases/` and `test/`. One whose name is taken gets its folder's in front."""
    cases = list(earlier)
    taken = {case.name for case in cases}
    for name in FOLDERS:
        for case in pairs(folder / name):
            while case.name in taken:
                case = case._replace(name=f"{name}/{case.name}")
            taken.add(case.name)
            cases.append(case)
    return tuple(cases)
