"""Shrink a failure by running the shrinker's candidates, from a generator or from a format."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Mapping
from itertools import takewhile

from judge.errors import JuryError, OverLimitError, UserError
from judge.execute.worker import Worker
from judge.inputs import formats
from judge.inputs.generator import Draw
from judge.inputs.guess import wording
from judge.inputs.guess.stretching import stretched
from judge.inputs.language.description import Description
from judge.inputs.language.model import FormatError, IllegalError
from judge.inputs.language.table import Table
from judge.inputs.novelty import novelties, novelties_of
from judge.inputs.sources import InputSource
from judge.records import NamedTuple
from judge.storage import cache
from judge.stress import doubts
from judge.stress.columns import Columns
from judge.stress.outcome import Failure, Interrupted, Outcome
from judge.stress.shrink import Shrinker, complexity
from judge.stress.structure import Choices
from judge.stress.tester import Tester

# Shrinking is bounded by a count of runs, so that a seed repeats on any machine.
_BUDGET = 1500
_SLOW_RUN = 200  # what a run to the time limit counts for
_SLOW_ANSWER = 20  # and one in which the trusted program reaches its own
_BYTES_A_RUN = 1 << 14  # a long input counts for one more run with each so many bytes
_SECONDS = 60  # only for programs so slow that the budget would take ages
_MARGIN = 1.5  # a shrunk TLE must exceed the limit by this much, or it might pass tomorrow
_LONG = 1 << 16  # bytes, as are the next two
_LARGEST_LOWERED = 4 << 20
_LARGEST = 64 << 20
_FAILING = "the failing input"
Replay = Callable[[Worker, Choices], Draw | None]


def by_generator(tester: Tester, found: Outcome, source: InputSource, seed: int) -> Outcome:
    def replay(worker: Worker, choices: Choices) -> Draw | None:
        try:
            return source.draw(worker, seed, record=True, script=choices)
        except JuryError:
            return None  # choices that no seed would give may be beyond the generator

    oracle = _Oracle(tester, found, replay)
    return oracle.shrunk(Shrinker(oracle).run)


def by_format(
    tester: Tester, found: Outcome, described: Description | None, examples: Mapping[str, bytes]
) -> Outcome:
    """With no format given, use the problem's, or guess one from its samples and `examples`."""
    failure = found.failure
    assert failure
    text = failure.draw.text
    found = found._replace(reason=failure.result.reason)
    if len(text) > _LARGEST:
        return found.telling(f"not shrunk because it is over {_LARGEST >> 20} MiB, the limit")
    tester.progress(f"reading {len(text)} bytes to shrink")
    try:
        if described is None:
            described = formats.described(tester.session.problem, {**examples, _FAILING: text})
            if described.guessed:
                described = stretched(described, _FAILING, text)
        columns = Columns(described)
        table = described.table_of(text)
        draw = Draw(text, columns.choices(table) if len(text) <= _LONG else ())
    except IllegalError as error:
        assert described
        place = f"{described.plan.format.place}:{error.line}"
        return found.telling(f"not shrunk because it breaks {place} ({error})")
    except UserError as error:
        return found.telling(f"not shrunk because {error}")
    is_legal = described.is_whole or tester.validator.built is not None
    oracle = _Oracle(
        tester,
        found._replace(failure=failure._replace(draw=draw)),
        lambda _, choices: columns.replay(choices),
        None if is_legal else described,
    )
    return oracle.shrunk(lambda: _within_format(oracle, columns, table))


def _within_format(oracle: _Oracle, columns: Columns, table: Table) -> None:
    """A long input loses rows before it becomes choices, which take far more time and memory."""
    if len(oracle.best.text) > _LONG:
        while len(oracle.best.text) > _LONG:
            if not (smaller := oracle.first_failing(columns.smaller(table))):
                break
            table = smaller
        if oracle.exhausted:
            return
        if len(oracle.best.text) > _LARGEST_LOWERED:
            oracle.advise(
                f"values are lowered only in inputs of up to {_LARGEST_LOWERED >> 20} MiB"
            )
            return
        try:
            oracle.adopt(columns.choices(table))
        except (IllegalError, FormatError):
            return
    Shrinker(oracle, lambda: columns.cuts(oracle.best.choices)).run()


class _Attempt(NamedTuple):
    key: str = ""  # the digest of its input
    cost: int = 0
    failure: Failure | None = None  # if it fails in the same way

    @property
    def has_passed(self) -> bool:
        return not self.failure


