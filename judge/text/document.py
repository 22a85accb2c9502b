"""A YAML file's values, each able to say where it stands and what is wrong with it."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

from judge import host
from judge.errors import UserError, shown, unknown
from judge.storage import cache, files
from judge.text import encoding, units

if TYPE_CHECKING:
    from judge.text.yaml_parser import Tree

MAX_BYTES = 8 << 20
_USUAL_BYTES = 1 << 14  # a read sets aside all that it asks for, which takes time
_TRUTH = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def load(path: Path, *, cached: bool = True) -> Node:
    """Read a YAML file. The tree is cached by content: importing PyYAML costs 30 ms.

    For thousands of small files, writing the cache costs more than it ever saves.
    """
    with open(path, "rb") as file:
        data = file.read(_USUAL_BYTES)
        if len(data) == _USUAL_BYTES:
            data += file.read(MAX_BYTES)
    name = shown(path)
    if len(data) > MAX_BYTES:
        raise UserError(f"{name}: larger than {MAX_BYTES >> 20} MiB; put large cases in files")

    def parse() -> Tree:
        from judge.text import yaml_parser

        text = encoding.decode(data, path)
        return yaml_parser.parse(text if text.endswith("\n") else text + "\n", name)

    if not cached:
        return Node(name, "the file", parse())
    parser = files.stamp(Path(__file__).with_name("yaml_parser.py"))
    return Node(name, "the file", cache.remembered(__file__, (parser, data), parse))


def _spelling(key: str) -> str:
    return re.sub(r"[\s_-]", "", key).lower()


class Node:
    """One value. Every scalar is text as typed until a method below reads it."""

    __slots__ = ("doubt", "file", "key", "line", "value")

    def __init__(self, file: str, key: str, tree: Tree) -> None:
        self.file = file
        self.key = key
        self.line, self.value, self.doubt = tree

    def fail(self, cause: str, line: int = 0) -> NoReturn:
        raise UserError(f"{self.file}:{line or self.line}: {cause}")

    def note(self, notes: list[str], remark: str) -> None:
        notes.append(f"{self.file}:{self.line}: {remark}")

    def entries(self) -> dict[str, Node]:
        """Read a mapping with any keys."""
        if self.value == "":
            return {}
        if not isinstance(self.value, dict):
            self.fail(f'{self.key} must consist of "key: value" lines')
        return {key: Node(self.file, key, tree) for key, (_, tree) in self.value.items()}

    def line_of(self, key: str) -> int:
        """Return the line on which a mapping's key stands."""
        assert isinstance(self.value, dict)
        line, _ = self.value[key]
        return line

    def fields(self, known: Collection[str], notes: list[str] | None = None) -> dict[str, Node]:
        """Read a mapping with these keys, in any letter case and with any separator.

        In another tool's file an unknown key is no fault of the user's: it is added to `notes`.
        """
        found: dict[str, Node] = {}
        lines: dict[str, int] = {}
        for typed, node in self.entries().items():
            line = self.line_of(typed)
            spelt = (key for key in known if _spelling(key) == _spelling(typed))
            key = typed if typed in known else next(spelt, None)
            if key is None:
                if notes is None:
                    self.fail(unknown("key", typed, known), line)
                cause = unknown("key", typed, known, listing=False)
                notes.append(f"{self.file}:{line}: ignoring the {cause}")
                continue
            if key in found:
                self.fail(f'repeated key "{typed}"; it is also on line {lines[key]}', line)
            found[key] = node
            lines[key] = line
        return found

    def items(self) -> list[Node]:
        """Read a list."""
        if self.value == "":
            return []
        if not isinstance(self.value, list):
            self.fail(f'{self.key} must be a list: start each item with "- "')
        return [Node(self.file, f"an item of {self.key}", tree) for tree in self.value]

    def text(self) -> str:
        if not isinstance(self.value, str):
            self.fail(f"{self.key} must be text; quote it, or write it below a |")
        return self.value

    def words(self) -> tuple[str, ...]:
        """Read a list of texts, or one text split as a shell would split it."""
        if not isinstance(self.value, str):
            return tuple(item.text() for item in self.items())
        try:
            return tuple(host.split_command(self.value))
        except ValueError as error:
            self.fail(f"{self.key}: {str(error).lower()}")

    def choice(self, known: Collection[str]) -> str:
        word = self.text().strip()
        for spelling in (word, word.lower()):
            if spelling in known:
                return spelling
        self.fail(unknown(self.key, word, known))

    def flag(self) -> bool:
        return _TRUTH[self.choice(_TRUTH)]

    def integer(self) -> int:
        if not re.fullmatch(r"\s*[-+]?\d{1,100}\s*", self.text()):
            self.fail(f'{self.key} must be a whole number, not "{self.value}"')
        return int(self.text())

    def amount(self, unit: units.Unit = units.NUMBER, *, zero: bool = False) -> float:
        """Read a positive number, time or size."""
        try:
            return units.parse(self.text(), unit, zero=zero)
        except ValueError as error:
            self.fail(f"{self.key}: {error}")
