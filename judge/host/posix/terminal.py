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

    def read(self, seconds: float) -> str:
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


@contextmanager
def opened() -> Iterator[_Keyboard]:
    usual = termios.tcgetattr(_STDIN)
    keywise = termios.tcgetattr(_STDIN)
    keywise[_LOCAL_MODES] &= ~(termios.ICANON | termios.ECHO)
    keywise[_CHARACTERS][termios.VMIN] = 1
    keywise[_CHARACTERS][termios.VTIME] = 0

    def set_to(attributes: list[object]) -> None:
        if is_ours():
            with suppress(termios.error):  # the terminal is gone
                termios.tcsetattr(_STDIN, termios.TCSANOW, attributes)  # type: ignore[arg-type]

    def suspend(*_: object) -> None:
        set_to(usual)
        os.kill(os.getpid(), signal.SIGSTOP)

    handlers = {
        signal.SIGTSTP: signal.signal(signal.SIGTSTP, suspend),
        signal.SIGCONT: signal.signal(signal.SIGCONT, lambda *_: set_to(keywise)),
    }
    try:
        set_to(keywise)
        yield _Keyboard()
    finally:
        set_to(usual)
        for number, handler in handlers.items():
            signal.signal(number, handler)
