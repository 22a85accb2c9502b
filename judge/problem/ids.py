"""Problem ids: which exist, and which folder each stands for."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from judge.config.workspace import KIT_PROBLEMS, Workspace
from judge.host.spelling import as_stored
from judge.problem.recognition import recognise

_DEEPEST = 4  # folders between a root and a problem's own


def kit_ids() -> list[str]:
    folders = (path.parent for path in KIT_PROBLEMS.glob("*/*/*.yaml"))
    return sorted(f"{folder.parent.name}/{folder.name}" for folder in folders)


def all_problems(workspace: Workspace) -> dict[str, str]:
    """Map the workspace's and the kit's ids to their folders; the workspace's hide the kit's."""
    found: dict[str, str] = {}
    for root in workspace.problem_folders:
        found = below(root) | found
    return found


def untouched_kit(workspace: Workspace) -> set[str]:
    """Return the ids of the kit's problems for which the workspace has no folder."""
    own = [root for root in workspace.problem_folders if root != KIT_PROBLEMS]
    return {name for name in below(KIT_PROBLEMS) if not any((root / name).is_dir() for root in own)}


def archived(workspace: Workspace) -> dict[str, str]:
    """Map the archives' ids to their folders, which may take a moment."""
    found: dict[str, str] = {}
    for root in workspace.archive_roots:
        found = below(root, "metadata.yaml") | found
    return found


def below(root: Path, usual: str = "problem.yaml") -> dict[str, str]:
    """Map the problems under a folder by their paths in it.

    Most have a file named `usual`, and looking for that is quicker than recognising a layout.
    """
    return dict(_problems_in(str(root), "", usual)) if root.is_dir() else {}


def _problems_in(folder: str, prefix: str, usual: str) -> Iterator[tuple[str, str]]:
    for entry in os.scandir(folder):
        if entry.name.startswith((".", "_")) or not entry.is_dir():
            continue
        if os.path.exists(f"{entry.path}/{usual}") or _is_worked_on(entry.path):
            yield prefix + entry.name, entry.path
        elif prefix.count("/") < _DEEPEST:
            yield from _problems_in(entry.path, f"{prefix}{entry.name}/", usual)


def _is_worked_on(folder: str) -> bool:
    has_solution = any(name.startswith("solution.") for name in os.listdir(folder))
    return has_solution or bool(recognise(folder))


def id_of(path: Path, workspace: Workspace) -> str:
    """Name a folder so that the name survives a move of the workspace."""
    for root in (*workspace.problem_folders, *workspace.archive_roots):
        if root in path.parents:
            return "/".join(as_stored(root, path.relative_to(root).parts))
    if workspace.root and path.is_relative_to(workspace.root):
        return "/".join((".", *as_stored(workspace.root, path.relative_to(workspace.root).parts)))
    return path.as_posix()


def is_path(name: str) -> bool:
    """Tell the id of a folder outside `problems/`, from whichever system the history came."""
    return name.startswith((".", "/", "\\")) or name[1:3] in (":/", ":\\")


def folder_of(name: str, workspace: Workspace) -> Path | None:
    """Return the folder of an id that is given in full."""
    roots = (*workspace.problem_folders, *workspace.archive_roots)
    return next((root / name for root in roots if os.path.isdir(root / name)), None)


def original(name: str, workspace: Workspace) -> Path | None:
    """Return the kit's or an archive's folder for an id, which a workspace's can extend."""
    if is_path(name) or ".." in name.replace("\\", "/").split("/"):
        return None
    roots = (KIT_PROBLEMS, *workspace.archive_roots)
    return next((root / name for root in roots if recognise(root / name)), None)
