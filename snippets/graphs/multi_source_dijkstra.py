from collections.abc import Iterable, Sequence
from typing import Union

from snippets.graphs._sources import _sources
from snippets.graphs.dijkstra import dijkstra


def multi_source_dijkstra(
    n: int, edges: Iterable[Sequence[int]], sources: Union[int, Iterable[int]]
) -> tuple[list[int], list[int]]:
    """Return (distance, last_edge) as dijkstra does, from the nearest of a list of sources.
    An infinite weight is no edge.

    Range: as for dijkstra. Time: O(n + m log m) for m edges and sources.
    """
    sources, joined = _sources(sources), list(edges)
    if any(edge[0] >= n or edge[1] >= n for edge in joined):
        raise IndexError("a vertex is not in 0..n-1: if they count from 1, pass n + 1")
    if not all(0 <= v < n for v in sources):
        raise IndexError("a source is not in 0..n-1")
    joined += [(n, v, 0) for v in sources]  # a new vertex n leads to each source
    distance, last_edge = dijkstra(n + 1, joined, n)
    del distance[n], last_edge[n]
    for v in sources:
        last_edge[v] = -1
    infinity = float("inf")
    for v in range(n):
        if distance[v] == infinity:
            distance[v] = last_edge[v] = -1
    return distance, last_edge
