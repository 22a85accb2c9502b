from typing import Any

from snippets.euclid._integer import _integer


class WeightedDisjointSets:
    """Union-find on n unknowns x[0..n-1], of which only differences are known (potentials).
    With a modulus m, differences are residues in [0, m): m = 2 tracks "same side or opposite".
    Below, a(n) is the inverse Ackermann function, at most 4, and times that use it are amortized.

    Range: n >= 0; m >= 1, or 0 for no modulus. Reals are compared exactly. Time: O(n) to build.
    """

    def __init__(self, n: int, m: int = 0) -> None:
        self._parent = [-1] * n  # a leader holds minus the size of its set
        self._offset: list[Any] = [0] * n  # x[v] - x[parent[v]], and 0 for a leader
        self._m = _integer(m)

    def _reduced(self, amount: Any) -> Any:
        return amount % self._m if self._m else amount

    def _climb(self, v: int) -> tuple[int, Any]:
        # Return v's leader, and x[v] - x[leader].
        parent, offset, total = self._parent, self._offset, 0
        while parent[v] >= 0:
            above = parent[v]
            if parent[above] >= 0:  # halve the path
                offset[v] = self._reduced(offset[v] + offset[above])
                parent[v] = parent[above]
            total += offset[v]
            v = parent[v]
        return v, total

    def merge(self, u: int, v: int, amount: Any) -> bool:
        """Record that x[v] - x[u] == amount, and return True.
        If that contradicts what is known, change nothing and return False.

        Range: 0 <= u, v < n. Time: O(a(n)).
        """
        (a, from_a), (b, from_b) = self._climb(u), self._climb(v)
        gap = from_a + amount - from_b  # x[b] - x[a]
        if a == b:
            return not self._reduced(gap)
        parent = self._parent
        if parent[a] > parent[b]:  # the larger set keeps its leader
            a, b, gap = b, a, -gap
        parent[a] += parent[b]
        parent[b], self._offset[b] = a, self._reduced(gap)
        return True

    def difference(self, u: int, v: int) -> Any:
        """Return x[v] - x[u], or None if u and v are in different sets.

        Range: 0 <= u, v < n. Time: O(a(n)).
        """
        (a, from_a), (b, from_b) = self._climb(u), self._climb(v)
        return self._reduced(from_b - from_a) if a == b else None

    def find(self, v: int) -> int:
        """Return the leader of v's set: the one member that stands for it until its next merge.

        Range: 0 <= v < n. Time: O(a(n)).
        """
        return self._climb(v)[0]

    def same(self, u: int, v: int) -> bool:
        """Return whether u and v are in one set.

        Range: 0 <= u, v < n. Time: O(a(n)).
        """
        return self.find(u) == self.find(v)

    def size(self, v: int) -> int:
        """Return the size of v's set.

        Range: 0 <= v < n. Time: O(a(n)).
        """
        return -self._parent[self.find(v)]
