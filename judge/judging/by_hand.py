"""One run of a solution on the user's own streams."""

from __future__ import annotations

import os
import sys
import threading
from pathlib import Path

from judge.errors import shown
from judge.execute.launcher import Limits, Run
from judge.grade import diagnosis, streams, verdict
from judge.grade.programs import Built
from judge.grade.verdict import Crash, Ruling
from judge.judging.session import Session
from judge.storage import files

_STDIN, _STDOUT = 0, 1
_KEPT = 1 << 15  # bytes of standard error, in which to look for the cause of a crash
_ANY_OUTPUT = 1 << 20  # MiB; our own output may be a file that is long already


def run(
    session: Session, built: Built, limits: Limits, given: Path | int | None
) -> tuple[Run, Ruling]:
    """Run on the input in a file, or behind a descriptor, or else on our own standard input.

    Unless the problem names files, the program runs beside its source, where it may look for some.
    """
    problem = session.problem
    worker = session.pool.worker()
    seat = worker.seat("solution")
    limits = limits._replace(output=_ANY_OUTPUT)
    if problem.streams.input_file and isinstance(given, int):
        with open(given, "rb", closefd=False) as stream:
            given = worker.file("input", stream.read())
    elif problem.streams.input_file and given is None:
        given = worker.file("input", sys.stdin.buffer.read())
    folder = streams.folder(seat, problem, given) if isinstance(given, Path) else None
    stdin = None if folder else (given or _STDIN)
    home = built.submission.source.resolve().parent
    is_at_home = not folder and not any(problem.streams) and not session.sandbox
    if any(
        Path(case.answer).parent == home for case in problem.cases if isinstance(case.answer, str)
    ):
        is_at_home = False  # it might write over an answer
    before = _stamps(home)
    relay = _ErrorRelay(built)
    try:
        seat.start(
            built.program,
            limits,
            stdin=stdin,
            stdout=_STDOUT,
            stderr=relay.writer,
            folder=home if is_at_home else folder,
            temporary=seat.emptied_folder() if is_at_home else "",
        )
    finally:
        os.close(relay.writer)
    facts = seat.wait()
    errors = relay.finish().replace("\r\n", "\n")
    for path, _ in sorted(_stamps(home).items() - before.items()):
        if f'"{path.name}"' in built.submission.text.replace("'", '"'):
            session.notes.append(f"the program wrote {shown(path)}")
    if streams.collect(seat, problem):
        sys.stdout.buffer.write(seat.output.read_bytes())
        sys.stdout.flush()
    if errors and not errors.endswith("\n"):
        print(file=sys.stderr)
    crash = Crash()
    if facts.exit and not facts.stopped:
        crash = diagnosis.examine(errors.replace(f"{built.folder}{os.sep}", ""), built.submission)
    return facts, verdict.decide(facts, limits, crash, lambda: Ruling("DONE"))


def _stamps(folder: Path) -> dict[Path, tuple[int, ...]]:
    return {path: files.stamp(path) for path in folder.iterdir()}


class _ErrorRelay:
    """A pipe to our standard error, in which a traceback comes to name the user's own lines."""

    def __init__(self, built: Built) -> None:
        self._built = built
        self._tail = b""
        self._reader, self.writer = os.pipe()
        self._thread = threading.Thread(target=self._relay, daemon=True)
        self._thread.start()

    def finish(self) -> str:
        """Wait until the pipe is closed, and return the end of what came through, as it came."""
        self._thread.join()
        return self._tail.decode(errors="replace")

    def _relay(self) -> None:
        with open(self._reader, "rb", buffering=0) as pipe:
            while chunk := pipe.read(1 << 16):
                self._tail = (self._tail + chunk)[-_KEPT:]
                text = self._built.translated(chunk.decode(errors="surrogateescape"))
                sys.stderr.buffer.write(text.encode(errors="surrogateescape"))
                sys.stderr.buffer.flush()
