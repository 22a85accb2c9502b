"""judge list"""

from __future__ import annotations

import unicodedata
from argparse import ArgumentParser, Namespace

from judge.cli import options, practice
from judge.config import workspace
from judge.config.workspace import Workspace
from judge.errors import UserError, unknown
from judge.practice import store
from judge.practice.marks import STATUSES
from judge.practice.standing import Standing, standings
from judge.problem import index
from judge.report.practice import print_problems


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "words", metavar="WORD", nargs="*", help="search ids and titles, the archives' too"
    )
    parser.add_argument("--site", metavar="S", help="only this site's")
    parser.add_argument(
        "--tag", metavar="T", action="append", default=[], help="only with this tag"
    )
    parser.add_argument("--status", choices=STATUSES, help="only with this status")
    options.add_json(parser)


def run(arguments: Namespace) -> int:
    space = workspace.find()
    with practice.opened(space) as (_, everything):
        problems = everything
    if arguments.words:
        problems = _searched(arguments.words, everything, space)
    if site := arguments.site:
        problems = [each for each in problems if site in (each.site, each.id.partition("/")[0])]
        if not problems and site not in space.settings.sites:
            raise UserError(unknown("site", site, {each.site for each in everything} - {""}))
    for tag in arguments.tag:
        if tag not in (tags := {name for each in everything for name in each.tags}):
            raise UserError(unknown("tag", tag, tags))
        problems = [each for each in problems if tag in each.tags]
    if arguments.status == "accepted":
        problems = [each for each in problems if each.accepted]
    elif arguments.status:
        problems = [each for each in problems if each.status == arguments.status]
    if arguments.json:
        from judge.report import machine, sheets

        machine.print_json(sheets.problems_json(problems))
    else:
        if problems:
            print_problems(problems)
        else:
            print("No problem matches.")
        if space.archive_roots and not arguments.words:
            print("\nTo search the archives too: judge list WORD")
    return 0


def _searched(words: list[str], own: list[Standing], space: Workspace) -> list[Standing]:
    def plain(text: str) -> str:
        return unicodedata.normalize("NFKC", text).casefold()

    def fits(name: str, title: str) -> bool:
        text = plain(f"{name} {title}")
        return all(word in text for word in wanted)

    wanted = list(map(plain, words))
    known = {each.id for each in own}
    archived = {
        name: entry
        for name, entry in index.archived(space).items()
        if name not in known and fits(name, entry.title)
    }
    with store.transaction(store.location(space)) as database:
        more = [each for each in standings(database, archived, archived) if each.id not in known]
    return [each for each in own if fits(each.id, each.title)] + more
