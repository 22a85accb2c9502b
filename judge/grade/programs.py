"""A rendered file made into a program, and what its failures say."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from pathlib import Path

from judge.errors import JuryError, OverLimitError, UserError
from judge.execute.build import Builder, BuildSource, Conditions
from judge.execute.launcher import Limits, Run
from judge.execute.worker import Program, Seat, Worker
from judge.grade import diagnosis, excerpt, streams, verdict
from judge.grade.verdict import Crash, Ruling
from judge.problem.model import Problem
from judge.records import NamedTuple
from judge.render.submission import Submission


class Built(NamedTuple):
    submission: Submission
    program: Program
    folder: Path
    warnings: str = ""  # the compiler's, at the user's own lines

    def translated(self, text: str) -> str:
        return diagnosis.translate(text, self.submission, str(self.folder))

    def errors(self, seat: Seat, size: int = 6000) -> str:
        """Return what the last run wrote to standard error, in the user's file names and lines."""
        return self.translated(excerpt.ends(seat.errors, size))

    def crash(self, run: Run, seat: Seat) -> Crash:
        """Return the cause of a run's failure; none if it ended well, or was stopped."""
        return self._examine(seat) if run.exit and not run.stopped else Crash()

    def thread_crash(self, seat: Seat) -> Crash:
        """Return what a thread died of, in a run that ended well."""
        died = re.search(r"(?m)^Exception in thread ", excerpt.ends(seat.errors))
        return self._examine(seat) if died else Crash()

    def _examine(self, seat: Seat) -> Crash:
        text = excerpt.ends(seat.errors).replace(f"{self.folder}{os.sep}", "")
        crash = diagnosis.examine(text, self.submission)
        if cause := diagnosis.missing_library(crash.cause, self.submission):
            raise JuryError(cause, self.errors(seat))
        return crash

    def output(
        self, worker: Worker, limits: Limits, *arguments: str, stdin: Path | None = None
    ) -> Path:
        """Run a generator, and return the file that holds its output."""
        seat = worker.seat("trusted")
        run = seat.run(self.program, limits, arguments, stdin=stdin)
        return self._finished(worker, seat, run, limits)

    def answer(self, worker: Worker, limits: Limits, given: Path, problem: Problem) -> Path:
        """Run a trusted solution, which may use the problem's files or the standard streams."""
        seat = worker.seat("trusted")
        folder = streams.folder(seat, problem, given)
        run = seat.run(self.program, limits, stdin=given, folder=folder)
        self._finished(worker, seat, run, limits)
        streams.collect(seat, problem)
        return seat.output

    def _finished(self, worker: Worker, seat: Seat, run: Run, limits: Limits) -> Path:
        if run.exit or run.stopped or run.written > limits.output:
            worker.require_room()
            raise self.failure(run, seat, limits)
        return seat.output

    def failure(self, run: Run, seat: Seat, limits: Limits) -> JuryError:
        """Describe a run of one of the problem's own programs that went wrong."""
        crash = self.crash(run, seat)
        ruling = verdict.decide(run, limits, crash, lambda: Ruling("RE", "exit status 0"))
        reason = f"{self.submission.shown} failed: {ruling.reason}"
        if ruling.verdict == "MLE" or run.stopped == "cpu" or run.cpu > limits.cpu:
            return OverLimitError(reason, self.errors(seat))
        return JuryError(reason, self.errors(seat))


class CompileError(Exception):
    def __init__(self, log: str) -> None:
        super().__init__(log)
        self.log = log
        self.reason = diagnosis.first_error(log)


def source_of(submission: Submission, others: Mapping[str, str] | None = None) -> BuildSource:
    recipe = submission.target.recipe
    return BuildSource(
        recipe.language,
        submission.text,
        submission.filename,
        submission.main,
        recipe.standard,
        others or {},
        submission.borrowed,
        submission.startup,
    )


def build(
    submission: Submission,
    builder: Builder,
    conditions: Conditions,
    worker: Worker,
    others: Mapping[str, str] | None = None,
) -> Built:
    made = builder.build(source_of(submission, others), conditions, worker)
    if made.program is None:
        if cause := diagnosis.missing_library(made.log, submission):
            raise JuryError(cause, diagnosis.translate(made.log, submission))
        raise CompileError(diagnosis.translate(made.log, submission))
    if submission.unreadable and re.search(r"(?m)^\s*(from|import) snippets\b", submission.text):
        raise UserError(
            f"{submission.unreadable}; this syntax is newer than the Python that runs judge, so "
            "the snippets cannot be pasted in: install Bezout with a newer Python"
        )
    return Built(submission, made.program, made.folder, diagnosis.warnings(made.log, submission))
