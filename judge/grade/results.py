"""What judging gives."""

from __future__ import annotations

from judge.grade.excerpt import Excerpt
from judge.problem.model import Verdict
from judge.records import NamedTuple


class Evidence(NamedTuple):
    """Enough of a case's files to see what happened."""

    input: Excerpt | None = None
    expected: Excerpt | None = None
    actual: Excerpt | None = None
    errors: str = ""
    transcript: tuple[tuple[str, str], ...] = ()  # (speaker, text); no speaker marks a gap


class Subtest(NamedTuple):
    """In an input of many tests, the first that fails."""

    number: int  # from 1
    total: int
    input: bytes  # a whole input that holds this test alone


class CaseResult(NamedTuple):
    name: str
    verdict: Verdict
    cpu: float = 0
    wall: float = 0
    memory: float = 0
    reason: str = ""
    evidence: Evidence | None = None
    cut_short: bool = False  # stopped at a limit, so the figures are lower bounds
    hint: str = ""  # the likely cause of a failure, and its mend
    note: str = ""  # a doubt about the problem's set-up
    share: float | None = None  # of the case's worth, if the checker gave a part of it
    points: float | None = None  # the checker's, where the worth has no upper bound
    still_talking: bool = False  # it ran out of time in the middle of a dialogue
    subtest: Subtest | None = None
    differs: bool = False  # from the known answer, where several are right
    may_be_right: bool = False  # a WA whose output looks like another right answer

    @property
    def explained(self) -> str:
        return "; ".join(filter(None, (self.reason, self.hint)))


class GroupScore(NamedTuple):
    name: str
    score: float
    max_score: float  # infinite if there is no upper bound
    verdict: Verdict | None  # none if none of its cases was run
    groups: tuple[GroupScore, ...] = ()


class Score(NamedTuple):
    earned: float
    most: float
    groups: tuple[GroupScore, ...]


class Result(NamedTuple):
    problem: str
    solution: str
    language: str
    time_limit: float
    memory_limit: float
    verdict: Verdict = "DONE"
    cases: tuple[CaseResult, ...] = ()
    reason: str = ""
    log: str = ""  # of a failed build
    submission: str = ""  # the text that was judged
    sources: frozenset[str] = frozenset()  # the files that it was made from
    expected: tuple[Verdict, ...] = ()  # under --all: the verdicts that it may get
    warnings: str = ""  # the compiler's
    score: Score | None = None
    unmet: str | None = None  # under --all, where requirements decide: the broken one, or ""
    notes: tuple[str, ...] = ()  # the warnings that the user was given about this run

    @property
    def is_as_expected(self) -> bool:
        if self.unmet is not None:
            return not self.unmet
        return self.verdict in self.expected

    @property
    def slowest(self) -> float:
        return max((case.cpu for case in self.cases), default=0)

    @property
    def peak(self) -> float:
        return max((case.memory for case in self.cases), default=0)
