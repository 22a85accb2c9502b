from collections.abc import Callable, Iterable, Iterator
from random import random
from typing import Any, Optional


class _TreapNode:
    __slots__ = ("backward", "flipped", "forward", "left", "priority", "right", "size", "value")

    def __init__(self, value: Any, empty: Any) -> None:
        self.left: _TreapNode = empty
        self.right: _TreapNode = empty
        self.size = 0 if empty is None else 1
        self.priority = random()
        self.value = self.forward = self.backward = value  # the item, and the subtree's two folds
        self.flipped = False  # whether the two subtrees are yet to be reversed

    def flip(self) -> None:
        self.left, self.right = self.right, self.left
        self.forward, self.backward = self.backward, self.forward
        self.flipped = not self.flipped

    def push(self) -> None:
        if self.flipped:
            self.flipped = False
            self.left.flip()
            self.right.flip()


class ImplicitTreap:
    """A list of n items that can be inserted, removed, reversed and moved anywhere.
    Given op and identity as for SegmentTree, it also folds ranges; op need not be commutative.
    `len(t)`, `t[i]` and `for value in t` work as on a list. Times are expected ones.

    Range: op is associative, and op(identity, a) == op(a, identity) == a. Time: O(n) to build.
    """

    def __init__(
        self,
        values: Iterable[Any] = (),
        op: Optional[Callable[[Any, Any], Any]] = None,
        identity: Any = None,
    ) -> None:
        self._op = op
        self._root = self._empty = _TreapNode(identity, None)
        spine: list[_TreapNode] = []  # the path from the root to the last item
        for value in values:
            v = _TreapNode(value, self._empty)
            while spine and spine[-1].priority < v.priority:
                v.left = self._pull(spine.pop())
            if spine:
                spine[-1].right = v
            spine.append(v)
        while spine:
            self._root = self._pull(spine.pop())

    def _pull(self, v: _TreapNode) -> _TreapNode:
        a, b, op = v.left, v.right, self._op
        v.size = a.size + 1 + b.size
        if op is not None:
            v.forward = op(op(a.forward, v.value), b.forward)
            v.backward = op(op(b.backward, v.value), a.backward)
        return v

    def _split(self, v: _TreapNode, k: int) -> tuple[_TreapNode, _TreapNode]:
        # Return the trees of the first k items and of the rest.
        before, after = [], []
        while 0 < k < v.size:
            v.push()
            if k <= v.left.size:
                after.append(v)
                v = v.left
            else:
                before.append(v)
                k -= v.left.size + 1
                v = v.right
        first, rest = (v, self._empty) if k else (self._empty, v)
        for v in reversed(before):
            v.right = first
            first = self._pull(v)
        for v in reversed(after):
            v.left = rest
            rest = self._pull(v)
        return first, rest

    def _merge(self, a: _TreapNode, b: _TreapNode) -> _TreapNode:
        path = []
        turns = []
        while a.size and b.size:
            to_left = a.priority < b.priority
            turns.append(to_left)
            if to_left:
                b.push()
                path.append(b)
                b = b.left
            else:
                a.push()
                path.append(a)
                a = a.right
        below = a if a.size else b
        while path:
            v = path.pop()
            if turns.pop():
                v.left = below
            else:
                v.right = below
            below = self._pull(v)
        return below

    def _cut(self, left: int, right: int) -> tuple[_TreapNode, _TreapNode, _TreapNode]:
        if not 0 <= left <= right <= self.size():
            raise IndexError("this place is not in the list")
        first, after = self._split(self._root, right)
        before, inside = self._split(first, left)
        return before, inside, after

    def _join(self, before: _TreapNode, inside: _TreapNode, after: _TreapNode) -> None:
        self._root = self._merge(self._merge(before, inside), after)

    def _place(self, i: int) -> int:
        if not -self.size() <= i < self.size():
            raise IndexError("this place is not in the list")
        return i % self.size()

    def get(self, i: int) -> Any:
        """Return item i. Here, and in set and pop, a negative i counts from the end.

        Range: -n <= i < n. Time: O(log n).
        """
        v, i = self._root, self._place(i)
        while i != v.left.size:
            v.push()
            before = v.left.size
            v, i = (v.left, i) if i < before else (v.right, i - before - 1)
        return v.value

    def set(self, i: int, value: Any) -> None:
        """Make item i this value.

        Range: -n <= i < n. Time: O(log n).
        """
        i = self._place(i)
        before, v, after = self._cut(i, i + 1)
        v.value = value
        self._join(before, self._pull(v), after)

    def insert(self, i: int, value: Any) -> None:
        """Put value before item i, or at the end if i is n.

        Range: 0 <= i <= n. Time: O(log n).
        """
        before, _, after = self._cut(i, i)
        self._join(before, _TreapNode(value, self._empty), after)

    def pop(self, i: int = -1) -> Any:
        """Remove and return item i, by default the last.

        Range: -n <= i < n. Time: O(log n).
        """
        i = self._place(i)
        before, v, after = self._cut(i, i + 1)
        self._join(before, self._empty, after)
        return v.value

    def reverse(self, left: int, right: int) -> None:
        """Reverse the items in [left, right).

        Range: 0 <= left <= right <= n. Time: O(log n).
        """
        before, inside, after = self._cut(left, right)
        inside.flip()
        self._join(before, inside, after)

    def rotate(self, left: int, middle: int, right: int) -> None:
        """Let the items in [left, middle) and those in [middle, right) change places.

        Range: 0 <= left <= middle <= right <= n. Time: O(log n).
        """
        if not left <= middle <= right:
            raise IndexError("middle must be from left to right")
        before, inside, after = self._cut(left, right)
        first, second = self._split(inside, middle - left)
        self._join(before, self._merge(second, first), after)

    def query(self, left: int, right: int) -> Any:
        """Return the fold of the items in [left, right).

        Range: 0 <= left <= right <= n; op was given. Time: O(log n).
        """
        if self._op is None:
            raise ValueError("to fold ranges, give the treap op and identity")
        before, inside, after = self._cut(left, right)
        fold = inside.forward
        self._join(before, inside, after)
        return fold

    def values(self) -> list[Any]:
        """Return the items in their order.

        Time: O(n).
        """
        items = []
        above: list[_TreapNode] = []
        v = self._root
        while v.size or above:
            if v.size:
                v.push()
                above.append(v)
                v = v.left
            else:
                v = above.pop()
                items.append(v.value)
                v = v.right
        return items

    def size(self) -> int:
        """Return n.

        Time: O(1).
        """
        return self._root.size

    __len__, __getitem__, __setitem__ = size, get, set

    def __iter__(self) -> Iterator[Any]:
        return iter(self.values())
