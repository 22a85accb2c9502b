from bisect import bisect_left
from collections.abc import Iterable


class XorBasis:
    """A basis of the span of some integers: of all xors of their subsets, with 0 for the empty one.
    It starts with the given values. Below, d is its size, at most the number of bits of a value.

    Range: integers that are at least 0, of any width. Time: O(d) for each value.
    """

    def __init__(self, values: Iterable[int] = ()) -> None:
        self._vectors: list[int] = []  # ascending; no other has a vector's highest bit
        self._places: list[int] = []  # of those bits
        for value in values:
            self.add(value)

    def add(self, value: int) -> bool:
        """Add value to the span, and return whether it was outside.

        Range: value >= 0. Time: O(d).
        """
        if value < 0:
            raise ValueError("a value must not be negative")
        value = self.min_xor(value)
        if not value:
            return False
        vectors, place = self._vectors, value.bit_length() - 1
        for i in range(len(vectors)):
            vectors[i] ^= value & -(vectors[i] >> place & 1)
        at = bisect_left(self._places, place)
        vectors.insert(at, value)
        self._places.insert(at, place)
        return True

    def contains(self, x: int) -> bool:
        """Return whether x is in the span. `x in basis` does the same.

        Time: O(d).
        """
        return self.min_xor(x) == 0

    __contains__ = contains

    def min_xor(self, x: int) -> int:
        """Return the least x ^ s for an s in the span.

        Range: x >= 0. Time: O(d).
        """
        vectors, places = self._vectors, self._places
        for i in range(len(vectors)):  # on PyPy, a mask costs less than a branch
            x ^= vectors[i] & -(x >> places[i] & 1)
        return x

    def max_xor(self, x: int = 0) -> int:
        """Return the greatest x ^ s for an s in the span.

        Range: x >= 0. Time: O(d).
        """
        for vector in self._vectors:
            if x ^ vector > x:
                x ^= vector
        return x

    def kth(self, k: int) -> int:
        """Return the k-th smallest member of the span, from 0, or -1 unless 0 <= k < 2^d.

        Time: O(d).
        """
        member = 0
        for vector in self._vectors:
            if k & 1:
                member ^= vector
            k >>= 1
        return -1 if k else member

    def intersection(self, other: "XorBasis") -> "XorBasis":
        """Return the basis of what is in both spans.

        Time: O(d^2).
        """
        common = XorBasis()
        rows = [(vector, 0) for vector in self._vectors]  # a xor from both, and other's share in it
        for vector in other._vectors:
            share = vector
            for row, row_share in rows:
                if vector ^ row < vector:
                    vector ^= row
                    share ^= row_share
            if vector:
                rows.append((vector, share))
            else:
                common.add(share)
        return common

    def vectors(self) -> list[int]:
        """Return the basis in ascending order. It is reduced, so equal spans give equal lists.

        Time: O(d).
        """
        return self._vectors[:]

    def size(self) -> int:
        """Return d. The span has 2^d members.

        Time: O(1).
        """
        return len(self._vectors)

    __len__ = size
