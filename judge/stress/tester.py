"""The solution under test, and the programs that say whether it has failed on an input."""

from __future__ import annotations

import math
import time
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Protocol, TypeVar

from judge.errors import JuryError, OverLimitError
from judge.execute.launcher import Limits
from judge.execute.worker import Worker
from judge.grade.jury import BuildRequest
from judge.grade.programs import Built
from judge.grade.results import CaseResult
from judge.grade.verdict import PASSING
from judge.inputs import formats, trusted, validator
from judge.inputs.generator import Draw
from judge.judging.session import Session
from judge.problem.model import Case
from judge.stress import doubts
from judge.stress.legality import Legality
from judge.stress.outcome import Failure, Outcome, Progress
from judge.stress.slowness import Slowness

_BRUTE_SECONDS = 1  # for a brute force on an input that was not made with it in mind
_MOST_SLOW = 2  # times that a program is too slow at one level, before it is asked no more there
_OUTPUT_KEPT = 1 << 20  # bytes
_UNREPEATED = (
    "a wrong answer did not come again in a fresh run, so a program may depend on chance or on "
    "the order of a set; the input was {}"
)


class Attempt(Protocol):
    @property
    def failure(self) -> Failure | None: ...

    @property
    def has_passed(self) -> bool:
        """Whether the solution was tested in full, and did not fail."""


A = TypeVar("A", bound=Attempt)


