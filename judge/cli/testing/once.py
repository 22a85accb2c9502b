"""Judge some files, show the results and record them."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from importlib import import_module
from itertools import count
from pathlib import Path
from threading import Thread

from judge import host
from judge.cli import running
from judge.cli.selection import Selection
from judge.cli.testing.request import Request
from judge.execute.build import Builder
from judge.grade import verdict
from judge.grade.case_judge import Detail
from judge.grade.results import CaseResult, Result
from judge.judging.options import choose_cases
from judge.judging.session import Session
from judge.problem.model import Case
from judge.report import verdicts
from judge.waiting import Wait

_UNREAD_INPUT = "judge test does not read standard input; use judge run, or judge add to keep it"


def judge_files(
    selection: Selection,
    request: Request,
    builder: Builder,
    first: Sequence[str] = (),
    guard: Callable[[], AbstractContextManager[None]] = nullcontext,
) -> list[Result]:
    """The cases named in `first` run ahead of the others. Programs run inside `guard` alone."""
    problem = selection.judgeable_problem(request.options.several_answers)
    results = []
    history = _History(request.record)
    try:
        for file in selection.files:
            session = running.open_session(selection, file, request.options, builder)
            cases = choose_cases(problem, request.cases)
            if len(cases) < builder.pool.jobs:
                history.load()
            with guard():
                result = _judge(session, cases, first, request, history.load)
            history.add(session, result, len(cases))
            session.notes += [case.note for case in result.cases if case.note]
            if file == selection.files[-1] and _has_piped_input():
                session.notes.append(_UNREAD_INPUT)
            running.warn_of_findings(session)
            if request.json:
                history.record()  # so that a failure to record is among the notes
            results.append(result._replace(notes=tuple(session.told)))
            if not request.json:
                commands = _next_commands(request, session, result)
                verdicts.conclude(result, commands, request.verbose, problem.caveat)
        publish(verdict.overall(result.verdict for result in results), results, request)
    finally:
        history.record()
    return results


def _has_piped_input() -> bool:
    try:
        return host.has_waiting_input()
    except OSError:
        return False


class _History:
    """Recording waits for the verdict, and its modules load while a core has nothing to do."""

    def __init__(self, wanted: bool) -> None:
        self.wanted = wanted
        self.is_loading = "sqlite3" in sys.modules
        self.attempts: list[tuple[Session, Result, int]] = []

    def load(self) -> None:
        if self.wanted and not self.is_loading:
            self.is_loading = True
            Thread(target=import_module, args=["judge.practice.recording"], daemon=True).start()

    def add(self, session: Session, result: Result, cases_chosen: int) -> None:
        if self.wanted:
            self.attempts.append((session, result, cases_chosen))

    def record(self) -> None:
        while self.attempts:
            from judge.practice.recording import record

            session, result, cases_chosen = self.attempts.pop(0)
            if trouble := record(session, result, cases_chosen):
                running.tell(session, trouble)


def _judge(
    session: Session,
    cases: list[Case],
    first: Sequence[str],
    request: Request,
    after_each: Callable[[], None],
) -> Result:
    def report(case: CaseResult) -> None:
        if table:
            table.add(case)
        wait.say(f"{next(done)} of {len(cases)} cases")
        after_each()

    table = None
    detail: Detail = ""
    if not request.json:
        if request.cases and len(cases) == 1:
            detail = "whole"
        elif request.verbose:
            detail = "all"
        names = [case.name for case in cases]
        samples = [case.name for case in cases if case.sample]
        table = verdicts.CaseTable(session.heading, names, not request.verbose, samples)
    ordered = sorted(cases, key=lambda case: case.name not in first)
    done = count(1)
    with Wait("judging") as wait:  # it is seen while a build or a case takes long
        result = session.judge(ordered, report, detail=detail)
    if table:
        table.end()
    if not first or not result.cases:
        return result
    by_name = {case.name: case for case in result.cases}
    return session.summed_up([by_name[case.name] for case in cases])


def _next_commands(request: Request, session: Session, result: Result) -> verdicts.Commands:
    """Return the commands that repeat the first failing case, and that accept an output."""
    failed = next((case for case in result.cases if case.verdict not in verdict.PASSING), None)
    if failed is None and not any(case.differs for case in result.cases):
        return verdicts.Commands()
    named = [word for word in request.words[:1] if not Path(word).is_file()]
    options = request.options
    subject = [*named, result.solution]
    if failed is None:
        words = ["judge", "accept", *subject, *running.flags_of(options)]
        return verdicts.Commands(accept=host.command_line(words))
    if failed.verdict == "RE" and session.submission.target.language.debug:
        options = options._replace(debug=True)  # the sanitizers will say where it crashes
    words = ["judge", "test", *subject, *running.flags_of(options)]
    return verdicts.Commands(rerun=host.command_line([*words, *running.case_flag(failed.name)]))


def publish(overall: str, results: Sequence[Result], request: Request) -> None:
    if request.json:
        from judge.report import machine

        machine.print_json(machine.as_json(overall, results))
    if request.junit:
        from judge.cli import output
        from judge.report import junit

        output.save(junit.as_text(results), request.junit, force=True)
    sys.stdout.flush()
