"""The server that the Competitive Companion extension posts problems to."""

from __future__ import annotations

import re
from collections.abc import Callable

from judge.errors import UserError
from judge.start import loopback

MAX_BODY = 32 << 20


def server(port: int, deliver: Callable[[bytes], None]) -> loopback.Server:
    """Return a bound server. `deliver` gets each body and must return at once."""

    class Handler(loopback.Handler):
        def do_POST(self) -> None:
            length = self.headers.get("Content-Length", "")
            if self.refuses_stranger():
                return
            if not re.fullmatch(r"[0-9]{1,15}", length):
                self.send_error(411)
            elif int(length) > MAX_BODY:
                self.send_error(413)
            else:
                deliver(self.rfile.read(int(length)))
                self.answer()

    try:
        return loopback.Server(port, Handler)
    except OSError as error:
        raise UserError(
            f"cannot listen on port {port}: {error.strerror}; another judge listen or judge test "
            "--watch may have it, or else try --port"
        ) from None
