"""Pipes between the judge and a running program."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

_CHUNK = 1 << 16


class Inlet:
    """What a program writes to the descriptor `theirs`, which the caller hands on and closes."""

    def __init__(self, *, is_text: bool = False) -> None:
        """In text, what the system's text mode has done is undone, which here is nothing."""
        self._ours, self.theirs = os.pipe()

    def fileno(self) -> int:
        return self._ours

    def read(self) -> bytes:
        """Once `ready` has named it, return some bytes; none at the end."""
        return os.read(self._ours, _CHUNK)

    def close(self) -> None:
        os.close(self._ours)


class Outlet:
    """What a program reads from the descriptor `theirs`, which the caller hands on and closes."""

    def __init__(self) -> None:
        self.theirs, self._ours = os.pipe()
        os.set_blocking(self._ours, False)

    def fileno(self) -> int:
        return self._ours

    def write(self, data: bytes | bytearray) -> int:
        """Return how many bytes it has taken, without waiting. Raises BrokenPipeError."""
        try:
            return os.write(self._ours, data)
        except BlockingIOError:
            return 0

    def close(self) -> None:
        os.close(self._ours)


def ready(
    readers: Iterable[int], writers: Iterable[int] = (), seconds: float | None = None
) -> set[int]:
    """Wait until some inlets, outlets or launchers can be read or written, or have ended.

    Return those, by their numbers, or none once the seconds have passed.
    """
    import select  # a usual run has no pipe to wait for

    poll = select.poll()
    for descriptor in readers:
        poll.register(descriptor, select.POLLIN)
    for descriptor in writers:
        poll.register(descriptor, select.POLLOUT)
    milliseconds = None if seconds is None else seconds * 1000
    return {descriptor for descriptor, _ in poll.poll(milliseconds)}


class PiecewiseInput:
    """A standard input that shows how far a program has read, whatever its buffer's size."""

    def __init__(self, descriptor: int) -> None:
        self.descriptor = descriptor

    def unread(self) -> int:
        """Take what the program has left, and return its size in bytes."""
        return sum(map(len, iter(lambda: os.read(self.descriptor, _CHUNK), b"")))


@contextmanager
def piecewise_input(pieces: Sequence[bytes]) -> Iterator[PiecewiseInput | None]:
    """Fill a pipe from which no read takes more than one piece.

    Gives none if they do not fit, or the system has no such pipes: only Linux does.
    """
    try:
        reader, writer = os.pipe2(os.O_DIRECT | os.O_CLOEXEC)
    except (AttributeError, OSError):
        yield None
        return
    try:
        yield PiecewiseInput(reader) if _filled(writer, pieces) else None
    finally:
        os.close(reader)


def _filled(writer: int, pieces: Sequence[bytes]) -> bool:
    """Write the pieces and close the pipe, and tell whether all went in."""
    try:
        os.set_blocking(writer, False)
        return all(os.write(writer, piece) == len(piece) for piece in pieces)
    except BlockingIOError:
        return False
    finally:
        os.close(writer)
