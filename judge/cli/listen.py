"""judge listen"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from contextlib import suppress
from queue import Empty, Queue

from judge.cli import options, receiving
from judge.config import workspace
from judge.report.text import warn

_PAUSE = 0.2  # seconds; on Windows, Ctrl-C does not end a wait


def configure(parser: ArgumentParser) -> None:
    options.add_companion_port(parser)
    options.add_language(parser)


def run(arguments: Namespace) -> int:
    workspace.find().settings.language_named(arguments.lang)  # a mistake shows now, and not later
    bodies: Queue[bytes] = Queue()
    port = receiving.listen(arguments.port, bodies.put)
    warn(f"listening on 127.0.0.1:{port}; Ctrl-C ends", label="")
    receiver = receiving.Receiver(arguments.lang)
    while True:
        with suppress(Empty):
            receiver.take(bodies.get(timeout=_PAUSE))
