"""What every protocol is made of: the files of a case, a call, and the reply to it."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from pathlib import Path

from judge.execute import system
from judge.execute.worker import Worker
from judge.grade import excerpt
from judge.grade.canonical import raw
from judge.grade.verdict import Ruling
from judge.records import NamedTuple

NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_LONGEST_MESSAGE = 300


class CaseFiles(NamedTuple):
    given: Path
    output: Path  # the solution's; for an interactor, the log that it may write
    answer: Path | None  # only an interactor's case may lack one
    flags: tuple[str, ...] = ()  # the case's own arguments for the checker

    def answer_or_empty(self, worker: Worker) -> Path:
        return self.answer or worker.file("answer", b"")

    def within_reach(self, worker: Worker) -> CaseFiles:
        """Put a copy in place of each of the user's files whose name a program could not open."""

        def reachable(path: Path, name: str) -> Path:
            if system.is_safe_argument(path) or path.is_relative_to(worker.folder):
                return path
            return worker.file(name, raw(path))

        given = reachable(self.given, "copy of input")
        answer = self.answer and reachable(self.answer, "copy of answer")
        return self._replace(given=given, answer=answer)


class Call(NamedTuple):
    arguments: tuple[Path | str, ...]  # in a sandbox, it can read those that are a Path
    writes: Path  # the one file or folder that it can write to in a sandbox
    stdin: Path | None = None  # a checker's; an interactor reads from the solution
    reads: tuple[Path, ...] = ()  # files that are named within an argument


class Reply(NamedTuple):
    """What a program left behind when it ended by itself."""

    name: str  # the program's, for messages
    exit: int
    output: Path  # empty for an interactor, whose output went to the solution
    errors: Path
    written: Path  # the call's `writes`

    @property
    def message(self) -> str:
        return last_words(self.errors, self.output)


class Convention(NamedTuple):
    """`read` returns None for an exit status that is no verdict, such as that of a crash.

    It raises JuryError if the status is a verdict and the rest of the reply makes no sense.
    A number that is a share by the protocol itself goes through `by_share`. Any other number is
    the `points` of an AC, and `judge.grade.points` says what it is worth.
    """

    checker_call: Callable[[Worker, CaseFiles], Call]
    interactor_call: Callable[[Worker, CaseFiles], Call]
    read: Callable[[Reply], Ruling | None]


def share_in(text: str) -> float | None:
    """Return the number from 0 to 1 that this text is, if it is one."""
    if re.fullmatch(NUMBER, text) and float(text) <= 1:
        return float(text)
    return None


def by_share(share: float, why: str = "") -> Ruling:
    """Only the whole of a case is AC."""
    if share == 1:
        return Ruling("AC")
    reason = f"score {share:g}: {why}" if why else f"score {share:g}"
    return Ruling("WA", reason, share=share)


def text_of(path: Path) -> str:
    """Return both ends of a file. A link is not followed, as a stranger's program made it."""
    if os.path.islink(path) or not os.path.isfile(path):
        return ""
    return excerpt.ends(path).strip()


def last_words(*paths: Path) -> str:
    """Return the last two lines of the first of these files that has any."""
    for path in paths:
        if lines := text_of(path).splitlines():
            return " / ".join(lines[-2:])[-_LONGEST_MESSAGE:]
    return ""
