"""A solution's cases, run side by side."""

from __future__ import annotations

from collections.abc import Iterator

from judge.execute.pool import Pool
from judge.execute.worker import Worker
from judge.grade import verdict
from judge.grade.case_judge import CaseJudge
from judge.grade.results import CaseResult
from judge.problem.model import Case
from judge.records import NamedTuple

_SLACK = 1.3  # how far past its limit a case may run beside others, to learn if it is near it
_SHOWN = 5  # cases whose files are kept for the report: so many that pass, and so many that fail


class _Attempt(NamedTuple):
    result: CaseResult
    is_doubtful: bool  # it is a TLE that the other cases' load may have caused


class ParallelCases:
    """The cases side by side. One whose TLE the others' load may have caused is run again alone."""

    def __init__(self, case_judge: CaseJudge, pool: Pool) -> None:
        self.case_judge = case_judge
        self.pool = pool
        self.is_crowded = False  # whether the cases now being judged run side by side
        self.with_evidence = {"passed": 0, "failed": 0}
        self.was_slow_alone = False  # true once a case has had TLE in its second run

    def results(self, cases: list[Case], stop_early: bool) -> Iterator[CaseResult]:
        """Yield the final results in order; with `stop_early`, up to the first failure."""
        self.is_crowded = self.pool.jobs > 1 and len(cases) > 1
        for result in self._final_results(cases, stop_early):
            if result.evidence and not self.case_judge.detail:
                kind = "passed" if result.verdict in verdict.PASSING else "failed"
                self.with_evidence[kind] += 1
                if self.with_evidence[kind] > _SHOWN:
                    result = result._replace(evidence=None)
            yield result

    def _final_results(self, cases: list[Case], stop_early: bool) -> Iterator[CaseResult]:
        def ends_judging(result: CaseResult) -> bool:
            return stop_early and result.verdict not in verdict.PASSING

        def ends_batch(attempt: _Attempt) -> bool:
            return attempt.is_doubtful or ends_judging(attempt.result)

        done = 0
        while done < len(cases):
            for result, is_doubtful in self.pool.map(self._attempt, cases[done:], ends_batch):
                if is_doubtful:  # it has ended the batch, so all workers are at rest
                    result = self._run_alone(cases[done])
                done += 1
                yield result
                if ends_judging(result):
                    return

    def _attempt(self, worker: Worker, case: Case) -> _Attempt:
        if not self.is_crowded:
            return _Attempt(self.case_judge.judge(worker, case), is_doubtful=False)
        result = self.case_judge.judge(worker, case, slack=_SLACK)
        # Load explains neither an endless dialogue, nor a case that uses up even its slack in a
        # solution that is known to be slow.
        is_certain = result.still_talking or (self.was_slow_alone and result.cut_short)
        return _Attempt(result, is_doubtful=result.verdict == "TLE" and not is_certain)

    def _run_alone(self, case: Case) -> CaseResult:
        result = self.case_judge.judge(self.pool.worker(), case)
        if result.verdict == "TLE":
            self.was_slow_alone = True
        return result
