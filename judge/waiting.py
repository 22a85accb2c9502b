"""Work that may take a while says so here, from any layer. `report.waiting` shows it.

For example, this is shown as "reading the archive: 120 of 7100 (3 s)":

    with Wait("reading the archive") as wait:
        for folder in wait.through(folders):
            ...

A wait costs next to nothing, and one that ends soon is never shown, so it may surround work that
is only sometimes slow. What is printed inside one must start with `report.text.erasure`.
"""

from __future__ import annotations

import time
from collections.abc import Callable, Collection, Iterator
from typing import TypeVar

T = TypeVar("T")
# Each is called with a wait and True as that begins, and with False as it ends.
watchers: list[Callable[[Wait, bool], None]] = []


class Wait:
    """A context manager around one piece of work. Inside another, it is shown in its place."""

    def __init__(self, what: str) -> None:
        self.what = what
        self.detail = ""
        self.began = time.monotonic()

    def __enter__(self) -> Wait:
        for tell in watchers:
            tell(self, True)
        return self

    def __exit__(self, *_: object) -> None:
        for tell in watchers:
            tell(self, False)

    def say(self, detail: str) -> None:
        """Tell how far the work has come. Any thread may."""
        self.detail = detail

    def through(self, items: Collection[T]) -> Iterator[T]:
        """Yield the items, and count those that are done."""
        for done, item in enumerate(items):
            self.say(f"{done} of {len(items)}")
            yield item
        self.say("")
