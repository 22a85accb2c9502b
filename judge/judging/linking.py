"""Memory as on a site that links statically.

Shared libraries count towards a program's memory, and a static program has none. But linking one
is slower, so it is done only where it may change a verdict.
"""

from __future__ import annotations

import threading
from contextlib import suppress

from judge import host
from judge.config.recipe import tool_in
from judge.errors import JuryError
from judge.execute.build import Builder, Conditions
from judge.execute.worker import Worker
from judge.grade import programs
from judge.grade.programs import Built
from judge.render.submission import Submission

TINY_LIMIT = 8  # MiB; so many programs come near it that the first build is the static one


def site_links_statically(submission: Submission, conditions: Conditions) -> bool:
    """Tell whether the site links statically where the usual build does not."""
    target = submission.target
    family = target.language.family
    if not target.site.static or family not in ("c", "cpp") or not host.IS_LINUX:
        return False
    command = target.recipe.language.compile
    is_known = tool_in(command, family) is not None
    return is_known and "-static" not in command and not conditions.debug


class StaticBuild:
    """A solution's static build, made by the first worker that needs it."""

    def __init__(self, submission: Submission, builder: Builder, conditions: Conditions) -> None:
        self._submission = submission
        self._builder = builder
        self._conditions = conditions._replace(static=True)
        self._lock = threading.Lock()
        self._is_tried = False
        self._built: Built | None = None

    def __call__(self, worker: Worker) -> Built | None:
        """Return it; None if this machine cannot link statically. May raise CompileError."""
        with self._lock:
            if not self._is_tried:
                self._is_tried = True
                with suppress(JuryError):  # even an empty program fails
                    self._built = programs.build(
                        self._submission, self._builder, self._conditions, worker
                    )
            return self._built
