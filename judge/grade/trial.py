"""One solution on one case."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from judge.execute.launcher import Limits, Run
from judge.execute.worker import Worker
from judge.grade import case_data, excerpt, verdict
from judge.grade.canonical import raw
from judge.grade.checker import Checker
from judge.grade.compare import Difference, compare
from judge.grade.programs import Built, JuryError
from judge.grade.results import CaseResult, Evidence
from judge.grade.verdict import Ruling
from judge.problem.model import Case, Problem

# How an interactor dies when it reads from a solution that has already left.
_CRASH_AT_END_OF_INPUT = 71  # see jury_host.py
_JAVA_END_OF_INPUT = "NoSuchElementException"
_FLUSH_HINT = "; flush the output after each line (flush=True, std::endl, fflush)"


class Trial(NamedTuple):
    """A built solution and all that judging it needs."""

    problem: Problem
    solution: Built
    limits: Limits
    checker: Checker | None
    interactor: Checker | None

    def judge(self, worker: Worker, case: Case, *, slack: float = 1) -> CaseResult:
        """Run and grade. The program may use `slack` times its CPU limit before it is stopped."""
        return _Hearing(self, worker, case).result(slack)


class _Hearing:
    def __init__(self, trial: Trial, worker: Worker, case: Case) -> None:
        self.trial, self.worker, self.case = trial, worker, case
        self.seat = worker.seat("solution")
        # A program can reopen its standard input for writing, so it gets a copy; an untrusted one
        # gets another than the checker does.
        untrusted, verbatim = trial.solution.program.cell is not None, trial.problem.verbatim
        self.given = case_data.copied(case.input, worker, "input", verbatim)
        self.stdin = worker.file("stdin", raw(self.given)) if untrusted else self.given
        self.answer: Path | None = None
        if case.answer is not None:
            self.answer = case_data.as_file(case.answer, worker, "expected", verbatim)
        self.difference: Difference | None = None
        self.turns: list[tuple[str, bytes]] = []
        self.run = Run(0, 0, 0, 0)

    def result(self, slack: float) -> CaseResult:
        limits = self.trial.limits
        enforced = limits._replace(cpu=limits.cpu * slack, wall=limits.guard)
        details = ""
        try:
            interactor = self.trial.interactor
            ruling = self.interact(interactor, enforced) if interactor else self.batch(enforced)
        except JuryError as error:
            ruling, details = Ruling("JE", error.reason), error.details
        run = self.run
        evidence = self.evidence(details) if ruling.verdict != "AC" else None
        figures = run.cpu, run.wall, run.memory
        return CaseResult(
            self.case.name, ruling.verdict, *figures, ruling.reason, evidence, bool(run.stopped)
        )

    def batch(self, enforced: Limits) -> Ruling:
        solution = self.trial.solution
        self.seat.start(solution.program, enforced, self.case.arguments, stdin=self.stdin)
        self.run = self.seat.wait()
        crash = solution.crash(self.run, self.seat)
        ruling = verdict.decide(self.run, self.trial.limits, crash, self.check)
        if ruling.verdict == "WA" and (crash := solution.thread_crash(self.seat)).cause:
            # Python and Java exit with 0 when a thread dies, such as the one with the big stack.
            explained = Ruling("WA", f"{ruling.reason}; a thread died of {crash.cause}")
            return verdict.decide(self.run, self.trial.limits, crash, lambda: explained)
        return ruling

    def check(self) -> Ruling:
        trial, output = self.trial, self.seat.output
        if trial.checker:
            ruling = self.check_by(trial.checker, output)
        elif self.answer is None:
            ruling = Ruling("DONE", "no answer to compare with")
        else:
            rule = self.case.comparison or trial.problem.comparison
            self.difference = compare(self.answer, output, rule)
            ruling = Ruling("WA", self.difference.reason) if self.difference else Ruling("AC")
        site = trial.solution.submission.target.site
        if ruling.verdict == "AC" and site.final_newline:
            size = os.stat(output).st_size
            if size and next(raw(output, size - 1)) != b"\n":
                return Ruling("WA", f"{site.name} wants the output to end in a newline")
        return ruling

    def check_by(self, checker: Checker, output: Path) -> Ruling:
        if self.answer is None and not self.trial.interactor:
            return Ruling("DONE", "no answer to give the checker")
        return checker.check(self.worker, self.given, output, self.answer, self.case.flags)

    def interact(self, interactor: Checker, enforced: Limits) -> Ruling:
        from judge.execute.dialogue import Party, converse

        trial, seat = self.trial, self.worker.seat("jury")
        # Relaying counts as the solution's idle time: a long, lively talk gets a second chance.
        for guard in (enforced.guard, enforced.guard * 10):
            log = self.worker.file("log", b"")
            arguments = interactor.arguments(
                self.worker, self.given, log, self.answer, self.case.flags
            )
            cpu = interactor.limits.cpu
            patience = interactor.limits._replace(wall=cpu + 2 * guard)
            talk = converse(
                Party(
                    self.seat,
                    trial.solution.program,
                    enforced._replace(wall=guard),
                    self.case.arguments,
                ),
                Party(seat, interactor.built.program, patience, arguments),
                lambda run: not interactor.accepts(run),
            )
            if not (talk.solution.stopped == "idle" and talk.lively):
                break
        self.run, self.turns = talk.solution, talk.turns

        def interactors_word() -> Ruling:
            try:
                ruling = interactor.ruling(self.worker, seat, talk.interactor)
            except JuryError as error:
                starved = talk.interactor.exit == _CRASH_AT_END_OF_INPUT
                if talk.interactor_first or not (starved or _JAVA_END_OF_INPUT in error.reason):
                    raise
                return Ruling("WA", "the solution ended before the dialogue did")
            if ruling.verdict == "AC" and trial.checker:
                return self.check_by(trial.checker, log)
            return ruling

        hung = talk.interactor.stopped and talk.solution.stopped == "idle"
        early = None
        if (talk.interactor_first or hung) and not interactor.accepts(talk.interactor):
            early = interactors_word()
        crash = trial.solution.crash(self.run, self.seat)
        ruling = verdict.decide(self.run, trial.limits, crash, interactors_word, early)
        if ruling.verdict == "TLE" and self.run.stopped == "idle":
            return Ruling("TLE", ruling.reason + _FLUSH_HINT)
        return ruling

    def evidence(self, details: str) -> Evidence:
        errors = details or self.trial.solution.errors(self.seat)
        given = excerpt.around(self.given)
        if self.trial.interactor:
            turns = tuple((speaker, excerpt.as_text(data)) for speaker, data in self.turns)
            return Evidence(given, errors=errors, transcript=turns)
        _, expected, actual = self.difference or Difference("")
        return Evidence(
            given,
            excerpt.around(self.answer, expected) if self.answer else None,
            excerpt.around(self.seat.output, actual),
            errors,
        )
