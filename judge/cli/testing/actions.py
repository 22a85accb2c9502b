"""What the keys of `--watch` do. Each stands for a command that could be typed."""

from __future__ import annotations

from judge.cli import running
from judge.cli.typed import Typist
from judge.errors import UserError
from judge.grade.results import CaseResult, Result
from judge.grade.verdict import PASSING
from judge.host.keys import Keyboard
from judge.judging.options import Options
from judge.records import NamedTuple

QUIT = "q"
KEYS = {
    "d": "diff",
    "a": "accept",
    "n": "new case",
    "r": "run",
    "c": "check",
    "s": "submit",
    "m": "mark",
    QUIT: "quit",
}


class Subject(NamedTuple):
    """The problem that was saved last."""

    problem: str  # its id
    words: tuple[str, ...]  # that name it, and its solution
    options: Options
    result: Result | None = None  # none if it could not be judged


def command_for(key: str, subject: Subject, keyboard: Keyboard) -> list[str]:
    """Return the command's words; none if the user has thought better of it."""
    options = subject.options
    if key == "s":  # the site builds it without these
        options = options._replace(defines=(), debug=False)
    elif key == "c":
        options = options._replace(debug=False)
    elif key == "r":
        options = options._replace(compare=None, tolerance=None)
        options = options._replace(ignore_case=False, several_answers=False)
    judged = [*subject.words, *running.flags_of(options)]
    if key == "d":
        return ["test", *judged, "--no-record", *running.case_flag(_shown(subject)[0].name)]
    if key == "a":
        flags = [word for case in _shown(subject) for word in running.case_flag(case.name)]
        return ["accept", *judged, *flags]
    if key == "n":
        return ["add", subject.words[0], *(["--sandbox"] if options.sandbox else [])]
    if key == "m":
        keyboard.echo("the site's verdict, such as ac, wa or tle: ")
        word = Typist(keyboard).line().strip()
        return ["mark", subject.problem, word] if word else []
    return [KEYS[key], *judged]


def _shown(subject: Subject) -> list[CaseResult]:
    """Return the cases whose output is on the screen."""
    cases = subject.result.cases if subject.result else ()
    failed = [case for case in cases if case.verdict not in PASSING]
    if found := failed[:1] or [case for case in cases if case.verdict == "DONE"]:
        return found
    raise UserError("no case has failed or differs")
