"""What judging gives."""

from __future__ import annotations

from typing import NamedTuple

from judge.grade.excerpt import Excerpt


class Evidence(NamedTuple):
    """Enough of a case's files to see what happened."""

    input: Excerpt | None = None
    expected: Excerpt | None = None
    actual: Excerpt | None = None
    errors: str = ""
    transcript: tuple[tuple[str, str], ...] = ()  # (speaker, text); no speaker marks a gap


class CaseResult(NamedTuple):
    name: str
    verdict: str
    cpu: float = 0
    wall: float = 0
    memory: float = 0
    reason: str = ""
    evidence: Evidence | None = None
    cut_short: bool = False  # stopped at a limit, so the figures are lower bounds


class Result(NamedTuple):
    problem: str
    solution: str
    language: str
    time_limit: float
    memory_limit: float
    verdict: str = ""
    cases: tuple[CaseResult, ...] = ()
    reason: str = ""
    log: str = ""  # of a failed build
    submission: str = ""  # the text that was judged
    sources: frozenset[str] = frozenset()  # the files that it was made from
    expected: str = ""  # under --all

    @property
    def slowest(self) -> float:
        return max((case.cpu for case in self.cases), default=0)

    @property
    def peak(self) -> float:
        return max((case.memory for case in self.cases), default=0)
