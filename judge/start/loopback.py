"""A server on this machine that answers a browser's extensions, and never a web page."""

from __future__ import annotations

import re
import socket
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import TCPServer

_EXTENSION = r"(chrome|moz|safari-web)-extension://[\w-]+"
_LOOPBACK = r"(localhost|127\.0\.0\.1|\[::1\])(:\d+)?"


class Handler(BaseHTTPRequestHandler):
    timeout = 10

    def refuses_stranger(self) -> bool:
        """Any web page can call a local port, but its browser then names it as the origin."""
        origin = self.headers.get("Origin")
        if origin is not None and not re.fullmatch(_EXTENSION, origin):
            self.send_error(403, "Only the browser extension is served")
        elif not re.fullmatch(_LOOPBACK, self.headers.get("Host", "localhost")):
            self.send_error(403, "Only localhost is served")
        else:
            return False
        return True

    def answer(self, body: bytes = b"") -> None:
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: object) -> None:
        """Say nothing: the command reports what matters."""


class Server(ThreadingHTTPServer):
    request_queue_size = 64  # a contest's problems arrive together
    # Where Windows' option exists, reuse would mean taking a port that another program holds.
    allow_reuse_address = not hasattr(socket, "SO_EXCLUSIVEADDRUSE")

    def __init__(self, port: int, handler: type[Handler]) -> None:
        super().__init__(("127.0.0.1", port), handler)

    def server_bind(self) -> None:
        """The usual one asks a name server what this machine is called, which can take seconds."""
        TCPServer.server_bind(self)
        self.server_port = self.socket.getsockname()[1]

    def handle_error(self, *_: object) -> None:
        """A client that hangs up is no news."""
