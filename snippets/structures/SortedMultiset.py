from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any


class SortedMultiset:
    """A collection of n values in ascending order, with repeats, that can be read by position.
    `len(s)`, `value in s`, `s[k]` and `for value in s` work as on a sorted list.
    A change also moves up to B = 1024 values, and takes O(n / B^2) amortized time for the index.

    Range: values that < orders. Time: O(n log n) to build.
    """

    def __init__(self, values: Iterable[Any] = ()) -> None:
        ordered = sorted(values)
        self._n = len(ordered)
        # Invariant: only the last block may be empty, and lasts has the last value of each other.
        self._blocks = [ordered[i : i + 512] for i in range(0, self._n or 1, 512)]
        self._lasts = [block[-1] for block in self._blocks[:-1]]
        self._sizes: list[int] = []  # those blocks' sizes as a Fenwick tree, or empty until needed

    def _index(self) -> list[int]:
        self._sizes = sizes = [0] + [len(block) for block in self._blocks[:-1]]
        for i in range(1, len(sizes)):
            if i + (i & -i) < len(sizes):
                sizes[i + (i & -i)] += sizes[i]
        return sizes

    def _find(self, value: Any, after: bool) -> tuple[int, int]:
        # Return the block and the place in it that come before all copies of value, or after them.
        # {% if target.cpython %}
        search = bisect_right if after else bisect_left
        b = search(self._lasts, value)
        return b, search(self._blocks[b], value)
        # {% else %}
        row = self._lasts  # on PyPy, these two loops take half the time of two calls
        b, high = 0, len(row)
        while b < high:
            middle = (b + high) >> 1
            if not value < row[middle] if after else row[middle] < value:
                b = middle + 1
            else:
                high = middle
        row = self._blocks[b]
        i, high = 0, len(row)
        while i < high:
            middle = (i + high) >> 1
            if not value < row[middle] if after else row[middle] < value:
                i = middle + 1
            else:
                high = middle
        return b, i
        # {% endif %}

    def _grow(self, b: int, amount: int) -> None:
        sizes = self._sizes
        b, end = b + 1, len(sizes)
        while b < end:
            sizes[b] += amount
            b += b & -b

    def _before(self, b: int) -> int:
        sizes, total = self._sizes or self._index(), 0
        while b:
            total += sizes[b]
            b &= b - 1
        return total

    def _locate(self, k: int) -> tuple[int, int]:
        if k < 0:
            k += self._n
        sizes = self._sizes or self._index()
        b, end = 0, len(sizes)
        step = 1 << end.bit_length() - 1
        while step:
            if b + step < end and sizes[b + step] <= k:
                b += step
                k -= sizes[b]
            step >>= 1
        return b, k

    def _delete(self, b: int, i: int) -> Any:
        block = self._blocks[b]
        value = block.pop(i)
        self._n -= 1
        if self._sizes:
            self._grow(b, -1)
        if i == len(block) and b < len(self._lasts):
            if block:
                self._lasts[b] = block[-1]
            else:
                del self._blocks[b], self._lasts[b]
                self._sizes = []
        return value

    def _next(self, value: Any, after: bool) -> Any:
        b, i = self._find(value, after)
        block = self._blocks[b]
        return block[i] if i < len(block) else None

    def _previous(self, value: Any, after: bool) -> Any:
        b, i = self._find(value, after)
        if i:
            return self._blocks[b][i - 1]
        return self._lasts[b - 1] if b else None

    def add(self, value: Any) -> None:
        """Add one copy of value, after any that equal it.

        Time: O(log n).
        """
        b, i = self._find(value, True)
        block = self._blocks[b]
        block.insert(i, value)
        self._n += 1
        if self._sizes:
            self._grow(b, 1)
        if len(block) > 1024:
            self._blocks[b : b + 1] = block[:512], block[512:]
            self._lasts.insert(b, block[511])
            self._sizes = []

    def remove(self, value: Any) -> bool:
        """Remove one copy of value, and return whether there was one.

        Time: O(log n).
        """
        b, i = self._find(value, False)
        block = self._blocks[b]
        if i == len(block) or value < block[i]:
            return False
        self._delete(b, i)
        return True

    def rank(self, value: Any) -> int:
        """Return how many values are less than this one.

        Time: O(log n).
        """
        b, i = self._find(value, False)
        return self._before(b) + i

    def upper_rank(self, value: Any) -> int:
        """Return how many values are at most this one.

        Time: O(log n).
        """
        b, i = self._find(value, True)
        return self._before(b) + i

    def count(self, value: Any) -> int:
        """Return how many copies of value there are.

        Time: O(log n).
        """
        return self.upper_rank(value) - self.rank(value)

    def floor(self, value: Any) -> Any:
        """Return the greatest value that is at most this one, or None if there is none.

        Time: O(log n).
        """
        return self._previous(value, True)

    def ceiling(self, value: Any) -> Any:
        """Return the least value that is at least this one, or None if there is none.

        Time: O(log n).
        """
        return self._next(value, False)

    def lower(self, value: Any) -> Any:
        """Return the greatest value that is less than this one, or None if there is none.

        Time: O(log n).
        """
        return self._previous(value, False)

    def higher(self, value: Any) -> Any:
        """Return the least value that is greater than this one, or None if there is none.

        Time: O(log n).
        """
        return self._next(value, True)

    def kth(self, k: int) -> Any:
        """Return the k-th smallest value, from 0. A negative k counts from the end.

        Range: -n <= k < n. Time: O(log n).
        """
        b, i = self._locate(k)
        return self._blocks[b][i]

    def pop(self, k: int = -1) -> Any:
        """Remove and return kth(k), by default the greatest value.

        Range: -n <= k < n. Time: O(log n).
        """
        b, i = self._locate(k)
        return self._delete(b, i)

    def size(self) -> int:
        """Return n.

        Time: O(1).
        """
        return self._n

    __len__, __getitem__ = size, kth

    def __contains__(self, value: Any) -> bool:
        b, i = self._find(value, False)
        block = self._blocks[b]
        return i < len(block) and not value < block[i]

    def __iter__(self) -> Iterator[Any]:
        return chain.from_iterable(self._blocks)
