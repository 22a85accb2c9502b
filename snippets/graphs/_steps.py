from collections.abc import Iterable, MutableSequence, Sequence

from snippets.graphs._compact import _compact


def _steps(
    n: int, edges: Iterable[Sequence[int]], directed: bool
) -> tuple[MutableSequence[int], ...]:
    # Step a follows edge a >> 1 from ends[a] to ends[a ^ 1]; a directed graph has only the even
    # ones. Those that leave v are first[v], following[first[v]], ... until -1, in ascending order.
    edges = list(edges)
    first, following, ends = [-1] * n, [-1] * (2 * len(edges)), [0] * (2 * len(edges))
    for e in range(len(edges) - 1, -1, -1):
        u, v = edges[e][0], edges[e][1]
        ends[2 * e], ends[2 * e + 1] = u, v
        if not directed:
            following[2 * e + 1], first[v] = first[v], 2 * e + 1
        following[2 * e], first[u] = first[u], 2 * e
    return _compact(first), _compact(following), _compact(ends)
