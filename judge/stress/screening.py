"""Which failures are worth showing, where neither a validator nor a format vouches for them."""

from __future__ import annotations

import time
from collections import defaultdict

from judge.errors import JuryError
from judge.inputs.generator import Draw
from judge.inputs.outwards import Outwards, Ring
from judge.storage import cache
from judge.stress.outcome import Failure
from judge.stress.tester import Tester

_NEARLY_ALL = "the solution passes the samples but fails nearly every input"
_TRIED = 12  # different inputs of a ring, to see whether nearly all of them fail
_MOST_DRAWN = 40
_MOST_PASSING = 1  # of those
_LEAST_FAILING = 6
_ENOUGH_PASSED = 8  # different inputs next to the samples, to show that the solution is no wreck


class Screening:
    def __init__(self, tester: Tester, outwards: Outwards) -> None:
        self.tester = tester
        self.outwards = outwards
        self.passed: defaultdict[Ring, set[str]] = defaultdict(set)  # digests of inputs
        self.discredited: dict[Ring, str] = {}  # with the reason
        self.warning_sign = ""  # against the failure that was let through

    def count_pass(self, ring: Ring, text: bytes) -> None:
        self.passed[ring].add(cache.digest(text))

    def objection(self, failure: Failure, ring: Ring, seed: int) -> str:
        """Return why a failure's input looks illegal, if it does.

        A solution that passes the samples seldom fails nearly every legal input. If it also
        passes their neighbours, such a ring is taken to be illegal. So is any such ring if the
        statement has a rule that was not read. Otherwise the solution may just be very wrong, so
        its failure is let through with a warning sign.
        """
        if ring in self.discredited:
            return self.discredited[ring]
        is_quick = failure.result.verdict != "TLE"
        if not is_quick and ring == "wide" and self.outwards.is_beyond(failure.draw.text):
            return "the solution is too slow only beyond the samples' ranges"
        self.tester.watch_legality()
        if objection := self.tester.objection(self.tester.pool.worker(), failure):
            return objection
        if not is_quick or not self._fails_nearly_all(ring, seed):
            return ""
        if ring != "near" and len(self.passed["near"]) >= _ENOUGH_PASSED:
            self.discredited[ring] = (
                "the solution fails only far from the samples, and nearly always"
            )
            return self.discredited[ring]
        if not self.tester.passes_samples():
            return ""
        if self.outwards.described.unread:
            self.discredited[ring] = f"{_NEARLY_ALL}, and the format leaves a sentence unread"
            return self.discredited[ring]
        self.warning_sign = _NEARLY_ALL
        return ""

    def _fails_nearly_all(self, ring: Ring, seed: int) -> bool:
        tester = self.tester
        worker = tester.pool.worker()
        passing = len(self.passed[ring])
        failing = 0
        tried = set()
        for offset in range(_MOST_DRAWN):
            if passing > _MOST_PASSING or time.monotonic() > tester.deadline:
                return False
            if passing + failing >= _TRIED:
                break
            text = self.outwards.draw(ring, seed + offset)
            if text in tried:
                continue
            tried.add(text)
            try:
                answer = tester.answer(worker, text, quickly=True)
                failure = tester.test(worker, Draw(text), answer)
            except JuryError:
                continue
            if failure:
                failing += 1
            else:
                passing += 1
        return passing <= _MOST_PASSING and failing >= _LEAST_FAILING
