from collections.abc import Sequence

from snippets.trees._hung import _hung


def _rooted(n: int, edges: Sequence[Sequence[int]], root: int) -> tuple[list[int], ...]:
    # Return the vertices but the roots, with parents first; the parents, or -1; the edges to them.
    parent, depth, order = _hung(n, edges, root) if n else ([], [], [])
    entry = [0] * n
    for e, (u, v, *_) in enumerate(edges):
        entry[u if depth[u] > depth[v] else v] = e
    return [v for v in order if depth[v]], [parent[v] if depth[v] else -1 for v in range(n)], entry
