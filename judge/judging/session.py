"""One solution on a problem: render, build, run the cases, and sum up."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from functools import cache as once
from functools import partial
from pathlib import Path

from judge.config.workspace import KIT_PROBLEMS, Workspace
from judge.errors import JuryError, UserError, shown
from judge.execute.build import Builder, Conditions
from judge.execute.sandbox import Sandbox
from judge.execute.worker import disk_trouble
from judge.grade import programs, scores, verdict
from judge.grade.case_judge import CaseJudge, Detail
from judge.grade.checker import Checker
from judge.grade.jury import BuildRequest, Jury
from judge.grade.programs import Built, CompileError
from judge.grade.results import CaseResult, Result
from judge.inputs import made_cases, trusted
from judge.judging.limits import limits_for
from judge.judging.linking import TINY_LIMIT, StaticBuild, site_links_statically
from judge.judging.options import Options
from judge.judging.parallel import ParallelCases
from judge.judging.target import target_for
from judge.problem.model import Case, Problem
from judge.render.submission import render
from judge.storage import cache

_SUBTEST_SECONDS = 1  # no search for a failing test starts later than this after the first


class Session:
    """Creating one renders the solution and settles its limits; nothing is run yet."""

    def __init__(
        self, problem: Problem, file: Path, workspace: Workspace, options: Options, builder: Builder
    ) -> None:
        if options.several_answers:
            problem = problem.with_several_answers()
        self.options = options
        self.workspace = workspace
        self.builder = builder
        self.pool = builder.pool
        self.sandbox = sandbox_for(problem, workspace, builder) if options.sandbox else None
        target, self.notes = target_for(file, problem, options, workspace.settings)
        self.submission = render(file, target, workspace, confined=options.sandbox)
        self.jury = Jury(problem, workspace, builder, self.sandbox)
        self.limits = limits_for(problem, target, options, workspace.settings)
        self.stated_comparison = problem.checking.comparison
        comparison = options.applied(problem.on(target.site).checking.comparison)
        self.problem = problem.compared_by(comparison)
        if options.changes_comparison and (problem.checking.checker or problem.checking.interactor):
            self.notes.append("the problem's own program decides, so no comparison applies")
        self.heading = Result(
            problem.id,
            shown(file),
            target.language.name,
            self.limits.solution.cpu,
            self.limits.solution.memory,
            submission=self.submission.text,
            sources=frozenset(line.file for line in self.submission.lines if line.file),
        )
        self.warnings = ""  # the compiler's, once the solution is built
        self.told: list[str] = []  # the notes that the user has been given

    @property
    def is_loosened(self) -> bool:
        """Whether a solution could pass here that fails on the problem's own terms."""
        comparison = self.problem.checking.comparison
        return self.limits.are_loosened or comparison.is_looser_than(self.stated_comparison)

    @property
    def is_tightened(self) -> bool:
        """Whether a solution could fail here that passes on the problem's own terms."""
        options = self.options
        if options.debug or options.defines or options.site not in (None, self.problem.site):
            return True
        comparison = self.problem.checking.comparison
        return self.limits.are_tightened or self.stated_comparison.is_looser_than(comparison)

    @property
    def conditions(self) -> Conditions:
        stack = self.submission.target.site.java_stack
        memory = self.limits.solution.memory
        unbuffered = self.problem.programs.unbuffered_solution
        return Conditions(
            memory,
            stack,
            self.options.debug,
            self.sandbox,
            unbuffered,
            stack=self.limits.solution.stack,
        )

    def build(self) -> Built:
        """Raises CompileError if the solution is at fault, and JuryError if the machine is."""
        return self._build()[0]

    def _build(self) -> tuple[Built, StaticBuild | None]:
        """Return the build, and a way to link it as the site does if it is not so linked."""
        worker = self.pool.worker()
        static = None
        if site_links_statically(self.submission, self.conditions):
            static = StaticBuild(self.submission, self.builder, self.conditions)
        try:
            built = static(worker) if static and self.conditions.memory <= TINY_LIMIT else None
            if built:
                static = None
            else:
                built = programs.build(self.submission, self.builder, self.conditions, worker)
        except OSError as error:
            raise disk_trouble(error, self.pool.scratch.parent) from None
        self.warnings = built.warnings
        return built, static

    def prepare(self, more: Sequence[BuildRequest] = (), detail: Detail = "") -> CaseJudge:
        """Build the solution, then side by side the checker, the interactor and `more`."""
        problem = self.problem
        if problem.refusal:
            raise UserError(problem.refusal.reason)
        solution, static = self._build()
        if self.submission.target.language.family in ("c", "cpp"):
            from judge.judging.alone import require_alone

            require_alone(solution, self.builder, self.conditions, self.pool.worker())
        checker = self._request_for(problem.checking.checker)
        interactor = self._request_for(problem.checking.interactor)
        self.jury.prepare([request for request in (checker, interactor, *more) if request])
        source = programs.source_of(self.submission)
        check_toolchain = once(
            lambda worker: self.builder.check_toolchain(source, self.conditions, worker)
        )
        return CaseJudge(
            problem,
            solution,
            self.limits.solution,
            self._checker(checker),
            self._checker(interactor),
            check_toolchain,
            detail,
            static,
        )

    def _request_for(self, path: Path | None) -> BuildRequest | None:
        return BuildRequest(path, optimised=self.problem.checking.optimised) if path else None

    def _checker(self, request: BuildRequest | None) -> Checker | None:
        if request is None:
            return None
        return Checker(self.jury.program(request), self.problem.checking, self.limits.checker)

    def judge(
        self,
        cases: Sequence[Case],
        report: Callable[[CaseResult], None] = lambda _: None,
        *,
        stop_early: bool = False,
        detail: Detail = "",
    ) -> Result:
        """Judge these cases; `report` gets each one's final result, in order."""
        cases = [self._with_options(case) for case in cases]
        results: list[CaseResult] = []

        def run(batch: list[Case]) -> None:
            for result in parallel.results(batch, stop_early):
                results.append(result)
                report(result)

        try:
            work = made_cases.Work(cases, self.jury, self.limits.trusted)
            # The samples need not wait for the programs that make the other cases.
            early = work.at_hand if work.missing and not stop_early else []
            case_judge = self.prepare([] if early else work.requests, detail)
            parallel = ParallelCases(case_judge, self.pool)
            if early:
                run(early)
                self.jury.prepare(work.requests)
            ready = work.complete(case_judge.checker)
        except CompileError as error:
            return self.heading._replace(verdict="CE", reason=error.reason, log=error.log)
        except JuryError as error:
            return self.heading._replace(verdict="JE", reason=error.reason, log=error.details)
        self.notes += work.notes
        run(ready[len(early) :])
        if not stop_early:
            results = self._with_subtests(case_judge, ready, results)
        return self.summed_up(results)

    def _with_options(self, case: Case) -> Case:
        if case.comparison is None:
            return case
        return case._replace(comparison=self.options.applied(case.comparison))

    def _with_subtests(
        self, case_judge: CaseJudge, cases: list[Case], results: list[CaseResult]
    ) -> list[CaseResult]:
        """Name the failing test in the first failed case, and in more while that is quick."""
        deadline = time.monotonic() + _SUBTEST_SECONDS
        solver = partial(self._quick_solver, case_judge)
        named = []
        for case, result in zip(cases, results, strict=True):
            if _may_hold_many_tests(result) and time.monotonic() < deadline:
                from judge.judging.subtests import first_failing

                found = first_failing(case_judge, self.pool.worker(), case, result.verdict, solver)
                result = result._replace(subtest=found)
            named.append(result)
        return named

    def _quick_solver(self, case_judge: CaseJudge) -> Built | None:
        """Return the reference, if it is sound; a brute force would be too slow for a case."""
        candidates = trusted.candidates(self.jury, self.submission.source)
        references = [each for each in candidates if each.role == "reference"]
        if not references:
            return None
        try:
            return trusted.first_sound(references[-1].files, self.jury, case_judge.checker, [])
        except JuryError:
            return None

    def with_sanitizers(self) -> Session:
        """Return the same session, built as under --debug. That takes more time and memory."""
        from copy import copy

        other = copy(self)
        other.options = self.options._replace(debug=True)
        other.limits = self.limits.for_sanitizers()
        return other

    def with_cpu_at_most(self, seconds: float) -> Session:
        from copy import copy

        other = copy(self)
        limits = self.limits.solution
        shorter = limits._replace(cpu=min(limits.cpu, round(seconds, 1)))
        other.limits = self.limits._replace(solution=shorter)
        return other

    def summed_up(self, results: Sequence[CaseResult]) -> Result:
        overall = verdict.overall(result.verdict for result in results)
        if overall == "AC" and any(result.differs for result in results):
            overall = "DONE"  # that output may be wrong, so the others prove nothing
        reason = next((each.explained for each in results if each.verdict == overall), "")
        scoring = self.problem.scoring
        if overall == "AC" and scoring and (shortfall := scores.shortfall(scoring, results)):
            overall = "WA"
            reason = shortfall
        return self.heading._replace(
            verdict=overall,
            cases=tuple(results),
            reason=reason,
            warnings=self.warnings,
            score=scores.score(self.problem, results),
        )


def _may_hold_many_tests(result: CaseResult) -> bool:
    """Tell a wrong answer or a crash on a case whose answer has several lines."""
    if result.verdict not in ("WA", "RE") or not result.evidence:
        return False
    answer = result.evidence.expected
    return answer is not None and len(answer.lines) > 1


def sandbox_for(problem: Problem, workspace: Workspace, builder: Builder) -> Sandbox:
    own = [workspace.root] if workspace.root else []
    return Sandbox((*problem.folders, *own, KIT_PROBLEMS, cache.folder(), builder.pool.scratch))
