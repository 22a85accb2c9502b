"""A stress search: its progress and its outcome."""

from __future__ import annotations

import sys
import time

from judge.report.text import is_live, printable
from judge.report.verdicts import badge, line, show_evidence, show_log
from judge.stress.search import Outcome


class Meter:
    """Progress on standard error: one changing line on a terminal, else a line now and then."""

    def __init__(self) -> None:
        self.live = is_live(sys.stderr)
        self.shown_at = time.monotonic()

    def show(self, text: str) -> None:
        if time.monotonic() - self.shown_at > (0.05 if self.live else 5):
            self.shown_at = time.monotonic()
            print(
                f"\x1b[K{text}\r" if self.live else f"{text}\n", end="", file=sys.stderr, flush=True
            )

    def clear(self) -> None:
        print("\x1b[K" * self.live, end="", file=sys.stderr, flush=True)


def print_outcome(outcome: Outcome, saved: str | None) -> None:
    failure = outcome.failure
    if failure and failure.result.evidence:
        line(f"{badge(outcome.verdict)} {outcome.story}: {printable(outcome.reason)}")
        show_evidence(failure.result.evidence)
        if saved:
            line(f"saved as {printable(saved)}")
    elif outcome.verdict == "AC":
        line(f"{badge('AC')}  no failure in {outcome.runs} inputs")
    else:
        if outcome.log:
            show_log(outcome.log, from_end=outcome.verdict != "CE")
        line(f"{badge(outcome.verdict)}  {printable(outcome.reason)}")
    sys.stdout.flush()


def as_json(outcome: Outcome, saved: str | None) -> dict[str, object]:
    failure = outcome.failure
    texts = (failure.draw.text, failure.expected, failure.actual) if failure else (None,) * 3
    given, expected, actual = (None if t is None else t.decode(errors="replace") for t in texts)
    return {
        "found": failure is not None,
        "runs": outcome.runs,
        "seed": outcome.seed,
        "verdict": outcome.verdict,
        "input": given,
        "expected": expected,
        "actual": actual,
        "saved": saved,
        "reason": printable(outcome.reason),
        **({"log": printable(outcome.log)} if outcome.log else {}),
    }
