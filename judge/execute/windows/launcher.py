"""A `Launcher` on Windows: a job for each program, and a thread that watches its limits."""

from __future__ import annotations

import ctypes
import os
import stat
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from judge.errors import JuryError, UserError
from judge.execute.launcher import Capability, Launcher, Limits, Run, Stop
from judge.execute.windows import crashes, pipes
from judge.execute.windows.job import TICK, Job, duplicate
from judge.execute.windows.machine import interrupts_held
from judge.host.windows.api import kernel32
from judge.host.windows.commands import path_for
from judge.storage import files
from judge.text.units import MIB

_SAMPLE_SECONDS = 0.01
_STALL_SECONDS = 0.5  # with no CPU for so long, a program is asleep, however busy the machine is
_STARVED_FACTOR = 10
_LOCK = "in use"


class Launchers:
    """Starts a pool's launchers, and removes the scratch folders of judges that were killed."""

    def __init__(self, scratch: Path, new_folder: Callable[[], Path]) -> None:
        self._scratch = scratch

    def start(self) -> Launcher:
        lock = self._scratch / _LOCK
        if not lock.exists():
            _sweep(self._scratch.parent)
        return _JobLauncher(os.open(lock, os.O_CREAT | os.O_RDONLY))

    def capability(self) -> Capability:
        return Capability("launcher", "ok", "job objects")


def _sweep(folder: Path) -> None:
    """An open file cannot be deleted, so a lock that can has lost its judge."""
    for lock in folder.glob(f"bezout-{'[0-9a-f]' * 16}/{_LOCK}"):
        with suppress(OSError):
            lock.unlink()
            files.remove_tree(lock.parent)


class _JobLauncher(pipes.Awaited):
    lost = False

    def __init__(self, lock: int) -> None:
        super().__init__()
        self._lock = lock
        self._supervisor: _Supervisor | None = None
        self._failure = ""
        self._is_terminated = False

    def start(
        self,
        arguments: Sequence[str],
        environment: Sequence[str],
        folder: str,
        streams: Sequence[int],
        limits: Limits,
    ) -> None:
        if any("\0" in word for word in arguments):
            raise UserError("a command's argument holds a NUL character")
        pairs = (variable.partition("=") for variable in environment)
        variables = {name.upper(): value for name, _, value in pairs if name}
        variables["TEMP"] = variables["TMP"] = variables.get("TMPDIR", folder)
        variables.setdefault("SYSTEMROOT", os.environ.get("SYSTEMROOT", ""))
        variables["PATH"] = path_for(arguments[0], variables.get("PATH", ""))
        self._supervisor = None
        with interrupts_held():  # or the program might be left with nobody to stop it
            try:
                job = Job(arguments, variables, folder, streams)
            except OSError as error:
                self._failure = f"cannot start {arguments[0]}: {error.strerror}"
                return
            self._supervisor = _Supervisor(job, limits, streams[1:])
        if self._is_terminated:
            self.stop()

    def is_ready(self) -> bool:
        return self._supervisor is None or self._supervisor.run is not None

    def stop(self) -> None:
        if self._supervisor:
            self._supervisor.is_asked_to_stop = True

    def allow_longer(self) -> None:
        if self._supervisor:
            self._supervisor.guard *= 2.5

    def wait(self) -> Run:
        pipes.ready([self.fileno()])
        if not self._supervisor or not self._supervisor.run:
            raise JuryError(self._failure)
        return self._supervisor.run

    def terminate(self) -> None:
        self._is_terminated = True
        self.stop()

    def close(self) -> None:
        pipes.ready([self.fileno()])
        os.close(self._lock)


class _Supervisor:
    """One run of one program. Each figure is the larger of the samples and the final one."""

    def __init__(self, job: Job, limits: Limits, outputs: Sequence[int]) -> None:
        self.job = job
        self.limits = limits
        self.guard = limits.guard
        self.is_asked_to_stop = False
        self.run: Run | None = None
        self.cpu = self.idle = 0.0
        self.peak = 0
        self.began = self.sampled = self.advanced = time.perf_counter()
        self.spare = _spare_seconds()
        # Files stay open, to be measured. A pipe must close when the program closes it.
        are_files = (each for each in outputs if stat.S_ISREG(os.fstat(each).st_mode))
        self.files = [duplicate(each, inheritable=False) for each in are_files]
        threading.Thread(target=self.watch, daemon=True).start()

    def watch(self) -> None:
        run = Run(0, 0, 0, crashes.KILLED, "lost")
        try:
            run = self.facts()
        finally:
            self.job.close()
            for handle in self.files:
                kernel32.CloseHandle(handle)
            with pipes.changed:
                self.run = run
                pipes.changed.notify_all()

    def facts(self) -> Run:
        stopped: Stop = ""
        while not stopped and (status := self.job.exit_status(_SAMPLE_SECONDS)) is None:
            self.sample()
            stopped = self.broken_limit()
        wall = time.perf_counter() - self.began
        self.sample()
        self.job.end()
        code = crashes.KILLED if status is None else crashes.exit_of(status)
        return Run(max(self.cpu, self.job.cpu()), wall, self.peak / MIB, code, stopped)

    def sample(self) -> None:
        """Time without CPU is idle if a core was free meanwhile, or if it has gone on for long."""
        now = time.perf_counter()
        cpu = max(self.cpu, self.job.cpu())
        spare = _spare_seconds()
        if cpu > self.cpu:
            self.advanced = now
        waited = now - self.sampled - (cpu - self.cpu)  # negative when a tick of the clock arrives
        is_stalled = now - self.advanced > _STALL_SECONDS
        self.idle += waited if is_stalled else min(waited, spare - self.spare)
        self.idle = max(self.idle, 0)
        self.cpu, self.sampled, self.spare = cpu, now, spare
        self.peak = max(self.peak, self.job.memory())

    def broken_limit(self) -> Stop:
        limits = self.limits
        wall = self.sampled - self.began
        broken: dict[Stop, bool] = {
            "asked": self.is_asked_to_stop,
            "memory": self.peak > limits.memory * MIB,
            "output": any(_size(each) > limits.output * MIB for each in self.files),
            "cpu": self.cpu > limits.cpu,
            "idle": wall > self.guard and self.idle > self.guard - limits.cpu,
            "starved": wall > self.guard * _STARVED_FACTOR,
        }
        return next((name for name, is_broken in broken.items() if is_broken), "")


def _spare_seconds() -> float:
    """Return for how long the machine's cores have been idle, all added up."""
    ticks = ctypes.c_int64()
    kernel32.GetSystemTimes(ctypes.byref(ticks), None, None)
    return ticks.value * TICK


def _size(handle: int) -> int:
    size = ctypes.c_int64()
    kernel32.GetFileSizeEx(handle, ctypes.byref(size))
    return size.value
