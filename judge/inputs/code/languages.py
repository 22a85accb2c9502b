"""The writer for a language."""

from __future__ import annotations

from collections.abc import Sequence

from judge.errors import UserError
from judge.inputs.code.cpp import CppWriter
from judge.inputs.code.python import PythonWriter
from judge.inputs.code.writer import Writer
from judge.inputs.language.description import Description
from judge.inputs.language.plan import LineStep, all_steps


def writer_for(described: Description, family: str, work: Sequence[str] = ()) -> Writer:
    if family not in ("python", "cpp"):
        raise UserError("code that reads the input can be written in Python and C++")
    require_counts(described)
    return PythonWriter(described, work) if family == "python" else CppWriter(described, work)


def require_counts(described: Description) -> None:
    for step in all_steps(described.plan.steps):
        if isinstance(step, LineStep):
            arrays = (field for field in step.fields if field.scope is not step.scope)
            if any(array.scope.rounds for array in arrays):
                raise UserError("code cannot be written for a[...]; give the array a count")
