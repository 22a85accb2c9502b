"""A judged solution becomes an attempt."""

from __future__ import annotations

import os
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path
from sqlite3 import Connection

from judge.config.workspace import KIT_PROBLEMS
from judge.grade.results import Result
from judge.judging.session import Session
from judge.practice import attempts, marks, store
from judge.practice.attempts import Attempt, Scope
from judge.practice.facts import Facts, describe, facts_of
from judge.problem.model import FAILURES, Problem
from judge.records import NamedTuple
from judge.storage import cache


class Judged(NamedTuple):
    """One run of the judge, as the history sees it."""

    attempt: Attempt  # its `source` and `refutes` are filled in when it is kept
    source_text: str
    facts: Facts
    can_refute: bool  # it failed, and not because the user tightened the conditions
    is_search: bool  # it comes from a stress search, and is news only if it undoes an AC


def record(session: Session, result: Result, chosen: int) -> str:
    """Store an attempt on `chosen` cases, if it is news. Return why that failed, if it did.

    A stress search chooses no cases.
    """
    if result.verdict == "JE" or not is_users_own(session.submission.source, session.problem):
        return ""
    try:
        with store.transaction(store.location(session.workspace), write=True) as database:
            keep(database, _judged(session, result, chosen))
    except (store.HistoryError, UnicodeEncodeError) as error:  # SQLite takes valid names only
        return f"this attempt was not recorded: {error}"
    return ""


def is_users_own(file: Path, problem: Problem) -> bool:
    """Tell a solution from the programs that come with a problem."""
    path = file.resolve()
    stem = path.name.partition(".")[0]
    if problem.programs.has_expectation(path):
        return False
    for folder in (*problem.folders, KIT_PROBLEMS / problem.id):
        if path.parent == folder and stem in ("reference", "brute"):
            return False
        if any(path.is_relative_to(folder / name) for name in ("wrong", "submissions", "sol")):
            return False
    return True


def _judged(session: Session, result: Result, chosen: int) -> Judged:
    problem = session.problem
    at, time = attempts.now()
    attempt = Attempt(
        uid=os.urandom(16).hex(),
        problem=problem.id,
        at=at,
        time=time,
        language=result.language,
        verdict=result.verdict,
        cpu=round(result.slowest, 4),
        memory=round(result.peak, 1),
        file=session.submission.source.name,
        source="",
        rendered=cache.digest(result.submission),
        scope=_scope(session, chosen),
    )
    return Judged(
        attempt=attempt,
        source_text=session.submission.source_text,
        facts=Facts(problem.title, problem.site, problem.url, problem.tags),
        can_refute=result.verdict in FAILURES and not session.is_tightened,
        is_search=chosen == 0,
    )


def _scope(session: Session, chosen: int) -> Scope:
    if chosen < len(session.problem.cases):
        return "subset"
    if session.is_loosened:
        return "loosened"
    if session.problem.full_data:
        return "full"
    is_generated = any(case.generate or case.command for case in session.problem.cases)
    return "generated" if is_generated else "samples"


def keep(database: Connection, judged: Judged) -> None:
    """Store the attempt if it undoes an AC, or is anything but a rerun that ends as before."""
    attempt = judged.attempt
    history = attempts.of(database, attempt.problem)
    passed = {each.program for each in attempts.standing_passes(history)}
    refutes = judged.can_refute and attempt.program in passed
    set_back_at = marks.set_back_at(database, attempt.problem)
    if not refutes and (judged.is_search or _is_rerun(attempt, history, set_back_at)):
        return
    source = attempts.keep_source(database, judged.source_text)
    attempts.add(database, [attempt._replace(source=source, refutes=int(refutes))])
    known = facts_of(database, attempt.problem)
    facts = judged.facts.over(known, [attempt.problem])._replace(
        tags=judged.facts.tags or known.tags
    )
    describe(database, attempt.problem, facts)


def _is_rerun(attempt: Attempt, history: Sequence[Attempt], set_back_at: float) -> bool:
    """An unchanged file is news only if it ends in a new way on the whole problem."""
    # An AC that was set back or refuted no longer counts, so the same AC after that is news.
    history = [each for each in history if each.scope != "site"]
    since = set_back_at
    if attempt.verdict == "AC":
        since = max([since, *(each.time for each in history if each.refutes)])
    same_file = (
        each
        for each in reversed(history)
        if each.file == attempt.file and each.language == attempt.language and each.time > since
    )
    unchanged = list(takewhile(lambda each: each.rendered == attempt.rendered, same_file))
    if attempt.scope == "subset":
        return bool(unchanged)
    return any(
        each.verdict == attempt.verdict and each.scope == attempt.scope for each in unchanged
    )
