from collections.abc import Sequence


def _own_parent(edges: Sequence[Sequence[int]]) -> int:
    # The root for a routine that is given none: the vertex with an edge to itself, or else 0.
    return next((edge[0] for edge in edges if edge[0] == edge[1]), 0)
