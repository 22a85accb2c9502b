"""Linux, macOS and their kin."""

from __future__ import annotations

import os
import signal
import stat
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from judge.host.keys import Keyboard

IS_LINUX = sys.platform == "linux"  # as most sites are, so that their compilers' flags suit it
HAS_WIDE_COMPILERS = sys.maxsize > 2**32  # they are sure to have __int128
PROGRAM_SUFFIX = ""
BINARY = 0  # for os.open, so that no byte is translated
DETACHED: dict[str, Any] = {"start_new_session": True}  # for a Popen that outlives the terminal
JURY_MACROS: tuple[str, ...] = ()  # for a problem's own C++ programs
COMPILER_FLAGS: tuple[str, ...] = ()  # for every build by GCC or Clang
if sys.platform == "darwin":  # a running program cannot raise its stack, and there is no libstdc++
    _STAND_INS = Path(__file__).parents[2] / "templates" / "include"
    COMPILER_FLAGS = (f"-idirafter{_STAND_INS}", "-Wl,-stack_size,0x10000000")


def user_folder(kind: Literal["cache", "data"]) -> Path:
    """Return where the system would have us keep caches or data."""
    if sys.platform == "darwin":
        inner = "Library/Caches" if kind == "cache" else "Library/Application Support"
    else:
        inner = ".cache" if kind == "cache" else ".local/share"
    return Path.home() / inner / "bezout"


def name_fault(path: Path) -> str:
    """Say why no file can have this path, where the system's own error would not."""
    return ""


def patiently(change: Callable[[], object]) -> None:
    """Replace or delete a file, which another program may have open for a moment."""
    change()


def link(path: Path, target: Path) -> None:
    """Make `path` stand for a file or a folder."""
    path.symlink_to(target)


def find_program(name: str) -> str | None:
    folders = [""] if os.sep in name else os.get_exec_path()
    paths = (os.path.join(folder, os.path.expanduser(name)) for folder in folders)
    found = (path for path in paths if os.access(path, os.X_OK) and os.path.isfile(path))
    return next(map(os.path.abspath, found), None)


def path_for(program: str, path: str) -> str:
    """Return the PATH with which to start a program, given the usual one."""
    return path


def tool_name(path: str) -> str:
    """Return what a program is called, such as g++."""
    return os.path.basename(path)


def is_launcher_of_python(path: str) -> bool:
    """Tell a program that only chooses a Python and starts it."""
    with open(path, "rb") as file:
        return file.read(2) == b"#!"


def advice_on(tool: str) -> str:
    """Say how to get a missing tool, where that is not plain."""
    is_apples = sys.platform == "darwin" and tool in ("g++", "gcc")
    return "xcode-select --install brings it" if is_apples else ""


def split_command(text: str) -> list[str]:
    """Raises ValueError."""
    import shlex

    return shlex.split(text)


def spawnable(command: Sequence[str]) -> Sequence[str] | str:
    """Return a command of the user's as `subprocess` must be given it."""
    return command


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


def console() -> AbstractContextManager[None]:
    """Make the standard streams take colours and any text, for as long as the command runs."""
    return nullcontext()


def has_waiting_input() -> bool:
    """Tell whether text is waiting on standard input, without taking any. Raises OSError."""
    status = os.fstat(0)
    if not stat.S_ISFIFO(status.st_mode):
        return stat.S_ISREG(status.st_mode) and status.st_size > 0
    import fcntl
    import termios

    return any(fcntl.ioctl(0, termios.FIONREAD, bytes(4)))


def is_broken_pipe(error: OSError) -> bool:
    """Tell whether a write failed because whoever read our output has left."""
    return isinstance(error, BrokenPipeError)


def clipboard_html() -> bytes:
    """Return what was copied as HTML; nothing if it was not."""
    from judge.host.posix import clipboard

    return clipboard.html()
