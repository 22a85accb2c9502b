"""One job slot: a scratch folder, and launchers that run programs in empty folders below it."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from judge import files
from judge.execute.launcher import Launcher, Limits, Run
from judge.execute.sandbox import Cell
from judge.units import MIB


class Program(NamedTuple):
    command: tuple[str, ...]
    environment: tuple[str, ...]
    cell: Cell | None = None


def environment(sandboxed: bool, **more: str) -> tuple[str, ...]:
    """Return a program's environment: ours without what would change how a submission behaves."""
    dropped = ("PYTHON", "PYPY", "JAVA_TOOL", "_JAVA", "JDK_JAVA", "CLASSPATH", "TMPDIR", "LC_")
    kept = {
        name: value
        for name, value in os.environ.items()
        if (name == "PATH" if sandboxed else not name.startswith(dropped))
    }
    kept |= {
        "LANG": "C.UTF-8",
        "PYTHONUTF8": "1",
        "PYTHONDONTWRITEBYTECODE": "1",
        "ASAN_OPTIONS": "detect_leaks=0:handle_abort=1:quarantine_size_mb=8",
        "UBSAN_OPTIONS": "print_stacktrace=1",
    }
    return tuple(f"{name}={value}" for name, value in (kept | more).items())


class Seat:
    """The place of one running program, such as the solution or its checker."""

    def __init__(self, prefix: str, launcher: Launcher) -> None:
        self.launcher = launcher
        self.folder = prefix + ".folder"
        self.output, self.errors = Path(prefix + ".out"), Path(prefix + ".err")
        self._captured: list[int] = []
        self._own_folder = self._sandboxed = False

    def start(
        self,
        program: Program,
        limits: Limits,
        arguments: Sequence[str] = (),
        *,
        stdin: Path | int | None = None,
        stdout: int | None = None,
        folder: Path | None = None,
    ) -> None:
        """Start a program in a new empty folder. Unless redirected, it writes to `self.output`."""
        self._own_folder, self._sandboxed = folder is None, program.cell is not None
        place = str(folder or self.folder)
        if folder is None:
            os.mkdir(place)
        command = [*program.command, *arguments]
        if program.cell:
            command = program.cell.around(command, place)
        given = stdin if isinstance(stdin, int) else os.open(stdin or os.devnull, os.O_RDONLY)
        self._captured = [_create(self.errors), _create(self.output)]
        try:
            streams = given, self._captured[1] if stdout is None else stdout, self._captured[0]
            variables = [*program.environment, f"TMPDIR={place}"]
            self.launcher.start(command, variables, place, streams, limits)
        finally:
            if not isinstance(stdin, int):
                os.close(given)

    def wait(self) -> Run:
        try:
            run = self.launcher.wait()
            written = max(os.fstat(descriptor).st_size for descriptor in self._captured) / MIB
        finally:
            for descriptor in self._captured:
                os.close(descriptor)
            if self._own_folder:
                files.remove_tree(self.folder)
        if self._sandboxed and 128 < run.exit < 160:  # how bubblewrap passes a signal on
            run = run._replace(exit=128 - run.exit)
        return run._replace(written=written)


def _create(path: Path) -> int:
    with suppress(FileNotFoundError):
        os.unlink(path)  # ext4 would flush a truncated file to disk when it is closed
    return os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600)


class Worker:
    def __init__(self, folder: Path, new_launcher: Callable[[], Launcher]) -> None:
        folder.mkdir()
        self.folder, self._new_launcher = folder, new_launcher
        self._seats: dict[str, Seat] = {}

    def seat(self, role: str) -> Seat:
        if role not in self._seats or self._seats[role].launcher.lost:
            self._seats[role] = Seat(str(self.folder / role), self._new_launcher())
        return self._seats[role]

    def fresh(self, name: str) -> Path:
        """Return a path in this worker's folder at which there is no file."""
        path = self.folder / name
        with suppress(FileNotFoundError):
            os.unlink(path)
        return path

    def file(self, name: str, content: bytes) -> Path:
        path = self.fresh(name)
        with open(path, "wb") as file:
            file.write(content)
        return path
