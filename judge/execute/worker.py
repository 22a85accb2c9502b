"""One job slot: a scratch folder, and launchers that run programs in empty folders below it."""

from __future__ import annotations

import errno
import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from judge import host
from judge.config.recipe import INCLUDE_VARIABLES, holds_toolchain
from judge.errors import JuryError
from judge.execute import system
from judge.execute.launcher import Launcher, Limits, Run
from judge.execute.sandbox import Cell, exit_inside
from judge.records import NamedTuple
from judge.storage import files
from judge.text.units import MIB

if TYPE_CHECKING:
    from judge.execute.forking import ForkHost

Role = Literal[
    "solution",  # also a compiler, as no solution runs meanwhile
    "jury",  # a checker, an interactor or a validator
    "trusted",  # a reference, a brute force, or a generator that runs once for each input
    "generator",  # a Python generator, which stays loaded between draws
    "probe",  # the empty program that tries a toolchain
]
_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_EXCL | host.BINARY
_DROPPED = ("PYTHON", "PYPY", "JAVA_TOOL", "_JAVA", "JDK_JAVA", "CLASSPATH", "TMPDIR", "LC_")


class Program(NamedTuple):
    command: tuple[str, ...]
    environment: tuple[str, ...]
    cell: Cell | None = None


def environment(sandboxed: bool, **more: str) -> tuple[str, ...]:
    """Return a program's environment: ours without what would change how a submission behaves."""
    if sandboxed:
        kept = {name: value for name, value in os.environ.items() if name == "PATH"}
    else:
        kept = {name: value for name, value in os.environ.items() if not name.startswith(_DROPPED)}
    for name in kept.keys() & INCLUDE_VARIABLES:  # the renderer has pasted in what they lead to
        kept[name] = os.pathsep.join(filter(holds_toolchain, kept[name].split(os.pathsep)))
        if not kept[name]:
            del kept[name]
    kept |= {
        "LANG": "C.UTF-8",
        "PYTHONUTF8": "1",
        "PYTHONDONTWRITEBYTECODE": "1",
        "ASAN_OPTIONS": "detect_leaks=0:handle_abort=1:quarantine_size_mb=8",
        "UBSAN_OPTIONS": "print_stacktrace=1",
    }
    return tuple(f"{name}={value}" for name, value in (kept | more).items())


def disk_trouble(error: OSError, folder: Path) -> Exception:
    """Return the fault to raise for an error in writing scratch files below a folder."""
    if error.errno not in (errno.ENOSPC, errno.EDQUOT):
        return error
    return JuryError(f"the disk that holds {folder} is full; free some space, or set TMPDIR")


class _Slot:
    """A scratch file that is used again where it can be: a new one costs several times as much."""

    def __init__(self, path: str) -> None:
        self.path = Path(path)
        self.descriptor = -1

    def rewound(self, most: int) -> int:
        """Return a descriptor at the start of a file of no more than `most` bytes.

        A file is never truncated to nothing, but replaced: ext4 would write it out to disk.
        """
        status = os.fstat(self.descriptor) if self.descriptor >= 0 else None
        if status and system.is_private_file(status):
            if status.st_size > most > 0:
                os.ftruncate(self.descriptor, most)
            if most or not status.st_size:
                os.lseek(self.descriptor, 0, os.SEEK_SET)
                return self.descriptor
        self.close()
        host.patiently(lambda: self.path.unlink(missing_ok=True))
        self.descriptor = os.open(self.path, _NEW_FILE, 0o600)
        return self.descriptor

    def close(self) -> None:
        if self.descriptor >= 0:
            os.close(self.descriptor)
        self.descriptor = -1


