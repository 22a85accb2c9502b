from collections.abc import Iterable, Sequence
from typing import Optional

from snippets.graphs._steps import _steps


def find_cycle(
    n: int, edges: Iterable[Sequence[int]], directed: bool
) -> Optional[tuple[list[int], list[int]]]:
    """Return (vertices, edges): a cycle that repeats no vertex and no edge, or None.
    edges[i] leads from vertices[i] to the next vertex, and the last edge back to the first.
    A loop is a cycle, and so are two parallel edges of an undirected graph.

    Range: n >= 0. Time: O(n + m) for m edges.
    """
    first, following, ends = _steps(n, edges, directed)
    place = [0] * n  # on the path, from 1
    for v in range(n):
        path, place[v] = [-1], 1  # the steps that lead to v
        while path:
            step = first[v]
            if step < 0:  # a later visit to v ends here at once
                place[v], step = 0, path.pop()
                if path:
                    v = ends[step]
                continue
            first[v] = following[step]
            if step ^ 1 == path[-1]:
                continue
            path.append(step)
            v = ends[step ^ 1]
            if place[v]:
                cycle = path[place[v] :]
                return [ends[a] for a in cycle], [a >> 1 for a in cycle]
            place[v] = len(path)
    return None
