"""Judging as the terminal shows it: a table that grows as cases end, then the first failure."""

from __future__ import annotations

import math
import sys
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from judge.grade.excerpt import Excerpt, as_text
from judge.grade.results import CaseResult, Evidence, GroupScore, Result, Subtest
from judge.grade.verdict import PASSING
from judge.records import NamedTuple
from judge.report.text import (
    Meter,
    clip,
    erasure,
    is_live,
    pad,
    paint,
    print_table,
    printable,
    screen_width,
    width,
    wrapped,
)

STYLES = {"AC": "green", "DONE": "cyan", "JE": "magenta", "WA": "red", "RE": "red", "CE": "red"}
STYLES |= dict.fromkeys(("TLE", "MLE", "OLE"), "yellow")
_LOG_LINES = 30
_SUBTEST_LINES = 12
_MOST_ROWS = 20  # a table of more cases folds
_MOST_FOLDED_ROWS = 5
# Tasks that `judge init` wrote look for "RE on ...: ... at FILE:LINE" on one line.
_MATCHED_BY_EDITORS = ("RE", "CE", "MLE")


def badge(verdict: str, columns: int = 0) -> str:
    return paint(pad(verdict, columns), f"bold {STYLES[verdict]}")


def line(text: str = "") -> None:
    print(erasure(sys.stdout) + text)


def headline(verdict: str, text: str) -> None:
    """Print a verdict and its words. Tasks in an editor, with no colour, want them on one line."""
    whole = badge(verdict) + text
    line(wrapped(whole) if is_live(sys.stdout) or verdict not in _MATCHED_BY_EDITORS else whole)


class Commands(NamedTuple):
    """What the user may want to type next."""

    rerun: str = ""
    accept: str = ""


class CaseTable:
    def __init__(
        self,
        heading: Result,
        names: Sequence[str],
        may_fold: bool = False,
        samples: Sequence[str] = (),
    ) -> None:
        """With `may_fold`, a terminal gets only a few rows of many: samples, and those not AC."""
        self.samples = samples[:_MOST_FOLDED_ROWS]
        self.total = len(names)
        self.folds = may_fold and self.total > _MOST_ROWS and screen_width() is not None
        self.rows = 0
        self.failures = 0  # among the rows
        self.folded: Counter[str] = Counter()
        self.done = 0
        self.columns = min(max(width(printable(name, keep="")) for name in names), 40)
        limits = f"{heading.language}, {heading.time_limit:g} s, {heading.memory_limit:g} MiB"
        problem = paint(printable(heading.problem, keep=""), "bold")
        solution = printable(heading.solution, keep="")
        line(wrapped(f"{problem}  {solution}  ({limits})"))
        self.meter = Meter()
        self.meter.show("  building...", at_once=True)

    def add(self, case: CaseResult) -> None:
        self.done += 1
        if case.name in self.samples:
            self._add_row(case)
            sys.stdout.flush()  # the other cases may be long in the making
        elif self.folds and (case.verdict == "AC" or self.failures >= _MOST_FOLDED_ROWS):
            self.folded[case.verdict] += 1
        else:
            self._add_row(case)
        self.meter.show(f"  {self.done} of {self.total} cases", at_once=self.meter.live)

    def end(self) -> None:
        if self.folded:
            counts = ", ".join(f"{count} {badge(name)}" for name, count in self.folded.items())
            line(f"  {'and ' if self.rows else ''}{counts}; -v shows each")

    def _add_row(self, case: CaseResult) -> None:
        self.rows += 1
        if case.verdict != "AC":
            self.failures += 1
        name = pad(printable(case.name, keep=""), self.columns)
        figures = f"{case.cpu:6.3f} s  {case.memory:6.1f} MiB"
        reason = printable(case.reason, keep="")
        if room := screen_width():  # the reason is given in full below the table
            reason = clip(reason, max(room - width(name) - 32, 12))
        line(f"  {name}  {badge(case.verdict, 4)} {figures}  {reason}".rstrip())


def conclude(result: Result, commands: Commands, verbose: bool = False, caveat: str = "") -> None:
    """Print the first failure, or else the cases that have something to show, then the verdict."""
    failed = [case for case in result.cases if case.verdict not in PASSING]
    shown = failed[:1] if failed and not verbose else result.cases
    for case in shown:
        if case.evidence:
            line()
            reason = f": {printable(case.reason)}" if case.reason else ""
            headline(case.verdict, f" on {printable(case.name)}{reason}")
            show_case(case, whole=len(result.cases) == 1)
    if commands.rerun:
        line(paint(f"rerun: {commands.rerun}", "dim"))
    if commands.accept:
        line(paint(f"if right: {commands.accept}", "dim"))
    if result.log:
        show_log(result.log, is_build=result.verdict == "CE")
    line()
    if result.score:
        rows = list(_group_rows(result.score.groups))
        print_table(("group", "points", "verdict"), rows, STYLES)
        line()
    if caveat and result.verdict == "AC":
        line(paint(wrapped(printable(caveat)), "dim"))
    headline(result.verdict, f"  {summary(result)}")
    sys.stdout.flush()


def _group_rows(groups: Sequence[GroupScore], indent: str = "") -> Iterator[tuple[str, str, str]]:
    for group in groups:
        points = f"{group.score:g}"
        if math.isfinite(group.max_score):
            points += f"/{group.max_score:g}"
        yield indent + group.name, points, group.verdict or ""
        yield from _group_rows(group.groups, indent + "  ")


