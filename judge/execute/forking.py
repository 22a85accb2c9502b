"""Many short runs of one Python program, without starting its interpreter for each.

A forked run counts only if it ends well and far within its limits. Any other is the caller's to
repeat in a fresh process, so no signal, exit status or broken limit is reported from a fork.
"""

from __future__ import annotations

import math
import os
import re
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from judge import host
from judge.execute import system
from judge.execute.launcher import Launcher, Limits, Run

_HOST = str(Path(__file__).with_name("fork_host.py"))
_PATIENCE = 0.3  # seconds; a longer run gains little from a fork
_REST = 20  # fresh runs after a fork that was given up, so that slow programs lose little
# Forks share their host's hash seed, and a bug may need another. So hosts are replaced, at first
# often: each serves twice as many runs as the last, between these two numbers.
_FIRST_LIFETIME = 2
_LIFETIME = 100
_ALARM = 10  # times the patience, after which a fork ends itself, should we be unable to end it
_SHARE = 0.5  # of a limit, up to which a fork is believed; it lacks the interpreter's start
_FOR_EVER = 1e6  # seconds


def script_index(command: Sequence[str]) -> int | None:
    """Return the script's place in a command that plainly runs one with Python 3."""
    if not system.CAN_FORK or not re.fullmatch(r"(python|pypy)3[\d.]*", host.tool_name(command[0])):
        return None
    for index, word in enumerate(command[1:], 1):
        if not re.fullmatch("-[BEOSsu]+", word):
            return index if word.endswith(".py") and os.path.isabs(word) else None
    return None


class ForkHost:
    """One program's waiting interpreter. Its launcher bounds and cleans up all of its forks."""

    def __init__(
        self, launcher: Launcher, command: Sequence[str], variables: Sequence[str], limits: Limits
    ) -> None:
        """`command` ends with the script. The times in `limits` are not used."""
        self._launcher = launcher
        self._command = [*command[:-1], _HOST, command[-1]]
        self._variables = variables
        self._limits = limits._replace(cpu=_FOR_EVER, wall=_FOR_EVER)
        self._pipes: tuple[system.Outlet, system.Inlet] | None = None  # requests and replies
        self._served = 0  # by the host that is running
        has_one_seed = any(each.startswith("PYTHONHASHSEED=") for each in variables)
        self._lifetime = _LIFETIME if has_one_seed else _FIRST_LIFETIME
        self._resting = 0

    def run(
        self, arguments: Sequence[str], folder: str, streams: Sequence[str], seconds: float
    ) -> Run | None:
        """Run on the three files `streams`. Return None if the run has to be a fresh one."""
        self._resting -= 1
        if self._resting >= 0 or self._launcher.lost:
            return None
        if self._served == self._lifetime:
            self._stop()
            self._lifetime = min(2 * self._lifetime, _LIFETIME)
        requests, replies = self._pipes or self._start(folder)
        self._served += 1
        began = time.monotonic()
        alarm = math.ceil(_ALARM * _PATIENCE)
        message = f"{(folder, list(streams), list(arguments), alarm)!a}\n".encode()
        with suppress(BrokenPipeError):  # it has died, and gives no reply
            while message := message[requests.write(message) :]:
                system.ready([], [requests.fileno()])
        patience = _PATIENCE * (3 if self._served == 1 else 1)  # the host has yet to start
        reply = replies.read() if system.ready([replies.fileno()], seconds=patience) else b""
        if not (figures := re.fullmatch(rb"(\d+) ([\d.]+) (\d+)\n", reply)):
            self._stop()
            self._resting = _REST
            return None
        status, cpu, kibibytes = map(float, figures.groups())
        memory = kibibytes / 1024
        if status or cpu > _SHARE * seconds or memory > _SHARE * self._limits.memory:
            return None
        return Run(cpu, time.monotonic() - began, memory, 0)

    def _start(self, folder: str) -> tuple[system.Outlet, system.Inlet]:
        requests, replies = self._pipes = system.Outlet(), system.Inlet()
        streams = requests.theirs, replies.theirs, os.open(os.devnull, os.O_WRONLY)
        try:
            self._launcher.start(self._command, self._variables, folder, streams, self._limits)
        finally:
            for descriptor in streams:
                os.close(descriptor)
        return requests, replies

    def _stop(self) -> None:
        self.close()
        self._served = 0
        self._launcher.stop()
        self._launcher.wait()

    def close(self) -> None:
        for pipe in self._pipes or ():
            pipe.close()
        self._pipes = None
