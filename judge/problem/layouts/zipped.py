"""Any layout inside a zip file, which is named itself or is all the data in a folder."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from judge.errors import UserError, shown
from judge.problem import case_files
from judge.problem.model import Problem
from judge.problem.recognition import recognise
from judge.problem.unzip import unpacked
from judge.waiting import Wait

Reader = Callable[[Path, str], Problem]


def read(place: Path, problem_id: str, read_inner: Reader) -> Problem:
    """The user's own cases for `sum.zip` lie beside it, in `sum.cases/`."""
    path = case_files.only_zip(place) or place
    with Wait(f"reading {path.name}"):
        folder = unpacked(path)
        problem = _contents(path, folder, problem_id, read_inner)
    own = f"{path.stem}.cases"
    added = case_files.beside(path.parent, problem.cases, (own,))

    def as_zipped(message: str) -> str:
        return _as_zipped(message, path, folder)

    refusal = problem.refusal
    if refusal:
        refusal = refusal._replace(reason=as_zipped(refusal.reason))
    return problem._replace(
        folder=path.parent,
        base=folder,
        cases=added.cases,
        notes=(*map(as_zipped, problem.notes), *added.notes),
        storage=problem.storage._replace(folder=own, needs_answer=False),
        refusal=refusal,
    )


def _contents(path: Path, folder: Path, problem_id: str, read_inner: Reader) -> Problem:
    """Read the package in the unpacked folder, or else the pairs of files anywhere in it."""
    if recognise(folder) == "zipped":
        raise UserError(f"{shown(path)} holds another zip; unpack the outer one yourself")
    try:
        problem = read_inner(folder, problem_id)
        if problem.cases or problem.refusal:
            return problem
        found = case_files.scattered(folder, anywhere=True)
    except UserError as error:
        raise UserError(_as_zipped(str(error), path, folder)) from None
    if not found.cases:
        cause = "no package, and no pairs like 1.in and 1.out"
        raise UserError(f"{shown(path)} holds no cases: {cause}")
    return problem._replace(cases=found.cases, notes=found.notes)


def _as_zipped(message: str, path: Path, folder: Path) -> str:
    """Name the zip in a message, in place of the folder in the cache."""
    return message.replace(shown(folder), shown(path))
