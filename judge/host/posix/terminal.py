"""The terminal, read key by key, and given back as it was."""

from __future__ import annotations

import codecs
import os
import select
import signal
import termios
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_STDIN = 0
_BY_LINES = termios.ICANON | termios.ECHO
_LOCAL_MODES, _CHARACTERS = 3, 6  # places in the list of a terminal's attributes


def is_ours() -> bool:
    """A job in the background would be stopped for touching the terminal."""
    try:
        return os.tcgetpgrp(_STDIN) == os.getpgrp()
    except OSError:  # it is not our controlling terminal, so nothing stops us
        return True


class _Keyboard:
    def __init__(self) -> None:
        self._decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
        self._usual = termios.tcgetattr(_STDIN)

    def take(self) -> None:
        """A shell puts its own modes back when it stops a job, and may not say when that ends."""
        with suppress(termios.error):  # the terminal is gone
            modes = termios.tcgetattr(_STDIN)
            if is_ours() and modes[_LOCAL_MODES] & _BY_LINES:
                modes[_LOCAL_MODES] &= ~_BY_LINES
                modes[_CHARACTERS][termios.VMIN] = 1
                modes[_CHARACTERS][termios.VTIME] = 0
                termios.tcsetattr(_STDIN, termios.TCSANOW, modes)

    def give_back(self) -> None:
        if is_ours():
            with suppress(termios.error):
                termios.tcsetattr(_STDIN, termios.TCSANOW, self._usual)

    def read(self, seconds: float) -> str:
        self.take()
        listened = [_STDIN] if is_ours() else []
        if not select.select(listened, [], [], seconds)[0]:
            return ""
        try:
            data = os.read(_STDIN, 1 << 16)
        except OSError:
            data = b""
        if not data:
            raise EOFError
        # A Ctrl-D that was typed before we took the terminal arrives as NUL.
        return self._decoder.decode(data.replace(b"\0", b"\x04"))

    def echo(self, text: str) -> None:
        data = text.encode(errors="surrogateescape")
        with suppress(OSError):
            while data:
                data = data[os.write(_STDIN, data) :]


_open: list[_Keyboard] = []  # a command that a key has started shares the keyboard of the watch


@contextmanager
def opened() -> Iterator[_Keyboard]:
    if _open:
        yield _open[0]
        return
    keyboard = _Keyboard()

    def suspend(*_: object) -> None:
        keyboard.give_back()
        os.kill(os.getpid(), signal.SIGSTOP)
        keyboard.take()

    before = signal.signal(signal.SIGTSTP, suspend)
    try:
        _open.append(keyboard)
        keyboard.take()
        yield keyboard
    finally:
        _open.clear()
        keyboard.give_back()
        signal.signal(signal.SIGTSTP, before)
