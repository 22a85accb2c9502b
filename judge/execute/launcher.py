"""What a launcher does on any system: start one program under limits, and report the facts."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, Protocol

from judge.records import NamedTuple

Stop = Literal[
    "",  # the program ended by itself
    "cpu",
    "memory",
    "output",
    "idle",  # it passed the wall limit, mostly waiting for something other than a CPU
    "starved",  # it passed the wall limit many times over, waiting for a CPU
    "asked",  # the judge called `Launcher.stop`
    "lost",  # the launcher itself died, so nothing is known of the run
]


class Limits(NamedTuple):
    cpu: float  # seconds
    memory: float  # MiB resident
    output: float  # MiB, for each stream and file
    wall: float = 0  # by default twice the CPU limit and a second
    stack: float = 0  # MiB; by default the whole memory limit

    @property
    def guard(self) -> float:
        """The wall limit in force, in seconds."""
        return self.wall or 2 * self.cpu + 1


class Run(NamedTuple):
    cpu: float
    wall: float
    memory: float
    exit: int  # negative for a crash that `system.crash_name` knows, such as a signal
    stopped: Stop = ""
    written: float = 0  # MiB on the fuller of standard output and standard error


class Launcher(Protocol):
    """Runs one program at a time. No descendant of a program outlives its run, or the judge."""

    lost: bool  # it died, and has to be replaced

    def start(
        self,
        arguments: Sequence[str],
        environment: Sequence[str],
        folder: str,
        streams: Sequence[int],
        limits: Limits,
    ) -> None:
        """Start a program on three descriptors, which the caller may close at once."""

    def fileno(self) -> int:
        """Return a number that `system.ready` finds readable once the program has ended."""

    def stop(self) -> None:
        """Stop the running program, if there is one."""

    def allow_longer(self) -> None:
        """Let the running program wait 2.5 times as long before it counts as idle."""

    def wait(self) -> Run:
        """Return the facts, once the program and all of its descendants are gone.

        Raises JuryError if the program could not be started.
        """

    def terminate(self) -> None:
        """Begin to shut down, stopping the program. Another thread may be in `wait`."""

    def close(self) -> None:
        """Wait until a terminated launcher is gone."""


class Capability(NamedTuple):
    """One row of `judge doctor`."""

    name: str
    state: Literal["ok", "partly", "no", "missing"]
    details: str
