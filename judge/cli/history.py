"""judge history"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from difflib import unified_diff
from pathlib import Path
from sqlite3 import Connection

from judge.cli import options, output, practice
from judge.config.workspace import Workspace
from judge.errors import UserError, shown
from judge.practice import attempts, store, transfer
from judge.practice.attempts import Attempt
from judge.practice.facts import Facts
from judge.practice.standing import Standing
from judge.problem import index, locate, statements
from judge.records import NamedTuple
from judge.report import machine, sheets
from judge.report.practice import print_attempts
from judge.report.text import warn
from judge.waiting import Wait

_RECENT = 30  # how many attempts are listed when no problem is named
_NAMED = 50  # how many of an import's unreadable records are named, and how many of its warnings


class _Source(NamedTuple):
    label: str
    text: str


def configure(parser: ArgumentParser) -> None:
    parser.add_argument(
        "problem", metavar="PROBLEM", nargs="?", help="default: this folder, or all"
    )
    actions = parser.add_mutually_exclusive_group()
    actions.add_argument("--json", action="store_true", help="print JSON")
    actions.add_argument(
        "--source", metavar="N", type=options.count, help="print attempt N's source"
    )
    actions.add_argument(
        "--diff",
        metavar="N",
        type=options.count,
        nargs="+",
        help="compare N with M, or with the last",
    )
    actions.add_argument("--export", metavar="FILE", type=Path, help="write the whole history")
    actions.add_argument(
        "--import",
        metavar="FILE|FOLDER",
        type=Path,
        dest="merge",
        help="merge an export, a site's list of submissions or a BaekjoonHub repository",
    )
    output.add_force(parser)


def run(arguments: Namespace) -> int:
    name = arguments.problem
    if not name and locate.is_problem(Path.cwd()):
        name = "."
    space = practice.find_workspace(name)
    if arguments.problem and (arguments.export or arguments.merge):
        raise UserError("--export and --import cover the whole history; name no problem")
    if arguments.export:
        _export(arguments.export, space, arguments.force)
    elif arguments.merge:
        _import(arguments.merge, space)
    elif arguments.source:
        (source,) = _sources(name, space, [arguments.source])
        output.show(source.text)
    elif arguments.diff:
        _print_changes(name, space, arguments.diff)
    else:
        _print_attempts(name, space, arguments.json)
    return 0


def _print_attempts(name: str | None, space: Workspace, as_json: bool) -> None:
    with practice.opened(space) as (database, problems):
        if name:
            found = _attempts_on(name, space, database, problems)
        else:
            found = attempts.latest(database, None if as_json else _RECENT)
    if as_json:
        machine.print_json(sheets.attempts_json(found))
    elif found:
        print_attempts(found, numbered=bool(name))
    else:
        print("no attempts yet")


def _attempts_on(
    name: str, space: Workspace, database: Connection, problems: list[Standing]
) -> list[Attempt]:
    wanted = practice.problem_id(name, space, problems)
    found = attempts.of(database, wanted)
    if not found and not Path(name).exists():
        practice.require_known(wanted, space, problems)
    return found


def _print_changes(name: str | None, space: Workspace, numbers: list[int]) -> None:
    if len(numbers) == 1:
        old, new = _sources(name, space, [*numbers, None])
    else:
        old, new = _sources(name, space, numbers)
    lines = unified_diff(
        old.text.splitlines(), new.text.splitlines(), old.label, new.label, lineterm=""
    )
    output.show("".join(line + "\n" for line in lines))


def _sources(name: str | None, space: Workspace, numbers: Sequence[int | None]) -> list[_Source]:
    """Return the sources of a problem's attempts by their numbers. None means the last."""
    if not name or len(numbers) > 2:
        raise UserError("--source takes one attempt of a named problem, and --diff one or two")
    sources = []
    with practice.opened(space) as (database, problems):
        found = _attempts_on(name, space, database, problems)
        for number in [each or len(found) for each in numbers]:
            if number > len(found):
                raise UserError(f"there is no attempt {number}; this problem has {len(found)}")
            attempt = found[number - 1]
            text = attempts.source_text(database, attempt)
            if not text and attempt.scope == "site":
                raise UserError(f"attempt {number} was imported from a list that holds no sources")
            sources.append(_Source(f"attempt {number} ({attempt.verdict})", text))
    return sources


def _export(target: Path, space: Workspace, force: bool) -> None:
    path = store.location(space)
    with store.transaction(path) as database:
        text = transfer.export(database)
    output.save(text, target, force, filter(Path.exists, [path]), ask=True)


def _import(source: Path, space: Workspace) -> None:
    from judge.practice import imports, merging

    with Wait("importing") as wait:
        wait.say(f"reading {shown(source)}")
        found = imports.read(source)
        wait.say("merging the attempts")
        entries, _ = index.entries(space)
        folders = {name: Facts(*entry).url for name, entry in entries.items()}
        with store.transaction(store.location(space), write=True) as database:
            merged = merging.merge(database, found, folders)
        wait.say("keeping the statements")
        statements.keep_imported(found.statements)
    for fault in found.faults[:_NAMED]:
        warn(f"skipped {fault}")
    for note in found.notes[:_NAMED]:
        warn(note)
    if len(found.notes) > _NAMED:
        warn(f"{len(found.notes) - _NAMED} more warnings are not shown")
    for alias, problem in merged.joined.items():
        warn(f"{alias} is the same problem as {problem}, and is kept under that id", label="")
    counts = f"new attempts: {merged.added}; already here: {merged.unchanged}"
    if merged.corrected:
        counts += f"; corrected: {merged.corrected}"
    if found.faults:
        counts += f"; unreadable: {len(found.faults)}"
    if len(found.faults) > _NAMED:
        counts += f" (the first {_NAMED} are named)"
    warn(counts, label="")
