"""What `execute` asks of a POSIX system, apart from starting programs."""

from __future__ import annotations

import os
import signal
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from judge.execute.launcher import Capability, Limits, Run

_INTERRUPTS = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
FILE_TOO_LARGE = -signal.SIGXFSZ  # the exit status of a program that the system stops for that
_MEANINGS = {
    "SIGSEGV": "invalid memory access",
    "SIGBUS": "invalid memory access",
    "SIGFPE": "arithmetic fault, such as a division by zero",
    "SIGABRT": "aborted",
    "SIGILL": "illegal instruction, such as a missing return",
    "SIGTRAP": "a trap, such as for a missing return",
}
_STACK_ASKED = 4096  # MiB, to see how much a program really gets
CAN_FORK = True
IS_STACK_BUILT_IN = False  # whether its size is a part of a built program, set by `give_stack`


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def temporary_folder() -> str:
    chosen = os.environ.get("TMPDIR", "")
    return os.path.realpath(chosen if os.path.isdir(chosen) else "/tmp")


def forbids_programs(path: str | Path) -> bool:
    """Tell whether a path, or the folder that will hold it, lies on a noexec mount."""
    existing = next(each for each in (Path(path), *Path(path).parents) if each.exists())
    return bool(os.statvfs(existing).f_flag & getattr(os, "ST_NOEXEC", 0))


def is_safe_argument(path: Path) -> bool:
    """Tell whether any program can open a file by this name, if given it as an argument."""
    return True


def is_private_file(status: os.stat_result) -> bool:
    """Tell whether a file made with the mode 0o600 still has that mode, and its one name."""
    return status.st_nlink == 1 and status.st_mode & 0o777 == 0o600


def is_private_folder(status: os.stat_result) -> bool:
    """Tell whether a folder made with the mode 0o700 is still a folder with that mode."""
    return status.st_mode == stat.S_IFDIR | 0o700


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Put off Ctrl-C and its kin until the block ends. A thread started in it never gets them."""
    before = signal.pthread_sigmask(signal.SIG_BLOCK, _INTERRUPTS)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def crash_name(code: int) -> tuple[str, str]:
    """Return what a negative exit status is called, and what it usually means."""
    name = next((each.name for each in signal.Signals if each == -code), f"signal {-code}")
    return name, _MEANINGS.get(name, "")


def give_stack(program: Path, mebibytes: float) -> None:
    """Here the launcher sets the stack's size, so a built program needs no change."""


def with_unix_lines(path: Path) -> None:
    """Undo what the system's text mode has done to a program's output, which here is nothing."""


def probe_shell(
    run: Callable[[tuple[str, ...], Limits], tuple[Run, str]],
) -> tuple[float, Capability]:
    """Return the least MiB that a program is seen to use, and what becomes of its stack.

    `run` runs a command under limits, and returns the facts and the output.
    """
    empty, _ = run(("/bin/sh", "-c", ":"), Limits(5, 256, 1))
    _, granted = run(("/bin/sh", "-c", "ulimit -s"), Limits(5, _STACK_ASKED, 1))
    return empty.memory, _stack_capability(granted.strip())


def _stack_capability(kibibytes: str) -> Capability:
    if not kibibytes.isdigit() or int(kibibytes) >= _STACK_ASKED << 10:
        return Capability("stack", "ok", "as large as the memory limit, or as the site's")
    details = f"this system grants {int(kibibytes) / 1024:g} MiB"
    if sys.platform == "darwin":
        details += "; C and C++ are linked with 256 MiB"
    return Capability("stack", "partly", details)


def clean_up_capability() -> Capability:
    if sys.platform == "linux":
        return Capability("clean-up", "ok", "every descendant is stopped")
    return Capability("clean-up", "partly", "a child that calls setsid can escape")