class Seat:
    """The place of one running program, such as the solution or its checker."""

    def __init__(self, prefix: str, worker: Worker) -> None:
        self.launcher = worker.new_launcher()
        self._worker = worker
        self.folder = prefix + ".folder"
        self._output = _Slot(prefix + ".out")
        self._errors = _Slot(prefix + ".err")
        self.output = self._output.path
        self.errors = self._errors.path
        self.cpu = 0.0  # the seconds that the last run took
        self._sandboxed = False
        self._fork_hosts: dict[tuple[Program, Limits], ForkHost] = {}

    def start(
        self,
        program: Program,
        limits: Limits,
        arguments: Sequence[str] = (),
        *,
        stdin: Path | int | None = None,
        stdout: int | None = None,
        stderr: int | None = None,
        folder: Path | None = None,
        temporary: str = "",
    ) -> None:
        """Start a program in an empty folder. Unless redirected, it writes to `self.output`.

        Its temporary files go where it runs, unless `temporary` names another folder.
        """
        self._sandboxed = program.cell is not None
        place = str(folder or self.emptied_folder())
        command = [*program.command, *arguments]
        if program.cell:
            command = program.cell.around(command, place)
        output = self._output.rewound(0)
        errors = self._errors.rewound(0)
        given = stdin if isinstance(stdin, int) else os.open(stdin or os.devnull, os.O_RDONLY)
        try:
            streams = (
                given,
                output if stdout is None else stdout,
                errors if stderr is None else stderr,
            )
            variables = [*program.environment, f"TMPDIR={temporary or place}"]
            self.launcher.start(command, variables, place, streams, limits)
        finally:
            if not isinstance(stdin, int):
                os.close(given)

    def run(
        self,
        program: Program,
        limits: Limits,
        arguments: Sequence[str] = (),
        *,
        stdin: Path | None = None,
        folder: Path | None = None,
        afresh: bool = False,
    ) -> Run:
        """Start a program and wait for it, by a fork if the worker allows that and it ends well.

        A fork that exits with another status than 0 is repeated. So pass `afresh` if the program
        usually does, or if it writes outside its own folder.
        """
        may_fork = self._worker.may_fork and not (afresh or folder or program.cell)
        if may_fork and (run := self._forked(program, limits, arguments, stdin)):
            self._worker.forks += 1
            self.cpu = run.cpu
            return run._replace(written=self._written())
        self.start(program, limits, arguments, stdin=stdin, folder=folder)
        return self.wait()

    def _forked(
        self, program: Program, limits: Limits, arguments: Sequence[str], stdin: Path | None
    ) -> Run | None:
        from judge.execute import forking

        at = forking.script_index(program.command)
        if at is None:
            return None
        command, fixed = program.command[: at + 1], program.command[at + 1 :]
        key = program, limits._replace(cpu=0, wall=0)
        if key not in self._fork_hosts:
            variables = [*program.environment, f"TMPDIR={self.folder}"]
            launcher = self._worker.new_launcher()
            self._fork_hosts[key] = forking.ForkHost(launcher, command, variables, limits)
        self._output.rewound(0)
        self._errors.rewound(0)
        streams = [str(stdin or os.devnull), str(self.output), str(self.errors)]
        folder = self.emptied_folder()
        return self._fork_hosts[key].run([*fixed, *arguments], folder, streams, limits.cpu)

    def emptied_folder(self) -> str:
        with suppress(FileNotFoundError):
            if system.is_private_folder(os.lstat(self.folder)) and not os.listdir(self.folder):
                return self.folder
            files.remove_tree(self.folder)
        os.mkdir(self.folder, 0o700)
        return self.folder

    def wait(self) -> Run:
        run = self.launcher.wait()
        self.cpu = run.cpu
        code = exit_inside(run.exit) if self._sandboxed else run.exit
        return Run(run.cpu, run.wall, run.memory, code, run.stopped, self._written())

    def _written(self) -> float:
        """Settle the two output files, and return the MiB that the fuller one was given."""
        sizes = [os.fstat(slot.descriptor).st_size for slot in (self._output, self._errors)]
        for path, size in zip((self.output, self.errors), sizes, strict=True):
            if size:
                system.with_unix_lines(path)
        return max(sizes) / MIB

    def move_output(self, path: Path) -> None:
        self._output.close()
        host.patiently(lambda: os.rename(self.output, path))

    def take_as_output(self, path: str) -> None:
        """Let a file that the program has written stand for its standard output."""
        self._output.close()
        os.chmod(path, 0o600)
        host.patiently(lambda: os.replace(path, self.output))
        system.with_unix_lines(self.output)

    def close(self) -> None:
        self._output.close()
        self._errors.close()
        for fork_host in self._fork_hosts.values():
            fork_host.close()


class Worker:
    def __init__(self, folder: Path, new_launcher: Callable[[], Launcher]) -> None:
        folder.mkdir()
        self.folder = folder
        self.new_launcher = new_launcher
        self.may_fork = False
        self.forks = 0  # runs so far that were forks
        self._seats: dict[Role, Seat] = {}
        self._slots: dict[str, _Slot] = {}

    def seat(self, role: Role) -> Seat:
        if role not in self._seats:
            self._seats[role] = Seat(str(self.folder / role), self)
        elif self._seats[role].launcher.lost:
            self._seats[role].launcher = self.new_launcher()
        return self._seats[role]

    @contextmanager
    def forking(self) -> Iterator[None]:
        """Meanwhile, let `Seat.run` fork Python programs. See forking.py."""
        self.may_fork = True
        try:
            yield
        finally:
            self.may_fork = False

    def file(self, name: str, content: bytes | Iterable[bytes]) -> Path:
        """Write one of this worker's files; the next call with the same name replaces it."""
        if name not in self._slots:
            self._slots[name] = _Slot(str(self.folder / name))
        if isinstance(content, bytes):
            descriptor = self._slots[name].rewound(len(content))
            content = [content]
        else:
            descriptor = self._slots[name].rewound(0)
        for chunk in content:
            while chunk:
                chunk = chunk[os.write(descriptor, chunk) :]
        return self._slots[name].path

    def require_room(self) -> None:
        """After a failure, make sure that a full disk was not its cause."""
        try:
            self.file("room", [bytes(1 << 16)])
        except OSError as error:
            raise disk_trouble(error, self.folder.parents[1]) from None

    def close(self) -> None:
        for seat in self._seats.values():
            seat.close()
        for slot in self._slots.values():
            slot.close()
