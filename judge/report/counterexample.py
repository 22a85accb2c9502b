"""What a stress search or a shrink found."""

from __future__ import annotations

import sys

from judge.grade.results import Result
from judge.grade.verdict import PASSING
from judge.report import machine, shapes
from judge.report.text import printable, wrapped
from judge.report.verdicts import badge, headline, line, show_case, show_log
from judge.stress.outcome import Outcome


def print_outcome(outcome: Outcome, saving: str, heading: Result, unit: str) -> None:
    """`saving` says what became of the failure, and `unit` is what was tried: inputs or cases."""
    if outcome.shapes:
        line()
    if outcome.failure:
        story = outcome.story
        if outcome.may_be_right:
            story = f"if only one answer is right, {story}"
        elif outcome.doubt:
            story = f"on an input that may be illegal ({story.removeprefix('on ')})"
        headline(outcome.verdict, printable(f" {story}: {outcome.reason}"))
        if outcome.doubt:
            line(wrapped(printable(f"doubt: {outcome.doubt}")))
        show_case(outcome.failure.result)
        if saving:
            line(wrapped(printable(saving)))
    elif outcome.shapes:
        shapes.print_within_limits(outcome, heading)
    elif outcome.suspect:
        dropped = f"but it fails on {outcome.suspect} more that look illegal"
        headline(outcome.verdict, f"  no failure in {outcome.runs} {unit}, {dropped}")
    elif outcome.verdict in PASSING:
        what = "failure" if outcome.verdict == "AC" else "crash"
        line(f"{badge(outcome.verdict)}  no {what} in {outcome.runs} {unit}")
    else:
        if outcome.log:
            show_log(outcome.log, is_build=outcome.verdict == "CE")
        headline(outcome.verdict, f"  {printable(outcome.reason)}")
    sys.stdout.flush()


def as_json(outcome: Outcome, saved: str | None) -> dict[str, object]:
    failure = outcome.failure
    fields: dict[str, object] = {
        "found": failure is not None,
        "runs": outcome.runs,
        "seed": outcome.seed,
        "verdict": outcome.verdict,
        "input": _text(failure.draw.text) if failure else None,
        "expected": _text(failure.expected) if failure else None,
        "actual": _text(failure.actual) if failure else None,
        "saved": saved,
        "reason": printable(outcome.reason),
        "guessed": outcome.rests_on_guess,
        "doubt": printable(outcome.doubt),
    }
    if outcome.log:
        fields["log"] = printable(outcome.log)
    if outcome.shapes:
        fields["cases"] = [
            machine.case_json(result) | {"sizes": sizes}
            for result, sizes in zip(outcome.shapes, outcome.sizes, strict=True)
        ]
    return fields


def _text(data: bytes | None) -> str | None:
    return None if data is None else data.decode(errors="replace")
