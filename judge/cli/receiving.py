"""Problems from the browser, as `judge listen` and `judge test --watch` take them."""

from __future__ import annotations

import threading
from collections.abc import Callable
from pathlib import Path

from judge.config import workspace
from judge.config.workspace import Workspace
from judge.errors import UserError, shown
from judge.problem.layouts import companion
from judge.problem.model import Problem
from judge.report.text import printable, warn, wrapped
from judge.start import listener, problems, starters


def listen(port: int, deliver: Callable[[bytes], None]) -> int:
    """Serve in the background for as long as the command runs, and return the port."""
    server = listener.server(port, deliver)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return server.server_port


class Receiver:
    def __init__(self, language: str | None) -> None:
        self._language = language
        self._batch = ""  # the problems of one contest arrive with the same mark
        self._contest: list[Problem] = []

    def take(self, body: bytes) -> Problem | None:
        """Store and announce a problem, or else warn. judge.yaml is read anew each time."""
        try:
            space = workspace.find()
            language = space.settings.language_named(self._language)
            sent = companion.parse(body, "a request", Path())
            problem, written = problems.receive(sent.problem, sent.interactive, language, space)
            space = workspace.find()  # outside a workspace, that started one
            if not sent.batch or sent.batch != self._batch:
                self._contest = []
            self._batch = sent.batch
            self._contest.append(problem)
            problems.remember(self._contest, space)
        except (UserError, OSError) as error:
            warn(str(error))
            return None
        _announce(problem, sent, written, space)
        return problem


def _announce(
    problem: Problem, sent: companion.Task, written: problems.Written, space: Workspace
) -> None:
    for note in problem.notes:
        warn(f"{problem.id}: {note}")
    if sent.interactive:
        warn(f"{problem.id} is interactive: try it with judge run, or give it an interactor")
    has_news = any(is_new for _, is_new in written)
    news = f"samples: {len(sent.problem.cases)}" if has_news else "already here"
    starter, _ = written[-1]
    print(wrapped(printable(f"{shown(starter)}  {problem.title}  ({news})")), flush=True)
    try:
        starters.open_in_editor(starter, space, wait=False)
    except UserError as error:
        warn(str(error))
