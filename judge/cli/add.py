"""judge add"""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from contextlib import nullcontext, suppress
from itertools import count
from pathlib import Path

from judge import host
from judge.cli import options, running
from judge.cli.selection import Selection, select
from judge.cli.typed import Typist
from judge.errors import JuryError, OverLimitError, SourceError, UserError, shown
from judge.execute.build import Builder
from judge.execute.launcher import Limits
from judge.execute.pool import Pool
from judge.grade.checker import Checker
from judge.grade.jury import BuildRequest, Jury
from judge.grade.programs import Built, CompileError
from judge.inputs import trusted
from judge.inputs.validator import Validator
from judge.judging.options import Options
from judge.problem import saving
from judge.problem.model import Problem, is_file_name
from judge.records import NamedTuple
from judge.report.text import warn
from judge.stress import last_failure
from judge.text.encoding import decode

_PATIENCE = 2  # seconds for a trusted program, if there is another to ask


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", nargs="?", help="an id, a folder or a source")
    parser.add_argument(
        "--name", metavar="N", help="default: the first free one of own-1, own-2..."
    )
    parser.add_argument("--input", metavar="FILE", type=Path, help="default: typed or piped")
    answers = parser.add_mutually_exclusive_group()
    answers.add_argument("--answer", metavar="FILE", type=Path, help="default: the brute force's")
    answers.add_argument("--accept", action="store_true", help="take the solution's output")
    answers.add_argument(
        "--last", action="store_true", help="the last failure of stress, shrink or check"
    )
    options.add_language(parser)
    parser.add_argument("--sandbox", action="store_true", help="isolate every program")


class _Answer(NamedTuple):
    text: bytes
    program: str = ""  # that gave it, unless the user did


def run(arguments: Namespace) -> int:
    if arguments.last:
        return _add_last(arguments)
    is_typed = not arguments.input or not (arguments.answer or arguments.accept)
    with host.keyboard() if is_typed else nullcontext() as keyboard:
        return _add(arguments, Typist(keyboard) if keyboard else None)


def _add(arguments: Namespace, typist: Typist | None) -> int:
    selection = select([arguments.problem], arguments.lang, solved=arguments.accept)
    problem = selection.problem_or_blank()
    name = _free_name(arguments.name, problem, selection)
    answer = _Answer(_read(arguments.answer, "answer", None)) if arguments.answer else None
    given = _read(arguments.input, "input", typist)
    if not given and not arguments.input:
        raise UserError("no input came; type it, pipe it in, or name a file with --input")
    needs_answer = answer is None and not problem.checking.interactor
    trouble = None
    with Pool() as pool:
        builder = Builder(pool)
        jury = running.open_jury(problem, selection.workspace, builder, arguments.sandbox)
        try:
            if fault := Validator(jury, running.JURY_LIMITS).fault(pool.worker(), given):
                warn(f"the problem's validator refuses this input: {fault}")
            if arguments.accept:
                chosen = Options(arguments.lang, sandbox=arguments.sandbox)
                answer = _solved(selection, chosen, builder, given)
            elif needs_answer:
                answer = _trusted(jury, given) or _typed_answer(typist)
        except (JuryError, SourceError) as error:
            trouble = error  # what was typed is kept all the same
    path = saving.save(problem, selection.workspace, name, given, answer.text if answer else None)
    warn(f"saved {shown(path)}, with {_described(answer)}", label="")
    if trouble:
        raise trouble
    return 0


