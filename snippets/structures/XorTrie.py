from collections.abc import Iterable


class XorTrie:
    """A multiset of n integers, searched by their xor with a number x. It starts with the values.
    Below, b is the number of bits of the largest value. Memory is O(1) for each value ever added.

    Range: values and x are at least 0. Time: O(n b) to build.
    """

    def __init__(self, values: Iterable[int] = ()) -> None:
        # A node's values agree with its key, but for their lowest `level` bits. A leaf has level 0.
        # Another node has the children child and child + 1, by the highest of those bits.
        self._key, self._level, self._child, self._count = [0], [0], [0], [0]
        for value in values:
            self.add(value)

    def _append(self, key: int, level: int, child: int, count: int) -> None:
        self._key.append(key)
        self._level.append(level)
        self._child.append(child)
        self._count.append(count)

    def _change(self, value: int, amount: int) -> None:
        key, level, child, count = self._key, self._level, self._child, self._count
        v = 0
        while True:
            if (value ^ key[v]) >> level[v]:  # v moves down, beside a new leaf
                if value < key[v]:
                    self._append(value, 0, 0, 0)
                self._append(key[v], level[v], child[v], count[v])
                if value > key[v]:
                    self._append(value, 0, 0, 0)
                level[v], child[v] = (value ^ key[v]).bit_length(), len(key) - 2
            count[v] += amount
            if not level[v]:
                return
            v = child[v] + (value >> level[v] - 1 & 1)

    def add(self, value: int) -> None:
        """Add one copy of value.

        Range: value >= 0. Time: O(b).
        """
        if value < 0:
            raise ValueError("a value must not be negative")
        self._change(value, 1)

    def remove(self, value: int) -> bool:
        """Remove one copy of value, and return whether there was one.

        Time: O(b).
        """
        found = self.count(value) > 0
        if found:
            self._change(value, -1)
        return found

    def count(self, value: int) -> int:
        """Return how many copies of value there are.

        Time: O(b).
        """
        level, child, v = self._level, self._child, 0
        while level[v]:
            v = child[v] + (value >> level[v] - 1 & 1)
        return self._count[v] if self._key[v] == value else 0

    def kth_xor(self, x: int, k: int) -> int:
        """Return the k-th smallest of all value ^ x, from 0, or -1 unless 0 <= k < n.

        Range: x >= 0. Time: O(b).
        """
        level, child, count, v = self._level, self._child, self._count, 0
        if not 0 <= k < count[0]:
            return -1
        while level[v]:
            bit = x >> level[v] - 1 & 1
            smaller = count[child[v] + bit]
            if k >= smaller:
                k -= smaller
                bit ^= 1
            v = child[v] + bit
        return self._key[v] ^ x

    def min_xor(self, x: int) -> int:
        """Return the least value ^ x, or -1 if there is no value.

        Range: x >= 0. Time: O(b).
        """
        return self.kth_xor(x, 0)

    def max_xor(self, x: int) -> int:
        """Return the greatest value ^ x, or -1 if there is no value.

        Range: x >= 0. Time: O(b).
        """
        return self.kth_xor(x, self.size() - 1)

    def rank_xor(self, x: int, bound: int) -> int:
        """Return how many values have value ^ x < bound.

        Range: x >= 0. Time: O(b).
        """
        key, level, child, count = self._key, self._level, self._child, self._count
        v = total = 0
        while level[v] and not (key[v] ^ x ^ bound) >> level[v]:
            if bound >> level[v] - 1 & 1:
                total += count[child[v] + (x >> level[v] - 1 & 1)]
            v = child[v] + ((x ^ bound) >> level[v] - 1 & 1)
        return total + count[v] if key[v] ^ x < bound else total

    def size(self) -> int:
        """Return n.

        Time: O(1).
        """
        return self._count[0]

    __len__ = size

    def __contains__(self, value: int) -> bool:
        return self.count(value) > 0
