"""Where the user stands on each problem: folders, attempts and marks, seen together."""

from __future__ import annotations

from collections.abc import Container, Mapping
from sqlite3 import Connection
from typing import Literal

from judge.practice import marks
from judge.practice.attempts import Passes, Summary, day_of
from judge.practice.facts import Facts, all_facts, better_title, split_tags
from judge.practice.marks import Field, Mark
from judge.problem.ids import is_path
from judge.problem.index import Entry
from judge.records import NamedTuple

Status = Literal["todo", "attempted", "solved"]
Evidence = Literal["site", "full", "generated", "samples", "mark"]  # why a problem counts as solved
_EVIDENCE_WORDS: dict[Evidence, str] = {
    "site": "accepted on the site",
    "full": "passes full data",
    "generated": "passes generated cases",
    "samples": "passes the samples",
    "mark": "marked solved",
}


class Standing(NamedTuple):
    id: str
    title: str = ""
    site: str = ""
    url: str = ""
    tags: tuple[str, ...] = ()
    status: Status = "todo"
    passes: Passes = ""
    accepted: bool = False  # on the site, by the user's word or an imported submission
    attempts: int = 0
    failures: int = 0
    last_at: str = ""
    solved_at: str = ""
    note: str = ""
    reviews: int = 0
    reviewed: str = ""  # the day of the last review, or of solving it; empty if it needs none
    difficulty: str = ""
    untouched: bool = False  # it came with the kit, and the user has done nothing with it
    aliases: tuple[str, ...] = ()

    @property
    def facts(self) -> Facts:
        return Facts(self.title, self.site, self.url, self.tags, self.difficulty, self.aliases)

    @property
    def evidence(self) -> Evidence | None:
        if self.status != "solved":
            return None
        if self.accepted:
            return "site"
        return self.passes or "mark"

    @property
    def evidence_in_words(self) -> str:
        return _EVIDENCE_WORDS[self.evidence] if self.evidence else ""


def standings(
    database: Connection, entries: Mapping[str, Entry], borrowed: Container[str]
) -> list[Standing]:
    """Return every problem with a folder or a history. `borrowed` folders are not the user's."""
    stored = all_facts(database)
    summaries = _summaries(database)
    all_marks = marks.by_problem(database)
    found = []
    for problem in sorted(stored.keys() | entries.keys(), key=_order):
        facts = stored.get(problem, Facts())
        summary = summaries.get(problem, Summary())
        if problem in entries:
            facts = _with_folder(problem, facts, summary, Facts(*entries[problem]))
        standing = _judged(problem, facts, summary)
        if problem in all_marks:
            standing = _marked(standing, summary, all_marks[problem])
        elif problem in borrowed and not summary.attempts:
            standing = standing._replace(untouched=True)
        if problem in entries or not _is_blank(standing):
            found.append(standing)
    return found


def _summaries(database: Connection) -> dict[str, Summary]:
    rows = database.execute(f"SELECT id, {', '.join(Summary._fields)} FROM problems")
    return {problem: Summary._make(columns) for problem, *columns in rows}


def _with_folder(problem: str, stored: Facts, summary: Summary, folder: Facts) -> Facts:
    """A folder's facts come first. Stored tags outlive the folder's only if they were imported."""
    is_imported = summary.accepted or stored.difficulty
    imported_tags = stored.tags if is_imported else ()
    return Facts(
        title=better_title(folder.title, stored.title, [problem]),
        site=folder.site,
        url=folder.url or stored.url,
        tags=folder.tags or imported_tags,
        difficulty=stored.difficulty,
        aliases=stored.aliases,
    )


def _judged(problem: str, facts: Facts, summary: Summary) -> Standing:
    """Return the standing that the attempts alone give."""
    status: Status = "todo"
    if summary.passes or summary.accepted:
        status = "solved"
    elif summary.attempts:
        status = "attempted"
    return Standing(
        id=problem,
        title=facts.title,
        site=facts.site or _site_in_id(problem),
        url=facts.url,
        tags=facts.tags,
        status=status,
        passes=summary.passes,
        accepted=bool(summary.accepted),
        attempts=summary.attempts,
        failures=summary.failures,
        last_at=summary.last_at,
        solved_at=summary.solved_at,
        reviews=summary.reviews,
        reviewed=summary.reviewed,
        difficulty=facts.difficulty,
        aliases=facts.aliases,
    )


def _marked(standing: Standing, summary: Summary, own: Mapping[Field, Mark]) -> Standing:
    if note := own.get("note"):
        standing = standing._replace(note=note.value)
    if tags := own.get("tags"):
        joined = dict.fromkeys((*standing.tags, *split_tags(tags.value)))
        standing = standing._replace(tags=tuple(joined))
    if status := own.get("status"):
        standing = _with_status(standing, summary, status)
    if review := own.get("reviewed"):
        standing = standing._replace(
            reviews=max(standing.reviews, int(review.value)),
            reviewed=max(standing.reviewed, day_of(review.at)),
        )
    return standing


def _with_status(standing: Standing, summary: Summary, mark: Mark) -> Standing:
    if mark.value in ("solved", "accepted"):
        return standing._replace(
            status="solved",
            accepted=standing.accepted or mark.value == "accepted",
            solved_at=standing.solved_at or mark.at,
            reviewed=standing.reviewed or day_of(mark.at),
        )
    if summary.solved_time >= mark.time:  # it was set back, and has been solved again since
        return standing
    is_attempted = mark.value == "attempted" or summary.last_time > mark.time
    status: Status = "attempted" if is_attempted else "todo"
    return standing._replace(status=status, accepted=False, solved_at="")


def _is_blank(standing: Standing) -> bool:
    """Tell whether nothing is known of a problem, as when it was marked by mistake and set back."""
    has_content = standing.attempts or standing.title or standing.tags or standing.note
    return standing.status == "todo" and not has_content


def _site_in_id(problem: str) -> str:
    """boj/1000 names its site, and a path such as ./sum or /tmp/sum names none."""
    if is_path(problem) or "/" not in problem:
        return ""
    return problem.partition("/")[0]


def _order(problem: str) -> tuple[str, int, str]:
    """Sort boj/999 before boj/1000."""
    family, _, name = problem.rpartition("/")
    leading_digits = len(name) - len(name.lstrip("0123456789"))
    return family, leading_digits, name
