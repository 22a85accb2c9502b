"""Attempts with their sources, and the summaries that are kept in step with them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime, timedelta
from sqlite3 import Connection
from typing import Literal, get_args

from judge.practice.facts import ensure_row
from judge.problem.model import Verdict
from judge.records import NamedTuple
from judge.storage import cache

# What an attempt was judged on. "site" marks one that was imported, or that the user reported.
Scope = Literal["full", "generated", "samples", "site", "subset", "loosened"]
SCOPES: tuple[Scope, ...] = get_args(Scope)
_SOLVING_SCOPES: tuple[Scope, ...] = ("full", "generated", "samples", "site")

# The strongest data that the judge has seen a problem's solution pass, the strongest first.
Passes = Literal["full", "generated", "samples", ""]
_REVIEW_DAYS = (3, 7, 21, 60, 180, 365)


class Attempt(NamedTuple):
    uid: str
    problem: str
    at: str  # ISO 8601 with the user's offset, so its first ten characters are the user's day
    time: float  # the same moment, for ordering
    language: str
    verdict: Verdict
    cpu: float
    memory: float
    file: str
    source: str  # a digest; see `source_text`
    rendered: str  # a digest of the submission, which also changes with the snippets
    scope: Scope
    refutes: int = 0  # 1 if this failure undoes the earlier ACs of the same submission
    precedence: float = 0  # of two imported records of one submission, the higher one holds

    @property
    def program(self) -> tuple[str, str]:
        """What was run: the same submission in another language is another program."""
        return self.rendered, self.language


class Summary(NamedTuple):
    """A problem's attempts in brief. Each field is a column of the table `problems`."""

    attempts: int = 0
    failures: int = 0
    last_at: str = ""
    last_time: float = 0
    solved_at: str = ""  # when it was first solved
    solved_time: float = 0  # when it was last solved
    passes: Passes = ""
    reviews: int = 0
    reviewed: str = ""  # the day of the last review, or of solving it; empty if it needs none
    accepted: int = 0  # 1 if an imported submission was accepted


def now() -> tuple[str, float]:
    """Return the present as `at` and `time`."""
    moment = datetime.now().astimezone()
    return moment.isoformat(timespec="seconds"), moment.timestamp()


def day_of(at: str) -> str:
    return at[:10]


def keep_source(database: Connection, text: str) -> str:
    digest = cache.digest(text)
    store_source(database, digest, text)
    return digest


def store_source(database: Connection, digest: str, text: str) -> None:
    """SQLite takes only valid text, so a source in a legacy encoding is stored as its bytes."""
    data = text.encode(errors="surrogateescape")
    value = text if data.decode(errors="replace") == text else data
    database.execute("INSERT OR IGNORE INTO sources VALUES (?, ?)", (digest, value))


def drop_unused_sources(database: Connection) -> None:
    database.execute("DELETE FROM sources WHERE digest NOT IN (SELECT source FROM attempts)")


def as_text(stored: object) -> str:
    return stored.decode(errors="surrogateescape") if isinstance(stored, bytes) else str(stored)


def source_text(database: Connection, attempt: Attempt) -> str:
    query = "SELECT text FROM sources WHERE digest = ?"
    row = database.execute(query, (attempt.source,)).fetchone()
    return as_text(row[0]) if row else ""


def of(database: Connection, problem: str) -> list[Attempt]:
    """Return a problem's attempts, oldest first."""
    query = "SELECT * FROM attempts WHERE problem = ? ORDER BY time, uid"
    return list(map(Attempt._make, database.execute(query, (problem,))))


def latest(database: Connection, count: int | None) -> list[Attempt]:
    """Return the last `count` attempts on any problem, or all of them, oldest first."""
    query = "SELECT * FROM attempts ORDER BY time DESC, uid DESC LIMIT ?"
    limit = -1 if count is None else count  # to SQLite, a negative limit is none
    return list(map(Attempt._make, database.execute(query, (limit,))))[::-1]


