from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Iterator
from typing import Any


class SortedMultiset:
    """Values in ascending order, with repeats, read by position. Time: O(n) for a change."""

    def __init__(self, values: Iterable[Any] = ()) -> None:
        self.all = sorted(values)

    def add(self, value: Any) -> None:
        insort(self.all, value)

    def remove(self, value: Any) -> bool:
        found = value in self
        if found:
            self.pop(self.rank(value))
        return found

    def rank(self, value: Any) -> int:
        return bisect_left(self.all, value)

    def upper_rank(self, value: Any) -> int:
        return bisect_right(self.all, value)

    def count(self, value: Any) -> int:
        return self.upper_rank(value) - self.rank(value)

    def _at(self, k: int) -> Any:
        return self.all[k] if 0 <= k < len(self.all) else None

    def floor(self, value: Any) -> Any:
        return self._at(self.upper_rank(value) - 1)

    def ceiling(self, value: Any) -> Any:
        return self._at(self.rank(value))

    def lower(self, value: Any) -> Any:
        return self._at(self.rank(value) - 1)

    def higher(self, value: Any) -> Any:
        return self._at(self.upper_rank(value))

    def kth(self, k: int) -> Any:
        return self.all[k]

    def pop(self, k: int = -1) -> Any:
        return self.all.pop(k)

    def size(self) -> int:
        return len(self.all)

    __len__, __getitem__ = size, kth

    def __contains__(self, value: Any) -> bool:
        return self.count(value) > 0

    def __iter__(self) -> Iterator[Any]:
        return iter(self.all)
