"""judge check"""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace

from judge import host
from judge.check import steps as step_rules
from judge.check.checking import Check
from judge.check.steps import Step
from judge.cli import options, running, searching
from judge.cli.selection import select
from judge.errors import UserError
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.grade import verdict
from judge.judging.session import Session
from judge.practice.recording import record
from judge.report import check as report
from judge.report.machine import print_json
from judge.report.text import Meter, warn
from judge.report.waiting import steps_shown
from judge.stress import last_failure
from judge.text import units


def configure(parser: ArgumentParser) -> None:
    running.add_subjects(parser)
    seconds = running.amount(units.SECONDS)
    parser.add_argument("--seconds", metavar="N", type=seconds, default=10, help="default 10")
    parser.add_argument("--seed", metavar="S", type=int, help="draw the same inputs again")
    parser.add_argument("--no-save", action="store_true", help="do not save a failing input")
    running.add_options(parser)
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    if arguments.debug:
        raise UserError("judge check builds both with and without sanitizers; leave out --debug")
    selection = select([arguments.problem, arguments.file], arguments.lang)
    selection.judgeable_problem(arguments.several_answers)
    chosen = running.session_options(arguments)
    seed = int.from_bytes(os.urandom(3)) if arguments.seed is None else arguments.seed
    with Pool(arguments.jobs) as pool:
        session = running.open_session(selection, selection.files[0], chosen, Builder(pool))
        if not arguments.json:
            report.print_heading(session.heading, seed)
        with steps_shown("checking") as progress:
            check = Check(session, arguments.seconds, seed, progress)
            steps = check.run()
        Meter().clear()
        running.warn_of_findings(session)
        if result := check.on_cases:
            judged = len(result.cases) or len(session.problem.cases)
            if trouble := record(session, result, judged):
                warn(trouble)
        _conclude(steps, session, arguments, seed)
    return verdict.exit_status([step_rules.overall(steps)])


def _conclude(steps: list[Step], session: Session, arguments: Namespace, seed: int) -> None:
    step = step_rules.shown(steps)
    saved = None
    advice: list[str] = []
    try:
        if step and step.finding:
            failure = step.finding.new
            if failure:
                last_failure.remember(failure, step.doubt, session.problem, arguments.problem)
            if not failure:
                advice.append(_rerun(step, step.finding.case.name, session, arguments))
            elif step.doubt or arguments.no_save:
                advice.append("not saved; judge add --last saves it")
            else:
                saved = searching.save(failure, session)
                advice.append(f"saved as {saved}")
                if step.name == "sanitizers":
                    advice.append("judge test --debug runs it with sanitizers")
    finally:  # a failure to save must not lose the finding
        if arguments.json:
            print_json(report.as_json(steps, seed, saved))
        else:
            report.print_steps(steps, advice)


def _rerun(step: Step, case: str, session: Session, arguments: Namespace) -> str:
    chosen = session.options
    if step.name == "sanitizers":
        chosen = chosen._replace(debug=True)
    words = filter(None, (arguments.problem, arguments.file))
    return "rerun: " + host.command_line(
        ["judge", "test", *words, *running.flags_of(chosen), *running.case_flag(case)]
    )
