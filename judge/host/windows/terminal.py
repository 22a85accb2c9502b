"""The console: its colours, its code page, its keys and its Ctrl-C."""

from __future__ import annotations

import _thread
import _winapi
import ctypes
import errno
import io
import msvcrt
import os
import signal
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from ctypes.wintypes import BOOL, DWORD, WORD

from judge.host.keys import Keyboard
from judge.host.windows.api import is_signalled, kernel32

_ESCAPE_CODES = 0x1 | 0x4  # ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING
_UTF_8 = 65001
_KEY_EVENT = 1
_ALT = 0x12  # VK_MENU, whose release brings a character that no key has


class _InputRecord(ctypes.Structure):
    """INPUT_RECORD, as a KEY_EVENT_RECORD fills it."""

    _fields_ = (
        ("kind", WORD),
        ("is_down", BOOL),
        ("repeats", WORD),
        ("key", WORD),
        ("scan_code", WORD),
        ("character", WORD),
        ("control_keys", DWORD),
    )


def _console_mode(descriptor: int) -> int | None:
    """Return none unless it is a console. `isatty` holds for NUL too."""
    mode = DWORD()
    with suppress(OSError):
        if kernel32.GetConsoleMode(msvcrt.get_osfhandle(descriptor), ctypes.byref(mode)):
            return mode.value
    return None


def _set_console_mode(descriptor: int, mode: int) -> bool:
    """A descriptor's handle is not kept, as `os.dup2` replaces it."""
    return bool(kernel32.SetConsoleMode(msvcrt.get_osfhandle(descriptor), mode))


@contextmanager
def console() -> Iterator[None]:
    with ExitStack() as stack:
        for descriptor, stream in ((1, sys.stdout), (2, sys.stderr)):
            mode = _console_mode(descriptor)
            if mode is None:
                if isinstance(stream, io.TextIOWrapper):  # the same bytes as on any system
                    stream.reconfigure(encoding="utf-8", newline="\n")
                continue
            if _set_console_mode(descriptor, mode | _ESCAPE_CODES):
                stack.callback(_set_console_mode, descriptor, mode)
            else:
                os.environ["TERM"] = "dumb"
            stack.callback(stream.flush)
        if _console_mode(1) is not None:  # under judge run, a program writes to it in UTF-8
            stack.callback(kernel32.SetConsoleOutputCP, kernel32.GetConsoleOutputCP())
            kernel32.SetConsoleOutputCP(_UTF_8)
        yield


class _Keyboard:
    """Reading events, and not lines, needs no change to the console's mode."""

    def __init__(self, screen: io.TextIOWrapper) -> None:
        self._handle = msvcrt.get_osfhandle(0)
        self._screen = screen

    def read(self, seconds: float) -> str:
        try:
            if not is_signalled(self._handle, seconds):
                return ""
        except OSError:
            raise EOFError from None
        records = (_InputRecord * 4096)()
        count = DWORD()
        if not kernel32.ReadConsoleInputW(self._handle, records, len(records), ctypes.byref(count)):
            raise EOFError
        return (
            "".join(
                chr(each.character) * max(each.repeats, 1)
                for each in records[: count.value]
                if each.kind == _KEY_EVENT and each.character and (each.is_down or each.key == _ALT)
            )
            .encode("utf-16", "surrogatepass")
            .decode("utf-16", "replace")
        )

    def echo(self, text: str) -> None:
        with suppress(OSError):
            print(text, end="", file=self._screen, flush=True)


@contextmanager
def keyboard() -> Iterator[Keyboard | None]:
    if not sys.stdin.isatty() or _console_mode(0) is None:
        yield None
        return
    with open("CONOUT$", "w", encoding="utf-8") as screen:
        yield _Keyboard(screen)


def interrupter(handler: Callable[..., None]) -> Callable[[], None]:
    """Windows never sends SIGTERM, so it is free. It ends no wait, so all of ours are short."""
    signal.signal(signal.SIGTERM, handler)
    return lambda: _thread.interrupt_main(signal.SIGTERM)


def is_broken_pipe(error: OSError) -> bool:
    """The C library reports it as an invalid argument."""
    if error.errno == errno.EINVAL and error.filename is None and error.winerror is None:
        return any(stat.S_ISFIFO(os.fstat(descriptor).st_mode) for descriptor in (1, 2))
    return isinstance(error, BrokenPipeError)


def has_waiting_input() -> bool:
    status = os.fstat(0)
    if not stat.S_ISFIFO(status.st_mode):
        return stat.S_ISREG(status.st_mode) and status.st_size > 0
    return bool(_winapi.PeekNamedPipe(msvcrt.get_osfhandle(0))[0])
