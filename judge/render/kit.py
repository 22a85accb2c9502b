"""The catalogue of snippets: a file `<topic>/<name>.py` or `.hpp` offers the routine `name`.

Beside it, `<topic>/short/` may hold a plainer form under the same name, and `<topic>/examples/` a
program that uses it.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from judge.config.workspace import KIT_SNIPPETS
from judge.errors import UserError, shown, unknown
from judge.records import NamedTuple

if TYPE_CHECKING:
    from judge.render.search import Found

_MOST_SUGGESTED = 4
_SHORT = "short"
_EXAMPLES = "examples"


class Snippet(NamedTuple):
    key: str  # topic/name
    file: str  # a string, because making a Path for each snippet takes longer than a render
    is_short: bool = False  # whether `file` is its short form

    @property
    def path(self) -> Path:
        return Path(self.file)

    @property
    def name(self) -> str:
        return self.key.rpartition("/")[2]

    @property
    def topic(self) -> str:
        return self.key.rpartition("/")[0]

    @property
    def usual_path(self) -> Path:
        """The file of its usual form, which states its contract in full."""
        return self.path.parent.with_name(self.path.name) if self.is_short else self.path

    @property
    def short_path(self) -> Path:
        """Where its short form lies, if it has one."""
        return self.usual_path.parent / _SHORT / self.path.name

    @property
    def example_path(self) -> Path:
        """Where its example lies, if it has one."""
        suffix = ".cpp" if self.path.suffix == ".hpp" else self.path.suffix
        return self.usual_path.parent / _EXAMPLES / (self.name + suffix)


class Kit:
    """One language's snippets. A file in an earlier folder hides the same one in a later folder."""

    def __init__(self, folders: Sequence[Path], extension: str, *, short: bool = False) -> None:
        self.folders = folders  # the last is the installed kit
        self.extension = extension
        self.by_key: dict[str, Snippet] = {}
        self.by_name: dict[str, Snippet] = {}  # the public ones, whose names start with no _
        for folder in folders:
            for snippet in _snippets_in(folder, extension, short):
                self.by_key.setdefault(snippet.key, snippet)
                if not snippet.name.startswith("_"):
                    self.by_name.setdefault(snippet.name, snippet)

    @property
    def is_python(self) -> bool:
        return self.extension == ".py"

    @property
    def language(self) -> str:
        return "Python" if self.is_python else "C++"

    def has(self, name: str) -> bool:
        return name in self.by_name or name in self.by_key

    @cached_property
    def _by_file(self) -> dict[str, Snippet]:
        return {shown(snippet.path): snippet for snippet in self.by_key.values()}

    def in_file(self, file: str) -> Snippet:
        """Return the snippet in this file; a header that is no snippet gets a topic of its own."""
        return self._by_file.get(file) or Snippet(f"headers/{Path(file).name}", file)

    def is_installed(self, snippet: Snippet) -> bool:
        """Tell one of the kit's snippets from the workspace's own."""
        return snippet.path.is_relative_to(self.folders[-1])

    def is_installed_file(self, file: str) -> bool:
        """The same for the file that a line came from."""
        return Path(os.path.abspath(file)).is_relative_to(self.folders[-1])

    def named(self, name: str, place: str = "") -> Snippet:
        """Return the snippet `name` or `topic/name`; `place` says who asked, for the error."""
        found = self.by_name.get(name) or self.by_key.get(name)
        if found:
            return found
        cause = self._why_unknown(name)
        raise UserError(f"{place}: {cause}" if place else cause)

    def search(self, word: str) -> Found:
        """Look among both languages' routines, so that none is mistaken for a worse fit here."""
        from judge.render.search import find

        other = Kit(self.folders, ".hpp" if self.is_python else ".py")
        return find(word, {*self.by_name, *other.by_name}, "python" if self.is_python else "cpp")

    def _why_unknown(self, name: str) -> str:
        topic, _, word = name.rpartition("/")
        found = self.search(word)
        meant = [self.by_name[each] for each in found.best if each in self.by_name]
        other = "cpp" if self.is_python else "python"
        own = f"; {self.language} has {found.built_in}" if found.built_in else ""
        start = f'unknown snippet "{name[:80]}"'
        if 0 < len(meant) <= _MOST_SUGGESTED:
            choices = " or ".join(f'"{each.key if topic else each.name}"' for each in meant)
            return f"{start}{own}; did you mean {choices}?"
        if found.best and not meant:
            return f'the snippet "{found.best[0]}" exists for --lang {other} only{own}'
        if own:
            return start + own
        return unknown("snippet", name, self.by_key if topic else self.by_name)


def _snippets_in(folder: Path, extension: str, short: bool) -> Iterator[Snippet]:
    """A file in `short/` or `examples/` is a snippet of its own only if none above has its name."""
    keys = set()
    for parent, subfolders, names in os.walk(folder):
        subfolders[:] = _visible(subfolders)  # os.walk enters only these, in this order
        if folder == KIT_SNIPPETS:  # all there belong to a snippet, so a usual run need not look
            subfolders[:] = [name for name in subfolders if name not in (_SHORT, _EXAMPLES)]
        topic = parent.removeprefix(str(folder)).split(os.sep)[1:]
        for name in _visible(names):
            stem = name.removesuffix(extension)
            is_beside = (
                topic[-1:] in ([_SHORT], [_EXAMPLES]) and "/".join([*topic[:-1], stem]) in keys
            )
            if stem == name or is_beside:
                continue
            key = "/".join([*topic, stem])
            keys.add(key)
            short_file = os.path.join(parent, _SHORT, name)
            if short and os.path.isfile(short_file):
                yield Snippet(key, short_file, is_short=True)
            else:
                yield Snippet(key, parent + os.sep + name)


def _visible(names: list[str]) -> list[str]:
    return sorted(name for name in names if not name.startswith((".", "__")))