def imported(database: Connection) -> list[Attempt]:
    query = "SELECT * FROM attempts WHERE scope = 'site'"
    return list(map(Attempt._make, database.execute(query)))


def add(database: Connection, attempts: Iterable[Attempt]) -> int:
    """Store the attempts that are not there yet; return how many they were."""
    insert = f"INSERT OR IGNORE INTO attempts VALUES ({', '.join('?' * len(Attempt._fields))})"
    count_day = (
        "INSERT INTO days VALUES (?, 1) ON CONFLICT (day) DO UPDATE SET attempts = attempts + 1"
    )
    added = []
    for attempt in attempts:
        if database.execute(insert, attempt).rowcount:
            database.execute(count_day, (day_of(attempt.at),))
            added.append(attempt)
    for problem in {attempt.problem for attempt in added}:
        _store_summary(database, problem)
    return len(added)


def replace(database: Connection, changes: Mapping[Attempt, Attempt]) -> None:
    """Replace each of these stored attempts by the one that it maps to."""
    for old in changes:
        database.execute("DELETE FROM attempts WHERE uid = ?", (old.uid,))
        database.execute("UPDATE days SET attempts = attempts - 1 WHERE day = ?", (day_of(old.at),))
    database.execute("DELETE FROM days WHERE attempts = 0")
    for problem in {old.problem for old in changes}:
        _store_summary(database, problem)
    add(database, changes.values())


def _store_summary(database: Connection, problem: str) -> None:
    ensure_row(database, problem)
    columns = ", ".join(f"{name} = ?" for name in Summary._fields)
    summary = summarise(of(database, problem))
    database.execute(f"UPDATE problems SET {columns} WHERE id = ?", (*summary, problem))


def summarise(history: Sequence[Attempt]) -> Summary:
    """Sum up the attempts on one problem, which are given oldest first."""
    if not history:
        return Summary()
    solving = standing_passes(history)
    judged_here = [each for each in solving if each.scope != "site"]
    reviews, reviewed = _reviews(judged_here)  # an imported AC asks for no reviews
    return Summary(
        attempts=len(history),
        failures=sum(each.verdict not in ("AC", "DONE") for each in history),
        last_at=history[-1].at,
        last_time=history[-1].time,
        solved_at=solving[0].at if solving else "",
        solved_time=solving[-1].time if solving else 0,
        passes=_passes(judged_here),
        reviews=reviews,
        reviewed=reviewed,
        accepted=any(each.scope == "site" for each in solving),
    )


def standing_passes(history: Iterable[Attempt]) -> list[Attempt]:
    """Return the attempts that solve a problem, without those that a later failure refuted.

    What the site has rejected solves nothing afterwards either.
    """
    solving: list[Attempt] = []
    rejected = set()
    for attempt in history:
        if attempt.verdict == "AC" and attempt.scope in _SOLVING_SCOPES:
            if attempt.program not in rejected:
                solving.append(attempt)
        elif attempt.refutes:
            if attempt.scope == "site":
                rejected.add(attempt.program)
            solving = [each for each in solving if each.program != attempt.program]
    return solving


def _passes(solving: Sequence[Attempt]) -> Passes:
    scopes = {each.scope for each in solving}
    kinds: tuple[Passes, ...] = get_args(Passes)
    return next((kind for kind in kinds if kind in scopes), "")


def _reviews(solving: Sequence[Attempt]) -> tuple[int, str]:
    """Return the number of reviews and the day of the last. An AC is one if a review was due."""
    if not solving:
        return 0, ""
    reviews = 0
    reviewed = day_of(solving[0].at)
    for attempt in solving:
        if day_of(attempt.at) >= due(reviews, reviewed).isoformat():
            reviews += 1
            reviewed = day_of(attempt.at)
    return reviews, reviewed


def due(reviews: int, reviewed: str) -> date:
    """Return the day of the next review, after so many, the last being on the day `reviewed`."""
    days = _REVIEW_DAYS[min(reviews, len(_REVIEW_DAYS) - 1)]
    return date.fromisoformat(reviewed) + timedelta(days)
