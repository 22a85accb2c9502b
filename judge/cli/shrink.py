"""judge shrink"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from judge.cli import running, searching
from judge.cli.selection import select
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.judging.options import choose_cases
from judge.report.waiting import steps_shown
from judge.stress.cases import shrink_first
from judge.stress.outcome import Interrupted


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--case", metavar="NAME", help="default: the first that fails")
    searching.add_options(parser)


def run(arguments: Namespace) -> int:
    selection = select([arguments.problem, arguments.file], arguments.lang)
    problem = selection.judgeable_problem(arguments.several_answers)
    cases = choose_cases(problem, [arguments.case] if arguments.case else [])
    chosen = running.session_options(arguments)
    try:
        with Pool(arguments.jobs) as pool:
            session = running.open_session(selection, selection.files[0], chosen, Builder(pool))
            with steps_shown("looking for a failing case") as progress:
                outcome = searching.guarded(lambda: shrink_first(session, cases, progress), 0)
    except Interrupted as interrupt:
        searching.conclude(interrupt.outcome, session, arguments, of_case=True)
        raise
    return searching.conclude(outcome, session, arguments, of_case=True)
