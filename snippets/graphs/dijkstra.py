from collections.abc import Iterable, Sequence
from heapq import heappop, heappush
from typing import Any

from snippets.graphs._chains import _chains


def dijkstra(n: int, edges: Iterable[Sequence[int]], source: int) -> tuple[list[int], list[int]]:
    """Return (distance, last_edge) from source along directed edges (u, v, weight).
    last_edge[v] ends a shortest path to v. It is -1 for source; both are -1 if there is no path.
    For an undirected graph, list each edge in both directions.
    A vertex that is reached only over an infinite weight has an infinite distance.

    Range: weights >= 0, integer or real. Time: O(n + m log m) for m edges.
    """
    edges = list(edges)
    first, following = _chains(n, [edge[0] for edge in edges])
    distance, last_edge = [-1] * n, [-1] * n
    distance[source] = 0
    whole = isinstance(sum([edge[2] for edge in edges]), int)
    shift = n.bit_length()
    mask = (1 << shift) - 1
    # A key is (distance, vertex), in one integer if it can be: that compares faster.
    heap: list[Any] = [source if whole else (0, source)]
    while heap:
        key = heappop(heap)
        u = key & mask if whole else key[1]
        here = distance[u]
        e, first[u] = first[u], -1  # only u's least key, which is final, finds its edges
        while e >= 0:
            _, v, weight = edges[e]
            there, known = here + weight, distance[v]
            if known < 0 or there < known:
                distance[v], last_edge[v] = there, e
                heappush(heap, there << shift | v if whole else (there, v))
            e = following[e]
    return distance, last_edge
