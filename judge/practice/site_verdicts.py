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


def remember(history: Path, problem: str, submitted: Submitted) -> None:
    """The file may be edited again before the site answers."""
    cache.write(marshal.dumps(tuple(submitted)), "submitted", str(history), problem)


def record(database: Connection, history: Path, problem: str, verdict: Verdict) -> Attempt:
    """Store the verdict of what was last submitted, or else of what was last judged."""
    submitted = _submitted(database, history, problem)
    cache.write(b"", "submitted", str(history), problem)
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
    attempts.add(database, [attempt])
    return attempt


def _submitted(database: Connection, history: Path, problem: str) -> Submitted:
    with suppress(EOFError, ValueError, TypeError):
        return Submitted(*marshal.loads(cache.read("submitted", str(history), problem)))
    judged = [each for each in attempts.of(database, problem) if each.scope != "site"]
    if not judged:
        return Submitted()
    last = judged[-1]
    return Submitted(last.language, last.file, attempts.source_text(database, last), last.rendered)
