from collections.abc import Iterable
from typing import Any

from snippets.structures.SortedMultiset import SortedMultiset


class SortedSet(SortedMultiset):
    """A SortedMultiset that holds each value at most once. It has all of that class's methods:
    the neighbours floor, ceiling, lower and higher, and rank, kth, remove and the rest.

    Range: values that < orders. Time: O(n log n) to build.
    """

    def __init__(self, values: Iterable[Any] = ()) -> None:
        ordered = sorted(values)
        super().__init__([v for i, v in enumerate(ordered) if i == 0 or ordered[i - 1] < v])

    def add(self, value: Any) -> None:
        """Add value, unless the set has one that equals it.

        Time: O(log n).
        """
        if value not in self:
            super().add(value)
