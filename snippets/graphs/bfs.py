from collections.abc import Iterable, Sequence
from typing import Union

from snippets.graphs._chains import _chains
from snippets.graphs._compact import _compact
from snippets.graphs._sources import _sources


def bfs(
    n: int, edges: Iterable[Sequence[int]], sources: Union[int, Iterable[int]]
) -> tuple[list[int], list[int]]:
    """Return (distance, last_edge): the fewest directed edges (u, v) that lead from a source to v.
    last_edge[v] ends such a path. It is -1 for a source; both are -1 if there is no path.
    sources is one vertex or a list. For an undirected graph, list each edge in both directions.

    Range: n >= 0. Time: O(n + m) for m edges.
    """
    edges = list(edges)
    if len(edges) == n and len(set(map(len, edges))) > 1:
        raise ValueError(
            "bfs takes a list of edges (u, v), not a list of neighbours for each vertex"
        )
    first, following = _chains(n, [edge[0] for edge in edges])
    heads = _compact([edge[1] for edge in edges])
    distance, last_edge = [-1] * n, [-1] * n
    queue = _sources(sources)
    for v in queue:
        distance[v] = 0
    for u in queue:
        e, first[u] = first[u], -1  # a source that is listed again finds no edges
        while e >= 0:
            v = heads[e]
            if distance[v] < 0:
                distance[v], last_edge[v] = distance[u] + 1, e
                queue.append(v)
            e = following[e]
    return distance, last_edge
