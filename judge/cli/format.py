"""judge format"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from judge.cli import output
from judge.cli.selection import select
from judge.errors import UserError, shown
from judge.inputs import formats
from judge.inputs.code.languages import writer_for
from judge.inputs.guess.guess import NoGuessError
from judge.inputs.language import printing
from judge.problem import locate
from judge.report.text import warn
from judge.storage import files

_HEADING = "# Guessed from the samples. Put in the statement's own bounds.\n"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", nargs="?", help="an id or a folder")
    parser.add_argument("--save", action="store_true", help=f"write the guess to {formats.FILE}")
    parser.add_argument("--lang", metavar="L", help="print python or cpp that reads the input")


def run(arguments: Namespace) -> int:
    selection = select([arguments.problem], None, solved=False)
    problem = selection.required_problem()
    space = selection.workspace
    if arguments.save and (path := formats.file_of(problem)):
        raise UserError(f"{shown(path)} exists; edit it, or remove it to start again from a guess")
    drafted = None
    if not formats.file_of(problem) and not formats.has_generator(problem):
        drafted = formats.drafted(problem)
    try:
        described = drafted.described if drafted else formats.described(problem)
    except NoGuessError as error:
        raise UserError(f"{error}; write {formats.FILE} yourself") from None
    if not described.guessed:
        for warning in described.plan.warnings:
            warn(warning)
    text = drafted.text if drafted else printing.as_text(described.plan.format)
    if arguments.lang:
        family = space.settings.language_named(arguments.lang).family
        output.show(writer_for(described, family).program())
    else:
        output.show(text)
    path = locate.writable_folder(problem, space) / formats.FILE
    if drafted and arguments.save:
        files.write(path, text)
        warn(f"{formats.origin(described)}; wrote it to {shown(path)}", label="")
    elif drafted:
        warn(f"{formats.origin(described)}; --save writes it to {formats.FILE}", label="note")
    elif arguments.save:
        files.write(path, (_HEADING + text).encode(errors="surrogateescape"))
        warn(f"wrote this guess to {shown(path)}; put in the statement's own bounds", label="")
    elif described.guessed:
        warn(f"guessed from the samples; --save writes it to {formats.FILE} to mend", label="note")
    return 0
