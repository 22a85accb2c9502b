"""What a site said of a submission, by the user's word."""

from __future__ import annotations

import marshal
import os
from contextlib import suppress
from pathlib import Path
from sqlite3 import Connection

from judge.practice import attempts
from judge.practice.attempts import Attempt
from judge.problem.model import FAILURES, Verdict
from judge.records import NamedTuple
from judge.storage import cache

WORDS: dict[str, Verdict] = {each.lower(): each for each in ("AC", *FAILURES, "CE")}


class Submitted(NamedTuple):
    language: str = ""
    file: str = ""
    source_text: str = ""
    rendered: str = ""  # as in an attempt
    is_certain: bool = False  # judge submit has handed it over
    uid: str = ""  # of the attempt with its verdict, once there is one


def remember(history: Path, problem: str, submitted: Submitted) -> None:
    """The file may be edited again before the site answers."""
    cache.write(marshal.dumps(tuple(submitted)), "submitted", str(history), problem)


def record(database: Connection, history: Path, problem: str, verdict: Verdict) -> Attempt:
    """Store the verdict of what was last submitted, or else of what was last judged.

    A second verdict for the same submission corrects the first.
    """
    judged = _last_judged(database, problem)
    submitted = _recalled(history, problem) or judged
    may_be_newer = verdict == "AC" or not submitted.is_certain  # one that was sent by hand
    if submitted.uid and may_be_newer and judged.rendered != submitted.rendered:
        submitted = judged
    at, time = attempts.now()
    attempt = Attempt(
        uid=os.urandom(16).hex(),
        problem=problem,
        at=at,
        time=time,
        language=submitted.language,
        verdict=verdict,
        cpu=0,
        memory=0,
        file=submitted.file,
        source=attempts.keep_source(database, submitted.source_text),
        rendered="" if verdict == "AC" else submitted.rendered,  # no failure here undoes an AC
        scope="site",
        precedence=1,  # an import repairs only attempts that have none
        refutes=int(verdict != "AC" and bool(submitted.rendered)),
    )
    earlier = [each for each in attempts.of(database, problem) if each.uid == submitted.uid]
    attempts.replace(database, dict.fromkeys(earlier, attempt))
    attempts.add(database, [attempt])
    remember(history, problem, submitted._replace(uid=attempt.uid))
    return attempt


def _recalled(history: Path, problem: str) -> Submitted | None:
    with suppress(EOFError, ValueError, TypeError):
        return Submitted(*marshal.loads(cache.read("submitted", str(history), problem)))
    return None


def _last_judged(database: Connection, problem: str) -> Submitted:
    judged = [each for each in attempts.of(database, problem) if each.scope != "site"]
    if not judged:
        return Submitted()
    last = judged[-1]
    return Submitted(last.language, last.file, attempts.source_text(database, last), last.rendered)
