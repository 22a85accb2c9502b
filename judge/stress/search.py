"""Draw inputs until the solution fails on one, then shrink it."""

from __future__ import annotations

import math
import time
from collections import Counter, deque
from collections.abc import Callable
from contextlib import ExitStack
from itertools import islice, takewhile
from typing import Literal

from judge.errors import JuryError, OverLimitError
from judge.execute.worker import Worker
from judge.inputs import formats
from judge.inputs.generator import Draw
from judge.inputs.language.description import UNREAD
from judge.inputs.novelty import novelties
from judge.inputs.outwards import Outwards, ring_of
from judge.inputs.sources import InputSource
from judge.judging.session import Session
from judge.problem.model import Verdict
from judge.records import NamedTuple
from judge.storage import cache
from judge.stress import doubts, reduction
from judge.stress.outcome import Failure, Outcome, Progress
from judge.stress.screening import Screening
from judge.stress.slowness import Size, size_of
from judge.stress.tester import Tester

_AHEAD = 16  # inputs that a quick generator makes in one round trip
_VALIDATED = 10  # unless inputs are guessed, only so many are validated, and those that fail
_MORE = 100  # inputs in which to look for a shorter failure, as that one is certainly legal
_MORE_IF_SLOW = 20
_MORE_IF_NOVEL = 30
_EXAMPLES = 30  # of a generator's inputs, for a guess to go by
_LARGEST_EXAMPLE = 4096  # bytes
# What kept an input from a full test: the validator, or the trusted program's crash or slowness.
# A failure is "suspect" if its input looks illegal, and there is no validator to ask.
_Trouble = Literal["none", "illegal", "crash", "slow", "suspect"]


class _Attempt(NamedTuple):
    text: bytes
    failure: Failure | None = None
    trouble: _Trouble = "none"
    cause: str = ""
    is_put_off: bool = False  # it waits for the smaller inputs, as the brute force is slow

    @property
    def has_passed(self) -> bool:
        return not self.failure and self.trouble == "none" and not self.is_put_off


