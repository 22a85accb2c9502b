"""The table of commands, and the choice of the module that does the work."""

from __future__ import annotations

import argparse
from importlib import import_module
from typing import NoReturn

from judge import __version__
from judge.errors import UserError, unknown
from judge.report.text import screen_width

COMMANDS = {
    "snippet": "print routines ready to paste, or list the kit",
    "render": "make one self-contained submission",
    "test": "render, build and judge a solution",
    "check": "try all that can be tried before submitting",
    "submit": "judge the cases, then hand the submission to the browser",
    "accept": "keep the solution's output as one more right answer",
    "run": "run a solution once, on typed or piped input",
    "add": "save a case",
    "stress": "find, shrink and save a failing input",
    "shrink": "make a failing case small",
    "format": "print a problem's input format, or the code that reads it",
    "generate": "print one input",
    "init": "make a workspace",
    "new": "make problem folders with starter files",
    "listen": "take problems from the Competitive Companion extension",
    "statement": "read a statement: its format, samples, limits and comparison",
    "list": "list problems",
    "show": "show a problem's statement, limits and samples",
    "progress": "show what you have solved",
    "history": "show your attempts; export and import them",
    "mark": "set a problem's status, tags or note",
    "next": "suggest what to practise",
    "explain": "show an algorithm's steps on your numbers",
    "export": "write the kit for an editor, or as a notebook",
    "doctor": "show the toolchains found and the limits this system can enforce",
    "completion": "print a shell completion script",
}


class Parser(argparse.ArgumentParser):
    """A mistake gets one line, with the nearest valid name."""

    def error(self, message: str) -> NoReturn:
        raise UserError(f"{message} (see {self.prog} --help)")

    def parse(self, words: list[str]) -> argparse.Namespace:
        if not {"-h", "--help"} & {*words}:
            self.usage = ""  # argparse would compose it now, only to be ready for an error
        arguments, extra = self.parse_known_intermixed_args(words)
        if extra and extra[0].startswith("-"):
            options = [name for action in self._actions for name in action.option_strings]
            raise UserError(unknown("option", extra[0].partition("=")[0], options))
        if extra:
            self.error(f'unexpected argument "{extra[0]}"')
        return arguments


def parser_for(command: str) -> Parser:
    """Import one command's module, and only that: start-up time is a headline figure."""
    parser = Parser(
        prog=f"judge {command}",
        description=COMMANDS[command].capitalize() + ".",
        allow_abbrev=False,
        formatter_class=lambda prog: argparse.HelpFormatter(prog, width=_help_width()),
    )
    module = import_module(f"judge.cli.{command}")
    module.configure(parser)
    parser.set_defaults(run=module.run)
    return parser


def _help_width() -> int:
    return min((screen_width() or 102) - 2, 100)


def dispatch(words: list[str]) -> int:
    if not words or words[0] in ("-h", "--help", "help"):
        print("usage: judge COMMAND [--help] ...\n")
        print("\n".join(f"  {name:<12}{summary}" for name, summary in COMMANDS.items()))
        print("\nExit status: 0 accepted, 1 the solution is at fault, 2 anything else is.")
        return 0
    command, *rest = words
    if command == "--version":
        print(f"judge (Bezout) {__version__}")
        return 0
    if command not in COMMANDS:
        raise UserError(unknown("command", command, COMMANDS))
    arguments = parser_for(command).parse(rest)
    status: int = arguments.run(arguments)
    return status
