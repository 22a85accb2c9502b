from collections.abc import Iterable, Sequence
from typing import Union

from snippets.graphs._chains import _chains
from snippets.graphs._sources import _sources


def zero_one_bfs(
    n: int, edges: Iterable[Sequence[int]], sources: Union[int, Iterable[int]]
) -> tuple[list[int], list[int]]:
    """Return (distance, last_edge) as bfs does, along directed edges (u, v, weight) of weight 0
    or 1. Another weight stops the program with a message.

    Range: n >= 0. Time: O(n + m) for m edges.
    """
    edges = list(edges)
    if not all(edge[2] == 0 or edge[2] == 1 for edge in edges):
        raise ValueError("a weight is neither 0 nor 1: use dijkstra")
    first, following = _chains(n, [edge[0] for edge in edges])
    distance, last_edge = [-1] * n, [-1] * n
    layer, d = _sources(sources), 0
    for v in layer:
        distance[v] = 0
    while layer:
        beyond: list[int] = []
        for u in layer:
            e, first[u] = first[u], -1  # only u's first turn finds its edges
            while e >= 0:
                v = edges[e][1]
                there = d + 1 if edges[e][2] else d
                if distance[v] < 0 or there < distance[v]:
                    distance[v], last_edge[v] = there, e
                    (layer if there == d else beyond).append(v)
                e = following[e]
        layer, d = beyond, d + 1
    return distance, last_edge
