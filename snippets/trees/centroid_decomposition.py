from collections.abc import Iterable, Sequence

from snippets.trees._own_parent import _own_parent
from snippets.trees._rooted import _rooted


def centroid_decomposition(n: int, edges: Iterable[Sequence[int]]) -> tuple[list[int], list[int]]:
    """Return (parent, level): the tree of centroids of a tree or forest of undirected edges (u, v).
    Each tree's centroid has level 0 and parent -1. Removing it leaves pieces of at most half the
    size, whose centroids are its children, and so on. The piece of c is what c reaches through
    vertices of a greater level.

    Range: n >= 0. Time: O(n log n).
    """
    edges = list(edges)
    order, above, _ = _rooted(n, edges, _own_parent(edges))
    # size[v] counts what is left of v's subtree. v's children are first[v], sibling[first[v]], ...
    size, first, sibling = [1] * n, [-1] * n, [-1] * n
    for v in reversed(order):
        size[above[v]] += size[v]
        sibling[v], first[above[v]] = first[above[v]], v
    parent, level = [-1] * n, [0] * n  # a piece's top vertex holds these for its centroid
    tops = [v for v in range(n) if above[v] < 0]
    while tops:
        c = top = tops.pop()
        v = first[c]
        while v >= 0:
            if 2 * size[v] > size[top]:
                c, v = v, first[v]
            else:
                v = sibling[v]
        if c != top:
            parent[c], level[c] = parent[top], level[top]
            parent[top], level[top] = c, level[c] + 1
            tops.append(top)
        v = c
        while v != top:
            v = above[v]
            size[v] -= size[c]
        size[c], v = 0, first[c]
        while v >= 0:
            if size[v]:
                parent[v], level[v] = c, level[c] + 1
                tops.append(v)
            v = sibling[v]
    return parent, level