class Tester:
    def __init__(
        self,
        session: Session,
        progress: Progress,
        more: Sequence[BuildRequest] = (),
        *,
        compare: bool = True,
        deadline: float = math.inf,
    ) -> None:
        """Builds every program, `more` among them. Raises CompileError and JuryError."""
        self.session = session
        self.pool = session.pool
        self.progress = progress
        self.deadline = deadline  # by time.monotonic(); searching and shrinking end there
        self._candidates: list[trusted.Candidate] = []
        checking = session.problem.checking
        if compare and checking.can_reject and not checking.interactor:
            self._candidates = trusted.candidates(session.jury, session.submission.source)
        first = [BuildRequest(each.files[0]) for each in self._candidates[:1]]
        self.case_judge = session.prepare([*more, *first, *validator.requests(session.jury)])
        # The trusted answer may be as far from the truth as the solution's, on its other side.
        problem = self.case_judge.problem
        self._comparison = problem.checking.comparison.doubled()
        session.notes += formats.warnings(session.problem)
        self.validator = validator.Validator(session.jury, session.limits.checker)
        self._solvers: dict[trusted.Candidate, Built] = {}
        self._slow: Counter[tuple[trusted.Candidate, int | None]] = Counter()  # by level
        self.slowness = Slowness()  # of the brute force
        self._legality: Legality | None = None
        self._trusts_forks = True
        self._build_solvers(1)

    @property
    def checks_answers(self) -> bool:
        return bool(self._candidates or self.case_judge.interactor)

    def add_fallback(self) -> None:
        """Get the second trusted program ready, for inputs on which the first is too slow."""
        self._build_solvers(2)

    def _build_solvers(self, count: int) -> None:
        session = self.session
        for candidate in self._candidates[len(self._solvers) : count]:
            self._solvers[candidate] = trusted.first_sound(
                candidate.files, session.jury, self.case_judge.checker, session.notes
            )

    def watch_legality(self) -> None:
        """Let `objection` consult the trusted program. Call this while no job is running."""
        if self._solvers and not self._legality:
            solver = next(reversed(self._solvers.values()))  # the fastest
            has_time = time.monotonic() < self.deadline
            self._legality = Legality(self.session, solver, self.case_judge.checker, has_time)

    def objection(self, worker: Worker, failure: Failure) -> str:
        """Return why a failing input looks illegal, if it does."""
        if not self._legality:
            return ""
        return self._legality.objection(worker, failure)

    def _on_samples(self) -> list[CaseResult]:
        worker = self.pool.worker()
        cases = [case for case in trusted.samples(self.session.problem) if case.answer is not None]
        return [self.case_judge.judge(worker, case) for case in cases]

    def passes_samples(self) -> bool:
        results = self._on_samples()
        return bool(results) and all(result.verdict in PASSING for result in results)

    def doubted_if_another_answer(self, found: Outcome, unshrunk: Failure) -> Outcome:
        """A wrong answer is in doubt if a sample, too, only seems to be answered otherwise."""
        if not unshrunk.result.may_be_right:
            return found
        if not any(result.may_be_right for result in self._on_samples()):
            return found
        return found._replace(certain=None, doubt=doubts.ANOTHER_ANSWER, may_be_right=True)

    def answer(
        self, worker: Worker, text: bytes, *, quickly: bool = False, level: int | None = None
    ) -> Path | None:
        """Ask the brute force, and where it is too slow the reference; none if there is neither.

        Inputs of one level are about equally hard. Raises JuryError, or OverLimitError if
        every program is too slow.
        """
        too_slow = None
        for candidate, solver in self._solvers.items():
            if level is not None and self._slow[candidate, level] >= _MOST_SLOW:
                too_slow = OverLimitError(f"{solver.submission.shown} is too slow")
                continue
            try:
                return self._ask(candidate, worker, text, quickly)
            except OverLimitError as error:
                self._slow[candidate, level] += 1
                too_slow = OverLimitError(error.reason, _with_input(error.details, text))
            except JuryError as error:
                raise JuryError(error.reason, _with_input(error.details, text)) from None
        if too_slow:
            raise too_slow
        return None

    @property
    def trusted_programs(self) -> list[trusted.Candidate]:
        """Those that are built, and have not been given up."""
        return list(self._solvers)

    def give_up(self, candidate: trusted.Candidate) -> None:
        del self._solvers[candidate]

    def quick_answer(self, candidate: trusted.Candidate, worker: Worker, text: bytes) -> Path:
        """Ask this one program. Raises JuryError, or OverLimitError if it is too slow."""
        return self._ask(candidate, worker, text, quickly=True)

    def _ask(
        self, candidate: trusted.Candidate, worker: Worker, text: bytes, quickly: bool
    ) -> Path:
        solver = self._solvers[candidate]
        limits = self._limits(candidate, quickly)
        given = worker.file("input", text)
        seat = worker.seat("trusted")
        try:
            return solver.answer(worker, limits, given, self.case_judge.problem)
        finally:
            if candidate.role == "brute":
                self.slowness.count_run(solver.submission.shown, text, seat.cpu, limits.cpu)

    def _limits(self, candidate: trusted.Candidate, quickly: bool) -> Limits:
        limits = self.session.limits
        if not quickly:
            return limits.checker
        seconds = _BRUTE_SECONDS if candidate.role == "brute" else 2 * limits.stated.cpu
        return limits.checker._replace(cpu=seconds)

    def case(self, name: str, text: bytes, answer: Path | None) -> Case:
        return Case(name, text, str(answer) if answer else None, comparison=self._comparison)

    def by_forks(self, worker: Worker, attempt: Callable[[], A]) -> A:
        """Make an attempt with Python programs forked, and confirm a wrong answer without that.

        A run that ends badly is a fresh one already. A thread that dies in a run that ends well
        may give RE or MLE, which is not confirmed.
        """
        if not self._trusts_forks:
            return attempt()
        before = worker.forks
        with worker.forking():
            first = attempt()
        if worker.forks == before or not first.failure or first.failure.result.verdict != "WA":
            return first
        second = attempt()
        if second.has_passed and self._trusts_forks:
            self._trusts_forks = False
            text = doubts.in_one_line(first.failure.draw.text)
            self.session.notes.append(_UNREPEATED.format(text))
        return second

    def test(
        self, worker: Worker, draw: Draw, answer: Path | None, slack: float = 1
    ) -> Failure | None:
        case = self.case("stress", draw.text, answer)
        return self.failure(worker, draw, answer, self.case_judge.judge(worker, case, slack=slack))

    def failure(
        self, worker: Worker, draw: Draw, answer: Path | None, result: CaseResult
    ) -> Failure | None:
        """Keep the files of the run that has just ended, if it failed. JE is raised."""
        if result.verdict == "JE":
            raise JuryError(result.reason, result.evidence.errors if result.evidence else "")
        if result.verdict in PASSING:
            return None
        with open(worker.seat("solution").output, "rb") as output:
            actual = output.read(_OUTPUT_KEPT)
        return Failure(draw, answer.read_bytes() if answer else None, actual, result)


def _with_input(details: str, text: bytes) -> str:
    return f"{details}on the input:\n{text[:400].decode(errors='replace')}"
