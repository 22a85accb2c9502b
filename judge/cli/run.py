"""judge run"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from contextlib import nullcontext
from pathlib import Path

from judge import host
from judge.cli import running, typed
from judge.cli.selection import select
from judge.errors import UserError
from judge.execute.build import Builder
from judge.execute.launcher import Limits
from judge.execute.pool import Pool
from judge.grade import case_data, verdict
from judge.grade.programs import CompileError
from judge.inputs import made_cases
from judge.judging import by_hand, debugger
from judge.judging.options import choose_cases
from judge.judging.session import Session
from judge.problem.model import Verdict
from judge.report.text import paint, warn
from judge.report.verdicts import STYLES

_NO_LIMIT = 86_400  # seconds


def configure(parser: ArgumentParser) -> None:
    running.add_subjects(parser)
    parser.add_argument("--case", metavar="NAME", help="take this case's input")
    parser.add_argument("--gdb", action="store_true", help="run it in the debugger")
    running.add_options(parser, judging=False)


def run(arguments: Namespace) -> int:
    selection = select([arguments.problem, arguments.file], arguments.lang)
    chosen = running.session_options(arguments)
    if arguments.gdb and chosen.sandbox:
        raise UserError("--gdb cannot run inside --sandbox; leave one out")
    if arguments.case:
        selection.required_problem()
    is_typed = not arguments.case and not arguments.gdb
    with host.keyboard() if is_typed else nullcontext() as keyboard, Pool() as pool:
        builder = Builder(pool)
        session = running.open_session(selection, selection.files[0], chosen, builder, timed=False)
        given = _input_of(session, arguments.case) if arguments.case else None
        try:
            built = debugger.build(session) if arguments.gdb else session.build()
        except CompileError as error:
            warn("\n".join(error.log.rstrip().split("\n")[:30]), label="")
            _say("CE", error.reason)
            return 1
        running.warn_of_findings(session)
        if not given and sys.stdin.isatty():
            warn("type the input; Ctrl-D ends it", label="")
        if arguments.gdb:
            return debugger.run(session, built, given)
        limits = _limits(session, has_problem=selection.problem is not None, given=given)
        with typed.piped(keyboard) if keyboard else nullcontext() as stdin:
            facts, ruling = by_hand.run(session, built, limits, given or stdin)
        for note in session.notes:
            warn(note, label="note")
        figures = f"{facts.cpu:.3f} s, {facts.memory:.1f} MiB"
        _say(ruling.verdict, f"{figures}  {ruling.reason}".rstrip())
        builder.preludes.prepare()
    return verdict.exit_status([ruling.verdict])


def _limits(session: Session, has_problem: bool, given: Path | None) -> Limits:
    limits = session.limits.solution
    # With a multiplier, the limit is known only after the package's solutions have been timed.
    problem_has_limit = has_problem and not session.problem.limits.time_multiplier
    if not problem_has_limit and not session.options.time_limit:
        limits = limits._replace(cpu=_NO_LIMIT)
    if not given:  # the user may take any time to type
        limits = limits._replace(wall=_NO_LIMIT)
    return limits


def _say(outcome: Verdict, text: str) -> None:
    print(paint(outcome, f"bold {STYLES[outcome]}", sys.stderr), end="  ", file=sys.stderr)
    warn(text, label="")


def _input_of(session: Session, name: str) -> Path:
    first, *others = choose_cases(session.problem, [name])
    if others:
        raise UserError(
            f'"{name}" fits {first.name}, {others[0].name}...; judge run takes one case'
        )
    if session.problem.checking.interactor:
        raise UserError(
            "this case is the interactor's input; see the dialogue with judge test --case, "
            "or leave out --case to play the interactor yourself"
        )
    # Given an answer, the case needs no trusted program: only its input may have to be made.
    work = made_cases.Work([first._replace(answer=b"")], session.jury, session.limits.trusted)
    (case,) = work.complete(None)
    verbatim = session.problem.storage.verbatim
    return case_data.copied(case.input, session.pool.worker(), "input", verbatim)