class Search:
    """The outcome depends on the seed, not on the number of jobs.

    Only a slow brute force changes the order of the inputs: those as large as one on which it was
    slow are put off until the others are done, and then tried from the smallest up.
    """

    def __init__(
        self,
        session: Session,
        runs: int,
        seed: int,
        progress: Progress,
        seconds: float = math.inf,
        spare: float = 0,
        *,
        note: Callable[[str], None] = lambda _: None,
    ) -> None:
        """After `seconds`, which include the builds, no run starts but those of the first input.

        Shrinking a failure may take `spare` seconds more. `note` is told what cannot wait for
        the outcome.
        """
        self.spare = spare
        self.deadline = time.monotonic() + seconds
        self.session = session
        self.seed = seed
        self.progress = progress
        self.note = note
        self.source = InputSource(session.jury, session.limits.checker)
        # Hashing keeps the searches under seeds 1 and 2 from sharing their inputs.
        start = int(cache.digest(seed), 16)
        self.seeds = [(start + 1_000_003 * number) % (1 << 31) for number in range(runs)]
        described = self.source.described
        self.outwards = Outwards(described) if described and not described.is_whole else None
        self.screening: Screening | None = None
        self.waiting = deque(range(runs))  # the indices of the seeds, in their turn
        self.put_off: list[tuple[Size, int]] = []  # with the index
        self.may_put_off = seconds == math.inf  # a short search has no time to come back to them
        self.has_noted = False
        self.done = 0
        self.latest = 0  # the index of the last input that is done
        self.longest = 0  # bytes, of an input that the solution was run on
        self.ahead: dict[int, Draw] = {}  # by seed, before their turn
        self.seen: dict[str, _Attempt] = {}  # by digest, without their texts
        self.examples: dict[str, bytes] = {}
        self.troubles: Counter[_Trouble] = Counter()
        self.causes: dict[_Trouble, str] = {}  # the first of each

    def run(self) -> Outcome:
        """Raises CompileError and JuryError."""
        with ExitStack() as stack:
            self.tester = Tester(
                self.session,
                self.progress,
                self.source.requests,
                deadline=self.deadline + self.spare,
            )
            if self.source.described:  # its inputs were not made with the brute force in mind
                self.tester.add_fallback()
            self.source.start(stack)
            if self.outwards and not self.tester.validator.built:
                self.screening = Screening(self.tester, self.outwards)
            failure = self.next_failure(len(self.seeds))
            if not failure:
                return self.passed()
            if self.screening:
                found = self.plainest(failure, self.screening)
            else:
                found = self.doubted_if_both_hang(self.shrunk(failure))
            return self.tester.doubted_if_another_answer(found, failure)

    def draw(self, worker: Worker, index: int) -> Draw:
        seed = self.seeds[index]
        if self.outwards:
            return Draw(self.outwards.draw(ring_of(index), seed))
        began = time.monotonic()
        draw = self.ahead.pop(seed, None) or self.source.draw(worker, seed)
        is_cheap = time.monotonic() - began < 0.002 and len(draw.text) < 1 << 16
        if self.source.hosts and is_cheap and index % _AHEAD == 0:
            # A round trip to a quick generator costs more than its work, so stock up.
            later = self.seeds[index + _AHEAD : index + 2 * _AHEAD]
            self.ahead |= self.source.hosts.of(worker).draw_ahead("generate", later, 0.5)
        return draw

    def attempt(self, worker: Worker, draw: Draw, index: int) -> _Attempt:
        """Test one input. Most are validated only if they go wrong, which saves a run each."""
        validator = self.tester.validator
        text = draw.text
        validates_first = self.source.is_guess or index < _VALIDATED
        if validates_first and (fault := validator.fault(worker, text)):
            return _Attempt(text, trouble="illegal", cause=fault)
        try:
            attempt, crash = self.tested(worker, draw, index)
        except JuryError as error:  # a checker or an interactor, too, counts on a legal input
            if not self.screening:
                raise
            return _Attempt(text, trouble="crash", cause=error.reason)
        went_wrong = crash or attempt.failure
        if went_wrong and not validates_first and (fault := validator.fault(worker, text)):
            return _Attempt(text, trouble="illegal", cause=fault)
        if crash and not self.source.described:
            raise crash
        return attempt

    def tested(self, worker: Worker, draw: Draw, index: int) -> tuple[_Attempt, JuryError | None]:
        """Also return the trusted program's failure, if it has one."""
        level = self.source.level(self.seeds[index])
        # On a generator's input, a brute force gets its full time only after the smaller inputs.
        has_brute = any(each.role == "brute" for each in self.tester.trusted_programs)
        is_first_try = level is None and has_brute and self.may_put_off
        quickly = level is not None or is_first_try
        try:
            answer = self.tester.answer(worker, draw.text, quickly=quickly, level=level)
        except JuryError as error:
            if isinstance(error, OverLimitError) and is_first_try:
                return _Attempt(draw.text, is_put_off=True), None
            if isinstance(error, OverLimitError) and self.source.described:
                return _Attempt(draw.text, self.tester.test(worker, draw, None), "slow"), None
            return _Attempt(draw.text, trouble="crash", cause=error.reason), error
        return _Attempt(draw.text, self.tester.test(worker, draw, answer)), None

    def next_failure(self, end: int, shorter_than: int | None = None) -> Failure | None:
        """Go on through the seeds, until `end` of them are done."""

        def work(worker: Worker, index: int) -> _Attempt:
            draw = self.draw(worker, index)
            if shorter_than is not None and len(draw.text) >= shorter_than:
                return _Attempt(draw.text)
            known = self.seen.get(cache.digest(draw.text))
            if known:
                return known._replace(text=draw.text)
            if self.may_put_off and self.tester.slowness.is_expected(draw.text):
                return _Attempt(draw.text, is_put_off=True)
            return self.tester.by_forks(worker, lambda: self.attempt(worker, draw, index))

        pool = self.session.pool
        while self.done < end and self.has_time(self.done):
            if not self.waiting:
                self.waiting.extend(index for _, index in sorted(self.put_off))
                self.may_put_off = False
            indices = takewhile(self.has_time, list(islice(self.waiting, end - self.done)))
            for each in pool.map(work, indices, lambda each: bool(each.failure)):
                index = self.waiting.popleft()
                if each.failure and each.failure.result.verdict == "TLE" and pool.jobs > 1:
                    # The other jobs may have slowed it. They are at rest now, so it runs alone.
                    each = self.attempt(pool.worker(), each.failure.draw, index)
                self.note_slowness()
                if each.is_put_off:
                    self.put_off.append((size_of(each.text), index))
                    continue
                self.latest = index
                each = self.screened(each)
                self.count(each)
                self.progress(f"{self.done} of {end} inputs")
                if each.failure:
                    return each.failure
                self.seen[cache.digest(each.text)] = each._replace(text=b"")
        return None

    def note_slowness(self) -> None:
        if self.tester.slowness.first and not self.has_noted:
            self.has_noted = True
            self.note(f"{self.tester.slowness.first}, so smaller inputs are tried first")

    def screened(self, attempt: _Attempt) -> _Attempt:
        """Drop a failure whose input looks illegal. No job may be running if there is one."""
        if not self.screening or attempt.trouble not in ("none", "slow"):
            return attempt
        ring = ring_of(self.latest)
        if not attempt.failure:
            self.screening.count_pass(ring, attempt.text)
        elif objection := self.screening.objection(attempt.failure, ring, self.seeds[self.latest]):
            cause = f"{objection}, as on {doubts.in_one_line(attempt.text)}"
            return _Attempt(attempt.text, trouble="suspect", cause=cause)
        return attempt

    def has_time(self, index: int) -> bool:
        return index == 0 or time.monotonic() < self.deadline

    def count(self, attempt: _Attempt) -> None:
        self.done += 1
        if attempt.trouble in ("none", "slow"):
            self.longest = max(self.longest, len(attempt.text))
        self.troubles[attempt.trouble] += 1
        self.causes.setdefault(attempt.trouble, attempt.cause)
        is_fit = attempt.trouble == "none" and len(attempt.text) < _LARGEST_EXAMPLE
        if is_fit and len(self.examples) < _EXAMPLES:
            self.examples[f"input {self.done}"] = attempt.text

    def shrunk(self, failure: Failure) -> Outcome:
        """Shrink by the generator's choices if they can be replayed, and else within a format."""
        source, tester = self.source, self.tester
        worker = tester.pool.worker()
        seed = self.seeds[self.latest]
        story = f"on input {self.done}"
        advice = ""
        if not source.described and not source.repeats(worker, seed, failure.draw.text):
            mend = "take all its randomness from " + ("rng" if source.hosts else "its argument")
            advice = f"{source.name} gives other inputs for the same seed, so --seed cannot "
            advice += f"repeat this search; {mend}"
        elif source.hosts:
            recorded = source.draw(worker, seed, record=True)
            if recorded.text == failure.draw.text:
                found = self.outcome(failure._replace(draw=recorded), story)
                return reduction.by_generator(tester, found, source, seed)
        if not source.described:
            failure = self.shortest(failure)
            story = f"on the shortest failure among {self.done} inputs"
        found = self.outcome(failure, story)._replace(advice=advice)
        described = source.described
        if self.outwards:
            described = self.outwards.format_of(ring_of(self.latest))
        return reduction.by_format(tester, found, described, self.examples)

    def doubted_if_both_hang(self, found: Outcome) -> Outcome:
        """A statement's format that nobody has reviewed may lack a rule, on which both rely."""
        described, tester = self.source.described, self.tester
        if not described or not described.statement or tester.validator.built:
            return found
        has_reference = any(each.role == "reference" for each in tester.trusted_programs)
        is_unanswered = found.failure is not None and found.failure.expected is None
        if found.verdict != "TLE" or not has_reference or not is_unanswered:
            return found
        return found._replace(certain=None, doubt=doubts.about_both_hanging(described))

    def plainest(self, failure: Failure, screening: Screening) -> Outcome:
        """Look a little further for a failure that is more like the samples, and shrink that."""
        end = min(self.done + _MORE_IF_NOVEL, len(self.seeds))
        found = []
        later: Failure | None = failure
        while later:
            described = screening.outwards.format_of(ring_of(self.latest))
            novel = len(novelties(described, later.draw.text))
            sign = screening.warning_sign
            doubt = doubts.about(described, later.draw.text, sign)
            outcome = self.outcome(later, f"on input {self.done}")
            found.append((novel, outcome._replace(doubt=doubt, warning_sign=sign), described))
            is_last = not novel or sign or later.result.verdict == "TLE"
            later = None if is_last else self.next_failure(end)
        _, outcome, described = min(found, key=lambda each: each[0])
        return reduction.by_format(self.tester, outcome, described, {})

    def shortest(self, failure: Failure) -> Failure:
        more = _MORE_IF_SLOW if failure.result.verdict == "TLE" else _MORE
        end = min(self.done + more, len(self.seeds))
        while shorter := self.next_failure(end, len(failure.draw.text)):
            failure = shorter
        return failure

    def outcome(self, failure: Failure, story: str) -> Outcome:
        found = Outcome(failure.result.verdict, self.done, self.seed, failure, story)
        is_legal = self.source.vouches or self.tester.validator.built is not None
        return found._replace(certain=failure) if is_legal else found

    def passed(self) -> Outcome:
        source = self.source
        tested = self.troubles["none"] + self.troubles["slow"]
        suspect = self.troubles["suspect"]
        if not tested and not suspect:
            cause = self.causes.get("illegal") or self.causes["crash"]
            mend = f"write {formats.FILE}" if source.is_guess else "mend it"
            raise JuryError(f"every input from {source.name} was refused ({cause}); {mend}")
        is_compared = self.tester.checks_answers and self.troubles["none"] > 0
        advice = self.shortfalls()
        if not self.tester.checks_answers:
            advice.append("no answer was checked")
        if improvements := self.improvements():
            advice.append(f"for a stronger search, {', and '.join(improvements)}")
        verdict: Verdict = "AC" if is_compared and not suspect else "DONE"
        return Outcome(verdict, tested, self.seed, suspect=suspect, advice="; ".join(advice))

    def shortfalls(self) -> list[str]:
        source = self.source
        found = []
        if illegal := self.troubles["illegal"]:
            found.append(f"the validator refused {illegal} inputs ({self.causes['illegal']})")
        if crashed := self.troubles["crash"]:
            found.append(f"{crashed} inputs were dropped, as {self.causes['crash']}")
        if suspect := self.troubles["suspect"]:
            found.append(f"{suspect} failures were dropped: {self.causes['suspect']}")
        if slow := self.troubles["slow"]:
            found.append(f"the trusted program was too slow to answer {slow} inputs")
        if self.done >= 10 and 4 * len(self.seen) <= self.done:
            found.append(f"{source.name} hardly varies: {len(self.seen)} different in {self.done}")
            if not source.described and not source.hosts:
                found.append("it gets a seed as its argument")
        return found

    def improvements(self) -> list[str]:
        found = []
        if not self.session.problem.checking.can_reject:
            found.append("add a checker, as several answers are right")
        elif not self.tester.checks_answers:
            found.append("add brute.py or brute.cpp, a slow and simple solution")
        if self.source.is_guess:
            found.append(
                f"put the statement's bounds in {formats.FILE} (judge format --save starts it)"
            )
        elif not self.source.vouches:
            found.append(f'say in {formats.FILE} what its "{UNREAD}" lines say')
        return found
