"""The faults that end a command with one message instead of a traceback."""

from __future__ import annotations

import os
from collections.abc import Iterable


class UserError(Exception):
    """The call, the problem or the set-up is at fault. The message names the cause and the mend."""

    status = 2


class SourceError(UserError):
    """The solution's own text is at fault."""

    status = 1


class JuryError(Exception):
    """One of the problem's own programs failed, or this machine did: the verdict JE."""

    def __init__(self, reason: str, details: str = "") -> None:
        super().__init__(reason)
        self.reason, self.details = reason, details


class OverLimitError(JuryError):
    """One of the problem's own programs ran out of time or memory, as a brute force may."""


def shown(path: str | os.PathLike[str]) -> str:
    """Return a path as the user would type it: relative when it lies below the current folder."""
    full, here = os.path.abspath(path), os.getcwd()
    if os.path.normcase(full) == os.path.normcase(here):  # VS Code spells a drive in lower case
        return "."
    start = here.rstrip(os.sep) + os.sep
    is_below = os.path.normcase(full[: len(start)]) == os.path.normcase(start)
    return full[len(start) :] if is_below else full


def unknown(kind: str, name: str, known: Iterable[str], *, listing: bool = True) -> str:
    """Say that a name is unknown, with the nearest valid one or else, with `listing`, all."""
    from difflib import get_close_matches

    names = sorted(known)
    start = f'unknown {kind} "{name[:80]}"'
    typed = name[:80].lower().replace("c++", "cpp")
    near = (
        [other for other in names if sorted(other.lower()) == sorted(typed)]  # swapped letters
        or [other for other in names if other.lower().endswith("/" + typed)]
        or get_close_matches(typed, names, 1)
    )
    if near:
        return f'{start}; did you mean "{near[0]}"?'
    if listing and 0 < len(names) <= 30:
        return f"{start}; choose from {', '.join(names)}"
    return start
