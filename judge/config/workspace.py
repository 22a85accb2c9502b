"""Where things are looked up: the user's workspace first, then the installed kit."""

from __future__ import annotations

import os
from itertools import chain
from pathlib import Path

from judge.config import settings
from judge.config.settings import Settings
from judge.records import NamedTuple

PACKAGE = Path(__file__).resolve().parents[1]
KIT_SNIPPETS = PACKAGE.parent / "snippets"
# A wheel holds the problems inside the package; a clone holds them beside it.
KIT_PROBLEMS = (PACKAGE if (PACKAGE / "problems").is_dir() else PACKAGE.parent) / "problems"


class Workspace(NamedTuple):
    root: Path | None
    settings: Settings

    def _own_then(self, name: str, installed: Path) -> list[Path]:
        own = [self.root / name] if self.root and self.root / name != installed else []
        return [*own, installed]

    @property
    def problem_folders(self) -> list[Path]:
        return self._own_then("problems", KIT_PROBLEMS)

    @property
    def archive_roots(self) -> list[Path]:
        """Where the archives' ids start. A clone of testcase-ac has them in `testcase/`."""
        inner = (root / "testcase" for root in self.settings.archives)
        return [root if root.is_dir() else root.parent for root in inner]

    @property
    def snippet_folders(self) -> list[Path]:
        return self._own_then("snippets", KIT_SNIPPETS)

    def template(self, *names: str) -> Path | None:
        """Find the first of these files, though any of the user's comes before Bezout's own."""
        folders = self._own_then("templates", PACKAGE / "templates")
        paths = (folder / name for folder in folders for name in names)
        return next((path for path in paths if path.is_file()), None)

    def own_folder(self, problem_id: str) -> Path:
        """Return where the user's files for a problem go; outside a workspace, this starts one."""
        return (self.root or Path.cwd()) / "problems" / problem_id


def find(*starts: Path) -> Workspace:
    """Search upwards from these paths, then from the current folder.

    The workspace is the nearest folder that holds `problems/`, or failing that `judge.yaml`.
    """
    folders = [
        folder
        for start in (Path(os.path.realpath(path)) for path in (*starts, Path()))
        for folder in (start, *start.parents)
        if folder != PACKAGE
    ]
    roots = chain(
        (folder for folder in folders if os.path.isdir(folder / "problems")),
        (folder for folder in folders if os.path.isfile(folder / "judge.yaml")),
    )
    root = next(roots, None)
    return Workspace(root, settings.load(root / "judge.yaml") if root else Settings())
