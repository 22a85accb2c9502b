from collections.abc import Iterable, Sequence

from snippets.graphs._chains import _chains
from snippets.graphs.bipartite_matching import bipartite_matching


def bipartite_vertex_cover(n: int, edges: Iterable[Sequence[int]]) -> tuple[list[int], list[int]]:
    """Return (left, right), ascending: the fewest vertices such that each edge (u, v) has u in left
    or v in right. The sides are as in bipartite_matching, and the cover is as large as its result.
    All the other vertices form a largest independent set.

    Range: 0 <= u, v < n. Time: that of bipartite_matching.
    """
    edges = list(edges)
    first, following = _chains(n, [edge[0] for edge in edges])
    owner, in_left, in_right = [0] * n, [False] * n, [False] * n
    for e in bipartite_matching(n, edges):
        owner[edges[e][1]], in_left[edges[e][0]] = edges[e][0], True
    # A u outside the cover needs all its v in it, and each of those relieves the u matched to it.
    queue = [u for u in range(n) if not in_left[u]]
    for u in queue:
        e = first[u]
        while e >= 0:
            v = edges[e][1]
            if not in_right[v]:
                in_right[v], in_left[owner[v]] = True, False
                queue.append(owner[v])
            e = following[e]
    return [u for u in range(n) if in_left[u]], [v for v in range(n) if in_right[v]]
