from collections.abc import Callable
from typing import Any

from snippets.euclid._integer import _integer


class SparseSegmentTree:
    """A SegmentTree of n items that all start as identity, where n may be as large as 10^18.
    Memory is O(1) for each index that was ever set.

    Range: n >= 0; op is associative, and op(identity, a) == op(a, identity) == a.
    Time: O(1) to build.
    """

    def __init__(self, n: int, op: Callable[[Any, Any], Any], identity: Any) -> None:
        self._n, self._op, self._identity = _integer(n), op, identity
        # A node folds the 2^level items from low on. Unless it is a leaf, of level 0,
        # its children child and child + 1 hold all that was set in each of its halves.
        self._low, self._level, self._child, self._fold = [0], [0], [0], [identity]

    def _append(self, low: int, level: int, child: int, fold: Any) -> None:
        self._low.append(low)
        self._level.append(level)
        self._child.append(child)
        self._fold.append(fold)

    def get(self, i: int) -> Any:
        """Return item i.

        Range: 0 <= i < n. Time: O(log n).
        """
        level, child, v = self._level, self._child, 0
        while level[v]:
            v = child[v] + (i >> level[v] - 1 & 1)
        return self._fold[v] if self._low[v] == i else self._identity

    def set(self, i: int, value: Any) -> None:
        """Make item i this value.

        Range: 0 <= i < n. Time: O(log n).
        """
        if not 0 <= i < self._n:
            raise IndexError("the index is not in 0..n-1")
        low, level, child, fold = self._low, self._level, self._child, self._fold
        v, path = 0, []
        while True:
            if (i ^ low[v]) >> level[v]:  # v moves down, beside a new leaf
                if i < low[v]:
                    self._append(i, 0, 0, value)
                self._append(low[v], level[v], child[v], fold[v])
                if i > low[v]:
                    self._append(i, 0, 0, value)
                level[v], child[v] = (i ^ low[v]).bit_length(), len(low) - 2
                low[v] = i >> level[v] << level[v]
            if not level[v]:
                break
            path.append(v)
            v = child[v] + (i >> level[v] - 1 & 1)
        fold[v] = value
        for v in reversed(path):
            fold[v] = self._op(fold[child[v]], fold[child[v] + 1])

    def query(self, left: int, right: int) -> Any:
        """Return the fold of the items in [left, right).

        Range: 0 <= left <= right <= n. Time: O(log n).
        """
        return self._scan(left, right, lambda fold: True, 0)[0]

    def total(self) -> Any:
        """Return query(0, n).

        Time: O(1).
        """
        return self._fold[0]

    def max_right(self, left: int, holds: Callable[[Any], bool]) -> int:
        """Return the greatest right <= n for which holds(query(left, right)).

        Range: 0 <= left <= n; holds(identity), and once false it stays so. Time: O(log n).
        """
        return self._scan(left, self._n, holds, 0)[1]

    def min_left(self, right: int, holds: Callable[[Any], bool]) -> int:
        """Return the least left >= 0 for which holds(query(left, right)).

        Range: 0 <= right <= n; holds(identity), and once false it stays so. Time: O(log n).
        """
        return self._scan(0, right, holds, 1)[1]

    def _scan(
        self, left: int, right: int, holds: Callable[[Any], bool], back: int
    ) -> tuple[Any, int]:
        # Fold the range from one end for as long as the fold holds. Return it, and where it ends.
        op, fold, waiting = self._op, self._identity, [0]
        while waiting:
            v = waiting.pop()
            low = self._low[v]
            high = low + (1 << self._level[v])
            if high <= left or right <= low:
                continue
            if left <= low and high <= right:
                wider = op(self._fold[v], fold) if back else op(fold, self._fold[v])
                if holds(wider):
                    fold = wider
                    continue
            if not self._level[v]:
                return fold, low + back
            waiting.append(self._child[v] + 1 - back)
            waiting.append(self._child[v] + back)
        return fold, left if back else right
