"""One solution on one case."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Literal

from judge.errors import JuryError
from judge.execute.launcher import Limits, Run
from judge.execute.worker import Worker, disk_trouble
from judge.grade import case_data, excerpt, points, streams, verdict
from judge.grade.canonical import raw
from judge.grade.checker import Checker
from judge.grade.compare import Difference, agree, compare
from judge.grade.programs import Built, CompileError
from judge.grade.protocols.calls import CaseFiles
from judge.grade.results import CaseResult, Evidence
from judge.grade.verdict import Ruling
from judge.problem.model import Case, Problem, Verdict
from judge.records import NamedTuple

Detail = Literal["", "all", "whole"]
_LOG_MEND = 'if the verdict depends on it, add "checker" to problem.yaml'
_SHARED_LIBRARIES = 5  # MiB; all of libc, libm and libstdc++
_NOT_STATIC = (
    "the site links statically and this machine cannot, so the memory here includes about 2 MiB of "
    "shared libraries; install the static libc and libstdc++"
)
_ERRORS_SHOWN = 6000  # bytes
_WHOLE_ERRORS_SHOWN = 1 << 19


class CaseJudge(NamedTuple):
    """A built solution and all that judging it needs."""

    problem: Problem
    solution: Built
    limits: Limits
    checker: Checker | None
    interactor: Checker | None
    check_toolchain: Callable[[Worker], None]  # raises JuryError if the toolchain is broken
    detail: Detail = ""  # "all" keeps evidence of passing cases too, and "whole" cuts none of it
    static: Callable[[Worker], Built | None] | None = None  # links it as the site does, if it can

    def judge(self, worker: Worker, case: Case, *, slack: float = 1) -> CaseResult:
        """Run and grade. The program may use `slack` times its CPU limit before it is stopped."""
        try:
            result = _CaseRun(self, worker, case).result(slack)
            excess = result.memory - self.limits.memory
            if self.static and result.verdict == "MLE" and 0 < excess <= _SHARED_LIBRARIES:
                again = self._judge_static(self.static, worker, case, slack)
                return again or result._replace(note=_NOT_STATIC)
            return result
        except OSError as error:
            trouble = disk_trouble(error, worker.folder.parents[1])
            if not isinstance(trouble, JuryError):
                raise
            return CaseResult(case.name, "JE", reason=trouble.reason)

    def _judge_static(
        self, build: Callable[[Worker], Built | None], worker: Worker, case: Case, slack: float
    ) -> CaseResult | None:
        try:
            solution = build(worker)
        except CompileError:
            return None
        if solution is None:
            return None
        return self._replace(solution=solution, static=None).judge(worker, case, slack=slack)


class _CaseRun:
    """One case being judged, and what is learnt on the way."""

    def __init__(self, case_judge: CaseJudge, worker: Worker, case: Case) -> None:
        self.case_judge = case_judge
        self.problem = case_judge.problem
        self.solution = case_judge.solution
        self.worker = worker
        self.case = case
        self.seat = worker.seat("solution")
        # A program can reopen its standard input for writing, so it gets a copy; an untrusted one
        # gets another than the checker does.
        verbatim = self.problem.storage.verbatim
        self.given = case_data.copied(case.input, worker, "input", verbatim)
        self.stdin = self.given
        if self.solution.program.cell:
            self.stdin = worker.file("stdin", raw(self.given))
        self.answer: Path | None = None
        if case.answer is not None:
            self.answer = case_data.as_file(case.answer, worker, "expected", verbatim)
        self.difference: Difference | None = None
        self.may_be_right = False
        self.turns: list[tuple[str, bytes]] = []
        self.run = Run(0, 0, 0, 0)

    def result(self, slack: float) -> CaseResult:
        details = ""
        try:
            ruling = self.ruling(slack)
        except JuryError as error:
            ruling = Ruling("JE", error.reason)
            details = error.details
        hint = self.hint(ruling.verdict)
        is_shown = ruling.verdict != "AC" or self.case_judge.detail
        return CaseResult(
            self.case.name,
            ruling.verdict,
            cpu=self.run.cpu,
            wall=self.run.wall,
            memory=self.run.memory,
            reason=ruling.reason,
            evidence=self.evidence(details) if is_shown else None,
            cut_short=bool(self.run.stopped),
            note=ruling.note,
            share=ruling.share,
            points=ruling.points,
            still_talking=ruling.still_talking,
            hint=hint,
            may_be_right=self.may_be_right,
            differs=ruling.differs,
        )

    def ruling(self, slack: float) -> Ruling:
        """Raises JuryError if the problem's own programs, or this machine, are at fault."""
        limits = self.case_judge.limits
        enforced = limits._replace(cpu=limits.cpu * slack, wall=limits.guard)
        if self.case_judge.static:  # let it run on, to learn whether it is only just over
            enforced = enforced._replace(
                memory=limits.memory + _SHARED_LIBRARIES, stack=limits.stack or limits.memory
            )
        interactor = self.case_judge.interactor
        ruling = self.interact(interactor, enforced) if interactor else self.batch(enforced)
        ruling = points.settled(ruling, self.case, self.problem)
        if ruling.verdict not in verdict.PASSING:
            self.worker.require_room()
        if ruling.exit_only:
            self.case_judge.check_toolchain(self.worker)
        return ruling

    def hint(self, outcome: Verdict) -> str:
        if outcome in (*verdict.PASSING, "JE"):
            return ""
        from judge.grade import hints

        found = hints.from_source(self.solution.submission, self.problem, outcome)
        if self.difference and self.answer and outcome == "WA":
            rule = self.case.comparison or self.problem.checking.comparison
            found = hints.from_output(self.answer, self.seat.output, rule, self.problem) or found
            if not found and hints.may_be_another_answer(
                self.answer, self.seat.output, self.problem
            ):
                self.may_be_right = True
                return hints.ANOTHER_ANSWER
        return found

    def batch(self, enforced: Limits) -> Ruling:
        solution = self.solution
        limits = self.case_judge.limits
        folder = streams.folder(self.seat, self.problem, self.given)
        stdin = None if self.problem.streams.input_file else self.stdin
        arguments = self.case.arguments
        self.run = self.seat.run(solution.program, enforced, arguments, stdin=stdin, folder=folder)
        ruling = verdict.decide(self.run, limits, solution.crash(self.run, self.seat), self.check)
        if ruling.verdict == "WA" and (crash := solution.thread_crash(self.seat)).cause:
            # Python and Java exit with 0 when a thread dies, such as the one with the big stack.
            explained = Ruling("WA", f"{ruling.reason}; a thread died of {crash.cause}")
            return verdict.decide(self.run, limits, crash, lambda: explained)
        return ruling

    def check(self) -> Ruling:
        """Judge the output of a clean run."""
        case_judge = self.case_judge
        output = self.seat.output
        output_file = self.problem.streams.output_file
        if output_file and not streams.collect(self.seat, self.problem):
            return Ruling("WA", f"the solution wrote no file named {output_file}")
        if case_judge.checker:
            ruling = self.check_by(case_judge.checker, output)
        else:
            ruling = self.compare_with_answers(output)
        site = self.solution.submission.target.site
        if ruling.verdict == "AC" and site.final_newline and _lacks_final_newline(output):
            return Ruling("WA", f"{site.name} wants the output to end in a newline")
        return ruling

    def compare_with_answers(self, output: Path) -> Ruling:
        rule = self.case.comparison or self.problem.checking.comparison
        if self.answer:
            self.difference = compare(self.answer, output, rule)
            if not self.difference:
                return Ruling("AC")
        from judge.grade import accepted

        for other in accepted.answers_to(self.given, self.problem):
            if agree(other, output, rule):
                self.answer = other
                self.difference = None
                return Ruling("AC", "as you accepted it")
            if not self.answer:
                self.answer = other
                self.difference = compare(other, output, rule)
        if not self.difference:
            return Ruling("DONE", "no answer to compare with")
        if self.problem.checking.can_reject:
            return Ruling("WA", self.difference.reason, self.difference.share)
        return Ruling("DONE", "differs from the known answer", differs=True)

    def check_by(self, checker: Checker, output: Path) -> Ruling:
        if self.answer is None:
            return Ruling("DONE", "no answer to give the checker")
        return checker.check(self.worker, self.given, output, self.answer, self.case.flags)

    def interact(self, interactor: Checker, enforced: Limits) -> Ruling:
        from judge.execute.dialogue import Party
        from judge.grade.interaction import Interaction

        log = self.worker.file("log", b"")
        party = Party(self.seat, self.solution.program, enforced, self.case.arguments)
        flags = self.case.flags or interactor.checking.flags
        files = CaseFiles(self.given, log, self.answer, flags)
        interaction = Interaction(self.worker, party, interactor, files)
        self.run = interaction.dialogue.solution
        self.turns = interaction.dialogue.turns
        return interaction.ruling(
            self.case_judge.limits,
            self.solution.crash(self.run, self.seat),
            lambda accepted: self.check_log(accepted, log, interactor),
        )

    def check_log(self, accepted: Ruling, log: Path, interactor: Checker) -> Ruling:
        """Let the checker judge a dialogue that the interactor has accepted."""
        if self.case_judge.checker:
            checked = self.check_by(self.case_judge.checker, log)
            if checked.verdict == "AC" and checked.points is None:
                return checked._replace(points=accepted.points)
            return checked
        if os.stat(log).st_size:
            note = f"{interactor.name} wrote a log that nothing checks"
            if self.problem.takes_our_keys:
                note += f"; {_LOG_MEND}"
            return accepted._replace(note=note)
        return accepted

    def evidence(self, details: str) -> Evidence:
        is_whole = self.case_judge.detail == "whole"
        view = excerpt.whole if is_whole else excerpt.around
        size = _WHOLE_ERRORS_SHOWN if is_whole else _ERRORS_SHOWN
        errors = details or self.solution.errors(self.seat, size)
        given = view(self.given)
        if self.case_judge.interactor:
            turns = tuple((speaker, excerpt.as_text(data)) for speaker, data in self.turns)
            return Evidence(given, errors=errors, transcript=turns)
        difference = self.difference or Difference("")
        return Evidence(
            given,
            view(self.answer, difference.expected) if self.answer else None,
            view(self.seat.output, difference.actual),
            errors,
        )


def _lacks_final_newline(output: Path) -> bool:
    size = os.stat(output).st_size
    return size > 0 and next(raw(output, size - 1)) != b"\n"
