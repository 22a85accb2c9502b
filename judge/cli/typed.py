"""Lines that are typed or pasted. A terminal's own line editor cuts one at 4,095 bytes or less."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from judge.host.keys import Keyboard
from judge.report.text import printable, width

_END = "\x04\x1a"  # Ctrl-D, and Windows' Ctrl-Z
_ERASE = "\x7f\b"
_ERASE_LINE = "\x15"  # Ctrl-U
_ERASE_WORD = "\x17"  # Ctrl-W
_PAUSE = 0.05  # seconds between two looks at `is_over`


class Typist:
    def __init__(self, keyboard: Keyboard) -> None:
        self._keyboard = keyboard
        self._ahead: deque[str] = deque()
        self.is_over = False  # another thread has no more use for the input

    def text(self) -> bytes:
        """Return all that comes before Ctrl-D."""
        return "".join(iter(self.line, "")).encode(errors="surrogateescape")

    def line(self) -> str:
        """Return the next line with its line break; nothing at the end of the input."""
        line: list[str] = []
        echo: list[str] = []
        while key := self._key(echo):
            if key in _END and not line:
                break
            if key in f"\r\n{_END}":
                self._keyboard.echo("".join(echo) + "\n")
                if key in _END:
                    self._ahead.appendleft(key)
                return "".join(line) + "\n"
            if key in (*_ERASE, _ERASE_LINE, _ERASE_WORD):
                kept = _kept_after(key, "".join(line))
                echo += "\b \b" * width(printable("".join(line[kept:])))
                del line[kept:]
            else:
                line.append(key)
                echo.append(printable(key))
        self._keyboard.echo("".join(echo))
        return ""

    def _key(self, echo: list[str]) -> str:
        """Before any wait, show and empty `echo`."""
        while not self._ahead and not self.is_over:
            self._keyboard.echo("".join(echo))
            echo.clear()
            try:
                self._ahead += self._keyboard.read(_PAUSE)
            except EOFError:
                return ""
        return self._ahead.popleft() if self._ahead else ""


def _kept_after(key: str, line: str) -> int:
    if key == _ERASE_LINE:
        return 0
    if key == _ERASE_WORD:
        return line.rstrip().rfind(" ") + 1
    return max(len(line) - 1, 0)


@contextmanager
def piped(keyboard: Keyboard) -> Iterator[int]:
    """Give a descriptor from which a program reads each line once it is typed."""
    typist = Typist(keyboard)
    reader, writer = os.pipe()

    def relay() -> None:
        with suppress(OSError), open(writer, "wb") as pipe:  # the program may have left
            for line in iter(typist.line, ""):
                pipe.write(line.encode(errors="surrogateescape"))
                pipe.flush()

    thread = threading.Thread(target=relay, daemon=True)
    try:
        thread.start()
        yield reader
    finally:
        typist.is_over = True
        os.close(reader)
        if thread.is_alive():
            thread.join()
