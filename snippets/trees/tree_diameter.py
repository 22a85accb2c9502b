from collections.abc import Iterable, Sequence

from snippets.trees._own_parent import _own_parent
from snippets.trees._rooted import _rooted


def tree_diameter(n: int, edges: Iterable[Sequence[int]]) -> tuple[int, list[int]]:
    """Return (length, path): a longest path in a tree or forest, with its vertices in order.
    An undirected edge is (u, v), of length 1, or (u, v, weight). A single vertex is a path too.

    Range: n >= 0; integer or real weights of either sign. Time: O(n).
    """
    edges = list(edges)
    order, parent, entry = _rooted(n, edges, _own_parent(edges))
    # The longest way down from v, through the children seen so far, has height[v] and end[v].
    height, end = [0] * n, list(range(n))
    length = a = b = top = 0
    for v in reversed(order):
        above, edge = parent[v], edges[entry[v]]
        down = height[v] + (edge[2] if len(edge) > 2 else 1)
        if height[above] + down > length:
            length, a, b, top = height[above] + down, end[above], end[v], above
        if down > height[above]:
            height[above], end[above] = down, end[v]
    halves = [a], [b]
    for half in halves:
        while half[-1] != top:
            half.append(parent[half[-1]])
    return length, halves[0][:-1] + halves[1][::-1] if n else []
