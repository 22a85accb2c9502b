from collections.abc import Iterable, Sequence

from snippets.trees._rooted import _rooted
from snippets.trees.LowestCommonAncestor import LowestCommonAncestor


class WeightedTree:
    """Distances in a tree or forest of undirected edges (u, v, weight), each in constant time.
    The roots are as in LowestCommonAncestor.

    Range: n >= 1; integer or real weights of either sign. Time: O(n log n) to build.
    """

    def __init__(self, n: int, edges: Iterable[Sequence[int]], root: int = 0) -> None:
        edges = list(edges)
        self._ancestors = LowestCommonAncestor(n, edges, root)
        self._depth = depth = [0] * n
        order, parent, entry = _rooted(n, edges, root)
        for v in order:
            depth[v] = depth[parent[v]] + edges[entry[v]][2]

    def lca(self, u: int, v: int) -> int:
        """Return the deepest vertex that has both u and v in its subtree, or -1 if there is none.

        Range: 0 <= u, v < n. Time: O(1).
        """
        return self._ancestors.lca(u, v)

    def distance(self, u: int, v: int) -> int:
        """Return the sum of the weights between u and v, or -1 if they are in different trees.
        Where weights are negative, tell the two apart with lca.

        Range: 0 <= u, v < n. Time: O(1).
        """
        depth, top = self._depth, self._ancestors.lca(u, v)
        return -1 if top < 0 else (depth[u] - depth[top]) + (depth[v] - depth[top])

    def depth(self, v: int) -> int:
        """Return the sum of the weights between v and its root.

        Range: 0 <= v < n. Time: O(1).
        """
        return self._depth[v]
