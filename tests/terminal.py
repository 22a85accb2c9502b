"""The command in a real terminal of 80 columns."""

import contextlib
import os
import re
import select
import signal
import sys
import time

_PATIENCE = 120  # seconds


class Terminal:
    def __init__(self, judge, words, env):
        import fcntl
        import pty
        import struct
        import termios

        self.ours, self.theirs = pty.openpty()
        fcntl.ioctl(self.theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
        self.modes = lambda: termios.tcgetattr(self.theirs)
        self.modes_before = self.modes()
        self.unread = b""
        self.process = judge.start(
            *words,
            env={"TERM": "xterm", **env},
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
            **dict.fromkeys(("stdin", "stdout", "stderr"), self.theirs),
        )

    def type(self, text):
        """The echo is read meanwhile, as a terminal would, so that a long paste cannot block."""
        data = text.encode()
        while data:
            data = data[os.write(self.ours, data[:500]) :]
            self._read(0)

    def _read(self, seconds):
        is_ready = bool(select.select([self.ours], [], [], seconds)[0])
        if is_ready:
            self.unread += os.read(self.ours, 1 << 16)
        return is_ready

    def until(self, text):
        """Return the plain text up to and including this."""
        deadline = time.monotonic() + _PATIENCE
        while text not in (shown := plain(self.unread)):
            has_ended = self.process.poll() is not None or time.monotonic() > deadline
            assert self._read(0.2) or not has_ended, shown
        before, _, after = shown.partition(text)
        self.unread = after.encode()
        return before + text

    def status(self):
        while self.process.poll() is None:
            self._read(0.05)
        return self.process.returncode


def plain(data):
    text = re.sub(r"\x1b\[[\d;]*[A-Za-z]", "", data.decode(errors="replace"))
    return re.sub(r"[^\n\r]*\r(?=[^\n\r])", "", text).replace("\r\n", "\n")


@contextlib.contextmanager
def terminal(judge, *words, **env):
    assert sys.platform != "win32"
    opened = Terminal(judge, words, env)
    try:
        yield opened
    finally:
        if opened.process.poll() is None:
            opened.process.send_signal(signal.SIGTERM)
            opened.status()
        os.close(opened.ours)
        os.close(opened.theirs)