class _Oracle:
    """Tests the shrinker's candidates, several at a time, as if it were one by one."""

    def __init__(
        self, tester: Tester, found: Outcome, make: Replay, doubted: Description | None = None
    ) -> None:
        """`doubted` is the candidates' format, if nothing vouches for what it allows."""
        assert found.failure
        self.tester = tester
        self.found = found
        self.original = self.failure = found.failure
        self.make = make
        self.doubted = doubted
        self.novelties = set(novelties(doubted, self.best.text)) if doubted else set()
        self.habits = wording.habits(doubted) if doubted else []
        self.passed: set[str] = set()  # digests of the inputs that did not fail in the same way
        self.spent = 0
        self.deadline = min(time.monotonic() + _SECONDS, tester.deadline)

    def shrunk(self, shrink: Callable[[], None]) -> Outcome:
        try:
            self.report()
            if self.doubted:
                self.tester.watch_legality()
            shrink()
        except KeyboardInterrupt as interrupt:
            outcome = self.outcome().telling(f"{self.change()} before the interrupt")
            raise Interrupted(interrupt, outcome) from None
        outcome = self.outcome()
        if outcome.is_shrunk:
            return outcome.telling(self.change())
        return outcome.telling("not shrunk because nothing smaller was found to fail")

    def change(self) -> str:
        return f"shrunk from {len(self.original.draw.text)} to {len(self.best.text)} bytes"

    def outcome(self) -> Outcome:
        is_shrunk = self.best.text != self.original.draw.text
        certain = self.found.certain
        doubt = self.found.doubt
        if is_shrunk and self.doubted:
            doubt = doubts.about(self.doubted, self.best.text, self.found.warning_sign)
        elif is_shrunk or certain:
            certain = self.failure
            doubt = ""
        return self.found._replace(
            failure=self.failure,
            reason=self.failure.result.reason,
            is_shrunk=is_shrunk,
            certain=certain,
            doubt=doubt,
        )

    def is_supported(self, text: bytes, table: Table | None) -> bool:
        """A candidate in doubt may be unlike the samples only in ways that the original was."""
        if not self.doubted:
            return True
        try:
            table = table or self.doubted.read(text)
        except IllegalError:
            return False
        keeps_habits = all(habit(table) for habit in self.habits)
        return keeps_habits and self.novelties.issuperset(novelties_of(self.doubted, table))

    def report(self) -> None:
        self.tester.progress(f"shrinking: {len(self.best.text)} bytes")

    @property
    def best(self) -> Draw:
        return self.failure.draw

    @property
    def exhausted(self) -> bool:
        return self.spent >= _BUDGET or time.monotonic() > self.deadline

    def replay(self, choices: Choices) -> Draw | None:
        return self.make(self.tester.pool.worker(), choices)

    def improve(self, candidates: Iterable[Choices]) -> int | None:
        affordable = takewhile(lambda _: not self.exhausted, candidates)
        attempts = self.tester.pool.map(self.attempt, affordable, lambda each: bool(each.failure))
        adopted = None
        for index, attempt in enumerate(attempts):
            if self.exhausted:
                continue  # another job had started it; with one job it would not have been tried
            self.count(attempt)
            if attempt.failure:
                adopted = index
        return adopted

    def first_failing(self, candidates: Iterable[Table | None]) -> Table | None:
        """As `improve`, for inputs so long that making two at once would only slow both."""
        worker = self.tester.pool.worker()
        for table in takewhile(lambda _: not self.exhausted, candidates):
            if table:
                attempt = self.attempt_on(worker, Draw(table.text()), table)
                self.count(attempt)
                if attempt.failure:
                    return table
        return None

    def count(self, attempt: _Attempt) -> None:
        if attempt.key not in self.passed:
            self.spent += attempt.cost
        if attempt.failure:
            self.failure = attempt.failure
            self.report()
        else:
            self.passed.add(attempt.key)

    def adopt(self, choices: Choices) -> None:
        """Take these as the choices that make the best input."""
        self.failure = self.failure._replace(draw=Draw(self.best.text, choices))

    def advise(self, advice: str) -> None:
        self.found = self.found._replace(
            advice="; ".join(filter(None, [self.found.advice, advice]))
        )

    def attempt(self, worker: Worker, choices: Choices) -> _Attempt:
        draw = self.make(worker, choices)
        return self.attempt_on(worker, draw) if draw else _Attempt()

    def attempt_on(self, worker: Worker, draw: Draw, table: Table | None = None) -> _Attempt:
        """`table` is the same input, if that is at hand."""
        if complexity(draw) >= complexity(self.best):
            return _Attempt()
        key = cache.digest(draw.text)
        if draw.text == self.best.text:  # simpler choices for the same input
            return _Attempt(key, failure=self.failure._replace(draw=draw))
        if key in self.passed or not self.is_supported(draw.text, table):
            return _Attempt(key)
        attempt = _Attempt(key, cost=1 + min(len(draw.text) // _BYTES_A_RUN, 20))
        try:
            return self.tester.by_forks(worker, lambda: self.tested(worker, draw, attempt))
        except JuryError:  # a jury's program has failed, so the input is likely illegal
            return attempt._replace(cost=2 * attempt.cost)

    def tested(self, worker: Worker, draw: Draw, attempt: _Attempt) -> _Attempt:
        """Run the programs, and fill in the attempt's cost and failure."""
        tester = self.tester
        verdict = self.failure.result.verdict
        try:
            # Only WA needs the answer. Otherwise the trusted program just shows illegal inputs.
            answer = tester.answer(worker, draw.text, quickly=verdict != "WA")
        except OverLimitError:
            answer = None
            attempt = attempt._replace(cost=_SLOW_ANSWER)
        failure = tester.test(worker, draw, answer, _MARGIN if verdict == "TLE" else 1)
        if failure is None:
            return attempt
        if failure.result.verdict == "TLE":
            attempt = attempt._replace(cost=_SLOW_RUN)
            if not failure.result.cut_short:  # it ended within the margin
                return attempt
        if failure.result.verdict != verdict or tester.validator.fault(worker, draw.text):
            return attempt
        if self.doubted and tester.objection(worker, failure):
            return attempt
        return attempt._replace(failure=failure)
