"""The largest legal inputs, in hostile shapes: will the solution keep to its limits?"""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from pathlib import Path

from judge.config.languages import Language
from judge.errors import JuryError, OverLimitError, UserError
from judge.grade import verdict
from judge.grade.results import CaseResult
from judge.inputs import formats
from judge.inputs.generate import largest
from judge.inputs.generate.largest import Largest
from judge.inputs.generate.styles import KnownEdges, Pattern, Style
from judge.inputs.generator import Draw
from judge.inputs.language.model import FormatError
from judge.judging.session import Session
from judge.storage import cache
from judge.stress import doubts, reduction
from judge.stress.outcome import Failure, Outcome, Progress
from judge.stress.tester import Tester

_MOST_NAMED = 2  # of the shapes that were left out


class Watcher:
    """Is told how the search goes. This one does nothing about it."""

    def starting(self, names: Sequence[str]) -> None:
        """These shapes will be tried, as far as they fit the bounds."""

    def ended(self, result: CaseResult, sizes: str) -> None:
        """One shape has been run."""

    def shrinking(self, found: Outcome) -> None:
        """All have been run, and this failure is about to be shrunk."""


def hash_tables(language: Language) -> tuple[Pattern, ...]:
    """Return the tables that a solution may use. Keys against any other would not slow it."""
    if language.family == "cpp":
        return ("gcc 11", "gcc 9", "gcc 7")
    if language.family != "python":
        return ()
    is_pypy = any("pypy" in word for word in (language.name, *language.run))
    return ("pypy dict",) if is_pypy else ("cpython dict", "cpython set")


def search(
    session: Session,
    seed: int,
    progress: Progress,
    seconds: float | None = None,
    watcher: Watcher | None = None,
    *,
    compare: bool = True,
) -> Outcome:
    """Run each shape by itself, so that its time can be believed.

    With `seconds`, one shape is always run, and no other starts after so long or after a failure.
    The failure is then not shrunk, and `advice` counts the shapes that time did not allow.
    """
    return _Search(session, seed, progress, seconds, watcher or Watcher(), compare).run()


