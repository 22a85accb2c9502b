"""judge accept"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from judge.cli import running
from judge.cli.selection import select
from judge.errors import SourceError, UserError, shown
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.execute.worker import Worker
from judge.grade import accepted, case_data, excerpt, hints, verdict
from judge.grade.case_judge import CaseJudge
from judge.grade.programs import CompileError
from judge.grade.results import Evidence
from judge.inputs import made_cases
from judge.judging.options import choose_cases
from judge.judging.session import Session
from judge.problem.model import Case, Problem, Verdict
from judge.report import verdicts
from judge.report.text import printable, warn, wrapped
from judge.start import keys


def configure(parser: ArgumentParser) -> None:
    running.add_subjects(parser)
    parser.add_argument(
        "--case", metavar="NAME", action="append", default=[], help="default: each that differs"
    )
    running.add_options(parser)


def run(arguments: Namespace) -> int:
    selection = select([arguments.problem, arguments.file], arguments.lang)
    problem = selection.judgeable_problem(several_answers=True)
    if program := problem.checking.checker or problem.checking.interactor:
        raise UserError(f"{shown(program)} decides what is right, so no output can be accepted")
    chosen = running.session_options(arguments)._replace(several_answers=True)
    with Pool(arguments.jobs) as pool:
        session = running.open_session(selection, selection.files[0], chosen, Builder(pool))
        cases = choose_cases(problem, arguments.case)
        work = made_cases.Work(cases, session.jury, session.limits.trusted)
        try:
            case_judge = session.prepare(work.requests)
        except CompileError as error:
            name = session.heading.solution
            raise SourceError(f"{name} does not compile: {error.reason}") from None
        ready = work.complete(None)
        outcomes = [_accept(case, case_judge, session) for case in ready]
    kept = [case for case, outcome in zip(ready, outcomes, strict=True) if outcome == "DONE"]
    if set(outcomes) == {"AC"}:
        warn("nothing to accept: every output is a known answer already", label="")
    if any(case.answer is not None for case in kept):
        _allow_several(selection.required_problem())
    return verdict.exit_status(outcomes)


def _accept(case: Case, case_judge: CaseJudge, session: Session) -> Verdict:
    """Keep the output if the run is clean and the output is new, which makes it DONE."""
    worker = session.pool.worker()
    result = case_judge.judge(worker, case)
    name = printable(case.name, keep="")
    if result.verdict == "DONE" and (objection := _objection(case, case_judge, worker)):
        result = result._replace(verdict="WA", reason=objection)
    if result.verdict == "DONE":
        output = worker.seat("solution").output
        given = case_data.copied(case.input, worker, "input", session.problem.storage.verbatim)
        path = accepted.keep(output, given, case.name, session.problem)
        verdicts.line(wrapped(f"accepted on {name}, and kept as {printable(shown(path))}"))
        verdicts.show_evidence(Evidence(actual=excerpt.around(output)))
    elif result.verdict != "AC":
        verdicts.headline(
            result.verdict, f" on {name}, so not accepted: {printable(result.reason)}"
        )
    return result.verdict


def _objection(case: Case, case_judge: CaseJudge, worker: Worker) -> str:
    """Say why the output that has just been written is no further answer, if it is not."""
    problem = case_judge.problem
    output = worker.seat("solution").output
    if case.answer is not None:
        answer = case_data.as_file(case.answer, worker, "expected", problem.storage.verbatim)
        rule = case.comparison or problem.checking.comparison
        if hint := hints.from_output(answer, output, rule, problem):
            return hint
    first = output.read_bytes()
    if case_judge.judge(worker, case).verdict != "DONE" or output.read_bytes() != first:
        return "the output changes from run to run, so it takes a checker"
    return ""


def _allow_several(problem: Problem) -> None:
    """Two answers to one input are right, so a third one, or stress's, may be right too."""
    if problem.checking.several_answers:
        return
    effect = "so that another output is shown, and is not WA"
    if problem.takes_our_keys:
        path = problem.folder / "problem.yaml"
        keys.put(path, {"several_answers": True})
        warn(f"{shown(path)} now says several_answers: true, {effect}", label="note")
    else:
        warn(f"pass --several-answers from now on, {effect}", label="note")
