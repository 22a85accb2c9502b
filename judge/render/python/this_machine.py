"""What a Python solution may take from this machine, although the site will not have it."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path

from judge import host
from judge.config.sites import SITES, Site

_QUOTED_PATH = r"""["']((?:~?/|[A-Za-z]:[/\\])[^"'\n{%]*)"""
# What any system has, and what a program may have left in a folder for temporary files.
_EVERYWHERE = (
    r"/+((dev|proc|sys|etc|(usr/)?(bin|lib|lib64))(/.*)?|(var/)?tmp(/[^/]*)?|usr|var|home|)"
)
IMPORTS_BY_CALL = ("import_module", "__import__", "runpy")
UNIX_ONLY = (
    "resource",
    "fcntl",
    "termios",
    "tty",
    "pty",
    "pwd",
    "grp",
    "syslog",
    "readline",
    "curses",
)
_ASKS_FOR_SYSTEM = r"\bplatform\b|\bos\.name\b|\buname\b"


def stand_in(text: str, site: Site, *, imports_more: bool) -> str:
    """Return code that hides these things from a submission; none if it cannot want any.

    `imports_more` says that its import statements name more than the site is known to have.
    """
    hidden = sorted(set(_named_paths(text)))
    unix_only = _unix_only_modules(text) if site.windows else []
    imports_by_call = any(word in text for word in IMPORTS_BY_CALL)
    sets_stack = not host.IS_LINUX and not site.windows and "stack_size" in text
    if not (imports_more or hidden or unix_only or imports_by_call or sets_stack):
        return ""
    has_known_libraries = site.name in SITES or bool(site.libraries)
    name = site.name if has_known_libraries else ""
    provided = sorted(site.libraries.get("python", ()))
    code = Path(__file__).with_name("site_stand_in.py").read_text(encoding="utf-8")
    code += f"\n\nstand_in({name!r}, {provided!r}, {hidden!r})\n"
    if unix_only:
        code += f"stand_in_for_windows({site.name!r}, {unix_only!r})\n"
    if sets_stack:
        code += "allow_large_stacks()\n"
    return code


def _unix_only_modules(text: str) -> list[str]:
    """Return those that it may import. One that asks which system it is on may know better."""
    imports = " ".join(re.findall(r"\b(?:from [\w.]+ )?import [\w., ]*", text))
    names = set(re.findall(r"\w+", imports)).intersection(UNIX_ONLY)
    return [] if not names or re.search(_ASKS_FOR_SYSTEM, text) else sorted(names)


def _named_paths(text: str) -> Iterator[str]:
    """Yield the files and folders of this machine that the text names by an absolute path."""
    if any(
        sign in text for sign in ("'/", '"/', "~/", ":/", ":\\")
    ):  # spares a usual run the pattern
        for typed in re.findall(_QUOTED_PATH, text):
            path = os.path.abspath(os.path.expanduser(typed))
            drive, rest = os.path.splitdrive(path)
            if len(drive) > 2:  # on Windows "//a/b" is a network's share, which is not looked up
                continue
            if os.path.exists(path) and not re.fullmatch(_EVERYWHERE, rest.replace(os.sep, "/")):
                yield path