class _Search:
    def __init__(
        self,
        session: Session,
        seed: int,
        progress: Progress,
        seconds: float | None,
        watcher: Watcher,
        compare: bool,
    ) -> None:
        self.seed = seed
        self.progress = progress
        self.watcher = watcher
        self.is_quick = seconds is not None
        self.deadline = math.inf if seconds is None else time.monotonic() + seconds
        self.described = formats.with_bounds(session.problem)
        tables = hash_tables(session.submission.target.language)
        self.shapes = largest.shapes(self.described, tables)
        self.known_edges: KnownEdges = {}
        self.first = self.draw(0)  # a refusal comes before any build
        self.advice: list[str] = []
        self.tester = self.tester_for(session, compare)
        self.worker = session.pool.worker()
        self.results: list[CaseResult] = []
        self.extents: list[largest.Extent] = []
        self.is_full = True  # no shape was smaller than the bounds allow
        self.is_cut_short = False
        self.seen: set[str] = set()
        self.left_out: list[str] = []
        self.failure: Failure | None = None  # the first, or the first that is in no doubt
        self.doubt = ""
        self.suspect = 0  # failures on shapes that look illegal
        self.is_reference_slow = False  # it ran out of time on some shape

    def tester_for(self, session: Session, compare: bool) -> Tester:
        """The limits can be tried even if the trusted programs are of no use."""
        try:
            tester = Tester(session, self.progress, compare=compare)
            tester.add_fallback()
        except JuryError as error:
            tester = Tester(session, self.progress, compare=False)
            self.advice.append(f"no answer was compared, because {error.reason}")
        return tester

    def draw(self, number: int) -> Largest | None:
        room = largest.QUICK if self.is_quick else largest.AMPLE
        style = self.shapes[number]
        return largest.draw(self.described, self.seed + number, style, room, self.known_edges)

    def run(self) -> Outcome:
        self.watcher.starting([style.name for style in self.shapes])
        for number, style in enumerate(self.shapes):
            if self.is_quick and self.failure:
                break
            if (self.results or self.suspect) and time.monotonic() >= self.deadline:
                self.advice.append(f"there was no time for {len(self.shapes) - number} more shapes")
                self.is_cut_short = True
                break
            self.progress(f"{style.name} ({number + 1} of {len(self.shapes)})")
            try:
                drawn = self.draw(number) if number else self.first
            except FormatError as error:
                self.left_out.append(f'"{style.name}" was left out: {error}')
                continue
            if drawn:
                self.test(style, drawn)
        if not self.results and self.suspect:
            raise UserError(f"{self.left_out[0]}; {doubts.about_unread(self.described)}")
        if not self.results:
            place = self.described.plan.format.place
            raise JuryError(f"{self.left_out[0]}, and every other shape; mend {place}")
        found = self.outcome()
        if found.failure:
            found = self.tester.doubted_if_another_answer(found, found.failure)
        if found.may_be_right or found.verdict not in ("RE", "WA") or self.is_quick:
            return found
        self.watcher.shrinking(found)
        return reduction.by_format(self.tester, found, self.described, {})

    def test(self, style: Style, drawn: Largest) -> None:
        tester, worker, text = self.tester, self.worker, drawn.text
        if (key := cache.digest(text)) in self.seen:
            return
        self.seen.add(key)
        if fault := tester.validator.fault(worker, text):
            self.left_out.append(f'the validator refused "{style.name}" ({fault})')
            return
        answer, crash = self.answer(style, text)
        case = tester.case(style.name, text, answer)
        result = tester.case_judge.judge(worker, case)
        failure = tester.failure(worker, Draw(text), answer, result)
        both_hang = result.verdict == "TLE" and answer is None and self.is_reference_slow
        doubt = ""
        if failure and not tester.validator.built:
            if sign := self.sign_of_illegal(failure, crash, both_hang):
                self.left_out.append(f'"{style.name}" looks illegal, and was left out: {sign}')
                self.suspect += 1
                return
            doubt = doubts.about_largest(self.described, crash, both_hang)
        if failure and (not self.failure or (self.doubt and not doubt)):
            self.failure = failure
            self.doubt = doubt
        self.results.append(result)
        self.extents.append(drawn.extent)
        self.is_full = self.is_full and drawn.is_full
        self.watcher.ended(result, largest.spelt(drawn.extent))

    def sign_of_illegal(self, failure: Failure, crash: str, both_hang: bool) -> str:
        """A whole format is believed over a trusted program."""
        if self.described.is_whole:
            return ""
        if crash or both_hang:
            return crash or "the trusted solution is too slow as well"
        if failure.expected is None:
            return ""
        self.tester.watch_legality()
        return self.tester.objection(self.worker, failure)

    def answer(self, style: Style, text: bytes) -> tuple[Path | None, str]:
        """Return a trusted answer if one comes quickly, and else how the reference has crashed.

        A program that is once too slow is asked no more. Nor is a brute force that crashes: it
        was not written for such sizes.
        """
        crash = ""
        for candidate in self.tester.trusted_programs:
            try:
                return self.tester.quick_answer(candidate, self.worker, text), ""
            except JuryError as error:
                if candidate.role == "brute" or isinstance(error, OverLimitError):
                    self.tester.give_up(candidate)
                    self.is_reference_slow |= candidate.role == "reference"
                    self.advice.append(f'on "{style.name}", {error.reason}; it was asked no more')
                else:
                    crash = error.reason
        return None, crash

    def outcome(self) -> Outcome:
        advice = [*self.advice, *self.left_out[:_MOST_NAMED]]
        if more := self.left_out[_MOST_NAMED:]:
            advice.append(f"{len(more)} more shapes were left out")
        if not self.is_full:
            advice.insert(0, self.room_advice())
        verdicts = [result.verdict for result in self.results]
        if self.suspect:
            verdicts.append("DONE")
        found = Outcome(
            verdict.overall(verdicts),
            len(self.results),
            self.seed,
            suspect=self.suspect,
            advice="; ".join(advice),
            shapes=tuple(self.results),
            sizes=tuple(self.extents),
            is_below_bounds=not self.is_full,
            is_cut_short=self.is_cut_short,
        )
        if not (failure := self.failure):
            return found
        sizes = largest.spelt(self.extents[self.results.index(failure.result)])
        story = f'on the largest input, "{failure.result.name}"'
        return found._replace(
            verdict=failure.result.verdict,
            failure=failure,
            certain=None if self.doubt else failure,
            doubt=self.doubt,
            story=f"{story} ({sizes})" if sizes else story,
            reason=failure.result.reason,
        )

    def room_advice(self) -> str:
        if self.is_quick:
            return "the bounds allow larger inputs, which judge stress --large takes the time for"
        return largest.BEYOND
