"""What a search or a shrink comes to."""

from __future__ import annotations

from collections.abc import Callable

from judge.grade.results import CaseResult
from judge.inputs.generate import largest
from judge.inputs.generator import Draw
from judge.problem.model import Verdict
from judge.records import NamedTuple

Progress = Callable[[str], None]


class Failure(NamedTuple):
    draw: Draw
    expected: bytes | None
    actual: bytes
    result: CaseResult


class Outcome(NamedTuple):
    verdict: Verdict
    runs: int
    seed: int
    failure: Failure | None = None
    story: str = ""  # how the failing input came to be as small as it is
    reason: str = ""
    log: str = ""
    is_shrunk: bool = False
    certain: Failure | None = None  # the smallest failure that rests on no guess
    doubt: str = ""  # why `failure` may be an illegal input
    warning_sign: str = ""  # what the search saw that adds to that doubt
    may_be_right: bool = False  # the doubt is rather whether several answers are right
    suspect: int = 0  # failures that were dropped, as their inputs look illegal
    advice: str = ""  # what the search could not do, and what would make it stronger
    shapes: tuple[CaseResult, ...] = ()  # under --large
    sizes: tuple[largest.Extent, ...] = ()  # of each shape, by their names
    is_below_bounds: bool = False  # some shapes had to be smaller than the format allows
    is_cut_short: bool = False  # time ran out before the last shape

    @property
    def rests_on_guess(self) -> bool:
        return self.failure is not self.certain

    @property
    def sizes_tried(self) -> str:
        """Such as "t up to 500, n up to 1000"; empty if the input has no size."""
        tried = largest.spelt(largest.greatest(self.sizes), "up to")
        return f"{tried}, short of the bounds" if self.is_below_bounds else tried

    def telling(self, more: str) -> Outcome:
        return self._replace(story=f"{self.story}, {more}")


class Interrupted(KeyboardInterrupt):
    """Ctrl-C came while shrinking."""

    def __init__(self, cause: KeyboardInterrupt, outcome: Outcome) -> None:
        super().__init__(*cause.args)
        self.outcome = outcome
