"""What the commands that run a solution share."""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from judge.cli import options
from judge.cli.selection import Selection
from judge.config.workspace import Workspace
from judge.execute.build import Builder
from judge.execute.launcher import Limits
from judge.grade.jury import Jury
from judge.judging.options import Options
from judge.judging.session import Session, sandbox_for
from judge.problem.model import Problem
from judge.render.portability import site_warnings
from judge.report.text import Meter, warn
from judge.text import units

JURY_LIMITS = Limits(30, 4096, 1024)  # where there is no solution to derive them from


def add_subjects(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", nargs="?", help="an id or a folder")
    parser.add_argument("file", metavar="FILE", nargs="?", help="default: solution.*")


def add_options(parser: ArgumentParser, *, judging: bool = True) -> None:
    options.add_target(parser)
    options.add_defines(parser)
    parser.add_argument(
        "--time-limit", metavar="T", type=amount(units.SECONDS), help="CPU time, such as 1.5s"
    )
    parser.add_argument(
        "--memory-limit", metavar="M", type=amount(units.MEBIBYTES), help="such as 256MB"
    )
    parser.add_argument("--debug", action="store_true", help="build with sanitizers")
    parser.add_argument("--sandbox", action="store_true", help="isolate every program")
    parser.set_defaults(jobs=None, compare=None, tolerance=None)
    parser.set_defaults(ignore_case=False, several_answers=False)
    if judging:
        parser.add_argument("-j", "--jobs", metavar="N", type=options.count, help="runs at a time")
        parser.add_argument("--compare", choices=("lines", "tokens", "exact"), help="for this run")
        parser.add_argument(
            "--tolerance", metavar="E", type=amount(units.NUMBER, zero=True), help="such as 1e-6"
        )
        parser.add_argument("--ignore-case", action="store_true", help="take Yes for YES")
        parser.add_argument(
            "--several-answers", action="store_true", help="a differing output may be right too"
        )


def amount(unit: units.Unit, zero: bool = False) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            return units.parse(text, unit, zero=zero)
        except ValueError as error:
            raise ArgumentTypeError(str(error)) from None

    return parse


def session_options(arguments: Namespace) -> Options:
    return Options(
        language=arguments.lang,
        site=arguments.site,
        variables=dict(arguments.set),
        defines=tuple(arguments.define),
        short=arguments.short,
        time_limit=arguments.time_limit,
        memory_limit=arguments.memory_limit,
        debug=arguments.debug,
        sandbox=arguments.sandbox,
        compare=arguments.compare,
        tolerance=arguments.tolerance,
        ignore_case=arguments.ignore_case,
        several_answers=arguments.several_answers,
    )


def flags_of(chosen: Options) -> list[str]:
    """Return the words that ask for these options again."""
    words = [f"--set={name}={value}" for name, value in chosen.variables.items()]
    words += [f"-D{name}" for name in chosen.defines]
    for flag, value in (
        ("--lang", chosen.language),
        ("--site", chosen.site),
        ("--short", chosen.short),
        ("--time-limit", chosen.time_limit),
        ("--memory-limit", chosen.memory_limit),
        ("--debug", chosen.debug),
        ("--sandbox", chosen.sandbox),
        ("--compare", chosen.compare),
        ("--tolerance", chosen.tolerance),
        ("--ignore-case", chosen.ignore_case),
        ("--several-answers", chosen.several_answers),
    ):
        if value is True:
            words.append(flag)
        elif value is not None and value is not False:  # a tolerance may be 0
            words += [flag, str(value)]
    return words


def case_flag(name: str) -> list[str]:
    return [f"--case={name}"] if name.startswith("-") else ["--case", name]


def open_session(
    selection: Selection, file: Path, chosen: Options, builder: Builder, timed: bool = True
) -> Session:
    """Render a solution, and say all that the user should know before it runs."""
    space = selection.workspace
    problem = selection.problem_or_blank()
    idle = options.idle_settings(chosen.variables, space, [file])
    for note in idle:  # before rendering, which may fail for want of the name that was meant
        warn(note)
    if problem.limits.time_multiplier and timed:
        from judge.judging.timing import with_time_limit

        problem = with_time_limit(problem, space, chosen, builder, Meter().show)
    session = Session(problem, file, space, chosen, builder)
    session.told += idle
    notes: list[str] = []
    if timed and file == selection.files[0]:
        notes += problem.notes
        if problem.limits.time_note and not chosen.time_limit:
            notes.append(problem.limits.time_note)
    for note in (*selection.notes, *notes, *session.notes, *site_warnings(session.submission)):
        tell(session, note)
    session.notes.clear()
    return session


def tell(session: Session, note: str) -> None:
    warn(note)
    session.told.append(note)


def open_jury(problem: Problem, space: Workspace, builder: Builder, sandboxed: bool) -> Jury:
    """For a command that runs a problem's own programs, and no solution."""
    sandbox = sandbox_for(problem, space, builder) if sandboxed else None
    return Jury(problem, space, builder, sandbox)


def warn_of_findings(session: Session) -> None:
    """Say what came to light while building and making cases."""
    for note in dict.fromkeys((*session.notes, *session.builder.notes)):
        tell(session, note)
    session.notes.clear()
    session.builder.notes.clear()
    if session.warnings:
        warn("\n".join(session.warnings.splitlines()[:30]), label="")
