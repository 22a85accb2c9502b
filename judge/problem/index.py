"""Titles and tags of all problems, without parsing thousands of files each time."""

from __future__ import annotations

import marshal
from collections.abc import Callable
from pathlib import Path

from judge.config.workspace import Workspace
from judge.errors import UserError
from judge.problem import ids, reading
from judge.problem.model import Problem
from judge.problem.recognition import MARKS, recognise
from judge.records import NamedTuple
from judge.storage import cache, files
from judge.waiting import Wait


class Entry(NamedTuple):
    title: str = ""
    site: str = ""
    url: str = ""
    tags: tuple[str, ...] = ()


class Index(NamedTuple):
    by_id: dict[str, Entry]
    faults: list[str]  # what is wrong with the problems that cannot be read


# What the cache holds for each id: a file's stamp, and the entry that was read when it had that
# stamp. They are plain tuples, as marshal takes no others.
_Rows = dict[str, tuple[tuple[int, ...], tuple[str, str, str, tuple[str, ...]]]]
_Reader = Callable[[Path, str, Workspace], Problem]


def entries(workspace: Workspace) -> Index:
    """Index the workspace's and the kit's problems."""
    key = "index", list(map(str, workspace.problem_folders))
    return _index(key, ids.all_problems(workspace), "problem.yaml", _whole, workspace)


def archived(workspace: Workspace) -> dict[str, Entry]:
    key = "archive index", list(map(str, workspace.archive_roots))
    with Wait("looking through the archives"):
        folders = ids.archived(workspace)
        return _index(key, folders, "metadata.yaml", _heading, workspace).by_id


def _index(
    key: tuple[object, ...],
    folders: dict[str, str],
    usual: str,
    read: _Reader,
    workspace: Workspace,
) -> Index:
    """Read a problem again only if its file named `usual`, or else its package, has changed."""
    cached = _cached(key)
    rows: _Rows = {}
    index = Index({}, [])
    with Wait("reading the problems' titles") as wait:
        for name, folder in wait.through(folders.items()):
            stamp = files.stamp(f"{folder}/{usual}") or _stamp_of_package(folder)
            old_stamp, fields = cached.get(name, (None, Entry()))
            if old_stamp != stamp:
                try:
                    problem = read(Path(folder), name, workspace)
                except UserError as error:
                    index.faults.append(str(error))
                    index.by_id[name] = Entry()
                    continue
                fields = problem.title, problem.site, problem.url, problem.tags
            rows[name] = stamp, fields
            index.by_id[name] = Entry(*fields)
    if rows != cached:
        cache.write(marshal.dumps(rows), *key)
    return index


def _whole(folder: Path, name: str, workspace: Workspace) -> Problem:
    """Reading all of a problem also finds what is wrong with it."""
    return reading.read(folder.resolve(), name, workspace)


def _heading(folder: Path, name: str, workspace: Workspace) -> Problem:
    """An archive has thousands of problems, and their faults are not told."""
    if recognise(folder) != "testcase_ac":
        return _whole(folder, name, workspace)
    from judge.problem.layouts import testcase_ac

    return testcase_ac.read_heading(folder, name)


def _stamp_of_package(folder: str) -> tuple[int, ...]:
    places = (folder, *(f"{folder}/{name}" for name in (*MARKS, "info.toml", "metadata.yaml")))
    return tuple(number for place in places for number in files.stamp(place))


def _cached(key: tuple[object, ...]) -> _Rows:
    try:
        rows: _Rows = marshal.loads(cache.read(*key))
    except (EOFError, ValueError, TypeError):
        return {}
    return rows
