"""Which problem and solution a saved file makes `--watch` turn to."""

from __future__ import annotations

import os
from pathlib import Path

from judge.cli.selection import select
from judge.cli.testing.request import Request
from judge.config import workspace
from judge.config.workspace import Workspace
from judge.errors import shown
from judge.grade.results import Result
from judge.problem import locate

_JURY = ("brute", "reference", "generator", "gen", "checker", "interactor", "validator")


def _is_above_the_problems(space: Workspace) -> bool:
    """Tell whether the current folder is in a workspace, and in none of its problems."""
    here = Path.cwd()
    if not space.root or locate.around(here / "any source", space):
        return False
    return not any(here.glob(".cph/.*.prob"))


def _stem(path: Path) -> str:
    """Return `solution` for solution.cpp.j2 too."""
    return path.name.partition(".")[0]


class Follower:
    """Knows what to judge next: one problem, or whichever of the workspace's was saved last."""

    def __init__(self, request: Request) -> None:
        self.request = request
        self.latest: dict[str, Result | None] = {}  # by problem; none if it has only arrived
        self.space = workspace.find()
        self.words: tuple[str, ...] | None = None  # what to judge, as the user would type it
        self.trees: list[Path] = []  # the folders to watch, the problems' first
        self.sources: list[Path] = []  # and the single files
        self.names_a_file = len(request.words) > 1 or any(map(os.path.isfile, request.words))
        self.follows_all = not request.words and _is_above_the_problems(self.space)
        if self.follows_all:
            here = Path.cwd()
            self.trees.append(self.space.problem_folders[0] if here == self.space.root else here)
        else:
            selection = select(request.words, request.options.language)
            self.space = selection.workspace
            if request.words and not os.path.exists(request.words[0]):
                # A letter may pass to another contest's problem while we watch.
                words = (selection.required_problem().id, *request.words[1:])
                self.request = request._replace(words=words)
            self.words = self.request.words
            self.sources += selection.files
            self.trees += selection.required_problem().folders
        self.trees += self.space.snippet_folders
        if root := self.space.root:
            self.trees.append(root / "templates")
            self.sources.append(root / "judge.yaml")

    def follow(self, saved: Path) -> bool:
        """Turn to what a saved file belongs to, and tell whether there is a reason to judge."""
        if _stem(saved) == "solution" and saved.is_file() and locate.is_untouched_starter(saved):
            return False  # `judge new` wrote it, and not the user
        if self.follows_all:
            return self.follow_problem(saved)
        if not self.names_a_file and _stem(saved) == "solution" and self.is_source(saved):
            languages = [each.name for each in self.space.settings.languages_of(saved)]
            if self.request.options.language in (None, *languages):
                self.words = (*self.request.words, shown(saved))
        return True

    def follow_problem(self, saved: Path) -> bool:
        inside = (folder for folder in saved.parents if folder.is_relative_to(self.trees[0]))
        homes = [folder for folder in inside if locate.programs("solution", folder, self.space)]
        if not homes:
            return not saved.is_relative_to(self.trees[0]) or self.uses(saved)
        nearest = homes[0]
        if all(map(locate.is_untouched_starter, locate.programs("solution", nearest, self.space))):
            return False
        if self.is_source(saved) and _stem(saved) not in _JURY and saved.parent == nearest:
            if _stem(saved) == "solution" or not self.uses(saved):
                self.words = (shown(saved),)
        elif not self.lies_in(nearest):
            self.words = (shown(nearest),)
        return True

    def is_source(self, path: Path) -> bool:
        return path.is_file() and bool(self.space.settings.languages_of(path))

    def uses(self, path: Path) -> bool:
        """Tell a header or a module of some solution from a solution."""
        return any(
            shown(path) in each.sources and shown(path) != each.solution
            for each in self.latest.values()
            if each
        )

    def lies_in(self, folder: Path) -> bool:
        return any(Path(word).resolve().is_relative_to(folder) for word in self.words or ())
