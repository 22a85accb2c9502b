"""Pipes between the judge and a running program. `posix/pipes.py` has their contracts.

Windows cannot poll an anonymous pipe, so a thread waits on each. That thread also closes it, as
closing a descriptor waits for any call that is using it.
"""

from __future__ import annotations

import os
import threading
import time
from collections import deque
from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from itertools import count
from typing import Protocol
from weakref import WeakValueDictionary

_CHUNK = 1 << 16
_MOST_CHUNKS = 16  # that wait between a thread and the judge
_PAUSE = 0.05  # seconds; Ctrl-C does not end a wait
_numbers = count(1)
_by_number: WeakValueDictionary[int, Awaited] = WeakValueDictionary()
changed = threading.Condition()  # guards the state of everything that is awaited


class Awaited:
    """Something that `ready` can wait for."""

    def __init__(self) -> None:
        with changed:
            self._number = next(_numbers)
            _by_number[self._number] = self

    def fileno(self) -> int:
        return self._number

    def is_ready(self) -> bool:
        raise NotImplementedError


def ready(
    readers: Iterable[int], writers: Iterable[int] = (), seconds: float | None = None
) -> set[int]:
    deadline = None if seconds is None else time.monotonic() + seconds
    with changed:
        awaited = [_by_number[number] for number in (*readers, *writers)]
        while not (found := {each.fileno() for each in awaited if each.is_ready()}):
            if deadline is not None and time.monotonic() >= deadline:
                break
            changed.wait(_PAUSE)
        return found


class _Pipe(Awaited):
    def __init__(self, ours: int, theirs: int) -> None:
        super().__init__()
        self.theirs = theirs
        self._ours = ours
        self._chunks: deque[bytes] = deque()
        self._is_closed = False  # by the judge
        self._has_ended = False  # its thread is done
        self._wake = threading.Semaphore(0)
        threading.Thread(target=self._serve, daemon=True).start()

    def _serve(self) -> None:
        with suppress(OSError):  # the program has left
            self._pump()
        os.close(self._ours)
        with changed:
            self._has_ended = True
            changed.notify_all()

    def _pump(self) -> None:
        raise NotImplementedError

    def close(self) -> None:
        self._is_closed = True
        self._wake.release()


class Inlet(_Pipe):
    def __init__(self, *, is_text: bool = False) -> None:
        self._is_text = is_text
        super().__init__(*os.pipe())

    def _next_chunk(self) -> bytes:
        data = os.read(self._ours, _CHUNK)
        if not self._is_text:
            return data
        if data.endswith(b"\r"):  # its LF may be still to come
            data += os.read(self._ours, 1)
        return data.replace(b"\r\n", b"\n")

    def _pump(self) -> None:
        self._wake.release(_MOST_CHUNKS)  # once for each chunk that there is room for
        while self._wake.acquire() and not self._is_closed and (data := self._next_chunk()):
            with changed:
                self._chunks.append(data)
                changed.notify_all()

    def is_ready(self) -> bool:
        return bool(self._chunks) or self._has_ended

    def read(self) -> bytes:
        if not self._chunks:
            return b""
        self._wake.release()
        return self._chunks.popleft()


class Outlet(_Pipe):
    def __init__(self) -> None:
        theirs, ours = os.pipe()
        super().__init__(ours, theirs)

    def _pump(self) -> None:
        """It is woken once for each chunk, and once more by `close`."""
        while self._wake.acquire() and self._chunks:
            data = self._chunks[0]
            while data:
                data = data[os.write(self._ours, data) :]
            with changed:
                was_full = len(self._chunks) >= _MOST_CHUNKS
                self._chunks.popleft()
                if was_full:
                    changed.notify_all()

    def is_ready(self) -> bool:
        return len(self._chunks) < _MOST_CHUNKS or self._has_ended

    def write(self, data: bytes | bytearray) -> int:
        if self._has_ended:
            raise BrokenPipeError
        if not data or not self.is_ready():
            return 0
        chunk = bytes(data[:_CHUNK])
        self._chunks.append(chunk)
        self._wake.release()
        return len(chunk)


class _PiecewiseInput(Protocol):
    descriptor: int

    def unread(self) -> int: ...


def piecewise_input(pieces: Sequence[bytes]) -> AbstractContextManager[_PiecewiseInput | None]:
    """An anonymous pipe does not keep the pieces apart."""
    return nullcontext()
