"""A solution's dialogue with the interactor, and the verdict that follows from it."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from judge.errors import JuryError
from judge.execute.dialogue import Party, converse
from judge.execute.launcher import Limits, Run
from judge.execute.worker import Worker
from judge.grade import verdict
from judge.grade.checker import Checker
from judge.grade.programs import Built
from judge.grade.protocols.calls import CaseFiles
from judge.grade.verdict import Crash, Ruling

# How an interactor dies when it reads from a solution that has already left.
_CRASH_AT_END_OF_INPUT = 71  # see jury_host.py
_JAVA_END_OF_INPUT = "NoSuchElementException"
_FLUSH_HINT = "; flush the output after each line (flush=True, std::endl, fflush)"


class Interaction:
    """Creating one runs both programs to their ends."""

    def __init__(
        self, worker: Worker, solution: Party, interactor: Checker, case: CaseFiles
    ) -> None:
        self._interactor = interactor
        self._seat = worker.seat("jury")
        self._call = interactor.convention.interactor_call(worker, case.within_reach(worker))
        program, arguments = interactor.command(self._call)
        # It spends most of its time waiting for the solution, so it must outlast it.
        limits = interactor.limits._replace(wall=interactor.limits.cpu + 3 * solution.limits.guard)
        party = Party(self._seat, program, limits, arguments)
        self.dialogue = converse(solution, party, self._is_rejection)

    def ruling(
        self, limits: Limits, crash: Crash, on_acceptance: Callable[[Ruling], Ruling]
    ) -> Ruling:
        """Give the verdict. `on_acceptance` has the last word if all else went well."""

        def after_clean_run() -> Ruling:
            ruling = self._interactors_ruling()
            return on_acceptance(ruling) if ruling.verdict == "AC" else ruling

        dialogue = self.dialogue
        solution_hung = dialogue.solution.stopped == "idle" and not dialogue.exchanges
        both_hung = solution_hung and dialogue.interactor.stopped
        early = None
        if (dialogue.interactor_first or both_hung) and self._is_rejection(dialogue.interactor):
            early = self._interactors_ruling()
        ruling = verdict.decide(dialogue.solution, limits, crash, after_clean_run, early)
        return self._explained(ruling) if ruling.verdict == "TLE" else ruling

    def _is_rejection(self, run: Run) -> bool:
        return not self._interactor.accepts(self._call, self._seat, run)

    def _interactors_ruling(self) -> Ruling:
        run = self.dialogue.interactor
        try:
            return self._interactor.ruling(self._call, self._seat, run)
        except JuryError:
            if self.dialogue.interactor_first or not self._died_at_end_of_input(run):
                raise
            return Ruling("WA", "the solution ended before the dialogue did")

    def _died_at_end_of_input(self, run: Run) -> bool:
        crash = self._interactor.built.crash(run, self._seat)
        return run.exit == _CRASH_AT_END_OF_INPUT or _JAVA_END_OF_INPUT in crash.cause

    def _explained(self, timeout: Ruling) -> Ruling:
        """Tell a dialogue that is too long from one in which each side waits for the other."""
        run = self.dialogue.solution
        exchanges = self.dialogue.exchanges
        is_idle = run.stopped == "idle"
        if exchanges:
            said = f"still talking after {exchanges:,} exchanges in {run.wall:.1f} s"
            if is_idle:
                return Ruling("TLE", said, still_talking=True)
            return Ruling("TLE", f"{timeout.reason}; {said}")
        if is_idle:
            return Ruling("TLE", timeout.reason + _FLUSH_HINT)
        return timeout


def trusted_log(
    worker: Worker, solution: Built, limits: Limits, interactor: Checker, given: Path
) -> Path:
    """Return the log of a dialogue with a trusted solution. A checker takes it for the answer."""
    log = worker.file("log", b"")
    seat = worker.seat("trusted")
    party = Party(seat, solution.program, limits)
    interaction = Interaction(worker, party, interactor, CaseFiles(given, log, None))
    crash = solution.crash(interaction.dialogue.solution, seat)
    ruling = interaction.ruling(limits, crash, lambda accepted: accepted)
    if ruling.verdict != "AC":
        name = solution.submission.shown
        raise JuryError(f"{name} failed: {ruling.reason}", solution.errors(seat))
    return log
