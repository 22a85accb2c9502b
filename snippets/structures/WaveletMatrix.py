from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import Any


class WaveletMatrix:
    """The k-th smallest item, or the rank of a value, in any range of n values that never change.

    Range: n < 2^31 values that < orders. Time: O(n log n) to build.
    """

    def __init__(self, values: Iterable[Any]) -> None:
        items = list(values)
        n = len(items)
        order = sorted(range(n), key=items.__getitem__)
        self._sorted = [items[i] for i in order]
        codes = [0] * n  # each item's place in sorted order
        for code, i in enumerate(order):
            codes[i] = code
        # There is a row for each bit of the codes, from the highest. It counts the zeros before
        # each place, and the next row has the codes with a zero moved to the front.
        self._rows = []
        for bit in reversed(range(n.bit_length())):
            zeros = array("i", [0]) * (n + 1)
            for i in range(n):
                zeros[i + 1] = zeros[i] + (~codes[i] >> bit & 1)
            self._rows.append(zeros)
            codes = [c for c in codes if not c >> bit & 1] + [c for c in codes if c >> bit & 1]

    def _below(self, left: int, right: int, code: int) -> int:
        total, bit = 0, len(self._rows)
        for zeros in self._rows:
            a, b, bit = zeros[left], zeros[right], bit - 1
            if code >> bit & 1:
                total += b - a
                left, right = zeros[-1] + left - a, zeros[-1] + right - b
            else:
                left, right = a, b
        return total

    def kth(self, left: int, right: int, k: int) -> Any:
        """Return the k-th smallest item in [left, right), from 0. A negative k counts from the end.

        Range: 0 <= left < right <= n, and left - right <= k < right - left. Time: O(log n).
        """
        if not left - right <= k < right - left:
            raise IndexError("the range has no item k: k counts from 0")
        code, k = 0, k % (right - left)
        for zeros in self._rows:
            a, b = zeros[left], zeros[right]
            if k < b - a:
                code, left, right = 2 * code, a, b
            else:
                code, k = 2 * code + 1, k - (b - a)
                left, right = zeros[-1] + left - a, zeros[-1] + right - b
        return self._sorted[code]

    def rank(self, left: int, right: int, value: Any) -> int:
        """Return how many items in [left, right) are less than value.

        Range: 0 <= left <= right <= n. Time: O(log n).
        """
        return self._below(left, right, bisect_left(self._sorted, value))

    def upper_rank(self, left: int, right: int, value: Any) -> int:
        """Return how many items in [left, right) are at most value.

        Range: 0 <= left <= right <= n. Time: O(log n).
        """
        return self._below(left, right, bisect_right(self._sorted, value))

    def count(self, left: int, right: int, value: Any) -> int:
        """Return how many items in [left, right) equal value.

        Range: 0 <= left <= right <= n. Time: O(log n).
        """
        return self.upper_rank(left, right, value) - self.rank(left, right, value)
