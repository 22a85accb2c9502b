"""Arguments that several commands share."""

from __future__ import annotations

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Mapping
from pathlib import Path

from judge.config.workspace import Workspace
from judge.problem.model import Problem, template_value
from judge.report.text import warn


def add_language(parser: ArgumentParser) -> None:
    parser.add_argument("--lang", metavar="L", help="python, pypy, cpp, c, java or rust")


def add_target(parser: ArgumentParser) -> None:
    add_language(parser)
    parser.add_argument("--site", metavar="S", help="boj, uva, codeforces, atcoder or kattis")
    parser.add_argument(
        "--set",
        metavar="K=V",
        action="append",
        default=[],
        type=_setting,
        help="a template value, such as M=998244353",
    )
    parser.add_argument("--short", action="store_true", help="the plain form of each routine")


def add_defines(parser: ArgumentParser) -> None:
    parser.add_argument(
        "-D",
        dest="define",
        metavar="NAME[=VALUE]",
        action="append",
        default=[],
        type=_macro,
        help="define a macro, such as LOCAL",
    )


def _macro(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z_]\w*(=.*)?", text):
        raise ArgumentTypeError(f'"{text}" is not NAME or NAME=VALUE, such as LOCAL')
    return text


def add_port(parser: ArgumentParser, default: int, purpose: str) -> None:
    parser.add_argument(
        "--port", metavar="P", type=_port, default=default, help=f"{purpose}; default {default}"
    )


def add_companion_port(parser: ArgumentParser) -> None:
    add_port(parser, 10043, "for problems from the browser")


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) >= 1 << 16:
        raise ArgumentTypeError("--port must be from 0 (any free one) to 65535")
    return int(text)


def add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError(f'"{text}" is not a whole number above zero')
    return int(text)


def _setting(text: str) -> tuple[str, object]:
    name, equals, value = text.partition("=")
    if not equals or not name.isidentifier():
        raise ArgumentTypeError(f'"{text}" is not NAME=VALUE, such as M=998244353')
    return name, template_value(value)


def warn_of_idle_settings(given: Mapping[str, object], space: Workspace, files: list[Path]) -> None:
    for note in idle_settings(given, space, files):
        warn(note)


def idle_settings(given: Mapping[str, object], space: Workspace, files: list[Path]) -> list[str]:
    """Name each `--set` value that no template mentions, such as MOD for M."""
    names = given.keys() - {"M"}
    if not names:
        return []
    templates = [path for path in files if path.suffix == ".j2"]
    if space.root:
        for folder in ("snippets", "templates"):
            templates += filter(Path.is_file, (space.root / folder).rglob("*.*"))
    for path in templates:
        for tag in re.findall(r"(?s)\{[{%].*?[%}]\}", path.read_bytes().decode(errors="replace")):
            names -= set(re.findall(r"\w+", tag))
    cause = "no template uses that name (the modulus is M)"
    return [f"--set {name} has no effect: {cause}" for name in sorted(names)]


def variables(problem: Problem | None, arguments: Namespace) -> dict[str, object]:
    """Return the problem's template values with `--set` on top."""
    return (problem or Problem("", Path())).template_values | dict(arguments.set)
