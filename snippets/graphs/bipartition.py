from collections.abc import Iterable, Sequence
from typing import Optional


def bipartition(n: int, edges: Iterable[Sequence[int]]) -> Optional[list[int]]:
    """Return a colour 0 or 1 for each vertex, so that each edge (u, v) has both colours.
    The least vertex of each component gets 0. Return None if there is a cycle of odd length.

    Range: n >= 0. Time: O(n + m log n) for m edges, and mostly linear.
    """
    # Disjoint sets of the claims 2 * v + colour, each led by its least. Claim c ^ 1 denies c.
    lower = list(range(2 * n))

    def least(c: int) -> int:
        while lower[c] != c:
            lower[c] = lower[lower[c]]
            c = lower[c]
        return c

    for edge in edges:
        a, b = least(2 * edge[0]), least(2 * edge[1]) ^ 1
        if a == b ^ 1:
            return None
        if a > b:
            a, b = b, a
        lower[b], lower[b ^ 1] = a, a ^ 1
    return [least(2 * v) & 1 for v in range(n)]
