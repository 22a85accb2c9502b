"""The headers that can be pasted into a C or C++ submission: the kit's, and the user's own."""

from __future__ import annotations

import os
import re
from pathlib import Path

from judge.errors import shown
from judge.records import NamedTuple
from judge.render import listing
from judge.render.cpp.logical_lines import HEADER_NAME, LogicalLine, logical_lines
from judge.render.kit import Kit, Snippet
from judge.render.libraries import Libraries
from judge.render.templates import Values, snippet_lines
from judge.text.cpp import is_standard, is_system
from judge.text.encoding import read_text

# These choose their headers by macro, or need a library to link with.
_UNPASTEABLE = ("boost", "Eigen", "gmp.h", "gmpxx.h", "absl", "flint", "NTL")


class HeaderName(NamedTuple):
    """What an #include or a __has_include names."""

    name: str
    is_quoted: bool

    @property
    def library(self) -> str:
        """The first folder, such as `atcoder` in `atcoder/dsu`; else the file."""
        return self.name.partition("/")[0]

    @property
    def macro_prefix(self) -> str:
        """How its library's macros start by custom, such as `ATCODER_`."""
        return self.library.partition(".")[0].upper() + "_"


def header_name(match: re.Match[str]) -> HeaderName:
    """Read a match of `HEADER_NAME`."""
    quoted, angled = match.groups()
    return HeaderName(quoted or angled, is_quoted=bool(quoted))


class Headers:
    """Finds and reads the headers of one submission."""

    def __init__(self, kit: Kit | None, values: Values, libraries: Libraries) -> None:
        self._kit = kit
        self._values = values
        self._libraries = libraries
        self._parsed: dict[Path, list[LogicalLine]] = {}
        self._searched: set[Path] = set()  # for the macros that they define
        self.borrowed: dict[str, Path] = {}  # the libraries that were found, but stay outside
        # By text, because making a Path for each snippet takes as long as finding them all.
        snippets = kit.by_key.values() if kit else ()
        self._snippets = {os.path.normcase(snippet.file): snippet for snippet in snippets}

    def snippet_in(self, path: Path | None) -> Snippet | None:
        """Return the snippet that a file holds, the kit's or the workspace's."""
        return self._snippets.get(os.path.normcase(path)) if path else None

    def is_from_kit(self, path: Path) -> bool:
        """Tell one of the kit's snippets from the user's own snippets and headers."""
        snippet = self.snippet_in(path)
        return bool(self._kit and snippet and self._kit.is_installed(snippet))

    def kit_files_read(self) -> set[str]:
        return {shown(path) for path in self._parsed if self.is_from_kit(path)}

    def find(self, header: HeaderName, folder: Path, place: str) -> Path | None:
        """Return the file to paste in, if there is one. The including file lies in `folder`.

        An unknown snippet is an error, which is reported at `place`.
        """
        kit = self._kit if header.library == "snippets" else None
        key = header.name.removeprefix("snippets/").removesuffix(".hpp")
        if kit and key in kit.by_key:
            return kit.by_key[key].path
        root = self._root_of(header, folder)
        if root is None:
            return kit.named(key, place).path if kit else None
        path = (root / header.name).resolve()
        if not self.snippet_in(path) and not self._libraries.readable(path):
            return None  # the compiler, in the sandbox, will not find it either
        if header.library in self._libraries.provided or header.library in _UNPASTEABLE:
            self.borrowed[header.library] = (root / header.library).resolve()
            return None
        return path

    def _root_of(self, header: HeaderName, folder: Path) -> Path | None:
        roots = []
        if header.is_quoted or os.path.isabs(header.name):
            roots.append(folder)
        if not is_standard(header.name):
            roots += self._libraries.roots
        return next((root for root in roots if (root / header.name).is_file()), None)

    def macros_of(self, header: HeaderName, folder: Path) -> set[str]:
        """Return the macros that a header which stays outside may define, by the copy here.

        Those of a file are returned once only.
        """
        names: set[str] = set()
        waiting = [(header, folder)]
        while waiting:
            header, folder = waiting.pop()
            root = self._root_of(header, folder)
            path = (root / header.name).resolve() if root else None
            if path is None or path in self._searched or not self._libraries.readable(path):
                continue
            self._searched.add(path)
            text = read_text(path, any_bytes=True)
            names.update(re.findall(r"#\s*define\s+(\w+)", text))
            for match in re.finditer(rf"#\s*include\s*(?:{HEADER_NAME})", text):
                waiting.append((header_name(match), path.parent))
        return names

    def why_missing(self, header: HeaderName) -> str | None:
        """Say why a header that the site needs is not pasted in; None if the site has it."""
        if header.library in self._libraries.provided or is_system(header.name):
            return None
        if header.library in _UNPASTEABLE:
            return "it cannot be pasted in"
        return 'it was not found in "libraries" in judge.yaml'

    def read(self, path: Path) -> list[LogicalLine]:
        if path not in self._parsed:
            if snippet := self.snippet_in(path):
                lines = snippet_lines(snippet, self._values)
            else:
                lines = listing.split(read_text(path, any_bytes=True), shown(path))
            self._parsed[path] = logical_lines(listing.trimmed(lines, 1))
        return self._parsed[path]


def include_guards(parts: list[LogicalLine]) -> list[str]:
    """Return X if a header's first three lines of code hold `#ifndef X` and then `#define X`."""
    first = [part for part in parts if part.has_code][:3]
    opening = " ".join(f"{part.directive} {part.argument}" for part in first)
    return re.findall(r"(?:ifndef |if !\s*defined\W*)(\w+)\W* define \1\b", opening)
