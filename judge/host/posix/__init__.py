"""Linux, macOS and their kin."""

from __future__ import annotations

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from judge.host.keys import Keyboard


def command_line(words: Iterable[str]) -> str:
    """Return a command as it is typed into the user's shell, in printable characters alone."""
    return " ".join(map(_quoted, words))


def _quoted(word: str) -> str:
    import shlex

    if word.isprintable():
        return shlex.quote(word)
    spelt = (
        letter
        if letter.isprintable() and letter not in "'\\"
        else "".join(f"\\{byte:03o}" for byte in os.fsencode(letter))
        for letter in word
    )
    return f"$'{''.join(spelt)}'"


def has_desktop() -> bool:
    return sys.platform == "darwin" or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


def interrupter(handler: Callable[..., None]) -> Callable[[], None]:
    """Return a function by which another thread makes the main one run `handler` at once."""
    signal.signal(signal.SIGUSR1, handler)
    return lambda: signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGUSR1)


def keyboard() -> AbstractContextManager[Keyboard | None]:
    """Gives none unless standard input is a terminal, and we are not in its background."""
    if not sys.stdin.isatty():
        return nullcontext()
    from judge.host.posix import terminal

    return terminal.opened() if terminal.is_ours() else nullcontext()
