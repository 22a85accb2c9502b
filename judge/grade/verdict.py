"""The one place where facts become a verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import get_args

from judge.execute import system
from judge.execute.launcher import Limits, Run
from judge.problem.model import Verdict
from judge.records import NamedTuple

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
PASSING = ("AC", "DONE")


class Ruling(NamedTuple):
    verdict: Verdict
    reason: str = ""
    share: float | None = None  # of the case's worth, if the checker gave a part of it
    points: float | None = None  # if the checker counts in points instead
    note: str = ""  # a doubt about the problem's set-up
    exit_only: bool = False  # nothing but an exit status shows the crash
    still_talking: bool = False  # it ran out of time in the middle of a dialogue
    differs: bool = False  # from the known answer, where several are right


class Crash(NamedTuple):
    """What a failed program's standard error reveals."""

    cause: str = ""
    out_of_memory: bool = False


def decide(
    run: Run, limits: Limits, crash: Crash, check: Callable[[], Ruling], early: Ruling | None = None
) -> Ruling:
    """Give a case its verdict, in the order JE, MLE, OLE, TLE, RE, WA.

    `check` examines the output, and is called only after a clean run. `early` is an interactor's
    ruling from before the solution ended; whatever befell the solution after it is a consequence.
    """
    if early and early.verdict not in PASSING:
        return early
    if run.stopped == "lost":
        return Ruling("JE", "the process that measures the program was killed")
    if run.stopped == "starved":
        return Ruling("JE", f"the machine is too busy: {run.cpu:.2f} s of CPU in {run.wall:.0f} s")
    if run.stopped == "memory" or run.memory > limits.memory:
        return Ruling("MLE", f"used more than {limits.memory:g} MiB")
    if crash.out_of_memory:
        return Ruling("MLE", crash.cause)
    if run.written > limits.output or run.exit == system.FILE_TOO_LARGE:
        return Ruling("OLE", f"wrote more than {limits.output:g} MiB")
    if run.stopped == "cpu" or run.cpu > limits.cpu:
        return Ruling("TLE", f"used more than {limits.cpu:g} s of CPU time")
    if run.stopped == "idle":
        return Ruling("TLE", f"idle: still asleep or waiting after {run.wall:.1f} s")
    if run.exit:
        exit_only = run.exit > 0 and not crash.cause
        return Ruling("RE", _ending(run.exit, crash.cause), exit_only=exit_only)
    return check()


def _ending(code: int, cause: str) -> str:
    if code > 0:
        return cause or f"exit status {code}"
    name, usual = system.crash_name(code)
    meaning = cause or usual
    return f"{name}: {meaning}" if meaning else name


def overall(verdicts: Iterable[Verdict]) -> Verdict:
    """Return the first failure; else AC if anything was proven; else DONE."""
    seen = list(verdicts)
    for each in seen:
        if each not in PASSING:
            return each
    return "AC" if "AC" in seen else "DONE"


def exit_status(verdicts: Iterable[Verdict]) -> int:
    """Return 2 if the judge or the problem is at fault anywhere, 1 if a solution is, else 0."""
    failures = {each for each in verdicts if each not in PASSING}
    if "JE" in failures:
        return 2
    return 1 if failures else 0
