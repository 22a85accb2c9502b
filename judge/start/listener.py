"""The loopback server that the Competitive Companion extension posts problems to."""

from __future__ import annotations

import re
from collections.abc import Callable
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from judge.errors import UserError

MAX_BODY = 32 << 20
_EXTENSION = r"(chrome|moz|safari-web)-extension://[\w-]+"
_LOOPBACK = r"(localhost|127\.0\.0\.1|\[::1\])(:\d+)?"


def server(port: int, deliver: Callable[[bytes], None]) -> ThreadingHTTPServer:
    """Return a bound server. `deliver` gets each body and must return at once."""

    class Handler(BaseHTTPRequestHandler):
        timeout = 10

        def do_POST(self) -> None:
            length = self.headers.get("Content-Length", "")
            origin = self.headers.get("Origin")
            # Any web page can post to a local port, but its browser then names it as the origin.
            if origin is not None and not re.fullmatch(_EXTENSION, origin):
                self.send_error(403, "Only the browser extension may send problems")
            elif not re.fullmatch(_LOOPBACK, self.headers.get("Host", "localhost")):
                self.send_error(403, "Only localhost is served")
            elif not re.fullmatch(r"[0-9]{1,15}", length):
                self.send_error(411)
            elif int(length) > MAX_BODY:
                self.send_error(413)
            else:
                deliver(self.rfile.read(int(length)))
                self.send_response(200)
                self.send_header("Content-Length", "0")
                self.end_headers()

        def log_message(self, format: str, *args: object) -> None:
            """Say nothing: the command reports each problem."""

    class Server(ThreadingHTTPServer):
        request_queue_size = 64  # a contest's problems arrive together

        def handle_error(self, *_: object) -> None:
            """A sender that hangs up is no news."""

    try:
        return Server(("127.0.0.1", port), Handler)
    except OSError as error:
        raise UserError(f"cannot listen on port {port}: {error.strerror}; try --port") from None
