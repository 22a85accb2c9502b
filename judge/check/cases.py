"""The problem's own cases, as many as there is time for."""

from __future__ import annotations

import time
from collections.abc import Sequence

from judge.check.steps import Finding, Step, counted
from judge.grade.results import CaseResult, Result
from judge.grade.verdict import PASSING
from judge.judging.session import Session
from judge.problem.model import Case
from judge.stress.outcome import Progress

_QUICK = 0.2  # seconds; after a batch that takes less, the next is twice as large


def judge_until(
    session: Session, cases: Sequence[Case], deadline: float, progress: Progress
) -> Result:
    """Judge in batches. None starts after a failure or, except the first, after the deadline."""
    results: list[CaseResult] = []
    size = session.pool.jobs
    while len(results) < len(cases):
        progress(f"{len(results)} of {len(cases)} cases")
        began = time.monotonic()
        batch = session.judge(cases[len(results) : len(results) + size])
        if not batch.cases:  # a build has failed
            return batch
        results += batch.cases
        ended = time.monotonic()
        if batch.verdict not in PASSING or ended >= deadline:
            break
        if ended - began < _QUICK:
            size *= 2
    return session.summed_up(results)


def in_order(cases: Sequence[Case]) -> list[Case]:
    """Put the samples first and the cases that must be made last, as time may run out."""
    return sorted(cases, key=lambda case: (not case.sample, bool(case.generate or case.command)))


def first_failure(result: Result, cases: Sequence[Case]) -> Finding | None:
    for case, judged in zip(cases, result.cases, strict=False):
        if judged.verdict not in PASSING:
            return Finding(case, judged)
    return None


def as_step(result: Result, cases: Sequence[Case]) -> Step:
    """`result` is that of the first few of `cases`."""
    if finding := first_failure(result, cases):
        summary = f"on {finding.case.name}: {finding.result.reason}"
        return Step("cases", result.verdict, summary, finding=finding)
    if result.verdict not in PASSING:
        return Step("cases", result.verdict, result.reason, log=result.log)
    passed = sum(case.verdict == "AC" for case in result.cases)
    differing = sum(case.differs for case in result.cases)
    unanswered = len(result.cases) - passed - differing
    summary = f"{passed} of {len(cases)} passed, slowest {result.slowest:.2f} s"
    if differing:
        summary = (
            f"{passed + differing} of {len(cases)} ran cleanly, slowest {result.slowest:.2f} s"
        )
    lacks = []
    if differing:
        lacks.append(f"{counted(differing, 'output')} to check by eye, which judge test shows")
    if unanswered:
        lacks.append(f"no answer for {counted(unanswered, 'case')}")
    if left := len(cases) - len(result.cases):
        lacks.append(f"no time for {left} more, which judge test runs")
    return Step("cases", "DONE" if left else result.verdict, summary, "; ".join(lacks))