def show_case(case: CaseResult, whole: bool = False) -> None:
    if case.evidence:
        show_evidence(case.evidence, whole)
    if case.subtest:
        _show_subtest(case.subtest)
    if case.hint:
        text = wrapped(f"hint: {printable(case.hint)}").removeprefix("hint:")
        line(paint("hint:", "bold yellow") + text)


def _show_subtest(test: Subtest) -> None:
    line(paint(f"test {test.number} of {test.total} fails; alone, its input is:", "bold"))
    rows = as_text(test.input).splitlines()
    shown = [(number, clip(row, 100)) for number, row in enumerate(rows[:_SUBTEST_LINES], 1)]
    if len(rows) > _SUBTEST_LINES:
        shown.append((0, ""))  # no line has this number, so it marks a gap
    _show_excerpt(Excerpt(tuple(shown)), "")


def summary(result: Result) -> str:
    if not result.cases:
        return printable(result.reason, keep="")
    accepted = sum(case.verdict == "AC" for case in result.cases)
    unproven = sum(case.verdict == "DONE" for case in result.cases)
    counts = f"{accepted}/{len(result.cases) - unproven} cases passed"
    differing = sum(case.differs for case in result.cases)
    if differing:
        counts += f", {differing} to check by eye"
    if unproven > differing:
        counts += f", {unproven - differing} without an answer"
    if result.score:
        bound = f" of {result.score.most:g}" if math.isfinite(result.score.most) else ""
        counts = f"{result.score.earned:g}{bound} points, {counts}"
    return f"{counts}, slowest {result.slowest:.3f} s, peak {result.peak:.1f} MiB"


def show_evidence(evidence: Evidence, whole: bool = False) -> None:
    files = {"input": evidence.input, "expected": evidence.expected, "actual": evidence.actual}
    for title, excerpt in files.items():
        if excerpt:
            line(paint(f"{title}:", "bold"))
            _show_excerpt(excerpt, "green" if title == "expected" else "red")
    if evidence.transcript:
        line(paint("transcript:", "bold"))
    for speaker, text in evidence.transcript:
        rows = text.splitlines()[:10] if speaker else ["..."]
        for row in rows:
            line(f"  {paint(pad(speaker, 10), 'dim')} | {printable(row)}")
    if evidence.errors.strip():
        line(paint("standard error:", "bold"))
        show_log(evidence.errors, whole=whole)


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


def show_log(text: str, *, is_build: bool = False, whole: bool = False) -> None:
    """Show a long text's start and end; of a compiler's, the start, where an editor can read it."""
    rows = text.rstrip().split("\n")
    if len(rows) > _LOG_LINES + 1 and not whole:
        start = _LOG_LINES if is_build else _LOG_LINES // 2
        rows = [*rows[:start], "...", *rows[len(rows) - _LOG_LINES + start :]]
    for row in rows:
        line("  " + (printable(row) if whole else clip(printable(row), 400)))


def print_board(
    results: Mapping[str, Result | None], letters: Mapping[str, str], in_brief: bool
) -> None:
    """One line of status for each problem that --watch knows of. `letters` go by the ids too.

    `in_brief` puts several on one line, which leaves the screen to a failure above.
    """
    if in_brief and len(results) > 1:
        states = (
            f"{printable(letters.get(name, name))}:{badge(each.verdict) if each else '-'}"
            for name, each in sorted(results.items())
        )
        line(wrapped("  ".join(states)))
        return
    line()
    rows = []
    for problem, result in sorted(results.items()):
        name = f"{letters[problem]}  {problem}" if problem in letters else problem
        if result is None:
            rows.append((name, "", ""))
        else:
            is_unjudged = result.verdict in ("CE", "JE")
            rows.append((name, result.verdict, result.reason if is_unjudged else summary(result)))
    print_table(("problem", "verdict", ""), rows, STYLES)


class ExpectationTable:
    """`judge test --all`: one row a program."""

    def __init__(self, names: Sequence[tuple[str, str]]) -> None:
        self.columns = [max(map(width, column)) for column in zip(*names, strict=True)]
        self.is_narrow = sum(self.columns) + 42 > (screen_width() or 1 << 20)
        self.problem = ""  # of the last row; a narrow table names each problem once, above its rows

    def add(self, result: Result, name: str) -> None:
        problem = printable(result.problem, keep="")
        if self.is_narrow and problem != self.problem:
            line(paint(problem, "bold"))
        self.problem = problem
        problem_columns, name_columns = self.columns
        start = "" if self.is_narrow else pad(problem, problem_columns)
        name = pad(printable(name, keep=""), name_columns)
        figures = f"{result.slowest:6.3f} s of {pad(f'{result.time_limit:g} s', 5)}"
        if result.score:
            figures += f" {result.score.earned:5g} points"
        else:
            figures += f" {result.peak:6.1f} MiB"
        if result.is_as_expected:
            note = paint("ok", "green")
        else:
            expected = result.unmet or " or ".join(result.expected)
            note = paint(f"FAILED: expected {printable(expected, keep='')}", "red")
        line(f"{start}  {name}  {badge(result.verdict, 4)} {figures}  {note}")
        if not result.is_as_expected and result.reason:
            names = (case.name for case in result.cases if case.verdict == result.verdict)
            where = next((f"{name}: " for name in names), "")
            line("  " + printable(where + result.reason, keep=""))
