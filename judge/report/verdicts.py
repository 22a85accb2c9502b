"""Judging as the terminal shows it: a table that grows as cases end, then the first failure."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from judge.grade.excerpt import Excerpt
from judge.grade.results import CaseResult, Evidence, Result
from judge.report.text import clip, is_live, pad, paint, printable, screen_width, width

STYLES = {"AC": "green", "DONE": "cyan", "JE": "magenta", "WA": "red", "RE": "red", "CE": "red"}
STYLES |= dict.fromkeys(("TLE", "MLE", "OLE"), "yellow")
_LOG_LINES = 30


def badge(verdict: str, columns: int = 0) -> str:
    return paint(pad(verdict, columns), f"bold {STYLES[verdict]}")


def status(text: str) -> None:
    """Show what is going on, on a line that the next output replaces."""
    if is_live(sys.stdout):
        text = clip(printable(text, keep=""), (screen_width() or 80) - 1)
        print(f"\x1b[K{paint(text, 'dim')}\r", end="", flush=True)


def line(text: str = "") -> None:
    print("\x1b[K" * is_live(sys.stdout) + text)


class CaseTable:
    def __init__(self, heading: Result, names: Sequence[str]) -> None:
        self.total, self.done = len(names), 0
        self.columns = min(max(width(printable(name, keep="")) for name in names), 40)
        limits = f"{heading.language}, {heading.time_limit:g} s, {heading.memory_limit:g} MiB"
        names = printable(heading.problem, keep=""), printable(heading.solution, keep="")
        line(f"{paint(names[0], 'bold')}  {names[1]}  ({limits})")
        status("  building...")

    def add(self, case: CaseResult) -> None:
        self.done += 1
        name = pad(printable(case.name, keep=""), self.columns)
        figures = f"{case.cpu:6.3f} s  {case.memory:6.1f} MiB"
        reason = printable(case.reason, keep="")
        line(f"  {name}  {badge(case.verdict, 4)} {figures}  {reason}".rstrip())
        status(f"  {self.done} of {self.total} cases")


def conclude(result: Result, rerun: str) -> None:
    """Print the first failure, or the outputs of cases without answers, then the verdict."""
    failed = [case for case in result.cases if case.verdict not in ("AC", "DONE")]
    for case in failed[:1] or result.cases:
        if case.evidence:
            line()
            line(f"{badge(case.verdict)} on {printable(case.name)}: {printable(case.reason)}")
            show_evidence(case.evidence)
    if failed and rerun:
        line(paint(f"rerun: {printable(rerun)}", "dim"))
    if result.log:
        show_log(result.log, from_end=result.verdict != "CE")
    line()
    line(f"{badge(result.verdict)}  {summary(result)}")
    sys.stdout.flush()


def summary(result: Result) -> str:
    if not result.cases:
        return printable(result.reason, keep="")
    accepted = sum(case.verdict == "AC" for case in result.cases)
    unproven = sum(case.verdict == "DONE" for case in result.cases)
    counts = f"{accepted}/{len(result.cases) - unproven} cases passed"
    counts += f", {unproven} without an answer" if unproven else ""
    return f"{counts}, slowest {result.slowest:.3f} s, peak {result.peak:.1f} MiB"


def show_evidence(evidence: Evidence) -> None:
    for title, excerpt in zip(("input", "expected", "actual"), evidence[:3], strict=True):
        if excerpt:
            line(paint(f"{title}:", "bold"))
            _show_excerpt(excerpt, "green" if title == "expected" else "red")
    if evidence.transcript:
        line(paint("transcript:", "bold"))
    for speaker, text in evidence.transcript:
        for row in text.splitlines()[:10] if speaker else ["..."]:
            line(f"  {paint(pad(speaker, 10), 'dim')} | {printable(row)}")
    if evidence.errors.strip():
        line(paint("standard error:", "bold"))
        show_log(evidence.errors, from_end="Sanitizer" not in evidence.errors)


def _show_excerpt(excerpt: Excerpt, style: str) -> None:
    digits = len(str(max((number for number, _ in excerpt.lines), default=0)))
    for number, text in excerpt.lines:
        if not number:
            line(paint("  ...", "dim"))
        elif number == excerpt.marked:
            line(paint(f"> {number:{digits}} | {printable(text)}", style))
        else:
            line(f"  {paint(f'{number:{digits}} |', 'dim')} {printable(text)}")
    if not excerpt.lines:
        line(paint("  (empty)", "dim"))


def show_log(text: str, from_end: bool) -> None:
    rows = text.rstrip().split("\n")
    if len(rows) > _LOG_LINES:
        rows = ["...", *rows[-_LOG_LINES:]] if from_end else [*rows[:_LOG_LINES], "..."]
    for row in rows:
        line("  " + clip(printable(row), 400))


class ClaimTable:
    """`judge test --all`: one row a program."""

    def __init__(self, names: Sequence[tuple[str, str]]) -> None:
        self.columns = [max(map(width, column)) for column in zip(*names, strict=True)]

    def add(self, result: Result, name: str) -> None:
        problem, name = (printable(text, keep="") for text in (result.problem, name))
        held = result.verdict == result.expected
        note = paint("ok", "green") if held else paint(f"FAILED: expected {result.expected}", "red")
        figures = f"{result.slowest:6.3f} s of {pad(f'{result.time_limit:g} s', 5)}"
        line(
            f"{pad(problem, self.columns[0])}  {pad(name, self.columns[1])}  "
            f"{badge(result.verdict, 4)} {figures} {result.peak:6.1f} MiB  {note}"
        )
        if not held and result.reason:
            where = f"{result.cases[-1].name}: " if result.cases else ""
            line("  " + printable(where + result.reason, keep=""))
