from collections.abc import Sequence

from snippets.trees._forest import _forest


def _rooted(n: int, edges: Sequence[Sequence[int]], root: int) -> tuple[list[int], ...]:
    # Return the vertices but the roots, with parents first; each vertex's parent, or -1; and the
    # edge by which it hangs.
    order, parent = _forest(n, edges, root)[1:3] if n else ([], [])
    entry = [0] * n
    for e, edge in enumerate(edges):
        entry[edge[0] if parent[edge[0]] == edge[1] else edge[1]] = e
    return order, parent, entry
