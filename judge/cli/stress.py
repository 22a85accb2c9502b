"""judge stress"""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from functools import partial

from judge.cli import options, running, searching
from judge.cli.selection import select
from judge.errors import JuryError
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.grade.programs import CompileError
from judge.inputs import formats, trusted
from judge.inputs.language.description import Description
from judge.judging.session import Session
from judge.report.shapes import ShapeRows
from judge.report.text import warn
from judge.report.waiting import steps_shown
from judge.stress import large
from judge.stress.outcome import Interrupted
from judge.stress.search import Search


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--runs", metavar="N", type=options.count, default=1000, help="default 1000"
    )
    parser.add_argument("--seed", metavar="S", type=int, help="repeat an earlier search")
    parser.add_argument("--large", action="store_true", help="try the largest inputs instead")
    searching.add_options(parser)


def run(arguments: Namespace) -> int:
    selection = select([arguments.problem, arguments.file], arguments.lang)
    problem = selection.judgeable_problem(arguments.several_answers)
    chosen = running.session_options(arguments)
    seed = int.from_bytes(os.urandom(3)) if arguments.seed is None else arguments.seed
    try:
        with Pool(arguments.jobs) as pool:
            builder = Builder(pool)
            session = running.open_session(selection, selection.files[0], chosen, builder)
            heading = f"{problem.id}  {session.heading.solution}"
            if arguments.large:
                warn(f"{heading}  (seed {seed})", label="")
                _name_origin(formats.stated(problem))
                rows = None if arguments.json else ShapeRows()
                with steps_shown("drawing the first shape") as progress:
                    outcome = searching.guarded(
                        lambda: large.search(session, seed, progress, watcher=rows), seed
                    )
            else:
                with steps_shown("preparing the search") as progress:
                    session = _sanitized(session)
                    note = partial(warn, label="note")
                    search = Search(session, arguments.runs, seed, progress, note=note)
                    build = ", sanitizers" if session.options.debug else ""
                    warn(f"{heading}  (seed {seed}{build})", label="")
                    _name_origin(search.source.described)
                    outcome = searching.guarded(search.run, seed, lambda: search.done)
            status = searching.conclude(outcome, session, arguments)
            builder.preludes.prepare()
    except Interrupted as interrupt:
        searching.conclude(interrupt.outcome, session, arguments)
        raise
    return status


def _name_origin(described: Description | None) -> None:
    if origin := formats.origin(described):
        warn(f"{origin}; judge format shows it", label="note")


def _sanitized(session: Session) -> Session:
    """With nothing to compare with, let the sanitizers make overflow and bad indexing crash."""
    checking = session.problem.checking
    is_compared = checking.interactor or (
        checking.can_reject and trusted.candidates(session.jury, session.submission.source)
    )
    if is_compared or session.options.debug or not session.submission.target.language.debug:
        return session
    checked = session.with_sanitizers()
    try:
        checked.build()
    except (CompileError, JuryError):
        session.notes.append("the sanitizers do not work here, so only plain crashes are found")
        try:
            session.build()
        except (CompileError, JuryError):
            session.notes.pop()  # it fails to build without them too, which the search reports
        return session
    return checked
