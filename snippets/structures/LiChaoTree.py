from typing import Any

from snippets.euclid._integer import _integer


class LiChaoTree:
    """The least value of some lines a * x + b at an integer x in [left, right), or the greatest
    if maximum is true. Lines and queries come in any order. Below, w is right - left.

    Range: left < right; a and b are any numbers. Time: O(1) to build.
    """

    def __init__(self, left: int, right: int, maximum: bool = False) -> None:
        self._low, self._high = _integer(left), _integer(right) - 1
        self._sign = -1 if maximum else 1
        # Invariant: the best line at x is in a node on the way from the root, node 0, down to x.
        self._a: list[Any] = [0]
        self._b: list[Any] = [0]
        self._used = [False]
        self._child = [0, 0]  # those of v are at 2*v and 2*v + 1; 0 is none

    def _descend(self, v: int, side: int) -> int:
        if not self._child[2 * v + side]:
            self._child[2 * v + side] = len(self._used)
            self._child += (0, 0)
            self._a.append(0)
            self._b.append(0)
            self._used.append(False)
        return self._child[2 * v + side]

    def _insert(self, v: int, low: int, high: int, a: Any, b: Any) -> None:
        while self._used[v]:
            old_a, old_b = self._a[v], self._b[v]
            wins_low = a * low + b < old_a * low + old_b
            if wins_low == (a * high + b < old_a * high + old_b):
                if wins_low:
                    break
                return
            middle = (low + high) >> 1
            if a * middle + b < old_a * middle + old_b:
                self._a[v], self._b[v] = a, b
                a, b, wins_low = old_a, old_b, not wins_low
            if wins_low:  # the loser at the middle can win on one side only
                v, high = self._descend(v, 0), middle
            else:
                v, low = self._descend(v, 1), middle + 1
        self._a[v], self._b[v], self._used[v] = a, b, True

    def add(self, a: Any, b: Any) -> None:
        """Add the line a * x + b.

        Time: O(log w).
        """
        self._insert(0, self._low, self._high, self._sign * a, self._sign * b)

    def add_segment(self, left: int, right: int, a: Any, b: Any) -> None:
        """Add the line a * x + b, only for x in [left, right).

        Range: any left and right. Time: O(log^2 w).
        """
        waiting = [(0, self._low, self._high)]
        while waiting:
            v, low, high = waiting.pop()
            if left <= low and high < right:
                self._insert(v, low, high, self._sign * a, self._sign * b)
            elif left <= high and low < right:
                middle = (low + high) >> 1
                if left <= middle:
                    waiting.append((self._descend(v, 0), low, middle))
                if middle + 1 < right:
                    waiting.append((self._descend(v, 1), middle + 1, high))

    def query(self, x: int) -> Any:
        """Return the best value at x, or None if no line is there.

        Range: left <= x < right. Time: O(log w).
        """
        x, low, high = _integer(x), self._low, self._high
        if not low <= x <= high:
            raise ValueError("x is not in the tree's range [left, right)")
        v, best, found = 0, 0, False
        while True:
            value = self._a[v] * x + self._b[v]
            if self._used[v] and (not found or value < best):
                best, found = value, True
            middle = (low + high) >> 1
            if x <= middle:
                v, high = self._child[2 * v], middle
            else:
                v, low = self._child[2 * v + 1], middle + 1
            if not v:
                return self._sign * best if found else None
