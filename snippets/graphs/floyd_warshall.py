from collections.abc import Iterable, Sequence
from typing import Optional


def floyd_warshall(
    n: int, edges: Iterable[Sequence[int]]
) -> tuple[list[list[Optional[int]]], list[list[bool]]]:
    """Return (distance, reachable), each by [u][v], for directed edges (u, v, weight) of either
    sign. distance is None if there is no shortest path from u to v. Then either reachable is
    false, or a cycle of negative weight lies on the way.

    Range: integer or real weights. An infinite one is no edge. Time: O(n^3 + m).
    """
    edges = [edge for edge in edges if edge[2] != float("inf")]
    # No path is as long as far, and none of them brings 3 * far down to it.
    far = (n + 1) * max([abs(edge[2]) for edge in edges], default=0) + 1
    distance = [[3 * far] * n for _ in range(n)]
    for v in range(n):
        distance[v][v] = 0
    for edge in edges:
        row = distance[edge[0]]
        row[edge[1]] = min(row[edge[1]], edge[2])
    closing = []  # no path passes a vertex that closes a negative cycle, so no sum runs away
    for k, onward in enumerate(distance):
        if onward[k] < 0:
            closing.append(k)
            continue
        for row in distance:
            there = row[k]
            if there < far:
                for v in range(n):
                    if there + onward[v] < row[v]:
                        row[v] = there + onward[v]
    for k in closing:  # -far stands for a path as short as you like
        ahead = [v for v in range(n) if distance[k][v] < far]
        for row in distance:
            if row[k] < far:
                for v in ahead:
                    row[v] = -far
    reachable = [[d < far for d in row] for row in distance]
    return [[d if -far < d < far else None for d in row] for row in distance], reachable
