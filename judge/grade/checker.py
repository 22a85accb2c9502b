"""A problem's checker or interactor, called and understood by its protocol."""

from __future__ import annotations

import re
from pathlib import Path

from judge.errors import JuryError
from judge.execute.launcher import Limits, Run
from judge.execute.worker import Program, Seat, Worker
from judge.grade import protocols
from judge.grade.canonical import trimmed
from judge.grade.programs import Built
from judge.grade.protocols.calls import Call, CaseFiles, Reply, last_words, share_in, text_of
from judge.grade.verdict import Ruling
from judge.problem.model import Checking

_KATTIS_STATUSES = (42, 43)


class Checker:
    """A checker or an interactor."""

    def __init__(self, built: Built, checking: Checking, limits: Limits) -> None:
        self.built = built
        self.checking = checking
        self.limits = limits
        self.convention = protocols.convention(checking.protocol, checking.arguments)

    @property
    def name(self) -> str:
        return self.built.submission.shown

    def command(self, call: Call) -> tuple[Program, list[str]]:
        """Return the program, with access to the call's files, and its arguments."""
        program = self.built.program
        if program.cell:
            named = [each for each in call.arguments if isinstance(each, Path)]
            named += call.reads
            program = program._replace(cell=program.cell.reading(named).writing(call.writes))
        return program, [str(each) for each in call.arguments]

    def check(
        self, worker: Worker, given: Path, output: Path, answer: Path, flags: tuple[str, ...]
    ) -> Ruling:
        """Run it as a checker. Raises JuryError if it gives no verdict."""
        if self.checking.trimmed:
            output = worker.file("trimmed output", trimmed(output))
            answer = worker.file("trimmed answer", trimmed(answer))
        case = CaseFiles(given, output, answer, flags or self.checking.flags)
        call = self.convention.checker_call(worker, case.within_reach(worker))
        program, arguments = self.command(call)
        seat = worker.seat("jury")
        afresh = self.checking.protocol == "kattis"
        run = seat.run(program, self.limits, arguments, stdin=call.stdin, afresh=afresh)
        ruling = self.ruling(call, seat, run)
        if self.checking.protocol == "testlib" and ruling.verdict == "AC" and run.exit == 0:
            return self._unless_contradicted(worker, case, answer, text_of(seat.output))
        return ruling

    def accepts(self, call: Call, seat: Seat, run: Run) -> bool:
        """Tell whether a finished call gave the solution all of the case, or a part of it."""
        try:
            ruling = self.ruling(call, seat, run)
        except JuryError:
            return False
        return ruling.verdict == "AC" or ruling.share is not None

    def ruling(self, call: Call, seat: Seat, run: Run) -> Ruling:
        """Read the verdict of a finished call. Raises JuryError if it gave none."""
        ruling = None
        if not run.stopped:
            reply = Reply(self.name, run.exit, seat.output, seat.errors, call.writes)
            ruling = self.convention.read(reply)
        if ruling is None or (ruling.verdict == "WA" and self._has_thrown(seat, run)):
            raise self._failure(seat, run)
        return ruling

    def _has_thrown(self, seat: Seat, run: Run) -> bool:
        """After an uncaught exception the JVM exits with 1, which in testlib means WA."""
        is_java = self.built.submission.filename.endswith(".java")
        return is_java and bool(self.built.crash(run, seat).cause)

    def _failure(self, seat: Seat, run: Run) -> JuryError:
        failure = self.built.failure(run, seat, self.limits)
        reason = failure.reason
        is_explained = run.stopped or self.built.crash(run, seat).cause
        if not is_explained and (said := last_words(seat.errors, seat.output)):
            reason += f": {said}"
        if run.exit in _KATTIS_STATUSES:
            reason += '; for that convention, write "protocol: kattis"'
        return JuryError(reason, failure.details)

    def _unless_contradicted(
        self, worker: Worker, case: CaseFiles, answer: Path, printed: str
    ) -> Ruling:
        """Exit status 0 means AC in testlib, but a checker that prints may mean something else."""
        if re.match(r"(?i)(wa|wrong|incorrect)\b", printed):
            raise JuryError(
                f'{self.name} printed "{printed[:40]}" but exited with 0; it must exit with 1'
            )
        share = share_in(printed)
        if share is None:
            return Ruling("AC")
        mend = 'as a CMS checker does; if problem.yaml names it, add "protocol: cms" there'
        if share == 1:
            # CMS passes the answer before the output, so it may have checked the answer only.
            as_cms = Checker(self.built, Checking(protocol="cms"), self.limits)
            if as_cms.check(worker, case.given, case.output, answer, ()).verdict == "AC":
                return Ruling("AC", note=f"{self.name} prints a score, {mend}")
        raise JuryError(f"{self.name} exited with 0 but printed a score, {mend}")
