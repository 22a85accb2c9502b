from collections.abc import Iterable, Sequence
from typing import Optional

from snippets.graphs._steps import _steps


def euler_trail(
    n: int, edges: Iterable[Sequence[int]], directed: bool, start: int = -1
) -> Optional[tuple[list[int], list[int]]]:
    """Return (vertices, edges): a walk that takes each edge (u, v) once, or None.
    edges[i] leads from vertices[i] to vertices[i + 1]. The walk is closed whenever one can be.
    It begins at start, or for -1 at the least vertex where it can.

    Range: n >= 1. Time: O(n + m) for m edges.
    """
    if start >= n:
        raise IndexError("the start is not in 0..n-1")
    first, following, ends = _steps(n, edges, directed)
    excess = [0] * n  # leaving less entering, or the degree's parity
    for step in range(0, len(ends), 2):
        excess[ends[step]] += 1
        excess[ends[step + 1]] -= 1
    if not directed:
        excess = [surplus & 1 for surplus in excess]
    starts = [v for v in range(n) if excess[v] > 0]
    starts = starts or [v for v in range(n) if first[v] >= 0 or not ends]
    v = starts[0] if start < 0 and starts else start
    if sum(map(abs, excess)) > 2 or v not in starts:
        return None
    # Walk on until stuck. The steps that are then taken back form the trail, from its end.
    taken = bytearray(len(ends) // 2)
    path: list[int] = []
    trail = []
    while first[v] >= 0 or path:
        step = first[v]
        if step < 0:
            trail.append(path.pop())
            v = ends[trail[-1]]
            continue
        first[v] = following[step]
        if not taken[step >> 1]:
            taken[step >> 1] = 1
            path.append(step)
            v = ends[step ^ 1]
    if len(trail) < len(taken):
        return None
    trail.reverse()
    return [v] + [ends[a ^ 1] for a in trail], [a >> 1 for a in trail]
