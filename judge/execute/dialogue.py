"""Two programs joined through the judge, which learns what was said and who fell silent first."""

from __future__ import annotations

import os
import time
from collections import deque
from collections.abc import Callable, Sequence

from judge.execute import system
from judge.execute.launcher import Limits, Run
from judge.execute.worker import Program, Seat
from judge.records import NamedTuple
from judge.text.units import MIB

_KEPT_TURNS = 12  # at each end of the transcript
_KEPT_BYTES = 400  # of a turn
# Waiting for a reply counts as idling, so after this many turns the solution may idle for longer.
_TALKATIVE = 100
_BACKLOG = 4 * MIB  # unread bytes beyond which the writer has to wait


class Party(NamedTuple):
    seat: Seat
    program: Program
    limits: Limits
    arguments: Sequence[str] = ()


class Dialogue(NamedTuple):
    solution: Run
    interactor: Run
    interactor_first: bool  # it closed its output while the solution's was open
    turns: list[tuple[str, bytes]]  # ("solution" or "interactor", text); ("", b"") marks a gap
    exchanges: int  # if they were still talking when the solution ended; else 0


class _Channel:
    """One direction. What a closed reader would have got is dropped, so nobody dies of SIGPIPE."""

    def __init__(self, speaker: str) -> None:
        self.speaker = speaker
        self.source: system.Inlet | None = system.Inlet(is_text=True)
        self.sink: system.Outlet | None = system.Outlet()
        self.speakers_end = self.source.theirs
        self.listeners_end = self.sink.theirs
        self.backlog = bytearray()
        self.total = 0

    def hear(self) -> bytes:
        assert self.source
        data = self.source.read()
        self.total += len(data)
        if self.sink:
            self.backlog += data
        if not data:
            self.source.close()
            self.source = None
        self.pass_on()
        return data

    def pass_on(self) -> None:
        if not self.sink:
            return
        broken = False
        try:
            if self.backlog:
                del self.backlog[: self.sink.write(self.backlog)]
        except BrokenPipeError:
            broken = True
        if broken or (not self.source and not self.backlog):
            self.sink.close()
            self.sink = None
            self.backlog.clear()

    def close(self) -> None:
        for end in (self.source, self.sink):
            if end:
                end.close()


class _Transcript:
    def __init__(self) -> None:
        self.head: list[tuple[str, bytes]] = []
        self.tail: deque[tuple[str, bytes]] = deque(maxlen=_KEPT_TURNS)
        self.count = 0
        self.last_heard = 0.0

    def add(self, speaker: str, data: bytes) -> None:
        turns = self.tail if self.count >= _KEPT_TURNS else self.head
        if len(data) > _KEPT_BYTES:
            data = data[:_KEPT_BYTES] + b"...\n"
        turns.append((speaker, data))
        self.count += 1
        self.last_heard = time.monotonic()

    def turns(self) -> list[tuple[str, bytes]]:
        if self.count > 2 * _KEPT_TURNS:
            return [*self.head, ("", b""), *self.tail]
        return [*self.head, *self.tail]

    def is_lively(self) -> bool:
        """Tell whether the two have really talked, and did so a moment ago."""
        return self.count > 4 and time.monotonic() - self.last_heard < 0.5


class _Side:
    """One of the two programs, and the channel into which it speaks."""

    def __init__(self, name: str, party: Party) -> None:
        self.party = party
        self.launcher = party.seat.launcher
        self.channel = _Channel(name)
        self.run: Run | None = None  # until it has ended

    def start(self, other: _Side) -> None:
        party = self.party
        stdin = other.channel.listeners_end
        stdout = self.channel.speakers_end
        party.seat.start(party.program, party.limits, party.arguments, stdin=stdin, stdout=stdout)
        os.close(stdin)
        os.close(stdout)


def converse(solution: Party, interactor: Party, is_final: Callable[[Run], bool]) -> Dialogue:
    """Run both to their ends. The solution is stopped if the interactor's run `is_final`."""
    relay = _Relay(_Side("solution", solution), _Side("interactor", interactor), is_final)
    try:
        return relay.run()
    finally:
        for side in relay.sides:
            side.channel.close()


class _Relay:
    def __init__(self, solution: _Side, interactor: _Side, is_final: Callable[[Run], bool]) -> None:
        self.solution = solution
        self.interactor = interactor
        self.sides = solution, interactor
        self.is_final = is_final
        self.transcript = _Transcript()
        self.first_silent: _Side | None = None
        self.ended_while_talking = False

    def run(self) -> Dialogue:
        solution, interactor = self.sides
        solution.start(interactor)
        interactor.start(solution)
        while solution.run is None or interactor.run is None:
            ready = self._wait()
            for side in self.sides:
                source, sink = side.channel.source, side.channel.sink
                if source and source.fileno() in ready:
                    self._hear(side)
                elif sink and sink.fileno() in ready:
                    side.channel.pass_on()
            for side in self.sides:
                if side.launcher.fileno() in ready:
                    self._collect(side)
            if solution.channel.total > solution.party.limits.output * MIB:
                self._stop(self.solution)
        written = max(solution.run.written, solution.channel.total / MIB)
        return Dialogue(
            solution.run._replace(written=written),
            interactor.run,
            interactor_first=self.first_silent is interactor,
            turns=self.transcript.turns(),
            exchanges=self.transcript.count // 2 if self.ended_while_talking else 0,
        )

    def _wait(self) -> set[int]:
        readers = []
        writers = []
        for side in self.sides:
            channel = side.channel
            if side.run is None:
                readers.append(side.launcher.fileno())
            if channel.source and len(channel.backlog) < _BACKLOG:
                readers.append(channel.source.fileno())
            if channel.sink and channel.backlog:
                writers.append(channel.sink.fileno())
        return system.ready(readers, writers)

    def _hear(self, side: _Side) -> None:
        data = side.channel.hear()
        if not data:
            self.first_silent = self.first_silent or side
            return
        self.transcript.add(side.channel.speaker, data)
        if self.transcript.count == _TALKATIVE and self.solution.run is None:
            self.solution.launcher.allow_longer()

    def _collect(self, side: _Side) -> None:
        """Take the facts of a program that has ended."""
        side.run = side.party.seat.wait()
        self.first_silent = self.first_silent or side  # its end of file may still be in the pipe
        if side is self.solution:
            self.ended_while_talking = self.transcript.is_lively()
            is_too_slow = side.run.cpu > side.party.limits.cpu
            is_cut_short = bool(side.run.stopped) and self.ended_while_talking
            if (is_too_slow or is_cut_short) and self.first_silent is side:
                # The verdict is settled, and the interactor may have thousands of queries to go.
                self._stop(self.interactor)
        elif self.solution.run is None and self.first_silent is side and self.is_final(side.run):
            self._stop(self.solution)

    def _stop(self, side: _Side) -> None:
        if side.run is None:
            side.launcher.stop()
