"""What every problem format is read into."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

# The bytes themselves, or a file's path. Not a Path: those of 10,000 cases would take 8 MiB.
Content = bytes | str


class Comparison(NamedTuple):
    mode: str = "lines"  # lines, tokens or exact
    absolute: float | None = None
    relative: float | None = None
    kattis: bool = False  # integers are numbers like any other, and a BOM is text
    ignore_case: bool = False


class Case(NamedTuple):
    """Input and answer are text, or a file; a generated case has neither until it is made."""

    name: str
    input: Content = b""
    answer: Content | None = None
    sample: bool = False
    generate: str = ""  # a function in generator.py
    seed: int = 0
    home: Path | None = None  # the folder whose generator and reference make it
    comparison: Comparison | None = None  # in place of the problem's
    flags: tuple[str, ...] = ()  # for a Kattis validator
    arguments: tuple[str, ...] = ()  # for the solution


class Problem(NamedTuple):
    id: str
    folder: Path
    title: str = ""
    site: str = ""
    url: str = ""
    tags: tuple[str, ...] = ()
    time_limit: float = 2  # CPU seconds
    memory_limit: float = 1024  # MiB
    output_limit: float = 64  # MiB
    comparison: Comparison = Comparison()
    checker: Path | None = None
    interactor: Path | None = None
    protocol: str = "testlib"
    variables: Mapping[str, object] = {}
    cases: tuple[Case, ...] = ()
    full_data: bool = False  # the cases are meant to be as strong as a site's
    base: Path | None = None  # the kit's folder for the problem, if this one extends it
    includes: tuple[Path, ...] = ()  # header folders for the problem's own programs
    case_folder: str = "cases"  # where a new case is saved
    answer_suffix: str = ".out"
    verbatim: bool = False  # case files are used byte for byte
    unjudgeable: str = ""  # why no verdict can be given, if so
    notes: tuple[str, ...] = ()  # what the user should know about how it was read

    @property
    def folders(self) -> tuple[Path, ...]:
        """Where its programs and statement are looked up."""
        return (self.folder, self.base) if self.base else (self.folder,)

    @property
    def template_values(self) -> dict[str, object]:
        """What templates see. They may be someone else's, so the cases are not among it."""
        facts = ("id", "title", "site", "url", "tags", "time_limit", "memory_limit")
        return {**self.variables, "problem": {name: getattr(self, name) for name in facts}}


def template_value(text: str) -> object:
    """Read a value from `vars` or `--set`: a number if it is written as one, else the text."""
    for number in (int, float):
        try:
            if str(number(text)) == text.replace("_", "") and text[-1].isdigit():
                return number(text)
        except ValueError:
            pass
    return text
