"""A new workspace, in which editors resolve the kit's imports and includes."""

from __future__ import annotations

import os
from pathlib import Path

from judge.config.workspace import KIT_SNIPPETS, PACKAGE
from judge.render.kit import Kit
from judge.storage import files

_FILES = {
    "judge.yaml": "judge.yaml",
    "pyrightconfig.json": "pyrightconfig.json",
    "compile_flags.txt": "compile_flags.txt",
    ".vscode/settings.json": "vscode-settings.json",
    ".vscode/tasks.json": "vscode-tasks.json",
    ".judge/.gitignore": "gitignore",
}


def create(root: Path) -> list[tuple[Path, bool]]:
    """Return each file with whether it was written; one that exists is kept."""
    (root / "problems").mkdir(parents=True, exist_ok=True)
    _mirror_kit(root)
    templates = PACKAGE / "templates" / "workspace"
    return [
        (root / name, files.write(root / name, (templates / source).read_bytes()))
        for name, source in _FILES.items()
    ]


def _mirror_kit(root: Path) -> None:
    """Refresh the copy that editors read. The judge never does, and no path in it is absolute."""
    mirror = root / ".judge" / "kit" / "snippets"
    folders = [root / "snippets", KIT_SNIPPETS]
    python = Kit(folders, ".py")
    for kit in (python, Kit(folders, ".hpp")):
        for snippet in kit.by_key.values():
            copy = mirror / (snippet.key + kit.extension)
            if copy.is_symlink():
                copy.unlink()
            if snippet.path.is_relative_to(KIT_SNIPPETS):
                files.write(copy, snippet.path.read_bytes(), replace=True)
            elif kit is python:  # a link, so that "go to definition" edits the user's own file
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.unlink(missing_ok=True)
                try:
                    copy.symlink_to(os.path.relpath(snippet.path, copy.parent))
                except OSError:
                    files.write(copy, snippet.path.read_bytes())
    exports = [
        f"from snippets.{snippet.key.replace('/', '.')} import {name} as {name}\n"
        for name, snippet in python.by_name.items()
    ]
    files.write(mirror / "__init__.py", "".join(exports), replace=True)
    for name in ("__init__.py", "checker.py", "interactor.py", "validator.py"):
        helper = (PACKAGE.parent / "bezout" / name).read_bytes()
        files.write(mirror.with_name("bezout") / name, helper, replace=True)
