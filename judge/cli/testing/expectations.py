"""judge test --all"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from judge.cli.testing.once import publish
from judge.cli.testing.request import Request
from judge.config import workspace
from judge.config.toolchain import MissingToolError
from judge.config.workspace import Workspace
from judge.errors import UserError
from judge.execute.build import Builder
from judge.grade import verdict
from judge.grade.results import Result
from judge.judging import expectations, requirements
from judge.judging.expectations import ExpectedRun
from judge.judging.options import choose_cases
from judge.judging.session import Session
from judge.judging.timing import with_time_limit
from judge.problem.model import Verdict
from judge.report import verdicts
from judge.report.text import Meter, warn


def check_expectations(request: Request, builder: Builder, shard: tuple[int, int] | None) -> int:
    only = next(iter(request.words), None)
    space = workspace.find(Path(only)) if only and os.path.isdir(only) else workspace.find()
    runs, notes = expectations.collect(space, only, shard or (1, 1))
    for note in notes:
        warn(note)
    if request.options.language:
        language = space.settings.language_named(request.options.language)
        runs = [each for each in runs if language in space.settings.languages_of(each.file)]
        if not runs and not shard:
            cause = f"no reference or wrong program is in {language.name}"
            raise UserError(f"nothing to check: {cause}")
    table = verdicts.ExpectationTable([(each.problem.id, each.name) for each in runs])
    results = []
    for run, result in zip(runs, _judged(runs, space, request, builder), strict=True):
        results.append(result)
        if not request.json:
            table.add(result, run.name)
        builder.preludes.prepare()
    failures = [_failure(result) for result in results if not result.is_as_expected]
    if not request.json:
        held = len(results) - len(failures)
        verdicts.line(f"\n{held} of {len(results)} programs got their verdict")
    publish(verdict.overall(["AC", *failures]), results, request)
    return verdict.exit_status(failures)


def _judged(
    runs: Sequence[ExpectedRun], space: Workspace, request: Request, builder: Builder
) -> Iterator[Result]:
    for stated, own_runs in groupby(runs, lambda run: run.problem):
        problem = with_time_limit(stated, space, request.options, builder, Meter().show)
        notes: tuple[str, ...] = ()
        if problem.limits.time_note and not request.options.time_limit:
            notes = (problem.limits.time_note,)
            warn(problem.limits.time_note)
        for run in own_runs:
            Meter().show(f"{problem.id} {run.name}...", at_once=True)
            session = Session(problem, run.file, space, request.options, builder)
            try:
                result = session.judge(choose_cases(problem), stop_early=not run.needs_every_case)
            except MissingToolError as error:  # programs in other languages can still be checked
                result = session.heading._replace(verdict="JE", reason=str(error))
            result = result._replace(expected=run.verdicts, submission="", notes=notes)
            if run.requirements:
                result = result._replace(
                    unmet=requirements.unmet(run.requirements, problem, result)
                )
            yield result


def _failure(result: Result) -> Verdict:
    """A program that passes where it should not is a failure too; WA is the nearest name for it."""
    return "WA" if result.verdict in verdict.PASSING else result.verdict
