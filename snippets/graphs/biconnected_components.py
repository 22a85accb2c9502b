from collections.abc import Iterable, Sequence

from snippets.graphs._low_links import _low_links


def biconnected_components(
    n: int, edges: Iterable[Sequence[int]]
) -> tuple[list[list[int]], list[int]]:
    """Return (blocks, edge_block): the vertices of each biconnected component of undirected edges
    (u, v), and the index of each edge's block, or -1 for a loop. A cut vertex is in several blocks.
    A bridge is a block of two vertices, and a vertex with no neighbour is a block of one.

    Range: n >= 0. Time: O(n + m) for m edges.
    """
    edges = list(edges)
    blocks: list[list[int]] = []
    # waiting[v] vertices of v's subtree are on top of the stack when v is finished.
    stack, waiting = [], [1] * n
    home, alone = [n] * n, [True] * n
    for e, above, rise in _low_links(n, edges):
        v = edges[e][0] ^ edges[e][1] ^ above
        stack.append(v)
        alone[v] = alone[above] = False
        if rise > 0:
            waiting[above] += waiting[v]
            continue
        block = [above] * (waiting[v] + 1)
        for i in range(waiting[v], 0, -1):
            block[i] = stack.pop()
            home[block[i]] = len(blocks)
        blocks.append(block)
    blocks += [[v] for v in range(n) if alone[v]]
    # An edge is in its lower end's block, which was closed first.
    return blocks, [-1 if e[0] == e[1] else min(home[e[0]], home[e[1]]) for e in edges]
