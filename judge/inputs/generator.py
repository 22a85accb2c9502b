"""The judge's end of a Python generator, which stays loaded from one draw to the next."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from contextlib import suppress

from judge.errors import JuryError
from judge.execute import system
from judge.execute.launcher import Limits
from judge.execute.worker import Worker
from judge.grade import diagnosis
from judge.grade.programs import Built
from judge.records import NamedTuple

_LIMITS = Limits(cpu=1e7, memory=4096, output=1024)  # each draw has a deadline instead


class Choice(NamedTuple):
    """One value that the generator asked of `rng`; the site tells which call asked."""

    site: int
    value: int
    low: int
    high: int


class Draw(NamedTuple):
    text: bytes
    choices: tuple[Choice, ...] = ()


class _Request(NamedTuple):
    """One line of the protocol that `generator_host` describes."""

    function: str
    seed: int
    script: Sequence[Choice] | None = None
    record: bool = False


class Generator:
    """One worker's generator process, started on first use."""

    def __init__(self, built: Built, worker: Worker) -> None:
        self.built = built
        self.worker = worker
        self.pipes: tuple[system.Outlet, system.Inlet] | None = None  # for requests and replies
        self.received = bytearray()  # what has come through the pipe, and is not yet taken

    def draw(
        self,
        function: str,
        seed: int,
        seconds: float,
        *,
        record: bool = False,
        script: Sequence[Choice] | None = None,
    ) -> Draw:
        """Call `function(rng)`; with a script, `rng` repeats those choices as far as they fit."""
        (drawn,) = self._exchange([_Request(function, seed, script, record)], seconds)
        if isinstance(drawn, JuryError):
            raise drawn
        return drawn

    def draw_ahead(self, function: str, seeds: Sequence[int], seconds: float) -> dict[int, Draw]:
        """Draw for a few seeds in one round trip. What fails is left for `draw` to report."""
        try:
            drawn = self._exchange([_Request(function, seed) for seed in seeds], seconds)
        except JuryError:
            return {}
        return {
            seed: each for seed, each in zip(seeds, drawn, strict=True) if isinstance(each, Draw)
        }

    def _exchange(self, asked: list[_Request], seconds: float) -> list[Draw | JuryError]:
        requests, replies = self.pipes or self._start()
        message = "".join(json.dumps(request) + "\n" for request in asked).encode()
        with suppress(BrokenPipeError):  # it has died; reading its reply reports how
            while message := message[requests.write(message) :]:
                system.ready([], [requests.fileno()])
        self.received.clear()
        return [self._reply(replies, seconds) for _ in asked]

    def _reply(self, replies: system.Inlet, seconds: float) -> Draw | JuryError:
        received = self.received
        while b"\n" not in received:
            received += self._read(replies, seconds)
        start = received.index(b"\n") + 1
        size, error, choices = json.loads(received[:start].decode())
        while len(received) < start + size:
            received += self._read(replies, seconds)
        text = bytes(received[start : start + size])
        del received[: start + size]
        return self._fault(error) if error else Draw(text, tuple(map(Choice._make, choices)))

    def _fault(self, error: str) -> JuryError:
        error = diagnosis.translate(error, self.built.submission, str(self.built.folder))
        cause = error.strip().splitlines()[-1]
        return JuryError(f"{self.built.submission.shown} failed: {cause}", error)

    def _start(self) -> tuple[system.Outlet, system.Inlet]:
        seat = self.worker.seat("generator")
        requests, replies = system.Outlet(), system.Inlet()
        seat.start(self.built.program, _LIMITS, stdin=requests.theirs, stdout=replies.theirs)
        os.close(requests.theirs)
        os.close(replies.theirs)
        self.seat = seat
        self.pipes = requests, replies
        return self.pipes

    def _read(self, replies: system.Inlet, seconds: float) -> bytes:
        if not system.ready([replies.fileno()], seconds=seconds):
            self.close()
            raise JuryError(f"{self.built.submission.shown} gave no input within {seconds:g} s")
        if data := replies.read():
            return data
        self._close_pipes()
        raise self.built.failure(self.seat.wait(), self.seat, _LIMITS)

    def _close_pipes(self) -> None:
        for pipe in self.pipes or ():
            pipe.close()
        self.pipes = None

    def close(self) -> None:
        if self.pipes:
            self._close_pipes()
            self.seat.launcher.stop()
            self.seat.wait()


class Generators:
    """A context manager for one generator process to each worker."""

    def __init__(self, built: Built) -> None:
        self.built = built
        self.running: dict[Worker, Generator] = {}

    def of(self, worker: Worker) -> Generator:
        return self.running.setdefault(worker, Generator(self.built, worker))

    def __enter__(self) -> Generators:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        if kind in (None, JuryError):  # otherwise workers may be mid-draw; the pool ends them all
            for generator in self.running.values():
                generator.close()
