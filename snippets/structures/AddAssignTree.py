from collections.abc import Callable, Iterable
from operator import add
from typing import Any, Union


class AddAssignTree:
    """A ready-made lazy segment tree: add to a range, assign to a range, and fold a range.
    Give its n values, or n for as many zeros. fold is "sum", "min" or "max".

    Range: any numbers. Time: O(n) to build.
    """

    def __init__(self, values: Union[int, Iterable[Any]], fold: str) -> None:
        ops: dict[str, Callable[..., Any]] = {"sum": add, "min": min, "max": max}
        if fold not in ops:
            raise ValueError('fold must be "sum", "min" or "max"')
        items = [0] * values if isinstance(values, int) else list(values)
        self._n = len(items)
        self._height = max(len(items) - 1, 0).bit_length()
        self._size = size = 1 << self._height
        self._op = ops[fold]
        self._sums = int(fold == "sum")  # an amount counts `weight` times: in a sum, once an item
        # Invariant: the items under node i are owed[i] if assigned[i], and else owed[i] more
        # than its children say. tree[i] folds them.
        self._tree = tree = [0] * (2 * size)
        self._owed: list[Any] = [0] * (2 * size)
        self._assigned = [False] * (2 * size)
        self._only_added = True  # additions commute, so they alone need no push
        tree[size : size + len(items)] = items
        for i in range(size - 1, 0, -1):
            tree[i] = self._op(tree[2 * i], tree[2 * i + 1])

    def _change(self, i: int, weight: int, amount: Any, assign: bool) -> None:
        if assign:
            self._tree[i], self._owed[i], self._assigned[i] = amount * weight, amount, True
        else:
            self._tree[i] += amount * weight
            self._owed[i] += amount

    def _push(self, leaf: int, height: int) -> None:
        # Hand down what the leaf's ancestors owe, from this height.
        owed, assigned = self._owed, self._assigned
        while height:
            i, height = leaf >> height, height - 1
            weight = 1 << self._sums * height
            self._change(2 * i, weight, owed[i], assigned[i])
            self._change(2 * i + 1, weight, owed[i], assigned[i])
            owed[i], assigned[i] = 0, False

    def _check(self, left: int, right: int) -> None:
        if not 0 <= left <= right <= self._n:
            raise IndexError("a range needs 0 <= left <= right <= n")

    def _update(self, left: int, right: int, amount: Any, assign: bool) -> None:
        self._check(left, right)
        if left == right:
            return
        tree, owed, op, sums = self._tree, self._owed, self._op, self._sums
        i, j = self._size + left, self._size + right - 1
        apart = ((i ^ j) >> 1).bit_length()  # up to this height the ends have no common ancestor
        if not self._only_added:
            self._push(i, self._height)
            self._push(j, apart)
        self._change(i, 1, amount, assign)
        if i != j:
            self._change(j, 1, amount, assign)
        weight, end = 1, i >> apart
        while i > end:  # the siblings between the two paths are inside the range
            if not i & 1:
                self._change(i + 1, weight, amount, assign)
            i, weight = i >> 1, weight << sums
            tree[i] = op(tree[2 * i], tree[2 * i + 1]) + owed[i] * weight
        weight, end = 1, j >> apart
        while j > end:
            if j & 1:
                self._change(j - 1, weight, amount, assign)
            j, weight = j >> 1, weight << sums
            tree[j] = op(tree[2 * j], tree[2 * j + 1]) + owed[j] * weight
        while i > 1:
            i, weight = i >> 1, weight << sums
            tree[i] = op(tree[2 * i], tree[2 * i + 1]) + owed[i] * weight

    def add(self, left: int, right: int, amount: Any) -> None:
        """Add amount to each item in [left, right).

        Range: 0 <= left <= right <= n. Time: O(log n).
        """
        self._update(left, right, amount, False)

    def assign(self, left: int, right: int, value: Any) -> None:
        """Make each item in [left, right) this value.

        Range: 0 <= left <= right <= n. Time: O(log n).
        """
        self._only_added = False
        self._update(left, right, value, True)

    def query(self, left: int, right: int) -> Any:
        """Return the sum, the least or the greatest of the items in [left, right).

        Range: 0 <= left < right <= n; a sum's range may be empty. Time: O(log n).
        """
        self._check(left, right)
        if left == right:
            if self._sums:
                return 0
            raise ValueError("an empty range has no least or greatest item")
        tree, owed, op = self._tree, self._owed, self._op
        i, j = self._size + left, self._size + right - 1
        apart = ((i ^ j) >> 1).bit_length()
        if not self._only_added:
            self._push(i, self._height)
            self._push(j, apart)
        a, b = tree[i], tree[j]  # the folds of the range's parts under i and j
        in_a, step, end = 1, self._sums, i >> apart
        while i > end:
            if not i & 1:
                a, in_a = op(a, tree[i + 1]), in_a + step
            i, step = i >> 1, step + step
            a += owed[i] * in_a
        in_b, step, end = 1, self._sums, j >> apart
        while j > end:
            if j & 1:
                b, in_b = op(tree[j - 1], b), in_b + step
            j, step = j >> 1, step + step
            b += owed[j] * in_b
        if i != j:
            a = op(a, b)
        weight = right - left if self._sums else 1
        while i > 1:
            i >>= 1
            a += owed[i] * weight
        return a

    def get(self, i: int) -> Any:
        """Return item i.

        Range: 0 <= i < n. Time: O(log n).
        """
        return self.query(i, i + 1)
