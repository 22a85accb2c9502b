"""What a trusted program's behaviour says of an input that nothing vouches for.

A correct program is correct only on legal inputs. Each sign of trouble counts only if the
program shows none of it on the samples.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Literal

from judge.errors import JuryError, OverLimitError
from judge.execute import system
from judge.execute.worker import Worker
from judge.grade.checker import Checker
from judge.grade.jury import BuildRequest
from judge.grade.programs import Built
from judge.inputs import formats, trusted
from judge.judging.session import Session
from judge.stress.outcome import Failure

_Reading = Literal["all", "less", "more"]
_Kind = Literal["nothing", "a word", "a negative number", "an infinity", "a number"]
_SECONDS = 2
_FAR = 3  # digits
_INFINITE_DIGITS = 9
_NUMBER = re.compile(rb"[-+]?[\d.]+(e[-+]?\d+)?", re.IGNORECASE)
_NEGATIVE = re.compile(rb"(?<!\S)-[0.]*[1-9]")
_NOT_FINITE = (b"nan", b"inf", b"infinity")
# What a minimum or a maximum usually starts from, and keeps if there is nothing to choose.
_INFINITIES = (10**9, 10**18, 2**31 - 1, 2**31, 2**63 - 1, 2**63, 0x3F3F3F3F, 0x3F3F3F3F3F3F3F3F)
_INFINITE_WORDS = {*_NOT_FINITE, *(b"%d" % each for each in _INFINITIES)}


class Legality:
    def __init__(
        self, session: Session, solver: Built, checker: Checker | None, may_build: bool
    ) -> None:
        """Tries the program on the samples. `may_build`: there is time to build it anew."""
        self.problem = session.problem
        self.solver = solver
        self.checker = checker
        self.limits = session.limits.checker._replace(cpu=_SECONDS)
        worker = session.pool.worker()
        cases = trusted.samples(self.problem)
        samples = [formats.text_of(case.input) for case in cases]
        answers = [formats.text_of(case.answer) for case in cases if case.answer is not None]
        self.kinds = {kind for answer in answers for kind in _kinds(answer)}
        self.longest = max(map(len, samples), default=0)
        self.input_digits = max(map(_digits, samples), default=0)
        self.answer_digits = max(map(_digits, answers), default=0)
        self.reads_all = bool(samples) and all(self._reading(worker, s) == "all" for s in samples)
        self.sanitized: Built | None = None
        if may_build and solver.submission.target.language.debug:
            with suppress(JuryError):
                self.sanitized = session.jury.program(
                    BuildRequest(solver.submission.source, debug=True)
                )
            if any(self._tripped(worker, sample) for sample in samples):
                self.sanitized = None

    def objection(self, worker: Worker, failure: Failure) -> str:
        """Return why a failure's input looks illegal, if it does."""
        text, answer = failure.draw.text, failure.expected
        name = self.solver.submission.shown
        if answer is None:  # the trusted program gave none in time
            return f"{name} is too slow as well" if failure.result.verdict == "TLE" else ""
        if unlike := self._unlike_kinds(text, answer):
            return f"{name} prints {unlike[0]}, unlike any sample's answer"
        if self._is_out_of_scale(text, answer):
            return f"{name} prints a number far beyond any sample's answer"
        if self.checker:
            given, own = worker.file("input", text), worker.file("expected", answer)
            if self.checker.check(worker, given, own, own, ()).verdict != "AC":
                return f"the checker refuses the answer of {name} too"
        reading = self._reading(worker, text) if self.reads_all else None
        if reading == "more":
            return f"{name} reads past the end of the input"
        if reading == "less":
            return f"{name} leaves some of the input unread"
        return self._tripped(worker, text)

    def _unlike_kinds(self, text: bytes, answer: bytes) -> Sequence[_Kind]:
        if not self.kinds:
            return ()
        unlike = _kinds(answer) - self.kinds
        unlike.discard("a number")  # the samples may all have been "impossible"
        if "a negative number" in unlike and _NEGATIVE.search(text):
            unlike.remove("a negative number")
        if "an infinity" in unlike and "an infinity" in _kinds(text):
            unlike.remove("an infinity")
        return sorted(unlike)

    def _is_out_of_scale(self, text: bytes, answer: bytes) -> bool:
        """An input like the samples with an answer unlike theirs shows an infinity in disguise."""
        is_like_samples = len(text) <= 2 * self.longest and _digits(text) <= self.input_digits + 1
        least = max(self.answer_digits + _FAR, 2 * self.input_digits + _FAR, _INFINITE_DIGITS)
        return bool(self.kinds) and is_like_samples and _digits(answer) >= least

    def _tripped(self, worker: Worker, text: bytes) -> str:
        if self.sanitized:
            try:
                self.sanitized.answer(worker, self.limits, worker.file("input", text), self.problem)
            except OverLimitError:
                pass
            except JuryError as error:
                return f"with sanitizers, {error.reason}"
        return ""

    def _reading(self, worker: Worker, text: bytes) -> _Reading | None:
        """Hand over the input's last word by itself, then a blank line, and see what is left."""
        text = text.rstrip()
        if not text:
            return None
        last = text.rsplit(maxsplit=1)[-1]
        pieces = [text.removesuffix(last), last + b"\n", b"\n"]
        with system.piecewise_input(pieces) as given:
            if given is None:
                return None
            seat = worker.seat("trusted")
            seat.start(self.solver.program, self.limits, stdin=given.descriptor)
            if seat.wait().stopped:
                return None
            unread = given.unread()
        if unread == 0:
            return "more"
        return "all" if unread == 1 else "less"


def _digits(text: bytes) -> int:
    """Return the length of the longest whole number."""
    return max(map(len, re.findall(rb"(?<![\d.])\d+", text)), default=0)


def _kinds(text: bytes) -> set[_Kind]:
    return {_kind(word) for word in set(text.split())} or {"nothing"}


def _kind(word: bytes) -> _Kind:
    if word.lower().lstrip(b"-") in _INFINITE_WORDS:
        return "an infinity"
    if not _NUMBER.fullmatch(word):
        return "a word"
    return "a negative number" if _NEGATIVE.match(word) else "a number"
