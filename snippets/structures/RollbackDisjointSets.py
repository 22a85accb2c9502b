class RollbackDisjointSets:
    """A partition of 0..n-1 into sets whose merges can be undone, the latest first.

    Range: n >= 0. Time: O(n) to build.
    """

    def __init__(self, n: int) -> None:
        self._parent = [-1] * n  # a leader holds minus the size of its set
        self._history: list[tuple[int, int]] = []  # each former leader, and what it held

    def find(self, v: int) -> int:
        """Return the leader of v's set: the one member that stands for it until it changes.

        Range: 0 <= v < n. Time: O(log n).
        """
        parent = self._parent
        while parent[v] >= 0:
            v = parent[v]
        return v

    def merge(self, u: int, v: int) -> bool:
        """Join the sets of u and v, and return whether they were apart.

        Range: 0 <= u, v < n. Time: O(log n).
        """
        parent, u, v = self._parent, self.find(u), self.find(v)
        if u == v:
            return False
        if parent[u] > parent[v]:  # the larger set keeps its leader
            u, v = v, u
        self._history.append((v, parent[v]))
        parent[u] += parent[v]
        parent[v] = u
        return True

    def same(self, u: int, v: int) -> bool:
        """Return whether u and v are in one set.

        Range: 0 <= u, v < n. Time: O(log n).
        """
        return self.find(u) == self.find(v)

    def size(self, v: int) -> int:
        """Return the size of v's set.

        Range: 0 <= v < n. Time: O(log n).
        """
        return -self._parent[self.find(v)]

    def count(self) -> int:
        """Return the number of sets.

        Time: O(1).
        """
        return len(self._parent) - len(self._history)

    def snapshot(self) -> int:
        """Return a number that stands for the present state. That of the start is 0.

        Time: O(1).
        """
        return len(self._history)

    def rollback(self, state: int) -> None:
        """Undo every merge since snapshot() returned this state.

        Range: no rollback has gone further back since then. Time: O(1) for each merge undone.
        """
        parent, history = self._parent, self._history
        while len(history) > state:
            v, held = history.pop()
            parent[parent[v]] -= held
            parent[v] = held
