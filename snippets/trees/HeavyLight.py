from collections.abc import Iterable, Sequence

from snippets.trees._forest import _forest


class HeavyLight:
    """Positions 0..n-1 for a tree's vertices, so that a subtree is one range and a path O(log n).
    Keep v's value at position(v) of a FenwickTree or SegmentTree, and an edge's at its lower end.
    In a forest, each tree without root hangs from its least vertex, so vertices may count from 1.

    Range: n >= 1, and the undirected edges (u, v) form no cycle, except for a loop at root.
    Time: O(n) to build.
    """

    def __init__(self, n: int, edges: Iterable[Sequence[int]], root: int = 0) -> None:
        roots, order, parent, size = _forest(n, edges, root)
        heavy = [-1] * n  # the child with the largest subtree: it comes right after its parent
        for v in order:
            if heavy[parent[v]] < 0 or size[v] > size[heavy[parent[v]]]:
                heavy[parent[v]] = v
        place, depth, vertex, unused = [0] * n, [0] * n, [0] * n, size[:]
        # By position: where its chain of heavy children starts, and the parent of that start.
        top, over = [0] * n, [-1] * n
        i = 0
        for v in roots:
            place[v], vertex[i], top[i] = i, v, i
            i += size[v]
        for v in order:
            above = parent[v]
            j = place[above]
            if v == heavy[above]:
                i = j + 1
                top[i], over[i] = top[j], over[j]
            else:
                unused[above] -= size[v]
                i = j + unused[above]
                top[i], over[i] = i, j
            place[v], depth[v], vertex[i] = i, depth[above] + 1, v
        self._size, self._place, self._depth, self._vertex = size, place, depth, vertex
        self._top, self._over = top, over

    def position(self, v: int) -> int:
        """Return v's position, which is after its parent's.

        Range: 0 <= v < n. Time: O(1).
        """
        return self._place[v]

    def vertex(self, i: int) -> int:
        """Return the vertex at position i.

        Range: 0 <= i < n. Time: O(1).
        """
        return self._vertex[i]

    def subtree(self, v: int) -> tuple[int, int]:
        """Return (left, right), the range of the positions of v and all below it.

        Range: 0 <= v < n. Time: O(1).
        """
        return self._place[v], self._place[v] + self._size[v]

    def path(self, u: int, v: int, with_lca: bool = True) -> list[tuple[int, int, bool]]:
        """Return the ranges (left, right, upward) that the path from u to v passes, in its order.
        It passes an upward range from right - 1 to left. For values on edges, leave the lca out.
        Between different trees there are no ranges.

        Range: 0 <= u, v < n. Time: O(log n).
        """
        top, over, i, j = self._top, self._over, self._place[u], self._place[v]
        up, down = [], []
        while top[i] != top[j]:  # the chain that starts later cannot hold the lca
            if i > j:
                up.append((top[i], i + 1, True))
                i = over[i]
            else:
                down.append((top[j], j + 1, False))
                j = over[j]
            if i < 0 or j < 0:
                return []
        if with_lca or i != j:
            up.append((min(i, j) + (not with_lca), max(i, j) + 1, i > j))
        return up + down[::-1]

    def lca(self, u: int, v: int) -> int:
        """Return the deepest vertex that has both u and v in its subtree, or -1 if there is none.

        Range: 0 <= u, v < n. Time: O(log n).
        """
        top, over, i, j = self._top, self._over, self._place[u], self._place[v]
        while top[i] != top[j]:
            if i > j:
                i = over[i]
            else:
                j = over[j]
            if i < 0 or j < 0:
                return -1
        return self._vertex[min(i, j)]

    def depth(self, v: int) -> int:
        """Return the number of edges between v and its root.

        Range: 0 <= v < n. Time: O(1).
        """
        return self._depth[v]

    def ancestor(self, v: int, k: int = 1) -> int:
        """Return the vertex k edges above v, by default its parent, or -1 if there is none.

        Range: 0 <= v < n, k >= 0. Time: O(log n).
        """
        if k > self._depth[v]:
            return -1
        top, i = self._top, self._place[v]
        while i - k < top[i]:
            i, k = self._over[i], k - (i - top[i] + 1)
        return self._vertex[i - k]

    def jump(self, u: int, v: int, k: int = 1) -> int:
        """Return the vertex k edges from u on the path to v, or -1 if there is none.

        Range: 0 <= u, v < n, k >= 0. Time: O(log n).
        """
        top = self.lca(u, v)
        up, down = self.depth(u) - self.depth(top), self.depth(v) - self.depth(top)
        if top < 0 or k > up + down:
            return -1
        return self.ancestor(u, k) if k <= up else self.ancestor(v, up + down - k)
