"""Practice in the terminal: lists, history, a problem's page, progress."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from datetime import date, timedelta

from judge.practice.attempts import Attempt, Scope
from judge.practice.standing import Standing
from judge.practice.statistics import Progress, Tally
from judge.records import NamedTuple
from judge.report.text import paint, print_table
from judge.report.verdicts import STYLES

_STATUS_STYLES = {"solved": "green", "attempted": "yellow", "todo": "dim"}
_SCOPES: dict[Scope, str] = {
    "full": "full data",
    "generated": "generated cases",
    "samples": "samples",
    "site": "the site",
    "subset": "some cases",
    "loosened": "loosened",
}
_LEVELS = (1, 3, 6, 10)  # the fewest attempts in a day for each level above 0


class Day(NamedTuple):
    day: date
    attempts: int
    level: int  # how dark the calendar draws it, from 0 to 4


def print_problems(problems: Sequence[Standing]) -> None:
    """The user's own come first, and the kit's untouched ones in a table apart."""
    own = [each for each in problems if not each.untouched]
    untouched = [each for each in problems if each.untouched]
    if own or not untouched:
        _print_own(own)
    if own and untouched:
        print()
    if untouched:
        rows = [(each.id, each.title, ", ".join(each.tags)) for each in untouched]
        print_table(("not started", "title", "tags"), rows)


def _print_own(problems: Sequence[Standing]) -> None:
    columns: dict[str, list[str]] = {
        "problem": [each.id for each in problems],
        "title": [each.title for each in problems],
        "status": [each.status for each in problems],
        "evidence": [each.evidence_in_words for each in problems],
        "tries": [str(each.attempts) for each in problems],
        "level": [each.difficulty for each in problems],
        "tags": [", ".join(each.tags) for each in problems],
    }
    if not any(columns["level"]):
        del columns["level"]
    print_table(tuple(columns), list(zip(*columns.values(), strict=True)), _STATUS_STYLES)


def print_attempts(attempts: Sequence[Attempt], numbered: bool) -> None:
    """Attempts on one problem are numbered; otherwise each names its problem."""
    first_title = "#" if numbered else "problem"
    titles = first_title, "when", "verdict", "on", "language", "slowest", "peak", "file"
    rows = [
        (
            str(number) if numbered else each.problem,
            each.at[:16].replace("T", " "),
            each.verdict,
            _SCOPES[each.scope],
            each.language,
            *_figures(each),
            each.file,
        )
        for number, each in enumerate(attempts, 1)
    ]
    print_table(titles, rows, STYLES)


def _figures(attempt: Attempt) -> tuple[str, str]:
    """Zero stands for a figure that is unknown, but a site may measure 0 ms beside some memory."""
    cpu = f"{attempt.cpu:.3f} s" if attempt.cpu or attempt.memory else "-"
    memory = f"{attempt.memory:.1f} MiB" if attempt.memory else "-"
    return cpu, memory


def calendar(progress: Progress, weeks: int) -> list[list[Day]]:
    """Return so many weeks, each from its Monday. The last one ends today."""
    first = progress.today - timedelta(progress.today.weekday() + 7 * (weeks - 1))
    days = []
    for offset in range((progress.today - first).days + 1):
        day = first + timedelta(offset)
        attempts = progress.days.get(day.isoformat(), 0)
        days.append(Day(day, attempts, sum(attempts >= least for least in _LEVELS)))
    return [days[start : start + 7] for start in range(0, len(days), 7)]


def print_progress(progress: Progress) -> None:
    is_unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    shades = "·░▒▓█" if is_unicode else ".-+*#"
    solved, total = progress.overall
    streaks = f"streak {progress.streak} (longest {progress.longest_streak}) days"
    print(paint(f"{solved} of {total} solved", "bold") + f", {streaks}\n")
    _print_calendar(calendar(progress, 36), shades)
    _print_tallies("site", progress.sites, shades)
    _print_tallies("tag", progress.tags, shades)
    if progress.untouched:
        print(f"\n{len(progress.untouched)} more come with the kit; judge list shows them")


def _print_calendar(weeks: list[list[Day]], shades: str) -> None:
    """A week is a column, and a month is named above its first Monday."""
    months = ""
    for column, week in enumerate(weeks):
        monday = week[0].day
        if monday.day <= 7:
            months = months.ljust(2 * column) + f"{monday:%b}"
    print("    " + months)
    for weekday, name in enumerate(("Mon", "", "Wed", "", "Fri", "", "Sun")):
        levels = [week[weekday].level for week in weeks if weekday < len(week)]
        cells = [paint(shades[level], "green" if level else "dim") for level in levels]
        print(f"{name:<4}" + " ".join(cells))


def _print_tallies(title: str, tallies: dict[str, Tally], shades: str) -> None:
    if not tallies:
        return
    rows = [
        (name, f"{tally.solved}/{tally.total}", _bar(tally, shades))
        for name, tally in tallies.items()
    ]
    print()
    print_table((title, "solved", ""), rows)


def _bar(tally: Tally, shades: str) -> str:
    filled = round(20 * tally.solved / tally.total)
    return shades[-1] * filled + shades[0] * (20 - filled)
