"""The `judge` command: picks the module that does the work, and turns faults into messages."""

from __future__ import annotations

import argparse
import gc
import os
import signal
import sys
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

from judge import __version__
from judge.errors import UserError, shown, unknown
from judge.report.text import warn

COMMANDS = {
    "snippet": "print routines ready to paste, or list the kit",
    "render": "make one self-contained submission",
    "test": "render, build and judge a solution",
    "stress": "find, shrink and save a failing input",
    "init": "make a workspace",
    "new": "make a problem folder with a starter file",
    "listen": "take problems from the Competitive Companion extension",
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
_NEED_POSIX = ("test", "stress", "doctor")


class Parser(argparse.ArgumentParser):
    """A mistake gets one line, with the nearest valid name."""

    def error(self, message: str) -> NoReturn:
        raise UserError(f"{message} (see {self.prog} --help)")

    def parse(self, words: list[str]) -> argparse.Namespace:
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
        formatter_class=lambda prog: argparse.HelpFormatter(prog, width=100),
    )
    module = import_module(f"judge.cli.{command}")
    module.configure(parser)
    parser.set_defaults(run=module.run)
    return parser


def main(words: list[str]) -> int:
    if not words or words[0] in ("-h", "--help", "help"):
        print("usage: judge COMMAND [--help] ...\n")
        print("\n".join(f"  {name:<12}{summary}" for name, summary in COMMANDS.items()))
        print("\nExit status: 0 accepted, 1 the solution is at fault, 2 anything else is.")
        return 0
    if words[0] == "--version":
        print(f"judge (Bezout) {__version__}")
        return 0
    if words[0] not in COMMANDS:
        raise UserError(unknown("command", words[0], COMMANDS))
    if words[0] in _NEED_POSIX and os.name != "posix":
        raise UserError(f"on Windows, judge {words[0]} runs inside WSL; install Bezout there")
    arguments = parser_for(words[0]).parse(words[1:])
    status: int = arguments.run(arguments)
    return status


def _interrupt(number: int, _: object) -> None:
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):  # let the clean-up finish
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), signal.SIG_IGN)
    raise KeyboardInterrupt(number)


def run() -> NoReturn:
    gc.set_threshold(50_000)  # imports make no garbage, yet would be scanned dozens of times
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and not (name == "SIGHUP" and signal.getsignal(number) == signal.SIG_IGN):
            signal.signal(number, _interrupt)
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except UserError as error:
        warn(str(error), label="error")
        status = error.status
    except KeyboardInterrupt as interrupt:
        status = 128 + (interrupt.args[0] if interrupt.args else signal.SIGINT)
    except BrokenPipeError:
        status = 141  # as after SIGPIPE: whoever read our output has seen enough
    except OSError as error:
        place = f"{shown(error.filename)}: " if isinstance(error.filename, str) else ""
        warn(f"{place}{error.strerror or error}", label="error")
        status = 2
    except UnicodeEncodeError as error:  # a name that the system's code page cannot hold
        warn(
            f"{error.object[:80]!a} does not fit {error.encoding}; use a UTF-8 locale",
            label="error",
        )
        status = 2
    except Exception:  # status 1 would blame the solution
        sys.excepthook(*sys.exc_info())
        warn("this is a fault in Bezout itself", label="error")
        status = 2
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError):
            stream.flush()
    os._exit(status)  # every command has cleaned up; tearing down the modules costs 8 ms
