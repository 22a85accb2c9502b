"""judge new"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from judge.cli import options
from judge.config import workspace
from judge.problem import locate
from judge.report.text import print_written, warn
from judge.start import problems, programs, starters


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "problem", metavar="PROBLEM", nargs="+", help="ids such as boj/6064, or addresses"
    )
    options.add_language(parser)
    parser.add_argument(
        "--with",
        dest="kinds",
        metavar="KIND",
        choices=programs.KINDS,
        action="append",
        default=[],
        help=f"start a {', '.join(programs.KINDS[:-1])} or {programs.KINDS[-1]}",
    )


def run(arguments: Namespace) -> int:
    space = workspace.find()
    language = space.settings.language_named(arguments.lang)
    made = []
    files = []
    lacks_samples = False
    for name in arguments.problem:
        if arguments.kinds or arguments.lang:
            name = problems.started_as(name, space) or name
        problem, written = problems.create_folder(name, space)
        notes = list(problem.notes) if written else []
        if not arguments.kinds or not locate.programs("solution", problem.folder, space):
            written.append(starters.write(problem, language, space))
        opened = [] if arguments.kinds else [written[-1][0]]
        for kind in arguments.kinds:
            solution = locate.solutions(problem, space, arguments.lang)[:1]
            in_use = space.settings.language_of(solution[0]) if solution else language
            more, said = programs.write(kind, problem, in_use, space)
            written += more
            notes += said
            opened.append(more[-1][0])
        print_written(list(dict(written).items()))
        for note in dict.fromkeys(notes):
            warn(note, label="note")
        made.append(problem)
        files += opened
        if "://" in name and not problem.cases:
            lacks_samples = True
    space = workspace.find()  # outside a workspace, that started one
    problems.remember(made, space)
    if lacks_samples:
        warn(
            "an address brings no samples or limits: add them with judge add and in problem.yaml, "
            "or send the page to judge listen",
            label="",
        )
    for file in files:
        starters.open_in_editor(file, space, wait=True)
    return 0
