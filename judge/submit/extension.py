"""Offers one submission to the cph-submit extension, which asks for one every three seconds.

The extension opens the site's page, fills it in and presses its button. It reports nothing back.
"""

from __future__ import annotations

import json
import re
import threading
import time

from judge.records import NamedTuple
from judge.render.submission import Target
from judge.start import loopback
from judge.submit import pages

PORT = 27121
_PATIENCE = 3.5  # seconds from one poll, or from our start, within which the next must come
# The addresses for which it selects the problem. On any other it would submit to none, or fail.
_CODEFORCES = (
    r"https://codeforces\.com/(?:(?:(?:group/[^/]+/|edu/course/[^/]+/lesson/[^/]+/[^/]+/practice/)?"
    r"contest|gym)/\d+/problem|problemset/(?:gymP|p)roblem/\d+|problemsets/acmsguru/problem/\d+)/\w+"
)
_CSES = r"https://cses\.fi/\w+/task/\d+"


class Compiler(NamedTuple):
    number: int  # in Codeforces' list, by which the extension chooses on CSES too
    name: str
    on_cses: str = ""  # what it chooses there, if that is the same language


_COMPILERS = {
    "python": Compiler(31, "Python 3", "Python3"),
    "pypy": Compiler(70, "PyPy 3, 64 bits"),
    "c": Compiler(43, "GNU GCC C11", "C"),
    "java": Compiler(87, "Java 21", "Java"),
    "cpp 17": Compiler(54, "GNU G++17, 32 bits", "C++"),
    "cpp 20": Compiler(89, "GNU G++20, 64 bits", "C++"),
    "cpp 23": Compiler(91, "GNU G++23, 64 bits", "C++"),
    "rust 2021": Compiler(75, "Rust 2021", "Rust"),
    "rust 2024": Compiler(98, "Rust 2024", "Rust"),
}


def compiler_for(address: str, target: Target) -> Compiler | None:
    """Return what the extension would submit with; none if it cannot serve this submission."""
    name = target.language.name
    edition = {"cpp": target.site.cpp, "rust": target.site.rust}.get(name)
    compiler = _COMPILERS.get(f"{name} {edition}" if edition else name)
    if compiler and compiler.on_cses and re.fullmatch(_CSES, pages.bare(address)):
        return compiler._replace(name=compiler.on_cses)
    return compiler if re.fullmatch(_CODEFORCES, pages.bare(address)) else None


class Offer:
    """A context manager that listens from its start, and has nothing to offer until `make`."""

    def __init__(self, port: int) -> None:
        """Raises OSError if the port is taken."""
        self._changed = threading.Condition()
        self._body: bytes | None = None
        self._is_taken = False
        self._polled = time.monotonic()
        offer = self

        class Handler(loopback.Handler):
            def do_GET(self) -> None:
                if self.refuses_stranger():
                    return
                # A page can add this header only after a preflight request, which is refused.
                if self.path != "/getSubmit" or self.headers.get("cph-submit") != "true":
                    self.send_error(403, "Only the cph-submit extension is served")
                else:
                    offer._serve(self)

        self._server = loopback.Server(port, Handler)
        self.port = self._server.server_port

    def __enter__(self) -> Offer:
        threading.Thread(target=self._server.serve_forever, args=[0.05], daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        with self._changed:
            self._body = None
        self._server.shutdown()
        self._server.server_close()

    def _serve(self, handler: loopback.Handler) -> None:
        with self._changed:
            self._polled = time.monotonic()
            body, self._body = self._body, None
            if body is None:
                handler.answer(b'{"empty": true}')
                return
            self._is_taken = True  # even if the answer fails: it may have arrived all the same
            self._changed.notify()
            handler.answer(body)

    def make(self, address: str, compiler: Compiler, source: str) -> bool:
        """Tell whether the extension took the submission. If not, it is withdrawn."""
        address = pages.bare(address)
        fields = {
            "empty": False,
            "url": address,
            "problemName": "".join(re.findall(r"(?<=/)(\d+|\w+$)", address)[-2:]),
            "languageId": compiler.number,
            "sourceCode": source,
        }
        with self._changed:
            self._body = json.dumps(fields).encode()
            try:
                while not self._is_taken and time.monotonic() < self._polled + _PATIENCE:
                    self._changed.wait(0.1)
            finally:
                self._body = None
            return self._is_taken
