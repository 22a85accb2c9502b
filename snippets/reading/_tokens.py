import sys
from collections.abc import Iterator


def _split_input() -> Iterator[bytes]:
    for line in sys.stdin.buffer:  # a line at a time, so an interactor is never waited on early
        yield from line.split()


_tokens = _split_input()