def _add_last(arguments: Namespace) -> int:
    if arguments.input:
        raise UserError("--last brings its own input; leave out --input")
    named = arguments.problem or last_failure.problem_named_here()
    selection = select([named], arguments.lang, solved=False)
    problem = selection.problem_or_blank()
    last = last_failure.recall(problem)
    if last is None:
        raise UserError(f"no failure of {problem.id} is remembered; judge check looks for one")
    if arguments.name:
        name = _free_name(arguments.name, problem, selection)
    else:
        name = last_failure.case_name(last.input, last.answer)
    if last.doubt:
        warn(f"this input may be illegal: {last.doubt}")
    path = saving.save(problem, selection.workspace, name, last.input, last.answer)
    answer = None if last.answer is None else _Answer(last.answer)
    warn(f"saved {shown(path)}, with {_described(answer)}", label="")
    return 0


def _described(answer: _Answer | None) -> str:
    if answer is None:
        return "no answer"
    return f"the answer of {answer.program}" if answer.program else "its answer"


def _free_name(asked: str | None, problem: Problem, selection: Selection) -> str:
    def is_taken(name: str) -> bool:
        path = saving.input_file(problem, selection.workspace, name)
        beside = any(path.with_suffix(end).exists() for end in (".in", ".out", ".ans"))
        return beside or any(case.name == name for case in problem.cases)

    if asked is None:
        return next(name for name in (f"own-{number}" for number in count(1)) if not is_taken(name))
    if not is_file_name(asked) or asked.startswith((".", "__")):
        raise UserError(f'"{asked}" cannot name a file; choose a name such as edge-1')
    if fault := host.name_fault(Path(f"{asked}.in")):
        raise UserError(fault)
    if is_taken(asked):
        raise UserError(f'a case named "{asked}" exists; choose another name')
    return asked


def _read(path: Path | None, what: str, typist: Typist | None) -> bytes:
    if path:
        data = path.read_bytes()
    elif typist:
        warn(f"type the {what}, then Ctrl-D on a line of its own:", label="")
        data = typist.text()
    else:
        data = sys.stdin.buffer.read()
    text = decode(data, path or Path("standard input"), any_bytes=True)
    if text and not text.endswith("\n"):
        text += "\n"
    return text.encode(errors="surrogateescape")


def _typed_answer(typist: Typist | None) -> _Answer | None:
    text = _read(None, "answer (or nothing)", typist) if typist else b""
    return _Answer(text) if text else None


def _solved(selection: Selection, chosen: Options, builder: Builder, given: bytes) -> _Answer:
    session = running.open_session(selection, selection.files[0], chosen, builder)
    if session.problem.checking.interactor:
        raise SourceError("--accept: an interactive problem's cases have no output to accept")
    worker = builder.pool.worker()
    try:
        built = session.build()
    except CompileError as error:
        raise SourceError(f"{session.heading.solution} does not compile: {error.reason}") from None
    file = worker.file("input", given)
    try:
        output = built.answer(worker, session.limits.trusted, file, session.problem)
    except JuryError as error:
        raise SourceError(error.reason) from None
    return _Answer(output.read_bytes(), session.heading.solution)


def _trusted(jury: Jury, given: bytes) -> _Answer | None:
    """Ask the brute force, and if that is missing or too slow, the reference."""
    candidates = trusted.candidates(jury, None)
    if not candidates:
        return None
    *earlier, last = candidates
    for candidate in earlier:
        built = _sound(candidate, jury)
        with suppress(OverLimitError):
            return _ask(built, jury, given, running.JURY_LIMITS._replace(cpu=_PATIENCE))
    return _ask(_sound(last, jury), jury, given, running.JURY_LIMITS)


def _sound(candidate: trusted.Candidate, jury: Jury) -> Built:
    checking = jury.problem.checking
    checker = None
    if checking.checker:
        program = jury.program(BuildRequest(checking.checker))
        checker = Checker(program, checking, running.JURY_LIMITS)
    return trusted.first_sound(candidate.files, jury, checker, [])


def _ask(built: Built, jury: Jury, given: bytes, limits: Limits) -> _Answer:
    worker = jury.builder.pool.worker()
    output = built.answer(worker, limits, worker.file("input", given), jury.problem)
    return _Answer(output.read_bytes(), built.submission.shown)
