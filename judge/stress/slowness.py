"""The sizes of input on which a brute force is slow, so that smaller ones can be tried first."""

from __future__ import annotations

from judge.records import NamedTuple

_SLOW = 0.3  # seconds of CPU time; well above what any language takes to start


class Size(NamedTuple):
    """A brute force may be slow for the number of values, or for their digits and letters."""

    values: int
    length: int  # in bytes


def size_of(text: bytes) -> Size:
    return Size(len(text.split()), len(text))


class Slowness:
    def __init__(self) -> None:
        self.sizes: list[Size] = []
        self.first = ""  # says how slow it was, the first time

    def count_run(self, program: str, text: bytes, seconds: float, limit: float) -> None:
        if seconds < min(_SLOW, limit):
            return
        size = size_of(text)
        if not self.first:
            took = f"over {limit:g}" if seconds >= limit else f"{seconds:.1f}"
            values = "1 value" if size.values == 1 else f"{size.values} values"
            self.first = f"{program} is slow: it took {took} s on an input of {values}"
        if not self.is_expected(text):
            self.sizes.append(size)

    def is_expected(self, text: bytes) -> bool:
        """Tell whether an input is in both ways as large as one that was slow."""
        if not self.sizes:
            return False
        size = size_of(text)
        return any(size.values >= slow.values and size.length >= slow.length for slow in self.sizes)
