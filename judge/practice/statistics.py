"""Progress in numbers, and what to practise next."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from datetime import date, timedelta
from sqlite3 import Connection
from typing import NamedTuple

from judge.practice.attempts import due
from judge.practice.standing import Standing


class Tally(NamedTuple):
    solved: int
    total: int


class Progress(NamedTuple):
    today: date
    problems: Sequence[Standing]
    overall: Tally
    sites: dict[str, Tally]
    tags: dict[str, Tally]
    days: dict[str, int]  # attempts, and problems marked solved, on each day
    streak: int
    longest_streak: int


class Suggestion(NamedTuple):
    id: str
    title: str
    kind: str  # review or practice
    reason: str


def _tallies(
    problems: Sequence[Standing], groups: Callable[[Standing], Iterable[str]]
) -> dict[str, Tally]:
    total = Counter(name for each in problems for name in groups(each))
    solved = Counter(name for each in problems if each.status == "solved" for name in groups(each))
    return {
        name: Tally(solved[name], total[name])
        for name in sorted(total, key=lambda n: (-total[n], n))
    }


def progress(database: Connection, problems: Sequence[Standing], today: date) -> Progress:
    days = Counter(dict(database.execute("SELECT day, attempts FROM days")))
    days.update(each.solved_at[:10] for each in problems if each.solved_at and not each.passes)
    runs: dict[date, int] = {}
    for day in sorted(map(date.fromisoformat, days)):
        runs[day] = runs.get(day - timedelta(1), 0) + 1
    return Progress(
        today,
        problems,
        Tally(sum(each.status == "solved" for each in problems), len(problems)),
        _tallies(problems, lambda each: [each.site or "other"]),
        _tallies(problems, lambda each: each.tags),
        dict(sorted(days.items())),
        runs.get(today) or runs.get(today - timedelta(1), 0),  # today is not over yet
        max(runs.values(), default=0),
    )


def suggestions(problems: Sequence[Standing], today: date) -> list[Suggestion]:
    """Return the reviews that are due, most overdue first, then problems in the weakest tags."""
    found = []
    solved = [each for each in problems if each.status == "solved"]
    for day, each in sorted((due(each.reviews, each.reviewed), each) for each in solved):
        if day <= today:
            age = (today - date.fromisoformat(each.reviewed)).days
            reason = f"review {each.reviews + 1} is due: last solved {age} days ago"
            found.append(Suggestion(each.id, each.title, "review", reason))
    tags = _tallies(problems, lambda each: each.tags)
    failures: Counter[str] = Counter()
    for each in problems:
        failures.update(dict.fromkeys(each.tags, each.failures))

    def strength(tag: str) -> tuple[float, int]:
        return tags[tag].solved / tags[tag].total, -failures[tag]

    def rank(each: Standing) -> tuple[tuple[float, int], bool]:
        return min(map(strength, each.tags), default=(1, 0)), each.status == "todo"

    for each in sorted((each for each in problems if each.status != "solved"), key=rank):
        reasons = ["attempted, not solved"] if each.status == "attempted" else []
        if tag := min(each.tags, key=strength, default=None):
            failed = f", failed attempts: {failures[tag]}" if failures[tag] else ""
            reasons.append(
                f"weak tag {tag}: {tags[tag].solved} of {tags[tag].total} solved{failed}"
            )
        found.append(
            Suggestion(each.id, each.title, "practice", "; ".join(reasons) or "not tried yet")
        )
    return found
