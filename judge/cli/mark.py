"""judge mark"""

from __future__ import annotations

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Collection
from difflib import get_close_matches

from judge import host
from judge.cli import practice
from judge.errors import UserError, unknown
from judge.practice import marking, site_verdicts, store
from judge.practice.facts import Facts
from judge.practice.marks import STATUSES
from judge.practice.site_verdicts import WORDS
from judge.problem import ids, locate, names
from judge.report.practice import print_problems
from judge.report.text import warn


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", help="an id, a folder or an address")
    parser.add_argument(
        "word",
        metavar="STATUS",
        nargs="?",
        help=f"{', '.join(STATUSES)}; or the site's verdict: {', '.join(WORDS)}",
    )
    parser.add_argument("--status", help="the same as STATUS")
    parser.add_argument("--tag", metavar="T", action="append", default=[], help="add a tag")
    parser.add_argument("--untag", metavar="T", action="append", default=[], help="remove one")
    parser.add_argument("--note", metavar="TEXT", help="set the note; empty text clears it")
    parser.add_argument("--title", metavar="TEXT", help="name a problem that has no folder")
    parser.add_argument("--reviewed", action="store_true", help="count a review as done")


def run(arguments: Namespace) -> int:
    word = arguments.word or arguments.status or ""
    verdict = WORDS.get(word.lower())
    change = _change(arguments, None if verdict else word, may_be_empty=bool(verdict))
    space = practice.find_workspace(arguments.problem)
    with practice.opened(space, write=True) as (database, problems):
        name = practice.problem_id(arguments.problem, space, problems)
        if change.title and name in ids.all_problems(space):
            raise UserError(f"{name} has a folder, whose own files give its title")
        known = {each.id: each for each in problems}
        if name not in known:
            _require_full_id(name, known)
        facts = Facts(url=arguments.problem if "://" in arguments.problem else "")
        if name not in known and (folder := ids.original(name, space)):
            problem = locate.read(folder, space, name)
            facts = Facts(problem.title, problem.site, problem.url, problem.tags)
        marking.apply(database, name, facts, known.get(name), change)
        if verdict:
            attempt = site_verdicts.record(database, store.location(space), name, verdict)
            subject = f" for {attempt.file}" if attempt.file else ""
            warn(f"recorded the site's {verdict}{subject}", label="")
    if name not in known and not facts.title:
        _warn_of_new_problem(name, known)
    with practice.opened(space) as (_, problems):
        print_problems([each for each in problems if each.id == name])
    return 0


def _change(arguments: Namespace, word: str | None, *, may_be_empty: bool) -> marking.Change:
    status = next((each for each in STATUSES if each == word), None)
    if word and not status:
        raise UserError(unknown("status", word, (*STATUSES, *WORDS)))
    change = marking.Change(
        status=status,
        add_tags=tuple(arguments.tag),
        remove_tags=tuple(arguments.untag),
        note=arguments.note,
        title=arguments.title,
        reviewed=arguments.reviewed,
    )
    if change == marking.Change() and not may_be_empty:
        raise UserError("nothing to set; give a status, --tag, --untag, --note or --reviewed")
    if not _is_text(arguments.problem, change.note, change.title, *change.add_tags):
        raise UserError("an argument is not valid UTF-8 text")
    return change


def _require_full_id(name: str, known: Collection[str]) -> None:
    """A problem that is new to the record needs an id such as boj/1000, or a path."""
    if re.fullmatch(r"[\w./-]*/[^\n]*", name):
        return
    cause = names.unknown_problem(name, known)
    if names.near(name, known):  # the cause then ends in a question
        raise UserError(f"{cause} A problem from elsewhere is named SITE/NAME")
    raise UserError(f"{cause}; a problem from elsewhere is named SITE/NAME")


def _warn_of_new_problem(name: str, known: Collection[str]) -> None:
    message = f"{name} is new to your record"
    close = get_close_matches(name, known, n=1, cutoff=0.85)
    if other := names.near(name, known) or next(iter(close), None):
        undoing = host.command_line(["judge", "mark", name, "todo"])
        message += f'; if you meant "{other}", undo this with: {undoing}'
    warn(message, label="")


def _is_text(*words: str | None) -> bool:
    """Bytes that are not UTF-8 reach us as surrogates, which SQLite does not take."""
    return not re.search("[\ud800-\udfff]", "".join(filter(None, words)))
